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
  decodeText: () => decodeText,
  encodingOf: () => encodingOf
});
module.exports = __toCommonJS(stdin_exports);
var import_node_buffer = require("node:buffer");
var WINDOWS_1252_HIGH = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
var UTF_8_OR_STRAY_BYTE = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|[\x80-\xff]/g;
function encodingOf(bytes) {
  const start = bytes.toString("hex", 0, 8);
  if (/^(fffe|((?!00)..00){4})/.test(start)) return "utf-16le";
  if (/^(feff|(00(?!00)..){4})/.test(start)) return "utf-16be";
  return (0, import_node_buffer.isUtf8)(bytes) ? "utf-8" : "windows-1252";
}
function decodeText(bytes) {
  const encoding = encodingOf(bytes);
  if (encoding === "utf-8") return bytes.toString("utf8", bytes.toString("hex", 0, 3) === "efbbbf" ? 3 : 0);
  if (encoding !== "windows-1252") return new TextDecoder(encoding).decode(bytes);
  return bytes.toString("latin1").replace(
    UTF_8_OR_STRAY_BYTE,
    (byte, sequence) => sequence ? Buffer.from(sequence, "latin1").toString() : WINDOWS_1252_HIGH[byte.charCodeAt(0) - 128] ?? byte
  ).replace(/^\uFEFF/, "");
}
