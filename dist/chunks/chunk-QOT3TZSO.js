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
  MAX_FILE_BYTES: () => MAX_FILE_BYTES,
  NO_FILES: () => NO_FILES,
  changesBetween: () => changesBetween,
  digestOf: () => digestOf,
  placeIn: () => placeIn,
  readTree: () => readTree,
  removeTree: () => removeTree,
  sha256: () => sha256,
  sizeOf: () => sizeOf,
  writeTree: () => writeTree
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_fs = __toESM(require("node:fs"));
var import_node_path = __toESM(require("node:path"));
var MAX_FILE_BYTES = 256 * 1024 * 1024;
var MAX_FILES = 1e5;
var NO_FILES = { files: [], emptyFolders: [], content: () => Buffer.alloc(0) };
function sha256(content) {
  return (0, import_chunk_S2DFL2IU.createHash)("sha256").update(content).digest("hex");
}
function unreadable(target, detail) {
  return new import_chunk_EMXUAEY6.InputError("unreadable", `${target} ${detail}.`);
}
function bytesOf(file) {
  const bytes = (0, import_chunk_EMXUAEY6.readBytes)(file, MAX_FILE_BYTES);
  if (bytes.ok) return bytes.value;
  throw unreadable(file, bytes.detail);
}
function readTree(root, { skips, link } = {}) {
  const files = [];
  const emptyFolders = [];
  const sources = /* @__PURE__ */ new Map();
  const pending = [{ at: root, name: "" }];
  function enter(folder, name) {
    const listed = (0, import_chunk_EMXUAEY6.listFolder)(folder);
    if (!listed.ok) throw unreadable(folder, listed.detail);
    if (listed.value.length === 0 && name) emptyFolders.push(name);
    for (const entry of listed.value) {
      const inner = name ? `${name}/${entry.name}` : entry.name;
      if (!skips?.(inner)) pending.push({ at: import_node_path.default.join(folder, entry.name), name: inner });
    }
  }
  function visit(at, name) {
    const stats = name ? import_node_fs.default.lstatSync(at) : void 0;
    if (!stats || stats.isDirectory()) enter(at, name);
    else if (stats.isFile()) {
      files.push({ path: name, sha256: sha256(bytesOf(at)), mode: stats.mode & 511 });
      sources.set(name, at);
    } else if (stats.isSymbolicLink()) {
      const [fate, target] = [link?.(at, name) ?? "keep", import_node_fs.default.readlinkSync(at)];
      if (fate === "keep") files.push({ path: name, sha256: sha256(target), mode: 511, link: target });
      else if (fate !== "drop") pending.push({ at: fate.from, name });
    }
  }
  for (let next = pending.pop(), seen = 0; next; next = pending.pop(), seen++) {
    if (seen > MAX_FILES) throw unreadable(root, `has over ${(0, import_chunk_S2DFL2IU.count)(MAX_FILES, "file")}`);
    try {
      visit(next.at, next.name);
    } catch (error) {
      if (error instanceof import_chunk_EMXUAEY6.InputError || !(0, import_chunk_EMXUAEY6.errorCode)(error)) throw error;
      throw unreadable(next.at, `cannot be read: ${(0, import_chunk_EMXUAEY6.errorCode)(error)}`);
    }
  }
  files.sort((a, b) => a.path < b.path ? -1 : 1);
  return { files, emptyFolders, content: (file) => bytesOf(sources.get(file.path) ?? "") };
}
function fingerprint({ sha256: hash, mode, link }) {
  return `${link === void 0 ? mode & 64 ? "x" : "f" : "l"}${hash}`;
}
function digestOf(files) {
  return sha256(
    files.map((file) => `${file.path}\0${fingerprint(file)}
`).sort().join("")
  );
}
function changesBetween(before, after) {
  const [old, now] = [before, after].map((files) => new Map(files.map((file) => [file.path, fingerprint(file)])));
  return [...new Set([...before, ...after].map((file) => file.path))].sort().flatMap((name) => {
    const [was, is] = [old?.get(name), now?.get(name)];
    return was === is ? [] : [{ path: name, change: !was ? "added" : is ? "changed" : "removed" }];
  });
}
function placeIn(root, name) {
  const parts = name.split(import_node_path.default.sep === "/" ? "/" : /[\\/]/);
  if (parts.every((part) => !["", ".", ".."].includes(part))) return import_node_path.default.join(root, ...parts);
  throw new import_chunk_EMXUAEY6.InputError("snapshot-damaged", `The stored name ${name} leads out of its folder.`);
}
function writeTree({ files, emptyFolders, content }, root) {
  (0, import_chunk_EMXUAEY6.changing)(root, () => {
    import_node_fs.default.mkdirSync(root, { recursive: true });
    const folders = [
      ...emptyFolders.map((name) => placeIn(root, name)),
      ...files.map((file) => import_node_path.default.dirname(placeIn(root, file.path)))
    ];
    for (const folder of new Set(folders)) import_node_fs.default.mkdirSync(folder, { recursive: true });
    for (const file of files.filter(({ link }) => link === void 0)) {
      import_node_fs.default.writeFileSync(placeIn(root, file.path), content(file), { flag: "wx", mode: file.mode & 511 });
    }
    for (const { path: name, link } of files) if (link !== void 0) import_node_fs.default.symlinkSync(link, placeIn(root, name));
  });
}
function sizeOf(target) {
  let bytes = 0;
  const pending = [target];
  for (let at = pending.pop(); at !== void 0; at = pending.pop()) {
    const stats = import_node_fs.default.lstatSync(at, { throwIfNoEntry: false });
    const listed = stats?.isDirectory() ? (0, import_chunk_EMXUAEY6.listFolder)(at) : void 0;
    if (listed?.ok) for (const { name } of listed.value) pending.push(import_node_path.default.join(at, name));
    else bytes += stats?.size ?? 0;
  }
  return bytes;
}
function removeTree(target) {
  (0, import_chunk_EMXUAEY6.changing)(target, () => import_node_fs.default.rmSync(target, { recursive: true, force: true }));
}
