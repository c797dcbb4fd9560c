// Takes back what a run's log says that it did: after a step has failed, or in a later run after a kill.
import fs from 'node:fs';
import { changing } from '../system/changing.js';
import { removeTree } from '../system/tree.js';
import { applySteps } from './apply.js';
import type { Effect, RunLog } from './run-log.js';
import { recordPath } from './snapshots.js';
import { takeBackCommit } from './steps/commit.js';
import { isEmptyFolder, takeBackLink, takeBackMode, takeBackPruning, takeBackRename } from './steps/move.js';
import { hasReviewedFiles, takeBackUpdate } from './steps/plugin-update.js';
import { takeBackRegistry } from './steps/registry.js';
import { takeBackDeletion } from './steps/replace.js';
import { takeBackState } from './steps/state.js';
import { takeBackWrite } from './steps/write.js';
import { ChangedMeanwhile, type Transaction } from './transaction.js';

function takeBackEffect(effect: Effect, transaction: Transaction): unknown {
  switch (effect.effect) {
    case 'draft':
      return removeTree(effect.path);
    case 'made-folder':
      return isEmptyFolder(effect.path) && changing(effect.path, () => fs.rmdirSync(effect.path));
    case 'removed-folder':
      return takeBackPruning(effect);
    case 'wrote':
      return takeBackWrite(effect, transaction);
    case 'renamed':
      return takeBackRename(effect);
    case 'set-mode':
      return takeBackMode(effect);
    case 'linked':
      return takeBackLink(effect);
    case 'deleted':
      return takeBackDeletion(effect, transaction);
    case 'recorded':
      return removeTree(recordPath(transaction.store, effect.id));
    case 'set-state':
      return takeBackState(effect);
    case 'edited-registry':
      return takeBackRegistry(effect, transaction);
    case 'committed':
      return takeBackCommit(effect, transaction);
    case 'updated-plugin':
      // These steps can simply be planned again, so they need no log of their own.
      return takeBackUpdate(effect, transaction, (steps) => applySteps(steps, { ...transaction, note() {} }));
    case 'step-done':
      return undefined;
  }
}

/** How many of a log's effects belong to steps that were finished. */
export function finishedEffects({ effects }: RunLog, transaction: Transaction): number {
  const finished = effects.findLastIndex(({ effect }) => effect === 'step-done') + 1;
  const last = effects.at(-1);
  // git and claude may have gone on to finish after upskill was killed.
  const isWhole =
    last?.effect === 'committed' || (last?.effect === 'updated-plugin' && hasReviewedFiles(last, transaction));
  return isWhole ? effects.length : finished;
}

/**
 * Takes back all but the first `kept` effects, newest first. It stops at a path that someone has changed since, and
 * resolves to that path. What was done before then stays done, with its copies.
 */
export async function takeBack(log: RunLog, kept: number, transaction: Transaction): Promise<string | undefined> {
  try {
    for (const effect of log.effects.slice(kept).reverse()) {
      await takeBackEffect(effect, transaction);
      // One at a time, since only the newest effect can safely be taken back twice.
      log.keepFirst(log.effects.length - 1);
    }
    return undefined;
  } catch (error) {
    if (!(error instanceof ChangedMeanwhile)) throw error;
    for (const effect of log.effects) if (effect.effect === 'draft') removeTree(effect.path);
    return error.path;
  }
}
