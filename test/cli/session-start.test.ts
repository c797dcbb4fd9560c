// The bundled hook, as a process.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CONFIG, shop } from '../support/plugins.js';
import { runProgram } from '../support/process.js';
import type { Place } from '../support/scenario.js';
import { writeTree } from '../support/tree.js';
import { placeWith, REPOSITORY, upskill, upskillJson } from '../support/upskill.js';

const STATE = `${CONFIG}/upskill-state.json`;
const NEWER = { installedVersion: '1.0.0', latestKnownVersion: '1.1.0' };

async function start(place: Place, env: Record<string, string> = {}): Promise<string | undefined> {
  const hook = path.join(REPOSITORY, 'dist', 'session-start.js');
  const { code, stdout, stderr } = await runProgram(process.execPath, [hook], {
    ...place,
    env: { ...place.env, ...env },
  });
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  if (stdout) expect(Object.keys(JSON.parse(stdout))).toEqual(['systemMessage']);
  return stdout ? JSON.parse(stdout).systemMessage : undefined;
}

const stateIn = (place: Place) => JSON.parse(fs.readFileSync(path.join(place.root, STATE), 'utf8'));

function placeWithState(state: object): Place {
  return placeWith({
    ...shop({ a: {}, b: {}, pinned: {}, moved: { record: { version: '1.1.0' } } }),
    [STATE]: JSON.stringify({ version: '1', ...state }),
  });
}

test('it tells of updates once, and leaves out what is pinned, moved or uninstalled', async () => {
  const keys = ['a', 'b', 'pinned', 'moved', 'uninstalled'].map((name) => [`shop/${name}`, NEWER]);
  const place = placeWithState({ installedPlugins: Object.fromEntries(keys) });
  await upskillJson(place, ['pin', 'pinned', '--yes']);
  expect(await start(place)).toBe('[upskill] 2 updates available. Ask /upskill:manager to review them.');
  expect(await start(place)).toBeUndefined();
  expect(stateIn(place).sessionsUntilNextNudge).toBe(8);
});

test('it offers the doctor once for a new plugin, whose name stays text', async () => {
  const place = placeWith(shop({ a: {} }));
  expect(await start(place)).toBeUndefined();
  writeTree(place.root, shop({ a: {}, 'b\x1b[2J': {} }));
  expect(await start(place)).toBe('[upskill] New plugin: b??2J@shop. Ask /upskill:doctor to check it.');
  expect(await start(place)).toBeUndefined();
});

test('at zero it resets the count and starts a check', async () => {
  const place = placeWith({ [STATE]: '{"sessionsUntilNextNudge": 1, "nudgeConfig": {"intervalSessions": 4}}' });
  await start(place);
  await expect
    .poll(() => stateIn(place), { timeout: 30_000 })
    .toMatchObject({ sessionsUntilNextNudge: 4, lastUpdateCheck: expect.any(String) });
});

test.each([{ CI: 'true' }, { CLAUDE_CODE_SESSION_ATTENDED: '0' }, { CLAUDE_CODE_ENTRYPOINT: 'sdk-cli' }])(
  'with %j it is silent and does not count',
  async (env) => {
    const place = placeWithState({ sessionsUntilNextNudge: 5, installedPlugins: { 'shop/a': NEWER } });
    expect(await start(place, env)).toBeUndefined();
    expect(stateIn(place).sessionsUntilNextNudge).toBe(5);
  },
);

test('twenty sessions at once are each counted, lose no setting, and one of them tells', async () => {
  const place = placeWithState({ sessionsUntilNextNudge: 100, later: [1], installedPlugins: { 'shop/a': NEWER } });
  const sessions = Promise.all(Array.from({ length: 20 }, () => start(place)));
  await upskillJson(place, ['pin', 'b', '--yes']);
  expect((await sessions).filter(Boolean)).toHaveLength(1);
  expect(stateIn(place)).toMatchObject({
    sessionsUntilNextNudge: 80,
    later: [1],
    pinnedPlugins: { 'shop/b': { version: '1.0.0' } },
  });
});

test('a damaged state file is set aside, and a newer one or an unwritable folder is passed over', async () => {
  const damaged = placeWith({ [STATE]: '{"version": ' });
  expect(await start(damaged)).toContain('set aside');
  const newer = placeWith({ [STATE]: '{"version": "2"}' });
  expect([await start(newer), stateIn(newer)]).toEqual([undefined, { version: '2' }]);
  expect(await start(placeWith({ [CONFIG]: 'a file' }))).toBeUndefined();
});

test('nudge off, every and status', async () => {
  const place = placeWithState({ installedPlugins: { 'shop/a': NEWER } });
  expect((await upskill(place, ['nudge', 'off'])).code).toBe(2);
  await upskillJson(place, ['nudge', 'off', '--yes']);
  expect(await start(place)).toBeUndefined();
  await upskillJson(place, ['nudge', 'every', '3', '--yes']);
  expect((await upskillJson(place, ['nudge'])).nudge).toEqual({
    enabled: true,
    intervalSessions: 3,
    sessionsUntilNextNudge: 3,
    lastUpdateCheck: null,
    updatesWaiting: 1,
    hookLoaded: false,
  });
  for (const args of [['every'], ['every', '0'], ['every', '2.5'], ['on', '3'], ['sometimes']])
    expect((await upskill(place, ['nudge', ...args, '--yes'])).code).toBe(2);
});
