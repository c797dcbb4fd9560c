import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  pluginCommands,
  pluginSkills
} from "./chunk-PS4NGPFR.js";
import {
  checkEntry,
  folderInMarketplace,
  openMarketplace
} from "./chunk-VTCBWQJ2.js";
import {
  hasManifest,
  manifestPath,
  readManifest
} from "./chunk-VHA6SCDL.js";
import {
  asArray,
  asObject,
  asString,
  readJson
} from "./chunk-R3EWG3YX.js";
import {
  findRepositoryRoot
} from "./chunk-GP2AAHYE.js";
import {
  nameSome
} from "./chunk-XZBMLAFI.js";
import {
  ancestry,
  entryExists,
  isFolder,
  isInside,
  realPath
} from "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";

// src/publisher/project.ts
import path from "node:path";
var ENTRY_COMPONENTS = [
  "strict",
  "skills",
  "commands",
  "agents",
  "hooks",
  "mcpServers",
  "lspServers",
  "outputStyles"
];
function cataloguePath(root) {
  return path.join(root, ".claude-plugin", "marketplace.json");
}
function objectIn(file) {
  const json = readJson(file);
  return json.ok ? asObject(json.value) : {};
}
function unitAt(root, entry, entryIndex) {
  const manifest = hasManifest(root) ? objectIn(manifestPath(root)) : void 0;
  const name = asString(entry?.name) ?? asString(manifest?.name) ?? path.basename(root);
  return { name, root, manifest, entry, entryIndex, version: asString(manifest?.version) || asString(entry?.version) };
}
function listedUnits(marketplace) {
  const rootName = objectIn(manifestPath(marketplace.location)).name;
  return asArray(objectIn(marketplace.catalogueFile).plugins).map(asObject).flatMap((entry, index) => {
    const isRoot = rootName !== void 0 && entry.name === rootName;
    const root = folderInMarketplace(marketplace, entry.source) ?? (isRoot ? marketplace.location : void 0);
    return root && isFolder(root) ? unitAt(root, entry, index) : [];
  });
}
function projectAt(root, unlisted = [root]) {
  const marketplace = entryExists(cataloguePath(root)) ? openMarketplace({ source: "directory" }, root) : void 0;
  const listed = marketplace ? listedUnits(marketplace) : [];
  const others = [...new Set(unlisted)].filter(
    (folder) => hasManifest(folder) && !listed.some((unit) => unit.root === folder)
  );
  return { root, marketplace, units: [...others.map((folder) => unitAt(folder)), ...listed] };
}
function findProject(folder, home) {
  const top = findRepositoryRoot(folder);
  const upward = ancestry(folder).filter(
    (candidate) => candidate === folder || (!top || isInside(candidate, top)) && !isInside(realPath(home), candidate)
  );
  const pluginRoot = upward.find(hasManifest);
  const roots = upward.filter((candidate) => entryExists(cataloguePath(candidate)));
  const projects = roots.map(
    (root) => projectAt(root, pluginRoot && isInside(pluginRoot, root) ? [root, pluginRoot] : [root])
  );
  const listing = projects.findLast(({ units }) => units.some(({ root, entry }) => entry && root === pluginRoot));
  return listing ?? projects[0] ?? (pluginRoot ? projectAt(pluginRoot) : void 0);
}
function requireProject(folder, home) {
  const project = findProject(folder, home);
  if (project) return project;
  throw new InputError(
    "not-a-plugin",
    `${folder} is not in a plugin: it has no .claude-plugin/plugin.json. To make one: upskill publish scaffold`
  );
}
function pluginAround({ units }, folder) {
  return ancestry(folder).find((above) => units.some((unit) => unit.root === above));
}
function chooseUnits(project, folder, name) {
  const { root, units } = project;
  if (name !== void 0) {
    const named = units.find((unit) => unit.name === name);
    if (named) return [named];
    const names = units.map((unit) => unit.name);
    throw new InputError("not-found", `No plugin here is named "${name}". It has: ${nameSome(names, 8) || "none"}.`, {
      suggestions: names
    });
  }
  const nearest = pluginAround(project, folder);
  return nearest && nearest !== root ? units.filter((unit) => unit.root === nearest) : units;
}
function requireReadable({ marketplace, root }, units) {
  const reads = [
    ...marketplace ? [[cataloguePath(root), marketplace.catalogue]] : [],
    ...units.map((unit) => [manifestPath(unit.root), readManifest(unit.root)])
  ];
  for (const [file, read] of reads)
    if (!read.ok) throw new InputError("invalid-manifest", `${file} ${read.detail}. Mend it first.`);
}
function chooseUnit(project, folder, name) {
  requireReadable(project, []);
  const units = chooseUnits(project, folder, name);
  const [unit] = units;
  if (!unit) throw new InputError("not-a-plugin", `The marketplace in ${project.root} holds no plugin of its own.`);
  if (units.length > 1) {
    const names = units.map((candidate) => candidate.name);
    throw new InputError(
      "ambiguous",
      `There are several plugins here: ${nameSome(names, 8)}. Name one with --plugin.`,
      {
        suggestions: names
      }
    );
  }
  requireReadable(project, units);
  return unit;
}
function skillsOf({ name, root, entry }, boundary = root) {
  const [read, checked] = [readManifest(root), checkEntry(entry ?? {})];
  const manifest = read.ok ? read.value : void 0;
  const plugin = {
    id: name,
    prefix: manifest?.name ?? name,
    root,
    linkBoundary: boundary,
    path: root,
    manifest,
    entry: checked.ok ? checked.value : {},
    records: []
  };
  return [...pluginSkills(plugin, []), ...pluginCommands(plugin, [])];
}
function declared({ manifest, entry }, key) {
  return manifest?.[key] ?? entry?.[key];
}
function relativePath(from, to) {
  return path.relative(from, to).replaceAll(path.sep, "/");
}

export {
  ENTRY_COMPONENTS,
  cataloguePath,
  projectAt,
  findProject,
  requireProject,
  pluginAround,
  chooseUnits,
  requireReadable,
  chooseUnit,
  skillsOf,
  declared,
  relativePath
};
