import { expect, test } from 'vitest';
import { CONFIG } from '../support/plugins.js';
import { expectAgreement } from './agreement.js';
import { seededRandom } from './random.js';
import { randomLibrary } from './random-library.js';
import { randomSkillFile } from './random-skill.js';

const LIBRARIES = Number(process.env.LIBRARIES ?? 60);
const seeds = Array.from({ length: LIBRARIES }, (_, seed) => seed);
const overBudget: number[] = [];

test.each(seeds)('Claude Code and upskill agree on random library %i', async (seed) => {
  const { listing } = await expectAgreement(randomLibrary(seed));
  if (listing.lostDescriptions > 0) overBudget.push(seed);
});

test('the libraries above include some over budget and some within it', ({ annotate }) => {
  expect(overBudget.length).toBeGreaterThan(LIBRARIES / 10);
  expect(overBudget.length).toBeLessThan(LIBRARIES * 0.9);
  return annotate(`${overBudget.length} of ${LIBRARIES} were over budget`);
});

test.each([1, 2, 3])('Claude Code and upskill read 1,000 random skill files alike, seed %i', async (seed) => {
  const random = seededRandom(seed);
  const files = random.several(1000, 1000, (index) => [`${CONFIG}/skills/s${index}/SKILL.md`, randomSkillFile(random)]);
  await expectAgreement({ files: Object.fromEntries(files), env: { SLASH_COMMAND_TOOL_CHAR_BUDGET: '9000000' } });
});
