import fs from 'node:fs';
import path from 'node:path';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { loadTokenCounter } from '../../src/skill/tokens.js';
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
import { runProgram } from '../support/process.js';
import type { Tree } from '../support/tree.js';
import { placeWith, unwrapped, upskill, upskillJson } from '../support/upskill.js';

const OWN = `${CONFIG}/skills`;
const GUIDE = 'Read the guide before each release, and follow its steps in order.\n';
const installsWithNpm = (name: string) => `${skillText(filler(name, 40))}\n\`\`\`sh\nnpm install\n\`\`\`\n`;
const PNPM_RULE = { 'project/CLAUDE.md': '# App\n\n- Never run npm.\n' };
const CONFLICT: Tree = { ...PNPM_RULE, [`${OWN}/setup/SKILL.md`]: installsWithNpm('setup') };

const auditOf = (files: Tree, scenario = {}) => upskillJson(placeWith(files, scenario), ['audit']);
const byId = (rows) => Object.fromEntries(rows.map((row) => [row.id, row]));

test('each skill is priced by what is really sent, and the parts add up', async () => {
  const { entry, body } = await loadTokenCounter('claude-4.7');
  const audit = await auditOf({
    ...shop({
      kit: {
        manifest: { commands: { inline: { content: 'Say hello.', description: 'Greets' } } },
        files: { 'skills/main/SKILL.md': skillText('Main'), 'agents/aide.md': skillText('Aide') },
      },
      off: { enabled: false },
    }),
    [`${OWN}/release/SKILL.md`]: skillText('Ships <it>'),
    [`${OWN}/release/references/guide.md`]: GUIDE,
    [`${OWN}/release/LICENSE.txt`]: 'Not a reference',
    [`${OWN}/release/node_modules/x/y.md`]: 'Nor this',
    [`${OWN}/typed/SKILL.md`]: skillText('Typed', 'disable-model-invocation: true'),
    'project/.claude/skills/later/SKILL.md': skillText('Later', 'paths: "*.py"'),
    'project/CLAUDE.md': 'Be brief.\n\n<!-- not sent -->\n',
    ...usageOf(['kit:main']),
  });
  const skills = byId(audit.skills);
  expect(Object.fromEntries(audit.skills.map(({ id, tokens }) => [id, Object.values(tokens)]))).toEqual({
    release: [entry('- release: Ships &lt;it&gt;'), body('Body.'), body(GUIDE)],
    'kit:main': [entry('- kit:main: Main'), body('Body.'), 0],
    'kit:inline': [entry('- kit:inline: Greets'), body('Say hello.'), 0],
    typed: [0, body('Body.'), 0],
    later: [0, body('Body.'), 0],
  });
  const [agent, rules] = [entry('- kit:aide: Aide (Tools: All tools)'), body('Be brief.')];
  const kit = skills['kit:main'].tokens.always + skills['kit:inline'].tokens.always;
  expect(audit.plugins).toMatchObject([
    { id: 'kit@shop', skills: 2, agents: 1, useCount: 3, tokens: { always: kit + agent } },
  ]);
  expect(audit.sources.map(({ id, skills }) => `${id} ${skills}`)).toEqual(['plugin 2', 'local 2', 'project 1']);
  const always = kit + skills.release.tokens.always + agent + rules;
  expect(audit.totals).toMatchObject({ always, agents: agent, instructions: rules, hooks: null });
  expect(skills.release.share).toBeCloseTo(skills.release.tokens.always / always, 3);
  expect([audit.health, audit.actions, audit.clean.length]).toEqual(['healthy', [], 6]);
});

test('long references are sampled, and come close to a full count', async () => {
  const text = fs.readFileSync(path.join(import.meta.dirname, '../../docs/claude-code.md'), 'utf8');
  const audit = await auditOf({ ...skillsIn(OWN, ['a']), [`${OWN}/a/long.md`]: text });
  const whole = (await loadTokenCounter('claude-4.7')).body(text);
  expect(Math.abs(audit.skills[0].tokens.onDemand / whole - 1)).toBeLessThan(0.1);
});

test('hooks and servers are named as unmeasured, and a missing transcript is said', async () => {
  const hooks = sessionStartHooks('true');
  const files = { 'hooks/hooks.json': JSON.stringify(hooks), '.mcp.json': '{"db":{"command":"db"}}' };
  const place = placeWith({
    ...shop({ kit: { files } }, { settings: hooks }),
    'project/.mcp.json': '{"mcpServers":{"docs":{"command":"docs"}}}',
  });
  const { unmeasured, observed, problems } = await upskillJson(place, ['audit', '--observed']);
  expect(unmeasured).toEqual([
    { kind: 'hooks', owner: path.join(place.root, SETTINGS), names: ['SessionStart'] },
    { kind: 'hooks', owner: 'kit@shop', names: ['SessionStart'] },
    { kind: 'mcp', owner: path.join(place.cwd, '.mcp.json'), names: ['docs'] },
    { kind: 'mcp', owner: 'kit@shop', names: ['db'] },
  ]);
  expect([observed, problems.map(({ code }) => code)]).toEqual([null, ['no-transcript']]);
});

test("the budget finding names exactly who loses a description, on the model's own tokenizer", async () => {
  const place = placeWith(CROWDED, SMALL_WINDOW);
  const { findings, health, estimatedFor } = await upskillJson(place, ['audit']);
  const { skills } = await upskillJson(place, ['list', '--status', 'name-only']);
  expect(findings.find(({ kind }) => kind === 'budget').between.sort()).toEqual(skills.map(({ id }) => id).sort());
  expect([health, estimatedFor]).toEqual(['needs-attention', 'claude-3']);
  const roomy = await upskillJson(place, ['audit', '--model', 'opus']);
  expect(roomy).toMatchObject({ estimatedFor: 'claude-4.7', clean: expect.arrayContaining(['budget']) });
});

test.each<[string, Tree, string[]]>([
  ['a long entry', { ...skillsIn(OWN, ['a', 'b'], 60), ...skillsIn(OWN, ['big'], 1400) }, ['big']],
  [
    'a huge body',
    { ...skillsIn(OWN, ['a', 'b']), [`${OWN}/big/SKILL.md`]: skillText('Big') + GUIDE.repeat(900) },
    ['big'],
  ],
  ['the largest of a few small skills', { ...skillsIn(OWN, ['a', 'b'], 20), ...skillsIn(OWN, ['c'], 200) }, []],
  ['two long entries', skillsIn(OWN, ['a', 'b'], 1400), []],
  ['a lone skill', skillsIn(OWN, ['a'], 1400), []],
])('dominance: %s', async (_, files, expected) => {
  const { findings } = await auditOf(files);
  expect(findings.filter(({ kind }) => kind === 'dominant').flatMap(({ between }) => between)).toEqual(expected);
});

test('a conflict with CLAUDE.md is critical, and both sides are quoted with file and line', async () => {
  const text = unwrapped((await upskill(placeWith(CONFLICT), ['audit'])).stdout);
  expect(text).toContain('CLAUDE.md:3 "Never run npm." ~/.claude/skills/setup/SKILL.md:7 "npm install"');
  expect(text).toContain('3. Health: CRITICAL');
});

test("each action's command runs as printed, and saves what it says", async () => {
  const odd = `-it's $(odd)`;
  const place = placeWith({
    ...CROWDED,
    ...shop({ idle: { files: { ...skillsIn('skills', ['x']), 'agents/a.md': skillText(filler('agent', 900)) } } }),
    ...PNPM_RULE,
    [`${OWN}/${odd}/SKILL.md`]: installsWithNpm('odd'),
  });
  const { actions } = await upskillJson(place, ['audit', '--model', 'claude-haiku-4-5']);
  expect(actions.map(({ kind }) => kind)).toEqual(['conflict', 'budget', 'unused']);
  for (const { command, saves, restores } of actions) {
    const { stdout } = await runProgram('/bin/sh', ['-c', `printf '%s\\n' ${command}`], place);
    const plan = await upskillJson(place, [...stdout.trimEnd().split('\n').slice(1), '--dry-run']);
    expect([plan.saves, plan.restored.length, plan.changes.length > 0]).toEqual([saves, restores, true]);
  }
});

test('no action switches off a skill in use, and many skills against one rule are one action', async () => {
  const commandsFor = async (files: Tree) => (await auditOf(files)).actions.map(({ command }) => command);
  expect(await commandsFor({ ...CONFLICT, ...usageOf(['setup']) })).toEqual(['upskill why setup']);
  const many = numbered('s', 4).map((name) => [`${OWN}/${name}/SKILL.md`, installsWithNpm(name)]);
  expect(await commandsFor({ ...PNPM_RULE, ...Object.fromEntries(many) })).toEqual(['upskill audit --all']);
});

test.each<[Tree, string[], number]>([
  [CONFLICT, [], 0],
  [CONFLICT, ['--fail-on', 'critical'], 1],
  [CONFLICT, ['--fail-on', 'needs-attention'], 1],
  [CROWDED, ['--fail-on', 'critical'], 0],
  [CROWDED, ['--fail-on', 'needs-attention'], 1],
  [{}, ['--fail-on', 'needs-attention', '--max-tokens', '0'], 0],
  [CROWDED, ['--max-tokens', '100'], 1],
  [CROWDED, ['--max-tokens', '10,000'], 0],
  [{}, ['--max-tokens', '5k'], 2],
  [{}, ['--max-tokens', '-1'], 2],
  [{}, ['--fail-on', 'healthy'], 2],
])('case %#: the exit code as a check', async (files, flags, expected) => {
  const { code, stderr } = await upskill(placeWith(files, SMALL_WINDOW), ['audit', ...flags]);
  expect([code, stderr !== '']).toEqual([expected, expected !== 0]);
});

test.each([40, 80])(
  'hundreds of skills make a short page that fits %i columns, and --all names each',
  async (columns) => {
    const names = numbered('skill', 300);
    const place = placeWith(skillsIn(OWN, names), { env: { COLUMNS: String(columns) } });
    const lines = (await upskill(place, ['audit'])).stdout.split('\n');
    expect(lines.length).toBeLessThan(columns === 80 ? 60 : 110);
    expect(lines.filter((line) => stringWidth(line) > columns)).toEqual([]);
    const { stdout } = await upskill(place, ['audit', '--all']);
    expect(names.filter((name) => !stdout.includes(`${name} `) && !stdout.includes(`${name}\n`))).toEqual([]);
  },
);

test('it writes nothing, and no text of a skill drives the terminal', async () => {
  const place = placeWith({
    ...PNPM_RULE,
    [`${OWN}/setup/SKILL.md`]: installsWithNpm('setup').replace('npm install', 'npm install \u001b[2J\u202e'),
    [`${CONFIG}/agents/a.md`]: skillText('A', 'name: "\\e]0;title\\a"'),
  });
  const listed = () => fs.readdirSync(place.root, { recursive: true });
  const before = listed();
  const { stdout } = await upskill(place, ['audit', '--all', '--observed']);
  expect(stdout).toContain('npm install \\u{1b}[2J\\u{202e}');
  expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cf}]/u);
  expect(listed()).toEqual(before);
});

test('an empty home is healthy, and says where to look', async () => {
  const { stdout } = await upskill(placeWith({}), ['audit']);
  expect(unwrapped(stdout)).toMatch(/No skills, agents or CLAUDE\.md files load here.*upskill list.*Health: HEALTHY/);
});
