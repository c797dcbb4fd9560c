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
  changedFiles: () => changedFiles,
  changedSince: () => changedSince,
  commitOfVersion: () => commitOfVersion,
  foldersOf: () => foldersOf,
  isVersion: () => isVersion,
  lastRelease: () => lastRelease,
  pendingKey: () => pendingKey,
  releasesOf: () => releasesOf,
  tagsFor: () => tagsFor
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_WA33EORQ = require("./chunk-WA33EORQ.js");
var import_chunk_GHAUBBLW = require("./chunk-GHAUBBLW.js");
var import_chunk_4CIELPUT = require("./chunk-4CIELPUT.js");
var import_chunk_XFVWG23Z = require("./chunk-XFVWG23Z.js");
var import_chunk_PPDPBASI = require("./chunk-PPDPBASI.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_path = __toESM(require("node:path"));
var import_semver = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_PPDPBASI.require_semver)(), 1);
function isVersion(text) {
  return text !== void 0 && /^\d\S*$/.test(text) && import_semver.default.valid(text) !== null;
}
function isAlone(repository, { root, units }) {
  return units.length === 1 && root === repository.root;
}
function tagsFor(repository, project, { name }, version) {
  return isAlone(repository, project) ? [`v${version}`, `${name}--v${version}`] : [`${name}--v${version}`];
}
function pendingKey({ name }) {
  return `upskill.${name}.releasing`;
}
async function releasesOf(repository, project, unit) {
  const format = "--format=%(refname:strip=2) %(objectname) %(*objectname)";
  const lines = (await repository.run(["for-each-ref", format, "refs/tags"])).split("\n");
  const withPrefix = (prefix) => lines.flatMap((line) => {
    const [tag = "", object = "", peeled] = line.split(" ");
    const version = tag.slice(prefix.length);
    return tag.startsWith(prefix) && isVersion(version) ? { version, tag, commit: peeled || object } : [];
  });
  const own = withPrefix(`${unit.name}--v`);
  const plain = [...withPrefix("v"), ...withPrefix("")].filter(
    ({ version }) => !own.some((one) => one.version === version)
  );
  const newestFirst = (a, b) => import_semver.default.rcompare(a.version, b.version);
  if (isAlone(repository, project)) return [...own, ...plain].sort(newestFirst);
  const current = plain.find(({ version }) => version === unit.version);
  const stated = current && await repository.textAt(current.commit, (0, import_chunk_S2DFL2IU.manifestPath)(unit.root));
  return [...own, ...current && stated && (0, import_chunk_4CIELPUT.textAt)(stated, ["version"]) === current.version ? [current] : []].sort(
    newestFirst
  );
}
async function lastRelease(repository, releases) {
  for (const release of releases) if (await repository.isAncestor(release.commit, "HEAD")) return release;
  return releases[0];
}
async function commitOfVersion(repository, project, unit) {
  const [{ file }] = (0, import_chunk_GHAUBBLW.versionPlaces)(project, unit);
  const search = unit.version ? [`-S${JSON.stringify(unit.version)}`] : ["--diff-filter=A"];
  const args = ["log", "-1", "--format=%H", "--no-show-signature", ...search, "--", (0, import_chunk_4CIELPUT.literal)(repository.nameOf(file))];
  return await repository.ask(args) || void 0;
}
function foldersOf(project, unit) {
  const lists = [unit.entry?.skills, unit.entry?.commands, unit.entry?.agents];
  const listed = (0, import_chunk_S2DFL2IU.declaredPaths)(
    unit.root,
    lists.flatMap(import_chunk_S2DFL2IU.asArray).flatMap((item) => (0, import_chunk_S2DFL2IU.asString)(item) ?? [])
  );
  return (0, import_chunk_GHAUBBLW.sharesRoot)(project, unit) && listed.length > 0 ? listed : [unit.root];
}
async function changedFiles(repository, commits, targets) {
  const scope = ["--", ...targets.map((target) => (0, import_chunk_4CIELPUT.literal)(repository.nameOf(target)))];
  const records = await repository.fields([
    "diff",
    "--numstat",
    "-z",
    "--no-renames",
    "--no-ext-diff",
    ...commits,
    ...scope
  ]);
  const untracked = commits.length > 1 ? [] : await repository.fields(["ls-files", "-z", "--others", "--exclude-standard", ...scope]);
  const names = /* @__PURE__ */ new Set([...records.map((record) => record.replace(/^\S+\t\S+\t/, "")), ...untracked]);
  return [...names].map((name) => import_node_path.default.join(repository.root, name));
}
async function linkTargets(repository, project, folders) {
  const records = await repository.fields([
    "ls-files",
    "-z",
    "--stage",
    "--",
    ...folders.map((folder) => (0, import_chunk_4CIELPUT.literal)(repository.nameOf(folder)))
  ]);
  return records.filter((record) => record.startsWith("120000 ")).map((record) => (0, import_chunk_EMXUAEY6.realPath)(import_node_path.default.join(repository.root, record.slice(record.indexOf("	") + 1)))).filter((target) => (0, import_chunk_EMXUAEY6.isInside)(target, project.root));
}
async function isEntryChanged(repository, project, { name, entry }, commit) {
  const catalogue = entry && await repository.textAt(commit, (0, import_chunk_XFVWG23Z.cataloguePath)(project.root));
  const old = (0, import_chunk_S2DFL2IU.asArray)((0, import_chunk_S2DFL2IU.asObject)((0, import_chunk_S2DFL2IU.parse)(catalogue ?? "")).plugins).map(import_chunk_S2DFL2IU.asObject).find((other) => other.name === name);
  return old !== void 0 && import_chunk_XFVWG23Z.ENTRY_COMPONENTS.some((key) => JSON.stringify(old[key]) !== JSON.stringify(entry?.[key]));
}
async function changedSince(repository, project, unit, commit) {
  const folders = foldersOf(project, unit);
  const linked = await linkTargets(repository, project, folders);
  const nested = project.units.map(({ root }) => root).filter((root) => root !== unit.root && (0, import_chunk_EMXUAEY6.isInside)(root, unit.root));
  const isContent = (file) => !(0, import_chunk_WA33EORQ.isPaperwork)((0, import_chunk_XFVWG23Z.relativePath)(unit.root, file)) && !nested.some((root) => (0, import_chunk_EMXUAEY6.isInside)(file, root));
  const files = (await changedFiles(repository, [commit], [...folders, ...linked])).filter(isContent);
  return await isEntryChanged(repository, project, unit, commit) ? [...files, (0, import_chunk_XFVWG23Z.cataloguePath)(project.root)] : files;
}
