import path from 'node:path';
import { locate } from '../../claude/locations.js';
import { findRepositoryRoot } from '../../git/roots.js';
import { chooseUnits, findProject } from '../../publisher/project.js';
import { holdsSkills, isInClaudeFolder } from '../../publisher/scaffold/site.js';
import { rawStanding, standingsOf } from '../../publisher/status.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { isFolder, isInside, realPath } from '../../system/files.js';
import { shellCommand } from '../../system/shell-command.js';
import { jsonDocument } from '../../views/json.js';
import { renderStatus, type StatusRow } from '../../views/publisher/status.js';
import { screenFor } from '../../views/terminal.js';
import { EXIT } from '../errors.js';
import { nextCommand, typedIn } from './next-command.js';
import type { PublishOptions } from './options.js';
import { findSkills, pathOf } from './targets.js';

export async function rowsIn(folder: string, options: PublishOptions, context: Context): Promise<StatusRow[]> {
  const project = findProject(folder, context.home);
  if (!project) return [];
  const standings = await standingsOf(project, chooseUnits(project, folder, options.plugin), context);
  return standings.map((standing) => ({
    ...standing,
    next: nextCommand(standing, chooseUnits(project, standing.path).length > 1, typedIn(options, context)),
  }));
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
    return { ...standing, next: nextCommand(standing, false, typedIn(options, context)) };
  };
  const folder = realPath(pathOf(query ?? '.', context));
  if (isFolder(folder)) {
    const rows = isInClaudeFolder(folder, config) ? [] : await rowsIn(folder, options, context);
    if (rows.length > 0) return rows;
    if (holdsSkills(folder)) return [raw(folder)];
  }
  const rows: StatusRow[] = [];
  for (const { file, folder: own } of query === undefined ? [] : findSkills([query], context)) {
    const around = path.dirname(realPath(file));
    const plugins = own && !isInClaudeFolder(around, config) ? await rowsIn(around, options, context) : [];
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
      `${context.cwd} holds no plugin. Name a skill, by its path or as it is installed: ${shellCommand('upskill publish status <skill>')}`,
    );
  printRows(rows, options, context);
  return EXIT.done;
}
