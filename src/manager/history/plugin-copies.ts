// The copies of a plugin that it can return to: those that upskill kept, and those still in Claude Code's cache.

import path from 'node:path';
import * as v from 'valibot';
import { checkStep } from '../../changes/file-plans.js';
import { recordStep } from '../../changes/journal.js';
import type { Step } from '../../changes/plan.js';
import { type Snapshot, snapshotStore, storedTree } from '../../changes/snapshots.js';
import { authoredFiles, installedTree, isTemporaryName, orphanedAt } from '../../claude/plugins/cache.js';
import { type Folders, type Install, installKey } from '../../claude/plugins/installs.js';
import { readManifest } from '../../claude/plugins/manifest.js';
import { cachePath, type InstallRecord } from '../../claude/plugins/registry.js';
import { entriesOf, isFolder, modifiedAt } from '../../system/files.js';
import { conform, objectWith } from '../../system/schema.js';
import { changesBetween, digestOf, type FileChange, listingOf, type Tree } from '../../system/tree.js';
import type { Version } from './version.js';

const FORMAT_VERSION = 1;
const SAME_MOMENT_MS = 1000;

const detailsSchema = objectWith({
  version: v.literal(FORMAT_VERSION),
  record: objectWith({ installPath: v.string(), version: v.optional(v.string()) }),
  next: v.optional(objectWith({ version: v.string(), digest: v.string() })),
});

/** The update that was about to be installed when a copy was kept. */
type Next = { version: string; digest: string };

export interface PluginVersion extends Version {
  version: string;
  /** Where it lay. */
  folder: string;
  /** Absent for a copy that is only in the cache. */
  record?: Partial<InstallRecord>;
  next?: Next;
}

function seriesOf(install: Install): string {
  return `plugin ${installKey(install)}`;
}

/** `tree` is all that is in its folder now, local edits and installed packages included. */
export function keepPluginSteps(install: Install, tree: Tree, reason: string, next?: Next): Step[] {
  const { id, record, folder } = install;
  const details = { version: FORMAT_VERSION, series: seriesOf(install), plugin: id, record, next };
  return [checkStep(folder, { isFolder: true, ...listingOf(tree) }, true), recordStep(reason, folder, details, tree)];
}

function keptVersion(snapshot: Snapshot, { config }: Folders): PluginVersion {
  const { record, next } = snapshot.details as v.InferOutput<typeof detailsSchema>;
  return {
    digest: digestOf(authoredFiles(snapshot)),
    version: record.version ?? 'unknown',
    takenAt: Date.parse(snapshot.takenAt),
    reason: snapshot.reason,
    tree: storedTree(snapshotStore(config), snapshot),
    folder: snapshot.root,
    record,
    next,
  };
}

/** Oldest first. */
export function keptVersions(install: Install, snapshots: Snapshot[], folders: Folders): PluginVersion[] {
  return snapshots
    .filter(({ details }) => details.series === seriesOf(install) && conform(detailsSchema, details).ok)
    .map((snapshot) => keptVersion(snapshot, folders));
}

/**
 * Refreshing a marketplace also caches its newest versions, which were never installed and may have been held back.
 * So a folder counts only if an install has left it, and it is older than the present install.
 */
function earlierCachedFolders({ id, record, folder: present }: Install, { pluginsRoot }: Folders): string[] {
  const parent = path.dirname(cachePath(pluginsRoot, id, 'any'));
  const installedAt = Date.parse(record.lastUpdated ?? '') || Number.POSITIVE_INFINITY;
  return entriesOf(parent)
    .filter((entry) => entry.isDirectory() && !isTemporaryName(entry.name))
    .map(({ name }) => path.join(parent, name))
    .filter((folder) => folder !== present && orphanedAt(folder) !== undefined && filledAt(folder) <= installedAt);
}

/** The folder's own time moves with each of Claude Code's marks, so its oldest entry tells. */
function filledAt(folder: string): number {
  return Math.min(
    ...entriesOf(folder)
      .slice(0, 100)
      .map(({ name }) => modifiedAt(path.join(folder, name)) ?? 0),
  );
}

export function hasHistory(install: Install, snapshots: Snapshot[], folders: Folders): boolean {
  return keptVersions(install, snapshots, folders).length + earlierCachedFolders(install, folders).length > 0;
}

function cachedVersions(install: Install, folders: Folders): PluginVersion[] {
  return earlierCachedFolders(install, folders).flatMap((folder) => {
    const [manifest, tree, takenAt = 0] = [readManifest(folder), installedTree(folder), orphanedAt(folder)];
    const version = (manifest.ok && manifest.value?.version) || path.basename(folder).replace(/-restored-\w+$/, '');
    // An update marks the folder that it leaves at the moment that it writes its record.
    const wasReplaced = Math.abs(takenAt - Date.parse(install.record.lastUpdated ?? '')) < SAME_MOMENT_MS;
    const next = wasReplaced ? { version: install.version, digest: '' } : undefined;
    const digest = digestOf(authoredFiles(tree));
    return tree.files.length > 0 ? { digest, version, takenAt, reason: 'cache', tree, folder, next } : [];
  });
}

/** Oldest first. The cache gives the versions that Claude Code's own updates left behind. */
export function pluginVersions(install: Install, snapshots: Snapshot[], folders: Folders): PluginVersion[] {
  const versions = keptVersions(install, snapshots, folders);
  const cached = cachedVersions(install, folders).filter(
    ({ digest }) => !versions.some((kept) => kept.digest === digest),
  );
  for (const copy of cached) {
    versions.splice(versions.findLastIndex(({ takenAt }) => takenAt <= copy.takenAt) + 1, 0, copy);
  }
  return versions;
}

export interface Integrity {
  state: 'intact' | 'modified' | 'unrecorded' | 'missing';
  /** Of the installed files, and of the same version as upskill recorded it. */
  sha256: string | null;
  recordedSha256: string | null;
  changes: FileChange[];
}

/** The record to compare with is the last one that was vouched for: by an update's review, or by a snapshot. */
export function integrityOf({ version, folder }: Install, kept: PluginVersion[]): Integrity {
  const isVouched = ({ reason }: PluginVersion): boolean => reason === 'after-update' || reason === 'snapshot';
  const same = kept.filter((copy) => copy.version === version);
  const recorded = same.findLast(isVouched) ?? same[0];
  // An update that was cut short left only the digest of what it had reviewed.
  const recordedSha256 =
    recorded?.digest ?? kept.findLast(({ next }) => next?.version === version)?.next?.digest ?? null;
  if (!isFolder(folder)) return { state: 'missing', sha256: null, recordedSha256, changes: [] };
  const files = authoredFiles(installedTree(folder));
  const sha256 = digestOf(files);
  const state = recordedSha256 === null ? 'unrecorded' : recordedSha256 === sha256 ? 'intact' : 'modified';
  return {
    state,
    sha256,
    recordedSha256,
    changes: recorded ? changesBetween(authoredFiles(recorded.tree), files) : [],
  };
}
