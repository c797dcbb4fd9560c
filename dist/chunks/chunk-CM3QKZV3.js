import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  sharesRoot,
  versionPlaces
} from "./chunk-GMMU3CL6.js";
import {
  literal,
  textAt
} from "./chunk-KFMHKIDM.js";
import {
  ENTRY_COMPONENTS,
  cataloguePath,
  relativePath
} from "./chunk-NCZD4K7Y.js";
import {
  require_semver
} from "./chunk-NHWU2VTO.js";
import {
  declaredPaths
} from "./chunk-WRR6CPFJ.js";
import {
  manifestPath
} from "./chunk-VHA6SCDL.js";
import {
  asArray,
  asObject,
  asString,
  parse
} from "./chunk-R3EWG3YX.js";
import {
  isInside,
  realPath
} from "./chunk-VAZ7VPTL.js";
import {
  __toESM
} from "./chunk-UDFUGCBQ.js";

// src/publisher/versions/releases.ts
import path from "node:path";
var import_semver = __toESM(require_semver(), 1);
var PAPERWORK = [
  /^(readme|changelog|release[-_]?notes|licen[cs]e|copying|contributing|code_of_conduct)(([._-][\w-]+)?\.(md|txt|rst))?$/i,
  /^(CHANGES|HISTORY|SECURITY)\.md$/,
  /^\.(gitignore|gitattributes|gitlab-ci\.yml|editorconfig)$/,
  /^\.(github|changeset|vscode|claude)\/|^\.claude-plugin\/marketplace\.json$/
];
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
  const stated = current && await repository.textAt(current.commit, manifestPath(unit.root));
  return [...own, ...current && stated && textAt(stated, ["version"]) === current.version ? [current] : []].sort(
    newestFirst
  );
}
async function lastRelease(repository, releases) {
  for (const release of releases) if (await repository.isAncestor(release.commit, "HEAD")) return release;
  return releases[0];
}
async function commitOfVersion(repository, project, unit) {
  const [{ file }] = versionPlaces(project, unit);
  const search = unit.version ? [`-S${JSON.stringify(unit.version)}`] : ["--diff-filter=A"];
  const args = ["log", "-1", "--format=%H", "--no-show-signature", ...search, "--", literal(repository.nameOf(file))];
  return await repository.ask(args) || void 0;
}
function foldersOf(project, unit) {
  const lists = [unit.entry?.skills, unit.entry?.commands, unit.entry?.agents];
  const listed = declaredPaths(
    unit.root,
    lists.flatMap(asArray).flatMap((item) => asString(item) ?? [])
  );
  return sharesRoot(project, unit) && listed.length > 0 ? listed : [unit.root];
}
async function changedFiles(repository, commits, targets) {
  const scope = ["--", ...targets.map((target) => literal(repository.nameOf(target)))];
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
  return [...names].map((name) => path.join(repository.root, name));
}
async function linkTargets(repository, project, folders) {
  const records = await repository.fields([
    "ls-files",
    "-z",
    "--stage",
    "--",
    ...folders.map((folder) => literal(repository.nameOf(folder)))
  ]);
  return records.filter((record) => record.startsWith("120000 ")).map((record) => realPath(path.join(repository.root, record.slice(record.indexOf("	") + 1)))).filter((target) => isInside(target, project.root));
}
async function isEntryChanged(repository, project, { name, entry }, commit) {
  const catalogue = entry && await repository.textAt(commit, cataloguePath(project.root));
  const old = asArray(asObject(parse(catalogue ?? "")).plugins).map(asObject).find((other) => other.name === name);
  return old !== void 0 && ENTRY_COMPONENTS.some((key) => JSON.stringify(old[key]) !== JSON.stringify(entry?.[key]));
}
async function changedSince(repository, project, unit, commit) {
  const folders = foldersOf(project, unit);
  const linked = await linkTargets(repository, project, folders);
  const nested = project.units.map(({ root }) => root).filter((root) => root !== unit.root && isInside(root, unit.root));
  const isContent = (file) => !PAPERWORK.some((shape) => shape.test(relativePath(unit.root, file))) && !nested.some((root) => isInside(file, root));
  const files = (await changedFiles(repository, [commit], [...folders, ...linked])).filter(isContent);
  return await isEntryChanged(repository, project, unit, commit) ? [...files, cataloguePath(project.root)] : files;
}

export {
  isVersion,
  tagsFor,
  pendingKey,
  releasesOf,
  lastRelease,
  commitOfVersion,
  foldersOf,
  changedFiles,
  changedSince
};
