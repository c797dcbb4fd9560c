// Results kept from one run to the next. Whatever goes wrong here, the work is simply done again.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { errorCode } from './errors.js';
import { readBytes } from './files.js';

/** A file's clock can tick this slowly, so a second change within it may leave no trace. */
const SETTLING_MS = 2000;
const MAX_FILE_BYTES = 64 * 2 ** 20;
/** In characters: the room for entries that this run did not use, such as another project's. */
const MAX_UNUSED_LENGTH = 2 * 2 ** 20;

/** Values are JSON, and must not be changed once given or got. A key names all but files that a value depends on. */
export interface Cache {
  get<T>(key: string): T | undefined;
  /** `files` are the files and folders that it was worked out from. */
  set<T>(key: string, value: T, files?: string[]): T;
  save(): void;
}

export const NO_CACHE: Cache = { get: () => undefined, set: (_, value) => value, save: () => undefined };

type Entry = [key: string, value: unknown, files: string[], stamp: string];

export function digestOf(...parts: (string | Buffer)[]): string {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('base64url');
}

/** What the system refuses gives nothing. */
function quietly<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    return undefined;
  }
}

/** Changes with any write to the file, even one that puts its modification time back. */
export function identityOf(file: string): { text: string; changedAt: number } {
  const stats = quietly(() => fs.statSync(file, { throwIfNoEntry: false }));
  if (!stats) return { text: '-', changedAt: 0 };
  const { ino, size, mtimeMs, ctimeMs } = stats;
  // Whole microseconds print much faster than fractions.
  return { text: `${ino} ${size} ${Math.round(mtimeMs * 1000)} ${Math.round(ctimeMs * 1000)}`, changedAt: ctimeMs };
}

/** The first line is a digest of the code's version and the rest, so a stale or damaged file reads as empty. */
function readEntries(file: string, version: string): Entry[] {
  const read = readBytes(file, MAX_FILE_BYTES);
  const lineEnd = read.ok ? read.value.indexOf('\n') : -1;
  if (!read.ok || lineEnd < 0) return [];
  const rest = read.value.subarray(lineEnd + 1);
  return read.value.toString('latin1', 0, lineEnd) === digestOf(version, rest) ? JSON.parse(rest.toString()) : [];
}

function writeEntries(file: string, version: string, used: Entry[], others: Entry[]): void {
  const lines = used.map((entry) => JSON.stringify(entry));
  let room = MAX_UNUSED_LENGTH;
  for (const entry of others) {
    const line = JSON.stringify(entry);
    room -= line.length;
    if (room < 0) break;
    lines.push(line);
  }
  const rest = `[${lines.join(',\n')}]\n`;
  quietly(() => {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    // It is made anew, so no link is written through. The digest catches a write that is cut short.
    fs.rmSync(file, { force: true });
    fs.writeFileSync(file, `${digestOf(version, rest)}\n${rest}`, { flag: 'wx', mode: 0o600 });
  });
}

/** `startedAt` is a time before any of the files were read. */
export function openCache(file: string, version: string, startedAt: number): Cache {
  const entries = new Map(readEntries(file, version).map((entry) => [entry[0], entry]));
  const used = new Set<string>();
  let isChanged = false;

  /** None while a file is unsettled. */
  function stampOf(files: string[]): string | undefined {
    const identities = files.map(identityOf);
    if (identities.some(({ changedAt }) => changedAt > startedAt - SETTLING_MS)) return undefined;
    return files.length === 0 ? '' : digestOf(identities.map(({ text }) => text).join('\n'));
  }

  return {
    get<T>(key: string) {
      const entry = entries.get(key);
      if (!entry || !(used.has(key) || entry[3] === stampOf(entry[2]))) return undefined;
      used.add(key);
      return entry[1] as T;
    },
    set(key, value, files = []) {
      const stamp = stampOf(files);
      if (stamp === undefined) return value;
      entries.set(key, [key, value, files, stamp]);
      used.add(key);
      isChanged = true;
      return value;
    },
    save() {
      if (!isChanged) return;
      const all = [...entries.values()];
      writeEntries(
        file,
        version,
        all.filter(([key]) => used.has(key)),
        all.filter(([key]) => !used.has(key)),
      );
    },
  };
}
