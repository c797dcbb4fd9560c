// How long the snapshot store keeps what it is given.
import path from 'node:path';
import { groupBy } from '../system/collections.js';
import { entriesOf, modifiedAt } from '../system/files.js';
import { asString } from '../system/json.js';
import { removeTree } from '../system/tree.js';
import { REPLACED } from './journal.js';
import { contentHash, readSnapshots, recordPath, type Snapshot } from './snapshots.js';

export const RETENTION = { newest: 10, days: 90 } as const;

const HOUR_MS = 3_600_000;

/** Records of `fix` and `trim` are one series each with their undos, so that no undo goes before what it undid. */
function seriesOf({ reason, details }: Snapshot): string {
  return asString(details.series) ?? /fix|trim/.exec(reason)?.[0] ?? reason;
}

/** The oldest of a series, up to the first that is to be kept. A run of `fix` counts once, and goes whole. */
function expiredIn(series: Snapshot[], now: number): Snapshot[] {
  const runs = [...groupBy(series, ({ id, details }) => details.run ?? id).values()];
  const isOld = ({ takenAt }: Snapshot): boolean => now - Date.parse(takenAt) > RETENTION.days * 24 * HOUR_MS;
  if (series[0]?.reason === REPLACED) return series.filter(isOld);
  const firstKept = runs.findIndex((run, index) => index >= runs.length - RETENTION.newest || !run.every(isOld));
  return runs.slice(0, firstKept).flat();
}

/** Drops the records that are past keeping, and then the content that no record names. */
export function pruneSnapshots(store: string, now: number): void {
  const { snapshots, skipped } = readSnapshots(store);
  const expired = new Set([...groupBy(snapshots, seriesOf).values()].flatMap((series) => expiredIn(series, now)));
  for (const { id } of expired) removeTree(recordPath(store, id));
  // A record that cannot be read may name any content.
  if (skipped.length > 0) return;
  const kept = snapshots.filter((snapshot) => !expired.has(snapshot));
  const used = new Set(kept.flatMap(({ files }) => files.map(contentHash)));
  for (const { name } of entriesOf(path.join(store, 'objects'))) {
    const object = path.join(store, 'objects', name);
    // Fresh content may be needed to take back a run that has not finished.
    if (!used.has(name) && now - (modifiedAt(object) ?? now) > HOUR_MS) removeTree(object);
  }
}
