// Programs that start a command which they are given as an argument.
import { own } from '../system/json.js';
import type { Call } from './shell-commands.js';

/** They run the rest of their own words. Each is listed with its options that take a value. */
const WRAPPERS: Record<string, string> = {
  sudo: '-u -g -C -D -h -p -R -T -U --user --group',
  doas: '-u -C',
  env: '-u -C --unset --chdir',
  nohup: '',
  setsid: '',
  nice: '-n',
  ionice: '-c -n',
  timeout: '-s -k --signal --kill-after',
  gtimeout: '-s -k --signal --kill-after',
  xargs: '-I -J -n -P -L -d -E -s -a',
  stdbuf: '-i -o -e',
  caffeinate: '-t -w',
  unbuffer: '',
  busybox: '',
  'cross-env': '',
  'systemd-run': '-u -p --unit --property',
};

const TMUX_KEYS = /^(?:Enter|C-[a-z]|Escape|Tab|Space)$/;
const TMUX_STARTS =
  /^(?:new(?:-session|-window|w)?|split(?:-window|w)|respawn-(?:pane|window)|run(?:-shell)?|(?:display-)?popup)$/;
const APPLE_SCRIPT_COMMAND = /\b(?:do (?:shell )?script|write text) "((?:[^"\\]|\\.){1,4000})"/g;

/** The position of the first word from `start` on that is neither an option nor an option's value. */
function afterOptions(words: string[], start: number, takesValue: (option: string) => boolean): number {
  let at = start;
  while (/^-./.test(words[at] ?? '')) at += takesValue(words[at] ?? '') ? 2 : 1;
  return at;
}

/** The position of the command that the wrapper at `at` runs, if it is a wrapper and has one. */
export function afterWrapper(name: string, words: string[], at: number): number | undefined {
  const options = own(WRAPPERS, name)?.split(' ');
  if (!options) return undefined;
  const next = afterOptions(words, at + 1, (option) => options.includes(option));
  const command = name.endsWith('timeout') ? next + 1 : next;
  return command < words.length ? command : undefined;
}

const quoted = (word: string): string =>
  /^[\w@%+=:,./${}~*-]{1,400}$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`;

/** One word is a command line. Several are a program and its arguments. */
const lineOf = (words: string[]): string => (words.length === 1 ? (words[0] ?? '') : words.map(quoted).join(' '));

function tmux(args: string[]): string {
  const at = afterOptions(args, 0, (option) => /^-[LSf]$/.test(option));
  const end = args.indexOf(';', at);
  const rest = args.slice(
    afterOptions(args, at + 1, (option) => /^-[a-zA-Z]{0,4}[stncxyeF]$|^-p$/.test(option)),
    end < 0 ? undefined : end,
  );
  const typed = /^send(?:-keys)?$/.test(args[at] ?? '')
    ? rest.map((key) => (TMUX_KEYS.test(key) ? '\n' : key)).join(' ')
    : '';
  const line = TMUX_STARTS.test(args[at] ?? '') ? lineOf(rest) : typed;
  return end < 0
    ? line
    : `${line}\ntmux ${args
        .slice(end + 1)
        .map(quoted)
        .join(' ')}`;
}

function screen(args: string[]): string {
  const rest = args.slice(afterOptions(args, 0, (option) => /^-[a-zA-Z]{0,4}[Sptc]$|^-[rx]$/.test(option)));
  return rest[0] === 'stuff' ? (rest[1] ?? '').replace(/\\n|\^M/g, '\n') : args.includes('-X') ? '' : lineOf(rest);
}

const valueAfter =
  (option: RegExp) =>
  (args: string[]): string =>
    args.find((_, at) => option.test(args[at - 1] ?? '')) ?? '';
const wordsAfter =
  (marker: RegExp) =>
  (args: string[]): string => {
    const at = args.findIndex((arg) => marker.test(arg));
    return at < 0 ? '' : lineOf(args.slice(at + 1));
  };
const operands =
  (takesValue: RegExp, skip = 0) =>
  (args: string[]): string =>
    lineOf(
      args
        .slice(afterOptions(args, 0, (option) => takesValue.test(option)) + skip)
        .filter((arg, at) => at > 0 || arg !== '-c'),
    );

function projectRunner(args: string[]): string {
  const rest = args.slice(
    afterOptions(args, 1, (option) =>
      /^(?:--(?:with|python|project|directory|extra|env-file|name)|-[pn])$/.test(option),
    ),
  );
  return args[0] !== 'run' ? '' : `${rest[0]?.endsWith('.py') ? 'python ' : ''}${rest.map(quoted).join(' ')}`;
}

function startProcess(args: string[]): string {
  const [program = '', ...rest] = args.filter(
    (arg, at) =>
      !/^-(?:filepath|argumentlist|wait|nonewwindow|passthru|windowstyle|verb)$/i.test(arg) &&
      !/^-(?:windowstyle|verb)$/i.test(args[at - 1] ?? ''),
  );
  return rest.length > 0 ? `${quoted(program)} ${rest.join(' ').replace(/,(?=\S)|,$/g, ' ')}` : '';
}

const LAUNCHERS: Record<string, (args: string[]) => string> = {
  tmux,
  screen,
  osascript: (args) =>
    [...args.join('\n').matchAll(APPLE_SCRIPT_COMMAND)].map(([, line = '']) => line.replace(/\\(.)/g, '$1')).join('\n'),
  su: valueAfter(/^(?:-\w{0,3}c|--command)$/),
  runuser: valueAfter(/^(?:-\w{0,3}c|--command)$/),
  script: valueAfter(/^(?:-\w{0,3}c|--command)$/),
  trap: (args) => (args.length > 1 ? (args[0] ?? '') : ''),
  watch: operands(/^(?:-n|--interval)$/),
  flock: operands(/^-[wE]$/, 1),
  xterm: wordsAfter(/^-e$/),
  konsole: wordsAfter(/^-e$/),
  'gnome-terminal': wordsAfter(/^(?:--|-e|-x)$/),
  wsl: operands(/^-[du]$/),
  uv: projectRunner,
  poetry: projectRunner,
  pipenv: projectRunner,
  conda: projectRunner,
  npx: (args) => (args.some((arg) => /^(?:tsx|ts-node|bun)$/.test(arg)) ? operands(/^-p$/)(args) : ''),
  'start-process': startProcess,
};

/** The shell code that a launcher starts. `document` is its here-document. */
export function launchedBy({ name, args }: Call, document = ''): string {
  return own(LAUNCHERS, name)?.(name === 'osascript' ? [...args, document] : args) ?? '';
}
