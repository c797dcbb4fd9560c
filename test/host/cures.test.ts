// The commands that upskill suggests do cure the fault, in the real Claude Code.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { commitAll } from '../support/git.js';
import { CONFIG, PLUGINS, skillText } from '../support/plugins.js';
import { standInForGitHub } from '../support/release.js';
import type { Place } from '../support/scenario.js';
import { writeTree } from '../support/tree.js';
import { placeWith, upskillJson } from '../support/upskill.js';
import { runClaude, runSession } from './claude-code.js';

async function plugin(place: Place, command: string, cwd = place.cwd) {
  expect(await runClaude({ ...place, cwd }, ['plugin', ...command.split(' ')])).toMatchObject({ code: 0 });
}

async function placeWithMarketplace(): Promise<Place> {
  const place = placeWith(
    { other: { dir: true }, 'project/.git/HEAD': 'ref: refs/heads/main\n' },
    { cwd: 'project/app' },
  );
  const remote = standInForGitHub(place, 'example/shop');
  writeTree(remote, {
    '.claude-plugin/marketplace.json': JSON.stringify({
      name: 'shop',
      owner: { name: 'Example' },
      plugins: [{ name: 'kit', source: './kit' }],
    }),
    'kit/.claude-plugin/plugin.json': JSON.stringify({ name: 'kit', version: '1.0.0' }),
    'kit/skills/main/SKILL.md': skillText('Main'),
  });
  commitAll(place, remote);
  await plugin(place, 'marketplace add example/shop');
  return place;
}

const remove = (place: Place, relative: string) =>
  fs.rmSync(path.join(place.root, PLUGINS, relative), { recursive: true });

const FAULTS: [code: string, about: string, cause: (place: Place) => Promise<unknown>][] = [
  [
    'plugin-disabled',
    'by the user',
    (place) => plugin(place, 'install kit@shop').then(() => plugin(place, 'disable kit@shop')),
  ],
  [
    'plugin-disabled',
    'in the project',
    (place) =>
      plugin(place, 'install kit@shop').then(() =>
        writeTree(place.cwd, { '.claude/settings.json': '{"enabledPlugins":{"kit@shop":false}}' }),
      ),
  ],
  ['other-project', '', (place) => plugin(place, 'install kit@shop --scope project', path.join(place.root, 'other'))],
  [
    'project-settings-not-read',
    '',
    (place) => plugin(place, 'install kit@shop --scope project', path.dirname(place.cwd)),
  ],
  ['stale-install-path', '', (place) => plugin(place, 'install kit@shop').then(() => remove(place, 'cache'))],
  [
    'marketplace-unreadable',
    '',
    (place) => plugin(place, 'install kit@shop').then(() => remove(place, 'marketplaces/shop')),
  ],
  [
    'plugin-not-installed',
    '',
    async (place) => writeTree(place.cwd, { '.claude/settings.json': '{"enabledPlugins":{"kit@shop":true}}' }),
  ],
];

test.each(FAULTS)('%s %s', async (code, _, cause) => {
  const place = await placeWithMarketplace();
  await cause(place);
  const [{ reason }] = (await upskillJson(place)).skills;
  expect(reason.code).toBe(code);

  await plugin(place, reason.fix.match(/claude plugin (.*)$/)[1]);
  expect((await upskillJson(place)).skills).toMatchObject([{ id: 'kit:main', status: 'listed' }]);
  expect((await runSession(place)).listing).toContainEqual(['kit:main', '- kit:main: Main']);
});

test('the suggested budget fraction lets every description through', async () => {
  const skills = Array.from({ length: 80 }, (_, index) => [
    `${CONFIG}/skills/s${index}/SKILL.md`,
    skillText('word '.repeat(100)),
  ]);
  const place = placeWith(Object.fromEntries(skills));
  const { reason } = (await upskillJson(place, ['list', '--status', 'name-only'])).skills[0];
  writeTree(place.root, {
    [`${CONFIG}/settings.json`]: `{${reason.fix.match(/"skillListingBudgetFraction": [\d.]+/)[0]}}`,
  });
  expect((await runSession(place)).listing.filter(([, entry]) => !entry.includes(': '))).toEqual([]);
});
