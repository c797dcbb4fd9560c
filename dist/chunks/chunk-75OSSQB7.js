import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  compareNames
} from "./chunk-XZBMLAFI.js";
import {
  entriesOf,
  isFolder,
  realPath
} from "./chunk-VAZ7VPTL.js";

// src/claude/discovery/search.ts
import path from "node:path";
var NEVER_SEARCHED = ["node_modules", ".git"];
function leadsToFolder(entry, parent) {
  return entry.isDirectory() || entry.isSymbolicLink() && isFolder(path.join(parent, entry.name));
}
function searchFolders(root, limits, visit, enters = leadsToFolder) {
  const queue = [{ folder: root, depth: 0 }];
  const seen = /* @__PURE__ */ new Set([realPath(root)]);
  for (const { folder, depth } of queue) {
    const entries = entriesOf(folder);
    if (!visit(folder, entries) || depth === limits.depth || queue.length >= limits.folders) continue;
    const children = entries.filter((entry) => !NEVER_SEARCHED.includes(entry.name) && enters(entry, folder));
    for (const entry of children.sort((a, b) => compareNames(a.name, b.name)).slice(0, limits.folders - queue.length)) {
      const child = path.join(folder, entry.name);
      const identity = entry.isSymbolicLink() ? realPath(child) : child;
      if (!seen.has(identity)) queue.push({ folder: child, depth: depth + 1 });
      seen.add(identity);
    }
  }
}
function isSkillFileName(name) {
  return name.toLowerCase() === "skill.md";
}
function findSkillFiles(root) {
  const files = [];
  searchFolders(root, { depth: 4, folders: 5e3 }, (folder, entries) => {
    const skillFile = entries.find((entry) => isSkillFileName(entry.name));
    if (skillFile) files.push(path.join(folder, skillFile.name));
    return !skillFile;
  });
  return files;
}
function findMarkdownFiles(root, ending) {
  const files = [];
  searchFolders(root, { depth: 16, folders: 5e3 }, (folder, entries) => {
    const names = entries.filter((entry) => ending.test(entry.name) && !leadsToFolder(entry, folder)).map(({ name }) => name);
    files.push(...names.map((name) => path.join(folder, name)));
    return true;
  });
  return files.sort(compareNames);
}

export {
  leadsToFolder,
  searchFolders,
  isSkillFileName,
  findSkillFiles,
  findMarkdownFiles
};
