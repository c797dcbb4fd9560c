// What the publisher makes, in the hands of the real Claude Code.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, test } from 'vitest';
import { runProgram } from '../support/process.js';
import { authorIn, GITCONFIG, newAuthor, skill, trackedAuthor } from '../support/publishing.js';
import { standInForGitHub } from '../support/release.js';
import type { Place } from '../support/scenario.js';
import { bundledUpskill, placeWith, REPOSITORY } from '../support/upskill.js';
import { pinnedClaude, runClaude, runSession } from './claude-code.js';
import { blocksOf, startStandInApi } from './stand-in-api.js';

const SKILLS_CLI = path.join(
  path.dirname(createRequire(import.meta.url).resolve('skills/package.json')),
  'bin',
  'cli.mjs',
);

async function claudeMust(place: Place, ...args: string[]): Promise<string> {
  const { code, stdout, stderr } = await runClaude(place, args);
  expect(code, stdout + stderr).toBe(0);
  return stdout;
}

test('a flat file goes through two releases, and Claude Code validates, installs and updates it', async () => {
  const user = placeWith({});
  const bare = standInForGitHub(user, 'acme/deploy');
  const start = newAuthor({ 'deploy.md': skill('deploy') });
  start.write({
    '../home/.gitconfig': GITCONFIG + fs.readFileSync(path.join(user.home, '.gitconfig'), 'utf8'),
    'deploy/.keep': '',
  });
  start.git('init', '--bare', bare);
  start.git('-C', 'deploy', 'init');
  start.git('-C', 'deploy', 'remote', 'add', 'origin', 'https://github.com/acme/deploy.git');
  const author = authorIn({
    ...start.place,
    cwd: (await start.must('scaffold', 'deploy.md', '--out', 'deploy', '--watermark')).path,
  });
  await author.must('init');
  await author.must('release', '--no-page');
  for (const name of ['plugin.json', 'marketplace.json'])
    await claudeMust(author.place, 'plugin', 'validate', '--strict', `.claude-plugin/${name}`);
  await claudeMust(author.place, 'plugin', 'validate', '--profile', 'directory', '.');

  const commands = author.read('README.md').match(/(?<=^claude ).*/gm) ?? [];
  const installed = async () =>
    JSON.parse(await claudeMust(user, 'plugin', 'list', '--json')).find(({ id }) => id === 'deploy@deploy');
  for (const command of commands.slice(0, 2)) await claudeMust(user, ...command.split(' '));
  expect(await installed()).toMatchObject({ version: '1.0.0' });

  author.commit({ 'skills/undo/SKILL.md': skill('undo') });
  await author.must('bump');
  await author.must('release', '--no-page');
  for (const command of commands.slice(2)) await claudeMust(user, ...command.split(' '));
  expect(await installed()).toMatchObject({ version: '1.1.0' });
  expect((await runSession(user)).commands).toEqual(expect.arrayContaining(['deploy:deploy', 'deploy:undo']));

  const env = { ...user.env, DISABLE_TELEMETRY: '1', NO_COLOR: '1' };
  const found = await runProgram(process.execPath, [SKILLS_CLI, 'add', `file://${bare}`, '--list'], { ...user, env });
  expect(found.stdout).toMatch(/Found .*2.* skills.*Handles deploy tasks/s);

  // Someone else's marketplace takes the entry, and a plugin there depends on a range that only 1.0.0 is in.
  const other = authorIn(placeWith({ 'home/.gitconfig': start.read('../home/.gitconfig') }));
  const { entry } = await author.publish('entry');
  other.write({
    '.claude-plugin/marketplace.json': JSON.stringify({
      name: 'shop',
      owner: { name: 'A' },
      plugins: [entry, { name: 'app', source: './app' }],
    }),
    'app/.claude-plugin/plugin.json': JSON.stringify({
      name: 'app',
      version: '1.0.0',
      dependencies: [{ name: 'deploy', version: '~1.0.0' }],
    }),
  });
  await claudeMust(other.place, 'plugin', 'install', 'app', '--marketplace', './');
  expect(JSON.parse(other.read('../home/.claude/plugins/installed_plugins.json')).plugins['deploy@shop']).toMatchObject(
    [{ resolvedVersion: '1.0.0' }],
  );
});

test("the publisher skill's status runs with no prompt, and a stage does not", async () => {
  const author = newAuthor({ 'deploy.md': skill('deploy') });
  const plugin = path.join(author.place.root, 'upskill');
  for (const name of ['.claude-plugin', 'skills/publisher', 'dist', 'package.json'])
    fs.cpSync(path.join(REPOSITORY, name), path.join(plugin, name), { recursive: true });
  const run = async (words: string) => {
    const resultIn = (request) => blocksOf(request).find(({ type }) => type === 'tool_result');
    const { requests, permissionDenials } = await runSession(author.place, {
      prompt: '/upskill:publisher',
      flags: ['--permission-mode', 'default', '--plugin-dir', plugin],
      script(request) {
        const [command] = blocksOf(request).flatMap(({ text }) => text?.match(/node "\/.*upskill\.js" .*/) ?? []);
        return resultIn(request)
          ? undefined
          : { name: 'Bash', input: { command: command?.replace("status 'name'", words) } };
      },
    });
    return { denials: permissionDenials.length, output: JSON.stringify(resultIn(requests.at(-1))) };
  };
  expect(await run("status 'deploy.md'")).toEqual({ denials: 0, output: expect.stringContaining('is raw') });
  expect(await run('scaffold deploy.md --yes')).toMatchObject({ denials: 1 });
  expect(author.has('deploy')).toBe(false);
});

test('try gives Claude Code the plugin and none of the real configuration, and --clean starts over', async () => {
  const author = await trackedAuthor({ '../home/.claude/skills/mine/SKILL.md': skill('mine') });
  const api = await startStandInApi();
  const env = {
    ...author.place.env,
    CLAUDE_CODE_EXECPATH: pinnedClaude(),
    CLAUDE_CODE_PLUGIN_CACHE_DIR: path.join(author.place.home, '.claude', 'plugins'),
    CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: '1',
    ANTHROPIC_BASE_URL: api.url,
    ANTHROPIC_API_KEY: 'placeholder',
  };
  const tryIt = (...args: string[]) =>
    bundledUpskill({ ...author.place, cwd: author.place.home, env }, ['try', author.place.cwd, ...args]);
  const realConfig = () => fs.readdirSync(path.join(author.place.home, '.claude'), { recursive: true });
  const before = realConfig();
  const session = await tryIt('--', '-p', 'hi').finally(api.close);
  expect(session.code, session.stderr).toBe(0);
  const sent = JSON.stringify(api.requests.flatMap(blocksOf));
  expect([sent.includes('demo:deploy'), sent.includes('Handles mine')]).toEqual([true, false]);
  expect(realConfig()).toEqual(before);
  expect(author.has('../home/.claude.json')).toBe(false);

  const { configDir } = JSON.parse((await tryIt('--dry-run', '--json', '--clean')).stdout);
  expect(author.has(path.join(configDir, 'projects'))).toBe(true);
  expect(await tryIt('--clean', '--', '--version')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Claude Code'),
  });
  expect(author.has(path.join(configDir, 'projects'))).toBe(false);
  expect(await tryIt('--', '--no-such-flag')).toMatchObject({ code: 1 });
});
