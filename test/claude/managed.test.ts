// These expectations come from Claude Code's docs. The real program reads a system folder, which tests leave alone.
import { expect, test } from 'vitest';
import { CONFIG, shop, skillText } from '../support/plugins.js';
import { placeWith, unwrapped, upskill, upskillJson, verdictsIn } from '../support/upskill.js';

const FILES = {
  'managed/.claude/skills/a/SKILL.md': skillText('Managed'),
  [`${CONFIG}/skills/a/SKILL.md`]: skillText('User'),
  [`${CONFIG}/skills/b/SKILL.md`]: skillText('User'),
  ...shop({ kit: {} }, { settings: { skillOverrides: { b: 'on' } } }),
};
const withPolicy = (values: object, more = {}) =>
  placeWith({ ...FILES, 'managed/managed-settings.json': JSON.stringify(values), ...more });

test("a managed skill outranks the user's, and is marked as not measured", async () => {
  const place = placeWith(FILES);
  expect((await upskillJson(place, ['list', 'a'])).skills.slice(0, 2)).toMatchObject([
    { source: 'managed', entry: '- a: Managed', measured: false },
    { source: 'local', status: 'shadowed', measured: true },
  ]);
  expect(unwrapped((await upskill(place, ['list'])).stdout)).toContain('they are not measured');
});

test('managed settings win, drop-ins come last, and a bad value costs only its key', async () => {
  const place = withPolicy(
    { skillOverrides: { a: 'off', b: 'off' }, enabledPlugins: { 'kit@shop': false }, verbose: 'yes' },
    { 'managed/managed-settings.d/10-team.json': JSON.stringify({ skillOverrides: { a: 'on' } }) },
  );
  expect(await verdictsIn(place)).toEqual([
    'a listed',
    'a shadowed shadowed',
    'b off override-off',
    'kit:main off plugin-disabled',
  ]);
});

test('strictPluginOnlyCustomization leaves managed and plugin skills', async () => {
  expect(await verdictsIn(withPolicy({ strictPluginOnlyCustomization: ['skills'] }))).toEqual([
    'a listed',
    'a off blocked-by-policy',
    'b off blocked-by-policy',
    'kit:main listed',
  ]);
});

test.each([
  [{ strictKnownMarketplaces: [] }, 'kit:main off blocked-by-policy'],
  [{ strictKnownMarketplaces: [{ source: 'github', repo: 'example/shop' }] }, 'kit:main listed'],
  [{ blockedMarketplaces: [{ source: 'github', repo: 'example/shop' }] }, 'kit:main off blocked-by-policy'],
  [{ blockedMarketplaces: [{ source: 'github', repo: 'example/other' }] }, 'kit:main listed'],
])('marketplace policy %j', async (policy, row) => {
  expect(await verdictsIn(withPolicy(policy), ['--plugin', 'kit'])).toEqual([row]);
});

test('CLAUDE_CODE_DISABLE_POLICY_SKILLS lets the user’s skill through', async () => {
  const place = placeWith(FILES, { env: { CLAUDE_CODE_DISABLE_POLICY_SKILLS: '1' } });
  expect((await verdictsIn(place)).slice(0, 2)).toEqual(['a off skills-disabled', 'a listed']);
});
