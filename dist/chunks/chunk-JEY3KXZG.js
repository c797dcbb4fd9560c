import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  MAX_FILE_BYTES
} from "./chunk-DZB6L5IK.js";
import {
  exists,
  isInside,
  readBytes,
  realPath
} from "./chunk-VAZ7VPTL.js";

// src/doctor/contents/main-file.ts
function mainFileLeaves({ path: file, within }) {
  return within !== void 0 && exists(file) && !isInside(realPath(file), realPath(within));
}
function readMainFile(subject, maxBytes = MAX_FILE_BYTES) {
  if (mainFileLeaves(subject)) return { ok: false, code: "unreadable", detail: "is a link that leaves the skill" };
  return readBytes(subject.path, maxBytes);
}

export {
  mainFileLeaves,
  readMainFile
};
