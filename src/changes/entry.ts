// What is at a path: a folder, a file or a link. Links are never followed.
import fs from 'node:fs';
import path from 'node:path';
import { changing } from '../system/changing.js';
import { entryExists, resolvedPath } from '../system/files.js';
import { bytesOf, type Listing, listingOf, readTree, sha256, type TreeFile, writeTree } from '../system/tree.js';
import { ifPermitted } from '../system/write.js';

/** A folder's names are relative to it. Anything else is one file, named as in its parent. */
export interface Entry extends Listing {
  isFolder: boolean;
}

export function fileEntry(file: TreeFile): Entry {
  return { isFolder: false, files: [file], emptyFolders: [] };
}

/** The file or folder of this name at the top of a listing. */
export function entryIn({ files, emptyFolders, folders = [] }: Listing, name: string): Entry | undefined {
  const file = files.find((one) => one.path === name);
  if (file) return fileEntry(file);
  const below = <T extends { path: string }>(all: T[]): T[] =>
    all.flatMap((one) =>
      `${one.path}/`.startsWith(`${name}/`) ? { ...one, path: one.path.slice(name.length + 1) } : [],
    );
  const empty = below(emptyFolders.map((folder) => ({ path: folder })));
  const entry = { files: below(files), emptyFolders: empty.flatMap((one) => one.path || []), folders: below(folders) };
  return entry.files.length + empty.length > 0 ? { isFolder: true, ...entry } : undefined;
}

export function readEntry(target: string): Entry | undefined {
  if (!entryExists(target)) return undefined;
  const [stats, name] = [fs.lstatSync(target), path.basename(target)];
  if (stats.isDirectory()) return { isFolder: true, ...listingOf(readTree(target)) };
  if (!stats.isSymbolicLink())
    return fileEntry({ path: name, sha256: sha256(bytesOf(target)), mode: stats.mode & 0o777 });
  const link = fs.readlinkSync(target);
  return fileEntry({ path: name, sha256: sha256(link), mode: 0o777, link });
}

/** Differs if any name, content, link or mode does. It is empty for a path with nothing at it. */
export function fingerprintOf(entry: Entry | undefined): string {
  if (!entry) return '';
  const files = entry.files.map((file) => [entry.isFolder && file.path, file.sha256, file.mode, file.link]);
  return sha256(JSON.stringify([entry.isFolder, files, entry.folders ?? []]));
}

/** Where an entry really lies: the links among its parents are resolved, and the entry itself is not. */
export function locationOf(target: string): string {
  return path.join(resolvedPath(path.dirname(target)), path.basename(target));
}

/** Nothing may be at `target` yet. */
export function writeEntry(entry: Entry, target: string, content: (file: TreeFile) => Buffer): void {
  const [file] = entry.files;
  if (entry.isFolder || !file) {
    writeTree({ ...entry, content }, target);
    return;
  }
  changing(target, () => {
    if (file.link !== undefined) return fs.symlinkSync(file.link, target);
    fs.writeFileSync(target, content(file), { flag: 'wx', mode: file.mode & 0o777 });
    ifPermitted(() => fs.chmodSync(target, file.mode & 0o777));
  });
}
