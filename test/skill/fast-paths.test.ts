// Each short cut in reading a skill gives what the plain way gives.
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { parseFrontmatter } from '../../src/skill/frontmatter.js';
import { readPlainYaml } from '../../src/skill/plain-yaml.js';
import { parseSkillFile } from '../../src/skill/skill-file.js';
import { parseWithLibrary } from '../../src/skill/yaml.js';
import { runFinder } from '../../src/system/runs.js';
import { useLightTokens } from '../../src/text/light-tokens.js';
import { type Random, seededRandom } from '../host/random.js';
import { randomSkillFile } from '../host/random-skill.js';

const KEYS = [
  'name',
  'description',
  'metadata',
  'version',
  'a-b',
  'constructor',
  'null',
  'True',
  '__proto__',
  '<<',
  '1',
];
const PIECES = [
  ...'1 1.10 007 1. .5 +1 -1 1e3 1E3 1.e3 0x1f 0o7 .inf .NaN 1_000 1.2.3 2026-01-01 12345678901234567890'.split(' '),
  ...'true FALSE tRue null ~ yes << = é 漢 😀 a:b a#b it\'s http://x/y --- ... \\n \\" \\u0041 \\/ \'\' ""'.split(' '),
  ...'-?:,[]{}#&*!|>\'"%@`\\ \t\n\u00a0\u0085\u2028\ufeff\u3000\ud800',
  ...[': ', ' #', '- ', '  ', ', '],
];

function randomYaml(random: Random): string {
  const word = () => (random.chance(0.3) ? random.pick(PIECES) : random.pick(['Read', 'the file', 'x']));
  const words = () => random.several(1, 3, word).join(random.pick(['', ' ', ' ']));
  const scalar = () => random.pick([word, words, words, () => `"${words()}"`, () => `'${words()}'`])();
  const inline = () =>
    random.chance(0.2) ? `[${random.several(0, 3, scalar).join(random.pick([', ', ',']))}]` : scalar();
  const line = (indent: number, text: string) => {
    const start = ' '.repeat(random.chance(0.04) ? random.between(0, 5) : indent);
    return `${start}${text}${random.chance(0.08) ? random.pick([' ', '\n', '\n\n', '\n  ', '\n     ']) : ''}\n`;
  };
  const field = (indent: number): string => {
    const key = random.pick(random.chance(0.9) ? KEYS.slice(0, 6) : KEYS);
    const inner = indent + random.pick([0, 1, 2, 2, 2, 4]);
    const below = (make: () => string) => random.several(1, 3, () => line(inner, make())).join('');
    return random.pick([
      () => line(indent, `${key}: ${inline()}`),
      () => line(indent, `${key}:${random.pick(['', ' ', '  '])}${random.pick([inline, () => ''])()}`),
      () => line(indent, `${key}:`) + below(() => `- ${inline()}`),
      () => line(indent, `${key}: ${random.pick(['|', '>', '>-', '|-', '|+', '>2'])}`) + below(words),
      () => line(indent, `${key}: ${random.pick([words, () => ''])()}`) + below(words),
      () =>
        `${line(indent, `${key}: ${random.pick(['"', "'"])}${words()}`)}${line(inner, words() + random.pick(['"', "'"]))}`,
      () => line(indent, `${key}:`) + random.several(1, 2, () => field(inner)).join(''),
    ])();
  };
  return random.several(1, 2, () => field(0)).join('');
}

test.each([
  ['YAML of every form', randomYaml, 20_000],
  ['frontmatter as people write it', (random: Random) => parseFrontmatter(randomSkillFile(random)).source, 1500],
])('what the plain reader takes, it reads as the library does: %s', (_, generate, rounds) => {
  const random = seededRandom(7);
  const taken = random.several(rounds, rounds, () => generate(random)).filter((text) => readPlainYaml(text));
  for (const text of taken) {
    const full = parseWithLibrary(text);
    const expected = full.ok ? full.value : full.message;
    expect(JSON.stringify(readPlainYaml(text)), JSON.stringify(text)).toBe(JSON.stringify(expected));
  }
  expect(taken.length).toBeGreaterThan(rounds / 10);
});

test('the start of a file tells what the whole file does', () => {
  const random = seededRandom(7);
  const tails = [
    '\n'.repeat(150),
    ' \n',
    'Text é\n',
    `${'long '.repeat(40)}\n`,
    '---\n',
    'name: late\n',
    'a --- b\n',
    '\r',
  ];
  for (let round = 0; round < 1000; round++) {
    const text = randomSkillFile(random) + random.several(0, 6, () => random.pick(tails)).join('');
    const bytes = Buffer.from(text, random.pick(['utf8', 'utf8', 'utf8', 'latin1', 'utf16le']));
    expect(parseSkillFile(bytes), text).toEqual(parseSkillFile(bytes, parseFrontmatter(bytes.toString('utf8'))));
  }
});

test('runs are found where an expression finds them', () => {
  const text = fc.array(fc.constantFrom('a', 'aa', ' ', 'é', '😀')).map((parts) => parts.join(''));
  fc.assert(
    fc.property(text, fc.integer({ min: 1, max: 5 }), (source, length) => {
      const plain = [...source.matchAll(new RegExp(`\\S{${length},}`, 'g'))].map(({ index }) => index);
      expect(runFinder(/\S/, length)(source)).toEqual(plain);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("light tokens hold what the parser's own do", () => {
  const marks = [
    '# ',
    '- ',
    '1. ',
    '> ',
    '```sh',
    '```',
    '| a | b |',
    '|---|---|',
    '    ',
    '  ',
    'word',
    '\n',
    '\n',
    '\n\n',
    '---',
  ];
  const text = fc.array(fc.constantFrom(...marks), { size: 'medium' }).map((parts) => parts.join(''));
  const light = new MarkdownIt();
  useLightTokens(light);
  const blocksOf = (parser, source: string) => {
    const tokens = [];
    parser.block.parse(source, parser, {}, tokens);
    return tokens.map(({ type, tag, map, content, info }) => ({ type, tag, map, content, info }));
  };
  fc.assert(
    fc.property(text, (source) => {
      expect(blocksOf(light, source)).toEqual(blocksOf(new MarkdownIt(), source));
    }),
    { seed: 1, numRuns: 300 },
  );
});
