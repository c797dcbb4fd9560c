import { type Command, CommanderError } from 'commander';
import type { Context } from '../system/context.js';
import { errorMessage, InputError } from '../system/errors.js';
import { EXIT } from './errors.js';
import { buildProgram } from './program.js';

/**
 * `upskill --status off` means `upskill list --status off`. commander's own default command would also
 * take a mistyped command for a word to filter by.
 */
function withDefaultCommand(args: string[], probe: Command): string[] {
  const { operands, unknown } = probe.parseOptions(args.filter((arg) => arg !== '--version' && arg !== '-V'));
  const asksForHelp = unknown.includes('--help') || unknown.includes('-h');
  const namesCommand = unknown.some((arg) => probe.commands.some((command) => command.name() === arg));
  return operands.length > 0 || asksForHelp || namesCommand ? args : ['list', ...args];
}

function asInputError(error: unknown): InputError | undefined {
  if (!(error instanceof CommanderError)) return error instanceof InputError ? error : undefined;
  const cause = error.message
    .replace(/^error: /, '')
    .replace(/\n\((.*)\)$/, '. $1')
    .replace(/(?<![.?])$/, '.');
  return new InputError('usage', `${cause} See: upskill --help`);
}

async function reportFailure(error: unknown, args: string[], context: Context): Promise<number> {
  const [{ jsonDocument }, { prose, screenFor }] = await Promise.all([
    import('../report/json.js'),
    import('../report/terminal.js'),
  ]);
  const inputError = asInputError(error);
  const message = inputError?.message ?? `${errorMessage(error)}. This is a fault in upskill; --debug shows where.`;
  context.stderr.write(`upskill: ${prose(message, screenFor(context, context.stderr))}\n`);
  if (args.includes('--debug') && error instanceof Error) {
    for (const frame of error.stack?.match(/^ {4}at .*$/gm) ?? [])
      context.stderr.write(`${prose(frame, screenFor(context, context.stderr))}\n`);
  }
  if (args.includes('--json')) {
    context.stdout.write(
      jsonDocument({ error: { code: inputError?.code ?? 'internal', message, ...inputError?.details } }),
    );
  }
  return inputError ? EXIT.wrongUse : EXIT.failed;
}

/** Runs one command line, and returns its exit code. */
export async function main(args: string[], context: Context): Promise<number> {
  try {
    await buildProgram(context).parseAsync(withDefaultCommand(args, buildProgram(context)), { from: 'user' });
    return EXIT.done;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return EXIT.done;
    if (error instanceof CommanderError && error.code === 'commander.help') return EXIT.wrongUse;
    return reportFailure(error, args, context);
  }
}
