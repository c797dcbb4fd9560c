import { type Command, Option } from 'commander';
import { SEVERITIES } from '../../doctor/finding.js';
import { REPAIR_KINDS } from '../../doctor/fix/repair.js';
import type { Declare } from '../declare.js';
import { choicesOption, type GlobalOptions, repeated, withApprovalFlags } from '../options.js';
import type { DoctorOptions } from './doctor.js';
import type { FixOptions } from './fix.js';

const DOCTOR_HELP = `
A target is an installed skill or plugin, a file, a folder, a marketplace, a
.skill or .zip, or something not yet installed: owner/repo[#ref], a git URL or
name@marketplace. With none, all that is installed. Nothing in it is ever run.

Your own skills go to the Curator, and other people's to the Guardian.

Examples:
  upskill doctor deploy                   will my skill load, and is it good?
  upskill doctor acme/skills              can I trust it, before I install it?
  upskill doctor --guardian               the safety of all that is installed
  upskill doctor . --curator --guardian --fail-on critical   a check for CI`;

const EXPLAIN_HELP = `
Examples:
  upskill explain                  every rule
  upskill explain data-sent-out    what one rule finds, and what it spares`;

const FIX_HELP = `
Each repair is shown and asked for on its own. The original is kept. Installed
plugins are left alone.

Examples:
  upskill fix deploy                       repair one skill
  upskill fix --dry-run                    what could be repaired, in all of yours
  upskill fix deploy --only quoting --yes  one kind of repair, with no question
  upskill fix --undo                       take back the last run`;

export const declareDoctor: Declare = (program, run) => {
  program
    .command('doctor')
    .description("check a skill's quality (Curator) and safety (Guardian)")
    .argument('[targets...]', 'what to examine')
    .option('--curator', 'check whether it loads as meant, and is good')
    .option('--guardian', 'check whether it can be trusted')
    .option('--strict', 'make what breaks only the Agent Skills spec HIGH')
    .option('--all', 'show every report in full, however many there are')
    .addOption(new Option('--format <format>', 'how to print the result').choices(['text', 'json', 'sarif']))
    .addOption(
      new Option('--fail-on <level>', 'exit with 1 on a finding of this level, or of one listed before it').choices(
        SEVERITIES,
      ),
    )
    .option('--ignore <rules>', 'leave out the findings of these rules', repeated)
    .option('--ignore-file <file>', 'an ignore list to use beside ~/.claude/upskill/ignore.json')
    .addHelpText('after', DOCTOR_HELP)
    .action(async (targets: string[], _, command: Command) => {
      const { doctor } = await import('./doctor.js');
      await run((context) => doctor(targets, command.optsWithGlobals<DoctorOptions>(), context));
    });

  program
    .command('explain')
    .description("explain one of the doctor's rules, or list them")
    .argument('[rule]', 'as a report names it')
    .addHelpText('after', EXPLAIN_HELP)
    .action(async (rule: string | undefined, _, command: Command) => {
      const { explain } = await import('./explain.js');
      await run((context) => explain(rule, command.optsWithGlobals<GlobalOptions>(), context));
    });

  withApprovalFlags(
    program
      .command('fix')
      .description('repair quoting, encoding, file names and places')
      .argument('[targets...]', 'skills, plugins, files or folders (default: all of your own skills)')
      .addOption(choicesOption('--only <kinds>', 'make only these kinds of repair', REPAIR_KINDS))
      .option('--undo', 'take back the last run of fix'),
  )
    .addHelpText('after', FIX_HELP)
    .action(async (targets: string[], _, command: Command) => {
      const { fix } = await import('./fix.js');
      await run((context) => fix(targets, command.optsWithGlobals<FixOptions>(), context));
    });
};
