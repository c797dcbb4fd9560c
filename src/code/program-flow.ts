// Follows data through the statements of a Python or JavaScript program.
import { lineFinder } from '../system/lines.js';
import { bounded, type Flow, holding, merge, NOTHING, narrowed, type Step, stepAt, type Value } from './flow.js';
import { hostsIn } from './hosts.js';
import { forgettingShortNames, isMinified } from './minified.js';
import * as calls from './program-calls.js';
import { ANY_SENDER, type At, destinationsOf, execute, filesOf } from './program-effects.js';
import { Reading } from './program-reading.js';
import { argumentsAt, parseProgram, type Statement } from './program-syntax.js';
import { secretsAtPath } from './secrets.js';

const MAX_FUNCTIONS = 500;
const FAR_PATH =
  /^(?:~|\/[a-zA-Z]|\.[a-zA-Z]|[A-Za-z]:[\\/])|\.git\/|customize|authorized|Launch|[Ss]tartup|[Pp]ermissions/;
const ASSIGNED =
  /^(?:export )?(?:(?:const|let|var|my) )?([\w$.]{1,80}|[[{(][\w$, ]{1,200}[\]})]|\w{1,40}(?:, ?\w{1,40}){1,6})(\[[^\]]{0,80}\])?(?:: [\w[\]<>|., ]{1,80}?)? ?([+|]?)=(?![=>])/;
const BOUND =
  /\bas (\w{1,60})|^for(?: await)? ?\(?(?:const |let |var )?[[(]?([\w$, ]{1,80}?)[\])]? (?:in|of) |\(?([\w$, ]{1,80})\)? ?=> ?$|function ?\(([\w$, ]{1,80})\) ?$/;
const DEFINED =
  /^(?:export )?(?:default )?(?:async )?(?:(?:def|function|func|sub) ([\w$]{1,80}) ?\(|(?:const|let|var) ([\w$]{1,80}) ?= ?(?:async )?(?:function ?)?\((?=[^()]{0,200}\) ?(?:=>|$)))/;
const FILLED = /^([\w$.]{1,80})\.(?:append|push|add|update|extend|set|write|writestr) ?\(/;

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

  const step = stepAt(at, {
    command: '',
    code,
    text: bounded(
      `${code.replace(/§(\d+)/g, (_, index) => `"${statement.strings[index]?.slice(0, 400)}"`)} ${written.length > 0 ? reading.literal(right, ' ') : ''}`,
    ),
    reads: [...read.flatMap(secretsAtPath), ...reading.ambient(right).filter(({ kind }) => kind === 'key')],
    writes: written,
    deletes: [],
    sends: hosts && {
      hosts,
      hasBody: calls.HAS_BODY.test(code),
      secrets: payload,
      asLogin: taken.secrets.filter(({ what }) => !payload.some((sent) => sent.what === what)),
    },
    runs,
  });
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
  for (const { code, strings, start } of statements) {
    const module = isPython ? /^(?:from|import) \.?([\w.]+)/.exec(code)?.[1] : undefined;
    const paths = module ? [`./${module.replaceAll('.', '/')}.py`] : /\b(?:import|require)\b/.test(code) ? strings : [];
    for (const path of paths)
      if (path.startsWith('.')) flow.references.push({ path, kind: 'imports', line: lineAt(start) });
  }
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
    const forget = isMinified(text) ? forgettingShortNames(flow.values) : undefined;
    for (const statement of statements) {
      forget?.(statement.code);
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
