// Carries out steps. Each notes how to take it back before it acts.
import { isTaken, readInstalls } from '../claude/plugins/installs.js';
import { StepError } from '../system/errors.js';
import type { Step } from './plan.js';
import { applyCommit } from './steps/commit.js';
import { applyLink, applyMove, pruneFolders } from './steps/move.js';
import { applyRegistry } from './steps/registry.js';
import { applyCheck, applyReplace } from './steps/replace.js';
import { applyState } from './steps/state.js';
import { applyWrite } from './steps/write.js';
import { addRecord, type Transaction } from './transaction.js';

/** Carries out a feature's own step. */
export type Performer<Action> = (action: Action, transaction: Transaction) => Promise<void>;

function applyStep<Action>(step: Step<Action>, transaction: Transaction, perform?: Performer<Action>): unknown {
  switch (step.type) {
    case 'write':
      return applyWrite(step, transaction);
    case 'replace':
      return applyReplace(step, transaction);
    case 'move':
      return applyMove(step, transaction);
    case 'link':
      return applyLink(step, transaction);
    case 'prune':
      return pruneFolders(step.folders, transaction);
    case 'check':
      return applyCheck(step);
    case 'check-unused':
      if (!isTaken(step.path, readInstalls(transaction.folders))) return undefined;
      throw new StepError('in-use', 'It is in use, so it was left.');
    case 'record':
      return addRecord(step.record, transaction);
    case 'state':
      return applyState(step, transaction);
    case 'registry':
      return applyRegistry(step, transaction);
    case 'commit':
      return applyCommit(step, transaction);
    case 'feature':
      if (!perform) throw new Error('A plan has a step that nothing performs');
      return perform(step.action, transaction);
  }
}

export async function applySteps<Action>(
  steps: Step<Action>[],
  transaction: Transaction,
  perform?: Performer<Action>,
): Promise<void> {
  for (const step of steps)
    if (step.type === 'record')
      for (const { sha256, linked } of step.record.files) transaction.recorded.add(sha256).add(linked?.sha256);
  for (const step of steps) {
    await applyStep(step, transaction, perform);
    if (step.type !== 'replace' || !step.goesWithNext) transaction.note({ effect: 'step-done' });
  }
}
