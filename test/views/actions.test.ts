import { expect, test } from 'vitest';
import type { Action } from '../../src/auditor/actions.js';
import { actionEffectWords } from '../../src/views/auditor/words.js';

test.each<[Action['kind'], number, number, string | undefined]>([
  ['overlap', 120, 0, 'saves about 120 tokens a session'],
  ['overlap', -9, 1, 'frees room for 1 lost description'],
  ['cycle', 0, 0, undefined],
  ['budget', -900, 12, 'brings back 12 descriptions, at a price of about 900 tokens a session'],
])('a %s action that saves %i and restores %i reads as %j', (kind, saves, restores, words) => {
  expect(actionEffectWords({ kind, saves, restores, message: '', command: '' })).toBe(words);
});
