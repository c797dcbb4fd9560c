// What one statement does to files, the network and other programs.

import { type Flow, merge, NOTHING, type Step, type Value } from './flow.js';
import { hostsIn, urlHostsIn } from './hosts.js';
import * as calls from './program-calls.js';
import type { Reading } from './program-reading.js';
import { argumentsAt } from './program-syntax.js';

export type At = Pick<Step, 'line' | 'source'>;

/** Set once one of the program's own functions is known to send. */
export const ANY_SENDER = 'function';

export function filesOf(reading: Reading): { read: string[]; written: string[] } {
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
export function destinationsOf(reading: Reading, flow: Flow): string[] | undefined {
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

export function execute(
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
