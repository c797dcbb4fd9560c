// The bundles of earlier releases, taken from git.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { extract } from 'tar';
import { afterAll, beforeAll } from 'vitest';
import { type Finished, runProgram } from '../support/process.js';
import type { Place } from '../support/scenario.js';
import { makeScratchFolder } from '../support/tree.js';
import { REPOSITORY } from '../support/upskill.js';

export const RELEASES = [
  // One line a release.
  { version: '0.2.0', commit: '6f0bf9ed802bd97b89b5a6e6e43551d47c28842b' },
];

export type Release = (typeof RELEASES)[number];

/** One version's command line. */
export type Upskill = (place: Place, args: string[]) => Promise<Finished>;

export function unpackRelease({ version, commit }: Release, folder: string): void {
  const file = path.join(folder, 'release.tar');
  const env = { HOME: folder, PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1' };
  const args = ['-c', `safe.directory=${REPOSITORY}`, 'archive', '--output', file, commit, 'dist'];
  try {
    execFileSync('git', args, { cwd: REPOSITORY, env, stdio: 'pipe' });
  } catch (cause) {
    throw new Error(
      `These tests run upskill ${version}, and git cannot read its commit ${commit}. In a shallow clone, run ` +
        '"git fetch --unshallow". A source archive has no history, so run the tests in a "git clone" instead.',
      { cause },
    );
  }
  extract({ file, cwd: folder, sync: true });
}

/** Call it in a `describe`. The bundle is unpacked before its tests, and removed after them. */
export function useRelease(release: Release): Upskill {
  let folder: string;
  beforeAll(() => {
    folder = makeScratchFolder();
    unpackRelease(release, folder);
  });
  afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));
  return (place, args) => runProgram(process.execPath, [path.join(folder, 'dist', 'upskill.js'), ...args], place);
}

/** The JSON of a command that must succeed. */
export async function jsonFrom(upskill: Upskill, place: Place, ...args: string[]) {
  const { code, stdout, stderr } = await upskill(place, ['--json', ...args]);
  if (code !== 0) throw new Error(`upskill ${args.join(' ')} exited with ${code}.\n${stdout}${stderr}`);
  return JSON.parse(stdout);
}
