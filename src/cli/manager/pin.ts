import { isNamed, readInstalls } from '../../claude/plugins/installs.js';
import { isPinned } from '../../manager/known-updates.js';
import { planPins } from '../../manager/settings.js';
import { uniqueBy } from '../../system/collections.js';
import type { Context } from '../../system/context.js';
import { shellCommand } from '../../system/shell-command.js';
import { readState, type State } from '../../system/state.js';
import { page, say } from '../../views/layout.js';
import { screenFor } from '../../views/terminal.js';
import type { ApprovalFlags, GlobalOptions } from '../options.js';
import { conclude, NOTHING_CHANGED, withRun } from '../proposal.js';
import { installsNamed, type Managed, noSuchPlugin, openManaged } from './managed.js';

const LIMIT_OF_A_PIN =
  "upskill update and the nudge now pass over it. A pin binds only upskill: Claude Code's own update, and its auto-update, can still move the plugin.";

/** A pin may outlast its plugin, and can be lifted all the same. */
function pluginNamed(
  name: string,
  state: State,
  { library, folders }: Managed,
): { id: string; version: string | null } {
  const all = readInstalls(folders);
  const [install] = installsNamed(name, all);
  if (install) return { id: install.id, version: install.version };
  const pinnedIds = Object.keys(state.pinnedPlugins).map((key) => key.replace(/^([^/]*)\/(.*)$/s, '$2@$1'));
  const id = pinnedIds.find((pinned) => isNamed({ id: pinned }, name));
  if (id) return { id, version: null };
  throw noSuchPlugin(name, all, library);
}

export function pin(
  verb: 'pin' | 'unpin',
  names: string[],
  options: GlobalOptions & ApprovalFlags,
  context: Context,
): Promise<void> {
  return withRun(options, context, async (run) => {
    const managed = openManaged(context);
    const { config } = managed.folders;
    const { state } = readState(config);
    const plugins = uniqueBy(
      names.map((name) => pluginNamed(name, state, managed)),
      ({ id }) => id,
    );
    const isPinning = verb === 'pin';
    const changing = plugins.filter(({ id }) => isPinned(state, id) !== isPinning);
    const screen = screenFor(context, context.stdout);
    const lines = plugins.flatMap((plugin) => {
      const { id, version } = plugin;
      if (changing.includes(plugin)) return say(isPinning ? `Pin ${id} at ${version}.` : `Unpin ${id}.`, screen);
      return say(`${id} is ${isPinning ? 'already' : 'not'} pinned.`, screen);
    });
    const json = (at: State) => ({
      plugins: plugins.map((plugin) => ({ ...plugin, pinned: isPinned(at, plugin.id) })),
    });
    const applied = await run.propose({
      text: page(lines),
      question: 'Go ahead?',
      plan: planPins(changing, isPinning, config, context.now()),
      details: json(state),
    });
    const done = isPinning
      ? `Pinned. ${LIMIT_OF_A_PIN}`
      : `Unpinned. To review what is new: ${shellCommand('upskill update')}`;
    conclude(
      run,
      { applied, ...json(readState(config).state) },
      changing.length > 0 ? [applied ? done : NOTHING_CHANGED] : [],
    );
  });
}
