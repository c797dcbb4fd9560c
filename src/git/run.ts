// git for commands that reach a remote. Unless the repository is the user's own, it never prompts or runs a hook.

import { spawn } from 'node:child_process';
import os from 'node:os';
import { killOnAbort } from '../system/abort.js';
import type { Context, Environment } from '../system/context.js';
import { InputError } from '../system/errors.js';
import { findGit, gitEnvironment } from './query.js';

const DEFAULT_TIMEOUT_MS = 300_000;
/** Ctrl-C reaches git too, and its end may be seen first. That must not pass for a failure of the remote. */
const SIGNAL_GRACE_MS = 500;
const NO_HOOKS = [
  '-c',
  `core.hooksPath=${os.devNull}`,
  '-c',
  'core.fsmonitor=false',
  '-c',
  'gc.auto=0',
  '-c',
  'maintenance.auto=false',
];

export type GitResult = { ok: true; output: Buffer } | { ok: false; complaint: string; stderr?: string };

export interface GitCall {
  cwd: string;
  input?: string | Buffer;
  timeoutMs?: number;
  /** Past this many bytes or NUL-ended records git is stopped, and the call fails with this complaint. */
  outputLimit?: { bytes: number; records: number; complaint: string };
  /** The user's own repository: its hooks and its ssh settings apply, and in a terminal git may ask for a login. */
  isOwn?: boolean;
  extraEnv?: Environment;
}

/** A password or token in a URL must not reach the screen. */
export function withoutLogin(text: string): string {
  return text.replace(/(?<=:\/\/)(?!git@)[^\s/@]{1,500}@/g, '');
}

export function runGit(
  args: string[],
  { cwd, input = '', timeoutMs = DEFAULT_TIMEOUT_MS, outputLimit, isOwn = false, extraEnv }: GitCall,
  { env, platform, confirm }: Context,
): Promise<GitResult> {
  const program = findGit(env, platform);
  if (!program) throw new InputError('git-missing', 'This needs git, and there is none on the PATH. Install git.');
  const child = spawn(program, isOwn ? args : [...NO_HOOKS, ...args], {
    cwd,
    env: {
      ...(!isOwn && { GIT_SSH_COMMAND: 'ssh -o BatchMode=yes', GIT_ALLOW_PROTOCOL: 'file:git:http:https:ssh' }),
      ...gitEnvironment(env),
      ...(!(isOwn && confirm) && { GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'never' }),
      ...extraEnv,
    },
    timeout: timeoutMs,
    windowsHide: true,
  });
  killOnAbort(child);
  const chunks: Buffer[] = [];
  let errors = '';
  // git may exit before it reads its input; its exit code tells the story then.
  child.stdin.on('error', () => {}).end(input);
  let [bytes, records] = [0, 0];
  const isOver = (): boolean =>
    outputLimit !== undefined && (bytes > outputLimit.bytes || records > outputLimit.records);
  child.stdout.on('data', (chunk: Buffer) => {
    bytes += chunk.length;
    if (outputLimit) records += chunk.toString('latin1').split('\0').length - 1;
    if (isOver()) child.kill();
    else chunks.push(chunk);
  });
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    errors = (errors + text).slice(0, 10_000);
  });
  return new Promise((settle) => {
    const resolve = (result: GitResult): void =>
      settle(outputLimit && isOver() ? { ok: false, complaint: outputLimit.complaint } : result);
    child.on('error', (error) => resolve({ ok: false, complaint: error.message }));
    // A helper such as ssh may outlive a git that was stopped, and keep its pipes open.
    child.on('exit', (_, signal) => {
      if (!signal) return;
      for (const pipe of [child.stdout, child.stderr]) pipe.destroy();
      const complaint = child.killed ? 'it took too long' : `git was stopped by ${signal}`;
      setTimeout(() => resolve({ ok: false, complaint }), child.killed ? 0 : SIGNAL_GRACE_MS);
    });
    child.on('close', (code, signal) => {
      if (signal) return;
      const complaint = /^(?:fatal|error): (.*)/m.exec(errors)?.[1] ?? errors.trim().split('\n')[0] ?? '';
      resolve(
        code === 0
          ? { ok: true, output: Buffer.concat(chunks) }
          : { ok: false, complaint: withoutLogin(complaint), stderr: withoutLogin(errors) },
      );
    });
  });
}
