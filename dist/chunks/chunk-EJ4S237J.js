'use strict';
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  mainFileLeaves: () => mainFileLeaves,
  readMainFile: () => readMainFile
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
function mainFileLeaves({ path: file, within }) {
  return within !== void 0 && (0, import_chunk_EMXUAEY6.exists)(file) && !(0, import_chunk_EMXUAEY6.isInside)((0, import_chunk_EMXUAEY6.realPath)(file), (0, import_chunk_EMXUAEY6.realPath)(within));
}
function readMainFile(subject, maxBytes = import_chunk_6CK5EVVY.MAX_FILE_BYTES) {
  if (mainFileLeaves(subject)) return { ok: false, code: "unreadable", detail: "is a link that leaves the skill" };
  return (0, import_chunk_EMXUAEY6.readBytes)(subject.path, maxBytes);
}
