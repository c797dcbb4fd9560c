import type { Library } from '../../claude/library.js';
import { readMainFile } from '../contents/main-file.js';
import { isSkill, type Subject } from '../subject.js';
import { EDITS, edited } from './edits.js';
import { movesOfPlugin, movesOfSkill } from './moves.js';
import type { Repair, Skipped } from './repair.js';

/**
 * Offers one repair at a time. The caller answers each with whether it is taken, since the next builds on it.
 * Edits come before moves, so that every path is right when it is used.
 */
export function* repairsOf(
  subject: Subject,
  library: Library,
  isNamed: boolean,
): Generator<Repair | Skipped, void, boolean> {
  if (subject.kind === 'plugin') for (const move of movesOfPlugin(subject)) yield move;
  if (!isSkill(subject)) return;
  const read = readMainFile(subject);
  if (!read.ok) return;
  const moves = movesOfSkill(subject, library, isNamed);
  let before = read.value;
  for (const edit of subject.verdict?.code === 'archive' ? [] : EDITS) {
    const after = edited(edit, before);
    const { kind, summary } = edit;
    if (
      after &&
      (yield { kind, subject: subject.id, summary, change: { action: 'edit', path: subject.path, before, after } })
    )
      before = after;
  }
  for (const move of moves) yield move;
}
