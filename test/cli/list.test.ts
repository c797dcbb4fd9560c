import stringWidth from 'string-width';
import { describe, expect, test } from 'vitest';
import { CONFIG, shop, skillText } from '../support/plugins.js';
import { placeWith, unwrapped, upskill, upskillJson } from '../support/upskill.js';
import { linesWiderThan } from '../support/width.js';

const LIBRARY = {
  [`${CONFIG}/skills/deploy/SKILL.md`]: skillText('Ships to production', 'name: ship'),
  [`${CONFIG}/skills/notes.md`]: skillText('Takes notes'),
  'project/.claude/commands/git/sync.md': 'Syncs the branch',
  ...shop({
    kit: {},
    idle: { enabled: false, files: { 'skills/a/SKILL.md': skillText('A'), 'skills/b/SKILL.md': skillText('B') } },
  }),
};

test('the table is followed by the budget, what is not loaded, and the next command', async () => {
  const { code, stdout, stderr } = await upskill(placeWith(LIBRARY), ['list'], {
    now: () => Date.parse('2026-01-07T12:00:00Z'),
  });
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(stdout).toMatch(/^SKILL +SOURCE +VERSION +UPDATED +STATUS\n/);
  expect(stdout).toMatch(/^kit:main +plugin +1\.0\.0 +2 days ago +listed$/m);
  expect(stdout.slice(stdout.indexOf('\n\n') + 2)).toBe(`6 skills: 3 listed, 2 off, 1 ignored.
Listing budget: 21% full, 6,531 of 30,000 characters on claude-opus-5-5. Claude
Code's own skills take 6,448.
No skill lost its description.

Not loaded
  notes
    It is a flat file, and Claude Code loads only folders that hold a SKILL.md.
    Fix: Move it to ~/.claude/skills/notes/SKILL.md.
  idle:a, idle:b
    The plugin idle@shop is disabled in ~/.claude/settings.json.
    Run: claude plugin enable idle@shop

Next: upskill fix notes
`);
});

test('the JSON has the fixed fields', async () => {
  const place = placeWith(LIBRARY);
  const { schemaVersion, skills, problems } = await upskillJson(place);
  expect({ schemaVersion, problems }).toEqual({ schemaVersion: 1, problems: [] });
  expect(skills.find(({ id }) => id === 'kit:main')).toMatchObject({
    kind: 'skill',
    source: 'plugin',
    plugin: 'kit@shop',
    path: `${place.home}/.claude/plugins/cache/shop/kit/1.0.0/skills/main/SKILL.md`,
    version: '1.0.0',
    updatedAt: '2026-01-05T10:00:00.000Z',
    status: 'listed',
    entry: '- kit:main: Main',
    invocable: true,
    reason: null,
  });
  expect(skills.find(({ id }) => id === 'git:sync')).toMatchObject({
    kind: 'command',
    source: 'project',
    plugin: null,
    version: null,
  });
});

describe('filters', () => {
  test.each([
    [['PRODUCTION'], ['deploy']],
    [['ship'], ['deploy']],
    [['the', 'syncs'], ['git:sync']],
    [
      ['--source', 'local'],
      ['deploy', 'notes'],
    ],
    [
      ['--source', 'local,project', '--status', 'listed'],
      ['deploy', 'git:sync'],
    ],
    [
      ['--status', 'ignored', '--status', 'off'],
      ['notes', 'idle:a', 'idle:b'],
    ],
    [
      ['--plugin', 'idle'],
      ['idle:a', 'idle:b'],
    ],
    [['--plugin', 'kit@shop'], ['kit:main']],
    [['nothing-like-it'], []],
  ])('%j keeps %j', async (args, ids) => {
    expect((await upskillJson(placeWith(LIBRARY), ['list', ...args])).skills.map(({ id }) => id)).toEqual(ids);
  });

  test('no match says how many there are', async () => {
    expect((await upskill(placeWith(LIBRARY), ['list', 'zzz'])).stdout).toBe(
      'None of your 6 skills match. See all: upskill list\n',
    );
  });

  test('an unknown plugin gets a suggestion', async () => {
    expect(await upskill(placeWith(LIBRARY), ['list', '--plugin', 'idel'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Did you mean idle@shop?'),
    });
  });
});

test('with none installed, it says where skills go', async () => {
  const { code, stdout } = await upskill(placeWith({}), []);
  expect(code).toBe(0);
  expect(stdout).toContain('~/.claude/skills/<name>/SKILL.md, for all your projects');
  expect(stdout).toContain('  .claude/skills/<name>/SKILL.md, for this project');
});

test('columns line up with CJK names, and a long name is kept whole', async () => {
  const names = ['a', '漢字の技能', `${'long-'.repeat(12)}name`];
  const { stdout } = await upskill(
    placeWith(Object.fromEntries(names.map((name) => [`${CONFIG}/skills/${name}/SKILL.md`, skillText('Text')]))),
    [],
  );
  const sourceColumns = stdout
    .split('\n')
    .filter((line) => line.includes(' local '))
    .map((line) => stringWidth(line.slice(0, line.indexOf(' local '))));
  expect(sourceColumns).toEqual(Array(3).fill(sourceColumns[0]));
  for (const name of names) expect(stdout).toContain(`\n${name}`);
});

test.each([30, 50, 80, 120])('no line is wider than a terminal of %i columns', async (columns) => {
  const place = placeWith({
    ...LIBRARY,
    [`${CONFIG}/skills/${'漢字'.repeat(40)}/skill.md`]: skillText('日本語'.repeat(60)),
    [`${CONFIG}/skills/wide/SKILL.md`]: skillText('日本語'.repeat(60)),
  });
  for (const args of [['list'], ['why', 'wide'], ['why', 'idle']]) {
    const { stdout } = await upskill(place, args, { stdout: { write() {}, columns, isTTY: true } });
    expect(linesWiderThan(columns, stdout)).toEqual([]);
  }
});

test('with 1,000 skills each has one line, and what follows stays short', async () => {
  const files = Array.from({ length: 1000 }, (_, index) => [
    `${CONFIG}/skills/s${index}${index % 10 === 0 ? '.md' : '/SKILL.md'}`,
    skillText('word '.repeat(40)),
  ]);
  const place = placeWith(Object.fromEntries(files));
  const { stdout } = await upskill(place, []);
  const [table = '', ...below] = stdout.split('\n\n');
  expect(table.split('\n')).toHaveLength(1001);
  expect(below.join('\n').split('\n').length).toBeLessThan(80);
  expect(linesWiderThan(80, stdout)).toEqual([]);
  const lost = table.match(/name-only$/gm)?.length;
  expect(unwrapped(stdout)).toContain(`${lost} skills lost their description`);
  expect(unwrapped(stdout)).toContain('80 more causes. See all: upskill list --status ignored,');
  expect((await upskill(place, ['--status', 'ignored'])).stdout.match(/It is a flat file/g)).toHaveLength(100);
});

test('a skill that loads with parts missing is pointed out', async () => {
  const place = placeWith({
    [`${CONFIG}/skills/a/SKILL.md`]: skillText('"Wipe" it', 'disable-model-invocation: true'),
  });
  expect(unwrapped((await upskill(place, [])).stdout)).toMatch(
    /Loaded, but not as written a The frontmatter is not valid YAML.*Lost: description, disable-model-invocation/,
  );
});

test('colour is for a terminal, unless NO_COLOR is set', async () => {
  const place = placeWith(LIBRARY);
  const terminal = { stdout: { write() {}, isTTY: true } };
  expect((await upskill(place, [], terminal)).stdout).toContain('\x1b[32mlisted');
  expect((await upskill(place, [])).stdout).not.toContain('\x1b');
  expect((await upskill(place, [], { ...terminal, env: { ...place.env, NO_COLOR: '1' } })).stdout).not.toContain(
    '\x1b',
  );
});

test('a voided settings file is explained once, even when it costs a plugin', async () => {
  const { stdout } = await upskill(placeWith(shop({ kit: {} }, { settings: { verbose: 'yes' } })), []);
  expect(unwrapped(stdout).match(/verbose is "yes"/g)).toHaveLength(1);
});

test('a plugin that was never installed has no date', async () => {
  const place = placeWith(shop({}, { settings: { enabledPlugins: { 'gone@shop': true } } }));
  expect((await upskillJson(place)).skills).toMatchObject([{ id: 'gone', status: 'ignored', updatedAt: null }]);
});
