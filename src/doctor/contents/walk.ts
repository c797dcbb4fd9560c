// The files of a skill or plugin. No link is followed out of it.
import fs from 'node:fs';
import path from 'node:path';
import { exists, isFolder, isInside, listFolderSorted, realPath } from '../../system/files.js';
import { compareNames, count } from '../../system/text.js';
import type { Unread } from '../finding.js';
import { MAX_DEPTH, MAX_FILES_A_REPORT } from '../limits.js';

export interface OutwardLink {
  file: string;
  target: string;
}

export interface Walked {
  files: string[];
  links: OutwardLink[];
  unread: Unread[];
}

const BOOKKEEPING = new Set(['.git', '.in_use', '.orphaned_at', '.DS_Store']);
const INSTALLED_PACKAGES = new Set(['node_modules', 'site-packages']);

/** Where a link leads, if that is outside the boundary. A dangling link counts: its target may exist elsewhere. */
export function outwardTarget(link: string, boundary: string): string | undefined {
  const written = fs.readlinkSync(link);
  const target = exists(link) ? realPath(link) : path.resolve(realPath(path.dirname(link)), written);
  return isInside(target, realPath(boundary)) ? undefined : written;
}

/** `skips` names what belongs to another report. */
export function walk(root: string, boundary: string, skips: (target: string) => boolean = () => false): Walked {
  const walked: Walked = { files: [], links: [], unread: [] };
  const leave = (file: string, reason: string): void => void walked.unread.push({ file, reason, canRun: true });
  const queue = [{ folder: root, depth: 0 }];
  const seen = new Set([realPath(root)]);
  let met = 0;
  for (const { folder, depth } of queue) {
    const listed = listFolderSorted(folder);
    if (!listed.ok) leave(folder, listed.detail);
    for (const entry of listed.ok ? listed.value.sort((a, b) => compareNames(a.name, b.name)) : []) {
      const target = path.join(folder, entry.name);
      if (BOOKKEEPING.has(entry.name) || skips(target)) continue;
      if (++met > MAX_FILES_A_REPORT) {
        leave(root, `has over ${count(MAX_FILES_A_REPORT, 'file')}, and the rest were not read`);
        return walked;
      }
      const outward = entry.isSymbolicLink() ? outwardTarget(target, boundary) : undefined;
      if (outward !== undefined) walked.links.push({ file: target, target: outward });
      else if (!entry.isDirectory() && !(entry.isSymbolicLink() && isFolder(target))) walked.files.push(target);
      else if (INSTALLED_PACKAGES.has(entry.name)) leave(target, 'holds installed packages');
      else if (depth === MAX_DEPTH) leave(target, `is over ${MAX_DEPTH} folders deep`);
      else if (!seen.has(realPath(target))) {
        seen.add(realPath(target));
        queue.push({ folder: target, depth: depth + 1 });
      }
    }
  }
  return walked;
}
