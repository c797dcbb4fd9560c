// From what a person typed to the skills and plugins that they may mean.
import path from 'node:path';
import { closest, distance } from 'fastest-levenshtein';
import type { Library } from '../claude/library.js';
import { expandHome } from '../claude/locations.js';
import type { Plugin } from '../claude/plugins/plugin.js';
import { splitPluginId } from '../claude/plugins/registry.js';
import { isPlaceholder, type Skill } from '../claude/skill.js';
import { entryExists, isInside, realPath } from '../system/files.js';

const MAX_SUGGESTIONS = 5;

export interface Matches {
  skills: Skill[];
  plugins: Plugin[];
}

function bareName(name: string): string {
  return name.slice(name.lastIndexOf(':') + 1);
}

export function pluginNames({ id, prefix }: Plugin): string[] {
  return [id, prefix, splitPluginId(id).name];
}

function callableNames({ id, alias }: Skill): string[] {
  return alias ? [id, alias] : [id];
}

function allNames(skill: Skill): string[] {
  const callable = callableNames(skill);
  return [...callable, ...callable.map(bareName), ...(skill.file?.name ? [skill.file.name] : [])];
}

/** The path that a query names, if there is something at it. */
export function existingPath(query: string, { setup: { locations } }: Library): string | undefined {
  const target = path.resolve(locations.cwd, expandHome(query, locations.home));
  return entryExists(target) ? target : undefined;
}

function atPath(target: string, { skills, plugins }: Library): Matches {
  const real = realPath(target);
  const skillsWhere = (test: (file: string, folder: string) => boolean): Skill[] =>
    skills.filter((skill) => test(skill.path, target) || test(realPath(skill.path), real));
  const roots = plugins.filter(({ root }) => root && realPath(root) === real);
  const below = skillsWhere(isInside).filter(({ plugin }) => !plugin || !roots.includes(plugin));
  // A script or reference file stands for the skill that it is part of.
  const around = (): Skill[] =>
    skillsWhere((file, inner) => path.basename(file) === 'SKILL.md' && isInside(inner, path.dirname(file)));
  return { skills: below.length + roots.length > 0 ? below : around(), plugins: roots };
}

/** Tries exact names, then bare names, then any case. The first to match decides. */
export function lookUpName(query: string, library: Library): Matches | undefined {
  const name = query.replace(/^\//, '');
  const fold = (text: string): string => text.normalize().toLowerCase().replace(/[\s_]/g, '-');
  const byName = (namesOf: (skill: Skill) => string[], matches: (candidate: string) => boolean): Matches => ({
    skills: library.skills.filter((skill) => namesOf(skill).some(matches) && !isPlaceholder(skill)),
    plugins: library.plugins.filter((plugin) => pluginNames(plugin).some(matches)),
  });
  return [
    byName(callableNames, (candidate) => candidate === name),
    byName(allNames, (candidate) => candidate === name),
    byName(allNames, (candidate) => fold(candidate) === fold(name)),
  ].find(({ skills, plugins }) => skills.length + plugins.length > 0);
}

/** By name, or failing that, by path. */
export function lookUp(query: string, library: Library): Matches {
  const found = lookUpName(query, library);
  if (found) return found;
  const target = existingPath(query, library);
  return target ? atPath(target, library) : { skills: [], plugins: [] };
}

/** The candidates whose names are a slip of the finger from the query, or contain it. Closest first. */
export function nearNames(query: string, candidates: { label: string; names: string[] }[]): string[] {
  const wanted = query.replace(/^\//, '').toLowerCase();
  const tolerance = wanted.length < 4 ? 1 : wanted.length < 10 ? 2 : 3;
  const ranked = candidates
    .map(({ label, names }) => {
      const lower = names.map((name) => name.toLowerCase());
      const edits = distance(wanted, closest(wanted, lower));
      const contains = wanted.length > 2 && lower.some((name) => name.includes(wanted));
      return { label, edits, isNear: edits <= tolerance || contains };
    })
    .filter(({ isNear }) => isNear)
    .sort((a, b) => a.edits - b.edits);
  return [...new Set(ranked.map(({ label }) => label))].slice(0, MAX_SUGGESTIONS);
}

export function pluginCandidates(plugins: Plugin[]): { label: string; names: string[] }[] {
  return plugins.map((plugin) => ({ label: plugin.id, names: pluginNames(plugin) }));
}

export function suggestNames(query: string, { skills, plugins }: Library): string[] {
  return nearNames(query, [
    ...skills.map((skill) => ({ label: skill.id, names: allNames(skill) })),
    ...pluginCandidates(plugins),
  ]);
}
