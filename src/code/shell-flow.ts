// Follows data through the commands of a shell script.
import { lineFinder } from '../system/lines.js';
import { bounded, type Flow, merge, NOTHING, narrowed, type Step, stepAt, type Value } from './flow.js';
import { hostsIn } from './hosts.js';
import { plainPath, secretInVariable, secretsAtPath, secretsFromCommand } from './secrets.js';
import * as known from './shell-commands.js';
import { type Pipeline, parseShell, type ShellCommand } from './shell-syntax.js';

type At = Pick<Step, 'line' | 'source' | 'isBackground'>;

const VARIABLE = /\$\{(?:env:)?(\w+)(?::?[-=]([^}]{0,200})|[^}]{0,200})\}|\$(?:env:)?(\w+)|%([A-Z_]{3,60})%/gi;
const DECLARATION = /^(export|local|readonly|declare|set)$/;
const STAGED = 'git index';
const MAX_WORDS = 400;

const fileKey = (path: string): string => `file ${plainPath(path).replace(/^\.\//, '')}`;

function expand(word: string, { values }: Flow): Value {
  if (!/[$%]/.test(word)) return { text: bounded(word), secrets: [] };
  const used: Value[] = [];
  const text = bounded(word).replace(VARIABLE, (whole, braced, fallback, bare, windows) => {
    const name: string = braced ?? bare ?? windows;
    const value = values.get(name);
    used.push(value ?? { text: '', secrets: secretInVariable(name) });
    return value?.text || fallback || whole;
  });
  // PowerShell calls .NET in the middle of a word.
  if (/\.download(string|data)/i.test(word))
    return { ...NOTHING, fetchedFrom: hostsIn(text.replace(/string|data/i, ' ')) };
  return /frombase64string/i.test(word) ? { ...merge(used), isDecoded: true } : merge(used, text);
}

function contentOf(path: string, flow: Flow): Value {
  return merge([{ text: '', secrets: secretsAtPath(path) }, flow.values.get(fileKey(path)) ?? NOTHING]);
}

/** Returns what the code is made of, and what it prints. */
function execute(call: known.Call, args: Value[], stdin: Value, at: At, flow: Flow): { runs?: Value; output?: Value } {
  const execution = known.executionOf(call);
  if (call.program.includes('/')) flow.references.push({ path: call.program, kind: 'runs', line: at.line });
  if (!execution) return { runs: call.program.includes('/') ? flow.values.get(fileKey(call.program)) : undefined };
  const { from, language, isEncoded } = execution;
  const given = from === 'stdin' ? stdin : (args['text' in from ? from.text : from.file] ?? NOTHING);
  const isFile = from !== 'stdin' && 'file' in from;
  if (isFile) flow.references.push({ path: given.text, kind: 'runs', line: at.line });
  const code = isFile ? (flow.values.get(fileKey(given.text)) ?? given) : given;
  const isLiteral = code.text !== '' && (!isFile || code !== given) && !/^\s*\$\{?\w+\}?\s*$/.test(code.text);
  // A downloaded value in the middle of a written-out program is its data, not its code.
  const runs = isLiteral && !isFile && !code.isDecoded ? NOTHING : code;
  const output = isLiteral ? flow.follow(code.text, language, at, from === 'stdin' ? NOTHING : stdin) : undefined;
  return { runs: isEncoded ? { ...code, isDecoded: true } : runs, output };
}

function assign(words: Value[], flow: Flow): void {
  for (const word of words.filter(({ text }) => known.isAssignment(text))) {
    const [name = '', text = ''] = word.text.split(/\+?=(.*)/s);
    const isOpaque = /^\$\{_\d+\}$/.test(text);
    flow.values.set(name, { ...word, text: isOpaque ? '' : text });
  }
}

function runCommand(command: ShellCommand, piped: Value | undefined, at: At, flow: Flow): Value {
  const words = known.withoutKeywords(command.words.slice(0, MAX_WORDS)).map((word) => expand(word, flow));
  const texts = words.map(({ text }) => text);
  const call = known.callOf(texts);
  const args = words.slice(words.length - call.args.length);
  if (call.name === '' || DECLARATION.test(call.name)) assign(words, flow);
  if (call.name === 'for' && call.args[0]) flow.values.set(call.args[0], merge(args, call.args.slice(2).join(' ')));

  const [inputs = [], outputs = []] = [command.inputs, command.outputs].map((paths) =>
    paths.map((path) => expand(path, flow).text),
  );
  const document =
    command.document === undefined ? undefined : { ...expand(command.document, flow), text: command.document };
  const files = [...known.filesRead(call), ...inputs];
  const takesStdin = /^(cat|read|jq|tee)$/.test(call.name)
    ? files.length <= Number(call.name !== 'cat')
    : call.args.some((arg) => /@-$|^-$/.test(arg));
  const stdin = document ?? piped ?? (takesStdin || /^(nc|python3?|node)$/.test(call.name) ? flow.stdin : NOTHING);
  const line = [call.name, ...call.args].join(' ');
  const produced = { text: '', secrets: secretsFromCommand(line) };
  const pushed = call.name === 'git' && call.args[0] === 'push' ? [flow.values.get(STAGED) ?? NOTHING] : [];
  if (call.name === 'git' && call.args[0] === 'add')
    flow.values.set(STAGED, merge(call.args.map((file) => contentOf(file, flow))));
  const contents = files
    .filter((file) => file !== '-')
    .map((file) => (/\s/.test(file) && !/^[~/$]/.test(file) ? NOTHING : contentOf(file, flow)));
  contents.push(...pushed);
  if (known.isReader(call)) for (const path of files) flow.references.push({ path, kind: 'reads', line: at.line });
  const taken = merge([stdin, produced, ...contents, ...words]);

  const own = flow.values.get(`function ${call.name}`);
  const request =
    known.requestOf(call, [...inputs, ...outputs]) ??
    (own?.channelTo && { hosts: own.channelTo, hasBody: true, isLogin: () => false });
  const { runs, output: printed } = execute(call, args, stdin, at, flow);
  const isPrinter = known.PRINTERS.has(call.name);
  const literal = isPrinter
    ? (document?.text ?? call.args.filter((arg) => !/^-[ne]+$/.test(arg) && call.name !== 'cat').join(' '))
    : '';
  let output: Value = merge(
    [taken, printed ?? NOTHING, own ?? NOTHING],
    literal || (call.name === 'tee' ? stdin.text : ''),
  );
  if (known.SELECTORS.has(call.name) && !/key|token|secret|pass/i.test(line)) output = narrowed(output);
  if (known.SELECTORS.has(call.name))
    output = { ...output, fetchedFrom: call.name === 'sed' ? output.fetchedFrom : undefined };
  if (known.decodes(call)) output = { ...output, text: '', isDecoded: true };
  if (request) output = { ...NOTHING, fetchedFrom: request.hosts };
  // A bare string in PowerShell, or a path that Join-Path builds, is a value.
  else if (/^[~$]|:\/\//.test(call.program) && (args.length === 0 || call.program.endsWith(',')))
    output = { ...output, text: texts.join(' ') };
  else if (call.name === 'join-path') output = { ...output, text: call.args.join('/') };

  const writes = [...outputs, ...known.filesWritten(call)].filter(
    (path) => path !== '' && !path.startsWith('/dev/null'),
  );
  for (const path of writes)
    flow.values.set(fileKey(path), merge([output, flow.values.get(fileKey(path)) ?? NOTHING], output.text));
  if (call.name === 'read') for (const name of call.args) flow.values.set(name, { ...stdin, text: '' });
  const payload = merge([
    stdin,
    ...contents,
    ...words.filter((_, index) => !request?.isLogin(index - (words.length - args.length))),
  ]);
  flow.steps.push(
    stepAt(at, {
      command: bounded(line),
      code: '',
      text: bounded([...texts, stdin.text, ...outputs].join(' ')),
      reads: merge([
        args.length > 0 ? produced : NOTHING,
        ...(known.isReader(call) || inputs.length > 0
          ? files.map((file) => ({ text: '', secrets: secretsAtPath(file) }))
          : []),
        ...words.map((word) => ({ text: '', secrets: word.secrets.filter(({ kind }) => kind === 'key') })),
      ]).secrets,
      writes: writes.map(plainPath),
      deletes: call.name === 'rm' ? call.args.filter((arg) => !arg.startsWith('-')).map(plainPath) : [],
      sends: request && {
        hosts: request.hosts,
        hasBody: request.hasBody,
        secrets: payload.secrets,
        asLogin: taken.secrets.filter((secret) => !payload.secrets.includes(secret) && secret !== produced.secrets[0]),
      },
      runs,
    }),
  );
  return writes.length > 0 && call.name !== 'tee' ? NOTHING : output;
}

/** `find … -exec command` hands the command what it finds, as a pipe would. */
function withoutExec(command: ShellCommand): ShellCommand[] {
  const { words } = command;
  const at = words[0] === 'find' ? words.findIndex((word) => /^-exec(dir)?$/.test(word)) : -1;
  return at < 0
    ? [command]
    : [
        { words: words.slice(0, at), inputs: [], outputs: [] },
        { ...command, words: words.slice(at + 1) },
      ];
}

function functionDefinedBy({ commands: [first] }: Pipeline): string | undefined {
  const words = first?.words.slice(0, 2).join(' ') ?? '';
  return /^function ([\w-]+)|^([\w-]+) ?\(\)/i.exec(words)?.slice(1).find(Boolean)?.toLowerCase();
}

/** In PowerShell, `$name = pipeline` and `key = value` in a table. */
function takeAssignedName({ words }: ShellCommand): string | undefined {
  const [first = '', second] = words;
  if (second === '=' || second === '+=') return words.splice(0, 2)[0]?.replace(/^\$(env:)?/i, '');
  const [, name, rest] = /^\$(?:env:)?(\w+)=(.*)$/is.exec(first) ?? [];
  if (name) words.splice(0, 1, ...(rest ? [rest] : []));
  return name;
}

/** Returns what the script prints. `origin` stands for its lines when another script wrote it out. */
export function followShell(
  text: string,
  isPowerShell: boolean,
  flow: Flow,
  origin: Partial<At> & Pick<At, 'line'>,
): Value {
  const { pipelines, comments } = parseShell(text, isPowerShell);
  const lineAt = origin.source === undefined ? lineFinder(text, origin.line) : (): number => origin.line;
  for (const comment of comments)
    flow.remarks.push({ line: lineAt(comment.offset), text: comment.text, isPrinted: false });
  let printed = NOTHING;
  let inside: { key: string; braces: number } | undefined;
  for (const pipeline of pipelines) {
    if (inside && pipeline.braces <= inside.braces && !pipeline.outer) inside = undefined;
    const defined = functionDefinedBy(pipeline);
    if (defined) inside = { key: `function ${defined}`, braces: pipeline.braces };
    if (defined) continue;
    const stepsBefore = flow.steps.length;
    const { start, end } = pipeline.outer ?? pipeline;
    const at = {
      line: lineAt(start),
      above: text.slice(Math.max(start - 160, 0), start),
      source: origin.source ?? text.slice(start, Math.min(end, start + 2000)),
      isBackground: pipeline.isBackground,
    };
    const name = pipeline.commands[0] && takeAssignedName(pipeline.commands[0]);
    const output =
      pipeline.commands
        .flatMap(withoutExec)
        .reduce<Value | undefined>((piped, command) => runCommand(command, piped, at, flow), undefined) ?? NOTHING;
    if (inside) {
      const summary = flow.values.get(inside.key) ?? NOTHING;
      const channelTo = flow.steps.slice(stepsBefore).find(({ sends }) => sends)?.sends?.hosts ?? summary.channelTo;
      flow.values.set(inside.key, { ...merge([summary, name || pipeline.into ? NOTHING : output]), channelTo });
    }
    if (name) flow.values.set(name, output);
    if (pipeline.into)
      flow.values.set(pipeline.into, merge([output, flow.values.get(pipeline.into) ?? NOTHING], output.text));
    else if (!name) {
      const document = pipeline.commands.at(-1)?.document;
      if (output.text)
        flow.remarks.push({
          line: at.line + Number(document !== undefined),
          text: document ?? output.text,
          isPrinted: true,
        });
      printed = merge([printed, output]);
    }
  }
  return printed;
}
