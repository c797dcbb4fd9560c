import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  MAX_FILE_BYTES,
  sha256
} from "./chunk-SCNHZIKQ.js";
import {
  writeAtomically
} from "./chunk-WUESQAXZ.js";
import {
  changing
} from "./chunk-6ESNX2LE.js";
import {
  array,
  conform,
  hexadecimal,
  literal,
  number,
  objectWith,
  optional,
  pipe,
  string
} from "./chunk-VHA6SCDL.js";
import {
  asObject,
  readJson
} from "./chunk-R3EWG3YX.js";
import {
  entriesOf,
  inspect,
  readBytes
} from "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";

// src/system/snapshots.ts
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
var FORMAT_VERSION = 1;
var OWNER_ONLY = 384;
var snapshotSchema = objectWith({
  version: literal(FORMAT_VERSION),
  id: string(),
  takenAt: string(),
  reason: string(),
  root: string(),
  files: array(
    objectWith({
      path: string(),
      sha256: pipe(string(), hexadecimal()),
      mode: number(),
      link: optional(string())
    })
  ),
  emptyFolders: optional(array(string())),
  details: objectWith({})
});
function snapshotStore(configFolder) {
  return path.join(configFolder, "upskill", "snapshots");
}
function readObject(store, hash) {
  const bytes = readBytes(path.join(store, "objects", hash), MAX_FILE_BYTES);
  return bytes.ok && sha256(bytes.value) === hash ? bytes.value : void 0;
}
function storeObject(store, hash, read) {
  const object = path.join(store, "objects", hash);
  if (readObject(store, hash)) {
    changing(object, () => fs.utimesSync(object, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date()));
    return;
  }
  const content = read();
  if (sha256(content) !== hash)
    throw new InputError("snapshot-failed", "A file changed while it was being copied. Nothing was changed.");
  writeAtomically(object, content, OWNER_ONLY);
}
function storeFile(store, root, file) {
  const [stats, bytes] = [inspect(file), readBytes(file, MAX_FILE_BYTES)];
  if (!stats.ok || !bytes.ok) {
    const detail = bytes.ok ? "cannot be read" : bytes.detail;
    throw new InputError("snapshot-failed", `${file} ${detail}, so no copy can be kept. Nothing was changed.`);
  }
  const hash = sha256(bytes.value);
  storeObject(store, hash, () => bytes.value);
  return { path: path.relative(root, file).split(path.sep).join("/"), sha256: hash, mode: stats.value.mode & 511 };
}
function recordNames(store) {
  return entriesOf(path.join(store, "records")).map(({ name }) => name).filter((name) => /^\d+-\w+\.json$/.test(name)).sort();
}
function writeRecord(store, parts, now) {
  const serial = Number.parseInt(recordNames(store).at(-1) ?? "0", 10) + 1;
  const snapshot = {
    version: FORMAT_VERSION,
    id: `${String(serial).padStart(8, "0")}-${randomBytes(4).toString("hex")}`,
    takenAt: new Date(now).toISOString(),
    ...parts
  };
  const record = path.join(store, "records", `${snapshot.id}.json`);
  writeAtomically(record, `${JSON.stringify(snapshot, null, 2)}
`, OWNER_ONLY);
  return snapshot;
}
function takeSnapshot(store, { files, ...occasion }, now) {
  return writeRecord(store, { ...occasion, files: files.map((file) => storeFile(store, occasion.root, file)) }, now);
}
function takeTreeSnapshot(store, occasion, tree, now) {
  const { files, emptyFolders } = tree;
  for (const file of files) if (file.link === void 0) storeObject(store, file.sha256, () => tree.content(file));
  return writeRecord(store, { ...occasion, files, emptyFolders }, now);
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
function storedTree(store, { files, emptyFolders = [] }) {
  return { files, emptyFolders, content: (file) => storedContent(store, file) };
}

export {
  snapshotStore,
  takeSnapshot,
  takeTreeSnapshot,
  readSnapshots,
  storedContent,
  storedTree
};
