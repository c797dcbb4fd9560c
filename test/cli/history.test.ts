// snapshot, history and rollback, for skills outside plugins.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readTree } from '../../src/system/tree.js';
import { commitAll } from '../support/git.js';
import { CONFIG, shop, skillText } from '../support/plugins.js';
import { type Tree, writeTree } from '../support/tree.js';
import { placeWith, unwrapped, upskill, upskillJson } from '../support/upskill.js';

const MINE = `${CONFIG}/skills/mine`;
const DAY_MS = 86_400_000;

function placeWithMine(more: Tree = {}) {
  const place = placeWith({ [`${MINE}/SKILL.md`]: skillText('One'), ...more });
  const at = (name: string) => path.join(place.root, name);
  return {
    place,
    at,
    run: (...args: string[]) => upskillJson(place, args),
    edit: (words: string) => writeTree(place.root, { [`${MINE}/SKILL.md`]: skillText(words) }),
    words: () => /description: (.*)/.exec(fs.readFileSync(at(`${MINE}/SKILL.md`), 'utf8'))?.[1],
  };
}

test('snapshot takes the skills that git does not track, and only when they have changed', async () => {
  const { place, run, edit } = placeWithMine({
    'project/.claude/skills/tracked/SKILL.md': skillText('T'),
    [`${CONFIG}/commands/go.md`]: 'Go.',
    ...shop({ tool: {} }),
  });
  commitAll(place, place.cwd);
  writeTree(place.cwd, { '.claude/skills/fresh/SKILL.md': skillText('F') });
  expect((await run('snapshot', '--yes')).snapshots.map(({ id }) => id).sort()).toEqual(['fresh', 'go', 'mine']);
  expect(await run('snapshot', '--yes')).toMatchObject({ applied: false });
  edit('Two');
  await run('snapshot', '--yes');
  expect((await run('history', 'mine')).histories[0].versions).toMatchObject([
    { installed: true, changes: [{ path: 'SKILL.md', change: 'changed' }] },
    { installed: false, changes: null },
  ]);
  expect((await upskill(place, ['history', 'mine', '--diff'])).stdout).toContain(
    '-description: One\n+description: Two',
  );
});

test('each rollback goes one further back, and what it replaced can be had again', async () => {
  const { place, run, edit, words } = placeWithMine();
  await run('snapshot', '--yes');
  edit('Two');
  await run('snapshot', '--yes');
  edit('Unsaved');
  const { sha256 } = (await run('history', 'mine')).histories[0].integrity;
  for (const expected of ['Two', 'One']) {
    await run('rollback', 'mine', '--yes');
    expect(words()).toBe(expected);
  }
  expect((await upskill(place, ['rollback', 'mine', '--yes'])).code).toBe(2);
  await run('rollback', 'mine', sha256.slice(0, 8), '--yes');
  expect(words()).toBe('Unsaved');
});

test('a deleted skill comes back with its links, modes, binary files and empty folders', async () => {
  const { at, run } = placeWithMine({
    [`${MINE}/run.sh`]: 'true',
    [`${MINE}/data/ü b.bin`]: { base64: 'AP8A' },
    [`${MINE}/out`]: { dir: true },
    [`${MINE}/up`]: { symlink: '../..' },
    [`${MINE}/dangling`]: { symlink: 'nowhere' },
  });
  fs.chmodSync(at(`${MINE}/run.sh`), 0o750);
  const { files } = readTree(at(MINE));
  await run('snapshot', 'mine', '--yes');
  fs.rmSync(at(MINE), { recursive: true });
  await run('rollback', 'mine', '--yes');
  expect(readTree(at(MINE))).toMatchObject({ files, emptyFolders: ['out'] });
  expect(fs.readdirSync(at(`${CONFIG}/skills`))).toEqual(['mine']);
});

test('a command is rolled back without a touch to its neighbours', async () => {
  const { place, at, run } = placeWithMine({ [`${CONFIG}/commands/go.md`]: 'One.' });
  await run('snapshot', 'go', '--yes');
  writeTree(place.root, { [`${CONFIG}/commands/go.md`]: 'Two.', [`${CONFIG}/commands/stop.md`]: 'Stop.' });
  await run('rollback', 'go', '--yes');
  expect(['go', 'stop'].map((name) => fs.readFileSync(at(`${CONFIG}/commands/${name}.md`), 'utf8'))).toEqual([
    'One.',
    'Stop.',
  ]);
});

test("what fix kept is part of a skill's history", async () => {
  const original = `\uFEFF${skillText('One')}`;
  const { at, run } = placeWithMine({
    [`${MINE}/SKILL.md`]: { base64: Buffer.from(original, 'utf16le').toString('base64') },
    [`${MINE}/other.md`]: 'Other.',
  });
  await run('fix', 'mine', '--yes');
  expect((await run('history', 'mine')).histories[0].versions).toMatchObject([{ reason: 'fix' }]);
  await run('rollback', 'mine', '--yes');
  expect(fs.readFileSync(at(`${MINE}/SKILL.md`), 'utf16le')).toBe(original);
  expect(fs.existsSync(at(`${MINE}/other.md`))).toBe(true);
});

test('the newest ten stay, and others for ninety days; content goes with its last record', async () => {
  const { place, at, run, edit } = placeWithMine();
  const snapshotOn = async (day: number) => {
    edit(`Day ${day}`);
    await upskill(place, ['snapshot', '--yes'], { now: () => Date.now() + day * DAY_MS });
    return (await run('history', 'mine')).histories[0].versions.length;
  };
  for (let day = 1; day < 12; day++) await snapshotOn(day);
  expect(await snapshotOn(89)).toBe(12);
  expect(await snapshotOn(500)).toBe(10);
  expect(fs.readdirSync(at(`${CONFIG}/upskill/snapshots/objects`))).toHaveLength(10);
});

test('a damaged copy, or a record that leads elsewhere, changes nothing', async () => {
  const { place, at, run, edit, words } = placeWithMine({ [`${MINE}/a.md`]: 'A' });
  await run('snapshot', '--yes');
  edit('Two');
  const store = at(`${CONFIG}/upskill/snapshots`);
  const record = path.join(store, 'records', fs.readdirSync(path.join(store, 'records'))[0] ?? '');
  const text = fs.readFileSync(record, 'utf8');
  const refusal = async () => unwrapped((await upskill(place, ['rollback', 'mine', '--yes'])).stderr);
  fs.writeFileSync(record, text.replace('"a.md"', '"../a.md"'));
  expect(await refusal()).toContain('leads out of its folder');
  fs.writeFileSync(record, text);
  fs.writeFileSync(path.join(store, 'objects', JSON.parse(text).files[0].sha256), 'Spoilt');
  expect(await refusal()).toContain('missing or damaged');
  expect([words(), fs.readdirSync(at(`${CONFIG}/skills`))]).toEqual(['Two', ['mine']]);
});

test.each([
  [['rollback', 'mien'], 'Did you mean mine'],
  [['rollback', 'mine'], 'upskill snapshot mine'],
  [['rollback', 'mine', 'abcdef12'], 'No copy of mine is named'],
  [['rollback', 'tool:main'], 'part of the plugin tool@shop'],
  [['history', 'twin'], 'could mean twin@shop or'],
  [['pin', 'mine'], 'not installed from a marketplace'],
  [['update', '--allow-risk'], 'needs the name of a plugin'],
  [['rollback', 'tool', '--scope', 'local'], 'They are in: user'],
])('%j is refused with the next step', async (args, words) => {
  const { place } = placeWithMine({
    ...shop({ tool: {}, twin: {} }),
    [`${CONFIG}/skills/twin/SKILL.md`]: skillText('Twin'),
  });
  const { code, stderr } = await upskill(place, args);
  expect([code, unwrapped(stderr)]).toEqual([2, expect.stringContaining(words)]);
});
