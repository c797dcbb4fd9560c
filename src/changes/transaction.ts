// What the steps of one change share while they are applied or taken back.

import fs from 'node:fs';
import path from 'node:path';
import type { Folders } from '../claude/plugins/installs.js';
import { changing } from '../system/changing.js';
import type { Context } from '../system/context.js';
import { StepError } from '../system/errors.js';
import { ancestry, exists } from '../system/files.js';
import { bytesOf, type FolderMode, sha256, type TreeFile } from '../system/tree.js';
import { ifPermitted } from '../system/write.js';
import type { Entry } from './entry.js';
import { replacedRecord } from './journal.js';
import type { Effect } from './run-log.js';
import { contentHash, type NewRecord, nextRecordId, storeObject, writeRecord } from './snapshots.js';

export interface Transaction {
  context: Context;
  folders: Folders;
  store: string;
  runId: string;
  /** The hashes of the content that this change's own records name. */
  recorded: Set<string | undefined>;
  /** To be called before the effect is brought about. */
  note(effect: Effect): void;
  /** What the change has done so far stays, whatever follows. */
  checkpoint(): void;
  warn(text: string): void;
}

/** The disk is not as the plan saw it, or not as the run left it. */
export class ChangedMeanwhile extends StepError {
  readonly path: string;

  constructor(target: string, what = `${target} has changed`) {
    super('changed-meanwhile', `${what} since the plan was made, so it was left alone. Run the command again.`);
    this.path = target;
  }
}

/** Beside its target, so that a rename can put it in place. */
export function draftBeside(target: string, { runId }: Pick<Transaction, 'runId'>): string {
  return path.join(path.dirname(target), `.upskill-draft-${runId}`);
}

/** `modes` are by absolute path. */
export function makeFolders(folder: string, transaction: Transaction, modes: FolderMode[] = []): void {
  const upward = ancestry(folder);
  for (const missing of upward.slice(0, Math.max(upward.findIndex(exists), 0)).reverse()) {
    transaction.note({ effect: 'made-folder', path: missing });
    const mode = modes.find((known) => known.path === missing)?.mode;
    changing(missing, () => {
      fs.mkdirSync(missing, { mode });
      if (mode !== undefined) ifPermitted(() => fs.chmodSync(missing, mode));
    });
  }
}

export function verifiedContent(file: string, hash: string): Buffer {
  const content = exists(file) ? bytesOf(file) : undefined;
  if (!content || sha256(content) !== hash) throw new ChangedMeanwhile(file);
  return content;
}

function storeContent(root: string, files: TreeFile[], { store }: Transaction): void {
  for (const file of files) {
    const hash = contentHash(file);
    if (hash) storeObject(store, hash, () => verifiedContent(path.resolve(root, file.path), hash));
  }
}

export function addRecord(record: NewRecord, transaction: Transaction): void {
  const { store, context } = transaction;
  storeContent(record.root, record.files, transaction);
  const id = nextRecordId(store);
  transaction.note({ effect: 'recorded', id });
  writeRecord(store, id, record, context.now());
}

/** Every step calls this before it overwrites or deletes anything. */
export function keepCopy(target: string, entry: Entry, transaction: Transaction, isMark = false): void {
  const record = replacedRecord(target, entry);
  const isRecorded = isMark || entry.files.every(({ sha256: hash }) => transaction.recorded.has(hash));
  if (isRecorded) storeContent(record.root, record.files, transaction);
  else addRecord(record, transaction);
}
