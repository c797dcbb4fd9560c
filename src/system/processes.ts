import fs from 'node:fs';
import { createRequire } from 'node:module';
import { kill, pid, platform, uptime } from 'node:process';
import { errorCode } from './errors.js';

export const OWN_PID: number = pid;

/** Start times are told in whole seconds at worst, and some file systems tell time in steps of two. */
const CLOCK_SLACK_MS = 3000;
const TICKS_A_SECOND = 100;

export function isRunning(id: number): boolean {
  if (!Number.isSafeInteger(id) || id <= 0) return false;
  try {
    return kill(id, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** NaN where the system does not tell, as on Windows. */
function secondsRunning(id: number): number {
  if (id === pid) return uptime();
  try {
    if (platform === 'linux') {
      // The program's name, in brackets, may have spaces in it.
      const fields = fs
        .readFileSync(`/proc/${id}/stat`, 'utf8')
        .replace(/^.*\) /s, '')
        .split(' ');
      // A killed process that its parent has not collected still answers to its id.
      if (fields[0] === 'Z') return Number.NEGATIVE_INFINITY;
      return Number.parseFloat(fs.readFileSync('/proc/uptime', 'utf8')) - Number(fields[19]) / TICKS_A_SECOND;
    }
    // Loaded only here, since the session-start hook takes a lock too.
    const { execFileSync }: typeof import('node:child_process') = createRequire(import.meta.url)('node:child_process');
    // For example "2-03:04:05", or "04:05".
    const elapsed = execFileSync('/bin/ps', ['-o', 'etime=', '-p', String(id)], { encoding: 'utf8', stdio: 'pipe' });
    const [seconds = Number.NaN, minutes = 0, hours = 0, days = 0] = elapsed.match(/\d+/g)?.map(Number).reverse() ?? [];
    return ((days * 24 + hours) * 60 + minutes) * 60 + seconds;
  } catch {
    return Number.NaN;
  }
}

/** False for a process that started later, and so only has the id of the one that is meant. */
export function isRunningSince(id: number, time: number): boolean {
  return isRunning(id) && !(Date.now() - secondsRunning(id) * 1000 > time + CLOCK_SLACK_MS);
}
