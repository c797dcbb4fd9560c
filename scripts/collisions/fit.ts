// Fits the overlap check: npx tsx scripts/collisions/fit.ts <checkouts>
import fs from 'node:fs';
import path from 'node:path';
import { wordsOf } from '../../src/auditor/conflicts/reading/words.js';
import { distinctionOf } from '../../src/auditor/overlap/distinctions.js';
import { measuresOf, raritiesFrom, scoreOf, UNSEEN_RARITY, vectorsOf } from '../../src/auditor/overlap/measures.js';
import { profileOf } from '../../src/auditor/overlap/profile.js';
import { groupBy, uniqueBy } from '../../src/system/collections.js';
import { type LabelledPair, publishedPairs, publishedSkill, writtenPairs } from './pairs.js';

const BODY_OFFSET = 2;
const STEPS = 5000;
const STEP_SIZE = 1.5;
const SHRINKAGE = 0.0007;

function raritiesOf(documents: Iterable<string>[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const terms of documents) for (const term of terms) counts.set(term, (counts.get(term) ?? 0) + 1);
  return new Map([...counts].map(([term, count]) => [term, Math.log(documents.length / count)]));
}

function termsByRarity(checkouts: string): Record<string, string> {
  const files = fs
    .readdirSync(checkouts, { recursive: true, encoding: 'utf8' })
    .filter((file) => path.basename(file) === 'SKILL.md');
  const all = files.sort().map((file) => profileOf(publishedSkill(path.join(checkouts, file), 'any')));
  // Copies, and hundreds of skills made from one template, would make their words look common.
  const profiles = uniqueBy(all, ({ stems }) => stems.slice(-8).join(' '));
  const inDescriptions = raritiesOf(profiles.map(({ terms }) => terms.keys()));
  // Everyday words such as "bring" are rare in descriptions, and only the bodies show them to be common.
  const inBodies = raritiesOf(profiles.map(({ skill }) => new Set(wordsOf(skill.text).map(({ stem }) => stem))));
  const counted = [...inDescriptions]
    .map(([term, rarity]) => ({ term, rarity: Math.min(rarity, (inBodies.get(term) ?? rarity) + BODY_OFFSET) }))
    .map(({ term, rarity }) => ({ term, rarity: Math.round(2 * rarity) / 2 }))
    .filter(({ rarity }) => rarity < UNSEEN_RARITY);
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
// Published pairs were picked for sharing words, so the written paraphrases count twice.
const written = writtenPairs('overlaps.yaml');
const weights = weightsFor(
  [
    ...publishedPairs('tuning-pairs.tsv', checkouts),
    ...publishedPairs('library-pairs.tsv', checkouts),
    ...written,
    ...written,
  ],
  raritiesFrom(tiers),
);
const target = path.join(import.meta.dirname, '../../src/auditor/overlap/fitted.json');
fs.writeFileSync(target, `${JSON.stringify({ weights, termsByRarity: tiers }, null, 2)}\n`);
console.log(weights);
