// Skills that lie in a git clone. The clone is only read: its remote is fetched into a scratch folder.

import path from 'node:path';
import type { Locations } from '../../claude/locations.js';
import type { Fetcher } from '../../git/fetcher.js';
import { Repository } from '../../git/repository.js';
import { findRepositoryRoot } from '../../git/roots.js';
import { InputError } from '../../system/errors.js';
import { isInside, realPath } from '../../system/files.js';
import { shellCommand } from '../../system/shell-command.js';
import type { SkillCheck, SkillPlace } from './skill-check.js';

const READ_TIMEOUT_MS = 10_000;

/** The project's own repository and a repository of dotfiles are the user's work, and no source of updates. */
export function cloneAround(folder: string, { config, repositoryRoot, walk }: Locations): string | undefined {
  const root = findRepositoryRoot(folder);
  if (!root || isInside(realPath(config), root)) return undefined;
  const isProject = root === repositoryRoot && walk.some((at) => isInside(folder, path.join(at, '.claude')));
  return isProject ? undefined : root;
}

/** Nothing, for a repository with no remote. `about` receives what is known before the remote is asked. */
export async function checkClone(
  { folder }: SkillPlace,
  root: string,
  about: Partial<SkillCheck>,
  fetcher: Fetcher,
): Promise<Pick<SkillCheck, 'state' | 'latest'> | undefined> {
  const repository = new Repository(root, fetcher.context);
  const ask = (...args: string[]): Promise<string | undefined> => repository.ask(args, { timeoutMs: READ_TIMEOUT_MS });
  const [head, anyRemote, branch, gitFolder] = await Promise.all([
    ask('rev-parse', '--verify', 'HEAD'),
    ask('remote'),
    ask('symbolic-ref', '--short', 'HEAD'),
    ask('rev-parse', '--absolute-git-dir'),
  ]);
  if (!head || !anyRemote) return undefined;
  about.installed = head.slice(0, 7);
  about.stampFile = path.join(gitFolder ?? root, 'logs', 'HEAD');
  const [remote, ref] = await Promise.all(
    ['remote', 'merge'].map((key) => ask('config', '--get', `branch.${branch}.${key}`)),
  );
  const url = branch && remote && (await ask('config', '--get', `remote.${remote}.url`));
  if (!url || !ref) throw new InputError('no-upstream', `Its clone ${root} is not on a branch that follows a remote.`);

  about.command = `${shellCommand('git -C', root)} pull --ff-only`;
  const name = path.relative(root, folder).split(path.sep).join('/');
  const isRelative = !url.includes(':') && !path.isAbsolute(url);
  const clone = await fetcher.clone({ url: isRelative ? path.resolve(root, url) : url, ref, subfolder: name || '.' });
  const shared = (await ask('merge-base', 'HEAD', clone.commit)) ?? (await ask('merge-base', 'HEAD', '@{upstream}'));
  const theirs = await clone.idAt(clone.commit, name);
  const ours = await Promise.all(
    [head, shared ?? head].map((commit) => ask('rev-parse', '--verify', `${commit}:${name}`)),
  );
  return ours.includes(theirs)
    ? { state: 'current', latest: about.installed }
    : { state: 'outdated', latest: clone.commit.slice(0, 7) };
}
