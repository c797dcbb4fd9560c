// The journal is the store's records, oldest first. `fix --undo`, `trim --undo`, `rollback` and `history` read it.
import path from 'node:path';
import type { JsonObject } from '../system/json.js';
import { type Listing, listingOf } from '../system/tree.js';
import type { Entry } from './entry.js';
import type { RecordStep } from './plan.js';
import type { NewRecord, Snapshot } from './snapshots.js';

const DETAILS_VERSION = 1;

/** The reason of a copy that was kept only because something took its place, or it was removed. */
export const REPLACED = 'replaced';

/** For each change that can be undone, the reason of the record which says that it has been. */
const UNDO_REASONS = { fix: 'undo-fix', trim: 'trim --undo' } as const;
export type Undoable = keyof typeof UNDO_REASONS;

const NO_LISTING: Listing = { files: [], emptyFolders: [] };

export function recordStep(reason: string, root: string, details: JsonObject, listing = NO_LISTING): RecordStep {
  return { type: 'record', record: { reason, root, ...listingOf(listing), details } };
}

/** It belongs in the same change as the undoing, so that an undo which failed has not happened. */
export function undoneStep(reason: Undoable, { id, root }: Snapshot): RecordStep {
  return recordStep(UNDO_REASONS[reason], root, { version: DETAILS_VERSION, undoes: id });
}

/** The records of this kind that have not been undone, newest first. */
export function standingRecords(journal: Snapshot[], reason: Undoable): Snapshot[] {
  const undone = new Set(journal.map((record) => record.reason === UNDO_REASONS[reason] && record.details.undoes));
  return journal.filter((record) => record.reason === reason && !undone.has(record.id)).reverse();
}

export function replacedRecord(target: string, entry: Entry, more: JsonObject = {}): NewRecord {
  const details = { version: DETAILS_VERSION, path: target, isFile: !entry.isFolder, ...more };
  return recordStep(REPLACED, entry.isFolder ? target : path.dirname(target), details, entry).record;
}

export function isCopyOf({ reason, details }: Snapshot, target: string): boolean {
  return reason === REPLACED && details.version === DETAILS_VERSION && details.path === target;
}
