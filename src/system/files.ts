import fs from 'node:fs';
import path from 'node:path';
import { errorCode, errorMessage } from './errors.js';
import { notePassingFailure, noteSighting } from './sightings.js';

export interface Failure {
  ok: false;
  code:
    | 'missing'
    | 'dangling-link'
    | 'link-loop'
    | 'not-a-file'
    | 'too-large'
    | 'unreadable'
    | 'invalid-json'
    | 'invalid-value';
  /** Completes a sentence that starts with the file's name. */
  detail: string;
}

export type Read<T> = { ok: true; value: T } | Failure;

/** For probing. What must be reported when it fails goes through `inspect`, `readBytes` or `listFolder`. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    return undefined;
  }
}

function describeFailure(target: string, error: unknown): Failure {
  const code = errorCode(error);
  if (code !== 'ENOENT' && code !== 'ENOTDIR') notePassingFailure();
  if (code === 'ELOOP') return { ok: false, code: 'link-loop', detail: 'is a link that leads back to itself' };
  if (code === 'EACCES' || code === 'EPERM') {
    return { ok: false, code: 'unreadable', detail: 'cannot be read: permission denied' };
  }
  if (code !== 'ENOENT' && code !== 'ENOTDIR') {
    return { ok: false, code: 'unreadable', detail: `cannot be read: ${code ?? errorMessage(error)}` };
  }
  const linkTarget = attempt(() => fs.readlinkSync(target));
  return linkTarget === undefined
    ? { ok: false, code: 'missing', detail: 'does not exist' }
    : { ok: false, code: 'dangling-link', detail: `is a link to ${linkTarget}, which does not exist` };
}

function guarded<T>(target: string, action: () => T): Read<T> {
  noteSighting('state', target);
  try {
    return { ok: true, value: action() };
  } catch (error) {
    return describeFailure(target, error);
  }
}

/** Follows links. */
export function inspect(target: string): Read<fs.Stats> {
  return guarded(target, () => fs.statSync(target));
}

function statOf(target: string): fs.Stats | undefined {
  noteSighting('state', target);
  return attempt(() => fs.statSync(target, { throwIfNoEntry: false }));
}

export function exists(target: string): boolean {
  noteSighting('state', target);
  return fs.existsSync(target);
}

/** True for a dangling link too. */
export function entryExists(target: string): boolean {
  noteSighting('state', target);
  return attempt(() => fs.lstatSync(target)) !== undefined;
}

export function isFolder(target: string): boolean {
  return statOf(target)?.isDirectory() ?? false;
}

export function isFile(target: string): boolean {
  return statOf(target)?.isFile() ?? false;
}

export function modifiedAt(target: string): number | undefined {
  return (statOf(target) ?? attempt(() => fs.lstatSync(target)))?.mtimeMs;
}

/** The path with its links resolved, or as given if it leads nowhere. */
export function realPath(target: string): string {
  noteSighting('target', target);
  return attempt(() => fs.realpathSync.native(target)) ?? target;
}

/** Like `realPath`, for a path whose end may not exist yet. */
export function resolvedPath(target: string): string {
  const existing = ancestry(target).find(exists) ?? target;
  return path.join(realPath(existing), path.relative(existing, target));
}

export function isLink(target: string): boolean {
  noteSighting('state', target);
  return attempt(() => fs.lstatSync(target))?.isSymbolicLink() ?? false;
}

/** Reads a regular file. A pipe or a device is never opened, since reading one may not end. */
export function readBytes(file: string, maxBytes: number, stats: Read<fs.Stats> = inspect(file)): Read<Buffer> {
  if (!stats.ok) return stats;
  if (!stats.value.isFile()) {
    const kind = stats.value.isDirectory()
      ? 'a folder'
      : stats.value.isFIFO()
        ? 'a named pipe (FIFO)'
        : 'a device or socket';
    return { ok: false, code: 'not-a-file', detail: `is ${kind}, not a file` };
  }
  const { size } = stats.value;
  if (size > maxBytes) {
    const detail = `is too large: ${size.toLocaleString('en')} bytes, and the limit is ${maxBytes.toLocaleString('en')}`;
    return { ok: false, code: 'too-large', detail };
  }
  // Endless files under /proc claim to be empty.
  return guarded(file, () => (size === 0 ? Buffer.alloc(0) : fs.readFileSync(file)));
}

export function readText(file: string, maxBytes: number): string | undefined {
  const bytes = readBytes(file, maxBytes);
  return bytes.ok ? bytes.value.toString('utf8') : undefined;
}

/** Entries in the file system's own order, which Claude Code keeps in places. `readdirSync` would sort them. */
export function listFolder(folder: string): Read<fs.Dirent[]> {
  return guarded(folder, () => {
    const handle = fs.opendirSync(folder, { bufferSize: 256 });
    try {
      const entries: fs.Dirent[] = [];
      for (let entry = handle.readSync(); entry; entry = handle.readSync()) entries.push(entry);
      return entries;
    } finally {
      handle.closeSync();
    }
  });
}

/** Quicker than `listFolder`, where the order does not matter. */
export function listFolderSorted(folder: string): Read<fs.Dirent[]> {
  return guarded(folder, () => fs.readdirSync(folder, { withFileTypes: true }));
}

export function entriesOf(folder: string): fs.Dirent[] {
  const listed = listFolder(folder);
  return listed.ok ? listed.value : [];
}

/** True for the folder itself too. */
export function isInside(target: string, folder: string): boolean {
  return target === folder || target.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

/** The folder, then each parent up to the root. */
export function ancestry(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestry(parent)];
}
