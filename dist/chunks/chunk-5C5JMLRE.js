import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);

// src/skill/encoding.ts
import { isUtf8 } from "node:buffer";
var WINDOWS_1252_HIGH = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
var UTF_8_OR_STRAY_BYTE = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|[\x80-\xff]/g;
function encodingOf(bytes) {
  const start = bytes.toString("hex", 0, 8);
  if (/^(fffe|((?!00)..00){4})/.test(start)) return "utf-16le";
  if (/^(feff|(00(?!00)..){4})/.test(start)) return "utf-16be";
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}
function decodeText(bytes) {
  const encoding = encodingOf(bytes);
  if (encoding !== "windows-1252") return new TextDecoder(encoding).decode(bytes);
  return bytes.toString("latin1").replace(
    UTF_8_OR_STRAY_BYTE,
    (byte, sequence) => sequence ? Buffer.from(sequence, "latin1").toString() : WINDOWS_1252_HIGH[byte.charCodeAt(0) - 128] ?? byte
  ).replace(/^\uFEFF/, "");
}

export {
  encodingOf,
  decodeText
};
