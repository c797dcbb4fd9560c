// Ctrl-C and its kin: one line, nothing left behind, and the exit code that a shell expects.
import { abortWhenSafe, hasCleanups, heedSignals } from '../system/abort.js';
import { errorCode } from '../system/errors.js';
import { cancelled, EXIT } from './errors.js';

const EXIT_CODES: Partial<Record<NodeJS.Signals, number>> = { SIGHUP: 129, SIGINT: EXIT.interrupted, SIGTERM: 143 };
/** Libraries and wrappers such as npx send a signal on, so one that follows at once is no second request. */
const ECHO_MS = 1000;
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
function releaseOtherSignals(): () => void {
  const signals = (['SIGHUP', 'SIGTERM'] as const).filter((signal) => process.listeners(signal).includes(onSignal));
  const held = signals.flatMap((signal) =>
    (process.rawListeners(signal) as NodeJS.SignalsListener[]).map((listener) => ({ signal, listener })),
  );
  for (const signal of signals) process.removeAllListeners(signal);
  return () => {
    for (const { signal, listener } of held) process.on(signal, listener);
  };
}

/** Runs busy work that Ctrl-C may cut off anywhere, so it must change nothing. A handler would wait for its end. */
export async function interruptible<T>(work: () => T): Promise<T> {
  const { runInThisContext } = await import('node:vm');
  await heedSignals();
  const restore = hasCleanups() ? undefined : releaseOtherSignals();
  const key = Symbol.for('upskill.work');
  Reflect.set(globalThis, key, work);
  try {
    return runInThisContext("globalThis[Symbol.for('upskill.work')]()", { breakOnSigint: true, displayErrors: false });
  } catch (error) {
    throw errorCode(error) === 'ERR_SCRIPT_EXECUTION_INTERRUPTED' ? cancelled() : error;
  } finally {
    Reflect.deleteProperty(globalThis, key);
    restore?.();
    await heedSignals();
  }
}
