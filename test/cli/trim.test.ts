import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import {
  CROWDED,
  filler,
  numbered,
  SETTINGS,
  SMALL_WINDOW,
  sessionStartHooks,
  skillsIn,
  usageOf,
} from '../support/crowded.js';
import { CONFIG, shop, skillText } from '../support/plugins.js';
import type { Place } from '../support/scenario.js';
import { placeWith, unwrapped, upskill, upskillJson, verdictsIn } from '../support/upskill.js';

const planIn = (place: Place, ...args: string[]) => upskillJson(place, ['trim', '--dry-run', ...args]);
const keysOf = ({ changes }) => changes.map(({ key, after }) => `${key.join('.')}=${after}`);
const heavy = (name: string, others = {}) => ({ files: { ...skillsIn('skills', numbered(name, 4)), ...others } });

test('it hides just enough unused skills for the used ones to get their descriptions', async () => {
  const place = placeWith(CROWDED, SMALL_WINDOW);
  const plan = await upskillJson(place, ['trim', '--yes']);
  expect(plan).toMatchObject({ applied: true, goal: 'used', meetsGoal: true, after: { lostInUse: 0 } });
  expect(plan.before.lostInUse).toBeGreaterThan(0);
  expect(keysOf(plan).filter((key) => !/^skillOverrides\.never-.*=user-invocable-only$/.test(key))).toEqual([]);
  const after = await upskillJson(place, ['audit']);
  expect([after.totals.always, after.listing.used]).toEqual([plan.after.tokens, plan.after.used]);
  expect(plan.saves).toBe(plan.before.tokens - plan.after.tokens);
  expect((await planIn(place)).changes).toEqual([]);

  const allButOne = Object.fromEntries(plan.changes.slice(1).map(({ key, after }) => [key[1], after]));
  fs.writeFileSync(path.join(place.root, SETTINGS), JSON.stringify({ skillOverrides: allButOne }));
  expect(await verdictsIn(place, ['used-c'])).toEqual(['used-c name-only over-budget']);
});

test('when only unused skills lack a description, it changes nothing and prices the other plans', async () => {
  const place = placeWith({ ...skillsIn(`${CONFIG}/skills`, numbered('s', 10)), ...usageOf(['s-09']) }, SMALL_WINDOW);
  const plan = await upskillJson(place, ['trim']);
  expect(plan).toMatchObject({ applied: false, changes: [] });
  expect(plan.alternatives.map(({ command }) => command)).toEqual([
    'upskill trim --raise-budget',
    'upskill trim --all',
  ]);
  for (const { command, saves, restored } of plan.alternatives) {
    expect(await planIn(place, ...command.split(' ').slice(2))).toMatchObject({ saves, restored, meetsGoal: true });
  }
});

test('with no record of use it switches nothing off, and raises the budget by the least step', async () => {
  const place = placeWith(skillsIn(`${CONFIG}/skills`, numbered('s', 10)), SMALL_WINDOW);
  const plan = await planIn(place);
  expect(keysOf(plan)).toEqual(['skillListingBudgetFraction=0.012']);
  expect(plan.after.used).toBeGreaterThan(0.011 * 800_000);
  expect(plan.saves).toBeLessThan(0);
  expect(unwrapped((await upskill(place, ['trim', '--dry-run'])).stdout)).toMatch(/costs about [\d,]+ tokens more/);
});

test('a plugin goes whole, and only when nothing of it may be in use', async () => {
  const files = shop({
    idle: heavy('idle'),
    used: heavy('used'),
    hooked: heavy('hooked', { 'hooks/hooks.json': JSON.stringify(sessionStartHooks('true')) }),
    served: heavy('served', { '.mcp.json': '{"mcpServers":{"db":{"command":"db"}}}' }),
    staffed: heavy('staffed', { 'agents/a.md': skillText('Agent') }),
    styled: heavy('styled', { 'output-styles/terse.md': 'Terse' }),
    base: heavy('base'),
    top: { files: {}, manifest: { dependencies: ['base'] } },
    named: heavy('named'),
    kept: heavy('kept'),
  });
  const instructions = { 'project/CLAUDE.md': 'Before a release, run /named:named-01.' };
  const place = placeWith({ ...files, ...instructions, ...usageOf(['used:used-00']) }, SMALL_WINDOW);
  const plan = await planIn(place, '--all', '--keep', 'kept');
  expect(keysOf(plan)).toEqual([
    'enabledPlugins.idle@shop=false',
    expect.stringMatching(/^skillListingBudgetFraction/),
  ]);
  expect(plan.spared.map(({ id, reason }) => `${id} ${reason}`)).toEqual([
    'hooked@shop hooks',
    'served@shop servers',
    'staffed@shop agents',
    'styled@shop other-parts',
    'base@shop dependency',
  ]);
  expect(plan.after.lostDescriptions).toBe(0);
});

test('of two plugins that would each make room, the smaller goes', async () => {
  const sized = (name: string, amount: number) => ({ files: skillsIn('skills', numbered(name, amount), 200) });
  const files = shop({ large: sized('large', 4), small: sized('small', 2), mine: sized('mine', 2) });
  const plan = await planIn(placeWith({ ...files, ...usageOf(['mine:mine-00']) }, SMALL_WINDOW), '--all');
  expect(keysOf(plan)).toEqual(['enabledPlugins.small@shop=false']);
});

test('when cuts cannot make room, it raises the budget and cuts nothing', async () => {
  const used = numbered('used', 8);
  const place = placeWith({ ...skillsIn(`${CONFIG}/skills`, [...used, 'idle']), ...usageOf(used) }, SMALL_WINDOW);
  expect(keysOf(await planIn(place))).toEqual([expect.stringMatching(/^skillListingBudgetFraction=/)]);
});

test('a skill that only Claude can run keeps its name in the listing', async () => {
  const background = { [`${CONFIG}/skills/lore/SKILL.md`]: skillText(filler('lore', 1500), 'user-invocable: false') };
  const place = placeWith({ ...background, ...skillsIn(`${CONFIG}/skills`, ['a']), ...usageOf(['a']) }, SMALL_WINDOW);
  expect(keysOf(await planIn(place, '--all'))).toEqual(['skillOverrides.lore=name-only']);
});

test("what belongs to the project is switched in settings.local.json, never in the team's file", async () => {
  const team = JSON.stringify({ enabledPlugins: { 'kit@shop': true }, skillOverrides: { mine: 'on' } });
  const place = placeWith({
    ...shop({ kit: { enabled: null } }),
    ...skillsIn('project/.claude/skills', ['ours']),
    ...skillsIn(`${CONFIG}/skills`, ['mine', 'other']),
    'project/.claude/settings.json': team,
  });
  const drops = ['kit', 'ours', 'mine', 'other'].flatMap((name) => ['--drop', name]);
  const { changes, listing } = await upskillJson(place, ['trim', '--yes', ...drops]);
  expect(changes.map(({ file, key }) => `${path.relative(place.root, file)} ${key[1]}`)).toEqual([
    'project/.claude/settings.local.json kit@shop',
    'project/.claude/settings.local.json ours',
    'project/.claude/settings.local.json mine',
    `${SETTINGS} other`,
  ]);
  expect(listing).toEqual([]);
  expect(fs.readFileSync(path.join(place.cwd, '.claude/settings.json'), 'utf8')).toBe(team);
});

test.each([
  ['managed settings fix the budget', { 'managed/managed-settings.json': '{"skillListingBudgetFraction":0.001}' }, {}],
  ['the whole window is too small', {}, { ANTHROPIC_MODEL: 'tiny', CLAUDE_CODE_MAX_CONTEXT_TOKENS: '1000' }],
])('it fails, and writes nothing, when %s', async (_, files, env) => {
  const place = placeWith({ ...skillsIn(`${CONFIG}/skills`, ['a']), ...files }, { env });
  const { code, stdout } = await upskill(place, ['trim', '--raise-budget', '--yes']);
  expect([code, unwrapped(stdout)]).toEqual([
    1,
    expect.stringContaining('No setting of yours can bring them all back'),
  ]);
  expect(fs.existsSync(path.join(place.root, SETTINGS))).toBe(false);
});

test.each([
  [['--drop', 'kit:main'], 'can only switch off a whole plugin. To do that: upskill trim --drop kit@shop'],
  [['--drop', 'base'], 'kit@shop would stop loading'],
  [['--drop', 'asleep'], 'does not load here anyway'],
  [['--keep', 'kitt'], 'Did you mean'],
  [['--keep', ' '], 'A name is empty'],
  [['--keep', 'kit:main', '--drop', 'kit'], 'would take away what --keep names'],
  [['--undo', '--all'], 'cannot be used with'],
  [['--undo'], 'There is no trim to undo'],
])('trim %j is refused', async (args, message) => {
  const place = placeWith(
    shop({ kit: { manifest: { dependencies: ['base'] } }, base: {}, asleep: { enabled: false } }),
  );
  const { code, stderr } = await upskill(place, ['trim', '--yes', ...args]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test('nothing is written without approval', async () => {
  const place = placeWith(CROWDED, SMALL_WINDOW);
  const unasked = await upskill(place, ['trim', '--json']);
  expect([unasked.code, JSON.parse(unasked.stdout).error]).toMatchObject([2, { code: 'needs-approval', goal: 'used' }]);
  expect((await upskill(place, ['trim', '--dry-run', '--yes'])).stdout).toContain('Nothing was changed.');
  const declined = await upskill(place, ['trim', '--json'], { confirm: async () => false });
  expect([JSON.parse(declined.stdout).applied, declined.stderr]).toEqual([false, expect.stringContaining('BEFORE')]);
  expect(fs.readdirSync(path.join(place.root, CONFIG))).toEqual(['skills']);
  expect((await upskill(place, ['trim'], { confirm: async () => true })).stdout).toContain('Applied.');
});
