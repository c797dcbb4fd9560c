// What is wrong or left over in Claude Code's plugins folder, and what would be done about each.
import path from 'node:path';
import type { Snapshot } from '../../changes/snapshots.js';
import type { Library } from '../../claude/library.js';
import { projectFolders } from '../../claude/locations.js';
import { isInUse, isTemporaryName, orphanedAt } from '../../claude/plugins/cache.js';
import { type Folders, type Install, isReadInPlace, readInstalls } from '../../claude/plugins/installs.js';
import { cachePath, registryPath } from '../../claude/plugins/registry.js';
import { entriesOf, exists, inspect, isFolder, isInside, modifiedAt, realPath } from '../../system/files.js';
import { asObject, asString, readJson } from '../../system/json.js';
import { commandFor } from '../../system/text.js';
import { sizeOf } from '../../system/tree.js';
import { keptVersions, type PluginVersion } from '../history/plugin-copies.js';
import { skillsInStore } from '../history/skill-copies.js';
import { SWAP_PREFIX } from '../history/skill-rollback.js';
import type { FaultKind } from './kinds.js';

/** An install that takes longer than this has been given up. */
const INSTALL_MS = 10 * 60_000;

export interface Fault {
  kind: FaultKind;
  path: string;
  message: string;
  action: 'restore-folder' | 'remove-record' | 'remove' | 'settle-rollback' | 'none';
  /** What `remove` would free. */
  bytes?: number;
  install?: Install;
  copy?: PluginVersion;
}

function inside(folder: string): string[] {
  return entriesOf(folder)
    .map(({ name }) => path.join(folder, name))
    .sort();
}

/** Links are passed over: what they lead to is not Claude Code's to clear away. */
function foldersIn(folder: string): string[] {
  return entriesOf(folder)
    .flatMap((entry) => (entry.isDirectory() && !isTemporaryName(entry.name) ? path.join(folder, entry.name) : []))
    .sort();
}

function recordFault(install: Install, { setup }: Library, snapshots: Snapshot[], folders: Folders): Fault[] {
  const { id, record, version, folder } = install;
  const isMissing = (target: string): boolean => {
    const found = inspect(target);
    return !found.ok && found.code === 'missing';
  };
  if (record.projectPath !== undefined && isMissing(record.projectPath))
    return [
      {
        kind: 'project-gone',
        path: record.projectPath,
        action: 'remove-record',
        install,
        message: `${id} is installed for a project that is gone.`,
      },
    ];
  if (!isMissing(folder) || isReadInPlace(id, setup)) return [];
  const copy = keptVersions(install, snapshots, folders).findLast((kept) => kept.version === version);
  const again = commandFor(`claude plugin install --scope ${record.scope}`, id);
  const message = `${id} ${version} is recorded, but its folder is gone.${copy ? '' : ` To have it again afterwards: ${again}`}`;
  return [
    {
      kind: 'record-without-folder',
      path: folder,
      action: copy ? 'restore-folder' : 'remove-record',
      install,
      copy,
      message,
    },
  ];
}

function unrecordedFolder(folder: string, { plugins }: Library, { pluginsRoot }: Folders, now: number): Fault {
  const name = path.relative(path.join(pluginsRoot, 'cache'), folder).replace(/^(.+)[\\/](.+)[\\/](.+)$/, '$2@$1 $3');
  const isOld = orphanedAt(folder) !== undefined;
  const adopter = plugins.find(
    ({ id, records }) =>
      records.length === 0 && path.dirname(cachePath(pluginsRoot, id, 'any')) === path.dirname(folder),
  );
  // Between copying a plugin and recording it, Claude Code installs its packages.
  const mayBeInstalling =
    !isOld && exists(path.join(folder, 'package.json')) && now - (modifiedAt(folder) ?? 0) < INSTALL_MS;
  const spared = [
    isInUse(folder) && 'A running session uses it.',
    adopter &&
      `It is enabled, so sessions may load it all the same. To record it: ${commandFor('claude plugin install', adopter.id)}`,
    !exists(registryPath(pluginsRoot)) &&
      'The registry itself is missing, so it may be all that is left of an install.',
    mayBeInstalling && 'Its install may still be running.',
  ].find(Boolean);
  const what = isOld
    ? `${name} is an old version, which Claude Code deletes 14 days after its last use.`
    : `${name} is in the cache, and no install uses it.`;
  return {
    kind: isOld ? 'old-cache' : 'folder-without-record',
    path: folder,
    message: spared ? `${what} ${spared}` : what,
    action: spared ? 'none' : 'remove',
    bytes: sizeOf(folder),
  };
}

function leftovers({ pluginsRoot }: Folders, isUsed: (target: string) => boolean, now: number): Fault[] {
  const [cache, marketplaces] = [path.join(pluginsRoot, 'cache'), path.join(pluginsRoot, 'marketplaces')];
  const parents = [pluginsRoot, cache, marketplaces, ...foldersIn(cache).flatMap(foldersIn)];
  // A marketplace's backup is its only copy until the new clone has taken its place.
  const isSpareClone = (target: string): boolean =>
    path.dirname(target) === marketplaces && target.endsWith('.bak') && isFolder(target.slice(0, -'.bak'.length));
  return parents
    .flatMap(inside)
    .filter((target) => (isTemporaryName(path.basename(target)) || isSpareClone(target)) && !isUsed(target))
    .map((target) => {
      const startedAt = Number(/^temp_[a-z]+_(\d+)/.exec(path.basename(target))?.[1] ?? modifiedAt(target));
      const isFresh = Math.abs(now - startedAt) < INSTALL_MS;
      const message = isFresh
        ? 'It is under 10 minutes old, so its install may still be running.'
        : 'An interrupted install left it.';
      return { kind: 'leftover', path: target, message, action: isFresh ? 'none' : 'remove', bytes: sizeOf(target) };
    });
}

function cutShortRollbacks({ setup: { locations } }: Library, snapshots: Snapshot[]): Fault[] {
  const parents = [
    path.join(locations.config, 'skills'),
    ...projectFolders(locations, 'skills'),
    ...skillsInStore(snapshots).map((skill) => path.dirname(skill.path)),
  ];
  return [...new Set(parents.map(realPath))]
    .flatMap(inside)
    .filter((target) => path.basename(target).startsWith(SWAP_PREFIX))
    .map((target) => ({
      kind: 'leftover',
      path: target,
      action: 'settle-rollback',
      message: 'An interrupted rollback of a skill left it.',
    }));
}

export function findFaults(
  library: Library,
  snapshots: Snapshot[],
  folders: Folders,
  isWanted: (kind: FaultKind) => boolean,
  now: number,
): Fault[] {
  const installs = readInstalls(folders);
  const ofRecords = installs
    .flatMap((install) => recordFault(install, library, snapshots, folders))
    .filter(({ kind }) => isWanted(kind));
  const known = readJson(path.join(folders.pluginsRoot, 'known_marketplaces.json'));
  const clones = Object.values(asObject(known.ok && known.value)).flatMap(
    (item) => asString(asObject(item).installLocation) ?? [],
  );
  const staying = installs.filter((install) => !ofRecords.some((fault) => fault.install === install));
  const used = [
    ...staying.map(({ folder }) => folder),
    ...ofRecords.flatMap(({ copy }) => copy?.folder ?? []),
    ...clones,
  ].map(realPath);
  const isUsed = (target: string): boolean => {
    const real = realPath(target);
    return used.some((folder) => isInside(folder, real) || isInside(real, folder));
  };
  const unrecorded = foldersIn(path.join(folders.pluginsRoot, 'cache'))
    .flatMap(foldersIn)
    .flatMap(foldersIn)
    .filter((folder) => !isUsed(folder));
  return [
    ...ofRecords,
    ...unrecorded.map((folder) => unrecordedFolder(folder, library, folders, now)),
    ...leftovers(folders, isUsed, now),
    ...cutShortRollbacks(library, snapshots),
  ].filter(({ kind }) => isWanted(kind));
}
