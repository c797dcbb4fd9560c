// `outdated` for skills outside plugins, and for remotes that misbehave.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { commitAll, git } from '../support/git.js';
import { serve } from '../support/loopback.js';
import { byName, Market } from '../support/market.js';
import { CONFIG, PLUGINS, shop, skillText } from '../support/plugins.js';
import { runProgram } from '../support/process.js';
import { writeTree } from '../support/tree.js';
import { BUNDLE, upskill } from '../support/upskill.js';

const statesOf = ({ skills }) => Object.fromEntries(skills.map(({ id, state }) => [id, state]));

test('a skill in a clone is outdated only if its own folder has changed upstream', async () => {
  const names = ['changed', 'bystander', 'edited'];
  const market = new Market(
    Object.fromEntries(names.map((name) => [`${CONFIG}/skills/${name}`, { symlink: `../../clone/${name}` }])),
  );
  const { place } = market;
  market.publish(Object.fromEntries(names.map((name) => [`${name}/SKILL.md`, skillText(name)])), 'skills');
  git(place, place.home, 'clone', 'https://github.com/example/skills.git', 'clone');
  const clone = market.at('home/clone');
  writeTree(clone, { 'edited/SKILL.md': skillText('My own commit') });
  commitAll(place, clone);
  market.publish({ 'changed/more.md': 'More.' }, 'skills');
  const refs = git(place, clone, 'for-each-ref');

  const result = await market.run('outdated');
  expect(statesOf(result)).toEqual({ changed: 'outdated', bystander: 'current', edited: 'current' });
  expect(result.skills[0].command).toBe(`git -C ${clone} pull --ff-only`);
  expect(git(place, clone, 'for-each-ref')).toBe(refs);
  expect((await upskill(place, ['list'])).stdout).toMatch(/^changed .* ↑ \w{7}$/m);

  git(place, clone, 'pull', '--no-rebase', '--no-edit');
  expect((await upskill(place, ['list'])).stdout).not.toContain('↑');
  expect(statesOf(await market.run('outdated', 'changed'))).toEqual({ changed: 'current' });
});

test("the project's own repository is no source of updates", async () => {
  const market = new Market({ 'project/.claude/skills/ours/SKILL.md': skillText('Ours') });
  commitAll(market.place, market.place.cwd);
  git(market.place, market.place.cwd, 'remote', 'add', 'origin', 'https://github.com/example/app.git');
  expect(await market.run('outdated')).toMatchObject({ code: 0, plugins: [], skills: [] });
});

test('skills in the lock files of npx skills, by either kind of hash', async () => {
  const market = new Market();
  const names = ['a', 'b', 'c', 'd'];
  market.publish(Object.fromEntries(names.map((name) => [`skills/${name}/SKILL.md`, skillText(name)])), 'skills');
  const entry = (name: string) => ({
    source: 'example/skills',
    sourceType: 'github',
    skillPath: `skills/${name}/SKILL.md`,
  });
  const byTree = (name: string) => ({
    ...entry(name),
    skillFolderHash: git(market.place, market.at('remotes/example/skills.git'), 'rev-parse', `HEAD:skills/${name}`),
  });
  const byContent = (name: string) => ({
    ...entry(name),
    computedHash: createHash('sha256')
      .update(`SKILL.md${skillText(name)}`)
      .digest('hex'),
  });
  writeTree(market.place.root, {
    'home/.agents/.skill-lock.json': JSON.stringify({
      version: 3,
      skills: { a: byTree('a'), b: byTree('b'), bare: {}, removed: byTree('a') },
    }),
    'project/skills-lock.json': JSON.stringify({ version: 1, skills: { c: byContent('c'), d: byContent('d') } }),
    ...Object.fromEntries(
      ['a', 'b', 'bare'].map((name) => [`${CONFIG}/skills/${name}/SKILL.md`, skillText('Edited here')]),
    ),
    ...Object.fromEntries(
      ['c', 'd'].map((name) => [`project/.claude/skills/${name}/SKILL.md`, skillText('Edited here')]),
    ),
  });
  market.publish({ 'skills/b/more.md': 'More.', 'skills/d/more.md': 'More.' }, 'skills');
  const result = await market.run('outdated');
  expect(statesOf(result)).toEqual({ a: 'current', b: 'outdated', bare: 'unknown', c: 'current', d: 'outdated' });
  expect(result.skills.filter(({ state }) => state === 'outdated').map(({ command }) => command)).toEqual([
    'npx skills update -g b',
    'npx skills update -p d',
  ]);
});

function marketFrom(sources: Record<string, object>): Market {
  const market = new Market(
    shop(Object.fromEntries(Object.entries(sources).map(([name, source]) => [name, { entry: { source } }])), {
      inPlace: true,
    }),
  );
  for (const name of Object.keys(sources))
    fs.mkdirSync(market.at(`${PLUGINS}/cache/shop/${name}/1.0.0`), { recursive: true });
  market.place.env.GIT_ALLOW_PROTOCOL = 'file:http';
  return market;
}

test('a remote that hangs, or wants a login, is unreachable with no prompt and no password shown', async () => {
  const url = await serve((request, response) => {
    if (request.url?.startsWith('/private')) response.writeHead(401, { 'www-authenticate': 'Basic' }).end();
  });
  const market = marketFrom({
    hangs: { source: 'url', url: `${url.replace('//', '//me:secret@')}/slow.git` },
    private: { source: 'url', url: `${url}/private.git` },
  });
  fs.writeFileSync(market.at('askpass'), `#!/bin/sh\ntouch ${market.at('asked')}\n`, { mode: 0o755 });
  const env = { ...market.place.env, GIT_ASKPASS: market.at('askpass') };
  // As a process, which must end although the server never lets go.
  const { stdout } = await runProgram(process.execPath, [BUNDLE, 'outdated', '--json', '--timeout', '2'], {
    ...market.place,
    env,
  });
  expect(byName(JSON.parse(stdout), 'reason')).toEqual({
    hangs: { code: 'unreachable', message: `${url}/slow.git cannot be reached: it took too long.` },
    private: { code: 'unreachable', message: expect.stringContaining('needs a login') },
  });
  expect(fs.existsSync(market.at('asked'))).toBe(false);
}, 30_000);

test("nothing in an entry's source is run, or taken for a flag", async () => {
  const market = marketFrom({
    command: { source: 'command', command: 'touch {{root}}/ran' },
    flag: { source: 'url', url: '--upload-pack=touch {{root}}/ran' },
    helper: { source: 'url', url: 'ext::touch {{root}}/ran' },
    ref: { source: 'github', repo: 'example/shop', ref: '--upload-pack=x' },
    folder: { source: 'npm', package: 'x', version: 'file:{{root}}' },
    outside: { source: 'git-subdir', url: 'example/shop', path: '../..' },
  });
  expect(byName(await market.run('outdated'), 'state')).toEqual({
    command: 'unknown',
    flag: 'unreachable',
    helper: 'unreachable',
    ref: 'unreachable',
    folder: 'unreachable',
    outside: 'unknown',
  });
  expect(fs.existsSync(market.at('ran'))).toBe(false);
});
