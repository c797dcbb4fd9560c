// Each short cut for plain text gives what the library or the runtime gives.
import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import wrapAnsi from 'wrap-ansi';
import { compareNames, withCommas } from '../../src/system/text.js';
import { breakLines, widthOf } from '../../src/views/width.js';

const RUNS = { seed: 7, numRuns: 2000 };
const textOf = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 30 });
const plain = fc.array(fc.stringMatching(/^[!-~…]{1,12}$/), { maxLength: 15 }).map((words) => words.join(' '));
const text = fc.oneof(plain, textOf('word', 'a', ' ', '…', '\x1b[36m', '\x1b[39m'), textOf('a', ' ', '\n', '漢', '😀'));

test('widths', () => {
  fc.assert(
    fc.property(text, (line) => void expect(widthOf(line)).toBe(stringWidth(line))),
    RUNS,
  );
});

test('line breaks', () => {
  fc.assert(
    fc.property(text, fc.integer({ min: 10, max: 40 }), (line, room) => {
      expect(breakLines(line, room)).toEqual(wrapAnsi(line, room, { hard: true }).split('\n'));
    }),
    RUNS,
  );
});

test('the order of names', () => {
  const name = fc.oneof(fc.stringMatching(/^[-0-9a-z]{0,4}$/), textOf(...'-09az'), textOf(...'-_:.0aAé'));
  const collator = new Intl.Collator('en');
  fc.assert(
    fc.property(name, name, (a, b) => void expect(compareNames(a, b)).toBe(collator.compare(a, b))),
    RUNS,
  );
});

test('numbers', () => {
  fc.assert(
    fc.property(fc.oneof(fc.nat(), fc.maxSafeInteger(), fc.double(), fc.constant(-0)), (amount) => {
      expect(withCommas(amount)).toBe(amount.toLocaleString('en'));
    }),
    RUNS,
  );
});
