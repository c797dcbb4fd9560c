// What the start of a session does to the state, and what it tells the user. It loads little, since every session waits.

import type { Environment } from '../system/context.js';
import { asArray, asObject, asString, own } from '../system/json.js';
import type { State } from '../system/state.js';
import { knownUpdate, stateKey } from './known-updates.js';

const CI_VARIABLES = [
  'CI',
  'CONTINUOUS_INTEGRATION',
  'GITHUB_ACTIONS',
  'GITLAB_CI',
  'TF_BUILD',
  'JENKINS_URL',
  'TEAMCITY_VERSION',
];
const MOST_NAMED = 3;

/** The installed versions, by plugin id. */
export type InstalledVersions = Map<string, string[]>;

export function isUnattended(env: Environment): boolean {
  const isSet = (name: string): boolean => !['', '0', 'false'].includes(env[name]?.toLowerCase() ?? '');
  const attended = env.CLAUDE_CODE_SESSION_ATTENDED;
  const isScripted = attended === undefined ? env.CLAUDE_CODE_ENTRYPOINT?.startsWith('sdk') : attended === '0';
  return isScripted || CI_VARIABLES.some(isSet);
}

/** From the parsed registry, of either format. */
export function installedVersions(registry: unknown): InstalledVersions {
  const versionsIn = (records: unknown): string[] =>
    asArray(records).map((record) => asString(asObject(record).version) ?? 'unknown');
  const all = Object.entries(asObject(asObject(registry).plugins)).map(
    ([id, records]) => [id, versionsIn(records)] as const,
  );
  return new Map(all.filter(([, versions]) => versions.length > 0));
}

/** The latest version of each plugin that has an update and no pin. Without a registry, the state is taken at its word. */
export function waitingUpdates(state: State, installed: InstalledVersions | undefined): Map<string, string> {
  const plugins = installed
    ? [...installed].map(([id, versions]) => [stateKey(id), versions] as const)
    : Object.entries(state.installedPlugins).map(
        ([key, { installedVersion }]) => [key, [String(installedVersion)]] as const,
      );
  return new Map(
    plugins.flatMap(([key, versions]) => {
      const update = versions
        .map((version) => knownUpdate(state, key, version))
        .find((known) => known?.state === 'outdated');
      return update && !update.pinned ? [[key, update.latest ?? 'unknown'] as const] : [];
    }),
  );
}

function newsOfUpdates(state: State, installed: InstalledVersions | undefined): string[] {
  const waiting = waitingUpdates(state, installed);
  const told = asObject(state.nudged.updates);
  if ([...waiting].every(([key, latest]) => own(told, key) === latest)) return [];
  state.nudged.updates = { ...told, ...Object.fromEntries(waiting) };
  const [amount, them] = waiting.size === 1 ? ['1 update', 'it'] : [`${waiting.size} updates`, 'them'];
  return [`${amount} available. Ask /upskill:manager to review ${them}.`];
}

/** The plugins that are there at the first start are not new. */
function newsOfPlugins(state: State, installed: InstalledVersions | undefined): string[] {
  if (!installed) return [];
  const { plugins: seen } = state.nudged;
  const ids = [...installed.keys()];
  state.nudged.plugins = ids;
  const known = new Set(Array.isArray(seen) ? seen : ids);
  const fresh = ids.filter((id) => !known.has(id));
  if (fresh.length === 0) return [];
  // A name is a stranger's text.
  const names = fresh.slice(0, MOST_NAMED).map((id) => id.replace(/[^\w@.-]/g, '?').slice(0, 80));
  const more = fresh.length > MOST_NAMED ? ` and ${fresh.length - MOST_NAMED} more` : '';
  const [noun, them] = fresh.length === 1 ? ['plugin', 'it'] : ['plugins', 'them'];
  return [`New ${noun}: ${names.join(', ')}${more}. Ask /upskill:doctor to check ${them}.`];
}

/** Claude Code's registry, which is read only if there may be news. */
export interface Registry {
  modifiedAt: number | undefined;
  read(): InstalledVersions | undefined;
}

function mayHaveNews({ nudged, installedPlugins }: State, { modifiedAt }: Registry): boolean {
  if (nudged.registryModifiedAt !== modifiedAt || !nudged.plugins) return true;
  const told = asObject(nudged.updates);
  return Object.keys(installedPlugins).some((key) => {
    const { installedVersion, latestKnownVersion: latest } = installedPlugins[key] ?? {};
    return (latest !== installedVersion || latest === 'unknown') && told[key] !== latest;
  });
}

/** Counts one session, and marks its news as told. */
export function countSession(state: State, registry: Registry): { news: string[]; isCheckDue: boolean } {
  const { enabled, intervalSessions } = state.nudgeConfig;
  if (!enabled) return { news: [], isCheckDue: false };
  const isCheckDue = state.sessionsUntilNextNudge <= 1;
  state.sessionsUntilNextNudge = isCheckDue ? intervalSessions : state.sessionsUntilNextNudge - 1;
  if (!mayHaveNews(state, registry)) return { news: [], isCheckDue };
  const installed = registry.read();
  state.nudged.registryModifiedAt = registry.modifiedAt;
  return { news: [...newsOfUpdates(state, installed), ...newsOfPlugins(state, installed)], isCheckDue };
}
