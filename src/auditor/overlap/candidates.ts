// The pairs worth scoring, found through an index so that the work grows in step with the library.
import type { Vectors } from './measures.js';

const INDEXED_TERMS = 6;
/** Under a term that very many skills share, each meets only this many of those before it. */
const MAX_MET_ON_A_TERM = 40;
const MAX_CANDIDATES = 12;
/** A huge library gets fewer candidates a skill. Three still link the skills of one group. */
const MIN_CANDIDATES = 3;
const PAIR_BUDGET = 24_000;
const MIN_LIKENESS = 0.05;

function strongestTerms({ all }: Vectors): [string, number][] {
  return [...all].sort(([, a], [, b]) => b - a).slice(0, INDEXED_TERMS);
}

/** Each pair once, the earlier skill first. */
export function* candidatePairs(skills: Vectors[]): Generator<[Vectors, Vectors]> {
  const index = new Map<string, { skill: Vectors; weight: number }[]>();
  const most = Math.max(MIN_CANDIDATES, Math.min(MAX_CANDIDATES, Math.floor(PAIR_BUDGET / skills.length)));
  for (const skill of skills) {
    const likeness = new Map<Vectors, number>();
    for (const [term, weight] of strongestTerms(skill)) {
      const earlier = index.get(term) ?? [];
      for (const other of earlier.slice(-MAX_MET_ON_A_TERM)) {
        likeness.set(other.skill, (likeness.get(other.skill) ?? 0) + weight * other.weight);
      }
      earlier.push({ skill, weight });
      index.set(term, earlier);
    }
    const likeliest = [...likeness].filter(([, amount]) => amount >= MIN_LIKENESS).sort(([, a], [, b]) => b - a);
    for (const [other] of likeliest.slice(0, most)) yield [other, skill];
  }
}
