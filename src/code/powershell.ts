// Rewrites PowerShell's own forms as plain commands, which the shell's flow then follows.
import { own } from '../system/json.js';
import { type Flow, merge, NOTHING, type Value } from './flow.js';
import type { ShellCommand } from './shell-syntax.js';
import { expand, setVariable } from './shell-words.js';

const SPECIAL_FOLDERS: Record<string, string> = {
  userprofile: '~',
  mydocuments: '~/Documents',
  personal: '~/Documents',
  desktop: '~/Desktop',
  mypictures: '~/Pictures',
  applicationdata: '~/AppData/Roaming',
  localapplicationdata: '~/AppData/Local',
  startup: '~/AppData/Roaming/Microsoft/Windows/Start Menu/Programs/Startup',
};

/** A .NET method, and the command that does the same. `1` and `2` stand for its arguments. */
const METHODS: [RegExp, string][] = [
  [/scriptblock\]::create$|\.(?:invokescript|newscriptblock|addscript)$|assembly\]::load$/i, 'iex 1'],
  [/file\]::writeall\w{1,5}$/i, 'set-content 1 2'],
  [/file\]::appendall\w{1,5}$/i, 'add-content 1 2'],
  [/(?:file|directory)\]::delete$/i, 'remove-item 1'],
  [/zipfile\]::createfromdirectory$/i, 'compress-archive 1 2'],
  [/\.downloadfile$/i, 'iwr 1 -OutFile 2'],
  [/\.(?:post|put)async$/i, 'iwr 1 -Body 2'],
  [/\.getstringasync$/i, 'iwr 1'],
  [/environment\]::getenvironmentvariables$/i, 'printenv'],
  [/environment\]::getenvironmentvariable$/i, 'printenv 1'],
  [/tcpclient(?:\]::new)?$/i, 'nc 1 2'],
  [/\.createshortcut$/i, 'new-item 1'],
  [/\.(?:open|create)subkey$/i, 'get-item 1 2'],
  [/path\]::combine$/i, 'join-path 1 2'],
  [/path\]::gettempfilename$/i, 'mktemp'],
  [/process\]::start$/i, 'start-process 1 2'],
];
const METHOD_CALL = /^(.{1,200}?)(?:\(\)|\$\{(_\d{1,9})\})(?:\.\w{1,20}(?:\(\)|\$\{_\d{1,9}\})?){0,3}$/;
const LAST_CALL = /^(.{1,200}\.\w{1,40})\$\{(_\d{1,9})\}$/;

function methodAsCommand(word: string, flow: Flow): string[] | undefined {
  const { values } = flow;
  for (const [, method = '', list = ''] of [LAST_CALL, METHOD_CALL].map((shape) => shape.exec(word) ?? [])) {
    const given = values.get(list) ?? NOTHING;
    const args = given.words ?? [given];
    // `$stream.Read($buffer, …)` fills its first argument.
    const buffer = /\.read$/i.test(method) && /^\$(\w{1,60})$/.exec(args[0]?.text ?? '')?.[1];
    if (buffer) setVariable(buffer, merge([expand(method, flow)]), true, flow);
    const folder = /::getfolderpath$/i.test(method) && /\w{1,30}$/.exec(args[0]?.text ?? '')?.[0];
    if (folder) return [own(SPECIAL_FOLDERS, folder.toLowerCase()) ?? word];
    const command = METHODS.find(([name]) => name.test(method))?.[1];
    if (!command) continue;
    for (const index of [1, 2]) values.set(`_argument${index}`, args[index - 1] ?? NOTHING);
    return command.split(' ').map((part) => (/^\d$/.test(part) ? `\${_argument${part}}` : part));
  }
  return undefined;
}

export interface Rewritten {
  words: string[];
  /** It is a text or a list rather than a command. */
  value?: Value;
}

export function rewritten({ words: written, quoted = [] }: ShellCommand, flow: Flow): Rewritten {
  const words = written.map((word) => word.replace(/,$/, '').replace(/^@(\w{1,60})$/, '${$1[@]}'));
  const [first = '', second = '', ...others] = words;
  const isNew = /^new-object$/i.test(first);
  if (isNew && /tcpclient$/i.test(second)) return { words: ['nc', ...others] };
  const method = methodAsCommand(isNew ? second : first, flow);
  if (method) return { words: method };
  if (first === '%') return { words: ['foreach-object', ...words.slice(1)] };
  const isList = written[0]?.endsWith(',');
  const isText = quoted.some((word) => written[0] && word.endsWith(written[0]));
  const isVariable = words.length === 1 && /^\$\{?\w{1,80}\}?$/.test(first);
  if (!isList && !isText && !isVariable && !/^-join/i.test(first)) return { words };
  const items = words.filter((word) => word !== '+').map((word) => expand(word, flow));
  const [only] = items;
  if (only && items.length === 1) return { words, value: only };
  const value = merge(items, items.map(({ text }) => text).join(words.includes('+') ? '' : ' '));
  return { words, value: isList ? { ...value, words: items } : value };
}
