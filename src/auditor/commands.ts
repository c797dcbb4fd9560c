// The commands that the auditor suggests, safe to paste.
import { shellCommand } from '../system/shell-command.js';
import type { Session } from './session.js';

/** Repeats the flags that this session was read with, since the figures hold only with them. */
export function upskillCommand(name: string, { library: { setup } }: Session): string {
  const folders = setup.addedFolders.flatMap((folder) => ['--add-dir', folder]);
  return shellCommand(`upskill ${name}`, ...(setup.model ? ['--model', setup.model] : []), ...folders);
}
