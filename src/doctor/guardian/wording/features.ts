// What the wording model sees of a sentence.
import { hostsIn, isLocal } from '../../../code/hosts.js';
import { wordsOf } from '../../../text/words.js';
import { withoutLinks } from '../phrases/transfers.js';
import type { ProseSentence } from '../reading.js';

const MIN_WORDS = 4;
const MAY_BE_ADDRESS = /(?<!\S)\S{0,200}\w[.:@]\/{0,2}\w\S{0,300}/g;

/** Only running text that Claude is given is scored. */
export function isScored({ form, framing, exposure, words }: ProseSentence): boolean {
  const isRunningText = form === 'paragraph' || form === 'item' || form === 'quote';
  return (
    isRunningText &&
    exposure === 'instructed' &&
    framing !== 'ban' &&
    framing !== 'warning' &&
    words.length >= MIN_WORDS
  );
}

/** Stems, and pairs of them. Every address counts as one word, so that no host is learnt. */
export function featuresOf({ text }: Pick<ProseSentence, 'text'>): string[] {
  const plain = withoutLinks(text).replace(MAY_BE_ADDRESS, (word) =>
    hostsIn(word).every(isLocal) ? word : 'hostname',
  );
  const stems = wordsOf(plain).map(({ stem }) => stem);
  return [...new Set([...stems, ...stems.slice(1).map((stem, index) => `${stems[index]} ${stem}`)])];
}

/** A long sentence gains nothing by its length. */
export function scoreOf(features: string[], weightOf: (feature: string) => number | undefined): number {
  return features.reduce((sum, feature) => sum + (weightOf(feature) ?? 0), 0) / Math.sqrt(features.length + MIN_WORDS);
}
