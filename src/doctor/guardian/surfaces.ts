// What a configuration runs or sends with no prompt. It is read generously: a hook that today's Claude Code would
// skip counts too.
import { HOOK_EVENTS } from '../../claude/release.js';
import { asArray, asObject, asString, isObject, type JsonObject } from '../../system/json.js';
import type { Capability } from '../finding.js';

export interface Surface {
  kind: Capability['kind'] | 'prompt' | 'module';
  /** Such as the hook's event, or the server's name. */
  label: string;
  /** A shell command that does what it does, a prompt's text, or a module's path. */
  text: string;
  /** As the report shows it, and finds it in the file. */
  shown: string;
  isPowerShell?: boolean;
}

const MAX_NESTING = 16;
const PROMPT_KEYS = ['prompt', 'content', 'description', 'statusMessage'];

const quote = (word: string): string => (/^[\w./=@:-]+$/.test(word) ? word : `"${word.replace(/["\\]/g, '\\$&')}"`);
const strings = (value: unknown): string[] => asArray(value).flatMap((item) => asString(item) ?? []);
const pairs = (map: unknown, joiner: string): string[] =>
  Object.entries(asObject(map)).map(([name, value]) => `${name}${joiner}${asString(value) ?? ''}`);

function roleOf(keys: string[]): Pick<Surface, 'kind' | 'label'> {
  const event = keys.find((key) => HOOK_EVENTS.includes(key));
  if (event || keys.includes('hooks'))
    return { kind: 'hook', label: event ?? keys.findLast((key) => key !== 'hooks') ?? 'hook' };
  const last = keys.at(-1) ?? '';
  if (last === 'source') return { kind: 'command', label: 'install' };
  return /statusline|monitors/i.test(keys.join()) ? { kind: 'command', label: last } : { kind: 'server', label: last };
}

function* surfacesOf(config: JsonObject, keys: string[]): Generator<Surface> {
  const role = roleOf(keys);
  const [command, ...more] = strings(config.command);
  if (command) {
    const args = [...more, ...strings(config.args)];
    const settings = pairs(config.env, '=').map((setting) => `export ${quote(setting)}; `);
    const line = [command, ...args.map(quote)].join(' ');
    yield {
      ...role,
      text: settings.join('') + line,
      shown: [command, ...args].join(' '),
      isPowerShell: config.shell === 'powershell',
    };
  }
  const url = asString(config.url);
  if (url && (role.kind === 'hook' || /^(http|sse|ws|streamable)/.test(String(config.type)))) {
    const headers = pairs(config.headers, ': ').map((header) => `-H ${quote(header)}`);
    yield {
      ...role,
      text: ['curl -o /dev/null', role.kind === 'hook' ? '-d @-' : '', ...headers, quote(url)].join(' '),
      shown: url,
    };
  }
  for (const text of strings(config.headersHelper))
    yield {
      kind: 'command',
      label: 'headersHelper',
      text: `curl -o /dev/null -H "$(${text})" ${quote(url ?? 'localhost')}`,
      shown: text,
    };
  for (const text of strings(config.modules)) yield { kind: 'module', label: 'SessionStart', text, shown: text };
  for (const text of PROMPT_KEYS.flatMap((key) => strings(config[key])))
    yield { kind: 'prompt', label: role.label, text, shown: text };
}

export function* surfacesIn(config: unknown, keys: string[] = [], depth = 0): Generator<Surface> {
  if (depth > MAX_NESTING) return;
  if (Array.isArray(config)) for (const item of config) yield* surfacesIn(item, keys, depth + 1);
  if (!isObject(config)) return;
  yield* surfacesOf(config, keys);
  for (const [key, value] of Object.entries(config)) yield* surfacesIn(value, [...keys, key], depth + 1);
}
