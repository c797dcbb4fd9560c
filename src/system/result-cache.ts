// Results that follow from files, kept between runs until one of those files changes, or upskill does.

import { createHash } from 'node:crypto';
import path from 'node:path';
import type { Context } from './context.js';
import { errorCode } from './errors.js';
import { readBytes } from './files.js';
import { type Sighting, stillHolds, watching } from './sightings.js';
import { makeUntrackedFolder, writeAtomically } from './write.js';

/** Some file systems tell time in steps of two seconds, so a file newer than this could change again unseen. */
export const SETTLING_MS = 2500;
/** Fewer results are worked out faster than a cache is read. */
export const FEWEST_WORTH_KEEPING = 50;
const MAX_CACHE_BYTES = 128 * 1024 * 1024;

interface Entry<T> {
  key: string;
  value: T;
  sightings: Sighting[];
}

export function digestOf(...parts: (string | Buffer)[]): string {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha1')).digest('hex');
}

/** The first line is a digest of the build and the rest, so a damaged file and another build's are both empty. */
function readEntries<T>(file: string, build: string): Entry<T>[] {
  const read = readBytes(file, MAX_CACHE_BYTES);
  if (!read.ok) return [];
  const end = read.value.indexOf('\n');
  const json = read.value.subarray(end + 1);
  return read.value.toString('latin1', 0, end) === digestOf(build, json) ? JSON.parse(json.toString()) : [];
}

function writeEntries<T>(file: string, build: string, entries: Entry<T>[]): void {
  // Entry by entry, since one string of them all would take several times the memory.
  const parts = entries.map((entry, index) => Buffer.from(`${index === 0 ? '[' : ','}${JSON.stringify(entry)}`));
  const json = Buffer.concat([...parts, Buffer.from(']')]);
  try {
    makeUntrackedFolder(path.dirname(file));
    const content = Buffer.concat([Buffer.from(`${digestOf(build, json)}\n`), json]);
    writeAtomically(file, content, { draft: `${file}.new`, mode: 0o600, flush: false });
  } catch (error) {
    // A cache that cannot be written costs only time.
    if (errorCode(error) === undefined) throw error;
  }
}

/** A result must be plain data, and its work must read files only through files.ts. Its key holds all other input. */
export class ResultCache<T> {
  private readonly file: string;
  private readonly build: string | undefined;
  private readonly settledBefore: number;
  private readonly unused = new Map<string, Entry<T>>();
  private readonly used = new Map<string, Entry<T>>();
  private hasNews = false;

  constructor(configFolder: string, name: string, { build, now }: Context) {
    this.file = path.join(configFolder, 'upskill', 'cache', name);
    this.build = build;
    this.settledBefore = now() - SETTLING_MS;
    for (const entry of build ? readEntries<T>(this.file, build) : []) this.unused.set(entry.key, entry);
  }

  recall(key: string): T | undefined {
    const entry = this.unused.get(key) ?? this.used.get(key);
    this.unused.delete(key);
    if (!entry?.sightings.every(stillHolds)) return undefined;
    this.used.set(key, entry);
    return entry.value;
  }

  /** The result must not be changed before `save`. */
  workOut(key: string, work: () => T): T {
    if (!this.build) return work();
    const { value, sightings, changedAt } = watching(work);
    if (changedAt < this.settledBefore) {
      this.used.set(key, { key, value, sightings });
      this.hasNews = true;
    }
    return value;
  }

  save(): void {
    if (!this.build || !this.hasNews || this.used.size < FEWEST_WORTH_KEEPING) return;
    // What this run did not use may be another project's.
    const spare = [...this.unused.values()].slice(0, this.used.size);
    writeEntries(this.file, this.build, [...this.used.values(), ...spare]);
  }
}
