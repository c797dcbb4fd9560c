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
  ORPHAN_MARK: () => ORPHAN_MARK,
  authored: () => authored,
  authoredFiles: () => authoredFiles,
  installedTree: () => installedTree,
  isInUse: () => isInUse,
  isTemporaryName: () => isTemporaryName,
  orphanedAt: () => orphanedAt,
  treeToInstall: () => treeToInstall
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QOT3TZSO = require("./chunk-QOT3TZSO.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_fs = __toESM(require("node:fs"));
var import_node_path = __toESM(require("node:path"));
var ORPHAN_MARK = ".orphaned_at";
var USE_MARKS = ".in_use";
var LOCKFILES = ["package-lock.json", "npm-shrinkwrap.json", "bun.lock", "bun.lockb"];
function isBookkeeping(name) {
  return name === ORPHAN_MARK || name === USE_MARKS || import_node_path.default.posix.basename(name) === ".git";
}
function installedTree(folder) {
  return (0, import_chunk_QOT3TZSO.readTree)(folder, { skips: isBookkeeping });
}
function authoredFiles({ files }) {
  const has = (name) => files.some((file) => file.path === name);
  const getsPackages = has("package.json") && LOCKFILES.some(has);
  return getsPackages ? files.filter((file) => !file.path.startsWith("node_modules/")) : files;
}
function authored(tree) {
  return { ...tree, files: authoredFiles(tree) };
}
function treeToInstall({ folder, within, lacksSubmodules }) {
  const root = (0, import_chunk_EMXUAEY6.realPath)(folder);
  const borrowed = /* @__PURE__ */ new Map();
  const isSubmodule = (name) => (0, import_chunk_EMXUAEY6.entryExists)(import_node_path.default.join(root, name, ".git"));
  const tree = (0, import_chunk_QOT3TZSO.readTree)(root, {
    skips: (name) => isBookkeeping(name) || lacksSubmodules === true && isSubmodule(name),
    link(at, name) {
      const home = [...borrowed].findLast(([place]) => name.startsWith(`${place}/`))?.[1] ?? root;
      const target = (0, import_chunk_EMXUAEY6.exists)(at) ? (0, import_chunk_EMXUAEY6.realPath)(at) : import_node_path.default.resolve(import_node_path.default.dirname(at), import_node_fs.default.readlinkSync(at));
      if ((0, import_chunk_EMXUAEY6.isInside)(target, home)) return "keep";
      const leadsBack = [root, ...[...borrowed].flatMap(([place, from]) => name.startsWith(`${place}/`) ? from : [])];
      const isCopied = within && (0, import_chunk_EMXUAEY6.exists)(at) && (0, import_chunk_EMXUAEY6.isInside)(target, within) && !leadsBack.some((other) => (0, import_chunk_EMXUAEY6.isInside)(other, target));
      if (!isCopied) return "drop";
      borrowed.set(name, target);
      return { from: target };
    }
  });
  return { tree, borrowed: [...new Set(borrowed.values())] };
}
function isInUse(folder) {
  return (0, import_chunk_EMXUAEY6.entriesOf)(import_node_path.default.join(folder, USE_MARKS)).some(({ name }) => (0, import_chunk_S2DFL2IU.isRunning)(Number.parseInt(name, 10)));
}
function orphanedAt(folder) {
  return Number((0, import_chunk_EMXUAEY6.readText)(import_node_path.default.join(folder, ORPHAN_MARK), 64)) || void 0;
}
function isTemporaryName(name) {
  return /^temp_[a-z]+_\d+|\.tmp[~.-]\w|\.\.~\w+$/.test(name);
}
