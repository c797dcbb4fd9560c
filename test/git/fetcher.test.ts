// What Claude Code can fetch, upskill can, and it gets the same files.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { runClaude } from '../host/claude-code.js';
import { git } from '../support/git.js';
import { serve } from '../support/loopback.js';
import { byName, catalogue, Market, pluginFiles, release } from '../support/market.js';
import { CONFIG, PLUGINS, shop, skillText } from '../support/plugins.js';
import { type Tree, writeTree } from '../support/tree.js';
import { gitServer, onPath, script } from './support.js';

function newMarket(files: Tree = {}): Market {
  const market = new Market(files);
  // A machine with git-lfs has its filter in the system's config.
  market.place.env.GIT_CONFIG_NOSYSTEM = '1';
  market.place.env.GIT_ALLOW_PROTOCOL = 'file:http:ssh';
  onPath(market.place, 'ssh', 'exit 255');
  return market;
}

const configure = ({ place }: Market, ...args: string[]) => git(place, place.root, 'config', '--global', ...args);
const stateOf = async (market: Market) => byName(await market.run('outdated'), 'state').tool;
const outcomeOf = async (market: Market) => byName(await market.run('update', '--yes'), 'outcome').tool;

/** `tool` 1.0.0 is installed from this address, and example/tool has 1.1.0. */
function installedFrom(url: string): Market {
  const market = newMarket(shop({ tool: { entry: { source: { source: 'url', url } } } }, { inPlace: true }));
  fs.mkdirSync(market.at(`${PLUGINS}/cache/shop/tool/1.0.0`), { recursive: true });
  market.publish(pluginFiles('tool', '1.1.0'), 'tool');
  return market;
}

async function reach(market: Market, target: string) {
  return { outdated: await stateOf(market), doctor: (await market.run('doctor', target)).error?.code ?? 'read' };
}
const REACHED = { outdated: 'outdated', doctor: 'read' };
const REFUSED = { outdated: 'unreachable', doctor: 'fetch-failed' };

describe('ssh', () => {
  const ADDRESS = 'git@localhost:example/tool.git';

  /** It opens no connection, and notes how it was called. */
  function fakeSsh(market: Market, name: string): string {
    const note = `echo "$* $SSH_ASKPASS_REQUIRE $SSH_ASKPASS" > ${market.at('called')}`;
    const serveLast = `for last; do :; done; cd ${market.at('remotes')} && exec sh -c "$last"`;
    return script(market.place, name, `[ "$1" = -G ] && exit; ${note}; ${serveLast}`);
  }

  test.each<[string, (market: Market) => unknown, RegExp]>([
    [
      'core.sshCommand',
      (market) => configure(market, 'core.sshCommand', `${fakeSsh(market, 'work/ssh')} -i key`),
      /^-i key -o BatchMode=yes/,
    ],
    [
      'a quoted core.sshCommand',
      (market) => configure(market, 'core.sshCommand', `"${fakeSsh(market, 'my work/ssh')}"`),
      /^-o BatchMode=yes/,
    ],
    [
      'a wrapper',
      (market) => configure(market, 'core.sshCommand', fakeSsh(market, 'wrapper')),
      /^(?!.*BatchMode).* force false/,
    ],
    ['GIT_SSH', (market) => Object.assign(market.place.env, { GIT_SSH: fakeSsh(market, 'wrapper') }), / force false/],
    [
      'GIT_SSH_COMMAND before core.sshCommand',
      (market) => {
        configure(market, 'core.sshCommand', 'false');
        market.place.env.GIT_SSH_COMMAND = fakeSsh(market, 'work/ssh');
      },
      /^-o BatchMode=yes/,
    ],
  ])('%s is used, and cannot prompt', async (_, set, call) => {
    const market = installedFrom(ADDRESS);
    set(market);
    expect(await reach(market, ADDRESS)).toEqual(REACHED);
    expect(fs.readFileSync(market.at('called'), 'utf8')).toMatch(call);
  });

  test.each([401, 403, 404])('is tried when GitHub answers HTTPS with %i', async (status) => {
    const market = installedFrom('https://github.com/example/tool.git');
    const address = await serve((_, response) => response.writeHead(status, { 'www-authenticate': 'Basic' }).end());
    writeTree(market.place.home, { '.gitconfig': `[url "${address}/"]\ninsteadOf = https://github.com/\n` });
    expect(await reach(market, 'example/tool')).toEqual(REFUSED);
    fakeSsh(market, 'bin/ssh');
    expect(await reach(market, 'example/tool')).toEqual(REACHED);
  });
});

test('only doctor asks the GIT_ASKPASS program for a login', async () => {
  const market = newMarket();
  market.publish(pluginFiles('tool', '1.0.0'), 'tool');
  const answer = gitServer(market.place, market.at('remotes'));
  const address = await serve((request, response) => {
    if (request.headers.authorization === `Basic ${btoa('inert:inert')}`) answer(request, response);
    else response.writeHead(401, { 'www-authenticate': 'Basic' }).end();
  });
  const url = `${address}/example/tool.git`;
  const user = installedFrom(url);
  expect(await reach(user, url)).toEqual(REFUSED);
  user.place.env.GIT_ASKPASS = script(user.place, 'askpass', 'echo inert');
  expect(await reach(user, url)).toEqual({ outdated: 'unreachable', doctor: 'read' });
});

describe('a proxy', () => {
  const USER = `${CONFIG}/settings.json`;
  const firewall = () => serve((_, response) => response.writeHead(403).end());

  function setEnv(market: Market, name: string, env: object): void {
    const settings = fs.existsSync(market.at(name)) ? JSON.parse(fs.readFileSync(market.at(name), 'utf8')) : {};
    writeTree(market.place.root, { [name]: JSON.stringify({ ...settings, env }) });
  }

  test.each([
    [USER, REACHED],
    ['managed/managed-settings.json', REACHED],
    ['project/.claude/settings.json', REFUSED],
    ['project/.claude/settings.local.json', REFUSED],
  ])('in %s: %o', async (name, expected) => {
    const url = `${await firewall()}/example/tool.git`;
    const market = installedFrom(url);
    setEnv(market, name, { http_proxy: await serve(gitServer(market.place, market.at('remotes'))) });
    expect(await reach(market, url)).toEqual(expected);
  });

  test('is all that a fetch takes from settings', async () => {
    const market = installedFrom('https://github.com/example/tool.git');
    setEnv(market, USER, { GIT_TRACE: market.at('trace') });
    expect(await reach(market, 'example/tool')).toEqual(REACHED);
    expect(fs.existsSync(market.at('trace'))).toBe(false);
  });

  test('serves a marketplace that is a web address, unless no_proxy exempts it', async () => {
    const market = newMarket();
    market.publish(pluginFiles('tool', '1.0.0'), 'tool');
    const [listing] = Object.values(catalogue({ name: 'tool', source: { source: 'github', repo: 'example/tool' } }));
    let isOpen = true;
    const address = await serve((_, response) => response.writeHead(isOpen ? 200 : 403).end(listing));
    await market.claude(['marketplace', 'add', `${address}/moved.json`]);
    await market.claude(['install', 'tool@shop']);
    isOpen = false;
    const proxy = await serve(({ url, headers }, response) => {
      if (headers['proxy-authorization'] !== `Basic ${btoa('me:p@ss')}`) response.writeHead(407).end();
      else if (url === `${address}/here.json`) response.end(listing);
      else response.writeHead(302, { location: '/here.json' }).end();
    });
    const env = { HTTP_PROXY: proxy.replace('//', '//me:p%40ss@') };
    setEnv(market, USER, env);
    expect(await stateOf(market)).toBe('current');
    setEnv(market, USER, { ...env, no_proxy: 'example.com, 127.0.0.1' });
    expect(await stateOf(market)).toBe('unreachable');
  });
});

describe('a SHA-256 repository', () => {
  const publish = (market: Market, files: Tree): string => {
    git(market.place, market.place.root, 'init', '--object-format=sha256', 'remotes/example/shop.git');
    return market.publish(files);
  };

  test('is compared with the installed commit, and updated from', async () => {
    const market = newMarket();
    publish(market, { ...catalogue('tool'), ...release('tool', '1.0.0') });
    await market.install('tool');
    writeTree(market.cached('tool/1.0.0'), { 'skills/main/SKILL.md': skillText('Edited here') });
    publish(market, { 'other.txt': 'Outside the plugin.' });
    expect(await stateOf(market)).toBe('current');
    publish(market, release('tool', '1.1.0'));
    expect(await outcomeOf(market)).toBe('updated');
  });

  test('is read by the doctor at a short or a full hash', async () => {
    const market = newMarket();
    const short = publish(market, pluginFiles('tool', '1.0.0'));
    const commit = git(market.place, market.at('remotes/example/shop.git'), 'rev-parse', 'HEAD');
    publish(market, pluginFiles('tool', '1.1.0'));
    for (const ref of [short, commit.slice(0, 40), commit.slice(0, 50), commit])
      expect((await market.run('doctor', `example/shop#${ref}`)).fetched).toEqual([{ source: 'example/shop', commit }]);
  });

  test("as the user's default does not keep them from a SHA-1 one", async () => {
    const market = installedFrom('https://github.com/example/tool.git');
    market.place.env.GIT_DEFAULT_HASH = 'sha256';
    expect(await reach(market, 'example/tool')).toEqual(REACHED);
  });
});

test('a Git LFS file is reviewed as the pointer that is installed', async () => {
  const market = newMarket();
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 7\n`;
  const files = { '.gitattributes': '*.png filter=lfs -text\n', 'skills/main/logo.png': pointer };
  market.publish({ ...catalogue('tool'), ...release('tool', '1.0.0', files) });
  await market.install('tool');
  market.publish(release('tool', '1.1.0'));
  configure(market, 'filter.lfs.smudge', 'cat >/dev/null; echo content');
  expect(await outcomeOf(market)).toBe('updated');
  expect(fs.readFileSync(market.cached('tool/1.1.0/skills/main/logo.png'), 'utf8')).toBe(pointer);
});

describe('submodules', () => {
  const LAYOUTS = {
    folder: (version: string): Tree => ({ ...catalogue('tool'), ...release('tool', version) }),
    root: (version: string): Tree => ({
      ...catalogue({ name: 'tool', source: './' }),
      ...pluginFiles('tool', version),
    }),
    repository: (version: string): Tree => pluginFiles('tool', version),
  };

  /** 1.0.0 is installed. 1.1.0 has these submodules, of which only those from example/open can be fetched. */
  async function withSubmodules(layout: keyof typeof LAYOUTS, submodules: Record<string, string>, more: Tree = {}) {
    const market = newMarket();
    configure(market, 'protocol.file.allow', 'always');
    market.publish({ 'notes.md': 'Notes.' }, 'open');
    const commit = git(market.place, market.at('remotes/example/open.git'), 'rev-parse', 'HEAD');
    const name = layout === 'repository' ? 'tool' : 'shop';
    if (name === 'tool') market.publish(catalogue({ name, source: { source: 'github', repo: 'example/tool' } }));
    market.publish(LAYOUTS[layout]('1.0.0'), name);
    await market.install('tool');
    const folder = market.at(`remotes/example/${name}.git`);
    for (const [place, from] of Object.entries(submodules)) {
      const entry = `[submodule "${place}"]\npath = ${place}\nurl = https://github.com/example/${from}.git\n`;
      fs.appendFileSync(`${folder}/.gitmodules`, entry);
      writeTree(folder, { [place]: { dir: true } });
      git(market.place, folder, 'update-index', '--add', '--cacheinfo', `160000,${commit},${place}`);
    }
    market.publish({ ...LAYOUTS[layout]('1.1.0'), ...more }, name);
    return market;
  }

  const LINK = { 'tool/lib': { symlink: '../vendor' } };
  const NAMED = { 'commands/go.md': 'Read vendor/notes.md.' };
  const NAMED_IN_SCRIPT = {
    'hooks/hooks.json': JSON.stringify({
      hooks: { Stop: [{ hooks: [{ type: 'command', command: 'sh "${CLAUDE_PLUGIN_ROOT}/scripts/a.sh"' }] }] },
    }),
    'scripts/a.sh': 'ls vendor',
  };

  test.each<[string, keyof typeof LAYOUTS, Record<string, string>, Tree, string[]]>([
    ['a closed one outside the plugin', 'folder', { bench: 'closed', 'tool/lib': 'open' }, {}, ['lib']],
    ['one that the plugin links to', 'folder', { bench: 'closed', vendor: 'open' }, LINK, ['lib']],
    ['those that a plugin at the root does not name', 'root', { bench: 'closed', vendor: 'open' }, {}, []],
    ['one that a plugin at the root names', 'root', { lib: 'open', vendor: 'open' }, NAMED, ['lib', 'vendor']],
    ["one that its hook's script names", 'root', { vendor: 'open' }, NAMED_IN_SCRIPT, ['vendor']],
    ['one of a plugin that is a repository', 'repository', { vendor: 'open' }, {}, ['vendor']],
  ])('%s: the review is what Claude Code installs', async (_, layout, submodules, more, filled) => {
    const market = await withSubmodules(layout, submodules, more);
    expect(await outcomeOf(market)).toBe('updated');
    expect(['lib', 'vendor'].filter((name) => fs.existsSync(market.cached(`tool/1.1.0/${name}/notes.md`)))).toEqual(
      filled,
    );
  });

  test.each([
    ['folder', 'tool/vendor'],
    ['root', 'skills/vendor'],
    ['repository', 'vendor'],
  ] as const)('a closed one in a %s plugin stops Claude Code too', async (layout, place) => {
    const market = await withSubmodules(layout, { [place]: 'closed' });
    expect(byName(await market.run('outdated'), 'reason').tool).toEqual({
      code: 'unreachable',
      message: expect.stringContaining('submodule'),
    });
    for (const args of ['marketplace update shop', 'update tool@shop'])
      await runClaude(market.place, ['plugin', ...args.split(' ')]);
    expect(market.records('tool')[0].version).toBe('1.0.0');
  });
});
