// Which git runs, and in which environment.
import path from 'node:path';
import type { Environment } from '../system/context.js';
import { isFile } from '../system/files.js';

/** `GIT_CONFIG` makes `git config` read one file, while every other command still reads the repository's. */
const POINTS_AT_ANOTHER_REPOSITORY =
  /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|CONFIG|\w+_PATHSPECS)$/;

/** Looks only in absolute PATH entries, so that a `git` among someone's skill files is never the one that runs. */
export function findGit(env: Environment, platform: NodeJS.Platform): string | undefined {
  const folders = (env.PATH ?? env.Path ?? '').split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  return folders.map((folder) => path.join(folder, platform === 'win32' ? 'git.exe' : 'git')).find(isFile);
}

export function gitEnvironment(env: Environment): Environment {
  const inherited = Object.entries(env).filter(([name]) => !POINTS_AT_ANOTHER_REPOSITORY.test(name));
  return { ...Object.fromEntries(inherited), LC_ALL: 'C' };
}
