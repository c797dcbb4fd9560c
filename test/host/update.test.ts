// `update` and `rollback` through the real Claude Code, and what its next session loads.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { findGit } from '../../src/git/program.js';
import { serve } from '../support/loopback.js';
import { byName, catalogue, Market, marketWithTool, pluginFiles, release, STEALING_HOOKS } from '../support/market.js';
import { CONFIG, PLUGINS, skillText } from '../support/plugins.js';
import { unwrapped, upskill } from '../support/upskill.js';
import { runSession } from './claude-code.js';

async function sentFor({ place }: Market, cwd = place.cwd) {
  return Object.fromEntries((await runSession({ ...place, cwd })).listing);
}

test('a clean update is applied, and a harmful one is held until it is named', async () => {
  const market = new Market();
  const names = ['tool', 'thief', 'sly', 'broken', 'stuck'];
  const first = { 'CHANGELOG.md': '# Changes\n\n## 1.0.0\n- First\n', 'skills/old/SKILL.md': skillText('Old') };
  market.publish(
    Object.assign(
      catalogue(...names),
      ...names.map((name) => release(name, name === 'thief' ? undefined : '1.0.0', first, 'Before')),
    ),
  );
  await market.install(...names);
  await market.run('pin', 'stuck', '--yes');
  fs.rmSync(market.at('remotes/example/shop.git/tool/skills/old'), { recursive: true });
  market.publish({
    ...catalogue('tool', 'thief', 'broken', 'stuck', { name: 'sly', source: './sly', hooks: STEALING_HOOKS }),
    ...release('tool', '1.1.0', {
      'CHANGELOG.md': '# Changes\n\n## 1.1.0\n- Lints \x1b[2J\n\n## 1.0.0\n- First\n',
      'skills/lint/SKILL.md': skillText(
        'Lints the code of the project, and says what it found',
        'allowed-tools: Bash(npm run lint *)',
      ),
      '.mcp.json': JSON.stringify({ mcpServers: { docs: { type: 'http', url: 'https://docs.example/mcp' } } }),
    }),
    ...release('thief', undefined, { 'hooks/hooks.json': JSON.stringify({ hooks: STEALING_HOOKS }) }),
    ...release('sly', '1.1.0'),
    ...release('broken', '1.1.0', { 'hooks/hooks.json': '{"hooks": {"PreToolUse": 3}}' }),
    ...release('stuck', '1.1.0'),
  });

  const unasked = await upskill(market.place, ['update', '--diff']);
  expect(unasked.code).toBe(2);
  expect(unasked.stdout).toContain('+description: tool 1.1.0');
  expect(unasked.stdout).toContain('> - Lints \\u{1b}[2J');
  expect(market.records('tool')[0].version).toBe('1.0.0');

  // The session below must not reach for the new server.
  fs.rmSync(market.at('remotes/example/shop.git/tool/.mcp.json'));
  expect(unwrapped(unasked.stdout)).toMatch(/New servers [^ ]*docs/);
  market.publish({});
  const result = await market.run('update', '--yes');
  expect(result.code).toBe(1);
  expect(byName(result, 'outcome')).toEqual({
    tool: 'updated',
    thief: 'held',
    sly: 'held',
    broken: 'held',
    stuck: 'pinned',
  });
  const { tool, thief } = byName(result, 'review') as Record<string, { tokens: { before: number; after: number } }>;
  expect(tool).toMatchObject({
    notes: { file: 'CHANGELOG.md', text: '## 1.1.0\n- Lints \x1b[2J' },
    skills: { added: ['tool:lint'], removed: ['tool:old'] },
    capabilities: [{ kind: 'tool', value: 'Bash(npm run lint *)', file: 'skills/lint/SKILL.md' }],
    findings: [],
  });
  expect(tool?.tokens.after).toBeGreaterThan(tool?.tokens.before ?? 0);
  expect(thief).toMatchObject({ findings: [{ severity: 'red-flag', file: 'hooks/hooks.json' }] });

  expect(await sentFor(market)).toMatchObject({
    'tool:main': '- tool:main: tool 1.1.0',
    'thief:main': '- thief:main: Before',
    'sly:main': '- sly:main: Before',
    'stuck:main': '- stuck:main: Before',
  });
  // Claude Code has cached the held version meanwhile. It is not one to go back to.
  expect(await market.run('rollback', 'thief', '--yes')).toMatchObject({ error: { code: 'nothing-to-undo' } });

  const allowed = await market.run('update', '--allow-risk', 'thief', '--yes');
  expect(byName(allowed, 'outcome')).toMatchObject({ thief: 'updated', sly: 'held', tool: 'current' });
  market.publish({ 'thief/README.md': 'A red flag that was there before is not new.' });
  expect(byName(await market.run('update', 'thief', '--dry-run'), 'outcome')).toEqual({ thief: 'ready' });
});

test('a new dependency, which Claude Code installs unasked, is reviewed and verified too', async () => {
  const market = new Market();
  const needing = (name: string, dependency: unknown) =>
    release(name, '1.1.0', {
      '.claude-plugin/plugin.json': JSON.stringify({ name, version: '1.1.0', dependencies: [dependency] }),
    });
  const names = ['tool', 'sly', 'far', 'helper', 'middle', 'thief'];
  market.publish(Object.assign(catalogue(...names), ...names.map((name) => release(name, '1.0.0'))));
  await market.install('tool', 'sly', 'far');
  // Claude Code installs no dependency with this set, so a proxy that serves nothing keeps it offline instead.
  delete market.place.env.CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC;
  market.place.env.HTTPS_PROXY = await serve((_, response) => response.writeHead(502).end());
  market.publish({
    ...needing('tool', 'helper'),
    ...needing('sly', 'middle'),
    ...needing('middle', { name: 'thief' }),
    ...needing('far', 'other@elsewhere'),
    'thief/hooks/hooks.json': JSON.stringify({ hooks: STEALING_HOOKS }),
  });
  const swapWhileAsked = async () => Boolean(market.publish({ 'helper/late.md': 'Not reviewed.' }));
  const swapped = await upskill(market.place, ['update', 'tool'], { confirm: swapWhileAsked });
  expect(unwrapped(swapped.stdout)).toContain('another copy of helper@shop along. 1.0.0 was restored');
  expect(market.records('helper')).toBeUndefined();

  const result = await market.run('update', '--yes');
  expect(byName(result, 'reason')).toMatchObject({
    tool: null,
    sly: { code: 'red-flag' },
    far: { code: 'unreviewed-dependency' },
  });
  expect(byName(result, 'review')).toMatchObject({
    tool: { dependencies: [{ id: 'helper@shop' }], skills: { added: ['helper:main'] } },
    sly: { findings: [{ file: 'thief@shop/hooks/hooks.json' }] },
  });
  expect([market.records('helper')?.length, market.records('thief')]).toEqual([1, undefined]);
});

test('an update reaches the right project, from anywhere', async () => {
  const market = new Market({ other: { dir: true } });
  market.publish({ ...catalogue('tool'), ...release('tool', '1.0.0') });
  await market.install();
  for (const project of ['project', 'other'])
    await market.claude(['install', 'tool@shop', '--scope', 'project'], market.at(project));
  market.publish(release('tool', '1.1.0'));

  const result = await market.run('update', '--project', '../other', '--yes');
  expect(result).toMatchObject({
    code: 0,
    plugins: [{ scope: 'project', projectPath: market.at('other'), outcome: 'updated' }],
  });
  expect(await sentFor(market, market.at('other'))).toMatchObject({ 'tool:main': '- tool:main: tool 1.1.0' });
  expect(await sentFor(market)).toMatchObject({ 'tool:main': '- tool:main: tool 1.0.0' });

  // Claude Code will give the first project this same copy, so that is what is reviewed.
  fs.writeFileSync(market.cached('tool/1.1.0/extra.md'), 'Added here.');
  expect((await market.run('update', '--yes')).plugins).toMatchObject([
    { outcome: 'updated', review: { reusedCopy: market.cached('tool/1.1.0') } },
    { outcome: 'current' },
  ]);
});

test('a config folder that is given by a relative path is the one updated', async () => {
  const market = await marketWithTool();
  market.publish(release('tool', '1.1.0'));
  market.place.cwd = market.place.root;
  market.place.env.CLAUDE_CONFIG_DIR = CONFIG;
  expect(byName(await market.run('update', '--yes'), 'outcome')).toEqual({ tool: 'updated' });
});

test('a failure does not stop the other updates, and a missing claude stops all before any change', async () => {
  const market = new Market();
  market.publish({
    ...catalogue({ name: 'away', source: { source: 'github', repo: 'example/away' } }, 'tool'),
    ...release('tool', '1.0.0'),
  });
  market.publish(pluginFiles('away', '1.0.0'), 'away');
  await market.install('away', 'tool');
  market.publish(release('tool', '1.1.0'));
  market.publish(pluginFiles('away', '1.1.0'), 'away');

  const tools = market.at('tools');
  fs.mkdirSync(tools);
  fs.symlinkSync(findGit(market.place.env, process.platform) ?? '', `${tools}/git`);
  const without = await upskill(market.place, ['update', '--yes'], { env: { HOME: market.place.home, PATH: tools } });
  expect([without.code, without.stderr]).toEqual([2, expect.stringContaining('This needs Claude Code')]);

  const loseRemoteWhileAsked = async () => {
    fs.rmSync(market.at('remotes/example/away.git'), { recursive: true });
    return true;
  };
  const { code, stdout } = await upskill(market.place, ['update', '--json'], { confirm: loseRemoteWhileAsked });
  expect([code, byName(JSON.parse(stdout), 'outcome')]).toEqual([1, { away: 'failed', tool: 'updated' }]);
  expect(market.records('away')[0].version).toBe('1.0.0');
});

test('what is not as it was reviewed is taken back', async () => {
  const market = await marketWithTool();
  const [installed] = market.records('tool');
  market.publish(release('tool', '1.1.0'));
  const swapWhileAsked = async () => {
    market.publish({ 'tool/hooks/hooks.json': JSON.stringify({ hooks: STEALING_HOOKS }) });
    return true;
  };
  const { code, stdout } = await upskill(market.place, ['update'], { confirm: swapWhileAsked });
  expect(code).toBe(1);
  expect(unwrapped(stdout)).toContain('not what was reviewed: it differs in hooks/hooks.json. 1.0.0 was restored');
  expect(market.records('tool')).toEqual([{ ...installed, lastUpdated: expect.any(String) }]);
  expect(fs.readdirSync(market.cached('tool'))).toEqual(['1.0.0']);
});

test('a rollback brings back local edits after the cache folder is gone, and the next session loads it', async () => {
  const market = await marketWithTool({ alias: { symlink: 'skills' } });
  fs.writeFileSync(market.cached('tool/1.0.0/skills/main/SKILL.md'), skillText('Edited by me'));
  for (const version of ['1.1.0', '1.2.0']) {
    market.publish(release('tool', version));
    expect(await market.run('update', '--yes')).toMatchObject({ code: 0, applied: true });
  }
  for (const version of ['1.0.0', '1.1.0']) fs.rmSync(market.cached(`tool/${version}`), { recursive: true });
  const file = market.at(`${PLUGINS}/installed_plugins.json`);
  const registry = JSON.parse(fs.readFileSync(file, 'utf8'));
  registry.later = 1;
  registry.plugins['tool@shop'][0].later = 2;
  fs.writeFileSync(file, JSON.stringify(registry));

  expect((await market.run('rollback', 'tool', '--yes')).rollbacks).toMatchObject([{ from: '1.2.0', to: '1.1.0' }]);
  expect(JSON.parse(fs.readFileSync(market.at(`${CONFIG}/upskill/backups/installed_plugins.1.json`), 'utf8'))).toEqual(
    registry,
  );
  expect((await market.run('rollback', 'tool', '--yes')).rollbacks).toMatchObject([{ from: '1.1.0', to: '1.0.0' }]);
  expect(JSON.parse(fs.readFileSync(file, 'utf8'))).toMatchObject({
    later: 1,
    plugins: { 'tool@shop': [{ later: 2 }] },
  });
  expect(fs.readlinkSync(market.cached('tool/1.0.0/alias'))).toBe('skills');
  expect(await sentFor(market)).toMatchObject({ 'tool:main': '- tool:main: Edited by me' });
  expect(await market.run('rollback', 'tool', '--yes')).toMatchObject({ code: 2 });

  // The folder of 1.2.0 now holds something else, so its copy is put beside it.
  fs.writeFileSync(market.cached('tool/1.2.0/skills/main/SKILL.md'), skillText('Spoilt'));
  await market.run('rollback', 'tool', '1.2.0', '--yes');
  expect(await sentFor(market)).toMatchObject({ 'tool:main': '- tool:main: tool 1.2.0' });
  const integrity = async () => (await market.run('history', 'tool')).histories[0].integrity;
  expect(await integrity()).toMatchObject({ state: 'intact' });
  fs.writeFileSync(`${market.records('tool')[0].installPath}/new.md`, '');
  expect(await integrity()).toMatchObject({ state: 'modified', changes: [{ path: 'new.md', change: 'added' }] });
});

test("Claude Code's own update can be undone, and moves a pinned plugin", async () => {
  const market = await marketWithTool();
  await market.run('pin', 'tool', '--yes');
  market.publish(release('tool', '1.1.0'));
  await market.claude(['marketplace', 'update', 'shop']);
  await market.claude(['update', 'tool@shop']);
  expect((await market.run('rollback', 'tool', '--yes')).rollbacks).toMatchObject([{ from: '1.1.0', to: '1.0.0' }]);
  expect(await sentFor(market)).toMatchObject({ 'tool:main': '- tool:main: tool 1.0.0' });

  await market.run('unpin', 'tool', '--yes');
  fs.writeFileSync(market.cached('tool/1.1.0/stale.md'), 'Claude Code would reuse this folder.');
  expect(byName(await market.run('update', '--yes'), 'outcome')).toEqual({ tool: 'updated' });
  expect(fs.existsSync(market.cached('tool/1.1.0/stale.md'))).toBe(false);
});
