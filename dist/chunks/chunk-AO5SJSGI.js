import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);

// src/manager/updates/states.ts
var UPDATE_STATES = ["current", "outdated", "changed-without-bump", "unreachable", "unknown"];

export {
  UPDATE_STATES
};
