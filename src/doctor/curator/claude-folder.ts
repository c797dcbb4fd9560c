import path from 'node:path';
import { ancestry } from '../../system/files.js';
import type { SkillSubject } from '../subject.js';

/** The `.claude` that a user's or project's skill lies in, which has the agents and settings that go with it. */
export function claudeFolderOf({ path: file, plugin }: SkillSubject): string | undefined {
  return plugin ? undefined : ancestry(path.dirname(file)).find((folder) => path.basename(folder) === '.claude');
}
