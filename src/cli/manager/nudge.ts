import { readRegistry, splitPluginId } from '../../claude/plugins/registry.js';
import { installedVersions, waitingUpdates } from '../../manager/nudge.js';
import { planNudge } from '../../manager/settings.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { asString } from '../../system/json.js';
import { shellCommand } from '../../system/shell-command.js';
import { readState, type State } from '../../system/state.js';
import { count } from '../../system/text.js';
import { jsonDocument } from '../../views/json.js';
import { page, say } from '../../views/layout.js';
import { type NudgeStatus, renderNudge } from '../../views/manager/nudge.js';
import { screenFor } from '../../views/terminal.js';
import type { ApprovalFlags, GlobalOptions } from '../options.js';
import { conclude, NOTHING_CHANGED, withRun } from '../proposal.js';
import { warn } from '../warning.js';
import { type Managed, openManaged } from './managed.js';

const MAX_INTERVAL = 10_000;

function statusOf(state: State, { library, folders }: Managed): NudgeStatus {
  const registry = readRegistry(folders.pluginsRoot);
  const installed = registry.ok ? installedVersions({ plugins: Object.fromEntries(registry.value) }) : undefined;
  return {
    enabled: state.nudgeConfig.enabled,
    intervalSessions: state.nudgeConfig.intervalSessions,
    sessionsUntilNextNudge: Math.max(state.sessionsUntilNextNudge, 1),
    lastUpdateCheck: asString(state.lastUpdateCheck) ?? null,
    updatesWaiting: waitingUpdates(state, installed).size,
    hookLoaded: library.plugins.some(({ id, verdict }) => !verdict && splitPluginId(id).name === 'upskill'),
  };
}

function intervalFrom(action: string, sessions: string | undefined): number | undefined {
  if (action !== 'every' && sessions === undefined) return undefined;
  const interval = /^\d+$/.test(sessions ?? '') ? Number(sessions) : 0;
  if (action === 'every' && interval >= 1 && interval <= MAX_INTERVAL) return interval;
  throw new InputError(
    'usage',
    `Give "every" a whole number of sessions, from 1 to 10,000, as in: ${shellCommand('upskill nudge every 5')}`,
  );
}

export async function nudge(
  action: string,
  sessions: string | undefined,
  options: GlobalOptions & ApprovalFlags,
  context: Context,
): Promise<void> {
  const interval = intervalFrom(action, sessions);
  const screen = screenFor(context, context.stdout);
  if (action === 'status') {
    const managed = openManaged(context);
    const { state, fault } = readState(managed.folders.config);
    const status = statusOf(state, managed);
    warn(fault && `${fault} Defaults are shown in place of what could not be read.`, context);
    context.stdout.write(options.json ? jsonDocument({ nudge: status }) : renderNudge(status, screen));
    return;
  }

  await withRun(options, context, async (run) => {
    const managed = openManaged(context);
    const { config } = managed.folders;
    const { state } = readState(config);
    // To name an interval is to want the nudge.
    const enabled = action !== 'off';
    const every = interval ?? state.nudgeConfig.intervalSessions;
    const words = enabled
      ? `Check for updates every ${every === 1 ? 'session' : count(every, 'session')}, in the background. A check contacts the remotes of your plugins and skills.`
      : 'Switch the nudge off: no background checks, and no notices.';
    const applied = await run.propose({
      text: page(say(words, screen)),
      question: 'Go ahead?',
      plan: planNudge(state, enabled, interval, config),
      details: { nudge: statusOf(state, managed) },
    });
    const status = statusOf(readState(config).state, managed);
    const done =
      enabled && !status.hookLoaded
        ? 'Saved. It takes effect once upskill is installed and enabled as a Claude Code plugin.'
        : 'Saved.';
    conclude(run, { applied, nudge: status }, [applied ? done : NOTHING_CHANGED]);
  });
}
