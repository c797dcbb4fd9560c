// Follows data through one command of a shell script.

import { contentOf, storedAt, storeFile, storeUnpacked } from './files.js';
import {
  type Flow,
  holding,
  isPlain,
  MAX_LITERAL,
  merge,
  NOTHING,
  passing,
  quietly,
  type Step,
  stepAt,
  throughUnknown,
  type Value,
} from './flow.js';
import { COMMAND_OUTPUT } from './known-secrets.js';
import { launchedBy } from './launchers.js';
import { rewritten } from './powershell.js';
import { plainPath, secretsAtPath, secretsFromCommand } from './secrets.js';
import * as known from './shell-commands.js';
import { cloneMadeBy, followGit } from './shell-git.js';
import { type Loop, loopOver } from './shell-loops.js';
import { outputOf } from './shell-output.js';
import type { ShellCommand } from './shell-syntax.js';
import { assign, expand, expandAll, isBase64, isOnlyVariable } from './shell-words.js';
import { noteSocket } from './sockets.js';

export type At = Pick<Step, 'line' | 'source' | 'above' | 'isBackground'>;

export interface Shell {
  flow: Flow;
  /** Where `cd` went. */
  folder: string;
  /** The loop that is about to start. */
  loop: Loop | undefined;
  /** Runs one of the script's own functions, if there is one of that name. */
  callFunction(name: string, args: Value[], stdin: Value): Value | undefined;
}

const DECLARATION = /^(export|local|readonly|declare|typeset|set)$/;
// `perl -pe 's/a/b/'` only edits text.
const MORE_THAN_A_FILTER = /^(?!\s{0,20}(?:s|tr|y)\W)|`|\b(?:system|exec|eval|open|qx|require|use|unlink)\b/;
const SETTING = /^(?:(?:export |readonly )?\w{1,60}=|\$\w{1,60} {0,20}= ?)(?!.{0,300}\$\().{1,300}$/gm;
const MAX_SETTINGS = 100;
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

/** The variables that a neighbouring script sets at its top level. */
function takeSettings(path: string, at: At, flow: Flow): void {
  const settings = flow.neighbor(plainPath(path))?.match(SETTING)?.slice(0, MAX_SETTINGS) ?? [];
  quietly(flow, () =>
    settings.map((line) => flow.follow(line, line.startsWith('$') ? 'powershell' : 'shell', at, NOTHING)),
  );
}

function execute(call: known.Call, args: Value[], stdin: Value, at: At, flow: Flow): Execution {
  const execution = known.executionOf(call);
  if (/[\\/]/.test(call.program) && !execution)
    flow.references.push({ path: plainPath(call.program), kind: 'runs', line: at.line });
  if (!execution)
    return { runs: /[\\/]|\.(?:exe|bat|ps1)$/i.test(call.program) ? storedAt(call.program, flow) : undefined };
  const { from, language, unreadLanguage, isEncoded } = execution;
  const isFile = from !== 'stdin' && 'file' in from;
  const given =
    from === 'stdin'
      ? stdin
      : 'file' in from
        ? (args[from.file] ?? NOTHING)
        : joinedWords(args.slice(from.text, from.end));
  if (isFile && given.text) flow.references.push({ path: plainPath(given.text), kind: 'runs', line: at.line });
  if (isFile && /^(?:source|\.)$/.test(call.name)) takeSettings(given.text, at, flow);
  let code = isFile ? (storedAt(given.text, flow) ?? given) : given;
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

/** A variable in the place of the program may hold its options too. */
function wordsOf(written: string[], isPowerShell: boolean | undefined, flow: Flow): Value[] {
  const words = written.flatMap((word) => expandAll(word, flow)).slice(0, MAX_WORDS);
  const [first] = words;
  const isLine =
    first && !isPowerShell && isOnlyVariable(written[0] ?? '') && isPlain(first) && /^\w{2,20} -/.test(first.text);
  return isLine ? [...first.text.split(' ', MAX_WORDS).map((text) => merge([], text)), ...words.slice(1)] : words;
}

function loopStartedBy(
  { name, args: texts }: known.Call,
  words: Value[],
  written: string[],
  piped?: Value,
): Loop | undefined {
  if (name === 'for' && texts[0]) return loopOver(texts[0], words.slice(3));
  if (written[1] === 'in' && written[0]?.startsWith('$')) return loopOver(written[0].slice(1), words.slice(2));
  return /^foreach(?:-object)?$/.test(name) && piped ? loopOver('_', [piped]) : undefined;
}

/** Where a command's redirections lead. Only a descriptor that stands for a socket is kept. */
function redirectionsOf(command: ShellCommand, flow: Flow): string[][] {
  const targets = [command.inputs, command.outputs, command.appends ?? []].map((paths) =>
    paths.flatMap((path) => (/^&\d$/.test(path) ? (flow.values.get(path)?.text ?? []) : expand(path, flow).text)),
  );
  const socket = targets.flat().find(known.isSocket);
  if (socket && command.descriptor && command.words[0] === 'exec')
    flow.values.set(`&${command.descriptor}`, merge([], socket));
  return targets;
}

export function runCommand(command: ShellCommand, piped: Value | undefined, at: At, shell: Shell): Value {
  const { flow } = shell;
  const { words: all, value } = command.isPowerShell
    ? rewritten(command, flow)
    : { words: command.words, value: undefined };
  const written = known.withoutKeywords(all.slice(0, MAX_WORDS));
  const words = wordsOf(written, command.isPowerShell, flow);
  const texts = words.map(({ text }) => text);
  const call = known.callOf(texts);
  const { name } = call;
  const args = words.slice(words.length - call.args.length);
  const program = name === '' ? undefined : words[words.length - args.length - 1];
  if (name === '' || DECLARATION.test(name)) assign(words, at, flow);
  shell.loop = loopStartedBy(call, words, written, piped) ?? shell.loop;
  if (/^(cd|pushd|set-location)$/.test(name))
    shell.folder = plainPath(call.args.at(-1) ?? '~').replace(/(?<=.)\/$/, '');

  const [inputs = [], outputs = [], appends = []] = redirectionsOf(command, flow);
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
  const { runs, output: printed }: Execution = value ? {} : execute(call, args, stdin, at, flow);
  const answer =
    shell.callFunction(name, args, stdin) ??
    (launched ? flow.follow(launched, 'shell', at, piped ?? NOTHING) : printed);
  let output = value ?? answer ?? outputOf(call, taken, stdin, given, flow);
  if (answer && printed) output = merge([answer, throughUnknown(holding(stdin === flow.stdin ? [] : stdin.secrets))]);
  if (produced.secrets.length > 0) output = merge([output, passing(produced, at)]);
  if (runs?.fetchedFrom) output = merge([output, passing(holding([COMMAND_OUTPUT]), at)]);
  if (name === 'pwd' && shell.folder) output = merge([], shell.folder);
  if (request) output = passing({ ...NOTHING, fetchedFrom: request.hosts }, at);

  const writes = [...outputs, ...known.filesWritten(call)].filter(
    (path) => path !== '' && !path.startsWith('/dev/null'),
  );
  for (const path of [...writes, ...known.filesCopiedInto(call)]) storeFile(path, passing(output, at), flow);
  for (const folder of known.foldersUnpackedInto(call)) storeUnpacked(folder, taken, flow);
  const clone = cloneMadeBy(call);
  if (clone) storeUnpacked(clone.folder, passing({ ...NOTHING, fetchedFrom: clone.hosts }, at), flow);
  const isSocket = [...inputs, ...outputs].some(known.isSocket);
  if (request?.hosts.length && (isSocket || known.SOCKET_CLIENTS.has(name))) noteSocket(request.hosts, flow);
  const isShell = isSocket && known.executionOf(call)?.from === 'stdin';
  const deletes = known.filesDeleted(call, piped?.text);
  if (/^(?:read|mapfile|readarray)$/.test(name))
    for (const variable of call.args)
      flow.values.set(variable, { ...merge([stdin, contents, request ? output : NOTHING]), text: '' });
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
      shellFor: isShell ? request?.hosts : undefined,
      deletes: deletes.map((path) => plainPath(located(path, shell))),
      sends,
      runs: isHiddenCommand ? passing(program, at) : runs,
    }),
  );
  return writes.length > 0 && name !== 'tee' ? NOTHING : output;
}

function sendsOf(
  { hosts, hasBody, isLogin, isLookUp }: known.Request,
  args: Value[],
  input: Value,
  at: At,
): Step['sends'] {
  const { secrets } = passing(merge([input, ...args.filter((_, index) => !isLogin(index))]), at);
  const logins = passing(merge(args.filter((_, index) => isLogin(index))), at).secrets;
  return {
    hosts,
    hasBody,
    isLookUp,
    secrets,
    asLogin: logins.filter(({ what }) => !secrets.some((secret) => secret.what === what)),
    isConfigurable: args.some(({ text, isConfigurable }) => isConfigurable && text.includes('://')),
  };
}
