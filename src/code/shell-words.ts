// Fills in the variables of a shell's words, and sets them.
import { bounded, type Flow, merge, NOTHING, passing, type Step, type Value } from './flow.js';
import { hostsIn } from './hosts.js';
import { OWN_FILE } from './references.js';
import { secretInVariable } from './secrets.js';
import { isAssignment } from './shell-commands.js';
import { ENTRY } from './shell-syntax.js';

const VARIABLE =
  /\$\{(?:env:)?(\w+|[@*])(?::?[-=]([^}]{0,200})|[^}]{0,200})\}|\$(?:env:)?(\w+|[@*])|%([A-Z_]{3,60})%/gi;
const OWN_FOLDER = /\$\{(?:0|BASH_SOURCE(?:\[0\])?)%\/\*\}|\$\{?PSScriptRoot\}?|%~dp0(?=[\\/])/gi;
const OWN_PATH =
  /\$\{BASH_SOURCE(?:\[0\])?(?::-\$0)?\}|\$(?:0|\{0\}|BASH_SOURCE|PSCommandPath|MyInvocation\.MyCommand\.(?:Path|Definition))(?!\w)/g;
// `${#KEY}` is a length, `${KEY:+set}` a flag, and `${KEY:0:4}` too little to use.
const MEASURE = /^\$\{\w{1,80}:(?:\+[^$]{0,80}|0:\d| -\d)\}$/;
const WHOLE_ARRAY = /^\$\{(\w{1,80})\[[@*]\](?:\+.{0,100})?\}$/;
const BRACE_LIST = /^([~$/][^\s,]{0,200})(?<!\$)\{([\w.-]{1,60}(?:,[\w./-]{1,60}){1,20})\}(\S{0,200})$/;
// `$'\x6c\x73…'`, `[char]108+[char]115…` and `[char[]]$codes`.
const ESCAPED_TEXT = /^(?:\w{1,60}=)?\$(?:\\x[2-7][\da-f]|\\[01]\d\d){6}/i;
const SPELT_TEXT = /^(?:\[char\]\w{2,4}\+){3}/i;
const CHARACTER_CAST = /^\[char(?:\[\])?\]\$/i;
// `$reply.Content` and `$reader.ReadLine()`.
const MEMBER = /^\$\{?\w{1,80}\}?(?:\.[a-z]{4,30}(?:\(\)|\$\{_\d{1,9}\})?){1,4}$/i;
const INDIRECT = /\$\{!(\w{1,80})\}/g;
const MAX_ENTRIES = 200;
const BASE64 = /^[\w+/]{12,20000}={0,2}$|^[\w+/]{2,11}={1,2}$/;

export const isOnlyVariable = (text: string): boolean => /^\s{0,20}\$\{?\w{1,80}\}?\s{0,20}$/.test(text);
export const isBase64 = (text: string): boolean => BASE64.test(text);

/** PowerShell's names ignore case, so each is also kept under this key. */
const anyCase = (name: string): string => `$${name.toLowerCase()}`;

export function setVariable(name: string, value: Value, isPowerShell: boolean | undefined, { values }: Flow): void {
  values.set(name, value);
  if (isPowerShell) values.set(anyCase(name), value);
}

const variableNamed = (name: string, { values }: Flow): Value | undefined =>
  values.get(name) ?? values.get(anyCase(name));

/** The words that one word becomes: an array's entries, or the paths of `~/{a,b}`. */
export function expandAll(word: string, flow: Flow): Value[] {
  const array = WHOLE_ARRAY.exec(word)?.[1];
  const entries = array ? variableNamed(array, flow)?.words : undefined;
  if (entries) return entries;
  const [, before, choices, after] = BRACE_LIST.exec(word) ?? [];
  return choices?.split(',').map((choice) => expand(`${before}${choice}${after}`, flow)) ?? [expand(word, flow)];
}

export function expand(word: string, flow: Flow): Value {
  if (word.includes(ENTRY)) {
    const [name, ...entries] = word.split(ENTRY, MAX_ENTRIES);
    const words = entries.flatMap((entry) => expandAll(entry, flow)).slice(0, MAX_ENTRIES);
    return { ...merge(words, name + words.map(({ text }) => text).join(' ')), words };
  }
  if (ESCAPED_TEXT.test(word) || SPELT_TEXT.test(word)) return { ...NOTHING, isDecoded: true };
  if (!/[$%]/.test(word)) return { text: bounded(word), secrets: NOTHING.secrets };
  const used: Value[] = [];
  let isConfigurable = false;
  const written = bounded(word)
    .replace(INDIRECT, (whole, name) => `\${${variableNamed(name, flow)?.text || whole.slice(2, -1)}}`)
    .replace(OWN_FOLDER, '.')
    .replace(OWN_PATH, OWN_FILE)
    .replace('%~dp0', './');
  const text = written.replace(VARIABLE, (whole, braced, fallback, bare, windows, offset) => {
    const name: string = braced ?? bare ?? windows;
    const value = variableNamed(name, flow);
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
  if (CHARACTER_CAST.test(word) && /\d{2}/.test(used[0]?.text ?? '')) return { ...merge(used), isDecoded: true };
  if (MEMBER.test(word) && used.some(({ fetchedFrom, isDecoded }) => fetchedFrom ?? isDecoded)) return merge(used);
  const value = merge(used, text);
  if (used[0]?.words && isOnlyVariable(word)) return { ...value, words: used[0].words };
  return isConfigurable || encodedFrom !== undefined ? { ...value, isConfigurable, encodedFrom } : value;
}

export function assign(words: Value[], at: Pick<Step, 'line' | 'source'>, flow: Flow): void {
  for (const word of words.filter(({ text }) => isAssignment(text))) {
    const [name = '', text = ''] = word.text.split(/\+?=(.*)/s);
    const earlier = word.text[name.length] === '+' ? flow.values.get(name) : undefined;
    const value = earlier
      ? {
          ...merge([earlier, word], `${earlier.text} ${text}`),
          words: word.words && [...(earlier.words ?? []), ...word.words].slice(0, MAX_ENTRIES),
        }
      : { ...word, text: /^\$\{_\d+\}$/.test(text) ? '' : text };
    flow.values.set(name, passing(value, at));
  }
}
