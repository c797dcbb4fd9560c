import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { commitAll } from '../support/git.js';
import { CONFIG, PLUGINS, shop, skillText } from '../support/plugins.js';
import { runProgram } from '../support/process.js';
import { writeTree } from '../support/tree.js';
import { BUNDLE, bundledUpskill, placeWith, upskill, upskillJson, verdictsIn } from '../support/upskill.js';
import { withoutRoot } from '../support/without-root.js';

const GOOD = { [`${CONFIG}/skills/good/SKILL.md`]: skillText('Fine') };

test('a loop, a pipe, a device, a folder and a huge file each become a row that names the file', async () => {
  const place = placeWith({
    ...GOOD,
    [`${CONFIG}/skills/loop`]: { symlink: 'loop' },
    [`${CONFIG}/skills/device/SKILL.md`]: { symlink: '/dev/zero' },
    [`${CONFIG}/skills/folder/SKILL.md`]: { dir: true },
    [`${CONFIG}/skills/huge/SKILL.md`]: '',
    [`${CONFIG}/skills/pipe`]: { dir: true },
    [`${CONFIG}/skills/round/back`]: { symlink: '.' },
    [`${CONFIG}/commands/back`]: { symlink: '.' },
  });
  execFileSync('mkfifo', [`${place.home}/.claude/skills/pipe/SKILL.md`, `${place.home}/.claude/commands/tube.md`]);
  fs.truncateSync(`${place.home}/.claude/skills/huge/SKILL.md`, 8 * 1024 ** 3);
  expect(await verdictsIn(place)).toEqual([
    'device ignored not-a-file',
    'folder ignored not-a-file',
    'good listed',
    'huge ignored too-large',
    'loop ignored link-loop',
    'pipe ignored not-a-file',
    'tube ignored not-a-file',
  ]);
  for (const { path: file, reason } of (await upskillJson(place, ['list', '--status', 'ignored'])).skills)
    expect(reason.message).toContain(file);
});

const JSON_FILES = [
  `${CONFIG}/settings.json`,
  'home/.claude.json',
  `${PLUGINS}/installed_plugins.json`,
  `${PLUGINS}/known_marketplaces.json`,
  `${PLUGINS}/marketplaces/shop/.claude-plugin/marketplace.json`,
  `${PLUGINS}/cache/shop/kit/1.0.0/.claude-plugin/plugin.json`,
];

test.each(JSON_FILES)('%s, corrupt or a pipe, is named and the rest is listed', async (name) => {
  const place = placeWith({ ...GOOD, ...shop({ kit: {} }), [name]: '{\n"a": 1,\n}' });
  const file = path.join(place.root, name);
  const expectProblem = async (cause: string) => {
    const { skills, problems } = await upskillJson(place);
    expect(skills[0]).toMatchObject({ id: 'good', status: 'listed' });
    expect(problems).toMatchObject([{ path: file, message: expect.stringContaining(`${file} ${cause}`) }]);
  };
  await expectProblem('is not valid JSON: a trailing comma on line 2');
  fs.rmSync(file);
  execFileSync('mkfifo', [file]);
  await expectProblem('is a named pipe');
});

function valuePaths(value: unknown): string[][] {
  return typeof value === 'object' && value !== null
    ? Object.entries(value).flatMap(([key, inner]) => [[key], ...valuePaths(inner).map((rest) => [key, ...rest])])
    : [];
}

test('no value in any of the JSON files stops list or why', async () => {
  const parts = {
    hooks: { Stop: [{ hooks: [{ type: 'command', command: 'x' }] }] },
    mcpServers: { a: { command: 'x' } },
    dependencies: [{ name: 'kit', version: '1' }],
  };
  const settings = {
    env: { A: '1' },
    model: 'opus',
    permissions: { deny: ['X'] },
    claudeMdExcludes: ['x'],
    extraKnownMarketplaces: { other: { source: { source: 'directory', path: 'x' } } },
  };
  const files = {
    ...shop(
      {
        kit: {
          manifest: { ...parts, skills: ['./skills'] },
          entry: parts,
          record: { entryDeclarations: { relativeSource: './' }, gitCommitSha: 'abc' },
        },
      },
      { settings },
    ),
    'home/.claude.json': JSON.stringify({
      skillUsage: { good: { usageCount: 1, lastUsedAt: 1 } },
      projects: {},
      env: { A: '1' },
    }),
  };
  const place = placeWith({ ...GOOD, ...files });
  const sites = JSON_FILES.flatMap((name) => valuePaths(JSON.parse(files[name])).map((keys) => ({ name, keys })));
  const odd = fc.constantFrom<unknown>(
    null,
    '',
    '\0',
    '../..',
    1e308,
    -1,
    [],
    [null],
    {},
    { toString: 1 },
    [{ toString: 1 }],
    'constructor',
    '(['.repeat(50),
  );
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...sites), fc.oneof(odd, odd, fc.jsonValue()), async ({ name, keys }, value) => {
      const content = JSON.parse(files[name]);
      keys.slice(0, -1).reduce((inner, key) => inner[key], content)[keys.at(-1) as string] = value;
      writeTree(place.root, { ...files, [name]: JSON.stringify(content) });
      for (const args of [['list'], ['--json'], ['why', 'good']])
        expect(await upskill(place, args)).toMatchObject({ code: 0, stderr: '' });
      expect((await upskill(place, ['why', 'kit@shop'])).code).not.toBe(1);
    }),
    { seed: 1, numRuns: Number(process.env.RUNS ?? 300) },
  );
});

test('a file or folder that the user may not read is named', async () => {
  const place = placeWith({
    ...GOOD,
    [`${CONFIG}/skills/secret/SKILL.md`]: skillText('X'),
    [`${CONFIG}/commands/a.md`]: 'A',
  });
  const run = withoutRoot(place);
  const locked = [`${place.home}/.claude/skills/secret/SKILL.md`, `${place.home}/.claude/commands`];
  for (const target of locked) fs.chmodSync(target, 0);
  const { stdout } = await run('--json');
  for (const target of locked) fs.chmodSync(target, 0o700);
  expect(JSON.parse(stdout)).toMatchObject({
    skills: [
      { id: 'good', status: 'listed' },
      { id: 'secret', reason: { message: `${locked[0]} cannot be read: permission denied.` } },
    ],
    problems: [{ code: 'folder-unreadable', path: locked[1] }],
  });
});

test('control characters from any file never reach the terminal, and survive in JSON', async () => {
  const nasty = '\x1b]0;x\x07\x9b2J\u202e\r\n\u2028';
  const quoted = JSON.stringify(`a${nasty}`);
  const place = placeWith({
    [`${CONFIG}/skills/name${nasty}/SKILL.md`]: skillText('A'),
    [`${CONFIG}/skills/text/SKILL.md`]: skillText(
      quoted,
      `name: ${quoted}`,
      `paths: ${quoted}`,
      `user-invocable: ${quoted}`,
      'metadata:',
      `  version: ${quoted}`,
    ),
    [`${CONFIG}/skills/link`]: { symlink: nasty },
    'project/CLAUDE.md': `Use /text ${nasty}`,
    'project/.claude/settings.json': JSON.stringify({ skillOverrides: { [nasty]: nasty } }),
    ...shop(
      {
        kit: {
          manifest: { version: nasty, mcpServers: { [nasty]: { command: nasty } } },
          files: { 'agents/a.md': skillText('A', `name: ${quoted}`) },
        },
      },
      { settings: { model: nasty } },
    ),
  });
  for (const args of [
    ['list'],
    ['why', 'text'],
    ['why', 'kit'],
    ['why', `name${nasty}`],
    ['why', 'name'],
    ['why', 'link'],
  ]) {
    for (const format of [[], ['--json']]) {
      const { stdout, stderr } = await upskill(place, [...args, ...format]);
      expect((stdout + stderr).replaceAll('\n', '')).toMatch(/^[^\p{Cc}\p{Cf}\p{Zl}]+$/u);
    }
  }
  expect((await upskillJson(place)).skills.map(({ id }) => id)).toContain(`name${nasty}`);
});

test.each(["a'; touch pwned; '$(touch pwned)", '--json', 'two words'])(
  'the suggested command passes the name %j whole, and runs nothing else',
  async (name) => {
    const place = placeWith({ [`${CONFIG}/skills/${name}/skill.md`]: skillText('A') });
    const command = (await upskill(place, [])).stdout.match(/^Next: upskill (.*)$/m)?.[1];
    const { stdout } = await runProgram('/bin/sh', ['-c', `node "${BUNDLE}" ${command}`], place);
    expect(stdout).toContain(`${name}: Rename it`);
    expect(stdout).not.toContain('schemaVersion');
    expect(fs.readdirSync(place.cwd)).toEqual([]);
  },
);

test('list and why change nothing', async () => {
  const place = placeWith({ ...GOOD, ...shop({ kit: {} }), 'project/.claude/skills/a/SKILL.md': skillText('A') });
  commitAll(place, place.cwd);
  const snapshot = () =>
    fs
      .readdirSync(place.root, { recursive: true, encoding: 'utf8' })
      .map((name) => [name, fs.lstatSync(path.join(place.root, name)).ctimeMs]);
  const before = snapshot();
  for (const args of [['list'], ['why', 'a'], ['why', 'kit']]) expect((await bundledUpskill(place, args)).code).toBe(0);
  expect(snapshot()).toEqual(before);
});
