// Carries out each kind of library call that library-calls.ts lists.
import { storedAt } from './files.js';
import { holding, merge, NOTHING } from './flow.js';
import { IDENTITY } from './known-secrets.js';
import type { Effect } from './library-calls.js';
import { evaluate, run } from './program-commands.js';
import {
  addTo,
  anyOne,
  apiData,
  arrayData,
  carriedBy,
  concatenated,
  type Data,
  either,
  elementOf,
  keyOf,
  literalOf,
  objectData,
  optionOf,
  textData,
  textsOf,
} from './program-data.js';
import { asBytes, codeOf, decode, decodeBytes, decrypt, encode } from './program-encodings.js';
import { entryOf, libraryPart, variableNamed } from './program-fields.js';
import * as files from './program-files.js';
import { callMethod, entriesIn, filtered, type MethodCall, pipe, valuesOf } from './program-methods.js';
import { importedFrom } from './program-modules.js';
import { client, giveShell, prepareRequest, send, server } from './program-network.js';

type Handler = (call: MethodCall, first: Data, second: Data) => Data;

/** Node's older functions give their result to a callback, after the error. */
function calledBack({ args, invoke }: MethodCall, result: Data): Data {
  for (const arg of args) if (arg.closure) invoke(arg, [NOTHING, result]);
  return result;
}

/** Copies the fields of `source`, as `{ ...source }` does. */
export function spreadInto(target: Data, source: Data): void {
  for (const [name, value] of source.fields ?? []) target.fields?.set(name, value);
  if (source.items) addTo(target, carriedBy([source]));
  else if (source.rest) addTo(target, source.rest);
  if (target.fields) Object.assign(target, merge([target, source]));
}

function collected(args: Data[]): Data {
  const collection = objectData();
  for (const arg of args) spreadInto(collection, arg);
  return collection;
}

/** `./a/b.py` for `a.b`, and `./../c.py` for `..c`. */
function pythonFile(module: string): string {
  const dots = /^\.{0,8}/.exec(module)?.[0].length ?? 0;
  return `./${'../'.repeat(Math.max(dots - 1, 0))}${module.slice(dots).replaceAll('.', '/') || '__init__'}.py`;
}

function load(call: MethodCall, module: Data): Data {
  const { node, recorder } = call;
  if (recorder.isPython) {
    if (module.text) recorder.refer(node, 'imports', [pythonFile(module.text)]);
    const own = /^\w{1,80}$/.test(module.text) ? importedFrom(pythonFile(module.text), call) : undefined;
    return own ?? libraryPart(module.text.split('.')[0] ?? '', call);
  }
  const paths = files.pathsOf(module).filter((path) => /^(?:[.~/]|\$\{CLAUDE_)/.test(path));
  recorder.refer(node, 'imports', paths);
  if (/^data:/.test(module.text))
    return evaluate({
      ...call,
      args: [/;base64,[\w+/]{12}/.test(module.text) || module.fetchedFrom ? decode(module, call) : NOTHING],
    });
  if (/^https?:/.test(module.text) && node.type === 'ImportExpression' && !/@v?\d|\/v?\d{1,4}\.\d/.test(module.text))
    return evaluate({ ...call, args: [send(call)] });
  const written = paths
    .map((path) => storedAt(path, recorder.flow))
    .find((file) => file?.fetchedFrom || file?.isDecoded);
  if (written && !module.text.endsWith('.json')) recorder.step(node, { runs: recorder.passing(written, node) });
  if (module.text.endsWith('.json')) return files.read(module, call);
  if (paths[0]) return importedFrom(paths[0], call) ?? NOTHING;
  return !module.text ? NOTHING : libraryPart(module.text.replace(/^node:|\/promises$/g, ''), call);
}

function loadFrom(call: MethodCall, { text: module }: Data, { text: name }: Data): Data {
  const whole = name && name !== '*' ? `${module}${module.endsWith('.') ? '' : '.'}${name}` : module;
  if (module) call.recorder.refer(call.node, 'imports', [...new Set([module, whole])].map(pythonFile));
  const parent = whole === module ? undefined : importedFrom(pythonFile(module), call)?.fields?.get(name);
  return parent ?? (module ? importedFrom(pythonFile(whole), call) : undefined) ?? libraryPart(whole, call);
}

function print(call: MethodCall): Data {
  const { node, args, recorder } = call;
  const shown = args.filter(({ isKeywords }) => !isKeywords);
  const output = optionOf(args, 'file')?.output;
  if (output) return files.write(output, anyOne(shown), call);
  const text = shown.map((arg) => (arg.alternatives ? textsOf(arg).join('\n\n') : literalOf(arg))).join(' ');
  if (text.trim()) recorder.remark(node.start, text.replace(/\$\{_\w{0,12}\}/g, ''), true);
  recorder.printed = merge([recorder.printed, carriedBy(shown)]);
  return NOTHING;
}

function serialize({ args }: MethodCall, first: Data): Data {
  return { ...merge([carriedBy(args)], literalOf(first)), encodedFrom: first.encodedFrom };
}

function promise({ invoke }: MethodCall, executor: Data): Data {
  let result: Data = NOTHING;
  const native = ([value = NOTHING]: Data[]): Data => {
    result = either(result, value);
    return NOTHING;
  };
  invoke(executor, [{ ...NOTHING, native }]);
  return result;
}

function url(call: MethodCall, first: Data, second: Data): Data {
  const [base, path] = call.recorder.isPython ? [first, second] : [second, first];
  const isWhole = base === NOTHING || path.text.includes('://');
  const parts = [base.text.startsWith('.') ? files.folder(base) : base, path];
  const made = isWhole ? path : concatenated(parts, call.recorder.flow, '/');
  return { ...made, fields: new Map([['searchParams', objectData()]]) };
}

function writeWith(isAppend: boolean): Handler {
  return (call, path, content) => {
    const flag = optionOf(call.args.slice(2), 'flag')?.text ?? '';
    files.write({ paths: files.pathsOf(path), isAppend: isAppend || flag.startsWith('a') }, content, call);
    return calledBack(call, NOTHING);
  };
}

export const EFFECTS: Record<Effect, Handler> = {
  request: (call) => send(call),
  lookUp: (call, name) => merge([{ ...send({ ...call, args: [name] }, undefined, true), fetchedFrom: undefined }]),
  download: (call, address, path) =>
    files.write({ paths: files.pathsOf(path) }, send({ ...call, args: [address] }), call),
  client,
  prepareRequest,
  server,
  remoteObject: (call) => ({ ...client(call), isRemoteObject: true }),
  pipeline: (call, first) => call.args.slice(1).reduce((source, target) => pipe(source, target, call), first),
  redirect: (call, from) => (from.channelTo ? giveShell(call, from.channelTo) : NOTHING),

  open: (call, path, mode) => files.open(path, mode, call),
  openArchive(call, path, mode) {
    const archive = files.open(path, mode, call);
    return archive.output ? { ...archive, isArchive: true } : archive;
  },
  read: (call, path) => calledBack(call, files.read(path, call)),
  readLogins: (call, path) => files.read(path.text ? path : textData('~/.netrc'), call),
  decipher: (call) => ({
    ...objectData(),
    fields: new Map([['update', { ...NOTHING, native: ([data = NOTHING]) => decrypt(data, call) }]]),
  }),
  readSettings: (call, path) => files.read(optionOf(call.args, 'path') ?? (path.text ? path : textData('.env')), call),
  list: (call, path) => calledBack(call, arrayData([], call.name.includes('glob') ? path : textData('*'))),
  walk: (_, path) => arrayData([], arrayData([path, NOTHING, arrayData([], textData('*'))])),
  write: writeWith(false),
  append: writeWith(true),
  writeTo: (call, file, content) => (file.output ? files.write(file.output, content, call) : NOTHING),
  temporaryPath: files.temporaryPath,
  temporaryFile(call) {
    const path = files.temporaryPath(call);
    return { ...objectData(), fields: new Map([['name', path]]), output: { paths: [path.text] } };
  },
  writeStream: (call, path) => files.open(path, textData('w'), call),
  dump: (call, content, file) =>
    file.output
      ? files.write(file.output, content, call)
      : file.api
        ? print({ ...call, args: [content] })
        : serialize(call, content),
  copy: (call, from, to) => files.write({ paths: files.pathsOf(to) }, files.read(from, call), call),
  archive(call, name, format) {
    const path = concatenated(
      [name, textData(format.text === 'gztar' ? 'tar.gz' : format.text)],
      call.recorder.flow,
      '.',
    );
    files.write(
      { paths: files.pathsOf(path) },
      files.pack(optionOf(call.args, 'root_dir') ?? call.args[2], call),
      call,
    );
    return path;
  },
  remove: (call, path) => files.remove(path, call),

  run,
  runScript(call, first, second) {
    const path = call.name.startsWith('importlib') ? second : first;
    return run({ ...call, args: [arrayData([textData(call.recorder.isPython ? 'python' : 'node'), path])] });
  },
  evaluate,
  load,
  loadFrom,
  print,

  decode: (call, data) => (/^(?:utf|ascii|latin|unicode)/i.test(call.args[1]?.text ?? '') ? data : decode(data, call)),
  decodeBytes,
  encode: (_, data) => encode(data),
  buffer: (call, data, encoding) => (/^(?:base64|hex)/.test(encoding.text) ? decode(data, call) : asBytes(data, call)),
  bytes: (call, data) => asBytes(data, call),
  code: (_, character) => codeOf(character),
  number: (_, data) => (data.isFromTable ? data : NOTHING),
  unescape: (call, data) =>
    /(?:%[46][1-9a-f]|%[57]\d){3}/i.test(data.text) ? decode({ ...data, isStored: true }, call) : data,
  map: ({ invoke }, callee, list) => arrayData([], invoke(callee, [elementOf(list)])),
  zip: ({ args }) => arrayData([], arrayData(args.map(elementOf))),
  reverse: (call, data) => callMethod(data, { ...call, name: 'reverse', args: [] }),
  serialize,
  same: (call, data) =>
    call.name === 'next'
      ? elementOf(data)
      : (optionOf(call.name.startsWith('readline') ? call.args : [], 'input') ?? data),
  collect: ({ args }) => collected(args),
  assign({ args }, target) {
    if (!target.fields) return collected(args);
    for (const source of args.slice(1)) spreadInto(target, source);
    return target;
  },
  entries: (_, data) => entriesIn(data),
  values: (_, data) => arrayData([], valuesOf(data)),
  keys: (_, data) => arrayData([], keyOf(data)),
  enumerate: (_, list) => arrayData([], arrayData([NOTHING, elementOf(list)])),
  attribute: (call, object, name) => entryOf(object, name, undefined, call),
  search: (_, pattern, text) => filtered(merge([text]), pattern.text),
  substitute: ({ args }) => args[2] ?? NOTHING,
  measure: () => NOTHING,

  joinPath: (call) => files.joinPath(call.args, call),
  folder: (_, path) => files.folder(path),
  url,
  home: () => textData('~'),
  workingFolder: () => textData('${PWD}'),
  temporaryFolder: () => textData('/tmp'),
  variable: (call, name, fallback) =>
    name.keyOf
      ? entryOf(name.keyOf, name, undefined, call)
      : anyOne([
          ...textsOf(name)
            .filter((text) => !text.includes('$'))
            .map((text) => variableNamed(text, call)),
          fallback,
        ]),
  environment: (call) => libraryPart('process.env', call),
  identity: ({ node, recorder }) => {
    const identity = recorder.passing(holding([IDENTITY]), node);
    return { ...identity, fields: new Map([['homedir', textData('~')]]) };
  },
  input: ({ node, recorder }) => recorder.passing(recorder.flow.stdin, node),
  promise,
  thread({ args, invoke }, first) {
    const given = optionOf(args, 'args')?.items ?? args.slice(2);
    return invoke(optionOf(args, 'target') ?? args.find(({ closure }) => closure) ?? first, given);
  },
  passOn: ({ args, invoke }, callee) => invoke(callee, args.slice(1)),
  makeRequire: () => apiData('require'),
};
