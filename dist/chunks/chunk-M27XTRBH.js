import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  replaceInvisible
} from "./chunk-3HZFXYQQ.js";

// src/claude/listing/text.ts
var TERMINAL_ESCAPE = new RegExp(
  [
    String.raw`(?:\x1b+\[|\x9b)[^@-~]*[@-~]?`,
    String.raw`(?:\x1b+\]|\x9d).*?(?:\x07|\x1b\\|\x9c|$)`,
    String.raw`(?:\x1b+[PX^_]|[\x90\x98\x9e\x9f]).*?(?:\x1b\\|\x9c|$)`,
    String.raw`\x1b+(?:[ -/].?|[\0-\x7f])?`
  ].join("|"),
  "gs"
);
function cleanDescription(text) {
  return replaceInvisible(text.replace(TERMINAL_ESCAPE, ""), () => " ").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
function capDescription(text, cap) {
  return text.length > cap ? `${text.slice(0, cap - 1).toWellFormed()}\u2026` : text;
}

export {
  cleanDescription,
  capDescription
};
