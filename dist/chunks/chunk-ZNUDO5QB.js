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
  MAX_COMPARED_LENGTH: () => MAX_COMPARED_LENGTH,
  bodyOf: () => bodyOf
});
module.exports = __toCommonJS(stdin_exports);
var MAX_COMPARED_LENGTH = 5e5;
function bodyOf(fileText) {
  const text = fileText.startsWith("\uFEFF") ? fileText.slice(1) : fileText;
  const start = /^---\s*\n/.exec(text)?.[0].length;
  const end = start === void 0 ? -1 : text.indexOf("---", start);
  return end < 0 ? text : text.slice(end + "---".length);
}
