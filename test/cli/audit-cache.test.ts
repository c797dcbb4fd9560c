import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { loadTokenCounter } from '../../src/skill/tokens.js';
import { numbered, SETTINGS, skillsIn, usageOf } from '../support/crowded.js';
import { CONFIG, skillText } from '../support/plugins.js';
import type { Place } from '../support/scenario.js';
import { type Tree, writeTree } from '../support/tree.js';
import { placeWith, upskill } from '../support/upskill.js';

vi.mock('../../src/skill/tokens.js', { spy: true });

const OWN = `${CONFIG}/skills`;
const CACHE = `${CONFIG}/upskill/cache`;
const LIBRARY: Tree = {
  ...skillsIn(OWN, numbered('kit', 25), 100),
  [`${OWN}/setup/SKILL.md`]: `${skillText('Write a commit message')}Run \`npm ci\`.`,
  [`${OWN}/setup/notes/a.md`]: 'One note.',
  'project/CLAUDE.md': 'Always use pnpm.',
};
// By this clock every file has long settled.
const NOW = Date.now() + 3_600_000;

async function audit(place: Place, model = 'claude-opus-5-5', build: string | null = 'one') {
  const { code, stdout, stderr } = await upskill(place, ['audit', '--json', '--model', model], {
    now: () => NOW,
    build: build ?? undefined,
  });
  expect([code, stderr]).toEqual([0, '']);
  return stdout;
}

const EDITS: Tree[] = [
  { [`${OWN}/setup/SKILL.md`]: `${skillText('Write a commit message')}Run \`bun ci\`.` },
  { [`${OWN}/setup/notes/a.md`]: 'A far longer note, with more words.' },
  { [`${OWN}/setup/notes/deep/b.md`]: 'Another.' },
  { [`${OWN}/save/SKILL.md`]: skillText('Drafts the commit message') },
  { [`${OWN}/kit-00/SKILL.md`]: `${skillText('First')}Invoke \`kit-01\`.` },
  { [`${OWN}/kit-01/SKILL.md`]: `${skillText('Second')}Invoke \`kit-00\`.` },
  { 'project/CLAUDE.md': 'Always use npm.' },
  { [SETTINGS]: '{ "skillOverrides": { "save": "name-only", "kit-01": "user-invocable-only" } }' },
  { [`${CACHE}/audit`]: 'damaged\n[]' },
  usageOf(['setup', 'kit-20']),
];

test('after any edits, the cache gives what a first run gives', async () => {
  const step = fc.tuple(fc.constantFrom(...EDITS), fc.constantFrom('claude-opus-5-5', 'claude-sonnet-4-5'));
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 6 }), async (steps) => {
      const place = placeWith(LIBRARY);
      await audit(place);
      for (const [edit, model] of steps) {
        writeTree(place.root, edit);
        expect(await audit(place, model)).toBe(await audit(place, model, null));
      }
    }),
    { seed: 1, numRuns: 8 },
  );
}, 120_000);

test('a second run needs no tokenizer', async () => {
  const place = placeWith(LIBRARY);
  const first = await audit(place);
  expect(loadTokenCounter).toHaveBeenCalled();
  vi.mocked(loadTokenCounter).mockClear();
  expect(await audit(place)).toBe(first);
  expect(loadTokenCounter).not.toHaveBeenCalled();
});

test.each<Tree>([{ [CACHE]: 'a file' }, { [`${CACHE}/audit`]: { dir: true } }])(
  'a cache that cannot be written is harmless: %j',
  async (obstacle) => {
    const place = placeWith({ ...LIBRARY, ...obstacle });
    const blocked = await audit(place);
    fs.rmSync(path.join(place.root, CACHE), { recursive: true });
    expect(blocked).toBe(await audit(place));
  },
);

test('work that drags on shows progress in a terminal, and clears it', async () => {
  let time = NOW;
  const terminal = { now: () => (time += 200), stderr: { isTTY: true, write: () => true } };
  const { stderr } = await upskill(placeWith(LIBRARY), ['audit'], terminal);
  expect(stderr).toMatch(/Counting tokens: \d+ of 26 skills.*Looking for conflicts: \d+ of 26 skills/s);
  expect(stderr.endsWith('\r\x1b[K')).toBe(true);
});
