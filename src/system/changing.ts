import fs from 'node:fs';
import { errorCode, errorMessage, InputError, StepError } from './errors.js';
import { ancestry, exists } from './files.js';

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EFBIG: 'the file is larger than the system allows',
  EMFILE: 'too many files are open',
  EDQUOT: 'the disk quota is used up',
};

/** Node reports a recursive mkdir that the system refused as a missing folder, so the parent is asked why. */
function whyNoFolder(folder: string): string {
  try {
    fs.accessSync(ancestry(folder).find(exists) ?? folder, fs.constants.W_OK);
  } catch (error) {
    return causeOf(error);
  }
  return 'its folder cannot be made';
}

function causeOf(error: unknown): string {
  const { code = '', syscall, path } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT' && syscall === 'mkdir' && path) return whyNoFolder(path);
  return CAUSES[code] ?? errorMessage(error);
}

/** Runs a change to the disk, and turns the system's refusal into one clear line. */
export function changing<T>(target: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined || error instanceof InputError || error instanceof StepError) throw error;
    throw new StepError('write-failed', `${target} cannot be written: ${causeOf(error)}.`);
  }
}

/** A refusal by the system that nothing on the way has put into words. It is no fault of upskill's. */
export function systemRefusal(error: unknown): StepError | undefined {
  const { syscall, path = 'A file' } = (error ?? {}) as NodeJS.ErrnoException;
  if (syscall === undefined) return undefined;
  return new StepError('system-refused', `${path} cannot be used: ${causeOf(error)}.`);
}
