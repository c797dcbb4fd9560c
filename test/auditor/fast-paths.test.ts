// Each shortcut, against the plain way.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bodyOf } from '../../src/auditor/body.js';
import { readSession } from '../../src/auditor/session.js';
import type { Cut } from '../../src/auditor/trim/cuts.js';
import { effectOf, forecastEffect, forecastLost } from '../../src/auditor/trim/forecast.js';
import { readLibrary } from '../../src/claude/library.js';
import { parseFrontmatter } from '../../src/skill/frontmatter.js';
import { phraseFinder } from '../../src/text/phrases.js';
import { stemOf, wordsOf } from '../../src/text/words.js';
import { contextFor } from '../support/context.js';
import { numbered, SETTINGS, SMALL_WINDOW, skillsIn, usageOf } from '../support/crowded.js';
import { CONFIG } from '../support/plugins.js';
import { writeTree } from '../support/tree.js';
import { placeWith } from '../support/upskill.js';

const textOf = (...parts: string[]) => fc.array(fc.constantFrom(...parts)).map((chosen) => chosen.join(''));

test('the body is the one that parsing leaves', () => {
  fc.assert(
    fc.property(textOf('---', '---\n', '\uFEFF', '\n', '\r\n', ' ', 'a: b', '-'), (text) => {
      expect(bodyOf(text)).toBe(parseFrontmatter(text).body);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('the index of phrases finds what a look at every word finds', () => {
  const text = textOf('zebras ', 'zebra ', 'yaks ', '12 ', "can't ", 'graze ');
  // Words that were read before a finder was made must not hide its phrases.
  wordsOf('zebras yaks 12');
  const find = phraseFinder([[true, 'zebra|yak|#|not']]);
  fc.assert(
    fc.property(text, (source) => {
      const words = wordsOf(source);
      const plain = words.flatMap(({ text }, at) => (/^(zebra|yak|12|not)$/.test(stemOf(text)) ? at : []));
      expect(find(words).map(({ start }) => start)).toEqual(plain);
    }),
    { seed: 1 },
  );
});

test('a forecast is what the loader gives for the same settings', async () => {
  const ids = [...numbered('skill', 12), 'simplify'];
  const place = placeWith({ ...skillsIn(`${CONFIG}/skills`, ids), ...usageOf(['skill-09']) }, SMALL_WINDOW);
  const now = Date.now();
  const read = () => readSession(readLibrary(contextFor(place, { now: () => now })), now);
  const session = await read();
  const override = fc.constantFrom('off', 'name-only', 'user-invocable-only');
  const fraction = fc.option(fc.constantFrom(0.011, 0.012, 0.02), { nil: undefined });
  await fc.assert(
    fc.asyncProperty(fc.dictionary(fc.constantFrom(...ids), override), fraction, async (skillOverrides, share) => {
      writeTree(place.root, { [SETTINGS]: JSON.stringify({ skillOverrides, skillListingBudgetFraction: share }) });
      const cuts = session.skills.flatMap((skill): Cut | [] =>
        skillOverrides[skill.id] ? { skill, override: skillOverrides[skill.id] } : [],
      );
      const [after, raise] = [await read(), share && { fraction: share }];
      expect(forecastEffect(session, cuts, raise)).toEqual(effectOf(session, after));
      expect(forecastLost(session, cuts, raise)).toHaveLength(after.library.listing.lostDescriptions);
    }),
    { seed: 1, numRuns: 40 },
  );
}, 60_000);
