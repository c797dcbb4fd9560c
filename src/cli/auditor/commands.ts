import { type Command, InvalidArgumentError, Option } from 'commander';
import { HEALTH_LEVELS } from '../../auditor/finding.js';
import type { Declare } from '../declare.js';
import { withApprovalFlags, withSessionFlags } from '../options.js';
import type { AuditOptions } from './audit.js';
import type { ReportOptions } from './report.js';
import type { TrimOptions } from './trim.js';

const OBSERVED = "add the listing and hook output recorded by this project's newest session";

const AUDIT_HELP = `
Health:
  healthy           no check found anything
  needs-attention   skills conflict, overlap, repeat or call each other in a
                    loop, descriptions are lost, or one skill dominates
  critical          a skill conflicts with CLAUDE.md

Examples:
  upskill audit                           cost, collisions, and what to do
  upskill audit --observed                count what SessionStart hooks add
  upskill audit --model claude-haiku-4-5  with the budget of a 200K window
  upskill audit --fail-on critical --max-tokens 5000     as a check in CI`;

const TRIM_HELP = `
It shows its plan and asks. It changes only your own settings, and no skill.

Examples:
  upskill trim                      bring back the descriptions of what you use
  upskill trim --all --keep deploy  bring back all, and leave deploy alone
  upskill trim --raise-budget       switch nothing off, and pay for the room
  upskill trim --drop kit@shop      disable one plugin
  upskill trim --undo               take back the last trim`;

const REPORT_HELP = `
Examples:
  upskill report                              write upskill-report.html here
  upskill report --observed -o ~/skills.html  with what hooks add`;

function wholeNumber(text: string): number {
  if (!/^\d+([,_]\d{3})*$/.test(text)) throw new InvalidArgumentError('Give a whole number, such as 5000.');
  return Number(text.replace(/[,_]/g, ''));
}

const collect = (name: string, earlier: string[] = []): string[] => [...earlier, name];

export const declareAuditor: Declare = (program, run) => {
  withSessionFlags(
    program
      .command('audit')
      .description('show what your skills cost each session, where they collide, and what to cut')
      .option('--all', 'show every row and finding')
      .option('--observed', OBSERVED)
      .addOption(
        new Option('--fail-on <health>', 'exit with 1 at this health or worse').choices(HEALTH_LEVELS.slice(1)),
      )
      .option('--max-tokens <n>', 'exit with 1 if every session takes more tokens than this', wholeNumber),
  )
    .addHelpText('after', AUDIT_HELP)
    .action(async (_, command: Command) => {
      const { audit } = await import('./audit.js');
      await run((context) => audit(command.optsWithGlobals<AuditOptions>(), context));
    });

  const trimCommand = program
    .command('trim')
    .description('get the skills that you use back inside the listing budget')
    .option('--all', 'bring back the description of every skill that stays, used or not')
    .option('--raise-budget', 'switch nothing off: raise the budget until every description fits')
    .option('--keep <name>', 'count this skill or plugin as in use (repeatable)', collect)
    .option('--drop <name>', 'switch off this skill or plugin (repeatable)', collect)
    .addOption(new Option('--undo', 'take back the last trim').conflicts(['all', 'raiseBudget', 'keep', 'drop']));
  withApprovalFlags(withSessionFlags(trimCommand))
    .addHelpText('after', TRIM_HELP)
    .action(async (_, command: Command) => {
      const { trim } = await import('./trim.js');
      await run((context) => trim(command.optsWithGlobals<TrimOptions>(), context));
    });

  const reportCommand = program
    .command('report')
    .description('write the audit as one HTML page')
    .option('-o, --output <file>', 'where to write it, or - for stdout', 'upskill-report.html')
    .option('--observed', OBSERVED);
  withApprovalFlags(withSessionFlags(reportCommand))
    .addHelpText('after', REPORT_HELP)
    .action(async (_, command: Command) => {
      const { report } = await import('./report.js');
      await run((context) => report(command.optsWithGlobals<ReportOptions>(), context));
    });
};
