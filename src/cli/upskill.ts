#!/usr/bin/env node
import os from 'node:os';
import { defaultManagedFolder } from '../claude/locations.js';
import { abortWhenSafe, runCleanups } from '../system/abort.js';
import type { Context } from '../system/context.js';
import { errorCode, errorMessage } from '../system/errors.js';
import { realPath } from '../system/files.js';
import { EXIT } from './errors.js';
import { exitCancelled, watchSignals } from './interrupt.js';
import { main, reportFailure } from './main.js';

/** The bundler fills this in. */
declare const BUILD_DIGEST: string | undefined;

function fail(message: string, exitCode: number): never {
  process.stderr.write(`upskill: ${message}\n`);
  process.exit(exitCode);
}

async function confirm(question: string): Promise<boolean> {
  const { askInTerminal } = await import('./prompt.js');
  return askInTerminal(question);
}

function processContext(): Context {
  try {
    return {
      home: os.homedir(),
      cwd: realPath(process.cwd()),
      env: process.env,
      platform: process.platform,
      managedFolder: defaultManagedFolder(process.platform),
      build: typeof BUILD_DIGEST === 'string' ? `${BUILD_DIGEST} ${process.version}` : undefined,
      now: Date.now,
      stdout: process.stdout,
      stderr: process.stderr,
      confirm: process.stderr.isTTY && process.stdin.isTTY ? confirm : undefined,
    };
  } catch (error) {
    return fail(
      `The working folder or the home folder is gone (${errorCode(error)}). Change to one that exists.`,
      EXIT.wrongUse,
    );
  }
}

process.stdout.on('error', (error) => {
  // A reader such as `head` has had enough. The work goes on, so that no change stops halfway and the exit code holds.
  if (errorCode(error) === 'EPIPE') return;
  abortWhenSafe(() => fail(`The output cannot be written: ${errorMessage(error)}`, EXIT.failed));
});
// There is nowhere left to say so.
process.stderr.on('error', () => {});
process.on('exit', () => {
  for (const error of runCleanups()) process.stderr.write(`upskill: ${errorMessage(error)}\n`);
});
watchSignals();

const [args, context] = [process.argv.slice(2), processContext()];
process.once('uncaughtException', async (error) => process.exit(await reportFailure(error, args, context)));
// Ctrl-D closes a prompt with no answer, and leaves Node nothing to wait for.
const unanswered = (): never => exitCancelled();
process.once('beforeExit', unanswered);
main(args, context).then((exitCode) => {
  process.off('beforeExit', unanswered);
  process.exitCode = exitCode;
});
