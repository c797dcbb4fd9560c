// `update` through the real Claude Code, beside worktrees, other projects and the user's own work.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { git } from '../support/git.js';
import { byName, catalogue, Market, marketWithTool, release } from '../support/market.js';
import { killAt } from '../support/stopping.js';
import { writeTree } from '../support/tree.js';
import { unwrapped, upskill } from '../support/upskill.js';

const versions = (market: Market): string[] => market.records('tool').map(({ version }) => version);

/** 1.0.0 is installed in `project` and then in `other`, and 1.1.0 is out. */
async function inTwoProjects(prepare: (market: Market) => unknown): Promise<Market> {
  const market = new Market();
  market.publish({ ...catalogue('tool'), ...release('tool', '1.0.0') });
  await market.install();
  prepare(market);
  for (const name of ['project', 'other'])
    await market.claude(['install', 'tool@shop', '--scope', 'project'], market.at(name));
  market.publish(release('tool', '1.1.0'));
  return market;
}

test("a worktree's install is skipped, since Claude Code would update the main checkout's", async () => {
  const market = await inTwoProjects(({ place }) => {
    git(place, place.cwd, 'init');
    git(place, place.cwd, 'commit', '--allow-empty', '--message', 'Start');
    git(place, place.cwd, 'worktree', 'add', '../other');
  });
  const { plugins } = await market.run('update', '--project', '../other', '--yes');
  expect(plugins).toMatchObject([{ outcome: 'skipped', reason: { code: 'same-repository' } }]);
  expect(versions(market)).toEqual(['1.0.0', '1.0.0']);

  await market.claude(['marketplace', 'update', 'shop']);
  await market.claude(['update', 'tool@shop', '--scope', 'project'], market.at('other'));
  expect(versions(market)).toEqual(['1.1.0', '1.0.0']);
});

test('the way back from a change to one project changes no other', async () => {
  const market = await inTwoProjects(({ place }) => writeTree(place.root, { other: { dir: true } }));
  const runAndUndo = async (...args: string[]) => {
    const { stdout } = await upskill(market.place, [...args, '--project', '.', '--yes']);
    const during = versions(market);
    await market.run(...(/rollback .*tool@shop.*$/m.exec(stdout)?.[0].split(' ') ?? []), '--yes');
    return [during, versions(market)].map(String);
  };
  await market.run('update', '--project', '../other', '--yes');
  expect(await runAndUndo('update')).toEqual(['1.1.0,1.1.0', '1.0.0,1.1.0']);
  await market.run('update', '--yes');
  await market.run('rollback', 'tool', '--project', '../other', '--yes');
  expect(await runAndUndo('rollback', 'tool')).toEqual(['1.0.0,1.0.0', '1.1.0,1.0.0']);
});

test('a pin that is made while update asks is heeded', async () => {
  const market = await marketWithTool();
  market.publish(release('tool', '1.1.0'));
  const confirm = async () => (await market.run('pin', 'tool', '--yes')).applied;
  const { stdout } = await upskill(market.place, ['update', '--json'], { confirm });
  expect(byName(JSON.parse(stdout), 'reason').tool).toMatchObject({ code: 'changed-meanwhile' });
  expect(versions(market)).toEqual(['1.0.0']);
});

test("after a kill, an edited update is named and kept, and another plugin's dependency stays", async () => {
  const market = new Market();
  const needing = {
    '.claude-plugin/plugin.json': JSON.stringify({ name: 'other', version: '1.0.0', dependencies: ['dep'] }),
  };
  market.publish({
    ...catalogue('tool', 'other', 'dep'),
    ...release('tool', '1.0.0'),
    ...release('dep', '1.0.0'),
    ...release('other', '1.0.0', needing),
  });
  await market.install('tool');
  market.publish(release('tool', '1.1.0'));
  await killAt(market.place, ['update'], () => versions(market)[0] === '1.1.0');
  writeTree(market.cached('tool/1.1.0'), { 'mine.md': 'Mine' });
  await market.claude(['install', 'other@shop']);

  const { stderr } = await upskill(market.place, ['nudge', 'off', '--yes']);
  expect(unwrapped(stderr)).toContain('tool@shop 1.1.0 was installed and never verified');
  expect([versions(market), market.records('dep').length]).toEqual([['1.0.0'], 1]);
  await market.run('rollback', /upskill rollback (\S+)/.exec(stderr)?.[1] ?? '', '--yes');
  expect(fs.readFileSync(market.cached('tool/1.1.0/mine.md'), 'utf8')).toBe('Mine');
}, 600_000);
