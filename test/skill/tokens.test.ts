import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tokenFamilyOf } from '../../src/claude/token-family.js';
import { loadEncoder } from '../../src/skill/tokens/encoder.js';
import { measureText } from '../../src/skill/tokens/features.js';
import { loadTokenCounter } from '../../src/skill/tokens.js';

const ENGLISH = 'Review the open pull request, list what must change, and explain each change in one sentence.';
const RUSSIAN = 'Проверь открытый запрос на слияние, перечисли нужные изменения и объясни каждое одним предложением.';

const [current, older, raw] = await Promise.all([
  loadTokenCounter('claude-4.7'),
  loadTokenCounter('claude-3'),
  loadEncoder(),
]);

test.each([
  ['claude-opus-5-5', 'claude-4.7'],
  ['claude-opus-4-7', 'claude-4.7'],
  ['claude-opus-4-6', 'claude-3'],
  ['claude-sonnet-4-5[1m]', 'claude-3'],
  ['us.anthropic.claude-haiku-4-5-20251001-v1:0', 'claude-3'],
  ['some-gateway-model', 'claude-4.7'],
])('%s counts as %s', (model, family) => {
  expect(tokenFamilyOf(model)).toBe(family);
});

test('English costs current models far more than tiktoken says, and older ones a little more', () => {
  for (const kind of ['entry', 'body']) {
    expect(current[kind](ENGLISH) / raw(ENGLISH)).toBeGreaterThan(1.3);
    expect(older[kind](ENGLISH) / raw(ENGLISH)).toBeLessThan(1.2);
  }
});

test('another script is not scaled up like English', () => {
  expect(current.body(RUSSIAN)).toBeLessThan(raw(RUSSIAN) * 1.1);
  expect(current.body(RUSSIAN)).toBeGreaterThan(raw(RUSSIAN) * 0.6);
});

test('accents cost the same, composed or not', () => {
  const text = 'Kiểm tra yêu cầu và liệt kê những thay đổi cần thiết.';
  expect(current.body(text.normalize('NFD'))).toBe(current.body(text.normalize('NFC')));
});

test('the name of a special token is plain text', () => {
  expect(current.body('Stop at <|endoftext|> or <|fim_prefix|>.')).toBeGreaterThan(10);
});

test.each(['a', 'A', ' ', '\n', '=', '字', '😀', '\u0301\u0316', '\ud800'])('a huge run of %j is counted', (unit) => {
  const [short, long] = [current.body(unit.repeat(30_000)), current.body(unit.repeat(300_000))];
  expect(long / short).toBeCloseTo(10, 0);
});

test('any text gets a whole number, and no text gets 0', () => {
  expect([current.entry(''), current.body('')]).toEqual([0, 0]);
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) =>
      [current.entry(text), older.body(text)].every((tokens) => Number.isInteger(tokens) && tokens >= 0),
    ),
  );
});

test('counting in one pass gives what a pattern for each count gives', () => {
  const part = fc.constantFrom(
    'a',
    'BC',
    'longword',
    'É',
    'e\u0301',
    '𝐀',
    ' ',
    '\n',
    '7',
    '-',
    '😀',
    'я',
    ' 字',
    'x'.repeat(150),
  );
  fc.assert(
    fc.property(fc.array(part), (parts) => {
      const latin = parts
        .join('')
        .normalize('NFC')
        .replace(/ ?[я字]+/g, '');
      const words = latin.match(/\p{L}+/gu) ?? [];
      const times = (pattern: RegExp) => latin.match(pattern)?.length ?? 0;
      const pieces: string[] = [];
      const features = measureText(parts.join(''), (piece) => pieces.push(piece));
      expect(pieces.some((piece) => /\S{200}\S/u.test(piece))).toBe(false);
      expect(features).toMatchObject({
        words: words.length,
        letters: words.join('').length,
        longWords: words.filter(({ length }) => length >= 8).length,
        capitals: times(/\p{Lu}/gu),
        capitalsInRuns: times(/(?<=\p{Lu})\p{Lu}/gu),
        punctuation: times(/-/g),
        digits: times(/\d/g),
        accentedLetters: times(/[Éé𝐀]/gu),
        otherScriptLetters: parts.join('').match(/[я字]/g)?.length ?? 0,
      });
    }),
    { seed: 1, numRuns: 500 },
  );
});
