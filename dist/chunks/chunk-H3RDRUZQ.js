import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  pluginOnlyPolicy
} from "./chunk-A3DTQTDI.js";
import {
  scanCommandsFolder,
  scanSkillsFolder
} from "./chunk-PS4NGPFR.js";
import {
  load,
  ruleOut
} from "./chunk-DHVF66TW.js";
import {
  isSwitchedOn
} from "./chunk-UXY46KUK.js";
import {
  switchedOffByMode
} from "./chunk-NB7MTP3R.js";
import {
  malformedName,
  reservedFolder,
  reservedName
} from "./chunk-WRR6CPFJ.js";
import {
  hasManifest
} from "./chunk-VHA6SCDL.js";
import {
  projectFolders
} from "./chunk-EJ46V6DQ.js";
import {
  uniqueBy
} from "./chunk-7PLEZ5S6.js";
import {
  compareNames
} from "./chunk-XZBMLAFI.js";
import {
  realPath
} from "./chunk-VAZ7VPTL.js";

// src/claude/discovery/local.ts
import path from "node:path";
function localRoots({ locations, addedFolders }, name) {
  const roots = [
    { folder: path.join(locations.managed, ".claude", name), origin: { source: "managed" } },
    { folder: path.join(locations.config, name), origin: { source: "local" } },
    ...projectFolders(locations, name).map((folder) => ({ folder, origin: { source: "project" } })),
    ...addedFolders.map(
      (addedFolder) => ({
        folder: path.join(addedFolder, ".claude", name),
        origin: { source: "project", addedFolder }
      })
    )
  ];
  return uniqueBy(roots, ({ folder }) => realPath(folder));
}
var byId = (a, b) => compareNames(a.id, b.id);
function skillsIn(folder, origin, problems) {
  const isNotSkills = (location) => hasManifest(location) || reservedFolder(path.basename(location)) !== void 0;
  return scanSkillsFolder(folder, problems, isNotSkills).map(({ name, path: file, verdict }) => {
    const refusal = verdict ?? malformedName(name) ?? reservedFolder(name) ?? reservedName(name);
    const found = load({ ...origin, id: name, kind: "skill", path: file, verdict: refusal });
    return { ...found, verdict: found.verdict ?? reservedName(found.file?.name ?? "") };
  }).sort(byId);
}
function commandsIn(folder, origin, problems) {
  return scanCommandsFolder(folder, false, problems).map(
    ({ name, path: file, verdict }) => load({
      ...origin,
      id: name,
      kind: "command",
      path: file,
      verdict: verdict ?? malformedName(name) ?? reservedName(name)
    })
  );
}
function scopeToAddedFolder(found) {
  const { id, file, addedFolder = "" } = found;
  const scope = path.basename(addedFolder);
  const hint = `(scoped to ${scope}/ \u2014 use this instead of the unscoped "${id}" skill when the files being changed are under ${scope}/)`;
  const description = `${file?.description ?? file?.firstBodyLine} ${hint}`;
  return { ...found, id: `${scope}:${id}`, file: file && { ...file, name: void 0, description } };
}
function findLocal(setup) {
  const policy = pluginOnlyPolicy(setup.settings);
  const noManagedSkills = "CLAUDE_CODE_DISABLE_POLICY_SKILLS";
  const barred = (source, name) => {
    if (source !== "managed") return policy;
    return name === "skills" && isSwitchedOn(setup, noManagedSkills) ? switchedOffByMode(noManagedSkills) : void 0;
  };
  const gather = (name, read) => localRoots(setup, name).flatMap(
    ({ folder, origin }) => ruleOut(read(folder, origin, setup.problems), barred(origin.source, name))
  );
  const skills = gather("skills", skillsIn);
  const ownIds = new Set(skills.filter((skill) => !skill.addedFolder && !skill.verdict).map(({ id }) => id));
  const clashes = (skill) => skill.addedFolder !== void 0 && !skill.verdict && ownIds.has(skill.id);
  return {
    beforePlugins: [...skills.filter((skill) => !clashes(skill)), ...gather("commands", commandsIn).sort(byId)],
    afterPlugins: skills.filter(clashes).map(scopeToAddedFolder)
  };
}

export {
  localRoots,
  skillsIn,
  findLocal
};
