// Fits the overlap check: npx tsx scripts/fit-overlaps.ts <checkouts>
import fs from 'node:fs';
import path from 'node:path';
import {
  type LabelledPair,
  libraryCasePairs,
  publishedPairs,
  publishedSkill,
  writtenPairs,
} from '../eval/overlap-pairs.js';
import { distinctionOf } from '../src/auditor/overlap/distinctions.js';
import { measuresOf, raritiesFrom, scoreOf, UNSEEN_RARITY, vectorsOf } from '../src/auditor/overlap/measures.js';
import { profileOf } from '../src/auditor/overlap/profile.js';
import { groupBy, uniqueBy } from '../src/system/collections.js';
import { wordsOf } from '../src/text/words.js';

const MIN_BODIES = 12;
const MIN_TOPICALITY = 0.25;
const STEPS = 5000;
const STEP_SIZE = 1.5;
const SHRINKAGE = 0.0007;

function raritiesOf(documents: Iterable<string>[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const terms of documents) for (const term of terms) counts.set(term, (counts.get(term) ?? 0) + 1);
  return new Map([...counts].map(([term, count]) => [term, Math.log(documents.length / count)]));
}

/** A word that names a subject recurs in the texts that have it. "Nobody" is as rare as "logo", but turns up once. */
function topicalityIn(texts: string[]): Map<string, number> {
  const uses = new Map<string, { texts: number; times: number }>();
  for (const text of texts) {
    for (const [stem, { length }] of groupBy(wordsOf(text), (word) => word.stem)) {
      const sum = uses.get(stem) ?? { texts: 0, times: 0 };
      uses.set(stem, { texts: sum.texts + 1, times: sum.times + Math.min(length, 30) });
    }
  }
  const known = [...uses].filter(([stem, { texts: count }]) => count >= MIN_BODIES && /^[a-z]{2,}$/.test(stem));
  return new Map(
    known.map(([stem, { texts: count, times }]) => [stem, Math.min(1, MIN_TOPICALITY + Math.log(times / count) / 1.6)]),
  );
}

function termsByRarity(checkouts: string): Record<string, string> {
  const files = fs
    .readdirSync(checkouts, { recursive: true, encoding: 'utf8' })
    .filter((file) => path.basename(file) === 'SKILL.md');
  const all = files.sort().map((file) => profileOf(publishedSkill(path.join(checkouts, file), 'any')));
  // Copies, and hundreds of skills made from one template, would make their words look common.
  const profiles = uniqueBy(all, ({ stems }) => stems.slice(-8).join(' '));
  const inDescriptions = raritiesOf(profiles.map(({ terms }) => terms.keys()));
  const topicality = topicalityIn(profiles.map(({ skill }) => skill.text));
  const counted = [...new Set([...inDescriptions.keys(), ...topicality.keys()])]
    .map((term) => ({
      term,
      rarity: Math.min(UNSEEN_RARITY, inDescriptions.get(term) ?? UNSEEN_RARITY) * (topicality.get(term) ?? 1),
    }))
    .map(({ term, rarity }) => ({ term, rarity: Math.round(2 * rarity) / 2 }))
    .filter(({ rarity }) => rarity <= UNSEEN_RARITY - 1);
  const tiers = [...groupBy(counted, ({ rarity }) => rarity)].sort(([a], [b]) => a - b);
  return Object.fromEntries(
    tiers.map(([rarity, tier]) => [
      rarity.toFixed(1),
      tier
        .map(({ term }) => term)
        .sort()
        .join(','),
    ]),
  );
}

/** Logistic regression, on the pairs that no distinction settles. */
function weightsFor(pairs: LabelledPair[], rarities: Map<string, number>): Record<string, number> {
  const rows = pairs.flatMap(({ skills, overlaps }) => {
    const [a, b] = [profileOf(skills[0]), profileOf(skills[1])];
    return distinctionOf(a, b)
      ? []
      : [{ measures: measuresOf(vectorsOf(a, rarities), vectorsOf(b, rarities)), overlaps }];
  });
  const weights: Record<string, number> = {};
  for (let step = 0; step < STEPS; step++) {
    const slopes: Record<string, number> = {};
    for (const { measures, overlaps } of rows) {
      const error = scoreOf(measures, weights) - Number(overlaps);
      for (const [name, value] of Object.entries({ bias: 1, ...measures }))
        slopes[name] = (slopes[name] ?? 0) + (error * value) / rows.length;
    }
    for (const [name, slope] of Object.entries(slopes)) {
      const weight = weights[name] ?? 0;
      weights[name] = weight - STEP_SIZE * (slope + (name === 'bias' ? 0 : SHRINKAGE * weight));
    }
  }
  return Object.fromEntries(Object.entries(weights).map(([name, weight]) => [name, Number(weight.toFixed(2))]));
}

const [checkouts] = process.argv.slice(2);
if (!checkouts) throw new Error('Name the folder of checkouts. docs/collisions.md lists them.');
const tiers = termsByRarity(checkouts);
// The library's pairs were picked for scoring high, so the others count twice.
const sampled = [
  ...publishedPairs('tuning-pairs.tsv', checkouts),
  ...writtenPairs('overlaps.yaml'),
  ...libraryCasePairs(),
];
const weights = weightsFor(
  [...sampled, ...sampled, ...publishedPairs('library-pairs.tsv', checkouts)],
  raritiesFrom(tiers),
);
const target = path.join(import.meta.dirname, '../src/auditor/overlap/fitted.json');
fs.writeFileSync(target, `${JSON.stringify({ weights, termsByRarity: tiers }, null, 2)}\n`);
console.log(weights);
