// Fits the weights of the token estimate, and prints its error on repositories and languages held out of the fit.
// A line's `file` lies in the skills folder, and its first part is the repository.
import fs from 'node:fs';
import path from 'node:path';
import { Matrix, solve } from 'ml-matrix';
import { parseFrontmatter } from '../src/skill/frontmatter.js';
import { loadEncoder } from '../src/skill/tokens/encoder.js';
import { FEATURES, type Features, measureText, weigh } from '../src/skill/tokens/features.js';
import type { TokenFamily } from '../src/skill/tokens.js';

const WEIGHTS_FILE = path.join(import.meta.dirname, '../src/skill/tokens/weights.json');
const FAMILIES: TokenFamily[] = ['claude-3', 'claude-4.7'];
// A language has one sample, where a repository has dozens.
const LANGUAGE_EMPHASIS = 2;

type Counts = Record<TokenFamily, number>;
type SkillLine = { file: string; entry: Counts & { text: string }; body: Counts };
type LanguageLine = Counts & { language: string; text: string };

interface Sample {
  /** The repository or language, which is held out whole. */
  group: string;
  features: Features;
  counts: Counts;
  emphasis: number;
}

function readLines<T>(file: string): T[] {
  const lines = fs.readFileSync(file, 'utf8').trim().split('\n');
  return lines.map((line) => JSON.parse(line));
}

/** Least squares on the relative error. */
function fitWeights(samples: Sample[], family: TokenFamily): Features {
  const rows = samples.map(({ features, counts, emphasis }) =>
    FEATURES.map((name) => (features[name] * emphasis) / counts[family]),
  );
  const solution = solve(new Matrix(rows), Matrix.columnVector(samples.map(({ emphasis }) => emphasis)), true);
  return Object.fromEntries(FEATURES.map((name, row) => [name, Number(solution.get(row, 0).toFixed(4))])) as Features;
}

function errorOf({ features, counts }: Sample, weights: Features, family: TokenFamily): number {
  return (100 * (weigh(features, weights) - counts[family])) / counts[family];
}

function heldOutErrors(tested: Sample[], all: Sample[], family: TokenFamily): number[] {
  return [...new Set(tested.map(({ group }) => group))].flatMap((heldOut) => {
    const others = all.filter(({ group }) => group !== heldOut);
    const weights = fitWeights(others, family);
    return tested.filter(({ group }) => group === heldOut).map((sample) => errorOf(sample, weights, family));
  });
}

function summary(errors: number[]): string {
  const sizes = errors.map(Math.abs).sort((a, b) => a - b);
  const at = (share: number) => `${sizes[Math.round((sizes.length - 1) * share)]?.toFixed(1)}%`;
  return `median ${at(0.5)}, 90th percentile ${at(0.9)}, worst ${at(1)} of ${sizes.length}`;
}

function printErrors(skills: Sample[], languages: Sample[], weights: Features, family: TokenFamily): void {
  const all = [...skills, ...languages];
  const byLanguage = heldOutErrors(languages, all, family);
  console.log(`  held-out repositories: ${summary(heldOutErrors(skills, all, family))}`);
  console.log(`  held-out languages:    ${summary(byLanguage)}`);
  console.log(`  fitted languages:      ${summary(languages.map((sample) => errorOf(sample, weights, family)))}`);
  console.log(`  ${languages.map(({ group }, index) => `${group} ${byLanguage[index]?.toFixed(0)}%`).join('; ')}`);
}

const [countsFolder, skillsFolder] = process.argv.slice(2);
if (!countsFolder || !skillsFolder) {
  console.error('Usage: npx tsx scripts/fit-tokens.ts <folder of reference counts> <folder of the skills they name>');
  process.exit(2);
}

const countTokens = await loadEncoder();
const sampleOf = (group: string, text: string, counts: Counts, emphasis = 1): Sample => ({
  group,
  features: measureText(text, countTokens),
  counts,
  emphasis,
});
const repositoryOf = (file: string) => file.split('/')[0] ?? file;
const bodyOf = (file: string) => parseFrontmatter(fs.readFileSync(path.join(skillsFolder, file), 'utf8')).body.trim();

const lines = readLines<SkillLine>(path.join(countsFolder, 'skills.jsonl'));
const skills = {
  entry: lines.map(({ file, entry }) => sampleOf(repositoryOf(file), entry.text, entry)),
  body: lines.map(({ file, body }) => sampleOf(repositoryOf(file), bodyOf(file), body)),
};
const languages = readLines<LanguageLine>(path.join(countsFolder, 'languages.jsonl')).map((line) =>
  sampleOf(line.language, line.text, line, LANGUAGE_EMPHASIS),
);

const fitted: Record<string, Record<string, Features>> = {};
for (const family of FAMILIES) {
  for (const [kind, samples] of Object.entries(skills)) {
    const weights = fitWeights([...samples, ...languages], family);
    fitted[family] = { ...fitted[family], [kind]: weights };
    console.log(`${family}, ${kind}`);
    printErrors(samples, languages, weights, family);
  }
}
fs.writeFileSync(WEIGHTS_FILE, `${JSON.stringify(fitted, null, 2)}\n`);
