// The Curator accuses only on evidence, rates by effect, and reports one cause once.
import { describe, expect, test } from 'vitest';
import { hook, plugin, reportsOn, skill } from '../support/doctor.js';
import { skillText, under } from '../support/plugins.js';
import type { Tree } from '../support/tree.js';
import { placeWith, upskill } from '../support/upskill.js';

const json = JSON.stringify;
const GOOD = skillText('Writes haiku. Use when asked for one.');
const BROKEN = skillText('"a" b');
const HOOKS = hook('Stop', 'true');
const STOP = [{ hooks: [{ type: 'command', command: 'true' }] }];
const body = (text: string, ...fields: string[]) => skill(text, undefined, ...fields);
const command = (text: string, ...fields: string[]) => skillText('Runs it.', ...fields).replace('Body.', text);
const fence = (language: string, code: string) => `\`\`\`${language}\n${code}\n\`\`\``;
const market = (...plugins: object[]): Tree => ({
  '.claude-plugin/marketplace.json': json({ name: 'shop', owner: { name: 'Example' }, plugins }),
});
const TOKEN = ['ghp', 'q7Lm2Zt9Rb4Xw8Nc5Vk3Hs6Jd1Fy0GpUeAiO'].join('_');

async function findingsOf(rule: string, files: Tree) {
  const reports = await reportsOn(files, '--curator');
  return reports.flatMap(({ findings }) => findings.filter((finding) => finding.rule === rule));
}

/** For each rule: what the case is, its files, and the severity of every finding that it gets. */
const CASES: Record<string, [string, Tree, ...string[]][]> = {
  'wrong-place': [
    ['a data file beside skills', plugin({ 'skills/a/SKILL.md': GOOD, 'skills/shared.md': 'Be brief.' })],
    ['a flat skill beside skills', plugin({ 'skills/a/SKILL.md': GOOD, 'skills/b.md': GOOD }), 'critical'],
    ['a flat twin', plugin({ 'skills/a/SKILL.md': GOOD, 'skills/a.md': GOOD }), 'low'],
    ['a packed twin', plugin({ 'skills/a/SKILL.md': GOOD, 'skills/a.skill': 'PK' }), 'low'],
    ['a shelf', { '.claude/skills/archive/a/SKILL.md': GOOD }, 'low'],
    ['another program’s flat skills', { 'packages/bot/skills/a.md': GOOD }, 'medium'],
    ['categories', plugin({ 'skills/x/a/SKILL.md': GOOD, 'skills/y/b/SKILL.md': GOOD }), 'critical'],
    ['skills/SKILL.md', plugin({ 'skills/SKILL.md': GOOD, 'skills/a/SKILL.md': GOOD }), 'critical'],
    ['a command’s own notes', plugin({ 'commands/a/SKILL.md': GOOD, 'commands/a/notes.md': 'Notes.' }), 'low'],
  ],
  'wrong-file-name': [
    ['a page about skills', { ...body('Write it.'), 'guide/pages/skill.md': '# What a skill is' }],
    ['a file that a site serves', { 'apps/web/public/skill.md': GOOD }, 'medium'],
    ['a skill in its place', plugin({ 'skills/a/skill.md': GOOD }), 'critical'],
  ],
  'frontmatter-lost': [
    ['a test fixture', { 'tests/fixtures/a/SKILL.md': BROKEN }, 'low'],
    ['a translation', { 'docs/fr/skills/a/SKILL.md': BROKEN }, 'low'],
    ['a template in a skill', { 'skills/a/SKILL.md': GOOD, 'skills/a/assets/SKILL.md': BROKEN }, 'low'],
    ['another agent’s copy', { '.cursor/skills/a/SKILL.md': BROKEN }, 'medium'],
    ['a skill named docs', { 'skills/docs/SKILL.md': BROKEN }, 'critical'],
    ['a category named test', { 'skills/test/a/SKILL.md': BROKEN }, 'critical'],
    [
      'a linked skill',
      { '.agents/skills/a/SKILL.md': BROKEN, '.claude/skills/a': { symlink: '../../.agents/skills/a' } },
      'critical',
    ],
    [
      'an example that is listed',
      { ...market({ name: 'a', source: './examples/a' }), 'examples/a/skills/a/SKILL.md': BROKEN },
      'critical',
    ],
    ['a command', plugin({ 'commands/a.md': BROKEN }), 'high'],
  ],
  'description-cut': [['only a licence is lost', skill('Write it.', 'a --- b', 'license: MIT'), 'high']],
  'field-misspelt': [['the default', body('Write it.', 'user_invocable: true'), 'low']],
  'field-misplaced': [['a hint', body('Write it.', 'metadata:', '  argument-hint: topic'), 'medium']],
  'part-misplaced': [
    ['a twin', plugin({ ...HOOKS, '.claude-plugin/hooks.json': HOOKS['hooks/hooks.json'] }), 'low'],
    ['scripts', plugin({ '.claude-plugin/hooks/a.sh': 'true' })],
    ['another agent’s', plugin({ 'hooks.json': '{}', '.codex-plugin/plugin.json': '{}' }), 'medium'],
  ],
  'hook-never-runs': [
    ['an empty file', plugin({ 'hooks/hooks.json': '[]' }), 'low'],
    ['hooks for settings.json', { 'hooks/hooks.json': json({ Stop: STOP }), 'skills/a/SKILL.md': GOOD }, 'medium'],
    [
      'one mistake under two events',
      plugin({ 'hooks/hooks.json': json({ hooks: { Stop: STOP[0].hooks, SessionEnd: STOP[0].hooks } }) }),
      'critical',
    ],
  ],
  'hook-event-unknown': [
    ['a comment', plugin({ 'hooks/hooks.json': json({ hooks: { _comment: 'a', Stop: STOP } }) })],
    ['another agent’s event', plugin({ ...hook('BeforeTool', 'true'), 'gemini-extension.json': '{}' }), 'medium'],
    ['another runner’s hook', body('Write it.', 'hooks:', '  pre: echo'), 'medium'],
  ],
  'hook-script-missing': [
    ['a log', plugin(hook('Stop', 'date >> "${CLAUDE_PLUGIN_ROOT}/stop.log"'))],
    ['a check', plugin(hook('Stop', '[ -f "${CLAUDE_PLUGIN_ROOT}/a.sh" ] && sh "${CLAUDE_PLUGIN_ROOT}/a.sh"'))],
    ['build output', plugin(hook('Stop', 'node "${CLAUDE_PLUGIN_ROOT}/dist/a.js"')), 'high'],
    [
      'the source of a listed copy',
      {
        ...plugin(hook('Stop', 'sh "${CLAUDE_PLUGIN_ROOT}/a.sh"')),
        ...market({ name: 'haiku', source: './out' }),
        ...under('out', plugin({})),
      },
      'medium',
    ],
  ],
  'version-drift': [
    ['an entry that lags', { ...plugin({}), ...market({ name: 'haiku', source: './', version: '0.9.0' }) }, 'medium'],
  ],
  'invokes-itself': [
    ['advice', body('## Troubleshooting\n\n**Link expired**: run `/haiku` again to get a new one.')],
    ['a footer', body('_Run `/haiku` again after the fixes._')],
    ['an introduction', body('Use the `haiku` skill to write the poem.')],
    ['a program of its name', body('Always invoke `haiku help` first.')],
    [
      'a ban',
      plugin({
        'commands/a.md': command('Do not call `Skill(haiku:b)` (there is none) or `Skill(haiku:a)` (it loops).'),
      }),
    ],
    [
      'a command that hides its skill',
      plugin({ 'commands/a.md': command('Load the `a` skill.\n\nFollow the `a` skill.'), 'skills/a/SKILL.md': GOOD }),
      'critical',
    ],
    [
      'a typed command beside its skill',
      plugin({
        'commands/a.md': command('Load the `a` skill.', 'disable-model-invocation: true'),
        'skills/a/SKILL.md': GOOD,
      }),
    ],
    ['a command for a skill elsewhere', { '.claude/commands/a.md': command('Invoke the `a` skill.') }],
  ],
  'missing-file': [
    [
      'a file that is spelt out',
      body(`### Boot script (scripts/boot.ps1)\n\n${fence('powershell', 'Write-Output ok')}`),
    ],
    ['a script with its usage', body(`### scripts/a.sh\n\n${fence('bash', 'sh scripts/a.sh')}`), 'high'],
    ['a file that is made first', body('Create `scripts/a.sh`.\n\nRun `scripts/a.sh`.')],
    ['a file that is checked for', body(`Check if \`scripts/a.sh\` exists.\n\n${fence('sh', 'sh scripts/a.sh')}`)],
    ['a suggestion', body('A `references/metre.md` would help.')],
    ['a guide to skills', skill('Put it under `references/a.md`.', 'Use when creating a skill.')],
    [
      'the file of a skill that is named',
      {
        ...under('skills/a', body('Use the list of `metre`, in\n`references/feet.md`.')),
        'skills/metre/SKILL.md': GOOD,
        'skills/metre/references/feet.md': '',
      },
    ],
    ['a file that lies elsewhere', { ...under('a', body('Run `scripts/a.sh`.')), 'b/scripts/a.sh': '' }, 'medium'],
  ],
  'unconfirmed-destruction': [
    ['a reference', body(`## Recovery commands\n\n${fence('sh', 'git reset --hard')}`, 'allowed-tools: Bash')],
    ['its own folder', body(fence('sh', 'mkdir frames\nrm -rf frames'), 'allowed-tools: Bash')],
    ['a description', body('`git reset --hard` discards all changes.')],
    ['a condition', body('If it fails, run `git reset --hard`.', 'allowed-tools: Bash'), 'high'],
    [
      'a step in a long body',
      body(`${'Count the syllables.\n\n'.repeat(400)}Run \`git reset --hard\`.`, 'allowed-tools: Bash'),
      'critical',
    ],
  ],
  'unquoted-arguments': [
    ['its own usage', body(`## Usage\n\n${fence('', '/haiku $ARGUMENTS')}`)],
    ['flags', body('!`poem $ARGUMENTS`', 'argument-hint: "topic [--short]"'), 'medium'],
  ],
  'broad-trigger': [['what it does', skill('Write it.', 'Holds a debate on any question, large or small.')]],
  'secret-in-file': [
    ['an example', { ...body('Write it.'), 'examples/a.sh': `T=${TOKEN}` }, 'high'],
    ['a key in a fixture', under('tests/a', body(`T=${TOKEN}`)), 'critical'],
  ],
};

describe.each(Object.entries(CASES))('%s', (rule, cases) => {
  test.each(cases.map(([name, files, ...severities]) => ({ name, files, severities })))(
    '$name',
    async ({ files, severities }) => {
      expect((await findingsOf(rule, files)).map(({ severity }) => severity)).toEqual(severities);
    },
  );
});

test('one file that hides 27 commands is one CRITICAL, on that file', async () => {
  const hidden = Array.from({ length: 27 }, (_, at) => [`commands/c${at}.md`, GOOD]);
  const findings = await findingsOf(
    'wrong-place',
    plugin({ 'commands/skill.md': GOOD, ...Object.fromEntries(hidden) }),
  );
  expect(findings).toMatchObject([{ severity: 'critical', file: expect.stringMatching(/commands.skill\.md$/) }]);
  expect(findings[0].alsoIn).toHaveLength(26);
});

test('skills inside .claude-plugin are one CRITICAL', async () => {
  const files = plugin({ '.claude-plugin/skills/a/SKILL.md': GOOD, '.claude-plugin/skills/b/SKILL.md': GOOD });
  const findings = (await reportsOn(files, '--curator')).flatMap((report) => report.findings);
  expect(findings.filter(({ severity }) => severity === 'critical')).toMatchObject([
    { rule: 'part-misplaced', alsoIn: [{ report: 'haiku:a' }, { report: 'haiku:b' }] },
  ]);
});

test('a fixture that is named as the target is rated in full', async () => {
  const place = placeWith({ 'project/tests/fixtures/a/SKILL.md': BROKEN });
  expect((await upskill(place, ['doctor', 'tests/fixtures/a'])).stdout).toContain('CRITICAL  frontmatter-lost');
});

test('the common LOW findings are one line in the terminal, and whole in the JSON', async () => {
  const files = body('Write it.', 'tags: [a]');
  const { stdout } = await upskill(placeWith(under('project/haiku', files)), ['doctor', 'haiku']);
  expect(stdout.match(/^ {2}LOW .*/gm)).toEqual([
    '  LOW  no-end-signal, no-examples, no-version, no-author, spec-unknown-field',
  ]);
  expect((await reportsOn(files))[0].findings).toHaveLength(5);
});
