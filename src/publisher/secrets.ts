// Keys and .env files in what is about to be published, earlier commits included.
import fs from 'node:fs';
import path from 'node:path';
import { HOW_TO_COMPLETE_CLONE, type Repository } from '../git/repository.js';
import { decodeText } from '../skill/encoding.js';
import { uniqueBy } from '../system/collections.js';
import { StepError } from '../system/errors.js';
import { readBytes } from '../system/files.js';
import { lineFinder } from '../system/lines.js';
import { count, nameSome } from '../system/text.js';
import { relativePath } from './project.js';

const MAX_SCANNED_BYTES = 8 * 1024 * 1024;
const BLOBS_A_BATCH = 200;

export interface Problem {
  code: string;
  /** Only an error fails the check. */
  severity: 'error' | 'warning';
  plugin?: string;
  file: string;
  line?: number;
  message: string;
  fix: string;
}

/** The doctor's search for keys, with the user's ignore list. */
export interface SecretScanner {
  keysIn(file: string, text: string): { kind: string; index: number; isCertain: boolean }[];
  ignores(file: string): boolean;
}

export function isEnvFile(file: string): boolean {
  const name = path.basename(file);
  return /^\.env(\..+)?$|\.env$/i.test(name) && !/example|sample|template|\.dist$|\.defaults?$|\.schema$/i.test(name);
}

function problemsIn(file: string, bytes: Buffer | undefined, scanner: SecretScanner): Problem[] {
  if (isEnvFile(file) && !scanner.ignores(file)) {
    const fix = 'Add it to .gitignore, and if git tracks it, run git rm --cached on it.';
    return [{ code: 'env-file', severity: 'error', file, message: 'A .env file would be published.', fix }];
  }
  const text = bytes ? decodeText(bytes) : '';
  const lineAt = lineFinder(text);
  return scanner.keysIn(file, text).map(({ kind, index, isCertain }) => ({
    code: 'secret',
    severity: isCertain ? 'error' : 'warning',
    file,
    line: lineAt(index),
    message: `This ${isCertain ? 'is' : 'looks like'} ${kind}.`,
    fix: 'Revoke it, and read it from an environment variable instead.',
  }));
}

/** git publishes a link, not what it leads to. */
export function secretsInFiles(files: string[], scanner: SecretScanner): Problem[] {
  return files
    .filter((file) => fs.lstatSync(file).isFile())
    .flatMap((file): Problem[] => {
      const bytes = readBytes(file, MAX_SCANNED_BYTES);
      const problems = problemsIn(file, bytes.ok ? bytes.value : undefined, scanner);
      if (bytes.ok || problems.length > 0) return problems;
      const message = `It was not searched for keys, since it ${bytes.detail}.`;
      return [{ code: 'not-searched', severity: 'warning', file, message, fix: 'Make sure that it holds none.' }];
    });
}

/** In files that the commits to be pushed once had. `pushed` is what the remote has, as rev-list takes it. */
async function secretsInHistory(repository: Repository, pushed: string[], scanner: SecretScanner): Promise<Problem[]> {
  const filter = `--filter=blob:limit=${MAX_SCANNED_BYTES}`;
  const listed = await repository.run([
    'rev-list',
    '--objects',
    filter,
    '--ignore-missing',
    ...((await repository.isPartial()) ? ['--missing=print'] : []),
    'HEAD',
    '--not',
    ...pushed,
  ]);
  const objects = [...listed.matchAll(/^(\w+) (.+)$/gm)].map(([, hash = '', name = '']) => ({ hash, name }));
  const problems: Problem[] = [];
  for (let start = 0; start < objects.length; start += BLOBS_A_BATCH) {
    const batch = objects.slice(start, start + BLOBS_A_BATCH);
    const input = batch.map(({ hash }) => `${hash}\n`).join('');
    const output = await repository.bytes(['cat-file', '--batch'], { input });
    let at = 0;
    for (const { name } of batch) {
      const body = output.indexOf('\n', at) + 1;
      const [, type, size] = output.toString('latin1', at, body - 1).split(' ');
      at = size === undefined ? body : body + Number(size) + 1;
      if (type === 'blob')
        problems.push(...problemsIn(path.join(repository.root, name), output.subarray(body, at - 1), scanner));
    }
  }
  const found = uniqueBy(
    problems.filter(({ severity }) => severity === 'error'),
    ({ file }) => file,
  ).map(
    ({ code, severity, file }): Problem => ({
      code: 'secret-in-history',
      severity,
      file,
      message: `A commit that is not pushed yet has ${code === 'env-file' ? 'this .env file' : 'a key in this file'}.`,
      fix: 'Deleting it in a later commit is not enough. Take it out of that commit, with git rebase or git filter-repo.',
    }),
  );
  const missing = listed.match(/^\?/gm)?.length ?? 0;
  if (missing === 0) return found;
  const message = `This partial clone lacks ${count(missing, 'object')} of commits that are not pushed yet. What it lacks was not searched for keys.`;
  return [
    ...found,
    { code: 'not-searched', severity: 'warning', file: repository.root, message, fix: HOW_TO_COMPLETE_CLONE },
  ];
}

export async function secretsToPush(
  repository: Repository,
  files: string[],
  scanner: SecretScanner,
  pushed = ['--remotes'],
): Promise<Problem[]> {
  const present = secretsInFiles(files, scanner);
  const reported = new Set(present.filter(({ severity }) => severity === 'error').map(({ file }) => file));
  const past = await secretsInHistory(repository, pushed, scanner);
  return [...present, ...past.filter(({ file }) => !reported.has(file))];
}

export function refuseSecrets(problems: Problem[], root: string): void {
  const errors = problems.filter(({ severity }) => severity === 'error');
  const [first, ...others] = errors.map(({ file, line }) => relativePath(root, file) + (line ? `:${line}` : ''));
  if (!errors[0]) return;
  const { code, message, fix } = errors[0];
  const also = others.length > 0 ? ` See also ${nameSome(others)}.` : '';
  throw new StepError(code, `Nothing was changed. ${first}: ${message} ${fix}${also}`);
}
