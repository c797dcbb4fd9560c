// Plans the taking back of a run of fix.
import fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { type Snapshot, sha256, storedContent } from '../../changes/snapshots.js';
import { InputError } from '../../system/errors.js';
import { entryExists, isInside, readBytes } from '../../system/files.js';
import { conform, objectWith } from '../../system/schema.js';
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
});

type Made = v.InferOutput<typeof recordSchema> & { snapshot: Snapshot };

export interface Undo extends Repair {
  /** The id of the snapshot that the fix took. */
  undoes: string;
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
    const kept = stored ? ` The original is kept as ${path.join(store, 'objects', stored.sha256)}.` : '';
    return new InputError('changed-since', `${target} ${what} since it was fixed, so nothing was undone.${kept}`);
  };
  const [isAtOld, isAtNew] = [from, to].map((target) => target !== '' && entryExists(preview.present(target)));
  if (action === 'link')
    return isAtNew && fs.lstatSync(preview.present(to)).isSymbolicLink()
      ? { action: 'unlink', path: from, to }
      : undefined;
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

/** The newest run that still stands, last change first. `concerns` narrows it to some skills. */
export function planUndo(
  store: string,
  snapshots: Snapshot[],
  concerns: (made: Pick<Made, 'subject' | 'path' | 'to'>) => boolean,
): Undo[] {
  const undone = new Set(snapshots.filter(({ reason }) => reason === 'undo-fix').map(({ details }) => details.undoes));
  const standing = snapshots
    .filter(({ reason, id }) => reason === 'fix' && !undone.has(id))
    .flatMap((snapshot): Made[] => {
      const record = conform(recordSchema, snapshot.details);
      return record.ok && concerns(record.value) ? [{ ...record.value, snapshot }] : [];
    })
    .reverse();
  for (const run of new Set(standing.map((made) => made.run))) {
    const preview = new Preview();
    const undos = standing
      .filter((made) => made.run === run)
      .flatMap((made): Undo[] => {
        const change = inverseOf(made, store, preview);
        if (change) preview.note(change);
        return change
          ? [
              {
                kind: made.kind,
                subject: made.subject,
                summary: `Undo "${made.summary}"`,
                change,
                undoes: made.snapshot.id,
              },
            ]
          : [];
      });
    if (undos.length > 0) return undos;
  }
  return [];
}
