import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { type Finished, runProgram } from './process.js';
import type { Place } from './scenario.js';
import { REPOSITORY } from './upskill.js';

const NOBODY = 65534;
export const IS_ROOT = process.getuid?.() === 0;

/** Root may do anything, so this gives the place to another user, and returns what runs upskill as that user. */
export function withoutRoot(place: Place): (...args: string[]) => Promise<Finished> {
  const copy = path.join(place.root, 'upskill');
  for (const name of ['dist', 'package.json'])
    fs.cpSync(path.join(REPOSITORY, name), path.join(copy, name), { recursive: true });
  const drop = `if (process.getuid() === 0) { process.setgid(${NOBODY}); process.setuid(${NOBODY}); }`;
  fs.writeFileSync(path.join(copy, 'drop.cjs'), drop);
  if (IS_ROOT) execFileSync('chown', ['-hR', `${NOBODY}`, place.root]);
  return (...args) =>
    runProgram(process.execPath, ['--require', `${copy}/drop.cjs`, `${copy}/dist/upskill.js`, ...args], place);
}
