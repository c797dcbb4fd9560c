// The command that takes a plugin to its next stage, ready to be pasted where the last one was typed.

import path from 'node:path';
import type { Standing } from '../../publisher/status.js';
import type { Context } from '../../system/context.js';
import { isInside } from '../../system/files.js';
import { commandFor, commandsInTurn, shellCommand } from '../../system/shell-command.js';
import type { GlobalOptions } from '../options.js';

/** After `-C`, the context no longer says where the user is, so paths are given in full. */
export function typedIn({ C }: GlobalOptions, { cwd }: Context): string | undefined {
  return C === undefined ? cwd : undefined;
}

/** Short if it is near, and never taken for a flag. */
function shown(target: string, from: string | undefined): string {
  const relative = from && isInside(target, from) ? path.relative(from, target) : target;
  return relative.startsWith('-') ? target : relative;
}

/** A program with the `-C` that it needs to work on a folder. */
function startedAt(program: string, folder: string, from: string | undefined): string {
  return from && isInside(from, folder) ? program : shellCommand(`${program} -C`, shown(folder, from));
}

export function nextCommand(
  { plugin, path: root, move }: Standing,
  isAmongOthers: boolean,
  from: string | undefined,
): string | null {
  if (!move) return null;
  if (!plugin) {
    // A bare word could be taken for an installed skill's name.
    const operand = shown(root, from).replace(/^[^./\\][^/\\]*$/, './$&');
    return root === from ? 'upskill publish scaffold' : commandFor('upskill publish scaffold', operand);
  }
  const git = startedAt('git', root, from);
  if (move === 'commit') return commandsInTurn(`${git} add --all`, `${git} commit`);
  const command = `${startedAt('upskill', root, from)} publish ${move}`;
  if (move === 'github') return `${command} --repo OWNER/NAME --private`;
  return isAmongOthers ? shellCommand(`${command} ${move === 'scaffold' ? '--name' : '--plugin'}`, plugin) : command;
}
