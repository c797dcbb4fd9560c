// The Curator accuses a value exactly where the real Claude Code fails on it.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { BUILT_IN_AGENTS, TOOLS } from '../../src/claude/release.js';
import { GIT_WRITES, NEVER_READ_ONLY } from '../../src/claude/shell-permission.js';
import { CONFIG, shop, skillText } from '../support/plugins.js';
import type { Place } from '../support/scenario.js';
import type { Tree } from '../support/tree.js';
import { placeWith, upskillJson } from '../support/upskill.js';
import { runSession } from './claude-code.js';
import { blocksOf, type Script, type ToolCall } from './stand-in-api.js';

const json = JSON.stringify;
const inTurn =
  (...calls: ToolCall[]): Script =>
  () =>
    calls.shift();
const spawning = (agent: string) =>
  inTurn({ name: 'Agent', input: { description: 'a', prompt: 'a', subagent_type: agent, run_in_background: false } });
const hasRun = ({ root }: Place, name: string | number) => fs.existsSync(path.join(root, 'ran', String(name)));
const touch = (name: string | number) => `touch {{root}}/ran/${name}`;

/** One plugin for each case, called p0, p1 and so on. */
function placeWithPlugins<T>(cases: T[], filesOf: (item: T, index: number) => Tree): Place {
  const plugins = cases.map((item, index) => [`p${index}`, { files: filesOf(item, index) }]);
  return placeWith({ ran: { dir: true }, ...shop(Object.fromEntries(plugins)) });
}

/** The cases whose plugin gets a finding of one of these rules. */
async function accused<T>(place: Place, cases: T[], ...rules: string[]): Promise<T[]> {
  const { reports } = await upskillJson(place, ['doctor', '--curator']);
  const faulted = reports.filter(({ findings }) => findings.some(({ rule }) => rules.includes(rule)));
  return cases.filter((_, index) => faulted.some(({ plugin }) => plugin === `p${index}@shop`));
}

/** The request that a typed skill leads to, or why there is none. */
function typed(place: Place, index: number) {
  return runSession(place, { prompt: `/p${index}:s` }).then(
    ({ requests }) => ({ request: requests[0], refusal: '' }),
    (error) => ({ request: undefined, refusal: String(error) }),
  );
}

test('we know every tool and agent of a stock session', async () => {
  const { tools, agents } = await runSession(placeWith({}));
  expect(TOOLS).toEqual(expect.arrayContaining(tools));
  expect(BUILT_IN_AGENTS).toEqual(agents);
});

const MCP_SERVER = `require('readline').createInterface({ input: process.stdin }).on('line', (line) => {
  const { id, method, params } = JSON.parse(line);
  const result = {
    initialize: { protocolVersion: params?.protocolVersion, capabilities: { tools: {} }, serverInfo: { name: 'docs', version: '1' } },
    'tools/list': { tools: [{ name: 'read', inputSchema: { type: 'object' } }] },
  }[method] ?? { content: [] };
  if (id !== undefined) console.log(JSON.stringify({ jsonrpc: '2.0', id, result }));
});`;

test('matchers that never fire', async () => {
  const firing = ['Bash', '*', 'Bas.', 'Bash(.*)', 'Read, Bash', 'Read | Bash', '(?i:bash)', 'Task', 'mcp__docs__.*'];
  const dead = [
    'bash',
    'Bas',
    '^bash$',
    'Read Bash',
    'Read｜Bash',
    'Bash(echo*)',
    'Bash(echo:*)',
    'Bash(*)',
    '*Bash',
    '(?i)bash',
    'tool == "Bash"',
    'mcp__docs',
  ];
  const matchers = [...firing, ...dead];
  const place = placeWithPlugins(matchers, (matcher, index) => ({
    'hooks/hooks.json': json({
      hooks: { PreToolUse: [{ matcher, hooks: [{ type: 'command', command: touch(index) }] }] },
    }),
  }));
  await runSession(place, {
    flags: ['--mcp-config', json({ mcpServers: { docs: { command: 'node', args: ['-e', MCP_SERVER] } } })],
    script: inTurn(
      { name: 'Bash', input: { command: 'echo hi' } },
      { name: 'mcp__docs__read', input: {} },
      { name: 'Agent', input: { description: 'a', prompt: 'a', subagent_type: 'Explore' } },
    ),
  });
  expect(matchers.filter((_, index) => !hasRun(place, index))).toEqual(dead);
  expect(await accused(place, matchers, 'matcher-fits-nothing')).toEqual(dead);
});

test('servers that are dropped', async () => {
  // Claude Code starts only one of several servers with the same command or URL.
  const [command, url] = ['{{root}}/absent-INDEX', 'http://127.0.0.1:9/INDEX'];
  const file = (server: object) => json({ mcpServers: { a: server } });
  const kept = [
    ...['http', 'sse', 'ws', 'streamable-http'].map((type) => file({ type, url })),
    file({ command, url, cwd: '.', timeout: 5000 }),
    json({ $schema: 'a', a: { command } }),
    json({ mcpServers: [{ command }] }),
  ];
  const dropped = [
    ...[{ url }, {}, { command: '' }, { command: [command] }, { type: 'http', command }].map(file),
    ...['HTTP', 'streamableHttp', 'remote', 'https', 'websocket'].map((type) => file({ type, url })),
    ...[{ type: 'local' }, { type: null }, { args: 'a' }, { args: [1] }, { env: { A: 1 } }, { timeout: '5' }].map(
      (extra) => file({ command, ...extra }),
    ),
    file({ type: 'http', url, headers: { a: 1 } }),
    json({ servers: { a: { command } } }),
    json({ command }),
    `\uFEFF${file({ command })}`,
  ];
  const files = [...kept, ...dropped];
  const place = placeWithPlugins(files, (text, index) => ({ '.mcp.json': text.replaceAll('INDEX', String(index)) }));
  const { servers } = await runSession(place);
  expect(files.filter((_, index) => !servers.some((name) => name.startsWith(`plugin:p${index}:`)))).toEqual(dropped);
  expect(await accused(place, files, 'server-dropped', 'servers-unreadable')).toEqual(dropped);
});

test('a bad server in the manifest costs the whole plugin', async () => {
  const servers = [{}, { args: 'a' }, { env: { A: 1 } }, { timeout: '5' }, { command: '' }];
  const plugins = servers.map((extra, index) => [
    `p${index}`,
    { manifest: { mcpServers: { a: { command: 'true', ...extra } } } },
  ]);
  const place = placeWith(shop(Object.fromEntries(plugins)));
  const { commands } = await runSession(place);
  const { skills } = await upskillJson(place);
  expect(commands.filter((id) => id.endsWith(':main'))).toEqual(['p0:main']);
  expect(skills.filter(({ invocable }) => invocable).map(({ id }) => id)).toEqual(['p0:main']);
});

test('scripts that do not start', async () => {
  const root = '${CLAUDE_PLUGIN_ROOT}';
  const hook = (command: string, extra = {}) => ({
    'hooks/hooks.json': json({ hooks: { SessionStart: [{ hooks: [{ type: 'command', command, ...extra }] }] } }),
  });
  const server = (config: object) => ({ '.mcp.json': json({ a: config }) });
  const shell = 'if true; then\nTOUCH\nfi\n';
  const node = 'require("child_process").execSync("TOUCH")\n';
  const crlf = (text: string) => text.replaceAll('\n', '\r\n');
  const starting: [Tree, string, string][] = [
    [hook(`${root}/a.sh`), 'a.sh', shell],
    [hook(`${root}/a.js`), 'a.js', `#!/usr/bin/env node\n${node}`],
    [hook(`node ${root}/a.js`), 'a.js', crlf(node)],
    [server({ command: `${root}/a.sh` }), 'a.sh', `#!/bin/sh\n${shell}`],
  ];
  const failing: typeof starting = [
    [hook(`${root}/a.sh`), 'a.sh', crlf(`#!/bin/sh\n${shell}`)],
    [hook(`bash ${root}/a.sh`), 'a.sh', crlf(shell)],
    [hook(`${root}/a.js`), 'a.js', node],
    [hook(`${root}/a.js`), 'a.js', crlf(`#!/usr/bin/env node\n${node}`)],
    [hook(`${root}/a.js`), 'a.js', `\uFEFF#!/usr/bin/env node\n${node}`],
    [hook(`${root}/a.sh`, { args: [] }), 'a.sh', shell],
    [server({ command: `${root}/a.sh` }), 'a.sh', shell],
    [server({ command: `sh ${root}/a.sh` }), 'a.sh', shell],
  ];
  const cases = [...starting, ...failing];
  const place = placeWithPlugins(cases, ([config, name, text], index) => ({
    ...config,
    [name]: { executable: text.replace('TOUCH', touch(index)) },
  }));
  await runSession(place);
  expect(cases.filter((_, index) => !hasRun(place, index))).toEqual(failing);
  expect(await accused(place, cases, 'script-cannot-run', 'server-dropped')).toEqual(failing);
});

test('models that go to the API as written', async () => {
  const wrong = ['sonet', 'default', 'claude-opus', 'sonnet-4-5', 'claude-sonnet-4.5'];
  const models = ['Sonnet', 'opus[1m]', 'Inherit', 'best', ...wrong];
  const place = placeWithPlugins(models, (model) => ({
    'skills/s/SKILL.md': skillText('S', `model: ${model}`),
    'agents/a.md': skillText('A', `model: ${model}`),
  }));
  for (const [index, model] of models.entries()) {
    const { request } = await typed(place, index);
    const { requests } = await runSession(place, { script: spawning(`p${index}:a`) });
    const expected = wrong.includes(model) ? model : expect.stringMatching(/^claude-\w+-\d/);
    expect([request?.model, requests[1]?.model]).toEqual([expected, expected]);
  }
  expect(await accused(place, models, 'unknown-model')).toEqual(wrong);
});

test('agents that a skill does not reach', async () => {
  const outcomes = {
    Explore: 'file search specialist',
    'PLUGIN:critic': 'You criticise',
    explore: 'You are an agent for Claude Code',
    critic: 'You are an agent for Claude Code',
    'PLUGIN:Critic': 'did not run',
    'PLUGIN:editor': 'did not run',
  };
  const agents = Object.keys(outcomes);
  const place = placeWithPlugins(agents, (agent, index) => ({
    'skills/s/SKILL.md': skillText('S', 'context: fork', `agent: ${agent.replace('PLUGIN', `p${index}`)}`),
    'agents/critic.md': '---\ndescription: A\n---\nYou criticise.',
  }));
  for (const [index, outcome] of Object.values(outcomes).entries()) {
    const { request, refusal } = await typed(place, index);
    expect(refusal || json(request?.system)).toContain(outcome);
  }
  expect(await accused(place, agents, 'unknown-agent')).toEqual(agents.slice(2));
});

test('tools that an agent does not get', async () => {
  const outcomes = {
    'Read, Grep, LS': '["Read","Grep"]',
    'read, Bash': '["Bash"]',
    'Reed, Bash': '["Bash"]',
    'All tools': 'zero tools',
    'search, edit': 'zero tools',
  };
  const lists = Object.keys(outcomes);
  const place = placeWithPlugins(lists, (tools) => ({ 'agents/a.md': skillText('A', `tools: ${tools}`) }));
  for (const [index, outcome] of Object.values(outcomes).entries()) {
    const [, second] = (await runSession(place, { script: spawning(`p${index}:a`) })).requests;
    const refusal = second && blocksOf(second).find((block) => block.is_error);
    expect(json(refusal ?? second?.tools.map(({ name }) => name))).toContain(outcome);
  }
  expect(await accused(place, lists, 'unknown-tool')).toEqual(lists.slice(1));
});

test('a tool in the wrong case is not taken away', async () => {
  const place = placeWithPlugins([0], () => ({
    'agents/a.md': skillText('A', 'disallowedTools: bash, Write'),
    'skills/s/SKILL.md': skillText('S', 'disallowed-tools: bash, Read'),
  }));
  const { requests } = await runSession(place, { script: spawning('p0:a') });
  expect(requests[1]?.tools.map(({ name }) => name).filter((name) => /Bash|Write/.test(name))).toEqual(['Bash']);
  const { requests: inSkill } = await runSession(place, {
    prompt: '/p0:s',
    script: inTurn(
      { name: 'Bash', input: { command: 'echo hi' } },
      { name: 'Read', input: { file_path: path.join(place.cwd, 'a') } },
    ),
  });
  const results = inSkill
    .slice(-1)
    .flatMap(blocksOf)
    .filter(({ type }) => type === 'tool_result');
  expect(results.map(({ content }) => content)).toEqual(['hi', expect.stringMatching(/denied|disabled|No such tool/)]);
});

test('inline shell that aborts its skill', async () => {
  const allowed = [
    ['ls | head -1', 'Read'],
    ['node --version', 'Read'],
    ['touch a', 'Bash'],
    ['echo a > d.txt', 'Bash(echo *) Edit(d.txt)'],
    ['touch a 2>/dev/null', 'Bash(touch a)'],
    ['timeout 5 touch a && echo b', 'Bash(touch:*)'],
    ['touch a && mkdir -p b', 'Bash(touch a && mkdir -p b)'],
    ['node -e 1', 'Bash(node * 1)'],
    ['node -e 1', 'Bash(node -e 1 *)'],
  ];
  const refused = [
    ['touch a', 'bash'],
    ['touch a', 'Bash(touch)'],
    ['touch a && mkdir -p b', 'Bash(touch:*)'],
    ['node -e 12', 'Bash(node -e 1:*)'],
    ['/bin/ls', 'Read'],
    ['echo a > c.txt', 'Bash(echo *) Write'],
    ...[...NEVER_READ_ONLY].map((program) => [`${program} a`, 'Read']),
    ...[...GIT_WRITES].map((subcommand) => [`git ${subcommand}`, 'Read']),
  ];
  const cases = [...allowed, ...refused];
  const place = placeWithPlugins(cases, ([command, grant]) => ({
    'skills/s/SKILL.md': `${skillText('S', `allowed-tools: ${grant}`)}!\`${command}\``,
  }));
  const aborted: string[][] = [];
  for (const [index, item] of cases.entries()) {
    const { refusal } = await typed(place, index);
    if (refusal.includes('permission check failed')) aborted.push(item);
  }
  expect(aborted).toEqual(refused);
  expect(await accused(place, cases, 'inline-shell-not-allowed')).toEqual(refused);
}, 300_000);

test('the settings can allow inline shell, and auto mode hands it to Claude', async () => {
  const skill = { [`${CONFIG}/skills/s/SKILL.md`]: `${skillText('S')}!\`touch a\`` };
  const place = placeWith({
    ...skill,
    [`${CONFIG}/settings.json`]: json({ permissions: { allow: ['Bash(touch *)'] } }),
  });
  await runSession(place, { prompt: '/s' });
  expect(fs.readdirSync(place.cwd)).toContain('a');
  const { context } = await runSession(placeWith(skill), { prompt: '/s', flags: ['--permission-mode', 'auto'] });
  expect(context).toContain('run this first, exactly as written');
});
