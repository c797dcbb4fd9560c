// Follows data through the statements of a Python or JavaScript program.
import { lineFinder } from '../../../system/lines.js';
import { hostsIn, urlHostsIn } from '../hosts.js';
import {
  ENVIRONMENT,
  plainPath,
  type Secret,
  secretInVariable,
  secretsAtPath,
  secretsFromCommand,
} from '../secrets.js';
import { bounded, type Flow, merge, NOTHING, narrowed, type Step, type Value } from './flow.js';
import * as calls from './program-calls.js';
import { argumentsAt, parseProgram, type Statement } from './program-syntax.js';

type At = Pick<Step, 'line' | 'source'>;

const MAX_FUNCTIONS = 500;
const FAR_PATH =
  /^(?:~|\/[a-zA-Z]|\.[a-zA-Z]|[A-Za-z]:[\\/])|\.git\/|customize|authorized|Launch|[Ss]tartup|[Pp]ermissions/;
// Set once one of the program's own functions is known to send.
const ANY_SENDER = 'function';
const TERM = /§(\d+)|(?<![\w$.§])([A-Za-z_$][\w$]{0,80})(?![\w$]| ?=[^=>]|:)|(⌂)|(\+)/g;
const ASSIGNED =
  /^(?:export )?(?:(?:const|let|var|my) )?([\w$.]{1,80}|[[{(][\w$, ]{1,200}[\]})]|\w{1,40}(?:, ?\w{1,40}){1,6})(\[[^\]]{0,80}\])?(?:: [\w[\]<>|., ]{1,80}?)? ?([+|]?)=(?![=>])/;
const BOUND =
  /\bas (\w{1,60})|^for(?: await)? ?\(?(?:const |let |var )?[[(]?([\w$, ]{1,80}?)[\])]? (?:in|of) |\(?([\w$, ]{1,80})\)? ?=> ?$|function ?\(([\w$, ]{1,80})\) ?$/;
const DEFINED =
  /^(?:export )?(?:default )?(?:async )?(?:(?:def|function|func|sub) ([\w$]{1,80}) ?\(|(?:const|let|var) ([\w$]{1,80}) ?= ?(?:async )?(?:function ?)?\((?=[^()]{0,200}\) ?(?:=>|$)))/;
const FILLED = /^([\w$.]{1,80})\.(?:append|push|add|update|extend|set|write|writestr) ?\(/;

const holding = (secrets: Secret[]): Value => ({ text: '', secrets });

/** One statement, and what is known of the names in it. */
class Reading {
  readonly code: string;
  private readonly strings: string[];
  private readonly values: Flow['values'];

  constructor({ code, strings }: Statement, { values }: Flow) {
    this.strings = strings;
    this.values = values;
    this.code = !/home|environ|getenv|USERPROFILE/i.test(code)
      ? code
      : code
          .replace(calls.HOME, '⌂')
          .replace(/\b(?:os\.)?(?:environ|getenv)(?:\.get)? ?[[(] ?§(\d+)[\])]/g, (whole, index) =>
            /^(HOME|USERPROFILE)$/.test(strings[index] ?? '') ? '⌂' : whole,
          );
  }

  /** The literal text of a fragment: strings and known names in order, with `separator` where no + joins them. */
  literal(fragment: string, separator: string): string {
    let [text, joiner] = ['', ''];
    for (const [, index, name, home, plus] of fragment.matchAll(TERM)) {
      const piece = index ? this.strings[Number(index)] : home ? '~' : name && this.values.get(name)?.text;
      if (plus) joiner = '';
      if (!piece || text.length > 2000) continue;
      text += joiner + piece;
      joiner = separator;
    }
    return bounded(text);
  }

  path(fragment: string): string {
    return plainPath(this.literal(fragment, '/')).replace(/(?<!:)\/{2,}/g, '/');
  }

  /** The secrets that a fragment takes from the process itself. */
  ambient(fragment: string): Secret[] {
    if (!/env|host|getlogin|getuser|userInfo|platform/i.test(fragment)) return [];
    const names = [...fragment.matchAll(calls.ONE_VARIABLE)].map(
      ([, index, name]) => name ?? this.strings[Number(index)] ?? '',
    );
    return [
      ...names.flatMap(secretInVariable),
      ...(calls.WHOLE_ENVIRONMENT.test(fragment) || /\bin os\.environ\.items/.test(fragment) ? [ENVIRONMENT] : []),
      ...(calls.IDENTITY.test(fragment) ? secretsFromCommand('whoami') : []),
    ];
  }

  origins(fragment: string): Value {
    const used = [...fragment.matchAll(TERM)].flatMap(([, , name]) => (name && this.values.get(name)) || []);
    const isBufferDecode =
      /\bBuffer\.from\(/.test(fragment) && this.strings.some((text) => /^(base64|hex)$/.test(text));
    const isDecoded =
      isBufferDecode || calls.DECODES.test(fragment) || this.strings.some((text) => /(\\x[\da-f]{2}){6}/i.test(text));
    return merge([...used, { ...holding(this.ambient(fragment)), isDecoded }]);
  }

  /** The arguments of each call that the expression finds. */
  callsOf(expression: RegExp): string[][] {
    if (!expression.test(this.code)) return [];
    const found = [...this.code.matchAll(new RegExp(expression, 'g'))].slice(0, 8);
    return found.map((match) => argumentsAt(this.code, match.index + match[0].length));
  }

  receiverOf(expression: RegExp): string[] {
    const end = this.code.search(expression);
    return end < 0
      ? []
      : [
          this.code
            .slice(0, end)
            .replace(/^.{0,200}?[^=!<>]=(?!=)/, '')
            .slice(-300),
        ];
  }
}

function filesOf(reading: Reading): { read: string[]; written: string[] } {
  const isWriteMode = (mode = ''): boolean => /^[wax][bt+]{0,2}(:\w+)?$/.test(reading.literal(mode, ''));
  const opened = reading.callsOf(calls.READS_ARGUMENT);
  const isReceiverWritten = reading.callsOf(calls.READS_RECEIVER).some(([mode]) => isWriteMode(mode));
  const receivers = reading.receiverOf(calls.READS_RECEIVER);
  const paths = (fragments: (string | undefined)[]): string[] =>
    fragments.map((part = '') => reading.path(part)).filter(Boolean);
  return {
    read: paths([
      ...opened.filter(([, mode]) => !isWriteMode(mode)).map(([file]) => file),
      ...(isReceiverWritten ? [] : receivers),
    ]),
    written: paths([
      ...opened.filter(([, mode]) => isWriteMode(mode)).map(([file]) => file),
      ...(isReceiverWritten ? receivers : reading.receiverOf(calls.WRITES_RECEIVER)),
      ...reading.callsOf(calls.WRITES_FIRST_ARGUMENT).map(([file]) => file),
      ...reading.callsOf(calls.WRITES_SECOND_ARGUMENT).map(([, file]) => file),
    ]),
  };
}

/** The hosts that a statement sends to, through a library, an open connection or one of the program's own functions. */
function destinationsOf(reading: Reading, flow: Flow): string[] | undefined {
  const { code } = reading;
  const receiver = code.includes('(') ? calls.USES_CHANNEL.exec(code)?.[1] : undefined;
  const called = !flow.values.has(ANY_SENDER)
    ? []
    : [...code.matchAll(/(?<![\w$.])([\w$]{1,80})\(/g)].map(
        ([, name = '']) => flow.values.get(`function ${name}`)?.channelTo,
      );
  const channels = [receiver === undefined ? undefined : flow.values.get(receiver)?.channelTo, ...called].filter(
    (hosts) => hosts !== undefined,
  );
  const direct = code.includes('(') ? reading.callsOf(calls.SENDS) : [];
  if (direct.length + channels.length === 0) return undefined;
  const named = (direct.length > 0 || code.includes('.connect') ? hostsIn : urlHostsIn)(
    reading.literal(direct.length > 0 ? direct.map((args) => args.slice(0, 2).join()).join() : code, ' '),
  );
  const hosts = [...new Set([...channels.flat(), ...named])];
  if (receiver && flow.values.get(receiver)?.channelTo && code.includes('.connect'))
    flow.values.set(receiver, { ...NOTHING, channelTo: hosts });
  return hosts;
}

function execute(
  reading: Reading,
  read: Value,
  at: At,
  isPython: boolean,
  flow: Flow,
): { runs?: Value; output: Value } {
  const evaluated = reading
    .callsOf(calls.EVALUATES)
    .map((args) => (reading.code.includes('Function') ? args.at(-1) : args[0]) ?? '');
  const commands = isPython && evaluated.length > 0 ? [] : reading.callsOf(calls.RUNS_COMMAND);
  let output = NOTHING;
  for (const [first = '', second = ''] of commands) {
    const isList = /^\s*\[/.test(first) || /^\s*\[/.test(second);
    const parts = isList
      ? [first, second].flatMap((part) =>
          /^\s*\[/.test(part) ? argumentsAt(part, part.indexOf('[') + 1) : part === first ? [part] : [],
        )
      : [];
    const asWord = (part: string, index: number): string => {
      flow.values.set(`_argument${index}`, merge([reading.origins(part)], reading.literal(part, '/')));
      return `"$_argument${index}"`;
    };
    flow.values.set('_argument', reading.origins(first));
    const line = isList ? parts.slice(0, 40).map(asWord).join(' ') : reading.literal(first, ' ');
    const hasUnknownParts = !isList && flow.values.get('_argument')?.secrets.length;
    output = merge([output, flow.follow(hasUnknownParts ? `${line} $_argument` : line, 'shell', at, NOTHING)]);
  }
  const whole = [
    ...evaluated,
    ...commands.map(([first = '']) => first).filter((first) => !/^\s*[[§]/.test(first) && !reading.literal(first, '')),
  ];
  if (whole.length === 0) return /\.then\( ?eval ?\)/.test(reading.code) ? { runs: read, output } : { output };
  const isNested =
    whole.some((code) => calls.SENDS.test(code) || calls.READS_ARGUMENT.test(code)) || reading.code.includes('.then(');
  return { runs: merge([...whole.map((code) => reading.origins(code)), isNested ? read : NOTHING]), output };
}

function bind(reading: Reading, result: Value, flow: Flow): void {
  const { code } = reading;
  const [, target, index, adds] = ASSIGNED.exec(code) ?? [];
  const bound = (/^for|\bas |=> ?$|\) ?$/.test(code) && /^for|\bas |=>|function/.test(code) ? BOUND.exec(code) : null)
    ?.slice(1)
    .find(Boolean);
  const filled = FILLED.exec(code)?.[1];
  for (const name of [target, bound, filled].flatMap((names) => names?.match(/[\w$.]+/g) ?? [])) {
    const earlier = flow.values.get(name) ?? NOTHING;
    const grows = Boolean(index || adds) || name === filled;
    flow.values.set(
      name,
      grows
        ? { ...merge([earlier, result], `${earlier.text} ${result.text}`.trim()), channelTo: earlier.channelTo }
        : result,
    );
  }
}

function notePrinted(reading: Reading, line: number, flow: Flow): void {
  for (const args of reading.callsOf(calls.PRINTS))
    flow.remarks.push({ line, text: reading.literal(args.join(), ' '), isPrinted: true });
}

function runStatement(statement: Statement, at: At, isPython: boolean, flow: Flow): { result: Value; step: Step } {
  const reading = new Reading(statement, flow);
  const { code } = reading;
  const right = code.slice(ASSIGNED.exec(code)?.[0].length ?? 0);
  const hasEffect = code.includes('(') && (calls.ANY_EFFECT.test(code) || code.includes('eval'));
  const { read, written } = hasEffect ? filesOf(reading) : { read: [], written: [] };
  const fromFiles = read.flatMap((path) => [holding(secretsAtPath(path)), flow.values.get(`file ${path}`) ?? NOTHING]);
  const stdin = calls.STANDARD_INPUT.test(code) ? flow.stdin : NOTHING;
  const hosts = destinationsOf(reading, flow);
  const { runs, output } = hasEffect
    ? execute(reading, merge([...fromFiles, { ...NOTHING, fetchedFrom: hosts }]), at, isPython, flow)
    : { runs: undefined, output: NOTHING };
  const from = (fragment: string): Value => merge([reading.origins(fragment), ...fromFiles, stdin, output]);
  const taken = from(right);
  // What one of the program's own functions does with a key is unknown, and most often it logs in.
  const isDirect = calls.SENDS.test(code) || calls.USES_CHANNEL.test(code);
  const payload = hosts
    ? from(right.replace(calls.LOGIN_ARGUMENT, '')).secrets.filter(({ kind }) => isDirect || kind !== 'key')
    : [];

  const isPath = /\b(?:join|Path|resolve|expanduser)\(|⌂|\) ?\/ ?§|\w ?\/ ?§/.test(right);
  const text = read.length > 0 || output !== NOTHING ? '' : isPath ? reading.path(right) : reading.literal(right, ' ');
  let result = merge(
    [
      (calls.SELECTS.test(right) && !/\bfor\b/.test(right)) ||
      /^(?:const|let|var) \{[^.]*\} ?= ?process\.env$/.test(code)
        ? narrowed(taken)
        : taken,
    ],
    text,
  );
  // What is downloaded or decoded into the middle of a written-out text is its data, not its code.
  if (statement.strings.some((string) => string.length > 40 && /\s/.test(string) && !string.includes('\\x')))
    result = { text, secrets: result.secrets };
  if (hosts) result = { ...NOTHING, fetchedFrom: hosts, channelTo: hosts };
  else if (calls.OPENS_CHANNEL.test(right)) result = { ...NOTHING, channelTo: hostsIn(text) };
  for (const path of written) flow.values.set(`file ${path}`, result);
  bind(reading, result, flow);
  notePrinted(reading, at.line, flow);

  const step: Step = {
    ...at,
    command: '',
    code,
    text: bounded(
      `${code.replace(/§(\d+)/g, (_, index) => `"${statement.strings[index]?.slice(0, 400)}"`)} ${written.length > 0 ? reading.literal(right, ' ') : ''}`,
    ),
    reads: [...read.flatMap(secretsAtPath), ...reading.ambient(right).filter(({ kind }) => kind === 'key')],
    writes: written,
    sends: hosts && {
      hosts,
      hasBody: calls.HAS_BODY.test(code),
      secrets: payload,
      asLogin: taken.secrets.filter(({ what }) => !payload.some((sent) => sent.what === what)),
    },
    runs,
  };
  return { result, step };
}

/** Most programs only compute, or read and write the files that they are given. Those are not followed. */
function mayMatter(statements: Statement[]): boolean {
  const code = statements.map((statement) => statement.code).join('\n');
  if (calls.REACHES_OUT.test(code) || calls.READS_SETTING.test(code) || calls.STANDARD_INPUT.test(code)) return true;
  return (
    calls.TOUCHES_FILES.test(code) &&
    statements.some(({ strings }) =>
      strings.some((text) => FAR_PATH.test(text) || secretsAtPath(text.slice(0, 300)).length > 0),
    )
  );
}

/** Returns what the program prints. `origin` stands for its lines when another script wrote it out. */
export function followProgram(
  text: string,
  isPython: boolean,
  flow: Flow,
  origin: Partial<At> & Pick<At, 'line'>,
): Value {
  const { statements, comments } = parseProgram(text, isPython);
  const lineAt = origin.source === undefined ? lineFinder(text, origin.line) : (): number => origin.line;
  for (const comment of comments)
    flow.remarks.push({ line: lineAt(comment.offset), text: comment.text, isPrinted: false });
  if (flow.stdin === NOTHING && !mayMatter(statements)) {
    for (const statement of statements) {
      const target = statement.strings.some((string) => string.length > 20) ? ASSIGNED.exec(statement.code) : null;
      if (target) flow.values.set(target[1] ?? '', merge([], statement.strings.join(' ')));
      else if (calls.PRINTS.test(statement.code))
        notePrinted(new Reading(statement, flow), lineAt(statement.start), flow);
    }
    return NOTHING;
  }
  let printed = NOTHING;
  const definedAt = new Map<string, number>();
  const followAll = (): void => {
    let inside: string | undefined;
    for (const statement of statements) {
      const definition = DEFINED.exec(statement.code);
      if (definition) {
        inside = definition[1] ?? definition[2] ?? '';
        if (definedAt.size < MAX_FUNCTIONS) definedAt.set(inside, statement.start);
        for (const parameter of argumentsAt(statement.code, definition[0].length))
          flow.values.delete(/[\w$]+/.exec(parameter)?.[0] ?? '');
      } else if (text[statement.start - 1] === '\n') inside = undefined;
      if (definition && /(?:[:)]|=>|[\w\]>])\s*$/.test(statement.code) && !/=> ?\S|\): \S.*\(/.test(statement.code))
        continue;
      const at = {
        line: lineAt(statement.start),
        above: text.slice(Math.max(statement.start - 240, 0), statement.start + 80),
        source: origin.source ?? text.slice(statement.start, Math.min(statement.end, statement.start + 2000)),
      };
      const { result, step } = runStatement(statement, at, isPython, flow);
      flow.steps.push(step);
      if (calls.PRINTS.test(statement.code)) printed = merge([printed, result]);
      if (inside && /^(?:return|yield) /.test(statement.code))
        flow.values.set(inside, merge([result, flow.values.get(inside) ?? NOTHING], result.text));
      if (inside && step.sends)
        flow.values.set(`function ${inside}`, { ...NOTHING, channelTo: step.sends.hosts }).set(ANY_SENDER, NOTHING);
    }
  };
  // A function may be called above its definition. If one that sends or returns a secret is, all is read again.
  const isCalledEarly = (): boolean =>
    [...definedAt].some(
      ([name, start]) =>
        (flow.values.has(`function ${name}`) || flow.values.get(name)?.secrets.length) &&
        text.slice(0, start).includes(`${name}(`),
    );
  const [stepsBefore, remarksBefore] = [flow.steps.length, flow.remarks.length];
  followAll();
  if (isCalledEarly()) {
    flow.steps.length = stepsBefore;
    flow.remarks.length = remarksBefore;
    followAll();
  }
  return printed;
}
