// Stages that need git alone: init, status, and a release to a remote that is not GitHub.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  type Author,
  addBareRemote,
  addHook,
  authorIn,
  newAuthor,
  pushFromElsewhere,
  SECRET,
  skill,
  trackedAuthor,
} from '../support/publishing.js';
import { unwrapped, upskill } from '../support/upskill.js';

const DEPLOY = 'skills/deploy/SKILL.md';
const tagsIn = (author: Author, folder = '.') => author.git('-C', folder, 'tag').split('\n').filter(Boolean);

test('status follows a skill through every stage', async () => {
  const author = newAuthor({ [DEPLOY]: skill('deploy') });
  const standing = async () =>
    (await author.publish('status')).plugins.map(({ stage, next }) => `${stage}: ${next}`).join();
  expect(await standing()).toBe('raw: upskill publish scaffold');
  await author.must('scaffold');
  expect(await standing()).toBe('scaffolded: upskill publish init');
  await author.must('init');
  expect(await standing()).toBe('git-tracked: upskill publish github --repo OWNER/NAME --private');
  addBareRemote(author);
  expect(await standing()).toBe('versioned: upskill publish release');
  await author.must('release');
  expect(await standing()).toBe('released: null');
  author.write({ [DEPLOY]: skill('deploy', 'New.') });
  expect(await standing()).toBe('github-hosted: git add --all && git commit');
  expect(await author.publish('--yes')).toMatchObject({ code: 2, error: { code: 'dirty-tree' } });
  author.commit({});
  expect(await standing()).toBe('github-hosted: upskill publish bump');
  expect(await author.must()).toMatchObject({
    stage: 'released',
    stages: [{ command: 'bump', version: '1.0.1' }, { command: 'release' }],
  });
});

describe('init', () => {
  async function scaffolded(): Promise<Author> {
    const author = newAuthor({ [DEPLOY]: skill('deploy') });
    await author.must('scaffold', '--name', 'demo');
    return author;
  }

  test('commits what is not ignored, once, even after a failure', async () => {
    const author = await scaffolded();
    author.write({ '.env': 'A=1' });
    author.git('init');
    const hook = addHook(path.join(author.place.cwd, '.git'), 'pre-commit', 'exit 1');
    expect(await author.publish('init', '--yes')).toMatchObject({ code: 1 });
    fs.rmSync(hook);
    await author.must('init');
    expect(await author.must('init')).toMatchObject({ steps: [] });
    expect([author.git('log', '--format=%s'), author.git('status', '--short', '--ignored')]).toEqual([
      'Add the demo plugin',
      '!! .env',
    ]);
  });

  test.each([
    ['no-identity', { '../home/.gitconfig': '' }],
    ['secret', { 'key.txt': SECRET }],
    ['not-published', { '.gitignore': '.claude*' }],
  ])('%s stops it before there is a repository', async (code, files) => {
    const author = await scaffolded();
    author.write(files);
    expect(await author.publish('init', '--yes')).toMatchObject({ error: { code } });
    expect(author.has('.git')).toBe(false);
  });

  test('leaves alone a repository that merely lies around the plugin', async () => {
    const outer = newAuthor({ 'deploy.md': skill('deploy') });
    outer.git('init');
    outer.commit({});
    const author = authorIn({ ...outer.place, cwd: (await outer.must('scaffold', 'deploy.md')).path });
    expect(await author.must('init')).toMatchObject({ warnings: [{ code: 'nested-repository' }] });
    expect([author.has('.git'), outer.git('rev-list', '--count', 'HEAD')]).toEqual([true, '1']);
  });
});

test('a release pushes the branch and both tags and no other, and says that there is no page', async () => {
  const author = await trackedAuthor();
  const bare = addBareRemote(author);
  author.git('config', 'push.followTags', 'true');
  author.git('tag', '--message=Mine', 'private');
  author.commit({ 'README.md': 'Better' });
  const { stdout } = await upskill(author.place, ['publish', 'release', '--yes']);
  expect(unwrapped(stdout)).toMatch(/The first release\..*origin is not on GitHub, so no release page was made/);
  expect(tagsIn(author, bare)).toEqual(['demo--v1.0.0', 'v1.0.0']);
  expect(author.git('-C', bare, 'rev-parse', 'main', 'v1.0.0^{commit}')).toBe(author.git('rev-parse', 'HEAD', 'HEAD'));
  expect(await author.must('release')).toMatchObject({ applied: false, steps: [] });
});

test('with several plugins, one is named and gets only its own tag', async () => {
  const author = await trackedAuthor();
  author.write({ '../lint.md': skill('lint') });
  await author.must('scaffold', '../lint.md', '--name', 'lint');
  await author.must('init');
  const bare = addBareRemote(author);
  expect(await author.publish('release', '--yes')).toMatchObject({ code: 2, error: { suggestions: ['demo', 'lint'] } });
  await author.must('release', '-C', 'plugins/lint');
  await author.must('release', '--plugin', 'demo');
  expect(tagsIn(author, bare)).toEqual(['demo--v1.0.0', 'lint--v1.0.0']);
  author.commit({ 'plugins/lint/skills/lint/faq.md': 'New' });
  expect((await author.publish('status')).plugins.map(({ stage }) => stage)).toEqual(['released', 'github-hosted']);
});

test("a plugin inside an application does not take the application's tags, and the next command keeps -C", async () => {
  const author = newAuthor({ [`tools/${DEPLOY}`]: skill('deploy') });
  author.git('init');
  author.commit({});
  author.git('tag', 'v1.0.0');
  const { next } = await author.must('scaffold', '-C', 'tools');
  expect(next).toBe(`upskill -C ${author.place.cwd}/tools publish init`);
  await author.must('init', '-C', 'tools');
  addBareRemote(author);
  expect(await author.must('release', '-C', 'tools')).toMatchObject({ applied: true, tags: ['tools--v1.0.0'] });
  expect(await author.publish('github', '-C', 'tools')).toMatchObject({ error: { code: 'not-repository-root' } });
});

test('a release from another branch warns that installs will not get it', async () => {
  const author = await trackedAuthor();
  addBareRemote(author);
  author.git('switch', '--create', 'next');
  expect(await author.must('release')).toMatchObject({ branch: 'next', warnings: [{ code: 'not-default-branch' }] });
});

test('a release that was made by hand with one tag gets the other, at the same commit', async () => {
  const author = await trackedAuthor();
  const bare = addBareRemote(author);
  author.git('tag', 'v1.0.0');
  author.git('push', '--tags');
  author.commit({ 'README.md': 'Later' });
  await author.must('release');
  expect(author.git('-C', bare, 'rev-parse', 'demo--v1.0.0^{commit}')).toBe(author.git('rev-parse', 'HEAD~'));
});

test.each<[string, number, (author: Author, bare: string) => unknown]>([
  ['dirty-tree', 2, (author) => author.write({ 'new.txt': '' })],
  ['detached-head', 2, (author) => author.git('switch', '--detach')],
  ['no-identity', 2, (author) => author.write({ '../home/.gitconfig': '' })],
  ['no-remote', 2, (author) => author.git('remote', 'remove', 'origin')],
  ['behind-remote', 2, (author, bare) => pushFromElsewhere(author, bare, { 'README.md': 'Theirs' })],
  ['tag-exists', 2, (author) => [author.git('tag', 'v1.0.0'), author.commit({ 'README.md': 'Later' })]],
  [
    'tag-exists',
    2,
    (author, bare) => [
      author.git('-C', bare, 'tag', 'demo--v1.0.0'),
      author.commit({ [DEPLOY]: skill('deploy', 'New.') }),
    ],
  ],
  ['check-failed', 1, (author) => author.commit({ 'key.txt': SECRET })],
  ['remote-not-found', 1, (author, bare) => author.git('remote', 'set-url', 'origin', `${bare}-gone`)],
])('%s stops a release before anything changes', async (code, exitCode, prepare) => {
  const author = await trackedAuthor();
  const bare = addBareRemote(author);
  prepare(author, bare);
  const state = () => [author.git('show-ref'), author.git('-C', bare, 'show-ref'), author.read('.git/config')];
  const before = state();
  expect(await author.publish('release', '--yes')).toMatchObject({ code: exitCode, error: { code } });
  expect(state()).toEqual(before);
});

test('if the remote refuses one ref it gets none, and the same command resumes after a new commit', async () => {
  const author = await trackedAuthor();
  const bare = addBareRemote(author);
  author.commit({ 'README.md': 'Better' });
  const hook = addHook(bare, 'update', 'case $1 in refs/heads/*) echo "main is protected" >&2; exit 1;; esac');
  const { code, error } = await author.publish('release', '--yes');
  expect([code, error.code, tagsIn(author, bare)]).toEqual([1, 'push-rejected', []]);
  expect(error.message).toContain('main is protected');
  expect((await author.publish('status')).plugins).toMatchObject([{ stage: 'versioned', lastRelease: null }]);

  fs.rmSync(hook);
  author.commit({ [DEPLOY]: skill('deploy', 'Second thoughts.') });
  await author.must('release');
  expect(author.git('-C', bare, 'rev-parse', 'v1.0.0^{commit}', 'demo--v1.0.0^{commit}')).toBe(
    author.git('rev-parse', 'HEAD', 'HEAD'),
  );
});

test("a push that loses a race is not forced over the other's commit", async () => {
  const author = await trackedAuthor();
  const bare = addBareRemote(author);
  author.commit({ 'README.md': 'Mine' });
  const confirm = async () => {
    pushFromElsewhere(author, bare, { 'CONTRIBUTING.md': 'Theirs' });
    return true;
  };
  const { code, stderr } = await upskill(author.place, ['publish', 'release'], { confirm });
  expect([code, tagsIn(author, bare)]).toEqual([1, []]);
  expect(stderr).toContain('run git pull');
  author.git('pull', '--rebase');
  await author.must('release');
  expect(author.git('-C', bare, 'show', 'v1.0.0:CONTRIBUTING.md', 'v1.0.0:README.md')).toBe('TheirsMine');
});
