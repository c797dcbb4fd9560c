import { type Command, Option } from 'commander';
import type { Context } from '../../system/context.js';
import type { Declare } from '../declare.js';
import { repeated, withApprovalFlags } from '../options.js';
import type { PublishOptions } from './options.js';
import type { TryOptions } from './try.js';

const PUBLISH_HELP = `
The stages are raw, scaffolded, git-tracked, GitHub-hosted, versioned and
released. With no command, the wizard walks on from wherever the skill stands.
Every command can be run again, and goes on from where it stopped.

Examples:
  upskill publish deploy     from an installed skill to its first release
  upskill publish            in a plugin: whatever comes next
  upskill publish status     where it stands, without changing anything`;

const HELP: Record<string, string> = {
  wizard: `
Examples:
  upskill publish ./deploy.md
  upskill publish deploy --license MIT --repo acme/deploy --private --yes`,
  status: `
Examples:
  upskill publish status           the plugin that you are in
  upskill publish status deploy    a skill, by name or path`,
  scaffold: `
A skill is a Markdown file, a folder or an installed name. With none, it fills
the gaps of the plugin that you are in. No file is ever replaced.

Examples:
  upskill publish scaffold deploy.md --out ~/code/deploy --license MIT
  upskill publish scaffold lint test --out tools --description "Team tools"`,
  init: `
Examples:
  upskill publish init --dry-run`,
  github: `
The token comes from GH_TOKEN, GITHUB_TOKEN or gh auth token. GITHUB_API_URL
selects an Enterprise server.

Examples:
  upskill publish github --repo acme/deploy --private`,
  bump: `
With no level, it goes by the changes since the last release. A skill that is
removed, renamed or invoked differently is major; a new skill or capability is
minor; wording is a patch.

Examples:
  upskill publish bump --dry-run    the level that it suggests, and why
  upskill publish bump 2.0.0`,
  release: `
Examples:
  upskill publish release --dry-run    the check, the notes and the tags
  upskill publish release --plugin deploy`,
  check: `
It exits with 1 on manifests that are invalid or disagree, a change with no
bump, missing notes, a secret, or a CRITICAL or RED FLAG from the doctor.

Examples:
  upskill publish check
  upskill publish check --format sarif > upskill.sarif`,
  pr: `
Your branch, your index and your files stay as they are.

Examples:
  upskill publish pr deploy
  upskill publish pr .claude/skills/deploy --bump minor --base develop`,
  entry: `
Examples:
  upskill publish entry --pin              for a marketplace.json
  upskill publish entry --format markdown  for a list of plugins`,
  pack: `
Examples:
  upskill publish pack deploy
  upskill publish pack --out dist    every skill of the plugin that you are in`,
};

const TRY_HELP = `
Your own settings, skills and plugins are neither loaded nor changed. The
throwaway configuration is kept for the next run, with its login. It is no
sandbox: the plugin's hooks and scripts run as you.

Examples:
  upskill try ~/code/deploy
  upskill try . --clean
  upskill try . -- -p "/deploy:deploy staging"    pass arguments to claude`;

const withPlugin = (command: Command): Command =>
  command.option('--plugin <name>', 'which plugin, if there are several');

const withIgnoreFlags = (command: Command): Command =>
  command
    .option('--ignore <rules>', "leave out these rules of the doctor's", repeated)
    .option('--ignore-file <file>', "a doctor's ignore list to use beside your own");

const withScaffoldFlags = (command: Command): Command =>
  command
    .option('--out <dir>', 'a new folder, a plugin or a marketplace (default: ./<name>)')
    .option('--name <name>', "the plugin's name (default: the skill's)")
    .option('--description <text>', "one line about it (default: from the skill's)")
    .option('--author <name>', '"Name" or "Name <email>" (default: your name in git)')
    .option('--license <id>', 'an SPDX identifier, or none')
    .option('--move', 'remove the originals once they are copied')
    .option('--watermark', 'say that it is maintained with upskill; remembered')
    .option('--no-watermark', 'do not say so; remembered');

const withHostingFlags = (command: Command): Command =>
  command
    .option('--repo <owner/name>', 'the repository, of a user or an organisation')
    .addOption(new Option('--public', 'let anyone read it').conflicts('private'))
    .option('--private', 'let only those whom you invite read it')
    .option('--remote <name>', 'the name of the remote (default: origin)')
    .option('--ssh', 'push over ssh rather than https');

const withPageFlag = (command: Command): Command => command.option('--no-page', 'make no release page on GitHub');

const formatOption = (...choices: string[]): Option =>
  new Option('--format <format>', 'how to print the result').choices(choices);

type Action = (operands: string[], options: PublishOptions, context: Context) => Promise<number>;

export const declarePublisher: Declare = (program, run) => {
  const publish = program
    .command('publish')
    .description('take a skill to a release that others can install')
    .addHelpText('after', PUBLISH_HELP);
  const declare = (
    usage: string,
    description: string,
    load: () => Promise<Action>,
    ...flagSets: ((command: Command) => Command)[]
  ): Command => {
    const command = publish.command(usage, { isDefault: usage.startsWith('wizard') }).description(description);
    for (const withFlags of flagSets) withFlags(command);
    return command.addHelpText('after', HELP[command.name()] ?? '').action(async () => {
      const action = await load();
      await run((context) => action(command.args, command.optsWithGlobals<PublishOptions>(), context));
    });
  };
  const stages = () => import('./stages.js');

  declare(
    'wizard [skills...]',
    'walk through the stages that are left (the default)',
    async () => (await import('./wizard.js')).wizard,
    withScaffoldFlags,
    withHostingFlags,
    withPageFlag,
    withPlugin,
    withIgnoreFlags,
    withApprovalFlags,
  );
  declare(
    'status [skill]',
    'show the stage, what is missing, and the next command',
    async () => (await import('./status.js')).status,
    withPlugin,
  );
  declare(
    'scaffold [skills...]',
    'make a plugin of skills, or complete one',
    async () => (await stages()).scaffold,
    withScaffoldFlags,
    withApprovalFlags,
  );
  declare(
    'init',
    'make the git repository and its first commit',
    async () => (await stages()).init,
    withPlugin,
    withIgnoreFlags,
    withApprovalFlags,
  );
  declare(
    'github',
    'create the repository on GitHub, and push',
    async () => (await stages()).github,
    withHostingFlags,
    withIgnoreFlags,
    withApprovalFlags,
  );
  declare(
    'bump [level]',
    'set the version: major, minor, patch, prerelease or x.y.z',
    async () => (await stages()).bump,
    withPlugin,
    withApprovalFlags,
  );
  declare(
    'release',
    'check, tag, push, and make the release page',
    async () => (await stages()).release,
    withPlugin,
    withPageFlag,
    withIgnoreFlags,
    withApprovalFlags,
  );
  declare(
    'check',
    'check that it is fit to release, as in CI',
    async () => (await import('./check.js')).check,
    withPlugin,
    withIgnoreFlags,
  ).addOption(formatOption('text', 'json', 'sarif'));
  declare(
    'pr <skill>',
    "propose a change to a project's skill as a pull request",
    async () => (await import('./pr.js')).pr,
    withIgnoreFlags,
    withApprovalFlags,
  )
    .option('--bump <level>', 'major, minor, patch, prerelease or x.y.z (default: by the changes)')
    .option('--title <text>', 'the title of the commit and the pull request')
    .option('--branch <name>', 'the branch to push (default: skill/<name>-<version>)')
    .option('--base <name>', "the branch to merge into (default: the remote's default)");
  declare(
    'entry',
    "print the entry for someone else's marketplace or list",
    async () => (await import('./entry.js')).entry,
    withPlugin,
  )
    .option('--pin', 'hold it at the newest release')
    .addOption(formatOption('marketplace', 'markdown'));
  declare(
    'pack [skills...]',
    'write a .skill zip for claude.ai',
    async () => (await import('./pack.js')).pack,
    withPlugin,
    withIgnoreFlags,
    withApprovalFlags,
  ).option('--out <path>', 'a .skill file, or a folder (default: this one)');

  program
    .command('try')
    .description('start Claude Code with a plugin, in a throwaway configuration')
    .argument('[dir]', "the plugin's folder", '.')
    .argument('[args...]', 'for claude, after --')
    .option('--clean', 'start over with an empty configuration')
    .option('--dry-run', 'show the command, and stop')
    .option('-y, --yes', 'with --clean, take back a run that was cut short without asking')
    .addHelpText('after', TRY_HELP)
    .action(async (folder: string, args: string[], _, command: Command) => {
      const { tryPlugin } = await import('./try.js');
      await run((context) => tryPlugin(folder, args, command.optsWithGlobals<TryOptions>(), context));
    });
};
