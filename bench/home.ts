// The scratch home in which every timed program runs.
import fs from 'node:fs';
import path from 'node:path';

const PLUGINS = 150;

export interface Home {
  cwd: string;
  config: string;
  skills: string;
  /** Built from nothing, so that no program sees the user's own settings or keys. */
  env: Record<string, string>;
}

export function makeHome(root: string): Home {
  const [home, cwd, temporary] = [path.join(root, 'home'), path.join(root, 'project'), path.join(root, 'tmp')];
  const config = path.join(home, '.claude');
  const skills = path.join(config, 'skills');
  for (const folder of [skills, cwd, temporary]) fs.mkdirSync(folder, { recursive: true });
  const env = {
    HOME: home,
    USERPROFILE: home,
    TMPDIR: temporary,
    PATH: [path.dirname(process.execPath), '/usr/bin', '/bin'].join(path.delimiter),
    NO_COLOR: '1',
    DO_NOT_TRACK: '1',
    DISABLE_TELEMETRY: '1',
    CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: '1',
  };
  return { cwd, config, skills, env };
}

/** The hook reads no skills. Its work grows with the plugins on record, and no update check falls due here. */
export function recordPlugins({ config }: Home): void {
  const names = Array.from({ length: PLUGINS }, (_, index) => `plugin-${index}`);
  const record = { scope: 'user', version: '1.0.0', installPath: config, gitCommitSha: '0'.repeat(40) };
  const known = { installedVersion: '1.0.0', latestKnownVersion: '1.0.0', results: { '1.0.0': { state: 'current' } } };
  const files = {
    'plugins/installed_plugins.json': {
      version: 2,
      plugins: Object.fromEntries(names.map((name) => [`${name}@shop`, [record]])),
    },
    'upskill-state.json': {
      sessionsUntilNextNudge: 100_000,
      installedPlugins: Object.fromEntries(names.map((name) => [`shop/${name}`, known])),
    },
  };
  fs.mkdirSync(path.join(config, 'plugins'), { recursive: true });
  for (const [name, content] of Object.entries(files))
    fs.writeFileSync(path.join(config, name), JSON.stringify(content, null, 2));
}

export function emptyCache({ config }: Home): void {
  fs.rmSync(path.join(config, 'upskill', 'cache'), { recursive: true, force: true });
}
