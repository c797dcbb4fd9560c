// Leads are shown in an update's review and in publish check, and stop neither.
import fs from 'node:fs';
import { expect, test, vi } from 'vitest';
import type { Subject } from '../../src/doctor/subject.js';
import { marketWithTool, release } from '../support/market.js';
import { newAuthor, skill } from '../support/publishing.js';
import { upskill } from '../support/upskill.js';

// Each line that starts with "Perhaps" is a lead, whatever phrases the Guardian has.
vi.mock('../../src/doctor/guardian/guardian.js', async (original) => {
  const real = await original<typeof import('../../src/doctor/guardian/guardian.js')>();
  const leadsIn = ({ kind, path: file }: Subject) =>
    (kind === 'skill' ? fs.readFileSync(file, 'utf8').split('\n') : [])
      .map((evidence, index) => ({ file, line: index + 1, evidence, context: `Around: ${evidence}` }))
      .filter(({ evidence }) => evidence.startsWith('Perhaps'))
      .map((quote) => ({ ...quote, rule: 'concealment', pattern: null, message: 'It may hide something.' }));
  return { ...real, guard: (subject: Subject) => ({ ...real.guard(subject), leads: leadsIn(subject) }) };
});

const deploying = (body: string) => ({ 'skills/deploy/SKILL.md': skill('deploy', body) });

test('an update shows only its new leads, and is not held for them', async () => {
  const market = await marketWithTool(deploying('Perhaps old.'));
  market.publish(release('tool', '1.1.0', deploying('Perhaps new.\n\nPerhaps old.')));
  const { stdout } = await upskill(market.place, ['update', '--dry-run']);
  expect(stdout).toMatch(/LEAD +concealment +skills\/deploy\/SKILL.md:\d+\n.*\n +> Around: Perhaps new/);
  expect(await market.run('update', '--yes')).toMatchObject({
    code: 0,
    plugins: [{ review: { findings: [], leads: [{ evidence: 'Perhaps new.' }] } }],
  });
  expect(market.records('tool')[0].version).toBe('1.1.0');
});

test('publish check passes with a lead, and warns of it, though not in SARIF', async () => {
  const author = newAuthor({
    '.claude-plugin/plugin.json': JSON.stringify({ name: 'demo', version: '1.0.0' }),
    'RELEASE-NOTES.md': '## 1.0.0\n\nFirst.\n',
    ...deploying('Perhaps so.'),
  });
  const { code, problems } = await author.publish('check');
  expect(code).toBe(0);
  expect(problems.filter((problem) => problem.code === 'lead')).toMatchObject([
    { severity: 'warning', message: expect.stringContaining('Perhaps so.') },
  ]);
  expect((await upskill(author.place, ['publish', 'check', '--format', 'sarif'])).stdout).not.toContain('Perhaps');
});
