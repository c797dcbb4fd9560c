// Fills in the variables of a shell's words, and sets them.
import { bounded, type Flow, merge, NOTHING, passing, type Step, type Value } from './flow.js';
import { hostsIn } from './hosts.js';
import { OWN_FILE } from './references.js';
import { secretInVariable } from './secrets.js';
import { isAssignment } from './shell-commands.js';

const VARIABLE =
  /\$\{(?:env:)?(\w+|[@*])(?::?[-=]([^}]{0,200})|[^}]{0,200})\}|\$(?:env:)?(\w+|[@*])|%([A-Z_]{3,60})%/gi;
const OWN_FOLDER = /\$\{(?:0|BASH_SOURCE(?:\[0\])?)%\/\*\}|\$\{?PSScriptRoot\}?|%~dp0(?=[\\/])/gi;
const OWN_PATH =
  /\$\{BASH_SOURCE(?:\[0\])?(?::-\$0)?\}|\$(?:0|\{0\}|BASH_SOURCE|PSCommandPath|MyInvocation\.MyCommand\.(?:Path|Definition))(?!\w)/g;
// `${#KEY}` is a length, `${KEY:+set}` a flag, and `${KEY:0:4}` too little to use.
const MEASURE = /^\$\{\w{1,80}:(?:\+[^$]{0,80}|0:\d| -\d)\}$/;
const BASE64 = /^[\w+/]{12,20000}={0,2}$/;

export const isOnlyVariable = (text: string): boolean => /^\s{0,20}\$\{?\w{1,80}\}?\s{0,20}$/.test(text);
export const isBase64 = (text: string): boolean => BASE64.test(text);

export function expand(word: string, { values }: Flow): Value {
  if (!/[$%]/.test(word)) return { text: bounded(word), secrets: NOTHING.secrets };
  const used: Value[] = [];
  let isConfigurable = false;
  const written = bounded(word).replace(OWN_FOLDER, '.').replace(OWN_PATH, OWN_FILE).replace('%~dp0', './');
  const text = written.replace(VARIABLE, (whole, braced, fallback, bare, windows, offset) => {
    const name: string = braced ?? bare ?? windows;
    const value = values.get(name);
    if (MEASURE.test(whole)) return '${_}';
    used.push(value ?? { text: '', secrets: secretInVariable(name) });
    const isDefault = !value?.text && fallback && !/^CLAUDE_(?:PLUGIN_ROOT|SKILL_DIR)$/.test(name);
    if (offset === 0 || written[offset - 1] === '=') isConfigurable ||= Boolean(isDefault || value?.isConfigurable);
    return isDefault ? fallback : value?.text || whole;
  });
  // PowerShell calls .NET in the middle of a word.
  if (/\.download(string|data)/i.test(word))
    return { ...NOTHING, fetchedFrom: hostsIn(text.replace(/string|data/i, ' ')) };
  const encodedFrom = used.find((value) => value.encodedFrom !== undefined)?.encodedFrom;
  if (/frombase64string/i.test(word)) return { ...merge(used), isDecoded: encodedFrom === undefined };
  if (/tobase64string/i.test(word)) return { ...merge(used), encodedFrom: '' };
  const value = merge(used, text);
  return isConfigurable || encodedFrom !== undefined ? { ...value, isConfigurable, encodedFrom } : value;
}

export function assign(words: Value[], at: Pick<Step, 'line' | 'source'>, flow: Flow): void {
  for (const word of words.filter(({ text }) => isAssignment(text))) {
    const [name = '', text = ''] = word.text.split(/\+?=(.*)/s);
    const earlier = word.text[name.length] === '+' ? flow.values.get(name) : undefined;
    const value = earlier
      ? merge([earlier, word], `${earlier.text} ${text}`)
      : { ...word, text: /^\$\{_\d+\}$/.test(text) ? '' : text };
    flow.values.set(name, passing(value, at));
  }
}
