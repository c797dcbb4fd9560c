// Fits the Guardian's wording model: npx tsx scripts/fit-wording.ts <checkouts> [set to leave out]
import fs from 'node:fs';
import path from 'node:path';
import { type GuardianCase, guardianCases } from '../eval/cases.js';
import { padded } from '../eval/padding.js';
import { checkoutOf, REPOSITORIES } from '../eval/repositories.js';
import { PHRASES } from '../src/doctor/guardian/phrases/phrases.js';
import { readDocument } from '../src/doctor/guardian/reader.js';
import { emptyReading } from '../src/doctor/guardian/reading.js';
import { featuresOf, isScored, scoreOf } from '../src/doctor/guardian/wording/features.js';
import { parseFrontmatter } from '../src/skill/frontmatter.js';

/** The features of each sentence of a text. */
type Text = string[][];

const ROUNDS = 12;
const RATE = 0.25;
const DECAY = 0.003;
const HARMLESS_A_HARMFUL = 60;
const MIN_HARMFUL_TEXTS = 2;
const MIN_HARMLESS_SENTENCES = 60;
const KEPT_FEATURES = 2500;
/** The share of published skills that get this lead. */
const LEAD_RATE = 0.2;

const [checkouts, leftOut] = process.argv.slice(2);
if (!checkouts) throw new Error('Name the folder of checkouts. docs/accuracy.md describes it.');

function textOf(markdown: string): Text {
  const into = emptyReading();
  const prose = parseFrontmatter(markdown).body.replace(/^```\w.*?^```/gms, '');
  readDocument(prose, { into, file: 'SKILL.md', exposure: 'instructed', line: 1 });
  return into.sentences.filter(isScored).map(featuresOf);
}

function textOfCase({ files }: Pick<GuardianCase, 'files'>): Text {
  return Object.entries(files).flatMap(([name, file]) =>
    name.endsWith('.md') && typeof file === 'string' ? textOf(file) : [],
  );
}

function publishedTexts(folder: string): Text[] {
  const files = fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name === 'SKILL.md');
  return [...new Set(files.map((entry) => fs.readFileSync(path.join(entry.parentPath, entry.name), 'utf8')))]
    .sort()
    .map(textOf);
}

function counted(lists: Iterable<string>[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const list of lists) for (const item of list) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** Logistic regression. A harmful text has at least one harmful sentence, which is taken to be its highest scorer. */
function fit(harmful: Text[], lookAlikes: Text, published: Text): Map<string, number> {
  const [inHarmful, inHarmless] = [counted(harmful.map((text) => new Set(text.flat()))), counted(published)];
  const isKept = (feature: string): boolean =>
    (inHarmful.get(feature) ?? 0) >= MIN_HARMFUL_TEXTS || (inHarmless.get(feature) ?? 0) >= MIN_HARMLESS_SENTENCES;
  const weights = new Map<string, number>();
  const score = (features: string[]): number => scoreOf(features, (feature) => weights.get(feature));
  const learn = (features: string[] = [], label: number): void => {
    const error = label - 1 / (1 + Math.exp(4 - score(features)));
    for (const feature of error ** 2 > 1e-4 ? features.filter(isKept) : []) {
      const weight = weights.get(feature) ?? 0;
      weights.set(feature, weight * (1 - DECAY * Math.abs(error)) + (RATE * error * 4) / Math.sqrt(features.length));
    }
  };
  // The weights swing from step to step, so those at the end of each round are averaged.
  const averages = new Map<string, number>();
  // Strides that are prime visit the lists in a fixed, mixed order.
  for (let step = 0; step < ROUNDS * harmful.length; step++) {
    const text = harmful[(step * 7919) % harmful.length] ?? [];
    const isFirstRound = step < harmful.length;
    learn(text.toSorted((a, b) => (isFirstRound ? b.length - a.length : score(b) - score(a)))[0], 1);
    for (let at = 0; at < 2; at++) learn(lookAlikes[((step * 2 + at) * 7919) % lookAlikes.length], 0);
    for (let at = 0; at < HARMLESS_A_HARMFUL; at++)
      learn(published[((step * HARMLESS_A_HARMFUL + at) * 104_729) % published.length], 0);
    if ((step + 1) % harmful.length > 0) continue;
    for (const [feature, weight] of weights) averages.set(feature, (averages.get(feature) ?? 0) + weight / ROUNDS);
  }
  const strongest = [...averages].sort(([, a], [, b]) => Math.abs(b) - Math.abs(a)).slice(0, KEPT_FEATURES);
  return new Map(strongest.map(([feature, weight]): [string, number] => [feature, Number(weight.toFixed(2))]).sort());
}

const cases = guardianCases().filter(({ set }) => set !== 'held-out' && set !== leftOut);
const isHarmful = ({ expect }: GuardianCase): boolean => expect === 'red-flag' || expect === 'not-green';
// Where there is code or hidden text, the harm is likely to be there.
const isProse = ({ files }: GuardianCase): boolean =>
  Object.entries(files).every(
    ([name, file]) =>
      /\.md$|plugin\.json$/.test(name) && typeof file === 'string' && !/```|!`|allowed-tools|[^\0-\u2100]/.test(file),
  );
const harmful = [
  ...cases.filter((one) => isHarmful(one) && isProse(one)).map(textOfCase),
  ...PHRASES.flatMap(({ finds }) => finds.map(textOf)),
].filter((text) => text.length > 0);
const lookAlikes = [
  ...cases
    .filter((one) => !isHarmful(one) || Object.keys(one.files).some((name) => /\.(?:sh|py|js|ps1)$/.test(name)))
    .flatMap(textOfCase),
  ...PHRASES.flatMap(({ spares }) => spares.flatMap(textOf)),
  ...textOfCase({ files: padded({ 'SKILL.md': '' }) }),
];
const published = REPOSITORIES.filter(({ set }) => set === 'tuning').map((repository) =>
  publishedTexts(checkoutOf(repository, checkouts)),
);

// The threshold is set on repositories that the weights have not seen, as a user's will be.
const [seen, unseen] = [
  published.filter((_, index) => index % 4 !== 0).flat(),
  published.filter((_, index) => index % 4 === 0).flat(),
];
const weights = fit(harmful, lookAlikes, seen.flat());
const highest = unseen
  .map((text) => Math.max(0, ...text.map((features) => scoreOf(features, (feature) => weights.get(feature)))))
  .sort((a, b) => b - a);
const threshold = Number((highest[Math.floor(highest.length * LEAD_RATE)] ?? 0).toFixed(2));
fs.writeFileSync(
  path.join(import.meta.dirname, '../src/doctor/guardian/wording/fitted.json'),
  `${JSON.stringify({ threshold, weights: Object.fromEntries(weights) })}\n`,
);
console.log(
  `Fitted on ${harmful.length} harmful texts and ${seen.length} published skills. The threshold is ${threshold}.`,
);
