// The store: copies of files as they were before a change, kept by content, and the records that name them.

import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { changing } from '../system/changing.js';
import { InputError } from '../system/errors.js';
import { entriesOf, isFolder, readBytes } from '../system/files.js';
import { asObject, type JsonObject, readJson, scalarText } from '../system/json.js';
import { conform, objectWith } from '../system/schema.js';
import {
  type FolderMode,
  type Listing,
  MAX_FILE_BYTES,
  removeTree,
  sha256,
  type Tree,
  type TreeFile,
} from '../system/tree.js';
import { makeUntrackedFolder, writeAtomically } from '../system/write.js';

const FORMAT_VERSION = 1;
// What is stored may be a settings file with keys in it.
const OWNER_ONLY = 0o600;

export interface Snapshot {
  version: typeof FORMAT_VERSION;
  /** Sorts by age. */
  id: string;
  takenAt: string;
  /** The command that took it. */
  reason: string;
  root: string;
  files: TreeFile[];
  emptyFolders?: string[];
  folders?: FolderMode[];
  /** What that command needs in order to undo its change. */
  details: JsonObject;
}

const snapshotSchema = objectWith({
  version: v.literal(FORMAT_VERSION),
  id: v.string(),
  takenAt: v.string(),
  reason: v.string(),
  root: v.string(),
  files: v.array(
    objectWith({
      path: v.string(),
      sha256: v.pipe(v.string(), v.hexadecimal()),
      mode: v.number(),
      link: v.optional(v.string()),
      linked: v.optional(objectWith({ sha256: v.pipe(v.string(), v.hexadecimal()), mode: v.number() })),
    }),
  ),
  emptyFolders: v.optional(v.array(v.string())),
  folders: v.optional(v.array(objectWith({ path: v.string(), mode: v.number() }))),
  details: objectWith({}),
});

export function snapshotStore(configFolder: string): string {
  return path.join(configFolder, 'upskill', 'snapshots');
}

/** Only the holder of the lock writes, so one name is enough. */
const draftOf = (store: string): string => path.join(store, 'draft');

/** Makes the store ready to be written to. */
export function openStore(store: string): void {
  makeUntrackedFolder(store);
  removeTree(draftOf(store));
}

function writeToStore(store: string, file: string, content: string | Buffer): void {
  if (!isFolder(path.dirname(file))) changing(file, () => fs.mkdirSync(path.dirname(file), { recursive: true }));
  writeAtomically(file, content, { draft: draftOf(store), mode: OWNER_ONLY });
}

export function objectPath(store: string, hash: string): string {
  return path.join(store, 'objects', hash);
}

export function readObject(store: string, hash: string): Buffer | undefined {
  const bytes = readBytes(objectPath(store, hash), MAX_FILE_BYTES);
  return bytes.ok && sha256(bytes.value) === hash ? bytes.value : undefined;
}

/** Content that is there already is touched, so that pruning does not take it for unused. */
export function storeObject(store: string, hash: string, read: () => Buffer): void {
  const object = objectPath(store, hash);
  if (readObject(store, hash)) changing(object, () => fs.utimesSync(object, new Date(), new Date()));
  else writeToStore(store, object, read());
}

/** The hash of the content that is stored for a file. A link has none, unless its target was kept with it. */
export function contentHash({ sha256: hash, link, linked }: TreeFile): string | undefined {
  return link === undefined ? hash : linked?.sha256;
}

export function recordPath(store: string, id: string): string {
  return path.join(store, 'records', `${path.basename(id)}.json`);
}

function recordNames(store: string): string[] {
  return entriesOf(path.join(store, 'records'))
    .map(({ name }) => name)
    .filter((name) => /^\d+-\w+\.json$/.test(name))
    .sort();
}

export type NewRecord = Pick<Snapshot, 'reason' | 'root' | 'details'> & Listing;

/** Numbered rather than dated, since clocks go back. */
export function nextRecordId(store: string): string {
  const serial = Number.parseInt(recordNames(store).at(-1) ?? '0', 10) + 1;
  return `${String(serial).padStart(8, '0')}-${randomBytes(4).toString('hex')}`;
}

/** Its content must have been stored first. */
export function writeRecord(store: string, id: string, record: NewRecord, now: number): void {
  const snapshot: Snapshot = { version: FORMAT_VERSION, id, takenAt: new Date(now).toISOString(), ...record };
  writeToStore(store, recordPath(store, id), `${JSON.stringify(snapshot, null, 2)}\n`);
}

/** Oldest first. A record that is damaged, or from a newer upskill, is named in `skipped` and left as it is. */
export function readSnapshots(store: string): { snapshots: Snapshot[]; skipped: string[] } {
  const snapshots: Snapshot[] = [];
  const skipped: string[] = [];
  for (const name of recordNames(store)) {
    const file = path.join(store, 'records', name);
    const json = readJson(file);
    const read = json.ok ? conform(snapshotSchema, json.value) : json;
    const isNewer = json.ok && Number(scalarText(asObject(json.value).version)) > FORMAT_VERSION;
    if (read.ok) snapshots.push(read.value);
    else skipped.push(`${file} ${isNewer ? 'was written by a newer upskill' : read.detail}.`);
  }
  return { snapshots, skipped };
}

export function storedContent(store: string, file: TreeFile): Buffer {
  const content = readObject(store, contentHash(file) ?? file.sha256);
  if (content) return content;
  throw new InputError('snapshot-damaged', `The stored copy of ${file.path} in ${store} is missing or damaged.`);
}

export function storedTree(store: string, { files, emptyFolders = [], folders }: Snapshot): Tree {
  return { files, emptyFolders, folders, content: (file) => storedContent(store, file) };
}
