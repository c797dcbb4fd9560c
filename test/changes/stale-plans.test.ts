// What is written, linked or committed while the question is open is never lost, and never published unseen.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { SKILLS } from '../support/doctor.js';
import { CONFIG, PLUGINS, shop, skillText } from '../support/plugins.js';
import { newAuthor, SECRET, skill, trackedAuthor } from '../support/publishing.js';
import type { Place } from '../support/scenario.js';
import { stateOf } from '../support/stopping.js';
import { type Tree, writeTree } from '../support/tree.js';
import { placeWith, unwrapped, upskill, upskillJson } from '../support/upskill.js';

const MINE = `${SKILLS}/mine`;
const OLD = `${PLUGINS}/cache/shop/tool/0.9.0`;
const SCAFFOLD = 'publish scaffold mine --out kit --license MIT --author Test --name kit --description Kit';

const userFiles = (place: Place) => Object.entries(stateOf(place)).filter(([name]) => !name.includes('/upskill'));

/** Answers yes after `meanwhile`, and expects the command to stop with everything as that left it. */
async function expectItStops(place: Place, command: string, meanwhile: () => void): Promise<string> {
  let left: unknown;
  const confirm = async () => {
    meanwhile();
    left = userFiles(place);
    return true;
  };
  const { code, stdout, stderr } = await upskill(place, command.split(' '), { confirm });
  expect(code, stdout + stderr).not.toBe(0);
  expect(userFiles(place)).toEqual(left);
  return unwrapped(stdout + stderr);
}

test.each<[string, string, Tree]>([
  [SCAFFOLD, 'a new README', { 'project/kit/README.md': 'Mine' }],
  [SCAFFOLD, 'a file where a copy goes', { 'project/kit/skills/mine/SKILL.md': 'Mine' }],
  [SCAFFOLD, 'a link where a file goes', { 'project/kit/LICENSE': { symlink: '../nowhere' } }],
  [
    SCAFFOLD,
    'a link where a folder goes',
    { elsewhere: { dir: true }, 'project/kit/skills': { symlink: '../../elsewhere' } },
  ],
  [`${SCAFFOLD} --move`, 'an edit to the original', { [`${MINE}/notes.md`]: 'Late' }],
  ['publish pack mine', 'a file where the pack goes', { 'project/mine.skill': 'Mine' }],
  ['report', 'a file where the page goes', { 'project/upskill-report.html': 'Mine' }],
  ['snapshot mine', 'an edit', { [`${MINE}/notes.md`]: 'Late' }],
  ['rollback mine', 'an edit', { [`${MINE}/SKILL.md`]: 'Late' }],
  ['rollback mine', 'a new file', { [`${MINE}/late.md`]: 'Late' }],
  ['rollback tool', 'an edit', { [`${PLUGINS}/cache/shop/tool/1.0.0/late.md`]: 'Late' }],
  ['repair', 'a file saved in the old version', { [`${OLD}/late.md`]: 'Late' }],
  ['repair', 'a session that takes it into use', { [`${OLD}/.in_use/${process.pid}`]: '' }],
  ['fix flat', 'a skill where it goes', { [`${SKILLS}/flat/SKILL.md`]: 'Mine' }],
  ['fix flat', 'an edit', { [`${SKILLS}/flat.md`]: 'Late' }],
  ['fix --undo', 'an edit', { [`${SKILLS}/fixed/SKILL.md`]: 'Late' }],
])('%s stops at %s', async (command, _, late) => {
  const place = placeWith({
    ...shop({ tool: {} }),
    [`${OLD}/.orphaned_at`]: '1700000000000',
    [`${MINE}/SKILL.md`]: skill('mine'),
    [`${MINE}/notes.md`]: 'Notes',
    [`${SKILLS}/flat.md`]: skillText('Flat'),
    [`${SKILLS}/fixed/SKILL.md`]: skillText('Issue #1'),
  });
  for (const args of ['snapshot mine tool', 'fix fixed']) await upskillJson(place, [...args.split(' '), '--yes']);
  writeTree(place.root, { [`${MINE}/notes.md`]: 'Edited', [`${PLUGINS}/cache/shop/tool/1.0.0/new.md`]: 'Edited' });
  // With every detail given, scaffold asks nothing but "Go ahead?".
  expect(await expectItStops(place, command, () => writeTree(place.root, late))).toMatch(
    /since the plan was made|is in use/,
  );
});

test.each(['fix linked', 'trim --drop linked'])(
  '%s stops at a link that now leads to an equal file',
  async (command) => {
    const text = skillText('Issue #1');
    const place = placeWith({
      'one/SKILL.md': text,
      'one/settings.json': '{}',
      'two/SKILL.md': text,
      'two/settings.json': '{}',
      current: { symlink: 'one' },
      [`${SKILLS}/linked/SKILL.md`]: { symlink: '../../../../current/SKILL.md' },
      [`${CONFIG}/settings.json`]: { symlink: '../../current/settings.json' },
    });
    const relink = () => {
      fs.rmSync(path.join(place.root, 'current'));
      fs.symlinkSync('two', path.join(place.root, 'current'));
    };
    expect(await expectItStops(place, command, relink)).toContain('has changed since the plan was made');
  },
);

test('init commits no key that was saved after the search for keys', async () => {
  const author = newAuthor({ 'skills/deploy/SKILL.md': skill('deploy') });
  await author.must('scaffold', '--name', 'demo');
  author.git('init');
  for (const file of ['README.md', 'late.txt']) {
    const before = author.has(file) ? author.read(file) : '';
    await expectItStops(author.place, 'publish init', () => author.write({ [file]: SECRET }));
    author.write({ [file]: before });
  }
});

test('bump stops at a commit that was made meanwhile', async () => {
  const author = await trackedAuthor();
  const said = await expectItStops(author.place, 'publish bump minor', () => author.commit({ 'late.md': 'Late' }));
  expect(said).toContain('has moved since the plan was made');
});
