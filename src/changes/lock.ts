import path from 'node:path';
import { onAbort } from '../system/abort.js';
import { takeLock } from '../system/lock.js';
import { openStore } from './snapshots.js';

const PATIENCE = { waitMs: 5000, longestHoldMs: 6 * 3_600_000 };

/** Runs `work` while no other run of upskill changes anything. */
export async function withLock<T>(store: string, work: () => Promise<T>): Promise<T> {
  const release = takeLock(path.join(path.dirname(store), 'changes.lock'), PATIENCE);
  const withdraw = onAbort(release);
  try {
    openStore(store);
    return await work();
  } finally {
    withdraw();
    release();
  }
}
