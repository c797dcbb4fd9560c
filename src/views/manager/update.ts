// The summary that ends a run of `update`.

import { OUTCOMES, type Outcome, type Update } from '../../manager/updates/plan.js';
import type { SkillCheck } from '../../manager/updates/skill-check.js';
import { groupBy } from '../../system/collections.js';
import type { JsonObject } from '../../system/json.js';
import { commandFor, shellCommand } from '../../system/shell-command.js';
import { page, say, wrap } from '../layout.js';
import { prose, type Screen } from '../terminal.js';
import { pluginCheckJson, skillCommands } from './outdated.js';
import { reviewJson } from './review.js';
import { installName, nextLine, sharedCauses, versionStep } from './words.js';

const IN_WORDS: Partial<Record<Outcome, string>> = { held: 'held back', ready: 'ready' };

export function updateJson({ check, outcome, reason, review }: Update, pinned: boolean, withDiff: boolean): JsonObject {
  return {
    ...pluginCheckJson(check, pinned),
    outcome,
    reason: reason ?? null,
    review: review ? reviewJson(review, withDiff) : null,
  };
}

/** `flags` are those that narrowed the installs. */
export function renderSummary(updates: Update[], skills: SkillCheck[], flags: string[], screen: Screen): string {
  const { green, red, yellow } = screen.colors;
  const byOutcome = groupBy(updates, ({ outcome }) => outcome);
  const name = (outcome: Outcome): string => IN_WORDS[outcome] ?? outcome;
  const sections = OUTCOMES.filter((outcome) => outcome !== 'current' && outcome !== 'ready').map((outcome) => {
    const paint = outcome === 'updated' ? green : outcome === 'pinned' || outcome === 'skipped' ? yellow : red;
    const members = byOutcome.get(outcome) ?? [];
    const inner = { ...screen, width: screen.width - 2 };
    const lines =
      outcome === 'updated'
        ? members.flatMap(({ check, reason }) => [
            ...wrap(`${prose(installName(check.install), screen)}: ${versionStep(check)}`, inner),
            ...(reason ? say(reason.message, inner, '  ') : []),
          ])
        : sharedCauses(
            members.map(({ check, reason }) => [installName(check.install), reason?.message]),
            inner,
          );
    return lines.length > 0
      ? [paint(name(outcome).replace(/^./, (first) => first.toUpperCase())), ...lines.map((line) => `  ${line}`)]
      : [];
  });
  const parts = OUTCOMES.flatMap((outcome) =>
    byOutcome.has(outcome) ? `${byOutcome.get(outcome)?.length} ${name(outcome)}` : [],
  );
  const [updated, ...others] = byOutcome.get('updated') ?? [];
  const isUntouched = !updated && !byOutcome.has('restored') && byOutcome.has('ready');
  const tally = parts.length > 0 ? `Plugins: ${parts.join(', ')}.` : 'There is no plugin to update.';
  const undo =
    updated &&
    (others.length > 0
      ? shellCommand('upskill rollback <plugin>', ...flags)
      : commandFor('upskill rollback', updated.check.install.id, ...flags));
  return page(
    ...sections,
    sharedCauses(
      skills.map(({ id, reason }) => [id, reason?.message]),
      screen,
    ),
    skillCommands(skills, screen),
    [
      ...say(
        `${tally}${isUntouched ? ' Nothing was changed.' : ''}${updated ? ' Updates take effect in your next Claude Code session. What they replaced is kept, with any edits of yours.' : ''}`,
        screen,
      ),
      ...(undo ? nextLine(undo, screen, 'To take one back: ') : []),
    ],
  );
}
