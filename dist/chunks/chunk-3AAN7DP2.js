import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  subjectsOfMarketplace,
  subjectsOfPlugin
} from "./chunk-USQGBBN7.js";
import {
  isSkill,
  skillSubject
} from "./chunk-BYPYJU35.js";
import {
  decodeText
} from "./chunk-5C5JMLRE.js";
import {
  MAX_DEPTH,
  MAX_FILE_BYTES,
  MAX_FOLDERS_A_TARGET
} from "./chunk-DZB6L5IK.js";
import {
  skillsIn
} from "./chunk-H3RDRUZQ.js";
import {
  folderWithoutSkillFile,
  looseFile,
  scanCommandsFolder
} from "./chunk-PS4NGPFR.js";
import {
  SKILL_FILE
} from "./chunk-DHVF66TW.js";
import {
  hasManifest
} from "./chunk-VHA6SCDL.js";
import {
  isSkillFileName,
  searchFolders
} from "./chunk-75OSSQB7.js";
import {
  uniqueBy
} from "./chunk-7PLEZ5S6.js";
import {
  count
} from "./chunk-XZBMLAFI.js";
import {
  entryExists,
  exists,
  isInside,
  readBytes,
  realPath
} from "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";

// src/doctor/targets/folder.ts
import path from "node:path";
var PLUGIN_SIGNS = [
  "hooks/hooks.json",
  ".claude-plugin/skills",
  ".claude-plugin/commands",
  ".claude-plugin/hooks.json"
];
function isSkillFrontmatter(start) {
  const fields = /^\s*---([\s\S]*?)(?:[\r\n]---|$)/.exec(start)?.[1] ?? "";
  return /^name:/m.test(fields) || /^description:/m.test(fields) && !/^title:/m.test(fields);
}
function readsLikeSkill(file) {
  const bytes = readBytes(file, MAX_FILE_BYTES);
  return bytes.ok && isSkillFrontmatter(decodeText(bytes.value.subarray(0, 8e3)));
}
function placesIn(folder, entries, isTop) {
  const [name, parent] = [path.basename(folder), path.basename(path.dirname(folder))];
  const skill = ({ name: id, path: file, verdict }) => ({
    id,
    kind: "skill",
    path: file,
    verdict
  });
  if (parent === ".claude" && name === "skills") return skillsIn(folder, { source: "project" }, []);
  if (name === "commands" && (parent === ".claude" || isTop))
    return scanCommandsFolder(folder, false, []).map((slot) => ({ ...skill(slot), kind: "command" }));
  if (entries.some((entry) => entry.name === SKILL_FILE)) return [skill({ name, path: path.join(folder, SKILL_FILE) })];
  const misnamed = isTop || parent === "skills" || entries.some((entry) => isSkillFileName(entry.name)) ? folderWithoutSkillFile(folder) : [];
  const meant = misnamed.filter(
    ({ verdict, path: file }) => verdict.code === "wrong-file-name" && (isSkillFileName(path.basename(file)) || readsLikeSkill(file))
  );
  if (meant.length > 0 || name !== "skills" && !isTop) return meant.map(skill);
  const flat = entries.flatMap((entry) => entry.isFile() ? looseFile(path.join(folder, entry.name)) : []);
  return flat.filter((slot) => readsLikeSkill(slot.path)).map((slot) => skill({ ...slot, verdict: name === "skills" ? slot.verdict : void 0 }));
}
function withoutOverlap(subjects) {
  const places = subjects.map((subject) => isSkill(subject) ? subject.folder ?? subject.path : subject.path);
  const distinct = [...new Set(places)];
  return subjects.map(
    (subject) => subject.kind === "plugin" ? {
      ...subject,
      covered: [
        ...subject.covered,
        ...distinct.filter((place) => place !== subject.path && isInside(place, subject.path))
      ]
    } : subject
  );
}
function subjectsInFolder({ folder: top, owner, name }) {
  const packaged = [];
  const loose = [];
  const pluginRoots = /* @__PURE__ */ new Set();
  const realTop = realPath(top);
  let visited = 0;
  function addPackaged(subjects) {
    for (const subject of subjects) {
      packaged.push(subject);
      if (subject.kind === "plugin") pluginRoots.add(subject.path);
    }
  }
  function visit(folder, entries) {
    visited++;
    const has = (entryName) => entries.some((entry) => entry.name === entryName);
    if (has(".claude-plugin") && entryExists(path.join(folder, ".claude-plugin", "marketplace.json")))
      addPackaged(subjectsOfMarketplace(folder, owner));
    const mayBePlugin = has(".claude-plugin") || has("hooks") && (folder === top || has("skills")) && !has(SKILL_FILE) && path.basename(folder) !== ".claude";
    const isPlugin = mayBePlugin && (hasManifest(folder) || PLUGIN_SIGNS.some((sign) => exists(path.join(folder, sign))));
    if (isPlugin && !pluginRoots.has(folder))
      addPackaged(subjectsOfPlugin(folder, owner, void 0, folder === top ? name : void 0));
    for (const place of placesIn(folder, entries, folder === top && !isPlugin)) {
      if (!exists(place.path) && /(^|[\\/])\.(?!claude[\\/])/.test(path.relative(top, place.path))) continue;
      const isUnnamed = name !== void 0 && path.dirname(place.path) === top && isSkillFileName(path.basename(place.path));
      loose.push({
        ...skillSubject(isUnnamed ? { ...place, id: name } : place, owner, top),
        isFolderUnnamed: isUnnamed
      });
    }
    for (const entry of entries.filter((candidate) => candidate.isSymbolicLink())) {
      const file = path.join(folder, entry.name, SKILL_FILE);
      if (exists(file) && !isInside(realPath(file), realTop))
        loose.push(skillSubject({ id: entry.name, kind: "skill", path: file }, owner, top));
    }
    return true;
  }
  searchFolders(top, { depth: MAX_DEPTH, folders: MAX_FOLDERS_A_TARGET }, visit, (entry) => entry.isDirectory());
  if (visited >= MAX_FOLDERS_A_TARGET)
    throw new InputError(
      "too-large",
      `${top} has over ${count(MAX_FOLDERS_A_TARGET, "folder")}. Name the folder that holds the skills.`
    );
  const keyOf = (subject) => isSkill(subject) ? realPath(subject.path) : `${subject.kind} ${subject.id} ${subject.path}`;
  return withoutOverlap(uniqueBy([...packaged, ...loose], keyOf));
}
function subjectOfFile(file, owner) {
  const [folder, { name }] = [path.dirname(file), path.parse(file)];
  const isMain = path.basename(file) === SKILL_FILE;
  const nearMisses = isMain ? [] : path.basename(folder) === "skills" ? looseFile(file) : isSkillFileName(path.basename(file)) ? folderWithoutSkillFile(folder) : [];
  const nearMiss = nearMisses.find((slot) => slot.path === file);
  const kind = !isMain && !nearMiss && folder.split(path.sep).includes("commands") ? "command" : "skill";
  return skillSubject(
    { id: nearMiss?.name ?? (isMain ? path.basename(folder) : name), kind, path: file, verdict: nearMiss?.verdict },
    owner,
    folder
  );
}

export {
  subjectsInFolder,
  subjectOfFile
};
