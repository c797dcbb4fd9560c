import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  MAX_DEPTH,
  MAX_FILES_A_REPORT
} from "./chunk-DZB6L5IK.js";
import {
  declaredPaths
} from "./chunk-WRR6CPFJ.js";
import {
  asArray,
  asString
} from "./chunk-R3EWG3YX.js";
import {
  compareNames,
  count
} from "./chunk-XZBMLAFI.js";
import {
  entryExists,
  exists,
  isFolder,
  isInside,
  listFolder,
  realPath
} from "./chunk-VAZ7VPTL.js";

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
  misplacedParts,
  walk
};
