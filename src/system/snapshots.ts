// Copies of files as they were before a change, stored by content.
import { createHash, randomBytes } from 'node:crypto';
import path from 'node:path';
import * as v from 'valibot';
import { InputError } from './errors.js';
import { entriesOf, inspect, readBytes } from './files.js';
import { asObject, type JsonObject, readJson } from './json.js';
import { conform, objectWith } from './schema.js';
import { writeAtomically } from './write.js';

const FORMAT_VERSION = 1;
const MAX_FILE_BYTES = 256 * 1024 * 1024;
// What is stored may be a settings file with keys in it.
const OWNER_ONLY = 0o600;

export interface StoredFile {
  /** Relative to the snapshot's root, with `/` between its parts. */
  path: string;
  sha256: string;
  mode: number;
}

export interface Snapshot {
  version: typeof FORMAT_VERSION;
  /** Sorts by age. */
  id: string;
  takenAt: string;
  /** The command that took it. */
  reason: string;
  root: string;
  files: StoredFile[];
  /** What that command needs in order to undo its change. */
  details: JsonObject;
}

const snapshotSchema = objectWith({
  version: v.literal(FORMAT_VERSION),
  id: v.string(),
  takenAt: v.string(),
  reason: v.string(),
  root: v.string(),
  files: v.array(objectWith({ path: v.string(), sha256: v.pipe(v.string(), v.hexadecimal()), mode: v.number() })),
  details: objectWith({}),
});

export function snapshotStore(configFolder: string): string {
  return path.join(configFolder, 'upskill', 'snapshots');
}

export function sha256(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex');
}

function readObject(store: string, hash: string): Buffer | undefined {
  const bytes = readBytes(path.join(store, 'objects', hash), MAX_FILE_BYTES);
  return bytes.ok && sha256(bytes.value) === hash ? bytes.value : undefined;
}

function storeFile(store: string, root: string, file: string): StoredFile {
  const [stats, bytes] = [inspect(file), readBytes(file, MAX_FILE_BYTES)];
  if (!stats.ok || !bytes.ok) {
    const detail = bytes.ok ? 'cannot be read' : bytes.detail;
    throw new InputError('snapshot-failed', `${file} ${detail}, so no copy can be kept. Nothing was changed.`);
  }
  const hash = sha256(bytes.value);
  if (!readObject(store, hash)) writeAtomically(path.join(store, 'objects', hash), bytes.value, OWNER_ONLY);
  return { path: path.relative(root, file).split(path.sep).join('/'), sha256: hash, mode: stats.value.mode & 0o777 };
}

function recordNames(store: string): string[] {
  return entriesOf(path.join(store, 'records'))
    .map(({ name }) => name)
    .filter((name) => /^\d+-\w+\.json$/.test(name))
    .sort();
}

/** `files` are absolute paths. The record is written last, so that it never names content that is not there. */
export function takeSnapshot(
  store: string,
  { reason, root, files, details }: Pick<Snapshot, 'reason' | 'root' | 'details'> & { files: string[] },
  now: number,
): Snapshot {
  // Numbered rather than dated, since clocks go back.
  const serial = Number.parseInt(recordNames(store).at(-1) ?? '0', 10) + 1;
  const snapshot: Snapshot = {
    version: FORMAT_VERSION,
    id: `${String(serial).padStart(8, '0')}-${randomBytes(4).toString('hex')}`,
    takenAt: new Date(now).toISOString(),
    reason,
    root,
    files: files.map((file) => storeFile(store, root, file)),
    details,
  };
  const record = path.join(store, 'records', `${snapshot.id}.json`);
  writeAtomically(record, `${JSON.stringify(snapshot, null, 2)}\n`, OWNER_ONLY);
  return snapshot;
}

/** Oldest first. A record that is damaged, or from a newer upskill, is named in `skipped` and left as it is. */
export function readSnapshots(store: string): { snapshots: Snapshot[]; skipped: string[] } {
  const snapshots: Snapshot[] = [];
  const skipped: string[] = [];
  for (const name of recordNames(store)) {
    const file = path.join(store, 'records', name);
    const json = readJson(file);
    const read = json.ok ? conform(snapshotSchema, json.value) : json;
    const isNewer = json.ok && Number(asObject(json.value).version) > FORMAT_VERSION;
    if (read.ok) snapshots.push(read.value);
    else skipped.push(`${file} ${isNewer ? 'was written by a newer upskill' : read.detail}.`);
  }
  return { snapshots, skipped };
}

export function storedContent(store: string, { path: name, sha256: hash }: StoredFile): Buffer {
  const content = readObject(store, hash);
  if (content) return content;
  throw new InputError('snapshot-damaged', `The stored copy of ${name} in ${store} is missing or damaged.`);
}
