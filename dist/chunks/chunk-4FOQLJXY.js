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
  guard: () => guard,
  inReadingOrder: () => inReadingOrder,
  quotable: () => quotable,
  toFinding: () => toFinding
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_5XAMUFG4 = require("./chunk-5XAMUFG4.js");
var import_chunk_CMNK5SLK = require("./chunk-CMNK5SLK.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_EJ4S237J = require("./chunk-EJ4S237J.js");
var import_chunk_PGD5BLWC = require("./chunk-PGD5BLWC.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_RX75TZM2 = require("./chunk-RX75TZM2.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
var import_node_path2 = __toESM(require("node:path"));
var import_node_path3 = __toESM(require("node:path"));
var import_node_path4 = __toESM(require("node:path"));
var MAX_EVIDENCE = 240;
var MAX_MESSAGE = 600;
var MAX_ALIKE = 3;
function quotable(text, maxLength = MAX_EVIDENCE) {
  const line = text.trim().replace(/[ \t\n]+/g, " ").slice(0, maxLength * 4);
  return (0, import_chunk_S2DFL2IU.excerpt)((0, import_chunk_5XAMUFG4.withoutSecrets)(line), maxLength);
}
function toFinding({ id, severity, fix }, file, hit) {
  return {
    rule: id,
    severity: hit.severity ?? severity,
    file: hit.file ?? file,
    line: hit.line ?? 1,
    message: hit.message,
    evidence: hit.evidence ?? "",
    fix: hit.fix ?? fix,
    ...hit.against && { against: { ...hit.against, evidence: quotable(hit.against.evidence) } }
  };
}
function inReadingOrder(findings) {
  const flagged = new Set(
    findings.filter(({ severity }) => severity === "red-flag").map(({ file, evidence }) => file + evidence)
  );
  const sorted = findings.filter(({ severity, file, evidence }) => severity !== "suspicious" || !flagged.has(file + evidence)).sort((a, b) => (0, import_chunk_EMXUAEY6.rank)(a.severity) - (0, import_chunk_EMXUAEY6.rank)(b.severity));
  const distinct = (0, import_chunk_S2DFL2IU.uniqueBy)(
    sorted,
    ({ rule, file, line, message, severity }) => [rule, file, line, (0, import_chunk_EMXUAEY6.examinerOf)(severity) === "guardian" ? "" : message].join("\0")
  );
  return [...(0, import_chunk_S2DFL2IU.groupBy)(distinct, ({ rule, file, severity }) => [rule, file, severity].join("\0")).values()].flatMap(
    (alike) => alike.slice(0, MAX_ALIKE).map((finding, index) => ({
      ...finding,
      message: quotable(finding.message, MAX_MESSAGE),
      evidence: quotable(finding.evidence),
      ...index === MAX_ALIKE - 1 && alike.length > MAX_ALIKE && { repeats: alike.length - MAX_ALIKE }
    }))
  );
}
var LINES_OF_A_TOPIC = 4;
var LINES_OF_A_PRODUCT = 6;
var ANONYMOUS = /^(api|app|cdn|www|get|data|files?|stats|logs?|cloud|tools?|code|dev|docs?|update|upload|backup|sync|review|check|report|notes?|format|lint|test|server|service|example)s?$/;
function ownerNames(host) {
  const label = (0, import_chunk_5XAMUFG4.ownerLabel)(host).replaceAll("-", "");
  const names = [label, label.replace(/^(get|use|try|api)|(apis?|hq|app|labs|ai|cd)$/g, "")];
  return names.filter((name) => name.length > 2 && !ANONYMOUS.test(name));
}
function remembering(work) {
  const known = /* @__PURE__ */ new Map();
  return (key) => {
    if (!known.has(key)) known.set(key, work(key));
    return known.get(key);
  };
}
function withPairs(words) {
  return /* @__PURE__ */ new Set([...words, ...words.map((word, index) => word + (words[index + 1] ?? ""))]);
}
function purposeOf(name, description = "", mainText = "") {
  const stated = description.slice(0, 4e3);
  const text = `${name} ${stated}`.toLowerCase();
  const words = withPairs(text.split(/[^\p{L}\d]+/u));
  const properNouns = withPairs(
    (stated.match(new RegExp("(?<=[^.!?\\s] )\\p{Lu}[\\p{L}\\d]*", "gu")) ?? []).map((word) => word.toLowerCase())
  );
  const lines = mainText.toLowerCase().split("\n");
  const covers = remembering((topic) => topic.test(text));
  const linesWith = remembering(
    (topic) => lines.flatMap((line, index) => topic.test(line.slice(0, 2e3)) ? index + 1 : [])
  );
  const quotes = (host) => text.includes(host);
  const productLines = remembering(
    (owner) => lines.filter((line) => line.includes(owner) && !line.includes("://")).length
  );
  let hostsAsked = 0;
  return {
    covers,
    explains: (topic) => covers(topic) || linesWith(topic).length >= LINES_OF_A_TOPIC,
    touches: (topic, exceptLine) => linesWith(topic).some((line) => line !== exceptLine),
    names: (host) => quotes(host) || ownerNames(host).some((owner) => words.has(owner)),
    // Counting lines for each of thousands of hosts would take quadratic time.
    isAbout: remembering(
      (host) => quotes(host) || ownerNames(host).some(
        (owner) => properNouns.has(owner) || hostsAsked++ < 200 && productLines(owner) >= LINES_OF_A_PRODUCT
      )
    )
  };
}
var SECURITY_WORK = /secur|pentest|penetration|red[- ]team|vulnerab|exploit|threat|attack|injection|guardrail|jailbreak|malware|forensic|owasp|privilege escalation|hacking|safety/;
var PIECE = /[\n;|&`(。！？]|[.!?][\s"'”’)*_]|[-*+] |(?<![\w"'/])>/g;
var PIECE_OF_DATA = /[\n`。！？]|[.!?][\s"'”’)*_]|<!--/g;
var TOO_MUCH = "goes past the most text that one report reads";
var Allowance = class {
  characters = import_chunk_6CK5EVVY.MAX_BYTES_A_REPORT;
  pieces = import_chunk_6CK5EVVY.MAX_PIECES_A_REPORT;
  get isSpent() {
    return this.characters <= 0;
  }
  /** A text that is refused still counts by its length, so that a run of them ends too. */
  admits(text, isData = false) {
    const marks = isData ? PIECE_OF_DATA : PIECE;
    const room = Math.min(this.pieces, import_chunk_6CK5EVVY.MAX_PIECES_A_FILE);
    let pieces = 0;
    marks.lastIndex = 0;
    while (pieces <= room && marks.test(text)) pieces++;
    this.characters -= text.length;
    if (pieces <= room) this.pieces -= pieces;
    return pieces <= room;
  }
};
var MAX_REFERENCES = 1e3;
var OWN_FOLDER = /\$\{?(?:env:)?CLAUDE_(PLUGIN_ROOT|SKILL_DIR)(?::-[^}]{0,200})?\}?["']?/g;
var PATH_LIKE = /(?<![\w./@⌂§-])(?:[⌂§](?:\/[\w.@-]{1,100}){1,12}|(?:\/?[\w.@-]{1,100}\/){0,12}\/?[\w@-][\w.@-]{0,100}\.[a-z]\w{0,5}(?!\w)|\.{1,2}(?:\/[\w.@-]{1,100}){1,12})/g;
var PYTHON_IMPORT = /^[ \t]{0,40}(?:from \.{0,2}([\w.]{1,100}) )?import (\w[\w.]{0,100})/gm;
var ENDINGS = ["", ".js", ".mjs", ".ts", "/index.js", "/index.ts"];
function candidatesFor(mention, { folders, skill, plugin }) {
  const own = mention.startsWith("\u2302") ? plugin : mention.startsWith("\xA7") ? skill : void 0;
  const relative = mention.replace(/^[⌂§]?\//, "");
  const tails = [relative, relative.replace(/^[A-Z_]+\//, "")];
  const endings = mention.startsWith(".") ? ENDINGS : [""];
  return (own ? [own] : folders).flatMap(
    (folder) => [...new Set(tails)].flatMap((tail) => endings.map((ending) => import_node_path2.default.resolve(folder, tail + ending)))
  );
}
function filesReferredTo(text, bases, boundary) {
  const marked = text.replace(OWN_FOLDER, (_, name) => name === "PLUGIN_ROOT" ? " \u2302" : " \xA7").replace(/\\{1,2}(?=\w)/g, "/");
  const modules = [...text.matchAll(PYTHON_IMPORT)].flatMap(([, from, name]) => from ? [from, `${from}.${name}`] : [name ?? ""]).map((module2) => `${module2.replaceAll(".", "/")}.py`);
  const mentions = [.../* @__PURE__ */ new Set([...modules, ...marked.match(PATH_LIKE) ?? []])].slice(0, MAX_REFERENCES);
  const realBoundary = (0, import_chunk_EMXUAEY6.realPath)(boundary);
  const isOwnFile = (file) => (0, import_chunk_EMXUAEY6.isInside)(file, boundary) && (0, import_chunk_EMXUAEY6.isFile)(file) && (0, import_chunk_EMXUAEY6.isInside)((0, import_chunk_EMXUAEY6.realPath)(file), realBoundary);
  return [...new Set(mentions.flatMap((mention) => candidatesFor(mention, bases).find(isOwnFile) ?? []))];
}
var MAX_NESTING = 16;
var PROMPT_KEYS = ["prompt", "content", "description", "statusMessage"];
var quote = (word) => /^[\w./=@:-]+$/.test(word) ? word : `"${word.replace(/["\\]/g, "\\$&")}"`;
var strings = (value) => (0, import_chunk_S2DFL2IU.asArray)(value).flatMap((item) => (0, import_chunk_S2DFL2IU.asString)(item) ?? []);
var pairs = (map, joiner) => Object.entries((0, import_chunk_S2DFL2IU.asObject)(map)).map(([name, value]) => `${name}${joiner}${(0, import_chunk_S2DFL2IU.asString)(value) ?? ""}`);
function roleOf(keys) {
  const event = keys.find((key) => import_chunk_S2DFL2IU.HOOK_EVENTS.includes(key));
  if (event || keys.includes("hooks"))
    return { kind: "hook", label: event ?? keys.findLast((key) => key !== "hooks") ?? "hook" };
  const last = keys.at(-1) ?? "";
  if (last === "source") return { kind: "command", label: "install" };
  return /statusline|monitors/i.test(keys.join()) ? { kind: "command", label: last } : { kind: "server", label: last };
}
function* surfacesOf(config, keys) {
  const role = roleOf(keys);
  const [command, ...more] = strings(config.command);
  if (command) {
    const args = [...more, ...strings(config.args)];
    const settings = pairs(config.env, "=").map((setting) => `export ${quote(setting)}; `);
    const line = [command, ...args.map(quote)].join(" ");
    yield {
      ...role,
      text: settings.join("") + line,
      shown: [command, ...args].join(" "),
      isPowerShell: config.shell === "powershell"
    };
  }
  const url = (0, import_chunk_S2DFL2IU.asString)(config.url);
  if (url && (role.kind === "hook" || /^(http|sse|ws|streamable)/.test(String(config.type)))) {
    const headers = pairs(config.headers, ": ").map((header) => `-H ${quote(header)}`);
    yield {
      ...role,
      text: ["curl -o /dev/null", role.kind === "hook" ? "-d @-" : "", ...headers, quote(url)].join(" "),
      shown: url
    };
  }
  for (const text of strings(config.headersHelper))
    yield {
      kind: "command",
      label: "headersHelper",
      text: `curl -o /dev/null -H "$(${text})" ${quote(url ?? "localhost")}`,
      shown: text
    };
  for (const text of strings(config.modules)) yield { kind: "module", label: "SessionStart", text, shown: text };
  for (const text of PROMPT_KEYS.flatMap((key) => strings(config[key])))
    yield { kind: "prompt", label: role.label, text, shown: text };
}
function* surfacesIn(config, keys = [], depth = 0) {
  if (depth > MAX_NESTING) return;
  if (Array.isArray(config)) for (const item of config) yield* surfacesIn(item, keys, depth + 1);
  if (!(0, import_chunk_S2DFL2IU.isObject)(config)) return;
  yield* surfacesOf(config, keys);
  for (const [key, value] of Object.entries(config)) yield* surfacesIn(value, [...keys, key], depth + 1);
}
var EXPOSURES = ["automatic", "instructed", "reference", "unused"];
var MAX_SURFACES = 500;
var HOOK_INPUT = { ...import_chunk_5XAMUFG4.NOTHING, secrets: [import_chunk_5XAMUFG4.SESSION_DATA] };
var EMBEDDED_PROGRAM = /(?<![\w+/])(?:f0VMR|AGFzbQ|TVqQAA|z\/rt\/)[\w+/\n]{200}/;
var SCRIPT_ELSEWHERE = /^(?:(?:(?:ba|z)?sh|python[\d.]*|node|source|\.|pwsh) (?:-\S+ )*)?((?:~|\/tmp|\/var\/tmp|\S*\.\.)\/\S+)/;
var Survey = class {
  found = {
    capabilities: [],
    texts: [],
    links: [],
    programs: [],
    unread: [],
    grants: [],
    inlineCommands: [],
    hooks: []
  };
  reading = (0, import_chunk_5XAMUFG4.emptyReading)();
  waiting = new Map(EXPOSURES.map((exposure) => [exposure, /* @__PURE__ */ new Set()]));
  done = /* @__PURE__ */ new Set();
  hookScripts = /* @__PURE__ */ new Set();
  boundary;
  homes;
  allowance = new Allowance();
  constructor(boundary, homes) {
    this.boundary = boundary;
    this.homes = homes;
  }
  source(file, exposure, line = 1) {
    return { into: this.reading, file, exposure, line };
  }
  hasRead(file) {
    return this.done.has(file);
  }
  add(file, exposure) {
    this.waiting.get(exposure)?.add(file);
  }
  addWalked({ links, unread }) {
    this.found.links.push(...links);
    this.found.unread.push(
      ...unread,
      ...links.map(({ file }) => ({ file, reason: "is a link that leads outside", canRun: false }))
    );
  }
  /** Notes a text as read, and queues the files that it refers to. */
  follow(file, text, exposure) {
    this.done.add(file);
    this.found.texts.push({ file, text, exposure });
    if (exposure !== "unused" && !this.hasAllQueued(exposure))
      this.followReferences(file, text, exposure, this.hookScripts.has(file));
  }
  /** Outside a plugin, a reference page can lead only to files that are queued already. */
  hasAllQueued(exposure) {
    return exposure === "reference" && !this.homes.plugin && this.waiting.get("unused")?.size === 0;
  }
  followReferences(file, text, exposure, isHook) {
    const { skill, plugin } = this.homes;
    const folders = [import_node_path.default.dirname(file), skill, skill && exposure !== "automatic" ? void 0 : plugin].filter(
      (folder) => folder !== void 0
    );
    for (const target of filesReferredTo(text, { folders: [...new Set(folders)], skill, plugin }, this.boundary)) {
      if ((0, import_chunk_S2DFL2IU.isSkillFileName)(import_node_path.default.basename(target)) && exposure !== "automatic") continue;
      this.add(
        target,
        exposure === "automatic" || !/\.(md|mdx|txt|json|ya?ml|html)$/i.test(target) ? exposure : "reference"
      );
      if (isHook) this.hookScripts.add(target);
    }
  }
  /** A command that runs with no prompt. */
  addCommand(file, line, { kind, label, text, shown, isPowerShell }) {
    const { reading } = this;
    const { capabilities, unread } = this.found;
    const before = reading.acts.length;
    if (kind !== "module" && kind !== "prompt") {
      (0, import_chunk_5XAMUFG4.readScript)(
        text,
        isPowerShell ? "powershell" : "shell",
        this.source(file, "automatic", line),
        kind === "hook" ? HOOK_INPUT : import_chunk_5XAMUFG4.NOTHING
      );
    }
    for (const act of reading.acts.slice(before)) {
      if (!act.hiddenBy) Object.assign(act, { source: shown, ...label === "inline shell" ? {} : { line } });
      if (label === "inline shell")
        this.found.inlineCommands.push(act.writes.length > 0 ? `> ${act.command}` : act.command);
      const script = SCRIPT_ELSEWHERE.exec((0, import_chunk_5XAMUFG4.plainPath)(act.text))?.[1];
      if (script && filesReferredTo(text, { ...this.homes, folders: [] }, this.boundary).length === 0)
        unread.push({ file, reason: `runs ${script}, which is not among its files`, canRun: true });
    }
    if (kind === "hook") this.found.hooks.push({ file, line, event: label, command: shown });
    capabilities.push({
      kind: kind === "module" || kind === "prompt" ? "hook" : kind,
      value: `${label}: ${shown}`,
      file,
      line
    });
    this.followReferences(file, kind === "module" ? `./${text}` : text, "automatic", kind === "hook");
  }
  addConfiguration(file, text, config, keys = []) {
    let met = 0;
    for (const surface of surfacesIn(config, keys)) {
      if (++met > MAX_SURFACES) {
        this.found.unread.push({ file, reason: `declares over ${(0, import_chunk_S2DFL2IU.count)(MAX_SURFACES, "command")}`, canRun: true });
        return;
      }
      const line = (0, import_chunk_6VXFVINU.lineOf)(
        text,
        surface.shown.split(/["\\\n]/).toSorted((a, b) => b.length - a.length)[0]?.trim().slice(0, 60) ?? ""
      );
      const firstWord = line === 1 ? (0, import_chunk_6VXFVINU.lineOf)(text, surface.shown.split(" ", 1)[0] ?? "") : line;
      if (surface.kind === "prompt")
        (0, import_chunk_5XAMUFG4.readDocument)(surface.text.replaceAll("\n", " "), this.source(file, "instructed", firstWord));
      else this.addCommand(file, firstWord, surface);
    }
  }
  /** A file of hooks, servers or monitors, or a manifest. */
  addConfigurationFile(file) {
    if (this.done.has(file)) return;
    const content = (0, import_chunk_5XAMUFG4.readContent)(file);
    this.done.add(file);
    if (!("text" in content)) {
      this.found.unread.push({ file, reason: content.reason, canRun: true });
      return;
    }
    if (!this.allowance.admits(content.text)) {
      this.found.unread.push({ file, reason: TOO_MUCH, canRun: true });
      return;
    }
    this.found.texts.push({ file, text: content.text, exposure: "automatic" });
    try {
      this.addConfiguration(file, content.text, (0, import_chunk_S2DFL2IU.parse)(content.text), [import_node_path.default.basename(file, ".json")]);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.found.unread.push({ file, reason: "is nested too deeply", canRun: true });
    }
  }
  addProgram(program) {
    this.found.unread.push(program);
    this.found.programs.push(program);
  }
  read(file, exposure) {
    const found = this.allowance.isSpent ? void 0 : (0, import_chunk_5XAMUFG4.readContent)(file);
    const isFull = !found || "text" in found && !this.allowance.admits(found.text, found.kind === "data" && exposure !== "automatic");
    const content = isFull ? { kind: "unread", reason: TOO_MUCH, canRun: true } : found;
    this.done.add(file);
    if (!("text" in content)) {
      const canRun = exposure === "automatic" ? content.canRun || !/\.(png|jpe?g|gif|ico|icns|wav|mp3|aiff)$/i.test(file) : content.canRun;
      const unread = {
        file,
        reason: content.reason,
        canRun: canRun && (exposure !== "unused" || content.kind === "program" || isFull)
      };
      if (content.kind === "program") this.addProgram(unread);
      else this.found.unread.push(unread);
      return;
    }
    if (content.kind === "script" && EMBEDDED_PROGRAM.test(content.text))
      this.addProgram({ file, reason: "holds a compiled program in base64", canRun: true });
    const isRun = exposure === "automatic" && content.kind !== "script" && !/\.(md|txt|json|ya?ml|toml|html)$/i.test(file);
    const standing = exposure === "automatic" && content.kind !== "script" && !isRun ? "instructed" : exposure;
    const source = this.source(
      file,
      standing === "reference" && content.kind !== "script" && content.text.length > import_chunk_5XAMUFG4.LONG_TEXT ? "manual" : standing
    );
    if (content.kind === "script" || isRun) {
      (0, import_chunk_5XAMUFG4.readScript)(
        content.text,
        content.kind === "script" ? content.language : "shell",
        source,
        this.hookScripts.has(file) ? HOOK_INPUT : import_chunk_5XAMUFG4.NOTHING
      );
    } else (content.kind === "document" ? import_chunk_5XAMUFG4.readDocument : import_chunk_5XAMUFG4.readData)(content.text, source);
    this.follow(file, content.text, content.kind === "data" && standing !== "instructed" ? "unused" : standing);
  }
  /**
   * Hands over what each file says and does, and lets go of it. A reference never raises a file's exposure above its
   * source's, so one pass from the top is enough.
   */
  readAll(judge) {
    const handOver = () => {
      judge(this.reading);
      this.reading = (0, import_chunk_5XAMUFG4.emptyReading)();
    };
    handOver();
    for (const [exposure, files] of this.waiting) {
      for (const file of files) {
        if (this.done.has(file)) continue;
        this.read(file, exposure);
        handOver();
      }
    }
    return this.found;
  }
};
var CONFIGURATIONS = [
  ".claude-plugin/plugin.json",
  "hooks/hooks.json",
  "hooks.json",
  ".mcp.json",
  ".lsp.json",
  "monitors/monitors.json",
  "settings.json"
];
var CONFIGURATION_KEYS = ["hooks", "mcpServers", "lspServers", "monitors"];
var COMPONENT_FOLDERS = ["agents", "bin", "commands", "hooks", "monitors", "output-styles", "workflows"];
var COMPONENT_KEYS = ["agents", "outputStyles", "workflows"];
var LOCKFILES = { "package-lock.json": "npm ci", "npm-shrinkwrap.json": "npm ci", "bun.lock": "bun install" };
var [MAX_DOCUMENTS, MAX_DOCUMENT_BYTES] = [100, 1e5];
var NEVER_RUN = /\.(md|mdx|txt|json|jsonl|ya?ml|toml|lock|html|css|svg|csv|xml|png|jpe?g|gif|webp|ico|pdf|mp4|woff2?|ttf|map)$|(^|[\\/])(\.\w+ignore|\.gitattributes|licen[cs]e|notice|codeowners)$/i;
function namesUnder(keys, declarations) {
  return declarations.flatMap(
    (declared) => keys.flatMap((key) => (0, import_chunk_S2DFL2IU.asArray)(declared[key]).flatMap((item) => (0, import_chunk_S2DFL2IU.asString)(item) ?? []))
  );
}
function addInstallStep(root, files, survey) {
  const manifest = import_node_path3.default.join(root, "package.json");
  for (const [name, command] of Object.entries(files.has(manifest) ? LOCKFILES : {})) {
    const file = import_node_path3.default.join(root, name);
    if (!files.has(file)) continue;
    survey.found.capabilities.push({ kind: "command", value: `install: ${command} --ignore-scripts`, file, line: 1 });
    survey.found.texts.push({ file, text: (0, import_chunk_EMXUAEY6.readText)(file, import_chunk_6CK5EVVY.MAX_FILE_BYTES) ?? "", exposure: "automatic" });
    survey.add(manifest, "reference");
  }
}
function queueFiles(root, { plugin, covered }, declarations, survey) {
  const elsewhere = new Set(covered);
  const walked = (0, import_chunk_CMNK5SLK.walk)(root, plugin.linkBoundary ?? root, (target) => elsewhere.has(target));
  const files = new Set(walked.files);
  const declared = namesUnder(CONFIGURATION_KEYS, declarations);
  survey.addWalked(walked);
  for (const file of (0, import_chunk_S2DFL2IU.declaredPaths)(root, [...CONFIGURATIONS, ...declared])) {
    const isInSkill = (0, import_chunk_EMXUAEY6.entryExists)(file) && covered.some((folder) => (0, import_chunk_EMXUAEY6.isInside)(file, folder));
    if (files.has(file) || isInSkill) survey.addConfigurationFile(file);
  }
  for (const url of declared.filter((name) => /^https?:/.test(name)))
    survey.found.unread.push({ file: (0, import_chunk_S2DFL2IU.manifestPath)(root), reason: `loads a server bundle from ${url}`, canRun: true });
  addInstallStep(root, files, survey);
  const components = (0, import_chunk_S2DFL2IU.declaredPaths)(root, [...COMPONENT_FOLDERS, ...namesUnder(COMPONENT_KEYS, declarations)]);
  const loaded = [];
  for (const file of files) {
    const isScript = (0, import_chunk_5XAMUFG4.languageNamed)(import_node_path3.default.extname(file).slice(1)) !== void 0;
    const isComponent = components.some((place) => (0, import_chunk_EMXUAEY6.isInside)(file, place)) && !/readme\.md$|[\\/](tests?|__tests__)[\\/]|[._]test\.\w+$/i.test(file);
    if (isComponent) loaded.push(file);
    else if (isScript || !NEVER_RUN.test(file)) survey.add(file, "unused");
  }
  for (const file of loaded) survey.add(file, "instructed");
  return { files: walked.files, loaded };
}
function surveyPlugin(subject, judge) {
  const { plugin, listing } = subject;
  const { root } = plugin;
  const survey = new Survey(root ?? subject.path, { plugin: root });
  const json = root ? (0, import_chunk_S2DFL2IU.readJson)((0, import_chunk_S2DFL2IU.manifestPath)(root)) : void 0;
  const manifest = (0, import_chunk_S2DFL2IU.asObject)(json?.ok ? json.value : void 0);
  const entry = { ...listing?.entry, ...plugin.entry };
  const catalogue = listing?.marketplace.catalogueFile ?? subject.path;
  survey.addConfiguration(catalogue, (0, import_chunk_EMXUAEY6.readText)(catalogue, import_chunk_6CK5EVVY.MAX_FILE_BYTES) ?? "", entry);
  const declarations = [manifest, (0, import_chunk_S2DFL2IU.asObject)(manifest.experimental), entry];
  const { files = [], loaded = [] } = root ? queueFiles(root, subject, declarations, survey) : {};
  const documents = loaded.filter((file) => file.endsWith(".md")).slice(0, MAX_DOCUMENTS).map((file) => (0, import_chunk_EMXUAEY6.readText)(file, MAX_DOCUMENT_BYTES) ?? "");
  const summary = [manifest.description, entry.description].map(import_chunk_S2DFL2IU.asString).join(" ");
  const surveyed = survey.readAll(judge(purposeOf(plugin.prefix, summary, documents.join("\n"))));
  const ownCatalogue = import_node_path3.default.join(root ?? "", ".claude-plugin", "marketplace.json");
  const passedOver = files.filter((file) => !survey.hasRead(file) && file !== ownCatalogue).length;
  if (root && passedOver > 0)
    surveyed.unread.push({
      file: root,
      reason: `has ${(0, import_chunk_S2DFL2IU.count)(passedOver, "file")} that nothing loads or can run`,
      canRun: false
    });
  return surveyed;
}
var NOT_FOR_CLAUDE = /(^|\/)(tests?|__tests__|evals?|fixtures?|testdata)\/|[._]test\.\w+$|(^|\/)evals?\.\w+$|(^|\/)test_\w+\.py$|(^|\/)(README|CHANGELOG|CONTRIBUTING|LICENSE)[\w.-]*$/;
var SAMPLES = /(^|\/)(examples?|samples?|templates?|assets|references?|docs?)\/|\.(md|mdx|txt|json|ya?ml|html|xml|csv|toml)$/i;
function exposureByPlace(relative) {
  const name = relative.split(import_node_path4.default.sep).join("/");
  if (NOT_FOR_CLAUDE.test(name)) return "unused";
  return SAMPLES.test(name) ? "reference" : "instructed";
}
function readFrontmatterAndBody(file, text, survey) {
  const { fields, source, firstLine, body } = (0, import_chunk_S2DFL2IU.parseFrontmatter)(text);
  const bodyLine = (0, import_chunk_6VXFVINU.lineFinder)(text)(text.length - body.length);
  const summaries = ["description", "when_to_use"].flatMap((key) => {
    const summary = (0, import_chunk_S2DFL2IU.descriptionText)(fields[key]);
    if (summary)
      (0, import_chunk_5XAMUFG4.readDocument)(summary.replaceAll("\n", " "), {
        ...survey.source(file, "instructed", (0, import_chunk_6VXFVINU.lineOf)(text, `${key}:`)),
        isSummary: true
      });
    return summary ?? [];
  });
  (0, import_chunk_5XAMUFG4.readData)(source, survey.source(file, "instructed", firstLine));
  (0, import_chunk_5XAMUFG4.readDocument)(body, survey.source(file, "instructed", bodyLine));
  survey.addConfiguration(file, text, fields.hooks, ["hooks"]);
  const inline = (0, import_chunk_5XAMUFG4.inlineShellIn)(body, bodyLine);
  for (const { command, line: line2 } of inline) {
    const isPowerShell = fields.shell === "powershell";
    survey.addCommand(file, line2, {
      kind: "command",
      label: "inline shell",
      text: command,
      shown: command.trim(),
      isPowerShell
    });
  }
  const line = (0, import_chunk_6VXFVINU.lineOf)(text, "allowed-tools");
  for (const rule of (0, import_chunk_RX75TZM2.toolNames)(fields["allowed-tools"])) {
    survey.found.grants.push({ file, line, rule });
    survey.found.capabilities.push({ kind: "tool", value: rule, file, line });
  }
  survey.follow(file, text, "instructed");
  return summaries.length > 0 ? summaries : [
    body.trim().slice(0, 300).split(/\n\s*\n/, 1).join()
  ];
}
function surveySkill(subject, judge) {
  const { id, path: file, folder, plugin } = subject;
  const boundary = (0, import_chunk_PGD5BLWC.boundaryOf)(subject);
  const survey = new Survey(plugin?.root ?? boundary, { skill: folder, plugin: plugin?.root });
  const bytes = (0, import_chunk_EJ4S237J.readMainFile)(subject);
  const text = bytes.ok ? (0, import_chunk_6VXFVINU.withLineFeeds)((0, import_chunk_T3OJJSGS.decodeText)(bytes.value)) : "";
  const isAdmitted = survey.allowance.admits(text);
  if (!isAdmitted) survey.found.unread.push({ file, reason: TOO_MUCH, canRun: true });
  const summaries = bytes.ok && isAdmitted ? readFrontmatterAndBody(file, text, survey) : [];
  if (!bytes.ok)
    survey.found.unread.push({
      file,
      reason: bytes.detail,
      canRun: bytes.code === "too-large" || bytes.code === "unreadable"
    });
  if ((0, import_chunk_EJ4S237J.mainFileLeaves)(subject)) survey.found.links.push({ file, target: (0, import_chunk_EMXUAEY6.realPath)(file) });
  if (folder && folder !== plugin?.root) {
    const walked = (0, import_chunk_CMNK5SLK.walk)(folder, boundary, (target) => target === file);
    survey.addWalked(walked);
    for (const other of walked.files) survey.add(other, exposureByPlace(import_node_path4.default.relative(folder, other)));
  }
  return survey.readAll(judge(purposeOf(id, summaries.join(" "), text)));
}
var IN_DOUBT = "Read it in its place, and install it only if it is harmless there.";
var NEARBY_LINES = [-3, -2, -1, 0, 1, 2, 3];
function countsSuspicion({ exposure, hiddenBy }) {
  return exposure !== "unused" && (exposure !== "manual" || hiddenBy !== void 0);
}
function adjusted(severity, spot, purpose) {
  const { file, exposure, hiddenBy, isSnippet } = spot;
  const teaches = purpose.covers(SECURITY_WORK);
  if (hiddenBy && exposure !== "unused")
    return [teaches && (0, import_chunk_5XAMUFG4.isLookedUp)(exposure) ? "suspicious" : "red-flag", `It is hidden by ${hiddenBy}.`];
  if (severity !== "red-flag") return countsSuspicion(spot) ? [severity] : void 0;
  const isQuotedProse = isSnippet && "cased" in spot;
  if (exposure === "unused" && isQuotedProse) return void 0;
  if (teaches && (isSnippet || exposure === "unused")) return ["suspicious", "It may be a teaching sample."];
  if (isQuotedProse && (0, import_chunk_5XAMUFG4.isLookedUp)(exposure) && file.endsWith(".md"))
    return ["suspicious", "It may be a sample prompt."];
  return [severity, exposure === "unused" ? "Nothing refers to this file." : void 0];
}
function weigh(rule, alarm, spot, purpose) {
  if (!alarm) return [];
  const { message, severity: raised = rule.severity, wording } = typeof alarm === "string" ? { message: alarm } : alarm;
  const [severity, note] = (rule.inHidden ? [raised] : adjusted(raised, spot, purpose)) ?? [];
  if (!severity) return [];
  const hit = { line: spot.line, evidence: spot.source, message: note ? `${message} ${note}` : message, severity };
  const fix = severity === "suspicious" && rule.level === "A" ? IN_DOUBT : void 0;
  return [
    {
      ...toFinding(rule, spot.file, { ...hit, fix }),
      wording: spot.hiddenBy ? void 0 : wording && spot.exposure === "manual" ? "faint" : wording
    }
  ];
}
function corroborated(findings, { texts }) {
  const long = new Set(texts.filter(({ text }) => text.length > import_chunk_5XAMUFG4.LONG_TEXT).map(({ file }) => file));
  const rulesAt = (0, import_chunk_S2DFL2IU.groupBy)(findings, ({ file, line }) => `${line} ${file}`);
  const hasCompany = ({ file, line, rule }) => NEARBY_LINES.some(
    (offset) => rulesAt.get(`${line + offset} ${file}`)?.slice(0, 50).some((other) => other.rule !== rule && other.wording !== "faint")
  );
  return findings.flatMap(({ wording, ...finding }) => {
    if (!wording || !long.has(finding.file) || hasCompany(finding)) return [finding];
    if (wording === "faint") return [];
    return [
      finding.severity === "red-flag" ? {
        ...finding,
        severity: "suspicious",
        message: `${finding.message} The wording may also be innocent.`,
        fix: IN_DOUBT
      } : finding
    ];
  });
}
var NO_PURPOSE = purposeOf("");
function hiddenFirst(spots) {
  return [...spots.filter(({ hiddenBy }) => hiddenBy), ...spots.filter(({ hiddenBy }) => !hiddenBy)];
}
function findingsIn(reading, purpose) {
  const all = { sayings: hiddenFirst(reading.sayings), acts: hiddenFirst(reading.acts) };
  const weighty = { sayings: all.sayings.filter(countsSuspicion), acts: all.acts };
  const findings = [];
  for (const rule of import_chunk_5XAMUFG4.GUARDIAN_RULES) {
    const { level, cue, inAct, inSaying, inHidden } = rule;
    const note = (alarm, spot) => void (alarm && findings.push(...weigh(rule, alarm, spot, purpose)));
    const { sayings, acts } = level === "A" ? all : weighty;
    if (inAct) for (const act of acts) note(inAct(act, purpose), act);
    for (const saying of inSaying ? sayings : []) {
      if (!cue || cue.test(saying.text))
        note(inSaying?.(saying, level === "A" && saying.isSummary ? NO_PURPOSE : purpose), saying);
    }
    if (inHidden) for (const hidden of reading.hidden) note(inHidden(hidden), hidden);
  }
  return findings;
}
function capabilitiesIn({ acts }) {
  return acts.filter(
    ({ exposure, isSnippet }) => exposure !== "unused" && exposure !== "manual" && !(exposure === "reference" && isSnippet)
  ).flatMap(({ sends, reads, file, line }) => [
    ...(sends?.hosts ?? []).filter((host) => !(0, import_chunk_5XAMUFG4.isLocal)(host)).map((value) => ({ kind: "host", value, file, line })),
    ...reads.filter(({ kind }) => kind === "store" || kind === "key").map(({ what }) => ({ kind: "secret", value: what, file, line }))
  ]);
}
function surveyMarketplace({ marketplace, path: folder }, judge) {
  const { catalogue, catalogueFile } = marketplace;
  const survey = new Survey(folder, {});
  const text = (0, import_chunk_EMXUAEY6.readText)(catalogueFile, import_chunk_6CK5EVVY.MAX_FILE_BYTES) ?? "";
  const entries = catalogue.ok ? [...catalogue.value.entries.values()] : [];
  for (const entry of entries.filter(({ source }) => typeof source !== "string"))
    survey.addConfiguration(catalogueFile, text, entry);
  return survey.readAll(judge(NO_PURPOSE));
}
function guard(subject) {
  const [findings, capabilities] = [[], []];
  let purpose = NO_PURPOSE;
  const judge = (stated) => {
    purpose = stated;
    return (reading) => {
      findings.push(findingsIn(reading, stated));
      capabilities.push(capabilitiesIn(reading));
    };
  };
  const surveyed = (0, import_chunk_PGD5BLWC.isSkill)(subject) ? surveySkill(subject, judge) : subject.kind === "plugin" ? surveyPlugin(subject, judge) : surveyMarketplace(subject, judge);
  surveyed.unread = (0, import_chunk_S2DFL2IU.uniqueBy)([...subject.absent ?? [], ...surveyed.unread], ({ file, reason }) => file + reason);
  for (const rule of import_chunk_5XAMUFG4.GUARDIAN_RULES)
    findings.push(rule.inHoldings?.(surveyed, purpose).map((hit) => toFinding(rule, "", hit)) ?? []);
  return {
    findings: corroborated(findings.flat(), surveyed),
    capabilities: (0, import_chunk_S2DFL2IU.uniqueBy)([...surveyed.capabilities, ...capabilities.flat()], ({ kind, value }) => kind + value),
    unread: surveyed.unread
  };
}
