// The built-in methods of strings, lists, dictionaries, promises and streams.
import { isPlain, merge, NOTHING, throughUnknown } from './flow.js';
import { ADDING_METHODS, MEASURING_METHODS, TEXT_METHODS } from './library-calls.js';
import {
  addTo,
  anyOne,
  arrayData,
  carriedBy,
  concatenated,
  type Data,
  EMPTY,
  either,
  elementOf,
  keyOf,
  objectData,
  TABLE_NUMBER,
  textData,
  textsOf,
  withTexts,
} from './program-data.js';
import { codeOf, decode, decrypt, encode } from './program-encodings.js';
import { entryOf, type Site } from './program-fields.js';
import { read, useFile, write } from './program-files.js';
import { isRequest, send, useConnection } from './program-network.js';
import type { Call } from './program-recorder.js';
import { secretsMatching } from './selection.js';

const MAX_ITEMS = 200;
const LITERAL = /"[^"\n]{0,200}"|'[^'\n]{0,200}'|\/[^/\n]{1,200}\/|\b[A-Z][A-Z_]{3,60}\b/g;
const EXCLUDES = /\bnot\b|!(?!=)|!==?/;
const COMPARES = /startswith|endswith|includes|\bin\b|==|match|search|test|\.has\b/i;
// `line.startswith(name)` and `key == name`.
const COMPARES_TO_NAME = /startswith\([a-z_`]|== ?[a-z_]\w{0,60}\)?$/i;
const PLACEHOLDER = /(\{\w{0,40}\}|%[sdr])/;

export type MethodCall = Call & Site;

/** The literal text by which a condition picks entries, if it picks some rather than leaves some out. */
export function filterIn(condition: string): string | undefined {
  const picking = condition.split(/ and |&&/).filter((test) => COMPARES.test(test) && !EXCLUDES.test(test));
  const literals = (picking.join(' ').match(LITERAL) ?? []).join(' ');
  return /[a-z]{2}/i.test(literals) || picking.some((test) => COMPARES_TO_NAME.test(test))
    ? literals || '='
    : undefined;
}

export function filtered(data: Data, filter: string, depth = 0): Data {
  if (depth > 2 || carriedBy([data]).secrets.length === 0) return data;
  const inner = (part: Data): Data => filtered(part, filter, depth + 1);
  const secrets = secretsMatching(data.secrets, filter);
  return { ...data, secrets, items: data.items?.map(inner), rest: data.rest && inner(data.rest) };
}

export function valuesOf(data: Data): Data {
  return anyOne([...(data.fields?.values() ?? []), data.rest ?? NOTHING, isPlain(data) ? NOTHING : merge([data])]);
}

export const entriesIn = (data: Data): Data => arrayData([], arrayData([keyOf(data), valuesOf(data)]));

/** `"a %s" % b` and `"a {}".format(b)`. */
export function formatted(template: Data, args: Data[], { recorder }: Pick<Call, 'recorder'>): Data {
  let next = 0;
  const parts = template.text.split(PLACEHOLDER, MAX_ITEMS).map((piece, index) => {
    if (index % 2 === 0) return textData(piece);
    const name = piece.slice(1, -1);
    return args.at(-1)?.fields?.get(name) ?? args[/^\d/.test(name) ? Number(name) : next++] ?? NOTHING;
  });
  const made = concatenated(parts, recorder.flow);
  return { ...made, secrets: carriedBy([template, ...args]).secrets };
}

/** `source.pipe(target)`. */
export function pipe(source: Data, target: Data, call: Call): Data {
  if (target.channelTo) return send({ ...call, name: 'write', args: [source] }, target);
  if (target.output) return write(target.output, source, call);
  return target.fields?.get('write')?.native?.([source]) ?? carriedBy([source]);
}

/** A function or a method that is not known may call what it is given, and may return some of it. */
export function callUnknown(call: Call, receiver: Data = NOTHING): Data {
  const { args, recorder } = call;
  if (args.length === 0) return /(?:^|\.)[A-Z]\w{0,60}$/.test(call.name) ? objectData() : throughUnknown(receiver);
  if (isRequest(call)) return send(call);
  if (/^(?:Open|Create)Key(?:Ex)?$/.test(call.name))
    recorder.step(call.node, { text: args.flatMap(textsOf).join(' ') });
  const connection = args.find(({ channelTo }) => channelTo);
  if (connection && call.name.endsWith('wrap_socket')) return connection;
  // The environment is handed to many a function, and next to none returns it.
  const { secrets } = carriedBy([receiver, ...args], MAX_ITEMS);
  const kept = secrets.filter(
    ({ isRoutine }) => !isRoutine || /crypt|encod|pack|compress|serial|dump|stringif/i.test(call.name),
  );
  return recorder.passing(throughUnknown({ text: '', secrets: kept }), call.node);
}

function withCallback(receiver: Data, callback: Data, call: MethodCall): Data | undefined {
  const { name, args, invoke, recorder } = call;
  switch (name) {
    case 'then':
      return invoke(callback, [receiver]);
    case 'on':
    case 'addEventListener':
    case 'once': {
      const isData = /^(?:data|line|message|response)$/.test(args[0]?.text ?? '');
      const { channelTo } = receiver;
      invoke(callback, isData ? [channelTo ? { ...receiver, fetchedFrom: channelTo } : receiver] : []);
      return receiver;
    }
    case 'filter':
    case 'find':
    case 'findLast': {
      invoke(callback, [elementOf(receiver)]);
      const filter = callback.closure && filterIn(recorder.sourceOf(callback.closure.node));
      const kept = filter ? filtered(receiver, filter) : receiver;
      return name === 'filter' ? kept : elementOf(kept);
    }
    case 'map':
    case 'forEach':
      // Python's `pool.map(f, items)`.
      return arrayData([], invoke(callback, [elementOf((recorder.isPython && args[1]) || receiver)]));
    case 'flatMap':
      return arrayData([], elementOf(invoke(callback, [elementOf(receiver)])));
    case 'submit':
    case 'run_in_executor':
      return invoke(callback, args.slice(args.indexOf(callback) + 1));
    case 'reduce':
      return invoke(callback, [args[1] ?? NOTHING, elementOf(receiver)]);
    default:
      return undefined;
  }
}

function add(receiver: Data, { name, args, node, recorder }: Call): Data {
  const [first, second]: [Data, Data?] = [args[0] ?? NOTHING, args[1]];
  const { items, fields } = receiver;
  const added = (name === 'extend' ? (first.items ?? [first]) : args).map((arg) => recorder.passing(arg, node));
  if (name === 'add_header') addTo(fields?.get('headers') ?? receiver, second ?? NOTHING);
  else if (items && !receiver.rest && items.length + added.length < MAX_ITEMS) items.push(...added);
  else if (fields && second && first.text) fields.set(first.text, either(second, fields.get(first.text) ?? NOTHING));
  else for (const arg of added) addTo(receiver, name === 'update' ? carriedBy([arg]) : arg);
  // `cipher.update(data)` returns what it was given.
  return name === 'setdefault' ? (fields?.get(first.text) ?? NOTHING) : throughUnknown(carriedBy(args));
}

function joined(list: Data, separator: Data, { recorder }: Call): Data {
  const parts = list.items ? [...list.items, ...(list.rest ? [list.rest] : [])] : [list];
  return parts.length > MAX_ITEMS
    ? { ...carriedBy(parts), isStored: true }
    : concatenated(parts, recorder.flow, separator.text);
}

/** A text that is written out becomes a list. It keeps the text, for a command that is split into its words. */
function split(data: Data, separator: Data): Data {
  const isWrittenOut = isPlain(data) && data.text !== '' && !data.alternatives && !separator.isStored;
  if (!isWrittenOut || (separator !== NOTHING && !/^[\s,;|]{1,2}$/.test(separator.text)))
    return separator === NOTHING && data.text ? data : merge([data]);
  const parts = data.text.trim().split(separator.text || /\s+/, MAX_ITEMS);
  return arrayData(parts.map((part) => (/^\d{2,3}$/.test(part) && parts.length > 3 ? TABLE_NUMBER : textData(part))));
}

function builtIn(receiver: Data, call: MethodCall): Data | undefined {
  const { name, args, recorder } = call;
  const [first, second]: [Data, Data] = [args[0] ?? NOTHING, args[1] ?? NOTHING];
  switch (name) {
    case 'get':
    case 'pop':
    case 'shift':
    case 'at':
      return first.text && !receiver.items
        ? either(entryOf(receiver, first, undefined, call), second)
        : entryOf(receiver, NOTHING, undefined, call);
    case 'items':
    case 'entries':
      return entriesIn(receiver);
    case 'values':
      return receiver.items ? receiver : arrayData([], valuesOf(receiver));
    case 'keys':
      return arrayData([], keyOf(receiver));
    case 'join':
      return recorder.isPython ? joined(first, receiver, call) : joined(receiver, args[0] ?? textData(','), call);
    case 'concat':
      return receiver.items
        ? arrayData([...receiver.items, ...args.flatMap((arg) => arg.items ?? arg)].slice(0, MAX_ITEMS), receiver.rest)
        : concatenated([receiver, ...args], recorder.flow);
    case 'format':
      return formatted(receiver, args, call);
    case 'split':
      return first === EMPTY ? receiver : split(receiver, first);
    case 'reverse':
      return receiver.text.length > 7 && !receiver.alternatives && !receiver.text.includes('${')
        ? decode(receiver, call, [...receiver.text].reverse().join(''))
        : receiver;
    case 'replace':
    case 'replaceAll': {
      const swap = (text: string): string =>
        first.text && second.text && !first.isStored ? text.replace(first.text, () => second.text) : text;
      return withTexts({ ...receiver, secrets: carriedBy([receiver, second]).secrets }, textsOf(receiver).map(swap));
    }
    case 'match':
    case 'matchAll':
      return filtered(merge([receiver]), first.text);
    case 'exec':
    case 'search':
    case 'findall':
      return filtered(merge([first]), receiver.text);
    case 'charCodeAt':
      return codeOf(receiver);
    case 'decrypt':
      return decrypt(first, call);
    case 'translate':
      return recorder.isPython && receiver.text.length > 7 && !receiver.text.includes('${')
        ? decode(receiver, call)
        : undefined;
    case 'hex':
      return encode(receiver);
    case 'toString':
      return /^(?:base64|hex)/.test(first.text)
        ? encode(receiver)
        : receiver.fields
          ? either(merge([receiver], receiver.text), carriedBy([receiver]))
          : receiver;
    case 'encode':
    case 'decode':
      return receiver.text === '' &&
        isPlain(receiver) &&
        !receiver.isStored &&
        receiver.encodedFrom === undefined &&
        !recorder.isPython
        ? first
        : receiver;
    case 'pipe':
      return pipe(receiver, first, call);
    case 'read':
      if (!first.text || !receiver.fields) return undefined;
      addTo(receiver, read(first, call));
      return NOTHING;
    default:
      return undefined;
  }
}

export function callMethod(receiver: Data, call: MethodCall): Data {
  const { name, args } = call;
  const used = (receiver.channelTo && useConnection(receiver, call)) ?? useFile(receiver, call);
  if (used) return used;
  const callback = args.find(({ closure, native, api }) => closure ?? native ?? (api && call.library.calls.has(api)));
  const result = callback && withCallback(receiver, callback, call);
  if (result) return result;
  if (MEASURING_METHODS.has(name)) return NOTHING;
  if (ADDING_METHODS.has(name)) return add(receiver, call);
  const known = builtIn(receiver, call) ?? (TEXT_METHODS.has(name) ? receiver : undefined);
  if (known) return known;
  // Any other method of a text or a stream gives some form of it. One of an object may give anything.
  if (!isPlain(receiver)) return merge([receiver]);
  if (receiver.isStored && args.length === 0) return receiver;
  return /^(?:getvalue|read|as_string|getBuffer)$/.test(name)
    ? carriedBy([receiver])
    : callUnknown(call, receiver.rest);
}
