// Gathers what a scaffold needs: from the flags, the plugin itself, the user, or failing those a stated default.
import path from 'node:path';
import { locate } from '../../claude/locations.js';
import type { StagePlan, Warning } from '../../publisher/plan.js';
import { findProject, pluginAround } from '../../publisher/project.js';
import {
  checkLicence,
  checkName,
  type Details,
  hasFile,
  LICENCE_FILE,
  statedDetails,
  suggestedDetails,
  suggestedName,
} from '../../publisher/scaffold/details.js';
import { LICENCES, NO_LICENCE } from '../../publisher/scaffold/licences.js';
import { kebabCase, whyNotName } from '../../publisher/scaffold/names.js';
import { planScaffold } from '../../publisher/scaffold/scaffold.js';
import { defaultOut, findSite, holdsSkills, isInClaudeFolder, type Site } from '../../publisher/scaffold/site.js';
import { readSkill, type SkillCopy } from '../../publisher/scaffold/skill-files.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { realPath } from '../../system/files.js';
import { readState } from '../../system/state.js';
import { printable } from '../../views/terminal.js';
import type { PublishOptions } from './options.js';
import { askChoice, askText, canAsk } from './questions.js';
import { findSkills, pathOf } from './targets.js';

function missing(flag: string, what: string): InputError {
  return new InputError('missing-flag', `The plugin needs ${what}. Give it with --${flag}.`, { flag });
}

/** The folder to complete when no skill is named: the plugin around it, or the folder itself if it holds skills. */
function folderToComplete(folder: string, config: string, { home }: Context): string | undefined {
  if (isInClaudeFolder(folder, config) || folder === realPath(home)) return undefined;
  const project = findProject(folder, home);
  const around = project && pluginAround(project, folder);
  const isPartOfIt = around !== undefined && path.relative(around, folder).split(path.sep).includes('skills');
  return holdsSkills(folder) && !isPartOfIt ? folder : around;
}

async function skillsToCopy(
  queries: string[],
  isInPlace: boolean,
  options: PublishOptions,
  context: Context,
): Promise<SkillCopy[]> {
  if (queries.length > 0 || isInPlace) return findSkills(queries, context).map(readSkill);
  if (hasFile([context.cwd], /^skill\.md$/i)) return findSkills(['.'], context).map(readSkill);
  if (!canAsk(options, context))
    throw new InputError(
      'missing-skill',
      'There is no skill here. Name one: a Markdown file, a folder, or an installed skill.',
    );
  const whyNot = (answer: string): string | undefined => {
    try {
      findSkills([answer], context);
      return undefined;
    } catch (error) {
      if (error instanceof InputError) return printable(error.message);
      throw error;
    }
  };
  return findSkills(
    [await askText('Which skill? A file, a folder or an installed name', undefined, whyNot)],
    context,
  ).map(readSkill);
}

async function chooseSite(
  skills: SkillCopy[],
  out: string | undefined,
  config: string,
  options: PublishOptions,
  context: Context,
): Promise<[Site, string]> {
  const suggestion = kebabCase(suggestedName(skills, out) ?? '') || undefined;
  const siteFor = (folder: string, name: string | undefined): Site =>
    findSite(folder, name, suggestion ?? 'plugin', config, context);
  const folder = out ?? defaultOut(skills, options.name ?? suggestion ?? 'plugin', config, context);
  const isPlugin =
    options.name === undefined || findProject(folder, context.home)?.units.some(({ name }) => name === options.name);
  if (!isPlugin) checkName(options.name ?? '');
  const site = siteFor(folder, options.name);
  const stated = statedDetails(site).name;
  if (stated) return [site, stated];
  const asks = canAsk(options, context);
  const name = options.name ?? (asks ? await askText("The plugin's name", suggestion, whyNotName) : suggestion);
  if (!name) throw missing('name', 'a name');
  const proposed = out ?? defaultOut(skills, checkName(name), config, context);
  const chosen = out === undefined && asks ? pathOf(await askText('Its folder', proposed), context) : proposed;
  return [siteFor(chosen, checkName(name)), name];
}

async function gatherDetails(
  site: Site,
  skills: SkillCopy[],
  options: PublishOptions,
  context: Context,
): Promise<{ details: Required<Pick<Details, 'description' | 'author'>> & Details; warnings: Warning[] }> {
  const [stated, suggested] = [statedDetails(site), await suggestedDetails(site, skills, context)];
  const asks = canAsk(options, context);
  const textFor = async (key: 'description' | 'author', question: string, what: string): Promise<string> => {
    const value =
      stated[key] || options[key]?.trim() || (asks ? await askText(question, suggested[key]) : suggested[key]);
    if (!value) throw missing(key, what);
    return value;
  };
  const given = { ...options, license: options.license === undefined ? undefined : checkLicence(options.license) };
  const description = await textFor(
    'description',
    'One line about it',
    'a description, and none can be read from the skill',
  );
  const author = await textFor('author', 'Its author', 'an author, and git has no user.name');
  const warnings = (['description', 'author', 'license'] as const)
    .filter((key) => stated[key] && given[key] && !given[key].startsWith(stated[key]))
    .map((key) => ({ code: 'flag-unused', message: `The plugin has its ${key} already, so --${key} is not used.` }));

  let license = stated.license ?? given.license;
  if (!license && !hasFile([site.root, site.project.root], LICENCE_FILE)) {
    const choices = LICENCES.map((id): [string, string] => [id, id === NO_LICENCE ? 'None: all rights reserved' : id]);
    license = asks ? await askChoice('Its licence', choices, suggested.license ?? NO_LICENCE) : suggested.license;
    if (!license) throw missing('license', "a licence that fits the skill's own terms");
    const message = `No --license was given, so it is ${license}. To reserve all rights, give --license none.`;
    if (!asks) warnings.push({ code: 'default-license', message });
  }
  return { details: { description, author, license }, warnings };
}

export async function scaffoldPlan(queries: string[], options: PublishOptions, context: Context): Promise<StagePlan> {
  const { config } = locate(context, context.env);
  const given = options.out === undefined ? undefined : pathOf(options.out, context);
  const inPlace = queries.length === 0 ? folderToComplete(given ?? context.cwd, config, context) : undefined;
  const skills = await skillsToCopy(queries, inPlace !== undefined, options, context);
  const [site, name] = await chooseSite(
    skills,
    inPlace ?? given,
    config,
    { ...options, name: options.name ?? options.plugin },
    context,
  );
  if (skills.length === 0 && !site.unit && !holdsSkills(site.root))
    throw new InputError(
      'missing-skill',
      `Name a skill to make a plugin of, or with --name, a plugin of ${site.project.root} to complete.`,
    );
  const { details, warnings } = await gatherDetails(site, skills, options, context);
  const hasWatermark = options.watermark ?? readState(config).state.watermark.enabled;
  const plan = await planScaffold(
    { site, skills, details: { ...details, name }, moves: options.move ?? false, hasWatermark },
    context,
  );
  return { ...plan, warnings: [...warnings, ...plan.warnings] };
}
