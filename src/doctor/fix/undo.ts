// Plans the taking back of a run of fix.

import path from 'node:path';
import * as v from 'valibot';
import { readEntry } from '../../changes/entry.js';
import { foldersLeft, moveStep, pruneStep, replaceStep, writeStep } from '../../changes/file-plans.js';
import { standingRecords, undoneStep } from '../../changes/journal.js';
import type { Step } from '../../changes/plan.js';
import { objectPath, type Snapshot, storedContent } from '../../changes/snapshots.js';
import { groupBy } from '../../system/collections.js';
import { InputError } from '../../system/errors.js';
import { entryExists, isInside, isLink, readBytes, realPath } from '../../system/files.js';
import { conform, objectWith } from '../../system/schema.js';
import { sha256 } from '../../system/tree.js';
import { MAX_FILE_BYTES } from '../limits.js';
import { type Change, REPAIR_KINDS, type Repair } from './repair.js';

const recordSchema = objectWith({
  run: v.string(),
  kind: v.picklist(REPAIR_KINDS),
  subject: v.string(),
  summary: v.string(),
  action: v.picklist(['edit', 'move', 'link']),
  path: v.string(),
  to: v.optional(v.string(), ''),
  sha256: v.optional(v.string()),
  modes: v.optional(v.array(objectWith({ path: v.string(), mode: v.number() }))),
});

type Made = v.InferOutput<typeof recordSchema> & { snapshot: Snapshot };

export interface Undo extends Repair {
  steps: Step[];
}

/** The disk as it will be once the changes planned so far are made. */
class Preview {
  private readonly moves: { path: string; to: string }[] = [];
  private readonly contents = new Map<string, Buffer>();

  /** Where that which will be at `target` is now. */
  present(target: string): string {
    return this.moves.reduceRight(
      (at, move) => (isInside(at, move.to) ? path.join(move.path, path.relative(move.to, at)) : at),
      target,
    );
  }

  content(file: string): Buffer | undefined {
    const read = readBytes(this.present(file), MAX_FILE_BYTES);
    return this.contents.get(file) ?? (read.ok ? read.value : undefined);
  }

  note(change: Change): void {
    if (change.action === 'edit') this.contents.set(change.path, change.after);
    else if (change.action === 'move') this.moves.push(change);
  }
}

/** Nothing, if the fix never took effect or has been taken back by hand. */
function inverseOf(
  { action, path: from, to, sha256: written, snapshot }: Made,
  store: string,
  preview: Preview,
): Change | undefined {
  const [stored] = snapshot.files;
  const conflict = (target: string, what: string): InputError => {
    const kept = stored ? ` The original is kept as ${objectPath(store, stored.sha256)}.` : '';
    return new InputError('changed-since', `${target} ${what} since it was fixed, so nothing was undone.${kept}`);
  };
  const [isAtOld, isAtNew] = [from, to].map((target) => target !== '' && entryExists(preview.present(target)));
  if (action === 'link')
    return isAtNew && isLink(preview.present(to)) ? { action: 'unlink', path: from, to } : undefined;
  if (action === 'move') {
    const isNested = isInside(from, to);
    if (isAtOld && (!isAtNew || isNested)) return undefined;
    if (!isAtNew || (isAtOld && from.toLowerCase() !== to.toLowerCase()))
      throw conflict(isAtNew ? from : to, isAtNew ? 'has been made again' : 'has gone');
    return { action: 'move', path: to, to: from };
  }
  const now = preview.content(from);
  if (!stored || (now && sha256(now) === stored.sha256)) return undefined;
  if (!now || sha256(now) !== written) throw conflict(preview.present(from), now ? 'has been edited' : 'has gone');
  return { action: 'edit', path: from, before: now, after: storedContent(store, stored) };
}

function stepsOf(change: Change, { modes }: Made, preview: Preview): Step[] {
  if (change.action === 'edit') {
    const [step, present] = [writeStep(change.path, change.before, change.after), preview.present(change.path)];
    // A link that an earlier step renames still leads to the same file.
    return [isLink(present) ? { ...step, realPath: realPath(present) } : step];
  }
  const { path: from, to } = change;
  if (change.action === 'move') return [{ ...moveStep('move', from, to, preview.present(from)), modes }];
  return [replaceStep(to, readEntry(preview.present(to))), pruneStep(foldersLeft(to, from))];
}

/** The newest run that still stands, last change first. `concerns` narrows it to some skills. */
export function planUndo(
  store: string,
  journal: Snapshot[],
  concerns: (made: Pick<Made, 'subject' | 'path' | 'to'>) => boolean,
): Undo[] {
  const standing = standingRecords(journal, 'fix').flatMap((snapshot): Made[] => {
    const record = conform(recordSchema, snapshot.details);
    return record.ok && concerns(record.value) ? [{ ...record.value, snapshot }] : [];
  });
  for (const ofRun of groupBy(standing, ({ run }) => run).values()) {
    const preview = new Preview();
    const undos = ofRun.flatMap((made): Undo[] => {
      const change = inverseOf(made, store, preview);
      if (!change) return [];
      const steps = [...stepsOf(change, made, preview), undoneStep('fix', made.snapshot)];
      preview.note(change);
      return [{ kind: made.kind, subject: made.subject, summary: `Undo "${made.summary}"`, change, steps }];
    });
    if (undos.length > 0) return undos;
  }
  return [];
}
