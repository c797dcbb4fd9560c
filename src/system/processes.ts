import { kill, pid } from 'node:process';
import { errorCode } from './errors.js';

export const OWN_PID: number = pid;

export function isRunning(id: number): boolean {
  if (!Number.isSafeInteger(id) || id <= 0) return false;
  try {
    return kill(id, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}
