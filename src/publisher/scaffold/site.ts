// Where a scaffold goes, and what is there already.

import path from 'node:path';
import { SKILL_FILE } from '../../claude/discovery/load.js';
import { hasManifest } from '../../claude/plugins/manifest.js';
import { findRepositoryRoot } from '../../git/roots.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { ancestry, entriesOf, entryExists, isFolder, isInside, realPath } from '../../system/files.js';
import { asString } from '../../system/json.js';
import {
  findProject,
  type Project,
  pluginAround,
  projectAt,
  requireReadable,
  skillsOf,
  type Unit,
} from '../project.js';
import type { SkillCopy } from './skill-files.js';

export interface Site {
  /** The plugin's folder. */
  root: string;
  /** Around it, or at it. */
  project: Project;
  /** Set if it is a plugin already, in whole or in part. */
  unit?: Unit;
}

/** Whether it has skills where a plugin would, with or without a manifest. */
export function holdsSkills(folder: string): boolean {
  return skillsOf({ name: 'plugin', root: folder }).some(({ verdict }) => !verdict);
}

/** A manifest there would change how Claude Code loads the user's skills. */
export function isInClaudeFolder(folder: string, config: string): boolean {
  const parts = folder.split(path.sep);
  const isInProjectSkills = parts.some((part, at) => part === '.claude' && parts[at + 1] !== 'worktrees');
  return isInProjectSkills || isInside(folder, realPath(config));
}

/** Resolves the links of a path whose end does not exist yet. */
function settled(target: string): string {
  const existing = ancestry(target).find(entryExists) ?? target;
  if (!isFolder(existing)) throw new InputError('bad-folder', `${existing} is not a folder. Give --out a folder.`);
  return path.join(realPath(existing), path.relative(existing, target));
}

/** The plugin or marketplace that the user is in, or else a new folder. */
export function defaultOut(skills: SkillCopy[], name: string, config: string, { cwd, home }: Context): string {
  if (skills.length === 0) return cwd;
  const isOutOfPlace = isInClaudeFolder(cwd, config) || skills.some(({ folder }) => folder && isInside(cwd, folder));
  const project = isOutOfPlace ? undefined : findProject(cwd, home);
  if (project) return pluginAround(project, cwd) ?? project.root;
  const folder = path.join(isOutOfPlace ? home : cwd, name);
  const isFree = hasManifest(folder) || entryExists(path.join(folder, 'skills')) || entriesOf(folder).length === 0;
  return isFree && (isFolder(folder) || !entryExists(folder)) ? folder : `${folder}-plugin`;
}

/** Whether `out` is a marketplace that takes the skills as a plugin of their own. */
function isMarketplaceFor(project: Project, out: string, name: string | undefined): boolean {
  const here = project.units.filter(({ root }) => root === out);
  if (!project.marketplace || project.root !== out) return false;
  if (here.length === 0) return !holdsSkills(out);
  return name === undefined ? here.length > 1 : !here.some((unit) => unit.name === name);
}

/** Claude Code looks for a repository's marketplace only at its root. */
function marketplaceFolderFor(plugin: string, home: string): string {
  const top = hasManifest(plugin) ? findRepositoryRoot(plugin) : undefined;
  return top && !isInside(realPath(home), top) ? top : plugin;
}

/** `name` is the one that was asked for, and `fallback` the one that a new plugin would get without it. */
export function findSite(
  given: string,
  name: string | undefined,
  fallback: string,
  config: string,
  { home }: Context,
): Site {
  const out = settled(given);
  if (isInClaudeFolder(out, config) || out === realPath(home))
    throw new InputError(
      'bad-folder',
      `${out} is no place for a plugin's source. Name the skill, and another folder with --out.`,
    );
  const around = findProject(out, home);
  const project = around?.marketplace ? around : projectAt(marketplaceFolderFor(out, home), [out]);
  requireReadable(project, []);
  const { catalogue } = project.marketplace ?? {};
  const folder = (catalogue?.ok && catalogue.value.pluginRoot) || 'plugins';
  const wanted = name ?? fallback;
  const root = isMarketplaceFor(project, out, name)
    ? (project.units.find((unit) => unit.name === wanted)?.root ?? path.join(out, folder, wanted))
    : out;
  if (!isInside(settled(root), project.root))
    throw new InputError('bad-folder', `${root} is outside its marketplace. Give the plugin's folder with --out.`);
  const here = projectAt(project.root, [root]).units.filter((unit) => unit.root === root);
  const unit = here.find((candidate) => candidate.name === wanted) ?? here[0];
  // A manifest that lacks only its name is a gap to fill.
  if (unit?.manifest && (asString(unit.manifest.name) !== undefined || Object.keys(unit.manifest).length === 0))
    requireReadable(project, [unit]);
  if (unit && name !== undefined && unit.name !== name && (unit.entry || unit.manifest?.name))
    throw new InputError(
      'name-taken',
      `${root} is the plugin ${unit.name}, and scaffold does not rename. Choose another --out.`,
    );
  return { root, project, unit };
}

/** Skills in `skills/` would hide a SKILL.md at the root. */
export function requireRoomForSkills({ root }: Site, skills: SkillCopy[]): void {
  const inner = skills.find(({ folder }) => folder && isInside(root, realPath(folder)));
  if (inner) throw new InputError('bad-folder', `${root} is inside the skill ${inner.name}. Choose another --out.`);
  if (skills.length > 0 && entryExists(path.join(root, SKILL_FILE)) && !entryExists(path.join(root, 'skills')))
    throw new InputError('bad-folder', `${root} is itself a skill, which others would hide. Choose another --out.`);
}
