import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  isRunning
} from "./chunk-RFGOKIHS.js";
import {
  readTree
} from "./chunk-SCNHZIKQ.js";
import {
  entriesOf,
  entryExists,
  exists,
  isInside,
  readText,
  realPath
} from "./chunk-VAZ7VPTL.js";

// src/claude/plugins/cache.ts
import fs from "node:fs";
import path from "node:path";
var ORPHAN_MARK = ".orphaned_at";
var USE_MARKS = ".in_use";
var LOCKFILES = ["package-lock.json", "npm-shrinkwrap.json", "bun.lock", "bun.lockb"];
function isBookkeeping(name) {
  return name === ORPHAN_MARK || name === USE_MARKS || path.posix.basename(name) === ".git";
}
function installedTree(folder) {
  return readTree(folder, { skips: isBookkeeping });
}
function authoredFiles({ files }) {
  const has = (name) => files.some((file) => file.path === name);
  const getsPackages = has("package.json") && LOCKFILES.some(has);
  return getsPackages ? files.filter((file) => !file.path.startsWith("node_modules/")) : files;
}
function authored(tree) {
  return { ...tree, files: authoredFiles(tree) };
}
function treeToInstall({ folder, within, lacksSubmodules }) {
  const root = realPath(folder);
  const borrowed = /* @__PURE__ */ new Map();
  const isSubmodule = (name) => entryExists(path.join(root, name, ".git"));
  const tree = readTree(root, {
    skips: (name) => isBookkeeping(name) || lacksSubmodules === true && isSubmodule(name),
    link(at, name) {
      const home = [...borrowed].findLast(([place]) => name.startsWith(`${place}/`))?.[1] ?? root;
      const target = exists(at) ? realPath(at) : path.resolve(path.dirname(at), fs.readlinkSync(at));
      if (isInside(target, home)) return "keep";
      const leadsBack = [root, ...[...borrowed].flatMap(([place, from]) => name.startsWith(`${place}/`) ? from : [])];
      const isCopied = within && exists(at) && isInside(target, within) && !leadsBack.some((other) => isInside(other, target));
      if (!isCopied) return "drop";
      borrowed.set(name, target);
      return { from: target };
    }
  });
  return { tree, borrowed: [...new Set(borrowed.values())] };
}
function isInUse(folder) {
  return entriesOf(path.join(folder, USE_MARKS)).some(({ name }) => isRunning(Number.parseInt(name, 10)));
}
function orphanedAt(folder) {
  return Number(readText(path.join(folder, ORPHAN_MARK), 64)) || void 0;
}
function isTemporaryName(name) {
  return /^temp_[a-z]+_\d+|\.tmp[~.-]\w|\.\.~\w+$/.test(name);
}

export {
  ORPHAN_MARK,
  installedTree,
  authoredFiles,
  authored,
  treeToInstall,
  isInUse,
  orphanedAt,
  isTemporaryName
};
