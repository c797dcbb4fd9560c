// The installed copies of plugins: what Claude Code puts into one, and when it is in use.
import fs from 'node:fs';
import path from 'node:path';
import { entriesOf, entryExists, exists, isInside, readText, realPath } from '../../system/files.js';
import { isRunning } from '../../system/processes.js';
import { readTree, type Tree, type TreeFile } from '../../system/tree.js';

export const ORPHAN_MARK = '.orphaned_at';
const USE_MARKS = '.in_use';
const LOCKFILES = ['package-lock.json', 'npm-shrinkwrap.json', 'bun.lock', 'bun.lockb'];

function isBookkeeping(name: string): boolean {
  return name === ORPHAN_MARK || name === USE_MARKS || path.posix.basename(name) === '.git';
}

/** All that is in an installed copy, but for Claude Code's own marks. */
export function installedTree(folder: string): Tree {
  return readTree(folder, { skips: isBookkeeping });
}

/** Without the packages that Claude Code installs for a plugin with a lockfile. */
export function authoredFiles({ files }: Pick<Tree, 'files'>): TreeFile[] {
  const has = (name: string): boolean => files.some((file) => file.path === name);
  const getsPackages = has('package.json') && LOCKFILES.some(has);
  return getsPackages ? files.filter((file) => !file.path.startsWith('node_modules/')) : files;
}

export function authored(tree: Tree): Tree {
  return { ...tree, files: authoredFiles(tree) };
}

export interface Origin {
  folder: string;
  /** The marketplace that it lies in. What a link leads to there is copied in its place. */
  within?: string;
  /** A `git-subdir` source comes without them. */
  lacksSubmodules?: boolean;
}

/** What an install from this folder would hold, and the paths beyond the folder that it takes content from. */
export function treeToInstall({ folder, within, lacksSubmodules }: Origin): { tree: Tree; borrowed: string[] } {
  const root = realPath(folder);
  const borrowed = new Map<string, string>();
  const isSubmodule = (name: string): boolean => entryExists(path.join(root, name, '.git'));
  const tree = readTree(root, {
    skips: (name) => isBookkeeping(name) || (lacksSubmodules === true && isSubmodule(name)),
    link(at, name) {
      const home = [...borrowed].findLast(([place]) => name.startsWith(`${place}/`))?.[1] ?? root;
      const target = exists(at) ? realPath(at) : path.resolve(path.dirname(at), fs.readlinkSync(at));
      if (isInside(target, home)) return 'keep';
      const leadsBack = [root, ...[...borrowed].flatMap(([place, from]) => (name.startsWith(`${place}/`) ? from : []))];
      const isCopied =
        within && exists(at) && isInside(target, within) && !leadsBack.some((other) => isInside(other, target));
      if (!isCopied) return 'drop';
      borrowed.set(name, target);
      return { from: target };
    },
  });
  return { tree, borrowed: [...new Set(borrowed.values())] };
}

/** Whether a session that is running has loaded this copy. */
export function isInUse(folder: string): boolean {
  return entriesOf(path.join(folder, USE_MARKS)).some(({ name }) => isRunning(Number.parseInt(name, 10)));
}

/** Whether any session has marked it, running here or not. */
export function hasUseMarks(folder: string): boolean {
  return entriesOf(path.join(folder, USE_MARKS)).length > 0;
}

/** When the last install left this copy. Claude Code deletes it 14 days later. */
export function orphanedAt(folder: string): number | undefined {
  return Number(readText(path.join(folder, ORPHAN_MARK), 64)) || undefined;
}

/** The name of a folder or file that an install makes for a moment. */
export function isTemporaryName(name: string): boolean {
  return /^temp_[a-z]+_\d+|\.tmp[~.-]\w|\.\.~\w+$|^\.upskill-draft-/.test(name);
}
