import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  declaredPaths
} from "./chunk-NSG6EQR5.js";
import {
  asArray,
  asString
} from "./chunk-B4XDZTD3.js";
import {
  compareNames,
  count
} from "./chunk-MFOROIMQ.js";
import {
  entryExists,
  exists,
  isFolder,
  isInside,
  listFolder,
  realPath
} from "./chunk-NO2VF5RI.js";

// src/doctor/limits.ts
var MEGABYTE = 1024 * 1024;
var MAX_FILE_BYTES = 4 * MEGABYTE;
var MAX_BYTES_A_REPORT = 32 * MEGABYTE;
var MAX_FILES_A_REPORT = 1e4;
var MAX_DEPTH = 32;
var MAX_FOLDERS_A_TARGET = 1e5;
var MAX_ARCHIVE_BYTES = 256 * MEGABYTE;
var MAX_ARCHIVE_ENTRIES = 2e4;

// src/skill/encoding.ts
import { isUtf8 } from "node:buffer";
var WINDOWS_1252_HIGH = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
var UTF_8_OR_STRAY_BYTE = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|[\x80-\xff]/g;
function encodingOf(bytes) {
  const start = bytes.toString("hex", 0, 8);
  if (/^(fffe|((?!00)..00){4})/.test(start)) return "utf-16le";
  if (/^(feff|(00(?!00)..){4})/.test(start)) return "utf-16be";
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}
function decodeText(bytes) {
  const encoding = encodingOf(bytes);
  if (encoding !== "windows-1252") return new TextDecoder(encoding).decode(bytes);
  return bytes.toString("latin1").replace(
    UTF_8_OR_STRAY_BYTE,
    (byte, sequence) => sequence ? Buffer.from(sequence, "latin1").toString() : WINDOWS_1252_HIGH[byte.charCodeAt(0) - 128] ?? byte
  ).replace(/^\uFEFF/, "");
}

// src/claude/plugins/misplaced.ts
import path from "node:path";
var PLACES = [
  ...["skills", "commands", "agents", "hooks", ".mcp.json"].map((name) => [
    `.claude-plugin/${name}`,
    name
  ]),
  [".claude-plugin/hooks.json", "hooks/hooks.json"],
  ["hooks.json", "hooks/hooks.json"],
  ["plugin.json", ".claude-plugin/plugin.json"]
];
function misplacedParts({ root, manifest, entry }) {
  if (!root) return [];
  const named = [manifest, entry].flatMap(
    (declared2) => [declared2?.skills, declared2?.commands, declared2?.agents, declared2?.hooks, declared2?.mcpServers].flatMap(
      (paths) => asArray(paths)
    )
  );
  const declared = declaredPaths(
    root,
    named.flatMap((name) => asString(name) ?? [])
  );
  return PLACES.map(([found, wanted]) => ({ from: path.join(root, found), to: path.join(root, wanted) })).filter(
    // A twin at the root is most often another agent's copy.
    ({ from, to }) => entryExists(from) && !declared.some((target) => isInside(target, from)) && !(path.dirname(from) === root && exists(to))
  );
}

// src/doctor/contents/walk.ts
import fs from "node:fs";
import path2 from "node:path";
var BOOKKEEPING = /* @__PURE__ */ new Set([".git", ".in_use", ".orphaned_at", ".DS_Store"]);
var INSTALLED_PACKAGES = /* @__PURE__ */ new Set(["node_modules", "site-packages"]);
function outwardTarget(link, boundary) {
  const written = fs.readlinkSync(link);
  const target = exists(link) ? realPath(link) : path2.resolve(realPath(path2.dirname(link)), written);
  return isInside(target, realPath(boundary)) ? void 0 : written;
}
function walk(root, boundary, skips = () => false) {
  const walked = { files: [], links: [], unread: [] };
  const leave = (file, reason) => void walked.unread.push({ file, reason, canRun: true });
  const queue = [{ folder: root, depth: 0 }];
  const seen = /* @__PURE__ */ new Set([realPath(root)]);
  let met = 0;
  for (const { folder, depth } of queue) {
    const listed = listFolder(folder);
    if (!listed.ok) leave(folder, listed.detail);
    for (const entry of listed.ok ? listed.value.sort((a, b) => compareNames(a.name, b.name)) : []) {
      const target = path2.join(folder, entry.name);
      if (BOOKKEEPING.has(entry.name) || skips(target)) continue;
      if (++met > MAX_FILES_A_REPORT) {
        leave(root, `has over ${count(MAX_FILES_A_REPORT, "file")}, and the rest were not read`);
        return walked;
      }
      const outward = entry.isSymbolicLink() ? outwardTarget(target, boundary) : void 0;
      if (outward !== void 0) walked.links.push({ file: target, target: outward });
      else if (!entry.isDirectory() && !(entry.isSymbolicLink() && isFolder(target))) walked.files.push(target);
      else if (INSTALLED_PACKAGES.has(entry.name)) leave(target, "holds installed packages");
      else if (depth === MAX_DEPTH) leave(target, `is over ${MAX_DEPTH} folders deep`);
      else if (!seen.has(realPath(target))) {
        seen.add(realPath(target));
        queue.push({ folder: target, depth: depth + 1 });
      }
    }
  }
  return walked;
}

export {
  MAX_FILE_BYTES,
  MAX_BYTES_A_REPORT,
  MAX_DEPTH,
  MAX_FOLDERS_A_TARGET,
  MAX_ARCHIVE_BYTES,
  MAX_ARCHIVE_ENTRIES,
  encodingOf,
  decodeText,
  misplacedParts,
  walk
};
