// Plans the return of a plugin's installs to an earlier copy.
import { restoreSteps } from '../../changes/plugin-plans.js';
import type { Snapshot } from '../../changes/snapshots.js';
import { isThisProject } from '../../claude/locations.js';
import { authored, authoredFiles, installedTree } from '../../claude/plugins/cache.js';
import { type Folders, type Install, isReadInPlace } from '../../claude/plugins/installs.js';
import { requireWritableRegistry } from '../../claude/plugins/registry-checks.js';
import type { Setup } from '../../claude/setup.js';
import { InputError } from '../../system/errors.js';
import { isFolder } from '../../system/files.js';
import { commandFor } from '../../system/shell-command.js';
import { digestOf, NO_FILES } from '../../system/tree.js';
import { isLower } from '../updates/check.js';
import { keepPluginSteps, type PluginVersion, pluginVersions } from './plugin-copies.js';
import { nothingEarlier, type Rollback, stepBack, versionNamed } from './version.js';

export interface RollbackRequest {
  /** A version or an id. */
  wanted: string | undefined;
  snapshots: Snapshot[];
  folders: Folders;
  setup: Setup;
  now: number;
}

/** What the last update replaced, or else the newest copy that is not a later version. */
function earlierVersion({ id, version, folder }: Install, versions: PluginVersion[]): PluginVersion {
  const digest = isFolder(folder) ? digestOf(authoredFiles(installedTree(folder))) : undefined;
  const isPresent = (copy: PluginVersion): boolean => copy.digest === digest && copy.version === version;
  const left = versions.findLast(({ reason }) => reason === 'before-rollback');
  const wasLeft = (copy: PluginVersion): boolean =>
    copy.digest === left?.digest && versions.indexOf(copy) < versions.indexOf(left);
  const replaced = versions.findLast(
    (copy) =>
      copy.next?.version === version && !isPresent(copy) && (copy.version !== version || copy.next.digest === digest),
  );
  const earlier =
    replaced ??
    stepBack(
      versions.filter((copy) => !isLower(version, copy.version) && (isPresent(copy) || !wasLeft(copy))),
      isPresent,
    );
  if (earlier) return earlier;
  const howToStart = `upskill keeps one at each update, and when you run: ${commandFor('upskill snapshot', id)}`;
  throw nothingEarlier(
    id,
    versions.some((copy) => !isPresent(copy)),
    howToStart,
  );
}

function planOne(install: Install, request: RollbackRequest, filled: Map<string, string>): Rollback[] {
  const { wanted, snapshots, folders, setup, now } = request;
  const { id, folder, record } = install;
  if (isReadInPlace(id, setup))
    throw new InputError(
      'read-in-place',
      `Sessions read ${id} straight from its marketplace's folder, so there is no installed copy to roll back. Change that folder, with git if it has it.`,
    );
  const versions = pluginVersions(install, snapshots, folders);
  const target = wanted === undefined ? earlierVersion(install, versions) : versionNamed(wanted, versions, id);
  const present = isFolder(folder) ? installedTree(folder) : undefined;
  const [before, after] = [authored(present ?? NO_FILES), authored(target.tree)];
  if (install.version === target.version && digestOf(before.files) === digestOf(after.files)) return [];
  const isElsewhere = record.projectPath !== undefined && !isThisProject(record.projectPath, setup.locations);
  return [
    {
      id,
      install,
      path: folder,
      target,
      before,
      after,
      warnings: isElsewhere ? [`This install belongs to another project: ${record.projectPath}`] : [],
      wayBack: before.files.length > 0 ? digestOf(before.files) : undefined,
      steps: [
        ...(present ? keepPluginSteps(install, present, 'before-rollback') : []),
        ...restoreSteps(install, target, folders, now, filled),
      ],
    },
  ];
}

/** Of a plugin's installs, those that have such a version. Their steps make one change. */
export function planPluginRollbacks(installs: Install[], request: RollbackRequest): Rollback[] {
  requireWritableRegistry(request.folders.pluginsRoot);
  const refusals: InputError[] = [];
  const filled = new Map<string, string>();
  const planned = installs.flatMap((install) => {
    try {
      return planOne(install, request, filled);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (refusals[0] && refusals.length === installs.length) throw refusals[0];
  return planned;
}
