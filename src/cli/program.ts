import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import type { Context } from '../system/context.js';
import { useWorkingFolder } from '../system/shell-command.js';
import { declareAuditor } from './auditor/commands.js';
import type { Run } from './declare.js';
import { declareDoctor } from './doctor/commands.js';
import { EXIT } from './errors.js';
import { declareManager } from './manager/commands.js';
import { declareUpdates } from './manager/update-commands.js';
import { type GlobalOptions, startedIn } from './options.js';
import { declarePublisher } from './publisher/commands.js';

const PROGRAM_HELP = `
With no command, upskill runs list.

Examples:
  upskill                     every skill, and whether Claude Code loads it
  upskill why deploy          why a skill does or does not fire
  upskill doctor acme/skills  whether a stranger's skills can be trusted
  upskill -C ~/code/app       the same list, as seen from another project`;

export function buildProgram(context: Context, onExit: (code: number) => void = () => {}): Command {
  const program = new Command('upskill')
    .description('Looks after your Claude Code skills once they exist.')
    .version(manifest.version)
    .option('--json', 'print one JSON object')
    .option('-C <dir>', 'run as if started in <dir>')
    .option('--debug', 'show the stack trace of an error')
    .helpCommand(true)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => context.stdout.write(text),
      writeErr: (text) => context.stderr.write(text),
      outputError: () => {},
    })
    .exitOverride()
    .addHelpText('after', PROGRAM_HELP);
  const run: Run = async (action) => {
    const options = program.opts<GlobalOptions>();
    const started = startedIn(context, options);
    useWorkingFolder(options.C === undefined ? undefined : started.cwd);
    onExit((await action(started)) ?? EXIT.done);
  };
  for (const declare of [declareManager, declareUpdates, declarePublisher, declareDoctor, declareAuditor])
    declare(program, run);
  return program;
}
