import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);

// src/claude/types.ts
var SOURCES = ["plugin", "local", "project", "managed"];
var STATUSES = ["listed", "name-only", "manual", "conditional", "off", "shadowed", "ignored"];
function isLoaded({ status }) {
  return status === "listed" || status === "name-only" || status === "manual";
}

export {
  SOURCES,
  STATUSES,
  isLoaded
};
