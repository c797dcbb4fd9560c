import fs from 'node:fs';
import path from 'node:path';
import { changing } from './changing.js';
import { errorCode } from './errors.js';
import { inspect, readText } from './files.js';

const IGNORE_ALL = '*\n';

export interface WriteOptions {
  /** Where the content is written first. It must be on the file's disk, and the caller's alone. */
  draft: string;
  /** Without it, a file keeps its mode. */
  mode?: number;
  flush?: boolean;
  /** Called at the last moment. If it throws, the file stays as it is. */
  beforeReplacing?(): void;
}

/** Some file systems have no modes or owners, and only root may give a file away. */
export function ifPermitted(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!['EPERM', 'ENOSYS', 'ENOTSUP', 'EINVAL'].includes(errorCode(error) ?? '')) throw error;
  }
}

/** Replaces a file whole or not at all. `file` must be a real path: a link would be replaced. */
export function writeAtomically(file: string, content: string | Buffer, options: WriteOptions): void {
  const { draft, flush = true, beforeReplacing } = options;
  const old = inspect(file);
  const mode = options.mode ?? (old.ok ? old.value.mode & 0o777 : undefined);
  changing(file, () => {
    fs.rmSync(draft, { force: true, recursive: true });
    try {
      fs.writeFileSync(draft, content, { flag: 'wx', flush, mode });
      if (old.ok) ifPermitted(() => fs.chownSync(draft, old.value.uid, old.value.gid));
      if (mode !== undefined) ifPermitted(() => fs.chmodSync(draft, mode));
      beforeReplacing?.();
      fs.renameSync(draft, file);
    } catch (error) {
      fs.rmSync(draft, { force: true });
      throw error;
    }
  });
}

/** A folder for copies of the user's files. It ignores itself in git, since people keep ~/.claude there. */
export function makeUntrackedFolder(folder: string): void {
  const ignoreFile = path.join(folder, '.gitignore');
  if (readText(ignoreFile, IGNORE_ALL.length) === IGNORE_ALL) return;
  changing(folder, () => {
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(ignoreFile, IGNORE_ALL);
  });
}
