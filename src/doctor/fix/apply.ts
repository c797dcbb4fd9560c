// Makes one change on disk, after keeping what undoes it.
import fs from 'node:fs';
import path from 'node:path';
import { sha256, takeSnapshot } from '../../changes/snapshots.js';
import { StepError } from '../../system/errors.js';
import {
  ancestry,
  entriesOf,
  entryExists,
  isFile,
  isFolder,
  isInside,
  readBytes,
  realPath,
} from '../../system/files.js';
import type { JsonObject } from '../../system/json.js';
import { changing, writeAtomically } from '../../system/write.js';
import { MAX_FILE_BYTES } from '../limits.js';
import type { Change, Repair } from './repair.js';

export interface Journal {
  store: string;
  reason: 'fix' | 'undo-fix';
  now: number;
  /** Which run a fix belongs to, or which fix is undone. */
  details: JsonObject;
}

/** Removes the folders that a move has emptied, short of the one that both places share. */
function prune(from: string, to: string): void {
  for (const folder of ancestry(path.dirname(from))) {
    if (isInside(to, folder) && folder !== to) return;
    if (!entryExists(folder) || fs.lstatSync(folder).isSymbolicLink() || entriesOf(folder).length > 0) return;
    fs.rmdirSync(folder);
  }
}

function move(from: string, to: string): void {
  const isNested = isInside(from, to) || isInside(to, from);
  const outer = from.length < to.length ? from : to;
  // A folder cannot be renamed to its own parent or child in one step.
  const waiting = isNested ? `${outer}.moving` : from;
  if (isNested) {
    fs.renameSync(from, waiting);
    prune(from, to);
  } else if (entryExists(to) && from.toLowerCase() !== to.toLowerCase())
    throw new StepError('changed-meanwhile', `${to} exists, so ${from} was not moved.`);
  fs.mkdirSync(path.dirname(to), { recursive: true });
  fs.renameSync(waiting, to);
  if (!isNested) prune(from, to);
}

function link(target: string, at: string): void {
  fs.mkdirSync(path.dirname(at), { recursive: true });
  const relative = path.relative(
    realPath(path.dirname(at)),
    path.join(realPath(path.dirname(target)), path.basename(target)),
  );
  fs.symlinkSync(relative, at, isFolder(target) ? 'junction' : 'file');
}

function unlink(target: string, at: string): void {
  fs.unlinkSync(at);
  prune(at, target);
}

function refuseIfStale(change: Change): void {
  const now = change.action === 'edit' ? readBytes(change.path, MAX_FILE_BYTES) : undefined;
  if (change.action === 'edit' && !(now?.ok && now.value.equals(change.before)))
    throw new StepError(
      'changed-meanwhile',
      `${change.path} has changed since it was read, so it was left alone. Run upskill fix again.`,
    );
}

export function applyRepair(
  { kind, subject, summary, change }: Repair,
  { store, reason, now, details }: Journal,
): void {
  refuseIfStale(change);
  const { action, path: target } = change;
  const outcome = change.action === 'edit' ? { sha256: sha256(change.after) } : { to: change.to };
  const files = isFile(target) ? [target] : [];
  takeSnapshot(
    store,
    {
      reason,
      root: path.dirname(target),
      files,
      details: { ...details, kind, subject, summary, action, path: target, ...outcome },
    },
    now,
  );
  if (change.action === 'edit') writeAtomically(target, change.after);
  else changing(change.to, () => ({ move, link, unlink })[change.action](target, change.to));
}
