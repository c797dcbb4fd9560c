// The rules, for `upskill explain` and for the manual.
import type { Rule } from '../../doctor/rules.js';
import { groupBy } from '../../system/collections.js';
import { shellCommand } from '../../system/shell-command.js';
import { facts, page, wrap } from '../layout.js';
import { padEnd, type Screen } from '../terminal.js';
import { painted } from './words.js';

export function renderRule({ id, group, severity, summary, why, spares, fix }: Rule, screen: Screen): string {
  return page(
    wrap(`${screen.colors.bold(id)}: ${summary}.`, screen),
    facts(
      [
        ['Group', [group]],
        ['At worst', [painted(severity, screen)]],
        ['Why', [why]],
        ['Spared', [spares]],
        ['Fix', [fix]],
        ['To ignore', [shellCommand('upskill doctor --ignore', id)]],
      ],
      screen,
    ),
  );
}

export function renderRules(rules: readonly Rule[], screen: Screen): string {
  const width = Math.min(Math.max(...rules.map(({ id }) => id.length)) + 1, screen.width - 14);
  const groups = [...groupBy(rules, ({ group }) => group)].map(([group, members]) => [
    ...wrap(screen.colors.bold(group), screen),
    ...members.flatMap(({ id, summary }) => wrap(summary, screen, `  ${padEnd(`${id} `, width)}`)),
  ]);
  return page(...groups, [`Next: ${shellCommand('upskill explain <rule>')}`]);
}
