'use strict';
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  ENTRY_COMPONENTS: () => ENTRY_COMPONENTS,
  cataloguePath: () => cataloguePath,
  chooseUnit: () => chooseUnit,
  chooseUnits: () => chooseUnits,
  declared: () => declared,
  findProject: () => findProject,
  pluginAround: () => pluginAround,
  projectAt: () => projectAt,
  relativePath: () => relativePath,
  requireProject: () => requireProject,
  requireReadable: () => requireReadable,
  skillsOf: () => skillsOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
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
  return import_node_path.default.join(root, ".claude-plugin", "marketplace.json");
}
function objectIn(file) {
  const json = (0, import_chunk_S2DFL2IU.readJson)(file);
  return json.ok ? (0, import_chunk_S2DFL2IU.asObject)(json.value) : {};
}
function unitAt(root, entry, entryIndex) {
  const manifest = (0, import_chunk_S2DFL2IU.hasManifest)(root) ? objectIn((0, import_chunk_S2DFL2IU.manifestPath)(root)) : void 0;
  const name = (0, import_chunk_S2DFL2IU.asString)(entry?.name) ?? (0, import_chunk_S2DFL2IU.asString)(manifest?.name) ?? import_node_path.default.basename(root);
  return { name, root, manifest, entry, entryIndex, version: (0, import_chunk_S2DFL2IU.asString)(manifest?.version) || (0, import_chunk_S2DFL2IU.asString)(entry?.version) };
}
function listedUnits(marketplace) {
  const rootName = objectIn((0, import_chunk_S2DFL2IU.manifestPath)(marketplace.location)).name;
  return (0, import_chunk_S2DFL2IU.asArray)(objectIn(marketplace.catalogueFile).plugins).map(import_chunk_S2DFL2IU.asObject).flatMap((entry, index) => {
    const isRoot = rootName !== void 0 && entry.name === rootName;
    const root = (0, import_chunk_S2DFL2IU.folderInMarketplace)(marketplace, entry.source) ?? (isRoot ? marketplace.location : void 0);
    return root && (0, import_chunk_EMXUAEY6.isFolder)(root) ? unitAt(root, entry, index) : [];
  });
}
function projectAt(root, unlisted = [root]) {
  const marketplace = (0, import_chunk_EMXUAEY6.entryExists)(cataloguePath(root)) ? (0, import_chunk_S2DFL2IU.openMarketplace)({ source: "directory" }, root) : void 0;
  const listed = marketplace ? listedUnits(marketplace) : [];
  const others = [...new Set(unlisted)].filter(
    (folder) => (0, import_chunk_S2DFL2IU.hasManifest)(folder) && !listed.some((unit) => unit.root === folder)
  );
  return { root, marketplace, units: [...others.map((folder) => unitAt(folder)), ...listed] };
}
function findProject(folder, home) {
  const top = (0, import_chunk_EMXUAEY6.findRepositoryRoot)(folder);
  const upward = (0, import_chunk_EMXUAEY6.ancestry)(folder).filter(
    (candidate) => candidate === folder || (!top || (0, import_chunk_EMXUAEY6.isInside)(candidate, top)) && !(0, import_chunk_EMXUAEY6.isInside)((0, import_chunk_EMXUAEY6.realPath)(home), candidate)
  );
  const pluginRoot = upward.find(import_chunk_S2DFL2IU.hasManifest);
  const roots = upward.filter((candidate) => (0, import_chunk_EMXUAEY6.entryExists)(cataloguePath(candidate)));
  const projects = roots.map(
    (root) => projectAt(root, pluginRoot && (0, import_chunk_EMXUAEY6.isInside)(pluginRoot, root) ? [root, pluginRoot] : [root])
  );
  const listing = projects.findLast(({ units }) => units.some(({ root, entry }) => entry && root === pluginRoot));
  return listing ?? projects[0] ?? (pluginRoot ? projectAt(pluginRoot) : void 0);
}
function requireProject(folder, home) {
  const project = findProject(folder, home);
  if (project) return project;
  throw new import_chunk_EMXUAEY6.InputError(
    "not-a-plugin",
    `${folder} is not in a plugin: it has no .claude-plugin/plugin.json. To make one: upskill publish scaffold`
  );
}
function pluginAround({ units }, folder) {
  return (0, import_chunk_EMXUAEY6.ancestry)(folder).find((above) => units.some((unit) => unit.root === above));
}
function chooseUnits(project, folder, name) {
  const { root, units } = project;
  if (name !== void 0) {
    const named = units.find((unit) => unit.name === name);
    if (named) return [named];
    const names = units.map((unit) => unit.name);
    throw new import_chunk_EMXUAEY6.InputError("not-found", `No plugin here is named "${name}". It has: ${(0, import_chunk_S2DFL2IU.nameSome)(names, 8) || "none"}.`, {
      suggestions: names
    });
  }
  const nearest = pluginAround(project, folder);
  return nearest && nearest !== root ? units.filter((unit) => unit.root === nearest) : units;
}
function requireReadable({ marketplace, root }, units) {
  const reads = [
    ...marketplace ? [[cataloguePath(root), marketplace.catalogue]] : [],
    ...units.map((unit) => [(0, import_chunk_S2DFL2IU.manifestPath)(unit.root), (0, import_chunk_S2DFL2IU.readManifest)(unit.root)])
  ];
  for (const [file, read] of reads)
    if (!read.ok) throw new import_chunk_EMXUAEY6.InputError("invalid-manifest", `${file} ${read.detail}. Mend it first.`);
}
function chooseUnit(project, folder, name) {
  requireReadable(project, []);
  const units = chooseUnits(project, folder, name);
  const [unit] = units;
  if (!unit) throw new import_chunk_EMXUAEY6.InputError("not-a-plugin", `The marketplace in ${project.root} holds no plugin of its own.`);
  if (units.length > 1) {
    const names = units.map((candidate) => candidate.name);
    throw new import_chunk_EMXUAEY6.InputError(
      "ambiguous",
      `There are several plugins here: ${(0, import_chunk_S2DFL2IU.nameSome)(names, 8)}. Name one with --plugin.`,
      {
        suggestions: names
      }
    );
  }
  requireReadable(project, units);
  return unit;
}
function skillsOf({ name, root, entry }, boundary = root) {
  const [read, checked] = [(0, import_chunk_S2DFL2IU.readManifest)(root), (0, import_chunk_S2DFL2IU.checkEntry)(entry ?? {})];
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
  return [...(0, import_chunk_S2DFL2IU.pluginSkills)(plugin, []), ...(0, import_chunk_S2DFL2IU.pluginCommands)(plugin, [])];
}
function declared({ manifest, entry }, key) {
  return manifest?.[key] ?? entry?.[key];
}
function relativePath(from, to) {
  return import_node_path.default.relative(from, to).replaceAll(import_node_path.default.sep, "/");
}
