import type { Library } from '../../claude/library.js';
import { commandFor } from '../../system/shell-command.js';
import { readMainFile } from '../contents/main-file.js';
import { isDataFile } from '../curator/misplacement.js';
import { unshipped } from '../curator/unshipped.js';
import { isSkill, type SkillSubject, type Subject } from '../subject.js';
import { EDITS, edited, isInUnknownCodePage } from './edits.js';
import { movesOfPlugin, movesOfSkill } from './moves.js';
import { isAnotherAgents, isNamed, otherCheckoutOf, type Request } from './ownership.js';
import type { References } from './references.js';
import type { Planned } from './repair.js';

export interface Planning {
  library: Library;
  request: Request;
  references: References;
}

type Repairs = Generator<Planned, void, boolean>;

function* repairsOfSkill(subject: SkillSubject, { library, request, references }: Planning): Repairs {
  const read = readMainFile(subject);
  const named = isNamed(subject, request);
  // A sample may be faulty on purpose.
  const isNoSkillInUse = isDataFile(subject) || unshipped(subject)?.gravest === 'low';
  if (!read.ok || (!named && isNoSkillInUse) || isAnotherAgents(subject, request)) return;
  const moves = movesOfSkill(subject, library, references, named);
  const isArchive = subject.verdict?.code === 'archive';
  let before = read.value;
  if (!isArchive && isInUnknownCodePage(before))
    yield {
      subject: subject.id,
      reason: `${subject.path} is not UTF-8, and its code page cannot be told for sure. In your editor, reopen it in the one that it was written in (such as Windows-1250, GBK or Shift-JIS), and save it as UTF-8.`,
    };
  for (const edit of isArchive ? [] : EDITS) {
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

function* everyRepairOf(subject: Subject, planning: Planning): Repairs {
  if (subject.kind === 'plugin') for (const move of movesOfPlugin(subject, planning.references)) yield move;
  if (isSkill(subject)) yield* repairsOfSkill(subject, planning);
}

function outsideOtherCheckouts(planned: Planned, request: Request): Planned {
  if (!('change' in planned)) return planned;
  const { subject, change } = planned;
  const checkout = otherCheckoutOf(change.action === 'link' ? change.to : change.path, request);
  if (!checkout) return planned;
  const command = commandFor('upskill fix', checkout);
  return { subject, reason: `It lies in a git submodule or worktree. To change that, name it: ${command}` };
}

/**
 * Offers one repair at a time. The caller answers each with whether it is taken, since the next builds on it.
 * Edits come before moves, so that every path is right when it is used.
 */
export function* repairsOf(subject: Subject, planning: Planning): Repairs {
  const repairs = everyRepairOf(subject, planning);
  const { request } = planning;
  const isOwn = request.targets.includes(subject.id);
  for (let next = repairs.next(); !next.done; )
    next = repairs.next(yield isOwn ? next.value : outsideOtherCheckouts(next.value, request));
}
