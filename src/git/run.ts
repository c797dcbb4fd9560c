// Runs one git command. Unless the repository is the user's own, it never prompts or runs a hook.
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { onAbort } from '../system/abort.js';
import type { Context, Environment } from '../system/context.js';
import { errorMessage, InputError } from '../system/errors.js';
import { NO_HOOKS } from './arguments.js';
import { createClient } from './client.js';
import { findGit, gitEnvironment } from './program.js';

export const DEFAULT_TIMEOUT_MS = 300_000;
export const TOO_LONG = 'it took too long';
/** Ctrl-C reaches git too, and its end may be seen first. That must not pass for a failure of the remote. */
const SIGNAL_GRACE_MS = 500;
/** A hook or ssh may outlive git, and keep its stderr open. */
const STDERR_GRACE_MS = 1000;
const MAX_STDERR_LENGTH = 10_000;
/** Of a failure, where a pre-push hook's last words are. */
const MAX_STDOUT_BYTES = 600;
const NO_PROMPTS = { GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'never' };

export type GitResult =
  { ok: true; output: Buffer } | { ok: false; complaint: string; stderr?: string; stdout?: string };

export interface GitCall {
  cwd: string;
  input?: string | Buffer;
  timeoutMs?: number;
  /** Past this many bytes or NUL-ended records git is stopped, and the call fails with this complaint. */
  outputLimit?: { bytes: number; records: number; complaint: string };
  /** The user's own repository: its hooks apply, and in a terminal git may ask for a login. */
  isOwn?: boolean;
  extraEnv?: Environment;
}

/** A password or token in a URL must not reach the screen. */
export function withoutLogin(text: string): string {
  return text.replace(/(?<=:\/\/)(?!git@)[^\s/@]{1,500}@/g, '');
}

function failure(stderr: string, stdout: string): GitResult {
  const complaint = /^(?:fatal|error): (.*)/m.exec(stderr)?.[1] ?? stderr.trim().split('\n')[0] ?? '';
  return { ok: false, complaint: withoutLogin(complaint), stderr: withoutLogin(stderr), stdout: withoutLogin(stdout) };
}

export async function runGit(
  args: string[],
  { cwd, input = '', timeoutMs = DEFAULT_TIMEOUT_MS, outputLimit, isOwn = false, extraEnv }: GitCall,
  { env, platform, confirm }: Context,
): Promise<GitResult> {
  const binary = findGit(env, platform);
  if (!binary) throw new InputError('git-missing', 'This needs git, and there is none on the PATH. Install git.');
  const stopper = new AbortController();
  const chunks: Buffer[] = [];
  let [bytes, records, errors] = [0, 0, ''];
  let exitCode = null as number | null;

  function collect(stdout: Readable, stderr: Readable): void {
    // simple-git would keep a second copy of all output, with no limit, and turn it into one string.
    for (const pipe of [stdout, stderr]) pipe.removeAllListeners('data');
    stdout.on('data', (chunk: Buffer) => {
      chunks.push(chunk);
      if (!outputLimit) return;
      bytes += chunk.length;
      records += chunk.toString('latin1').split('\0').length - 1;
      if (bytes > outputLimit.bytes || records > outputLimit.records) stopper.abort(outputLimit.complaint);
    });
    stderr.setEncoding('utf8').on('data', (text: string) => {
      errors = (errors + text).slice(0, MAX_STDERR_LENGTH);
    });
    stdout.once('end', () => {
      // simple-git waits 50 ms after a command for which it has seen no data.
      stderr.emit('data', '');
      setTimeout(() => stderr.destroy(), STDERR_GRACE_MS).unref();
    });
    stopper.signal.addEventListener('abort', () => {
      for (const pipe of [stdout, stderr]) pipe.destroy();
    });
  }

  // simple-git's own timeout starts again with each piece of output.
  const timer = setTimeout(() => stopper.abort(TOO_LONG), timeoutMs);
  const withdraw = onAbort(() => stopper.abort('it was cancelled'));
  try {
    const environment = { ...gitEnvironment(env), ...(!(isOwn && confirm) && NO_PROMPTS), ...extraEnv };
    const client = await createClient(args, environment, {
      baseDir: cwd,
      binary,
      abort: stopper.signal,
      // By default it stops reading 50 ms after git exits, which can cut the output short.
      completion: { onClose: true, onExit: false },
      // An empty string would leave stdin open.
      input: () => Buffer.from(input),
      // By default, an exit code with no message and a death by signal both count as success.
      errors(error, result) {
        exitCode = result.exitCode;
        return error;
      },
    });
    await client
      .outputHandler((_, stdout, stderr) => collect(stdout as Readable, stderr as Readable))
      .raw(isOwn ? args : [...NO_HOOKS, ...args]);
  } catch (error) {
    return { ok: false, complaint: stopper.signal.reason ?? withoutLogin(errorMessage(error).split('\n')[0] ?? '') };
  } finally {
    clearTimeout(timer);
    withdraw();
  }
  if (stopper.signal.aborted) return { ok: false, complaint: stopper.signal.reason };
  if (exitCode === 0) return { ok: true, output: Buffer.concat(chunks) };
  if (exitCode !== null) return failure(errors, Buffer.concat(chunks).subarray(-MAX_STDOUT_BYTES).toString());
  await sleep(SIGNAL_GRACE_MS);
  const complaint = 'git was stopped by a signal';
  return { ok: false, complaint, stderr: withoutLogin(`${errors}\n${complaint}`) };
}
