// Makes the steps that change files, each with what the disk holds at this moment.
import fs from 'node:fs';
import path from 'node:path';
import { installedTree } from '../claude/plugins/cache.js';
import { ancestry, entryExists, isFolder, isInside, resolvedPath } from '../system/files.js';
import { listingOf, sha256 } from '../system/tree.js';
import { type Entry, fingerprintOf, locationOf, readEntry } from './entry.js';
import type { CheckStep, MoveStep, PruneStep, ReplaceStep, WriteStep } from './plan.js';

/** `before` is what the new content was worked out from, and is absent for a file that must not exist. */
export function writeStep(
  file: string,
  before: string | Buffer | undefined,
  content: string | WriteStep['content'],
  mode?: number,
): WriteStep {
  return {
    type: 'write',
    path: file,
    realPath: resolvedPath(file),
    expected: before === undefined ? null : sha256(before),
    content: typeof content === 'string' ? Buffer.from(content) : content,
    mode,
  };
}

export function replaceStep(target: string, before: Entry | undefined, entry?: Entry): ReplaceStep {
  return { type: 'replace', path: target, location: locationOf(target), expected: fingerprintOf(before), entry };
}

export function removeStep(target: string): ReplaceStep {
  return replaceStep(target, readEntry(target));
}

export function kindOf(target: string): string {
  if (!entryExists(target)) return 'nothing';
  const stats = fs.lstatSync(target);
  return stats.isSymbolicLink() ? `link to ${fs.readlinkSync(target)}` : stats.isDirectory() ? 'folder' : 'file';
}

/** `presentAt` is where it lies now, if an earlier step is to bring it to `from`. */
export function moveStep(type: MoveStep['type'], from: string, to: string, presentAt = from): MoveStep {
  return { type, path: from, to, locations: [locationOf(from), locationOf(to)], expected: kindOf(presentAt) };
}

/** The folders around `from`, innermost first, short of the one that it shares with `to`. */
export function foldersLeft(from: string, to: string): string[] {
  return ancestry(path.dirname(from)).filter((folder) => folder === to || !isInside(to, folder));
}

export function pruneStep(folders: string[]): PruneStep {
  return { type: 'prune', folders };
}

export function readInstalledEntry(folder: string): Entry | undefined {
  return isFolder(folder) ? { isFolder: true, ...listingOf(installedTree(folder)) } : undefined;
}

export function checkStep(target: string, seen: Entry | undefined, isInstalledCopy?: boolean): CheckStep {
  return { type: 'check', path: target, location: locationOf(target), expected: fingerprintOf(seen), isInstalledCopy };
}
