import type { Dirent } from 'node:fs';
import { type Failure, listFolder } from '../system/files.js';
import { garblingOf } from '../system/garbling.js';
import type { Problem } from './status.js';

const CURES: Record<Failure['code'], string> = {
  missing: 'Restore it.',
  'dangling-link': 'Point the link at the right place, or remove it.',
  'link-loop': 'Point the link at the right place, or remove it.',
  'not-a-file': 'Replace it with a regular file.',
  'too-large': 'Make it smaller, by moving the bulk to other files.',
  unreadable: 'Give your user permission to read it.',
  'invalid-json': 'Correct the JSON.',
  'invalid-value': 'Correct or remove that value.',
};

export function cureFor(failure: Failure): string {
  return CURES[failure.code];
}

export function fileProblem(code: string, file: string, failure: Failure, effect: string): Problem {
  return { code, path: file, message: `${file} ${failure.detail}. ${effect}`, fix: cureFor(failure) };
}

/** Lists a folder that need not exist, and reports any other reason that it cannot be listed. */
export function listOrReport(folder: string, problems: Problem[]): Dirent[] {
  const listed = listFolder(folder);
  if (listed.ok) return listed.value;
  if (listed.code !== 'missing')
    problems.push(fileProblem('folder-unreadable', folder, listed, 'Nothing in it loads.'));
  return [];
}

/** Of the files that Claude Code reads, only settings may be UTF-16. */
export function encodingProblems(file: string, { readsUtf16 = false } = {}): Problem[] {
  const garbling = garblingOf(file);
  if (!garbling || (garbling.isUtf16 && readsUtf16)) return [];
  const effect = garbling.isUtf16
    ? 'Claude Code cannot read its text'
    : 'Claude Code misreads all but its ASCII characters';
  return [
    { code: 'wrong-encoding', path: file, message: `${file} ${garbling.detail}. ${effect}.`, fix: 'Save it as UTF-8.' },
  ];
}
