// The commands that upskill suggests, quoted so that pasting one into the user's shell runs that and nothing else.
import type { Context } from './context.js';

export type Shell = 'posix' | 'fish' | 'powershell' | 'cmd';

/** On Windows, Git Bash sets SHELL or MSYSTEM, and cmd.exe sets PROMPT. */
export function shellOf({ env, platform }: Pick<Context, 'env' | 'platform'>): Shell {
  const name = /([^\\/]+?)(\.exe)?$/i.exec(env.SHELL ?? '')?.[1];
  if (name === 'fish') return 'fish';
  if (name === 'pwsh' || name === 'powershell') return 'powershell';
  if (platform !== 'win32' || name || env.MSYSTEM) return 'posix';
  return env.PROMPT === undefined ? 'powershell' : 'cmd';
}

// Messages are put together in every layer, far from any context, so `main` sets this once for the run.
let shell: Shell = 'posix';

export function useShell(chosen: Shell): void {
  shell = chosen;
}

let workingFolder: string | undefined;

/** After `-C`, the user is not where upskill works, so a command that it suggests needs that flag too. */
export function useWorkingFolder(folder: string | undefined): void {
  workingFolder = folder;
}

export const shellInUse = (): Shell => shell;

const PLAIN_IN_UNIX = /^(?!=)[\p{L}\p{N}_@+:,./=-]+$/u;
/** PowerShell reads a comma as a list, a leading @ as a variable, and splits `-a.b`. */
const PLAIN_IN_WINDOWS = /^(?!@|-[^-].*[.:])[\p{L}\p{N}_@+:./\\-]+$/u;

/** A reader, and `splitOffCommand`, would take the mark for the sentence's. */
const ENDS_LIKE_PROSE = /[,:]$|[^.]\.+$/;

/** Windows programs read backslashes before a quote as escapes. */
const inDoubleQuotes = (word: string): string => `"${word.replace(/(\\*)("|$)/g, '$1$1$2$2')}"`;

const QUOTERS: Record<Shell, (word: string) => string> = {
  posix: (word) => `'${word.replaceAll("'", "'\\''")}'`,
  fish: (word) => `'${word.replace(/['\\]/g, '\\$&')}'`,
  // Which of the two Windows shells it is can only be guessed, so what both read alike is preferred.
  powershell: (word) => (/["“”„$`%]|\\$/.test(word) ? `'${word.replace(/['‘’‚‛]/g, '$&$&')}'` : `"${word}"`),
  // A % can be escaped only outside quotes.
  cmd: (word) => word.split('%').map(inDoubleQuotes).join('^%'),
};

/** `start` is upskill's own words, such as `upskill fix`. Each of `args` reaches the program as it is. */
export function shellCommand(start: string, ...args: string[]): string {
  if (workingFolder !== undefined && /^upskill(?! -C)( |$)/.test(start))
    return shellCommand(shellCommand('upskill -C', workingFolder) + start.slice('upskill'.length), ...args);
  const plain = shell === 'posix' || shell === 'fish' ? PLAIN_IN_UNIX : PLAIN_IN_WINDOWS;
  return [
    start,
    ...args.map((word) => (plain.test(word) && !ENDS_LIKE_PROSE.test(word) ? word : QUOTERS[shell](word))),
  ].join(' ');
}

/** For operands, such as a skill's name. One that starts with a dash must not be taken for a flag. */
export function commandFor(start: string, name: string, ...flags: string[]): string {
  return name.startsWith('-') ? shellCommand(start, ...flags, '--', name) : shellCommand(start, name, ...flags);
}

/** The second runs only if the first succeeds. Windows PowerShell 5.1 has no `&&`. */
export function commandsInTurn(first: string, second: string): string {
  return shell === 'powershell' ? `${first}; if ($?) { ${second} }` : `${first} && ${second}`;
}
