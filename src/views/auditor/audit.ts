import type { Action } from '../../auditor/actions.js';
import type { Audit } from '../../auditor/audit.js';
import { groupBy } from '../../system/collections.js';
import { shellCommand } from '../../system/shell-command.js';
import { causeSection } from '../causes.js';
import { facts, page } from '../layout.js';
import { findingSections } from './findings.js';
import { inventorySections } from './inventory.js';
import { andMore, commandLine, paragraph, type View } from './parts.js';
import { actionEffectWords, HEALTH_WORDS, healthReason } from './words.js';

const MAX_ACTIONS = 6;
const MAX_OF_A_KIND = 2;

function actionLines(action: Action, index: number, view: View): string[] {
  const { message, command } = action;
  const effect = actionEffectWords(action);
  const lead = `${index + 1}. `;
  const indent = ' '.repeat(lead.length);
  return [
    ...paragraph(message, view, lead),
    commandLine(command, view, indent),
    ...(effect ? paragraph(effect, view, indent).map(view.colors.dim) : []),
  ];
}

/** The first few of each kind, so that many of one kind do not hide the rest. */
function actionSection(actions: Action[], view: View): string[] {
  const ofEachKind = [...groupBy(actions, ({ kind }) => kind).values()].flatMap((group) =>
    group.slice(0, MAX_OF_A_KIND),
  );
  const shown = view.showsAll || actions.length <= MAX_ACTIONS ? actions : ofEachKind;
  const lines = shown.flatMap((action, index) => actionLines(action, index, view));
  return [...lines, ...andMore(actions.length - shown.length, view)];
}

export function renderAudit(audit: Audit, view: View): string {
  const { bold, green, yellow, red } = view.colors;
  const paint = { healthy: green, 'needs-attention': yellow, critical: red }[audit.health];
  const isEmpty = audit.skills.length === 0 && audit.totals.always === 0 && audit.unmeasured.length === 0;
  const nothing = `No skills, agents or CLAUDE.md files load here. To see where they go, or why not: ${shellCommand('upskill list')}`;
  const inventory = isEmpty && !audit.observed ? [paragraph(nothing, view)] : inventorySections(audit, view);
  const sections = [
    [bold('1. Token inventory')],
    ...inventory,
    [bold('2. Cross-skill analysis')],
    ...findingSections(audit, view),
    [bold(`3. Health: ${paint(HEALTH_WORDS[audit.health])}`), ...paragraph(healthReason(audit), view)],
    actionSection(audit.actions, view),
    causeSection('Problems', audit.problems, view),
  ];
  const next = facts(
    [
      [shellCommand('upskill audit --all'), [!view.showsAll && 'every row and finding']],
      [shellCommand('upskill report'), ['all this as a page to sort and filter']],
      [shellCommand('upskill doctor'), ['the quality and safety of each skill']],
    ],
    view,
  );
  return page(...sections, audit.skills.length > 0 ? [bold('Next'), ...next] : []);
}
