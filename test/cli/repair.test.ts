import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { digestOf, readTree } from '../../src/system/tree.js';
import { PLUGINS, shop, skillText } from '../support/plugins.js';
import { placeWith, unwrapped, upskill, upskillJson } from '../support/upskill.js';

const CACHE = `${PLUGINS}/cache`;
const REGISTRY = `${PLUGINS}/installed_plugins.json`;

test('it finds each kind, repairs on approval, and spares what is in use', async () => {
  const place = placeWith({
    ...shop({
      fine: { record: { later: 1 } },
      ghost: {},
      kept: {},
      moved: { record: { scope: 'project', projectPath: '{{root}}/gone' } },
      adopted: { record: null, entry: { version: '1.0.0' } },
    }),
    [`${CACHE}/shop/fine/0.9.0/.orphaned_at`]: '1700000000000',
    [`${CACHE}/shop/fine/0.9.0/text`]: 'x'.repeat(987),
    [`${CACHE}/shop/fine/0.8.0/.in_use/${process.pid}`]: '',
    [`${CACHE}/shop/stray/1.0.0/.in_use/2147483646`]: '',
    [`${CACHE}/shop/linked`]: { symlink: '../../../../../mine' },
    'mine/1.0.0/SKILL.md': skillText('Mine'),
    [`${CACHE}/temp_github_1700000000000_abc/a`]: '',
    [`${CACHE}/temp_local_${Date.now()}_abc/a`]: '',
  });
  const at = (name: string) => path.join(place.root, name);
  await upskillJson(place, ['snapshot', 'kept', '--yes']);
  for (const name of ['ghost', 'kept']) fs.rmSync(at(`${CACHE}/shop/${name}`), { recursive: true });
  const before = digestOf(readTree(place.home).files);
  expect((await upskill(place, ['repair'])).code).toBe(2);
  const { faults } = await upskillJson(place, ['repair', '--dry-run']);
  expect(digestOf(readTree(place.home).files)).toBe(before);
  expect(
    faults.map(
      ({ kind, action, path: where }) => `${kind} ${action} ${where.replace(/.*\/(cache\/|(?=gone))|_\d+_abc/g, '')}`,
    ),
  ).toEqual([
    'record-without-folder remove-record shop/ghost/1.0.0',
    'record-without-folder restore-folder shop/kept/1.0.0',
    'project-gone remove-record gone',
    'folder-without-record none shop/adopted/1.0.0',
    'folder-without-record none shop/fine/0.8.0',
    'old-cache remove shop/fine/0.9.0',
    'folder-without-record remove shop/moved/1.0.0',
    'folder-without-record remove shop/stray/1.0.0',
    'leftover remove temp_github',
    'leftover none temp_local',
  ]);
  expect(faults.find(({ kind }) => kind === 'old-cache').bytes).toBe(1000);

  await upskillJson(place, ['repair', '--yes']);
  const { plugins } = JSON.parse(fs.readFileSync(at(REGISTRY), 'utf8'));
  expect(Object.keys(plugins)).toEqual(['fine@shop', 'kept@shop']);
  expect(plugins['fine@shop'][0].later).toBe(1);
  expect((await upskillJson(place, ['list', '--status', 'listed'])).skills.map(({ id }) => id)).toEqual([
    'fine:main',
    'kept:main',
    'adopted:main',
  ]);
  expect((await upskillJson(place, ['repair'])).faults.map(({ action }) => action)).toEqual(['none', 'none', 'none']);
  expect(fs.existsSync(at('mine/1.0.0/SKILL.md'))).toBe(true);
});

test.each([
  ['{"version": 2, "plugins": {', 'is not valid JSON'],
  ['\uFEFF{"version": 2, "plugins": {}}', 'byte-order mark'],
  ['{"version": 3, "installs": []}', 'format 3'],
  ['{"version": 1, "plugins": {"ghost@shop": {"version": "9"}}}', 'an old format'],
])('the registry %j is never reset, and no folder goes', async (registry, cause) => {
  const place = placeWith({ ...shop({ fine: {} }), [REGISTRY]: registry });
  const before = digestOf(readTree(place.home).files);
  const { code, stderr } = await upskill(place, ['repair', '--yes']);
  expect([code, unwrapped(stderr)]).toEqual([2, expect.stringContaining(cause)]);
  expect(digestOf(readTree(place.home).files)).toBe(before);
});

test('with no registry at all, the cache is left', async () => {
  const place = placeWith(shop({ fine: { enabled: false } }));
  fs.rmSync(path.join(place.root, REGISTRY));
  expect(await upskillJson(place, ['repair', '--yes'])).toMatchObject({ applied: false, faults: [{ action: 'none' }] });
});
