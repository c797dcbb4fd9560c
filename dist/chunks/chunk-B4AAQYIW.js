import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  writeAtomically
} from "./chunk-43KHFIY3.js";
import {
  array,
  conform,
  hexadecimal,
  literal,
  number,
  objectWith,
  pipe,
  string
} from "./chunk-NSG6EQR5.js";
import {
  asObject,
  readJson
} from "./chunk-B4XDZTD3.js";
import {
  entriesOf,
  inspect,
  readBytes
} from "./chunk-NO2VF5RI.js";
import {
  InputError
} from "./chunk-RJIC6IVF.js";

// src/system/snapshots.ts
import { createHash, randomBytes } from "node:crypto";
import path from "node:path";
var FORMAT_VERSION = 1;
var MAX_FILE_BYTES = 256 * 1024 * 1024;
var OWNER_ONLY = 384;
var snapshotSchema = objectWith({
  version: literal(FORMAT_VERSION),
  id: string(),
  takenAt: string(),
  reason: string(),
  root: string(),
  files: array(objectWith({ path: string(), sha256: pipe(string(), hexadecimal()), mode: number() })),
  details: objectWith({})
});
function snapshotStore(configFolder) {
  return path.join(configFolder, "upskill", "snapshots");
}
function sha256(content) {
  return createHash("sha256").update(content).digest("hex");
}
function readObject(store, hash) {
  const bytes = readBytes(path.join(store, "objects", hash), MAX_FILE_BYTES);
  return bytes.ok && sha256(bytes.value) === hash ? bytes.value : void 0;
}
function storeFile(store, root, file) {
  const [stats, bytes] = [inspect(file), readBytes(file, MAX_FILE_BYTES)];
  if (!stats.ok || !bytes.ok) {
    const detail = bytes.ok ? "cannot be read" : bytes.detail;
    throw new InputError("snapshot-failed", `${file} ${detail}, so no copy can be kept. Nothing was changed.`);
  }
  const hash = sha256(bytes.value);
  if (!readObject(store, hash)) writeAtomically(path.join(store, "objects", hash), bytes.value, OWNER_ONLY);
  return { path: path.relative(root, file).split(path.sep).join("/"), sha256: hash, mode: stats.value.mode & 511 };
}
function recordNames(store) {
  return entriesOf(path.join(store, "records")).map(({ name }) => name).filter((name) => /^\d+-\w+\.json$/.test(name)).sort();
}
function takeSnapshot(store, { reason, root, files, details }, now) {
  const serial = Number.parseInt(recordNames(store).at(-1) ?? "0", 10) + 1;
  const snapshot = {
    version: FORMAT_VERSION,
    id: `${String(serial).padStart(8, "0")}-${randomBytes(4).toString("hex")}`,
    takenAt: new Date(now).toISOString(),
    reason,
    root,
    files: files.map((file) => storeFile(store, root, file)),
    details
  };
  const record = path.join(store, "records", `${snapshot.id}.json`);
  writeAtomically(record, `${JSON.stringify(snapshot, null, 2)}
`, OWNER_ONLY);
  return snapshot;
}
function readSnapshots(store) {
  const snapshots = [];
  const skipped = [];
  for (const name of recordNames(store)) {
    const file = path.join(store, "records", name);
    const json = readJson(file);
    const read = json.ok ? conform(snapshotSchema, json.value) : json;
    const isNewer = json.ok && Number(asObject(json.value).version) > FORMAT_VERSION;
    if (read.ok) snapshots.push(read.value);
    else skipped.push(`${file} ${isNewer ? "was written by a newer upskill" : read.detail}.`);
  }
  return { snapshots, skipped };
}
function storedContent(store, { path: name, sha256: hash }) {
  const content = readObject(store, hash);
  if (content) return content;
  throw new InputError("snapshot-damaged", `The stored copy of ${name} in ${store} is missing or damaged.`);
}

export {
  snapshotStore,
  sha256,
  takeSnapshot,
  readSnapshots,
  storedContent
};
