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
var import_chunk_CIH4LF6P = require("./chunk-CIH4LF6P.js");
var import_chunk_NJAU56O3 = require("./chunk-NJAU56O3.js");
var import_chunk_DTWA6PYP = require("./chunk-DTWA6PYP.js");
var import_chunk_NQNAUEYA = require("./chunk-NQNAUEYA.js");
var import_chunk_JT2CHCWP = require("./chunk-JT2CHCWP.js");
var import_node_path = __toESM(require("node:path"));
var import_node_fs = __toESM(require("node:fs"));
var import_node_path2 = __toESM(require("node:path"));
var RETENTION = { newest: 10, days: 90 };
var HOUR_MS = 36e5;
function seriesOf({ reason, details }) {
  return (0, import_chunk_NQNAUEYA.asString)(details.series) ?? /fix|trim/.exec(reason)?.[0] ?? reason;
}
function expiredIn(series, now) {
  const runs = [...(0, import_chunk_NQNAUEYA.groupBy)(series, ({ id, details }) => details.run ?? id).values()];
  const isOld = ({ takenAt }) => now - Date.parse(takenAt) > RETENTION.days * 24 * HOUR_MS;
  const firstKept = runs.findIndex((run, index) => index >= runs.length - RETENTION.newest || !run.every(isOld));
  return runs.slice(0, firstKept).flat();
}
function pruneSnapshots(store, now) {
  const { snapshots, skipped } = (0, import_chunk_NJAU56O3.readSnapshots)(store);
  const expired = new Set([...(0, import_chunk_NQNAUEYA.groupBy)(snapshots, seriesOf).values()].flatMap((series) => expiredIn(series, now)));
  const named = (id) => import_node_path.default.join(store, "records", `${import_node_path.default.basename(id)}.json`);
  for (const { id } of expired) (0, import_chunk_DTWA6PYP.removeTree)(named(id));
  if (skipped.length > 0) return;
  const kept = snapshots.filter((snapshot) => !expired.has(snapshot));
  const used = new Set(kept.flatMap(({ files }) => files.map(({ sha256 }) => sha256)));
  for (const { name } of (0, import_chunk_JT2CHCWP.entriesOf)(import_node_path.default.join(store, "objects"))) {
    const object = import_node_path.default.join(store, "objects", name);
    if (!used.has(name) && now - ((0, import_chunk_JT2CHCWP.modifiedAt)(object) ?? now) > HOUR_MS) (0, import_chunk_DTWA6PYP.removeTree)(object);
  }
}
var FORMAT_VERSION = 1;
var SAME_MOMENT_MS = 1e3;
var detailsSchema = (0, import_chunk_NQNAUEYA.objectWith)({
  version: (0, import_chunk_NQNAUEYA.literal)(FORMAT_VERSION),
  record: (0, import_chunk_NQNAUEYA.objectWith)({ installPath: (0, import_chunk_NQNAUEYA.string)(), version: (0, import_chunk_NQNAUEYA.optional)((0, import_chunk_NQNAUEYA.string)()) }),
  next: (0, import_chunk_NQNAUEYA.optional)((0, import_chunk_NQNAUEYA.objectWith)({ version: (0, import_chunk_NQNAUEYA.string)(), digest: (0, import_chunk_NQNAUEYA.string)() }))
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
  return (0, import_chunk_NJAU56O3.takeTreeSnapshot)(
    (0, import_chunk_NJAU56O3.snapshotStore)(config),
    { reason, root: install.folder, details },
    (0, import_chunk_CIH4LF6P.installedTree)(install.folder),
    now
  );
}
function keptVersion(snapshot, { config }) {
  const { record, next } = snapshot.details;
  return {
    digest: (0, import_chunk_DTWA6PYP.digestOf)((0, import_chunk_CIH4LF6P.authoredFiles)(snapshot)),
    version: record.version ?? "unknown",
    takenAt: Date.parse(snapshot.takenAt),
    reason: snapshot.reason,
    tree: (0, import_chunk_NJAU56O3.storedTree)((0, import_chunk_NJAU56O3.snapshotStore)(config), snapshot),
    folder: snapshot.root,
    record,
    next
  };
}
function keptVersions(install, snapshots, folders) {
  return snapshots.filter(({ details }) => details.series === seriesOf2(install) && (0, import_chunk_NQNAUEYA.conform)(detailsSchema, details).ok).map((snapshot) => keptVersion(snapshot, folders));
}
function earlierCachedFolders({ id, record, folder: present }, { pluginsRoot }) {
  const parent = import_node_path2.default.dirname((0, import_chunk_NQNAUEYA.cachePath)(pluginsRoot, id, "any"));
  const installedAt = Date.parse(record.lastUpdated ?? "") || Number.POSITIVE_INFINITY;
  return (0, import_chunk_JT2CHCWP.entriesOf)(parent).filter((entry) => entry.isDirectory() && !(0, import_chunk_CIH4LF6P.isTemporaryName)(entry.name)).map(({ name }) => import_node_path2.default.join(parent, name)).filter((folder) => folder !== present && (0, import_chunk_CIH4LF6P.orphanedAt)(folder) !== void 0 && filledAt(folder) <= installedAt);
}
function filledAt(folder) {
  return Math.min(
    ...(0, import_chunk_JT2CHCWP.entriesOf)(folder).slice(0, 100).map(({ name }) => (0, import_chunk_JT2CHCWP.modifiedAt)(import_node_path2.default.join(folder, name)) ?? 0)
  );
}
function hasHistory(install, snapshots, folders) {
  return keptVersions(install, snapshots, folders).length + earlierCachedFolders(install, folders).length > 0;
}
function cachedVersions(install, folders) {
  return earlierCachedFolders(install, folders).flatMap((folder) => {
    const [manifest, tree, takenAt = 0] = [(0, import_chunk_NQNAUEYA.readManifest)(folder), (0, import_chunk_CIH4LF6P.installedTree)(folder), (0, import_chunk_CIH4LF6P.orphanedAt)(folder)];
    const version = manifest.ok && manifest.value?.version || import_node_path2.default.basename(folder).replace(/-restored-\w+$/, "");
    const wasReplaced = Math.abs(takenAt - Date.parse(install.record.lastUpdated ?? "")) < SAME_MOMENT_MS;
    const next = wasReplaced ? { version: install.version, digest: "" } : void 0;
    const digest = (0, import_chunk_DTWA6PYP.digestOf)((0, import_chunk_CIH4LF6P.authoredFiles)(tree));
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
  if (!(0, import_chunk_JT2CHCWP.isFolder)(folder)) return { state: "missing", sha256: null, recordedSha256, changes: [] };
  const files = (0, import_chunk_CIH4LF6P.authoredFiles)((0, import_chunk_CIH4LF6P.installedTree)(folder));
  const sha256 = (0, import_chunk_DTWA6PYP.digestOf)(files);
  const state = recordedSha256 === null ? "unrecorded" : recordedSha256 === sha256 ? "intact" : "modified";
  return {
    state,
    sha256,
    recordedSha256,
    changes: recorded ? (0, import_chunk_DTWA6PYP.changesBetween)((0, import_chunk_CIH4LF6P.authoredFiles)(recorded.tree), files) : []
  };
}
function temporaryBeside(folder) {
  return `${folder}.tmp~${(0, import_chunk_NQNAUEYA.randomBytes)(4).toString("hex")}`;
}
function discardFolder(folder) {
  const aside = temporaryBeside(folder);
  (0, import_chunk_JT2CHCWP.changing)(folder, () => import_node_fs.default.renameSync(folder, aside));
  (0, import_chunk_DTWA6PYP.removeTree)(aside);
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
  const next = known.length > 0 ? `There are: ${(0, import_chunk_NQNAUEYA.nameSome)(known, 8)}. See: ${(0, import_chunk_NQNAUEYA.commandFor)("upskill history", name)}` : "It has no history yet.";
  throw new import_chunk_JT2CHCWP.InputError("not-found", `No copy of ${name} is named "${wanted}". ${next}`, { suggestions: known });
}
function stepBack(versions, isPresent) {
  const chosen = versions.filter(({ reason }) => reason !== "before-rollback");
  const at = chosen.findLastIndex(isPresent);
  return (at < 0 ? chosen : chosen.slice(0, at)).findLast((version) => !isPresent(version));
}
function nothingEarlier(name, hasHistory2, howToStart) {
  const next = hasHistory2 ? `To pick another, see: ${(0, import_chunk_NQNAUEYA.commandFor)("upskill history", name)}` : howToStart;
  return new import_chunk_JT2CHCWP.InputError("nothing-to-undo", `There is no earlier copy of ${name}. ${next}`);
}
