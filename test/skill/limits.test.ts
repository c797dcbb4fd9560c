// Each of these would hang or abort the process without its bound.
import { expect, test } from 'vitest';
import { CONFIG } from '../support/plugins.js';
import { bundledUpskill, placeWith } from '../support/upskill.js';

const fenced = (text: string) => `---\n${text}\n---\nBody`;
const doubling = (first: string, next: (alias: string) => string) =>
  fenced(
    [
      `a0: &a0 ${first}`,
      ...Array.from({ length: 60 }, (_, level) => `a${level + 1}: &a${level + 1} ${next(`*a${level}`)}`),
    ].join('\n'),
  );

test('files that are costly to parse become rows', async () => {
  const files = {
    aliases: doubling('[x]', (alias) => `[${alias}, ${alias}]`),
    brackets: fenced(`description: ${'['.repeat(60_000)}`),
    dashes: fenced(`a:\n${'- '.repeat(30_000)}x`),
    heading: `#${' '.repeat(900_000)}a\rb`,
    merges: doubling('{x: 1}', (alias) => `{<<: [${alias}, ${alias}]}`),
    repeats: fenced('description: a\n'.repeat(4000)),
  };
  const place = placeWith(
    Object.fromEntries(Object.entries(files).map(([id, text]) => [`${CONFIG}/skills/${id}/SKILL.md`, text])),
  );
  const { skills } = JSON.parse((await bundledUpskill(place, ['--json'])).stdout);
  expect(
    skills.map(({ id, status, reason, losses }) =>
      [id, status, reason?.code, ...losses.map(({ code }) => code)].filter(Boolean).join(' '),
    ),
  ).toEqual([
    'aliases ignored too-large',
    'brackets listed description-capped',
    'dashes listed frontmatter-invalid',
    'heading listed',
    'merges ignored too-large',
    'repeats listed field-repeated',
  ]);
});
