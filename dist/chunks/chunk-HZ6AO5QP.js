import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);

// src/claude/skill.ts
var SOURCES = ["plugin", "local", "project", "managed"];
function isPlaceholder({ plugin }) {
  return plugin !== void 0 && !plugin.root;
}

export {
  SOURCES,
  isPlaceholder
};
