// Takes back a trim, and keeps whatever has changed in the settings since.

import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { undoneStep } from '../../changes/journal.js';
import type { Step } from '../../changes/plan.js';
import { snapshotStore, storedContent } from '../../changes/snapshots.js';
import { editSettings, openSettings, type SettingsFile, valueAt } from '../../claude/settings/edit.js';
import { InputError } from '../../system/errors.js';
import { isLink } from '../../system/files.js';
import { sha256 } from '../../system/tree.js';
import { type PastTrim, rewriteStep } from './history.js';
import type { Change, Rewrite } from './plan.js';

export interface UndoPlan {
  trimmedAt: string;
  changes: Change[];
  /** Keys that have had another value since, and stay as they are. */
  kept: { file: string; key: string[]; value: unknown }[];
}

/** A file that is as the trim left it goes back byte for byte, or goes away if the trim made it. */
function asItWas(current: SettingsFile, { snapshot, written }: PastTrim, store: string): SettingsFile | undefined {
  const left = written.find(({ file }) => file === current.path);
  if (!current.bytes || left?.sha256 !== sha256(current.bytes)) return undefined;
  const stored = snapshot.files.find((file) => path.resolve(snapshot.root, file.path) === current.path);
  // The user has since made it a link, as to their dotfiles, and removing that would leave the keys in its target.
  if (!stored && isLink(current.path)) return undefined;
  try {
    return { ...current, bytes: stored && storedContent(store, stored) };
  } catch (error) {
    // The record alone is enough to set the keys back.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function withKeysSetBack(current: SettingsFile, changes: Change[]): SettingsFile {
  const edited = editSettings(
    current,
    changes.map(({ key, after }) => ({ key, value: after ?? undefined })),
  );
  const emptied = changes
    .map(({ key }) => key.slice(0, -1))
    .filter((parent) => parent.length > 0 && isDeepStrictEqual(valueAt(edited.content, parent), {}));
  return editSettings(
    edited,
    emptied.map((key) => ({ key, value: undefined })),
  );
}

export function planUndo(configFolder: string, trim: PastTrim): { plan: UndoPlan; steps: Step[] } {
  const plan: UndoPlan = { trimmedAt: trim.snapshot.takenAt, changes: [], kept: [] };
  const rewrites = trim.written.flatMap(({ file }): Rewrite | [] => {
    const current = openSettings(file);
    const changes: Change[] = [];
    for (const { key, before, after } of trim.changes.filter((change) => change.file === file)) {
      const value = valueAt(current.content, key) ?? null;
      if (isDeepStrictEqual(value, after)) changes.push({ file, key, before: after, after: before });
      else if (!isDeepStrictEqual(value, before)) plan.kept.push({ file, key, value });
    }
    plan.changes.push(...changes);
    if (changes.length === 0) return [];
    const after = asItWas(current, trim, snapshotStore(configFolder)) ?? withKeysSetBack(current, changes);
    return { before: current, after };
  });
  return { plan, steps: [...rewrites.map(rewriteStep), undoneStep('trim', trim.snapshot)] };
}
