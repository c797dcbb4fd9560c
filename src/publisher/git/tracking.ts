// Which repository a project is in, and which of its files git would publish.

import path from 'node:path';
import { Repository } from '../../git/repository.js';
import { findRepositoryRoot } from '../../git/roots.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { entryExists } from '../../system/files.js';
import { Scratch } from '../../system/scratch.js';
import { shellCommand } from '../../system/shell-command.js';
import type { Warning } from '../plan.js';
import type { Project } from '../project.js';

/** A repository around the project counts only if it tracks the project. Otherwise it is, say, the user's dotfiles. */
export async function repositoryOf({ root }: Pick<Project, 'root'>, context: Context): Promise<Repository | undefined> {
  const top = findRepositoryRoot(root);
  if (!top) return undefined;
  const repository = new Repository(top, context);
  const tracked = await repository.fields(['ls-files', '-z', '--', repository.pathspec(root)]);
  return top === root || tracked.length > 0 ? repository : undefined;
}

export async function requireRepository(project: Project, context: Context): Promise<Repository> {
  const repository = await repositoryOf(project, context);
  if (repository && (await repository.commitOf('HEAD'))) return repository;
  throw new InputError(
    'not-tracked',
    `${project.root} has no commit yet. Run: ${shellCommand('upskill publish init')}`,
  );
}

/** The files of a folder that git tracks or would add. Without a repository, an empty one reads the ignore rules. */
export async function publishedFiles(
  folder: string,
  repository: Repository | undefined,
  context: Context,
): Promise<string[]> {
  const scratch = new Scratch(context);
  try {
    const git = repository ?? new Repository(folder, context);
    const extraEnv = repository ? {} : { GIT_DIR: scratch.folder(), GIT_WORK_TREE: folder };
    if (!repository) await git.run(['init', '--quiet', '--template='], { extraEnv });
    const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '--', git.pathspec(folder)];
    const names = new Set(await git.fields(args, { extraEnv }));
    return [...names].map((name) => path.join(git.root, name)).filter(entryExists);
  } finally {
    scratch.remove();
  }
}

/** The files that a commit of these folders would add or change. */
export async function filesToCommit(repository: Repository, targets: string[]): Promise<string[]> {
  return (await repository.uncommitted(targets)).map((name) => path.join(repository.root, name.replace(/\/$/, '')));
}

/** A commit takes each file as it is on disk, so a staged version that differs from it is in no file afterwards. */
export async function stagedVersionWarnings(repository: Repository, targets: string[]): Promise<Warning[]> {
  if (targets.length === 0) return [];
  const names = targets.map((target) => repository.pathspec(target));
  const records = await repository.fields(['status', '--porcelain=v2', '-z', '--no-renames', '--', ...names]);
  return records.flatMap((record) => {
    const [, hash, name] = /^1 [AMT][MTD](?: \S+){5} (\S{12})\S* (.*)/s.exec(record) ?? [];
    if (!hash) return [];
    const message = `${name} is committed as it is on disk, not as you staged it. To see the staged text later: ${shellCommand('git -C', repository.root, 'show', hash)}`;
    return { code: 'staged-replaced', message };
  });
}
