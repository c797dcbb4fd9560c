import { exists, isInside, type Read, readBytes, realPath } from '../../system/files.js';
import { MAX_FILE_BYTES } from '../limits.js';
import type { SkillSubject } from '../subject.js';

/** A stranger's SKILL.md may be a link to one of the user's secrets, which a report would then quote. */
export function mainFileLeaves({ path: file, within }: SkillSubject): boolean {
  return within !== undefined && exists(file) && !isInside(realPath(file), realPath(within));
}

export function readMainFile(subject: SkillSubject, maxBytes = MAX_FILE_BYTES): Read<Buffer> {
  if (mainFileLeaves(subject)) return { ok: false, code: 'unreadable', detail: 'is a link that leaves the skill' };
  return readBytes(subject.path, maxBytes);
}
