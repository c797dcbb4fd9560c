import type { Command } from 'commander';
import { SOURCES } from '../../claude/skill.js';
import { STATUSES } from '../../claude/status.js';
import type { Declare } from '../declare.js';
import { choicesOption, withSessionFlags } from '../options.js';
import type { ListOptions } from './list.js';
import type { WhyOptions } from './why.js';

const LIST_HELP = `
Statuses:
  listed        Claude sees its name and description
  name-only     Claude sees only its name
  manual        you can type it, but Claude is not told of it
  conditional   loads after Claude reads a matching file
  off           switched off, or not for this project
  shadowed      another skill has taken its name or its file
  ignored       in the wrong place, or broken

Examples:
  upskill list review                     names and descriptions with "review"
  upskill list --status ignored,shadowed  what Claude Code passes over
  upskill list --plugin superpowers       one plugin's skills
  upskill list --model claude-sonnet-4-5  what fits a 200K window`;

const WHY_HELP = `
Examples:
  upskill why deploy                   by id, alias or bare name
  upskill why superpowers              a plugin and all that it brings
  upskill why .claude/skills/deploy    by path`;

export const declareManager: Declare = (program, run) => {
  withSessionFlags(
    program
      .command('list')
      .description('list every skill, and what Claude Code does with it')
      .argument('[words...]', 'keep the skills that have all of these in their name or description')
      .addOption(choicesOption('--source <sources>', 'keep these sources', SOURCES))
      .addOption(choicesOption('--status <statuses>', 'keep these statuses', STATUSES))
      .option('--plugin <name>', "keep this plugin's skills"),
  )
    .addHelpText('after', LIST_HELP)
    .action(async (words: string[], _, command: Command) => {
      const { list } = await import('./list.js');
      await run((context) => list(words, command.optsWithGlobals<ListOptions>(), context));
    });

  withSessionFlags(program.command('why'))
    .description('explain why a skill does or does not fire, or what a plugin brings')
    .argument('<name>', 'an id, alias, bare name, plugin or path')
    .addHelpText('after', WHY_HELP)
    .action(async (name: string, _, command: Command) => {
      const { why } = await import('./why.js');
      await run((context) => why(name, command.optsWithGlobals<WhyOptions>(), context));
    });
};
