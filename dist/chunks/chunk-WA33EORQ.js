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
  isPaperwork: () => isPaperwork
});
module.exports = __toCommonJS(stdin_exports);
var PAPERWORK = [
  /^(readme|changelog|release[-_]?notes|licen[cs]e|copying|contributing|code_of_conduct)(([._-][\w-]+)?\.(md|txt|rst))?$/i,
  /^(CHANGES|HISTORY|SECURITY)\.md$/,
  /^\.(gitignore|gitattributes|gitlab-ci\.yml|editorconfig)$/,
  /^\.(github|changeset|vscode|claude)\/|^\.claude-plugin\/marketplace\.json$/
];
function isPaperwork(name) {
  return PAPERWORK.some((shape) => shape.test(name));
}
