import type { Dirent } from 'node:fs';
import path from 'node:path';
import { exists, inspect } from '../../system/files.js';
import { listOrReport } from '../problems.js';
import type { Problem, Verdict } from '../status.js';
import { folderWithoutSkillFile, looseFile } from './layout.js';
import { SKILL_FILE, unreadable } from './load.js';

/** A skill's file, or with a verdict, something that was meant to be one. */
export interface Slot {
  name: string;
  path: string;
  verdict?: Verdict;
}

function slotsAt(entry: Dirent, parent: string, isPlugin: (folder: string) => boolean): Slot[] {
  const { name } = entry;
  const location = path.join(parent, name);
  if (!entry.isDirectory()) {
    const target = inspect(location);
    if (!target.ok) return [{ name, path: location, verdict: unreadable(location, target) }];
    if (!target.value.isDirectory()) return looseFile(location);
  }
  const file = path.join(location, SKILL_FILE);
  if (exists(file)) return [{ name, path: file }];
  const found = inspect(file);
  if (found.ok || found.code !== 'missing') return [{ name, path: file }];
  return isPlugin(location) ? [] : folderWithoutSkillFile(location);
}

/** The skills and near misses in a folder of skills, in the file system's order. */
export function scanSkillsFolder(
  folder: string,
  problems: Problem[],
  isPlugin: (folder: string) => boolean = () => false,
): Slot[] {
  return listOrReport(folder, problems).flatMap((entry) => slotsAt(entry, folder, isPlugin));
}
