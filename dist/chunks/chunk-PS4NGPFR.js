import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  SKILL_FILE,
  load,
  parseSkillFile,
  ruleOut,
  unreadable
} from "./chunk-DHVF66TW.js";
import {
  declaredPaths,
  inPlugin
} from "./chunk-WRR6CPFJ.js";
import {
  splitPluginId
} from "./chunk-LUCWZTMP.js";
import {
  listOrReport,
  manifestPath
} from "./chunk-VHA6SCDL.js";
import {
  ignored
} from "./chunk-W6BW6BZ3.js";
import {
  asArray,
  isObject
} from "./chunk-R3EWG3YX.js";
import {
  findSkillFiles,
  isSkillFileName,
  leadsToFolder
} from "./chunk-75OSSQB7.js";
import {
  groupBy,
  uniqueBy
} from "./chunk-7PLEZ5S6.js";
import {
  compareNames
} from "./chunk-XZBMLAFI.js";
import {
  entriesOf,
  exists,
  inspect,
  isFile,
  isFolder,
  realPath
} from "./chunk-VAZ7VPTL.js";

// src/claude/discovery/commands-folder.ts
import path from "node:path";
var MAX_DEPTH = 64;
var UPPER_CASE_EXTENSION = ignored(
  "wrong-file-name",
  "Claude Code reads a command only if its file ends in a lower-case .md.",
  "Rename the file."
);
var LINK_IN_PLUGIN = ignored(
  "link-in-plugin",
  "Claude Code does not follow links among a plugin's commands.",
  "Replace the link with a copy."
);
function hiddenBy(skillFile) {
  const message = `${skillFile} makes its folder one command, which hides the other files there.`;
  return ignored("beside-skill-file", message, "If it is meant as a command, move it out of that folder.");
}
function inPluginOrder(slots) {
  const byPath = slots.toSorted(
    (a, b) => Number(Boolean(a.verdict)) - Number(Boolean(b.verdict)) || compareNames(a.path, b.path)
  );
  return [...groupBy(byPath, (slot) => path.dirname(slot.path)).values()].flat();
}
function scanCommandsFolder(root, isPlugin, problems) {
  const visited = /* @__PURE__ */ new Set();
  function scan(folder, parts) {
    const identity = realPath(folder);
    if (visited.has(identity) || parts.length > MAX_DEPTH) return [];
    visited.add(identity);
    const entries = listOrReport(folder, problems);
    const isMarkdown = (name) => (isPlugin ? name.toLowerCase() : name).endsWith(".md");
    const skillFiles = entries.filter(
      (entry) => isSkillFileName(entry.name) && isMarkdown(entry.name) && !entry.isDirectory()
    );
    const skillFile = skillFiles.map(({ name }) => name).sort()[0];
    return entries.sort((a, b) => Number(a.isSymbolicLink()) - Number(b.isSymbolicLink())).flatMap((entry) => {
      const location = path.join(folder, entry.name);
      const slot = { name: [...parts, entry.name.replace(/\.md$/, "")].join(":"), path: location };
      const isFolder2 = leadsToFolder(entry, folder);
      if (entry.isSymbolicLink()) {
        const target = inspect(location);
        if (!target.ok) return [{ ...slot, verdict: unreadable(location, target) }];
        if (isPlugin) return isFolder2 || isMarkdown(entry.name) ? [{ ...slot, verdict: LINK_IN_PLUGIN }] : [];
      }
      if (isFolder2)
        return entry.name === "node_modules" || isPlugin && skillFile ? [] : scan(location, [...parts, entry.name]);
      if (entry.name === skillFile) return [{ name: parts.join(":") || path.basename(folder), path: location }];
      if (!isMarkdown(entry.name))
        return /\.md$/i.test(entry.name) ? [{ ...slot, verdict: UPPER_CASE_EXTENSION }] : [];
      return [skillFile ? { ...slot, verdict: hiddenBy(path.join(folder, skillFile)) } : slot];
    });
  }
  const slots = scan(root, []);
  return isPlugin ? inPluginOrder(slots) : slots.sort((a, b) => a.path < b.path ? -1 : 1);
}

// src/claude/discovery/layout.ts
import path2 from "node:path";
var NOT_MEANT_AS_SKILLS = /^(readme|claude|agents|changelog|contributing|licen[cs]e|notice|index)([._-][\w-]{2,5})?\.md$/i;
function looseFile(file) {
  const { dir, base, name, ext } = path2.parse(file);
  if (/^\.(skill|zip)$/i.test(ext)) {
    const fix = `Unpack it, so that there is a ${path2.join(dir, name, SKILL_FILE)}.`;
    return [{ name, path: file, verdict: ignored("archive", "Claude Code does not unpack archives.", fix) }];
  }
  if (ext.toLowerCase() !== ".md" || base.startsWith(".") || NOT_MEANT_AS_SKILLS.test(base)) return [];
  const folder = isSkillFileName(base) ? "<name>" : name;
  const message = "It is a flat file, and Claude Code loads only folders that hold a SKILL.md.";
  return [
    { name, path: file, verdict: ignored("flat-file", message, `Move it to ${path2.join(dir, folder, SKILL_FILE)}.`) }
  ];
}
function misnamedFile(folder) {
  const names = entriesOf(folder).map(({ name }) => name);
  const namesake = `${path2.basename(folder)}.md`.toLowerCase();
  return names.find(isSkillFileName) ?? names.find(
    (name) => /^skills?(\.(md|markdown|mdx|txt)){0,2}$/i.test(name.trim()) && isFile(path2.join(folder, name))
  ) ?? names.find((name) => name.toLowerCase() === namesake);
}
function folderWithoutSkillFile(folder) {
  const name = path2.basename(folder);
  const misnamed = misnamedFile(folder);
  if (misnamed) {
    const message = `Its file is ${misnamed}, and Claude Code reads only SKILL.md.`;
    return [
      {
        name,
        path: path2.join(folder, misnamed),
        verdict: ignored("wrong-file-name", message, "Rename the file to SKILL.md.")
      }
    ];
  }
  if (name.startsWith(".") || name === "node_modules") return [];
  const skillsFolder = path2.dirname(folder);
  const tooDeep = ignored(
    "category-folder",
    `It is nested in ${folder}, and Claude Code looks only one folder deep.`,
    `Move or link its folder directly into ${skillsFolder}.`
  );
  return findSkillFiles(folder).map((file) => ({
    name: path2.basename(path2.dirname(file)),
    path: file,
    verdict: tooDeep
  }));
}

// src/claude/plugins/commands.ts
import path3 from "node:path";
var NOT_DECLARED = ignored(
  "command-not-declared",
  '"commands" in plugin.json replaces the commands/ folder, and does not name it.',
  'Add "./commands" to "commands" in plugin.json.'
);
function isMap(declared) {
  return isObject(declared);
}
function unread(slot, plugin) {
  return inPlugin(plugin, "command", `${plugin.prefix}:${slot.name}`, slot);
}
function describedAs(found, description) {
  return description && found.file ? { ...found, file: { ...found.file, description } } : found;
}
function commandsAt(target, plugin, problems) {
  if (isFolder(target)) return scanCommandsFolder(target, true, problems).map((slot) => load(unread(slot, plugin)));
  return isFile(target) && target.endsWith(".md") ? [load(unread({ name: path3.basename(target, ".md"), path: target }, plugin))] : [];
}
function fileCommands(declared, root, plugin, problems) {
  if (!isMap(declared)) return declaredPaths(root, declared).flatMap((target) => commandsAt(target, plugin, problems));
  return Object.entries(declared).flatMap(
    ([name, { source, description }]) => declaredPaths(root, source).flatMap(
      (target) => isFolder(target) ? commandsAt(target, plugin, problems) : describedAs(load(unread({ name, path: target }, plugin)), description)
    )
  );
}
function inlineCommands(declared, root, plugin) {
  return Object.entries(isMap(declared) ? declared : {}).flatMap(([name, { content, description }]) => {
    if (!content) return [];
    const found = unread({ name, path: manifestPath(root) }, plugin);
    const read = parseSkillFile(Buffer.from(content));
    return read.ok ? describedAs({ ...found, file: read.value, inlineText: content }, description) : { ...found, verdict: unreadable(found.path, read) };
  });
}
function pluginCommands(plugin, problems) {
  const { root, manifest, entry } = plugin;
  if (!root) return [];
  const read = (declared) => fileCommands(declared, root, plugin, problems);
  const replaced = manifest?.commands ? ruleOut(read("./commands"), NOT_DECLARED) : [];
  const fromFiles = [...read(manifest?.commands ?? "./commands"), ...read(entry?.commands), ...replaced];
  return [...uniqueBy(fromFiles, (found) => found.path), ...inlineCommands(manifest?.commands, root, plugin)];
}

// src/claude/plugins/skills.ts
import path5 from "node:path";

// src/claude/discovery/skills-folder.ts
import path4 from "node:path";
function slotsAt(entry, parent, isPlugin) {
  const { name } = entry;
  const location = path4.join(parent, name);
  if (!entry.isDirectory()) {
    const target = inspect(location);
    if (!target.ok) return [{ name, path: location, verdict: unreadable(location, target) }];
    if (!target.value.isDirectory()) return looseFile(location);
  }
  const file = path4.join(location, SKILL_FILE);
  const found = inspect(file);
  if (found.ok || found.code !== "missing") return [{ name, path: file }];
  return isPlugin(location) ? [] : folderWithoutSkillFile(location);
}
function scanSkillsFolder(folder, problems, isPlugin = () => false) {
  return listOrReport(folder, problems).flatMap((entry) => slotsAt(entry, folder, isPlugin));
}

// src/claude/plugins/plugin.ts
var SKILLS_DIR_MARKETPLACE = "skills-dir";

// src/claude/plugins/skills.ts
var INSIDE_MANIFEST_FOLDER = ignored(
  "inside-claude-plugin",
  "It is inside .claude-plugin/, where Claude Code reads only the manifest.",
  "Move skills/ up to the plugin's root."
);
var ROOT_SKILL_HIDDEN = ignored(
  "root-skill-hidden",
  "A SKILL.md at a plugin's root loads only if the plugin has no other place for skills.",
  'Add "./" to "skills" in plugin.json.'
);
function hiddenBy2(skillFile) {
  const message = `${skillFile} makes its whole folder one skill, which hides the skills beside it.`;
  return ignored("beside-skill-file", message, "Move that file into a folder of its own.");
}
function skillPlaces(root, { manifest, entry }) {
  const standard = path5.join(root, "skills");
  const fromEntry = declaredPaths(root, entry?.skills).filter(isFolder);
  const sharesRoot = entry?.source === "./" || entry?.source === ".";
  if (sharesRoot && fromEntry.length > 0) return fromEntry.includes(root) ? [standard, ...fromEntry] : fromEntry;
  const declared = manifest ?? entry;
  const isOneSkill = !exists(standard) && declared?.skills === void 0 && exists(path5.join(root, SKILL_FILE));
  return [isOneSkill ? root : standard, ...declaredPaths(root, manifest?.skills), ...fromEntry].filter(isFolder);
}
function idFor(name, { prefix }) {
  return `${prefix}:${name.replace(/[^\w-]/g, "-")}`;
}
function toFound(slot, plugin) {
  return load(inPlugin(plugin, "skill", idFor(slot.name, plugin), slot));
}
function directSkill(folder, plugin, verdict) {
  const found = toFound({ name: path5.basename(folder), path: path5.join(folder, SKILL_FILE), verdict }, plugin);
  const name = found.file?.nameIsText ? found.file.name?.trim() : void 0;
  const prefix = `${plugin.prefix}:`;
  return name ? { ...found, id: idFor(name.startsWith(prefix) ? name.slice(prefix.length) : name, plugin) } : found;
}
function skillsAt(place, root, plugin, problems) {
  const skillFile = path5.join(place, SKILL_FILE);
  const isOneSkill = exists(skillFile);
  if (isOneSkill && place !== path5.join(root, "skills")) return [directSkill(place, plugin)];
  const slots = scanSkillsFolder(place, problems).filter(
    (slot) => slot.path !== skillFile && !(place === root && slot.verdict)
  );
  const found = slots.map((slot) => toFound(isOneSkill ? { ...slot, verdict: hiddenBy2(skillFile) } : slot, plugin)).sort((a, b) => compareNames(a.id, b.id));
  return isOneSkill ? [directSkill(place, plugin), ...found] : found;
}
function nearMisses(root, plugin) {
  const misfiled = findSkillFiles(path5.join(root, ".claude-plugin", "skills")).map(
    (file) => toFound({ name: path5.basename(path5.dirname(file)), path: file, verdict: INSIDE_MANIFEST_FOLDER }, plugin)
  );
  const mayHideRoot = asArray(plugin.entry?.skills).length === 0 && exists(path5.join(root, SKILL_FILE));
  return mayHideRoot ? [...misfiled, directSkill(root, plugin, ROOT_SKILL_HIDDEN)] : misfiled;
}
function pluginSkills(plugin, problems) {
  const { root } = plugin;
  if (!root) return [];
  const inPlaces = [...new Set(skillPlaces(root, plugin))].flatMap((place) => skillsAt(place, root, plugin, problems));
  const loadable = new Set(inPlaces.filter(({ verdict }) => !verdict).map((found) => found.path));
  const plainSkill = splitPluginId(plugin.id).marketplace === SKILLS_DIR_MARKETPLACE && path5.join(root, SKILL_FILE);
  const kept = [...inPlaces, ...nearMisses(root, plugin)].filter(
    (found) => found.path !== plainSkill && !(found.verdict && loadable.has(found.path))
  );
  return uniqueBy(kept, (found) => found.path);
}

export {
  SKILLS_DIR_MARKETPLACE,
  scanCommandsFolder,
  looseFile,
  folderWithoutSkillFile,
  scanSkillsFolder,
  pluginCommands,
  pluginSkills
};
