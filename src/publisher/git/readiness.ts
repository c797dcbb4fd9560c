// What must hold before a stage changes anything.

import path from 'node:path';
import type { Repository } from '../../git/repository.js';
import { InputError } from '../../system/errors.js';
import { exists } from '../../system/files.js';
import { commandsInTurn } from '../../system/shell-command.js';
import { nameSome } from '../../system/text.js';

const UNFINISHED = {
  MERGE_HEAD: 'merge',
  'rebase-merge': 'rebase',
  'rebase-apply': 'rebase',
  CHERRY_PICK_HEAD: 'cherry-pick',
  REVERT_HEAD: 'revert',
};

export async function requireBranch(repository: Repository): Promise<string> {
  const gitFolder = await repository.run(['rev-parse', '--absolute-git-dir']);
  const [, operation] = Object.entries(UNFINISHED).find(([sign]) => exists(path.join(gitFolder, sign))) ?? [];
  if (operation) throw new InputError('unfinished-merge', `A ${operation} is under way. Finish or abort it first.`);
  const branch = await repository.branch();
  if (branch) return branch;
  throw new InputError('detached-head', 'HEAD is detached, so there is no branch to work on. Run: git switch <branch>');
}

/** git would otherwise make up an address from the machine's name, and publish it. */
export async function requireIdentity(repository: Repository): Promise<void> {
  for (const role of ['GIT_AUTHOR_IDENT', 'GIT_COMMITTER_IDENT']) {
    if (await repository.ask(['-c', 'user.useConfigOnly=true', 'var', role])) continue;
    throw new InputError(
      'no-identity',
      `git does not know who you are. Run: ${commandsInTurn('git config --global user.name "Your Name"', 'git config --global user.email you@example.com')}`,
    );
  }
}

export function dirtyTree(files: string[]): InputError {
  return new InputError(
    'dirty-tree',
    `There are uncommitted changes: ${nameSome(files, 5)}. Commit or stash them first.`,
    {
      files,
    },
  );
}

export async function requireClean(repository: Repository, folder: string): Promise<void> {
  const files = await repository.uncommitted([folder]);
  if (files.length > 0) throw dirtyTree(files);
}

/** `tip` is the remote's commit for the branch, which this repository may never have fetched. */
export async function requireNotBehind(
  repository: Repository,
  remoteBranch: string,
  tip: string | undefined,
): Promise<void> {
  if (tip === undefined || (await repository.isAncestor(tip, 'HEAD'))) return;
  throw new InputError(
    'behind-remote',
    `${remoteBranch} has commits that you do not have. Run git pull, then this again.`,
  );
}
