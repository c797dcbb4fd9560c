import { readLibrary } from '../../claude/library.js';
import { locate } from '../../claude/locations.js';
import type { Plugin } from '../../claude/plugins/plugin.js';
import { MEASURED_RELEASE } from '../../claude/release.js';
import type { Source } from '../../claude/skill.js';
import type { Status } from '../../claude/status.js';
import { badgesFrom } from '../../manager/badges.js';
import { filterSkills, toRows } from '../../manager/inventory.js';
import { nearNames, pluginCandidates, pluginNames } from '../../manager/lookup.js';
import type { Context } from '../../system/context.js';
import { readState } from '../../system/state.js';
import { jsonDocument, pluginJson, skillJson } from '../../views/json.js';
import { renderList } from '../../views/manager/list.js';
import { screenFor } from '../../views/terminal.js';
import { notFound } from '../errors.js';
import { type GlobalOptions, type SessionFlags, sessionOptions } from '../options.js';

export interface ListOptions extends GlobalOptions, SessionFlags {
  source?: Source[];
  status?: Status[];
  plugin?: string;
}

function pluginsNamed(name: string, plugins: Plugin[]): Plugin[] {
  const named = plugins.filter((plugin) => pluginNames(plugin).includes(name));
  if (named.length === 0) throw notFound('plugin', name, nearNames(name, pluginCandidates(plugins)));
  return named;
}

export async function list(words: string[], options: ListOptions, context: Context): Promise<void> {
  const library = readLibrary(context, sessionOptions(options, context));
  const plugins = options.plugin === undefined ? undefined : pluginsNamed(options.plugin, library.plugins);
  const skills = filterSkills(library.skills, { words, sources: options.source, statuses: options.status, plugins });
  const problems = [...library.problems];
  const rows = await toRows(skills, context, problems);

  const updates = badgesFrom(readState(locate(context, context.env).config).state);

  if (options.json) {
    const { model, limit, used, wanted, bundled, lostDescriptions } = library.listing;
    context.stdout.write(
      jsonDocument({
        claudeCode: MEASURED_RELEASE,
        listing: { model, budget: limit, used, wanted, bundled, lostDescriptions },
        skills: rows.map((row) => ({ ...skillJson(row), update: updates.ofSkill(row) ?? null })),
        plugins: (plugins ?? library.plugins).map((plugin) => ({
          ...pluginJson(plugin),
          update: updates.ofPlugin(plugin) ?? null,
        })),
        problems,
      }),
    );
    return;
  }
  const isFiltered = words.length > 0 || Boolean(options.source ?? options.status ?? plugins);
  context.stdout.write(
    renderList({ library, rows, problems, isFiltered, updateOf: updates.ofSkill }, screenFor(context, context.stdout)),
  );
}
