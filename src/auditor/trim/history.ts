// Trims in the journal. docs/files.md has the format of their records.

import fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { removeStep, writeStep } from '../../changes/file-plans.js';
import { recordStep, standingRecords } from '../../changes/journal.js';
import type { Step } from '../../changes/plan.js';
import { readSnapshots, type Snapshot, snapshotStore } from '../../changes/snapshots.js';
import { InputError } from '../../system/errors.js';
import { conform, objectWith } from '../../system/schema.js';
import { sha256 } from '../../system/tree.js';
import type { Change, Rewrite } from './plan.js';

const FORMAT_VERSION = 1;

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

export function rewriteStep({ before, after }: Rewrite): Step {
  return after.bytes
    ? { ...writeStep(after.path, before.bytes, after.bytes), sparesReadOnly: true }
    : removeStep(after.path);
}

export function trimSteps(configFolder: string, changes: Change[], rewrites: Rewrite[]): Step[] {
  if (rewrites.length === 0) return [];
  const written = rewrites.map(({ after }) => ({ file: after.path, sha256: sha256(after.bytes ?? '') }));
  const files = rewrites.flatMap(({ before: { path: file, bytes } }) =>
    bytes
      ? {
          path: path.relative(configFolder, file).split(path.sep).join('/'),
          sha256: sha256(bytes),
          mode: fs.statSync(file).mode & 0o777,
        }
      : [],
  );
  const details = { version: FORMAT_VERSION, changes, written };
  return [recordStep('trim', configFolder, details, { files, emptyFolders: [] }), ...rewrites.map(rewriteStep)];
}

/** The newest trim that has not been undone, and the records that could not be read. */
export function lastTrim(configFolder: string): { trim?: PastTrim; skipped: string[] } {
  const { snapshots, skipped } = readSnapshots(snapshotStore(configFolder));
  const [snapshot] = standingRecords(snapshots, 'trim');
  if (!snapshot) return { skipped };
  const details = conform(detailsSchema, snapshot.details);
  if (details.ok) return { trim: { snapshot, ...details.value }, skipped };
  const isNewer = Number(snapshot.details.version) > FORMAT_VERSION;
  const cause = isNewer ? 'was written by a newer upskill' : details.detail;
  const message = `The record of the last trim, ${snapshot.id} in ${snapshotStore(configFolder)}, ${cause}. Nothing was changed.`;
  throw new InputError('snapshot-damaged', message);
}
