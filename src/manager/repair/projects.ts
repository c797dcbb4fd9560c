// Whether a project that is not at its recorded path is really gone.
import fs from 'node:fs';
import path from 'node:path';
import type { Install } from '../../claude/plugins/installs.js';
import type { Setup } from '../../claude/setup.js';
import { uniqueBy } from '../../system/collections.js';
import { ancestry, entriesOf, exists, isFolder, isInside, realPath } from '../../system/files.js';
import { asObject, own, readJson } from '../../system/json.js';

const MAX_SEARCHED_FOLDERS = 20_000;
const SEARCH_DEPTH = 3;
const MOUNT_TABLE = '/proc/self/mountinfo';

export function projectSettingsFiles(project: string): string[] {
  return ['settings.json', 'settings.local.json'].map((name) => path.join(project, '.claude', name));
}

/** Those that Claude Code has been started in or has a plugin for, and the one that the user is in. */
export function knownProjects({ locations }: Setup, installs: Install[]): string[] {
  const state = readJson(locations.userStateFile);
  const started = Object.keys(asObject(asObject(state.ok && state.value).projects));
  const all = [...locations.walk, ...started, ...installs.flatMap(({ record }) => record.projectPath ?? [])];
  return uniqueBy(all, String).filter((folder) => path.isAbsolute(folder) && isFolder(folder));
}

/** Nearest first, and without following links. */
function foldersBelow(roots: string[]): string[] {
  const found = new Map(roots.map((root) => [root, 0]));
  for (const [folder, depth] of found) {
    if (depth === SEARCH_DEPTH || found.size > MAX_SEARCHED_FOLDERS) continue;
    for (const entry of entriesOf(folder)) {
      const inner = path.join(folder, entry.name);
      if (entry.isDirectory() && !/^(\.|node_modules$|Library$|AppData$)/.test(entry.name) && !found.has(inner))
        found.set(inner, depth + 1);
    }
  }
  return [...found.keys()];
}

function enables(project: string, id: string): boolean {
  return projectSettingsFiles(project).some((file) => {
    const json = readJson(file, { marks: 'utf8-or-utf16' });
    return json.ok && own(asObject(asObject(json.value).enabledPlugins), id) !== undefined;
  });
}

/** A record that another machine wrote names a plugins folder that is not this one. */
export function isFromElsewhere({ record }: Install, pluginsRoot: string): boolean {
  return ![pluginsRoot, realPath(pluginsRoot)].some((root) => isInside(record.installPath, root));
}

/** Whether the config folder is mounted here by itself, as in a container. Only Linux tells. */
function isMountedAlone({ locations: { config, pluginsRoot } }: Setup): boolean {
  const table = exists(MOUNT_TABLE) ? fs.readFileSync(MOUNT_TABLE, 'utf8') : '';
  const mountPoints = table.split('\n').map((line) => line.split(' ')[4]?.replaceAll('\\040', ' '));
  return [config, pluginsRoot].some((folder) => mountPoints.includes(realPath(folder)));
}

/** Whether another machine may use this plugins folder too. Its projects and sessions cannot be seen from here. */
export function isSharedWithAnotherMachine(setup: Setup, installs: Install[]): boolean {
  const { pluginsRoot } = setup.locations;
  const isInAnotherCache = (install: Install): boolean =>
    isFromElsewhere(install, pluginsRoot) && /[\\/]plugins[\\/]cache[\\/]/.test(install.record.installPath);
  return installs.some(isInAnotherCache) || isMountedAlone(setup);
}

/** Finds why a project that is missing may still exist. Nothing means that it is gone. */
export function doubtFinder(
  setup: Setup,
  installs: Install[],
): (install: Install, project: string) => string | undefined {
  const isShared = isSharedWithAnotherMachine(setup, installs);
  const home = realPath(setup.locations.home);
  const nearby = new Map<string, string[]>();
  return ({ id }, project) => {
    if (isShared) return 'Another machine or a container may share this config folder, and have the project.';
    const parent = path.dirname(project);
    if (!path.isAbsolute(project) || entriesOf(parent).length === 0)
      return `${parent} is missing or empty too, so it may be on a disk that is not mounted.`;
    if (!nearby.has(parent))
      nearby.set(parent, [...ancestry(parent), ...knownProjects(setup, installs), ...foldersBelow([parent, home])]);
    const hasOwnRecord = (folder: string): boolean =>
      installs.some((other) => other.id === id && other.record.projectPath === folder);
    const heir = nearby.get(parent)?.find((folder) => folder !== home && enables(folder, id) && !hasOwnRecord(folder));
    return heir && `It may have moved to ${heir}, whose settings name this plugin.`;
  };
}
