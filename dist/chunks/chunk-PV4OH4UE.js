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
  prepareCommit: () => prepareCommit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_4CIELPUT = require("./chunk-4CIELPUT.js");
var import_chunk_RCKGSLN3 = require("./chunk-RCKGSLN3.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_fs = __toESM(require("node:fs"));
var contentOf = (file) => (0, import_chunk_EMXUAEY6.exists)(file) ? import_node_fs.default.readFileSync(file) : void 0;
function prepareCommit(repository, edits, message) {
  const planned = edits.map((edit) => ({ ...edit, original: contentOf(edit.file) }));
  const writeAndCommit = async () => {
    const changed = planned.find(({ file, original }) => contentOf(file)?.toString() !== original?.toString());
    if (changed)
      throw new import_chunk_EMXUAEY6.InputError(
        "changed-meanwhile",
        `${changed.file} has changed since the plan was shown. Run this again.`
      );
    const written = [];
    try {
      for (const edit of planned.toReversed()) {
        (0, import_chunk_RCKGSLN3.writeAtomically)(edit.file, edit.text);
        written.push(edit);
      }
      await repository.commit(
        edits.map(({ file }) => (0, import_chunk_EMXUAEY6.realPath)(file)),
        message
      );
    } catch (error) {
      for (const { file, original } of written) {
        if (original) (0, import_chunk_RCKGSLN3.writeAtomically)(file, original);
        else import_node_fs.default.rmSync(file, { force: true });
      }
      await repository.attempt([
        "reset",
        "--quiet",
        "--",
        ...edits.map(({ file }) => (0, import_chunk_4CIELPUT.literal)(repository.nameOf(file)))
      ]);
      throw error;
    }
  };
  return () => (0, import_chunk_D6NZT77M.unbroken)(writeAndCommit);
}
