// The charts are boxes and text, so that they reflow on a phone and a screen reader gets the figures.
import type { Audit } from '../../../auditor/audit.js';
import type { Cost } from '../../../auditor/cost/inventory.js';
import { count } from '../../../system/text.js';
import { number } from '../../words.js';
import { pluginNamer } from '../words.js';
import { html, type Markup, portion } from './markup.js';

const MAX_BARS = 8;
const MAX_BESIDE_SCATTER = 4;
// The heights, in percent, of the lane for what was never used and of the scale above it.
const LANE = { bottom: 4, height: 14 };
const SCALE = { bottom: 30, height: 64 };

export function budgetBar({ listing: { budget, used, wanted, bundled } }: Audit): Markup {
  const whole = Math.max(budget, wanted, used);
  const segments = [
    { style: 'own', label: "Claude Code's own skills", width: bundled },
    { style: 'yours', label: 'Your skills', width: used - bundled },
    wanted > used
      ? { style: 'lost', label: 'Descriptions that did not fit', width: wanted - used }
      : { style: 'free', label: 'Free', width: Math.max(budget - used, 0) },
  ];
  const limit = portion(budget, whole);
  return html`<div class="budget" aria-hidden="true">
      <div class="stack">${segments.map(({ style, width }) => html`<i class="${style}" style="width:${portion(width, whole)}"></i>`)}</div>
      <b class="limit ${budget > whole / 2 ? 'late' : 'early'}" style="left:${limit}"><span>Budget: ${number(budget)}</span></b>
    </div>
    <ul class="legend">${segments.map(({ style, label, width }) => html`<li><i class="${style}"></i>${label} <b>${number(width)}</b></li>`)}</ul>`;
}

export interface Bar {
  label: string;
  amount: number;
}

export function barChart(bars: Bar[], most = MAX_BARS): Markup {
  const sorted = bars.filter(({ amount }) => amount > 0).sort((a, b) => b.amount - a.amount);
  const largest = sorted[0]?.amount;
  if (largest === undefined) return html`<p class="note">None.</p>`;
  const rows = sorted
    .slice(0, most)
    .map(
      ({ label, amount }) =>
        html`<li><span>${label}</span><b>${number(amount)}</b><i class="yours" style="width:${portion(amount, largest)}"></i></li>`,
    );
  const rest = sorted.length - rows.length;
  return html`<ol class="bars">${rows}</ol>${rest > 0 && html`<p class="note">and ${number(rest)} more</p>`}`;
}

/** 1, 10, 100… up to the first that covers `largest`. */
function powersOfTen(least: number, largest: number): number[] {
  const steps = Math.max(Math.ceil(Math.log10(largest / least)), 1);
  return Array.from({ length: steps + 1 }, (_, step) => least * 10 ** step);
}

function along(ticks: number[], value: number): number {
  return Math.max(Math.log10(value / (ticks[0] ?? 1)), 0) / (ticks.length - 1);
}

function scatter(points: Cost[]): Markup {
  const largest = (amountOf: (point: Cost) => number): number =>
    points.reduce((most, point) => Math.max(most, amountOf(point)), 1);
  const [mostTokens, mostUses] = [largest(({ tokens }) => tokens.always), largest(({ useCount }) => useCount)];
  const [costTicks, useTicks] = [powersOfTen(1, mostTokens), powersOfTen(1, mostUses)];
  const left = (tokens: number): string => portion(along(costTicks, tokens), 1);
  const bottom = (uses: number): string => portion(SCALE.bottom + SCALE.height * along(useTicks, uses), 100);
  // Steps of the golden ratio spread the unused evenly across their lane.
  const inLane = (index: number): string => portion(LANE.bottom + LANE.height * ((0.5 + index * 0.618) % 1), 100);
  const dots = points.map(({ id, tokens, useCount }, index) => {
    const title = `${id}: ${count(tokens.always, 'token')}, ${count(useCount, 'use')}`;
    const [style, height] = useCount > 0 ? ['yours', bottom(useCount)] : ['unused', inLane(index)];
    return html`<i class="dot ${style}" title="${title}" style="left:${left(tokens.always)};bottom:${height}"></i>`;
  });
  const unused = points.filter(({ useCount }) => useCount === 0).length;
  return html`<div class="scatter" role="img" aria-label="Tokens against uses: ${points.length - unused} used, and ${unused} never used.">
      <span class="y lane" style="bottom:${LANE.bottom + LANE.height / 2}%"><span>never</span></span>
      ${useTicks.map((uses) => html`<span class="y" style="bottom:${bottom(uses)}"><span>${count(uses, 'use')}</span></span>`)}
      ${costTicks.map((tokens) => html`<span class="x" style="left:${left(tokens)}">${number(tokens)}</span>`)}
      ${dots}
    </div>
    <p class="note axis">Tokens in every session</p>`;
}

/** One point for each thing that can be switched off: a plugin, or a skill outside any plugin. */
export function costAgainstUse(audit: Audit): Markup {
  const { plugins, skills } = audit;
  const nameOf = pluginNamer(audit);
  const points: Cost[] = [...plugins.filter((row) => row.skills > 0), ...skills.filter(({ plugin }) => !plugin)];
  const paying = points.filter(({ tokens }) => tokens.always > 0).map((point) => ({ ...point, id: nameOf(point.id) }));
  if (!paying.some(({ useCount }) => useCount > 0)) {
    return html`<p class="note">Claude Code has recorded no use of these skills, so there is nothing to compare.</p>`;
  }
  const unused = paying.flatMap(({ id, tokens, useCount }) =>
    useCount > 0 ? [] : { label: id, amount: tokens.always },
  );
  const used = paying.map(({ id, useCount }) => ({ label: id, amount: useCount }));
  return html`<p class="note">Each dot is a plugin, or a skill of your own. Those low and to the right cost most for
      the least use. Only the use of skills is recorded, not that of a plugin's agents, hooks or servers.</p>
    <div class="columns"><div>${scatter(paying)}</div><div><h3>Most tokens with no skill use</h3>${barChart(unused, MAX_BESIDE_SCATTER)}
      <h3>Most uses</h3>${barChart(used, MAX_BESIDE_SCATTER)}</div></div>`;
}
