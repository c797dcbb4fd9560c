import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);

// src/claude/status.ts
var STATUSES = ["listed", "name-only", "manual", "conditional", "off", "shadowed", "ignored"];
function ignored(code, message, fix) {
  return { status: "ignored", code, message, fix };
}
function isLoaded({ status }) {
  return status === "listed" || status === "name-only" || status === "manual";
}

export {
  STATUSES,
  ignored,
  isLoaded
};
