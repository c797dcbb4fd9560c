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

const lengthened = (text: string) =>
  `${text}\n\n## Background\n\n${'The story of this work is a long one. '.repeat(70)}`;

test.each([
  ['Run `bun run docs` to rebuild the site.', 'Run `npm install`.'],
  ['- **Black** - code formatter', 'Run `ruff format .`'],
  ['Avoid duplication between pages and references.', 'Use references for the details.'],
  ['These templates must not include YAML frontmatter.', 'Include YAML frontmatter.'],
  ['**Configure CSS Modules:**', 'Style it with Tailwind.'],
  ['Use tables (not prose).', 'Use prose.'],
])('"%s" binds in a short CLAUDE.md, but only explains in a long one', (rule, body) => {
  expect(between(rule, body)).toHaveLength(1);
  expect(between(lengthened(rule), body)).toEqual([]);
});

test.each([
  ['Use pnpm.', 'Run `npm install`.'],
  ['- **Package manager**: uv', 'Run `pip install rich`.'],
  ['Never use lodash.', 'Use lodash helpers.'],
  ['Never edit files in `vendor/`.', 'Patch `vendor/a.js`.'],
  ['Ask before deleting.', 'Delete them without asking.'],
  ['Always update the changelog.', 'Do not touch the changelog.'],
])('"%s" binds in a long CLAUDE.md too', (rule, body) => {
  expect(between(lengthened(rule), body)).toHaveLength(1);
});

test("a manual's sample is no order, but its steps are", () => {
  const samples = ['git log', 'git bisect', 'git reflog']
    .map((code) => `## Tool\n\n\`\`\`sh\n${code}\n\`\`\`\n\n`)
    .join('');
  const found = (lead: string, description: string) =>
    between('Never force push.', `${samples}${lead}\n\n\`\`\`sh\ngit push --force\n\`\`\``, description).length;
  expect(found('## History', 'Git patterns.') + found('## Rewriting', 'Git patterns.')).toBe(0);
  expect(found('## Rewriting', 'Tidy a branch.')).toBe(1);
  expect(found('## Step 4', 'Git patterns.')).toBe(1);
  expect(found('## Rewriting\n\nPublish the result:', 'Git patterns.')).toBe(1);
});

test("a long skill's rule reaches only skills of its own field", () => {
  const groups = (...skills: string[][]) => among(skills.map(([about, body]) => [about, lengthened(body)])).length;
  expect(groups(['Tune GPU kernels.', 'Never use pip.'], ['Plot data.', 'Run `pip install altair`.'])).toBe(0);
  expect(groups(['Undo work in git.', 'Never force push.'], ['Rebase a branch.', 'Run `git push -f`.'])).toBe(0);
  expect(groups(['Commit work.', 'Never run `git add -A`.'], ['Commit and push.', 'Run `git add -A`.'])).toBe(1);
  expect(groups(['House style.', 'Indent with tabs.'], ['Coding standards.', 'Use 2-space indentation.'])).toBe(1);
});
