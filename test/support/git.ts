import { execFileSync } from 'node:child_process';
import type { Place } from './scenario.js';

export function git(place: Place, folder: string, ...args: string[]): string {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'init.defaultBranch=main'];
  const env = { ...place.env, GIT_CONFIG_NOSYSTEM: '1' };
  return execFileSync('git', [...identity, ...args], { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' }).trim();
}

/** Commits all that is in the folder, making it a repository if need be. Returns the short sha. */
export function commitAll(place: Place, folder: string, date = '2026-03-01T12:00:00Z'): string {
  git(place, folder, 'init');
  git(place, folder, 'add', '--all');
  git({ ...place, env: { ...place.env, GIT_COMMITTER_DATE: date } }, folder, 'commit', '--message', 'Change');
  return git(place, folder, 'rev-parse', '--short=7', 'HEAD');
}
