import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);

// src/doctor/fix/repair.ts
var REPAIR_KINDS = ["encoding", "frontmatter", "quoting", "file-name", "flat-file", "folder"];

export {
  REPAIR_KINDS
};
