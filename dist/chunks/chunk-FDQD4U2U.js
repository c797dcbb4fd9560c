import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  findProject,
  pluginAround,
  projectAt,
  requireReadable,
  skillsOf
} from "./chunk-NCZD4K7Y.js";
import {
  SKILL_FILE
} from "./chunk-DHVF66TW.js";
import {
  hasManifest
} from "./chunk-VHA6SCDL.js";
import {
  asString
} from "./chunk-R3EWG3YX.js";
import {
  ancestry,
  entriesOf,
  entryExists,
  isFolder,
  isInside,
  realPath
} from "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";

// src/publisher/scaffold/site.ts
import path from "node:path";
function holdsSkills(folder) {
  return skillsOf({ name: "plugin", root: folder }).some(({ verdict }) => !verdict);
}
function isInClaudeFolder(folder, config) {
  const parts = folder.split(path.sep);
  const isInProjectSkills = parts.some((part, at) => part === ".claude" && parts[at + 1] !== "worktrees");
  return isInProjectSkills || isInside(folder, realPath(config));
}
function settled(target) {
  const existing = ancestry(target).find(entryExists) ?? target;
  if (!isFolder(existing)) throw new InputError("bad-folder", `${existing} is not a folder. Give --out a folder.`);
  return path.join(realPath(existing), path.relative(existing, target));
}
function defaultOut(skills, name, config, { cwd, home }) {
  if (skills.length === 0) return cwd;
  const isOutOfPlace = isInClaudeFolder(cwd, config) || skills.some(({ folder: folder2 }) => folder2 && isInside(cwd, folder2));
  const project = isOutOfPlace ? void 0 : findProject(cwd, home);
  if (project) return pluginAround(project, cwd) ?? project.root;
  const folder = path.join(isOutOfPlace ? home : cwd, name);
  const isFree = hasManifest(folder) || entryExists(path.join(folder, "skills")) || entriesOf(folder).length === 0;
  return isFree && (isFolder(folder) || !entryExists(folder)) ? folder : `${folder}-plugin`;
}
function isMarketplaceFor(project, out, name) {
  const here = project.units.filter(({ root }) => root === out);
  if (!project.marketplace || project.root !== out) return false;
  if (here.length === 0) return !holdsSkills(out);
  return name === void 0 ? here.length > 1 : !here.some((unit) => unit.name === name);
}
function findSite(given, name, fallback, config, { home }) {
  const out = settled(given);
  if (isInClaudeFolder(out, config) || out === realPath(home))
    throw new InputError(
      "bad-folder",
      `${out} is no place for a plugin's source. Name the skill, and another folder with --out.`
    );
  const around = findProject(out, home);
  const project = around && (around.marketplace || around.root === out) ? around : projectAt(out);
  requireReadable(project, []);
  const { catalogue } = project.marketplace ?? {};
  const folder = catalogue?.ok && catalogue.value.pluginRoot || "plugins";
  const wanted = name ?? fallback;
  const root = isMarketplaceFor(project, out, name) ? project.units.find((unit2) => unit2.name === wanted)?.root ?? path.join(out, folder, wanted) : out;
  if (!isInside(settled(root), project.root))
    throw new InputError("bad-folder", `${root} is outside its marketplace. Give the plugin's folder with --out.`);
  const here = projectAt(project.root, [root]).units.filter((unit2) => unit2.root === root);
  const unit = here.find((candidate) => candidate.name === wanted) ?? here[0];
  if (unit?.manifest && (asString(unit.manifest.name) !== void 0 || Object.keys(unit.manifest).length === 0))
    requireReadable(project, [unit]);
  if (unit && name !== void 0 && unit.name !== name && (unit.entry || unit.manifest?.name))
    throw new InputError(
      "name-taken",
      `${root} is the plugin ${unit.name}, and scaffold does not rename. Choose another --out.`
    );
  return { root, project, unit };
}
function requireRoomForSkills({ root }, skills) {
  const inner = skills.find(({ folder }) => folder && isInside(root, realPath(folder)));
  if (inner) throw new InputError("bad-folder", `${root} is inside the skill ${inner.name}. Choose another --out.`);
  if (skills.length > 0 && entryExists(path.join(root, SKILL_FILE)) && !entryExists(path.join(root, "skills")))
    throw new InputError("bad-folder", `${root} is itself a skill, which others would hide. Choose another --out.`);
}

export {
  holdsSkills,
  isInClaudeFolder,
  defaultOut,
  findSite,
  requireRoomForSkills
};
