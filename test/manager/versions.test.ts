import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { commitAll, git } from '../support/git.js';
import { CONFIG, shop, skillText } from '../support/plugins.js';
import { writeTree } from '../support/tree.js';
import { placeWith, upskill, upskillJson } from '../support/upskill.js';

const SKILLS = 'project/.claude/skills';
const [MARCH, APRIL, MAY] = ['03', '04', '05'].map((month) => `2026-${month}-01T12:00:00.000Z`);
const versioned = (version: string) => skillText('Text', 'metadata:', `  version: ${version}`);

async function versions(place) {
  const { skills, problems } = await upskillJson(place);
  expect(problems).toEqual([]);
  return Object.fromEntries(skills.map(({ id, version, updatedAt }) => [id, [version, updatedAt]]));
}

test("the version is the plugin's, else metadata.version as written, else the last commit, else untracked", async () => {
  const place = placeWith({
    ...shop({
      kit: { files: { 'skills/a/SKILL.md': versioned('9.9.9') } },
      bare: { manifest: null, record: { version: 'unknown' }, files: { 'skills/a/SKILL.md': versioned('2.0.0') } },
    }),
    [`${SKILLS}/stated/SKILL.md`]: versioned('1.10'),
    [`${SKILLS}/tracked/SKILL.md`]: skillText('Text', 'version: 5'),
    [`${CONFIG}/skills/loose/SKILL.md`]: skillText('Text'),
  });
  const sha = commitAll(place, place.cwd, MARCH);
  fs.utimesSync(path.join(place.root, CONFIG, 'skills/loose/SKILL.md'), new Date(MAY), new Date(MAY));
  expect(await versions(place)).toEqual({
    'kit:a': ['1.0.0', '2026-01-05T10:00:00.000Z'],
    'bare:a': ['2.0.0', '2026-01-05T10:00:00.000Z'],
    stated: ['1.10', MARCH],
    tracked: [sha, MARCH],
    loose: [null, MAY],
  });
  const { stdout } = await upskill(place, ['list'], { now: () => Date.parse('2026-05-04T13:00:00Z') });
  expect(stdout).toMatch(/^loose +local +\(untracked\) +3 days ago +listed$/m);
  expect(stdout).toMatch(new RegExp(`^tracked +project +${sha} +2 months ago +listed$`, 'm'));
});

test('each skill has the last commit that touched any of its files, whatever its name', async () => {
  const names = ['a', 'a-b', '--all', '[x]*', '漢字'];
  const place = placeWith({
    ...Object.fromEntries(names.map((name) => [`${SKILLS}/${name}/SKILL.md`, skillText(name.length.toString())])),
    'project/.claude/commands/c.md': 'C',
  });
  const first = commitAll(place, place.cwd, MARCH);
  writeTree(place.root, { [`${SKILLS}/a/scripts/run.sh`]: 'true', 'project/.claude/commands/d.md': 'D' });
  const second = commitAll(place, place.cwd, APRIL);
  writeTree(place.root, { 'project/README.md': 'Unrelated' });
  commitAll(place, place.cwd, MAY);
  const unchanged = [...names.slice(1), 'c'].map((name) => [name, [first, MARCH]]);
  expect(await versions(place)).toEqual({ ...Object.fromEntries(unchanged), a: [second, APRIL], d: [second, APRIL] });
});

test('an edit moves the date, while a fresh checkout, even with CRLF, does not', async () => {
  const place = placeWith({
    [`${SKILLS}/edited/SKILL.md`]: skillText('Old'),
    [`${SKILLS}/crlf/SKILL.md`]: skillText('Same'),
  });
  const sha = commitAll(place, place.cwd, MARCH);
  writeTree(place.root, {
    [`${SKILLS}/edited/SKILL.md`]: skillText('New'),
    [`${SKILLS}/crlf/SKILL.md`]: skillText('Same').replaceAll('\n', '\r\n'),
  });
  fs.utimesSync(path.join(place.root, SKILLS, 'edited/SKILL.md'), new Date(MAY), new Date(MAY));
  expect(await versions(place)).toEqual({ edited: [sha, MAY], crlf: [sha, MARCH] });
});

test('a skill that was never added, or was taken out of git, is untracked', async () => {
  const place = placeWith({ [`${SKILLS}/removed/SKILL.md`]: skillText('Text') });
  commitAll(place, place.cwd);
  git(place, place.cwd, 'rm', '-r', '--cached', '.claude');
  git(place, place.cwd, 'commit', '--message', 'Untrack');
  writeTree(place.root, {
    [`${SKILLS}/fresh/SKILL.md`]: skillText('Text'),
    [`${CONFIG}/skills/unborn/SKILL.md`]: skillText('Text'),
  });
  git(place, path.join(place.root, CONFIG), 'init');
  const untracked = [null, expect.any(String)];
  expect(await versions(place)).toEqual({ removed: untracked, fresh: untracked, unborn: untracked });
});

test('a linked skill and a cloned skill take their commit from their own repository', async () => {
  const place = placeWith({
    'dotfiles/skills/a/SKILL.md': skillText('Text'),
    [`${CONFIG}/skills/linked`]: { symlink: '../../../dotfiles/skills/a' },
    [`${CONFIG}/skills/cloned/SKILL.md`]: skillText('Other'),
  });
  const linked = commitAll(place, path.join(place.root, 'dotfiles'), MARCH);
  const cloned = commitAll(place, path.join(place.root, CONFIG, 'skills/cloned'), APRIL);
  expect(await versions(place)).toEqual({ linked: [linked, MARCH], cloned: [cloned, APRIL] });
});

test('a merge that resolves a conflict in a skill is its last commit', async () => {
  const edit = (text: string) => ({ [`${SKILLS}/a/SKILL.md`]: skillText(text) });
  const place = placeWith(edit('Base'));
  commitAll(place, place.cwd, MARCH);
  git(place, place.cwd, 'checkout', '-b', 'side');
  writeTree(place.root, edit('Side'));
  commitAll(place, place.cwd, APRIL);
  git(place, place.cwd, 'checkout', 'main');
  writeTree(place.root, edit('Main'));
  commitAll(place, place.cwd, APRIL);
  expect(() => git(place, place.cwd, 'merge', 'side')).toThrow();
  writeTree(place.root, edit('Both'));
  const merge = commitAll(place, place.cwd, MAY);
  expect(await versions(place)).toEqual({ a: [merge, MAY] });
});

test('without git, or with a damaged repository, the skills are still listed and the cause is named', async () => {
  const place = placeWith({ [`${SKILLS}/a/SKILL.md`]: skillText('Text') });
  commitAll(place, place.cwd);
  const listed = [{ id: 'a', status: 'listed', version: null }];
  expect(await upskillJson({ ...place, env: { HOME: place.home, PATH: '.' } })).toMatchObject({
    skills: listed,
    problems: [{ code: 'git-missing' }],
  });
  fs.appendFileSync(path.join(place.cwd, '.git', 'config'), '[broken');
  expect(await upskillJson(place)).toMatchObject({ skills: listed, problems: [{ code: 'history-unreadable' }] });
});

test('a partial clone is not made to fetch', async () => {
  const place = placeWith({ 'origin/.claude/skills/a/SKILL.md': skillText('Old') });
  const origin = path.join(place.root, 'origin');
  commitAll(place, origin);
  writeTree(origin, { '.claude/skills/b/SKILL.md': skillText('New') });
  commitAll(place, origin);
  git(place, origin, 'config', 'uploadpack.allowFilter', 'true');
  git(place, place.root, 'clone', '--filter=tree:0', `file://${origin}`, 'project');
  const packs = () => fs.readdirSync(path.join(place.cwd, '.git/objects/pack'));
  const before = packs();
  expect((await upskillJson(place)).skills).toHaveLength(2);
  expect(packs()).toEqual(before);
});
