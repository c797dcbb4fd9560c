import path from 'node:path';
import { exists, readText, realPath } from '../system/files.js';

const MAX_POINTER_BYTES = 8192;

/** Finds the nearest folder, upward, that holds a `.git` of any kind. It looks in each folder once. */
export function repositoryFinder(): (folder: string) => string | undefined {
  const roots = new Map<string, string | undefined>();
  return function rootOf(folder: string): string | undefined {
    if (roots.has(folder)) return roots.get(folder);
    const parent = path.dirname(folder);
    const root = exists(path.join(folder, '.git')) ? folder : parent === folder ? undefined : rootOf(parent);
    roots.set(folder, root);
    return root;
  };
}

export function findRepositoryRoot(folder: string): string | undefined {
  return repositoryFinder()(folder);
}

function followPointer(file: string, prefix = ''): string | undefined {
  const text = readText(file, MAX_POINTER_BYTES)?.trim();
  if (!text?.startsWith(prefix)) return undefined;
  return path.resolve(path.dirname(file), text.slice(prefix.length).trim());
}

/** The main checkout of a linked worktree; any other root is its own. */
export function mainCheckoutOf(root: string): string {
  const gitFile = path.join(root, '.git');
  const gitFolder = followPointer(gitFile, 'gitdir:');
  if (!gitFolder) return root;
  const commonFolder = followPointer(path.join(gitFolder, 'commondir'));
  const backLink = followPointer(path.join(gitFolder, 'gitdir'));
  // Without the link back, any folder could pose as a worktree of a trusted repository.
  if (!commonFolder || !backLink || realPath(backLink) !== realPath(gitFile)) return root;
  return path.basename(commonFolder) === '.git' ? path.dirname(commonFolder) : commonFolder;
}

/** The same for all folders of one repository, those of its worktrees included. */
export function findMainCheckout(folder: string): string | undefined {
  const root = findRepositoryRoot(folder);
  return root && mainCheckoutOf(root);
}
