import { expect, test } from 'vitest';
import { findCycles } from '../../src/auditor/cycles.js';
import { subject } from './subjects.js';

const calling = (id: string, ...names: string[]) => subject(id, names.map((name) => `Invoke \`${name}\`.`).join('\n'));
const ringsIn = (...skills) => findCycles(skills).map(({ ids }) => ids);

test('a ring is given in order, with the line of each step', () => {
  const skills = [calling('entry', 'a'), calling('a', 'c'), calling('b', 'a'), subject('c', 'Think.\n\nRun /b.')];
  expect(findCycles(skills)).toEqual([
    {
      ids: ['a', 'c', 'b'],
      message: 'Each invokes the next: a → c → b → a. Nothing ends the loop.',
      isConditional: false,
      steps: [
        { id: 'a', file: 'a/SKILL.md', line: 4, quote: 'Invoke `c`.', invokes: 'c', isConditional: false },
        { id: 'c', file: 'c/SKILL.md', line: 6, quote: 'Run /b.', invokes: 'b', isConditional: false },
        { id: 'b', file: 'b/SKILL.md', line: 4, quote: 'Invoke `a`.', invokes: 'a', isConditional: false },
      ],
    },
  ]);
});

test('a step under a condition is said to be one', () => {
  const [cycle] = findCycles([calling('build', 'fix'), subject('fix', 'If anything changed, invoke `build`.')]);
  expect(cycle.message).toContain('Only a condition ends the loop.');
});

test('tangled rings are one finding, and separate rings are two', () => {
  const tangle = [calling('a', 'b', 'c'), calling('b', 'a'), calling('c', 'b')];
  expect(ringsIn(...tangle, calling('x', 'y'), calling('y', 'x'))).toEqual([
    ['a', 'b', 'c'],
    ['x', 'y'],
  ]);
});

test('a bare name means the skill of the same plugin, and an ambiguous one means none', () => {
  const others = [calling('one:ship', 'plan'), calling('two:ship')];
  expect(ringsIn(calling('one:plan', 'ship'), ...others)).toEqual([['one:plan', 'one:ship']]);
  expect(ringsIn(calling('two:plan', 'ship'), ...others)).toEqual([]);
  expect(ringsIn(calling('plan', 'ship'), ...others)).toEqual([]);
  expect(ringsIn(calling('plan', 'one:ship'), ...others)).toEqual([['plan', 'one:ship']]);
});

test('an alias closes a ring; a manual skill and a call to itself do not', () => {
  expect(ringsIn(calling('a', 'nickname'), { ...calling('b', 'a'), alias: 'nickname' })).toEqual([['a', 'b']]);
  expect(ringsIn(calling('a', 'b'), { ...calling('b', 'a'), modelInvocable: false })).toEqual([]);
  expect(ringsIn(calling('a', 'a'))).toEqual([]);
});

test('a ring of thousands overflows no stack, and its message stays short', () => {
  const size = 12_000;
  const [cycle] = findCycles(Array.from({ length: size }, (_, at) => calling(`s${at}`, `s${(at + 1) % size}`)));
  expect(cycle.steps).toHaveLength(size);
  expect(cycle.message.length).toBeLessThan(200);
}, 60_000);

test.each([
  'Use `/NAME` for single files.',
  '## References\n\n- Checking: use `/NAME`',
  'For routes, links, and tabs, use the `NAME` skill.',
  'Companion: for speech, use the `NAME` skill.',
  'Scoring → use the NAME skill.',
  '## Next steps\n\n- **Add settings** — invoke `NAME` to expose them',
  'If you are not already following it, invoke `NAME` first.',
])('skills that point to each other with %j form no ring', (pointer) => {
  expect(ringsIn(subject('a', pointer.replace('NAME', 'b')), subject('b', pointer.replace('NAME', 'a')))).toEqual([]);
});

test('"use it for" closes a ring that has a plain order in it', () => {
  expect(ringsIn(subject('a', 'Use /b for validation.'), calling('b', 'a'))).toEqual([['b', 'a']]);
});

test('a name that may be a program closes a ring only beside a plain order', () => {
  const running = (id: string, name: string) => subject(id, `Run \`${name}\` first.`);
  expect(ringsIn(running('lint-all', 'fix-all'), running('fix-all', 'lint-all'))).toEqual([]);
  expect(ringsIn(calling('lint-all', 'fix-all'), running('fix-all', 'lint-all'))).toEqual([['lint-all', 'fix-all']]);
});
