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
  findManaged: () => findManaged,
  installsNamed: () => installsNamed,
  isRepository: () => isRepository,
  keepSkill: () => keepSkill,
  localSkill: () => localSkill,
  noSuchPlugin: () => noSuchPlugin,
  openManaged: () => openManaged,
  openSnapshots: () => openSnapshots,
  presentTree: () => presentTree,
  propose: () => propose,
  rootOf: () => rootOf,
  showPlan: () => showPlan,
  skillVersions: () => skillVersions,
  skillsInStore: () => skillsInStore,
  treeAfter: () => treeAfter,
  warn: () => warn,
  withinFlags: () => withinFlags
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TE7SLXKE = require("./chunk-TE7SLXKE.js");
var import_chunk_QMR2UZEG = require("./chunk-QMR2UZEG.js");
var import_chunk_YFJNKFFO = require("./chunk-YFJNKFFO.js");
var import_chunk_QOT3TZSO = require("./chunk-QOT3TZSO.js");
var import_chunk_BBPCULOD = require("./chunk-BBPCULOD.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
var import_node_path2 = __toESM(require("node:path"));
var FORMAT_VERSION = 1;
function localSkill({ id, path: file }) {
  const isFile = !(0, import_chunk_S2DFL2IU.isSkillFileName)(import_node_path.default.basename(file));
  return { id, path: (0, import_chunk_EMXUAEY6.realPath)(isFile ? file : import_node_path.default.dirname(file)), isFile };
}
function skillsInStore(snapshots) {
  return snapshots.flatMap(
    ({ details: { version, skill, path: at, isFile } }) => version === FORMAT_VERSION && typeof skill === "string" && typeof at === "string" && import_node_path.default.isAbsolute(at) ? { id: skill, path: at, isFile: isFile === true } : []
  );
}
function rootOf(skill) {
  return skill.isFile ? import_node_path.default.dirname(skill.path) : skill.path;
}
function isRepository(skill) {
  return !skill.isFile && (0, import_chunk_EMXUAEY6.entryExists)(import_node_path.default.join(skill.path, ".git"));
}
function presentTree(skill) {
  if (!(0, import_chunk_EMXUAEY6.entryExists)(skill.path)) return import_chunk_QOT3TZSO.NO_FILES;
  return (0, import_chunk_QOT3TZSO.readTree)(rootOf(skill), {
    skips: (name) => skill.isFile ? name !== import_node_path.default.basename(skill.path) : name === ".git"
  });
}
function keepSkill(skill, tree, reason, store, now) {
  const { id, path: at, isFile } = skill;
  const details = { version: FORMAT_VERSION, series: `skill ${at}`, skill: id, path: at, isFile };
  return (0, import_chunk_YFJNKFFO.takeTreeSnapshot)(store, { reason, root: rootOf(skill), details }, tree, now);
}
function skillVersions(skill, snapshots, store) {
  return snapshots.flatMap((snapshot) => {
    const { reason, details, takenAt } = snapshot;
    const edited = reason === "fix" && details.action === "edit" ? (0, import_chunk_EMXUAEY6.realPath)((0, import_chunk_S2DFL2IU.asString)(details.path) ?? "") : void 0;
    const isPartial = edited !== void 0 && (0, import_chunk_EMXUAEY6.isInside)(edited, skill.path);
    if (!isPartial && !(details.series === `skill ${skill.path}` && details.version === FORMAT_VERSION)) return [];
    const tree = (0, import_chunk_YFJNKFFO.storedTree)(store, snapshot);
    if (isPartial)
      tree.files = tree.files.map((file) => ({
        ...file,
        path: import_node_path.default.relative(rootOf(skill), edited).split(import_node_path.default.sep).join("/")
      }));
    return { digest: (0, import_chunk_QOT3TZSO.digestOf)(tree.files), takenAt: Date.parse(takenAt), reason, tree, isPartial };
  });
}
function treeAfter({ tree, isPartial }, present) {
  if (!isPartial) return tree;
  const isStored = (name) => tree.files.some((file) => file.path === name);
  return {
    files: [...present.files.filter((file) => !isStored(file.path)), ...tree.files],
    emptyFolders: present.emptyFolders,
    content: (file) => (isStored(file.path) ? tree : present).content(file)
  };
}
function showPlan(text, options, context) {
  if (!options.json) context.stdout.write(text);
  else if (context.confirm && !options.yes && !options.dryRun) context.stderr.write(text);
}
async function propose({ text, json, step }, options, context) {
  showPlan(text, options, context);
  const applied = step !== void 0 && await (0, import_chunk_BBPCULOD.isApproved)(step.question, options, context, json());
  const closing = applied ? await step.apply() : "Nothing was changed.";
  const screen = (0, import_chunk_S2DFL2IU.screenFor)(context, context.stdout);
  if (options.json) context.stdout.write((0, import_chunk_S2DFL2IU.jsonDocument)({ applied, ...json() }));
  else if (step) context.stdout.write(`
${(0, import_chunk_S2DFL2IU.page)(closing.split("\n").flatMap((line) => (0, import_chunk_TE7SLXKE.say)(line, screen)))}`);
}
function warn(text, context) {
  if (text) context.stderr.write((0, import_chunk_S2DFL2IU.page)((0, import_chunk_TE7SLXKE.say)(text, (0, import_chunk_S2DFL2IU.screenFor)(context, context.stderr), "upskill: ")));
}
function openManaged(context) {
  const library = (0, import_chunk_S2DFL2IU.readLibrary)(context);
  return {
    library,
    folders: { pluginsRoot: library.setup.locations.pluginsRoot, config: (0, import_chunk_EMXUAEY6.locate)(context, context.env).config }
  };
}
function openSnapshots({ config }, context) {
  const { snapshots, skipped } = (0, import_chunk_YFJNKFFO.readSnapshots)((0, import_chunk_YFJNKFFO.snapshotStore)(config));
  for (const note of skipped) warn(`Skipped: ${note}`, context);
  return snapshots;
}
function withinFlags(installs, { scope, project }, { cwd, home }) {
  const wanted = project === void 0 ? void 0 : (0, import_chunk_EMXUAEY6.realPath)(import_node_path2.default.resolve(cwd, (0, import_chunk_EMXUAEY6.expandHome)(project, home)));
  const kept = installs.filter(
    ({ record }) => (scope?.includes(record.scope) ?? true) && (!wanted || record.projectPath !== void 0 && (0, import_chunk_EMXUAEY6.realPath)(record.projectPath) === wanted)
  );
  if (kept.length > 0 || installs.length === 0) return kept;
  const places = [
    ...new Set(installs.map(({ record }) => [record.scope, record.projectPath].filter(Boolean).join(" ")))
  ];
  throw new import_chunk_EMXUAEY6.InputError("not-found", `No install is in that scope or project. They are in: ${places.join(", ")}.`);
}
function ambiguous(name, choices) {
  return new import_chunk_EMXUAEY6.InputError("ambiguous", `"${name}" could mean ${choices.join(" or ")}. Give one of those.`, { choices });
}
function installsNamed(name, installs) {
  const named = installs.filter((install) => (0, import_chunk_QMR2UZEG.isNamed)(install, name));
  const ids = [...new Set(named.map(({ id }) => id))];
  if (ids.length <= 1) return named;
  if (ids.includes(name)) return named.filter(({ id }) => id === name);
  throw ambiguous(name, ids);
}
function noSuchPlugin(name, installs, library) {
  const { skills, plugins } = (0, import_chunk_S2DFL2IU.lookUp)(name, library);
  const owner = [...plugins, ...skills.map(({ plugin }) => plugin)].find(
    (plugin) => installs.some(({ id }) => id === plugin?.id)
  );
  if (owner)
    return new import_chunk_EMXUAEY6.InputError(
      "not-found",
      `"${name}" is part of the plugin ${owner.id}, which is handled as a whole. Give that name.`,
      { suggestions: [owner.id] }
    );
  if (skills.length + plugins.length > 0)
    return new import_chunk_EMXUAEY6.InputError(
      "not-found",
      `"${name}" was not installed from a marketplace, so this does not apply to it.`,
      { suggestions: [] }
    );
  const candidates = installs.map(({ id }) => ({ label: id, names: [id, (0, import_chunk_S2DFL2IU.splitPluginId)(id).name] }));
  return (0, import_chunk_EMXUAEY6.notFound)("installed plugin", name, (0, import_chunk_S2DFL2IU.nearNames)(name, candidates));
}
function skillsNamed(name, { library }, snapshots, context) {
  const { skills, plugins } = (0, import_chunk_S2DFL2IU.lookUp)(name, library);
  const inSkillsFolder = plugins.flatMap(
    ({ id, root }) => root && (0, import_chunk_S2DFL2IU.splitPluginId)(id).marketplace === import_chunk_S2DFL2IU.SKILLS_DIR_MARKETPLACE ? { id, path: (0, import_chunk_EMXUAEY6.realPath)(root), isFile: false } : []
  );
  const found = [
    ...skills.filter(({ plugin, source }) => !plugin && source !== "managed").map(localSkill),
    ...inSkillsFolder
  ];
  const asPath = import_node_path2.default.resolve(context.cwd, (0, import_chunk_EMXUAEY6.expandHome)(name, context.home));
  const asRealPath = import_node_path2.default.join((0, import_chunk_EMXUAEY6.realPath)(import_node_path2.default.dirname(asPath)), import_node_path2.default.basename(asPath));
  const stored = () => skillsInStore(snapshots).filter((skill) => skill.id === name || skill.path === asRealPath);
  return (0, import_chunk_S2DFL2IU.uniqueBy)(found.length > 0 ? found : stored(), (skill) => skill.path);
}
function findManaged(name, managed, snapshots, context) {
  const skills = skillsNamed(name, managed, snapshots, context);
  const isBlind = skills.length > 0 && managed.library.problems.some(({ code }) => code === "registry-unreadable");
  const all = isBlind ? [] : (0, import_chunk_QMR2UZEG.readInstalls)(managed.folders);
  const installs = installsNamed(name, all);
  const choices = [...new Set(installs.map(({ id }) => id)), ...skills.map((skill) => skill.path)];
  if (choices.length > 1) throw ambiguous(name, choices);
  if (choices.length === 1) return { installs, skill: skills[0] };
  const { skills: others, plugins } = (0, import_chunk_S2DFL2IU.lookUp)(name, managed.library);
  if (others.length + plugins.length > 0) throw noSuchPlugin(name, all, managed.library);
  throw (0, import_chunk_EMXUAEY6.notFound)("plugin or skill", name, (0, import_chunk_S2DFL2IU.suggestNames)(name, managed.library));
}
