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
  code: () => code,
  gist: () => gist,
  oneLine: () => oneLine,
  plain: () => plain
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
function oneLine(text, maxLength = 300) {
  return (0, import_chunk_S2DFL2IU.excerpt)((0, import_chunk_S2DFL2IU.replaceInvisible)(text.replace(/\s+/g, " "), () => "").trim(), maxLength);
}
function gist(description) {
  return oneLine(description.split(new RegExp("(?<=\\p{Ll}{2}[.!?])\\s+(?=\\p{Lu})|(?<=\u3002)", "u"))[0] ?? "");
}
function code(text) {
  return `\`${oneLine(text).replaceAll("`", "'")}\``;
}
function plain(text) {
  return oneLine(text).split(/((?<!\w)@[\w/-]+|\b(?:https?:\/\/|www\.)[^\s<>()]*[\w/])/).map((part, index) => index % 2 === 1 ? code(part) : part.replace(/[\\`*_[\]<>|~&]/g, "\\$&")).join("").replace(/^[#+=-]|(?<=^\d+)[.)](?= )/, "\\$&");
}
