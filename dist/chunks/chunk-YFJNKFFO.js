'use strict';
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  readSnapshots: () => readSnapshots,
  snapshotStore: () => snapshotStore,
  storedContent: () => storedContent,
  storedTree: () => storedTree,
  takeSnapshot: () => takeSnapshot,
  takeTreeSnapshot: () => takeTreeSnapshot
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QOT3TZSO = require("./chunk-QOT3TZSO.js");
var import_chunk_RCKGSLN3 = require("./chunk-RCKGSLN3.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_fs = __toESM(require("node:fs"));
var import_node_path = __toESM(require("node:path"));
var FORMAT_VERSION = 1;
var OWNER_ONLY = 384;
var snapshotSchema = (0, import_chunk_S2DFL2IU.objectWith)({
  version: (0, import_chunk_S2DFL2IU.literal)(FORMAT_VERSION),
  id: (0, import_chunk_S2DFL2IU.string)(),
  takenAt: (0, import_chunk_S2DFL2IU.string)(),
  reason: (0, import_chunk_S2DFL2IU.string)(),
  root: (0, import_chunk_S2DFL2IU.string)(),
  files: (0, import_chunk_S2DFL2IU.array)(
    (0, import_chunk_S2DFL2IU.objectWith)({
      path: (0, import_chunk_S2DFL2IU.string)(),
      sha256: (0, import_chunk_S2DFL2IU.pipe)((0, import_chunk_S2DFL2IU.string)(), (0, import_chunk_S2DFL2IU.hexadecimal)()),
      mode: (0, import_chunk_S2DFL2IU.number)(),
      link: (0, import_chunk_S2DFL2IU.optional)((0, import_chunk_S2DFL2IU.string)())
    })
  ),
  emptyFolders: (0, import_chunk_S2DFL2IU.optional)((0, import_chunk_S2DFL2IU.array)((0, import_chunk_S2DFL2IU.string)())),
  details: (0, import_chunk_S2DFL2IU.objectWith)({})
});
function snapshotStore(configFolder) {
  return import_node_path.default.join(configFolder, "upskill", "snapshots");
}
function readObject(store, hash) {
  const bytes = (0, import_chunk_EMXUAEY6.readBytes)(import_node_path.default.join(store, "objects", hash), import_chunk_QOT3TZSO.MAX_FILE_BYTES);
  return bytes.ok && (0, import_chunk_QOT3TZSO.sha256)(bytes.value) === hash ? bytes.value : void 0;
}
function storeObject(store, hash, read) {
  const object = import_node_path.default.join(store, "objects", hash);
  if (readObject(store, hash)) {
    (0, import_chunk_EMXUAEY6.changing)(object, () => import_node_fs.default.utimesSync(object, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date()));
    return;
  }
  const content = read();
  if ((0, import_chunk_QOT3TZSO.sha256)(content) !== hash)
    throw new import_chunk_EMXUAEY6.InputError("snapshot-failed", "A file changed while it was being copied. Nothing was changed.");
  (0, import_chunk_RCKGSLN3.writeAtomically)(object, content, OWNER_ONLY);
}
function storeFile(store, root, file) {
  const [stats, bytes] = [(0, import_chunk_EMXUAEY6.inspect)(file), (0, import_chunk_EMXUAEY6.readBytes)(file, import_chunk_QOT3TZSO.MAX_FILE_BYTES)];
  if (!stats.ok || !bytes.ok) {
    const detail = bytes.ok ? "cannot be read" : bytes.detail;
    throw new import_chunk_EMXUAEY6.InputError("snapshot-failed", `${file} ${detail}, so no copy can be kept. Nothing was changed.`);
  }
  const hash = (0, import_chunk_QOT3TZSO.sha256)(bytes.value);
  storeObject(store, hash, () => bytes.value);
  return { path: import_node_path.default.relative(root, file).split(import_node_path.default.sep).join("/"), sha256: hash, mode: stats.value.mode & 511 };
}
function recordNames(store) {
  return (0, import_chunk_EMXUAEY6.entriesOf)(import_node_path.default.join(store, "records")).map(({ name }) => name).filter((name) => /^\d+-\w+\.json$/.test(name)).sort();
}
function writeRecord(store, parts, now) {
  const serial = Number.parseInt(recordNames(store).at(-1) ?? "0", 10) + 1;
  const snapshot = {
    version: FORMAT_VERSION,
    id: `${String(serial).padStart(8, "0")}-${(0, import_chunk_S2DFL2IU.randomBytes)(4).toString("hex")}`,
    takenAt: new Date(now).toISOString(),
    ...parts
  };
  const record = import_node_path.default.join(store, "records", `${snapshot.id}.json`);
  (0, import_chunk_RCKGSLN3.writeAtomically)(record, `${JSON.stringify(snapshot, null, 2)}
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
    const file = import_node_path.default.join(store, "records", name);
    const json = (0, import_chunk_S2DFL2IU.readJson)(file);
    const read = json.ok ? (0, import_chunk_S2DFL2IU.conform)(snapshotSchema, json.value) : json;
    const isNewer = json.ok && Number((0, import_chunk_S2DFL2IU.scalarText)((0, import_chunk_S2DFL2IU.asObject)(json.value).version)) > FORMAT_VERSION;
    if (read.ok) snapshots.push(read.value);
    else skipped.push(`${file} ${isNewer ? "was written by a newer upskill" : read.detail}.`);
  }
  return { snapshots, skipped };
}
function storedContent(store, { path: name, sha256: hash }) {
  const content = readObject(store, hash);
  if (content) return content;
  throw new import_chunk_EMXUAEY6.InputError("snapshot-damaged", `The stored copy of ${name} in ${store} is missing or damaged.`);
}
function storedTree(store, { files, emptyFolders = [] }) {
  return { files, emptyFolders, content: (file) => storedContent(store, file) };
}
