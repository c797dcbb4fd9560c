import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  manifestPath
} from "./chunk-VHA6SCDL.js";
import {
  isSkillFileName
} from "./chunk-75OSSQB7.js";

// src/doctor/subject.ts
import path from "node:path";
function isSkill(subject) {
  return subject.kind === "skill" || subject.kind === "command";
}
function folderOf({ kind, path: file, verdict }) {
  if (verdict?.code === "flat-file") return void 0;
  const isMainFile = isSkillFileName(path.basename(file)) || kind === "skill" && verdict?.code === "wrong-file-name";
  return isMainFile ? path.dirname(file) : void 0;
}
function skillSubject(found, owner, within) {
  const { id, kind, path: file, plugin, verdict } = found;
  return {
    id,
    kind,
    path: file,
    folder: folderOf(found),
    plugin,
    verdict,
    owner,
    within: plugin ? boundaryOf({ path: file, plugin }) : within
  };
}
function boundaryOf({ plugin, folder, path: file }) {
  return plugin?.linkBoundary ?? plugin?.root ?? folder ?? file;
}
function hasOwnFile({ path: file, plugin }) {
  return !plugin || plugin.root !== void 0 && file !== manifestPath(plugin.root);
}
function pluginSubject(plugin, skills, owner, listing) {
  const covered = skills.map((skill) => skill.folder && skill.folder !== plugin.root ? skill.folder : skill.path);
  return { kind: "plugin", id: plugin.id, path: plugin.root ?? plugin.path, owner, plugin, listing, covered };
}

export {
  isSkill,
  skillSubject,
  boundaryOf,
  hasOwnFile,
  pluginSubject
};
