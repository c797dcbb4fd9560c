import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  isLower
} from "./chunk-VZD6VFVW.js";
import {
  idOf,
  nothingEarlier,
  stepBack,
  temporaryBeside
} from "./chunk-VVLG5TM5.js";
import {
  ORPHAN_MARK,
  authoredFiles,
  installedTree
} from "./chunk-KCM6N6ZH.js";
import {
  editRegistry,
  isSameInstall
} from "./chunk-UA37YA3L.js";
import {
  digestOf,
  removeTree,
  writeTree
} from "./chunk-SCNHZIKQ.js";
import {
  changing
} from "./chunk-6ESNX2LE.js";
import {
  cachePath
} from "./chunk-LUCWZTMP.js";
import {
  own
} from "./chunk-R3EWG3YX.js";
import {
  commandFor
} from "./chunk-XZBMLAFI.js";
import {
  entryExists,
  isFolder
} from "./chunk-VAZ7VPTL.js";
import {
  StepError
} from "./chunk-PUMYWO7G.js";

// src/manager/history/plugin-rollback.ts
import fs from "node:fs";
import path from "node:path";
var OF_ONE_VERSION = ["gitCommitSha", "resolvedVersion", "entryDeclarations"];
function earlierVersion({ id, version, folder }, versions) {
  const digest = isFolder(folder) ? digestOf(authoredFiles(installedTree(folder))) : void 0;
  const isPresent = (copy) => copy.digest === digest && copy.version === version;
  const left = versions.findLast(({ reason }) => reason === "before-rollback");
  const wasLeft = (copy) => copy.digest === left?.digest && versions.indexOf(copy) < versions.indexOf(left);
  const replaced = versions.findLast(
    (copy) => copy.next?.version === version && !isPresent(copy) && (copy.version !== version || copy.next.digest === digest)
  );
  const earlier = replaced ?? stepBack(
    versions.filter((copy) => !isLower(version, copy.version) && (isPresent(copy) || !wasLeft(copy))),
    isPresent
  );
  if (earlier) return earlier;
  const howToStart = `upskill keeps one at each update, and when you run: ${commandFor("upskill snapshot", id)}`;
  throw nothingEarlier(
    id,
    versions.some((copy) => !isPresent(copy)),
    howToStart
  );
}
function putInPlace(id, copy, { pluginsRoot }) {
  const wanted = digestOf(copy.tree.files);
  const holdsIt = (folder2) => isFolder(folder2) && digestOf(installedTree(folder2).files) === wanted;
  if (holdsIt(copy.folder)) return copy.folder;
  const usual = cachePath(pluginsRoot, id, copy.version);
  let folder = usual;
  for (let tries = 0; entryExists(folder); tries++) {
    if (holdsIt(folder)) return folder;
    folder = `${usual}-restored-${idOf(copy)}${tries || ""}`;
  }
  const staging = temporaryBeside(folder);
  try {
    writeTree(copy.tree, staging);
    changing(folder, () => fs.renameSync(staging, folder));
  } finally {
    removeTree(staging);
  }
  return folder;
}
async function restorePlugin({ id, record }, copy, folders, now) {
  const folder = putInPlace(id, copy, folders);
  removeTree(path.join(folder, ORPHAN_MARK));
  await editRegistry(folders, (records) => {
    const present = own(records, id)?.find((other) => isSameInstall(other, record));
    if (!present) throw new StepError("changed-meanwhile", `${id} was uninstalled meanwhile, so it was not restored.`);
    const earlier = copy.record ?? { entryDeclarations: present.entryDeclarations };
    for (const key of OF_ONE_VERSION) Object.assign(present, { [key]: earlier[key] });
    Object.assign(present, { installPath: folder, version: copy.version, lastUpdated: new Date(now).toISOString() });
  });
  return folder;
}

export {
  earlierVersion,
  restorePlugin
};
