// The commands that the auditor suggests, safe to paste.
import { commandFor } from '../system/text.js';
import type { Session } from './session.js';

/** An option's value may start with a dash, and needs no "--" before it. */
export function withOption(command: string, option: string, value: string): string {
  return `${command} ${commandFor(option, value).replace(`${option} -- `, `${option} `)}`;
}

/** Repeats the flags that this session was read with, since the figures hold only with them. */
export function upskillCommand(name: string, { library: { setup } }: Session): string {
  const withModel = setup.model ? withOption(`upskill ${name}`, '--model', setup.model) : `upskill ${name}`;
  return setup.addedFolders.reduce((command, folder) => withOption(command, '--add-dir', folder), withModel);
}
