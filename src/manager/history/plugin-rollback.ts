// Returns a plugin to an earlier copy. The files are put in place first, and one write to the registry then switches.
import fs from 'node:fs';
import path from 'node:path';
import { authoredFiles, installedTree, ORPHAN_MARK } from '../../claude/plugins/cache.js';
import { type Folders, type Install, isSameInstall } from '../../claude/plugins/installs.js';
import { cachePath, type InstallRecord } from '../../claude/plugins/registry.js';
import { editRegistry } from '../../claude/plugins/registry-edit.js';
import { StepError } from '../../system/errors.js';
import { entryExists, isFolder } from '../../system/files.js';
import { own } from '../../system/json.js';
import { commandFor } from '../../system/text.js';
import { digestOf, removeTree, writeTree } from '../../system/tree.js';
import { changing } from '../../system/write.js';
import { isLower } from '../updates/check.js';
import { type PluginVersion, temporaryBeside } from './plugin-copies.js';
import { idOf, nothingEarlier, stepBack } from './version.js';

const OF_ONE_VERSION = ['gitCommitSha', 'resolvedVersion', 'entryDeclarations'] as const;

/** What the last update replaced, or else the newest copy that is not a later version. */
export function earlierVersion({ id, version, folder }: Install, versions: PluginVersion[]): PluginVersion {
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

/** A folder that holds exactly that copy. One that holds anything else may be in use, and is left as it is. */
function putInPlace(id: string, copy: PluginVersion, { pluginsRoot }: Folders): string {
  const wanted = digestOf(copy.tree.files);
  const holdsIt = (folder: string): boolean => isFolder(folder) && digestOf(installedTree(folder).files) === wanted;
  if (holdsIt(copy.folder)) return copy.folder;
  const usual = cachePath(pluginsRoot, id, copy.version);
  let folder = usual;
  for (let tries = 0; entryExists(folder); tries++) {
    if (holdsIt(folder)) return folder;
    folder = `${usual}-restored-${idOf(copy)}${tries || ''}`;
  }
  const staging = temporaryBeside(folder);
  try {
    writeTree(copy.tree, staging);
    changing(folder, () => fs.renameSync(staging, folder));
  } finally {
    removeTree(staging);
  }
  return folder;
}

/** Resolves to the folder that sessions now load. */
export async function restorePlugin(
  { id, record }: Install,
  copy: PluginVersion,
  folders: Folders,
  now: number,
): Promise<string> {
  const folder = putInPlace(id, copy, folders);
  removeTree(path.join(folder, ORPHAN_MARK));
  await editRegistry(folders, (records) => {
    const present = own(records, id)?.find((other) => isSameInstall(other, record));
    if (!present) throw new StepError('changed-meanwhile', `${id} was uninstalled meanwhile, so it was not restored.`);
    // Of a copy that is only in the cache, nothing is known but its files.
    const earlier: Partial<InstallRecord> = copy.record ?? { entryDeclarations: present.entryDeclarations };
    for (const key of OF_ONE_VERSION) Object.assign(present, { [key]: earlier[key] });
    Object.assign(present, { installPath: folder, version: copy.version, lastUpdated: new Date(now).toISOString() });
  });
  return folder;
}
