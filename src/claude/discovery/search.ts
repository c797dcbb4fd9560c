import type { Dirent } from 'node:fs';
import path from 'node:path';
import { entriesOf, exists, isFolder, realPath } from '../../system/files.js';
import { compareNames } from '../../system/text.js';

const NEVER_SEARCHED = ['node_modules', '.git'];

export function leadsToFolder(entry: Dirent, parent: string): boolean {
  return entry.isDirectory() || (entry.isSymbolicLink() && isFolder(path.join(parent, entry.name)));
}

export interface SearchLimits {
  depth: number;
  folders: number;
}

/**
 * Visits folders breadth first, each once, for skills that lie where Claude Code does not look.
 * `visit` returns false to keep the search out of that folder. The limits keep a large tree cheap.
 */
export function searchFolders(
  root: string,
  limits: SearchLimits,
  visit: (folder: string, entries: Dirent[]) => boolean,
  enters: (entry: Dirent, parent: string) => boolean = leadsToFolder,
): void {
  // Most places are missing, and each failed look costs an exception.
  if (!exists(root)) return;
  const queue = [{ folder: root, depth: 0 }];
  const seen = new Set([realPath(root)]);
  for (const { folder, depth } of queue) {
    const entries = entriesOf(folder);
    if (!visit(folder, entries) || depth === limits.depth || queue.length >= limits.folders) continue;
    const children = entries.filter((entry) => !NEVER_SEARCHED.includes(entry.name) && enters(entry, folder));
    for (const entry of children.sort((a, b) => compareNames(a.name, b.name)).slice(0, limits.folders - queue.length)) {
      const child = path.join(folder, entry.name);
      const identity = entry.isSymbolicLink() ? realPath(child) : child;
      if (!seen.has(identity)) queue.push({ folder: child, depth: depth + 1 });
      seen.add(identity);
    }
  }
}

export function isSkillFileName(name: string): boolean {
  return name.toLowerCase() === 'skill.md';
}

/** Each SKILL.md, in any case, in or below a folder. A skill's own folders are not searched. */
export function findSkillFiles(root: string): string[] {
  const files: string[] = [];
  searchFolders(root, { depth: 4, folders: 5000 }, (folder, entries) => {
    const skillFile = entries.find((entry) => isSkillFileName(entry.name));
    if (skillFile) files.push(path.join(folder, skillFile.name));
    return !skillFile;
  });
  return files;
}

/** The files in or below a folder whose names end so. */
export function findMarkdownFiles(root: string, ending: RegExp): string[] {
  const files: string[] = [];
  searchFolders(root, { depth: 16, folders: 5000 }, (folder, entries) => {
    const names = entries
      .filter((entry) => ending.test(entry.name) && !leadsToFolder(entry, folder))
      .map(({ name }) => name);
    files.push(...names.map((name) => path.join(folder, name)));
    return true;
  });
  return files.sort(compareNames);
}
