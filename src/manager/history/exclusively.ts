import path from 'node:path';
import { pruneSnapshots } from '../../changes/retention.js';
import { snapshotStore } from '../../changes/snapshots.js';
import type { Folders } from '../../claude/plugins/installs.js';
import { onAbort } from '../../system/abort.js';
import { takeLock } from '../../system/lock.js';

const PATIENCE = { waitMs: 5000, longestHoldMs: 6 * 3_600_000 };

/** Runs changes to plugins or skills while no other run of upskill makes any, and then prunes the store. */
export async function exclusively<T>({ config }: Folders, now: number, change: () => T | Promise<T>): Promise<T> {
  const release = takeLock(path.join(config, 'upskill', 'changes.lock'), PATIENCE);
  const withdraw = onAbort(release);
  try {
    const result = await change();
    pruneSnapshots(snapshotStore(config), now);
    return result;
  } finally {
    withdraw();
    release();
  }
}
