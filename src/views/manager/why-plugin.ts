import type { Plugin } from '../../claude/plugins/plugin.js';
import type { InstallRecord } from '../../claude/plugins/registry.js';
import type { PluginExplanation } from '../../manager/explain.js';
import { installedAt } from '../../manager/inventory.js';
import { excerpt } from '../../system/text.js';
import { type Fact, facts, wrap } from '../layout.js';
import { printable, prose, type Screen } from '../terminal.js';
import { ago } from '../words.js';
import { lastUsed } from './why-skill.js';

const MAX_COMMAND_LENGTH = 300;

function versionLines(plugin: Plugin, { now }: Screen): string[] {
  const { version, offeredVersion } = plugin;
  const time = installedAt(plugin);
  const own = `${version ?? 'not stated'}${time ? `, updated ${ago(time, now)}` : ''}`;
  return offeredVersion && offeredVersion !== version
    ? [own, `${offeredVersion} in your copy of its marketplace`]
    : [own];
}

function scopeLine(record: InstallRecord, plugin: Plugin): string {
  const where = record.projectPath ? ` for ${record.projectPath}` : '';
  return `${record.scope}${where}: ${record.version ?? 'no version'}${record === plugin.record && !plugin.verdict ? ' (in use)' : ''}`;
}

export function renderPlugin(
  { plugin, skills, agents, hooks, servers, usage, problems }: PluginExplanation,
  screen: Screen,
): string[] {
  const { colors } = screen;
  const { verdict } = plugin;
  const orNone = (lines: string[]): string[] => (lines.length > 0 ? lines : [plugin.root ? 'none' : 'unknown']);
  const rows: [string, (string | undefined)[]][] = [
    ['Cause', [verdict?.message]],
    ['From', [plugin.root]],
    ['Version', versionLines(plugin, screen)],
    ['Scopes', plugin.records.map((record) => scopeLine(record, plugin))],
    ['Enabled in', [verdict ? undefined : plugin.switchedIn]],
    ['Skills', orNone(skills.map(({ id, status }) => (status === verdict?.status ? id : `${id} (${status})`)))],
    ['Agents', orNone(agents.map(({ id }) => id))],
    [
      'Hooks',
      orNone(
        hooks.map(
          ({ event, matcher, runs }) =>
            `${event}${matcher ? ` [${matcher}]` : ''}: ${excerpt(runs, MAX_COMMAND_LENGTH)}`,
        ),
      ),
    ],
    [
      'Servers',
      orNone(
        servers.map(({ kind, name, runs }) => `${name} (${kind.toUpperCase()}): ${excerpt(runs, MAX_COMMAND_LENGTH)}`),
      ),
    ],
    ['Problems', problems.map(({ message }) => message)],
    ['Last used', [lastUsed(usage, screen)]],
    ['Fix', [verdict?.fix, ...problems.map(({ fix }) => fix)]],
  ];
  const state = verdict ? colors.red('not loaded') : colors.green('loaded');
  return [
    ...wrap(`The plugin ${colors.bold(printable(plugin.id))} is ${state}.`, screen),
    '',
    ...facts(
      rows.map(([label, values]): Fact => [label, values.map((value) => value && prose(value, screen))]),
      screen,
    ),
  ];
}
