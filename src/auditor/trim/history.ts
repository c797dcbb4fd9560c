// The trims that can be undone, kept in the snapshot store. docs/auditor.md has the format.
import path from 'node:path';
import * as v from 'valibot';
import { readSnapshots, type Snapshot, sha256, snapshotStore, takeSnapshot } from '../../changes/snapshots.js';
import { InputError } from '../../system/errors.js';
import { conform, objectWith } from '../../system/schema.js';
import { checkWritable, writeAll } from './apply.js';
import type { Change, Rewrite } from './plan.js';

const FORMAT_VERSION = 1;
const REASONS = { trim: 'trim', undo: 'trim --undo' };

const settingsPath = v.pipe(
  v.string(),
  v.check((file) => path.isAbsolute(file) && /^settings(\.local)?\.json$/.test(path.basename(file)), 'a settings file'),
);

const detailsSchema = objectWith({
  version: v.literal(FORMAT_VERSION),
  changes: v.array(
    objectWith({ file: settingsPath, key: v.array(v.string()), before: v.unknown(), after: v.unknown() }),
  ),
  written: v.array(objectWith({ file: settingsPath, sha256: v.string() })),
});

export interface PastTrim {
  snapshot: Snapshot;
  changes: Change[];
  /** Each file as the trim left it. */
  written: { file: string; sha256: string }[];
}

export function markUndone(configFolder: string, { id, root }: Snapshot, now: number): void {
  const details = { version: FORMAT_VERSION, undoes: id };
  takeSnapshot(snapshotStore(configFolder), { reason: REASONS.undo, root, files: [], details }, now);
}

/** Keeps a copy of each file, and then writes them. */
export function applyTrim(configFolder: string, changes: Change[], rewrites: Rewrite[], now: number): void {
  checkWritable(rewrites);
  const written = rewrites.map(({ after }) => ({ file: after.path, sha256: sha256(after.bytes ?? '') }));
  const snapshot = takeSnapshot(
    snapshotStore(configFolder),
    {
      reason: REASONS.trim,
      root: configFolder,
      files: rewrites.flatMap(({ before }) => (before.bytes ? before.path : [])),
      details: { version: FORMAT_VERSION, changes, written },
    },
    now,
  );
  try {
    writeAll(rewrites);
  } catch (error) {
    markUndone(configFolder, snapshot, now);
    throw error;
  }
}

/** The newest trim that has not been undone, and the records that could not be read. */
export function lastTrim(configFolder: string): { trim?: PastTrim; skipped: string[] } {
  const { snapshots, skipped } = readSnapshots(snapshotStore(configFolder));
  const undone = new Set(snapshots.map(({ reason, details }) => reason === REASONS.undo && details.undoes));
  const snapshot = snapshots.findLast(({ reason, id }) => reason === REASONS.trim && !undone.has(id));
  if (!snapshot) return { skipped };
  const details = conform(detailsSchema, snapshot.details);
  if (details.ok) return { trim: { snapshot, ...details.value }, skipped };
  const isNewer = Number(snapshot.details.version) > FORMAT_VERSION;
  const cause = isNewer ? 'was written by a newer upskill' : details.detail;
  const message = `The record of the last trim, ${snapshot.id} in ${snapshotStore(configFolder)}, ${cause}. Nothing was changed.`;
  throw new InputError('snapshot-damaged', message);
}
