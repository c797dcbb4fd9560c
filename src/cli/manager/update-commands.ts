import { Argument, type Command, InvalidArgumentError } from 'commander';
import { FAULT_KINDS } from '../../manager/repair/kinds.js';
import { UPDATE_STATES } from '../../manager/updates/states.js';
import type { Declare } from '../declare.js';
import { choicesOption, repeated, withApprovalFlags } from '../options.js';
import { HELP } from './update-help.js';

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 3600) return Number(text);
  throw new InvalidArgumentError('Give a number of seconds, up to 3600.');
}

function withInstallFlags(command: Command): Command {
  return command
    .addOption(
      choicesOption('--scope <scopes>', 'keep the installs of these scopes', ['user', 'project', 'local', 'managed']),
    )
    .option('--project <dir>', "keep this project's installs");
}

function withRemoteFlags(command: Command): Command {
  return withInstallFlags(command).option('--timeout <seconds>', 'how long to wait for a remote', seconds, 60);
}

export const declareUpdates: Declare = (program, run) => {
  const declare = (name: keyof typeof HELP, description: string): Command =>
    program.command(name).description(description).addHelpText('after', HELP[name]);

  withRemoteFlags(declare('outdated', 'ask the remotes which plugins and skills have updates'))
    .argument('[names...]', 'plugins or skills (default: all)')
    .option('--all', 'list the current ones, however many there are')
    .addOption(
      choicesOption('--fail-on <states>', 'exit with 1 if any is in one of these states', UPDATE_STATES.slice(1)),
    )
    .action(async (names: string[], _, command: Command) => {
      const { outdated } = await import('./outdated.js');
      await run((context) => outdated(names, command.optsWithGlobals(), context));
    });

  withApprovalFlags(withRemoteFlags(declare('update', 'review updates to plugins, and apply them')))
    .argument('[plugins...]', 'what to update (default: all)')
    .option('--diff', 'show the changes to the files')
    .option('--allow-risk [plugins...]', 'take these updates although they would be held back')
    .action(async (names: string[], _, command: Command) => {
      const { update } = await import('./update.js');
      await run((context) => update(names, command.optsWithGlobals(), context));
    });

  withApprovalFlags(withInstallFlags(declare('rollback', 'return a plugin or skill to an earlier version')))
    .argument('<name>', 'a plugin, a skill, or a path')
    .argument('[version]', 'a version, or an id from history (default: the one before)')
    .option('--diff', 'show the changes to the files')
    .action(async (name: string, version: string | undefined, _, command: Command) => {
      const { rollback } = await import('./rollback.js');
      await run((context) => rollback(name, version, command.optsWithGlobals(), context));
    });

  withInstallFlags(declare('history', 'show earlier versions, and whether the files have changed'))
    .argument('[name]', 'a plugin, a skill or its path (default: all that have a history)')
    .argument('[version]', 'compare this version or id with what you have now')
    .option('--diff', 'show the changes to the files')
    .action(async (name: string | undefined, version: string | undefined, _, command: Command) => {
      const { history } = await import('./history.js');
      await run((context) => history(name, version, command.optsWithGlobals(), context));
    });

  for (const [verb, description] of [
    ['pin', 'keep plugins out of update and the nudge'],
    ['unpin', 'let pinned plugins update again'],
  ] as const) {
    withApprovalFlags(declare(verb, description))
      .argument('<plugins...>', 'by name, or as name@marketplace')
      .action(async (names: string[], _, command: Command) => {
        const { pin } = await import('./pin.js');
        await run((context) => pin(verb, names, command.optsWithGlobals(), context));
      });
  }

  withApprovalFlags(declare('snapshot', 'keep a copy of skills that have no git'))
    .argument('[skills...]', 'skills, their paths, or plugins (default: your own skills that git does not track)')
    .action(async (names: string[], _, command: Command) => {
      const { snapshot } = await import('./snapshot.js');
      await run((context) => snapshot(names, command.optsWithGlobals(), context));
    });

  withApprovalFlags(declare('repair', 'mend ghost installs, and clear leftovers and old caches'))
    .addOption(choicesOption('--only <kinds>', 'look only for these', FAULT_KINDS))
    .option('--gone <project>', 'count this missing project as gone for good (repeatable)', repeated)
    .action(async (_, command: Command) => {
      const { repair } = await import('./repair.js');
      await run((context) => repair(command.optsWithGlobals(), context));
    });

  declare('search', 'find plugins in the marketplaces that you have')
    .argument('<words...>', 'a plugin must have all of these')
    .option('--all', 'show every match')
    .action(async (words: string[], _, command: Command) => {
      const { search } = await import('./search.js');
      await run((context) => search(words, command.optsWithGlobals(), context));
    });

  withApprovalFlags(declare('nudge', 'control the notice of updates at the start of a session'))
    .addArgument(new Argument('[action]', 'what to do').choices(['status', 'on', 'off', 'every']).default('status'))
    .argument('[sessions]', 'for every: the number of sessions between checks')
    .action(async (action: string, sessions: string | undefined, _, command: Command) => {
      const { nudge } = await import('./nudge.js');
      await run((context) => nudge(action, sessions, command.optsWithGlobals(), context));
    });
};
