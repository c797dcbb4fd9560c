// Where a run keeps its lock, its log and its copies.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import { changing } from '../system/changing.js';
import type { Context } from '../system/context.js';
import { ancestry, exists } from '../system/files.js';
import { snapshotStore } from './snapshots.js';

function isWritable(folder: string): boolean {
  try {
    fs.accessSync(ancestry(folder).find(exists) ?? folder, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Other users can write to the temporary folder, so the stand-in counts only if it is this user's alone. */
function isPrivate(folder: string): boolean {
  const stats = fs.lstatSync(folder, { throwIfNoEntry: false });
  const uid = process.getuid?.();
  return stats?.isDirectory() === true && (uid === undefined || (stats.uid === uid && (stats.mode & 0o077) === 0));
}

/**
 * The store in the config folder. In Claude Code's sandbox that folder is read-only and the project is not, so a
 * command that needs no record there gets a stand-in in the temporary folder.
 */
export function writableStore(config: string, { env }: Context, makesStandIn: boolean): string {
  const usual = snapshotStore(config);
  if (isWritable(usual)) return usual;
  const standIn = path.join(env.TMPDIR || os.tmpdir(), `upskill-store-${process.getuid?.() ?? 'user'}`);
  if (makesStandIn) changing(standIn, () => fs.mkdirSync(standIn, { recursive: true, mode: 0o700 }));
  return isPrivate(standIn) ? snapshotStore(standIn) : usual;
}
