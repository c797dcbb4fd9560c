// What later runs do about one that was killed.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { SKILLS } from '../support/doctor.js';
import { CONFIG, skillText } from '../support/plugins.js';
import { GITCONFIG, skill, trackedAuthor } from '../support/publishing.js';
import type { Place } from '../support/scenario.js';
import { savePoint, stateOf, steady, stopAt } from '../support/stopping.js';
import { writeTree } from '../support/tree.js';
import { placeWith, unwrapped, upskill } from '../support/upskill.js';

const SCAFFOLD = 'publish scaffold mine --out kit --license MIT --move'.split(' ');
const STORE = `${CONFIG}/upskill/snapshots`;

/** Kills the command at the first of its writes that matches. */
async function killAt(place: Place, args: string[], wanted: RegExp): Promise<void> {
  const restore = savePoint(steady(place));
  for (let write = 1; ; write++) {
    const stopped = await stopAt(place, args, write);
    if (!stopped) throw new Error(`No write matches ${wanted}`);
    if (wanted.test(stopped.write)) return;
    restore();
  }
}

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

test("a newer upskill's log is left alone", async () => {
  const log = 'run-abcdef-2147483646.jsonl';
  const place = placeWith({
    [`${STORE}/${log}`]: '{"version":2,"args":[]}\n{"effect":"draft","path":"{{root}}/kept"}\n',
    kept: '',
  });
  expect((await upskill(place, ['nudge', 'off', '--yes'])).code).toBe(0);
  expect([logsIn(place), fs.existsSync(`${place.root}/kept`)]).toEqual([[log], true]);
});
