// Plans the return of an install to an earlier copy. The files are put in place, and one write to the registry switches.
import path from 'node:path';
import { authoredFiles, installedTree, ORPHAN_MARK } from '../claude/plugins/cache.js';
import type { Folders, Install } from '../claude/plugins/installs.js';
import { cachePath, type InstallRecord } from '../claude/plugins/registry.js';
import { entryExists, isFolder } from '../system/files.js';
import { digestOf, type Listing, listingOf } from '../system/tree.js';
import { checkStep, readInstalledEntry, removeStep, replaceStep } from './file-plans.js';
import type { Step } from './plan.js';
import { registryStep } from './steps/registry.js';

const OF_ONE_VERSION = ['gitCommitSha', 'resolvedVersion', 'entryDeclarations'] as const;

export interface PluginCopy {
  version: string;
  tree: Listing;
  /** Where it lay. */
  folder: string;
  /** Absent for a copy that is only in the cache. */
  record?: Partial<InstallRecord>;
}

/** A folder that holds exactly that copy, or else a free name. One that holds anything else may be in use. */
function folderFor(
  id: string,
  { version, tree, folder: former }: PluginCopy,
  pluginsRoot: string,
  filled: Map<string, string>,
): string {
  const holdsIt = (folder: string): boolean =>
    (filled.get(folder) ?? (isFolder(folder) && digestOf(installedTree(folder).files))) === digestOf(tree.files);
  if (holdsIt(former)) return former;
  const usual = cachePath(pluginsRoot, id, version);
  let folder = usual;
  for (let tries = 0; (filled.has(folder) || entryExists(folder)) && !holdsIt(folder); tries++)
    folder = `${usual}-restored-${digestOf(authoredFiles(tree)).slice(0, 8)}${tries || ''}`;
  return folder;
}

/** `filled` has the digest of each folder that earlier steps of the plan put in place. It gains this one's. */
export function restoreSteps(
  { id, record }: Install,
  copy: PluginCopy,
  { pluginsRoot }: Folders,
  now: number,
  filled = new Map<string, string>(),
): Step[] {
  const folder = folderFor(id, copy, pluginsRoot, filled);
  const mark = path.join(folder, ORPHAN_MARK);
  const files: Step[] = entryExists(folder)
    ? [checkStep(folder, readInstalledEntry(folder), true), { ...removeStep(mark), isMark: true }]
    : [replaceStep(folder, undefined, { isFolder: true, ...listingOf(copy.tree) })];
  const isFilled = filled.has(folder);
  filled.set(folder, digestOf(copy.tree.files));
  // Of a copy that is only in the cache, nothing is known but its files.
  const earlier: Partial<InstallRecord> = copy.record ?? { entryDeclarations: record.entryDeclarations };
  const after: InstallRecord = {
    ...record,
    ...Object.fromEntries(OF_ONE_VERSION.map((key) => [key, earlier[key]])),
    installPath: folder,
    version: copy.version,
    lastUpdated: new Date(now).toISOString(),
  };
  return [...(isFilled ? [] : files), registryStep(pluginsRoot, [{ id, before: record, after }])];
}

/** Removes a folder of the cache, unless something has taken it into use by then. */
export function discardSteps(folder: string): Step[] {
  return [{ type: 'check-unused', path: folder }, removeStep(folder)];
}
