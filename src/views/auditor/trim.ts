import type { Choice } from '../../auditor/trim/choose.js';
import type { Alternative, Change, TrimPlan } from '../../auditor/trim/plan.js';
import type { UndoPlan } from '../../auditor/trim/undo.js';
import type { OtherUse } from '../../auditor/trim/use.js';
import type { Problem } from '../../claude/status.js';
import { groupBy } from '../../system/collections.js';
import { count, nameSome } from '../../system/text.js';
import { causeSection } from '../causes.js';
import { page } from '../layout.js';
import { ago, number } from '../words.js';
import { commandLine, figures, paragraph, shortPath, type View } from './parts.js';
import { effectWords } from './words.js';

const MAX_RESTORED_NAMES = 8;

const MEANINGS: Record<string, string> = {
  'skillOverrides "user-invocable-only"': 'Hide from Claude; you can still type them',
  'skillOverrides "name-only"': 'List by name alone',
  'skillOverrides "off"': 'Switch off',
  'enabledPlugins false': 'Disable, with all their commands',
  'enabledPlugins true': 'Enable again',
};

const SPARED_WORDS: Record<OtherUse, string> = {
  hooks: 'with hooks',
  servers: 'with servers',
  agents: 'with agents',
  'other-parts': 'with programs, monitors or styles',
  dependency: 'that others depend on',
  'recorded-use': 'with a record of use',
  managed: 'set by managed settings',
};

function shown(value: unknown): string {
  return value === null ? 'not set' : JSON.stringify(value);
}

/** Every changed key is named, since this is what is being approved. */
function changeSections(changes: Change[], view: View): string[][] {
  return [...groupBy(changes, ({ file }) => file)].map(([file, inFile]) => {
    const alike = groupBy(inFile, ({ key, after }) => `${key[0]} ${shown(after)}`);
    const lines = [...alike].flatMap(([kind, group]) => {
      const [{ key, before, after }] = group;
      if (key.length === 1 || key[0] === 'env') {
        return paragraph(`${key.join('.')}: ${shown(before)} → ${shown(after)}`, view, '  ');
      }
      const setting = `${key[0]} → ${shown(after)}`;
      const meaning = MEANINGS[kind] ? `${MEANINGS[kind]} (${setting})` : setting;
      const names = group.map((change) => change.key[1]).join(', ');
      return [
        ...paragraph(after === null ? `Remove from ${key[0]}:` : `${meaning}:`, view, '  '),
        ...paragraph(names, view, '    '),
      ];
    });
    return [...paragraph(`In ${shortPath(file, view)}`, view).map(view.colors.bold), ...lines];
  });
}

function opening({ changes, goal, meetsGoal, before, after, hasUsageRecords, model }: TrimPlan): string {
  const lost = `On ${model}, ${count(before.lostDescriptions, 'skill')} lost ${before.lostDescriptions === 1 ? 'its' : 'their'} description to the listing budget`;
  const state = before.lostInUse > 0 ? `${lost}, ${number(before.lostInUse)} of them in use.` : `${lost}.`;
  if (goal === 'none') return changes.length > 0 ? 'This switches off what you named.' : 'Nothing to change.';
  if (before.lostDescriptions === 0) {
    return `${changes.length === 0 ? 'Nothing to trim: every' : 'Every'} description fits the listing budget on ${model}.`;
  }
  if (!meetsGoal)
    return `${state} ${changes.length > 0 ? 'This plan cannot' : 'No setting of yours can'} bring them all back.`;
  if (changes.length === 0)
    return `Nothing to trim for the skills that you use: Claude sees all their descriptions. ${lost}, none of them in use.`;
  const unknown = hasUsageRecords
    ? ''
    : ' Claude Code has recorded no use of any skill, so none is known to be unused.';
  const isRaiseAlone = goal === 'used' && after.budget > before.budget;
  const why = isRaiseAlone ? ' Switching off all that is surely unused would not make enough room.' : '';
  return `${state}${unknown}${why} This plan brings back ${goal === 'used' ? 'those in use' : 'the description of every skill that stays'}.`;
}

function comparison({ before, after, saves, restored }: TrimPlan, view: View): string[] {
  const rows = [
    ['Tokens a session (estimated)', 'tokens'],
    ['Listing budget, in characters', 'budget'],
    ['Listing, in characters', 'used'],
    ['Descriptions lost', 'lostDescriptions'],
    ['Descriptions lost by skills in use', 'lostInUse'],
  ] as const;
  const cells = rows.map(([label, key]) => [label, number(before[key]), number(after[key])]);
  const names = restored.length > 0 ? `: ${nameSome(restored, MAX_RESTORED_NAMES)}` : '';
  return [
    ...figures(['', 'BEFORE', 'AFTER'], cells, view),
    '',
    ...paragraph(`It ${effectWords(saves, restored.length)}${names}.`, view),
  ];
}

function sparedLines(spared: Choice['spared'], view: View): string[] {
  if (spared.length === 0) return [];
  const kinds = [...groupBy(spared, ({ reason }) => reason)].map(
    ([reason, group]) => `${number(group.length)} ${SPARED_WORDS[reason]}`,
  );
  const text = `Left on, since they may be in use though their skills are not: ${count(spared.length, 'plugin')} (${kinds.join(', ')}). To disable one, add --drop <plugin>.`;
  return paragraph(text, view);
}

function alternativeLines(alternatives: Alternative[], view: View): string[] {
  const lines = alternatives.flatMap(({ command, cuts, raisesBudget, saves, restored }) => {
    const steps = [cuts > 0 && `cuts ${number(cuts)} unused skills or plugins`, raisesBudget && 'raises the budget'];
    const what = `${steps.filter(Boolean).join(' and ')}; ${effectWords(saves, restored.length)}`;
    return [commandLine(command, view, '  '), ...paragraph(what, view, '    ')];
  });
  return lines.length > 0 ? [view.colors.bold('Other plans'), ...lines] : [];
}

export function renderTrimPlan(plan: TrimPlan, problems: Problem[], view: View): string {
  return page(
    paragraph(opening(plan), view),
    ...changeSections(plan.changes, view),
    plan.changes.length > 0 ? comparison(plan, view) : [],
    sparedLines(plan.spared, view),
    alternativeLines(plan.alternatives, view),
    causeSection('Problems', problems, view),
  );
}

export function renderUndoPlan({ trimmedAt, changes, kept }: UndoPlan, view: View): string {
  const trim = `the trim made ${ago(Date.parse(trimmedAt), view.now)}`;
  const keys = kept.map(({ key, value }) => `${key.join('.')} (${shown(value)})`).join(', ');
  return page(
    paragraph(changes.length > 0 ? `This undoes ${trim}.` : `Nothing of ${trim} is left in your settings.`, view),
    ...changeSections(changes, view),
    kept.length > 0 ? paragraph(`Changed since, and left as they are: ${keys}.`, view) : [],
  );
}
