import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  authoredFiles,
  installedTree,
  isTemporaryName,
  orphanedAt
} from "./chunk-KCM6N6ZH.js";
import {
  readSnapshots,
  snapshotStore,
  storedTree,
  takeTreeSnapshot
} from "./chunk-ZEYRKJDP.js";
import {
  changesBetween,
  digestOf,
  removeTree
} from "./chunk-SCNHZIKQ.js";
import {
  changing
} from "./chunk-6ESNX2LE.js";
import {
  cachePath
} from "./chunk-LUCWZTMP.js";
import {
  conform,
  literal,
  objectWith,
  optional,
  readManifest,
  string
} from "./chunk-VHA6SCDL.js";
import {
  asString
} from "./chunk-R3EWG3YX.js";
import {
  groupBy
} from "./chunk-7PLEZ5S6.js";
import {
  commandFor,
  nameSome
} from "./chunk-XZBMLAFI.js";
import {
  entriesOf,
  isFolder,
  modifiedAt
} from "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";

// src/system/snapshot-retention.ts
import path from "node:path";
var RETENTION = { newest: 10, days: 90 };
var HOUR_MS = 36e5;
function seriesOf({ reason, details }) {
  return asString(details.series) ?? /fix|trim/.exec(reason)?.[0] ?? reason;
}
function expiredIn(series, now) {
  const runs = [...groupBy(series, ({ id, details }) => details.run ?? id).values()];
  const isOld = ({ takenAt }) => now - Date.parse(takenAt) > RETENTION.days * 24 * HOUR_MS;
  const firstKept = runs.findIndex((run, index) => index >= runs.length - RETENTION.newest || !run.every(isOld));
  return runs.slice(0, firstKept).flat();
}
function pruneSnapshots(store, now) {
  const { snapshots, skipped } = readSnapshots(store);
  const expired = new Set([...groupBy(snapshots, seriesOf).values()].flatMap((series) => expiredIn(series, now)));
  const named = (id) => path.join(store, "records", `${path.basename(id)}.json`);
  for (const { id } of expired) removeTree(named(id));
  if (skipped.length > 0) return;
  const kept = snapshots.filter((snapshot) => !expired.has(snapshot));
  const used = new Set(kept.flatMap(({ files }) => files.map(({ sha256 }) => sha256)));
  for (const { name } of entriesOf(path.join(store, "objects"))) {
    const object = path.join(store, "objects", name);
    if (!used.has(name) && now - (modifiedAt(object) ?? now) > HOUR_MS) removeTree(object);
  }
}

// src/manager/history/plugin-copies.ts
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path2 from "node:path";
var FORMAT_VERSION = 1;
var SAME_MOMENT_MS = 1e3;
var detailsSchema = objectWith({
  version: literal(FORMAT_VERSION),
  record: objectWith({ installPath: string(), version: optional(string()) }),
  next: optional(objectWith({ version: string(), digest: string() }))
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
  return takeTreeSnapshot(
    snapshotStore(config),
    { reason, root: install.folder, details },
    installedTree(install.folder),
    now
  );
}
function keptVersion(snapshot, { config }) {
  const { record, next } = snapshot.details;
  return {
    digest: digestOf(authoredFiles(snapshot)),
    version: record.version ?? "unknown",
    takenAt: Date.parse(snapshot.takenAt),
    reason: snapshot.reason,
    tree: storedTree(snapshotStore(config), snapshot),
    folder: snapshot.root,
    record,
    next
  };
}
function keptVersions(install, snapshots, folders) {
  return snapshots.filter(({ details }) => details.series === seriesOf2(install) && conform(detailsSchema, details).ok).map((snapshot) => keptVersion(snapshot, folders));
}
function earlierCachedFolders({ id, record, folder: present }, { pluginsRoot }) {
  const parent = path2.dirname(cachePath(pluginsRoot, id, "any"));
  const installedAt = Date.parse(record.lastUpdated ?? "") || Number.POSITIVE_INFINITY;
  return entriesOf(parent).filter((entry) => entry.isDirectory() && !isTemporaryName(entry.name)).map(({ name }) => path2.join(parent, name)).filter((folder) => folder !== present && orphanedAt(folder) !== void 0 && filledAt(folder) <= installedAt);
}
function filledAt(folder) {
  return Math.min(
    ...entriesOf(folder).slice(0, 100).map(({ name }) => modifiedAt(path2.join(folder, name)) ?? 0)
  );
}
function hasHistory(install, snapshots, folders) {
  return keptVersions(install, snapshots, folders).length + earlierCachedFolders(install, folders).length > 0;
}
function cachedVersions(install, folders) {
  return earlierCachedFolders(install, folders).flatMap((folder) => {
    const [manifest, tree, takenAt = 0] = [readManifest(folder), installedTree(folder), orphanedAt(folder)];
    const version = manifest.ok && manifest.value?.version || path2.basename(folder).replace(/-restored-\w+$/, "");
    const wasReplaced = Math.abs(takenAt - Date.parse(install.record.lastUpdated ?? "")) < SAME_MOMENT_MS;
    const next = wasReplaced ? { version: install.version, digest: "" } : void 0;
    const digest = digestOf(authoredFiles(tree));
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
  if (!isFolder(folder)) return { state: "missing", sha256: null, recordedSha256, changes: [] };
  const files = authoredFiles(installedTree(folder));
  const sha256 = digestOf(files);
  const state = recordedSha256 === null ? "unrecorded" : recordedSha256 === sha256 ? "intact" : "modified";
  return {
    state,
    sha256,
    recordedSha256,
    changes: recorded ? changesBetween(authoredFiles(recorded.tree), files) : []
  };
}
function temporaryBeside(folder) {
  return `${folder}.tmp~${randomBytes(4).toString("hex")}`;
}
function discardFolder(folder) {
  const aside = temporaryBeside(folder);
  changing(folder, () => fs.renameSync(folder, aside));
  removeTree(aside);
}

// src/manager/history/version.ts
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
  const next = known.length > 0 ? `There are: ${nameSome(known, 8)}. See: ${commandFor("upskill history", name)}` : "It has no history yet.";
  throw new InputError("not-found", `No copy of ${name} is named "${wanted}". ${next}`, { suggestions: known });
}
function stepBack(versions, isPresent) {
  const chosen = versions.filter(({ reason }) => reason !== "before-rollback");
  const at = chosen.findLastIndex(isPresent);
  return (at < 0 ? chosen : chosen.slice(0, at)).findLast((version) => !isPresent(version));
}
function nothingEarlier(name, hasHistory2, howToStart) {
  const next = hasHistory2 ? `To pick another, see: ${commandFor("upskill history", name)}` : howToStart;
  return new InputError("nothing-to-undo", `There is no earlier copy of ${name}. ${next}`);
}

export {
  RETENTION,
  pruneSnapshots,
  keepPlugin,
  keptVersion,
  keptVersions,
  hasHistory,
  pluginVersions,
  integrityOf,
  temporaryBeside,
  discardFolder,
  idOf,
  versionNamed,
  stepBack,
  nothingEarlier
};
