// Replacing or removing a whole folder, file or link. A reader sees the old one or the new one, and never a mix.
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import { changing } from '../../system/changing.js';
import { isInside } from '../../system/files.js';
import { removeTree } from '../../system/tree.js';
import { type Entry, fingerprintOf, locationOf, readEntry, writeEntry } from '../entry.js';
import { readInstalledEntry } from '../file-plans.js';
import type { CheckStep, ReplaceStep } from '../plan.js';
import type { EffectOf } from '../run-log.js';
import { storedContent } from '../snapshots.js';
import { ChangedMeanwhile, draftBeside, keepCopy, makeFolders, type Transaction } from '../transaction.js';
import { rename } from './move.js';

export function applyCheck({ path: target, location, expected, isInstalledCopy }: CheckStep): void {
  const present = (isInstalledCopy ? readInstalledEntry : readEntry)(target);
  if (locationOf(target) !== location || fingerprintOf(present) !== expected) throw new ChangedMeanwhile(target);
}

/** What sudo or Docker left in a folder could be moved aside with it, and then never be cleared away. */
function requireRemovable(target: string, { folders = [], emptyFolders }: Entry): void {
  for (const { path: name } of folders) {
    const folder = path.join(target, name);
    changing(folder, () => {
      if (!emptyFolders.includes(name) && fs.statSync(folder).uid !== process.getuid?.())
        fs.accessSync(folder, fs.constants.W_OK);
    });
  }
}

export function applyReplace(step: ReplaceStep, transaction: Transaction): void {
  const { location: target, expected, entry } = step;
  const { store } = transaction;
  const before = readEntry(step.path);
  if (locationOf(step.path) !== target || fingerprintOf(before) !== expected) throw new ChangedMeanwhile(step.path);
  if (before) requireRemovable(target, before);
  if (before) keepCopy(target, before, transaction, step.isMark);
  if (!entry && !before?.isFolder) {
    if (!before) return;
    transaction.note({ effect: 'deleted', path: target, entry: before });
    changing(target, () => fs.unlinkSync(target));
    return;
  }

  // The files lie a level down, where Claude Code does not look for a skill.
  const draft = draftBeside(target, transaction);
  const [fresh, old] = [path.join(draft, 'new'), path.join(draft, 'old')];
  makeFolders(path.dirname(target), transaction);
  transaction.note({ effect: 'draft', path: draft });
  removeTree(draft);
  changing(target, () => fs.mkdirSync(draft, { mode: 0o700 }));
  if (entry) writeEntry(entry, fresh, (file) => storedContent(store, file));
  if (before) rename(target, old, transaction);
  // Looked at again now that nothing can write to it by its name.
  if (fingerprintOf(readEntry(old)) !== expected) throw new ChangedMeanwhile(step.path);
  if (entry) rename(fresh, target, transaction, true);
  if (before) transaction.note({ effect: 'deleted', path: old, entry: before });
  removeTree(draft);
}

export function takeBackDeletion({ path: target, entry }: EffectOf<'deleted'>, transaction: Transaction): void {
  const present = fingerprintOf(readEntry(target));
  if (present === fingerprintOf(entry)) return;
  const draft = draftBeside(target, transaction);
  const isInDraft = isInside(target, draftBeside(path.dirname(target), transaction));
  if (present !== '' && !isInDraft) throw new ChangedMeanwhile(target);
  for (const stale of [draft, target]) removeTree(stale);
  changing(target, () => fs.mkdirSync(path.dirname(target), { recursive: true }));
  writeEntry(entry, draft, (file) => storedContent(transaction.store, file));
  changing(target, () => fs.renameSync(draft, target));
}
