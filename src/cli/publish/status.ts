import path from 'node:path';
import { locate } from '../../claude/locations.js';
import { chooseUnits, findProject } from '../../publisher/project.js';
import { holdsSkills, isInClaudeFolder } from '../../publisher/scaffold/site.js';
import { rawStanding, type Standing, standingsOf } from '../../publisher/status.js';
import { jsonDocument } from '../../report/json.js';
import { renderStatus, type StatusRow } from '../../report/publish/status.js';
import { screenFor } from '../../report/terminal.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { isFolder, isInside, realPath } from '../../system/files.js';
import { findRepositoryRoot } from '../../system/repository.js';
import { commandFor } from '../../system/text.js';
import { EXIT } from '../errors.js';
import type { PublishOptions } from './options.js';
import { findSkills, pathOf } from './targets.js';

/** Short if it is near, and never taken for a flag. */
function shown(target: string, { cwd }: Context): string {
  const relative = path.relative(cwd, target);
  return isInside(target, cwd) && !relative.startsWith('-') ? relative || '.' : target;
}

/** A program with the `-C` that it needs to work on a folder. */
export function startedAt(program: string, folder: string, context: Context): string {
  return isInside(context.cwd, folder) ? program : commandFor(`${program} -C`, shown(folder, context));
}

function nextCommand({ plugin, path: root, move }: Standing, isAmongOthers: boolean, context: Context): string | null {
  if (!move) return null;
  if (!plugin) {
    const isInPlace = root === context.cwd;
    return isInPlace
      ? 'upskill publish scaffold'
      : commandFor('upskill publish scaffold', shown(root, context).replace(/^[^./\\][^/\\]*$/, './$&'));
  }
  const at = (program: string): string => startedAt(program, root, context);
  if (move === 'commit') return `${at('git')} add --all && ${at('git')} commit`;
  const command = `${at('upskill')} publish ${move}`;
  if (move === 'github') return `${command} --repo OWNER/NAME --private`;
  return isAmongOthers ? commandFor(`${command} ${move === 'scaffold' ? '--name' : '--plugin'}`, plugin) : command;
}

export async function rowsIn(folder: string, plugin: string | undefined, context: Context): Promise<StatusRow[]> {
  const project = findProject(folder, context.home);
  if (!project) return [];
  const standings = await standingsOf(project, chooseUnits(project, folder, plugin), context);
  const isAmongOthers = ({ path: root }: Standing): boolean => chooseUnits(project, root).length > 1;
  return standings.map((standing) => ({ ...standing, next: nextCommand(standing, isAmongOthers(standing), context) }));
}

export async function nextCommandIn(
  folder: string,
  plugin: string | undefined,
  context: Context,
): Promise<string | null> {
  return (await rowsIn(folder, plugin, context)).find(({ next }) => next)?.next ?? null;
}

/** A skill that is part of a plugin stands where its plugin does. */
export async function rowsFor(
  query: string | undefined,
  options: PublishOptions,
  context: Context,
): Promise<StatusRow[]> {
  const { config } = locate(context, context.env);
  const raw = (place: string): StatusRow => {
    const isTeamSkill =
      isInClaudeFolder(place, config) && !isInside(place, realPath(config)) && findRepositoryRoot(place) !== undefined;
    const standing = rawStanding(place, isTeamSkill);
    return { ...standing, next: nextCommand(standing, false, context) };
  };
  const folder = realPath(pathOf(query ?? '.', context));
  if (isFolder(folder)) {
    const rows = isInClaudeFolder(folder, config) ? [] : await rowsIn(folder, options.plugin, context);
    if (rows.length > 0) return rows;
    if (holdsSkills(folder)) return [raw(folder)];
  }
  const rows: StatusRow[] = [];
  for (const { file, folder: own } of query === undefined ? [] : findSkills([query], context)) {
    const around = path.dirname(realPath(file));
    const plugins = own && !isInClaudeFolder(around, config) ? await rowsIn(around, options.plugin, context) : [];
    rows.push(plugins.find((row) => isInside(around, row.path)) ?? raw(own ?? file));
  }
  return rows;
}

export function printRows(rows: StatusRow[], options: PublishOptions, context: Context): void {
  const plugins = rows.map(({ move, ...row }) => row);
  context.stdout.write(
    options.json ? jsonDocument({ plugins }) : renderStatus(rows, screenFor(context, context.stdout)),
  );
}

export async function status([query]: string[], options: PublishOptions, context: Context): Promise<number> {
  const rows = await rowsFor(query, options, context);
  if (rows.length === 0)
    throw new InputError(
      'not-a-plugin',
      `${context.cwd} holds no plugin. Name a skill, by its path or as it is installed: upskill publish status <skill>`,
    );
  printRows(rows, options, context);
  return EXIT.done;
}
