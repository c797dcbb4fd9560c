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
  walk: () => walk
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_fs = __toESM(require("node:fs"));
var import_node_path = __toESM(require("node:path"));
var BOOKKEEPING = /* @__PURE__ */ new Set([".git", ".in_use", ".orphaned_at", ".DS_Store"]);
var INSTALLED_PACKAGES = /* @__PURE__ */ new Set(["node_modules", "site-packages"]);
function outwardTarget(link, boundary) {
  const written = import_node_fs.default.readlinkSync(link);
  const target = (0, import_chunk_EMXUAEY6.exists)(link) ? (0, import_chunk_EMXUAEY6.realPath)(link) : import_node_path.default.resolve((0, import_chunk_EMXUAEY6.realPath)(import_node_path.default.dirname(link)), written);
  return (0, import_chunk_EMXUAEY6.isInside)(target, (0, import_chunk_EMXUAEY6.realPath)(boundary)) ? void 0 : written;
}
function walk(root, boundary, skips = () => false) {
  const walked = { files: [], links: [], unread: [] };
  const leave = (file, reason) => void walked.unread.push({ file, reason, canRun: true });
  const queue = [{ folder: root, depth: 0 }];
  const seen = /* @__PURE__ */ new Set([(0, import_chunk_EMXUAEY6.realPath)(root)]);
  let met = 0;
  for (const { folder, depth } of queue) {
    const listed = (0, import_chunk_EMXUAEY6.listFolderSorted)(folder);
    if (!listed.ok) leave(folder, listed.detail);
    for (const entry of listed.ok ? listed.value.sort((a, b) => (0, import_chunk_S2DFL2IU.compareNames)(a.name, b.name)) : []) {
      const target = import_node_path.default.join(folder, entry.name);
      if (BOOKKEEPING.has(entry.name) || skips(target)) continue;
      if (++met > import_chunk_6CK5EVVY.MAX_FILES_A_REPORT) {
        leave(root, `has over ${(0, import_chunk_S2DFL2IU.count)(import_chunk_6CK5EVVY.MAX_FILES_A_REPORT, "file")}, and the rest were not read`);
        return walked;
      }
      const outward = entry.isSymbolicLink() ? outwardTarget(target, boundary) : void 0;
      if (outward !== void 0) walked.links.push({ file: target, target: outward });
      else if (!entry.isDirectory() && !(entry.isSymbolicLink() && (0, import_chunk_EMXUAEY6.isFolder)(target))) walked.files.push(target);
      else if (INSTALLED_PACKAGES.has(entry.name)) leave(target, "holds installed packages");
      else if (depth === import_chunk_6CK5EVVY.MAX_DEPTH) leave(target, `is over ${import_chunk_6CK5EVVY.MAX_DEPTH} folders deep`);
      else if (!seen.has((0, import_chunk_EMXUAEY6.realPath)(target))) {
        seen.add((0, import_chunk_EMXUAEY6.realPath)(target));
        queue.push({ folder: target, depth: depth + 1 });
      }
    }
  }
  return walked;
}
