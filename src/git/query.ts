import { spawn } from 'node:child_process';
import path from 'node:path';
import type { Environment } from '../system/context.js';
import { isFile } from '../system/files.js';

const TIMEOUT_MS = 10_000;
// A repository's own configuration may name programs to run, and a partial clone fetches on demand.
const NO_SIDE_EFFECTS = [
  '--no-pager',
  '--no-optional-locks',
  '-c',
  'core.fsmonitor=false',
  '-c',
  'log.showSignature=false',
];
const OFFLINE = { GIT_ALLOW_PROTOCOL: 'none', GIT_NO_LAZY_FETCH: '1', GIT_TERMINAL_PROMPT: '0' };
const POINTS_AT_ANOTHER_REPOSITORY = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|\w+_PATHSPECS)$/;

/** Looks only in absolute PATH entries, so that a `git` among someone's skill files is never the one that runs. */
export function findGit(env: Environment, platform: NodeJS.Platform): string | undefined {
  const folders = (env.PATH ?? env.Path ?? '').split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  return folders.map((folder) => path.join(folder, platform === 'win32' ? 'git.exe' : 'git')).find(isFile);
}

export function gitEnvironment(env: Environment): Environment {
  const inherited = Object.entries(env).filter(([name]) => !POINTS_AT_ANOTHER_REPOSITORY.test(name));
  return { ...Object.fromEntries(inherited), LC_ALL: 'C' };
}

export interface GitQuery {
  program: string;
  repository: string;
  args: string[];
  input: string;
  env: Environment;
}

/**
 * Streams the NUL-separated output of a read-only git command until `onField` returns false.
 * Resolves to git's complaint if it failed.
 */
export function queryGit(
  { program, repository, args, input, env }: GitQuery,
  onField: (field: string) => boolean,
): Promise<string | undefined> {
  const child = spawn(program, [...NO_SIDE_EFFECTS, '--literal-pathspecs', ...args], {
    cwd: repository,
    env: { ...gitEnvironment(env), ...OFFLINE },
    timeout: TIMEOUT_MS,
    windowsHide: true,
  });
  let unfinished = '';
  let complaint = '';
  let hasEnough = false;
  // git may exit before it reads its input; its exit code tells the story then.
  child.stdin.on('error', () => {}).end(input);
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    complaint ||= text;
  });
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    const fields = (unfinished + text).split('\0');
    unfinished = fields.pop() ?? '';
    hasEnough ||= !fields.every(onField);
    if (hasEnough) child.kill();
  });
  return new Promise((resolve) => {
    child.on('error', (error) => resolve(error.message));
    child.on('close', (code) =>
      resolve(hasEnough || code === 0 ? undefined : complaint.split('\n')[0] || 'git took too long'),
    );
  });
}
