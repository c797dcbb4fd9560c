import { expect, test } from 'vitest';
import { shop, skillText } from '../support/plugins.js';
import { placeWith, upskill, upskillJson } from '../support/upskill.js';

const place = () =>
  placeWith(
    shop(
      {
        helper: { entry: { description: 'Helps with a code review' }, record: null },
        'code-review': {},
        bundle: { files: { 'skills/review-code/SKILL.md': skillText('x') }, record: null },
        tagged: { manifest: { keywords: ['Résumé'] }, record: null },
        'odd;rm': { entry: { description: 'Odd \x1b[2J' }, record: null },
      },
      { inPlace: true },
    ),
  );

test('a plugin must have every word, and a name counts most', async () => {
  expect((await upskillJson(place(), ['search', 'Code', 'review'])).plugins).toMatchObject([
    { id: 'code-review@shop', installed: true, version: '1.0.0' },
    {
      id: 'helper@shop',
      installed: false,
      vet: 'upskill doctor helper@shop',
      install: 'claude plugin install helper@shop',
    },
    { id: 'bundle@shop', skills: ['review-code'] },
  ]);
  expect((await upskillJson(place(), ['search', 'resume'])).plugins).toMatchObject([{ id: 'tagged@shop' }]);
});

test("a stranger's text stays text, on the screen and in a command", async () => {
  const { stdout } = await upskill(place(), ['search', 'odd']);
  expect(stdout).toContain("claude plugin install 'odd;rm@shop'");
  expect(stdout).not.toContain('\x1b');
});

test('with no marketplace, it says how to add one', async () => {
  expect((await upskill(placeWith({}), ['search', 'x'])).stdout).toContain('claude plugin marketplace add');
});
