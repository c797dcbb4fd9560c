// Findings about cost: descriptions lost to the budget, and one skill that outweighs the rest.
import type { Listing } from '../../claude/listing/listing.js';
import { sumOf } from '../../system/collections.js';
import { count } from '../../system/text.js';
import type { Finding } from '../finding.js';
import type { SkillCost } from './inventory.js';

const DOMINANT_SHARE = 0.4;
const TIMES_THE_MEDIAN = 3;
// Among a few small skills one is always the largest, and that is no fault.
const MEASURES = [
  { key: 'always', least: 250, what: 'in every session', of: 'all your skills take in the listing' },
  { key: 'onInvoke', least: 10_000, what: 'when it is invoked', of: 'the bodies of all your skills take' },
] as const;

export function budgetFindings(skills: SkillCost[], { wanted, limit, model }: Listing): Finding[] {
  const lost = skills.filter(({ lostDescription }) => lostDescription);
  if (lost.length === 0) return [];
  const used = lost.filter(({ useCount }) => useCount > 0).length;
  const message = [
    `${count(lost.length, 'skill')} lost ${lost.length === 1 ? 'its' : 'their'} description, so Claude sees only the name.`,
    `The listing needs ${count(wanted, 'character')}, and ${model} allows ${limit.toLocaleString('en')}.`,
    ...(used > 0 ? [`You use ${lost.length === 1 ? 'it' : `${used.toLocaleString('en')} of them`}.`] : []),
  ].join(' ');
  return [{ kind: 'budget', severity: 'needs-attention', between: lost.map(({ id }) => id), message, evidence: [] }];
}

export function dominantFindings(skills: SkillCost[]): Finding[] {
  return MEASURES.flatMap(({ key, least, what, of }): Finding | [] => {
    const paying = skills.filter(({ tokens }) => tokens[key] > 0).sort((a, b) => b.tokens[key] - a.tokens[key]);
    const [largest, ...others] = paying;
    const median = others[Math.floor(others.length / 2)];
    if (!largest || !median) return [];
    const cost = largest.tokens[key];
    const share = cost / sumOf(paying, ({ tokens }) => tokens[key]);
    if (cost < least || share < DOMINANT_SHARE || cost < median.tokens[key] * TIMES_THE_MEDIAN) return [];
    const message = `${largest.id} takes about ${count(cost, 'token')} ${what}: ${Math.floor(share * 100)}% of what ${of}.`;
    return { kind: 'dominant', severity: 'needs-attention', between: [largest.id], message, evidence: [] };
  });
}
