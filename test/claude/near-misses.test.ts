import { expect, test } from 'vitest';
import { CONFIG, PLUGINS, shop, skillText } from '../support/plugins.js';
import type { Scenario } from '../support/scenario.js';
import type { Tree } from '../support/tree.js';
import { placeWith, upskillJson, verdictsIn } from '../support/upskill.js';

const SKILL = skillText('Text');
const SKILLS = `${CONFIG}/skills`;
const settings = (values: object): Tree => ({ [`${CONFIG}/settings.json`]: JSON.stringify(values) });
const elsewhere = { scope: 'project', projectPath: '{{root}}/other' };

const CASES: [about: string, files: Tree, rows: string[], scenario?: Scenario][] = [
  ['a flat file', { [`${SKILLS}/a.md`]: SKILL }, ['a ignored flat-file']],
  [
    'files that nobody meant as skills',
    { [`${SKILLS}/README.md`]: 'x', [`${SKILLS}/.DS_Store`]: 'x', [`${SKILLS}/lib/util.py`]: 'x' },
    [],
  ],
  ['an archive', { [`${SKILLS}/a.skill`]: 'PK' }, ['a ignored archive']],
  ...['skill.md', 'Skill.MD', 'SKILL.md.txt', 'SKILLS.md', 'a.md'].map((name): [string, Tree, string[]] => [
    `a file named ${name}`,
    { [`${SKILLS}/a/${name}`]: SKILL },
    ['a ignored wrong-file-name'],
  ]),
  [
    'a category folder',
    { [`${SKILLS}/docs/a/SKILL.md`]: SKILL, [`${SKILLS}/repo/skills/b/SKILL.md`]: SKILL },
    ['a ignored category-folder', 'b ignored category-folder'],
  ],
  [
    'a category folder whose skill is linked in',
    { [`${SKILLS}/repo/a/SKILL.md`]: SKILL, [`${SKILLS}/a`]: { symlink: 'repo/a' } },
    ['a listed'],
  ],
  [
    "a skill's own example",
    { [`${SKILLS}/a/SKILL.md`]: SKILL, [`${SKILLS}/a/examples/b/SKILL.md`]: SKILL },
    ['a listed'],
  ],
  [
    "other agents' folders",
    { 'home/.agents/skills/a/SKILL.md': SKILL, 'project/.cursor/skills/b/SKILL.md': SKILL },
    ['a ignored other-agent-folder', 'b ignored other-agent-folder'],
  ],
  [
    "another agent's folder that is linked in",
    { 'home/.agents/skills/a/SKILL.md': SKILL, [`${SKILLS}/a`]: { symlink: '../../.agents/skills/a' } },
    ['a listed'],
  ],
  ['a misspelt folder', { 'project/.claude/skill/a/SKILL.md': SKILL }, ['a ignored wrong-folder']],
  [
    'a dangling link',
    { [`${SKILLS}/a`]: { symlink: 'gone' }, [`${SKILLS}/b/SKILL.md`]: { symlink: 'gone' } },
    ['a ignored dangling-link', 'b ignored dangling-link'],
  ],
  [
    'a shadowed skill',
    { [`${SKILLS}/a/SKILL.md`]: SKILL, 'project/.claude/skills/a/SKILL.md': SKILL },
    ['a listed', 'a shadowed shadowed'],
  ],
  [
    'a second link to one file',
    { [`${SKILLS}/a/SKILL.md`]: SKILL, [`${SKILLS}/b`]: { symlink: 'a' } },
    ['a listed', 'b shadowed same-file'],
  ],
  [
    'a winner hidden from the model',
    {
      [`${SKILLS}/a/SKILL.md`]: skillText('A', 'disable-model-invocation: true'),
      'project/.claude/skills/a/SKILL.md': SKILL,
    },
    ['a manual model-invocation-disabled', 'a listed command-shadowed'],
  ],
  [
    'a skill hidden from both',
    { [`${SKILLS}/a/SKILL.md`]: skillText('A', 'disable-model-invocation: true', 'user-invocable: false') },
    ['a off unreachable'],
  ],
  [
    'overrides',
    {
      ...Object.fromEntries(['a', 'b', 'c'].map((id) => [`${SKILLS}/${id}/SKILL.md`, SKILL])),
      ...settings({ skillOverrides: { a: 'off', b: 'name-only', c: 'user-invocable-only' } }),
    },
    ['a off override-off', 'b name-only override-name-only', 'c manual override-user-invocable-only'],
  ],
  [
    'a denied skill',
    { [`${SKILLS}/a/SKILL.md`]: SKILL, ...settings({ permissions: { deny: ['Skill(a)'] } }) },
    ['a listed calls-denied'],
  ],
  ['paths', { [`${SKILLS}/a/SKILL.md`]: skillText('A', 'paths: src/*') }, ['a conditional paths']],
  [
    'a skill below the working folder',
    { 'project/apps/web/.claude/skills/a/SKILL.md': SKILL, 'project/node_modules/x/.claude/skills/b/SKILL.md': SKILL },
    ['a conditional below-working-folder'],
  ],
  [
    'a skill above the repository',
    { '.claude/skills/a/SKILL.md': SKILL, 'project/.git': { dir: true } },
    ['a ignored above-repository'],
  ],
  [
    'a skill left behind by CLAUDE_CONFIG_DIR',
    { [`${SKILLS}/a/SKILL.md`]: SKILL },
    ['a ignored config-dir-moved'],
    { env: { CLAUDE_CONFIG_DIR: '{{root}}/config' } },
  ],
  [
    'safe mode',
    { [`${SKILLS}/a/SKILL.md`]: SKILL },
    ['a off skills-disabled'],
    { env: { CLAUDE_CODE_SAFE_MODE: '1' } },
  ],
  [
    'skills inside .claude-plugin',
    shop({ kit: { files: { '.claude-plugin/skills/a/SKILL.md': SKILL } } }),
    ['kit:a ignored inside-claude-plugin'],
  ],
  [
    'a replaced commands folder',
    shop({ kit: { manifest: { commands: [] }, files: { 'commands/a.md': SKILL } } }),
    ['kit:a ignored command-not-declared'],
  ],
  [
    'a plugin skill with no description',
    shop({ kit: { files: { 'skills/a/SKILL.md': 'Body' } } }),
    ['kit:a manual no-description'],
  ],
  [
    'a disabled plugin',
    shop({ kit: { enabled: false }, unset: { enabled: null } }),
    ['kit:main off plugin-disabled', 'unset:main off plugin-disabled'],
  ],
  ['a false that is left behind', shop({}, { settings: { enabledPlugins: { 'gone@shop': false } } }), []],
  ['a plugin of another project', shop({ kit: { enabled: null, record: elsewhere } }), ['kit:main off other-project']],
  [
    'a stale installPath',
    shop({ kit: { record: { installPath: '{{root}}/gone' } } }),
    ['kit ignored stale-install-path'],
  ],
  [
    'a stale installPath, where the marketplace still names the skills',
    {
      ...shop({ kit: { record: { installPath: '{{root}}/gone' } } }),
      [`${PLUGINS}/marketplaces/shop/plugins/kit/skills/a/SKILL.md`]: SKILL,
    },
    ['kit:a ignored stale-install-path'],
  ],
  ['an invalid manifest', shop({ kit: { manifest: { version: 1 } } }), ['kit:main ignored invalid-manifest']],
  [
    'a missing dependency',
    shop({ kit: { manifest: { dependencies: ['gone'] } } }),
    ['kit:main off dependency-missing'],
  ],
  ['a voided settings file', shop({ kit: {} }, { settings: { verbose: 'yes' } }), ['kit:main off settings-voided']],
  [
    'a settings file that is not JSON',
    { ...shop({ kit: {} }), [`${CONFIG}/settings.json`]: '{' },
    ['kit:main off settings-voided'],
  ],
  [
    'a plugin in an untrusted project',
    {
      'project/.claude/skills/kit/.claude-plugin/plugin.json': '{"name":"kit"}',
      'project/.claude/skills/kit/skills/a/SKILL.md': SKILL,
    },
    ['kit:a off untrusted-project'],
  ],
];

test.each(CASES.map(([about, files, rows, scenario]) => ({ about, files, rows, scenario })))(
  '$about',
  async ({ files, rows, scenario }) => {
    expect(await verdictsIn(placeWith(files, scenario))).toEqual(rows);
  },
);

test.each([
  [
    { skillOverrides: { a: false } },
    'skillOverrides.a is false, but must be "on" or "name-only" or "user-invocable-only" or "off"',
  ],
  [{ enabledPlugins: { 'a@b': 'true' } }, 'enabledPlugins.a@b is "true", but must be true or false'],
  [{ skillListingBudgetFraction: 2 }, 'skillListingBudgetFraction is 2, but must be at most 1'],
  [{ statusLine: { type: 'command' } }, 'statusLine.command is missing'],
  [[], 'the whole file is a list, but must be an object'],
])('the value that voids a settings file is named: %j', async (values, cause) => {
  const place = placeWith(settings(values));
  const { problems } = await upskillJson(place);
  expect(problems).toMatchObject([
    { code: 'settings-voided', path: `${place.home}/.claude/settings.json`, message: expect.stringContaining(cause) },
  ]);
});

test("the cure for a fault in an installed plugin is not to edit Claude Code's copy", async () => {
  const place = placeWith(shop({ kit: { files: { 'skills/flat.md': SKILL, 'skills/drafts/a/SKILL.md': SKILL } } }));
  const fixes = (await upskillJson(place)).skills.map(({ reason }) => reason.fix);
  expect(fixes).toEqual([
    expect.stringContaining('copy its folder'),
    expect.stringContaining('Tell the author of kit@shop'),
  ]);
  expect(fixes.join()).not.toContain('cache');
});
