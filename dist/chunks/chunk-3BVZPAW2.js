import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);

// src/manager/repair/kinds.ts
var FAULT_KINDS = [
  "record-without-folder",
  "project-gone",
  "folder-without-record",
  "leftover",
  "old-cache"
];

export {
  FAULT_KINDS
};
