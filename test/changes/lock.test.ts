import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { SKILLS } from '../support/doctor.js';
import { marketWithTool, release } from '../support/market.js';
import { CONFIG, PLUGINS, shop, skillText } from '../support/plugins.js';
import { skill, trackedAuthor } from '../support/publishing.js';
import type { Place } from '../support/scenario.js';
import { stateOf } from '../support/stopping.js';
import { writeTree } from '../support/tree.js';
import { bundledUpskill, placeWith, upskill, upskillJson } from '../support/upskill.js';

const LOCK = `${CONFIG}/upskill/changes.lock`;

/** Gives the lock to a process that is running now, as if it had taken it so long ago. */
function lockFor({ root }: Place, ageMs = 0, pid?: number): void {
  const other = spawn('sleep', ['600']);
  onTestFinished(() => void other.kill());
  writeTree(root, { [LOCK]: String(pid ?? other.pid) });
  const time = new Date(Date.now() - ageMs);
  fs.utimesSync(path.join(root, LOCK), time, time);
}

async function expectAllWait(place: Place, commands: string[]): Promise<void> {
  lockFor(place);
  const before = stateOf(place);
  const results = await Promise.all(commands.map((command) => bundledUpskill(place, [...command.split(' '), '--yes'])));
  expect(results.map(({ code, stderr }) => [code, /Another run of upskill.*delete that file/.test(stderr)])).toEqual(
    commands.map(() => [1, true]),
  );
  const withoutState = ({ [`${CONFIG}/upskill-state.json`]: _, ...rest }: Record<string, unknown>) => rest;
  expect(withoutState(stateOf(place))).toEqual(withoutState(before));
}

test('while another run holds the lock, no command changes anything', async () => {
  const { place } = await trackedAuthor();
  writeTree(place.root, {
    ...shop({ tool: {} }),
    [`${PLUGINS}/cache/shop/tool/0.9.0/.orphaned_at`]: '1700000000000',
    [`${SKILLS}/mine/SKILL.md`]: skill('mine'),
    [`${SKILLS}/fixed.md`]: skillText('Fixed'),
  });
  for (const command of ['snapshot mine', 'fix', 'trim --drop fixed'])
    await upskillJson(place, [...command.split(' '), '--yes']);
  writeTree(place.root, { [`${SKILLS}/mine/new.md`]: 'New', [`${SKILLS}/flat.md`]: skillText('Flat') });
  const commands = `fix, fix --undo, trim --drop mine, trim --undo, report, snapshot, rollback mine, repair, pin tool, nudge off,
    publish scaffold mine, publish pack, publish bump major`;
  await expectAllWait(place, commands.split(/,\s+/));
});

test('nor does update', async () => {
  const market = await marketWithTool();
  market.publish(release('tool', '1.1.0'));
  await expectAllWait(market.place, ['update']);
});

test.each<[string, number | undefined]>([
  ['another program', undefined],
  ['this very process', process.pid],
  ['no process', 2147483646],
])('a lock whose process id now belongs to %s is taken over', async (_, pid) => {
  const place = placeWith({ [`${SKILLS}/mine/SKILL.md`]: skillText('Mine') });
  lockFor(place, 60_000, pid);
  expect((await upskill(place, ['snapshot', '--yes'])).code).toBe(0);
  expect(fs.existsSync(path.join(place.root, LOCK))).toBe(false);
});
