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
  RETENTION: () => RETENTION,
  discardFolder: () => discardFolder,
  hasHistory: () => hasHistory,
  idOf: () => idOf,
  integrityOf: () => integrityOf,
  keepPlugin: () => keepPlugin,
  keptVersion: () => keptVersion,
  keptVersions: () => keptVersions,
  nothingEarlier: () => nothingEarlier,
  pluginVersions: () => pluginVersions,
  pruneSnapshots: () => pruneSnapshots,
  stepBack: () => stepBack,
  temporaryBeside: () => temporaryBeside,
  versionNamed: () => versionNamed
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_XJ4LZD37 = require("./chunk-XJ4LZD37.js");
var import_chunk_YFJNKFFO = require("./chunk-YFJNKFFO.js");
var import_chunk_QOT3TZSO = require("./chunk-QOT3TZSO.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
var import_node_fs = __toESM(require("node:fs"));
var import_node_path2 = __toESM(require("node:path"));
var RETENTION = { newest: 10, days: 90 };
var HOUR_MS = 36e5;
function seriesOf({ reason, details }) {
  return (0, import_chunk_S2DFL2IU.asString)(details.series) ?? /fix|trim/.exec(reason)?.[0] ?? reason;
}
function expiredIn(series, now) {
  const runs = [...(0, import_chunk_S2DFL2IU.groupBy)(series, ({ id, details }) => details.run ?? id).values()];
  const isOld = ({ takenAt }) => now - Date.parse(takenAt) > RETENTION.days * 24 * HOUR_MS;
  const firstKept = runs.findIndex((run, index) => index >= runs.length - RETENTION.newest || !run.every(isOld));
  return runs.slice(0, firstKept).flat();
}
function pruneSnapshots(store, now) {
  const { snapshots, skipped } = (0, import_chunk_YFJNKFFO.readSnapshots)(store);
  const expired = new Set([...(0, import_chunk_S2DFL2IU.groupBy)(snapshots, seriesOf).values()].flatMap((series) => expiredIn(series, now)));
  const named = (id) => import_node_path.default.join(store, "records", `${import_node_path.default.basename(id)}.json`);
  for (const { id } of expired) (0, import_chunk_QOT3TZSO.removeTree)(named(id));
  if (skipped.length > 0) return;
  const kept = snapshots.filter((snapshot) => !expired.has(snapshot));
  const used = new Set(kept.flatMap(({ files }) => files.map(({ sha256 }) => sha256)));
  for (const { name } of (0, import_chunk_EMXUAEY6.entriesOf)(import_node_path.default.join(store, "objects"))) {
    const object = import_node_path.default.join(store, "objects", name);
    if (!used.has(name) && now - ((0, import_chunk_EMXUAEY6.modifiedAt)(object) ?? now) > HOUR_MS) (0, import_chunk_QOT3TZSO.removeTree)(object);
  }
}
var FORMAT_VERSION = 1;
var SAME_MOMENT_MS = 1e3;
var detailsSchema = (0, import_chunk_S2DFL2IU.objectWith)({
  version: (0, import_chunk_S2DFL2IU.literal)(FORMAT_VERSION),
  record: (0, import_chunk_S2DFL2IU.objectWith)({ installPath: (0, import_chunk_S2DFL2IU.string)(), version: (0, import_chunk_S2DFL2IU.optional)((0, import_chunk_S2DFL2IU.string)()) }),
  next: (0, import_chunk_S2DFL2IU.optional)((0, import_chunk_S2DFL2IU.objectWith)({ version: (0, import_chunk_S2DFL2IU.string)(), digest: (0, import_chunk_S2DFL2IU.string)() }))
});
function seriesOf2({ id, record }) {
  return ["plugin", id, record.scope, record.projectPath ?? ""].join(" ").trimEnd();
}
function keepPlugin(install, reason, { config }, now, next) {
  const details = {
    version: FORMAT_VERSION,
    series: seriesOf2(install),
    plugin: install.id,
    record: install.record,
    next
  };
  return (0, import_chunk_YFJNKFFO.takeTreeSnapshot)(
    (0, import_chunk_YFJNKFFO.snapshotStore)(config),
    { reason, root: install.folder, details },
    (0, import_chunk_XJ4LZD37.installedTree)(install.folder),
    now
  );
}
function keptVersion(snapshot, { config }) {
  const { record, next } = snapshot.details;
  return {
    digest: (0, import_chunk_QOT3TZSO.digestOf)((0, import_chunk_XJ4LZD37.authoredFiles)(snapshot)),
    version: record.version ?? "unknown",
    takenAt: Date.parse(snapshot.takenAt),
    reason: snapshot.reason,
    tree: (0, import_chunk_YFJNKFFO.storedTree)((0, import_chunk_YFJNKFFO.snapshotStore)(config), snapshot),
    folder: snapshot.root,
    record,
    next
  };
}
function keptVersions(install, snapshots, folders) {
  return snapshots.filter(({ details }) => details.series === seriesOf2(install) && (0, import_chunk_S2DFL2IU.conform)(detailsSchema, details).ok).map((snapshot) => keptVersion(snapshot, folders));
}
function earlierCachedFolders({ id, record, folder: present }, { pluginsRoot }) {
  const parent = import_node_path2.default.dirname((0, import_chunk_S2DFL2IU.cachePath)(pluginsRoot, id, "any"));
  const installedAt = Date.parse(record.lastUpdated ?? "") || Number.POSITIVE_INFINITY;
  return (0, import_chunk_EMXUAEY6.entriesOf)(parent).filter((entry) => entry.isDirectory() && !(0, import_chunk_XJ4LZD37.isTemporaryName)(entry.name)).map(({ name }) => import_node_path2.default.join(parent, name)).filter((folder) => folder !== present && (0, import_chunk_XJ4LZD37.orphanedAt)(folder) !== void 0 && filledAt(folder) <= installedAt);
}
function filledAt(folder) {
  return Math.min(
    ...(0, import_chunk_EMXUAEY6.entriesOf)(folder).slice(0, 100).map(({ name }) => (0, import_chunk_EMXUAEY6.modifiedAt)(import_node_path2.default.join(folder, name)) ?? 0)
  );
}
function hasHistory(install, snapshots, folders) {
  return keptVersions(install, snapshots, folders).length + earlierCachedFolders(install, folders).length > 0;
}
function cachedVersions(install, folders) {
  return earlierCachedFolders(install, folders).flatMap((folder) => {
    const [manifest, tree, takenAt = 0] = [(0, import_chunk_S2DFL2IU.readManifest)(folder), (0, import_chunk_XJ4LZD37.installedTree)(folder), (0, import_chunk_XJ4LZD37.orphanedAt)(folder)];
    const version = manifest.ok && manifest.value?.version || import_node_path2.default.basename(folder).replace(/-restored-\w+$/, "");
    const wasReplaced = Math.abs(takenAt - Date.parse(install.record.lastUpdated ?? "")) < SAME_MOMENT_MS;
    const next = wasReplaced ? { version: install.version, digest: "" } : void 0;
    const digest = (0, import_chunk_QOT3TZSO.digestOf)((0, import_chunk_XJ4LZD37.authoredFiles)(tree));
    return tree.files.length > 0 ? { digest, version, takenAt, reason: "cache", tree, folder, next } : [];
  });
}
function pluginVersions(install, snapshots, folders) {
  const versions = keptVersions(install, snapshots, folders);
  const cached = cachedVersions(install, folders).filter(
    ({ digest }) => !versions.some((kept) => kept.digest === digest)
  );
  for (const copy of cached) {
    versions.splice(versions.findLastIndex(({ takenAt }) => takenAt <= copy.takenAt) + 1, 0, copy);
  }
  return versions;
}
function integrityOf({ version, folder }, kept) {
  const isVouched = ({ reason }) => reason === "after-update" || reason === "snapshot";
  const same = kept.filter((copy) => copy.version === version);
  const recorded = same.findLast(isVouched) ?? same[0];
  const recordedSha256 = recorded?.digest ?? kept.findLast(({ next }) => next?.version === version)?.next?.digest ?? null;
  if (!(0, import_chunk_EMXUAEY6.isFolder)(folder)) return { state: "missing", sha256: null, recordedSha256, changes: [] };
  const files = (0, import_chunk_XJ4LZD37.authoredFiles)((0, import_chunk_XJ4LZD37.installedTree)(folder));
  const sha256 = (0, import_chunk_QOT3TZSO.digestOf)(files);
  const state = recordedSha256 === null ? "unrecorded" : recordedSha256 === sha256 ? "intact" : "modified";
  return {
    state,
    sha256,
    recordedSha256,
    changes: recorded ? (0, import_chunk_QOT3TZSO.changesBetween)((0, import_chunk_XJ4LZD37.authoredFiles)(recorded.tree), files) : []
  };
}
function temporaryBeside(folder) {
  return `${folder}.tmp~${(0, import_chunk_S2DFL2IU.randomBytes)(4).toString("hex")}`;
}
function discardFolder(folder) {
  const aside = temporaryBeside(folder);
  (0, import_chunk_EMXUAEY6.changing)(folder, () => import_node_fs.default.renameSync(folder, aside));
  (0, import_chunk_QOT3TZSO.removeTree)(aside);
}
var ID_LENGTH = 8;
function idOf({ digest }) {
  return digest.slice(0, ID_LENGTH);
}
function versionNamed(wanted, versions, name) {
  const byVersion = versions.filter(({ version }) => version?.replace(/^v/, "") === wanted.replace(/^v/, ""));
  const byStart = wanted.length < 4 ? [] : versions.filter(
    ({ digest, version = "" }) => digest.startsWith(wanted) || /^[\da-f]{12}/.test(version) && version.startsWith(wanted)
  );
  const matches = byVersion.length > 0 ? byVersion : byStart;
  const found = matches.findLast(({ reason }) => reason !== "cache") ?? matches.at(-1);
  if (found) return found;
  const known = [...new Set(versions.map((version) => version.version ?? idOf(version)).reverse())];
  const next = known.length > 0 ? `There are: ${(0, import_chunk_S2DFL2IU.nameSome)(known, 8)}. See: ${(0, import_chunk_S2DFL2IU.commandFor)("upskill history", name)}` : "It has no history yet.";
  throw new import_chunk_EMXUAEY6.InputError("not-found", `No copy of ${name} is named "${wanted}". ${next}`, { suggestions: known });
}
function stepBack(versions, isPresent) {
  const chosen = versions.filter(({ reason }) => reason !== "before-rollback");
  const at = chosen.findLastIndex(isPresent);
  return (at < 0 ? chosen : chosen.slice(0, at)).findLast((version) => !isPresent(version));
}
function nothingEarlier(name, hasHistory2, howToStart) {
  const next = hasHistory2 ? `To pick another, see: ${(0, import_chunk_S2DFL2IU.commandFor)("upskill history", name)}` : howToStart;
  return new import_chunk_EMXUAEY6.InputError("nothing-to-undo", `There is no earlier copy of ${name}. ${next}`);
}
