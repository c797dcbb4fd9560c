import type { KnownUpdate } from '../../manager/known-updates.js';
import { shellCommand } from '../../system/shell-command.js';
import { excerpt } from '../../system/text.js';
import { type Cell, wrap } from '../layout.js';
import { printable, type Screen } from '../terminal.js';
import { ago } from '../words.js';

const MAX_VERSION_LENGTH = 12;

function hasNews(update: KnownUpdate | undefined): update is KnownUpdate {
  return update?.state === 'outdated' || update?.state === 'changed-without-bump';
}

export function badge(update: KnownUpdate | undefined, { colors }: Screen): Cell {
  if (!hasNews(update)) return { text: '' };
  if (update.pinned) return { text: 'pinned', paint: colors.dim };
  if (update.state === 'changed-without-bump') return { text: 'no bump', paint: colors.dim };
  const latest = excerpt(printable(update.latest ?? ''), MAX_VERSION_LENGTH);
  return { text: `${update.downgrade ? '↓' : '↑'} ${latest}`, paint: colors.yellow };
}

export function badgeNote(updates: (KnownUpdate | undefined)[], screen: Screen): string[] {
  const times = updates.filter(hasNews).map(({ checkedAt }) => Date.parse(checkedAt ?? '') || 0);
  if (times.length === 0) return [];
  const oldest = times.reduce((a, b) => Math.min(a, b));
  const when = oldest > 0 ? `, ${ago(oldest, screen.now)}` : '';
  return wrap(`Updates are as of the last check${when}. To review them: ${shellCommand('upskill update')}`, screen);
}
