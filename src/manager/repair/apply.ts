// Mends the faults that were approved. Each is looked at again first, since time has passed.

import { type Folders, isSameInstall, readInstalls } from '../../claude/plugins/installs.js';
import { editRegistry } from '../../claude/plugins/registry-edit.js';
import { InputError, StepError } from '../../system/errors.js';
import { entryExists } from '../../system/files.js';
import { own } from '../../system/json.js';
import { removeTree } from '../../system/tree.js';
import { discardFolder } from '../history/plugin-copies.js';
import { restorePlugin } from '../history/plugin-rollback.js';
import { settleSwap } from '../history/skill-rollback.js';
import { isTaken } from '../updates/review.js';
import type { Fault } from './find.js';

/** In one write, so that one backup holds the registry as it was. */
function removeRecords(faults: Fault[], folders: Folders): Promise<void> {
  return editRegistry(folders, (records) => {
    for (const { install, path } of faults) {
      if (!install || entryExists(path)) continue;
      const { id, record } = install;
      const kept = (own(records, id) ?? []).filter(
        (other) => !isSameInstall(other, record) || other.installPath !== record.installPath,
      );
      if (kept.length > 0) records[id] = kept;
      else delete records[id];
    }
  });
}

async function mend({ kind, action, path, install, copy }: Fault, folders: Folders, now: number): Promise<void> {
  if (action === 'settle-rollback') settleSwap(path);
  if (action === 'restore-folder' && install && copy) await restorePlugin(install, copy, folders, now);
  if (action !== 'remove' || !entryExists(path)) return;
  if (isTaken(path, readInstalls(folders))) throw new StepError('in-use', 'It is in use, so it was left.');
  (kind === 'leftover' ? removeTree : discardFolder)(path);
}

/** Resolves to what went wrong, by fault. One failure does not stop the rest. */
export async function applyRepairs(faults: Fault[], folders: Folders, now: number): Promise<Map<Fault, string>> {
  const failures = new Map<Fault, string>();
  const noting = (failed: Fault[]) => (error: unknown) => {
    if (!(error instanceof InputError || error instanceof StepError)) throw error;
    for (const fault of failed) failures.set(fault, error.message);
  };
  const ofRecords = faults.filter(({ action }) => action === 'remove-record');
  if (ofRecords.length > 0) await removeRecords(ofRecords, folders).catch(noting(ofRecords));
  for (const fault of faults) await mend(fault, folders, now).catch(noting([fault]));
  return failures;
}
