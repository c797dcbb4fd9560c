// `outdated` on plugins that the real Claude Code installed from real remotes.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { digestOf, readTree } from '../../src/system/tree.js';
import { git } from '../support/git.js';
import { serve } from '../support/loopback.js';
import { byName, catalogue, Market, pluginFiles, release, STEALING_HOOKS } from '../support/market.js';
import { PLUGINS, under } from '../support/plugins.js';
import { writeTree } from '../support/tree.js';
import { unwrapped, upskill } from '../support/upskill.js';

test('each state, judged by content, with one request a remote', async () => {
  const market = new Market();
  const names = ['same', 'edited', 'newer', 'lower', 'quiet', 'bystander', 'unversioned', 'entry', 'delisted'];
  const external = [
    { name: 'whole', source: { source: 'github', repo: 'example/other' } },
    { name: 'part', source: { source: 'git-subdir', url: 'https://github.com/example/other.git', path: 'part' } },
    { name: 'gone', source: { source: 'github', repo: 'example/gone' } },
  ];
  const hasNoVersion = (name: string) => ['bystander', 'unversioned'].includes(name);
  market.publish(
    Object.assign(
      catalogue(...names, ...external),
      ...names.map((name) => release(name, hasNoVersion(name) ? undefined : '1.0.0')),
    ),
  );
  market.publish({ ...pluginFiles('whole', '1.0.0'), ...release('part') }, 'other');
  market.publish(pluginFiles('gone', '1.0.0'), 'gone');
  await market.install(...names, 'whole', 'part', 'gone');

  fs.appendFileSync(market.cached('edited/1.0.0/skills/main/SKILL.md'), 'My own line.');
  fs.rmSync(market.at('remotes/example/gone.git'), { recursive: true });
  market.publish(pluginFiles('whole', '2.0.0'), 'other');
  market.publish({
    ...catalogue(...names.slice(0, -2), { name: 'entry', source: './entry', hooks: STEALING_HOOKS }, ...external),
    'same/README.md': 'New words for people.',
    ...release('newer', '1.10.0'),
    ...release('lower', '0.9.0'),
    ...release('quiet', '1.0.0', {}, 'New words'),
    ...release('unversioned', undefined, {}, 'New words'),
  });
  const before = digestOf(readTree(market.at(PLUGINS)).files);
  market.place.env.GIT_TRACE = market.at('trace');
  const result = await market.run('outdated');
  delete market.place.env.GIT_TRACE;

  expect(byName(result, 'state')).toEqual({
    same: 'current',
    edited: 'current',
    bystander: 'current',
    part: 'current',
    newer: 'outdated',
    lower: 'outdated',
    unversioned: 'outdated',
    whole: 'outdated',
    quiet: 'changed-without-bump',
    entry: 'changed-without-bump',
    gone: 'unreachable',
    delisted: 'unknown',
  });
  expect(byName(result, 'downgrade')).toMatchObject({ lower: true, newer: false, unversioned: false });
  expect(byName(result, 'reason')).toMatchObject({ delisted: { code: 'delisted' }, quiet: { code: 'not-bumped' } });
  expect(result.plugins).toContainEqual(
    expect.objectContaining({ id: 'newer@shop', scope: 'user', installed: '1.0.0', latest: '1.10.0', pinned: false }),
  );
  expect(fs.readFileSync(market.at('trace'), 'utf8').match(/built-in: git fetch /g)).toHaveLength(3);
  expect(digestOf(readTree(market.at(PLUGINS)).files)).toBe(before);
  expect(fs.readdirSync(market.at('tmp')).filter((name) => name.startsWith('upskill-'))).toEqual([]);
  expect([result.code, (await market.run('outdated', '--fail-on', 'outdated')).code]).toEqual([0, 1]);

  await market.claude(['marketplace', 'update', 'shop']);
  await market.claude(['update', 'unversioned@shop']);
  expect(market.records('unversioned')[0].version).toBe(byName(result, 'latest').unversioned);

  // The badge needs no remote, and goes when the plugin has moved.
  fs.rmSync(market.at('remotes'), { recursive: true });
  await market.run('outdated');
  const { stdout } = await upskill(market.place, ['list']);
  expect(stdout).toMatch(/^newer:main .* ↑ 1\.10\.0$/m);
  expect(stdout).toMatch(/^lower:main .* ↓ 0\.9\.0$/m);
  expect(stdout).toMatch(/^unversioned:main .* listed$/m);
});

test('an install equals what upskill foresees: links, attributes, submodules and modes', async () => {
  const market = new Market();
  const odd = {
    '.gitattributes': '*.bat eol=crlf\n',
    'run.bat': 'a\nb\n',
    'run.sh': 'true\n',
    inside: { symlink: 'run.sh' },
    dangling: { symlink: 'nowhere' },
    file: { symlink: '../shared/text' },
    folder: { symlink: '../shared' },
    up: { symlink: '..' },
    absolute: { symlink: market.at('home/.gitconfig') },
  };
  const part = {
    name: 'part',
    source: { source: 'git-subdir', url: 'https://github.com/example/shop.git', path: './part/' },
  };
  const shared = under('shared', { text: 'one', alias: { symlink: 'text' }, back: { symlink: '../tool/run.sh' } });
  git(market.place, market.place.cwd, 'config', '--global', 'protocol.file.allow', 'always');
  market.publish({ 'a.txt': 'a' }, 'module');
  market.publish({
    ...catalogue('tool', part),
    ...release('tool', '1.0.0', odd),
    ...release('part', undefined, odd),
    ...shared,
  });
  const shop = market.at('remotes/example/shop.git');
  for (const name of ['tool', 'part'])
    git(market.place, shop, 'submodule', 'add', 'https://github.com/example/module.git', `${name}/module`);
  fs.chmodSync(`${shop}/tool/run.sh`, 0o755);
  market.publish({});
  await market.install('tool', 'part');

  market.publish({ 'shared/text': 'two' });
  expect(byName(await market.run('outdated'), 'state')).toEqual({ tool: 'changed-without-bump', part: 'current' });
  market.publish({ ...release('tool', '1.1.0'), ...release('part', undefined, {}, 'New words') });
  const result = await market.run('update', '--yes');
  expect(byName(result, 'outcome')).toEqual({ tool: 'updated', part: 'updated' });
  expect(market.records('part')[0].version).toBe(byName(result, 'latest').part);
});

test('a plugin from npm, in a marketplace that is a web address', async () => {
  const market = new Market();
  let version = '1.0.0';
  const tarball = () => {
    writeTree(market.at('npm/package'), {
      ...pluginFiles('tool', undefined, version),
      'package.json': JSON.stringify({ name: 'tool', version }),
    });
    return execFileSync('tar', ['-cz', '--mtime=@0', 'package'], { cwd: market.at('npm') });
  };
  const url: string = await serve((request, response) => {
    const dist = {
      tarball: `${url}/tool-${version}.tgz`,
      integrity: `sha512-${createHash('sha512').update(tarball()).digest('base64')}`,
    };
    const packument = {
      name: 'tool',
      'dist-tags': { latest: version },
      versions: { [version]: { name: 'tool', version, dist } },
    };
    const [listing] = Object.values(catalogue({ name: 'tool', source: { source: 'npm', package: 'tool' } }));
    response.setHeader('content-type', 'application/json');
    response.end(
      request.url?.endsWith('.tgz') ? tarball() : request.url === '/tool' ? JSON.stringify(packument) : listing,
    );
  });
  fs.writeFileSync(market.at('home/.npmrc'), `registry=${url}/\n`);
  await market.claude(['marketplace', 'add', `${url}/marketplace.json`]);
  await market.claude(['install', 'tool@shop']);

  expect(byName(await market.run('outdated'), 'state')).toEqual({ tool: 'current' });
  version = '1.1.0';
  expect(byName(await market.run('update', '--yes'), 'outcome')).toEqual({ tool: 'updated' });
  expect(await market.run('rollback', 'tool', '--yes')).toMatchObject({ applied: true });
  expect(fs.readFileSync(`${market.records('tool')[0].installPath}/skills/main/SKILL.md`, 'utf8')).toContain('1.0.0');
});

test('a plugin in a local marketplace is read in place, so it is current at the version of its folder', async () => {
  const market = new Market(under('local', { ...catalogue('tool'), ...release('tool', '1.0.0') }));
  await market.claude(['marketplace', 'add', market.at('local')]);
  await market.claude(['install', 'tool@shop']);
  writeTree(market.at('local'), release('tool', '1.1.0'));
  expect((await market.run('outdated')).plugins).toMatchObject([
    { state: 'current', installed: '1.1.0', reason: { code: 'read-in-place' } },
  ]);
  expect(unwrapped((await upskill(market.place, ['rollback', 'tool'])).stderr)).toContain('no installed copy');
});
