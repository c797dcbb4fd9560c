// Repairs, as diffs and moves.
import { structuredPatch } from 'diff';
import type { Change, Repair, Skipped } from '../../doctor/fix/repair.js';
import { decodeText, encodingOf } from '../../skill/encoding.js';
import { groupBy } from '../../system/collections.js';
import type { JsonObject } from '../../system/json.js';
import { nameSome } from '../../system/text.js';
import { wrap } from '../layout.js';
import { printable, prose, type Screen } from '../terminal.js';

const MAX_DIFF_LINES = 60;
const MAX_EDIT_LENGTH = 2000;

/** Each side as Claude Code reads it, except UTF-16, which it reads as noise. */
function diffLines({ before, after }: Change & { action: 'edit' }): string[] {
  const [from, to] = [encodingOf(before), encodingOf(after)];
  if (from.startsWith('utf-16') || to.startsWith('utf-16'))
    return [`-(saved as ${from.toUpperCase()})`, `+(saved as ${to.toUpperCase()}; the text is the same)`];
  if (decodeText(before).replace(/\r(?!\n)/g, '\n') === decodeText(after).replace(/\r(?!\n)/g, '\n') && from === to)
    return [before, after].map(
      (bytes, side) => `${'-+'[side]}(lines end in ${/\r(?!\n)/.test(decodeText(bytes)) ? 'CR' : 'LF'})`,
    );
  const patch = structuredPatch('', '', before.toString(), after.toString(), '', '', {
    context: 1,
    maxEditLength: MAX_EDIT_LENGTH,
  });
  const hunks = patch?.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
    ...lines,
  ]);
  return (
    hunks?.map((line) => line.replace(/\r$/, '')) ?? [
      `-(saved as ${from})`,
      `+(saved as ${to}; too many lines change to show)`,
    ]
  );
}

function changeLines(change: Change): string[] {
  if (change.action === 'edit') return diffLines(change);
  if (change.action === 'move') return [`-${change.path}`, `+${change.to}`];
  return [`${change.action === 'link' ? '+' : '-'}${change.to} -> ${change.path}`];
}

export function repairLines({ subject, kind, summary, change }: Repair, screen: Screen): string[] {
  const { bold, dim, green, red } = screen.colors;
  const lines = changeLines(change);
  const paint = (line: string): string[] => {
    const color = line.startsWith('+') ? green : line.startsWith('-') ? red : dim;
    if (line.startsWith('@@')) return [`  ${dim(line)}`];
    return wrap(
      color(change.action === 'edit' ? printable(line.slice(1)) : prose(line.slice(1), screen)),
      screen,
      `  ${color(line.charAt(0))} `,
    );
  };
  return [
    ...wrap(`${bold(printable(subject))}: ${printable(summary)} (${kind})`, screen),
    ...(change.action === 'edit' ? wrap(dim(prose(change.path, screen)), screen, '  ') : []),
    ...lines.slice(0, MAX_DIFF_LINES).flatMap(paint),
    ...(lines.length > MAX_DIFF_LINES ? [`  and ${lines.length - MAX_DIFF_LINES} more lines; --json has all`] : []),
  ];
}

export function skippedLines(skipped: Skipped[], screen: Screen): string[] {
  return [...groupBy(skipped, ({ reason }) => reason)].flatMap(([reason, alike]) => {
    const names = `${nameSome(alike.map(({ subject }) => subject))} ${alike.length === 1 ? 'was' : 'were'}`;
    return wrap(prose(`${names} left alone. ${reason}`, screen), screen);
  });
}

export function repairJson({ subject, kind, summary, change }: Repair, applied: boolean): JsonObject {
  const to = change.action === 'edit' ? null : change.to;
  return {
    id: subject,
    kind,
    summary,
    action: change.action,
    path: change.path,
    to,
    diff: changeLines(change).join('\n'),
    applied,
  };
}
