// A commit of one folder on top of another commit, made without touching the user's branch, index or files.

import path from 'node:path';
import { literal, Repository } from '../../git/repository.js';
import { unbroken } from '../../system/abort.js';
import { Scratch } from '../../system/scratch.js';

const WORKTREE_NAME = 'upskill-pull-request';

/** The tree of `parent`, with `target` as it is on disk and with one file of it replaced. */
export async function treeWith(
  repository: Repository,
  parent: string,
  target: string,
  file: string,
  content: Buffer,
): Promise<string> {
  const scratch = new Scratch(repository.context);
  try {
    const call = { extraEnv: { GIT_INDEX_FILE: path.join(scratch.folder(), 'index') } };
    const name = repository.nameOf(file);
    await repository.run(['read-tree', parent], call);
    await repository.run(['add', '--all', '--', repository.pathspec(target)], call);
    const blob = await repository.run(['hash-object', '-w', '--stdin', `--path=${name}`], { input: content });
    const [mode = '100644'] =
      /^100755/.exec(await repository.run(['ls-files', '--stage', '--', literal(name)], call)) ?? [];
    await repository.run(['update-index', '--add', '--cacheinfo', `${mode},${blob},${name}`], call);
    return await repository.run(['write-tree'], call);
  } finally {
    scratch.remove();
  }
}

/** Those of a run that was killed. */
async function removeAbandonedWorktrees(repository: Repository): Promise<void> {
  const listed = await repository.run(['worktree', 'list', '--porcelain']);
  for (const [, folder = ''] of listed.matchAll(/^worktree (.+)$/gm))
    if (path.basename(folder) === WORKTREE_NAME) await repository.attempt(['worktree', 'remove', '--force', folder]);
}

/** In a worktree of its own, so that the user's hooks and signing apply. Returns the commit. */
export function commitTree(repository: Repository, parent: string, tree: string, message: string): Promise<string> {
  // Cut short, it would leave the worktree on the repository's list.
  return unbroken(async () => {
    const scratch = new Scratch(repository.context);
    const folder = path.join(scratch.folder(), WORKTREE_NAME);
    try {
      await removeAbandonedWorktrees(repository);
      await repository.run(['worktree', 'add', '--quiet', '--detach', '--no-checkout', folder, parent]);
      const worktree = new Repository(folder, repository.context);
      await worktree.run(['read-tree', '--reset', '-u', tree]);
      await worktree.run(['commit', '--quiet', '--file=-'], { input: message });
      return await worktree.run(['rev-parse', 'HEAD']);
    } finally {
      await repository.attempt(['worktree', 'remove', '--force', folder]);
      scratch.remove();
    }
  });
}
