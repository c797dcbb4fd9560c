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
  defaultOut: () => defaultOut,
  findSite: () => findSite,
  holdsSkills: () => holdsSkills,
  isInClaudeFolder: () => isInClaudeFolder,
  requireRoomForSkills: () => requireRoomForSkills
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_XFVWG23Z = require("./chunk-XFVWG23Z.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
function holdsSkills(folder) {
  return (0, import_chunk_XFVWG23Z.skillsOf)({ name: "plugin", root: folder }).some(({ verdict }) => !verdict);
}
function isInClaudeFolder(folder, config) {
  const parts = folder.split(import_node_path.default.sep);
  const isInProjectSkills = parts.some((part, at) => part === ".claude" && parts[at + 1] !== "worktrees");
  return isInProjectSkills || (0, import_chunk_EMXUAEY6.isInside)(folder, (0, import_chunk_EMXUAEY6.realPath)(config));
}
function settled(target) {
  const existing = (0, import_chunk_EMXUAEY6.ancestry)(target).find(import_chunk_EMXUAEY6.entryExists) ?? target;
  if (!(0, import_chunk_EMXUAEY6.isFolder)(existing)) throw new import_chunk_EMXUAEY6.InputError("bad-folder", `${existing} is not a folder. Give --out a folder.`);
  return import_node_path.default.join((0, import_chunk_EMXUAEY6.realPath)(existing), import_node_path.default.relative(existing, target));
}
function defaultOut(skills, name, config, { cwd, home }) {
  if (skills.length === 0) return cwd;
  const isOutOfPlace = isInClaudeFolder(cwd, config) || skills.some(({ folder: folder2 }) => folder2 && (0, import_chunk_EMXUAEY6.isInside)(cwd, folder2));
  const project = isOutOfPlace ? void 0 : (0, import_chunk_XFVWG23Z.findProject)(cwd, home);
  if (project) return (0, import_chunk_XFVWG23Z.pluginAround)(project, cwd) ?? project.root;
  const folder = import_node_path.default.join(isOutOfPlace ? home : cwd, name);
  const isFree = (0, import_chunk_S2DFL2IU.hasManifest)(folder) || (0, import_chunk_EMXUAEY6.entryExists)(import_node_path.default.join(folder, "skills")) || (0, import_chunk_EMXUAEY6.entriesOf)(folder).length === 0;
  return isFree && ((0, import_chunk_EMXUAEY6.isFolder)(folder) || !(0, import_chunk_EMXUAEY6.entryExists)(folder)) ? folder : `${folder}-plugin`;
}
function isMarketplaceFor(project, out, name) {
  const here = project.units.filter(({ root }) => root === out);
  if (!project.marketplace || project.root !== out) return false;
  if (here.length === 0) return !holdsSkills(out);
  return name === void 0 ? here.length > 1 : !here.some((unit) => unit.name === name);
}
function marketplaceFolderFor(plugin, home) {
  const top = (0, import_chunk_S2DFL2IU.hasManifest)(plugin) ? (0, import_chunk_EMXUAEY6.findRepositoryRoot)(plugin) : void 0;
  return top && !(0, import_chunk_EMXUAEY6.isInside)((0, import_chunk_EMXUAEY6.realPath)(home), top) ? top : plugin;
}
function findSite(given, name, fallback, config, { home }) {
  const out = settled(given);
  if (isInClaudeFolder(out, config) || out === (0, import_chunk_EMXUAEY6.realPath)(home))
    throw new import_chunk_EMXUAEY6.InputError(
      "bad-folder",
      `${out} is no place for a plugin's source. Name the skill, and another folder with --out.`
    );
  const around = (0, import_chunk_XFVWG23Z.findProject)(out, home);
  const project = around?.marketplace ? around : (0, import_chunk_XFVWG23Z.projectAt)(marketplaceFolderFor(out, home), [out]);
  (0, import_chunk_XFVWG23Z.requireReadable)(project, []);
  const { catalogue } = project.marketplace ?? {};
  const folder = catalogue?.ok && catalogue.value.pluginRoot || "plugins";
  const wanted = name ?? fallback;
  const root = isMarketplaceFor(project, out, name) ? project.units.find((unit2) => unit2.name === wanted)?.root ?? import_node_path.default.join(out, folder, wanted) : out;
  if (!(0, import_chunk_EMXUAEY6.isInside)(settled(root), project.root))
    throw new import_chunk_EMXUAEY6.InputError("bad-folder", `${root} is outside its marketplace. Give the plugin's folder with --out.`);
  const here = (0, import_chunk_XFVWG23Z.projectAt)(project.root, [root]).units.filter((unit2) => unit2.root === root);
  const unit = here.find((candidate) => candidate.name === wanted) ?? here[0];
  if (unit?.manifest && ((0, import_chunk_S2DFL2IU.asString)(unit.manifest.name) !== void 0 || Object.keys(unit.manifest).length === 0))
    (0, import_chunk_XFVWG23Z.requireReadable)(project, [unit]);
  if (unit && name !== void 0 && unit.name !== name && (unit.entry || unit.manifest?.name))
    throw new import_chunk_EMXUAEY6.InputError(
      "name-taken",
      `${root} is the plugin ${unit.name}, and scaffold does not rename. Choose another --out.`
    );
  return { root, project, unit };
}
function requireRoomForSkills({ root }, skills) {
  const inner = skills.find(({ folder }) => folder && (0, import_chunk_EMXUAEY6.isInside)(root, (0, import_chunk_EMXUAEY6.realPath)(folder)));
  if (inner) throw new import_chunk_EMXUAEY6.InputError("bad-folder", `${root} is inside the skill ${inner.name}. Choose another --out.`);
  if (skills.length > 0 && (0, import_chunk_EMXUAEY6.entryExists)(import_node_path.default.join(root, import_chunk_S2DFL2IU.SKILL_FILE)) && !(0, import_chunk_EMXUAEY6.entryExists)(import_node_path.default.join(root, "skills")))
    throw new import_chunk_EMXUAEY6.InputError("bad-folder", `${root} is itself a skill, which others would hide. Choose another --out.`);
}
