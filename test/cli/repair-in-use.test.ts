// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are a shell's variables.
// repair removes nothing that is in use, and no project's install unless the project is proved gone.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { SKILLS } from '../support/doctor.js';
import { CONFIG, PLUGINS, shop, skillText } from '../support/plugins.js';
import type { Tree } from '../support/tree.js';
import { placeWith, upskillJson } from '../support/upskill.js';

const OLD = `${PLUGINS}/cache/shop/tool/0.9.0`;
const IN_HOME = '.claude/plugins/cache/shop/tool';
const OLD_VERSION = {
  [`${OLD}/.orphaned_at`]: '1700000000000',
  [`${OLD}/line.sh`]: '',
  [`${OLD}/skills/a/SKILL.md`]: skillText('A'),
};

const statusLine = (command: string) => ({ statusLine: { type: 'command', command } });
const hook = (command: string) => JSON.stringify({ hooks: { Stop: [{ hooks: [{ type: 'command', command }] }] } });
const known = (project: string, more = {}) => ({
  'home/.claude.json': JSON.stringify({ projects: { [`{{root}}/${project}`]: more } }),
});

test.each<[string, boolean, object, Tree]>([
  ['a status line', true, statusLine(`sh {{root}}/${OLD}/line.sh`), {}],
  ['a status line with ~', true, statusLine(`sh ~/${IN_HOME}/0.9.0/line.sh`), {}],
  ['a status line in quotes', true, statusLine(`sh "$HOME/${IN_HOME}"/0.9.0/line.sh`), {}],
  [
    'a path of Windows',
    true,
    statusLine('node C:\\Users\\me\\.claude\\plugins\\cache\\shop\\tool\\0.9.0\\line.js'),
    {},
  ],
  ['a wildcard', true, statusLine(`sh "$(ls -d ~/${IN_HOME}/*/ | head -n 1)line.sh"`), {}],
  [
    "a status line's own script",
    true,
    statusLine('bash ~/line.sh'),
    { 'home/line.sh': `exec ~/${IN_HOME}/0.9.0/line.sh` },
  ],
  ['a hook of this project', true, {}, { 'project/.claude/settings.local.json': hook(`~/${IN_HOME}/0.9.0/line.sh`) }],
  [
    'a hook of another project',
    true,
    {},
    { ...known('other'), 'other/.claude/settings.json': hook(`~/${IN_HOME}/0.9.0/line.sh`) },
  ],
  ['a server', true, {}, known('other', { mcpServers: { a: { command: `{{root}}/${OLD}/line.sh` } } })],
  ['a linked skill', true, {}, { [`${SKILLS}/a`]: { symlink: '../plugins/cache/shop/tool/0.9.0/skills/a' } }],
  [
    'a linked SKILL.md',
    true,
    {},
    { 'project/.claude/skills/a/SKILL.md': { symlink: `../../../../${OLD}/skills/a/SKILL.md` } },
  ],
  ['a link through a link', true, {}, { hop: { symlink: OLD }, [`${SKILLS}/a`]: { symlink: '../../../hop/skills/a' } }],
  ...[
    '~/.claude/line.sh; exit 0',
    '~/.claude/line.sh|head',
    'echo $(~/.claude/line.sh)',
    'bash "${CLAUDE_CONFIG_DIR:-$HOME/.claude}/line.sh"',
    'bash "${OTHER:-${HOME}/.claude}"/line.sh',
    'cd ~/my\\ tools && bash outer.sh',
    'bash ~/my\\ tools/outer.sh',
  ].map((command): [string, boolean, object, Tree] => [
    command,
    true,
    statusLine(command),
    {
      [`${CONFIG}/line.sh`]: `exec ~/${IN_HOME}/0.9.0/line.sh`,
      'home/my tools/outer.sh': '. "$(dirname "$0")/lib/inner.sh"',
      'home/my tools/lib/inner.sh': 'source ~/.claude/line.sh',
    },
  ]),
  [
    "a linked skill's text",
    true,
    {},
    { [`${SKILLS}/a`]: { symlink: '../../dot/a' }, 'home/dot/a/SKILL.md': `Run ~/${IN_HOME}/0.9.0/line.sh` },
  ],
  [
    'a link in a linked skill',
    true,
    {},
    { [`${SKILLS}/a`]: { symlink: '../../dot/a' }, 'home/dot/a/bin': { symlink: `../../../${OLD}` } },
  ],
  ['CLAUDE.local.md', true, {}, { 'project/CLAUDE.local.md': `Run ~/${IN_HOME}/0.9.0/line.sh` }],
  [
    "a log that a status line's script writes",
    false,
    statusLine('~/line.sh'),
    { 'home/line.sh': 'date >> ~/line.log', 'home/line.log': `~/${IN_HOME}/0.9.0/line.sh` },
  ],
  ['a status line of the present version', false, statusLine(`sh ~/${IN_HOME}/1.0.0/line.sh`), {}],
  ['a version with the same start', false, statusLine(`sh ~/${IN_HOME}/0.9.0-rc.1/line.sh`), {}],
  ['a plugin with the same start', false, statusLine(`sh ~/${IN_HOME}-two/0.9.0/line.sh`), {}],
  ['an old prompt', false, {}, known('other', { history: [`Read {{root}}/${OLD}/line.sh`] })],
  ['an old permission', false, { permissions: { allow: [`Bash(sh ~/${IN_HOME}/0.9.0/line.sh)`] } }, {}],
])('with %s, the old version stays: %s', async (_, stays, settings, files) => {
  const place = placeWith({ ...shop({ tool: {} }, { settings: { ...settings } }), ...OLD_VERSION, ...files });
  const { faults } = await upskillJson(place, ['repair', '--yes']);
  expect([fs.existsSync(path.join(place.root, OLD)), /refers to it/.test(faults[0].message)]).toEqual([stays, stays]);
});

const ENABLING = JSON.stringify({ enabledPlugins: { 'tool@shop': true } });

test.each<[string, string, Tree, string]>([
  ['was renamed', 'code/app', { 'code/new/.claude/settings.json': ENABLING }, 'may have moved'],
  [
    'has moved into the home folder',
    'code/app',
    { 'code/a': '', 'home/work/app/.claude/settings.local.json': ENABLING },
    'may have moved',
  ],
  [
    'has moved to a known project',
    'code/app',
    { 'code/a': '', ...known('far'), 'far/.claude/settings.json': ENABLING },
    'may have moved',
  ],
  ['is on a disk that is not there', 'volumes/work/app', { 'volumes/a': '' }, 'not mounted'],
  ['is below an empty mount point', 'mount/app', { mount: { dir: true } }, 'not mounted'],
])('a project that %s keeps its install until the user says that it is gone', async (_, project, files, doubt) => {
  const record = { scope: 'project', projectPath: `{{root}}/${project}` };
  const place = placeWith({ ...shop({ tool: { record, enabled: null } }), ...files });
  expect(await upskillJson(place, ['repair', '--yes'])).toMatchObject({
    applied: false,
    faults: [{ kind: 'project-gone', action: 'none', message: expect.stringContaining(doubt) }],
  });
  const { faults } = await upskillJson(place, ['repair', '--gone', path.join(place.root, project), '--yes']);
  expect(faults.map(({ action, repaired }) => `${action} ${repaired}`)).toEqual(['remove-record true', 'remove true']);
});

test("in a container that has the host's config folder under another home, nothing of the host's goes", async () => {
  const onHost = (name: string) => `/home/host/.claude/plugins/cache/shop/${name}/1.0.0`;
  const place = placeWith({
    ...shop({
      tool: { record: { scope: 'project', projectPath: '{{root}}/host-only', installPath: onHost('tool') } },
      outside: { record: { installPath: '/home/host/code/outside' } },
    }),
    [`${OLD}/.in_use/2147483646`]: '',
  });
  fs.rmSync(path.join(place.root, PLUGINS, 'cache/shop/outside'), { recursive: true });
  const { applied, faults } = await upskillJson(place, ['repair', '--yes']);
  expect([applied, faults.map(({ kind }) => kind)]).toEqual([
    false,
    ['record-without-folder', 'project-gone', 'folder-without-record'],
  ]);
});

test('a rollback that 0.2.0 left between its two renames is put back', async () => {
  const swap = `${SKILLS}/.upskill-swap-mine`;
  const place = placeWith({ [`${swap}/old/SKILL.md`]: skillText('Old'), [`${swap}/new/SKILL.md`]: skillText('New') });
  await upskillJson(place, ['repair', '--yes']);
  expect(fs.readdirSync(`${place.root}/${CONFIG}/skills`)).toEqual(['mine']);
  expect(fs.readFileSync(`${place.root}/${SKILLS}/mine/SKILL.md`, 'utf8')).toBe(skillText('Old'));
});
