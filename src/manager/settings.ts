// Plans changes to the manager's own settings in the state file.
import type { Plan } from '../changes/plan.js';
import { stateStep } from '../changes/steps/state.js';
import type { State } from '../system/state.js';
import { stateKey } from './known-updates.js';

export function planPins(
  plugins: { id: string; version: string | null }[],
  isPinning: boolean,
  config: string,
  now: number,
): Plan {
  const edits = plugins.map(({ id, version }) => ({
    key: ['pinnedPlugins', stateKey(id)],
    value: isPinning ? { version, pinnedAt: new Date(now).toISOString() } : undefined,
  }));
  return edits.length > 0 ? [[stateStep(config, edits)]] : [];
}

export function planNudge(
  { nudgeConfig }: State,
  enabled: boolean,
  interval: number | undefined,
  config: string,
): Plan {
  const intervalKeys = interval === undefined ? [] : [['nudgeConfig', 'intervalSessions'], ['sessionsUntilNextNudge']];
  const edits = [
    { key: ['nudgeConfig', 'enabled'], value: enabled },
    // What was installed while it was off is no longer news.
    ...(enabled && !nudgeConfig.enabled ? [{ key: ['nudged', 'plugins'] }] : []),
    ...intervalKeys.map((key) => ({ key, value: interval })),
  ];
  return [[stateStep(config, edits)]];
}
