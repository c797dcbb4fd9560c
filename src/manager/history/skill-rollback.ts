// Replaces a skill's files with an earlier version's.
import fs from 'node:fs';
import path from 'node:path';
import { entryExists, inspect } from '../../system/files.js';
import { changesBetween, placeIn, removeTree, type Tree, writeTree } from '../../system/tree.js';
import { changing, writeAtomically } from '../../system/write.js';
import { type LocalSkill, rootOf } from './skill-copies.js';

export const SWAP_PREFIX = '.upskill-swap-';

/** Beside the skill, to be on its disk. The files lie a level further down, where Claude Code does not look. */
function swapFolder(folder: string): string {
  return path.join(path.dirname(folder), SWAP_PREFIX + path.basename(folder));
}

/** Node cannot exchange two folders in one step. A run that died between the two renames is undone here. */
export function settleSwap(swap: string): void {
  const folder = path.join(path.dirname(swap), path.basename(swap).slice(SWAP_PREFIX.length));
  const old = path.join(swap, 'old');
  if (!entryExists(folder) && entryExists(old)) changing(folder, () => fs.renameSync(old, folder));
  removeTree(swap);
}

function swapIn(tree: Tree, folder: string): void {
  const swap = swapFolder(folder);
  const [fresh, old, before] = [path.join(swap, 'new'), path.join(swap, 'old'), inspect(folder)];
  settleSwap(swap);
  try {
    writeTree(tree, fresh);
    changing(folder, () => {
      if (before.ok) fs.chmodSync(fresh, before.value.mode & 0o777);
      if (entryExists(folder)) fs.renameSync(folder, old);
      fs.renameSync(fresh, folder);
    });
  } finally {
    settleSwap(swap);
  }
}

export function restoreSkill(skill: LocalSkill, present: Tree, wanted: Tree): void {
  const [only, ...others] = changesBetween(present.files, wanted.files);
  const [was, file] = [present, wanted].map(({ files }) => files.find(({ path: name }) => name === only?.path));
  const isOneFile =
    others.length === 0 && file && file.link === undefined && was?.link === undefined && (was || skill.isFile);
  if (isOneFile) writeAtomically(placeIn(rootOf(skill), file.path), wanted.content(file), file.mode);
  else if (!skill.isFile) swapIn(wanted, skill.path);
}
