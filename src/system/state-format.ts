// The shape of upskill-state.json. Checked by hand, since the session-start hook cannot afford a schema library.
import { isObject, type JsonObject, scalarText } from './json.js';

export const STATE_VERSION = 1;
const DEFAULT_INTERVAL = 10;

/** Every object may hold keys of a later upskill, so change the objects in place rather than replace them. */
export interface State {
  version: string;
  sessionsUntilNextNudge: number;
  lastUpdateCheck?: unknown;
  /** What the last check found, by `<marketplace>/<plugin>`. */
  installedPlugins: Record<string, JsonObject>;
  /** The same for skills outside plugins, by folder. */
  installedSkills: Record<string, JsonObject>;
  /** By `<marketplace>/<plugin>`. */
  pinnedPlugins: Record<string, JsonObject>;
  nudgeConfig: { intervalSessions: number; enabled: boolean };
  /** What the nudge has already said. */
  nudged: JsonObject;
  watermark: { enabled: boolean };
}

type Reader<T> = (value: unknown) => T | undefined;

const SWITCHES = new Map<string, boolean>([
  ...['true', 'on', 'yes', '1'].map((word) => [word, true] as const),
  ...['false', 'off', 'no', '0'].map((word) => [word, false] as const),
]);

const asSwitch: Reader<boolean> = (value) => SWITCHES.get(scalarText(value).trim().toLowerCase());
const asSection: Reader<JsonObject> = (value) => (isObject(value) ? value : undefined);

function wholeNumberFrom(least: number): Reader<number> {
  return (value) => {
    const amount = /^\s*-?\d{1,9}(\.0+)?\s*$/.test(scalarText(value)) ? Number(value) : Number.NaN;
    return amount >= least ? amount : undefined;
  };
}

/** Fills in what is missing, in place. `faults` names the keys whose values had to be replaced. */
export function completeState(file: JsonObject): { state: State; faults: string[] } {
  const faults: string[] = [];
  function settle<T>(holder: JsonObject, key: string, read: Reader<T>, fallback: T): T {
    const given = holder[key] ?? undefined;
    const value = given === undefined ? undefined : read(given);
    if (given !== undefined && value === undefined) faults.push(key);
    holder[key] = value ?? fallback;
    return value ?? fallback;
  }

  const version = String(STATE_VERSION);
  settle(
    file,
    'version',
    (value) => (Number.parseFloat(scalarText(value)) <= STATE_VERSION ? version : undefined),
    version,
  );
  const nudge = settle(file, 'nudgeConfig', asSection, {});
  const interval = settle(nudge, 'intervalSessions', wholeNumberFrom(1), DEFAULT_INTERVAL);
  settle(nudge, 'enabled', asSwitch, true);
  settle(file, 'sessionsUntilNextNudge', wholeNumberFrom(Number.NEGATIVE_INFINITY), interval);
  settle(settle(file, 'watermark', asSection, {}), 'enabled', asSwitch, false);
  settle(file, 'nudged', asSection, {});
  for (const name of ['installedPlugins', 'installedSkills', 'pinnedPlugins']) {
    const section = settle(file, name, asSection, {});
    for (const key of Object.keys(section)) settle(section, key, asSection, {});
  }
  return { state: file as unknown as State, faults };
}
