import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  ancestry,
  exists,
  readText,
  realPath
} from "./chunk-VAZ7VPTL.js";

// src/system/repository.ts
import path from "node:path";
var MAX_POINTER_BYTES = 8192;
function findRepositoryRoot(folder) {
  return ancestry(folder).find((candidate) => exists(path.join(candidate, ".git")));
}
function followPointer(file, prefix = "") {
  const text = readText(file, MAX_POINTER_BYTES)?.trim();
  if (!text?.startsWith(prefix)) return void 0;
  return path.resolve(path.dirname(file), text.slice(prefix.length).trim());
}
function mainCheckoutOf(root) {
  const gitFile = path.join(root, ".git");
  const gitFolder = followPointer(gitFile, "gitdir:");
  if (!gitFolder) return root;
  const commonFolder = followPointer(path.join(gitFolder, "commondir"));
  const backLink = followPointer(path.join(gitFolder, "gitdir"));
  if (!commonFolder || !backLink || realPath(backLink) !== realPath(gitFile)) return root;
  return path.basename(commonFolder) === ".git" ? path.dirname(commonFolder) : commonFolder;
}

export {
  findRepositoryRoot,
  mainCheckoutOf
};
