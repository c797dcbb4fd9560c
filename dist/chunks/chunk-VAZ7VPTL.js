import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  errorCode,
  errorMessage
} from "./chunk-PUMYWO7G.js";

// src/system/files.ts
import fs from "node:fs";
import path from "node:path";
function attempt(action) {
  try {
    return action();
  } catch (error) {
    if (errorCode(error) === void 0) throw error;
    return void 0;
  }
}
function describeFailure(target, error) {
  const code = errorCode(error);
  if (code === "ELOOP") return { ok: false, code: "link-loop", detail: "is a link that leads back to itself" };
  if (code === "EACCES" || code === "EPERM") {
    return { ok: false, code: "unreadable", detail: "cannot be read: permission denied" };
  }
  if (code !== "ENOENT" && code !== "ENOTDIR") {
    return { ok: false, code: "unreadable", detail: `cannot be read: ${code ?? errorMessage(error)}` };
  }
  const linkTarget = attempt(() => fs.readlinkSync(target));
  return linkTarget === void 0 ? { ok: false, code: "missing", detail: "does not exist" } : { ok: false, code: "dangling-link", detail: `is a link to ${linkTarget}, which does not exist` };
}
function guarded(target, action) {
  try {
    return { ok: true, value: action() };
  } catch (error) {
    return describeFailure(target, error);
  }
}
function inspect(target) {
  return guarded(target, () => fs.statSync(target));
}
function statOf(target) {
  return attempt(() => fs.statSync(target, { throwIfNoEntry: false }));
}
function exists(target) {
  return statOf(target) !== void 0;
}
function entryExists(target) {
  return attempt(() => fs.lstatSync(target)) !== void 0;
}
function isFolder(target) {
  return statOf(target)?.isDirectory() ?? false;
}
function isFile(target) {
  return statOf(target)?.isFile() ?? false;
}
function modifiedAt(target) {
  return (statOf(target) ?? attempt(() => fs.lstatSync(target)))?.mtimeMs;
}
function realPath(target) {
  return attempt(() => fs.realpathSync.native(target)) ?? target;
}
function readBytes(file, maxBytes) {
  const stats = inspect(file);
  if (!stats.ok) return stats;
  if (!stats.value.isFile()) {
    const kind = stats.value.isDirectory() ? "a folder" : stats.value.isFIFO() ? "a named pipe (FIFO)" : "a device or socket";
    return { ok: false, code: "not-a-file", detail: `is ${kind}, not a file` };
  }
  const { size } = stats.value;
  if (size > maxBytes) {
    const detail = `is too large: ${size.toLocaleString("en")} bytes, and the limit is ${maxBytes.toLocaleString("en")}`;
    return { ok: false, code: "too-large", detail };
  }
  return guarded(file, () => size === 0 ? Buffer.alloc(0) : fs.readFileSync(file));
}
function readText(file, maxBytes) {
  const bytes = readBytes(file, maxBytes);
  return bytes.ok ? bytes.value.toString("utf8") : void 0;
}
function listFolder(folder) {
  return guarded(folder, () => {
    const handle = fs.opendirSync(folder, { bufferSize: 256 });
    try {
      const entries = [];
      for (let entry = handle.readSync(); entry; entry = handle.readSync()) entries.push(entry);
      return entries;
    } finally {
      handle.closeSync();
    }
  });
}
function entriesOf(folder) {
  const listed = listFolder(folder);
  return listed.ok ? listed.value : [];
}
function isInside(target, folder) {
  return target === folder || target.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}
function ancestry(folder) {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestry(parent)];
}

export {
  inspect,
  exists,
  entryExists,
  isFolder,
  isFile,
  modifiedAt,
  realPath,
  readBytes,
  readText,
  listFolder,
  entriesOf,
  isInside,
  ancestry
};
