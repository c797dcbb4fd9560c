// Moving and linking, removing empty folders, and taking those back.
import fs from 'node:fs';
import path from 'node:path';
import { changing } from '../../system/changing.js';
import { entriesOf, entryExists, isFolder, isInside, isLink } from '../../system/files.js';
import { ifPermitted } from '../../system/write.js';
import { fingerprintOf, locationOf, readEntry } from '../entry.js';
import { foldersLeft, kindOf } from '../file-plans.js';
import type { MoveStep } from '../plan.js';
import type { EffectOf } from '../run-log.js';
import { ChangedMeanwhile, makeFolders, type Transaction } from '../transaction.js';

const OWNER_WRITES = 0o200;

export function isEmptyFolder(target: string): boolean {
  return kindOf(target) === 'folder' && entriesOf(target).length === 0;
}

export function pruneFolders(folders: string[], transaction: Transaction): void {
  for (const folder of folders) {
    if (!isEmptyFolder(folder)) continue;
    transaction.note({ effect: 'removed-folder', path: folder, mode: fs.statSync(folder).mode & 0o7777 });
    changing(folder, () => fs.rmdirSync(folder));
  }
}

export function takeBackPruning({ path: folder, mode }: EffectOf<'removed-folder'>): void {
  changing(folder, () => {
    fs.mkdirSync(folder, { recursive: true });
    ifPermitted(() => fs.chmodSync(folder, mode));
  });
}

function requireVacant(target: string): void {
  if (entryExists(target)) throw new ChangedMeanwhile(target, `${target} has appeared`);
}

function setMode(folder: string, before: number, mode: number, transaction: Transaction): void {
  transaction.note({ effect: 'set-mode', path: folder, before });
  changing(folder, () => fs.chmodSync(folder, mode));
}

export function takeBackMode({ path: folder, before }: EffectOf<'set-mode'>): void {
  if (kindOf(folder) === 'folder') changing(folder, () => ifPermitted(() => fs.chmodSync(folder, before)));
}

/** Never replaces anything. */
export function rename(from: string, to: string, transaction: Transaction, isFromDraft = false): void {
  requireVacant(to);
  // A folder gets another parent only while it can be written to.
  const mode = kindOf(from) === 'folder' ? fs.statSync(from).mode & 0o7777 : OWNER_WRITES;
  const isReadOnly = (mode & OWNER_WRITES) === 0;
  if (isReadOnly) setMode(from, mode, mode | OWNER_WRITES, transaction);
  const fingerprint = isFromDraft ? fingerprintOf(readEntry(from)) : undefined;
  transaction.note({ effect: 'renamed', path: from, to, fingerprint });
  changing(to, () => fs.renameSync(from, to));
  if (isReadOnly) setMode(to, mode | OWNER_WRITES, mode, transaction);
}

export function takeBackRename({ path: from, to, fingerprint }: EffectOf<'renamed'>): void {
  const [isAtOld, isAtNew] = [entryExists(from), entryExists(to)];
  if (isAtOld && !isAtNew) return;
  if (isAtOld || !isAtNew) throw new ChangedMeanwhile(isAtOld && !fingerprint ? from : to);
  if (fingerprint && fingerprintOf(readEntry(to)) !== fingerprint) throw new ChangedMeanwhile(to);
  changing(from, () => {
    fs.mkdirSync(path.dirname(from), { recursive: true });
    fs.renameSync(to, from);
  });
}

function requireAsPlanned({ path: from, to, locations, expected }: MoveStep): void {
  if (kindOf(from) !== expected || locationOf(from) !== locations[0]) throw new ChangedMeanwhile(from);
  if (locationOf(to) !== locations[1]) throw new ChangedMeanwhile(path.dirname(to));
}

export function applyMove(step: MoveStep, transaction: Transaction): void {
  const { path: from, to } = step;
  requireAsPlanned(step);
  // A folder cannot be renamed to its own parent or child in one step. Where case is ignored, `to` is `from` itself.
  const needsDetour = isInside(from, to) || isInside(to, from) || from.toLowerCase() === to.toLowerCase();
  // Not a draft's name: it may hold the only copy, so nothing may clear it away.
  const waiting = needsDetour ? `${from.length < to.length ? from : to}.moving-${transaction.runId}` : from;
  if (needsDetour) {
    rename(from, waiting, transaction);
    pruneFolders(foldersLeft(from, to), transaction);
  }
  makeFolders(path.dirname(to), transaction, step.modes);
  rename(waiting, to, transaction);
  if (!needsDetour) pruneFolders(foldersLeft(from, to), transaction);
}

export function applyLink(step: MoveStep, transaction: Transaction): void {
  const { path: target, to: link, locations } = step;
  requireAsPlanned(step);
  requireVacant(link);
  makeFolders(path.dirname(link), transaction);
  transaction.note({ effect: 'linked', path: link });
  const relative = path.relative(path.dirname(locations[1]), locations[0]);
  changing(link, () => fs.symlinkSync(relative, link, isFolder(target) ? 'junction' : 'file'));
}

export function takeBackLink({ path: link }: EffectOf<'linked'>): void {
  if (isLink(link)) changing(link, () => fs.unlinkSync(link));
}
