// The streaming reader of `list`, and the only git that does not go through simple-git. docs/git.md has the timings.
import { spawn } from 'node:child_process';
import type { Environment } from '../system/context.js';
import { NO_HOOKS } from './arguments.js';
import { gitEnvironment } from './program.js';
import { OFFLINE, readOnlyArgs } from './read-only.js';

const TIMEOUT_MS = 10_000;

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
  const child = spawn(program, [...NO_HOOKS, '--literal-pathspecs', ...readOnlyArgs(args)], {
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
