import path from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ApprovalFlags } from '../changes/approval.js';
import { expandHome } from '../claude/locations.js';
import type { SessionOptions } from '../claude/setup.js';
import type { Context } from '../system/context.js';
import { InputError } from '../system/errors.js';
import { inspect, realPath } from '../system/files.js';

/** Accepted before or after any command. */
export interface GlobalOptions {
  json?: boolean;
  C?: string;
  debug?: boolean;
}

export interface SessionFlags {
  model?: string;
  addDir?: string[];
}

export type { ApprovalFlags };

export function withApprovalFlags(command: Command): Command {
  return command.option('--dry-run', 'show the changes, and stop').option('-y, --yes', 'apply them without asking');
}

export function repeated(value: string, earlier: string[] | undefined): string[] {
  return [...(earlier ?? []), value];
}

/** An option that takes any of its choices, repeated or joined by commas. */
export function choicesOption(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, `${description}: ${choices.join(', ')}`).argParser((text, earlier: string[] | undefined) => {
    const values = text.split(',').map((value) => value.trim());
    if (!values.every((value) => choices.includes(value)))
      throw new InvalidArgumentError(`Choose from: ${choices.join(', ')}.`);
    return [...(earlier ?? []), ...values];
  });
}

export function withSessionFlags(command: Command): Command {
  return command
    .option('--model <id>', 'the model whose listing budget applies (default: as Claude Code would choose)')
    .option('--add-dir <dir>', "a folder that you pass to Claude Code's --add-dir (repeatable)", repeated);
}

function existingFolder(flag: string, given: string, { cwd, home }: Context): string {
  const folder = path.resolve(cwd, expandHome(given, home));
  const found = inspect(folder);
  if (found.ok && found.value.isDirectory()) return realPath(folder);
  throw new InputError(
    'bad-folder',
    `${folder} ${found.ok ? 'is not a folder' : found.detail}. Give ${flag} a folder.`,
  );
}

/** The context as if upskill had started in the `-C` folder. */
export function startedIn(context: Context, { C: folder }: GlobalOptions): Context {
  return folder === undefined ? context : { ...context, cwd: existingFolder('-C', folder, context) };
}

export function sessionOptions({ model, addDir = [] }: SessionFlags, context: Context): SessionOptions {
  return { model, addedFolders: addDir.map((folder) => existingFolder('--add-dir', folder, context)) };
}
