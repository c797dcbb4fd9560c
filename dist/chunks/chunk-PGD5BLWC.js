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
  boundaryOf: () => boundaryOf,
  hasOwnFile: () => hasOwnFile,
  isSkill: () => isSkill,
  pluginSubject: () => pluginSubject,
  skillSubject: () => skillSubject
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_node_path = __toESM(require("node:path"));
function isSkill(subject) {
  return subject.kind === "skill" || subject.kind === "command";
}
function folderOf({ kind, path: file, verdict }) {
  if (verdict?.code === "flat-file") return void 0;
  const isMainFile = (0, import_chunk_S2DFL2IU.isSkillFileName)(import_node_path.default.basename(file)) || kind === "skill" && verdict?.code === "wrong-file-name";
  return isMainFile ? import_node_path.default.dirname(file) : void 0;
}
function skillSubject(found, owner, within) {
  const { id, kind, path: file, plugin, verdict } = found;
  return {
    id,
    kind,
    path: file,
    folder: folderOf(found),
    plugin,
    verdict,
    owner,
    within: plugin ? boundaryOf({ path: file, plugin }) : within
  };
}
function boundaryOf({ plugin, folder, path: file }) {
  return plugin?.linkBoundary ?? plugin?.root ?? folder ?? file;
}
function hasOwnFile({ path: file, plugin }) {
  return !plugin || plugin.root !== void 0 && file !== (0, import_chunk_S2DFL2IU.manifestPath)(plugin.root);
}
function pluginSubject(plugin, skills, owner, listing) {
  const covered = skills.map((skill) => skill.folder && skill.folder !== plugin.root ? skill.folder : skill.path);
  return { kind: "plugin", id: plugin.id, path: plugin.root ?? plugin.path, owner, plugin, listing, covered };
}
