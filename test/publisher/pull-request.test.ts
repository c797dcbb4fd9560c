import path from 'node:path';
import { expect, test } from 'vitest';
import { withSkillVersion } from '../../src/publisher/versions/skill-version.js';
import { connectToGitHub } from '../support/github/connect.js';
import { DROP } from '../support/github/stand-in.js';
import {
  type Author,
  addBareRemote,
  addHook,
  newAuthor,
  pushFromElsewhere,
  SECRET,
  skill,
} from '../support/publishing.js';

const FILE = '.claude/skills/deploy/SKILL.md';
const versioned = (version: string, body: string) => skill('deploy', body, 'metadata:', `  version: "${version}"`);
const everything = (author: Author) =>
  ['status --short --branch', 'diff', 'diff --cached', 'rev-parse HEAD', 'worktree list', 'stash list'].map((command) =>
    author.git(...command.split(' ')),
  );

function teamMember(): Author {
  const author = newAuthor();
  author.git('init');
  author.commit({ [FILE]: versioned('1.2.0', 'Old.'), '.claude/skills/deploy/old.md': 'Old', 'app.js': '1' });
  return author;
}

test('only the skill is proposed, the rest is left as it was, and a second run adds to the same pull request', async () => {
  const author = teamMember();
  const github = await connectToGitHub(author);
  const { pulls } = github.create('acme/app');
  const bare = github.bare('acme/app');
  author.git('remote', 'add', 'origin', `${github.origin}/acme/app.git`);
  author.git('push', bare, 'main');
  author.git('switch', '--create', 'feature');
  author.git('rm', '.claude/skills/deploy/old.md');
  author.commit({ 'app.js': '2' });
  author.write({
    [FILE]: versioned('1.2.0', 'New.'),
    '.claude/skills/deploy/scripts/a.sh': '',
    'staged.js': '',
    'app.js': '3',
  });
  author.git('add', 'staged.js');
  addHook(path.join(author.place.cwd, '.git'), 'commit-msg', 'printf "\\n\\nHooked" >> "$1"');
  const before = everything(author);

  github.spoil('POST /repos/{owner}/{repo}/pulls', DROP);
  expect(await author.publish('pr', 'deploy', '--yes')).toMatchObject({
    code: 1,
    error: { code: 'github-unreachable' },
  });
  const branch = 'skill/deploy-1.3.0';
  expect(await author.must('pr', 'deploy')).toMatchObject({
    branch,
    from: '1.2.0',
    steps: [],
    url: `${github.origin}/acme/app/pull/1`,
  });
  expect(author.git('-C', bare, 'diff', '--name-status', '--no-renames', 'main', branch).split(/\s/)).toEqual([
    'M',
    FILE,
    'D',
    '.claude/skills/deploy/old.md',
    'A',
    '.claude/skills/deploy/scripts/a.sh',
  ]);
  expect(author.git('-C', bare, 'show', `${branch}:${FILE}`)).toBe(versioned('1.3.0', 'New.').trim());
  expect(author.git('log', '--format=%B', `main..${branch}`)).toBe('Update the deploy skill (1.3.0)\n\nHooked');
  expect(everything(author)).toEqual(before);

  author.write({ [FILE]: versioned('1.2.0', 'After review.') });
  await author.must('pr', 'deploy');
  expect(author.git('-C', bare, 'rev-list', '--count', `main..${branch}`)).toBe('2');
  expect(pulls).toMatchObject([{ base: { ref: 'main' }, body: expect.stringContaining('scripts/a.sh') }]);
});

test('a new skill starts at 1.0.0, and a remote that is not GitHub gets only the branch', async () => {
  const author = teamMember();
  const bare = addBareRemote(author);
  expect(await author.must('pr', 'deploy')).toMatchObject({ steps: [] });
  author.write({ '.claude/commands/lint.md': skill('lint') });
  expect(await author.must('pr', 'lint', '--branch', 'lint')).toMatchObject({ version: '1.0.0', url: null });
  expect(author.git('-C', bare, 'diff', '--name-only', 'main', 'lint')).toBe('.claude/commands/lint.md');
});

test.each<[string, string[], (author: Author, bare: string) => unknown]>([
  ['behind-remote', [], (author, bare) => pushFromElsewhere(author, bare, { [FILE]: versioned('1.2.1', 'Theirs.') })],
  ['usage', ['--branch', 'main'], () => {}],
  ['not-found', ['--base', 'develop'], () => {}],
  ['secret', [], (author) => author.write({ '.claude/skills/deploy/key': SECRET })],
  ['bad-frontmatter', [], (author) => author.write({ [FILE]: 'No frontmatter.\n' })],
])('%s stops it before anything is pushed', async (code, flags, prepare) => {
  const author = teamMember();
  const bare = addBareRemote(author);
  author.write({ [FILE]: versioned('1.2.0', 'Mine.') });
  prepare(author, bare);
  const before = author.git('-C', bare, 'show-ref');
  expect(await author.publish('pr', 'deploy', ...flags, '--yes')).toMatchObject({ error: { code } });
  expect(author.git('-C', bare, 'show-ref')).toBe(before);
});

test.each([
  ['name: a\n', 'name: a\nmetadata:\n  version: "2.0.0"\n'],
  [
    'description: Use when: café\nversion: 9\n',
    'description: Use when: café\nversion: 9\nmetadata:\n  version: "2.0.0"\n',
  ],
  ['metadata:\r\n    author: a\r\nname: a\r\n', 'metadata:\r\n    version: "2.0.0"\r\n    author: a\r\nname: a\r\n'],
  [
    "metadata:\n  tool:\n    version: 3\n  version: '1.0' # mine\n",
    "metadata:\n  tool:\n    version: 3\n  version: '2.0.0' # mine\n",
  ],
  ['metadata: { author: a, version: 1.10 }\n', 'metadata: { author: a, version: 2.0.0 }\n'],
  ['metadata: {"author": "a"}\n', 'metadata: { version: "2.0.0","author": "a"}\n'],
  ['metadata: {}\n', 'metadata: { version: "2.0.0" }\n'],
])('the version goes into %j and nothing else changes', (before, after) => {
  const file = (source: string) => Buffer.from(`---\n${source}---\nmetadata:\n  version: 1\n`, 'latin1');
  expect(withSkillVersion(file(before), '2.0.0', 'SKILL.md').toString('latin1')).toBe(file(after).toString('latin1'));
});
