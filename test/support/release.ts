import fs from 'node:fs';
import path from 'node:path';
import { commitAll, git } from './git.js';
import type { Place } from './scenario.js';
import { REPOSITORY } from './upskill.js';

/** A repository of this checkout's files as they stand, without what git ignores. */
export function publishCheckout(place: Place, folder: string): void {
  const listed = git(
    place,
    REPOSITORY,
    '-c',
    `safe.directory=${REPOSITORY}`,
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const name of listed.split('\0').filter(Boolean)) {
    const file = path.join(REPOSITORY, name);
    if (fs.existsSync(file)) fs.cpSync(file, path.join(folder, name));
  }
  commitAll(place, folder);
}

/** Makes `owner/repo` on GitHub stand for the returned `<remotes>/owner/repo.git`. */
export function standInForGitHub(place: Place, repository: string): string {
  const remotes = path.join(place.root, 'remotes');
  fs.writeFileSync(
    path.join(place.home, '.gitconfig'),
    `[url "file://${remotes}/"]\ninsteadOf = https://github.com/\ninsteadOf = git@github.com:\n`,
  );
  return path.join(remotes, `${repository}.git`);
}
