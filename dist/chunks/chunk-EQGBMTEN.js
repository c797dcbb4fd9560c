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
  ignoreList: () => ignoreList
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_2ZJK4W3C = require("./chunk-2ZJK4W3C.js");
var import_chunk_56XP2OOK = require("./chunk-56XP2OOK.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
function ignoreList({ ignore = [], ignoreFile }, context) {
  const own = (0, import_chunk_2ZJK4W3C.ignoreListPath)((0, import_chunk_EMXUAEY6.locate)(context, context.env).config);
  const list = [
    ...(0, import_chunk_2ZJK4W3C.readIgnoreList)(own, false),
    ...ignoreFile === void 0 ? [] : (0, import_chunk_2ZJK4W3C.readIgnoreList)(import_node_path.default.resolve(context.cwd, (0, import_chunk_EMXUAEY6.expandHome)(ignoreFile, context.home)), true),
    ...ignore.flatMap((rules) => rules.split(",")).map((rule) => ({ rule: rule.trim() }))
  ];
  for (const { rule } of list) (0, import_chunk_56XP2OOK.knownRule)(rule);
  return list;
}
