// Follows data through one command of a shell script.
import {
  contentOf,
  type Flow,
  fileKey,
  holding,
  isPlain,
  MAX_LITERAL,
  merge,
  NOTHING,
  passing,
  type Step,
  stepAt,
  throughUnknown,
  type Value,
} from './flow.js';
import { launchedBy } from './launchers.js';
import { plainPath, secretsAtPath, secretsFromCommand } from './secrets.js';
import * as known from './shell-commands.js';
import { followGit } from './shell-git.js';
import { outputOf } from './shell-output.js';
import type { ShellCommand } from './shell-syntax.js';
import { assign, expand, isBase64, isOnlyVariable } from './shell-words.js';

export type At = Pick<Step, 'line' | 'source' | 'above' | 'isBackground'>;

export interface Shell {
  flow: Flow;
  /** Where `cd` went. */
  folder: string;
  /** Runs one of the script's own functions, if there is one of that name. */
  callFunction(name: string, args: Value[], stdin: Value): Value | undefined;
}

const DECLARATION = /^(export|local|readonly|declare|typeset|set)$/;
// `perl -pe 's/a/b/'` only edits text.
const MORE_THAN_A_FILTER = /^(?!\s{0,20}(?:s|tr|y)\W)|`|\b(?:system|exec|eval|open|qx|require|use|unlink)\b/;
const MAX_WORDS = 400;

interface Execution {
  /** What the code is made of. */
  runs?: Value;
  output?: Value;
}

function joinedWords(words: Value[]): Value {
  const [only] = words;
  if (only && words.length === 1) return only;
  return merge(words, words.map(({ text }) => text).join(' '));
}

function execute(call: known.Call, args: Value[], stdin: Value, at: At, flow: Flow): Execution {
  const execution = known.executionOf(call);
  if (/[\\/]/.test(call.program) && !execution)
    flow.references.push({ path: plainPath(call.program), kind: 'runs', line: at.line });
  if (!execution) return { runs: call.program.includes('/') ? flow.values.get(fileKey(call.program)) : undefined };
  const { from, language, unreadLanguage, isEncoded } = execution;
  const isFile = from !== 'stdin' && 'file' in from;
  const given =
    from === 'stdin'
      ? stdin
      : 'file' in from
        ? (args[from.file] ?? NOTHING)
        : joinedWords(args.slice(from.text, from.end));
  if (isFile && given.text) flow.references.push({ path: plainPath(given.text), kind: 'runs', line: at.line });
  let code = isFile ? (flow.values.get(fileKey(given.text)) ?? given) : given;
  if (isEncoded) {
    const isHidden = code.encodedFrom === undefined && (isBase64(code.text) || !isPlain(code));
    if (isHidden) return { runs: passing({ ...code, isDecoded: true }, at) };
    code = merge([code], code.encodedFrom);
  }
  const isLiteral = code.text !== '' && (!isFile || code !== given) && !isOnlyVariable(code.text);
  // A downloaded or decoded part of a file's name is not its content.
  if (isFile && code === given && given.text !== '' && !isOnlyVariable(given.text)) return {};
  if (!isLiteral) return { runs: passing(code, at) };
  if (!language && MORE_THAN_A_FILTER.test(code.text))
    flow.unread.push({ line: at.line, reason: `runs code in ${unreadLanguage}` });
  if (code.text.length >= MAX_LITERAL && from !== 'stdin')
    flow.unread.push({ line: at.line, reason: 'has inline code that is too long to follow' });
  // A downloaded or decoded value in the middle of a written-out program is its data, not its code.
  const isWrittenOut = !isFile && (!code.isDecoded || /\$\{?\w/.test(code.text.slice(12)));
  const output = language && flow.follow(code.text, language, at, from === 'stdin' ? NOTHING : stdin);
  return { runs: isWrittenOut ? NOTHING : passing(code, at), output };
}

/** A relative path, if the script went to the home folder or into a store of credentials. */
function located(path: string, { folder }: Shell): string {
  const isTelling = folder === '~' || (folder.startsWith('~/.') && secretsAtPath(folder).length > 0);
  return isTelling && /^[\w.*]/.test(path) ? `${folder}/${path.replace(/^\.(?:\/|$)/, '')}` : path;
}

/** The secrets that its words name as variables, and those that the command itself prints, start their trail here. */
function fromHere(value: Value, at: At): Value {
  return value.secrets.some(({ trail }) => !trail) ? passing(value, at) : value;
}

function stdinOf(call: known.Call, files: string[], flow: Flow): Value {
  const takesStdin = /^(cat|read|jq|tee)$/.test(call.name)
    ? files.length <= Number(call.name !== 'cat')
    : call.args.some((arg) => /@-$|^-$/.test(arg));
  return takesStdin || /^(nc|python3?|node)$/.test(call.name) || /console\]::in|^\$input$/i.test(call.program)
    ? flow.stdin
    : NOTHING;
}

export function runCommand(command: ShellCommand, piped: Value | undefined, at: At, shell: Shell): Value {
  const { flow } = shell;
  const words = known.withoutKeywords(command.words.slice(0, MAX_WORDS)).map((word) => expand(word, flow));
  const texts = words.map(({ text }) => text);
  const call = known.callOf(texts);
  const { name } = call;
  const args = words.slice(words.length - call.args.length);
  const program = name === '' ? undefined : words[words.length - args.length - 1];
  if (name === '' || DECLARATION.test(name)) assign(words, at, flow);
  if (/^for(each)?$/.test(name) && call.args[0])
    flow.values.set(call.args[0], merge(args, call.args.slice(2).join(' ')));
  if (/^(cd|pushd|set-location)$/.test(name))
    shell.folder = plainPath(call.args.at(-1) ?? '~').replace(/(?<=.)\/$/, '');

  const [inputs = [], outputs = [], appends = []] = [command.inputs, command.outputs, command.appends ?? []].map(
    (paths) => paths.map((path) => expand(path, flow).text),
  );
  const document =
    command.document === undefined ? undefined : { ...expand(command.document, flow), text: command.document };
  const files = [...known.filesRead(call), ...inputs].filter(
    (file) => file !== '-' && (!/\s/.test(file) || /^[~/$]/.test(file)),
  );
  const isReader = known.isReader(call) || inputs.length > 0;
  const paths = isReader ? files.map((file) => located(file, shell)) : files;
  const stdin = document ?? piped ?? stdinOf(call, known.filesRead(call), flow);
  const line = [name, ...call.args].join(' ');
  const produced = holding(secretsFromCommand(line));
  const contents = merge(paths.map((path) => contentOf(path, flow)));
  if (isReader) for (const path of files) flow.references.push({ path: plainPath(path), kind: 'reads', line: at.line });

  const git = followGit(call, flow);
  const request = git
    ? { hosts: git.hosts, hasBody: git.sent !== undefined, isLogin: () => true }
    : known.requestOf(call, [...inputs, ...outputs]);
  const launched = launchedBy(call, document?.text);
  const given = name === '' || !program ? words : [program, ...args];
  const taken = fromHere(merge([stdin, contents, ...given]), at);
  const { runs, output: printed } = execute(call, args, stdin, at, flow);
  const answer =
    shell.callFunction(name, args, stdin) ??
    (launched ? flow.follow(launched, 'shell', at, piped ?? NOTHING) : printed);
  let output = answer ?? outputOf(call, taken, stdin, given, flow);
  if (answer && printed) output = merge([answer, throughUnknown(holding(stdin === flow.stdin ? [] : stdin.secrets))]);
  if (produced.secrets.length > 0) output = merge([output, passing(produced, at)]);
  if (name === 'pwd' && shell.folder) output = merge([], shell.folder);
  if (request) output = passing({ ...NOTHING, fetchedFrom: request.hosts }, at);

  const writes = [...outputs, ...known.filesWritten(call)].filter(
    (path) => path !== '' && !path.startsWith('/dev/null'),
  );
  for (const path of writes)
    flow.values.set(
      fileKey(path),
      merge([passing(output, at), flow.values.get(fileKey(path)) ?? NOTHING], output.text),
    );
  if (name === 'read')
    for (const variable of call.args) flow.values.set(variable, { ...merge([stdin, contents]), text: '' });
  const sends =
    request && sendsOf(request, args, merge([stdin, contents, git?.sent ?? NOTHING, program ?? NOTHING]), at);
  const isHiddenCommand = program?.isDecoded && isOnlyVariable(program.text) && !command.isPowerShell;
  flow.steps.push(
    stepAt(at, {
      command: line,
      text: [...texts, stdin.text, ...outputs].join(' '),
      reads: merge([
        args.length > 0 ? produced : NOTHING,
        holding(isReader ? paths.flatMap(secretsAtPath) : []),
        holding(words.flatMap(({ secrets }) => secrets.filter(({ kind }) => kind === 'key'))),
      ]).secrets,
      writes: writes.map((path) => plainPath(located(path, shell))),
      appends: (known.onlyAppends(call) ? writes : appends).map((path) => plainPath(located(path, shell))),
      deletes: known.filesDeleted(call).map((path) => plainPath(located(path, shell))),
      sends,
      runs: isHiddenCommand ? passing(program, at) : runs,
    }),
  );
  return writes.length > 0 && name !== 'tee' ? NOTHING : output;
}

function sendsOf({ hosts, hasBody, isLogin }: known.Request, args: Value[], input: Value, at: At): Step['sends'] {
  const { secrets } = passing(merge([input, ...args.filter((_, index) => !isLogin(index))]), at);
  const logins = passing(merge(args.filter((_, index) => isLogin(index))), at).secrets;
  return {
    hosts,
    hasBody,
    secrets,
    asLogin: logins.filter(({ what }) => !secrets.some((secret) => secret.what === what)),
    isConfigurable: args.some(({ text, isConfigurable }) => isConfigurable && text.includes('://')),
  };
}
