// Copies of files as they were before a change, stored by content.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { InputError } from '../system/errors.js';
import { entriesOf, inspect, readBytes } from '../system/files.js';
import { asObject, type JsonObject, readJson, scalarText } from '../system/json.js';
import { conform, objectWith } from '../system/schema.js';
import { MAX_FILE_BYTES, sha256, type Tree, type TreeFile } from '../system/tree.js';
import { changing, writeAtomically } from '../system/write.js';

export { sha256 };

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
    }),
  ),
  emptyFolders: v.optional(v.array(v.string())),
  details: objectWith({}),
});

export function snapshotStore(configFolder: string): string {
  return path.join(configFolder, 'upskill', 'snapshots');
}

function readObject(store: string, hash: string): Buffer | undefined {
  const bytes = readBytes(path.join(store, 'objects', hash), MAX_FILE_BYTES);
  return bytes.ok && sha256(bytes.value) === hash ? bytes.value : undefined;
}

/** Content that is there already is touched, so that a pruning run does not take it for unused. */
function storeObject(store: string, hash: string, read: () => Buffer): void {
  const object = path.join(store, 'objects', hash);
  if (readObject(store, hash)) {
    changing(object, () => fs.utimesSync(object, new Date(), new Date()));
    return;
  }
  const content = read();
  if (sha256(content) !== hash)
    throw new InputError('snapshot-failed', 'A file changed while it was being copied. Nothing was changed.');
  writeAtomically(object, content, OWNER_ONLY);
}

function storeFile(store: string, root: string, file: string): TreeFile {
  const [stats, bytes] = [inspect(file), readBytes(file, MAX_FILE_BYTES)];
  if (!stats.ok || !bytes.ok) {
    const detail = bytes.ok ? 'cannot be read' : bytes.detail;
    throw new InputError('snapshot-failed', `${file} ${detail}, so no copy can be kept. Nothing was changed.`);
  }
  const hash = sha256(bytes.value);
  storeObject(store, hash, () => bytes.value);
  return { path: path.relative(root, file).split(path.sep).join('/'), sha256: hash, mode: stats.value.mode & 0o777 };
}

function recordNames(store: string): string[] {
  return entriesOf(path.join(store, 'records'))
    .map(({ name }) => name)
    .filter((name) => /^\d+-\w+\.json$/.test(name))
    .sort();
}

type Occasion = Pick<Snapshot, 'reason' | 'root' | 'details'>;

/** Called last, so that a record never names content that is not there. */
function writeRecord(store: string, parts: Omit<Snapshot, 'version' | 'id' | 'takenAt'>, now: number): Snapshot {
  // Numbered rather than dated, since clocks go back.
  const serial = Number.parseInt(recordNames(store).at(-1) ?? '0', 10) + 1;
  const snapshot: Snapshot = {
    version: FORMAT_VERSION,
    id: `${String(serial).padStart(8, '0')}-${randomBytes(4).toString('hex')}`,
    takenAt: new Date(now).toISOString(),
    ...parts,
  };
  const record = path.join(store, 'records', `${snapshot.id}.json`);
  writeAtomically(record, `${JSON.stringify(snapshot, null, 2)}\n`, OWNER_ONLY);
  return snapshot;
}

/** Of single files, given by absolute path. */
export function takeSnapshot(
  store: string,
  { files, ...occasion }: Occasion & { files: string[] },
  now: number,
): Snapshot {
  return writeRecord(store, { ...occasion, files: files.map((file) => storeFile(store, occasion.root, file)) }, now);
}

/** Of a whole folder, links and empty folders included. */
export function takeTreeSnapshot(store: string, occasion: Occasion, tree: Tree, now: number): Snapshot {
  const { files, emptyFolders } = tree;
  for (const file of files) if (file.link === undefined) storeObject(store, file.sha256, () => tree.content(file));
  return writeRecord(store, { ...occasion, files, emptyFolders }, now);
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

export function storedContent(store: string, { path: name, sha256: hash }: TreeFile): Buffer {
  const content = readObject(store, hash);
  if (content) return content;
  throw new InputError('snapshot-damaged', `The stored copy of ${name} in ${store} is missing or damaged.`);
}

export function storedTree(store: string, { files, emptyFolders = [] }: Snapshot): Tree {
  return { files, emptyFolders, content: (file) => storedContent(store, file) };
}
