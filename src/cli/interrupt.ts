// Ctrl-C and its kin: one line, nothing left behind, and the exit code that a shell expects.
import { abortWhenSafe, heedSignals } from '../system/abort.js';
import { cancelled, EXIT } from './errors.js';

const EXIT_CODES: Partial<Record<NodeJS.Signals, number>> = { SIGHUP: 129, SIGINT: EXIT.interrupted, SIGTERM: 143 };
/** Libraries and wrappers such as npx send a signal on, so one that follows at once is no second request. */
const ECHO_MS = 1000;
const PAUSE_EVERY_MS = 20;
const CLEAR_LINE_AND_SHOW_CURSOR = '\r\x1b[K\x1b[?25h';

let firstSignalAt: number | undefined;

export function exitCancelled(exitCode: number = EXIT.interrupted): never {
  const lead = process.stderr.isTTY && process.env.TERM !== 'dumb' ? CLEAR_LINE_AND_SHOW_CURSOR : '';
  process.stderr.write(`${lead}upskill: ${cancelled().message}\n`);
  process.exit(exitCode);
}

function onSignal(signal: NodeJS.Signals): void {
  const stop = (): never => exitCancelled(EXIT_CODES[signal]);
  firstSignalAt ??= Date.now();
  if (Date.now() - firstSignalAt > ECHO_MS) stop();
  abortWhenSafe(stop);
}

export function watchSignals(): void {
  // The write that passed a file size limit fails too, and says so. A library would end the process for the signal.
  process.on('SIGXFSZ', () => {});
  for (const signal of Object.keys(EXIT_CODES)) process.on(signal, onSignal);
}

/** For as long as another program has the terminal. */
export function stopWatchingSignals(): void {
  for (const signal of Object.keys(EXIT_CODES)) process.off(signal, onSignal);
}

/** These cannot cut busy work off, and with no listener at all they end the process outright. */
export function releaseOtherSignals(): () => void {
  const signals = (['SIGHUP', 'SIGTERM'] as const).filter((signal) => process.listeners(signal).includes(onSignal));
  const held = signals.flatMap((signal) =>
    (process.rawListeners(signal) as NodeJS.SignalsListener[]).map((listener) => ({ signal, listener })),
  );
  for (const signal of signals) process.removeAllListeners(signal);
  return () => {
    for (const { signal, listener } of held) process.on(signal, listener);
  };
}

/** `map` for busy work. A signal is handled only while the thread is free, so it pauses between items. */
export async function mapWithPauses<T, U>(items: T[], work: (item: T, index: number) => U): Promise<U[]> {
  const results: U[] = [];
  let pausedAt = Number.NEGATIVE_INFINITY;
  for (const [index, item] of items.entries()) {
    if (performance.now() - pausedAt > PAUSE_EVERY_MS) {
      await heedSignals();
      pausedAt = performance.now();
    }
    results.push(work(item, index));
  }
  await heedSignals();
  return results;
}
