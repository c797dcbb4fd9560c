// Finds and runs the `claude` program, with no shell.

import path from 'node:path';
import spawn from 'cross-spawn';
import { withoutLogin } from '../git/run.js';
import { killOnAbort } from '../system/abort.js';
import type { Context, Environment } from '../system/context.js';
import { InputError } from '../system/errors.js';
import { isFile } from '../system/files.js';
import { isObject, type JsonObject } from '../system/json.js';

const DEFAULT_TIMEOUT_MS = 300_000;
const MAX_OUTPUT_LENGTH = 32 * 1024 * 1024;

export interface ClaudeCall {
  cwd: string;
  /** Added to the context's. */
  env?: Environment;
  timeoutMs?: number;
}

export interface ClaudeResult {
  /** `null` if it could not start, or was stopped. */
  code: number | null;
  stdout: string;
  stderr: string;
  /** What a `--json` run printed, if that is an object. */
  json?: JsonObject;
  /** One line on why it failed. Absent when it exited with 0. */
  complaint?: string;
}

/** The one that runs this session, else one in an absolute PATH entry, else one where the installer puts it. */
export function findClaude({ env, home, platform }: Pick<Context, 'env' | 'home' | 'platform'>): string | undefined {
  const running = env.CLAUDE_CODE_EXECPATH ?? '';
  // Where Claude Code runs as a script, the variable names its interpreter.
  const isProgram = path.isAbsolute(running) && !/^(node|bun)(\.exe)?$/i.test(path.basename(running));
  const names = platform === 'win32' ? ['claude.exe', 'claude.cmd'] : ['claude'];
  const folders = [
    ...(env.PATH ?? env.Path ?? '').split(path.delimiter).filter((folder) => path.isAbsolute(folder)),
    path.join(home, '.local', 'bin'),
    path.join(home, '.claude', 'local'),
  ];
  const installed = folders.flatMap((folder) => names.map((name) => path.join(folder, name)));
  return [...(isProgram ? [running] : []), ...installed].find(isFile);
}

export function requireClaude(context: Context): string {
  const program = findClaude(context);
  if (program) return program;
  throw new InputError(
    'claude-missing',
    'This needs Claude Code, and there is no claude on the PATH. Install it, or set CLAUDE_CODE_EXECPATH to it.',
  );
}

function parsedObject(text: string): JsonObject | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function resultOf(code: number | null, stdout: string, stderr: string, mishap?: string): ClaudeResult {
  // `validate` prints one object over many lines. The others print theirs last, after any notices.
  const json = parsedObject(stdout) ?? parsedObject(stdout.trimEnd().split('\n').at(-1) ?? '');
  const said = typeof json?.message === 'string' ? json.message : stderr.trim().split('\n')[0];
  const complaint = code === 0 ? undefined : withoutLogin(mishap ?? (said || `claude exited with ${code}`));
  return { code, stdout, stderr, json, complaint };
}

/** Never prompts: it has no input, and its git may not ask for a login. Throws only if there is no `claude`. */
export function runClaude(
  args: string[],
  { cwd, env, timeoutMs = DEFAULT_TIMEOUT_MS }: ClaudeCall,
  context: Context,
): Promise<ClaudeResult> {
  const child = spawn(requireClaude(context), args, {
    cwd,
    env: { ...context.env, GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'never', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    windowsHide: true,
  });
  killOnAbort(child);
  const written = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream]?.setEncoding('utf8').on('data', (text: string) => {
      if (written[stream].length < MAX_OUTPUT_LENGTH) written[stream] += text;
    });
  }
  return new Promise((resolve) => {
    const timer = setTimeout(() => child.kill('SIGKILL'), timeoutMs);
    const finish = (code: number | null, mishap?: string): void => {
      clearTimeout(timer);
      // A git that it started may outlive it, and keep its pipes open.
      for (const pipe of [child.stdout, child.stderr]) pipe?.destroy();
      resolve(resultOf(code, written.stdout, written.stderr, mishap));
    };
    child.on('error', (error) => finish(null, `claude cannot be started: ${error.message}`));
    child.on(
      'exit',
      (_, signal) => signal && finish(null, child.killed ? 'claude took too long' : 'claude was stopped'),
    );
    child.on('close', (code) => finish(code));
  });
}
