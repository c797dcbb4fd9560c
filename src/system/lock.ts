// A lock between processes. The lock packages take longer to load than the session-start hook may run.
import fs from 'node:fs';
import path from 'node:path';
import { changing } from './changing.js';
import { errorCode, StepError } from './errors.js';
import { modifiedAt, readText } from './files.js';
import { isRunningSince, OWN_PID } from './processes.js';

/** A holder may not have written its id yet, or may run in a container whose ids mean nothing here. */
const GRACE_MS = 1000;

const heldHere = new Set<string>();
const MAX_PAUSE_MS = 15;

export interface Patience {
  waitMs: number;
  /** After this long, a holder is taken for another program with its id, even where the system cannot tell. */
  longestHoldMs: number;
}

function tryToCreate(file: string): boolean {
  try {
    fs.writeFileSync(file, String(OWN_PID), { flag: 'wx' });
    return true;
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false;
    // On a full disk the file is made, and only the id does not fit.
    if ((error as NodeJS.ErrnoException).syscall === 'write') fs.rmSync(file, { force: true });
    if (errorCode(error) !== 'ENOENT') throw error;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    return false;
  }
}

function holderOf(file: string): number {
  return Number(readText(file, 64));
}

function removeIfAbandoned(file: string, longestHoldMs: number): void {
  const since = modifiedAt(file);
  if (since === undefined) return;
  const age = Math.abs(Date.now() - since);
  const holder = holderOf(file);
  // In a container, each run may get the same id.
  const isAlive = (): boolean => (holder === OWN_PID ? heldHere.has(file) : isRunningSince(holder, since));
  const isAbandoned = age > longestHoldMs || (age > GRACE_MS && !isAlive());
  // Looked at again, since another waiter may have replaced it just now.
  if (isAbandoned && modifiedAt(file) === since) fs.rmSync(file, { force: true, recursive: true });
}

/** Waits for the lock, and returns what releases it. */
export function takeLock(file: string, { waitMs, longestHoldMs }: Patience): () => void {
  const deadline = Date.now() + waitMs;
  changing(file, () => {
    while (!tryToCreate(file)) {
      if (Date.now() > deadline)
        throw new StepError(
          'locked',
          `Another run of upskill (process ${holderOf(file)}) holds ${file}. Try again when it has finished. If none is running, delete that file.`,
        );
      removeIfAbandoned(file, longestHoldMs);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1 + Math.random() * MAX_PAUSE_MS);
    }
  });
  heldHere.add(file);
  return () => {
    heldHere.delete(file);
    if (holderOf(file) === OWN_PID) changing(file, () => fs.unlinkSync(file));
  };
}
