// Nothing is deleted or overwritten without a copy, and a copy comes back as it was.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { readTree } from '../../src/system/tree.js';
import { SKILLS } from '../support/doctor.js';
import { git } from '../support/git.js';
import { CONFIG, PLUGINS, shop, skillText, under } from '../support/plugins.js';
import { skill } from '../support/publishing.js';
import { type Tree, writeTree } from '../support/tree.js';
import { unwrapped, upskill, upskillJson } from '../support/upskill.js';
import { MINE, MOVE, setUp } from './support.js';

test('a skill that --move took comes back by name, beside what was left', async () => {
  const { at, apply, listing } = setUp(
    under(MINE, {
      'SKILL.md': skill('mine'),
      'private/notes.md': 'Notes',
      alias: { symlink: 'private' },
      '.env': 'A=1',
    }),
  );
  fs.chmodSync(at(`${MINE}/private`), 0o700);
  const before = listing(MINE);
  await apply(MOVE);
  expect(fs.readdirSync(at(MINE))).toEqual(['.env']);
  await apply('rollback mine');
  expect(listing(MINE)).toEqual(before);
});

test.each<[string, Tree]>([
  ['a link to the original', { 'project/kit/skills/mine/SKILL.md': { symlink: `../../../../${MINE}/SKILL.md` } }],
  ['a folder that leads into it', { 'project/kit/skills/mine/docs': { symlink: `../../../../${MINE}/docs` } }],
])('--move does not take %s for a copy', async (_, files) => {
  const { place, listing } = setUp({ [`${MINE}/SKILL.md`]: skill('mine'), [`${MINE}/docs/a.md`]: 'A', ...files });
  const before = listing(MINE);
  const { code, stderr } = await upskill(place, [...MOVE.split(' '), '--yes']);
  expect([code, stderr, listing(MINE)]).toEqual([2, expect.stringContaining('no copy of its own'), before]);
});

test('what report replaced and repair deleted comes back by its path, for 90 days', async () => {
  const old = `${PLUGINS}/cache/shop/gone/1.0.0`;
  const { place, at, apply, read, listing } = setUp({
    ...shop({}),
    [`${old}/data/only-copy.md`]: 'Mine',
    'project/notes.html': 'Notes',
  });
  const before = listing(old);
  await apply('report -o notes.html');
  await apply('repair');
  expect(fs.existsSync(at(old))).toBe(false);
  await apply('rollback', at(old));
  await apply('rollback ./notes.html');
  expect([listing(old), read('project/notes.html')]).toEqual([before, 'Notes']);

  await upskill(place, ['nudge', 'off', '--yes'], { now: () => Date.now() + 91 * 86_400_000 });
  expect((await upskill(place, ['history', at(old)])).code).toBe(2);
});

test('the modes of files and folders come back, whatever the umask', async () => {
  const { place, at, apply, listing } = setUp(
    under(MINE, { 'SKILL.md': skillText('One'), 'private/token': 'inert', 'shared/a': 'A' }),
  );
  const modes = { '': 0o750, private: 0o700, 'private/token': 0o600, shared: 0o2777, 'shared/a': 0o666 };
  for (const [name, mode] of Object.entries(modes)) fs.chmodSync(at(`${MINE}/${name}`), mode);
  const before = listing(MINE);
  await apply('snapshot mine');
  const spoilers = [
    () => writeTree(place.root, under(MINE, { 'SKILL.md': skillText('Two'), 'new.md': '' })),
    () => fs.chmodSync(at(`${MINE}/private`), 0o755),
    () => fs.rmSync(at(MINE), { recursive: true }),
  ];
  for (const spoil of spoilers) {
    spoil();
    await apply('rollback mine');
    expect(listing(MINE)).toEqual(before);
  }
  fs.chmodSync(at(`${MINE}/shared`), 0o700);
  expect((await apply('snapshot mine')).snapshots[0].files).toEqual([{ path: 'shared/', change: 'changed' }]);
});

test('fix --undo gives a folder that the fix emptied its mode again', async () => {
  const { at, apply, listing } = setUp(
    under(SKILLS, { 'group/a/SKILL.md': skillText('A'), 'b/b/SKILL.md': skillText('B') }),
  );
  for (const name of ['group', 'b']) fs.chmodSync(at(`${SKILLS}/${name}`), 0o700);
  const before = listing(SKILLS);
  await apply('fix');
  await apply('fix --undo');
  expect(listing(SKILLS)).toEqual(before);
});

test('a skill that was fixed and then deleted comes back with the files that fix did not keep', async () => {
  const { place, at, read, apply } = setUp(under(MINE, { 'SKILL.md': skillText('Old'), 'scripts/run.sh': 'echo' }));
  await apply('snapshot mine');
  writeTree(place.root, { [`${MINE}/SKILL.md`]: skillText('Fixes issue #12') });
  await apply('fix');
  fs.rmSync(at(MINE), { recursive: true });
  await apply('rollback mine');
  expect([read(`${MINE}/SKILL.md`), read(`${MINE}/scripts/run.sh`)]).toEqual([skillText('Fixes issue #12'), 'echo']);
});

test('a skill whose files are links keeps their text, and no other link is followed', async () => {
  const link = (name: string) => ({ symlink: `../../../../${name}` });
  const { place, at, apply, read } = setUp({
    'dotfiles/mine/SKILL.md': skillText('Old'),
    'dotfiles/mine/notes.md': 'Old',
    'profile.sh': 'Old',
    ...under(MINE, {
      'SKILL.md': link('dotfiles/mine/SKILL.md'),
      'notes.md': link('dotfiles/mine/notes.md'),
      other: link('profile.sh'),
    }),
  });
  expect(unwrapped((await upskill(place, ['snapshot', '--yes'])).stdout)).toContain(
    'only the link is kept, and not what it leads to: other.',
  );
  writeTree(place.root, {
    'dotfiles/mine/SKILL.md': skillText('New'),
    'dotfiles/mine/notes.md': 'New',
    'profile.sh': 'New',
  });
  expect((await upskill(place, ['history', 'mine', '--diff'])).stdout).toContain(
    '-description: Old\n+description: New',
  );

  const { stdout } = await upskill(place, ['rollback', 'mine', '--yes']);
  expect(unwrapped(stdout)).toContain('dotfiles/mine/SKILL.md');
  expect([read(`${MINE}/SKILL.md`), read(`${MINE}/notes.md`), read('profile.sh')]).toEqual([
    skillText('Old'),
    'Old',
    'New',
  ]);
  expect(fs.lstatSync(at(`${MINE}/SKILL.md`)).isSymbolicLink()).toBe(true);
  await apply(/rollback \S+ \w+$/m.exec(stdout)?.[0] ?? '');
  expect(read('dotfiles/mine/notes.md')).toBe('New');

  for (const name of [MINE, 'dotfiles']) fs.rmSync(at(name), { recursive: true });
  await apply('rollback mine');
  expect(read(`${MINE}/SKILL.md`)).toBe(skillText('Old'));
});

test("with the config folder in git, git add takes none of upskill's copies, and still takes the ignore list", async () => {
  const { place, at, apply } = setUp({
    ...shop({ ghost: {} }),
    ...under(CONFIG, { '.gitignore': '.env\n', 'upskill/ignore.json': '{"version":1,"ignore":[]}' }),
    ...under(MINE, { 'SKILL.md': skillText('Mine'), '.env': 'TOKEN=inert' }),
  });
  git(place, at(CONFIG), 'init');
  fs.rmSync(at(`${PLUGINS}/cache`), { recursive: true });
  await apply('snapshot mine');
  await apply('repair');
  git(place, at(CONFIG), 'add', '--all');
  expect(fs.readdirSync(at(`${CONFIG}/upskill`))).toEqual(['backups', 'ignore.json', 'snapshots']);
  expect(git(place, at(CONFIG), 'ls-files', 'upskill')).toBe('upskill/ignore.json');
});

test('a plan names every path that changes, and a dry run changes none', async () => {
  const { place, at, apply } = setUp({
    ...under(MINE, { 'SKILL.md': skill('mine'), 'docs/a.md': 'A' }),
    ...under(SKILLS, { 'flat.md': skillText('Issue #1'), 'group/inner/SKILL.md': skillText('Inner') }),
    [`${CONFIG}/settings.json`]: { symlink: '../../settings.json' },
    'settings.json': '{}',
  });
  const files = () =>
    new Map(
      readTree(place.root, { skips: (name) => name === `${CONFIG}/upskill` }).files.map((file) => [
        at(file.path),
        file.sha256,
      ]),
    );
  for (const command of [
    'fix',
    'fix --undo',
    'trim --drop mine',
    'trim --undo',
    'nudge off',
    MOVE,
    'rollback mine',
    'report',
  ]) {
    const before = files();
    const { paths } = await apply(command, '--dry-run');
    expect(files()).toEqual(before);
    await apply(command);
    const after = files();
    const changed = [...before.keys(), ...after.keys()].filter((file) => before.get(file) !== after.get(file));
    expect(changed, command).not.toEqual([]);
    expect(
      changed.filter((file) => !paths.some((named) => `${file}/`.startsWith(`${named}/`))),
      command,
    ).toEqual([]);
  }
});

test('in another project, rollback says which one it changes, and when it makes a moved one again', async () => {
  const { place, at, apply } = setUp({
    'project/.claude/skills/deploy/SKILL.md': skillText('Old'),
    blog: { dir: true },
  });
  await apply('snapshot deploy');
  writeTree(place.cwd, { '.claude/skills/deploy/SKILL.md': skillText('New') });
  const warningsIn = async (folder: string) =>
    (await upskillJson(place, ['-C', at(folder), 'rollback', 'deploy', '--dry-run'])).rollbacks[0].warnings;
  expect(await warningsIn('project')).toEqual([]);
  expect(await warningsIn('blog')).toEqual([`It belongs to another project: ${at('project')}`]);
  const { stdout } = await upskill({ ...place, cwd: at('blog') }, ['rollback', 'deploy', '--dry-run']);
  expect(unwrapped(stdout)).toContain(`Warning: It belongs to another project: ${at('project')}`);

  fs.renameSync(at('project'), at('renamed'));
  place.cwd = at('blog');
  expect(await warningsIn('blog')).toEqual([expect.stringContaining('gone or has moved')]);
});
