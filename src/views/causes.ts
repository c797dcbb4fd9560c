import type { Problem, Reason } from '../claude/status.js';
import { groupBy } from '../system/collections.js';
import { count, nameSome } from '../system/text.js';
import { wrap } from './layout.js';
import { printable, prose, type Screen } from './terminal.js';

export const MAX_CAUSES = 20;

/** A reason, and the skills that it applies to if it is not about a file. */
export interface Cause extends Reason {
  ids?: string[];
}

/** One cause that many share, such as a disabled plugin, is said once. */
export function groupCauses(pairs: [id: string, reason: Reason][]): Cause[] {
  const groups = groupBy(pairs, ([, { message, fix }]) => message + fix);
  return [...groups.values()].map((group) => ({ ...group[0][1], ids: group.map(([id]) => id) }));
}

/** The problems that none of the causes already shown has spelt out. */
export function untold(problems: Problem[], shown: (Reason | null | undefined)[]): Problem[] {
  return problems.filter(({ message }) => !shown.some((cause) => cause?.message.includes(message)));
}

/** With `seeAll`, a long section is cut short and ends in that command. */
export function causeSection(title: string, causes: Cause[], screen: Screen, seeAll?: string): string[] {
  if (causes.length === 0) return [];
  const { bold, cyan } = screen.colors;
  const shown = seeAll ? causes.slice(0, MAX_CAUSES) : causes;
  const lines = shown.flatMap(({ ids, message, fix }) => [
    ...(ids ? wrap(bold(printable(nameSome(ids))), screen, '  ') : []),
    ...wrap(prose(message, screen), screen, ids ? '    ' : '  '),
    ...wrap(
      prose(fix.replace(/^Run: /, ''), screen),
      screen,
      `    ${cyan(fix.startsWith('Run: ') ? 'Run:' : 'Fix:')} `,
    ),
  ]);
  const rest = causes.length - shown.length;
  return [
    bold(title),
    ...lines,
    ...(rest > 0 ? wrap(`${count(rest, 'more cause')}. See all: ${seeAll}`, screen, '  ') : []),
  ];
}
