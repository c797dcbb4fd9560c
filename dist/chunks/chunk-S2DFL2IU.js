'use strict';
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  BUNDLED_SKILLS: () => BUNDLED_SKILLS,
  ENTRY_FIELDS: () => ENTRY_FIELDS,
  HOOK_EVENTS: () => HOOK_EVENTS,
  MANIFEST_FIELDS: () => MANIFEST_FIELDS,
  MAX_COMMAND_OR_PLUGIN_BYTES: () => MAX_COMMAND_OR_PLUGIN_BYTES,
  MAX_IMPORT_HOPS: () => MAX_IMPORT_HOPS,
  MEASURED_RELEASE: () => MEASURED_RELEASE,
  OFFICIAL_MARKETPLACES: () => OFFICIAL_MARKETPLACES,
  OLDER_MODELS: () => OLDER_MODELS,
  ResultCache: () => ResultCache,
  SESSION_SOURCES: () => SESSION_SOURCES,
  SKILLS_DIR_MARKETPLACE: () => SKILLS_DIR_MARKETPLACE,
  SKILL_FIELDS: () => SKILL_FIELDS,
  SKILL_FILE: () => SKILL_FILE,
  STANDARD_HOOKS_FILE: () => STANDARD_HOOKS_FILE,
  ago: () => ago,
  array: () => array,
  asArray: () => asArray,
  asObject: () => asObject,
  asString: () => asString,
  builtInNames: () => builtInNames,
  bundledEntries: () => bundledEntries,
  cachePath: () => cachePath,
  causeSection: () => causeSection,
  check: () => check,
  checkEntry: () => checkEntry,
  cleanDescription: () => cleanDescription,
  commandFor: () => commandFor,
  compareNames: () => compareNames,
  conform: () => conform,
  count: () => count,
  createHash: () => createHash,
  cureFor: () => cureFor,
  declaredPaths: () => declaredPaths,
  descriptionCap: () => descriptionCap,
  descriptionText: () => descriptionText,
  digestOf: () => digestOf,
  disablingMode: () => disablingMode,
  distance: () => distance,
  encodingProblems: () => encodingProblems,
  enforceDependencies: () => enforceDependencies,
  entryHookSources: () => entryHookSources,
  excerpt: () => excerpt,
  existingPath: () => existingPath,
  facts: () => facts,
  findGit: () => findGit,
  findLosses: () => findLosses,
  findMarkdownFiles: () => findMarkdownFiles,
  findNodeAtLocation: () => findNodeAtLocation,
  findSkillFiles: () => findSkillFiles,
  firstBodyLine: () => firstBodyLine,
  fitToBudget: () => fitToBudget,
  folderInMarketplace: () => folderInMarketplace,
  folderWithoutSkillFile: () => folderWithoutSkillFile,
  garblingOf: () => garblingOf,
  gitEnvironment: () => gitEnvironment,
  groupBy: () => groupBy,
  hasManifest: () => hasManifest,
  hexadecimal: () => hexadecimal,
  installedAt: () => installedAt,
  intendedField: () => intendedField,
  isObject: () => isObject,
  isPinned: () => isPinned,
  isRepairable: () => isRepairable,
  isRunning: () => isRunning,
  isSkillFileName: () => isSkillFileName,
  isoTime: () => isoTime,
  jsonDocument: () => jsonDocument,
  jsonText: () => jsonText,
  knownUpdate: () => knownUpdate,
  lastCommits: () => lastCommits,
  list: () => list2,
  listingBudget: () => listingBudget,
  listingWidth: () => listingWidth,
  literal: () => literal,
  load: () => load,
  lookUp: () => lookUp,
  lookUpName: () => lookUpName,
  looseFile: () => looseFile,
  malformedName: () => malformedName,
  manifestPath: () => manifestPath,
  marketplaceFinder: () => marketplaceFinder,
  maxBytesOf: () => maxBytesOf,
  nameOf: () => nameOf,
  nameSome: () => nameSome,
  nearNames: () => nearNames,
  nonEmpty: () => nonEmpty,
  number: () => number,
  number2: () => number2,
  objectWith: () => objectWith,
  openManifest: () => openManifest,
  openMarketplace: () => openMarketplace,
  optional: () => optional,
  overrideOf: () => overrideOf,
  own: () => own,
  ownHookSources: () => ownHookSources,
  padEnd: () => padEnd,
  page: () => page,
  parse: () => parse,
  parseFrontmatter: () => parseFrontmatter,
  parseSkillFile: () => parseSkillFile,
  parseTree: () => parseTree,
  parseYaml: () => parseYaml,
  picklist: () => picklist,
  pipe: () => pipe,
  pluginCommands: () => pluginCommands,
  pluginExplanationJson: () => pluginExplanationJson,
  pluginHooks: () => pluginHooks,
  pluginJson: () => pluginJson,
  pluginServers: () => pluginServers,
  pluginSkills: () => pluginSkills,
  pluginSwitch: () => pluginSwitch,
  printable: () => printable,
  prose: () => prose,
  randomBytes: () => randomBytes,
  randomUUID: () => randomUUID,
  readEventMap: () => readEventMap,
  readFields: () => readFields,
  readJson: () => readJson,
  readLibrary: () => readLibrary,
  readManifest: () => readManifest,
  readPaths: () => readPaths,
  readRegistry: () => readRegistry,
  readSetup: () => readSetup,
  readSkillFile: () => readSkillFile,
  readState: () => readState,
  registryPath: () => registryPath,
  relocate: () => relocate,
  replaceInvisible: () => replaceInvisible,
  require_cmp: () => require_cmp,
  require_coerce: () => require_coerce,
  require_comparator: () => require_comparator,
  require_compare: () => require_compare,
  require_constants: () => require_constants,
  require_eq: () => require_eq,
  require_gt: () => require_gt,
  require_gte: () => require_gte,
  require_identifiers: () => require_identifiers,
  require_lt: () => require_lt,
  require_lte: () => require_lte,
  require_neq: () => require_neq,
  require_parse: () => require_parse,
  require_range: () => require_range,
  require_re: () => require_re,
  require_satisfies: () => require_satisfies,
  require_semver: () => require_semver,
  require_valid: () => require_valid,
  resolvePrecedence: () => resolvePrecedence,
  scalarText: () => scalarText,
  scanCommandsFolder: () => scanCommandsFolder,
  screenFor: () => screenFor,
  searchFolders: () => searchFolders,
  setting: () => setting,
  settingsFiles: () => settingsFiles,
  settingsSchema: () => settingsSchema,
  skillExplanationJson: () => skillExplanationJson,
  skillFolder: () => skillFolder,
  skillJson: () => skillJson,
  skillsIn: () => skillsIn,
  splitPluginId: () => splitPluginId,
  stateKey: () => stateKey,
  statusColor: () => statusColor,
  strictObject: () => strictObject,
  string: () => string,
  string_width_default: () => string_width_default,
  suggestNames: () => suggestNames,
  sumOf: () => sumOf,
  table: () => table,
  takeLock: () => takeLock,
  toRows: () => toRows,
  uniqueBy: () => uniqueBy,
  unknown: () => unknown,
  untold: () => untold,
  updateState: () => updateState,
  usageScore: () => usageScore,
  wrap: () => wrap,
  writeListing: () => writeListing
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_fs = __toESM(require("node:fs"));
var import_node_path = __toESM(require("node:path"));
var import_node_path2 = __toESM(require("node:path"));
var import_node_buffer = require("node:buffer");
var import_node_buffer2 = require("node:buffer");
var import_node_path3 = __toESM(require("node:path"));
var import_node_path4 = __toESM(require("node:path"));
var import_node_path5 = __toESM(require("node:path"));
var import_node_path6 = __toESM(require("node:path"));
var import_node_path7 = __toESM(require("node:path"));
var import_node_path8 = __toESM(require("node:path"));
var import_node_path9 = __toESM(require("node:path"));
var import_node_path10 = __toESM(require("node:path"));
var import_node_path11 = require("node:path");
var import_node_path12 = __toESM(require("node:path"));
var import_node_path13 = __toESM(require("node:path"));
var import_node_path14 = __toESM(require("node:path"));
var import_node_path15 = __toESM(require("node:path"));
var import_node_path16 = __toESM(require("node:path"));
var import_node_path17 = __toESM(require("node:path"));
var import_node_path18 = __toESM(require("node:path"));
var import_node_path19 = __toESM(require("node:path"));
var import_node_path20 = __toESM(require("node:path"));
var import_node_path21 = __toESM(require("node:path"));
var import_node_path22 = __toESM(require("node:path"));
var import_node_path23 = __toESM(require("node:path"));
var import_node_path24 = __toESM(require("node:path"));
var import_node_path25 = __toESM(require("node:path"));
var import_node_fs2 = __toESM(require("node:fs"));
var import_node_path26 = __toESM(require("node:path"));
var import_node_fs3 = __toESM(require("node:fs"));
var import_node_path27 = __toESM(require("node:path"));
var import_node_process = require("node:process");
var require_debug = (0, import_chunk_KIZ6KU7F.__commonJS)({
  "node_modules/.pnpm/semver@7.8.6/node_modules/semver/internal/debug.js"(exports, module2) {
    "use strict";
    var debug = typeof process === "object" && process.env && process.env.NODE_DEBUG && /\bsemver\b/i.test(process.env.NODE_DEBUG) ? (...args) => console.error("SEMVER", ...args) : () => {
    };
    module2.exports = debug;
  }
});
var require_constants = (0, import_chunk_KIZ6KU7F.__commonJS)({
  "node_modules/.pnpm/semver@7.8.6/node_modules/semver/internal/constants.js"(exports, module2) {
    "use strict";
    var SEMVER_SPEC_VERSION = "2.0.0";
    var MAX_LENGTH = 256;
    var MAX_SAFE_INTEGER = Number.MAX_SAFE_INTEGER || /* istanbul ignore next */
    9007199254740991;
    var MAX_SAFE_COMPONENT_LENGTH = 16;
    var MAX_SAFE_BUILD_LENGTH = MAX_LENGTH - 6;
    var WHITESPACE_CHARACTERS = [
      "	",
      "\n",
      "\v",
      "\f",
      "\r",
      " ",
      "\xA0",
      "\u1680",
      "\u2000",
      "\u2001",
      "\u2002",
      "\u2003",
      "\u2004",
      "\u2005",
      "\u2006",
      "\u2007",
      "\u2008",
      "\u2009",
      "\u200A",
      "\u2028",
      "\u2029",
      "\u202F",
      "\u205F",
      "\u3000",
      "\uFEFF"
    ];
    var RELEASE_TYPES = [
      "major",
      "premajor",
      "minor",
      "preminor",
      "patch",
      "prepatch",
      "prerelease"
    ];
    module2.exports = {
      MAX_LENGTH,
      MAX_SAFE_COMPONENT_LENGTH,
      MAX_SAFE_BUILD_LENGTH,
      MAX_SAFE_INTEGER,
      WHITESPACE_CHARACTERS,
      RELEASE_TYPES,
      SEMVER_SPEC_VERSION,
      FLAG_INCLUDE_PRERELEASE: 1,
      FLAG_LOOSE: 2
    };
  }
});
var require_re = (0, import_chunk_KIZ6KU7F.__commonJS)({
  "node_modules/.pnpm/semver@7.8.6/node_modules/semver/internal/re.js"(exports, module2) {
    "use strict";
    var {
      MAX_SAFE_COMPONENT_LENGTH,
      MAX_SAFE_BUILD_LENGTH,
      MAX_LENGTH
    } = require_constants();
    var debug = require_debug();
    exports = module2.exports = {};
    var re = exports.re = [];
    var safeRe = exports.safeRe = [];
    var src = exports.src = [];
    var safeSrc = exports.safeSrc = [];
    var t = exports.t = {};
    var R = 0;
    var LETTERDASHNUMBER = "[a-zA-Z0-9-]";
    var safeRegexReplacements = [
      ["\\s", 1],
      ["\\d", MAX_LENGTH],
      [LETTERDASHNUMBER, MAX_SAFE_BUILD_LENGTH]
    ];
    var makeSafeRegex = (value) => {
      for (const [token, max] of safeRegexReplacements) {
        value = value.split(`${token}*`).join(`${token}{0,${max}}`).split(`${token}+`).join(`${token}{1,${max}}`);
      }
      return value;
    };
    var createToken = (name, value, isGlobal) => {
      const safe = makeSafeRegex(value);
      const index = R++;
      debug(name, index, value);
      t[name] = index;
      src[index] = value;
      safeSrc[index] = safe;
      re[index] = new RegExp(value, isGlobal ? "g" : void 0);
      safeRe[index] = new RegExp(safe, isGlobal ? "g" : void 0);
    };
    createToken("NUMERICIDENTIFIER", "0|[1-9]\\d*");
    createToken("NUMERICIDENTIFIERLOOSE", "\\d+");
    createToken("NONNUMERICIDENTIFIER", `\\d*[a-zA-Z-]${LETTERDASHNUMBER}*`);
    createToken("MAINVERSION", `(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})`);
    createToken("MAINVERSIONLOOSE", `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})`);
    createToken("PRERELEASEIDENTIFIER", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIER]})`);
    createToken("PRERELEASEIDENTIFIERLOOSE", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIERLOOSE]})`);
    createToken("PRERELEASE", `(?:-(${src[t.PRERELEASEIDENTIFIER]}(?:\\.${src[t.PRERELEASEIDENTIFIER]})*))`);
    createToken("PRERELEASELOOSE", `(?:-?(${src[t.PRERELEASEIDENTIFIERLOOSE]}(?:\\.${src[t.PRERELEASEIDENTIFIERLOOSE]})*))`);
    createToken("BUILDIDENTIFIER", `${LETTERDASHNUMBER}+`);
    createToken("BUILD", `(?:\\+(${src[t.BUILDIDENTIFIER]}(?:\\.${src[t.BUILDIDENTIFIER]})*))`);
    createToken("FULLPLAIN", `v?${src[t.MAINVERSION]}${src[t.PRERELEASE]}?${src[t.BUILD]}?`);
    createToken("FULL", `^${src[t.FULLPLAIN]}$`);
    createToken("LOOSEPLAIN", `[v=\\s]*${src[t.MAINVERSIONLOOSE]}${src[t.PRERELEASELOOSE]}?${src[t.BUILD]}?`);
    createToken("LOOSE", `^${src[t.LOOSEPLAIN]}$`);
    createToken("GTLT", "((?:<|>)?=?)");
    createToken("XRANGEIDENTIFIERLOOSE", `${src[t.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`);
    createToken("XRANGEIDENTIFIER", `${src[t.NUMERICIDENTIFIER]}|x|X|\\*`);
    createToken("XRANGEPLAIN", `[v=\\s]*(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:${src[t.PRERELEASE]})?${src[t.BUILD]}?)?)?`);
    createToken("XRANGEPLAINLOOSE", `[v=\\s]*(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:${src[t.PRERELEASELOOSE]})?${src[t.BUILD]}?)?)?`);
    createToken("XRANGE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAIN]}$`);
    createToken("XRANGELOOSE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAINLOOSE]}$`);
    createToken("COERCEPLAIN", `${"(^|[^\\d])(\\d{1,"}${MAX_SAFE_COMPONENT_LENGTH}})(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?`);
    createToken("COERCE", `${src[t.COERCEPLAIN]}(?:$|[^\\d])`);
    createToken("COERCEFULL", src[t.COERCEPLAIN] + `(?:${src[t.PRERELEASE]})?(?:${src[t.BUILD]})?(?:$|[^\\d])`);
    createToken("COERCERTL", src[t.COERCE], true);
    createToken("COERCERTLFULL", src[t.COERCEFULL], true);
    createToken("LONETILDE", "(?:~>?)");
    createToken("TILDETRIM", `(\\s*)${src[t.LONETILDE]}\\s+`, true);
    exports.tildeTrimReplace = "$1~";
    createToken("TILDE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAIN]}$`);
    createToken("TILDELOOSE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAINLOOSE]}$`);
    createToken("LONECARET", "(?:\\^)");
    createToken("CARETTRIM", `(\\s*)${src[t.LONECARET]}\\s+`, true);
    exports.caretTrimReplace = "$1^";
    createToken("CARET", `^${src[t.LONECARET]}${src[t.XRANGEPLAIN]}$`);
    createToken("CARETLOOSE", `^${src[t.LONECARET]}${src[t.XRANGEPLAINLOOSE]}$`);
    createToken("COMPARATORLOOSE", `^${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]})$|^$`);
    createToken("COMPARATOR", `^${src[t.GTLT]}\\s*(${src[t.FULLPLAIN]})$|^$`);
    createToken("COMPARATORTRIM", `(\\s*)${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]}|${src[t.XRANGEPLAIN]})`, true);
    exports.comparatorTrimReplace = "$1$2$3";
    createToken("HYPHENRANGE", `^\\s*(${src[t.XRANGEPLAIN]})\\s+-\\s+(${src[t.XRANGEPLAIN]})\\s*$`);
    createToken("HYPHENRANGELOOSE", `^\\s*(${src[t.XRANGEPLAINLOOSE]})\\s+-\\s+(${src[t.XRANGEPLAINLOOSE]})\\s*$`);
    createToken("STAR", "(<|>)?=?\\s*\\*");
    createToken("GTE0", "^\\s*>=\\s*0\\.0\\.0\\s*$");
    createToken("GTE0PRE", "^\\s*>=\\s*0\\.0\\.0-0\\s*$");
  }
});
var require_parse_options = (0, import_chunk_KIZ6KU7F.__commonJS)({
  "node_modules/.pnpm/semver@7.8.6/node_modules/semver/internal/parse-options.js"(exports, module2) {
    "use strict";
    var looseOption = Object.freeze({ loose: true });
    var emptyOpts = Object.freeze({});
    var parseOptions = (options) => {
      if (!options) {
        return emptyOpts;
      }
      if (typeof options !== "object") {
        return looseOption;
      }
      return options;
    };
    module2.exports = parseOptions;
  }
});
var require_identifiers = (0, import_chunk_KIZ6KU7F.__commonJS)({
  "node_modules/.pnpm/semver@7.8.6/node_modules/semver/internal/identifiers.js"(exports, module2) {
    "use strict";
    var numeric = /^[0-9]+$/;
    var compareIdentifiers = (a, b) => {
      if (typeof a === "number" && typeof b === "number") {
        return a === b ? 0 : a < b ? -1 : 1;
      }
      const anum = numeric.test(a);
      const bnum = numeric.test(b);
      if (anum && bnum) {
        a = +a;
        b = +b;
      }
      return a === b ? 0 : anum && !bnum ? -1 : bnum && !anum ? 1 : a < b ? -1 : 1;
    };
    var rcompareIdentifiers = (a, b) => compareIdentifiers(b, a);
    module2.exports = {
      compareIdentifiers,
      rcompareIdentifiers
    };
  }
});
var require_semver = (0, import_chunk_KIZ6KU7F.__commonJS)({
  "node_modules/.pnpm/semver@7.8.6/node_modules/semver/classes/semver.js"(exports, module2) {
    "use strict";
    var debug = require_debug();
    var { MAX_LENGTH, MAX_SAFE_INTEGER } = require_constants();
    var { safeRe: re, t } = require_re();
    var parseOptions = require_parse_options();
    var { compareIdentifiers } = require_identifiers();
    var isPrereleaseIdentifier = (prerelease, identifier) => {
      const identifiers = identifier.split(".");
      if (identifiers.length > prerelease.length) {
        return false;
      }
      for (let i = 0; i < identifiers.length; i++) {
        if (compareIdentifiers(prerelease[i], identifiers[i]) !== 0) {
          return false;
        }
      }
      return true;
    };
    var SemVer = class _SemVer {
      constructor(version, options) {
        options = parseOptions(options);
        if (version instanceof _SemVer) {
          if (version.loose === !!options.loose && version.includePrerelease === !!options.includePrerelease) {
            return version;
          } else {
            version = version.version;
          }
        } else if (typeof version !== "string") {
          throw new TypeError(`Invalid version. Must be a string. Got type "${typeof version}".`);
        }
        if (version.length > MAX_LENGTH) {
          throw new TypeError(
            `version is longer than ${MAX_LENGTH} characters`
          );
        }
        debug("SemVer", version, options);
        this.options = options;
        this.loose = !!options.loose;
        this.includePrerelease = !!options.includePrerelease;
        const m = version.trim().match(options.loose ? re[t.LOOSE] : re[t.FULL]);
        if (!m) {
          throw new TypeError(`Invalid Version: ${version}`);
        }
        this.raw = version;
        this.major = +m[1];
        this.minor = +m[2];
        this.patch = +m[3];
        if (this.major > MAX_SAFE_INTEGER || this.major < 0) {
          throw new TypeError("Invalid major version");
        }
        if (this.minor > MAX_SAFE_INTEGER || this.minor < 0) {
          throw new TypeError("Invalid minor version");
        }
        if (this.patch > MAX_SAFE_INTEGER || this.patch < 0) {
          throw new TypeError("Invalid patch version");
        }
        if (!m[4]) {
          this.prerelease = [];
        } else {
          this.prerelease = m[4].split(".").map((id) => {
            if (/^[0-9]+$/.test(id)) {
              const num = +id;
              if (num >= 0 && num < MAX_SAFE_INTEGER) {
                return num;
              }
            }
            return id;
          });
        }
        this.build = m[5] ? m[5].split(".") : [];
        this.format();
      }
      format() {
        this.version = `${this.major}.${this.minor}.${this.patch}`;
        if (this.prerelease.length) {
          this.version += `-${this.prerelease.join(".")}`;
        }
        return this.version;
      }
      toString() {
        return this.version;
      }
      compare(other) {
        debug("SemVer.compare", this.version, this.options, other);
        if (!(other instanceof _SemVer)) {
          if (typeof other === "string" && other === this.version) {
            return 0;
          }
          other = new _SemVer(other, this.options);
        }
        if (other.version === this.version) {
          return 0;
        }
        return this.compareMain(other) || this.comparePre(other);
      }
      compareMain(other) {
        if (!(other instanceof _SemVer)) {
          other = new _SemVer(other, this.options);
        }
        if (this.major < other.major) {
          return -1;
        }
        if (this.major > other.major) {
          return 1;
        }
        if (this.minor < other.minor) {
          return -1;
        }
        if (this.minor > other.minor) {
          return 1;
        }
        if (this.patch < other.patch) {
          return -1;
        }
        if (this.patch > other.patch) {
          return 1;
        }
        return 0;
      }
      comparePre(other) {
        if (!(other instanceof _SemVer)) {
          other = new _SemVer(other, this.options);
        }
        if (this.prerelease.length && !other.prerelease.length) {
          return -1;
        } else if (!this.prerelease.length && other.prerelease.length) {
          return 1;
        } else if (!this.prerelease.length && !other.prerelease.length) {
          return 0;
        }
        let i = 0;
        do {
          const a = this.prerelease[i];
          const b = other.prerelease[i];
          debug("prerelease compare", i, a, b);
          if (a === void 0 && b === void 0) {
            return 0;
          } else if (b === void 0) {
            return 1;
          } else if (a === void 0) {
            return -1;
          } else if (a === b) {
            continue;
          } else {
            return compareIdentifiers(a, b);
          }
        } while (++i);
      }
      compareBuild(other) {
        if (!(other instanceof _SemVer)) {
          other = new _SemVer(other, this.options);
        }
        let i = 0;
        do {
          const a = this.build[i];
          const b = other.build[i];
          debug("build compare", i, a, b);
          if (a === void 0 && b === void 0) {
            return 0;
          } else if (b === void 0) {
            return 1;
          } else if (a === void 0) {
            return -1;
          } else if (a === b) {
            continue;
          } else {
            return compareIdentifiers(a, b);
          }
        } while (++i);
      }
      // preminor will bump the version up to the next minor release, and immediately
      // down to pre-release. premajor and prepatch work the same way.
      inc(release, identifier, identifierBase) {
        if (release.startsWith("pre")) {
          if (!identifier && identifierBase === false) {
            throw new Error("invalid increment argument: identifier is empty");
          }
          if (identifier) {
            const match = `-${identifier}`.match(this.options.loose ? re[t.PRERELEASELOOSE] : re[t.PRERELEASE]);
            if (!match || match[1] !== identifier) {
              throw new Error(`invalid identifier: ${identifier}`);
            }
          }
        }
        switch (release) {
          case "premajor":
            this.prerelease.length = 0;
            this.patch = 0;
            this.minor = 0;
            this.major++;
            this.inc("pre", identifier, identifierBase);
            break;
          case "preminor":
            this.prerelease.length = 0;
            this.patch = 0;
            this.minor++;
            this.inc("pre", identifier, identifierBase);
            break;
          case "prepatch":
            this.prerelease.length = 0;
            this.inc("patch", identifier, identifierBase);
            this.inc("pre", identifier, identifierBase);
            break;
          // If the input is a non-prerelease version, this acts the same as
          // prepatch.
          case "prerelease":
            if (this.prerelease.length === 0) {
              this.inc("patch", identifier, identifierBase);
            }
            this.inc("pre", identifier, identifierBase);
            break;
          case "release":
            if (this.prerelease.length === 0) {
              throw new Error(`version ${this.raw} is not a prerelease`);
            }
            this.prerelease.length = 0;
            break;
          case "major":
            if (this.minor !== 0 || this.patch !== 0 || this.prerelease.length === 0) {
              this.major++;
            }
            this.minor = 0;
            this.patch = 0;
            this.prerelease = [];
            break;
          case "minor":
            if (this.patch !== 0 || this.prerelease.length === 0) {
              this.minor++;
            }
            this.patch = 0;
            this.prerelease = [];
            break;
          case "patch":
            if (this.prerelease.length === 0) {
              this.patch++;
            }
            this.prerelease = [];
            break;
          // This probably shouldn't be used publicly.
          // 1.0.0 'pre' would become 1.0.0-0 which is the wrong direction.
          case "pre": {
            const base = Number(identifierBase) ? 1 : 0;
            if (this.prerelease.length === 0) {
              this.prerelease = [base];
            } else {
              let i = this.prerelease.length;
              while (--i >= 0) {
                if (typeof this.prerelease[i] === "number") {
                  this.prerelease[i]++;
                  i = -2;
                }
              }
              if (i === -1) {
                if (identifier === this.prerelease.join(".") && identifierBase === false) {
                  throw new Error("invalid increment argument: identifier already exists");
                }
                this.prerelease.push(base);
              }
            }
            if (identifier) {
              let prerelease = [identifier, base];
              if (identifierBase === false) {
                prerelease = [identifier];
              }
              if (isPrereleaseIdentifier(this.prerelease, identifier)) {
                const prereleaseBase = this.prerelease[identifier.split(".").length];
                if (isNaN(prereleaseBase)) {
                  this.prerelease = prerelease;
                }
              } else {
                this.prerelease = prerelease;
              }
            }
            break;
          }
          default:
            throw new Error(`invalid increment argument: ${release}`);
        }
        this.raw = this.format();
        if (this.build.length) {
          this.raw += `+${this.build.join(".")}`;
        }
        return this;
      }
    };
    module2.exports = SemVer;
  }
});
var require_parse = (0, import_chunk_KIZ6KU7F.__commonJS)({
  "node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/parse.js"(exports, module2) {
    "use strict";
    var SemVer = require_semver();
    var parse2 = (version, options, throwErrors = false) => {
      if (version instanceof SemVer) {
        return version;
      }
      try {
        return new SemVer(version, options);
      } catch (er) {
        if (!throwErrors) {
          return null;
        }
        throw er;
      }
    };
    module2.exports = parse2;
  }
});
var require_coerce = (0, import_chunk_KIZ6KU7F.__commonJS)({
  "node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/coerce.js"(exports, module2) {
    "use strict";
    var SemVer = require_semver();
    var parse2 = require_parse();
    var { safeRe: re, t } = require_re();
    var coerce2 = (version, options) => {
      if (version instanceof SemVer) {
        return version;
      }
      if (typeof version === "number") {
        version = String(version);
      }
      if (typeof version !== "string") {
        return null;
      }
      options = options || {};
      let match = null;
      if (!options.rtl) {
        match = version.match(options.includePrerelease ? re[t.COERCEFULL] : re[t.COERCE]);
      } else {
        const coerceRtlRegex = options.includePrerelease ? re[t.COERCERTLFULL] : re[t.COERCERTL];
        let next;
        while ((next = coerceRtlRegex.exec(version)) && (!match || match.index + match[0].length !== version.length)) {
          if (!match || next.index + next[0].length !== match.index + match[0].length) {
            match = next;
          }
          coerceRtlRegex.lastIndex = next.index + next[1].length + next[2].length;
        }
        coerceRtlRegex.lastIndex = -1;
      }
      if (match === null) {
        return null;
      }
      const major = match[2];
      const minor = match[3] || "0";
      const patch = match[4] || "0";
      const prerelease = options.includePrerelease && match[5] ? `-${match[5]}` : "";
      const build = options.includePrerelease && match[6] ? `+${match[6]}` : "";
      return parse2(`${major}.${minor}.${patch}${prerelease}${build}`, options);
    };
    module2.exports = coerce2;
  }
});
var require_lrucache = (0, import_chunk_KIZ6KU7F.__commonJS)({
  "node_modules/.pnpm/semver@7.8.6/node_modules/semver/internal/lrucache.js"(exports, module2) {
    "use strict";
    var LRUCache = class {
      constructor() {
        this.max = 1e3;
        this.map = /* @__PURE__ */ new Map();
      }
      get(key) {
        const value = this.map.get(key);
        if (value === void 0) {
          return void 0;
        } else {
          this.map.delete(key);
          this.map.set(key, value);
          return value;
        }
      }
      delete(key) {
        return this.map.delete(key);
      }
      set(key, value) {
        const deleted = this.delete(key);
        if (!deleted && value !== void 0) {
          if (this.map.size >= this.max) {
            const firstKey = this.map.keys().next().value;
            this.delete(firstKey);
          }
          this.map.set(key, value);
        }
        return this;
      }
    };
    module2.exports = LRUCache;
  }
});
var require_compare = (0, import_chunk_KIZ6KU7F.__commonJS)({
  "node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/compare.js"(exports, module2) {
    "use strict";
    var SemVer = require_semver();
    var compare = (a, b, loose) => new SemVer(a, loose).compare(new SemVer(b, loose));
    module2.exports = compare;
  }
});
var require_eq = (0, import_chunk_KIZ6KU7F.__commonJS)({
  "node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/eq.js"(exports, module2) {
    "use strict";
    var compare = require_compare();
    var eq = (a, b, loose) => compare(a, b, loose) === 0;
    module2.exports = eq;
  }
});
var require_neq = (0, import_chunk_KIZ6KU7F.__commonJS)({
  "node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/neq.js"(exports, module2) {
    "use strict";
    var compare = require_compare();
    var neq = (a, b, loose) => compare(a, b, loose) !== 0;
    module2.exports = neq;
  }
});
var require_gt = (0, import_chunk_KIZ6KU7F.__commonJS)({
  "node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/gt.js"(exports, module2) {
    "use strict";
    var compare = require_compare();
    var gt = (a, b, loose) => compare(a, b, loose) > 0;
    module2.exports = gt;
  }
});
var require_gte = (0, import_chunk_KIZ6KU7F.__commonJS)({
  "node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/gte.js"(exports, module2) {
    "use strict";
    var compare = require_compare();
    var gte = (a, b, loose) => compare(a, b, loose) >= 0;
    module2.exports = gte;
  }
});
var require_lt = (0, import_chunk_KIZ6KU7F.__commonJS)({
  "node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/lt.js"(exports, module2) {
    "use strict";
    var compare = require_compare();
    var lt = (a, b, loose) => compare(a, b, loose) < 0;
    module2.exports = lt;
  }
});
var require_lte = (0, import_chunk_KIZ6KU7F.__commonJS)({
  "node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/lte.js"(exports, module2) {
    "use strict";
    var compare = require_compare();
    var lte = (a, b, loose) => compare(a, b, loose) <= 0;
    module2.exports = lte;
  }
});
var require_cmp = (0, import_chunk_KIZ6KU7F.__commonJS)({
  "node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/cmp.js"(exports, module2) {
    "use strict";
    var eq = require_eq();
    var neq = require_neq();
    var gt = require_gt();
    var gte = require_gte();
    var lt = require_lt();
    var lte = require_lte();
    var cmp = (a, op, b, loose) => {
      switch (op) {
        case "===":
          if (typeof a === "object") {
            a = a.version;
          }
          if (typeof b === "object") {
            b = b.version;
          }
          return a === b;
        case "!==":
          if (typeof a === "object") {
            a = a.version;
          }
          if (typeof b === "object") {
            b = b.version;
          }
          return a !== b;
        case "":
        case "=":
        case "==":
          return eq(a, b, loose);
        case "!=":
          return neq(a, b, loose);
        case ">":
          return gt(a, b, loose);
        case ">=":
          return gte(a, b, loose);
        case "<":
          return lt(a, b, loose);
        case "<=":
          return lte(a, b, loose);
        default:
          throw new TypeError(`Invalid operator: ${op}`);
      }
    };
    module2.exports = cmp;
  }
});
var require_comparator = (0, import_chunk_KIZ6KU7F.__commonJS)({
  "node_modules/.pnpm/semver@7.8.6/node_modules/semver/classes/comparator.js"(exports, module2) {
    "use strict";
    var ANY = /* @__PURE__ */ Symbol("SemVer ANY");
    var Comparator = class _Comparator {
      static get ANY() {
        return ANY;
      }
      constructor(comp, options) {
        options = parseOptions(options);
        if (comp instanceof _Comparator) {
          if (comp.loose === !!options.loose) {
            return comp;
          } else {
            comp = comp.value;
          }
        }
        comp = comp.trim().split(/\s+/).join(" ");
        debug("comparator", comp, options);
        this.options = options;
        this.loose = !!options.loose;
        this.parse(comp);
        if (this.semver === ANY) {
          this.value = "";
        } else {
          this.value = this.operator + this.semver.version;
        }
        debug("comp", this);
      }
      parse(comp) {
        const r = this.options.loose ? re[t.COMPARATORLOOSE] : re[t.COMPARATOR];
        const m = comp.match(r);
        if (!m) {
          throw new TypeError(`Invalid comparator: ${comp}`);
        }
        this.operator = m[1] !== void 0 ? m[1] : "";
        if (this.operator === "=") {
          this.operator = "";
        }
        if (!m[2]) {
          this.semver = ANY;
        } else {
          this.semver = new SemVer(m[2], this.options.loose);
        }
      }
      toString() {
        return this.value;
      }
      test(version) {
        debug("Comparator.test", version, this.options.loose);
        if (this.semver === ANY || version === ANY) {
          return true;
        }
        if (typeof version === "string") {
          try {
            version = new SemVer(version, this.options);
          } catch (er) {
            return false;
          }
        }
        return cmp(version, this.operator, this.semver, this.options);
      }
      intersects(comp, options) {
        if (!(comp instanceof _Comparator)) {
          throw new TypeError("a Comparator is required");
        }
        if (this.operator === "") {
          if (this.value === "") {
            return true;
          }
          return new Range(comp.value, options).test(this.value);
        } else if (comp.operator === "") {
          if (comp.value === "") {
            return true;
          }
          return new Range(this.value, options).test(comp.semver);
        }
        options = parseOptions(options);
        if (options.includePrerelease && (this.value === "<0.0.0-0" || comp.value === "<0.0.0-0")) {
          return false;
        }
        if (!options.includePrerelease && (this.value.startsWith("<0.0.0") || comp.value.startsWith("<0.0.0"))) {
          return false;
        }
        if (this.operator.startsWith(">") && comp.operator.startsWith(">")) {
          return true;
        }
        if (this.operator.startsWith("<") && comp.operator.startsWith("<")) {
          return true;
        }
        if (this.semver.version === comp.semver.version && this.operator.includes("=") && comp.operator.includes("=")) {
          return true;
        }
        if (cmp(this.semver, "<", comp.semver, options) && this.operator.startsWith(">") && comp.operator.startsWith("<")) {
          return true;
        }
        if (cmp(this.semver, ">", comp.semver, options) && this.operator.startsWith("<") && comp.operator.startsWith(">")) {
          return true;
        }
        return false;
      }
    };
    module2.exports = Comparator;
    var parseOptions = require_parse_options();
    var { safeRe: re, t } = require_re();
    var cmp = require_cmp();
    var debug = require_debug();
    var SemVer = require_semver();
    var Range = require_range();
  }
});
var require_trim_comparator_whitespace = (0, import_chunk_KIZ6KU7F.__commonJS)({
  "node_modules/.pnpm/semver@7.8.6/node_modules/semver/internal/trim-comparator-whitespace.js"(exports, module2) {
    "use strict";
    var {
      MAX_LENGTH,
      MAX_SAFE_BUILD_LENGTH,
      WHITESPACE_CHARACTERS
    } = require_constants();
    var whitespace = new Uint8Array(65536);
    for (const char of WHITESPACE_CHARACTERS) {
      whitespace[char.charCodeAt(0)] = 1;
    }
    var isWhitespace = (char) => char !== void 0 && whitespace[char.charCodeAt(0)] === 1;
    var isVersionPrefix = (char) => char === "v" || char === "=" || isWhitespace(char);
    var isDigit = (char) => char !== void 0 && char >= "0" && char <= "9";
    var isLetter = (char) => char !== void 0 && (char >= "a" && char <= "z" || char >= "A" && char <= "Z");
    var isIdentifierCharacter = (char) => isDigit(char) || isLetter(char) || char === "-";
    var isVersionStart = (char) => isDigit(char) || char === "x" || char === "X" || char === "*";
    var findDigitsEndIndex = (range, start, limit, digitRuns) => {
      if (!isDigit(range[start])) {
        return start;
      }
      if (start >= digitRuns.start && start < digitRuns.end) {
        return Math.min(start + limit, digitRuns.end);
      }
      if (start >= digitRuns.previousStart && start < digitRuns.previousEnd) {
        return Math.min(start + limit, digitRuns.previousEnd);
      }
      let end = start + 1;
      while (isDigit(range[end])) {
        end++;
      }
      digitRuns.previousStart = digitRuns.start;
      digitRuns.previousEnd = digitRuns.end;
      digitRuns.start = start;
      digitRuns.end = end;
      return Math.min(start + limit, end);
    };
    var findVersionNumberEndIndex = (range, start, loose, digitRuns) => {
      if (!loose && range[start] === "0") {
        return start + 1;
      }
      return findDigitsEndIndex(range, start, loose ? MAX_LENGTH : MAX_LENGTH + 1, digitRuns);
    };
    var findPrereleaseIdentifierEndIndex = (range, start, loose, digitRuns) => {
      const digitsEnd = findDigitsEndIndex(range, start, MAX_LENGTH, digitRuns);
      if (isLetter(range[digitsEnd]) || range[digitsEnd] === "-") {
        let end = digitsEnd + 1;
        const limit = end + MAX_SAFE_BUILD_LENGTH;
        while (end < limit && isIdentifierCharacter(range[end])) {
          end++;
        }
        return end;
      }
      return findVersionNumberEndIndex(range, start, loose, digitRuns);
    };
    var findPrereleaseEndIndex = (range, start, loose, digitRuns) => {
      const hyphen = range[start] === "-";
      if (!loose && !hyphen) {
        return start;
      }
      const identifierStart = start + (hyphen ? 1 : 0);
      let end = findPrereleaseIdentifierEndIndex(range, identifierStart, loose, digitRuns);
      if (end === identifierStart) {
        if (!loose || !hyphen) {
          return start;
        }
        end = findPrereleaseIdentifierEndIndex(range, start, loose, digitRuns);
      }
      while (range[end] === ".") {
        const next = findPrereleaseIdentifierEndIndex(range, end + 1, loose, digitRuns);
        if (next === end + 1) {
          break;
        }
        end = next;
      }
      return end;
    };
    var findBuildIdentifierEndIndex = (range, start) => {
      let end = start;
      while (end - start < MAX_SAFE_BUILD_LENGTH && isIdentifierCharacter(range[end])) {
        end++;
      }
      return end;
    };
    var findBuildEndIndex = (range, start) => {
      if (range[start] !== "+") {
        return start;
      }
      let end = findBuildIdentifierEndIndex(range, start + 1);
      if (end === start + 1) {
        return start;
      }
      while (range[end] === ".") {
        const next = findBuildIdentifierEndIndex(range, end + 1);
        if (next === end + 1) {
          break;
        }
        end = next;
      }
      return end;
    };
    var findLooseFullVersionEndIndex = (range, start, digitRuns) => {
      let end = start;
      for (let component = 0; component < 3; component++) {
        const next = findVersionNumberEndIndex(range, end, true, digitRuns);
        if (next === end) {
          return start;
        }
        end = next;
        if (component < 2) {
          if (range[end] !== ".") {
            return start;
          }
          end++;
        }
      }
      const prereleaseEnd = findPrereleaseEndIndex(range, end, true, digitRuns);
      return findBuildEndIndex(range, prereleaseEnd);
    };
    var findPartialVersionComponentEndIndex = (range, start, digitRuns) => {
      if (isDigit(range[start])) {
        return findVersionNumberEndIndex(range, start, false, digitRuns);
      }
      return isVersionStart(range[start]) ? start + 1 : start;
    };
    var findPartialVersionEndIndex = (range, start, digitRuns) => {
      let end = findPartialVersionComponentEndIndex(range, start, digitRuns);
      for (let component = 0; component < 2; component++) {
        if (range[end] !== ".") {
          return end;
        }
        const next = findPartialVersionComponentEndIndex(range, end + 1, digitRuns);
        if (next === end + 1) {
          return end;
        }
        end = next;
      }
      const prereleaseEnd = findPrereleaseEndIndex(range, end, false, digitRuns);
      return findBuildEndIndex(range, prereleaseEnd);
    };
    var findVersionEndIndex = (range, start, digitRuns) => {
      const fullVersionEnd = findLooseFullVersionEndIndex(range, start, digitRuns);
      return fullVersionEnd !== start ? fullVersionEnd : findPartialVersionEndIndex(range, start, digitRuns);
    };
    var findRemovableWhitespaceIndex = (range, matchStart) => {
      let position = matchStart;
      if (isWhitespace(range[position])) {
        position++;
      }
      if (range[position] === "<" || range[position] === ">") {
        position++;
      }
      if (range[position] === "=") {
        position++;
      }
      return isWhitespace(range[position]) ? position : -1;
    };
    var trimComparatorWhitespace = (range) => {
      let result = "";
      let copyFrom = 0;
      let cursor = 0;
      const digitRuns = { start: -1, end: -1, previousStart: -1, previousEnd: -1 };
      while (cursor < range.length) {
        const matchStart = cursor;
        if (range[cursor] === "<" || range[cursor] === ">") {
          cursor++;
        } else if (!isVersionPrefix(range[cursor]) && !isVersionStart(range[cursor])) {
          cursor++;
          continue;
        }
        while (cursor < range.length && isVersionPrefix(range[cursor])) {
          cursor++;
        }
        if (!isVersionStart(range[cursor])) {
          continue;
        }
        const whitespacePosition = findRemovableWhitespaceIndex(range, matchStart);
        if (whitespacePosition !== -1) {
          result += range.slice(copyFrom, whitespacePosition);
          copyFrom = whitespacePosition + 1;
        }
        cursor = findVersionEndIndex(range, cursor, digitRuns);
      }
      return result + range.slice(copyFrom);
    };
    module2.exports = trimComparatorWhitespace;
  }
});
var require_range = (0, import_chunk_KIZ6KU7F.__commonJS)({
  "node_modules/.pnpm/semver@7.8.6/node_modules/semver/classes/range.js"(exports, module2) {
    "use strict";
    var SPACE_CHARACTERS = /\s+/g;
    var Range = class _Range {
      constructor(range, options) {
        options = parseOptions(options);
        if (range instanceof _Range) {
          if (range.loose === !!options.loose && range.includePrerelease === !!options.includePrerelease) {
            return range;
          } else {
            return new _Range(range.raw, options);
          }
        }
        if (range instanceof Comparator) {
          this.raw = range.value;
          this.set = [[range]];
          this.formatted = void 0;
          return this;
        }
        this.options = options;
        this.loose = !!options.loose;
        this.includePrerelease = !!options.includePrerelease;
        this.raw = range.trim().replace(SPACE_CHARACTERS, " ");
        this.set = this.raw.split("||").map((r) => this.parseRange(r.trim())).filter((c) => c.length);
        if (!this.set.length) {
          throw new TypeError(`Invalid SemVer Range: ${this.raw}`);
        }
        if (this.set.length > 1) {
          const first = this.set[0];
          this.set = this.set.filter((c) => !isNullSet(c[0]));
          if (this.set.length === 0) {
            this.set = [first];
          } else if (this.set.length > 1) {
            for (const c of this.set) {
              if (c.length === 1 && isAny(c[0])) {
                this.set = [c];
                break;
              }
            }
          }
        }
        this.formatted = void 0;
      }
      get range() {
        if (this.formatted === void 0) {
          this.formatted = "";
          for (let i = 0; i < this.set.length; i++) {
            if (i > 0) {
              this.formatted += "||";
            }
            const comps = this.set[i];
            for (let k = 0; k < comps.length; k++) {
              if (k > 0) {
                this.formatted += " ";
              }
              this.formatted += comps[k].toString().trim();
            }
          }
        }
        return this.formatted;
      }
      format() {
        return this.range;
      }
      toString() {
        return this.range;
      }
      parseRange(range) {
        range = range.replace(BUILDSTRIPRE, "");
        const memoOpts = (this.options.includePrerelease && FLAG_INCLUDE_PRERELEASE) | (this.options.loose && FLAG_LOOSE);
        const memoKey = memoOpts + ":" + range;
        const cached = cache.get(memoKey);
        if (cached) {
          return cached;
        }
        const loose = this.options.loose;
        const hr = loose ? re[t.HYPHENRANGELOOSE] : re[t.HYPHENRANGE];
        range = range.replace(hr, hyphenReplace(this.options.includePrerelease));
        debug("hyphen replace", range);
        range = trimComparatorWhitespace(range);
        debug("comparator trim", range);
        range = range.replace(re[t.TILDETRIM], tildeTrimReplace);
        debug("tilde trim", range);
        range = range.replace(re[t.CARETTRIM], caretTrimReplace);
        debug("caret trim", range);
        let rangeList = range.split(" ").map((comp) => parseComparator(comp, this.options)).join(" ").split(/\s+/).map((comp) => replaceGTE0(comp, this.options));
        if (loose) {
          rangeList = rangeList.filter((comp) => {
            debug("loose invalid filter", comp, this.options);
            return !!comp.match(re[t.COMPARATORLOOSE]);
          });
        }
        debug("range list", rangeList);
        const rangeMap = /* @__PURE__ */ new Map();
        const comparators = rangeList.map((comp) => new Comparator(comp, this.options));
        for (const comp of comparators) {
          if (isNullSet(comp)) {
            return [comp];
          }
          rangeMap.set(comp.value, comp);
        }
        if (rangeMap.size > 1 && rangeMap.has("")) {
          rangeMap.delete("");
        }
        const result = [...rangeMap.values()];
        cache.set(memoKey, result);
        return result;
      }
      intersects(range, options) {
        if (!(range instanceof _Range)) {
          throw new TypeError("a Range is required");
        }
        return this.set.some((thisComparators) => {
          return isSatisfiable(thisComparators, options) && range.set.some((rangeComparators) => {
            return isSatisfiable(rangeComparators, options) && thisComparators.every((thisComparator) => {
              return rangeComparators.every((rangeComparator) => {
                return thisComparator.intersects(rangeComparator, options);
              });
            });
          });
        });
      }
      // if ANY of the sets match ALL of its comparators, then pass
      test(version) {
        if (!version) {
          return false;
        }
        if (typeof version === "string") {
          try {
            version = new SemVer(version, this.options);
          } catch (er) {
            return false;
          }
        }
        for (let i = 0; i < this.set.length; i++) {
          if (testSet(this.set[i], version, this.options)) {
            return true;
          }
        }
        return false;
      }
    };
    module2.exports = Range;
    var LRU = require_lrucache();
    var cache = new LRU();
    var parseOptions = require_parse_options();
    var Comparator = require_comparator();
    var debug = require_debug();
    var SemVer = require_semver();
    var trimComparatorWhitespace = require_trim_comparator_whitespace();
    var {
      safeRe: re,
      src,
      t,
      tildeTrimReplace,
      caretTrimReplace
    } = require_re();
    var { FLAG_INCLUDE_PRERELEASE, FLAG_LOOSE } = require_constants();
    var BUILDSTRIPRE = new RegExp(src[t.BUILD], "g");
    var isNullSet = (c) => c.value === "<0.0.0-0";
    var isAny = (c) => c.value === "";
    var isSatisfiable = (comparators, options) => {
      let result = true;
      const remainingComparators = comparators.slice();
      let testComparator = remainingComparators.pop();
      while (result && remainingComparators.length) {
        result = remainingComparators.every((otherComparator) => {
          return testComparator.intersects(otherComparator, options);
        });
        testComparator = remainingComparators.pop();
      }
      return result;
    };
    var parseComparator = (comp, options) => {
      comp = comp.replace(re[t.BUILD], "");
      debug("comp", comp, options);
      comp = replaceCarets(comp, options);
      debug("caret", comp);
      comp = replaceTildes(comp, options);
      debug("tildes", comp);
      comp = replaceXRanges(comp, options);
      debug("xrange", comp);
      comp = replaceStars(comp, options);
      debug("stars", comp);
      return comp;
    };
    var isX = (id) => !id || id.toLowerCase() === "x" || id === "*";
    var invalidXRangeOrder = (M, m, p) => isX(M) && !isX(m) || isX(m) && p && !isX(p);
    var replaceTildes = (comp, options) => {
      return comp.trim().split(/\s+/).map((c) => replaceTilde(c, options)).join(" ");
    };
    var replaceTilde = (comp, options) => {
      const r = options.loose ? re[t.TILDELOOSE] : re[t.TILDE];
      const z = options.includePrerelease ? "-0" : "";
      return comp.replace(r, (_, M, m, p, pr) => {
        debug("tilde", comp, _, M, m, p, pr);
        let ret;
        if (isX(M)) {
          ret = "";
        } else if (isX(m)) {
          ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`;
        } else if (isX(p)) {
          ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`;
        } else if (pr) {
          debug("replaceTilde pr", pr);
          ret = `>=${M}.${m}.${p}-${pr} <${M}.${+m + 1}.0-0`;
        } else {
          ret = `>=${M}.${m}.${p} <${M}.${+m + 1}.0-0`;
        }
        debug("tilde return", ret);
        return ret;
      });
    };
    var replaceCarets = (comp, options) => {
      return comp.trim().split(/\s+/).map((c) => replaceCaret(c, options)).join(" ");
    };
    var replaceCaret = (comp, options) => {
      debug("caret", comp, options);
      const r = options.loose ? re[t.CARETLOOSE] : re[t.CARET];
      const z = options.includePrerelease ? "-0" : "";
      return comp.replace(r, (_, M, m, p, pr) => {
        debug("caret", comp, _, M, m, p, pr);
        let ret;
        if (isX(M)) {
          ret = "";
        } else if (isX(m)) {
          ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`;
        } else if (isX(p)) {
          if (M === "0") {
            ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`;
          } else {
            ret = `>=${M}.${m}.0${z} <${+M + 1}.0.0-0`;
          }
        } else if (pr) {
          debug("replaceCaret pr", pr);
          if (M === "0") {
            if (m === "0") {
              ret = `>=${M}.${m}.${p}-${pr} <${M}.${m}.${+p + 1}-0`;
            } else {
              ret = `>=${M}.${m}.${p}-${pr} <${M}.${+m + 1}.0-0`;
            }
          } else {
            ret = `>=${M}.${m}.${p}-${pr} <${+M + 1}.0.0-0`;
          }
        } else {
          debug("no pr");
          if (M === "0") {
            if (m === "0") {
              ret = `>=${M}.${m}.${p} <${M}.${m}.${+p + 1}-0`;
            } else {
              ret = `>=${M}.${m}.${p} <${M}.${+m + 1}.0-0`;
            }
          } else {
            ret = `>=${M}.${m}.${p} <${+M + 1}.0.0-0`;
          }
        }
        debug("caret return", ret);
        return ret;
      });
    };
    var replaceXRanges = (comp, options) => {
      debug("replaceXRanges", comp, options);
      return comp.split(/\s+/).map((c) => replaceXRange(c, options)).join(" ");
    };
    var replaceXRange = (comp, options) => {
      comp = comp.trim();
      const r = options.loose ? re[t.XRANGELOOSE] : re[t.XRANGE];
      return comp.replace(r, (ret, gtlt, M, m, p, pr) => {
        debug("xRange", comp, ret, gtlt, M, m, p, pr);
        if (invalidXRangeOrder(M, m, p)) {
          return comp;
        }
        const xM = isX(M);
        const xm = xM || isX(m);
        const xp = xm || isX(p);
        const anyX = xp;
        if (gtlt === "=" && anyX) {
          gtlt = "";
        }
        pr = options.includePrerelease ? "-0" : "";
        if (xM) {
          if (gtlt === ">" || gtlt === "<") {
            ret = "<0.0.0-0";
          } else {
            ret = "*";
          }
        } else if (gtlt && anyX) {
          if (xm) {
            m = 0;
          }
          p = 0;
          if (gtlt === ">") {
            gtlt = ">=";
            if (xm) {
              M = +M + 1;
              m = 0;
              p = 0;
            } else {
              m = +m + 1;
              p = 0;
            }
          } else if (gtlt === "<=") {
            gtlt = "<";
            if (xm) {
              M = +M + 1;
            } else {
              m = +m + 1;
            }
          }
          if (gtlt === "<") {
            pr = "-0";
          }
          ret = `${gtlt + M}.${m}.${p}${pr}`;
        } else if (xm) {
          ret = `>=${M}.0.0${pr} <${+M + 1}.0.0-0`;
        } else if (xp) {
          ret = `>=${M}.${m}.0${pr} <${M}.${+m + 1}.0-0`;
        }
        debug("xRange return", ret);
        return ret;
      });
    };
    var replaceStars = (comp, options) => {
      debug("replaceStars", comp, options);
      return comp.trim().replace(re[t.STAR], "");
    };
    var replaceGTE0 = (comp, options) => {
      debug("replaceGTE0", comp, options);
      return comp.trim().replace(re[options.includePrerelease ? t.GTE0PRE : t.GTE0], "");
    };
    var hyphenReplace = (incPr) => ($0, from, fM, fm, fp, fpr, fb, to, tM, tm, tp, tpr) => {
      if (isX(fM)) {
        from = "";
      } else if (isX(fm)) {
        from = `>=${fM}.0.0${incPr ? "-0" : ""}`;
      } else if (isX(fp)) {
        from = `>=${fM}.${fm}.0${incPr ? "-0" : ""}`;
      } else if (fpr) {
        from = `>=${from}`;
      } else {
        from = `>=${from}${incPr ? "-0" : ""}`;
      }
      if (isX(tM)) {
        to = "";
      } else if (isX(tm)) {
        to = `<${+tM + 1}.0.0-0`;
      } else if (isX(tp)) {
        to = `<${tM}.${+tm + 1}.0-0`;
      } else if (tpr) {
        to = `<=${tM}.${tm}.${tp}-${tpr}`;
      } else if (incPr) {
        to = `<${tM}.${tm}.${+tp + 1}-0`;
      } else {
        to = `<=${to}`;
      }
      return `${from} ${to}`.trim();
    };
    var testSet = (set, version, options) => {
      for (let i = 0; i < set.length; i++) {
        if (!set[i].test(version)) {
          return false;
        }
      }
      if (version.prerelease.length && !options.includePrerelease) {
        for (let i = 0; i < set.length; i++) {
          debug(set[i].semver);
          if (set[i].semver === Comparator.ANY) {
            continue;
          }
          if (set[i].semver.prerelease.length > 0) {
            const allowed = set[i].semver;
            if (allowed.major === version.major && allowed.minor === version.minor && allowed.patch === version.patch) {
              return true;
            }
          }
        }
        return false;
      }
      return true;
    };
  }
});
var require_satisfies = (0, import_chunk_KIZ6KU7F.__commonJS)({
  "node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/satisfies.js"(exports, module2) {
    "use strict";
    var Range = require_range();
    var satisfies2 = (version, range, options) => {
      try {
        range = new Range(range, options);
      } catch (er) {
        return false;
      }
      return range.test(version);
    };
    module2.exports = satisfies2;
  }
});
var require_valid = (0, import_chunk_KIZ6KU7F.__commonJS)({
  "node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/valid.js"(exports, module2) {
    "use strict";
    var parse2 = require_parse();
    var valid2 = (version, options) => {
      const v = parse2(version, options);
      return v ? v.version : null;
    };
    module2.exports = valid2;
  }
});
var require_picocolors = (0, import_chunk_KIZ6KU7F.__commonJS)({
  "node_modules/.pnpm/picocolors@1.1.1/node_modules/picocolors/picocolors.js"(exports, module2) {
    var p = process || {};
    var argv = p.argv || [];
    var env = p.env || {};
    var isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
    var formatter = (open2, close, replace2 = open2) => (input) => {
      let string2 = "" + input, index = string2.indexOf(close, open2.length);
      return ~index ? open2 + replaceClose(string2, close, replace2, index) + close : open2 + string2 + close;
    };
    var replaceClose = (string2, close, replace2, index) => {
      let result = "", cursor = 0;
      do {
        result += string2.substring(cursor, index) + replace2;
        cursor = index + close.length;
        index = string2.indexOf(close, cursor);
      } while (~index);
      return result + string2.substring(cursor);
    };
    var createColors = (enabled = isColorSupported) => {
      let f = enabled ? formatter : () => String;
      return {
        isColorSupported: enabled,
        reset: f("\x1B[0m", "\x1B[0m"),
        bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
        dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
        italic: f("\x1B[3m", "\x1B[23m"),
        underline: f("\x1B[4m", "\x1B[24m"),
        inverse: f("\x1B[7m", "\x1B[27m"),
        hidden: f("\x1B[8m", "\x1B[28m"),
        strikethrough: f("\x1B[9m", "\x1B[29m"),
        black: f("\x1B[30m", "\x1B[39m"),
        red: f("\x1B[31m", "\x1B[39m"),
        green: f("\x1B[32m", "\x1B[39m"),
        yellow: f("\x1B[33m", "\x1B[39m"),
        blue: f("\x1B[34m", "\x1B[39m"),
        magenta: f("\x1B[35m", "\x1B[39m"),
        cyan: f("\x1B[36m", "\x1B[39m"),
        white: f("\x1B[37m", "\x1B[39m"),
        gray: f("\x1B[90m", "\x1B[39m"),
        bgBlack: f("\x1B[40m", "\x1B[49m"),
        bgRed: f("\x1B[41m", "\x1B[49m"),
        bgGreen: f("\x1B[42m", "\x1B[49m"),
        bgYellow: f("\x1B[43m", "\x1B[49m"),
        bgBlue: f("\x1B[44m", "\x1B[49m"),
        bgMagenta: f("\x1B[45m", "\x1B[49m"),
        bgCyan: f("\x1B[46m", "\x1B[49m"),
        bgWhite: f("\x1B[47m", "\x1B[49m"),
        blackBright: f("\x1B[90m", "\x1B[39m"),
        redBright: f("\x1B[91m", "\x1B[39m"),
        greenBright: f("\x1B[92m", "\x1B[39m"),
        yellowBright: f("\x1B[93m", "\x1B[39m"),
        blueBright: f("\x1B[94m", "\x1B[39m"),
        magentaBright: f("\x1B[95m", "\x1B[39m"),
        cyanBright: f("\x1B[96m", "\x1B[39m"),
        whiteBright: f("\x1B[97m", "\x1B[39m"),
        bgBlackBright: f("\x1B[100m", "\x1B[49m"),
        bgRedBright: f("\x1B[101m", "\x1B[49m"),
        bgGreenBright: f("\x1B[102m", "\x1B[49m"),
        bgYellowBright: f("\x1B[103m", "\x1B[49m"),
        bgBlueBright: f("\x1B[104m", "\x1B[49m"),
        bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
        bgCyanBright: f("\x1B[106m", "\x1B[49m"),
        bgWhiteBright: f("\x1B[107m", "\x1B[49m")
      };
    };
    module2.exports = createColors();
    module2.exports.createColors = createColors;
  }
});
function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
function uniqueBy(items, keyOf) {
  return [...groupBy(items, keyOf).values()].map(([first]) => first);
}
function sumOf(items, amountOf) {
  return items.reduce((sum2, item) => sum2 + amountOf(item), 0);
}
var loaded;
function createHash(...args) {
  const real = (loaded ??= (0, import_chunk_KIZ6KU7F.__require)("node:crypto")).createHash;
  return new.target ? new real(...args) : real(...args);
}
function randomBytes(...args) {
  const real = (loaded ??= (0, import_chunk_KIZ6KU7F.__require)("node:crypto")).randomBytes;
  return new.target ? new real(...args) : real(...args);
}
function randomUUID(...args) {
  const real = (loaded ??= (0, import_chunk_KIZ6KU7F.__require)("node:crypto")).randomUUID;
  return new.target ? new real(...args) : real(...args);
}
var SETTLING_MS = 2500;
var FEWEST_WORTH_KEEPING = 50;
var MAX_CACHE_BYTES = 128 * 1024 * 1024;
function digestOf(...parts) {
  return parts.reduce((hash, part) => hash.update(part), createHash("sha1")).digest("hex");
}
function readEntries(file, build) {
  const read = (0, import_chunk_EMXUAEY6.readBytes)(file, MAX_CACHE_BYTES);
  if (!read.ok) return [];
  const end = read.value.indexOf("\n");
  const json = read.value.subarray(end + 1);
  return read.value.toString("latin1", 0, end) === digestOf(build, json) ? JSON.parse(json.toString()) : [];
}
function writeEntries(file, build, entries) {
  const parts = entries.map((entry, index) => Buffer.from(`${index === 0 ? "[" : ","}${JSON.stringify(entry)}`));
  const json = Buffer.concat([...parts, Buffer.from("]")]);
  const draft = `${file}.new`;
  try {
    import_node_fs.default.mkdirSync(import_node_path.default.dirname(file), { recursive: true });
    import_node_fs.default.rmSync(draft, { force: true });
    import_node_fs.default.writeFileSync(draft, `${digestOf(build, json)}
`, { flag: "wx", mode: 384 });
    import_node_fs.default.appendFileSync(draft, json);
    import_node_fs.default.renameSync(draft, file);
  } catch (error) {
    if ((0, import_chunk_EMXUAEY6.errorCode)(error) === void 0) throw error;
  }
}
var ResultCache = class {
  file;
  build;
  settledBefore;
  unused = /* @__PURE__ */ new Map();
  used = /* @__PURE__ */ new Map();
  hasNews = false;
  constructor(configFolder, name, { build, now }) {
    this.file = import_node_path.default.join(configFolder, "upskill", "cache", name);
    this.build = build;
    this.settledBefore = now() - SETTLING_MS;
    for (const entry of build ? readEntries(this.file, build) : []) this.unused.set(entry.key, entry);
  }
  recall(key) {
    const entry = this.unused.get(key) ?? this.used.get(key);
    this.unused.delete(key);
    if (!entry?.sightings.every(import_chunk_EMXUAEY6.stillHolds)) return void 0;
    this.used.set(key, entry);
    return entry.value;
  }
  /** The result must not be changed before `save`. */
  workOut(key, work) {
    if (!this.build) return work();
    const { value, sightings, changedAt: changedAt2 } = (0, import_chunk_EMXUAEY6.watching)(work);
    if (changedAt2 < this.settledBefore) {
      this.used.set(key, { key, value, sightings });
      this.hasNews = true;
    }
    return value;
  }
  save() {
    if (!this.build || !this.hasNews || this.used.size < FEWEST_WORTH_KEEPING) return;
    const spare = [...this.unused.values()].slice(0, this.used.size);
    writeEntries(this.file, this.build, [...this.used.values(), ...spare]);
  }
};
var CURED_BY_A_LINK = /* @__PURE__ */ new Set([
  "above-repository",
  "below-working-folder",
  "category-folder",
  "config-dir-moved",
  "flat-file",
  "inside-claude-plugin",
  "other-agent-folder",
  "wrong-file-name",
  "wrong-folder"
]);
function withoutLinkedNearMisses(found) {
  const isMisplaced = ({ verdict }) => verdict !== void 0 && CURED_BY_A_LINK.has(verdict.code);
  if (!found.some(isMisplaced)) return found;
  const shown = new Set(found.filter((item) => !isMisplaced(item)).map((item) => (0, import_chunk_EMXUAEY6.realPath)(item.path)));
  return found.filter((item) => {
    if (!isMisplaced(item)) return true;
    const file = (0, import_chunk_EMXUAEY6.realPath)(item.path);
    const isNew = !shown.has(file);
    shown.add(file);
    return isNew;
  });
}
var FALLBACK_LENGTH = 100;
function flagWord(value) {
  return typeof value === "object" ? "" : String(value).trim().toLowerCase();
}
function isTrue(value) {
  return ["true", "yes", "on", "1"].includes(flagWord(value));
}
function isPlainlyFalse(value) {
  return ["false", "no", "off", "0"].includes(flagWord(value));
}
function descriptionText(value) {
  return value === void 0 || typeof value === "object" ? void 0 : String(value).trim() || void 0;
}
function optionalText(value) {
  return value === void 0 || value === null ? void 0 : String(value) || void 0;
}
function readPaths(value) {
  if (value === void 0) return [];
  const globs = [value].flat(Number.POSITIVE_INFINITY).filter((item) => typeof item === "string").flatMap((item) => item.match(/(?:\{[^{}]*\}|[^,])+/g) ?? []).map((glob) => glob.trim()).filter((glob) => glob !== "" && glob !== "/**");
  const matchesAll = (glob) => /^(\*\*|\{\*\*(,\*\*)*\})(\/\*\*)?$/.test(glob);
  return globs.every(matchesAll) ? [] : globs;
}
function readFields(fields) {
  return {
    name: optionalText(fields.name),
    nameIsText: typeof fields.name === "string",
    description: descriptionText(fields.description),
    whenToUse: optionalText(fields.when_to_use),
    modelInvocable: !isTrue(fields["disable-model-invocation"]),
    userInvocable: fields["user-invocable"] === void 0 || isTrue(fields["user-invocable"]),
    paths: readPaths(fields.paths)
  };
}
function firstBodyLine(body) {
  const line = /\S[^\n]*/.exec(body)?.[0].trim();
  if (line === void 0) return void 0;
  const text = /^#+\s+(\S.*)$/.exec(line)?.[1] ?? line;
  return text.length > FALLBACK_LENGTH ? `${text.slice(0, FALLBACK_LENGTH - 3)}...` : text;
}
var loaded2;
function parse(...args) {
  const real = (loaded2 ??= (0, import_chunk_KIZ6KU7F.__require)("../packages/jsonc-parser.js")).parse;
  return new.target ? new real(...args) : real(...args);
}
function parseTree(...args) {
  const real = (loaded2 ??= (0, import_chunk_KIZ6KU7F.__require)("../packages/jsonc-parser.js")).parseTree;
  return new.target ? new real(...args) : real(...args);
}
function findNodeAtLocation(...args) {
  const real = (loaded2 ??= (0, import_chunk_KIZ6KU7F.__require)("../packages/jsonc-parser.js")).findNodeAtLocation;
  return new.target ? new real(...args) : real(...args);
}
function visit(...args) {
  const real = (loaded2 ??= (0, import_chunk_KIZ6KU7F.__require)("../packages/jsonc-parser.js")).visit;
  return new.target ? new real(...args) : real(...args);
}
function printParseErrorCode(...args) {
  const real = (loaded2 ??= (0, import_chunk_KIZ6KU7F.__require)("../packages/jsonc-parser.js")).printParseErrorCode;
  return new.target ? new real(...args) : real(...args);
}
var MAX_BYTES = 64 * 1024 * 1024;
function garblingIn(bytes) {
  if (/^(fffe|feff)/.test(bytes.toString("hex", 0, 2))) return { detail: "is saved as UTF-16", line: 1, isUtf16: true };
  if ((0, import_node_buffer.isUtf8)(bytes)) return void 0;
  const text = bytes.toString();
  const line = text.slice(0, text.indexOf("\uFFFD")).split("\n").length;
  return { detail: `is not saved as UTF-8, as line ${line} shows`, line, isUtf16: false };
}
function garblingOf(file) {
  const bytes = (0, import_chunk_EMXUAEY6.readBytes)(file, MAX_BYTES);
  return bytes.ok ? garblingIn(bytes.value) : void 0;
}
var MAX_JSON_BYTES = 64 * 1024 * 1024;
var MAX_JSON_VALUES = 2e6;
function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function asObject(value) {
  return isObject(value) ? value : {};
}
function asArray(value) {
  return value === void 0 || value === null ? [] : Array.isArray(value) ? value : [value];
}
function asString(value) {
  return typeof value === "string" ? value : void 0;
}
function scalarText(value) {
  return typeof value === "object" || value === void 0 ? "" : String(value);
}
function own(record2, key) {
  return record2 && Object.hasOwn(record2, key) ? record2[key] : void 0;
}
function describeSyntaxError(text, thrown) {
  if (text.trim() === "") return "it is empty";
  if (text.startsWith("\uFEFF")) return "it starts with a byte-order mark";
  if (text.slice(0, 8).includes("\0")) return "it is saved as UTF-16, not UTF-8";
  const errors = [];
  try {
    const onError = (error, offset, length) => {
      errors[0] ??= { error, offset, length };
    };
    visit(text, { onError }, { disallowComments: true });
  } catch {
    return "it is nested too deeply";
  }
  const [first] = errors;
  if (!first) return (0, import_chunk_EMXUAEY6.errorMessage)(thrown);
  const before = text.slice(0, first.offset);
  const next = text.charAt(first.offset);
  const isTrailingComma = before.trimEnd().endsWith(",") && (next === "}" || next === "]");
  const line = (isTrailingComma ? before.trimEnd() : before).split("\n").length;
  if (isTrailingComma) return `a trailing comma on line ${line}`;
  if (next === "/") return `a comment on line ${line}`;
  if (/[“”‘’]/.test(next)) return `a curly quote on line ${line}`;
  return `${printParseErrorCode(first.error).replace(/\B[A-Z]/g, " $&").toLowerCase()} on line ${line}`;
}
function hasTooManyValues(text) {
  if (text.length <= MAX_JSON_VALUES) return false;
  const starts = /[,[{]/g;
  let values = 0;
  while (values <= MAX_JSON_VALUES && starts.test(text)) values++;
  return values > MAX_JSON_VALUES;
}
function readJson(file, options) {
  return readJsonPlainly(file, options, describeSyntaxError);
}
function readJsonPlainly(file, { marks = "utf8", emptyIsObject = false, refusesStrayBytes = false } = {}, describe2 = (_text, thrown) => (0, import_chunk_EMXUAEY6.errorMessage)(thrown)) {
  const bytes = (0, import_chunk_EMXUAEY6.readBytes)(file, MAX_JSON_BYTES);
  if (!bytes.ok) return bytes;
  const isUtf16 = marks === "utf8-or-utf16" && bytes.value[0] === 255 && bytes.value[1] === 254;
  const garbling = refusesStrayBytes && !isUtf16 ? garblingIn(bytes.value) : void 0;
  if (garbling) return { ok: false, code: "invalid-json", detail: garbling.detail };
  const decoded = bytes.value.toString(isUtf16 ? "utf16le" : "utf8");
  const text = marks === "none" ? decoded : decoded.replace(/^\uFEFF/, "");
  if (hasTooManyValues(text))
    return {
      ok: false,
      code: "too-large",
      detail: `is too large: it has over ${MAX_JSON_VALUES.toLocaleString("en")} values`
    };
  if (emptyIsObject && text.trim() === "") return { ok: true, value: {} };
  try {
    return { ok: true, value: JSON.parse(text) };
  } catch (error) {
    return { ok: false, code: "invalid-json", detail: `is not valid JSON: ${describe2(text, error)}` };
  }
}
var loaded3;
function Lexer(...args) {
  const real = (loaded3 ??= (0, import_chunk_KIZ6KU7F.__require)("../packages/yaml.js")).Lexer;
  return new.target ? new real(...args) : real(...args);
}
function isAlias(...args) {
  const real = (loaded3 ??= (0, import_chunk_KIZ6KU7F.__require)("../packages/yaml.js")).isAlias;
  return new.target ? new real(...args) : real(...args);
}
function isCollection(...args) {
  const real = (loaded3 ??= (0, import_chunk_KIZ6KU7F.__require)("../packages/yaml.js")).isCollection;
  return new.target ? new real(...args) : real(...args);
}
function isPair(...args) {
  const real = (loaded3 ??= (0, import_chunk_KIZ6KU7F.__require)("../packages/yaml.js")).isPair;
  return new.target ? new real(...args) : real(...args);
}
function isScalar(...args) {
  const real = (loaded3 ??= (0, import_chunk_KIZ6KU7F.__require)("../packages/yaml.js")).isScalar;
  return new.target ? new real(...args) : real(...args);
}
function parseDocument(...args) {
  const real = (loaded3 ??= (0, import_chunk_KIZ6KU7F.__require)("../packages/yaml.js")).parseDocument;
  return new.target ? new real(...args) : real(...args);
}
var UNUSUAL_CHARACTER = /[^\n -~\xa0-\ufefe\uff00-\ufffd]/;
var FIELD = /^([A-Za-z][\w-]{0,99}):(?: +|$)/;
var DOUBLE_QUOTED = /^"[^"\\]*(?:\\["\\nt/][^"\\]*)*"$/;
var SINGLE_QUOTED = /^'[^']*(?:''[^']*)*'$/;
var SYNTAX_IN_PLAIN_TEXT = /^[-?:,[\]{}#&*!|>'"%@`]|: | #|:$/;
var LIST_ITEM = / *("[^"]*"|'[^']*'|[^"',:#[\]{}]+) *(?:,(?!$)|$)/y;
var DECIMAL = /^\d{1,15}(?:\.\d{1,15})?$/;
var OTHER_NUMBER = /^[+.\d][\d_]*(?:\.\d*)?(?:e[-+]?\d+)?$|^0[ox]|^[+.]/i;
var KEYWORDS = new Map([
  ...["true", "True", "TRUE"].map((word) => [word, true]),
  ...["false", "False", "FALSE"].map((word) => [word, false]),
  ...["null", "Null", "NULL", "~"].map((word) => [word, null])
]);
var MAX_DEPTH = 8;
var indentOf = (line) => line.search(/[^ ]/);
var isBlank = (line) => line === "";
function withoutEndSpaces(text) {
  let end = text.length;
  while (text[end - 1] === " ") end--;
  return text.slice(0, end);
}
function readScalar(text) {
  if (text.startsWith('"')) return DOUBLE_QUOTED.test(text) ? JSON.parse(text) : void 0;
  if (text.startsWith("'")) return SINGLE_QUOTED.test(text) ? text.slice(1, -1).replaceAll("''", "'") : void 0;
  if (text === "" || SYNTAX_IN_PLAIN_TEXT.test(text)) return void 0;
  if (text.length <= "false".length && KEYWORDS.has(text)) return KEYWORDS.get(text);
  if (DECIMAL.test(text)) return Number(text);
  return OTHER_NUMBER.test(text) ? void 0 : text;
}
function readInline(text) {
  if (!text.startsWith("[") || !text.endsWith("]")) return readScalar(text);
  const [inside, items] = [text.slice(1, -1), []];
  if (inside.includes("   ")) return void 0;
  for (LIST_ITEM.lastIndex = 0; LIST_ITEM.lastIndex < inside.length; ) {
    const item = LIST_ITEM.exec(inside)?.[1];
    const value = item === void 0 ? void 0 : readScalar(withoutEndSpaces(item));
    if (value === void 0) return void 0;
    items.push(value);
  }
  return items;
}
function readBlockText(header, lines) {
  const indent = indentOf(lines[0] ?? "");
  const isEven = lines.every((line) => isBlank(line) || indentOf(line) === indent);
  if (indent < 1 || !isEven) return void 0;
  const text = lines.map((line) => line.slice(indent)).join("\n");
  const joined = header.startsWith(">") ? text.replace(/\n(\n*)/g, (_, blanks) => blanks || " ") : text;
  return header.endsWith("-") ? joined : `${joined}
`;
}
function readList(lines, indent) {
  const marker = `${" ".repeat(indent)}- `;
  const items = lines.map(
    (line) => line.startsWith(marker) ? readInline(withoutEndSpaces(line.slice(marker.length)).replace(/^ +/, "")) : void 0
  );
  return items.includes(void 0) ? void 0 : items;
}
function readValue(text, below, indent, depth) {
  const [first] = below;
  if (first === void 0) return text === "" ? null : readInline(text);
  const inner = indentOf(first);
  if (text === "" && inner >= indent && first.startsWith("- ", inner)) return readList(below, inner);
  if (below.some((line) => !isBlank(line) && indentOf(line) <= indent)) return void 0;
  if (/^[|>]-?$/.test(text)) return readBlockText(text, below);
  if (text === "" && FIELD.test(first.slice(inner))) return readMap(below, inner, depth + 1);
  if (below.some(isBlank)) return void 0;
  const parts = below.map((line) => withoutEndSpaces(line).slice(indentOf(line)));
  if ([text, ...parts].some((part) => part.endsWith("\\"))) return void 0;
  return readScalar((text === "" ? parts : [text, ...parts]).join(" "));
}
function readMap(lines, indent, depth) {
  if (depth > MAX_DEPTH) return void 0;
  const continues = (line) => isBlank(line) || line[indent] === " " || line[indent] === "-";
  const map = {};
  for (let at = 0; at < lines.length; ) {
    const line = lines[at] ?? "";
    const field = indentOf(line) === indent ? FIELD.exec(line.slice(indent)) : null;
    const key = field?.[1];
    if (!field || key === void 0 || KEYWORDS.has(key)) return void 0;
    const start = ++at;
    while (at < lines.length && continues(lines[at] ?? "")) at++;
    let end = at;
    while (end > start && isBlank(lines[end - 1] ?? "")) end--;
    const text = withoutEndSpaces(line.slice(indent + field[0].length));
    const value = readValue(text, lines.slice(start, end), indent, depth);
    if (value === void 0) return void 0;
    map[key] = value;
  }
  return map;
}
function readPlainYaml(text) {
  return text.endsWith("\n") && !UNUSUAL_CHARACTER.test(text) ? readMap(text.split("\n"), 0, 0) : void 0;
}
var MAX_DEPTH2 = 400;
var MAX_ALIAS_USES = 1e3;
var MAX_COPIED = { values: 4096, characters: 65536 };
function nestsTooDeep(text) {
  if ((text.match(/[[{?:-]/g)?.length ?? 0) <= MAX_DEPTH2) return false;
  let brackets = 0;
  let onThisLine = 0;
  for (const token of new Lexer().lex(text)) {
    if (token === "[" || token === "{") brackets += 1;
    else if (token === "]" || token === "}") brackets = Math.max(brackets - 1, 0);
    else if (token === "\n") onThisLine = 0;
    else if (brackets === 0 && (token === "-" || token === "?" || token === ":")) onThisLine += 1;
    if (brackets + onThisLine > MAX_DEPTH2) return true;
  }
  return false;
}
var sum = (a, b) => ({ values: a.values + b.values, characters: a.characters + b.characters });
function expandsTooFar(document) {
  const nothing = { values: 0, characters: 0 };
  const sizeByAnchor = /* @__PURE__ */ new Map();
  let copied = nothing;
  let uses = 0;
  function measure(node) {
    if (isPair(node)) return sum(measure(node.key), measure(node.value));
    if (isAlias(node)) {
      const size2 = sizeByAnchor.get(node.source) ?? nothing;
      copied = sum(copied, size2);
      uses += 1;
      return size2;
    }
    if (!isScalar(node) && !isCollection(node)) return nothing;
    if (node.anchor) sizeByAnchor.set(node.anchor, { ...nothing, values: Number.POSITIVE_INFINITY });
    const size = isScalar(node) ? { values: 1, characters: node.source?.length ?? 0 } : node.items.map(measure).reduce(sum, { ...nothing, values: 1 });
    if (node.anchor) sizeByAnchor.set(node.anchor, size);
    return size;
  }
  measure(document.contents);
  return uses > MAX_ALIAS_USES || copied.values > MAX_COPIED.values || copied.characters > MAX_COPIED.characters;
}
function isTolerated(error, text) {
  return error.code === "KEY_OVER_1024_CHARS" || error.code === "BAD_SCALAR_START" && text[error.pos[0]] === ",";
}
function scalarSource(document, keys) {
  const node = document.getIn(keys, true);
  return isScalar(node) ? node.source : void 0;
}
function parseWithLibrary(source) {
  const text = source.replace(/\r\n?|(?<=["'])$/g, "\n");
  const lineAt = (offset) => text.slice(0, offset).split("\n").length;
  if (text.includes("\0")) return { ok: false, message: "a NUL character", line: lineAt(text.indexOf("\0")) };
  if (nestsTooDeep(text)) return { ok: false, message: "it is nested too deeply", line: 1 };
  try {
    const document = parseDocument(text, {
      schema: "core",
      merge: true,
      uniqueKeys: false,
      resolveKnownTags: false,
      prettyErrors: false,
      logLevel: "error"
    });
    const error = document.errors.find((candidate) => !isTolerated(candidate, text));
    if (error) return { ok: false, message: error.message, line: lineAt(error.pos[0]) };
    if (expandsTooFar(document)) return { ok: false, message: "its aliases expand too far", line: 1, isTooLarge: true };
    const value = document.toJS({ maxAliasCount: -1 });
    return { ok: true, value, sourceOf: (keys) => scalarSource(document, keys) };
  } catch (error) {
    return { ok: false, message: (0, import_chunk_EMXUAEY6.errorMessage)(error), line: 1 };
  }
}
function parseYaml(source) {
  const value = readPlainYaml(source.replaceAll("\r\n", "\n"));
  if (!value) return parseWithLibrary(source);
  return {
    ok: true,
    value,
    sourceOf(keys) {
      const full = parseWithLibrary(source);
      return full.ok ? full.sourceOf(keys) : void 0;
    }
  };
}
var TOP_LEVEL_FIELD = /^([a-zA-Z_-]+):\s+(\S.*)$/;
var SPECIAL_IN_YAML = /[{}[\]*&#!|>%@`]|: /;
function needsQuotes(value) {
  if (/^(["']).*\1$/.test(value) || !SPECIAL_IN_YAML.test(value)) return false;
  const isSoundListOrString = /^["'[]/.test(value) && parseYaml(`key: ${value}`).ok;
  return !isSoundListOrString;
}
function repairLine(line, fieldText) {
  const [, key, value] = TOP_LEVEL_FIELD.exec(fieldText) ?? [];
  if (value === void 0 || !needsQuotes(value)) return line.replace(/^\t+/, (tabs) => "  ".repeat(tabs.length));
  return `${key}: "${value.replace(/["\\]/g, "\\$&")}"`;
}
function isAmbiguous(line) {
  const value = TOP_LEVEL_FIELD.exec(line)?.[2];
  return value !== void 0 && needsQuotes(value) && /^["'|>&!#]|\s#|^\[.*[^\]]$|^\{.*\}$/.test(value);
}
function repairsOf(source) {
  const lines = source.split("\n");
  const first = lines.map((line) => repairLine(line, line)).join("\n");
  if (!source.includes("\r\n") || lines.some((line) => isAmbiguous(line.trimEnd()))) return [first];
  return [first, lines.map((line) => repairLine(line, line.trimEnd())).join("\n")];
}
var MAX_FRONTMATTER_LENGTH = 65536;
function parseWithRepairs(source) {
  let result = parseYaml(source);
  if (result.ok || result.isTooLarge) return { result, isRepaired: false };
  for (const repaired of repairsOf(source)) {
    result = parseYaml(repaired);
    if (result.ok) break;
  }
  return { result, isRepaired: true };
}
function versionOf(result) {
  const { version } = asObject(asObject(result.value).metadata);
  if (typeof version === "number") return result.sourceOf(["metadata", "version"]) ?? String(version);
  return typeof version === "string" ? version.trim() || void 0 : void 0;
}
function parseFrontmatter(fileText) {
  const text = fileText.replace(/^\uFEFF/, "");
  const opening = /^---\s*\n/.exec(text)?.[0];
  const end = opening ? text.indexOf("---", opening.length) : -1;
  if (!opening || end < 0) return { state: "absent", fields: {}, source: "", firstLine: 1, body: text };
  const source = text.slice(opening.length, end);
  const firstLine = opening.split("\n").length;
  const parts = { fields: {}, source, firstLine, body: text.slice(end + "---".length) };
  if (source.length > MAX_FRONTMATTER_LENGTH) return { ...parts, state: "too-large" };
  const { result, isRepaired } = parseWithRepairs(source);
  if (!result.ok) {
    if (result.isTooLarge) return { ...parts, state: "too-large" };
    return { ...parts, state: "invalid", error: { message: result.message, line: firstLine + result.line - 1 } };
  }
  if (result.value !== null && !isObject(result.value)) {
    return { ...parts, state: "invalid", error: { message: 'It is not made of "key: value" lines', line: firstLine } };
  }
  const state = isRepaired ? "repaired" : "parsed";
  return { state, fields: asObject(result.value), source, firstLine, body: parts.body, version: versionOf(result) };
}
var peq = new Uint32Array(65536);
var myers_32 = (a, b) => {
  const n = a.length;
  const m = b.length;
  const lst = 1 << n - 1;
  let pv = -1;
  let mv = 0;
  let sc = n;
  let i = n;
  while (i--) {
    peq[a.charCodeAt(i)] |= 1 << i;
  }
  for (i = 0; i < m; i++) {
    let eq = peq[b.charCodeAt(i)];
    const xv = eq | mv;
    eq |= (eq & pv) + pv ^ pv;
    mv |= ~(eq | pv);
    pv &= eq;
    if (mv & lst) {
      sc++;
    }
    if (pv & lst) {
      sc--;
    }
    mv = mv << 1 | 1;
    pv = pv << 1 | ~(xv | mv);
    mv &= xv;
  }
  i = n;
  while (i--) {
    peq[a.charCodeAt(i)] = 0;
  }
  return sc;
};
var myers_x = (b, a) => {
  const n = a.length;
  const m = b.length;
  const mhc = [];
  const phc = [];
  const hsize = Math.ceil(n / 32);
  const vsize = Math.ceil(m / 32);
  for (let i = 0; i < hsize; i++) {
    phc[i] = -1;
    mhc[i] = 0;
  }
  let j = 0;
  for (; j < vsize - 1; j++) {
    let mv2 = 0;
    let pv2 = -1;
    const start2 = j * 32;
    const vlen2 = Math.min(32, m) + start2;
    for (let k = start2; k < vlen2; k++) {
      peq[b.charCodeAt(k)] |= 1 << k;
    }
    for (let i = 0; i < n; i++) {
      const eq = peq[a.charCodeAt(i)];
      const pb = phc[i / 32 | 0] >>> i & 1;
      const mb = mhc[i / 32 | 0] >>> i & 1;
      const xv = eq | mv2;
      const xh = ((eq | mb) & pv2) + pv2 ^ pv2 | eq | mb;
      let ph = mv2 | ~(xh | pv2);
      let mh = pv2 & xh;
      if (ph >>> 31 ^ pb) {
        phc[i / 32 | 0] ^= 1 << i;
      }
      if (mh >>> 31 ^ mb) {
        mhc[i / 32 | 0] ^= 1 << i;
      }
      ph = ph << 1 | pb;
      mh = mh << 1 | mb;
      pv2 = mh | ~(xv | ph);
      mv2 = ph & xv;
    }
    for (let k = start2; k < vlen2; k++) {
      peq[b.charCodeAt(k)] = 0;
    }
  }
  let mv = 0;
  let pv = -1;
  const start = j * 32;
  const vlen = Math.min(32, m - start) + start;
  for (let k = start; k < vlen; k++) {
    peq[b.charCodeAt(k)] |= 1 << k;
  }
  let score = m;
  for (let i = 0; i < n; i++) {
    const eq = peq[a.charCodeAt(i)];
    const pb = phc[i / 32 | 0] >>> i & 1;
    const mb = mhc[i / 32 | 0] >>> i & 1;
    const xv = eq | mv;
    const xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
    let ph = mv | ~(xh | pv);
    let mh = pv & xh;
    score += ph >>> m - 1 & 1;
    score -= mh >>> m - 1 & 1;
    if (ph >>> 31 ^ pb) {
      phc[i / 32 | 0] ^= 1 << i;
    }
    if (mh >>> 31 ^ mb) {
      mhc[i / 32 | 0] ^= 1 << i;
    }
    ph = ph << 1 | pb;
    mh = mh << 1 | mb;
    pv = mh | ~(xv | ph);
    mv = ph & xv;
  }
  for (let k = start; k < vlen; k++) {
    peq[b.charCodeAt(k)] = 0;
  }
  return score;
};
var distance = (a, b) => {
  if (a.length < b.length) {
    const tmp = b;
    b = a;
    a = tmp;
  }
  if (b.length === 0) {
    return a.length;
  }
  if (a.length <= 32) {
    return myers_32(a, b);
  }
  return myers_x(a, b);
};
var closest = (str, arr) => {
  let min_distance = Infinity;
  let min_index = 0;
  for (let i = 0; i < arr.length; i++) {
    const dist = distance(str, arr[i]);
    if (dist < min_distance) {
      min_distance = dist;
      min_index = i;
    }
  }
  return arr[min_index];
};
var MAX_NAME_LENGTH = 300;
var SORTS_BY_CODE = /^[-0-9a-z]*$/;
var collator;
function compareNames(a, b) {
  if (SORTS_BY_CODE.test(a) && SORTS_BY_CODE.test(b)) return Number(a > b) - Number(a < b);
  collator ??= new Intl.Collator("en");
  return collator.compare(a, b);
}
function withCommas(amount) {
  const isCount = Number.isSafeInteger(amount) && (amount > 0 || Object.is(amount, 0));
  return isCount ? String(amount).replace(/\B(?=(\d{3})+$)/g, ",") : amount.toLocaleString("en");
}
function excerpt(text, maxLength = 60) {
  return text.length > maxLength ? `${text.slice(0, maxLength - 1).toWellFormed()}\u2026` : text;
}
function count(amount, noun) {
  return `${withCommas(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}
function nameSome(names, most = 3) {
  const rest = names.length - most;
  const shown = names.slice(0, most).map((name) => excerpt(name, MAX_NAME_LENGTH)).join(", ");
  return rest > 0 ? `${shown} and ${withCommas(rest)} more` : shown;
}
function commandFor(command, name) {
  const quoted = /^[\p{L}\p{N}_@+:,./-]+$/u.test(name) ? name : `'${name.replaceAll("'", "'\\''")}'`;
  return `${command} ${name.startsWith("-") ? "-- " : ""}${quoted}`;
}
function isoTime(time) {
  return typeof time === "number" ? new Date(time).toISOString() : null;
}
var TEXT_FIELDS = ["description", "when_to_use"];
var FLAG_FIELDS = ["disable-model-invocation", "user-invocable"];
var DECIDING_FIELDS = [
  "name",
  "paths",
  "allowed-tools",
  "disallowed-tools",
  "argument-hint",
  ...TEXT_FIELDS,
  ...FLAG_FIELDS
];
function fieldLines(text, firstLine) {
  const fields = [];
  for (const [index, content] of text.split("\n").entries()) {
    const [, key, value = ""] = /^([\w\u2010-\u2015-]+):(.*)$/s.exec(content) ?? [];
    const last = fields.at(-1);
    if (key) fields.push({ key, value: value.trim(), line: firstLine + index });
    else if (last && /^\s+[^\s#]/.test(content)) last.value += `${last.value ? " " : ""}${content.trim()}`;
  }
  return fields;
}
function lostFields(text) {
  const keys = [...new Set(fieldLines(text, 1).map(({ key }) => key))];
  const lost = keys.length > 0 ? ` Lost: ${nameSome(keys, 8)}.` : "";
  return keys.includes("disable-model-invocation") ? `${lost} Nothing now stops Claude from running it unasked.` : lost;
}
function unreadableEncoding(bytes, { body }) {
  if (/^(fffe|feff|00..00|..00..00)/.test(bytes.toString("hex", 0, 4))) {
    const message = "The file is saved as UTF-16. Claude Code reads it as UTF-8, so all of it is garbled.";
    return { code: "utf-16", message, fix: "Save it as UTF-8." };
  }
  if (/^---[ \t]*\r(?!\r*\n)/.test(body)) {
    const message = "Its lines end in a bare carriage return, so Claude Code sees no frontmatter.";
    return { code: "bare-cr", message, fix: "Save it with LF or CRLF line endings." };
  }
  return void 0;
}
function* garbledCharacters(bytes) {
  if ((0, import_node_buffer2.isUtf8)(bytes)) return;
  const text = bytes.toString("utf8");
  const line = text.slice(0, text.indexOf("\uFFFD")).split("\n").length;
  const message = "The file is not UTF-8, so its accented letters and symbols reach Claude as \uFFFD.";
  yield { code: "not-utf-8", line, message, fix: "Save it as UTF-8." };
}
function* fenceLosses({ state, source, firstLine, body }) {
  if (state !== "absent") {
    if (source === "" || source.endsWith("\n")) return;
    const rest = body.slice(0, Math.max(body.search(/^---/m), 0));
    yield {
      code: "frontmatter-cut",
      line: firstLine + source.split("\n").length - 1,
      message: `A --- inside the line ends the frontmatter early, and what follows is read as body.${lostFields(rest)}`,
      fix: "Take the --- out of that line; quotes do not protect it."
    };
  } else if (/^---[^\S\n]*\n/.test(body)) {
    const message = `The frontmatter is never closed, so none of it is read.${lostFields(body.split(/\n\s*\n/, 1)[0] ?? "")}`;
    yield { code: "frontmatter-unclosed", line: 1, message, fix: "Add a line of --- after the last field." };
  } else {
    const block = /^[^\S\n]*[-–—]{1,6}\w*[^\S\n]*\n((?:name|description):[\s\S]*?)(?:\n-{3}|$)/m.exec(
      body.slice(0, 2e3)
    );
    const before = body.slice(0, block?.index);
    if (!block || before.includes("```") || before.trim().split("\n").length > 3) return;
    const [fields = ""] = body.slice(block.index).split(/\n-{3}/, 1);
    const message = `The frontmatter does not open with exactly --- on line 1, so none of it is read.${lostFields(fields)}`;
    yield {
      code: "frontmatter-misplaced",
      line: before.split("\n").length,
      message,
      fix: "Make --- the whole first line of the file."
    };
  }
}
function* yamlLosses({ error, source, firstLine }) {
  if (!error) return;
  const oddSpaceAt = source.split("\n").findIndex((line2) => /^(\s*[\w-]+:| *)[\u00a0\u2000-\u200a\u202f\u3000]/.test(line2));
  const [line, cause, fix] = oddSpaceAt < 0 ? [
    error.line,
    excerpt(error.message, 90),
    'Write each field as key: "value", with \\" for a quote inside the value.'
  ] : [firstLine + oddSpaceAt, "a no-break or wide space stands for a plain one", "Retype the spaces on that line."];
  const message = `The frontmatter is not valid YAML (${cause}), so Claude Code drops all of it.${lostFields(source)}`;
  yield { code: "frontmatter-invalid", line, message, fix };
}
var squash = (name) => name.toLowerCase().replace(/[-_\u2010-\u2015]/g, "");
var SPELLINGS = DECIDING_FIELDS.map((field) => ({
  field,
  squashed: squash(field),
  slips: field.length > 10 ? 2 : 0
}));
function intendedField(key) {
  if (DECIDING_FIELDS.includes(key)) return void 0;
  const written = squash(key);
  return SPELLINGS.find(
    ({ squashed, slips }) => Math.abs(squashed.length - written.length) <= slips && distance(squashed, written) <= slips
  )?.field;
}
function* textLosses({ key, value, line }, read) {
  const fix = "Put the whole value in double quotes.";
  if (/^["'|>]/.test(value) || read === value) return;
  const comment = /(?:^|\s)(#.*)/.exec(value)?.[1];
  const prefix = /^[&!]\S*/.exec(value)?.[0];
  const isKept = (part) => typeof read === "string" && read.includes(part);
  if (comment && !isKept(comment)) {
    const message = `" #" starts a YAML comment, so ${key} loses "${excerpt(comment)}".`;
    yield { code: "cut-by-comment", line, message, fix };
  } else if (prefix && !isKept(prefix)) {
    const message = `YAML takes "${excerpt(prefix)}" for an anchor or tag, so ${key} loses it.`;
    yield { code: "prefix-swallowed", line, message, fix };
  } else if (key === "description" && typeof read === "object" && read !== null) {
    const message = "YAML reads the description as a list or map, and Claude Code ignores it.";
    yield { code: "description-not-text", line, message, fix };
  }
}
function* fieldLosses({ state, source, firstLine, fields }) {
  if (state !== "parsed" && state !== "repaired") return;
  const lines = fieldLines(source, firstLine);
  const lastLineOf = new Map(lines.map(({ key, line }) => [key, line]));
  const met = /* @__PURE__ */ new Set();
  for (const field of lines) {
    const { key, line } = field;
    if (met.has(key) && lastLineOf.get(key) !== line) continue;
    met.add(key);
    const read = fields[key];
    const intended = intendedField(key);
    if (intended && fields[intended] === void 0) {
      yield {
        code: "field-misspelt",
        line,
        message: `Claude Code ignores the field ${key}.`,
        fix: `Spell it ${intended}${/[\u2010-\u2015]/.test(key) ? ", with plain hyphens" : ""}.`
      };
    } else if (DECIDING_FIELDS.includes(key) && lastLineOf.get(key) !== line) {
      const message = `${key} is set again on line ${lastLineOf.get(key)}, and only the last counts.`;
      yield { code: "field-repeated", line, message, fix: "Keep one of them." };
    } else if (TEXT_FIELDS.includes(key)) {
      yield* textLosses(field, read);
    } else if (FLAG_FIELDS.includes(key) && !isTrue(read) && !isPlainlyFalse(read)) {
      const message = `${key} is "${excerpt(descriptionText(read) ?? field.value)}", which Claude Code reads as false.`;
      yield {
        code: "flag-misread",
        line,
        message,
        fix: `Write true or false, with ${/[“”‘’]/.test(field.value) ? "no curly quotes" : "nothing after it"}.`
      };
    }
  }
}
function findLosses(bytes, frontmatter) {
  if (bytes.length === 0)
    return [{ code: "empty-file", message: "The file is empty.", fix: "Restore its text, or remove it." }];
  const encoding = unreadableEncoding(bytes, frontmatter);
  if (encoding) return [encoding];
  return [
    ...fenceLosses(frontmatter),
    ...yamlLosses(frontmatter),
    ...fieldLosses(frontmatter),
    ...garbledCharacters(bytes)
  ];
}
var FIRST_LINE_BYTES = 100;
function parseStart(bytes) {
  const end = bytes.indexOf(10, bytes.indexOf("\n---") + FIRST_LINE_BYTES);
  const start = end < 0 ? void 0 : parseFrontmatter(bytes.toString("utf8", 0, end + 1));
  return start?.source.endsWith("\n") && /\S/.test(start.body) ? start : parseFrontmatter(bytes.toString("utf8"));
}
function parseSkillFile(bytes, frontmatter = parseStart(bytes)) {
  if (frontmatter.state === "too-large") {
    const limit = MAX_FRONTMATTER_LENGTH.toLocaleString("en");
    const detail = frontmatter.source.length > MAX_FRONTMATTER_LENGTH ? `has frontmatter of over ${limit} characters` : "has frontmatter whose YAML aliases expand too far";
    return { ok: false, code: "too-large", detail };
  }
  let fields;
  try {
    fields = readFields(frontmatter.fields);
  } catch {
    return { ok: false, code: "invalid-value", detail: "has a name or when_to_use that cannot be read as text" };
  }
  return {
    ok: true,
    value: Object.assign(fields, {
      frontmatter: frontmatter.state,
      firstBodyLine: firstBodyLine(frontmatter.body),
      version: frontmatter.version,
      losses: findLosses(bytes, frontmatter)
    })
  };
}
function readSkillFile(file, maxBytes) {
  const bytes = (0, import_chunk_EMXUAEY6.readBytes)(file, maxBytes);
  return bytes.ok ? parseSkillFile(bytes.value) : bytes;
}
var CURES = {
  missing: "Restore it.",
  "dangling-link": "Point the link at the right place, or remove it.",
  "link-loop": "Point the link at the right place, or remove it.",
  "not-a-file": "Replace it with a regular file.",
  "too-large": "Make it smaller, by moving the bulk to other files.",
  unreadable: "Give your user permission to read it.",
  "invalid-json": "Correct the JSON.",
  "invalid-value": "Correct or remove that value."
};
function cureFor(failure) {
  return CURES[failure.code];
}
function fileProblem(code, file, failure, effect) {
  return { code, path: file, message: `${file} ${failure.detail}. ${effect}`, fix: cureFor(failure) };
}
function listOrReport(folder, problems) {
  const listed = (0, import_chunk_EMXUAEY6.listFolder)(folder);
  if (listed.ok) return listed.value;
  if (listed.code !== "missing")
    problems.push(fileProblem("folder-unreadable", folder, listed, "Nothing in it loads."));
  return [];
}
function encodingProblems(file, { readsUtf16 = false } = {}) {
  const garbling = garblingOf(file);
  if (!garbling || garbling.isUtf16 && readsUtf16) return [];
  const effect = garbling.isUtf16 ? "Claude Code cannot read its text" : "Claude Code misreads all but its ASCII characters";
  return [
    { code: "wrong-encoding", path: file, message: `${file} ${garbling.detail}. ${effect}.`, fix: "Save it as UTF-8." }
  ];
}
var MEASURED_RELEASE = "2.1.353";
var MAX_LOCAL_SKILL_BYTES = 1e6;
var MAX_COMMAND_OR_PLUGIN_BYTES = 1048576;
var MAX_ALIAS_LENGTH = 256;
var MAX_IMPORT_HOPS = 4;
var DEFAULT_DESCRIPTION_CAP = 1536;
var DEFAULT_BUDGET_FRACTION = 0.01;
var USAGE_HALF_LIFE_DAYS = 7;
var USAGE_DECAY_FLOOR = 0.1;
var DEFAULT_MODEL = "claude-opus-5-5";
var MODEL_ALIASES = {
  opus: { id: DEFAULT_MODEL, variable: "ANTHROPIC_DEFAULT_OPUS_MODEL" },
  best: { id: DEFAULT_MODEL, variable: "ANTHROPIC_DEFAULT_OPUS_MODEL" },
  sonnet: { id: "claude-sonnet-5-5", variable: "ANTHROPIC_DEFAULT_SONNET_MODEL" },
  opusplan: { id: "claude-sonnet-5-5", variable: "ANTHROPIC_DEFAULT_SONNET_MODEL" },
  haiku: { id: "claude-haiku-5-5", variable: "ANTHROPIC_DEFAULT_HAIKU_MODEL" },
  fable: { id: "claude-fable-5-2", variable: "ANTHROPIC_DEFAULT_FABLE_MODEL" }
};
var RETIRED_MODELS = /^claude-opus-4-(0|1|20250514|1-20250805)$/;
var OLDER_MODELS = /claude-(3-|(opus|sonnet|haiku)-4(?!-[7-9](?!\d)))/;
var CURRENT_MODELS = /claude-(opus-4-[78]|(opus|sonnet|fable)-5|haiku-5-5)/;
var WINDOW_TOKENS = { small: 2e5, large: 1e6 };
var CHARACTERS_PER_TOKEN = { older: 4, current: 3 };
var BUNDLED_SKILLS = [
  { id: "dataviz", width: 1447 },
  { id: "update-config", width: 707 },
  { id: "keybindings-help", width: 248 },
  { id: "code-review", width: 1075 },
  { id: "simplify", width: 188 },
  { id: "fewer-permission-prompts", width: 191 },
  { id: "loop", width: 344 },
  { id: "claude-api", width: 1184, lineBreaks: [104, 817] },
  { id: "workflow-authoring", width: 252 },
  { id: "run", width: 368 },
  { id: "plugin-authoring", width: 275 },
  { id: "init", width: 67, competes: true },
  { id: "security-review", width: 90, competes: true }
];
var AUTHORING_SKILL = { id: "plugin-authoring", plugin: "cc-plugin-plugin-authoring@builtin" };
var words = (text) => text.trim().split(/\s+/);
var REMOVABLE_NAMES = words(`
  batch claude-api code-review dataviz debug deep-research fewer-permission-prompts keybindings-help loop run
  run-skill-generator simplify update-config verify workflow-authoring`);
var WORKFLOW_NAMES = words("deep-research workflow-authoring");
var BUILT_IN_COMMANDS = words(`
  __remote-workflow add-dir agents auto-mode-setup autocompact background branch btw bug cd clear color compact
  config context copy diff doctor effort exit export fast feedback focus fork goal heapdump help hooks ide init
  insights keybindings list-agents login logout mcp memory mobile model output-style passes permissions plan plugin
  powerup radio recap release-notes reload-plugins reload-skills rename resume rewind sandbox scroll-speed
  security-review setup-bedrock setup-vertex skills status statusline stickers subtask tasks team-onboarding
  terminal-setup theme tui usage workflow-launch-exec workflows`);
var HOOK_EVENTS = words(`
  ConfigChange CwdChanged DirectoryAdded Elicitation ElicitationResult FileChanged InstructionsLoaded MessageDisplay
  Notification PermissionDenied PermissionRequest PostCompact PostModelSwitch PostToolBatch PostToolUse
  PostToolUseFailure PreCompact PreModelSwitch PreToolUse SessionEnd SessionStart Setup Stop StopFailure SubagentStart
  SubagentStop TaskCompleted TaskCreated TeammateIdle UserPromptExpansion UserPromptSubmit WorktreeCreate WorktreeRemove`);
var SPEC_FIELDS = words("name description license compatibility metadata allowed-tools");
var SKILL_FIELDS = [
  ...SPEC_FIELDS,
  ...words(`
    agent argument-hint arguments background context disable-model-invocation disallowed-tools effort hooks model paths
    shell user-invocable when_to_use`)
];
var MANIFEST_FIELDS = words(`
  $schema agents author binaries channels commands defaultEnabled dependencies description displayName documentationUrl
  engines experimental homepage hooks icon keywords license lspServers mcpServers metadata monitors name outputStyles
  privacyPolicyUrl repository settings skills supportUrl termsOfServiceUrl themes types userConfig version workflows`);
var ENTRY_FIELDS = [...MANIFEST_FIELDS, ...words("source category tags strict relevance headersHelper")];
var SESSION_SOURCES = words("startup resume fork clear compact");
var OFFICIAL_MARKETPLACES = words(`
  agent-skills anthropic-agent-skills anthropic-marketplace anthropic-plugins claude-code-marketplace claude-code-plugins
  claude-community claude-for-financial-services claude-for-legal claude-plugins-community claude-plugins-official
  financial-services-plugins first-party-plugins healthcare knowledge-work-plugins life-sciences`);
var SKILL_FILE = "SKILL.md";
function unreadable(file, failure) {
  return { status: "ignored", code: failure.code, message: `${file} ${failure.detail}.`, fix: cureFor(failure) };
}
function maxBytesOf({ kind, plugin }) {
  return kind === "skill" && !plugin ? MAX_LOCAL_SKILL_BYTES : MAX_COMMAND_OR_PLUGIN_BYTES;
}
var cacheInUse;
function loadingThrough(cache, search) {
  cacheInUse = cache;
  try {
    const found = search();
    cache.save();
    return found;
  } finally {
    cacheInUse = void 0;
  }
}
function readCached(file, maxBytes) {
  const readAfresh = () => ({ read: readSkillFile(file, maxBytes), modifiedAt: (0, import_chunk_EMXUAEY6.modifiedAt)(file) });
  if (!cacheInUse) return readAfresh();
  const key = `${maxBytes} ${file}`;
  return cacheInUse.recall(key) ?? cacheInUse.workOut(key, readAfresh);
}
function load(found) {
  const { read, modifiedAt: modifiedAt2 } = readCached(found.path, maxBytesOf(found));
  return read.ok ? Object.assign({}, found, { file: read.value, modifiedAt: modifiedAt2 }) : { ...found, verdict: found.verdict ?? unreadable(found.path, read) };
}
function ruleOut(found, verdict) {
  return verdict ? found.map((item) => ({ ...item, verdict: item.verdict ?? verdict })) : found;
}
var store$4;
var DEFAULT_CONFIG = {
  lang: void 0,
  message: void 0,
  abortEarly: void 0,
  abortPipeEarly: void 0
};
// @__NO_SIDE_EFFECTS__
function getGlobalConfig(config$1) {
  if (!config$1 && !store$4) return DEFAULT_CONFIG;
  return {
    lang: config$1?.lang ?? store$4?.lang,
    message: config$1?.message,
    abortEarly: config$1?.abortEarly ?? store$4?.abortEarly,
    abortPipeEarly: config$1?.abortPipeEarly ?? store$4?.abortPipeEarly
  };
}
var store$3;
// @__NO_SIDE_EFFECTS__
function getGlobalMessage(lang) {
  return store$3?.get(lang);
}
var store$2;
// @__NO_SIDE_EFFECTS__
function getSchemaMessage(lang) {
  return store$2?.get(lang);
}
var store$1;
// @__NO_SIDE_EFFECTS__
function getSpecificMessage(reference, lang) {
  return store$1?.get(reference)?.get(lang);
}
// @__NO_SIDE_EFFECTS__
function _stringify(input) {
  const type = typeof input;
  if (type === "string") return `"${input}"`;
  if (type === "number" || type === "bigint" || type === "boolean") return `${input}`;
  if (type === "object" || type === "function") return (input && Object.getPrototypeOf(input)?.constructor?.name) ?? "null";
  return type;
}
function _addIssue(context, label, dataset, config$1, other) {
  const input = other && "input" in other ? other.input : dataset.value;
  const expected = other?.expected ?? context.expects ?? null;
  const received = other?.received ?? /* @__PURE__ */ _stringify(input);
  const issue = {
    kind: context.kind,
    type: context.type,
    input,
    expected,
    received,
    message: `Invalid ${label}: ${expected ? `Expected ${expected} but r` : "R"}eceived ${received}`,
    requirement: context.requirement,
    path: other?.path,
    issues: other?.issues,
    lang: config$1.lang,
    abortEarly: config$1.abortEarly,
    abortPipeEarly: config$1.abortPipeEarly
  };
  const isSchema = context.kind === "schema";
  const message$1 = other?.message ?? context.message ?? /* @__PURE__ */ getSpecificMessage(context.reference, issue.lang) ?? (isSchema ? /* @__PURE__ */ getSchemaMessage(issue.lang) : null) ?? config$1.message ?? /* @__PURE__ */ getGlobalMessage(issue.lang);
  if (message$1 !== void 0) issue.message = typeof message$1 === "function" ? message$1(issue) : message$1;
  if (isSchema) dataset.typed = false;
  if (dataset.issues) dataset.issues.push(issue);
  else dataset.issues = [issue];
}
// @__NO_SIDE_EFFECTS__
function _isSameValueZero(value1, value2) {
  return value1 === value2 || Number.isNaN(value1) && Number.isNaN(value2);
}
// @__NO_SIDE_EFFECTS__
function _isValidObjectKey(object$1, key) {
  return Object.prototype.hasOwnProperty.call(object$1, key) && key !== "__proto__" && key !== "prototype" && key !== "constructor";
}
// @__NO_SIDE_EFFECTS__
function _joinExpects(values$1, separator) {
  const list3 = [...new Set(values$1)];
  if (list3.length > 1) return `(${list3.join(` ${separator} `)})`;
  return list3[0] ?? "never";
}
function _standardSchema(schema) {
  schema["~standard"] = {
    version: 1,
    vendor: "valibot",
    validate: (value$1) => schema["~run"]({ value: value$1 }, /* @__PURE__ */ getGlobalConfig())
  };
  return schema;
}
// @__NO_SIDE_EFFECTS__
function getDotPath(issue) {
  if (issue.path) {
    let key = "";
    let separator = "";
    for (const item of issue.path) if (typeof item.key === "string" || typeof item.key === "number") {
      key += `${separator}${item.key}`;
      separator = ".";
    } else return null;
    return key;
  }
  return null;
}
var EMOJI_REGEX = new RegExp("^(?:[\\u{1F1E6}-\\u{1F1FF}]{2}|\\u{1F3F4}[\\u{E0061}-\\u{E007A}]{2}[\\u{E0030}-\\u{E0039}\\u{E0061}-\\u{E007A}]{1,3}\\u{E007F}|(?:\\p{Emoji}\\uFE0F\\u20E3?|\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}?|(?![\\p{Emoji_Modifier_Base}\\u{1F1E6}-\\u{1F1FF}])\\p{Emoji_Presentation})(?:\\u200D(?:\\p{Emoji}\\uFE0F\\u20E3?|\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}?|(?![\\p{Emoji_Modifier_Base}\\u{1F1E6}-\\u{1F1FF}])\\p{Emoji_Presentation}))*)+$", "u");
var HEXADECIMAL_REGEX = /^(?:0[hHxX])?[\da-fA-F]+$/u;
// @__NO_SIDE_EFFECTS__
function check(requirement, message$1) {
  return {
    kind: "validation",
    type: "check",
    reference: check,
    async: false,
    expects: null,
    requirement,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function gtValue(requirement, message$1) {
  return {
    kind: "validation",
    type: "gt_value",
    reference: gtValue,
    async: false,
    expects: `>${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
    requirement,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !(dataset.value > this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function hexadecimal(message$1) {
  return {
    kind: "validation",
    type: "hexadecimal",
    reference: hexadecimal,
    async: false,
    expects: null,
    requirement: HEXADECIMAL_REGEX,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "hexadecimal", dataset, config$1);
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function integer(message$1) {
  return {
    kind: "validation",
    type: "integer",
    reference: integer,
    async: false,
    expects: null,
    requirement: Number.isInteger,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "integer", dataset, config$1);
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function maxValue(requirement, message$1) {
  return {
    kind: "validation",
    type: "max_value",
    reference: maxValue,
    async: false,
    expects: `<=${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
    requirement,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !(dataset.value <= this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function minValue(requirement, message$1) {
  return {
    kind: "validation",
    type: "min_value",
    reference: minValue,
    async: false,
    expects: `>=${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
    requirement,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !(dataset.value >= this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function nonEmpty(message$1) {
  return {
    kind: "validation",
    type: "non_empty",
    reference: nonEmpty,
    async: false,
    expects: "!0",
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && dataset.value.length === 0) _addIssue(this, "length", dataset, config$1, { received: "0" });
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function regex(requirement, message$1) {
  return {
    kind: "validation",
    type: "regex",
    reference: regex,
    async: false,
    expects: `${requirement}`,
    requirement,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "format", dataset, config$1);
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function startsWith(requirement, message$1) {
  return {
    kind: "validation",
    type: "starts_with",
    reference: startsWith,
    async: false,
    expects: `"${requirement}"`,
    requirement,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !dataset.value.startsWith(this.requirement)) _addIssue(this, "start", dataset, config$1, { received: `"${dataset.value.slice(0, this.requirement.length)}"` });
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function url(message$1) {
  return {
    kind: "validation",
    type: "url",
    reference: url,
    async: false,
    expects: null,
    requirement(input) {
      try {
        if (URL.canParse) return URL.canParse(input);
        new URL(input);
        return true;
      } catch {
        return false;
      }
    },
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "URL", dataset, config$1);
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function getFallback(schema, dataset, config$1) {
  return typeof schema.fallback === "function" ? schema.fallback(dataset, config$1) : schema.fallback;
}
// @__NO_SIDE_EFFECTS__
function getDefault(schema, dataset, config$1) {
  return typeof schema.default === "function" ? schema.default(dataset, config$1) : schema.default;
}
// @__NO_SIDE_EFFECTS__
function array(item, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "array",
    reference: array,
    expects: "Array",
    async: false,
    item,
    message: message$1,
    "~run"(dataset, config$1) {
      const input = dataset.value;
      if (Array.isArray(input)) {
        dataset.typed = true;
        dataset.value = [];
        for (let key = 0; key < input.length; key++) {
          const value$1 = input[key];
          const itemDataset = this.item["~run"]({ value: value$1 }, config$1);
          if (itemDataset.issues) {
            const pathItem = {
              type: "array",
              origin: "value",
              input,
              key,
              value: value$1
            };
            for (const issue of itemDataset.issues) {
              if (issue.path) issue.path.unshift(pathItem);
              else issue.path = [pathItem];
              dataset.issues?.push(issue);
            }
            if (!dataset.issues) dataset.issues = itemDataset.issues;
            if (config$1.abortEarly) {
              dataset.typed = false;
              break;
            }
          }
          if (!itemDataset.typed) dataset.typed = false;
          dataset.value.push(itemDataset.value);
        }
      } else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function boolean(message$1) {
  return _standardSchema({
    kind: "schema",
    type: "boolean",
    reference: boolean,
    expects: "boolean",
    async: false,
    message: message$1,
    "~run"(dataset, config$1) {
      if (typeof dataset.value === "boolean") dataset.typed = true;
      else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function custom(check$1, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "custom",
    reference: custom,
    expects: "unknown",
    async: false,
    check: check$1,
    message: message$1,
    "~run"(dataset, config$1) {
      if (this.check(dataset.value)) dataset.typed = true;
      else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function lazy(getter) {
  return _standardSchema({
    kind: "schema",
    type: "lazy",
    reference: lazy,
    expects: "unknown",
    async: false,
    getter,
    "~run"(dataset, config$1) {
      return this.getter(dataset.value)["~run"](dataset, config$1);
    }
  });
}
// @__NO_SIDE_EFFECTS__
function literal(literal_, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "literal",
    reference: literal,
    expects: /* @__PURE__ */ _stringify(literal_),
    async: false,
    literal: literal_,
    message: message$1,
    "~run"(dataset, config$1) {
      if (/* @__PURE__ */ _isSameValueZero(dataset.value, this.literal)) dataset.typed = true;
      else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function looseObject(entries$1, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "loose_object",
    reference: looseObject,
    expects: "Object",
    async: false,
    entries: entries$1,
    message: message$1,
    "~run"(dataset, config$1) {
      const input = dataset.value;
      if (input && typeof input === "object") {
        dataset.typed = true;
        dataset.value = {};
        for (const key in this.entries) {
          const valueSchema = this.entries[key];
          const isKeyPresent = key in input;
          if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
            const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
            const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
            if (valueDataset.issues) {
              const pathItem = {
                type: "object",
                origin: "value",
                input,
                key,
                value: value$1
              };
              for (const issue of valueDataset.issues) {
                if (issue.path) issue.path.unshift(pathItem);
                else issue.path = [pathItem];
                dataset.issues?.push(issue);
              }
              if (!dataset.issues) dataset.issues = valueDataset.issues;
              if (config$1.abortEarly) {
                dataset.typed = false;
                break;
              }
            }
            if (!valueDataset.typed) dataset.typed = false;
            dataset.value[key] = valueDataset.value;
          } else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
          else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
            _addIssue(this, "key", dataset, config$1, {
              input: void 0,
              expected: `"${key}"`,
              path: [{
                type: "object",
                origin: "key",
                input,
                key,
                value: input[key]
              }]
            });
            if (config$1.abortEarly) break;
          }
        }
        if (!dataset.issues || !config$1.abortEarly) {
          for (const key in input) if (/* @__PURE__ */ _isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)) dataset.value[key] = input[key];
        }
      } else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function nullable(wrapped, default_) {
  return _standardSchema({
    kind: "schema",
    type: "nullable",
    reference: nullable,
    expects: `(${wrapped.expects} | null)`,
    async: false,
    wrapped,
    default: default_,
    "~run"(dataset, config$1) {
      if (dataset.value === null) {
        if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
        if (dataset.value === null) {
          dataset.typed = true;
          return dataset;
        }
      }
      return this.wrapped["~run"](dataset, config$1);
    }
  });
}
// @__NO_SIDE_EFFECTS__
function nullish(wrapped, default_) {
  return _standardSchema({
    kind: "schema",
    type: "nullish",
    reference: nullish,
    expects: `(${wrapped.expects} | null | undefined)`,
    async: false,
    wrapped,
    default: default_,
    "~run"(dataset, config$1) {
      if (dataset.value === null || dataset.value === void 0) {
        if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
        if (dataset.value === null || dataset.value === void 0) {
          dataset.typed = true;
          return dataset;
        }
      }
      return this.wrapped["~run"](dataset, config$1);
    }
  });
}
// @__NO_SIDE_EFFECTS__
function number(message$1) {
  return _standardSchema({
    kind: "schema",
    type: "number",
    reference: number,
    expects: "number",
    async: false,
    message: message$1,
    "~run"(dataset, config$1) {
      if (typeof dataset.value === "number" && !isNaN(dataset.value)) dataset.typed = true;
      else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function optional(wrapped, default_) {
  return _standardSchema({
    kind: "schema",
    type: "optional",
    reference: optional,
    expects: `(${wrapped.expects} | undefined)`,
    async: false,
    wrapped,
    default: default_,
    "~run"(dataset, config$1) {
      if (dataset.value === void 0) {
        if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
        if (dataset.value === void 0) {
          dataset.typed = true;
          return dataset;
        }
      }
      return this.wrapped["~run"](dataset, config$1);
    }
  });
}
// @__NO_SIDE_EFFECTS__
function picklist(options, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "picklist",
    reference: picklist,
    expects: /* @__PURE__ */ _joinExpects(options.map(_stringify), "|"),
    async: false,
    options,
    message: message$1,
    "~run"(dataset, config$1) {
      if (this.options.includes(dataset.value)) dataset.typed = true;
      else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function record(key, value$1, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "record",
    reference: record,
    expects: "Object",
    async: false,
    key,
    value: value$1,
    message: message$1,
    "~run"(dataset, config$1) {
      const input = dataset.value;
      if (input && typeof input === "object") {
        dataset.typed = true;
        dataset.value = {};
        for (const entryKey in input) if (/* @__PURE__ */ _isValidObjectKey(input, entryKey)) {
          const entryValue = input[entryKey];
          const keyDataset = this.key["~run"]({ value: entryKey }, config$1);
          if (keyDataset.issues) {
            const pathItem = {
              type: "object",
              origin: "key",
              input,
              key: entryKey,
              value: entryValue
            };
            for (const issue of keyDataset.issues) {
              issue.path = [pathItem];
              dataset.issues?.push(issue);
            }
            if (!dataset.issues) dataset.issues = keyDataset.issues;
            if (config$1.abortEarly) {
              dataset.typed = false;
              break;
            }
          }
          const valueDataset = this.value["~run"]({ value: entryValue }, config$1);
          if (valueDataset.issues) {
            const pathItem = {
              type: "object",
              origin: "value",
              input,
              key: entryKey,
              value: entryValue
            };
            for (const issue of valueDataset.issues) {
              if (issue.path) issue.path.unshift(pathItem);
              else issue.path = [pathItem];
              dataset.issues?.push(issue);
            }
            if (!dataset.issues) dataset.issues = valueDataset.issues;
            if (config$1.abortEarly) {
              dataset.typed = false;
              break;
            }
          }
          if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
          if (keyDataset.typed) dataset.value[keyDataset.value] = valueDataset.value;
        }
      } else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function strictObject(entries$1, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "strict_object",
    reference: strictObject,
    expects: "Object",
    async: false,
    entries: entries$1,
    message: message$1,
    "~run"(dataset, config$1) {
      const input = dataset.value;
      if (input && typeof input === "object") {
        dataset.typed = true;
        dataset.value = {};
        for (const key in this.entries) {
          const valueSchema = this.entries[key];
          const isKeyPresent = key in input;
          if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
            const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
            const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
            if (valueDataset.issues) {
              const pathItem = {
                type: "object",
                origin: "value",
                input,
                key,
                value: value$1
              };
              for (const issue of valueDataset.issues) {
                if (issue.path) issue.path.unshift(pathItem);
                else issue.path = [pathItem];
                dataset.issues?.push(issue);
              }
              if (!dataset.issues) dataset.issues = valueDataset.issues;
              if (config$1.abortEarly) {
                dataset.typed = false;
                break;
              }
            }
            if (!valueDataset.typed) dataset.typed = false;
            dataset.value[key] = valueDataset.value;
          } else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
          else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
            _addIssue(this, "key", dataset, config$1, {
              input: void 0,
              expected: `"${key}"`,
              path: [{
                type: "object",
                origin: "key",
                input,
                key,
                value: input[key]
              }]
            });
            if (config$1.abortEarly) break;
          }
        }
        if (!dataset.issues || !config$1.abortEarly) {
          for (const key in input) if (!Object.prototype.hasOwnProperty.call(this.entries, key)) {
            _addIssue(this, "key", dataset, config$1, {
              input: key,
              expected: "never",
              path: [{
                type: "object",
                origin: "key",
                input,
                key,
                value: input[key]
              }]
            });
            break;
          }
        }
      } else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function string(message$1) {
  return _standardSchema({
    kind: "schema",
    type: "string",
    reference: string,
    expects: "string",
    async: false,
    message: message$1,
    "~run"(dataset, config$1) {
      if (typeof dataset.value === "string") dataset.typed = true;
      else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function _subIssues(datasets) {
  let issues;
  if (datasets) for (const dataset of datasets) if (issues) for (const issue of dataset.issues) issues.push(issue);
  else issues = dataset.issues;
  return issues;
}
// @__NO_SIDE_EFFECTS__
function union(options, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "union",
    reference: union,
    expects: /* @__PURE__ */ _joinExpects(options.map((option) => option.expects), "|"),
    async: false,
    options,
    message: message$1,
    "~run"(dataset, config$1) {
      let validDataset;
      let typedDatasets;
      let untypedDatasets;
      for (const schema of this.options) {
        const optionDataset = schema["~run"]({ value: dataset.value }, config$1);
        if (optionDataset.typed) if (optionDataset.issues) if (typedDatasets) typedDatasets.push(optionDataset);
        else typedDatasets = [optionDataset];
        else {
          validDataset = optionDataset;
          break;
        }
        else if (untypedDatasets) untypedDatasets.push(optionDataset);
        else untypedDatasets = [optionDataset];
      }
      if (validDataset) return validDataset;
      if (typedDatasets) {
        if (typedDatasets.length === 1) return typedDatasets[0];
        _addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(typedDatasets) });
        dataset.typed = true;
      } else if (untypedDatasets?.length === 1) return untypedDatasets[0];
      else _addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(untypedDatasets) });
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function unknown() {
  return _standardSchema({
    kind: "schema",
    type: "unknown",
    reference: unknown,
    expects: "unknown",
    async: false,
    "~run"(dataset) {
      dataset.typed = true;
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function pipe(...pipe$1) {
  return _standardSchema({
    ...pipe$1[0],
    pipe: pipe$1,
    "~run"(dataset, config$1) {
      for (const item of pipe$1) if (item.kind !== "metadata") {
        if (dataset.issues && (item.kind === "schema" || item.kind === "transformation")) {
          dataset.typed = false;
          break;
        }
        if (!dataset.issues || !config$1.abortEarly && !config$1.abortPipeEarly) dataset = item["~run"](dataset, config$1);
      }
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function safeParse(schema, input, config$1) {
  const dataset = schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
  return {
    typed: dataset.typed,
    success: !dataset.issues,
    output: dataset.value,
    issues: dataset.issues
  };
}
var plainObject = /* @__PURE__ */ custom(isObject, "an object");
function objectWith(entries) {
  return /* @__PURE__ */ pipe(plainObject, /* @__PURE__ */ looseObject(entries));
}
function recordOf(value) {
  return /* @__PURE__ */ pipe(
    plainObject,
    /* @__PURE__ */ record(/* @__PURE__ */ string(), value)
  );
}
function optionalKeys(names, schema) {
  const optional2 = /* @__PURE__ */ optional(schema);
  return Object.fromEntries(
    names.trim().split(/\s+/).map((name) => [name, optional2])
  );
}
var EXPECTED_IN_WORDS = {
  string: "text",
  number: "a number",
  boolean: "true or false",
  Array: "a list"
};
function describeIssue(issue) {
  const key = /* @__PURE__ */ getDotPath(issue) ?? "the whole file";
  if (issue.input === void 0) return `${excerpt(key)} is missing`;
  const found = Array.isArray(issue.input) ? "a list" : isObject(issue.input) ? "an object" : JSON.stringify(issue.input);
  const expected = issue.message.startsWith("Invalid") ? issue.expected ?? "something else" : issue.message;
  const inWords = EXPECTED_IN_WORDS[expected] ?? expected.replace(/^\((.*)\)$/, "$1").replaceAll(" | ", " or ");
  return `${excerpt(key)} is ${excerpt(found)}, but must be ${inWords}`;
}
function conform(schema, value) {
  const result = /* @__PURE__ */ safeParse(schema, value, { abortEarly: true });
  if (result.success) return { ok: true, value: result.output };
  return { ok: false, code: "invalid-value", detail: `has an invalid value: ${describeIssue(result.issues[0])}` };
}
var anyObject = objectWith({});
var pathEndingIn = (ending, expected) => /* @__PURE__ */ pipe(/* @__PURE__ */ string(), /* @__PURE__ */ startsWith("./", "a path that starts with ./"), /* @__PURE__ */ regex(ending, expected));
var relativePath = pathEndingIn(/^/, "a path");
var jsonPath = pathEndingIn(/\.json$/, "the path of a .json file");
function oneOrMany(item) {
  return /* @__PURE__ */ lazy((value) => Array.isArray(value) ? /* @__PURE__ */ array(item) : item);
}
function objectOr(ifObject, otherwise) {
  return /* @__PURE__ */ lazy((value) => isObject(value) ? ifObject : otherwise);
}
var mappedCommand = /* @__PURE__ */ pipe(
  objectWith({
    source: /* @__PURE__ */ optional(relativePath),
    content: /* @__PURE__ */ optional(/* @__PURE__ */ string()),
    description: /* @__PURE__ */ optional(/* @__PURE__ */ string())
  }),
  /* @__PURE__ */ check(({ source, content }) => Boolean(source) !== Boolean(content), "given either a source or content")
);
var mcpServer = /* @__PURE__ */ lazy(
  (server) => isObject(server) && (server.type ?? "stdio") !== "stdio" ? objectWith({ url: /* @__PURE__ */ string() }) : objectWith({ command: /* @__PURE__ */ string() })
);
var mcpFile = /* @__PURE__ */ pipe(
  /* @__PURE__ */ string(),
  /* @__PURE__ */ regex(/^\.\/.*\.json$|^(\.\/|https?:).*\.(mcpb|dxt)$/, "the path of a .json or .mcpb file, starting with ./")
);
var lspServer = objectWith({ command: /* @__PURE__ */ string(), extensionToLanguage: recordOf(/* @__PURE__ */ string()) });
var userOption = /* @__PURE__ */ strictObject(
  {
    type: /* @__PURE__ */ string(),
    title: /* @__PURE__ */ string(),
    description: /* @__PURE__ */ string(),
    ...optionalKeys("required default multiple sensitive min max options", /* @__PURE__ */ unknown())
  },
  "left out"
);
var dependency = objectOr(
  objectWith({ name: /* @__PURE__ */ string(), marketplace: /* @__PURE__ */ optional(/* @__PURE__ */ string()), version: /* @__PURE__ */ optional(/* @__PURE__ */ string()) }),
  /* @__PURE__ */ pipe(/* @__PURE__ */ string(), /* @__PURE__ */ regex(/^[a-z\d][\w.-]*(@[a-z\d][\w.-]*)?(@\^[^@]*)?$/i, "name or name@marketplace"))
);
var declarationKeys = {
  version: /* @__PURE__ */ optional(/* @__PURE__ */ string()),
  defaultEnabled: /* @__PURE__ */ optional(/* @__PURE__ */ boolean()),
  dependencies: /* @__PURE__ */ optional(/* @__PURE__ */ array(dependency)),
  skills: /* @__PURE__ */ optional(oneOrMany(/* @__PURE__ */ union([/* @__PURE__ */ literal("."), relativePath], "a path that starts with ./"))),
  commands: /* @__PURE__ */ optional(objectOr(recordOf(mappedCommand), oneOrMany(relativePath))),
  agents: /* @__PURE__ */ optional(oneOrMany(pathEndingIn(/\.md$/, "the path of a .md file"))),
  hooks: /* @__PURE__ */ optional(oneOrMany(objectOr(anyObject, jsonPath))),
  mcpServers: /* @__PURE__ */ optional(oneOrMany(objectOr(recordOf(mcpServer), mcpFile))),
  lspServers: /* @__PURE__ */ optional(oneOrMany(objectOr(recordOf(lspServer), jsonPath))),
  outputStyles: /* @__PURE__ */ optional(oneOrMany(relativePath)),
  themes: /* @__PURE__ */ optional(oneOrMany(relativePath)),
  workflows: /* @__PURE__ */ optional(oneOrMany(relativePath)),
  monitors: /* @__PURE__ */ optional(/* @__PURE__ */ union([jsonPath, /* @__PURE__ */ array(anyObject)], "a list, or the path of a .json file")),
  channels: /* @__PURE__ */ optional(/* @__PURE__ */ array(objectWith({ server: /* @__PURE__ */ string() }))),
  settings: /* @__PURE__ */ optional(anyObject),
  userConfig: /* @__PURE__ */ optional(
    /* @__PURE__ */ pipe(
      anyObject,
      /* @__PURE__ */ record(/* @__PURE__ */ pipe(/* @__PURE__ */ string(), /* @__PURE__ */ regex(/^[A-Za-z_]\w*$/, "a name of letters, digits and _")), userOption)
    )
  )
};
var pluginName = /* @__PURE__ */ pipe(/* @__PURE__ */ string(), /* @__PURE__ */ regex(/^[^ ]+$/, "a name without spaces"));
var manifestSchema = objectWith({
  name: pluginName,
  ...declarationKeys,
  experimental: /* @__PURE__ */ optional(objectOr(objectWith({ monitors: declarationKeys.monitors }), /* @__PURE__ */ unknown()))
});
function manifestPath(root) {
  return import_node_path4.default.join(root, ".claude-plugin", "plugin.json");
}
function hasManifest(root) {
  return (0, import_chunk_EMXUAEY6.exists)(manifestPath(root));
}
function readManifest(root) {
  const json = readJson(manifestPath(root));
  if (json.ok) return conform(manifestSchema, json.value);
  return json.code === "missing" ? { ok: true, value: void 0 } : json;
}
var catalogueSchema = objectWith({
  name: pluginName,
  owner: objectWith({ name: /* @__PURE__ */ string() }),
  plugins: /* @__PURE__ */ array(/* @__PURE__ */ unknown()),
  ...optionalKeys("description version", /* @__PURE__ */ string()),
  metadata: /* @__PURE__ */ optional(objectWith({ pluginRoot: /* @__PURE__ */ optional(/* @__PURE__ */ string()) })),
  renames: /* @__PURE__ */ optional(/* @__PURE__ */ unknown())
});
var entrySchema = objectWith({
  ...declarationKeys,
  ...optionalKeys("description category displayName license repository", /* @__PURE__ */ string()),
  ...optionalKeys("tags keywords", /* @__PURE__ */ array(/* @__PURE__ */ string())),
  ...optionalKeys("homepage", /* @__PURE__ */ pipe(/* @__PURE__ */ string(), /* @__PURE__ */ url("a URL"))),
  ...optionalKeys("author", objectWith({ name: /* @__PURE__ */ string() })),
  hooks: /* @__PURE__ */ optional(/* @__PURE__ */ lazy((hooks) => isObject(hooks) ? recordOf(/* @__PURE__ */ array(/* @__PURE__ */ unknown())) : declarationKeys.hooks)),
  strict: /* @__PURE__ */ optional(/* @__PURE__ */ boolean()),
  source: /* @__PURE__ */ optional(/* @__PURE__ */ unknown())
});
function readCatalogue(file) {
  const json = readJson(file);
  const read = json.ok ? conform(catalogueSchema, json.value) : json;
  if (!read.ok) return read;
  const named = read.value.plugins.map(asObject).map((entry) => [asString(entry.name) ?? "", entry]);
  const entries = new Map(named.reverse());
  return {
    ok: true,
    value: {
      name: read.value.name,
      entries,
      pluginRoot: read.value.metadata?.pluginRoot,
      renames: asObject(read.value.renames)
    }
  };
}
function openMarketplace(source, location) {
  const sourceFile = source.source === "file" ? asString(source.path) : void 0;
  const catalogueFile = sourceFile ?? ((0, import_chunk_EMXUAEY6.isFile)(location) ? location : import_node_path5.default.join(location, ".claude-plugin", "marketplace.json"));
  const isReadInPlace = source.source === "directory" || source.source === "file";
  return { source, location, isReadInPlace, catalogueFile, catalogue: readCatalogue(catalogueFile) };
}
function checkEntry(entry) {
  return conform(entrySchema, entry);
}
function folderInMarketplace({ location, catalogue }, source) {
  if (typeof source !== "string" || source.split(/[\\/]/).includes("..")) return void 0;
  if (source === "." || source.startsWith("./")) return import_node_path5.default.resolve(location, source);
  const pluginRoot = catalogue.ok ? catalogue.value.pluginRoot : void 0;
  return pluginRoot && !/[\\/]/.test(source) ? import_node_path5.default.resolve(location, pluginRoot, source) : void 0;
}
function isSameSource(a, b) {
  return ["source", "repo", "url", "ref", "path"].every((key) => a[key] === b[key]);
}
function switchedOffByMode(variable) {
  return {
    status: "off",
    code: "skills-disabled",
    message: `${variable} is set, so Claude Code does not load it.`,
    fix: `Unset ${variable} in your shell, and under "env" in your settings.`
  };
}
function blockedByPolicy(key, file) {
  return {
    status: "off",
    code: "blocked-by-policy",
    message: `${key} in ${file} forbids it (by Claude Code's docs; not measured).`,
    fix: "Ask the administrator of this machine."
  };
}
var OVERRIDE_EFFECTS = {
  off: { status: "off", effect: "so it does not load" },
  "user-invocable-only": { status: "manual", effect: "so Claude is not told of it" },
  "name-only": { status: "name-only", effect: "so Claude sees only its name" }
};
function overridden(value, file) {
  const { status, effect } = OVERRIDE_EFFECTS[value];
  return {
    status,
    code: `override-${value}`,
    message: `skillOverrides in ${file} sets it to "${value}", ${effect}.`,
    fix: 'Set it to "on" there, or remove its line.'
  };
}
function waitingForPaths(paths) {
  return {
    status: "conditional",
    code: "paths",
    message: `It loads only after Claude reads a file that matches ${nameSome(paths, 5)}.`,
    fix: "To have it in every session, remove paths from its frontmatter."
  };
}
var MODEL_INVOCATION_DISABLED = {
  status: "manual",
  code: "model-invocation-disabled",
  message: "It has disable-model-invocation, so Claude is not told of it. It runs only when you type it.",
  fix: "Type it as a command, or remove that line from its frontmatter."
};
var NO_DESCRIPTION = {
  status: "manual",
  code: "no-description",
  message: "Claude Code finds no description in it, and does not list a plugin skill that has none.",
  fix: "Type it as a command, and ask its author to add a description."
};
function skillToolDenied({ rule, file }) {
  return {
    status: "manual",
    code: "skill-tool-denied",
    message: `permissions.deny in ${file} has "${rule}", so Claude is told of no skills at all.`,
    fix: "Remove that rule."
  };
}
function callsDenied({ rule, file }) {
  return {
    status: "listed",
    code: "calls-denied",
    message: `Claude sees it, but permissions.deny in ${file} has "${rule}", so each call is refused.`,
    fix: "Remove that rule."
  };
}
var NOT_USER_INVOCABLE = {
  status: "listed",
  code: "not-user-invocable",
  message: "Its user-invocable is not true, so only Claude can run it.",
  fix: "To type it as a command, remove that line from its frontmatter."
};
var NAME_HAS_SPACE = {
  status: "listed",
  code: "name-has-space",
  message: "Its name has a space, so it cannot be typed as a command.",
  fix: "Rename it without the space."
};
function unreachable(hidden, untypable) {
  const notListed = hidden.code === MODEL_INVOCATION_DISABLED.code ? "It has disable-model-invocation, so Claude is not told of it." : hidden.message;
  const notTyped = untypable.code === NOT_USER_INVOCABLE.code ? "Its user-invocable is not true, so you cannot type it." : untypable.message;
  return {
    status: "off",
    code: "unreachable",
    message: `Nobody can run it. ${notListed} ${notTyped}`,
    fix: untypable.fix
  };
}
function shadowedBy(winner) {
  return {
    status: "shadowed",
    code: "shadowed",
    message: `The ${winner.source} ${winner.kind} at ${winner.path} has the same name and comes first.`,
    fix: "Rename or remove one of the two."
  };
}
function commandRunsAnother(winner) {
  return {
    status: "listed",
    code: "command-shadowed",
    message: `Claude is shown this description, but the name belongs to the ${winner.source} ${winner.kind} at ${winner.path}.`,
    fix: "Rename or remove one of the two."
  };
}
function sameFileAs(first) {
  return {
    status: "shadowed",
    code: "same-file",
    message: `The same file already loads as ${first.id}, from ${first.path}, and a file loads only once.`,
    fix: "Use that name, or remove the link that you do not need."
  };
}
function largerBudget({ wholeWindow }, wanted) {
  if (wholeWindow === void 0) return `raise SLASH_COMMAND_TOOL_CHAR_BUDGET to ${wanted}`;
  const fraction = Math.floor(wanted / wholeWindow * 1e3 + 1) / 1e3;
  return fraction > 1 ? "use a model with a larger window" : `set "skillListingBudgetFraction": ${fraction} in your settings`;
}
function overBudget(budget, wanted) {
  return {
    status: "name-only",
    code: "over-budget",
    message: "The listing is over its budget, so Claude sees only the name and has little reason to pick it.",
    fix: `Switch off skills or plugins that you do not use, or ${largerBudget(budget, wanted)}. The most used skills keep their descriptions first.`
  };
}
var BLOCKING_EVENTS = ["PreToolUse", "PermissionRequest"];
var HOOK_NEEDS = {
  command: ["command"],
  prompt: ["prompt"],
  agent: ["prompt"],
  http: ["url"],
  mcp_tool: ["server", "tool"]
};
var hookSchema = /* @__PURE__ */ pipe(
  objectWith({
    type: /* @__PURE__ */ picklist(Object.keys(HOOK_NEEDS)),
    timeout: /* @__PURE__ */ optional(/* @__PURE__ */ pipe(/* @__PURE__ */ number(), /* @__PURE__ */ gtValue(0, "above 0")))
  }),
  /* @__PURE__ */ check(
    (fields) => (HOOK_NEEDS[fields.type] ?? []).every((key) => typeof fields[key] === "string"),
    "a hook with its command, prompt, url or tool"
  )
);
var groupOf = (hook) => objectWith({ matcher: /* @__PURE__ */ optional(/* @__PURE__ */ string()), hooks: /* @__PURE__ */ array(hook) });
var groupSchema = groupOf(/* @__PURE__ */ unknown());
var hookGroupsSchema = /* @__PURE__ */ nullish(/* @__PURE__ */ array(groupOf(hookSchema)));
function whatItRuns({ command, args, url: url2, prompt, tool }) {
  return [command ?? url2 ?? prompt ?? tool, ...asArray(args)].filter((part) => typeof part === "string").join(" ");
}
function hasBlockingHooks(events) {
  return isObject(events) && BLOCKING_EVENTS.some((event) => asArray(events[event]).length > 0);
}
function readEvent(event, groups, { hooks, faults }) {
  const refuse = (cause) => {
    const detail = `has a ${event} hook that never runs: ${cause.replace(/^has an invalid value: /, "").replace("the whole file", "it")}`;
    faults.push({ kind: "malformed", key: event, detail, dropsPlugin: BLOCKING_EVENTS.includes(event) });
  };
  if (groups !== null && !Array.isArray(groups)) refuse("an event takes a list");
  for (const candidate of Array.isArray(groups) ? groups : []) {
    const group = conform(groupSchema, candidate);
    if (!group.ok) refuse(group.detail.replace(/hooks is missing$/, 'it is not inside a "hooks" list'));
    for (const item of group.ok ? group.value.hooks : []) {
      const hook = conform(hookSchema, item);
      const matcher = group.ok && group.value.matcher || null;
      if (!hook.ok) refuse(hook.detail);
      else
        hooks.push({
          event,
          matcher,
          type: hook.value.type,
          runs: whatItRuns(hook.value),
          usesShell: !hook.value.args
        });
    }
  }
}
function readEventMap(events) {
  const config = { hooks: [], faults: [] };
  for (const [key, groups] of Object.entries(events)) {
    if (HOOK_EVENTS.includes(key)) readEvent(key, groups, config);
    else if (key === "hooks") {
      const detail = 'has a second "hooks" key around its events, so none of them run';
      config.faults.push({ kind: "malformed", key, detail, dropsPlugin: hasBlockingHooks(groups) });
    } else {
      const detail = `hooks "${excerpt(key)}", which is no event of Claude Code, so that hook never runs`;
      config.faults.push({ kind: "unknown-event", key, detail, dropsPlugin: false });
    }
  }
  return config;
}
function readHooksFile(content) {
  const only = (fault) => ({ hooks: [], faults: [fault] });
  const malformed = (cause, dropsPlugin, key) => only({ kind: "malformed", key, detail: `has ${cause}, so none of its hooks run`, dropsPlugin });
  if (!isObject(content)) return malformed("no object at its top", false);
  const { hooks: events, modules, description = "" } = content;
  const isBare = events === void 0 && modules === void 0 && Object.values(content).some(Array.isArray);
  if (isBare || hasBlockingHooks(content)) {
    const detail = 'has no "hooks" key around its events, so none of them run';
    return only({ kind: "not-wrapped", detail, dropsPlugin: hasBlockingHooks(content) });
  }
  if (events !== void 0 && events !== null && !isObject(events))
    return malformed('a "hooks" that is not a map from event to hooks', true, "hooks");
  if (typeof description !== "string") return malformed("a description that is not text", false, "description");
  const config = readEventMap(events ?? {});
  for (const runs of asArray(modules).flatMap((module2) => asString(module2) ?? []))
    config.hooks.push({ event: "SessionStart", matcher: null, type: "module", runs, usesShell: false });
  return config;
}
var strings = /* @__PURE__ */ array(/* @__PURE__ */ string());
var list = /* @__PURE__ */ array(/* @__PURE__ */ unknown());
var anyObject2 = objectWith({});
var positiveInteger = /* @__PURE__ */ pipe(/* @__PURE__ */ number(), /* @__PURE__ */ integer("a whole number"), /* @__PURE__ */ minValue(1, "at least 1"));
var oneOf = (...options) => /* @__PURE__ */ optional(/* @__PURE__ */ picklist(options));
var commandSetting = objectWith({ type: /* @__PURE__ */ literal("command"), command: /* @__PURE__ */ string(), padding: /* @__PURE__ */ optional(/* @__PURE__ */ number()) });
var blockingHooks = /* @__PURE__ */ lazy(
  (value) => typeof value === "object" && value !== null && (!Array.isArray(value) || value.some((item) => item?.hooks)) ? objectWith({ PreToolUse: hookGroupsSchema, PermissionRequest: hookGroupsSchema }) : /* @__PURE__ */ unknown()
);
var sandbox = objectWith({
  ...optionalKeys(
    `enabled failIfUnavailable autoAllowBashIfSandboxed allowUnsandboxedCommands enableWeakerNestedSandbox
     enableWeakerNetworkIsolation allowAppleEvents`,
    /* @__PURE__ */ boolean()
  ),
  excludedCommands: /* @__PURE__ */ optional(strings),
  ignoreViolations: /* @__PURE__ */ optional(recordOf(strings)),
  ripgrep: /* @__PURE__ */ optional(objectWith({ command: /* @__PURE__ */ string() })),
  credentials: /* @__PURE__ */ optional(anyObject2),
  filesystem: /* @__PURE__ */ optional(
    objectWith({
      ...optionalKeys("allowWrite denyWrite denyRead allowRead", strings),
      ...optionalKeys("allowManagedReadPathsOnly disabled", /* @__PURE__ */ boolean())
    })
  ),
  network: /* @__PURE__ */ optional(
    objectWith({
      ...optionalKeys("allowUnixSockets allowMachLookup allowedDomains deniedDomains", strings),
      ...optionalKeys("allowAllUnixSockets allowLocalBinding strictAllowlist allowManagedDomainsOnly", /* @__PURE__ */ boolean()),
      ...optionalKeys("httpProxyPort socksProxyPort", /* @__PURE__ */ number())
    })
  )
});
var bystanders = {
  ...optionalKeys(
    `$schema advisorModel agent apiKeyHelper autoMemoryDirectory awsAuthRefresh awsCredentialExport claudeMd
     gcpAuthRefresh language minimumVersion otelHeadersHelper outputStyle plansDirectory pluginTrustMessage
     processWrapper prUrlTemplate requiredMaximumVersion requiredMinimumVersion`,
    /* @__PURE__ */ string()
  ),
  ...optionalKeys(
    `agentPushNotifEnabled allowAllClaudeAiMcps alwaysThinkingEnabled autoCompactEnabled autoMemoryEnabled
     autoScrollEnabled awaySummaryEnabled axScreenReader disableAllHooks emojiCompletionEnabled fastMode
     includeCoAuthoredBy includeGitInstructions inputNeededNotifEnabled prefersReducedMotion promptSuggestionEnabled
     respectGitignore respondToBashCommands showClearContextOnPlanAccept showThinkingSummaries showTurnDuration
     spinnerTipsEnabled switchModelsOnFlag syntaxHighlightingDisabled terminalProgressBarEnabled
     terminalTitleFromRename verbose voiceEnabled wheelScrollAccelerationEnabled workflowKeywordTriggerEnabled
     wslInheritsWindowsSettings`,
    /* @__PURE__ */ boolean()
  ),
  ...optionalKeys(
    `allowManagedHooksOnly allowManagedMcpServersOnly allowManagedPermissionRulesOnly channelsEnabled disableAgentView
     disableArtifact disableClaudeAiConnectors disableCommandPluginSources disableRemoteControl disableSideloadFlags
     disableSkillShellExecution enableAllProjectMcpServers enableArtifact enforceAvailableModels
     fastModePerSessionOptIn fileCheckpointingEnabled isolatePeerMachines remoteControlAtStartup
     skipAutoPermissionPrompt skipDangerousModePermissionPrompt skipWebFetchPreflight syncClaudeAiSkills
     useAutoModeDuringPlan`,
    /* @__PURE__ */ nullable(/* @__PURE__ */ boolean())
  ),
  ...optionalKeys(
    "availableModels companyAnnouncements fallbackModel httpHookAllowedEnvVars pluginSuggestionMarketplaces",
    strings
  ),
  ...optionalKeys(
    "allowedHttpHookUrls disabledMcpjsonServers enabledMcpjsonServers forceLoginOrgUUID",
    /* @__PURE__ */ union([/* @__PURE__ */ string(), strings], "text or a list of text")
  ),
  ...optionalKeys("allowedChannelPlugins sshConfigs", /* @__PURE__ */ array(anyObject2)),
  ...optionalKeys("statusLine fileSuggestion", commandSetting),
  attribution: /* @__PURE__ */ optional(
    /* @__PURE__ */ union(
      [/* @__PURE__ */ boolean(), objectWith(optionalKeys("commit pr", /* @__PURE__ */ string()))],
      "true, false, or an object whose commit and pr are text"
    )
  ),
  autoMode: /* @__PURE__ */ optional(objectWith({ allow: /* @__PURE__ */ optional(strings), classifyAllShell: /* @__PURE__ */ optional(/* @__PURE__ */ boolean()) })),
  autoUpdatesChannel: oneOf("stable", "latest", "rc"),
  cleanupPeriodDays: /* @__PURE__ */ optional(positiveInteger),
  defaultShell: oneOf("bash", "powershell"),
  disableAutoMode: /* @__PURE__ */ nullish(/* @__PURE__ */ literal("disable")),
  feedbackSurveyRate: /* @__PURE__ */ optional(/* @__PURE__ */ pipe(/* @__PURE__ */ number(), /* @__PURE__ */ minValue(0), /* @__PURE__ */ maxValue(1))),
  hooks: /* @__PURE__ */ optional(blockingHooks),
  modelOverrides: /* @__PURE__ */ optional(recordOf(/* @__PURE__ */ string())),
  parentSettingsBehavior: oneOf("first-wins", "merge"),
  pluginConfigs: /* @__PURE__ */ optional(recordOf(anyObject2)),
  PreToolUse: /* @__PURE__ */ optional(/* @__PURE__ */ custom((value) => !Array.isArray(value) || value.length === 0, 'inside "hooks"')),
  sandbox: /* @__PURE__ */ optional(sandbox),
  spinnerVerbs: /* @__PURE__ */ optional(objectWith({ mode: /* @__PURE__ */ picklist(["append", "replace"]), verbs: strings })),
  tui: oneOf("default", "fullscreen"),
  voice: /* @__PURE__ */ optional(objectWith({ enabled: /* @__PURE__ */ optional(/* @__PURE__ */ boolean()) })),
  workflowSizeGuideline: oneOf("unrestricted", "small", "medium", "large"),
  worktree: /* @__PURE__ */ optional(
    objectWith({ ...optionalKeys("symlinkDirectories sparsePaths", strings), baseRef: oneOf("fresh", "head") })
  )
};
var MARKETPLACE_KINDS = [
  "github",
  "git",
  "url",
  "npm",
  "file",
  "directory",
  "settings",
  "hostPattern",
  "pathPattern",
  "skills-dir"
];
var declaredMarketplaces = /* @__PURE__ */ pipe(
  /* @__PURE__ */ unknown(),
  /* @__PURE__ */ check(
    (declared) => Object.values(declared ?? {}).every((item) => {
      const kind = item?.source?.source;
      return typeof kind !== "string" || MARKETPLACE_KINDS.includes(kind);
    }),
    "marketplaces whose source is github, git, url, npm, file or directory"
  )
);
var skillKeys = {
  model: /* @__PURE__ */ optional(/* @__PURE__ */ string()),
  env: /* @__PURE__ */ optional(anyObject2),
  skillOverrides: /* @__PURE__ */ optional(recordOf(/* @__PURE__ */ picklist(["on", "name-only", "user-invocable-only", "off"]))),
  skillListingMaxDescChars: /* @__PURE__ */ optional(positiveInteger),
  skillListingBudgetFraction: /* @__PURE__ */ optional(/* @__PURE__ */ pipe(/* @__PURE__ */ number(), /* @__PURE__ */ gtValue(0, "above 0"), /* @__PURE__ */ maxValue(1, "at most 1"))),
  disableBundledSkills: /* @__PURE__ */ nullish(/* @__PURE__ */ boolean()),
  disableWorkflows: /* @__PURE__ */ nullish(/* @__PURE__ */ boolean()),
  enableWorkflows: /* @__PURE__ */ nullish(/* @__PURE__ */ boolean()),
  enabledPlugins: /* @__PURE__ */ optional(recordOf(/* @__PURE__ */ union([/* @__PURE__ */ boolean(), strings], "true or false"))),
  extraKnownMarketplaces: /* @__PURE__ */ optional(declaredMarketplaces),
  strictKnownMarketplaces: /* @__PURE__ */ nullish(/* @__PURE__ */ array(anyObject2)),
  blockedMarketplaces: /* @__PURE__ */ nullish(/* @__PURE__ */ array(anyObject2)),
  strictPluginOnlyCustomization: /* @__PURE__ */ optional(/* @__PURE__ */ unknown()),
  claudeMdExcludes: /* @__PURE__ */ optional(strings),
  permissions: /* @__PURE__ */ optional(
    objectWith({
      allow: /* @__PURE__ */ optional(list),
      ask: /* @__PURE__ */ optional(list),
      deny: /* @__PURE__ */ optional(list),
      additionalDirectories: /* @__PURE__ */ optional(strings),
      defaultMode: oneOf("default", "manual", "acceptEdits", "plan", "auto", "dontAsk", "bypassPermissions"),
      disableBypassPermissionsMode: oneOf("disable"),
      disableAutoMode: oneOf("disable")
    })
  )
};
var settingsSchema = objectWith({ ...bystanders, ...skillKeys });
function managedFiles(folder) {
  const dropIns = import_node_path6.default.join(folder, "managed-settings.d");
  const names = (0, import_chunk_EMXUAEY6.entriesOf)(dropIns).map(({ name }) => name).filter((name) => /^[^.].*\.json$/.test(name));
  return [import_node_path6.default.join(folder, "managed-settings.json"), ...names.sort().map((name) => import_node_path6.default.join(dropIns, name))];
}
function settingsFiles(locations, addedFolders) {
  const { config, cwd, home, mainCheckout, managed } = locations;
  const shared = (folder) => import_node_path6.default.join(folder, ".claude", "settings.json");
  const local = (folder) => import_node_path6.default.join(folder, ".claude", "settings.local.json");
  const user = import_node_path6.default.join(config, "settings.json");
  const repository = mainCheckout && mainCheckout !== cwd && mainCheckout !== (0, import_chunk_EMXUAEY6.realPath)(home) ? [mainCheckout] : [];
  const filesByScope = [
    ["added", addedFolders.flatMap((folder) => [shared(folder), local(folder)])],
    ["user", [user]],
    ["project", (0, import_chunk_EMXUAEY6.realPath)(shared(cwd)) === (0, import_chunk_EMXUAEY6.realPath)(user) ? [] : [shared(cwd)]],
    ["local", [cwd, ...repository].map(local)],
    ["managed", managedFiles(managed)]
  ];
  return filesByScope.flatMap(([scope, files]) => files.map((file) => ({ scope, file })));
}
function keysThatCount(scope, content) {
  if (scope === "added") return { enabledPlugins: asObject(content).enabledPlugins };
  if (scope !== "managed") return content;
  return Object.fromEntries(
    Object.entries(asObject(content)).filter(([key, value]) => conform(settingsSchema, { [key]: value }).ok)
  );
}
function readSettings(locations, addedFolders, proposed) {
  const settings = { layers: [], voided: [] };
  for (const { scope, file } of settingsFiles(locations, addedFolders)) {
    const json = proposed?.has(file) ? { ok: true, value: proposed.get(file) } : readJson(file, { marks: "utf8-or-utf16", emptyIsObject: true });
    const read = json.ok ? conform(settingsSchema, keysThatCount(scope, json.value)) : json;
    if (read.ok) settings.layers.push({ scope, file, values: read.value });
    else if (read.code !== "missing") {
      const problem = fileProblem("settings-voided", file, read, "Claude Code ignores the whole file.");
      settings.voided.push({ scope, problem, content: json.ok ? asObject(json.value) : void 0 });
    }
  }
  return settings;
}
function setting({ layers }, pick) {
  for (const { scope, file, values } of layers.toReversed()) {
    const value = pick(values);
    if (value !== void 0 && value !== null) return { value, scope, file };
  }
  return void 0;
}
function onlyScopes(settings, ...scopes) {
  return { ...settings, layers: settings.layers.filter(({ scope }) => scopes.includes(scope)) };
}
function pluginOnlyPolicy(settings) {
  const lock = setting(onlyScopes(settings, "managed"), (values) => values.strictPluginOnlyCustomization);
  const locksSkills = lock && (lock.value === true || asArray(lock.value).includes("skills"));
  return locksSkills ? blockedByPolicy("strictPluginOnlyCustomization", lock.file) : void 0;
}
function isPattern(rule) {
  return rule.source === "hostPattern" || rule.source === "pathPattern" || asString(rule.repo)?.endsWith("/*") === true;
}
function marketplacePolicy(settings, source) {
  const managed = onlyScopes(settings, "managed");
  const blocked = setting(managed, (values) => values.blockedMarketplaces);
  if (blocked?.value.some((rule) => !isPattern(rule) && isSameSource({ ...source, ...rule }, source))) {
    return blockedByPolicy("blockedMarketplaces", blocked.file);
  }
  const allowed = setting(managed, (values) => values.strictKnownMarketplaces);
  const isAllowed = !allowed || allowed.value.some((rule) => isPattern(rule) || isSameSource(rule, source));
  return isAllowed ? void 0 : blockedByPolicy("strictKnownMarketplaces", allowed.file);
}
var CLOSED_TO_PROJECTS = [
  "CLAUDE_CODE_SAFE_MODE",
  "CLAUDE_CODE_SIMPLE",
  "CLAUDE_CONFIG_DIR",
  "CLAUDE_CODE_PLUGIN_CACHE_DIR"
];
function sessionEnvironment(shell, userStateEnv, { layers }) {
  const env = { ...shell };
  const overlays = [{ scope: "user", values: { env: userStateEnv } }, ...layers];
  for (const { scope, values } of overlays) {
    const isProject = scope === "project" || scope === "local";
    for (const [name, value] of Object.entries(values.env ?? {})) {
      if (typeof value !== "object" && !(isProject && CLOSED_TO_PROJECTS.includes(name))) env[name] = String(value);
    }
  }
  return env;
}
function readUsage(records) {
  const usage = /* @__PURE__ */ new Map();
  for (const [id, record2] of Object.entries(asObject(records))) {
    const { usageCount, lastUsedAt } = asObject(record2);
    const count2 = typeof usageCount === "object" ? 0 : Number(usageCount);
    const isDate = typeof lastUsedAt === "number" && !Number.isNaN(new Date(lastUsedAt).getTime());
    if (count2 > 0 && isDate) usage.set(id, { count: count2, lastUsedAt });
  }
  return usage;
}
function readUserState({ userStateFile, cwd, mainCheckout }, problems) {
  const read = readJson(userStateFile, { emptyIsObject: true });
  if (!read.ok && read.code !== "missing") {
    const effect = "Claude Code may refuse to start, and upskill cannot tell which skills you use.";
    problems.push(fileProblem("user-state-unreadable", userStateFile, read, effect));
  }
  const state = asObject(read.ok ? read.value : void 0);
  const project = asObject(own(asObject(state.projects), (mainCheckout ?? cwd).replaceAll("\\", "/")));
  return {
    env: asObject(state.env),
    isTrusted: project.hasTrustDialogAccepted === true,
    skillUsage: readUsage(state.skillUsage),
    pluginUsage: readUsage(state.pluginUsage)
  };
}
function readSetup(context, { model, addedFolders = [], proposed } = {}) {
  const atStart = (0, import_chunk_EMXUAEY6.locate)(context, context.env);
  const settings = readSettings(atStart, addedFolders, proposed);
  const problems = [
    ...settings.voided.map(({ problem }) => problem),
    ...settings.layers.flatMap(({ file }) => encodingProblems(file, { readsUtf16: true }))
  ];
  const userState = readUserState(atStart, problems);
  const env = sessionEnvironment(context.env, userState.env, settings);
  return { locations: (0, import_chunk_EMXUAEY6.locate)(context, env), settings, userState, env, model, addedFolders, problems };
}
function isSwitchedOn({ env }, variable) {
  return isTrue(env[variable]);
}
var SIMPLE_MODE = "CLAUDE_CODE_SIMPLE";
function disablingMode(setup) {
  return [SIMPLE_MODE, "CLAUDE_CODE_SAFE_MODE"].find((variable) => isSwitchedOn(setup, variable));
}
var NEVER_SEARCHED = ["node_modules", ".git"];
function leadsToFolder(entry, parent) {
  return entry.isDirectory() || entry.isSymbolicLink() && (0, import_chunk_EMXUAEY6.isFolder)(import_node_path8.default.join(parent, entry.name));
}
function searchFolders(root, limits, visit2, enters = leadsToFolder) {
  if (!(0, import_chunk_EMXUAEY6.exists)(root)) return;
  const queue = [{ folder: root, depth: 0 }];
  const seen = /* @__PURE__ */ new Set([(0, import_chunk_EMXUAEY6.realPath)(root)]);
  for (const { folder, depth } of queue) {
    const entries = (0, import_chunk_EMXUAEY6.entriesOf)(folder);
    if (!visit2(folder, entries) || depth === limits.depth || queue.length >= limits.folders) continue;
    const children = entries.filter((entry) => !NEVER_SEARCHED.includes(entry.name) && enters(entry, folder));
    for (const entry of children.sort((a, b) => compareNames(a.name, b.name)).slice(0, limits.folders - queue.length)) {
      const child = import_node_path8.default.join(folder, entry.name);
      const identity = entry.isSymbolicLink() ? (0, import_chunk_EMXUAEY6.realPath)(child) : child;
      if (!seen.has(identity)) queue.push({ folder: child, depth: depth + 1 });
      seen.add(identity);
    }
  }
}
function isSkillFileName(name) {
  return name.toLowerCase() === "skill.md";
}
function findSkillFiles(root) {
  const files = [];
  searchFolders(root, { depth: 4, folders: 5e3 }, (folder, entries) => {
    const skillFile = entries.find((entry) => isSkillFileName(entry.name));
    if (skillFile) files.push(import_node_path8.default.join(folder, skillFile.name));
    return !skillFile;
  });
  return files;
}
function findMarkdownFiles(root, ending) {
  const files = [];
  searchFolders(root, { depth: 16, folders: 5e3 }, (folder, entries) => {
    const names = entries.filter((entry) => ending.test(entry.name) && !leadsToFolder(entry, folder)).map(({ name }) => name);
    files.push(...names.map((name) => import_node_path8.default.join(folder, name)));
    return true;
  });
  return files.sort(compareNames);
}
var MAX_DEPTH3 = 64;
var UPPER_CASE_EXTENSION = (0, import_chunk_EMXUAEY6.ignored)(
  "wrong-file-name",
  "Claude Code reads a command only if its file ends in a lower-case .md.",
  "Rename the file."
);
var LINK_IN_PLUGIN = (0, import_chunk_EMXUAEY6.ignored)(
  "link-in-plugin",
  "Claude Code does not follow links among a plugin's commands.",
  "Replace the link with a copy."
);
function hiddenBy(skillFile) {
  const message = `${skillFile} makes its folder one command, which hides the other files there.`;
  return (0, import_chunk_EMXUAEY6.ignored)("beside-skill-file", message, "If it is meant as a command, move it out of that folder.");
}
function inPluginOrder(slots) {
  const byPath = slots.toSorted(
    (a, b) => Number(Boolean(a.verdict)) - Number(Boolean(b.verdict)) || compareNames(a.path, b.path)
  );
  return [...groupBy(byPath, (slot) => import_node_path7.default.dirname(slot.path)).values()].flat();
}
function scanCommandsFolder(root, isPlugin, problems) {
  const visited = /* @__PURE__ */ new Set();
  function scan(folder, parts) {
    const identity = (0, import_chunk_EMXUAEY6.realPath)(folder);
    if (visited.has(identity) || parts.length > MAX_DEPTH3) return [];
    visited.add(identity);
    const entries = listOrReport(folder, problems);
    const isMarkdown = (name) => (isPlugin ? name.toLowerCase() : name).endsWith(".md");
    const skillFiles = entries.filter(
      (entry) => isSkillFileName(entry.name) && isMarkdown(entry.name) && !entry.isDirectory()
    );
    const skillFile = skillFiles.map(({ name }) => name).sort()[0];
    return entries.sort((a, b) => Number(a.isSymbolicLink()) - Number(b.isSymbolicLink())).flatMap((entry) => {
      const location = import_node_path7.default.join(folder, entry.name);
      const slot = { name: [...parts, entry.name.replace(/\.md$/, "")].join(":"), path: location };
      const isFolder2 = leadsToFolder(entry, folder);
      if (entry.isSymbolicLink()) {
        const target = (0, import_chunk_EMXUAEY6.inspect)(location);
        if (!target.ok) return [{ ...slot, verdict: unreadable(location, target) }];
        if (isPlugin) return isFolder2 || isMarkdown(entry.name) ? [{ ...slot, verdict: LINK_IN_PLUGIN }] : [];
      }
      if (isFolder2)
        return entry.name === "node_modules" || isPlugin && skillFile ? [] : scan(location, [...parts, entry.name]);
      if (entry.name === skillFile) return [{ name: parts.join(":") || import_node_path7.default.basename(folder), path: location }];
      if (!isMarkdown(entry.name))
        return /\.md$/i.test(entry.name) ? [{ ...slot, verdict: UPPER_CASE_EXTENSION }] : [];
      return [skillFile ? { ...slot, verdict: hiddenBy(import_node_path7.default.join(folder, skillFile)) } : slot];
    });
  }
  const slots = scan(root, []);
  return isPlugin ? inPluginOrder(slots) : slots.sort((a, b) => a.path < b.path ? -1 : 1);
}
var INVISIBLE = String.raw`[\p{Cc}\p{Cf}\p{Cs}\p{Co}\p{Zl}\p{Zp}\p{DI}\p{NChar}\u2800[\p{Cn}&&[\0-\uffff]]]`;
var HAS_INVISIBLE = new RegExp(INVISIBLE, "v");
var ARABIC_LETTER = String.raw`[\p{sc=Arabic}&&\p{L}]`;
var VIRAMA = String.raw`[\u094d\u09cd\u0a4d\u0acd\u0b4d\u0bcd\u0c4d\u0ccd\u0d4d\u0dca]`;
var MEANINGFUL_JOINER = String.raw`(?<=${ARABIC_LETTER}\p{M}{0,3})\u200c(?=${ARABIC_LETTER})|(?<=${VIRAMA})[\u200c\u200d](?=[\p{L}&&[\u0900-\u0dff]])`;
var meaningfulOrInvisible;
function replaceInvisible(text, replace2) {
  if (!HAS_INVISIBLE.test(text)) return text;
  if (!/\u200c|\u200d|\ufe0f|\u{e007f}/u.test(text)) return text.replace(new RegExp(`${INVISIBLE}+`, "gv"), replace2);
  meaningfulOrInvisible ??= new RegExp(String.raw`(\p{RGI_Emoji}|${MEANINGFUL_JOINER})|${INVISIBLE}+`, "gv");
  return text.replace(meaningfulOrInvisible, (match, meaningful) => meaningful ?? replace2(match));
}
function refused(cause) {
  return {
    status: "ignored",
    code: "name-refused",
    message: `Claude Code drops it because ${cause}.`,
    fix: "Rename it."
  };
}
function malformedName(id) {
  if (/[<>]/.test(id)) return refused("its name has < or >");
  if (/[^\S ]|\uFFFC/.test(id) || replaceInvisible(id, () => "") !== id) {
    return refused("its name has an invisible or control character");
  }
  const parts = id.split(":");
  if (parts.includes("")) return refused("a part of its name is empty");
  return id.includes("  ") || parts.some((part) => part !== part.trim()) ? refused("its name has a stray space") : void 0;
}
function reservedName(name) {
  return /^anthropic-skills(:|$)/i.test(name) ? refused("the name anthropic-skills is reserved") : void 0;
}
function reservedFolder(name) {
  return name.toLowerCase() === "synced" ? refused("the folder name synced is reserved for skills from claude.ai") : void 0;
}
var NOT_MEANT_AS_SKILLS = /^(readme|claude|agents|changelog|contributing|licen[cs]es?|notices?|index)([._-][\w-]{2,5})?\.md$/i;
function looseFile(file) {
  const { dir, base, name, ext } = import_node_path10.default.parse(file);
  if (/^\.(skill|zip)$/i.test(ext)) {
    const fix = `Unpack it, so that there is a ${import_node_path10.default.join(dir, name, SKILL_FILE)}.`;
    return [{ name, path: file, verdict: (0, import_chunk_EMXUAEY6.ignored)("archive", "Claude Code does not unpack archives.", fix) }];
  }
  if (ext.toLowerCase() !== ".md" || base.startsWith(".") || NOT_MEANT_AS_SKILLS.test(base)) return [];
  const folder = isSkillFileName(base) ? "<name>" : name;
  const message = "It is a flat file, and Claude Code loads only folders that hold a SKILL.md.";
  return [
    { name, path: file, verdict: (0, import_chunk_EMXUAEY6.ignored)("flat-file", message, `Move it to ${import_node_path10.default.join(dir, folder, SKILL_FILE)}.`) }
  ];
}
function misnamedFile(folder) {
  const names = (0, import_chunk_EMXUAEY6.entriesOf)(folder).map(({ name }) => name);
  const namesake = `${import_node_path10.default.basename(folder)}.md`.toLowerCase();
  return names.find(isSkillFileName) ?? names.find(
    (name) => /^skills?(\.(md|markdown|mdx|txt)){0,2}$/i.test(name.trim()) && (0, import_chunk_EMXUAEY6.isFile)(import_node_path10.default.join(folder, name))
  ) ?? names.find((name) => name.toLowerCase() === namesake);
}
function folderWithoutSkillFile(folder) {
  const name = import_node_path10.default.basename(folder);
  const misnamed = misnamedFile(folder);
  if (misnamed) {
    const message = `Its file is ${misnamed}, and Claude Code reads only SKILL.md.`;
    return [
      {
        name,
        path: import_node_path10.default.join(folder, misnamed),
        verdict: (0, import_chunk_EMXUAEY6.ignored)("wrong-file-name", message, "Rename the file to SKILL.md.")
      }
    ];
  }
  if (name.startsWith(".") || name === "node_modules") return [];
  const skillsFolder = import_node_path10.default.dirname(folder);
  const tooDeep = (0, import_chunk_EMXUAEY6.ignored)(
    "category-folder",
    `It is nested in ${folder}, and Claude Code looks only one folder deep.`,
    `Move or link its folder directly into ${skillsFolder}.`
  );
  return findSkillFiles(folder).map((file) => ({
    name: import_node_path10.default.basename(import_node_path10.default.dirname(file)),
    path: file,
    verdict: tooDeep
  }));
}
function slotsAt(entry, parent, isPlugin) {
  const { name } = entry;
  const location = import_node_path9.default.join(parent, name);
  if (!entry.isDirectory()) {
    const target = (0, import_chunk_EMXUAEY6.inspect)(location);
    if (!target.ok) return [{ name, path: location, verdict: unreadable(location, target) }];
    if (!target.value.isDirectory()) return looseFile(location);
  }
  const file = import_node_path9.default.join(location, SKILL_FILE);
  if ((0, import_chunk_EMXUAEY6.exists)(file)) return [{ name, path: file }];
  const found = (0, import_chunk_EMXUAEY6.inspect)(file);
  if (found.ok || found.code !== "missing") return [{ name, path: file }];
  return isPlugin(location) ? [] : folderWithoutSkillFile(location);
}
function scanSkillsFolder(folder, problems, isPlugin = () => false) {
  return listOrReport(folder, problems).flatMap((entry) => slotsAt(entry, folder, isPlugin));
}
function localRoots({ locations, addedFolders }, name) {
  const roots = [
    { folder: import_node_path3.default.join(locations.managed, ".claude", name), origin: { source: "managed" } },
    { folder: import_node_path3.default.join(locations.config, name), origin: { source: "local" } },
    ...(0, import_chunk_EMXUAEY6.projectFolders)(locations, name).map((folder) => ({ folder, origin: { source: "project" } })),
    ...addedFolders.map(
      (addedFolder) => ({
        folder: import_node_path3.default.join(addedFolder, ".claude", name),
        origin: { source: "project", addedFolder }
      })
    )
  ];
  return uniqueBy(roots, ({ folder }) => (0, import_chunk_EMXUAEY6.realPath)(folder));
}
var byId = (a, b) => compareNames(a.id, b.id);
function skillsIn(folder, origin, problems) {
  const isNotSkills = (location) => hasManifest(location) || reservedFolder(import_node_path3.default.basename(location)) !== void 0;
  return scanSkillsFolder(folder, problems, isNotSkills).map(({ name, path: file, verdict }) => {
    const refusal = verdict ?? malformedName(name) ?? reservedFolder(name) ?? reservedName(name);
    const found = load({ id: name, kind: "skill", path: file, verdict: refusal, ...origin });
    found.verdict ??= reservedName(found.file?.name ?? "");
    return found;
  }).sort(byId);
}
function commandsIn(folder, origin, problems) {
  return scanCommandsFolder(folder, false, problems).map(
    ({ name, path: file, verdict }) => load({
      ...origin,
      id: name,
      kind: "command",
      path: file,
      verdict: verdict ?? malformedName(name) ?? reservedName(name)
    })
  );
}
function scopeToAddedFolder(found) {
  const { id, file, addedFolder = "" } = found;
  const scope = import_node_path3.default.basename(addedFolder);
  const hint = `(scoped to ${scope}/ \u2014 use this instead of the unscoped "${id}" skill when the files being changed are under ${scope}/)`;
  const description = `${file?.description ?? file?.firstBodyLine} ${hint}`;
  return { ...found, id: `${scope}:${id}`, file: file && { ...file, name: void 0, description } };
}
function findLocal(setup) {
  const policy = pluginOnlyPolicy(setup.settings);
  const noManagedSkills = "CLAUDE_CODE_DISABLE_POLICY_SKILLS";
  const barred = (source, name) => {
    if (source !== "managed") return policy;
    return name === "skills" && isSwitchedOn(setup, noManagedSkills) ? switchedOffByMode(noManagedSkills) : void 0;
  };
  const gather = (name, read) => localRoots(setup, name).flatMap(
    ({ folder, origin }) => ruleOut(read(folder, origin, setup.problems), barred(origin.source, name))
  );
  const skills = gather("skills", skillsIn);
  const ownIds = new Set(skills.filter((skill) => !skill.addedFolder && !skill.verdict).map(({ id }) => id));
  const clashes = (skill) => skill.addedFolder !== void 0 && !skill.verdict && ownIds.has(skill.id);
  return {
    beforePlugins: [...skills.filter((skill) => !clashes(skill)), ...gather("commands", commandsIn).sort(byId)],
    afterPlugins: skills.filter(clashes).map(scopeToAddedFolder)
  };
}
var OTHER_AGENTS_FOLDERS = `
  .agents .agent .augment .cline .codex .codeium/windsurf .config/agents .config/amp .config/goose .config/opencode
  .continue .copilot .cursor .factory .gemini .gemini/antigravity .github .goose .junie .kilocode .kiro .opencode
  .openhands .pi .pi/agent .qwen .roo .trae .windsurf`.trim().split(/\s+/);
var MISSPELT_FOLDERS = ["skill", "Skills"];
function straysBeside(base, claudeFolder, source) {
  const fix = `Move or link its folder into ${import_node_path2.default.join(claudeFolder, "skills")}.`;
  const stray = (folder, code) => ({
    folder,
    source,
    verdict: (0, import_chunk_EMXUAEY6.ignored)(code, `It is in ${folder}, which Claude Code does not read.`, fix)
  });
  return [
    ...OTHER_AGENTS_FOLDERS.map((name) => stray(import_node_path2.default.join(base, name, "skills"), "other-agent-folder")),
    ...MISSPELT_FOLDERS.map((name) => stray(import_node_path2.default.join(claudeFolder, name), "wrong-folder")),
    stray(import_node_path2.default.join(base, ".claude-plugin", "skills"), "inside-claude-plugin")
  ];
}
function strayFolders({ locations }) {
  const { home, config, walk, repositoryRoot } = locations;
  const movedAway = (0, import_chunk_EMXUAEY6.ignored)(
    "config-dir-moved",
    `CLAUDE_CONFIG_DIR makes Claude Code read ${config} in place of ${import_node_path2.default.join(home, ".claude")}.`,
    `Move or link its folder into ${import_node_path2.default.join(config, "skills")}.`
  );
  const aboveRepository = (0, import_chunk_EMXUAEY6.ignored)(
    "above-repository",
    `It is above the repository at ${repositoryRoot}, where Claude Code stops looking.`,
    `Move or link its folder into the repository's .claude/skills, or into ${import_node_path2.default.join(config, "skills")}.`
  );
  const skillsOf = (folder) => import_node_path2.default.join(folder, ".claude", "skills");
  const unread2 = [
    { folder: skillsOf(home), source: "local", verdict: movedAway },
    ...locations.aboveRepository.map(
      (folder) => ({ folder: skillsOf(folder), source: "project", verdict: aboveRepository })
    )
  ];
  return [
    ...straysBeside(home, config, "local"),
    ...walk.flatMap((folder) => straysBeside(folder, import_node_path2.default.join(folder, ".claude"), "project")),
    ...unread2.filter(({ folder }) => (0, import_chunk_EMXUAEY6.realPath)(folder) !== (0, import_chunk_EMXUAEY6.realPath)(import_node_path2.default.join(config, "skills")))
  ];
}
function belowWorkingFolder({ locations: { cwd, home } }) {
  if ((0, import_chunk_EMXUAEY6.isInside)((0, import_chunk_EMXUAEY6.realPath)(home), cwd)) return [];
  const found = [];
  const visit2 = (folder, entries) => {
    if (folder === cwd || !entries.some(({ name }) => name === ".claude")) return true;
    const verdict = {
      status: "conditional",
      code: "below-working-folder",
      message: `It loads only after Claude reads a file in ${folder}.`,
      fix: `Start Claude Code there, or move its folder into ${import_node_path2.default.join(cwd, ".claude", "skills")}.`
    };
    found.push(...ruleOut(skillsIn(import_node_path2.default.join(folder, ".claude", "skills"), { source: "project" }, []), verdict));
    return true;
  };
  searchFolders(cwd, { depth: 4, folders: 1e3 }, visit2, (entry) => entry.isDirectory() && !entry.name.startsWith("."));
  return found;
}
function withNearMissesElsewhere(found, setup) {
  const strays = new Set(
    strayFolders(setup).flatMap(
      ({ folder, source, verdict }) => findSkillFiles(folder).map(
        (file) => ({ id: import_node_path2.default.basename(import_node_path2.default.dirname(file)), kind: "skill", source, path: file, verdict })
      )
    )
  );
  const all = withoutLinkedNearMisses([...found, ...belowWorkingFolder(setup), ...strays]);
  return all.map((item) => strays.has(item) ? load(item) : item);
}
function bundledAreDisabled(setup) {
  return isSwitchedOn(setup, "CLAUDE_CODE_DISABLE_BUNDLED_SKILLS") || setting(setup.settings, (values) => values.disableBundledSkills)?.value === true;
}
function builtInNames(setup) {
  const { settings } = setup;
  const workflowsAreOff = isSwitchedOn(setup, "CLAUDE_CODE_DISABLE_WORKFLOWS") || setting(settings, (values) => values.disableWorkflows)?.value === true || setting(settings, (values) => values.enableWorkflows)?.value === false;
  const removed = [
    ...bundledAreDisabled(setup) ? REMOVABLE_NAMES : [],
    ...workflowsAreOff ? WORKFLOW_NAMES : [],
    ...isSwitchedOn(setup, "CLAUDE_CODE_DISABLE_CRON") ? ["loop"] : [],
    ...setting(settings, (values) => own(values.enabledPlugins, AUTHORING_SKILL.plugin))?.value === false ? [AUTHORING_SKILL.id] : []
  ];
  return new Set(
    [...BUILT_IN_COMMANDS, ...REMOVABLE_NAMES, AUTHORING_SKILL.id].filter((name) => !removed.includes(name))
  );
}
function listableBundledSkills(setup) {
  const names = builtInNames(setup);
  const hidesCommands = bundledAreDisabled(setup);
  return BUNDLED_SKILLS.filter(({ id, competes }) => names.has(id) && !(competes && hidesCommands));
}
function cappedWidth({ id, width, lineBreaks = [] }, cap) {
  const prefix = `- ${id}: `.length;
  if (width - prefix + lineBreaks.length <= cap) return width;
  return prefix + cap - lineBreaks.filter((offset) => offset < cap - 1).length;
}
var ALIAS_CHARACTERS = /^[\p{L}\p{M}\p{N}_.:-]+$/u;
function wantedAlias({ id, file, kind, plugin }) {
  const name = file?.name;
  if (name === void 0) return void 0;
  if (!plugin) return kind === "skill" ? name : void 0;
  const namespace = id.slice(0, id.lastIndexOf(":") + 1);
  return name.startsWith(namespace) ? name : namespace + name;
}
function objectionTo(alias, isTaken, builtIn) {
  if (!ALIAS_CHARACTERS.test(alias)) return "may hold only letters, digits and _ . : -";
  if (alias.length > MAX_ALIAS_LENGTH) return `is over ${MAX_ALIAS_LENGTH} characters`;
  if (builtIn.has(alias)) return "is a built-in command";
  return isTaken ? "is taken by another skill" : void 0;
}
function assignAliases(skills, builtIn) {
  const idByName = new Map(skills.map(({ id }) => [id, id]));
  for (const skill of skills) {
    const alias = wantedAlias(skill);
    if (alias === void 0 || alias === skill.id) continue;
    const objection = objectionTo(alias, (idByName.get(alias) ?? skill.id) !== skill.id, builtIn);
    if (objection) {
      skill.losses.push({
        code: "name-ignored",
        message: `Its name "${excerpt(skill.file?.name ?? alias)}" ${objection}, so it goes by ${skill.id} alone.`,
        fix: "Make the name equal to that of its folder or file."
      });
    } else {
      if (!skill.id.endsWith(`:${alias}`)) skill.alias = alias;
      idByName.set(alias, skill.id);
    }
  }
}
function matchesWildcards(pattern, text) {
  const [first = "", ...rest] = pattern.split("*");
  const last = rest.pop();
  if (last === void 0) return pattern === text;
  if (!text.startsWith(first)) return false;
  let position = first.length;
  for (const part of rest) {
    const found = text.indexOf(part, position);
    if (found < 0) return false;
    position = found + part.length;
  }
  return text.slice(position).endsWith(last);
}
function findDenyRule({ layers }, matches) {
  for (const { file, values } of layers) {
    const rule = values.permissions?.deny?.find((item) => typeof item === "string" && matches(item));
    if (typeof rule === "string") return { rule, file };
  }
  return void 0;
}
function skillToolDenial(settings) {
  return findDenyRule(settings, (rule) => rule === "Skill(*)" || matchesWildcards(rule, "Skill"));
}
function skillDenial(settings, id) {
  return findDenyRule(settings, (rule) => [`Skill(${id})`, `Skill(${id} *)`, `Skill(${id}:*)`].includes(rule));
}
function overrideOf({ settings }, id) {
  return setting(settings, (values) => own(values.skillOverrides, id));
}
function applyVerdict(skill, { status, ...reason }, rival) {
  skill.status = status;
  skill.reason = reason;
  if (rival) skill.shadowedBy = rival;
}
function toSkill(found, { userState }) {
  const { id, kind, source, path: path27, plugin, file, modifiedAt: modifiedAt2, inlineText, addedFolder, verdict } = found;
  const skill = {
    id,
    kind,
    source,
    path: path27,
    realPath: (0, import_chunk_EMXUAEY6.realPath)(path27),
    plugin,
    file,
    modifiedAt: modifiedAt2,
    inlineText,
    addedFolder,
    status: "listed",
    reason: null,
    entry: null,
    invocable: false,
    usage: userState.skillUsage.get(id),
    losses: [...file?.losses ?? []]
  };
  if (verdict) applyVerdict(skill, verdict);
  return skill;
}
var isUndecided = (skill) => skill.reason === null;
function dropRepeatedFiles(skills) {
  const firstByFile = /* @__PURE__ */ new Map();
  for (const skill of skills) {
    if (skill.plugin && skill.kind === "command") continue;
    const first = firstByFile.get(skill.realPath);
    if (first) applyVerdict(skill, sameFileAs(first), first);
    else firstByFile.set(skill.realPath, skill);
  }
}
function holdBackConditional(skills) {
  for (const skill of skills) {
    const honoursPaths = skill.kind === "skill" && skill.source !== "plugin";
    if (honoursPaths && skill.file?.paths.length) applyVerdict(skill, waitingForPaths(skill.file.paths));
  }
}
function hiddenFromModel({ file, source }, toolDenial) {
  if (!file?.modelInvocable) return MODEL_INVOCATION_DISABLED;
  if (source === "plugin" && !file.description && !file.whenToUse) return NO_DESCRIPTION;
  return toolDenial && skillToolDenied(toolDenial);
}
function hiddenFromUser({ id, file }) {
  if (!file?.userInvocable) return NOT_USER_INVOCABLE;
  return /\s/.test(id) ? NAME_HAS_SPACE : void 0;
}
function settleIds(skills, setup) {
  const toolDenial = skillToolDenial(setup.settings);
  const commandOwners = /* @__PURE__ */ new Map();
  const listedIds = /* @__PURE__ */ new Set();
  for (const skill of skills) {
    const owner = commandOwners.get(skill.id);
    if (!owner) commandOwners.set(skill.id, skill);
    const override = skill.source === "plugin" ? void 0 : overrideOf(setup, skill.id);
    const overridden2 = override && override.value !== "on" ? overridden(override.value, override.file) : void 0;
    if (overridden2?.status === "off") {
      applyVerdict(skill, overridden2);
      continue;
    }
    const unlisted = hiddenFromModel(skill, toolDenial) ?? (overridden2?.status === "manual" ? overridden2 : void 0);
    const untypable = hiddenFromUser(skill);
    skill.invocable = !owner && !untypable;
    if (owner && (unlisted || listedIds.has(skill.id))) applyVerdict(skill, shadowedBy(owner), owner);
    else if (unlisted) applyVerdict(skill, untypable ? unreachable(unlisted, untypable) : unlisted);
    else {
      listedIds.add(skill.id);
      const denial = skillDenial(setup.settings, skill.id);
      const caveat = overridden2 ?? (owner && commandRunsAnother(owner)) ?? (denial && callsDenied(denial)) ?? untypable;
      if (caveat) applyVerdict(skill, caveat, owner);
    }
  }
}
function noteIdleOverride(skill, setup) {
  const { id, alias, plugin } = skill;
  const idleKeys = [...plugin ? [id] : [], ...alias ? [alias] : []];
  const override = idleKeys.map((key) => overrideOf(setup, key)).find((found) => found && found.value !== "on");
  if (!override) return;
  skill.losses.push({
    code: "override-ignored",
    message: `skillOverrides in ${override.file} has no effect on ${plugin ? "plugin skills" : "an alias"}.`,
    fix: plugin ? `Only a whole plugin can be switched off: ${commandFor("claude plugin disable", plugin.id)}` : `Use the id ${id} as the key.`
  });
}
function resolvePrecedence(found, setup) {
  const skills = found.map((item) => toSkill(item, setup));
  dropRepeatedFiles(skills.filter(isUndecided));
  holdBackConditional(skills.filter(isUndecided));
  const contenders = skills.filter(isUndecided);
  assignAliases(contenders, builtInNames(setup));
  settleIds(contenders, setup);
  for (const skill of contenders) noteIdleOverride(skill, setup);
  return skills;
}
var LARGE_WINDOW_SUFFIX = /\[1m\]$/i;
function resolveModel({ model, env, settings }) {
  const chosen = (model || env.ANTHROPIC_MODEL || setting(settings, (values) => values.model)?.value || "default").trim();
  const [suffix = ""] = LARGE_WINDOW_SUFFIX.exec(chosen) ?? [];
  const name = chosen.slice(0, chosen.length - suffix.length);
  if (name.toLowerCase() === "default") {
    const opus = env.ANTHROPIC_DEFAULT_OPUS_MODEL;
    return env.ANTHROPIC_DEFAULT_MODEL || (opus ? `${opus.replace(LARGE_WINDOW_SUFFIX, "")}[1m]` : DEFAULT_MODEL);
  }
  const alias = own(MODEL_ALIASES, name.toLowerCase());
  if (alias) return (env[alias.variable] || alias.id) + suffix;
  return RETIRED_MODELS.test(name) ? DEFAULT_MODEL : chosen;
}
function numberIn(text) {
  return Number(text?.replace(/(?<=\d)[,_](?=\d{3})/g, "")) || void 0;
}
function windowCharacters(model, setup) {
  const isOlder = OLDER_MODELS.test(model.toLowerCase());
  const isKnown = isOlder || CURRENT_MODELS.test(model.toLowerCase());
  const allowsLarge = !isSwitchedOn(setup, "CLAUDE_CODE_DISABLE_1M_CONTEXT");
  const asksForLarge = allowsLarge && LARGE_WINDOW_SUFFIX.test(model);
  const takesCustom = isSwitchedOn(setup, "DISABLE_COMPACT") || !isKnown && !asksForLarge;
  const custom2 = takesCustom ? numberIn(setup.env.CLAUDE_CODE_MAX_CONTEXT_TOKENS) : void 0;
  const standard = asksForLarge || allowsLarge && !isOlder ? WINDOW_TOKENS.large : WINDOW_TOKENS.small;
  return (custom2 && custom2 > 0 ? custom2 : standard) * (isOlder ? CHARACTERS_PER_TOKEN.older : CHARACTERS_PER_TOKEN.current);
}
function listingBudget(setup) {
  const model = resolveModel(setup);
  const fixed = numberIn(setup.env.SLASH_COMMAND_TOOL_CHAR_BUDGET);
  if (fixed !== void 0) return { model, limit: fixed };
  const fraction = setting(setup.settings, (values) => values.skillListingBudgetFraction)?.value ?? DEFAULT_BUDGET_FRACTION;
  const wholeWindow = windowCharacters(model, setup);
  return { model, limit: Math.max(1, Math.floor(wholeWindow * fraction)), wholeWindow };
}
var DAY_MS = 864e5;
function usageScore(usage, now) {
  if (!usage) return 0;
  const days = (now - usage.lastUsedAt) / DAY_MS;
  return usage.count * Math.max(0.5 ** (days / USAGE_HALF_LIFE_DAYS), USAGE_DECAY_FLOOR);
}
function fitToBudget(claims, limit) {
  const separators = Math.max(claims.length - 1, 0);
  const wanted = claims.reduce((sum2, claim) => sum2 + claim.fullWidth, separators);
  const shortened = /* @__PURE__ */ new Set();
  if (wanted <= limit) return { shortened, used: wanted, wanted };
  let used = claims.reduce((sum2, claim) => sum2 + claim.shortWidth, separators);
  for (const claim of claims.toSorted((a, b) => b.score - a.score)) {
    const extra = claim.fullWidth - claim.shortWidth;
    if (extra === 0 || used + extra <= limit) used += extra;
    else shortened.add(claim);
  }
  return { shortened, used, wanted };
}
var TERMINAL_ESCAPE = new RegExp(
  [
    String.raw`(?:\x1b+\[|\x9b)[^@-~]*[@-~]?`,
    String.raw`(?:\x1b+\]|\x9d).*?(?:\x07|\x1b\\|\x9c|$)`,
    String.raw`(?:\x1b+[PX^_]|[\x90\x98\x9e\x9f]).*?(?:\x1b\\|\x9c|$)`,
    String.raw`\x1b+(?:[ -/].?|[\0-\x7f])?`
  ].join("|"),
  "gs"
);
function cleanDescription(text) {
  return replaceInvisible(text.replace(TERMINAL_ESCAPE, ""), () => " ").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
function capDescription(text, cap) {
  return text.length > cap ? `${text.slice(0, cap - 1).toWellFormed()}\u2026` : text;
}
var ambiguousMinimalCodePoint = 161;
var ambiguousMaximumCodePoint = 1114109;
var ambiguousRanges = [161, 161, 164, 164, 167, 168, 170, 170, 173, 174, 176, 180, 182, 186, 188, 191, 198, 198, 208, 208, 215, 216, 222, 225, 230, 230, 232, 234, 236, 237, 240, 240, 242, 243, 247, 250, 252, 252, 254, 254, 257, 257, 273, 273, 275, 275, 283, 283, 294, 295, 299, 299, 305, 307, 312, 312, 319, 322, 324, 324, 328, 331, 333, 333, 338, 339, 358, 359, 363, 363, 462, 462, 464, 464, 466, 466, 468, 468, 470, 470, 472, 472, 474, 474, 476, 476, 593, 593, 609, 609, 708, 708, 711, 711, 713, 715, 717, 717, 720, 720, 728, 731, 733, 733, 735, 735, 768, 879, 913, 929, 931, 937, 945, 961, 963, 969, 1025, 1025, 1040, 1103, 1105, 1105, 8208, 8208, 8211, 8214, 8216, 8217, 8220, 8221, 8224, 8226, 8228, 8231, 8240, 8240, 8242, 8243, 8245, 8245, 8251, 8251, 8254, 8254, 8308, 8308, 8319, 8319, 8321, 8324, 8364, 8364, 8451, 8451, 8453, 8453, 8457, 8457, 8467, 8467, 8470, 8470, 8481, 8482, 8486, 8486, 8491, 8491, 8531, 8532, 8539, 8542, 8544, 8555, 8560, 8569, 8585, 8585, 8592, 8601, 8632, 8633, 8658, 8658, 8660, 8660, 8679, 8679, 8704, 8704, 8706, 8707, 8711, 8712, 8715, 8715, 8719, 8719, 8721, 8721, 8725, 8725, 8730, 8730, 8733, 8736, 8739, 8739, 8741, 8741, 8743, 8748, 8750, 8750, 8756, 8759, 8764, 8765, 8776, 8776, 8780, 8780, 8786, 8786, 8800, 8801, 8804, 8807, 8810, 8811, 8814, 8815, 8834, 8835, 8838, 8839, 8853, 8853, 8857, 8857, 8869, 8869, 8895, 8895, 8978, 8978, 9312, 9449, 9451, 9547, 9552, 9587, 9600, 9615, 9618, 9621, 9632, 9633, 9635, 9641, 9650, 9651, 9654, 9655, 9660, 9661, 9664, 9665, 9670, 9672, 9675, 9675, 9678, 9681, 9698, 9701, 9711, 9711, 9733, 9734, 9737, 9737, 9742, 9743, 9756, 9756, 9758, 9758, 9792, 9792, 9794, 9794, 9824, 9825, 9827, 9829, 9831, 9834, 9836, 9837, 9839, 9839, 9886, 9887, 9919, 9919, 9926, 9933, 9935, 9939, 9941, 9953, 9955, 9955, 9960, 9961, 9963, 9969, 9972, 9972, 9974, 9977, 9979, 9980, 9982, 9983, 10045, 10045, 10102, 10111, 11094, 11097, 12872, 12879, 57344, 63743, 65024, 65039, 65533, 65533, 127232, 127242, 127248, 127277, 127280, 127337, 127344, 127373, 127375, 127376, 127387, 127404, 917760, 917999, 983040, 1048573, 1048576, 1114109];
var fullwidthMinimalCodePoint = 12288;
var fullwidthMaximumCodePoint = 65510;
var fullwidthRanges = [12288, 12288, 65281, 65376, 65504, 65510];
var wideMinimalCodePoint = 4352;
var wideMaximumCodePoint = 262141;
var wideRanges = [4352, 4447, 8986, 8987, 9001, 9002, 9193, 9196, 9200, 9200, 9203, 9203, 9725, 9726, 9748, 9749, 9776, 9783, 9800, 9811, 9855, 9855, 9866, 9871, 9875, 9875, 9889, 9889, 9898, 9899, 9917, 9918, 9924, 9925, 9934, 9934, 9940, 9940, 9962, 9962, 9970, 9971, 9973, 9973, 9978, 9978, 9981, 9981, 9989, 9989, 9994, 9995, 10024, 10024, 10060, 10060, 10062, 10062, 10067, 10069, 10071, 10071, 10133, 10135, 10160, 10160, 10175, 10175, 11035, 11036, 11088, 11088, 11093, 11093, 11904, 11929, 11931, 12019, 12032, 12245, 12272, 12287, 12289, 12350, 12353, 12438, 12441, 12543, 12549, 12591, 12593, 12686, 12688, 12773, 12783, 12830, 12832, 12871, 12880, 42124, 42128, 42182, 43360, 43388, 44032, 55203, 63744, 64255, 65040, 65049, 65072, 65106, 65108, 65126, 65128, 65131, 94176, 94180, 94192, 94198, 94208, 101594, 101631, 101664, 101760, 101874, 101888, 102801, 102816, 102866, 110576, 110579, 110581, 110587, 110589, 110590, 110592, 110888, 110898, 110898, 110928, 110930, 110933, 110933, 110948, 110952, 110960, 111355, 119552, 119638, 119648, 119670, 126980, 126980, 127183, 127183, 127374, 127374, 127377, 127386, 127406, 127406, 127488, 127490, 127504, 127547, 127552, 127560, 127568, 127569, 127584, 127589, 127744, 127776, 127789, 127797, 127799, 127868, 127870, 127891, 127904, 127946, 127951, 127955, 127968, 127984, 127988, 127988, 127992, 128062, 128064, 128064, 128066, 128252, 128255, 128317, 128331, 128334, 128336, 128359, 128378, 128378, 128405, 128406, 128420, 128420, 128507, 128591, 128640, 128709, 128716, 128716, 128720, 128722, 128725, 128729, 128732, 128735, 128747, 128748, 128756, 128764, 128986, 128986, 128992, 129003, 129008, 129008, 129292, 129338, 129340, 129349, 129351, 129535, 129648, 129660, 129664, 129734, 129736, 129736, 129740, 129757, 129759, 129771, 129775, 129786, 131072, 196605, 196608, 262141];
var isInRange = (ranges, codePoint) => {
  let low = 0;
  let high = Math.floor(ranges.length / 2) - 1;
  while (low <= high) {
    const mid = Math.floor((low + high) / 2);
    const i = mid * 2;
    if (codePoint < ranges[i]) {
      high = mid - 1;
    } else if (codePoint > ranges[i + 1]) {
      low = mid + 1;
    } else {
      return true;
    }
  }
  return false;
};
var commonCjkCodePoint = 19968;
var [wideFastPathStart, wideFastPathEnd] = /* @__PURE__ */ findWideFastPathRange(wideRanges);
function findWideFastPathRange(ranges) {
  let fastPathStart = ranges[0];
  let fastPathEnd = ranges[1];
  for (let index = 0; index < ranges.length; index += 2) {
    const start = ranges[index];
    const end = ranges[index + 1];
    if (commonCjkCodePoint >= start && commonCjkCodePoint <= end) {
      return [start, end];
    }
    if (end - start > fastPathEnd - fastPathStart) {
      fastPathStart = start;
      fastPathEnd = end;
    }
  }
  return [fastPathStart, fastPathEnd];
}
var isAmbiguous2 = (codePoint) => {
  if (codePoint < ambiguousMinimalCodePoint || codePoint > ambiguousMaximumCodePoint) {
    return false;
  }
  return isInRange(ambiguousRanges, codePoint);
};
var isFullwidth = (codePoint) => {
  if (codePoint < fullwidthMinimalCodePoint || codePoint > fullwidthMaximumCodePoint) {
    return false;
  }
  return isInRange(fullwidthRanges, codePoint);
};
var isWide = (codePoint) => {
  if (codePoint >= wideFastPathStart && codePoint <= wideFastPathEnd) {
    return true;
  }
  if (codePoint < wideMinimalCodePoint || codePoint > wideMaximumCodePoint) {
    return false;
  }
  return isInRange(wideRanges, codePoint);
};
function validate(codePoint) {
  if (!Number.isSafeInteger(codePoint)) {
    throw new TypeError(`Expected a code point, got \`${typeof codePoint}\`.`);
  }
}
function eastAsianWidth(codePoint, { ambiguousAsWide = false } = {}) {
  validate(codePoint);
  if (isFullwidth(codePoint) || isWide(codePoint) || ambiguousAsWide && isAmbiguous2(codePoint)) {
    return 2;
  }
  return 1;
}
var PRINTABLE_ASCII = /[ -~]+/g;
var NO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}\p{Cc}\u1160-\u11ff\ud7b0-\ud7ff]/u;
var WIDE_ALONE = /[\p{Regional_Indicator}\p{Emoji_Modifier_Base}]/u;
var JOINS_EMOJI = /[\u200d\ufe0f\u20e3\p{Regional_Indicator}\p{Emoji_Modifier}\u{e007f}]/u;
var EMOJI_SEQUENCE = String.raw`\p{RGI_Emoji}|[\d#*]\u20e3`;
var emojiSequence;
function characterWidth(character) {
  if (NO_WIDTH.test(character)) return 0;
  return WIDE_ALONE.test(character) ? 2 : eastAsianWidth(character.codePointAt(0) ?? 0);
}
function listingWidth(text) {
  if (!/[^ -~]/.test(text)) return text.length;
  let flat = text;
  if (JOINS_EMOJI.test(text)) {
    emojiSequence ??= new RegExp(EMOJI_SEQUENCE, "gv");
    flat = text.replace(emojiSequence, "  ");
  }
  const others = flat.replace(PRINTABLE_ASCII, "");
  let width = flat.length - others.length;
  for (const character of others) width += characterWidth(character);
  return width;
}
function nameOf({ id, alias }) {
  return alias ? `- ${id} (${alias})` : `- ${id}`;
}
function placeholderFor({ kind, source, path: path27 }) {
  if (source === "plugin") return isSkillFileName((0, import_node_path11.basename)(path27)) ? "Plugin skill" : "Plugin command";
  return kind === "skill" ? "Skill" : "Custom command";
}
function descriptionCap({ settings }) {
  return setting(settings, (values) => values.skillListingMaxDescChars)?.value ?? DEFAULT_DESCRIPTION_CAP;
}
function describe(skill, cap) {
  const { file, source, losses } = skill;
  const description = file?.description ?? file?.firstBodyLine ?? placeholderFor(skill);
  const text = cleanDescription(file?.whenToUse ? `${description} - ${file.whenToUse}` : description);
  if (text.length > cap) {
    losses.push({
      code: "description-capped",
      message: `Its description is cut at ${count(cap, "character")}, and the last ${count(text.length - cap + 1, "character")} never reach Claude.`,
      fix: source === "plugin" ? "Raise skillListingMaxDescChars in your settings." : "Shorten it, and put the words that should trigger it first."
    });
  }
  return capDescription(text, cap);
}
function bundledEntries(setup, takenIds, cap, now) {
  return listableBundledSkills(setup).flatMap((bundled) => {
    const override = overrideOf(setup, bundled.id)?.value;
    if (takenIds.has(bundled.id) || override === "off" || override === "user-invocable-only") return [];
    const nameWidth = `- ${bundled.id}`.length;
    const fullWidth = override === "name-only" ? nameWidth : cappedWidth(bundled, cap);
    const score = usageScore(setup.userState.skillUsage.get(bundled.id), now);
    return [{ fullWidth, shortWidth: bundled.competes ? nameWidth : fullWidth, score }];
  });
}
function ownEntry(skill, cap, now) {
  const isNameOnly = skill.status === "name-only";
  skill.fullEntry = `${nameOf(skill)}: ${describe(skill, cap)}`;
  skill.entry = isNameOnly ? `- ${skill.id}` : skill.fullEntry;
  const fullWidth = listingWidth(skill.entry);
  return {
    skill,
    fullWidth,
    shortWidth: isNameOnly ? fullWidth : listingWidth(nameOf(skill)),
    score: usageScore(skill.usage, now)
  };
}
function writeListing(skills, setup, now) {
  const budget = listingBudget(setup);
  const cap = descriptionCap(setup);
  const listed = skills.filter(({ status }) => status === "listed" || status === "name-only");
  const bundled = bundledEntries(setup, new Set(listed.map(({ id }) => id)), cap, now);
  const { shortened, used, wanted } = fitToBudget(
    [...listed.map((skill) => ownEntry(skill, cap, now)), ...bundled],
    budget.limit
  );
  const verdict = overBudget(budget, wanted);
  const cut = [...shortened].flatMap(({ skill }) => skill ?? []);
  for (const skill of cut) {
    skill.entry = nameOf(skill);
    applyVerdict(skill, verdict);
  }
  const bundledWidth = bundled.reduce(
    (sum2, entry) => sum2 + (shortened.has(entry) ? entry.shortWidth : entry.fullWidth) + 1,
    0
  );
  return { ...budget, used, wanted, bundled: Math.max(bundledWidth - 1, 0), lostDescriptions: cut.length };
}
function adviseOnPluginFault(found, { config }) {
  const { verdict, plugin } = found;
  if (!verdict || !plugin) return found;
  if (verdict.code !== "category-folder") {
    const fix2 = `Tell the author of ${plugin.id}, since an update undoes your edits. In the plugin's source: ${verdict.fix.replace(`${plugin.root}${import_node_path12.default.sep}`, "")}`;
    return plugin.record ? { ...found, verdict: { ...verdict, fix: fix2 } } : found;
  }
  const message = `It is in a nested folder, which the plugin ${plugin.id} does not declare.`;
  const fix = plugin.record ? `Its author may have left it out on purpose. To use it, copy its folder into ${import_node_path12.default.join(config, "skills")}.` : 'Add its folder to "skills" in plugin.json.';
  return { ...found, verdict: { ...verdict, message, fix } };
}
var LEAVES_PLUGIN = (0, import_chunk_EMXUAEY6.ignored)(
  "link-leaves-plugin",
  "It is reached through a link that leaves the plugin, and Claude Code does not follow those.",
  "Replace the link with a copy."
);
function leavesPlugin(file, { root, linkBoundary = root }) {
  return (0, import_chunk_EMXUAEY6.exists)(file) && !(linkBoundary && (0, import_chunk_EMXUAEY6.isInside)((0, import_chunk_EMXUAEY6.realPath)(file), (0, import_chunk_EMXUAEY6.realPath)(linkBoundary)));
}
function inPlugin(plugin, kind, id, { path: file, verdict }) {
  const refusal = verdict ?? malformedName(id) ?? (leavesPlugin(file, plugin) ? LEAVES_PLUGIN : void 0);
  return { id, kind, source: "plugin", plugin, path: file, verdict: refusal };
}
function declaredPaths(root, declared) {
  return asArray(declared).map((relative) => import_node_path14.default.resolve(root, relative)).filter((target) => (0, import_chunk_EMXUAEY6.isInside)(target, root));
}
var NOT_DECLARED = (0, import_chunk_EMXUAEY6.ignored)(
  "command-not-declared",
  '"commands" in plugin.json replaces the commands/ folder, and does not name it.',
  'Add "./commands" to "commands" in plugin.json.'
);
function isMap(declared) {
  return isObject(declared);
}
function unread(slot, plugin) {
  return inPlugin(plugin, "command", `${plugin.prefix}:${slot.name}`, slot);
}
function describedAs(found, description) {
  return description && found.file ? { ...found, file: { ...found.file, description } } : found;
}
function commandsAt(target, plugin, problems) {
  if ((0, import_chunk_EMXUAEY6.isFolder)(target)) return scanCommandsFolder(target, true, problems).map((slot) => load(unread(slot, plugin)));
  return (0, import_chunk_EMXUAEY6.isFile)(target) && target.endsWith(".md") ? [load(unread({ name: import_node_path13.default.basename(target, ".md"), path: target }, plugin))] : [];
}
function fileCommands(declared, root, plugin, problems) {
  if (!isMap(declared)) return declaredPaths(root, declared).flatMap((target) => commandsAt(target, plugin, problems));
  return Object.entries(declared).flatMap(
    ([name, { source, description }]) => declaredPaths(root, source).flatMap(
      (target) => (0, import_chunk_EMXUAEY6.isFolder)(target) ? commandsAt(target, plugin, problems) : describedAs(load(unread({ name, path: target }, plugin)), description)
    )
  );
}
function inlineCommands(declared, root, plugin) {
  return Object.entries(isMap(declared) ? declared : {}).flatMap(([name, { content, description }]) => {
    if (!content) return [];
    const found = unread({ name, path: manifestPath(root) }, plugin);
    const read = parseSkillFile(Buffer.from(content));
    return read.ok ? describedAs({ ...found, file: read.value, inlineText: content }, description) : { ...found, verdict: unreadable(found.path, read) };
  });
}
function replacesFolder(declared, root) {
  return isMap(declared) || Boolean(declared) && !declaredPaths(root, declared).includes(import_node_path13.default.join(root, "commands"));
}
function pluginCommands(plugin, problems) {
  const { root, manifest, entry } = plugin;
  if (!root) return [];
  const read = (declared) => fileCommands(declared, root, plugin, problems);
  const replaced = replacesFolder(manifest?.commands, root) ? ruleOut(read("./commands"), NOT_DECLARED) : [];
  const fromFiles = [...read(manifest?.commands ?? "./commands"), ...read(entry?.commands), ...replaced];
  return [...uniqueBy(fromFiles, (found) => found.path), ...inlineCommands(manifest?.commands, root, plugin)];
}
var import_coerce = (0, import_chunk_KIZ6KU7F.__toESM)(require_coerce(), 1);
var import_satisfies = (0, import_chunk_KIZ6KU7F.__toESM)(require_satisfies(), 1);
var import_valid = (0, import_chunk_KIZ6KU7F.__toESM)(require_valid(), 1);
var SKILLS_DIR_MARKETPLACE = "skills-dir";
var recordSchema = objectWith({
  scope: /* @__PURE__ */ picklist(["user", "project", "local", "managed"]),
  installPath: /* @__PURE__ */ string(),
  projectPath: /* @__PURE__ */ optional(/* @__PURE__ */ string()),
  version: /* @__PURE__ */ optional(/* @__PURE__ */ string()),
  resolvedVersion: /* @__PURE__ */ optional(/* @__PURE__ */ string()),
  installedAt: /* @__PURE__ */ optional(/* @__PURE__ */ string()),
  lastUpdated: /* @__PURE__ */ optional(/* @__PURE__ */ string()),
  gitCommitSha: /* @__PURE__ */ optional(/* @__PURE__ */ string()),
  ...optionalKeys("entryDeclarations", /* @__PURE__ */ unknown())
});
var registrySchema = objectWith({ version: /* @__PURE__ */ literal(2), plugins: recordOf(/* @__PURE__ */ array(recordSchema)) });
var firstFormatSchema = objectWith({ plugins: recordOf(objectWith({ version: /* @__PURE__ */ string() })) });
function splitPluginId(id) {
  const [name = "", marketplace = ""] = id.split("@");
  return { name, marketplace };
}
function registryPath(pluginsRoot) {
  return import_node_path15.default.join(pluginsRoot, "installed_plugins.json");
}
function cachePath(pluginsRoot, id, version) {
  const { name, marketplace } = splitPluginId(id);
  const safe = (part) => part.replace(/[^\w-]/g, "-");
  return import_node_path15.default.join(pluginsRoot, "cache", safe(marketplace), safe(name), version.replace(/[^\w.-]|^\.+$/g, "-"));
}
function relocate(recorded, pluginsRoot) {
  if ((0, import_chunk_EMXUAEY6.exists)(recorded) || !import_node_path15.default.win32.isAbsolute(recorded)) return recorded;
  const tail = /[\\/]plugins[\\/]((?:cache|marketplaces)[\\/].+)$/.exec(recorded)?.[1];
  const moved = tail && import_node_path15.default.join(pluginsRoot, ...tail.split(/[\\/]/));
  return moved && (0, import_chunk_EMXUAEY6.exists)(moved) ? moved : recorded;
}
function readRegistry(pluginsRoot) {
  const json = readJson(registryPath(pluginsRoot), { marks: "none" });
  if (!json.ok) return json.code === "missing" ? { ok: true, value: /* @__PURE__ */ new Map() } : json;
  if (asObject(json.value).version !== 1) {
    const read2 = conform(registrySchema, json.value);
    return read2.ok ? { ok: true, value: new Map(Object.entries(read2.value.plugins)) } : read2;
  }
  const read = conform(firstFormatSchema, json.value);
  if (!read.ok) return read;
  const migrated = Object.entries(read.value.plugins).map(([id, record2]) => {
    const upgraded = conform(recordSchema, {
      ...record2,
      scope: "user",
      installPath: cachePath(pluginsRoot, id, record2.version)
    });
    return [id, upgraded.ok ? [upgraded.value] : []];
  });
  return { ok: true, value: new Map(migrated) };
}
var off = (code, message, fix) => ({ status: "off", code, message, fix });
var run = (command, name, lead = "Run") => `${lead}: ${commandFor(`claude plugin ${command}`, name)}`;
var inScope = (command, scope) => scope === "project" || scope === "local" ? `${command} --scope ${scope}` : command;
function causedBy({ code, message, fix }) {
  return (0, import_chunk_EMXUAEY6.ignored)(code, message, fix);
}
function disabled(id, file, scope) {
  const fix = scope === "managed" ? "Ask the administrator of this machine." : run(inScope("enable", scope), id);
  return off("plugin-disabled", `The plugin ${id} is disabled in ${file}.`, fix);
}
function notEnabled(id) {
  return off("plugin-disabled", `The plugin ${id} is installed, but no settings file enables it.`, run("enable", id));
}
function enabledInVoidedFile(id, { code, message, fix }) {
  return off(code, `The plugin ${id} is enabled only in a file that does not count. ${message}`, fix);
}
function enabledAtRepositoryRoot(id, root) {
  const message = `The plugin ${id} is installed for the project at ${root}, whose shared settings Claude Code does not read from here.`;
  return off(
    "project-settings-not-read",
    message,
    run("install --scope local", id, "Start Claude Code in that folder, or run")
  );
}
function otherProject(id, records) {
  const projects = [...new Set(records.flatMap(({ projectPath }) => projectPath ?? []))];
  const message = `The plugin ${id} is installed only for another project: ${nameSome(projects)}.`;
  return off("other-project", message, run("install", id));
}
function untrustedProject(id) {
  const message = `The plugin ${id} is in a project that you have not yet trusted.`;
  return off("untrusted-project", message, "Start Claude Code here and accept the trust dialog.");
}
function notInWorkingFolder(id, project) {
  const message = `The plugin ${id} loads only in a session that starts in ${project}.`;
  return off("plugin-above-working-folder", message, "Start Claude Code there.");
}
function nameTaken(id, winnerId, winnerPath) {
  const message = `The plugin ${id} gives way to ${winnerId} at ${winnerPath}, which has the same name.`;
  return { status: "shadowed", code: "plugin-name-taken", message, fix: "Rename or remove one of the two." };
}
function unknownMarketplace(name) {
  const message = `Claude Code does not know the marketplace "${name}".`;
  return (0, import_chunk_EMXUAEY6.ignored)(
    "unknown-marketplace",
    message,
    "Add it with: claude plugin marketplace add <owner/repo, URL or folder>"
  );
}
function unreadableCatalogue(name, file, { detail }) {
  const message = `${file} ${detail}. No plugin from the marketplace ${name} loads.`;
  return { code: "marketplace-unreadable", path: file, message, fix: run("marketplace update", name) };
}
function declaredDifferently(name, file) {
  const message = `${file} gives the marketplace ${name} another source than the one it was added from.`;
  return (0, import_chunk_EMXUAEY6.ignored)(
    "marketplace-source-differs",
    message,
    "Add the marketplace again from that source, or undo the edit to extraKnownMarketplaces."
  );
}
function delisted(id) {
  return (0, import_chunk_EMXUAEY6.ignored)(
    "plugin-delisted",
    `The plugin ${id} is not in its marketplace's catalogue.`,
    run("uninstall", id, "Look for its new name in /plugin, or run")
  );
}
function notInstalled(id) {
  return (0, import_chunk_EMXUAEY6.ignored)("plugin-not-installed", `The plugin ${id} is enabled, but not installed.`, run("install", id));
}
function staleInstallPath(id, { installPath, scope }) {
  const message = `The plugin ${id} is recorded at ${installPath}, which does not exist.`;
  return (0, import_chunk_EMXUAEY6.ignored)("stale-install-path", message, run(inScope("install", scope), id));
}
function missingSource(id, catalogueFile) {
  const message = `The source of ${id} in ${catalogueFile} does not lead to a folder inside the marketplace.`;
  return (0, import_chunk_EMXUAEY6.ignored)(
    "plugin-source-missing",
    message,
    'Make the source the path of its folder, starting with ./ and without "..".'
  );
}
function invalidHooks(id, file, detail) {
  return (0, import_chunk_EMXUAEY6.ignored)(
    "invalid-hooks",
    `${file} ${detail}. Since that could be a guard, Claude Code drops the whole plugin ${id}.`,
    "Correct that file. If the plugin is not yours, update it or tell its author."
  );
}
function invalidManifest(id, file, { detail }) {
  const message = `${file} ${detail}. Claude Code drops the whole plugin ${id}.`;
  return (0, import_chunk_EMXUAEY6.ignored)(
    "invalid-manifest",
    message,
    "Correct that file. If the plugin is not yours, update it or tell its author."
  );
}
function conflictingManifests(id) {
  const message = `The plugin ${id} has a plugin.json, yet its marketplace entry has "strict": false and lists components.`;
  return (0, import_chunk_EMXUAEY6.ignored)(
    "conflicting-manifests",
    message,
    'Its author must remove "strict": false, or the components, from the entry.'
  );
}
function missingDependency(id, dependency2, isPresent) {
  const message = `The plugin ${id} depends on ${dependency2}, which is not ${isPresent ? "loaded" : "installed"}.`;
  return off(
    "dependency-missing",
    message,
    isPresent ? `Run: ${commandFor("upskill why", dependency2)}` : run("install", dependency2)
  );
}
function dependencyVersion(id, dependency2, range, version) {
  const message = `The plugin ${id} needs ${dependency2} ${range}, and the installed version is ${version ?? "not stated"}.`;
  return off("dependency-version", message, run("update", dependency2));
}
function unmetDependency(plugin, plugins) {
  const ownMarketplace = splitPluginId(plugin.id).marketplace;
  for (const dependency2 of (plugin.manifest ?? plugin.entry)?.dependencies ?? []) {
    const {
      name,
      marketplace,
      version: range
    } = typeof dependency2 === "string" ? { ...splitPluginId(dependency2.replace(/@\^[^@]*$/, "")), version: void 0 } : dependency2;
    const from = marketplace || (ownMarketplace === SKILLS_DIR_MARKETPLACE ? void 0 : ownMarketplace);
    const id = from ? `${name}@${from}` : name;
    const candidates = plugins.filter((other) => (from ? other.id : splitPluginId(other.id).name) === id);
    const provider = candidates.find((other) => !other.verdict);
    if (!provider) return missingDependency(plugin.id, id, candidates.length > 0);
    const version = provider.record?.resolvedVersion ?? provider.manifest?.version;
    const comparable = (0, import_valid.default)(version) ?? (0, import_coerce.default)(version);
    if (range && !(comparable && (0, import_satisfies.default)(comparable, range)))
      return dependencyVersion(plugin.id, id, range, version);
  }
  return void 0;
}
function enforceDependencies(plugins) {
  let hasChanged = true;
  while (hasChanged) {
    hasChanged = false;
    for (const plugin of plugins.filter(({ verdict }) => !verdict)) {
      plugin.verdict = unmetDependency(plugin, plugins);
      if (plugin.verdict) hasChanged = true;
    }
  }
}
function marketplaceFinder({ locations, settings, problems }) {
  const file = import_node_path16.default.join(locations.pluginsRoot, "known_marketplaces.json");
  const known = readJson(file, { marks: "none" });
  const damage = known.ok || known.code === "missing" ? void 0 : fileProblem("marketplaces-unreadable", file, known, "No plugin from a marketplace loads.");
  if (damage) problems.push(damage);
  function open2(name) {
    if (damage) return { verdict: causedBy(damage) };
    const record2 = asObject(own(asObject(known.ok ? known.value : void 0), name));
    const declared = setting(onlyScopes(settings, "user", "managed"), (values) => {
      const { source: source2 } = asObject(own(asObject(values.extraKnownMarketplaces), name));
      return isObject(source2) ? source2 : void 0;
    });
    const recordedAt = asString(record2.installLocation);
    const declaredAt = declared?.value.source === "directory" ? asString(declared.value.path) : void 0;
    const location = recordedAt ? relocate(recordedAt, locations.pluginsRoot) : declaredAt && import_node_path16.default.resolve(locations.cwd, (0, import_chunk_EMXUAEY6.expandHome)(declaredAt, locations.home));
    if (!location) return { verdict: unknownMarketplace(name) };
    const marketplace = openMarketplace(recordedAt ? asObject(record2.source) : asObject(declared?.value), location);
    const { catalogue, catalogueFile, source, isReadInPlace } = marketplace;
    if (!catalogue.ok) {
      const problem = unreadableCatalogue(name, catalogueFile, catalogue);
      problems.push(problem);
      return { marketplace, verdict: causedBy(problem) };
    }
    if (declared && !isReadInPlace && !isSameSource(declared.value, source)) {
      return { marketplace, verdict: declaredDifferently(name, declared.file) };
    }
    return { marketplace, verdict: marketplacePolicy(settings, source) };
  }
  const opened = /* @__PURE__ */ new Map();
  return (name) => {
    const lookup = opened.get(name) ?? open2(name);
    opened.set(name, lookup);
    return lookup;
  };
}
function pluginSwitch(settings, id) {
  return setting(settings, (values) => own(values.enabledPlugins, id));
}
function switchedIds({ layers }) {
  return [...new Set(layers.flatMap(({ values }) => Object.keys(values.enabledPlugins ?? {})))];
}
function lostWithVoidedFile({ voided }, id, records) {
  const file = voided.find(
    ({ content, scope }) => content ? own(asObject(content.enabledPlugins), id) !== void 0 : records.some((record2) => record2.scope === scope)
  );
  return file && enabledInVoidedFile(id, file.problem);
}
function recordsForHere({ records }, { locations }) {
  return records.filter(
    ({ scope, projectPath }) => scope === "user" || scope === "managed" || projectPath !== void 0 && (0, import_chunk_EMXUAEY6.isThisProject)(projectPath, locations)
  );
}
function upstreamFolder({ marketplace, listed }) {
  const folder = marketplace && folderInMarketplace(marketplace, listed?.source);
  return folder && (0, import_chunk_EMXUAEY6.isFolder)(folder) ? folder : void 0;
}
function offeredVersion(facts2) {
  const upstream = upstreamFolder(facts2);
  const manifest = upstream ? readManifest(upstream) : void 0;
  return (manifest?.ok ? manifest.value?.version : void 0) ?? asString(facts2.listed?.version);
}
function copyInMarketplace(facts2, { catalogueFile, location }) {
  const root = upstreamFolder(facts2);
  if (!root) return { fault: missingSource(facts2.id, catalogueFile), faultPath: catalogueFile };
  const entry = checkEntry(facts2.listed);
  if (entry.ok) return { root, linkBoundary: location };
  return { root, fault: invalidManifest(facts2.id, catalogueFile, entry), faultPath: catalogueFile };
}
function unrecordedCopy(facts2, { settings, locations }) {
  const root = cachePath(locations.pluginsRoot, facts2.id, offeredVersion(facts2) ?? "unknown");
  const isAdopted = (0, import_chunk_EMXUAEY6.isFolder)(root) && pluginSwitch(onlyScopes(settings, "user", "managed"), facts2.id)?.value === true;
  return isAdopted ? { root } : { root: upstreamFolder(facts2), fault: notInstalled(facts2.id) };
}
function copyInCache(facts2, setup) {
  const { id, records } = facts2;
  if (records.length === 0) return unrecordedCopy(facts2, setup);
  const firstOnDisk = (candidates) => candidates.map((record3) => ({ record: record3, root: relocate(record3.installPath, setup.locations.pluginsRoot) })).find(({ root }) => (0, import_chunk_EMXUAEY6.isFolder)(root));
  const fitting = recordsForHere(facts2, setup);
  const [record2] = fitting;
  if (!record2)
    return { root: upstreamFolder(facts2), ...firstOnDisk(records), fault: otherProject(id, records) };
  const installed = firstOnDisk(fitting);
  if (installed) return installed;
  return {
    root: upstreamFolder(facts2),
    record: record2,
    fault: staleInstallPath(id, record2),
    faultPath: record2.installPath
  };
}
function findCopy(facts2, setup) {
  const { marketplace, listed, registryFault } = facts2;
  if (marketplace?.isReadInPlace && typeof listed?.source === "string") return copyInMarketplace(facts2, marketplace);
  const copy = copyInCache(facts2, setup);
  return { ...copy, fault: registryFault ?? copy.fault };
}
var STANDARD_HOOKS_FILE = import_node_path17.default.join("hooks", "hooks.json");
function declaredFiles(root, declared) {
  const names = declared.filter((item) => typeof item === "string").filter((name) => name.endsWith(".json"));
  return [...new Set(declaredPaths(root, names))];
}
function hookSourcesIn(root, declared) {
  const fromFiles = declaredFiles(root, declared).flatMap((file) => {
    const read = readJson(file, { marks: "none" });
    if (read.ok) return [{ file, ...readHooksFile(read.value) }];
    const detail = `${read.detail}. Nothing in it runs`;
    return read.code === "missing" ? [] : [{ file, hooks: [], faults: [{ kind: "unreadable", detail, dropsPlugin: false }] }];
  });
  return [
    ...fromFiles,
    ...declared.filter(isObject).map((events) => ({ file: manifestPath(root), ...readEventMap(events) }))
  ];
}
function ownHookSources({ root, manifest }) {
  return root ? hookSourcesIn(root, [STANDARD_HOOKS_FILE, ...asArray(manifest?.hooks)]) : [];
}
function entryHookSources({ root, entry }) {
  return root ? hookSourcesIn(root, asArray(entry?.hooks)) : [];
}
function hooksVerdict(id, parts) {
  for (const { file, faults } of ownHookSources(parts)) {
    const fatal = faults.find(({ dropsPlugin }) => dropsPlugin);
    if (fatal) return { fault: invalidHooks(id, file, fatal.detail), faultPath: file };
  }
  return void 0;
}
var HOOK_PROBLEMS = {
  unreadable: { code: "plugin-part-unreadable", fix: "Its author must correct the file." },
  "not-wrapped": { code: "hooks-not-wrapped", fix: 'Its author must write { "hooks": { \u2026 } }.' },
  "unknown-event": { code: "hook-skipped", fix: "Its author must correct the event." },
  malformed: { code: "hook-skipped", fix: "Its author must correct the hook." }
};
function pluginHooks(plugin, problems) {
  const gather = (sources) => sources.flatMap(({ file, hooks, faults }) => {
    for (const { kind, detail } of faults.filter(({ dropsPlugin }) => !dropsPlugin))
      problems.push({ ...HOOK_PROBLEMS[kind], path: file, message: `${file} ${detail}.` });
    return hooks;
  });
  const fromEntry = gather(entryHookSources(plugin));
  const own2 = gather(ownHookSources(plugin));
  return [...own2.filter(({ event }) => !fromEntry.some((hook) => hook.event === event)), ...fromEntry];
}
function serverConfigs(root, declared, problems) {
  const fromFiles = declaredFiles(root, declared).flatMap((file) => {
    const read = readJson(file);
    if (!read.ok && read.code !== "missing")
      problems.push(fileProblem("plugin-part-unreadable", file, read, "Nothing in it runs."));
    return read.ok ? [asObject(read.value)] : [];
  });
  return [...fromFiles, ...declared.filter(isObject)];
}
function pluginServers({ root, manifest, entry }, problems) {
  if (!root) return [];
  const declarations = manifest ?? entry;
  const ofKind = (kind, declared) => {
    const configs = serverConfigs(root, [`.${kind}.json`, ...declared], problems).flatMap(
      (config) => Object.entries(asObject(config.mcpServers ?? config))
    );
    const servers = [...new Map(configs)].flatMap(
      ([name, server]) => isObject(server) ? { kind, name, runs: whatItRuns(server) } : []
    );
    const bundles = declared.filter((item) => typeof item === "string").filter((name) => !name.endsWith(".json"));
    return [...servers, ...bundles.map((runs) => ({ kind, name: import_node_path17.default.basename(runs), runs }))];
  };
  return [...ofKind("mcp", asArray(declarations?.mcpServers)), ...ofKind("lsp", asArray(declarations?.lspServers))];
}
var COMPONENT_KEYS = ["commands", "agents", "skills", "hooks", "outputStyles", "themes"];
function switchVerdict(facts2, setup) {
  const { id, switchKey, records } = facts2;
  const switched = pluginSwitch(setup.settings, switchKey);
  if (switched) return switched.value === true ? void 0 : disabled(id, switched.file, switched.scope);
  const fitting = recordsForHere(facts2, setup);
  const lost = lostWithVoidedFile(setup.settings, switchKey, fitting);
  if (lost) return lost;
  if (fitting.length === 0) return otherProject(id, records);
  const shared = fitting.find(({ scope, projectPath }) => scope === "project" && projectPath !== setup.locations.cwd);
  return shared?.projectPath ? enabledAtRepositoryRoot(id, shared.projectPath) : notEnabled(id);
}
function entryInForce({ listed }, { record: record2 }) {
  const recorded = record2?.entryDeclarations;
  const entry = checkEntry(isObject(recorded) ? { ...recorded, source: recorded.relativeSource } : listed);
  return entry.ok ? entry.value : {};
}
function openManifest(id, { root }, entry) {
  if (!root) return {};
  const read = readManifest(root);
  const faultPath = manifestPath(root);
  if (!read.ok) return { fault: invalidManifest(id, faultPath, read), faultPath };
  const manifest = read.value;
  const conflicts = manifest && entry.strict === false && COMPONENT_KEYS.some((key) => entry[key] !== void 0);
  if (conflicts) return { manifest, fault: conflictingManifests(id), faultPath };
  return { manifest, ...hooksVerdict(id, { root, manifest }) };
}
function versionOf2({ record: record2, fault }, manifest, facts2) {
  if (!record2) return manifest?.version || offeredVersion(facts2);
  const recorded = record2.version === "unknown" ? void 0 : record2.version;
  return (fault ? recorded : manifest?.version) || recorded || void 0;
}
function resolvePlugin(facts2, setup) {
  const { id, switchKey, records, listed, marketplaceFault } = facts2;
  const copy = findCopy(facts2, setup);
  const entry = entryInForce(facts2, copy);
  const { manifest, ...opened } = openManifest(id, copy, entry);
  const fault = marketplaceFault ?? (listed ? void 0 : delisted(id)) ?? copy.fault ?? opened.fault;
  const switchedIn = pluginSwitch(setup.settings, switchKey)?.file;
  return {
    id,
    prefix: manifest?.name ?? splitPluginId(id).name,
    root: copy.root,
    linkBoundary: copy.linkBoundary,
    path: copy.faultPath ?? opened.faultPath ?? copy.root ?? switchedIn ?? registryPath(setup.locations.pluginsRoot),
    manifest,
    entry,
    version: versionOf2(copy, manifest, facts2),
    // It takes a second manifest, which few views need.
    get offeredVersion() {
      return offeredVersion(facts2);
    },
    record: copy.record,
    records,
    switchedIn,
    switchKey,
    fault,
    verdict: switchVerdict(facts2, setup) ?? fault
  };
}
var NOT_MARKETPLACES = [SKILLS_DIR_MARKETPLACE, "builtin", "inline", "synced", ""];
function currentName(oldName, { entries, renames }) {
  const passed = /* @__PURE__ */ new Set();
  let name = oldName;
  while (name !== void 0 && !passed.has(name)) {
    if (entries.has(name)) return name;
    passed.add(name);
    name = asString(own(renames, name));
  }
  return void 0;
}
function openRegistry({ locations, problems }) {
  const registry = readRegistry(locations.pluginsRoot);
  if (registry.ok) return { recordsById: registry.value };
  const problem = fileProblem(
    "registry-unreadable",
    registryPath(locations.pluginsRoot),
    registry,
    "No installed plugin loads."
  );
  problems.push(problem);
  return { recordsById: /* @__PURE__ */ new Map(), registryFault: causedBy(problem) };
}
function findInstalledPlugins(setup) {
  const { settings } = setup;
  const { recordsById, registryFault } = openRegistry(setup);
  const findMarketplace = marketplaceFinder(setup);
  const inVoidedFiles = settings.voided.flatMap(({ content }) => Object.keys(asObject(content?.enabledPlugins)));
  function gatherFacts(switchKey) {
    const { name: oldName, marketplace: marketplaceName } = splitPluginId(switchKey);
    const { marketplace, verdict: marketplaceFault } = findMarketplace(marketplaceName);
    const catalogue = marketplace?.catalogue.ok ? marketplace.catalogue.value : void 0;
    const name = (catalogue && currentName(oldName, catalogue)) ?? oldName;
    const id = `${name}@${marketplaceName}`;
    const records = recordsById.get(id) ?? recordsById.get(switchKey) ?? [];
    return {
      id,
      switchKey,
      records,
      marketplace,
      marketplaceFault,
      registryFault,
      listed: catalogue?.entries.get(name)
    };
  }
  const isReal = ({ switchKey, records, listed, marketplace }) => records.length > 0 || pluginSwitch(settings, switchKey)?.value === true || listed !== void 0 && (marketplace?.isReadInPlace || inVoidedFiles.includes(switchKey));
  const mentioned = [.../* @__PURE__ */ new Set([...switchedIds(settings), ...recordsById.keys(), ...inVoidedFiles])];
  const facts2 = mentioned.filter((key) => !NOT_MARKETPLACES.includes(splitPluginId(key).marketplace)).map(gatherFacts);
  return uniqueBy(facts2.filter(isReal), ({ id }) => id).map((item) => resolvePlugin(item, setup));
}
var INSIDE_MANIFEST_FOLDER = (0, import_chunk_EMXUAEY6.ignored)(
  "inside-claude-plugin",
  "It is inside .claude-plugin/, where Claude Code reads only the manifest.",
  "Move skills/ up to the plugin's root."
);
var ROOT_SKILL_HIDDEN = (0, import_chunk_EMXUAEY6.ignored)(
  "root-skill-hidden",
  "A SKILL.md at a plugin's root loads only if the plugin has no other place for skills.",
  'Add "./" to "skills" in plugin.json.'
);
function hiddenBy2(skillFile) {
  const message = `${skillFile} makes its whole folder one skill, which hides the skills beside it.`;
  return (0, import_chunk_EMXUAEY6.ignored)("beside-skill-file", message, "Move that file into a folder of its own.");
}
function skillPlaces(root, { manifest, entry }) {
  const standard = import_node_path18.default.join(root, "skills");
  const fromEntry = declaredPaths(root, entry?.skills).filter(import_chunk_EMXUAEY6.isFolder);
  const sharesRoot = entry?.source === "./" || entry?.source === ".";
  if (sharesRoot && fromEntry.length > 0) return fromEntry.includes(root) ? [standard, ...fromEntry] : fromEntry;
  const declared = manifest ?? entry;
  const isOneSkill = !(0, import_chunk_EMXUAEY6.exists)(standard) && declared?.skills === void 0 && (0, import_chunk_EMXUAEY6.exists)(import_node_path18.default.join(root, SKILL_FILE));
  return [isOneSkill ? root : standard, ...declaredPaths(root, manifest?.skills), ...fromEntry].filter(import_chunk_EMXUAEY6.isFolder);
}
function idFor(name, { prefix }) {
  return `${prefix}:${name.replace(/[^\w-]/g, "-")}`;
}
function toFound(slot, plugin) {
  return load(inPlugin(plugin, "skill", idFor(slot.name, plugin), slot));
}
function directSkill(folder, plugin, verdict) {
  const found = toFound({ name: import_node_path18.default.basename(folder), path: import_node_path18.default.join(folder, SKILL_FILE), verdict }, plugin);
  const name = found.file?.nameIsText ? found.file.name?.trim() : void 0;
  const prefix = `${plugin.prefix}:`;
  return name ? { ...found, id: idFor(name.startsWith(prefix) ? name.slice(prefix.length) : name, plugin) } : found;
}
function skillsAt(place, root, plugin, problems) {
  const skillFile = import_node_path18.default.join(place, SKILL_FILE);
  const isOneSkill = (0, import_chunk_EMXUAEY6.exists)(skillFile);
  if (isOneSkill && place !== import_node_path18.default.join(root, "skills")) return [directSkill(place, plugin)];
  const slots = scanSkillsFolder(place, problems).filter(
    (slot) => slot.path !== skillFile && !(place === root && slot.verdict)
  );
  const found = slots.map((slot) => toFound(isOneSkill ? { ...slot, verdict: hiddenBy2(skillFile) } : slot, plugin)).sort((a, b) => compareNames(a.id, b.id));
  return isOneSkill ? [directSkill(place, plugin), ...found] : found;
}
function nearMisses(root, plugin) {
  const misfiled = findSkillFiles(import_node_path18.default.join(root, ".claude-plugin", "skills")).map(
    (file) => toFound({ name: import_node_path18.default.basename(import_node_path18.default.dirname(file)), path: file, verdict: INSIDE_MANIFEST_FOLDER }, plugin)
  );
  const mayHideRoot = asArray(plugin.entry?.skills).length === 0 && (0, import_chunk_EMXUAEY6.exists)(import_node_path18.default.join(root, SKILL_FILE));
  return mayHideRoot ? [...misfiled, directSkill(root, plugin, ROOT_SKILL_HIDDEN)] : misfiled;
}
function pluginSkills(plugin, problems) {
  const { root } = plugin;
  if (!root) return [];
  const inPlaces = [...new Set(skillPlaces(root, plugin))].flatMap((place) => skillsAt(place, root, plugin, problems));
  const loadable = new Set(inPlaces.filter(({ verdict }) => !verdict).map((found) => found.path));
  const plainSkill = splitPluginId(plugin.id).marketplace === SKILLS_DIR_MARKETPLACE && import_node_path18.default.join(root, SKILL_FILE);
  const kept = [...inPlaces, ...nearMisses(root, plugin)].filter(
    (found) => found.path !== plainSkill && !(found.verdict && loadable.has(found.path))
  );
  return uniqueBy(kept, (found) => found.path);
}
function placeVerdict(id, skillsFolder, source, { locations, userState }) {
  if (source === "local") return void 0;
  const project = import_node_path19.default.dirname(import_node_path19.default.dirname(skillsFolder));
  if (project !== locations.cwd) return notInWorkingFolder(id, project);
  return userState.isTrusted ? void 0 : untrustedProject(id);
}
function open(root, source, setup) {
  const { settings } = setup;
  const read = readManifest(root);
  const manifest = read.ok ? read.value : void 0;
  const prefix = manifest?.name ?? import_node_path19.default.basename(root);
  const id = `${prefix}@${SKILLS_DIR_MARKETPLACE}`;
  const switched = pluginSwitch(settings, id);
  const isOn = switched ? switched.value === true : manifest?.defaultEnabled !== false;
  const unseen = (read.ok ? void 0 : invalidManifest(id, manifestPath(root), read)) ?? hooksVerdict(id, { root, manifest })?.fault ?? reservedFolder(import_node_path19.default.basename(root)) ?? pluginOnlyPolicy(settings) ?? marketplacePolicy(settings, { source: SKILLS_DIR_MARKETPLACE }) ?? placeVerdict(id, import_node_path19.default.dirname(root), source, setup);
  const disabled2 = isOn ? void 0 : disabled(id, switched?.file ?? manifestPath(root), switched?.scope ?? "user");
  const plugin = {
    id,
    prefix,
    root,
    path: read.ok ? root : manifestPath(root),
    manifest,
    version: manifest?.version,
    records: [],
    switchedIn: switched?.file,
    verdict: unseen ?? disabled2
  };
  return { plugin, claimsName: !unseen };
}
function dropRootSkills(found, plugins, { settings }) {
  const dropped = /* @__PURE__ */ new Map();
  for (const { id, root } of plugins) {
    const switched = pluginSwitch(settings, id);
    if (root && switched?.value === false)
      dropped.set(import_node_path19.default.join(root, SKILL_FILE), disabled(id, switched.file, switched.scope));
  }
  if (dropped.size === 0) return found;
  return found.map((item) => ({ ...item, verdict: item.verdict ?? dropped.get(item.path) }));
}
function findSkillsDirPlugins(setup, installed) {
  const holdsName = ({ switchedIn, fault }) => switchedIn !== void 0 && !fault;
  const nameOwners = new Map(installed.filter(holdsName).map((plugin) => [plugin.prefix, plugin]));
  const plugins = [];
  for (const { folder, origin } of localRoots(setup, "skills")) {
    if (origin.source === "managed" || origin.addedFolder) continue;
    for (const { name } of (0, import_chunk_EMXUAEY6.entriesOf)(folder)) {
      const root = import_node_path19.default.join(folder, name);
      if (name.startsWith(".") || !hasManifest(root)) continue;
      const { plugin, claimsName } = open(root, origin.source, setup);
      const owner = nameOwners.get(plugin.prefix);
      if (claimsName && owner) plugin.verdict = nameTaken(plugin.id, owner.id, owner.path);
      else if (claimsName) nameOwners.set(plugin.prefix, plugin);
      plugins.push(plugin);
    }
  }
  return plugins;
}
function placeholderFor2(plugin) {
  return plugin.root ? [] : [{ id: plugin.prefix, kind: "skill", source: "plugin", plugin, path: plugin.path }];
}
function findInPlugins(plugins, { problems, locations }) {
  const gather = (read) => plugins.flatMap(
    (plugin) => ruleOut(
      read(plugin, problems).map((found) => adviseOnPluginFault(found, locations)),
      plugin.verdict
    )
  );
  return [...gather(pluginCommands), ...gather(pluginSkills), ...gather(placeholderFor2)];
}
function pluginProblems(plugins) {
  return plugins.flatMap(
    ({ verdict, path: path27 }) => verdict?.status === "ignored" ? { code: verdict.code, path: path27, message: verdict.message, fix: verdict.fix } : []
  );
}
function readLibrary(context, options) {
  const setup = readSetup(context, options);
  const mode = disablingMode(setup);
  const switchedOff = mode ? switchedOffByMode(mode) : void 0;
  const installed = findInstalledPlugins(setup);
  const inSkillsFolders = findSkillsDirPlugins(setup, installed);
  const plugins = [...installed, ...inSkillsFolders];
  enforceDependencies(plugins);
  for (const plugin of plugins) plugin.verdict ??= switchedOff;
  const cache = new ResultCache((0, import_chunk_EMXUAEY6.locate)(context, context.env).config, "skill-files", context);
  const all = loadingThrough(cache, () => {
    const local = findLocal(setup);
    const found = [
      ...dropRootSkills(local.beforePlugins, inSkillsFolders, setup),
      ...findInPlugins(plugins, setup),
      ...local.afterPlugins
    ];
    return withNearMissesElsewhere(ruleOut(found, switchedOff), setup);
  });
  const skills = resolvePrecedence(all, setup);
  const listing = writeListing(skills, setup, context.now());
  const isSent = mode !== SIMPLE_MODE && !skillToolDenial(setup.settings);
  return {
    setup,
    skills,
    plugins,
    listing: isSent ? listing : { ...listing, used: 0, wanted: 0, bundled: 0 },
    problems: uniqueBy([...setup.problems, ...pluginProblems(plugins)], ({ message }) => message)
  };
}
(0, import_chunk_EMXUAEY6.init_node_child_process)();
var TIMEOUT_MS = 1e4;
var NO_SIDE_EFFECTS = [
  "--no-pager",
  "--no-optional-locks",
  "-c",
  "core.fsmonitor=false",
  "-c",
  "log.showSignature=false"
];
var OFFLINE = { GIT_ALLOW_PROTOCOL: "none", GIT_NO_LAZY_FETCH: "1", GIT_TERMINAL_PROMPT: "0" };
var POINTS_AT_ANOTHER_REPOSITORY = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|\w+_PATHSPECS)$/;
function findGit(env, platform) {
  const folders = (env.PATH ?? env.Path ?? "").split(import_node_path22.default.delimiter).filter((folder) => import_node_path22.default.isAbsolute(folder));
  return folders.map((folder) => import_node_path22.default.join(folder, platform === "win32" ? "git.exe" : "git")).find(import_chunk_EMXUAEY6.isFile);
}
function gitEnvironment(env) {
  const inherited = Object.entries(env).filter(([name]) => !POINTS_AT_ANOTHER_REPOSITORY.test(name));
  return { ...Object.fromEntries(inherited), LC_ALL: "C" };
}
function queryGit({ program, repository, args, input, env }, onField) {
  const child = (0, import_chunk_EMXUAEY6.spawn)(program, [...NO_SIDE_EFFECTS, "--literal-pathspecs", ...args], {
    cwd: repository,
    env: { ...gitEnvironment(env), ...OFFLINE },
    timeout: TIMEOUT_MS,
    windowsHide: true
  });
  let unfinished = "";
  let complaint = "";
  let hasEnough = false;
  child.stdin.on("error", () => {
  }).end(input);
  child.stderr.setEncoding("utf8").on("data", (text) => {
    complaint ||= text;
  });
  child.stdout.setEncoding("utf8").on("data", (text) => {
    const fields = (unfinished + text).split("\0");
    unfinished = fields.pop() ?? "";
    hasEnough ||= !fields.every(onField);
    if (hasEnough) child.kill();
  });
  return new Promise((resolve) => {
    child.on("error", (error) => resolve(error.message));
    child.on(
      "close",
      (code) => resolve(hasEnough || code === 0 ? void 0 : complaint.split("\n")[0] || "git took too long")
    );
  });
}
var PARALLEL_QUERIES = 8;
var LOG = [
  "log",
  "--format=%h %ct",
  "--abbrev=7",
  "--raw",
  "-c",
  "--root",
  "-z",
  "--no-renames",
  "--no-color",
  "--no-follow",
  "--ignore-missing",
  "--stdin"
];
async function lastCommitsIn(repository, items, program, { env }, problems) {
  const extents = new Set(items.map(({ extent }) => extent));
  const awaited = new Set(items.map(({ file }) => file));
  const newest = /* @__PURE__ */ new Map();
  const blobs = /* @__PURE__ */ new Map();
  let commit = { sha: "", time: 0 };
  let change;
  function onField(field) {
    if (change === void 0) {
      const text = field.trim();
      const [sha = "", seconds] = text.split(" ");
      if (text.startsWith(":")) change = text;
      else if (text) commit = { sha, time: Number(seconds) * 1e3 };
      return true;
    }
    const file = import_node_path21.default.join(repository, field);
    for (const part of (0, import_chunk_EMXUAEY6.ancestry)(file)) if (extents.has(part) && !newest.has(part)) newest.set(part, commit);
    const blob = change.split(" ").at(-2) ?? "";
    const isDeleted = /^0*$/.test(blob);
    if (awaited.delete(file) && !isDeleted) blobs.set(file, blob);
    change = void 0;
    return awaited.size > 0;
  }
  const folders = items.map(
    ({ extent }) => (extent === repository ? "" : import_node_path21.default.relative(repository, import_node_path21.default.dirname(extent))) || "."
  );
  const pathspecs = [...new Set(folders)].filter((folder) => !/[\r\n]/.test(folder)).map((folder) => folder.replaceAll(import_node_path21.default.sep, "/"));
  const complaint = await queryGit(
    { program, repository, args: LOG, input: ["HEAD", "--", ...pathspecs, ""].join("\n"), env },
    onField
  );
  if (complaint && !/not a git repository|does not have any commits/.test(complaint)) {
    const message = `The history of ${repository} cannot be read (${complaint}), so its skills may show as untracked.`;
    problems.push({
      code: "history-unreadable",
      path: repository,
      message,
      fix: "Run git log there to see what is wrong."
    });
  }
  return items.flatMap(({ file, extent }) => {
    const [last, blob] = [newest.get(extent), blobs.get(file)];
    return last && blob ? [[file, { ...last, blob }]] : [];
  });
}
async function lastCommits(items, context, problems) {
  const repositoryOf = (0, import_chunk_EMXUAEY6.repositoryFinder)();
  const byRepository = groupBy(items, ({ file }) => repositoryOf(import_node_path21.default.dirname(file)));
  const queue = [...byRepository].flatMap(([repository, members]) => repository ? { repository, members } : []);
  const commits = /* @__PURE__ */ new Map();
  const [first] = queue;
  if (!first) return commits;
  const program = findGit(context.env, context.platform);
  if (!program) {
    const message = "git is not on the PATH, so skills in repositories show as untracked.";
    problems.push({ code: "git-missing", path: first.repository, message, fix: "Install git." });
    return commits;
  }
  const work = async () => {
    for (let next = queue.shift(); next; next = queue.shift()) {
      for (const [file, commit] of await lastCommitsIn(next.repository, next.members, program, context, problems))
        commits.set(file, commit);
    }
  };
  await Promise.all(Array.from({ length: PARALLEL_QUERIES }, work));
  return commits;
}
function differsFromCommit(file, { blob }) {
  const read = (0, import_chunk_EMXUAEY6.readBytes)(file, MAX_COMMAND_OR_PLUGIN_BYTES);
  if (!read.ok) return false;
  const withUnixLineEnds = Buffer.from(read.value.toString("latin1").replaceAll("\r\n", "\n"), "latin1");
  const isCommitted = (content) => ["sha1", "sha256"].some(
    (hash) => createHash(hash).update(`blob ${content.length}\0`).update(content).digest("hex").startsWith(blob)
  );
  return !isCommitted(read.value) && !isCommitted(withUnixLineEnds);
}
function filterSkills(skills, { words: words2, sources, statuses, plugins }) {
  const fold = (text) => text.normalize().toLowerCase();
  const hasWords = ({ id, alias, plugin, file }) => {
    const text = fold([id, alias, plugin?.id, file?.description ?? file?.firstBodyLine, file?.whenToUse].join("\n"));
    return words2.every((word) => text.includes(fold(word)));
  };
  return skills.filter(
    (skill) => (sources?.includes(skill.source) ?? true) && (statuses?.includes(skill.status) ?? true) && (plugins?.some((plugin) => plugin === skill.plugin) ?? true) && (words2.length === 0 || hasWords(skill))
  );
}
function installedAt(plugin) {
  return Date.parse(plugin?.record?.lastUpdated ?? plugin?.record?.installedAt ?? "") || void 0;
}
function skillFolder(skill) {
  return (0, import_chunk_EMXUAEY6.realPath)(skill.plugin?.root ?? import_node_path20.default.dirname(skill.path));
}
function trackedPart(skill) {
  if (!skill.file || skill.plugin?.record) return void 0;
  const file = skill.realPath;
  return { file, extent: isSkillFileName(import_node_path20.default.basename(file)) ? import_node_path20.default.dirname(file) : file };
}
function changedAt(skill, commit) {
  if ((0, import_chunk_EMXUAEY6.isPlaceholder)(skill)) return void 0;
  const modified = skill.modifiedAt ?? (0, import_chunk_EMXUAEY6.modifiedAt)(skill.path);
  if (!commit) return modified;
  return modified !== void 0 && modified > commit.time && differsFromCommit(skill.path, commit) ? modified : commit.time;
}
function toRow(skill, commit) {
  const versions = [
    ["plugin", skill.plugin?.version],
    ["metadata", skill.file?.version],
    ["commit", commit?.sha ?? skill.plugin?.record?.gitCommitSha?.slice(0, 7)]
  ];
  const [versionSource = null, version = null] = versions.find(([, candidate]) => candidate) ?? [];
  const updatedAt = installedAt(skill.plugin) ?? changedAt(skill, commit) ?? null;
  return Object.assign({}, skill, { version, versionSource, updatedAt });
}
async function toRows(skills, context, problems) {
  const parts = skills.map(trackedPart);
  const commits = await lastCommits(
    parts.filter((part) => part !== void 0),
    context,
    problems
  );
  return skills.map((skill, index) => toRow(skill, commits.get(parts[index]?.file ?? "")));
}
var SCHEMA_VERSION = 1;
function jsonDocument(fields) {
  return jsonText({ schemaVersion: SCHEMA_VERSION, ...fields });
}
function jsonText(value) {
  const escapeUnits = (run2) => run2.replace(/[^\n]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const text = JSON.stringify(value, null, 2);
  return `${text.replace(/[^\n -~][^\n"]*/g, (stretch) => replaceInvisible(stretch, escapeUnits))}
`;
}
function reasonJson(reason) {
  return reason ? { code: reason.code, message: reason.message, fix: reason.fix } : null;
}
function referenceTo({ id, source, path: path27 }) {
  return { id, source, path: path27 };
}
function skillJson(row) {
  return {
    id: row.id,
    alias: row.alias ?? null,
    kind: row.kind,
    source: row.source,
    plugin: row.plugin?.id ?? null,
    path: row.path,
    version: row.version,
    versionSource: row.versionSource,
    updatedAt: isoTime(row.updatedAt),
    status: row.status,
    entry: row.entry,
    invocable: row.invocable,
    reason: reasonJson(row.reason),
    shadowedBy: row.shadowedBy ? referenceTo(row.shadowedBy) : null,
    losses: row.losses.map(({ code, line = null, message, fix }) => ({ code, line, message, fix })),
    useCount: row.usage?.count ?? 0,
    lastUsedAt: isoTime(row.usage?.lastUsedAt),
    measured: row.source !== "managed" && row.reason?.code !== "blocked-by-policy"
  };
}
function pluginJson(plugin) {
  return {
    id: plugin.id,
    loaded: !plugin.verdict,
    version: plugin.version ?? null,
    updatedAt: isoTime(installedAt(plugin)),
    path: plugin.root ?? null,
    reason: reasonJson(plugin.verdict),
    installs: plugin.records.map((record2) => ({
      scope: record2.scope,
      projectPath: record2.projectPath ?? null,
      version: record2.version ?? null,
      installPath: record2.installPath,
      inUse: record2 === plugin.record && !plugin.verdict
    }))
  };
}
function skillExplanationJson({
  row,
  shadows,
  replacesBuiltIn,
  budget,
  mentions
}) {
  return {
    ...skillJson(row),
    fullEntry: row.fullEntry ?? null,
    frontmatter: row.file?.frontmatter ?? null,
    shadows: shadows.map(referenceTo),
    replacesBuiltIn,
    budget: budget ?? null,
    mentions
  };
}
function pluginExplanationJson({ plugin, skills, usage, ...parts }) {
  return {
    ...pluginJson(plugin),
    marketplaceVersion: plugin.offeredVersion ?? null,
    useCount: usage?.count ?? 0,
    lastUsedAt: isoTime(usage?.lastUsedAt),
    skills: skills.map(({ id, kind, status, path: path27, reason }) => ({ id, kind, status, path: path27, reason })),
    ...parts
  };
}
var import_picocolors = (0, import_chunk_KIZ6KU7F.__toESM)(require_picocolors(), 1);
var loaded4;
function string_width_default(...args) {
  const real = (loaded4 ??= (0, import_chunk_KIZ6KU7F.__require)("../packages/string-width.js")).default;
  return new.target ? new real(...args) : real(...args);
}
var loaded5;
function wrap_ansi_default(...args) {
  const real = (loaded5 ??= (0, import_chunk_KIZ6KU7F.__require)("../packages/wrap-ansi.js")).default;
  return new.target ? new real(...args) : real(...args);
}
var ONE_COLUMN_EACH = /^[ -~…]*$/;
var COLOR = /\x1b\[\d{1,2}m/g;
function widthOf(text) {
  if (ONE_COLUMN_EACH.test(text)) return text.length;
  const uncolored = text.replace(COLOR, "");
  return ONE_COLUMN_EACH.test(uncolored) ? uncolored.length : string_width_default(text);
}
function breakLines(text, room) {
  const words2 = text.split(" ");
  if (!ONE_COLUMN_EACH.test(text) || words2.some(({ length }) => length === 0 || length > room))
    return wrap_ansi_default(text, room, { hard: true }).split("\n");
  const lines = [];
  for (const word of words2) {
    const last = lines.at(-1);
    if (last !== void 0 && last.length + 1 + word.length <= room) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}
var DEFAULT_WIDTH = 80;
var MIN_WIDTH = 30;
function screenFor({ env, home, now }, output) {
  const isForced = env.FORCE_COLOR !== void 0 && !["0", "false"].includes(env.FORCE_COLOR);
  const hasColor = !env.NO_COLOR && (isForced || output.isTTY === true && env.TERM !== "dumb");
  const width = Math.floor(output.columns || Number(env.COLUMNS) || DEFAULT_WIDTH);
  return { width: Math.max(width, MIN_WIDTH), colors: import_picocolors.default.createColors(hasColor), home, now: now() };
}
function printable(text) {
  return replaceInvisible(
    text,
    (run2) => Array.from(run2, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`).join("")
  );
}
function prose(text, { home }) {
  return printable(` ${text}`.replaceAll(` ${home}${import_node_path23.default.sep}`, ` ~${import_node_path23.default.sep}`).slice(1));
}
function padEnd(text, width) {
  return text + " ".repeat(Math.max(width - widthOf(text), 0));
}
function stateKey(id) {
  const [name, marketplace] = id.split("@");
  return `${marketplace}/${name}`;
}
function isPinned(state, id) {
  return Object.hasOwn(state.pinnedPlugins, stateKey(id));
}
function asState(value) {
  return import_chunk_EMXUAEY6.UPDATE_STATES.find((state) => state === value);
}
function knownUpdate(state, key, version) {
  const { installedVersion, latestKnownVersion, lastChecked, results } = own(state.installedPlugins, key) ?? {};
  const latest = asString(latestKnownVersion) ?? null;
  const result = asObject(own(asObject(results), version));
  const isPlain = results === void 0 && installedVersion === version && latest !== null;
  const found = isPlain ? latest === version ? "current" : "outdated" : asState(result.state);
  const pinned = Object.hasOwn(state.pinnedPlugins, key);
  return found && {
    state: found,
    latest,
    downgrade: result.downgrade === true,
    pinned,
    checkedAt: asString(lastChecked) ?? null
  };
}
function knownSkillUpdate(state, folder, stampOf) {
  const { state: found, latestKnownVersion, lastChecked, stampFile, stamp } = own(state.installedSkills, folder) ?? {};
  const known = asState(found);
  if (!known || typeof stampFile !== "string" || (stampOf(stampFile) ?? null) !== stamp) return void 0;
  const [latest = null, checkedAt = null] = [latestKnownVersion, lastChecked].map(asString);
  return { state: known, latest, downgrade: false, pinned: false, checkedAt };
}
function badgesFrom(state) {
  const hasSkills = Object.keys(state.installedSkills).length > 0;
  const ofPlugin = ({ id, record: record2 }) => record2 && knownUpdate(state, stateKey(id), record2.version ?? "unknown");
  return {
    ofPlugin,
    ofSkill(skill) {
      if (skill.plugin?.record) return ofPlugin(skill.plugin);
      return hasSkills ? knownSkillUpdate(state, skillFolder(skill), import_chunk_EMXUAEY6.modifiedAt) : void 0;
    }
  };
}
var MAX_SUGGESTIONS = 5;
function bareName(name) {
  return name.slice(name.lastIndexOf(":") + 1);
}
function pluginNames({ id, prefix }) {
  return [id, prefix, splitPluginId(id).name];
}
function callableNames({ id, alias }) {
  return alias ? [id, alias] : [id];
}
function allNames(skill) {
  const callable = callableNames(skill);
  return [...callable, ...callable.map(bareName), ...skill.file?.name ? [skill.file.name] : []];
}
function existingPath(query, { setup: { locations } }) {
  const target = import_node_path24.default.resolve(locations.cwd, (0, import_chunk_EMXUAEY6.expandHome)(query, locations.home));
  return (0, import_chunk_EMXUAEY6.entryExists)(target) ? target : void 0;
}
function atPath(target, { skills, plugins }) {
  const real = (0, import_chunk_EMXUAEY6.realPath)(target);
  const skillsWhere = (test) => skills.filter((skill) => test(skill.path, target) || test((0, import_chunk_EMXUAEY6.realPath)(skill.path), real));
  const roots = plugins.filter(({ root }) => root && (0, import_chunk_EMXUAEY6.realPath)(root) === real);
  const below = skillsWhere(import_chunk_EMXUAEY6.isInside).filter(({ plugin }) => !plugin || !roots.includes(plugin));
  const around = () => skillsWhere((file, inner) => import_node_path24.default.basename(file) === "SKILL.md" && (0, import_chunk_EMXUAEY6.isInside)(inner, import_node_path24.default.dirname(file)));
  return { skills: below.length + roots.length > 0 ? below : around(), plugins: roots };
}
function lookUpName(query, library) {
  const name = query.replace(/^\//, "");
  const fold = (text) => text.normalize().toLowerCase().replace(/[\s_]/g, "-");
  const byName = (namesOf, matches) => ({
    skills: library.skills.filter((skill) => namesOf(skill).some(matches) && !(0, import_chunk_EMXUAEY6.isPlaceholder)(skill)),
    plugins: library.plugins.filter((plugin) => pluginNames(plugin).some(matches))
  });
  return [
    byName(callableNames, (candidate) => candidate === name),
    byName(allNames, (candidate) => candidate === name),
    byName(allNames, (candidate) => fold(candidate) === fold(name))
  ].find(({ skills, plugins }) => skills.length + plugins.length > 0);
}
function lookUp(query, library) {
  const found = lookUpName(query, library);
  if (found) return found;
  const target = existingPath(query, library);
  return target ? atPath(target, library) : { skills: [], plugins: [] };
}
function nearNames(query, candidates) {
  const wanted = query.replace(/^\//, "").toLowerCase();
  const tolerance = wanted.length < 4 ? 1 : wanted.length < 10 ? 2 : 3;
  const ranked = candidates.map(({ label, names }) => {
    const lower = names.map((name) => name.toLowerCase());
    const edits = distance(wanted, closest(wanted, lower));
    const contains = wanted.length > 2 && lower.some((name) => name.includes(wanted));
    return { label, edits, isNear: edits <= tolerance || contains };
  }).filter(({ isNear }) => isNear).sort((a, b) => a.edits - b.edits);
  return [...new Set(ranked.map(({ label }) => label))].slice(0, MAX_SUGGESTIONS);
}
function pluginCandidates(plugins) {
  return plugins.map((plugin) => ({ label: plugin.id, names: pluginNames(plugin) }));
}
function suggestNames(query, { skills, plugins }) {
  return nearNames(query, [
    ...skills.map((skill) => ({ label: skill.id, names: allNames(skill) })),
    ...pluginCandidates(plugins)
  ]);
}
function breakLongWord(word, room) {
  if (widthOf(word) <= room) return word;
  const lines = [""];
  for (const part of word.split(/(?<=[\\/])/)) {
    const line = lines.pop() ?? "";
    lines.push(...line && widthOf(line + part) > room ? [line, part] : [line + part]);
  }
  return lines.length > 1 ? `
${lines.join("\n")}` : word;
}
function wrap(text, { width }, lead = "") {
  const indent = widthOf(lead);
  const room = Math.max(width - indent, 10);
  if (widthOf(text) <= room) return [lead + text];
  const breakable = text.replace(/\S+/g, (word) => breakLongWord(word, room)).replace(/^\n/, "");
  const lines = breakLines(breakable, room);
  return lines.map((line, index) => (index === 0 ? lead : " ".repeat(indent)) + line);
}
function facts(rows, screen) {
  const labelWidth = Math.max(...rows.map(([label]) => label.length)) + 2;
  return rows.flatMap(
    ([label, values]) => values.filter((value) => typeof value === "string").flatMap(
      (value, index) => wrap(value, screen, `  ${screen.colors.dim(padEnd(index === 0 ? label : "", labelWidth))}`)
    )
  );
}
var GAP = "  ";
var MIN_NAME_WIDTH = 12;
function table(rows, screen) {
  const widths = (rows[0] ?? []).map(
    (_, column) => rows.reduce((widest, row) => Math.max(widest, widthOf(row[column]?.text ?? "")), 0)
  );
  const [widestName = 0, ...others] = widths;
  const room = screen.width - others.reduce((sum2, width) => sum2 + width + GAP.length, 0);
  const nameWidth = Math.min(widestName, room);
  const painted = ({ text, paint }) => paint ? paint(text) : text;
  return rows.flatMap(([name = { text: "" }, ...cells]) => {
    if (nameWidth < Math.min(widestName, MIN_NAME_WIDTH)) {
      return [...wrap(painted(name), screen), ...wrap(cells.map(painted).join(GAP), screen, GAP)];
    }
    const rest = cells.map((cell, column) => GAP + painted(cell) + " ".repeat((others[column] ?? 0) - widthOf(cell.text))).join("").trimEnd();
    const spare = nameWidth - widthOf(name.text);
    return spare >= 0 ? painted(name) + " ".repeat(spare) + rest : [...wrap(painted(name), screen), " ".repeat(nameWidth) + rest];
  });
}
function page(...sections) {
  return `${sections.filter((lines) => lines.length > 0).map((lines) => lines.join("\n")).join("\n\n")}
`;
}
var MAX_CAUSES = 20;
function groupCauses(pairs) {
  const groups = groupBy(pairs, ([, { message, fix }]) => message + fix);
  return [...groups.values()].map((group) => ({ ...group[0][1], ids: group.map(([id]) => id) }));
}
function untold(problems, shown) {
  return problems.filter(({ message }) => !shown.some((cause) => cause?.message.includes(message)));
}
function causeSection(title, causes, screen, seeAll) {
  if (causes.length === 0) return [];
  const { bold, cyan } = screen.colors;
  const shown = seeAll ? causes.slice(0, MAX_CAUSES) : causes;
  const lines = shown.flatMap(({ ids, message, fix }) => [
    ...ids ? wrap(bold(printable(nameSome(ids))), screen, "  ") : [],
    ...wrap(prose(message, screen), screen, ids ? "    " : "  "),
    ...wrap(
      prose(fix.replace(/^Run: /, ""), screen),
      screen,
      `    ${cyan(fix.startsWith("Run: ") ? "Run:" : "Fix:")} `
    )
  ]);
  const rest = causes.length - shown.length;
  return [
    bold(title),
    ...lines,
    ...rest > 0 ? wrap(`${count(rest, "more cause")}. See all: ${seeAll}`, screen, "  ") : []
  ];
}
var MOVES = ["wrong-file-name", "flat-file", "category-folder", "wrong-folder", "other-agent-folder"];
var EDITS = [
  "utf-16",
  "bare-cr",
  "cut-by-comment",
  "prefix-swallowed",
  "description-not-text",
  "frontmatter-cut",
  "frontmatter-invalid",
  "field-misspelt"
];
function isRepairable({ source, reason, losses }) {
  const isOwn = source === "local" || source === "project";
  return isOwn && (MOVES.includes(reason?.code ?? "") || losses.some(({ code }) => EDITS.includes(code)));
}
var MINUTE = 6e4;
var DAY = 24 * 60 * MINUTE;
var UNITS = [
  ["year", 365 * DAY],
  ["month", 30.42 * DAY],
  ["day", DAY],
  ["hour", 60 * MINUTE],
  ["min", MINUTE]
];
function ago(time, now) {
  if (time - now > DAY) return "in the future";
  const [unit, length] = UNITS.find(([, size]) => now - time >= size) ?? [];
  if (!unit) return "just now";
  const amount = Math.floor((now - time) / length);
  return `${unit === "min" ? `${amount} min` : count(amount, unit)} ago`;
}
function number2(amount) {
  return withCommas(amount);
}
function statusColor(status, { colors }) {
  if (status === "listed") return colors.green;
  if (status === "ignored") return colors.red;
  return status === "name-only" || status === "shadowed" ? colors.yellow : colors.dim;
}
var MAX_VERSION_LENGTH = 12;
function hasNews(update) {
  return update?.state === "outdated" || update?.state === "changed-without-bump";
}
function badge(update, { colors }) {
  if (!hasNews(update)) return { text: "" };
  if (update.pinned) return { text: "pinned", paint: colors.dim };
  if (update.state === "changed-without-bump") return { text: "no bump", paint: colors.dim };
  const latest = excerpt(printable(update.latest ?? ""), MAX_VERSION_LENGTH);
  return { text: `${update.downgrade ? "\u2193" : "\u2191"} ${latest}`, paint: colors.yellow };
}
function badgeNote(updates, screen) {
  const times = updates.filter(hasNews).map(({ checkedAt }) => Date.parse(checkedAt ?? "") || 0);
  if (times.length === 0) return [];
  const oldest = times.reduce((a, b) => Math.min(a, b));
  const when = oldest > 0 ? `, ${ago(oldest, screen.now)}` : "";
  return wrap(`Updates are as of the last check${when}. To review them: upskill update`, screen);
}
var MAX_VERSION_LENGTH2 = 12;
function skillTable({ rows, updateOf }, screen) {
  const badges = new Map(rows.map((row) => [row, badge(updateOf(row), screen)]));
  const hasBadges = [...badges.values()].some(({ text }) => text !== "");
  const header = ["SKILL", "SOURCE", "VERSION", "UPDATED", "STATUS", ...hasBadges ? ["UPDATE"] : []].map((text) => ({
    text,
    paint: screen.colors.bold
  }));
  const sorted = rows.toSorted(
    (a, b) => import_chunk_EMXUAEY6.SOURCES.indexOf(a.source) - import_chunk_EMXUAEY6.SOURCES.indexOf(b.source) || compareNames(a.id, b.id)
  );
  const cells = sorted.map(({ id, source, version, updatedAt, status }) => [
    { text: printable(id) },
    { text: source },
    version ? { text: excerpt(printable(version), MAX_VERSION_LENGTH2) } : { text: "(untracked)", paint: screen.colors.dim },
    { text: updatedAt === null ? "-" : ago(updatedAt, screen.now) },
    { text: status, paint: statusColor(status, screen) }
  ]);
  if (hasBadges) for (const [index, row] of sorted.entries()) cells[index]?.push(badges.get(row) ?? { text: "" });
  return table([header, ...cells], screen);
}
function tally({ rows, library, isFiltered }) {
  const byStatus = groupBy(rows, ({ status }) => status);
  const parts = import_chunk_EMXUAEY6.STATUSES.filter((status) => byStatus.has(status)).map(
    (status) => `${number2(byStatus.get(status)?.length ?? 0)} ${status}`
  );
  const total = count(library.skills.length, "skill");
  return `${isFiltered ? `${number2(rows.length)} of ${total}` : total}: ${parts.join(", ")}.`;
}
function budgetLines({ library: { listing }, isFiltered }, screen) {
  const { used, wanted, limit, bundled, model } = listing;
  if (wanted === 0) return wrap("Listing budget: not used, as Claude is sent no list of skills.", screen);
  const percent = limit > 0 ? `${Math.floor(used / limit * 100)}% full, ` : "";
  const fill = `Listing budget: ${percent}${number2(used)} of ${number2(limit)} characters on ${printable(model)}.`;
  const lost = listing.lostDescriptions;
  const outcome = lost === 0 ? "No skill lost its description." : screen.colors.yellow(
    `${isFiltered ? "In all, " : ""}${count(lost, "skill")} lost ${lost === 1 ? "its" : "their"} description, so Claude sees only the name.`
  );
  const remedy = `All would take ${number2(wanted)}. Switch off what you do not use, or ${largerBudget(listing, wanted)}.`;
  return [
    ...wrap(`${fill} Claude Code's own skills take ${number2(bundled)}.`, screen),
    ...wrap(lost === 0 ? outcome : `${outcome} ${remedy}`, screen)
  ];
}
var WORST_FIRST = ["ignored", "shadowed", "off", "conditional"];
function notLoaded(rows) {
  const ownFirst = rows.toSorted((a, b) => Number(a.source === "plugin") - Number(b.source === "plugin"));
  return WORST_FIRST.flatMap((status) => ownFirst.filter((row) => row.status === status));
}
function misread(rows) {
  return rows.filter(import_chunk_EMXUAEY6.isLoaded).flatMap(
    ({ id, losses }) => losses.filter(({ code }) => code !== "name-ignored").map((loss) => [id, loss])
  );
}
function nextStep(rows, screen) {
  const [missing] = notLoaded(rows);
  const example = missing?.id ?? misread(rows)[0]?.[0] ?? rows.find(({ status }) => status === "name-only")?.id;
  const verb = rows.some((row) => row.id === example && isRepairable(row)) ? "upskill fix" : "upskill why";
  const command = example === void 0 ? "upskill why <skill or plugin>" : commandFor(verb, example);
  return wrap(`Next: ${screen.colors.cyan(printable(command))}`, screen);
}
function whereSkillsGo({ setup: { locations } }, screen) {
  const skillIn = (folder) => prose(import_node_path25.default.join(folder, "skills", "<name>", "SKILL.md"), screen);
  return [
    "No skills found. They go in:",
    ...wrap(`${skillIn(locations.config)}, for all your projects`, screen, "  "),
    ...wrap(`${skillIn(".claude")}, for this project`, screen, "  "),
    ...wrap("a plugin: type /plugin in Claude Code to browse them", screen, "  ")
  ];
}
function renderList(view, screen) {
  const { library, rows, problems, isFiltered } = view;
  const missing = groupCauses(
    notLoaded(rows).flatMap(({ id, reason }) => reason ? [[id, reason]] : [])
  );
  const otherProblems = untold(problems, missing.slice(0, isFiltered ? void 0 : MAX_CAUSES));
  const problemSection = causeSection("Problems", otherProblems, screen);
  if (library.skills.length === 0) return page(whereSkillsGo(library, screen), problemSection);
  if (rows.length === 0)
    return page(
      wrap(`None of your ${count(library.skills.length, "skill")} match. See all: upskill list`, screen),
      problemSection
    );
  const seeAll = (statuses) => isFiltered ? void 0 : `upskill list --status ${statuses}`;
  const unmeasured = rows.some(({ source }) => source === "managed") ? wrap("Managed skills follow Claude Code's docs; they are not measured.", screen) : [];
  return page(
    skillTable(view, screen),
    [
      ...wrap(tally(view), screen),
      ...budgetLines(view, screen),
      ...unmeasured,
      ...badgeNote(rows.map(view.updateOf), screen)
    ],
    causeSection("Not loaded", missing, screen, seeAll(WORST_FIRST.join())),
    causeSection("Loaded, but not as written", groupCauses(misread(rows)), screen, seeAll("listed,name-only,manual")),
    problemSection,
    nextStep(rows, screen)
  );
}
var OWN_PID = import_node_process.pid;
function isRunning(id) {
  if (!Number.isSafeInteger(id) || id <= 0) return false;
  try {
    return (0, import_node_process.kill)(id, 0);
  } catch (error) {
    return (0, import_chunk_EMXUAEY6.errorCode)(error) === "EPERM";
  }
}
var GRACE_MS = 1e3;
var MAX_PAUSE_MS = 15;
function tryToCreate(file) {
  try {
    import_node_fs3.default.writeFileSync(file, String(OWN_PID), { flag: "wx" });
    return true;
  } catch (error) {
    if ((0, import_chunk_EMXUAEY6.errorCode)(error) === "EEXIST") return false;
    if (error.syscall === "write") import_node_fs3.default.rmSync(file, { force: true });
    if ((0, import_chunk_EMXUAEY6.errorCode)(error) !== "ENOENT") throw error;
    import_node_fs3.default.mkdirSync(import_node_path27.default.dirname(file), { recursive: true });
    return false;
  }
}
function holderOf(file) {
  return Number((0, import_chunk_EMXUAEY6.readText)(file, 64));
}
function removeIfAbandoned(file, longestHoldMs) {
  const since = (0, import_chunk_EMXUAEY6.modifiedAt)(file);
  if (since === void 0) return;
  const age = Math.abs(Date.now() - since);
  const isAbandoned = age > longestHoldMs || age > GRACE_MS && !isRunning(holderOf(file));
  if (isAbandoned && (0, import_chunk_EMXUAEY6.modifiedAt)(file) === since) import_node_fs3.default.rmSync(file, { force: true, recursive: true });
}
function takeLock(file, { waitMs, longestHoldMs }) {
  const deadline = Date.now() + waitMs;
  (0, import_chunk_EMXUAEY6.changing)(file, () => {
    while (!tryToCreate(file)) {
      if (Date.now() > deadline)
        throw new import_chunk_EMXUAEY6.StepError("locked", `Another run of upskill holds ${file}. Try again when it has finished.`);
      removeIfAbandoned(file, longestHoldMs);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1 + Math.random() * MAX_PAUSE_MS);
    }
  });
  return () => {
    if (holderOf(file) === OWN_PID) (0, import_chunk_EMXUAEY6.changing)(file, () => import_node_fs3.default.unlinkSync(file));
  };
}
var STATE_VERSION = 1;
var DEFAULT_INTERVAL = 10;
var SWITCHES = new Map([
  ...["true", "on", "yes", "1"].map((word) => [word, true]),
  ...["false", "off", "no", "0"].map((word) => [word, false])
]);
var asSwitch = (value) => SWITCHES.get(scalarText(value).trim().toLowerCase());
var asSection = (value) => isObject(value) ? value : void 0;
function wholeNumberFrom(least) {
  return (value) => {
    const amount = /^\s*-?\d{1,9}(\.0+)?\s*$/.test(scalarText(value)) ? Number(value) : Number.NaN;
    return amount >= least ? amount : void 0;
  };
}
function completeState(file) {
  const faults = [];
  function settle(holder, key, read, fallback) {
    const given = holder[key] ?? void 0;
    const value = given === void 0 ? void 0 : read(given);
    if (given !== void 0 && value === void 0) faults.push(key);
    holder[key] = value ?? fallback;
    return value ?? fallback;
  }
  const version = String(STATE_VERSION);
  settle(
    file,
    "version",
    (value) => Number.parseFloat(scalarText(value)) <= STATE_VERSION ? version : void 0,
    version
  );
  const nudge = settle(file, "nudgeConfig", asSection, {});
  const interval = settle(nudge, "intervalSessions", wholeNumberFrom(1), DEFAULT_INTERVAL);
  settle(nudge, "enabled", asSwitch, true);
  settle(file, "sessionsUntilNextNudge", wholeNumberFrom(Number.NEGATIVE_INFINITY), interval);
  settle(settle(file, "watermark", asSection, {}), "enabled", asSwitch, false);
  settle(file, "nudged", asSection, {});
  for (const name of ["installedPlugins", "installedSkills", "pinnedPlugins"]) {
    const section = settle(file, name, asSection, {});
    for (const key of Object.keys(section)) settle(section, key, asSection, {});
  }
  return { state: file, faults };
}
var LONGEST_HOLD_MS = 1e4;
var MAX_SALVAGE_BYTES = 256 * 1024;
function salvage(file) {
  const without = (text, extra) => text.replace(new RegExp(String.raw`("(?:\\.|[^"\\])*")|${extra}`, "g"), "$1");
  try {
    const bare = without((0, import_chunk_EMXUAEY6.readText)(file, MAX_SALVAGE_BYTES) ?? "", String.raw`//.*|/\*[^]*?\*/`);
    return JSON.parse(without(bare, String.raw`,(?=\s*[}\]])`).trim());
  } catch {
    return void 0;
  }
}
function readState(configFolder) {
  const file = import_node_path26.default.join(configFolder, "upskill-state.json");
  const without = (condition, detail) => ({
    file,
    state: completeState({}).state,
    condition,
    fault: detail && `${file} ${detail}.`
  });
  const json = readJsonPlainly(file, { marks: "utf8-or-utf16", refusesStrayBytes: true });
  if (!json.ok && json.code === "missing") return without("missing");
  if (!json.ok && json.code !== "invalid-json") return without("unreadable", json.detail);
  const value = json.ok ? json.value : salvage(file);
  if (!json.ok && !isObject(value)) return without("damaged", json.detail);
  if (!isObject(value)) return without("damaged", "does not hold a JSON object");
  if (Number.parseFloat(scalarText(value.version)) > STATE_VERSION)
    return without("newer", "was written by a newer upskill");
  const { state, faults } = completeState(value);
  if (!json.ok) return { file, state, condition: "damaged", fault: `${file} ${json.detail}.` };
  if (faults.length === 0) return { file, state, condition: "sound" };
  return { file, state, condition: "damaged", fault: `${file} has an invalid value for ${faults.join(", ")}.` };
}
function replace(file, text, flush) {
  const target = (0, import_chunk_EMXUAEY6.realPath)(file);
  const old = (0, import_chunk_EMXUAEY6.inspect)(target);
  if (old.ok && old.value.size === Buffer.byteLength(text) && import_node_fs2.default.readFileSync(target, "utf8") === text) return;
  const draft = `${target}.tmp`;
  try {
    import_node_fs2.default.writeFileSync(draft, text, { flush, mode: old.ok ? old.value.mode & 511 : 438 });
    import_node_fs2.default.renameSync(draft, target);
  } catch (error) {
    import_node_fs2.default.rmSync(draft, { force: true });
    throw error;
  }
}
function updateState(configFolder, change, { isHurried = false } = {}) {
  const patience = { waitMs: isHurried ? 2500 : LONGEST_HOLD_MS + 2e3, longestHoldMs: LONGEST_HOLD_MS };
  const release = takeLock(import_node_path26.default.join(configFolder, "upskill-state.lock"), patience);
  try {
    const { file, state, condition, fault } = readState(configFolder);
    if (condition === "newer") throw new import_chunk_EMXUAEY6.InputError("state-newer", `${fault} It was left alone. Update upskill.`);
    if (condition === "unreadable") throw new import_chunk_EMXUAEY6.InputError("state-unreadable", `${fault} It was left alone.`);
    const result = change(state);
    const aside = condition === "damaged" ? `${file}.damaged-${Date.now()}` : void 0;
    (0, import_chunk_EMXUAEY6.changing)(file, () => {
      if (aside) import_node_fs2.default.copyFileSync(file, aside, import_node_fs2.default.constants.COPYFILE_EXCL);
      replace(file, `${JSON.stringify(state, null, 2)}
`, !isHurried);
    });
    return {
      result,
      state,
      notice: aside && `${fault} It is kept as ${aside}, and defaults stand for what could not be read.`
    };
  } finally {
    release();
  }
}
function pluginsNamed(name, plugins) {
  const named = plugins.filter((plugin) => pluginNames(plugin).includes(name));
  if (named.length === 0) throw (0, import_chunk_EMXUAEY6.notFound)("plugin", name, nearNames(name, pluginCandidates(plugins)));
  return named;
}
async function list2(words2, options, context) {
  const library = readLibrary(context, (0, import_chunk_EMXUAEY6.sessionOptions)(options, context));
  const plugins = options.plugin === void 0 ? void 0 : pluginsNamed(options.plugin, library.plugins);
  const skills = filterSkills(library.skills, { words: words2, sources: options.source, statuses: options.status, plugins });
  const problems = [...library.problems];
  const rows = await toRows(skills, context, problems);
  const updates = badgesFrom(readState((0, import_chunk_EMXUAEY6.locate)(context, context.env).config).state);
  if (options.json) {
    const { model, limit, used, wanted, bundled, lostDescriptions } = library.listing;
    context.stdout.write(
      jsonDocument({
        claudeCode: MEASURED_RELEASE,
        listing: { model, budget: limit, used, wanted, bundled, lostDescriptions },
        skills: rows.map((row) => ({ ...skillJson(row), update: updates.ofSkill(row) ?? null })),
        plugins: (plugins ?? library.plugins).map((plugin) => ({
          ...pluginJson(plugin),
          update: updates.ofPlugin(plugin) ?? null
        })),
        problems
      })
    );
    return;
  }
  const isFiltered = words2.length > 0 || Boolean(options.source ?? options.status ?? plugins);
  context.stdout.write(
    renderList({ library, rows, problems, isFiltered, updateOf: updates.ofSkill }, screenFor(context, context.stdout))
  );
}
