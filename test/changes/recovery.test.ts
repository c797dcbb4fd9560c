// What later runs do about one that was killed.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { SKILLS } from '../support/doctor.js';
import { CONFIG, skillText } from '../support/plugins.js';
import { GITCONFIG, skill, trackedAuthor } from '../support/publishing.js';
import type { Place } from '../support/scenario.js';
import { killAt, savePoint, stateOf } from '../support/stopping.js';
import { writeTree } from '../support/tree.js';
import { placeWith, unwrapped, upskill } from '../support/upskill.js';

const SCAFFOLD = 'publish scaffold mine --out kit --license MIT --move'.split(' ');
const STORE = `${CONFIG}/upskill/snapshots`;

const logsIn = ({ root }: Place) => fs.readdirSync(path.join(root, STORE)).filter((name) => name.startsWith('run-'));

test('a dry run, a run with nobody to ask and a "no" change nothing, and name the command that finishes it', async () => {
  const place = placeWith({ [`${SKILLS}/twice/twice/SKILL.md`]: skillText('Twice') });
  await killAt(place, ['fix'], /^rmdirSync .*twice$/);
  const left = stateOf(place);
  const runs = [
    await upskill(place, ['fix', '--dry-run']),
    await upskill(place, ['fix']),
    await upskill(place, ['fix'], { confirm: async () => false }),
  ];
  for (const { stderr } of runs) expect(unwrapped(stderr)).toMatch(/earlier run.*: upskill fix/);
  expect(stateOf(place)).toEqual(left);
  await upskill(place, ['fix'], { confirm: async () => true });
  expect([fs.readdirSync(`${place.root}/${SKILLS}`), logsIn(place)]).toEqual([['twice'], []]);
});

test('an edit made since the kill stays, and another command keeps all that was finished', async () => {
  const place = placeWith({ 'home/.gitconfig': GITCONFIG, [`${SKILLS}/mine/SKILL.md`]: skill('mine') });
  await killAt(place, SCAFFOLD, /^unlinkSync .*mine\/SKILL\.md$/);
  const restore = savePoint(place);
  writeTree(place.cwd, { 'kit/README.md': 'Edited' });
  const { code, stderr } = await upskill(place, [...SCAFFOLD, '--yes']);
  expect([code, unwrapped(stderr)]).toEqual([0, expect.stringContaining('README.md has changed since that run')]);
  expect(fs.readFileSync(`${place.cwd}/kit/README.md`, 'utf8')).toBe('Edited');
  expect(fs.readFileSync(`${place.cwd}/kit/skills/mine/SKILL.md`, 'utf8')).toBe(skill('mine'));

  restore();
  const plugin = fs.readdirSync(`${place.cwd}/kit`, { recursive: true });
  expect((await upskill(place, ['nudge', 'off', '--yes'])).code).toBe(0);
  expect([fs.readdirSync(`${place.cwd}/kit`, { recursive: true }), logsIn(place)]).toEqual([plugin, []]);
  expect(fs.readFileSync(`${place.root}/${SKILLS}/mine/SKILL.md`, 'utf8')).toBe(skill('mine'));
});

test('a commit that has been tagged since is not taken back', async () => {
  const author = await trackedAuthor();
  await killAt(author.place, ['publish', 'bump', 'minor'], /^unlinkSync .*changes\.lock$/);
  author.git('tag', 'v1.1.0');
  expect(await author.must('bump', 'minor')).toMatchObject({ from: '1.1.0', version: '1.2.0' });
  expect(author.git('rev-parse', 'HEAD^')).toBe(author.git('rev-parse', 'v1.1.0'));
});

test('from another folder, it names the folder of the killed run, and leaves no skill with half of its files', async () => {
  const files = { [`${SKILLS}/mine/SKILL.md`]: skill('mine'), [`${SKILLS}/mine/notes.md`]: 'Notes' };
  const place = placeWith({ 'home/.gitconfig': GITCONFIG, ...files });
  await killAt(place, SCAFFOLD, /^unlinkSync .*mine\/SKILL\.md$/);
  const [elsewhere, restore] = [{ ...place, cwd: place.home }, savePoint(place)];
  const command = /upskill (-C .*)/.exec((await upskill(elsewhere, ['fix', '--dry-run'])).stderr)?.[1] ?? '';
  expect((await upskill(elsewhere, [...command.split(' '), '--yes'])).stderr).toContain('takes back');
  expect(fs.readdirSync(`${place.cwd}/kit/skills/mine`)).toEqual(['SKILL.md', 'notes.md']);

  restore();
  await upskill(elsewhere, ['nudge', 'off', '--yes']);
  expect(fs.readdirSync(`${place.root}/${SKILLS}/mine`)).toEqual(['SKILL.md', 'notes.md']);
});

test('a bump that fails leaves what was staged as it was', async () => {
  const author = await trackedAuthor();
  author.write({ 'RELEASE-NOTES.md': '## 1.1.0\n\nStaged\n', '.git/hooks/pre-commit': '#!/bin/sh\nexit 1\n' });
  fs.chmodSync(`${author.place.cwd}/.git/hooks/pre-commit`, 0o755);
  author.git('add', '--all');
  author.write({ 'RELEASE-NOTES.md': '## 1.1.0\n\nNot staged\n' });
  const state = () => [author.git('ls-files', '--stage'), author.git('diff')];
  const before = state();
  expect((await author.publish('bump', '1.1.0', '--yes')).error.code).toBe('git-failed');
  expect(state()).toEqual(before);
});

test('a bump that commits another text than the staged one says how to see that', async () => {
  const author = await trackedAuthor();
  author.write({ 'RELEASE-NOTES.md': '## 1.1.0\n\nStaged' });
  author.git('add', '--all');
  author.write({ 'RELEASE-NOTES.md': '## 1.1.0\n\nNot staged' });
  const { warnings } = await author.must('bump', '1.1.0');
  expect(warnings).toMatchObject([{ code: 'staged-replaced' }]);
  expect(author.git('show', warnings[0].message.split(' ').at(-1))).toBe('## 1.1.0\n\nStaged');
});

test('a killed bump is not made twice, although a hook reworded its commit', async () => {
  const author = await trackedAuthor();
  author.write({ '.git/hooks/commit-msg': '#!/bin/sh\necho "chore: release" > "$1"\n' });
  fs.chmodSync(`${author.place.cwd}/.git/hooks/commit-msg`, 0o755);
  await killAt(author.place, ['publish', 'bump', 'minor'], /^unlinkSync .*changes\.lock$/);
  expect(await author.must('bump', 'minor')).toMatchObject({ from: '1.0.0', version: '1.1.0' });
});

test("a push that a hook refuses shows the hook's words", async () => {
  const author = await trackedAuthor();
  author.git('init', '--bare', '../remote.git');
  author.git('remote', 'add', 'origin', '../remote.git');
  author.write({ '.git/hooks/pre-push': '#!/bin/sh\necho 3 tests failed\nexit 1\n' });
  fs.chmodSync(`${author.place.cwd}/.git/hooks/pre-push`, 0o755);
  expect((await author.publish('release', '--no-page', '--yes')).error.message).toContain('3 tests failed');
});

test('a bump that cannot be taken back while git is locked is taken back once it is not', async () => {
  const author = await trackedAuthor();
  await killAt(author.place, ['publish', 'bump', 'minor'], /^unlinkSync .*changes\.lock$/);
  author.write({ '.git/index.lock': '' });
  expect((await author.publish('bump', 'minor', '--yes')).error.code).toBe('unfinished-run');
  fs.rmSync(`${author.place.cwd}/.git/index.lock`);
  expect(await author.must('bump', 'minor')).toMatchObject({ from: '1.0.0', version: '1.1.0' });
  expect(author.git('status', '--porcelain')).toBe('');
});

test.each(['{"version":2,"args":[]}', '{"version":1,"args":[]}\nnonsense'])(
  'the log %j is named, and left alone',
  async (start) => {
    const log = 'run-abcdef-2147483646.jsonl';
    const place = placeWith({
      [`${STORE}/${log}`]: `${start}\n{"effect":"draft","path":"{{root}}/kept"}\n`,
      kept: '',
    });
    expect(await upskill(place, ['nudge', 'off', '--yes'])).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('.upskill-draft-abcdef'),
    });
    expect([logsIn(place), fs.existsSync(`${place.root}/kept`)]).toEqual([[log], true]);
  },
);
