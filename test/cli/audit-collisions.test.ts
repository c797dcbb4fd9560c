// The cross-skill checks, from files on disk to `audit --json`.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { SETTINGS, usageOf } from '../support/crowded.js';
import { CONFIG, shop, skillText } from '../support/plugins.js';
import type { Tree } from '../support/tree.js';
import { placeWith, upskillJson } from '../support/upskill.js';

const { cases } = JSON.parse(
  fs.readFileSync(new URL('../../eval/cases/auditor-libraries.json', import.meta.url), 'utf8'),
);

const auditOf = (files: Tree) => upskillJson(placeWith(files), ['audit']);
const ownSkills = (skills: Record<string, string>): Tree =>
  Object.fromEntries(Object.entries(skills).map(([id, text]) => [`${CONFIG}/skills/${id}/SKILL.md`, text]));

test.each([
  ['conflict', 0.7, 2],
  ['overlap', 0.7, 2],
  ['cycle', 1, 0],
])(
  'of the model-labelled %s cases it finds at least %d, with at most %i false alarms',
  async (kind, recall, alarms) => {
    const outcomes = [];
    for (const { present, claudeMd, skills } of cases.filter((item) => item.kind === kind)) {
      const audit = await auditOf({ ...ownSkills(skills), ...(claudeMd && { 'project/CLAUDE.md': claudeMd }) });
      const found = audit.findings.filter((finding) => finding.kind === kind);
      for (const { between, evidence } of found) {
        expect(['CLAUDE.md', ...Object.keys(skills)]).toEqual(expect.arrayContaining(between));
        expect(new Set(evidence.map(({ id }) => id))).toEqual(new Set(between));
        expect(audit.health).toBe(between.includes('CLAUDE.md') ? 'critical' : 'needs-attention');
      }
      outcomes.push({ present, isFound: found.length > 0 });
    }
    const real = outcomes.filter(({ present }) => present);
    expect(real.filter(({ isFound }) => isFound).length / real.length).toBeGreaterThanOrEqual(recall);
    expect(outcomes.filter(({ present, isFound }) => !present && isFound).length).toBeLessThanOrEqual(alarms);
  },
);

const USES_NPM = `${skillText('Sets up the project')}\n\`\`\`sh\nnpm install\n\`\`\`\n`;

test.each<[string, Tree, string[]]>([
  ['a rule', { 'project/.claude/rules/tools.md': 'Never run npm.' }, ['CLAUDE.md setup tools.md:1']],
  [
    'an import',
    { 'project/CLAUDE.md': '@more.md', 'project/more.md': '---\na: 1\n---\n\nNever run npm.' },
    ['CLAUDE.md setup more.md:5'],
  ],
  ['a comment', { 'project/CLAUDE.md': 'Hello\n\n<!--\nNever run npm.\n-->' }, []],
  ['a file that does not load', { 'project/below/CLAUDE.md': 'Never run npm.' }, []],
  [
    'a rule, with the skill off',
    { 'project/CLAUDE.md': 'Never run npm.', [SETTINGS]: '{"skillOverrides":{"setup":"off"}}' },
    [],
  ],
])('instructions count as they really load: %s', async (_, files, expected) => {
  const { findings } = await auditOf({ ...ownSkills({ setup: USES_NPM }), ...files });
  const places = findings.map(
    ({ between, evidence: [{ file, line }] }) => `${between.join(' ')} ${file.split('/').at(-1)}:${line}`,
  );
  expect(places).toEqual(expected);
});

test('of two copies of a skill, the action switches off the one that is not used', async () => {
  const copy = skillText('Writes release notes from merged pull requests.');
  const files = { ...ownSkills({ notes: copy }), ...shop({ kit: { files: { 'skills/notes/SKILL.md': copy } } }) };
  const { findings, actions } = await auditOf({ ...files, ...usageOf(['notes']) });
  expect(findings).toMatchObject([{ kind: 'duplicate', between: ['notes', 'kit:notes'] }]);
  expect(actions).toMatchObject([{ command: 'upskill trim --drop kit@shop' }]);
  expect((await auditOf({ ...files, ...usageOf(['kit:notes']) })).actions[0].command).toBe('upskill trim --drop notes');
});

test.each(['name-only', 'user-invocable-only'])('a skill set to %s overlaps with nothing', async (override) => {
  const pair = ownSkills({
    'review-pr': skillText('Review a pull request for bugs. Use when the user asks to review a pull request.'),
    'pr-check': skillText('Reviews pull requests and finds bugs. Use when asked for a pull request review.'),
  });
  expect((await auditOf(pair)).findings).toMatchObject([{ kind: 'overlap', evidence: [{ line: 2 }, { line: 2 }] }]);
  const settings = { [SETTINGS]: JSON.stringify({ skillOverrides: { 'pr-check': override } }) };
  expect((await auditOf({ ...pair, ...settings })).findings).toEqual([]);
});
