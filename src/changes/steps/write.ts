// Writing one file, and taking that back.
import fs from 'node:fs';
import path from 'node:path';
import { changing } from '../../system/changing.js';
import { entryExists, resolvedPath } from '../../system/files.js';
import { removeTree, sha256, type TreeFile } from '../../system/tree.js';
import { writeAtomically } from '../../system/write.js';
import { fileEntry, readEntry } from '../entry.js';
import { kindOf } from '../file-plans.js';
import type { WriteStep } from '../plan.js';
import type { EffectOf } from '../run-log.js';
import { storedContent } from '../snapshots.js';
import {
  ChangedMeanwhile,
  draftBeside,
  keepCopy,
  makeFolders,
  type Transaction,
  verifiedContent,
} from '../transaction.js';

function plainFileAt(target: string): TreeFile | undefined {
  return kindOf(target) === 'file' ? readEntry(target)?.files[0] : undefined;
}

function requireAsPlanned({ path: file, realPath, expected }: WriteStep): TreeFile | undefined {
  if (expected === null && entryExists(file)) throw new ChangedMeanwhile(file, `${file} has appeared`);
  const present = plainFileAt(realPath);
  if (resolvedPath(file) !== realPath || (present?.sha256 ?? null) !== expected) throw new ChangedMeanwhile(file);
  return present;
}

export function applyWrite(step: WriteStep, transaction: Transaction): void {
  const { realPath: file, content: given, mode } = step;
  const before = requireAsPlanned(step);
  const content = 'copyOf' in given ? verifiedContent(given.copyOf, given.sha256) : given;
  if (before && step.sparesReadOnly) changing(file, () => fs.accessSync(file, fs.constants.W_OK));
  if (before) keepCopy(file, fileEntry(before), transaction);
  makeFolders(path.dirname(file), transaction);
  transaction.note({
    effect: 'wrote',
    path: file,
    sha256: sha256(content),
    before: before ? { sha256: before.sha256, mode: before.mode } : null,
  });
  writeAtomically(file, content, {
    draft: draftBeside(file, transaction),
    mode,
    beforeReplacing: () => void requireAsPlanned(step),
  });
}

export function takeBackWrite(
  { path: file, sha256: written, before }: EffectOf<'wrote'>,
  transaction: Transaction,
): void {
  const draft = draftBeside(file, transaction);
  removeTree(draft);
  const present = plainFileAt(file);
  const isAsBefore = before ? present?.sha256 === before.sha256 : !entryExists(file);
  if (isAsBefore && (present?.sha256 !== written || present.mode === before?.mode)) return;
  if (present?.sha256 !== written) throw new ChangedMeanwhile(file);
  if (!before) changing(file, () => fs.unlinkSync(file));
  else writeAtomically(file, storedContent(transaction.store, { ...before, path: file }), { draft, mode: before.mode });
}
