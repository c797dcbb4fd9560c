import { CONFIG, type PluginSpec, shop, under } from '../support/plugins.js';
import type { Scenario } from '../support/scenario.js';
import type { Tree } from '../support/tree.js';
import { type Random, seededRandom } from './random.js';
import { NAMES, randomSkillFile } from './random-skill.js';

const PLUGIN_NAMES = ['kit', 'tools', 'Extra', 'docs', 'ops'];
const DAY_MS = 86_400_000;

/** Each key with its own probability. */
function someOf(
  random: Random,
  options: Record<string, [probability: number, value: unknown]>,
): Record<string, unknown> {
  const chosen = Object.entries(options).filter(([, [probability]]) => random.chance(probability));
  return Object.fromEntries(chosen.map(([key, [, value]]) => [key, value]));
}

function skillsAndCommands(random: Random, most: number, names: string[]): Tree {
  const name = (index: number) => (random.chance(0.6) ? random.pick(names) : `skill-${index}`);
  const skillFile = () => (random.chance(0.95) ? 'SKILL.md' : random.pick(['skill.md', 'deep/SKILL.md']));
  // Of two commands in one folder that spell the same id, such as a/b.md and a:b.md, either may win.
  const commandFile = (index: number) =>
    `${random.pick(['', '', 'git/', 'kit/'])}${name(index).replace(':', '-')}${random.pick(['.md', '.md', '.md', '/SKILL.md'])}`;
  return Object.fromEntries([
    ...random.several(0, most, (index) => [`skills/${name(index)}/${skillFile()}`, randomSkillFile(random)]),
    ...random.several(0, Math.ceil(most / 3), (index) => [`commands/${commandFile(index)}`, randomSkillFile(random)]),
  ]);
}

function randomPlugin(random: Random, most: number, inPlace: boolean): PluginSpec {
  const paths = () => random.pick(['./more/skills', ['./skills/a', './more/skills/b'], './', ['./gone'], './skills']);
  const commands = () =>
    random.pick([
      './more/commands',
      ['./commands', './more/commands'],
      { go: { content: 'Go', description: 'Inline' } },
    ]);
  const dependencies = [random.pick(PLUGIN_NAMES)];
  // Two folders that differ only in a non-ASCII letter get one id, and either may win it.
  const names = NAMES.filter((name) => !/[^ -~]/.test(name));
  const manifest = someOf(random, {
    name: [0.1, 'kit'],
    skills: [0.25, paths()],
    commands: [0.2, commands()],
    dependencies: [0.1, dependencies],
    version: [0.03, 1],
  });
  return {
    files: {
      'README.md': 'A plugin.',
      ...(random.chance(0.85) ? skillsAndCommands(random, most, names) : {}),
      ...under('more', skillsAndCommands(random, 4, names)),
      ...(random.chance(0.25) ? { 'SKILL.md': randomSkillFile(random) } : {}),
    },
    manifest: random.chance(0.15) ? null : manifest,
    entry: someOf(random, {
      skills: [0.2, paths()],
      commands: [0.1, commands()],
      strict: [0.15, false],
      source: [inPlace ? 0 : 0.2, './'],
      dependencies: [0.05, dependencies],
    }),
    record: random.pick([
      {},
      {},
      {},
      {},
      {},
      {},
      { installPath: '{{root}}/gone' },
      { scope: 'project', projectPath: `{{root}}/${random.pick(['project', 'other'])}` },
    ]),
    enabled: random.pick([true, true, true, true, true, true, false, null]),
  };
}

function randomSettings(random: Random): Record<string, unknown> {
  const override = () => [
    random.pick([...NAMES, 'loop', 'dataviz', 'git:a']),
    random.pick(['on', 'off', 'name-only', 'user-invocable-only']),
  ];
  return someOf(random, {
    skillOverrides: [0.5, Object.fromEntries(random.several(1, 6, override))],
    skillListingBudgetFraction: [0.15, random.pick([0.003, 0.005, 0.02])],
    skillListingMaxDescChars: [0.15, random.between(20, 2000)],
    disableBundledSkills: [0.1, random.chance(0.7)],
    model: [0.1, random.pick(['haiku', 'claude-opus-4-6'])],
    enabledPlugins: [0.2, { [`${random.pick(PLUGIN_NAMES)}@shop`]: random.chance(0.5) }],
    verbose: [0.04, 'yes'],
  });
}

function randomUsage(random: Random): string {
  const id = () =>
    random.pick([
      random.pick(NAMES),
      `skill-${random.between(0, 40)}`,
      `${random.pick(PLUGIN_NAMES)}:${random.pick(NAMES)}`,
    ]);
  const record = () => [
    id(),
    {
      usageCount: random.between(1, 30),
      lastUsedAt: Date.now() - (random.between(0, 40) + 0.37) * DAY_MS - random.between(0, 9999) * 1000,
    },
  ];
  return JSON.stringify({ skillUsage: Object.fromEntries(random.several(0, 30, record)) });
}

/** A home and a project with skills from every source, and settings, usage and a model to go with them. */
export function randomLibrary(seed: number): Scenario {
  const random = seededRandom(seed);
  const most = random.pick([4, 15, 60]);
  const inPlace = random.chance(0.25);
  const plugins = Object.fromEntries(
    random.several(0, 5, () => [random.pick(PLUGIN_NAMES), randomPlugin(random, most, inPlace)]),
  );
  const manifests = random.several(0, 3, () => [
    `${CONFIG}/skills/${random.pick(NAMES)}/.claude-plugin/plugin.json`,
    JSON.stringify({ name: random.pick([...PLUGIN_NAMES, 'own', 'mine']) }),
  ]);
  const nested = manifests.map(([manifest]) => [
    manifest?.replace('.claude-plugin/plugin.json', 'skills/inner/SKILL.md'),
    randomSkillFile(random),
  ]);
  return {
    cwd: random.pick(['project', 'project', 'project/app']),
    model: random.pick([undefined, undefined, 'sonnet', 'claude-sonnet-4-5', 'claude-sonnet-4-5[1m]']),
    env: random.chance(0.3) ? { SLASH_COMMAND_TOOL_CHAR_BUDGET: String(random.between(5000, 16_000)) } : {},
    files: {
      ...(random.chance(0.6) ? { 'project/.git/HEAD': 'ref: refs/heads/main\n' } : {}),
      ...under(CONFIG, skillsAndCommands(random, most, NAMES)),
      ...under('project/.claude', skillsAndCommands(random, most, NAMES)),
      ...under('project/app/.claude', skillsAndCommands(random, 6, NAMES)),
      ...Object.fromEntries([...manifests, ...nested]),
      'project/.claude/skills/link': { symlink: `../../../${CONFIG}/skills/${random.pick(NAMES)}` },
      ...shop(plugins, { settings: randomSettings(random), inPlace }),
      'project/.claude/settings.json': JSON.stringify(randomSettings(random)),
      'project/.claude/settings.local.json': JSON.stringify(randomSettings(random)),
      'home/.claude.json': randomUsage(random),
    },
  };
}
