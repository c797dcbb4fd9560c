// Times the bundled SessionStart hook against a bare Node, in turns, in a scratch home with 150 plugins.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const ROUNDS = 201;
const HOOK = path.join(import.meta.dirname, '..', 'dist', 'session-start.js');

const home = fs.mkdtempSync(path.join(os.tmpdir(), 'upskill-'));
const config = path.join(home, '.claude');
const names = Array.from({ length: 150 }, (_, index) => `plugin-${index}`);
const record = { scope: 'user', version: '1.0.0', installPath: config, gitCommitSha: '0'.repeat(40) };
const known = { installedVersion: '1.0.0', latestKnownVersion: '1.0.0', results: { '1.0.0': { state: 'current' } } };
const files = {
  'plugins/installed_plugins.json': {
    version: 2,
    plugins: Object.fromEntries(names.map((name) => [`${name}@shop`, [record]])),
  },
  'upskill-state.json': {
    sessionsUntilNextNudge: 2 * ROUNDS,
    installedPlugins: Object.fromEntries(names.map((name) => [`shop/${name}`, known])),
  },
};
fs.mkdirSync(path.join(config, 'plugins'), { recursive: true });
for (const [name, content] of Object.entries(files))
  fs.writeFileSync(path.join(config, name), JSON.stringify(content, null, 2));

function timed(args: string[]): number {
  const start = performance.now();
  spawnSync(process.execPath, args, { env: { HOME: home, USERPROFILE: home } });
  return performance.now() - start;
}

const rounds = Array.from({ length: ROUNDS }, () => ({ bare: timed(['-e', '0']), hook: timed([HOOK]) }));
fs.rmSync(home, { recursive: true });

// On a busy machine, the fast runs are the ones that did not wait for a core.
for (const [label, share] of Object.entries({ median: 0.5, 'tenth percentile': 0.1 })) {
  const [bare = 0, hook = 0] = (['bare', 'hook'] as const).map(
    (kind) => rounds.map((round) => round[kind]).sort((a, b) => a - b)[Math.floor(ROUNDS * share)],
  );
  console.log(
    `${label}: node -e 0 ${bare.toFixed(1)} ms, the hook ${hook.toFixed(1)} ms, ${(hook / bare).toFixed(2)}×`,
  );
}
