// The examples of the rules that check values, in the form of curator-rules.test.ts, which runs them.
import { hook, plugin, skill } from '../support/doctor.js';
import { skillText, under } from '../support/plugins.js';
import type { Tree } from '../support/tree.js';

const json = JSON.stringify;
const body = (text: string, ...fields: string[]) => skill(text, undefined, ...fields);
const field = (...fields: string[]) => body('Write it.', ...fields);
const agent = (...fields: string[]) => plugin({ 'agents/critic.md': skillText('Criticises.', ...fields) });
const forking = (name: string) => field('context: fork', `agent: ${name}`);
const forkingInPlugin = (name: string) => ({ ...agent(), ...under('skills/a', forking(name)) });
const inline = (command: string, grant = 'Read') => body(`Now: !\`${command}\``, `allowed-tools: ${grant}`);
const fenced = (code: string) => body(`\`\`\`sh\n${code}\n\`\`\``);
const page = (text: string, name = 'references/a.md') => ({ ...body('Read references/a.md.'), [name]: text });
const servers = (mcpServers: object) => plugin({ '.mcp.json': json({ mcpServers }) });
const hooked = (name: string, executable: string) =>
  plugin({ ...hook('Stop', `"\${CLAUDE_PLUGIN_ROOT}/${name}"`), [name]: { executable } });
const groups = (matchers: string[]) =>
  matchers.map((matcher) => ({ matcher, hooks: [{ type: 'command', command: 'true' }] }));
const matching = (...matchers: string[]) =>
  plugin({ 'hooks/hooks.json': json({ hooks: { PreToolUse: groups(matchers) } }) });
const conflict = (opening = 'HEAD') =>
  [`${'<'.repeat(7)} ${opening}`, 'a', '='.repeat(7), 'b', `${'>'.repeat(7)} topic`, ''].join('\n');
const SCRIPT = '#!/bin/sh\nif true; then\n  echo a\nfi\n';
const CRLF_SCRIPT = SCRIPT.replaceAll('\n', '\r\n');
const URL = 'https://mcp.example.com';

export const VALUE_EXAMPLES: Record<string, Record<string, Tree[]>> = {
  'unknown-model': {
    high: [
      field('model: sonet'),
      field('model: default'),
      agent('model: claude-opsu-4-5'),
      plugin({ 'commands/a.md': skillText('A', 'model: hiaku') }),
    ],
    low: [field('model: claude-sonnet-4.5'), agent('model: Claude Opus 4.5')],
    none: [
      'Sonnet',
      'opus[1m]',
      'inherit',
      'claude-opus-10',
      'bert',
      'claude-sonnet-4-5-20250929',
      'claude-3-5-haiku-latest',
      'claude-ballad-6',
      'us.anthropic.claude-sonnet-4-5-v1:0',
      'gpt-4o',
      'auto',
      'fast',
      '[a, b]',
    ].map((model) => field(`model: ${model}`)),
  },
  'unknown-agent': {
    critical: [forkingInPlugin('haiku:Critic'), forkingInPlugin('haiku:editor')],
    high: [forking('explore'), forking('Plna'), forkingInPlugin('critic')],
    none: [
      ...['Explore', 'explorer', 'General-Purpose', 'editor', 'other:plan'].map(forking),
      forkingInPlugin('haiku:critic'),
      field('agent: explore'),
      { ...under('.claude/skills/a', forking('explore')), '.claude/agents/a.md': skillText('A', 'name: explore') },
    ],
  },
  'unknown-tool': {
    high: [
      agent('tools: read, Bash'),
      agent('tools: Reed'),
      agent('tools: All tools'),
      agent('disallowedTools: bash'),
      field('disallowed-tools: write'),
    ],
    medium: [field('allowed-tools: bash(git status *)'), field('allowed-tools: [Read, Webfetch]')],
    low: [agent('tools: [read, search, web_fetch]')],
    none: [
      agent('tools: Read, Task, LS, MultiEdit, Teleport, Ask, mcp__docs__read'),
      agent('tools: "*"'),
      field('allowed-tools: read exec web_fetch'),
      field('allowed-tools: Bash bash'),
    ],
  },
  'inline-shell-not-allowed': {
    high: [
      inline('date > stamp.txt', 'Bash(date *)'),
      body('Stamp: !`touch stamp.txt`'),
      body('```!\ngit status\nnpm test\n```'),
      inline('git status && git fetch', 'Bash(git status:*)'),
      inline('${CLAUDE_SKILL_DIR}/a.sh'),
      inline('gh pr view $ARGUMENTS', 'Bash(gh issue view *)'),
    ],
    none: [
      inline('git log --oneline | head -3'),
      inline('node --version'),
      inline('npm test', 'Bash'),
      inline('npm test 2>/dev/null || echo none', 'Bash(npm test)'),
      inline('node "${CLAUDE_SKILL_DIR}/a.js" b', 'Bash(node "${CLAUDE_SKILL_DIR}/a.js" *)'),
      inline('gh $ARGUMENTS', 'Bash(gh issue view *)'),
      body('```markdown\nNow: !`npm test`\n```'),
      {
        ...under('.claude/skills/a', inline('npm test')),
        '.claude/settings.json': json({ permissions: { allow: ['Bash(npm:*)'] } }),
      },
    ],
  },
  'script-cannot-run': {
    high: [
      hooked('a.sh', CRLF_SCRIPT),
      hooked('a.py', 'print(1)\n'),
      plugin({ ...hook('Stop', 'bash "${CLAUDE_PLUGIN_ROOT}/a.sh"'), 'a.sh': CRLF_SCRIPT }),
      plugin({ ...hook('Stop', 'cd / && "${CLAUDE_PLUGIN_ROOT}/a.sh"'), 'a.sh': SCRIPT }),
      { ...servers({ a: { command: '${CLAUDE_PLUGIN_ROOT}/a.sh' } }), 'a.sh': { executable: 'echo a\n' } },
      { ...inline('${CLAUDE_SKILL_DIR}/a.sh'), 'a.sh': SCRIPT },
    ],
    medium: [
      { ...fenced('./scripts/a.sh b'), 'scripts/a.sh': SCRIPT },
      { ...body('Run `./a.py`.'), 'a.py': { executable: '\uFEFF#!/usr/bin/env python3\n' } },
    ],
    none: [
      hooked('a.sh', SCRIPT),
      hooked('a.sh', 'echo a\n'),
      hooked('a.cmd', '@echo off\r\n'),
      plugin({ ...hook('Stop', '"${CLAUDE_PLUGIN_ROOT}/a.sh"'), 'a.sh': SCRIPT }),
      { ...fenced('bash scripts/a.sh\npython3 scripts/a.py'), 'scripts/a.sh': SCRIPT, 'scripts/a.py': 'print(1)\r\n' },
      { ...fenced('chmod +x scripts/a.sh\n./scripts/a.sh'), 'scripts/a.sh': SCRIPT },
      { ...body('Run `scripts/a.py`, and see `./scripts/a.py`.'), 'scripts/a.py': '' },
    ],
  },
  'dead-link': {
    medium: [page('See [b](b.md#top).'), { ...page('See ../docs/b.md.'), 'docs/b.md': 'Run [it](../scripts/c.py).' }],
    none: [
      { ...page('See [b](b.md) and [c](references/b.md).'), 'references/b.md': '' },
      page('Write `[b](b.md)`.\n\n```md\n[b](b.md)\n```'),
      page('[a](https://example.com/a.md) [b](/docs/b.md) [c](path/to/c.md) [d](../../other/SKILL.md) ![e](e.png)'),
      page('[b](b.md)', 'templates/a.md'),
      page('[b](b.md)', 'CHANGELOG.md'),
    ],
  },
  'conflict-markers': {
    high: [
      body(conflict()),
      body(conflict().replaceAll('\n', '  \n')),
      page(conflict().replaceAll('\n', '\r\n')),
      hooked('a.sh', SCRIPT + conflict()),
      plugin({ 'agents/a.md': skillText('A') + conflict() }),
    ],
    none: [
      body(`\`\`\`\n${conflict()}\`\`\``),
      body(conflict('SEARCH')),
      body('Title\n=======\n'),
      page(conflict(), 'tests/a.txt'),
      page(`cat <<'END'\n${conflict()}END\n`, 'a.sh'),
    ],
  },
  'matcher-fits-nothing': {
    high: [
      ...[
        'bash',
        'edit|write',
        'Wirte',
        'Edit｜Write',
        '^bash$',
        'Bash(git status*)',
        'Bash(rm*)',
        '*.ts',
        'tool == "Bash"',
        'mcp__docs',
      ].map((matcher) => matching(matcher)),
      field(`hooks: ${json({ PostToolUse: groups(['edit']) })}`),
    ],
    medium: [matching('Edit|write'), matching('Edit|Bash(npm test)')],
    none: [
      matching(
        '',
        '*',
        '.*',
        'Bash',
        'Edit, Write',
        'Task',
        'MultiEdit',
        'Teleport',
        'Task(Create|Update)',
        'Bash(.*)',
        'Bash ?',
      ),
      matching(
        'mcp__docs__read',
        'mcp__docs__.*',
        'Edit|apply_patch',
        'edit|create',
        'Bash|bash',
        '(?i:bash)',
        '[ B]ash',
      ),
      matching('Bash', 'bash'),
      plugin({ 'hooks/hooks.json': json({ hooks: { SubagentStop: groups(['task']) } }) }),
    ],
  },
  'server-dropped': {
    critical: [
      servers({ a: { url: URL } }),
      servers({ a: { args: ['a'] } }),
      servers({ a: { type: 'streamableHttp', url: URL } }),
      servers({ a: { command: 'npx -y a' } }),
      servers({ command: 'a' }),
      plugin({ '.mcp.json': json({ servers: { a: { command: 'a' } } }) }),
    ],
    high: [servers({ a: { command: 'a', env: { PORT: 80 } }, b: { command: 'b' } })],
    none: [
      servers({ a: { type: 'http', url: URL }, b: { command: 'b', cwd: '.' }, c: { type: 'quic', address: 'c' } }),
      servers({ a: { command: '/opt/My Tools/a' }, _comment: { a: 'b' } }),
      plugin({ '.mcp.json': json({ $schema: URL, servers: { command: 'a' } }) }),
    ],
  },
  'other-agent-refuses': {
    low: [
      field('argument-hint: [topic]'),
      { 'SKILL.md': `\uFEFF${skillText('A')}` },
      { 'SKILL.md': { symlink: 'a.txt' }, 'a.txt': skillText('A') },
    ],
    none: [field('argument-hint: "[topic]"'), plugin({ 'commands/a.md': skillText('A', 'argument-hint: [topic]') })],
  },
};
