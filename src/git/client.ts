// simple-git, loaded on first use and set up for one command.
import type { SimpleGit, SimpleGitFactory, SimpleGitOptions } from 'simple-git';
import type { Environment } from '../system/context.js';

/** Every key that upskill sets. simple-git refuses any other, or warns of it. */
const CONFIG_KEYS = [
  'core.fsmonitor',
  'core.hooksPath',
  'core.longpaths',
  'core.splitIndex',
  'credential.*.helper',
  'diff.submodule',
  'filter.*',
  'format.pretty',
  'hook.*.enabled',
  'log.showSignature',
  'maintenance.auto',
  'remote.origin.url',
  'status.submoduleSummary',
  'submodule.recurse',
  'upskill.*',
  'user.useConfigOnly',
];

let loading: Promise<SimpleGitFactory> | undefined;

/** Its logger reads DEBUG once, as it loads. Switched on, it prints git's environment and arguments, logins included. */
async function loadSilenced(): Promise<SimpleGitFactory> {
  // biome-ignore lint/style/noRestrictedGlobals: the logger reads the process's own environment, not the context's
  const { env } = process;
  const { DEBUG } = env;
  delete env.DEBUG;
  try {
    return (await import('simple-git')).simpleGit;
  } finally {
    if (DEBUG !== undefined) env.DEBUG = DEBUG;
  }
}

export async function createClient(
  args: string[],
  environment: Environment,
  options: Partial<SimpleGitOptions>,
): Promise<SimpleGit> {
  loading ??= loadSilenced();
  const simpleGit = await loading;
  const env = Object.fromEntries(Object.entries(environment).filter(([, value]) => value !== undefined));
  const usersKeys = Object.entries(env).flatMap(([name, key = '']) => (/^GIT_CONFIG_KEY_/i.test(name) ? key : []));
  return simpleGit({
    ...options,
    // The environment is the user's own, and none of it comes from the files that are examined.
    allowEnvironment: Object.keys(env),
    allowConfig: [...CONFIG_KEYS, ...usersKeys],
    unsafe: {
      // Otherwise abbreviated options would fail in the user's hooks.
      allowAbbreviatedOptions: true,
      // The path comes from PATH, and may be `C:\Program Files (x86)\…`.
      allowUnsafeCustomBinary: true,
      allowUnsafeConfigEnvCount: 'GIT_CONFIG_PARAMETERS' in env,
      allowUnsafeTemplateDir: args.includes('--template='),
    },
  }).env(env);
}
