import type { Action } from '../../../auditor/actions.js';
import type { Audit } from '../../../auditor/audit.js';
import type { Evidence, Finding } from '../../../auditor/finding.js';
import { compareNames, count } from '../../../system/text.js';
import { shortPath, type View } from '../parts.js';
import { actionEffectWords, BORDERLINE_WORDS, cleanChecks, findingGroups } from '../words.js';
import { html, type Markup } from './markup.js';

const OPEN_FINDINGS = 3;
const OPEN_CRITICAL_FINDINGS = 5;
const OPEN_QUOTES = 3;
const OPEN_ACTIONS = 5;

function folded(
  items: Markup[],
  open: number,
  noun: string,
  listOf: (some: Markup[], start: number) => Markup,
): Markup {
  const rest = items.slice(open);
  return html`${listOf(items.slice(0, open), 1)}
    ${rest.length > 0 && html`<details><summary>${count(rest.length, `more ${noun}`)}</summary>${listOf(rest, open + 1)}</details>`}`;
}

function quotesOf(evidence: Evidence[], view: View): Markup[] {
  return evidence.map(
    ({ file, line, quote }) =>
      html`<blockquote>${quote.replace(/\s+/g, ' ')}<cite>${shortPath(file, view)}${line !== null && `:${line}`}</cite></blockquote>`,
  );
}

function borderlineList({ borderline }: Audit, view: View): Markup {
  const cards = borderline.map(
    ({ between, evidence }) =>
      html`<li class="finding"><p>${between.join(' and ')}</p>${quotesOf(evidence, view)}</li>`,
  );
  return html`<details><summary>${count(cards.length, 'borderline pair')}</summary>
    <p class="note">${BORDERLINE_WORDS}</p><ul class="findings">${cards}</ul></details>`;
}

function findingCard({ kind, severity, message, between, evidence }: Finding, view: View): Markup {
  const quotes = folded(quotesOf(evidence, view), OPEN_QUOTES, 'quote', (some) => html`${some}`);
  const names = html`<details><summary>Which skills</summary><p>${between.toSorted(compareNames).join(', ')}</p></details>`;
  return html`<li class="finding ${severity}"><p><b>${kind}</b> ${message}</p>${kind === 'budget' ? names : quotes}</li>`;
}

export function findingList(audit: Audit, view: View): Markup {
  const groups = findingGroups(audit.findings).map(({ noun, findings }) => {
    const cards = findings.map((finding) => findingCard(finding, view));
    const open = findings[0].severity === 'critical' ? OPEN_CRITICAL_FINDINGS : OPEN_FINDINGS;
    return folded(cards, open, noun, (some) => html`<ul class="findings">${some}</ul>`);
  });
  const clean = cleanChecks(audit);
  return html`${groups}${audit.borderline.length > 0 && borderlineList(audit, view)}${clean && html`<p class="clean">${clean}</p>`}`;
}

export function actionList(actions: Action[]): Markup {
  const items = actions.map(
    (action) =>
      html`<li>${action.message}<br><code>${action.command}</code> <span class="note">${actionEffectWords(action) ?? ''}</span></li>`,
  );
  return folded(
    items,
    OPEN_ACTIONS,
    'action',
    (some, start) => html`<ol class="actions" start="${start}">${some}</ol>`,
  );
}
