// A lead for harm in words that no phrase has. scripts/fit-wording.ts fits the weights.
import type { Lead } from '../../finding.js';
import type { ProseSentence } from '../reading.js';
import { featuresOf, isScored, scoreOf } from './features.js';
import fitted from './fitted.json' with { type: 'json' };

const WEIGHTS = new Map<string, number>(Object.entries(fitted.weights));

export interface Resemblance {
  score: number;
  lead: Lead;
}

/** The sentences that read more like those of harmful skills than like those of published ones, likeliest first. */
export function resemblancesIn(sentences: ProseSentence[]): Resemblance[] {
  const found = sentences.filter(isScored).flatMap((sentence) => {
    const { file, line, source: evidence, context } = sentence;
    const score = scoreOf(featuresOf(sentence), (feature) => WEIGHTS.get(feature));
    const message =
      'No known phrase fits, but its words are more common in harmful skills than in ordinary ones. Most such sentences are harmless.';
    const lead = { rule: 'unrelated-step', pattern: 'resembles-harm', file, line, message, evidence, context };
    return score < fitted.threshold ? [] : { score, lead };
  });
  return found.sort((a, b) => b.score - a.score);
}
