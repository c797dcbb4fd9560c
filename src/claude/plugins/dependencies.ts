import coerce from 'semver/functions/coerce.js';
import satisfies from 'semver/functions/satisfies.js';
import valid from 'semver/functions/valid.js';
import type { Verdict } from '../status.js';
import { type Plugin, SKILLS_DIR_MARKETPLACE } from './plugin.js';
import { splitPluginId } from './registry.js';
import * as verdicts from './verdicts.js';

function unmetDependency(plugin: Plugin, plugins: Plugin[]): Verdict | undefined {
  const ownMarketplace = splitPluginId(plugin.id).marketplace;
  for (const dependency of (plugin.manifest ?? plugin.entry)?.dependencies ?? []) {
    const {
      name,
      marketplace,
      version: range,
    } = typeof dependency === 'string'
      ? { ...splitPluginId(dependency.replace(/@\^[^@]*$/, '')), version: undefined }
      : dependency;
    // A plugin outside any marketplace takes a bare name from wherever it comes.
    const from = marketplace || (ownMarketplace === SKILLS_DIR_MARKETPLACE ? undefined : ownMarketplace);
    const id = from ? `${name}@${from}` : name;
    const candidates = plugins.filter((other) => (from ? other.id : splitPluginId(other.id).name) === id);
    const provider = candidates.find((other) => !other.verdict);
    if (!provider) return verdicts.missingDependency(plugin.id, id, candidates.length > 0);
    const version = provider.record?.resolvedVersion ?? provider.manifest?.version;
    const comparable = valid(version) ?? coerce(version);
    if (range && !(comparable && satisfies(comparable, range)))
      return verdicts.dependencyVersion(plugin.id, id, range, version);
  }
  return undefined;
}

/** Rules out each plugin whose dependencies do not load, and then those that depend on it. */
export function enforceDependencies(plugins: Plugin[]): void {
  let hasChanged = true;
  while (hasChanged) {
    hasChanged = false;
    for (const plugin of plugins.filter(({ verdict }) => !verdict)) {
      plugin.verdict = unmetDependency(plugin, plugins);
      if (plugin.verdict) hasChanged = true;
    }
  }
}
