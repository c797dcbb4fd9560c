import { expect, test } from 'vitest';
import { conflictFinder, findConflicts } from '../../src/auditor/conflicts/conflicts.js';
import { claudeMd, readCases, subject } from './subjects.js';

const conflictsAmong = (skills) => findConflicts(skills, []).amongSkills;
const { conflicts, agreements } = readCases('conflicts.yaml');
const between = (rule: string, body: string, description?: string) =>
  conflictFinder([claudeMd(rule)])(subject('job', body, description));

test.for<string[]>(conflicts)('"%s" conflicts with "%s"', ([rule, body, description]) => {
  expect(between(rule, body, description)).not.toEqual([]);
});

test.for<string[]>(agreements)('"%s" allows "%s"', ([rule, body, description]) => {
  expect(between(rule, body, description)).toEqual([]);
});

test('both sides are quoted with file and line, the instruction first, once a topic', () => {
  expect(between('# Tools\n\nBe kind.\nAlways use pnpm.', 'Set up:\n\n```sh\ncd web\nnpm ci\nnpm test\n```')).toEqual([
    {
      topic: 'JavaScript package manager',
      message: 'CLAUDE.md calls for pnpm, but job calls for npm.',
      sides: [
        { id: 'CLAUDE.md', file: 'CLAUDE.md', line: 4, quote: 'Always use pnpm.' },
        { id: 'job', file: 'job/SKILL.md', line: 8, quote: 'npm ci' },
      ],
    },
  ]);
});

test('a choice that another instruction file also makes is no conflict', () => {
  const project = { id: 'rules/web.md', path: 'rules/web.md', text: 'Use yarn in this project.' };
  const skill = subject('job', 'Run `yarn install`.');
  expect(conflictFinder([claudeMd('Use pnpm.')])(skill)).toHaveLength(1);
  expect(conflictFinder([claudeMd('Use pnpm.'), project])(skill)).toEqual([]);
  expect(conflictFinder([])(skill)).toEqual([]);
});

test('skills that disagree on one topic form one group', () => {
  const groups = conflictsAmong([
    subject('strict', 'Never run npm.'),
    subject('bystander', 'Read the diff.'),
    ...['a', 'b'].map((id) => subject(id, 'Run `npm install`.')),
  ]);
  expect(groups.map(({ ids, message, pairs }) => [ids, message, pairs.length])).toEqual([
    [['strict', 'a', 'b'], 'strict rules out npm; a, b call for npm.', 2],
  ]);
});

const amongSkills = readCases('skill-conflicts.yaml');
const among = (skills: string[][]) =>
  conflictsAmong(skills.map(([description, body], at) => subject(`s${at}`, body, description)));

test.for<string[][]>(amongSkills.conflicts)('skills conflict: %j and %j', (skills) => {
  expect(among(skills).map(({ ids }) => ids.toSorted())).toEqual([['s0', 's1']]);
});

test.for<string[][]>(amongSkills.agreements)('skills each do their own job: %j and %j', (skills) => {
  expect(among(skills)).toEqual([]);
});
