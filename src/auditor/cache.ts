import type { ResultCache } from '../system/result-cache.js';

/** It holds results of several types. The first word of a key says which. */
export type Cache = Pick<ResultCache<unknown>, 'recall' | 'workOut'>;

export const NO_CACHE: Cache = { recall: () => undefined, workOut: (_, work) => work() };

export function cached<T>(cache: Cache, key: string, work: () => T): T {
  return (cache.recall(key) ?? cache.workOut(key, work)) as T;
}
