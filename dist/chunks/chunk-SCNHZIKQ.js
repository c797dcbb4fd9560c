import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  changing
} from "./chunk-6ESNX2LE.js";
import {
  count
} from "./chunk-XZBMLAFI.js";
import {
  listFolder,
  readBytes
} from "./chunk-VAZ7VPTL.js";
import {
  InputError,
  errorCode
} from "./chunk-PUMYWO7G.js";

// src/system/tree.ts
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
var MAX_FILE_BYTES = 256 * 1024 * 1024;
var MAX_FILES = 1e5;
var NO_FILES = { files: [], emptyFolders: [], content: () => Buffer.alloc(0) };
function sha256(content) {
  return createHash("sha256").update(content).digest("hex");
}
function unreadable(target, detail) {
  return new InputError("unreadable", `${target} ${detail}.`);
}
function bytesOf(file) {
  const bytes = readBytes(file, MAX_FILE_BYTES);
  if (bytes.ok) return bytes.value;
  throw unreadable(file, bytes.detail);
}
function readTree(root, { skips, link } = {}) {
  const files = [];
  const emptyFolders = [];
  const sources = /* @__PURE__ */ new Map();
  const pending = [{ at: root, name: "" }];
  function enter(folder, name) {
    const listed = listFolder(folder);
    if (!listed.ok) throw unreadable(folder, listed.detail);
    if (listed.value.length === 0 && name) emptyFolders.push(name);
    for (const entry of listed.value) {
      const inner = name ? `${name}/${entry.name}` : entry.name;
      if (!skips?.(inner)) pending.push({ at: path.join(folder, entry.name), name: inner });
    }
  }
  function visit(at, name) {
    const stats = name ? fs.lstatSync(at) : void 0;
    if (!stats || stats.isDirectory()) enter(at, name);
    else if (stats.isFile()) {
      files.push({ path: name, sha256: sha256(bytesOf(at)), mode: stats.mode & 511 });
      sources.set(name, at);
    } else if (stats.isSymbolicLink()) {
      const [fate, target] = [link?.(at, name) ?? "keep", fs.readlinkSync(at)];
      if (fate === "keep") files.push({ path: name, sha256: sha256(target), mode: 511, link: target });
      else if (fate !== "drop") pending.push({ at: fate.from, name });
    }
  }
  for (let next = pending.pop(), seen = 0; next; next = pending.pop(), seen++) {
    if (seen > MAX_FILES) throw unreadable(root, `has over ${count(MAX_FILES, "file")}`);
    try {
      visit(next.at, next.name);
    } catch (error) {
      if (error instanceof InputError || !errorCode(error)) throw error;
      throw unreadable(next.at, `cannot be read: ${errorCode(error)}`);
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
  const parts = name.split(path.sep === "/" ? "/" : /[\\/]/);
  if (parts.every((part) => !["", ".", ".."].includes(part))) return path.join(root, ...parts);
  throw new InputError("snapshot-damaged", `The stored name ${name} leads out of its folder.`);
}
function writeTree({ files, emptyFolders, content }, root) {
  changing(root, () => {
    fs.mkdirSync(root, { recursive: true });
    const folders = [
      ...emptyFolders.map((name) => placeIn(root, name)),
      ...files.map((file) => path.dirname(placeIn(root, file.path)))
    ];
    for (const folder of new Set(folders)) fs.mkdirSync(folder, { recursive: true });
    for (const file of files.filter(({ link }) => link === void 0)) {
      fs.writeFileSync(placeIn(root, file.path), content(file), { flag: "wx", mode: file.mode & 511 });
    }
    for (const { path: name, link } of files) if (link !== void 0) fs.symlinkSync(link, placeIn(root, name));
  });
}
function sizeOf(target) {
  let bytes = 0;
  const pending = [target];
  for (let at = pending.pop(); at !== void 0; at = pending.pop()) {
    const stats = fs.lstatSync(at, { throwIfNoEntry: false });
    const listed = stats?.isDirectory() ? listFolder(at) : void 0;
    if (listed?.ok) for (const { name } of listed.value) pending.push(path.join(at, name));
    else bytes += stats?.size ?? 0;
  }
  return bytes;
}
function removeTree(target) {
  changing(target, () => fs.rmSync(target, { recursive: true, force: true }));
}

export {
  MAX_FILE_BYTES,
  NO_FILES,
  sha256,
  readTree,
  digestOf,
  changesBetween,
  placeIn,
  writeTree,
  sizeOf,
  removeTree
};
