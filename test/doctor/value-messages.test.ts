// What the rules that check values say, and where they point. value-examples.ts has what they find.
import { expect, test } from 'vitest';
import { hook, plugin, reportsOn, skill } from '../support/doctor.js';
import { skillText } from '../support/plugins.js';
import type { Tree } from '../support/tree.js';

const field = (...fields: string[]) => skill('Write it.', undefined, ...fields);
const named = (name: string) => ({ 'SKILL.md': skillText('Writes haiku.', `name: ${name}`) });

async function findingsOf(rule: string, files: Tree) {
  const reports = await reportsOn(files, '--curator');
  return reports.flatMap(({ findings }) => findings).filter((finding) => finding.rule === rule);
}

test.each([
  ['unknown-model', 'model: sonet', 'Write sonnet.'],
  ['unknown-model', 'model: claude-opsu-4-5', 'Write claude-opus-4-5.'],
  ['unknown-model', 'model: Claude Sonnet 4.5', 'Write claude-sonnet-4-5.'],
  ['unknown-model', 'model: claude-haiku', 'Write haiku.'],
  ['unknown-agent', 'agent: explore', 'Write Explore.'],
  ['unknown-tool', 'allowed-tools: Read Gerp', 'Write Grep.'],
])('%s spells out "%s"', async (rule, evidence, fix) => {
  expect(await findingsOf(rule, field('context: fork', evidence))).toMatchObject([{ line: 5, evidence, fix }]);
});

test("an agent's fault is shown in its own file", async () => {
  const found = await findingsOf('unknown-model', plugin({ 'agents/a.md': skillText('A', 'model: opsu') }));
  expect(found).toMatchObject([{ file: expect.stringMatching(/agents.a\.md$/), line: 3, evidence: 'model: opsu' }]);
});

test('inline shell is offered the rule that it lacks', async () => {
  const [{ fix }] = await findingsOf('inline-shell-not-allowed', skill('Now: !`git status && git fetch origin`'));
  expect(fix).toContain('Bash(git fetch *)');
});

test('a dropped server is named without its values', async () => {
  const mcp = JSON.stringify({ docs: { command: 'a', env: { PIN: 90817263 } } }, null, 2);
  expect(await findingsOf('server-dropped', plugin({ '.mcp.json': mcp }))).toMatchObject([
    { line: 2, message: 'Claude Code drops the server "docs": env.PIN must be text.' },
  ]);
});

test('the dead links of one page are one finding', async () => {
  const files = { ...field(), 'references/a.md': '# A\n\n[b](b.md)\n[c](c.md)' };
  expect(await findingsOf('dead-link', files)).toMatchObject([
    { line: 3, message: 'b.md is not there, and the same goes for 1 more link in this file.' },
  ]);
});

test.each([
  ['high', plugin({ '.mcp.json': '{"a": {"command": "node", "args": ["/home/laptop7/a.js"]}}' })],
  ['high', plugin({ '.mcp.json': '{"a": {"command": "C:\\\\Users\\\\laptop7\\\\a.exe"}}' })],
  ['medium', plugin({ ...hook('Stop', 'sh "${CLAUDE_PLUGIN_ROOT}/a.sh"'), 'a.sh': 'cd "${A:-/Users/laptop7/a}"' })],
  ['medium', plugin({ 'agents/a.md': 'Read /Users/laptop7/a.md.' })],
  ['medium', { ...field(), 'references/a.md': '[a](file:///Users/laptop7/a.md)' }],
])('a path into a home is %s (%#)', async (severity, files) => {
  expect(await findingsOf('personal-path', files)).toMatchObject([{ severity }]);
});

test.each([
  '/Users/alice/a',
  '/home/john.doe/a',
  '/Users/<name>/a',
  '/home/$USER/a',
  'C:\\Users\\YourName\\a',
  '/home/runner/work/a',
  'https://example.com/home/laptop7/a',
  'Give a full path, such as /Users/laptop7/a.',
])("%s is nobody's home", async (text) => {
  expect(await findingsOf('personal-path', skill(text))).toEqual([]);
});

test.each([
  ['spec-name', { 'SKILL.md': skillText('A') }, 'Gemini CLI and opencode drop the skill'],
  ['spec-name', named('a'.repeat(65)), 'Codex and Copilot CLI refuse the skill'],
  ['spec-name', named('a/b'), '. Copilot CLI refuses the skill'],
  ['spec-name', named('My Haiku'), 'load it all the same'],
  ['spec-name', named('poem'), 'load it all the same'],
  ['spec-description-length', skill('A', 'word '.repeat(210)), 'Copilot CLI refuses the skill, and Codex cuts'],
  ['spec-unknown-field', field('tags: [a]'), 'opencode load the skill'],
  ['strict-yaml', skill('A', 'Use when: asked'), 'but Copilot CLI refuses the skill.'],
  ['strict-yaml', field('argument-hint: [a] [b]'), 'and opencode drops it'],
  ['strict-yaml', plugin({ 'commands/a.md': skillText('Use when: asked') }), 'the command works'],
])('%s says what other agents do (%#)', async (rule, files, effect) => {
  expect(await findingsOf(rule, files)).toMatchObject([{ severity: 'low', message: expect.stringContaining(effect) }]);
});
