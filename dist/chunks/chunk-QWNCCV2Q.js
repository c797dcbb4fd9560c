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
  diffLines: () => diffLines,
  paintedDiff: () => paintedDiff
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_GYLVXOI6 = require("./chunk-GYLVXOI6.js");
var import_chunk_QOT3TZSO = require("./chunk-QOT3TZSO.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var MAX_TEXT_BYTES = 2 * 1024 * 1024;
var MAX_EDIT_LENGTH = 4e3;
function textOf(tree, file) {
  if (!file) return "";
  if (file.link !== void 0) return `(a link to ${file.link})
`;
  const bytes = tree.content(file);
  const text = bytes.length > MAX_TEXT_BYTES ? void 0 : (0, import_chunk_T3OJJSGS.decodeText)(bytes);
  return text?.includes("\0") ? void 0 : text;
}
function hunkLines(before, after) {
  if (before === void 0 || after === void 0) return ["(binary, or over 2 MB)"];
  const patch = (0, import_chunk_GYLVXOI6.structuredPatch)("", "", before, after, "", "", { context: 3, maxEditLength: MAX_EDIT_LENGTH });
  const marked = (mark, text) => text ? text.replace(/\n$/, "").split("\n").map((line) => mark + line) : [];
  if (!patch) return ["@@ the whole file @@", ...marked("-", before), ...marked("+", after)];
  return patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
    ...lines
  ]);
}
function diffLines(before, after) {
  const [old, now] = [before, after].map(({ files }) => new Map(files.map((file) => [file.path, file])));
  return (0, import_chunk_QOT3TZSO.changesBetween)(before.files, after.files).flatMap(({ path }) => {
    const [was, is] = [old?.get(path), now?.get(path)];
    const hunks = hunkLines(textOf(before, was), textOf(after, is));
    const runs = (file) => file !== void 0 && file.link === void 0 && (file.mode & 64) > 0;
    return [
      `--- ${was ? `a/${path}` : "/dev/null"}`,
      `+++ ${is ? `b/${path}` : "/dev/null"}`,
      ...is && runs(is) !== runs(was) ? [runs(is) ? "(now executable)" : "(no longer executable)"] : [],
      ...hunks.length === 0 && was && is && was.sha256 !== is.sha256 ? ["(only its encoding differs)"] : hunks
    ];
  });
}
function paintedDiff(before, after, { colors }) {
  return diffLines(before, after).map((line) => {
    const paint = /^(---|\+\+\+) /.test(line) ? colors.bold : { "+": colors.green, "-": colors.red, " ": String }[line.charAt(0)] ?? colors.dim;
    return paint(line.replace(/\r$/, "").split("	").map(import_chunk_S2DFL2IU.printable).join("	"));
  });
}
