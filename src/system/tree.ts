// A folder's files as data: to fingerprint, to compare, and to write out again.

import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { changing } from './changing.js';
import { errorCode, InputError } from './errors.js';
import { entriesOf, listFolder, readBytes } from './files.js';
import { count } from './text.js';
import { ifPermitted } from './write.js';

export const MAX_FILE_BYTES = 256 * 1024 * 1024;
const MAX_FILES = 100_000;

export interface TreeFile {
  /** Relative to the tree's root, with `/` between its parts. */
  path: string;
  /** For a link, that of its target's name. */
  sha256: string;
  mode: number;
  /** Where it leads, if it is a link. */
  link?: string;
  /** The file that the link leads to, if that was kept with it. */
  linked?: { sha256: string; mode: number };
}

export interface FolderMode {
  path: string;
  mode: number;
}

/** What a folder holds, without the content. */
export interface Listing {
  files: TreeFile[];
  emptyFolders: string[];
  /** Every folder's mode, with the root as ''. The records of 0.2.0 have none. */
  folders?: FolderMode[];
}

export interface Tree extends Listing {
  content(file: TreeFile): Buffer;
}

export function listingOf({ files, emptyFolders, folders }: Listing): Listing {
  return { files, emptyFolders, folders };
}

export const NO_FILES: Tree = { files: [], emptyFolders: [], content: () => Buffer.alloc(0) };

export interface TreeRules {
  /** Asked of each entry's relative path. */
  skips?(name: string): boolean;
  /** What becomes of a link: it stays, it is left out, or it is read from the given real path. */
  link?(at: string, name: string): 'keep' | 'drop' | { from: string };
}

export function sha256(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex');
}

function unreadable(target: string, detail: string): InputError {
  return new InputError('unreadable', `${target} ${detail}.`);
}

export function bytesOf(file: string): Buffer {
  const bytes = readBytes(file, MAX_FILE_BYTES);
  if (bytes.ok) return bytes.value;
  throw unreadable(file, bytes.detail);
}

/** Links are not followed unless the rules say so. Pipes, sockets and devices are passed over. */
export function readTree(root: string, { skips, link }: TreeRules = {}): Tree {
  const files: TreeFile[] = [];
  const emptyFolders: string[] = [];
  const folders: FolderMode[] = [];
  const sources = new Map<string, string>();
  const pending = [{ at: root, name: '' }];

  function enter(folder: string, name: string): void {
    const listed = listFolder(folder);
    if (!listed.ok) throw unreadable(folder, listed.detail);
    folders.push({ path: name, mode: fs.statSync(folder).mode & 0o7777 });
    if (listed.value.length === 0 && name) emptyFolders.push(name);
    for (const entry of listed.value) {
      const inner = name ? `${name}/${entry.name}` : entry.name;
      if (!skips?.(inner)) pending.push({ at: path.join(folder, entry.name), name: inner });
    }
  }

  function visit(at: string, name: string): void {
    const stats = name ? fs.lstatSync(at) : undefined;
    if (!stats || stats.isDirectory()) enter(at, name);
    else if (stats.isFile()) {
      files.push({ path: name, sha256: sha256(bytesOf(at)), mode: stats.mode & 0o777 });
      sources.set(name, at);
    } else if (stats.isSymbolicLink()) {
      const [fate, target] = [link?.(at, name) ?? 'keep', fs.readlinkSync(at)];
      if (fate === 'keep') files.push({ path: name, sha256: sha256(target), mode: 0o777, link: target });
      else if (fate !== 'drop') pending.push({ at: fate.from, name });
    }
  }

  for (let next = pending.pop(), seen = 0; next; next = pending.pop(), seen++) {
    if (seen > MAX_FILES) throw unreadable(root, `has over ${count(MAX_FILES, 'file')}`);
    try {
      visit(next.at, next.name);
    } catch (error) {
      if (error instanceof InputError || !errorCode(error)) throw error;
      if (next.name.includes('\ufffd')) throw unreadable(next.at, 'has a name that is not UTF-8. Rename it');
      throw unreadable(next.at, `cannot be read: ${errorCode(error)}`);
    }
  }
  for (const list of [files, folders]) list.sort((a, b) => (a.path < b.path ? -1 : 1));
  return {
    files,
    emptyFolders: emptyFolders.sort(),
    folders,
    content: (file) => bytesOf(sources.get(file.path) ?? ''),
  };
}

/** Of a mode, git keeps only whether the file runs. */
function fingerprint({ sha256: hash, mode, link, linked }: TreeFile): string {
  return `${link === undefined ? (mode & 0o100 ? 'x' : 'f') : 'l'}${hash}${linked?.sha256 ?? ''}`;
}

/** One SHA-256 for all names and contents. */
export function digestOf(files: TreeFile[]): string {
  return sha256(
    files
      .map((file) => `${file.path}\0${fingerprint(file)}\n`)
      .sort()
      .join(''),
  );
}

export interface FileChange {
  path: string;
  change: 'added' | 'removed' | 'changed';
}

export function changesBetween(before: TreeFile[], after: TreeFile[]): FileChange[] {
  const [old, now] = [before, after].map((files) => new Map(files.map((file) => [file.path, fingerprint(file)])));
  return [...new Set([...before, ...after].map((file) => file.path))].sort().flatMap((name): FileChange[] => {
    const [was, is] = [old?.get(name), now?.get(name)];
    return was === is ? [] : [{ path: name, change: !was ? 'added' : is ? 'changed' : 'removed' }];
  });
}

/** With the files and folders of which only the mode differs. */
export function exactChanges(before: Listing, after: Listing): FileChange[] {
  const modesOf = ({ files, folders = [] }: Listing): Map<string, number> =>
    new Map([
      ...files.map(({ path: name, mode, linked }) => [name, linked?.mode ?? mode] as const),
      ...folders.map(({ path: name, mode }) => [`${name || '.'}/`, mode] as const),
    ]);
  const [changes, old] = [changesBetween(before.files, after.files), modesOf(before)];
  const changed = new Set(changes.map(({ path: name }) => name));
  const remoded = [...modesOf(after)].filter(([name, mode]) => !changed.has(name) && (old.get(name) ?? mode) !== mode);
  return [...changes, ...remoded.map(([name]): FileChange => ({ path: name, change: 'changed' }))];
}

/** Where a tree's entry goes. A name that would lead elsewhere is refused. */
export function placeIn(root: string, name: string): string {
  const parts = name.split(path.sep === '/' ? '/' : /[\\/]/);
  if (parts.every((part) => !['', '.', '..'].includes(part))) return path.join(root, ...parts);
  throw new InputError('snapshot-damaged', `The stored name ${name} leads out of its folder.`);
}

/** Fills a new folder. Links come last, so that nothing is written through one. */
export function writeTree({ files, emptyFolders, folders: modes = [], content }: Tree, root: string): void {
  changing(root, () => {
    // Private until the modes are set.
    fs.mkdirSync(root, { recursive: true, mode: modes.length > 0 ? 0o700 : undefined });
    const folders = [
      ...[...emptyFolders, ...modes.flatMap(({ path: name }) => name || [])].map((name) => placeIn(root, name)),
      ...files.map((file) => path.dirname(placeIn(root, file.path))),
    ];
    for (const folder of new Set(folders)) fs.mkdirSync(folder, { recursive: true });
    for (const file of files.filter(({ link }) => link === undefined)) {
      const [target, mode] = [placeIn(root, file.path), file.mode & 0o777];
      fs.writeFileSync(target, content(file), { flag: 'wx', mode });
      ifPermitted(() => fs.chmodSync(target, mode));
    }
    for (const { path: name, link } of files) if (link !== undefined) fs.symlinkSync(link, placeIn(root, name));
    for (const { path: name, mode } of modes.toReversed())
      ifPermitted(() => fs.chmodSync(name ? placeIn(root, name) : root, mode));
  });
}

/** The bytes that a folder's files take. What cannot be read counts for nothing. */
export function sizeOf(target: string): number {
  let bytes = 0;
  const pending = [target];
  for (let at = pending.pop(); at !== undefined; at = pending.pop()) {
    const stats = fs.lstatSync(at, { throwIfNoEntry: false });
    const listed = stats?.isDirectory() ? listFolder(at) : undefined;
    if (listed?.ok) for (const { name } of listed.value) pending.push(path.join(at, name));
    else bytes += stats?.size ?? 0;
  }
  return bytes;
}

function makeFoldersWritable(folder: string): void {
  fs.chmodSync(folder, 0o700);
  for (const entry of entriesOf(folder)) if (entry.isDirectory()) makeFoldersWritable(path.join(folder, entry.name));
}

export function removeTree(target: string): void {
  changing(target, () => {
    try {
      fs.rmSync(target, { recursive: true, force: true });
    } catch (error) {
      if (errorCode(error) === 'ENOTDIR') return;
      if (errorCode(error) !== 'EACCES' || !fs.lstatSync(target).isDirectory()) throw error;
      makeFoldersWritable(target);
      fs.rmSync(target, { recursive: true });
    }
  });
}
