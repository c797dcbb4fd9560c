// The bundle, killed before each of its writes in turn.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readSnapshots, snapshotStore, storedTree } from '../../src/changes/snapshots.js';
import { readState } from '../../src/system/state.js';
import { digestOf, readTree } from '../../src/system/tree.js';
import { Market, marketWithTool, release } from '../support/market.js';
import { CONFIG, skillText } from '../support/plugins.js';
import { runProgram } from '../support/process.js';
import { writeTree } from '../support/tree.js';
import { BUNDLE } from '../support/upskill.js';

const KILLER = path.join(import.meta.dirname, '..', 'support', 'kill-at-write.cjs');

/** What `look` sees after each kill, and last after the run that finished. */
async function outcomes(market: Market, args: string[], look: () => Promise<string>): Promise<string[]> {
  const [home, saved] = [market.at('home'), market.at('saved')];
  const copy = (from: string, to: string) => fs.cpSync(from, to, { recursive: true, verbatimSymlinks: true });
  copy(home, saved);
  const seen: string[] = [];
  for (let write = 1; ; write++) {
    const env = { ...market.place.env, KILL_AT_WRITE: String(write) };
    const { code } = await runProgram(process.execPath, ['--require', KILLER, BUNDLE, ...args, '--yes'], {
      ...market.place,
      env,
    });
    const store = snapshotStore(market.at(CONFIG));
    const { snapshots, skipped } = readSnapshots(store);
    for (const snapshot of snapshots) snapshot.files.forEach(storedTree(store, snapshot).content);
    expect(skipped).toEqual([]);
    expect(readState(market.at(CONFIG)).fault).toBeUndefined();
    seen.push(await look());
    if (code !== null) return seen;
    fs.rmSync(home, { recursive: true });
    copy(saved, home);
  }
}

async function loaded(market: Market): Promise<string> {
  const { skills, problems } = await market.run('list');
  expect(problems).toEqual([]);
  return [market.records('tool')[0].version, ...skills.map(({ entry }) => entry)].join(' ');
}

const [OLD, NEW] = ['1.0.0 - tool:main: tool 1.0.0', '1.1.0 - tool:main: tool 1.1.0'];

test('update and rollback leave the old version or the new one', async () => {
  const market = await marketWithTool();
  market.publish(release('tool', '1.1.0'));
  const updating = await outcomes(market, ['update'], () => loaded(market));
  expect([...new Set(updating)]).toEqual([OLD, NEW]);
  expect(updating.length).toBeGreaterThan(5);

  for (const folder of [market.cached('tool/1.0.0'), market.at('saved')]) fs.rmSync(folder, { recursive: true });
  const returning = await outcomes(market, ['rollback', 'tool'], () => loaded(market));
  expect([...new Set(returning)]).toEqual([NEW, OLD]);
  expect(returning.length).toBeGreaterThan(5);
});

test('the rollback of a skill never leaves a mix, and repair closes the gap between its two renames', async () => {
  const folder = `${CONFIG}/skills/mine`;
  const market = new Market({ [`${folder}/SKILL.md`]: skillText('Old'), [`${folder}/old.md`]: 'old' });
  const digest = () => digestOf(readTree(market.at(folder)).files);
  const old = digest();
  await market.run('snapshot', '--yes');
  writeTree(market.at(folder), { 'SKILL.md': skillText('New'), 'new.md': 'new' });
  const edited = digest();
  let gaps = 0;
  const seen = await outcomes(market, ['rollback', 'mine'], async () => {
    if (!fs.existsSync(market.at(folder))) gaps += (await market.run('repair', '--yes')).faults.length;
    const { skills } = await market.run('list', '--status', 'listed');
    expect(skills.map(({ id }) => id)).toEqual(['mine']);
    return digest();
  });
  expect([...new Set(seen)]).toEqual([edited, old]);
  expect(gaps).toBe(1);
});
