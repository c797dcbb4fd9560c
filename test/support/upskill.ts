import fs from 'node:fs';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { main } from '../../src/cli/main.js';
import type { Context } from '../../src/system/context.js';
import { contextFor } from './context.js';
import { type Finished, runProgram } from './process.js';
import { materialize, type Outcome, type Place, type Scenario } from './scenario.js';
import { makeScratchFolder, type Tree } from './tree.js';

export const REPOSITORY = path.join(import.meta.dirname, '..', '..');
export const BUNDLE = path.join(REPOSITORY, 'dist', 'upskill.js');

/** A real home and project that last as long as the test. */
export function placeWith(files: Tree, scenario: Scenario = {}): Place {
  const root = makeScratchFolder();
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  return materialize({ ...scenario, files }, root);
}

/** Runs the source in this process. */
export async function upskill(place: Place, args: string[], overrides: Partial<Context> = {}): Promise<Finished> {
  const written = { stdout: '', stderr: '' };
  const into = (stream: keyof typeof written) => ({
    ...overrides[stream],
    write(text: string) {
      written[stream] += text;
    },
  });
  const code = await main(args, contextFor(place, { ...overrides, stdout: into('stdout'), stderr: into('stderr') }));
  return { code, ...written };
}

export async function upskillJson(place: Place, args: string[] = ['list']) {
  const { code, stdout, stderr } = await upskill(place, ['--json', ...args]);
  if (code !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** Runs the committed bundle as a process. */
export function bundledUpskill(place: Place, args: string[]): Promise<Finished> {
  return runProgram(process.execPath, [BUNDLE, ...args], place);
}

export function outcomeOf({ skills }): Outcome {
  return {
    listing: Object.fromEntries(skills.filter(({ entry }) => entry !== null).map(({ id, entry }) => [id, entry])),
    invocable: skills
      .filter(({ invocable }) => invocable)
      .map(({ id }) => id)
      .sort(),
  };
}

/** Each row of `list` as "id status reason". */
export async function verdictsIn(place: Place, args: string[] = []): Promise<string[]> {
  const { skills } = await upskillJson(place, ['list', ...args]);
  return skills.map(({ id, status, reason }) => [id, status, reason?.code].filter(Boolean).join(' '));
}

/** Output with its wrapping undone. */
export function unwrapped(text: string): string {
  return text.replace(/\/\n +/g, '/').replace(/\s+/g, ' ');
}
