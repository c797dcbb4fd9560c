// The installs of plugins, in every scope and project.

import { findMainCheckout } from '../../git/roots.js';
import { realPath } from '../../system/files.js';
import { compareNames } from '../../system/text.js';
import type { Setup } from '../setup.js';
import { isInUse } from './cache.js';
import { marketplaceFinder } from './marketplaces.js';
import { type InstallRecord, relocate, splitPluginId } from './registry.js';
import { requireRegistry } from './registry-checks.js';

export interface Install {
  /** `name@marketplace` */
  id: string;
  record: InstallRecord;
  version: string;
  /** Its copy in the cache, which may be gone. */
  folder: string;
}

/** Where Claude Code keeps its plugins, and where upskill keeps its own files. */
export interface Folders {
  pluginsRoot: string;
  config: string;
}

export function readInstalls({ pluginsRoot }: Pick<Folders, 'pluginsRoot'>): Install[] {
  return [...requireRegistry(pluginsRoot)]
    .sort(([a], [b]) => compareNames(a, b))
    .flatMap(([id, records]) =>
      records.map((record) => ({
        id,
        record,
        version: record.version ?? 'unknown',
        folder: relocate(record.installPath, pluginsRoot),
      })),
    );
}

export function isSameInstall(a: InstallRecord, b: InstallRecord): boolean {
  return a.scope === b.scope && a.projectPath === b.projectPath;
}

/** Claude Code takes all folders of one repository for one project, and updates only the first install that it has. */
export function installUpdatedInstead(install: Install, installs: Install[]): Install | undefined {
  const checkoutOf = ({ record }: Install): string | undefined =>
    record.projectPath && findMainCheckout(record.projectPath);
  const own = checkoutOf(install);
  if (!own) return undefined;
  const first = installs.find(
    (other) => other.id === install.id && other.record.scope === install.record.scope && checkoutOf(other) === own,
  );
  return first && !isSameInstall(first.record, install.record) ? first : undefined;
}

export function installKey({ id, record }: Install): string {
  return [id, record.scope, record.projectPath ?? ''].join(' ').trimEnd();
}

/** The same install, as the registry has it now. */
export function reread({ id, record }: Install, folders: Folders): Install | undefined {
  return readInstalls(folders).find((other) => other.id === id && isSameInstall(other.record, record));
}

export function isNamed({ id }: Pick<Install, 'id'>, name: string): boolean {
  return [id, splitPluginId(id).name].some((known) => known.toLowerCase() === name.toLowerCase());
}

/** Sessions read a plugin that lies in a local marketplace from there, and never from its copy in the cache. */
export function isReadInPlace(id: string, setup: Setup): boolean {
  const { name, marketplace: marketplaceName } = splitPluginId(id);
  const { marketplace } = marketplaceFinder({ ...setup, problems: [] })(marketplaceName);
  if (!marketplace?.isReadInPlace || !marketplace.catalogue.ok) return false;
  return typeof marketplace.catalogue.value.entries.get(name)?.source === 'string';
}

/** Whether an install or a running session has this folder. */
export function isTaken(folder: string, installs: Install[]): boolean {
  return isInUse(folder) || installs.some((install) => realPath(install.folder) === realPath(folder));
}
