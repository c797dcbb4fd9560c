// Copies come back in homes with links, clones, read-only folders and files of other users.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { SKILLS } from '../support/doctor.js';
import { git } from '../support/git.js';
import { CONFIG, skillText, under } from '../support/plugins.js';
import { skill } from '../support/publishing.js';
import { type Tree, writeTree } from '../support/tree.js';
import { unwrapped, upskill } from '../support/upskill.js';
import { IS_ROOT, withoutRoot } from '../support/without-root.js';
import { MINE, MOVE, setUp } from './support.js';

const FILES = under(MINE, { 'SKILL.md': skill('mine'), 'notes/a.md': 'A' });

test('the copy of a file does not replace a folder', async () => {
  const { place, at, read, apply } = setUp({ 'project/page.html': 'Mine' });
  await apply('report -o page.html');
  fs.rmSync(at('project/page.html'));
  writeTree(place.cwd, { 'page.html/a': 'Kept' });
  await expect(apply('rollback ./page.html')).rejects.toThrow('is a folder now');
  expect(read('project/page.html/a')).toBe('Kept');
});

test('snapshot mends a copy that is damaged', async () => {
  const { at, apply, listing } = setUp(FILES);
  const [before, objects] = [listing(MINE), at(`${CONFIG}/upskill/snapshots/objects`)];
  await apply('snapshot');
  for (const name of fs.readdirSync(objects)) fs.truncateSync(path.join(objects, name));
  await apply('snapshot');
  fs.rmSync(at(MINE), { recursive: true });
  await apply('rollback mine');
  expect(listing(MINE)).toEqual(before);
});

test('what --move took from a clone comes back, committed or not', async () => {
  const { place, at, apply, listing } = setUp(FILES);
  git(place, at(MINE), 'init');
  fs.chmodSync(at(`${MINE}/notes`), 0o700);
  const before = listing(MINE);
  await apply(MOVE);
  expect(fs.readdirSync(at(MINE))).toEqual(['.git']);
  await apply('rollback mine');
  expect(listing(MINE)).toEqual(before);
  await expect(apply('rollback mine')).rejects.toThrow('use git');
});

test.each<[string, Tree]>([
  ['mine', { [MINE]: { symlink: '../../dot/mine' }, 'home/dot/mine/SKILL.md': skill('mine') }],
  ['My Skill', { [`${SKILLS}/My Skill/SKILL.md`]: skillText('Mine') }],
])('after --move, %s comes back by the name that it had', async (name, files) => {
  const { apply, listing } = setUp(files);
  const before = listing(SKILLS);
  await apply('publish scaffold --out kit --license MIT --move', name);
  expect(listing(SKILLS).files).toEqual([]);
  await apply('rollback', name);
  expect(listing(SKILLS)).toEqual(before);
});

test('a link that --move took is no version of a folder that lies there now', async () => {
  const { place, apply, read } = setUp({
    [MINE]: { symlink: '../../dot/mine' },
    'home/dot/mine/SKILL.md': skill('mine'),
  });
  await apply(MOVE);
  writeTree(place.root, FILES);
  await expect(apply('rollback mine')).rejects.toThrow('no earlier copy');
  expect(read(`${MINE}/SKILL.md`)).toBe(skill('mine'));
});

test('what fix kept of a linked SKILL.md is in its history', async () => {
  const text = skillText('Issue #1');
  const { at, apply, read } = setUp({
    'home/dot/SKILL.md': text,
    [`${MINE}/SKILL.md`]: { symlink: '../../../dot/SKILL.md' },
  });
  await apply('fix');
  expect(read('home/dot/SKILL.md')).not.toBe(text);
  await apply('rollback mine');
  expect([read('home/dot/SKILL.md'), fs.lstatSync(at(`${MINE}/SKILL.md`)).isSymbolicLink()]).toEqual([text, true]);
});

test('a skill that has gone into dotfiles keeps its history', async () => {
  const { place, at, apply, read } = setUp(FILES);
  await apply('snapshot');
  fs.renameSync(at(MINE), at('dotfiles'));
  writeTree(place.root, { [MINE]: { symlink: '../../../dotfiles' }, 'dotfiles/notes/a.md': 'B', 'dotfiles/b.md': 'B' });
  expect((await apply('rollback mine')).rollbacks[0].warnings).toEqual([]);
  expect([read('dotfiles/notes/a.md'), fs.lstatSync(at(MINE)).isSymbolicLink()]).toEqual(['A', true]);
});

test('trim --undo writes through a link that has taken the place of the file that trim made', async () => {
  const { at, apply, read } = setUp(FILES);
  await apply('trim --drop mine');
  fs.renameSync(at(`${CONFIG}/settings.json`), at('settings.json'));
  fs.symlinkSync(at('settings.json'), at(`${CONFIG}/settings.json`));
  await apply('trim --undo');
  expect(JSON.parse(read(`${CONFIG}/settings.json`))).toEqual({});
});

test.each([
  ['project/.agents/skills', '../.agents/skills', 'It belongs to another project'],
  ['shared', '../../shared', 'It is outside this project'],
])('rollback warns of a skill in %s that another project links to', async (folder, symlink, warning) => {
  const { place, apply } = setUp({
    [`${folder}/ours/SKILL.md`]: skill('ours'),
    'project/.claude/skills': { symlink },
    'other/a': '',
  });
  await apply('snapshot');
  writeTree(place.root, { [`${folder}/ours/SKILL.md`]: skill('ours', 'Edited') });
  const planIn = async (cwd: string) =>
    unwrapped((await upskill({ ...place, cwd }, ['rollback', 'ours', '--dry-run'])).stdout);
  expect(await planIn(path.join(place.root, 'other'))).toContain(warning);
  expect(await planIn(place.cwd)).not.toContain('Warning');
});

test('the way back from a rollback works although two skills have the name', async () => {
  const ours = 'project/.claude/skills/mine/SKILL.md';
  const { place, apply, read } = setUp({ ...FILES, [ours]: skill('mine', 'Old') });
  await apply('snapshot');
  writeTree(place.root, { [ours]: skill('mine', 'New') });
  const { stdout } = await upskill(place, ['rollback', '.claude/skills/mine', '--yes']);
  await apply(/rollback \S+ \w+$/m.exec(stdout)?.[0] ?? '');
  expect(read(ours)).toBe(skill('mine', 'New'));
});

test('a read-only skill comes back read-only', async () => {
  const { place, at, listing } = setUp(FILES);
  const run = withoutRoot(place);
  fs.chmodSync(at(MINE), 0o555);
  const before = listing(MINE);
  await run('snapshot', '--yes');
  writeTree(place.root, { [`${MINE}/SKILL.md`]: 'Edited', [`${MINE}/notes/a.md`]: 'B' });
  expect(await run('rollback', 'mine', '--yes')).toMatchObject({ code: 0 });
  expect([listing(MINE), fs.readdirSync(at(SKILLS))]).toEqual([before, ['mine']]);
  fs.chmodSync(at(MINE), 0o755);
});

// Only root can make a file of another user's.
test.runIf(IS_ROOT)("another user's files stop a rollback before it starts, and hide no other history", async () => {
  const { place, at, listing } = setUp({ ...FILES, [`${SKILLS}/other/SKILL.md`]: skill('other') });
  const run = withoutRoot(place);
  await run('snapshot', '--yes');
  writeTree(place.root, { [`${MINE}/__pycache__/a.pyc`]: 'Compiled' });
  const before = listing(SKILLS);
  expect(await run('rollback', 'mine', '--yes')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('__pycache__'),
  });
  expect(listing(SKILLS)).toEqual(before);

  fs.chmodSync(at(`${MINE}/__pycache__/a.pyc`), 0o600);
  const { stdout, stderr } = await run('history', '--json');
  expect([JSON.parse(stdout).histories.map(({ id }) => id), stderr]).toEqual([
    ['other'],
    expect.stringContaining('mine was skipped'),
  ]);
});
