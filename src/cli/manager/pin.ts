import { isNamed, readInstalls } from '../../claude/plugins/installs.js';
import { isPinned, stateKey } from '../../manager/known-updates.js';
import { uniqueBy } from '../../system/collections.js';
import type { Context } from '../../system/context.js';
import { readState, type State, updateState } from '../../system/state.js';
import { page } from '../../views/layout.js';
import { say } from '../../views/manager/words.js';
import { screenFor } from '../../views/terminal.js';
import type { ApprovalFlags, GlobalOptions } from '../options.js';
import { propose, warn } from '../proposal.js';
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

export async function pin(
  verb: 'pin' | 'unpin',
  names: string[],
  options: GlobalOptions & ApprovalFlags,
  context: Context,
): Promise<void> {
  const managed = openManaged(context);
  const { config } = managed.folders;
  let { state } = readState(config);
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

  function apply(): string {
    const updated = updateState(config, ({ pinnedPlugins }) => {
      for (const { id, version } of changing) {
        if (isPinning) pinnedPlugins[stateKey(id)] = { version, pinnedAt: new Date(context.now()).toISOString() };
        else delete pinnedPlugins[stateKey(id)];
      }
    });
    state = updated.state;
    warn(updated.notice, context);
    return isPinning ? `Pinned. ${LIMIT_OF_A_PIN}` : 'Unpinned. To review what is new: upskill update';
  }

  const json = () => ({ plugins: plugins.map((plugin) => ({ ...plugin, pinned: isPinned(state, plugin.id) })) });
  await propose(
    { text: page(lines), json, step: changing.length > 0 ? { question: 'Go ahead?', apply } : undefined },
    options,
    context,
  );
}
