import { expect, test } from 'vitest';
import { CONFIG, PLUGINS, shop, skillText } from '../support/plugins.js';
import { placeWith, unwrapped, upskill, upskillJson } from '../support/upskill.js';

const DAY_MS = 86_400_000;
const hook = (command: string) => [{ matcher: 'Bash', hooks: [{ type: 'command', command }] }];

const LIBRARY = {
  [`${CONFIG}/skills/deploy/SKILL.md`]: skillText('Ships <it> for issue #12', 'name: ship'),
  [`${CONFIG}/skills/deploy/scripts/run.sh`]: 'true',
  [`${CONFIG}/skills/pretty/SKILL.md`]: skillText('Text', 'name: Pretty Title'),
  'project/.claude/skills/deploy/SKILL.md': skillText('Project deploy'),
  'project/CLAUDE.md': '---\nx: 1\n---\nWe deploy on Fridays.\nNever run /ship unasked.\n',
  'project/drafts/idea/SKILL.md': skillText('"Broken" text'),
  'home/.claude.json': JSON.stringify({
    skillUsage: { deploy: { usageCount: 4, lastUsedAt: Date.now() - 3.5 * DAY_MS } },
    pluginUsage: { 'kit@shop': { usageCount: 0, lastUsedAt: Date.now() } },
  }),
  [`${PLUGINS}/marketplaces/shop/plugins/kit/.claude-plugin/plugin.json`]: JSON.stringify({
    name: 'kit',
    version: '1.2.0',
  }),
  ...shop({
    kit: {
      manifest: { mcpServers: { remote: { type: 'http', url: 'https://example.com/mcp' } } },
      entry: { hooks: { Stop: hook('from-entry') } },
      files: {
        'skills/review-pr/SKILL.md': skillText('Reviews'),
        'agents/helper.md': skillText('Helps'),
        'hooks/hooks.json': JSON.stringify({ hooks: { PreToolUse: hook('guard.sh'), Stop: hook('replaced') } }),
        '.mcp.json': JSON.stringify({ mcpServers: { db: { command: 'db-server', args: ['--stdio'] } } }),
        '.lsp.json': JSON.stringify({ go: { command: 'gopls' } }),
      },
    },
  }),
};

async function why(files, query: string, scenario?) {
  const { code, stdout } = await upskill(placeWith(files, scenario), ['why', query]);
  expect(code).toBe(0);
  return unwrapped(stdout);
}

test('a skill: its origin, its exact line, its rival, its losses, its last use and the fix', async () => {
  const text = await why(LIBRARY, 'deploy');
  for (const fact of [
    'deploy is listed',
    'From a local skill ~/.claude/skills/deploy/SKILL.md',
    'Claude sees - deploy (ship): Ships &lt;it&gt; for issue Command /deploy or /ship',
    'Shadows deploy, a project skill at',
    'Line 2: " #" starts a YAML comment, so description loses "#12".',
    'CLAUDE.md:5: Never run /ship unasked.',
    'Last used 3 days ago (4 uses',
    'Fix Put the whole value in double quotes.',
    'deploy is shadowed',
    'The local skill at ~/.claude/skills/deploy/SKILL.md has the same name and comes first.',
  ]) {
    expect(text).toContain(fact);
  }
  expect(text).not.toContain('Fridays');
});

test.each([
  ['deploy', ['deploy local', 'deploy project']],
  ['/ship', ['deploy local']],
  ['kit:review-pr', ['kit:review-pr plugin']],
  ['review-pr', ['kit:review-pr plugin']],
  ['Review PR', ['kit:review-pr plugin']],
  ['Pretty Title', ['pretty local']],
  ['.claude/skills/deploy', ['deploy project']],
  ['~/.claude/skills/deploy/SKILL.md', ['deploy local']],
  ['../home/.claude/skills/deploy/scripts/run.sh', ['deploy local']],
])('%s finds %j', async (query, expected) => {
  const { skills } = await upskillJson(placeWith(LIBRARY), ['why', query]);
  expect(skills.map(({ id, source }) => `${id} ${source}`)).toEqual(expected);
});

test('a path that Claude Code does not read is explained too', async () => {
  const { skills } = await upskillJson(placeWith(LIBRARY), ['why', 'drafts/idea']);
  expect(skills).toMatchObject([
    {
      id: 'idea',
      status: 'ignored',
      reason: { code: 'outside-skill-folders' },
      losses: [{ code: 'frontmatter-invalid' }],
    },
  ]);
});

test.each([
  ['deplyo', 'Did you mean deploy?'],
  ['revie', 'Did you mean kit:review-pr?'],
  ['zzzzzz', 'See what there is: upskill list'],
  ['simplify', 'simplify is part of Claude Code'],
  ['', 'The name is empty'],
])('%j is not found: %s', async (query, message) => {
  expect(await upskill(placeWith(LIBRARY), ['why', query])).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('a skill that lost its description: what it needs, and what took the budget', async () => {
  const files = {
    ...shop({ big: { files: { 'commands/a.md': skillText('b'.repeat(900)) } } }),
    [`${CONFIG}/skills/mine/SKILL.md`]: skillText('m'.repeat(500)),
  };
  const usage = {
    'home/.claude.json': JSON.stringify({ skillUsage: { 'big:a': { usageCount: 1, lastUsedAt: Date.now() } } }),
  };
  const text = await why({ ...files, ...usage }, 'mine', { env: { SLASH_COMMAND_TOOL_CHAR_BUDGET: '7500' } });
  expect(text).toContain('mine is name-only');
  expect(text).toContain('Claude sees - mine In full - mine:');
  expect(text).toContain('needs 502 characters, and 135 of 7,500 are left');
  expect(text).toContain("6,448 Claude Code's own skills 910 big@shop");
  expect(text).toContain('raise SLASH_COMMAND_TOOL_CHAR_BUDGET to 7867');
});

test.each([
  [
    { [`${CONFIG}/skills/a/SKILL.md`]: skillText('Fine') },
    'a',
    'Nothing was lost. Last used never Fix Nothing stops it.',
  ],
  [
    { [`${CONFIG}/skills/a/SKILL.md`]: skillText('x'.repeat(1600)) },
    'a',
    'cut at 1,536 characters, and the last 65 characters never reach Claude',
  ],
  [{ [`${CONFIG}/skills/a/SKILL.md`]: '# Title' }, 'a', 'Add a description that says when to use it.'],
  [{ [`${CONFIG}/skills/a/SKILL.md`]: skillText('A', 'name: help') }, 'a', 'Its name "help" is a built-in command'],
  [{ [`${CONFIG}/skills/clear/SKILL.md`]: skillText('A') }, 'clear', "Shadows Claude Code's own /clear"],
  [
    shop({ kit: {} }, { settings: { skillOverrides: { 'kit:main': 'off' } } }),
    'main',
    'has no effect on plugin skills',
  ],
  [
    { [`${CONFIG}/skills/a/SKILL.md`]: skillText('A'), 'project/.claude/settings.json': '{,}' },
    'a',
    'Claude Code ignores the whole file.',
  ],
])('case %#: %s', async (files, query, fact) => {
  expect(await why(files, query)).toContain(fact);
});

test('a plugin: its versions, scopes, skills, agents, hooks and servers', async () => {
  const text = await why(LIBRARY, 'kit');
  expect(text).toContain('The plugin kit@shop is loaded.');
  expect(text).toContain('1.2.0 in your copy of its marketplace Scopes user: 1.0.0 (in use)');
  expect(text).toContain('Skills kit:review-pr (listed) Agents kit:helper');
  expect(text).toContain('Hooks PreToolUse [Bash]: guard.sh Stop [Bash]: from-entry Servers');
  expect(text).toContain(
    'db (MCP): db-server --stdio remote (MCP): https://example.com/mcp go (LSP): gopls Last used never',
  );
  expect((await upskillJson(placeWith(LIBRARY), ['why', 'kit@shop'])).plugins).toMatchObject([
    {
      id: 'kit@shop',
      loaded: true,
      version: '1.0.0',
      marketplaceVersion: '1.2.0',
      installs: [{ scope: 'user', inUse: true }],
      agents: [{ id: 'kit:helper' }],
    },
  ]);
});

test('a plugin that does not load: the cause and the fix', async () => {
  const text = await why(
    shop({ kit: { manifest: { skills: 'extra' }, files: { 'hooks/hooks.json': '{"Stop":[]}' } } }),
    'kit',
  );
  expect(text).toContain('The plugin kit@shop is not loaded.');
  expect(text).toContain('skills is "extra", but must be a path that starts with ./');
  expect(text).toContain('has no "hooks" key around its events');
});

test('a bare name that many plugins have is answered with their ids', async () => {
  const text = await why(shop(Object.fromEntries([...'abcdefg'].map((name) => [name, {}]))), 'main');
  expect(text).toContain('7 skills match. Give upskill why one of: a:main (listed) b:main (listed)');
});
