import { uniqueBy } from '../system/collections.js';
import type { Context } from '../system/context.js';
import { ResultCache } from '../system/result-cache.js';
import { withNearMissesElsewhere } from './discovery/elsewhere.js';
import { loadingThrough, ruleOut, type SkillFileCache } from './discovery/load.js';
import { findLocal } from './discovery/local.js';
import { type Listing, writeListing } from './listing/listing.js';
import { locate } from './locations.js';
import { adviseOnPluginFault } from './plugins/advice.js';
import { pluginCommands } from './plugins/commands.js';
import { enforceDependencies } from './plugins/dependencies.js';
import { findInstalledPlugins } from './plugins/installed.js';
import type { Plugin } from './plugins/plugin.js';
import { pluginSkills } from './plugins/skills.js';
import { dropRootSkills, findSkillsDirPlugins } from './plugins/skills-dir.js';
import { resolvePrecedence } from './precedence.js';
import { skillToolDenial } from './settings/permissions.js';
import { disablingMode, readSetup, type SessionOptions, type Setup, SIMPLE_MODE } from './setup.js';
import type { Found, Skill } from './skill.js';
import type { Problem } from './status.js';
import { switchedOffByMode } from './verdicts.js';

/** What a Claude Code session started here would have, and all that it would pass over. */
export interface Library {
  setup: Setup;
  /** In Claude Code's order, so the listed ones are in listing order. */
  skills: Skill[];
  plugins: Plugin[];
  listing: Listing;
  problems: Problem[];
}

/** A plugin with no files to name its skills stands in for them. */
function placeholderFor(plugin: Plugin): Found[] {
  return plugin.root ? [] : [{ id: plugin.prefix, kind: 'skill', source: 'plugin', plugin, path: plugin.path }];
}

function findInPlugins(plugins: Plugin[], { problems, locations }: Setup): Found[] {
  const gather = (read: (plugin: Plugin, problems: Problem[]) => Found[]): Found[] =>
    plugins.flatMap((plugin) =>
      ruleOut(
        read(plugin, problems).map((found) => adviseOnPluginFault(found, locations)),
        plugin.verdict,
      ),
    );
  return [...gather(pluginCommands), ...gather(pluginSkills), ...gather(placeholderFor)];
}

function pluginProblems(plugins: Plugin[]): Problem[] {
  return plugins.flatMap(({ verdict, path }) =>
    verdict?.status === 'ignored' ? { code: verdict.code, path, message: verdict.message, fix: verdict.fix } : [],
  );
}

export function readLibrary(context: Context, options?: SessionOptions): Library {
  const setup = readSetup(context, options);
  const mode = disablingMode(setup);
  const switchedOff = mode ? switchedOffByMode(mode) : undefined;

  const installed = findInstalledPlugins(setup);
  const inSkillsFolders = findSkillsDirPlugins(setup, installed);
  const plugins = [...installed, ...inSkillsFolders];
  enforceDependencies(plugins);
  for (const plugin of plugins) plugin.verdict ??= switchedOff;

  // Not in the session's folder, which a project's settings can move.
  const cache: SkillFileCache = new ResultCache(locate(context, context.env).config, 'skill-files', context);
  const all = loadingThrough(cache, () => {
    const local = findLocal(setup);
    const found = [
      ...dropRootSkills(local.beforePlugins, inSkillsFolders, setup),
      ...findInPlugins(plugins, setup),
      ...local.afterPlugins,
    ];
    return withNearMissesElsewhere(ruleOut(found, switchedOff), setup);
  });
  const skills = resolvePrecedence(all, setup);
  const listing = writeListing(skills, setup, context.now());
  const isSent = mode !== SIMPLE_MODE && !skillToolDenial(setup.settings);
  return {
    setup,
    skills,
    plugins,
    listing: isSent ? listing : { ...listing, used: 0, wanted: 0, bundled: 0 },
    problems: uniqueBy([...setup.problems, ...pluginProblems(plugins)], ({ message }) => message),
  };
}
