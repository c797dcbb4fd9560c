import { errorCode, errorMessage, InputError, StepError } from './errors.js';

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
};

/** Runs a change to the disk, and turns the system's refusal into one clear line. */
export function changing<T>(target: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined || error instanceof InputError || error instanceof StepError) throw error;
    throw new StepError('write-failed', `${target} cannot be written: ${CAUSES[code] ?? errorMessage(error)}.`);
  }
}
