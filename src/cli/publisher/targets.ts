// From what a person typed to skills on disk, or to the plugin that they are in.
import path from 'node:path';
import { findSkillFiles } from '../../claude/discovery/search.js';
import { readLibrary } from '../../claude/library.js';
import { expandHome } from '../../claude/locations.js';
import type { Source } from '../../claude/skill.js';
import { lookUpName, nearNames, suggestNames } from '../../manager/lookup.js';
import { chooseUnit, chooseUnits, type Project, requireProject, type Unit } from '../../publisher/project.js';
import { placeOfFile, placeOfNamedFile, type SkillPlace } from '../../publisher/scaffold/skill-files.js';
import { uniqueBy } from '../../system/collections.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { entryExists, inspect, realPath } from '../../system/files.js';
import { nameSome } from '../../system/text.js';
import { notFound } from '../errors.js';
import type { PublishOptions } from './options.js';
import { askChoice, canAsk } from './questions.js';

const COMMANDS = ['status', 'scaffold', 'init', 'github', 'bump', 'release', 'check', 'entry', 'pack'];

export function pathOf(given: string, { cwd, home }: Context): string {
  return path.resolve(cwd, expandHome(given, home));
}

function placesAt(target: string, home: string): SkillPlace[] {
  const stats = inspect(target);
  if (!stats.ok) throw new InputError('unreadable', `${target} ${stats.detail}.`);
  if (stats.value.isFile() && /\.(md|markdown)$/i.test(target)) return [placeOfNamedFile(target, home)];
  const files = findSkillFiles(target);
  if (files.length > 0) return files.map(placeOfFile);
  throw new InputError('not-a-skill', `${target} is not a skill: give a Markdown file, or a folder with a SKILL.md.`);
}

function installedPlace(name: string, context: Context, preferred?: Source): SkillPlace {
  const library = readLibrary(context);
  const all = uniqueBy(lookUpName(name, library)?.skills ?? [], (skill) => realPath(skill.path)).filter(
    ({ inlineText }) => !inlineText,
  );
  const inUse = all.filter(({ status }) => status !== 'shadowed' && status !== 'ignored');
  const [skill, ...others] =
    [all.filter(({ source }) => source === preferred), inUse].find((some) => some.length > 0) ?? all;
  if (!skill) {
    const commands = nearNames(
      name,
      COMMANDS.map((command) => ({ label: `upskill publish ${command}`, names: [command] })),
    );
    throw notFound('skill or file', name, [...suggestNames(name, library), ...commands]);
  }
  if (others.length > 0) {
    const paths = [skill, ...others].map((one) => one.path);
    throw new InputError('ambiguous', `Several skills are named ${name}: ${nameSome(paths)}. Give the path of one.`, {
      suggestions: paths,
    });
  }
  const isMisnamed = skill.reason?.code === 'wrong-file-name';
  return {
    ...placeOfFile(skill.path),
    ...(isMisnamed && { folder: path.dirname(skill.path) }),
    plugin: skill.plugin?.id,
  };
}

/** A path wins over an installed name, unless it is a bare name for something that holds no skill of its own. */
export function findSkills(queries: string[], context: Context, preferred?: Source): SkillPlace[] {
  const places = queries.flatMap((query) => {
    const target = pathOf(query, context);
    const isBare = !/[\\/]|\.(md|markdown)$|^\.+$/i.test(query);
    if (!isBare) return placesAt(target, context.home);
    const own = entryExists(target) ? findSkillFiles(target) : [];
    if (own.some((file) => path.dirname(file) === target)) return placesAt(target, context.home);
    try {
      return [installedPlace(query, context, preferred)];
    } catch (error) {
      if (entryExists(target) && error instanceof InputError && error.code === 'not-found')
        return placesAt(target, context.home);
      throw error;
    }
  });
  return uniqueBy(places, ({ file }) => realPath(file));
}

export async function findUnit(options: PublishOptions, context: Context): Promise<[Project, Unit]> {
  const project = requireProject(context.cwd, context.home);
  const units = chooseUnits(project, context.cwd, options.plugin);
  const name =
    units.length > 1 && canAsk(options, context)
      ? await askChoice(
          'Which plugin?',
          units.map((unit) => [unit.name, unit.name]),
        )
      : options.plugin;
  return [project, chooseUnit(project, context.cwd, name)];
}
