// Folders in Claude Code's plugins folder that no install has.
import path from 'node:path';
import { moveStep, removeStep } from '../../changes/file-plans.js';
import { discardSteps } from '../../changes/plugin-plans.js';
import { projectFolders } from '../../claude/locations.js';
import { hasUseMarks, isInUse, isTemporaryName, orphanedAt } from '../../claude/plugins/cache.js';
import type { Plugin } from '../../claude/plugins/plugin.js';
import { cachePath, registryPath } from '../../claude/plugins/registry.js';
import { InputError } from '../../system/errors.js';
import { entriesOf, entryExists, exists, isFolder, modifiedAt, realPath } from '../../system/files.js';
import { commandFor } from '../../system/shell-command.js';
import { sizeOf } from '../../system/tree.js';
import { skillsInStore } from '../history/skill-copies.js';
import type { Fault } from './fault.js';
import type { FaultKind } from './kinds.js';
import { isSharedWithAnotherMachine, knownProjects } from './projects.js';
import type { RepairRequest } from './records.js';
import { referrerFinder } from './references.js';

/** An install that takes longer than this has been given up. */
const INSTALL_MS = 10 * 60_000;
/** What a rollback of 0.2.0 left beside a skill if it was killed. */
const SWAP_PREFIX = '.upskill-swap-';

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

/** What cannot be copied first is left. */
function removal(kind: FaultKind, target: string, message: string, spared?: string): Fault {
  const fault = { kind, path: target, bytes: sizeOf(target) };
  if (spared) return { ...fault, message: `${message} ${spared}`, action: 'none', steps: [] };
  try {
    return { ...fault, message, action: 'remove', steps: discardSteps(target) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return removal(kind, target, message, `No copy of it can be kept: ${error.message}`);
  }
}

export function unrecordedFolders(
  { setup, installs, folders: { pluginsRoot }, now }: RepairRequest,
  plugins: Plugin[],
  isUsed: (target: string) => boolean,
  isWanted: (kind: FaultKind) => boolean,
): Fault[] {
  const cache = path.join(pluginsRoot, 'cache');
  const referrerOf = referrerFinder(setup, knownProjects(setup, installs));
  const isShared = isSharedWithAnotherMachine(setup, installs);

  function whySpared(folder: string, isOld: boolean): string | undefined {
    if (isInUse(folder)) return 'A running session uses it.';
    if (isShared && hasUseMarks(folder)) return 'A session on a machine that shares this folder may use it.';
    const adopter = plugins.find(
      ({ id, records }) =>
        records.length === 0 && path.dirname(cachePath(pluginsRoot, id, 'any')) === path.dirname(folder),
    );
    if (adopter)
      return `It is enabled, so sessions may load it all the same. To record it: ${commandFor('claude plugin install', adopter.id)}`;
    if (!exists(registryPath(pluginsRoot)))
      return 'The registry itself is missing, so it may be all that is left of an install.';
    // Between copying a plugin and recording it, Claude Code installs its packages.
    if (!isOld && exists(path.join(folder, 'package.json')) && now - (modifiedAt(folder) ?? 0) < INSTALL_MS)
      return 'Its install may still be running.';
    const referrer = referrerOf(folder);
    return referrer && `${referrer} refers to it${isOld ? ', and will break then' : ''}.`;
  }

  return foldersIn(cache)
    .flatMap(foldersIn)
    .flatMap(foldersIn)
    .flatMap((folder) => {
      const name = path.relative(cache, folder).replace(/^(.+)[\\/](.+)[\\/](.+)$/, '$2@$1 $3');
      const isOld = orphanedAt(folder) !== undefined;
      const [kind, message] = isOld
        ? (['old-cache', `${name} is an old version, which Claude Code deletes 14 days after its last use.`] as const)
        : (['folder-without-record', `${name} is in the cache, and no install uses it.`] as const);
      return isWanted(kind) && !isUsed(folder) ? removal(kind, folder, message, whySpared(folder, isOld)) : [];
    });
}

export function leftovers(
  { folders: { pluginsRoot }, now }: RepairRequest,
  isUsed: (target: string) => boolean,
): Fault[] {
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
      return Math.abs(now - startedAt) < INSTALL_MS
        ? removal('leftover', target, 'It is under 10 minutes old.', 'Its install may still be running.')
        : removal('leftover', target, 'An interrupted install left it.');
    });
}

export function cutShortRollbacks({ setup: { locations }, snapshots }: RepairRequest): Fault[] {
  const parents = [
    path.join(locations.config, 'skills'),
    ...projectFolders(locations, 'skills'),
    ...skillsInStore(snapshots).map((skill) => path.dirname(skill.path)),
  ];
  return [...new Set(parents.map(realPath))]
    .flatMap(inside)
    .filter((swap) => path.basename(swap).startsWith(SWAP_PREFIX))
    .map((swap): Fault => {
      const folder = path.join(path.dirname(swap), path.basename(swap).slice(SWAP_PREFIX.length));
      const [old, fresh] = [path.join(swap, 'old'), path.join(swap, 'new')];
      // The move removes the swap folder, once that is empty.
      const steps =
        !entryExists(folder) && entryExists(old)
          ? [removeStep(fresh), moveStep('move', old, folder)]
          : [removeStep(swap)];
      const message = 'An interrupted rollback of a skill left it.';
      return { kind: 'leftover', path: swap, action: 'settle-rollback', message, steps };
    });
}
