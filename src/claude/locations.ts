import path from 'node:path';
import { findMainCheckout, findRepositoryRoot, mainCheckoutOf } from '../git/roots.js';
import type { Context, Environment } from '../system/context.js';
import { ancestry, exists, isInside, realPath } from '../system/files.js';
import { ownFolders } from './folders.js';

export { expandHome } from './folders.js';

/** The folders that Claude Code reads when it starts in `cwd`. */
export interface Locations {
  home: string;
  cwd: string;
  config: string;
  /** `.claude.json`: usage records and trust. */
  userStateFile: string;
  pluginsRoot: string;
  managed: string;
  /** From cwd up through the repository root, stopping below HOME. */
  walk: string[];
  /** Where the walk would have gone on, but for the repository. */
  aboveRepository: string[];
  repositoryRoot?: string;
  /** The repository root, or for a worktree that of its main checkout. */
  mainCheckout?: string;
}

export function defaultManagedFolder(platform: NodeJS.Platform): string {
  if (platform === 'darwin') return '/Library/Application Support/ClaudeCode';
  return platform === 'win32' ? 'C:\\Program Files\\ClaudeCode' : '/etc/claude-code';
}

/** From cwd upward, stopping below HOME or else at the root. */
function foldersBelowHome(cwd: string, home: string): string[] {
  const folders = ancestry(cwd);
  const homeAt = folders.indexOf(realPath(home));
  return homeAt < 0 ? folders : folders.slice(0, homeAt);
}

export function locate({ home, cwd, managedFolder }: Context, env: Environment): Locations {
  const { config, pluginsRoot } = ownFolders(home, cwd, env);
  const repositoryRoot = findRepositoryRoot(cwd);
  const upward = foldersBelowHome(cwd, home);
  const isWalked = (folder: string): boolean => !repositoryRoot || isInside(folder, repositoryRoot);
  return {
    home,
    cwd,
    config,
    userStateFile: path.join(env.CLAUDE_CONFIG_DIR ? config : home, '.claude.json'),
    pluginsRoot,
    managed: managedFolder,
    walk: upward.filter(isWalked),
    aboveRepository: upward.filter((folder) => !isWalked(folder)),
    repositoryRoot,
    mainCheckout: repositoryRoot && mainCheckoutOf(repositoryRoot),
  };
}

/** Each `.claude/<name>` along the walk, nearest first. A worktree without its own uses the main checkout's. */
export function projectFolders({ walk, repositoryRoot, mainCheckout }: Locations, name: string): string[] {
  const within = (folder: string): string => path.join(folder, '.claude', name);
  const borrows = repositoryRoot && mainCheckout && mainCheckout !== repositoryRoot && !exists(within(repositoryRoot));
  return [...new Set(borrows ? [...walk, mainCheckout] : walk)].map(within);
}

/** Claude Code takes any two folders of one repository, worktrees included, for one project. */
export function isThisProject(folder: string, { cwd, mainCheckout }: Locations): boolean {
  if (folder === cwd) return true;
  return (
    mainCheckout !== undefined && path.isAbsolute(folder) && findMainCheckout(path.resolve(folder)) === mainCheckout
  );
}
