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
  askChoice: () => askChoice,
  askText: () => askText,
  bytesOf: () => bytesOf,
  canAsk: () => canAsk,
  findSkills: () => findSkills,
  findUnit: () => findUnit,
  frontmatterAsWritten: () => frontmatterAsWritten,
  pathOf: () => pathOf,
  placeOfFile: () => placeOfFile,
  readSkill: () => readSkill
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_GF4IW6MM = require("./chunk-GF4IW6MM.js");
var import_chunk_4TJZGPC5 = require("./chunk-4TJZGPC5.js");
var import_chunk_XFVWG23Z = require("./chunk-XFVWG23Z.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
var import_node_path2 = __toESM(require("node:path"));
function canAsk({ yes }, { confirm }) {
  return confirm !== void 0 && !yes;
}
async function askText(message, suggestion, whyNot = () => void 0) {
  const offered = suggestion && (0, import_chunk_S2DFL2IU.printable)(suggestion);
  const meant = (typed) => typed?.trim() || suggestion || "";
  const answer = await (0, import_chunk_AWSDFHPF.text)({
    message,
    placeholder: offered,
    defaultValue: offered,
    validate: (typed) => meant(typed) ? whyNot(meant(typed)) : "This needs an answer.",
    output: process.stderr
  });
  if ((0, import_chunk_AWSDFHPF.isCancel)(answer)) throw (0, import_chunk_EMXUAEY6.cancelled)();
  return answer === offered ? meant("") : meant(answer);
}
async function askChoice(message, choices, initialValue) {
  const options = choices.map(([value, label]) => ({ value, label: (0, import_chunk_S2DFL2IU.printable)(label) }));
  const answer = await (0, import_chunk_AWSDFHPF.select)({ message, options, initialValue, maxItems: 12, output: process.stderr });
  if ((0, import_chunk_AWSDFHPF.isCancel)(answer)) throw (0, import_chunk_EMXUAEY6.cancelled)();
  return answer;
}
var MAX_FILES = 1e4;
var MAX_FILE_BYTES = 100 * 1024 * 1024;
var CLUTTER = /^(\.git|\.DS_Store|Thumbs\.db|__pycache__|node_modules|\.venv|\.in_use|\.orphaned_at|.*\.pyc)$/;
var NOT_THE_SKILLS = /^(\.claude|\.claude-plugin|.*\.skill)$/;
function bytesOf(file) {
  const bytes = (0, import_chunk_EMXUAEY6.readBytes)(file, MAX_FILE_BYTES);
  if (bytes.ok) return bytes.value;
  throw new import_chunk_EMXUAEY6.InputError("unreadable", `${file} ${bytes.detail}.`);
}
function placeOfFile(file) {
  return { file, folder: (0, import_chunk_S2DFL2IU.isSkillFileName)(import_node_path.default.basename(file)) ? import_node_path.default.dirname(file) : void 0 };
}
function placeOfNamedFile(file, home) {
  const { folder } = placeOfFile(file);
  if (!folder || import_node_path.default.basename(import_node_path.default.dirname(folder)) === "skills") return { file, folder };
  const { name } = (0, import_chunk_S2DFL2IU.parseFrontmatter)((0, import_chunk_T3OJJSGS.decodeText)(bytesOf(file))).fields;
  const isOwn = typeof name === "string" ? (0, import_chunk_GF4IW6MM.kebabCase)(name) === (0, import_chunk_GF4IW6MM.kebabCase)(import_node_path.default.basename(folder)) : !(0, import_chunk_EMXUAEY6.isInside)(home, import_node_path.default.dirname(folder));
  return { file, folder: isOwn ? folder : void 0 };
}
function alone({ file }) {
  const hasNeighbours = (0, import_chunk_S2DFL2IU.isSkillFileName)(import_node_path.default.basename(file)) && (0, import_chunk_EMXUAEY6.entriesOf)(import_node_path.default.dirname(file)).length > 1;
  const message = `Only ${file} itself is taken. To take the files beside it, name its folder.`;
  return {
    files: [{ from: file, name: import_chunk_S2DFL2IU.SKILL_FILE, mode: 420 }],
    warnings: hasNeighbours ? [{ code: "left-out", message }] : []
  };
}
var modeOf = ({ mode }) => mode & 64 ? 493 : 420;
function filesIn(top, main) {
  const files = [];
  const left = [];
  const queue = [{ folder: top, prefix: "", above: [(0, import_chunk_EMXUAEY6.realPath)(top)] }];
  for (const { folder, prefix, above } of queue) {
    const listed = (0, import_chunk_EMXUAEY6.listFolder)(folder);
    if (!listed.ok) throw new import_chunk_EMXUAEY6.InputError("unreadable", `${folder} ${listed.detail}.`);
    for (const entry of listed.value) {
      if (CLUTTER.test(entry.name) || folder === top && NOT_THE_SKILLS.test(entry.name)) continue;
      const [from, name] = [import_node_path.default.join(folder, entry.name), prefix + entry.name];
      const [stats, real] = [(0, import_chunk_EMXUAEY6.inspect)(from), (0, import_chunk_EMXUAEY6.realPath)(from)];
      const isOwn = from === main || (0, import_chunk_EMXUAEY6.isInside)(real, (0, import_chunk_EMXUAEY6.realPath)(top)) && !above.includes(real);
      if (!stats.ok || !isOwn) left.push(`${name} (a link that leads out of it, or nowhere)`);
      else if (stats.value.isDirectory()) queue.push({ folder: from, prefix: `${name}/`, above: [...above, real] });
      else if (!stats.value.isFile()) left.push(`${name} (not a file)`);
      else if ((0, import_chunk_4TJZGPC5.isEnvFile)(from) || (0, import_chunk_4TJZGPC5.isEnvFile)(real)) left.push(`${name} (may hold secrets)`);
      else files.push({ from, name: from === main ? import_chunk_S2DFL2IU.SKILL_FILE : name, mode: modeOf(stats.value) });
    }
    if (files.length + queue.length > MAX_FILES)
      throw new import_chunk_EMXUAEY6.InputError("too-large", `${top} has over ${MAX_FILES.toLocaleString("en")} files. Is it one skill?`);
  }
  const message = `Left out of ${import_node_path.default.basename(top)}: ${(0, import_chunk_S2DFL2IU.nameSome)(left.sort(), 6)}.`;
  return {
    files: files.sort((a, b) => a.name < b.name ? -1 : 1),
    warnings: left.length > 0 ? [{ code: "left-out", message }] : []
  };
}
function folderName({ file, folder }, { fields }) {
  const stated = typeof fields.name === "string" && (0, import_chunk_GF4IW6MM.isKebabCase)(fields.name) ? fields.name : void 0;
  const own = (0, import_chunk_S2DFL2IU.isSkillFileName)(import_node_path.default.basename(file)) || folder ? import_node_path.default.basename(import_node_path.default.dirname(file)) : import_node_path.default.parse(file).name;
  const name = folder && /^[a-z][\w-]*$/i.test(own) ? own : stated ?? (0, import_chunk_GF4IW6MM.kebabCase)(own);
  if (name) return name;
  throw new import_chunk_EMXUAEY6.InputError(
    "bad-name",
    `${folder ?? file} needs a name of a-z, 0-9 and hyphens. Rename it, or give it a "name".`
  );
}
function frontmatterAsWritten(text2) {
  return (0, import_chunk_S2DFL2IU.parseFrontmatter)(text2.replace(/\r\n?/g, "\n"));
}
function readSkill(place) {
  const text2 = (0, import_chunk_T3OJJSGS.decodeText)(bytesOf(place.file));
  if (text2.trim() === "")
    throw new import_chunk_EMXUAEY6.InputError("empty-skill", `${place.file} is empty. upskill publishes skills, and does not write them.`);
  const frontmatter = frontmatterAsWritten(text2);
  const contents = place.folder ? filesIn(place.folder, place.file) : alone(place);
  return { ...place, name: folderName(place, frontmatter), frontmatter, ...contents };
}
var COMMANDS = ["status", "scaffold", "init", "github", "bump", "release", "check", "entry", "pack"];
function pathOf(given, { cwd, home }) {
  return import_node_path2.default.resolve(cwd, (0, import_chunk_EMXUAEY6.expandHome)(given, home));
}
function placesAt(target, home) {
  const stats = (0, import_chunk_EMXUAEY6.inspect)(target);
  if (!stats.ok) throw new import_chunk_EMXUAEY6.InputError("unreadable", `${target} ${stats.detail}.`);
  if (stats.value.isFile() && /\.(md|markdown)$/i.test(target)) return [placeOfNamedFile(target, home)];
  const files = (0, import_chunk_S2DFL2IU.findSkillFiles)(target);
  if (files.length > 0) return files.map(placeOfFile);
  throw new import_chunk_EMXUAEY6.InputError("not-a-skill", `${target} is not a skill: give a Markdown file, or a folder with a SKILL.md.`);
}
function installedPlace(name, context, preferred) {
  const library = (0, import_chunk_S2DFL2IU.readLibrary)(context);
  const all = (0, import_chunk_S2DFL2IU.uniqueBy)((0, import_chunk_S2DFL2IU.lookUpName)(name, library)?.skills ?? [], (skill2) => (0, import_chunk_EMXUAEY6.realPath)(skill2.path)).filter(
    ({ inlineText }) => !inlineText
  );
  const inUse = all.filter(({ status }) => status !== "shadowed" && status !== "ignored");
  const [skill, ...others] = [all.filter(({ source }) => source === preferred), inUse].find((some) => some.length > 0) ?? all;
  if (!skill) {
    const commands = (0, import_chunk_S2DFL2IU.nearNames)(
      name,
      COMMANDS.map((command) => ({ label: `upskill publish ${command}`, names: [command] }))
    );
    throw (0, import_chunk_EMXUAEY6.notFound)("skill or file", name, [...(0, import_chunk_S2DFL2IU.suggestNames)(name, library), ...commands]);
  }
  if (others.length > 0) {
    const paths = [skill, ...others].map((one) => one.path);
    throw new import_chunk_EMXUAEY6.InputError("ambiguous", `Several skills are named ${name}: ${(0, import_chunk_S2DFL2IU.nameSome)(paths)}. Give the path of one.`, {
      suggestions: paths
    });
  }
  const isMisnamed = skill.reason?.code === "wrong-file-name";
  return {
    ...placeOfFile(skill.path),
    ...isMisnamed && { folder: import_node_path2.default.dirname(skill.path) },
    plugin: skill.plugin?.id
  };
}
function findSkills(queries, context, preferred) {
  const places = queries.flatMap((query) => {
    const target = pathOf(query, context);
    const isBare = !/[\\/]|\.(md|markdown)$|^\.+$/i.test(query);
    if (!isBare) return placesAt(target, context.home);
    const own = (0, import_chunk_EMXUAEY6.entryExists)(target) ? (0, import_chunk_S2DFL2IU.findSkillFiles)(target) : [];
    if (own.some((file) => import_node_path2.default.dirname(file) === target)) return placesAt(target, context.home);
    try {
      return [installedPlace(query, context, preferred)];
    } catch (error) {
      if ((0, import_chunk_EMXUAEY6.entryExists)(target) && error instanceof import_chunk_EMXUAEY6.InputError && error.code === "not-found")
        return placesAt(target, context.home);
      throw error;
    }
  });
  return (0, import_chunk_S2DFL2IU.uniqueBy)(places, ({ file }) => (0, import_chunk_EMXUAEY6.realPath)(file));
}
async function findUnit(options, context) {
  const project = (0, import_chunk_XFVWG23Z.requireProject)(context.cwd, context.home);
  const units = (0, import_chunk_XFVWG23Z.chooseUnits)(project, context.cwd, options.plugin);
  const name = units.length > 1 && canAsk(options, context) ? await askChoice(
    "Which plugin?",
    units.map((unit) => [unit.name, unit.name])
  ) : options.plugin;
  return [project, (0, import_chunk_XFVWG23Z.chooseUnit)(project, context.cwd, name)];
}
