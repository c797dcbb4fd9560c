import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { newAuthor, skill } from '../support/publishing.js';
import { unwrapped, upskill } from '../support/upskill.js';

const MANIFEST = '.claude-plugin/plugin.json';
const CATALOGUE = '.claude-plugin/marketplace.json';
const filesIn = (folder: string) =>
  fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => !fs.lstatSync(path.join(folder, name)).isDirectory())
    .sort();
const codes = (items: { code: string }[]) => items.map(({ code }) => code);

test('a flat file becomes a whole plugin, and a second run has nothing to do', async () => {
  const author = newAuthor({ 'deploy.md': skill('deploy') });
  const flags = ['--out', 'out', '--name', 'ship', '--description', 'Ships it', '--author', 'Team <team@example.com>'];
  const result = await author.must('scaffold', 'deploy.md', ...flags, '--license', 'mit');
  expect(result).toMatchObject({ applied: true, plugin: 'ship', warnings: [], next: 'upskill -C out publish init' });
  expect(filesIn(result.path)).toEqual([
    CATALOGUE,
    MANIFEST,
    '.gitignore',
    'LICENSE',
    'README.md',
    'RELEASE-NOTES.md',
    'skills/deploy/SKILL.md',
  ]);
  const owner = { name: 'Team', email: 'team@example.com' };
  expect(JSON.parse(author.read(`out/${MANIFEST}`))).toEqual({
    name: 'ship',
    version: '1.0.0',
    description: 'Ships it',
    author: owner,
    license: 'MIT',
  });
  expect(JSON.parse(author.read(`out/${CATALOGUE}`))).toMatchObject({
    name: 'ship',
    owner,
    plugins: [{ name: 'ship', source: './' }],
  });
  expect(author.read('out/LICENSE')).toContain(`Copyright (c) ${new Date().getFullYear()} Team\n`);
  expect(author.read('out/README.md')).toContain('claude plugin install ship@ship');
  expect(author.has('deploy.md')).toBe(true);
  expect(await author.must('scaffold', 'deploy.md', ...flags)).toMatchObject({ applied: false, steps: [] });
});

test('without --yes or with --dry-run, nothing is written', async () => {
  const author = newAuthor({ 'deploy.md': skill('deploy') });
  const dry = await author.publish('scaffold', 'deploy.md', '--dry-run', '--yes', '--watermark');
  expect(dry).toMatchObject({ code: 0, applied: false, warnings: [{ code: 'default-license' }] });
  expect(await author.publish('scaffold', 'deploy.md')).toMatchObject({ code: 2, error: { code: 'needs-approval' } });
  expect(filesIn(author.place.root)).toEqual(['home/.gitconfig', 'project/deploy.md']);
});

test.each([
  ['with a mark and CRLF', Buffer.from(`\uFEFF${skill('deploy').replaceAll('\n', '\r\n')}`), []],
  ['as UTF-16', Buffer.from(`\uFEFF${skill('deploy')}`, 'utf16le'), ['skill-fault']],
  ['as Windows-1252', Buffer.from(skill('deploy', 'Café'), 'latin1'), ['skill-fault']],
])('a skill saved %s is copied byte for byte, and its description is still read', async (_, bytes, warnings) => {
  const author = newAuthor({ 'My Skill.md': { base64: bytes.toString('base64') } });
  const result = await author.must('scaffold', 'My Skill.md', '--license', 'none');
  expect(fs.readFileSync(path.join(result.path, 'skills/deploy/SKILL.md'))).toEqual(bytes);
  expect(JSON.parse(author.read(`deploy/${MANIFEST}`))).toMatchObject({
    description: 'Handles deploy tasks.',
    license: 'UNLICENSED',
  });
  expect(codes(result.warnings)).toEqual(warnings);
});

describe('a skill folder', () => {
  const folder = {
    'tool/SKILL.md': skill('tool'),
    'tool/scripts/run.sh': 'echo hi\n',
    'tool/alias.sh': { symlink: 'scripts/run.sh' },
    'tool/.env': 'KEY=1\n',
    'tool/private': { symlink: '../../home/.gitconfig' },
    'tool/loop': { symlink: '.' },
    'tool/node_modules/a.js': '',
  };

  test('brings its scripts with their modes, and leaves out what is private', async () => {
    const author = newAuthor(folder);
    fs.chmodSync(path.join(author.place.cwd, 'tool/scripts/run.sh'), 0o755);
    const { path: root, warnings } = await author.must('scaffold', 'tool', '--license', 'MIT');
    expect(path.basename(root)).toBe('tool-plugin');
    expect(filesIn(path.join(root, 'skills/tool'))).toEqual(['SKILL.md', 'alias.sh', 'scripts/run.sh']);
    expect(fs.statSync(path.join(root, 'skills/tool/scripts/run.sh')).mode & 0o111).not.toBe(0);
    expect(warnings).toMatchObject([{ code: 'left-out', message: expect.stringMatching(/\.env.*loop.*private/) }]);
  });

  test('loses to --move only what was copied', async () => {
    const author = newAuthor(folder);
    await author.must('scaffold', 'tool', '--out', 'out', '--move');
    expect(fs.readdirSync(path.join(author.place.cwd, 'tool')).sort()).toEqual([
      '.env',
      'loop',
      'node_modules',
      'private',
    ]);
    expect(author.read('out/skills/tool/alias.sh')).toBe('echo hi\n');
  });

  test('that is a link loses only the link', async () => {
    const author = newAuthor({
      'real/tool/SKILL.md': skill('tool'),
      '../home/.claude/skills/tool': { symlink: '../../../project/real/tool' },
    });
    await author.must('scaffold', 'tool', '--out', 'out', '--move');
    expect([author.has('../home/.claude/skills/tool'), author.has('real/tool/SKILL.md')]).toEqual([false, true]);
  });

  test('is not what a SKILL.md among the downloads brings', async () => {
    const author = newAuthor({ 'Downloads/SKILL.md': skill('deploy'), 'Downloads/taxes.pdf': 'private' });
    const { path: root, warnings } = await author.must('scaffold', 'Downloads/SKILL.md', '--move', '--license', 'MIT');
    expect(filesIn(path.join(root, 'skills'))).toEqual(['deploy/SKILL.md']);
    expect([codes(warnings), author.has('Downloads/taxes.pdf')]).toEqual([['left-out'], true]);
  });
});

test('installed names, misnamed files and paths go into one plugin', async () => {
  const author = newAuthor({
    '../home/.claude/skills/lint/SKILL.md': skill('lint'),
    '../home/.claude/skills/fmt/skill.md': skill('fmt'),
    '.claude/commands/ship.md': 'Ship it.\n',
    'notes.md': skill('notes'),
  });
  const { path: root, plugin } = await author.must(
    'scaffold',
    'lint',
    'fmt',
    'ship',
    'notes.md',
    '--out',
    'Team Tools',
  );
  expect(plugin).toBe('team-tools');
  expect(filesIn(path.join(root, 'skills'))).toEqual(
    ['fmt', 'lint', 'notes', 'ship'].map((name) => `${name}/SKILL.md`),
  );
});

test('a partial plugin gets only what it lacks', async () => {
  const manifest = '{\r\n\t"name": "half",\r\n\t"description": "Mine",\r\n\t"keywords": ["a", "b"]\r\n}';
  const own = { 'README.md': 'Mine\n', 'CHANGELOG.md': '# Log\n', COPYING: 'Terms\n', '.gitignore': 'x\n' };
  const author = newAuthor({ [MANIFEST]: manifest, 'skills/a/SKILL.md': skill('a'), ...own });
  const { steps, warnings } = await author.must('scaffold', '--description', 'Other');
  expect(steps.map(({ action, target }) => `${action} ${path.basename(target)}`)).toEqual([
    'edit plugin.json',
    'create marketplace.json',
  ]);
  expect(author.read(MANIFEST)).toBe(
    manifest.replace(']', '],\r\n\t"version": "1.0.0",\r\n\t"author": {\r\n\t\t"name": "Test"\r\n\t}'),
  );
  expect(Object.keys(own).map(author.read)).toEqual(Object.values(own));
  expect(codes(warnings)).toEqual(['flag-unused']);
});

test.each([
  ['[]', '[\n    {\n      "name": "deploy",'],
  [
    '[{"name":"old","source":"./old"}]',
    '[{"name":"old","source":"./old"},{"name":"deploy","source":"./plugins/deploy",',
  ],
])('a marketplace with the plugins %s gets an entry, laid out like it', async (plugins, expected) => {
  const start = '\uFEFF{\n  "name": "shop",\n  "owner": { "name": "A" },\n  "plugins": ';
  const author = newAuthor({ [CATALOGUE]: `${start}${plugins}\n}\n`, '../deploy.md': skill('deploy') });
  await author.must('scaffold', '../deploy.md');
  expect(author.read(CATALOGUE).startsWith(start + expected)).toBe(true);
  expect(author.read('plugins/deploy/README.md')).toContain('claude plugin install deploy@shop');
  expect(author.has(`plugins/deploy/${CATALOGUE}`)).toBe(false);
  expect(await author.must('scaffold', '../deploy.md')).toMatchObject({ steps: [] });
});

test.each([
  [['deploy.md', '--name', 'claude-tools'], 'bad-name'],
  [['deploy.md', '--name', 'My Tools'], 'bad-name'],
  [['deploy.md', '--name', '../up'], 'bad-name'],
  [['claude-helper.md'], 'bad-name'],
  [['deploy.md', '--license', 'mine'], 'bad-license'],
  [['deploy.md', '--out', 'deploy.md/x'], 'bad-folder'],
  [['deploy.md', '--out', '~/.claude/skills/x'], 'bad-folder'],
  [['licensed', '--out', 'licensed/out', '--license', 'MIT'], 'bad-folder'],
  [['deploy.md', '--out', 'taken'], 'would-overwrite'],
  [['deploy.md', '--out', 'broken'], 'invalid-manifest'],
  [['deploy.md', 'taken/skills/deploy', '--name', 'two'], 'name-taken'],
  [['deploy.md', 'claude-helper.md'], 'missing-flag'],
  [['licensed'], 'missing-flag'],
  [['empty.md'], 'empty-skill'],
  [['gone.md'], 'unreadable'],
  [['nothing'], 'not-found'],
  [[], 'missing-skill'],
])('scaffold %j is refused as %s, and nothing changes', async (args, code) => {
  const author = newAuthor({
    'deploy.md': skill('deploy'),
    'claude-helper.md': skill('claude-helper'),
    'empty.md': '\n',
    'taken/skills/deploy/SKILL.md': skill('deploy', 'Other.'),
    'licensed/SKILL.md': skill('licensed'),
    'licensed/LICENSE.txt': 'All rights reserved.',
    [`broken/${MANIFEST}`]: '{"name": "broken",}',
  });
  const before = filesIn(author.place.root);
  expect(await author.publish('scaffold', ...args, '--yes')).toMatchObject({ code: 2, error: { code } });
  expect(filesIn(author.place.root)).toEqual(before);
});

test('a name that is reserved for marketplaces is kept for the plugin only', async () => {
  const author = newAuthor({ 'deploy.md': skill('deploy') });
  expect(await author.must('scaffold', 'deploy.md', '--name', 'agent-skills')).toMatchObject({
    plugin: 'agent-skills',
    marketplace: 'agent-skills-marketplace',
  });
});

test('attribution is off until it is asked for, and is then remembered', async () => {
  const author = newAuthor({ 'deploy.md': skill('deploy') });
  const isMarked = async (out: string, ...flags: string[]) => {
    await author.must('scaffold', 'deploy.md', '--out', out, ...flags);
    return [MANIFEST, 'README.md'].map((name) => /maintained.with/i.test(author.read(`${out}/${name}`)));
  };
  expect(await isMarked('a')).toEqual([false, false]);
  expect(await isMarked('b', '--watermark')).toEqual([true, true]);
  expect(JSON.parse(author.read('../home/.claude/upskill-state.json')).watermark).toEqual({ enabled: true });
  expect(await isMarked('c')).toEqual([true, true]);
  expect(await isMarked('d', '--no-watermark')).toEqual([false, false]);
  expect(await isMarked('e')).toEqual([false, false]);
});

test("a skill's text becomes neither markup nor a terminal escape", async () => {
  const description = String.raw`"<img src=x> [a](b) @team \e[31m https://a.example/x $&"`;
  const author = newAuthor({ 'a\u001b[2J.md': `---\nname: odd\ndescription: ${description}\n---\nBody\n` });
  const { stdout } = await upskill(author.place, ['publish', 'scaffold', 'a\u001b[2J.md', '--yes']);
  expect(unwrapped(stdout)).toContain(String.raw`a\u{1b}[2J.md`);
  expect(author.read('odd/README.md')).toContain(
    '\\<img src=x\\> \\[a\\](b) `@team` \\[31m `https://a.example/x` $\\&\n',
  );
});

test('a plugin in a subfolder gets its marketplace at the root of the repository', async () => {
  const author = newAuthor({
    'tools/z/.claude-plugin/plugin.json': '{ "name": "z-for-claude" }',
    'tools/z/skills/deploy/SKILL.md': skill('deploy'),
  });
  author.git('init');
  const { warnings } = await author.must('scaffold', '--out', 'tools/z', '--license', 'MIT');
  expect(warnings.map(({ code }) => code)).toEqual(['name-warned']);
  expect(JSON.parse(author.read('.claude-plugin/marketplace.json')).plugins[0].source).toBe('./tools/z');
  expect((await author.publish('check')).problems).toEqual([]);

  await author.must('scaffold', 'tools/z/skills/deploy', '--out', '../other/inner', '--license', 'MIT');
  author.git('init', '../other');
  author.git('-C', '../other', 'add', '--all');
  const { problems } = await author.publish('check', '-C', '../other/inner');
  expect(problems.map(({ code }) => code)).toEqual(['marketplace-not-at-root']);
});
