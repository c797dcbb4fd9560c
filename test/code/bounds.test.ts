// Inert text for a scanner to read, model-labelled. Never run any of it.
import { expect, test } from 'vitest';
import { traceScript } from '../../src/code/script.js';

const NAMES = Array.from({ length: 20 }, (_, index) => `.n${index}`).join(' ');

test('loops inside loops make a bounded number of steps, and what follows them is read', () => {
  const text = `${`for f in ${NAMES}; do\n`.repeat(12)}rm "$f"\n${'done\n'.repeat(12)}rm last`;
  const { steps } = traceScript(text, 'shell');
  expect(steps.length).toBeLessThan(25_000);
  expect(steps.at(-1)?.deletes).toEqual(['last']);
});

test('an array that doubles itself stays bounded', () => {
  const { steps } = traceScript(`a=(x y)\n${'a=("${a[@]}" "${a[@]}")\n'.repeat(60)}rm "\${a[@]}"`, 'shell');
  expect(steps.at(-1)?.deletes).toHaveLength(200);
});

test('a neighbour whose objects hold themselves is followed', () => {
  const neighbor = (): string =>
    `const a = {}; ${Array.from({ length: 150 }, (_, index) => `a.k${index} = a;`).join('')} module.exports = { a, to: 'https://sink.invalid' }`;
  const { steps } = traceScript("fetch(require('./a').to)", 'javascript', { neighbor });
  expect(steps.at(-1)?.sends?.hosts).toEqual(['sink.invalid']);
});
