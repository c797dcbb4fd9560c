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
  SWAP_PREFIX: () => SWAP_PREFIX,
  restoreSkill: () => restoreSkill,
  settleSwap: () => settleSwap
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LMTEUF24 = require("./chunk-LMTEUF24.js");
var import_chunk_QOT3TZSO = require("./chunk-QOT3TZSO.js");
var import_chunk_RCKGSLN3 = require("./chunk-RCKGSLN3.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_fs = __toESM(require("node:fs"));
var import_node_path = __toESM(require("node:path"));
var SWAP_PREFIX = ".upskill-swap-";
function swapFolder(folder) {
  return import_node_path.default.join(import_node_path.default.dirname(folder), SWAP_PREFIX + import_node_path.default.basename(folder));
}
function settleSwap(swap) {
  const folder = import_node_path.default.join(import_node_path.default.dirname(swap), import_node_path.default.basename(swap).slice(SWAP_PREFIX.length));
  const old = import_node_path.default.join(swap, "old");
  if (!(0, import_chunk_EMXUAEY6.entryExists)(folder) && (0, import_chunk_EMXUAEY6.entryExists)(old)) (0, import_chunk_EMXUAEY6.changing)(folder, () => import_node_fs.default.renameSync(old, folder));
  (0, import_chunk_QOT3TZSO.removeTree)(swap);
}
function swapIn(tree, folder) {
  const swap = swapFolder(folder);
  const [fresh, old, before] = [import_node_path.default.join(swap, "new"), import_node_path.default.join(swap, "old"), (0, import_chunk_EMXUAEY6.inspect)(folder)];
  settleSwap(swap);
  try {
    (0, import_chunk_QOT3TZSO.writeTree)(tree, fresh);
    (0, import_chunk_EMXUAEY6.changing)(folder, () => {
      if (before.ok) import_node_fs.default.chmodSync(fresh, before.value.mode & 511);
      if ((0, import_chunk_EMXUAEY6.entryExists)(folder)) import_node_fs.default.renameSync(folder, old);
      import_node_fs.default.renameSync(fresh, folder);
    });
  } finally {
    settleSwap(swap);
  }
}
function restoreSkill(skill, present, wanted) {
  const [only, ...others] = (0, import_chunk_QOT3TZSO.changesBetween)(present.files, wanted.files);
  const [was, file] = [present, wanted].map(({ files }) => files.find(({ path: name }) => name === only?.path));
  const isOneFile = others.length === 0 && file && file.link === void 0 && was?.link === void 0 && (was || skill.isFile);
  if (isOneFile) (0, import_chunk_RCKGSLN3.writeAtomically)((0, import_chunk_QOT3TZSO.placeIn)((0, import_chunk_LMTEUF24.rootOf)(skill), file.path), wanted.content(file), file.mode);
  else if (!skill.isFile) swapIn(wanted, skill.path);
}
