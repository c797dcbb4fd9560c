// Keeps what a check found, for the badge in `list` and for the nudge.

import type { Install } from '../../claude/plugins/installs.js';
import { groupBy } from '../../system/collections.js';
import { exists, modifiedAt } from '../../system/files.js';
import { asObject, own } from '../../system/json.js';
import type { State } from '../../system/state.js';
import { stateKey } from '../known-updates.js';
import type { PluginCheck } from './check.js';
import type { SkillCheck } from './skill-check.js';

export interface Checks {
  plugins: PluginCheck[];
  skills: SkillCheck[];
}

/** A remote that did not answer leaves its last result standing. `all` is every install, checked or not. */
export function rememberChecks(state: State, { plugins, skills }: Checks, all: Install[], now: number): void {
  const lastChecked = new Date(now).toISOString();
  const hasAnswered = ({ state: found }: PluginCheck | SkillCheck): boolean => found !== 'unreachable';
  const checks = [...plugins, ...skills];
  if (checks.length === 0 || checks.some(hasAnswered)) state.lastUpdateCheck = lastChecked;

  const installed = groupBy(all, ({ id }) => stateKey(id));
  for (const key of Object.keys(state.installedPlugins)) if (!installed.has(key)) delete state.installedPlugins[key];
  for (const [key, ofPlugin] of groupBy(plugins.filter(hasAnswered), ({ install }) => stateKey(install.id))) {
    const earlier = own(state.installedPlugins, key);
    const isInstalled = ([version]: [string, unknown]): boolean =>
      installed.get(key)?.some((install) => install.version === version) ?? false;
    // Of two installs of one version, the one that could be checked has the last word.
    const results = ofPlugin
      .toSorted((a, b) => Number(a.latest !== null) - Number(b.latest !== null))
      .map(({ install, state: found, isDowngrade }) => [
        install.version,
        { state: found, ...(isDowngrade && { downgrade: true }) },
      ]);
    const telling = ofPlugin.find((check) => check.state === 'outdated') ?? ofPlugin[0];
    state.installedPlugins[key] = {
      ...earlier,
      installedVersion: telling.installed,
      lastChecked,
      latestKnownVersion: telling.latest ?? telling.installed,
      results: Object.fromEntries([...Object.entries(asObject(earlier?.results)).filter(isInstalled), ...results]),
    };
  }

  for (const folder of Object.keys(state.installedSkills)) if (!exists(folder)) delete state.installedSkills[folder];
  for (const { folder, state: found, latest, stampFile } of skills.filter(hasAnswered)) {
    state.installedSkills[folder] = {
      ...state.installedSkills[folder],
      state: found,
      lastChecked,
      latestKnownVersion: latest,
      stampFile,
      stamp: (stampFile && modifiedAt(stampFile)) ?? null,
    };
  }
}
