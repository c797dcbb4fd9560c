import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  rootOf
} from "./chunk-FIKXNO3F.js";
import {
  changesBetween,
  placeIn,
  removeTree,
  writeTree
} from "./chunk-SCNHZIKQ.js";
import {
  writeAtomically
} from "./chunk-WUESQAXZ.js";
import {
  changing
} from "./chunk-6ESNX2LE.js";
import {
  entryExists,
  inspect
} from "./chunk-VAZ7VPTL.js";

// src/manager/history/skill-rollback.ts
import fs from "node:fs";
import path from "node:path";
var SWAP_PREFIX = ".upskill-swap-";
function swapFolder(folder) {
  return path.join(path.dirname(folder), SWAP_PREFIX + path.basename(folder));
}
function settleSwap(swap) {
  const folder = path.join(path.dirname(swap), path.basename(swap).slice(SWAP_PREFIX.length));
  const old = path.join(swap, "old");
  if (!entryExists(folder) && entryExists(old)) changing(folder, () => fs.renameSync(old, folder));
  removeTree(swap);
}
function swapIn(tree, folder) {
  const swap = swapFolder(folder);
  const [fresh, old, before] = [path.join(swap, "new"), path.join(swap, "old"), inspect(folder)];
  settleSwap(swap);
  try {
    writeTree(tree, fresh);
    changing(folder, () => {
      if (before.ok) fs.chmodSync(fresh, before.value.mode & 511);
      if (entryExists(folder)) fs.renameSync(folder, old);
      fs.renameSync(fresh, folder);
    });
  } finally {
    settleSwap(swap);
  }
}
function restoreSkill(skill, present, wanted) {
  const [only, ...others] = changesBetween(present.files, wanted.files);
  const [was, file] = [present, wanted].map(({ files }) => files.find(({ path: name }) => name === only?.path));
  const isOneFile = others.length === 0 && file && file.link === void 0 && was?.link === void 0 && (was || skill.isFile);
  if (isOneFile) writeAtomically(placeIn(rootOf(skill), file.path), wanted.content(file), file.mode);
  else if (!skill.isFile) swapIn(wanted, skill.path);
}

export {
  SWAP_PREFIX,
  settleSwap,
  restoreSkill
};
