// What the state file holds of pins and of the last check. The session-start hook loads this, so it stays small.
import { asObject, asString, own } from '../system/json.js';
import type { State } from '../system/state.js';
import { UPDATE_STATES, type UpdateState } from './updates/states.js';

export interface KnownUpdate {
  state: UpdateState;
  latest: string | null;
  downgrade: boolean;
  pinned: boolean;
  checkedAt: string | null;
}

/** `name@marketplace` as `marketplace/name`. */
export function stateKey(id: string): string {
  const [name, marketplace] = id.split('@');
  return `${marketplace}/${name}`;
}

export function isPinned(state: State, id: string): boolean {
  return Object.hasOwn(state.pinnedPlugins, stateKey(id));
}

function asState(value: unknown): UpdateState | undefined {
  return UPDATE_STATES.find((state) => state === value);
}

/** What the last check said of this version. Nothing, if the plugin has moved to another since. */
export function knownUpdate(state: State, key: string, version: string): KnownUpdate | undefined {
  const { installedVersion, latestKnownVersion, lastChecked, results } = own(state.installedPlugins, key) ?? {};
  const latest = asString(latestKnownVersion) ?? null;
  const result = asObject(own(asObject(results), version));
  // An entry without results has only its two versions to go by.
  const isPlain = results === undefined && installedVersion === version && latest !== null;
  const found = isPlain ? (latest === version ? 'current' : 'outdated') : asState(result.state);
  const pinned = Object.hasOwn(state.pinnedPlugins, key);
  return (
    found && {
      state: found,
      latest,
      downgrade: result.downgrade === true,
      pinned,
      checkedAt: asString(lastChecked) ?? null,
    }
  );
}

/** The same for a skill's folder. `stamp` tells whether it has been updated since. */
export function knownSkillUpdate(
  state: State,
  folder: string,
  stampOf: (file: string) => unknown,
): KnownUpdate | undefined {
  const { state: found, latestKnownVersion, lastChecked, stampFile, stamp } = own(state.installedSkills, folder) ?? {};
  const known = asState(found);
  if (!known || typeof stampFile !== 'string' || (stampOf(stampFile) ?? null) !== stamp) return undefined;
  const [latest = null, checkedAt = null] = [latestKnownVersion, lastChecked].map(asString);
  return { state: known, latest, downgrade: false, pinned: false, checkedAt };
}
