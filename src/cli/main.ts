import { CommanderError } from 'commander';
import { systemRefusal } from '../system/changing.js';
import type { Context } from '../system/context.js';
import { errorMessage, InputError, StepError } from '../system/errors.js';
import { shellCommand, shellOf, useShell } from '../system/shell-command.js';
import { EXIT } from './errors.js';
import { buildProgram } from './program.js';

/**
 * Puts the command first, and `list` if there is none. commander's own default command would take a
 * mistyped command for a word to filter by.
 */
function withCommandFirst(args: string[], context: Context): string[] {
  // A second program is slow to build, and needed only to tell what follows a flag.
  if (/^([a-z]|(--version|-V)$)/.test(args[0] ?? '')) return args;
  const probe = buildProgram(context);
  const { operands, unknown } = probe.parseOptions(args.filter((arg) => arg !== '--version' && arg !== '-V'));
  if (operands.length > 0) return args;
  const isFlagValue = (index: number): boolean => /^--[^=]+$/.test(unknown[index - 1] ?? '');
  const named = unknown.find(
    (arg, index) => !isFlagValue(index) && probe.commands.some((command) => command.name() === arg),
  );
  if (named) return [named, ...args.toSpliced(args.lastIndexOf(named), 1)];
  return unknown.includes('--help') || unknown.includes('-h') ? args : ['list', ...args];
}

function asInputError(error: unknown): InputError | undefined {
  if (!(error instanceof CommanderError)) return error instanceof InputError ? error : undefined;
  const cause = error.message
    .replace(/^error: /, '')
    .replace(/\n\((.*)\)$/, '. $1')
    .replace(/(?<![.?])$/, '.');
  return new InputError('usage', `${cause} See: ${shellCommand('upskill --help')}`);
}

export async function reportFailure(error: unknown, args: string[], context: Context): Promise<number> {
  const [{ jsonDocument }, { prose, screenFor }] = await Promise.all([
    import('../views/json.js'),
    import('../views/terminal.js'),
  ]);
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const inputError = asInputError(error);
  const known = inputError ?? (error instanceof StepError ? error : systemRefusal(error));
  const message = known?.message ?? `${errorMessage(error)}. This is a fault in upskill; --debug shows where.`;
  context.stderr.write(`upskill: ${prose(message, screenFor(context, context.stderr))}\n`);
  if (flags.includes('--debug') && error instanceof Error) {
    for (const frame of error.stack?.match(/^ {4}at .*$/gm) ?? [])
      context.stderr.write(`${prose(frame, screenFor(context, context.stderr))}\n`);
  }
  if (flags.includes('--json')) {
    context.stdout.write(jsonDocument({ error: { code: known?.code ?? 'internal', message, ...known?.details } }));
  }
  if (known?.code === 'cancelled') return EXIT.interrupted;
  return inputError ? EXIT.wrongUse : EXIT.failed;
}

/** Runs one command line, and returns its exit code. */
export async function main(args: string[], context: Context): Promise<number> {
  useShell(shellOf(context));
  try {
    let exitCode: number = EXIT.done;
    const program = buildProgram({ ...context, args }, (code) => {
      exitCode = code;
    });
    await program.parseAsync(withCommandFirst(args, context), { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return EXIT.done;
    if (error instanceof CommanderError && error.code === 'commander.help') return EXIT.wrongUse;
    return reportFailure(error, args, context);
  }
}
