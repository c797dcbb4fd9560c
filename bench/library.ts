// Fills a skills folder, with made-up skills or with copies of real ones.
import fs from 'node:fs';
import path from 'node:path';
import { Dice, type Quantiles } from './dice.js';
import { Writer } from './writer.js';

const SHARES = [0, 0.1, 0.3, 0.5, 0.7, 0.8, 0.9, 0.95, 0.99, 0.999, 1];
const atShares = (...values: number[]): Quantiles => SHARES.map((share, index) => [share, values[index] ?? 0]);

// Measured on 1,000 published skills, but for the last two of each, which are set so that the totals agree too.
const BODY_LENGTH = atShares(41, 2202, 4868, 7779, 10_616, 12_604, 16_045, 19_899, 35_339, 70_000, 159_219);
const DESCRIPTION_LENGTH = atShares(13, 115, 192, 245, 314, 380, 477, 553, 809, 1000, 1208);
const REFERENCES = atShares(0, 0, 0, 1, 3, 4, 6, 9, 31, 60, 307);
const REFERENCE_LENGTH = atShares(51, 1587, 3853, 6423, 10_496, 12_697, 16_778, 19_951, 39_233, 100_000, 1_077_228);
const SCRIPTS = atShares(0, 0, 0, 0, 0, 1, 3, 3, 9, 40, 356);
const SCRIPT_LENGTH = atShares(0, 467, 1029, 5561, 10_810, 14_890, 21_966, 32_651, 64_768, 80_000, 94_658);
const ASSETS = atShares(0, 0, 0, 0, 0, 0, 1, 3, 12, 100, 703);
const ASSET_LENGTH = atShares(5, 535, 1098, 1851, 4381, 8325, 23_313, 74_984, 188_916, 300_000, 1_341_081);

function frontmatter(name: string, writer: Writer, dice: Dice): string {
  const description = writer.description(dice.draw(DESCRIPTION_LENGTH));
  const style = dice.fraction();
  const optional: [probability: number, text: string][] = [
    [0.18, 'license: MIT'],
    [0.12, `version: 1.${dice.between(0, 9)}.0`],
    [0.11, `metadata:\n  version: "2.${dice.between(0, 9)}"\n  category: tools`],
    [0.1, `tags: [${name.split('-').join(', ')}]`],
    [0.07, 'allowed-tools:\n  - Read\n  - Bash(git diff *)'],
    [0.03, 'argument-hint: "[file]"'],
    [0.025, 'disable-model-invocation: true'],
    // Not valid YAML, so it is read only after a repair.
    [0.01, 'compatibility: Needs: Python 3'],
  ];
  return [
    '---',
    `name: ${name}`,
    `description: ${style < 0.62 ? description : style < 0.97 ? `"${description}"` : `>\n  ${description}`}`,
    ...optional.filter(([probability]) => dice.chance(probability)).map(([, text]) => text),
    '---',
  ].join('\n');
}

function writeSkill(folder: string, writer: Writer, dice: Dice): void {
  const some = (amount: Quantiles, make: (index: number) => [string, string]): [string, string][] =>
    Array.from({ length: dice.draw(amount) }, (_, index) => make(index));
  const others = [
    ...some(REFERENCES, (index) => [`references/topic-${index}.md`, writer.document(dice.draw(REFERENCE_LENGTH))]),
    ...some(SCRIPTS, (index) =>
      dice.chance(0.9)
        ? [`scripts/step_${index}.py`, writer.python(dice.draw(SCRIPT_LENGTH))]
        : [`scripts/step-${index}.sh`, writer.shell(dice.draw(SCRIPT_LENGTH))],
    ),
    ...some(ASSETS, (index) => [`assets/table-${index}.json`, writer.data(dice.draw(ASSET_LENGTH))]),
  ];
  const main = [
    frontmatter(path.basename(folder), writer, dice),
    writer.document(dice.draw(BODY_LENGTH) - 400),
    ...others.slice(0, 6).map(([name]) => `See [${path.basename(name)}](${name}).\n`),
  ].join('\n');
  for (const [name, text] of [['SKILL.md', main] as const, ...others]) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}

/** One seed always gives the same skills, and a smaller library is the start of a larger one. */
export function writeLibrary(folder: string, size: number, seed: number): void {
  const dice = new Dice(seed);
  const names = new Set<string>();
  while (names.size < size) {
    const writer = new Writer(dice);
    if (names.has(writer.name)) continue;
    names.add(writer.name);
    writeSkill(path.join(folder, writer.name), writer, dice);
  }
}

export function skillNamesIn(source: string): string[] {
  return fs.readdirSync(source).filter((name) => fs.existsSync(path.join(source, name, 'SKILL.md')));
}

/** Takes skills at even steps, so that a small library is a fair sample of the source. */
export function copyLibrary(folder: string, size: number, source: string): void {
  const names = skillNamesIn(source);
  if (size > names.length) throw new Error(`${source} has ${names.length} skills, which is fewer than ${size}.`);
  for (let index = 0; index < size; index++) {
    const name = names[Math.floor((index * names.length) / size)] ?? '';
    fs.cpSync(fs.realpathSync(path.join(source, name)), path.join(folder, name), { recursive: true });
  }
}
