// Hooks and MCP servers. What they add to a session is known only by running them, which upskill never does.
import path from 'node:path';
import { pluginHooks, pluginServers } from '../../claude/plugins/runtime.js';
import { setting } from '../../claude/settings/layers.js';
import { disablingMode } from '../../claude/setup.js';
import { asArray, asObject, type JsonObject, own, readJson } from '../../system/json.js';
import type { Session } from '../session.js';

export interface Unmeasured {
  kind: 'hooks' | 'mcp';
  /** A plugin's id, or the path of a file. */
  owner: string;
  /** The events that are hooked, or the servers. */
  names: string[];
}

function contentOf(file: string): JsonObject {
  const read = readJson(file);
  return asObject(read.ok ? read.value : undefined);
}

function hooksIn({ plugins, library: { setup } }: Session): Omit<Unmeasured, 'kind'>[] {
  if (setting(setup.settings, (values) => asObject(values).disableAllHooks)?.value === true) return [];
  return [
    ...setup.settings.layers.map(({ file, values }) => ({
      owner: file,
      names: Object.entries(asObject(asObject(values).hooks)).flatMap(([event, groups]) =>
        asArray(groups).length > 0 ? event : [],
      ),
    })),
    ...plugins.map((plugin) => ({ owner: plugin.id, names: pluginHooks(plugin, []).map(({ event }) => event) })),
  ];
}

function serversIn({ plugins, library: { setup } }: Session): Omit<Unmeasured, 'kind'>[] {
  const { userStateFile, cwd, mainCheckout } = setup.locations;
  const namesIn = (config: unknown): string[] => Object.keys(asObject(asObject(config).mcpServers));
  const state = contentOf(userStateFile);
  const projectFile = path.join(cwd, '.mcp.json');
  const here = own(asObject(state.projects), (mainCheckout ?? cwd).replaceAll('\\', '/'));
  return [
    { owner: userStateFile, names: [state, here].flatMap(namesIn) },
    { owner: projectFile, names: namesIn(contentOf(projectFile)) },
    ...plugins.map((plugin) => ({
      owner: plugin.id,
      names: pluginServers(plugin, []).flatMap(({ kind, name }) => (kind === 'mcp' ? name : [])),
    })),
  ];
}

/** With `isObserved`, the output of SessionStart hooks is known. */
export function findUnmeasured(session: Session, isObserved: boolean): Unmeasured[] {
  if (disablingMode(session.library.setup)) return [];
  const hooks = hooksIn(session).map(({ owner, names }): Unmeasured => {
    const events = names.filter((event) => !isObserved || event !== 'SessionStart');
    return { kind: 'hooks', owner, names: [...new Set(events)] };
  });
  const servers = serversIn(session).map((found): Unmeasured => ({ kind: 'mcp', ...found }));
  return [...hooks, ...servers].filter(({ names }) => names.length > 0);
}
