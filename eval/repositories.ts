// The real repositories that the doctor is measured on, and the labels of their findings.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import listed from './repositories.json' with { type: 'json' };

export interface Repository {
  name: string;
  commit: string;
  set: string;
}

export const REPOSITORIES: Repository[] = listed;

/** The folder `owner+repository` under `checkouts`, fetched from GitHub if it is not there. */
export function checkoutOf({ name, commit }: Repository, checkouts: string): string {
  const folder = path.resolve(checkouts, name.replace('/', '+'));
  if (fs.existsSync(folder)) return folder;
  const partial = `${folder}.part`;
  const git = (...args: string[]): unknown => execFileSync('git', ['-C', partial, ...args], { stdio: 'pipe' });
  fs.mkdirSync(partial, { recursive: true });
  git('init', '--quiet');
  // A marketplace may name its own repository, which the doctor knows by the clone's origin.
  git('remote', 'add', 'origin', `https://github.com/${name}`);
  git('fetch', '--quiet', '--depth=1', 'origin', commit);
  git('checkout', '--quiet', commit);
  fs.renameSync(partial, folder);
  return folder;
}

/** Whether each finding is true, by "repository, rule and path:line", with tabs between. */
export function findingLabels(): Map<string, boolean> {
  const rows = fs.readFileSync(path.join(import.meta.dirname, 'findings.tsv'), 'utf8').split('\n');
  return new Map(
    rows.flatMap((row) => {
      const [, label, key] = /^(true|false)\t([^\t]+\t[^\t]+\t[^\t]+)/.exec(row) ?? [];
      return key ? [[key, label === 'true'] as const] : [];
    }),
  );
}
