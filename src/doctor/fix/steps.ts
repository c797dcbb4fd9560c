// From a repair to its steps, with the record by which it is undone.
import fs from 'node:fs';
import path from 'node:path';
import { readEntry } from '../../changes/entry.js';
import { checkStep, foldersLeft, moveStep, writeStep } from '../../changes/file-plans.js';
import { recordStep } from '../../changes/journal.js';
import type { Step } from '../../changes/plan.js';
import { isFile } from '../../system/files.js';
import { bytesOf, sha256 } from '../../system/tree.js';
import type { Repair } from './repair.js';

const modeOf = (target: string): number => (fs.statSync(target, { throwIfNoEntry: false })?.mode ?? 0o644) & 0o7777;

/** `run` groups the repairs that one `fix --undo` takes back. */
export function stepsOfRepair({ kind, subject, summary, change }: Repair, run: string): Step[] {
  const { action, path: target } = change;
  const original = change.action === 'edit' ? change.before : isFile(target) ? bytesOf(target) : undefined;
  const files = original
    ? [{ path: path.basename(target), sha256: sha256(original), mode: modeOf(target) & 0o777 }]
    : [];
  const record = (outcome: object): Step =>
    recordStep(
      'fix',
      path.dirname(target),
      { run, kind, subject, summary, action, path: target, ...outcome },
      { files, emptyFolders: [] },
    );
  if (change.action === 'edit')
    return [record({ sha256: sha256(change.after) }), writeStep(target, change.before, change.after)];
  const { to } = change;
  const modes = foldersLeft(target, to).map((folder) => ({ path: folder, mode: modeOf(folder) }));
  return [
    ...(original ? [checkStep(target, readEntry(target))] : []),
    record(action === 'move' ? { to, modes } : { to }),
    moveStep(action === 'move' ? 'move' : 'link', target, to),
  ];
}
