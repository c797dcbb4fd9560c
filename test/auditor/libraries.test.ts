// Whole skills with their CLAUDE.md. Each case is judged on its own kind.
import { expect, test } from 'vitest';
import { findConflicts } from '../../src/auditor/conflicts/conflicts.js';
import { findCycles } from '../../src/auditor/cycles.js';
import { findOverlaps } from '../../src/auditor/overlap/overlap.js';
import { claudeMd, readCases, subjectFrom } from './subjects.js';

const FINDERS = {
  conflict: (skills, instructions) => Object.values(findConflicts(skills, instructions)).flat(),
  overlap: (skills) => findOverlaps(skills).groups,
  cycle: findCycles,
};

const cases = ['libraries.json', 'libraries-more.json'].flatMap((name) => readCases(name).cases);

test.for(cases)('$kind $id: $present', ({ kind, present, skills, claudeMd: rules }) => {
  const subjects = Object.entries<string>(skills).map(([id, text]) => subjectFrom(id, text));
  expect(FINDERS[kind](subjects, rules ? [claudeMd(rules)] : []).length > 0).toBe(present);
});
