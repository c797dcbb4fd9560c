// What must still happen when a run is cut short, and no `finally` gets its turn.
import type { ChildProcess } from 'node:child_process';

const cleanups = new Set<() => void>();
let unbrokenSteps = 0;
let waitingAbort: (() => void) | undefined;

/** Returns what withdraws the cleanup. */
export function onAbort(cleanup: () => void): () => void {
  cleanups.add(cleanup);
  return () => void cleanups.delete(cleanup);
}

export function killOnAbort(child: ChildProcess): void {
  const withdraw = onAbort(() => void child.kill());
  child.once('exit', withdraw).once('error', withdraw);
}

/** Newest first, so that a program is stopped before its folder goes. Returns what failed. */
export function runCleanups(): unknown[] {
  const due = [...cleanups].reverse();
  cleanups.clear();
  return due.flatMap((cleanup) => {
    try {
      cleanup();
      return [];
    } catch (error) {
      return [error];
    }
  });
}

/** For a step that checks or takes back its own work, which an abort in the middle would skip. */
export async function unbroken<T>(step: () => Promise<T>): Promise<T> {
  unbrokenSteps++;
  try {
    return await step();
  } finally {
    if (--unbrokenSteps === 0) waitingAbort?.();
  }
}

/** Calls `abort` now, or as soon as the unbroken step that is under way has ended. */
export function abortWhenSafe(abort: () => void): void {
  if (unbrokenSteps === 0) abort();
  else waitingAbort ??= abort;
}

/** Lets a signal that came during busy work be handled. Only the second turn is sure to follow a poll. */
export function heedSignals(): Promise<void> {
  return new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
}
