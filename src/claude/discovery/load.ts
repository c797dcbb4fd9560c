import { readSkillFile, type SkillFile } from '../../skill/skill-file.js';
import { type Failure, modifiedAt, type Read } from '../../system/files.js';
import type { ResultCache } from '../../system/result-cache.js';
import { cureFor } from '../problems.js';
import { MAX_COMMAND_OR_PLUGIN_BYTES, MAX_LOCAL_SKILL_BYTES } from '../release.js';
import type { Found } from '../skill.js';
import type { Verdict } from '../status.js';

export const SKILL_FILE = 'SKILL.md';

/** What all that is found in one place have in common. */
export type Origin = Pick<Found, 'source' | 'plugin' | 'addedFolder'>;

export function unreadable(file: string, failure: Failure): Verdict {
  return { status: 'ignored', code: failure.code, message: `${file} ${failure.detail}.`, fix: cureFor(failure) };
}

export function maxBytesOf({ kind, plugin }: Pick<Found, 'kind' | 'plugin'>): number {
  return kind === 'skill' && !plugin ? MAX_LOCAL_SKILL_BYTES : MAX_COMMAND_OR_PLUGIN_BYTES;
}

interface Loaded {
  read: Read<SkillFile>;
  modifiedAt?: number;
}

export type SkillFileCache = ResultCache<Loaded>;

let cacheInUse: SkillFileCache | undefined;

/** Every `load` during the search goes through the cache. */
export function loadingThrough<T>(cache: SkillFileCache, search: () => T): T {
  cacheInUse = cache;
  try {
    const found = search();
    cache.save();
    return found;
  } finally {
    cacheInUse = undefined;
  }
}

function readCached(file: string, maxBytes: number): Loaded {
  const readAfresh = (): Loaded => ({ read: readSkillFile(file, maxBytes), modifiedAt: modifiedAt(file) });
  if (!cacheInUse) return readAfresh();
  const key = `${maxBytes} ${file}`;
  return cacheInUse.recall(key) ?? cacheInUse.workOut(key, readAfresh);
}

/** Reads the file of something found. A verdict that it already has comes before a failure to read. */
export function load(found: Found): Found {
  const { read, modifiedAt } = readCached(found.path, maxBytesOf(found));
  // Node 20 is several times slower to add a field to a spread than to assign both.
  return read.ok
    ? Object.assign({}, found, { file: read.value, modifiedAt })
    : { ...found, verdict: found.verdict ?? unreadable(found.path, read) };
}

export function ruleOut(found: Found[], verdict: Verdict | undefined): Found[] {
  return verdict ? found.map((item) => ({ ...item, verdict: item.verdict ?? verdict })) : found;
}
