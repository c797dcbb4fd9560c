import { RETENTION } from '../../changes/retention.js';
import type { History } from '../../manager/history/history.js';
import type { Integrity } from '../../manager/history/plugin-copies.js';
import { idOf } from '../../manager/history/version.js';
import type { JsonObject } from '../../system/json.js';
import { commandFor, shellCommand } from '../../system/shell-command.js';
import { isoTime } from '../../system/text.js';
import { type Cell, facts, page, say, table, wrap } from '../layout.js';
import { printable, prose, type Screen } from '../terminal.js';
import { ago } from '../words.js';
import { changeNames, changeTally, header, installJson, installName, nextLine, shortVersion } from './words.js';

export function historyJson({ id, install, path, pinned, integrity, entries }: History): JsonObject {
  return {
    ...(install ? installJson(install) : { id, scope: null, projectPath: null }),
    kind: install ? 'plugin' : 'skill',
    path,
    installed: install?.version ?? null,
    pinned,
    integrity,
    versions: entries.map(({ version, isPresent, changes }) => ({
      id: idOf(version),
      sha256: version.digest,
      version: version.version ?? null,
      takenAt: isoTime(version.takenAt || null),
      reason: version.reason,
      installed: isPresent,
      changes,
    })),
  };
}

function integrityLine({ state, sha256, changes }: Integrity, id: string, { colors }: Screen): string {
  if (state === 'intact') return `${colors.green('match')} their recorded SHA-256, ${sha256?.slice(0, 12)}`;
  if (state === 'missing') return colors.red('are gone');
  if (state === 'unrecorded')
    return `have no recorded SHA-256. To record one: ${printable(commandFor('upskill snapshot', id))}`;
  return `${colors.yellow('differ')} from their recorded SHA-256${changes.length > 0 ? `; ${changeNames(changes)}` : ''}`;
}

function nameOf({ id, install }: History, screen: Screen): string {
  return prose(install ? installName(install) : id, screen);
}

export function historySections(history: History, screen: Screen): string[][] {
  const { id, install, path, pinned, integrity, entries } = history;
  const rows = entries.map(({ version, isPresent, changes }): Cell[] => [
    { text: `${isPresent ? '*' : ' '} ${idOf(version)}`, paint: isPresent ? screen.colors.green : undefined },
    ...(install ? [{ text: shortVersion(version.version) }] : []),
    { text: ago(version.takenAt, screen.now) },
    { text: printable(version.reason.replace('-', ' ')) },
    { text: changes ? changeTally(changes) || 'none' : '-' },
  ]);
  const title = `${screen.colors.bold(nameOf(history, screen))}${install ? ` ${shortVersion(install.version)}` : ''}${pinned ? ', pinned' : ''}`;
  return [
    [
      ...wrap(title, screen),
      ...facts(
        [
          ['Path', [prose(path, screen)]],
          ['Files', [integrityLine(integrity, id, screen)]],
        ],
        screen,
      ),
    ],
    rows.length > 0
      ? table([header(['  ID', ...(install ? ['VERSION'] : []), 'KEPT', 'WHY', 'FILES'], screen), ...rows], screen)
      : [],
  ];
}

export function historyFooter([first]: History[], screen: Screen): string[] {
  if (!first) return [];
  const hasPresent = first.entries.some(({ isPresent }) => isPresent);
  return [
    ...say(
      `${hasPresent ? '* is what you have now. ' : ''}The newest ${RETENTION.newest} copies stay, and others for ${RETENTION.days} days.`,
      screen,
    ),
    ...nextLine(`${commandFor('upskill history', first.id)} <id> --diff`, screen, 'To compare: '),
    ...nextLine(
      `${commandFor('upskill rollback', first.id)} <${first.install ? 'version or ' : ''}id>`,
      screen,
      'To return:  ',
    ),
  ];
}

export function renderOverview(histories: History[], screen: Screen): string {
  if (histories.length === 0)
    return page(
      say(
        'There is no history yet. upskill update keeps a copy of each plugin that it updates, and upskill snapshot keeps your own skills.',
        screen,
      ),
    );
  const rows = histories.map((history): Cell[] => [
    { text: nameOf(history, screen) },
    { text: shortVersion(history.install?.version) + (history.pinned ? ', pinned' : '') },
    { text: String(history.entries.length) },
    {
      text: history.integrity.state,
      paint: history.integrity.state === 'intact' ? screen.colors.green : screen.colors.yellow,
    },
  ]);
  return page(
    table([header(['NAME', 'VERSION', 'COPIES', 'FILES'], screen), ...rows], screen),
    nextLine(shellCommand('upskill history <name>'), screen),
  );
}
