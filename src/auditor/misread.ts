// Files that reach the model garbled, or were not read whole, so that a clean result for them would mislead.
import type { Instructions } from '../claude/instructions.js';
import { encodingProblems } from '../claude/problems.js';
import type { Problem } from '../claude/status.js';
import { count } from '../system/text.js';
import { MAX_COMPARED_LENGTH } from './limits.js';
import type { Session } from './session.js';

function cutShort({ path, text }: Instructions): Problem[] {
  const message = `Only the first ${count(MAX_COMPARED_LENGTH, 'character')} of ${path} were searched for conflicts.`;
  const fix = 'Shorten it: every session pays for all of it.';
  return text.length > MAX_COMPARED_LENGTH ? [{ code: 'instructions-too-long', path, message, fix }] : [];
}

export function misreadFiles({ instructions, skills }: Session): Problem[] {
  const unreadable = skills.filter(({ file }) => file?.losses.some(({ code }) => code === 'utf-16'));
  return [
    ...[...instructions, ...unreadable].flatMap(({ path }) => encodingProblems(path)),
    ...instructions.flatMap(cutShort),
  ];
}
