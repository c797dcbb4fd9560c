import { expect, test } from 'vitest';
import { connectToGitHub } from '../support/github/connect.js';
import { newAuthor, skill } from '../support/publishing.js';
import { inTerminal, KEYS } from '../support/terminal.js';

const { enter, down, interrupt } = KEYS;

test('in a terminal it asks its way from a file to a release, and goes on after Ctrl-C and after a no', async () => {
  const author = newAuthor({ 'deploy.md': skill('deploy') });
  const github = await connectToGitHub(author);

  const first = await inTerminal(
    author.place,
    ['publish'],
    [
      ['Which skill?', `deploy.md${enter}`],
      ["The plugin's name", `claude${enter}`],
      ['This name is kept', `${'\u007f'.repeat(6)}ship${enter}`],
      ['Its folder', enter],
      ['One line about it', enter],
      ['Its author', `Team${enter}`],
      ['Its licence', down + enter],
      ['Go ahead?', 'y'],
      ['Go ahead?', 'y'],
      ['The repository on GitHub', enter],
      ['Who may read it?', interrupt],
    ],
  );
  expect(first).toMatchObject({
    code: 130,
    unasked: [],
    showsCursor: true,
    screen: expect.stringContaining('Cancelled.'),
  });
  expect(JSON.parse(author.read('ship/.claude-plugin/plugin.json'))).toMatchObject({
    name: 'ship',
    description: 'Handles deploy tasks.',
    author: { name: 'Team' },
    license: 'Apache-2.0',
  });
  expect(github.repositories.size).toBe(0);

  const second = await inTerminal(
    author.place,
    ['publish', 'ship'],
    [
      ['The repository on GitHub', enter],
      ['Who may read it?', enter],
      ['Publish it?', 'y'],
      ['Publish it?', enter],
    ],
  );
  expect(second).toMatchObject({
    code: 0,
    unasked: [],
    screen: expect.stringContaining('Next: upskill -C ship publish release'),
  });
  expect(github.repositories.get('user/ship')).toMatchObject({ private: true, releases: [] });

  const third = await inTerminal(author.place, ['-C', 'ship', 'publish'], [['Publish it?', 'y']]);
  expect(third).toMatchObject({
    code: 0,
    screen: expect.stringMatching(/The first release\..*ship 1\.0\.0 is released/s),
  });
  expect(github.repositories.get('user/ship')?.releases).toHaveLength(1);
});

test('Ctrl-C at the first question leaves nothing behind', async () => {
  const author = newAuthor({ 'deploy.md': skill('deploy') });
  expect(await inTerminal(author.place, ['publish', 'deploy.md'], [["The plugin's name", interrupt]])).toMatchObject({
    code: 130,
    showsCursor: true,
  });
  expect(author.has('deploy')).toBe(false);
});

test('with no terminal it changes nothing without --yes, and with it needs only the flags', async () => {
  const author = newAuthor({ 'deploy.md': skill('deploy') });
  const github = await connectToGitHub(author);
  const args = ['deploy.md', '--repo', 'acme/deploy'];
  expect(await author.publish(...args)).toMatchObject({ code: 2, error: { code: 'needs-approval' } });
  expect(await author.publish(...args, '--dry-run')).toMatchObject({
    code: 0,
    stage: 'raw',
    stages: [{ applied: false }],
  });
  expect(author.has('deploy')).toBe(false);
  expect(await author.publish(...args, '--yes')).toMatchObject({ code: 2, error: { code: 'missing-flag' } });
  expect(await author.must(...args, '--public')).toMatchObject({ stage: 'released', next: null });
  expect(github.repositories.get('acme/deploy')).toMatchObject({ private: false, releases: [{ tag_name: 'v1.0.0' }] });
});

test.each([
  ['deploy', { '../home/.claude/skills/deploy/SKILL.md': skill('deploy') }],
  ['deploy', { '../home/.claude/skills/deploy': { symlink: '../../real' }, '../home/real/SKILL.md': skill('deploy') }],
  ['old/deploy.md', { 'old/deploy.md': skill('deploy') }],
  ['old/deploy/SKILL.md', { 'old/deploy/SKILL.md': skill('deploy') }],
  ['old', { 'old/deploy/SKILL.md': skill('deploy'), 'old/lint/SKILL.md': skill('lint') }],
])('once --move has taken %s, the same command goes on in the plugin', async (query, files) => {
  const author = newAuthor(files);
  const args = [query, '--move', '--out', 'kit', '--name', 'kit', '--description', 'Kit', '--license', 'MIT'];
  const hosting = ['--repo', 'acme/kit', '--private', '--yes'];
  expect((await author.publish(...args, ...hosting)).error.code).toBe('no-token');
  expect(author.has('kit/skills/deploy/SKILL.md')).toBe(true);

  const github = await connectToGitHub(author);
  for (const other of [[query], [query, '--move', '--out', 'elsewhere'], ['unknown', '--move']])
    expect((await author.publish(...other, ...hosting)).code).toBe(2);
  expect(github.repositories.size).toBe(0);
  expect(await author.publish(...args, ...hosting)).toMatchObject({ code: 0, stage: 'released' });
});
