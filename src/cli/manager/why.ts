import { builtInNames } from '../../claude/bundled.js';
import { readInstructions } from '../../claude/instructions.js';
import { type Library, readLibrary } from '../../claude/library.js';
import { explainPlugin, explainSkill, skillsOutsideLibrary } from '../../manager/explain.js';
import { toRows } from '../../manager/inventory.js';
import { existingPath, lookUp, type Matches, suggestNames } from '../../manager/lookup.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { shellCommand } from '../../system/shell-command.js';
import { jsonDocument, pluginExplanationJson, skillExplanationJson } from '../../views/json.js';
import { renderWhy } from '../../views/manager/why.js';
import { screenFor } from '../../views/terminal.js';
import { notFound } from '../errors.js';
import { type GlobalOptions, type SessionFlags, sessionOptions } from '../options.js';

export type WhyOptions = GlobalOptions & SessionFlags;

function findOrRefuse(query: string, library: Library): Matches {
  if (query.trim() === '')
    throw new InputError('usage', `The name is empty. Run: ${shellCommand('upskill why <skill or plugin>')}`);
  const matches = lookUp(query, library);
  if (matches.skills.length + matches.plugins.length > 0) return matches;
  const target = existingPath(query, library);
  const outside = target ? skillsOutsideLibrary(target, library) : [];
  if (outside.length > 0) return { skills: outside, plugins: [] };
  if (builtInNames(library.setup).has(query.replace(/^\//, ''))) {
    throw new InputError(
      'built-in',
      `${query} is part of Claude Code, and none of your skills has that name. See yours: ${shellCommand('upskill list')}`,
    );
  }
  throw notFound('skill or plugin', query, suggestNames(query, library));
}

export async function why(query: string, options: WhyOptions, context: Context): Promise<void> {
  const library = readLibrary(context, sessionOptions(options, context));
  const matches = findOrRefuse(query, library);
  // Another plugin's fault has no bearing on the answer; a voided settings file may.
  const pluginFaults = new Set(library.plugins.map(({ verdict }) => verdict?.message));
  const problems = library.problems.filter(({ message }) => !pluginFaults.has(message));
  const rows = await toRows(matches.skills, context, problems);
  const instructions = readInstructions(library.setup);
  const skills = rows.map((row) => explainSkill(row, library, instructions));
  const plugins = matches.plugins.map((plugin) => explainPlugin(plugin, library));
  context.stdout.write(
    options.json
      ? jsonDocument({
          query,
          skills: skills.map(skillExplanationJson),
          plugins: plugins.map(pluginExplanationJson),
          problems,
        })
      : renderWhy({ library, skills, plugins, problems }, screenFor(context, context.stdout)),
  );
}
