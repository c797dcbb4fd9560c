// Puts into words the request that some skills compete for.
import { ACTIONS } from './actions.js';
import type { Vectors } from './measures.js';
import type { Weights } from './profile.js';

const LIST = new Intl.ListFormat('en-GB');
const MAX_TERMS = 2;
/** A term is named if it counts this much beside the strongest. */
const MIN_SHARE = 0.45;

/** The keys that most of them have, strongest first, each at its median weight. */
function common(all: Weights[]): [string, number][] {
  const found = new Map<string, number[]>();
  for (const weights of all) {
    for (const [key, weight] of weights) (found.get(key) ?? found.set(key, []).get(key))?.push(weight);
  }
  const majority = Math.floor(all.length / 2);
  return [...found]
    .filter(([, weights]) => weights.length > majority)
    .map(([key, weights]): [string, number] => [key, weights.sort((a, b) => b - a)[majority] ?? 0])
    .sort(([, a], [, b]) => b - a);
}

export function mainTermOf(skills: Vectors[]): string | undefined {
  return common(skills.map(({ all }) => all))[0]?.[0];
}

/** The one or two terms that they have most in common. */
export function termsOf(skills: Vectors[]): string[] {
  const terms = common(skills.map(({ all }) => all));
  // Beside a known object, stray words add nothing.
  const isKnown = terms[0]?.[0].startsWith('#');
  return terms
    .filter(([term]) => !isKnown || term.startsWith('#'))
    .filter(([, weight]) => weight >= MIN_SHARE * (terms[0]?.[1] ?? 0))
    .slice(0, MAX_TERMS)
    .map(([term]) => term);
}

/** "review requests about security" */
export function requestOf(skills: Vectors[]): string {
  const labels = termsOf(skills).map((term) =>
    term.startsWith('#')
      ? term.slice(1)
      : `"${skills.map(({ profile }) => profile.spellings.get(term)).find(Boolean) ?? term}"`,
  );
  const [action] = common(skills.map(({ profile }) => new Map([[profile.leadAction ?? '', 1]])))[0] ?? [];
  const isTelling =
    action && action in ACTIONS && action !== 'creation' && !labels.some((label) => label.includes(action));
  const kind = isTelling ? `${action} requests` : 'requests';
  return labels.length > 0 ? `${kind} about ${LIST.format(labels)}` : `the same ${kind}`;
}
