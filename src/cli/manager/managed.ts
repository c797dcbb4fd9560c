// From the names and flags that were typed to the installs and skills that they mean.

import path from 'node:path';
import { locationOf } from '../../changes/entry.js';
import { readSnapshots, type Snapshot, snapshotStore } from '../../changes/snapshots.js';
import { type Library, readLibrary } from '../../claude/library.js';
import { expandHome, locate } from '../../claude/locations.js';
import { type Folders, type Install, isNamed, readInstalls } from '../../claude/plugins/installs.js';
import { SKILLS_DIR_MARKETPLACE } from '../../claude/plugins/plugin.js';
import { splitPluginId } from '../../claude/plugins/registry.js';
import { otherProjectOf } from '../../manager/history/other-project.js';
import { type LocalSkill, localSkill, replacedAt, skillsInStore } from '../../manager/history/skill-copies.js';
import { lookUp, nearNames, suggestNames } from '../../manager/lookup.js';
import { uniqueBy } from '../../system/collections.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { realPath } from '../../system/files.js';
import { notFound } from '../errors.js';
import { warn } from '../warning.js';

export interface InstallFlags {
  scope?: string[];
  project?: string;
}

export interface Managed {
  library: Library;
  folders: Folders;
}

export function openManaged(context: Context): Managed {
  const library = readLibrary(context);
  return {
    library,
    folders: { pluginsRoot: library.setup.locations.pluginsRoot, config: locate(context, context.env).config },
  };
}

export function openSnapshots({ config }: Folders, context: Context): Snapshot[] {
  const { snapshots, skipped } = readSnapshots(snapshotStore(config));
  for (const note of skipped) warn(`Skipped: ${note}`, context);
  return snapshots;
}

export function withinFlags(installs: Install[], { scope, project }: InstallFlags, { cwd, home }: Context): Install[] {
  const wanted = project === undefined ? undefined : realPath(path.resolve(cwd, expandHome(project, home)));
  const kept = installs.filter(
    ({ record }) =>
      (scope?.includes(record.scope) ?? true) &&
      (!wanted || (record.projectPath !== undefined && realPath(record.projectPath) === wanted)),
  );
  if (kept.length > 0 || installs.length === 0) return kept;
  const places = [
    ...new Set(installs.map(({ record }) => [record.scope, record.projectPath].filter(Boolean).join(' '))),
  ];
  throw new InputError('not-found', `No install is in that scope or project. They are in: ${places.join(', ')}.`);
}

/** For a suggested command, so that it reaches the same installs. */
export function installFlags({ scope, project }: InstallFlags, { cwd, home }: Context): string[] {
  return [
    ...(scope ? ['--scope', scope.join(',')] : []),
    ...(project === undefined ? [] : ['--project', path.resolve(cwd, expandHome(project, home))]),
  ];
}

function ambiguous(name: string, choices: string[]): InputError {
  return new InputError('ambiguous', `"${name}" could mean ${choices.join(' or ')}. Give one of those.`, { choices });
}

/** All installs of the one plugin with that name, or none. */
export function installsNamed(name: string, installs: Install[]): Install[] {
  const named = installs.filter((install) => isNamed(install, name));
  const ids = [...new Set(named.map(({ id }) => id))];
  if (ids.length <= 1) return named;
  if (ids.includes(name)) return named.filter(({ id }) => id === name);
  throw ambiguous(name, ids);
}

export function noSuchPlugin(name: string, installs: Install[], library: Library): InputError {
  const { skills, plugins } = lookUp(name, library);
  const owner = [...plugins, ...skills.map(({ plugin }) => plugin)].find((plugin) =>
    installs.some(({ id }) => id === plugin?.id),
  );
  if (owner)
    return new InputError(
      'not-found',
      `"${name}" is part of the plugin ${owner.id}, which is handled as a whole. Give that name.`,
      { suggestions: [owner.id] },
    );
  if (skills.length + plugins.length > 0)
    return new InputError(
      'not-found',
      `"${name}" was not installed from a marketplace, so this does not apply to it.`,
      { suggestions: [] },
    );
  const candidates = installs.map(({ id }) => ({ label: id, names: [id, splitPluginId(id).name] }));
  return notFound('installed plugin', name, nearNames(name, candidates));
}

function skillsNamed(name: string, { library }: Managed, snapshots: Snapshot[], context: Context): LocalSkill[] {
  const { skills, plugins } = lookUp(name, library);
  const inSkillsFolder = plugins.flatMap(({ id, root }) =>
    root && splitPluginId(id).marketplace === SKILLS_DIR_MARKETPLACE ? { id, path: realPath(root), isFile: false } : [],
  );
  const found = [
    ...skills.filter(({ plugin, source }) => !plugin && source !== 'managed').map(localSkill),
    ...inSkillsFolder,
  ];
  const asPath = path.resolve(context.cwd, expandHome(name, context.home));
  const asRealPath = locationOf(asPath);
  const stored = skillsInStore(snapshots).filter(
    (skill) => [skill.id, path.basename(skill.path, '.md')].includes(name) || skill.path === asRealPath,
  );
  const here = stored.filter((skill) => !otherProjectOf(skill.path, library.setup.locations));
  const replaced = [asRealPath, realPath(asPath)].flatMap((target) => replacedAt(target, snapshots));
  // A file in a skill's folder stands for the skill, unless there is a copy of that very file.
  const exact = /[\\/]/.test(name) && !found.some((skill) => skill.path === asRealPath) ? replaced.slice(0, 1) : [];
  const likeliest = [exact, found, here, stored, replaced.slice(0, 1)].find((some) => some.length > 0);
  return uniqueBy(likeliest ?? [], (skill) => skill.path);
}

/** One plugin with its installs, or one skill outside plugins. A skill that was deleted is found by its history. */
export function findManaged(
  name: string,
  managed: Managed,
  snapshots: Snapshot[],
  context: Context,
): { installs: Install[]; skill?: LocalSkill } {
  const skills = skillsNamed(name, managed, snapshots, context);
  // A damaged registry must not keep a skill from its history.
  const isBlind = skills.length > 0 && managed.library.problems.some(({ code }) => code === 'registry-unreadable');
  const all = isBlind ? [] : readInstalls(managed.folders);
  const installs = installsNamed(name, all);
  const choices = [...new Set(installs.map(({ id }) => id)), ...skills.map((skill) => skill.path)];
  if (choices.length > 1) throw ambiguous(name, choices);
  if (choices.length === 1) return { installs, skill: skills[0] };
  const { skills: others, plugins } = lookUp(name, managed.library);
  if (others.length + plugins.length > 0) throw noSuchPlugin(name, all, managed.library);
  throw notFound('plugin or skill', name, suggestNames(name, managed.library));
}
