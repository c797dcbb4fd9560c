// What a command that writes does first about earlier runs that were killed.

import { isDeepStrictEqual } from 'node:util';
import { unbroken } from '../system/abort.js';
import { uniqueBy } from '../system/collections.js';
import { errorMessage, StepError } from '../system/errors.js';
import { shellCommand } from '../system/shell-command.js';
import { nameSome } from '../system/text.js';
import { type ApprovalFlags, isApproved, mayApply } from './approval.js';
import { withLock } from './lock.js';
import type { Effect, Invocation, RunLog } from './run-log.js';
import { describeTakeBack } from './steps/plugin-update.js';
import { finishedEffects, takeBack } from './take-back.js';
import { draftBeside, type Transaction } from './transaction.js';

/** The user's own paths among those that the effects name. */
function pathsIn(effects: Effect[], transaction: Transaction): string[] {
  const draftName = draftBeside('.', transaction);
  const paths = effects.flatMap((effect) => ('path' in effect && effect.effect !== 'made-folder' ? effect.path : []));
  return uniqueBy(paths, String).filter((target) => !target.includes(draftName) && !target.endsWith(transaction.runId));
}

/**
 * The same command takes back the whole change that was under way, since it is about to plan that anew. Any other
 * takes back only a step that was half done. Resolves to true if this run is to go on with that log.
 */
export async function recover(
  log: RunLog,
  invocation: Invocation,
  flags: ApprovalFlags,
  transaction: Transaction,
): Promise<boolean> {
  const { context, warn } = transaction;
  const isSame = isDeepStrictEqual(log.invocation, invocation);
  const kept = isSame ? 0 : finishedEffects(log, transaction);
  const paths = pathsIn(log.effects.slice(kept), transaction);
  const { args, cwd } = log.invocation;
  const command = cwd === invocation.cwd ? shellCommand('upskill', ...args) : shellCommand('upskill -C', cwd, ...args);
  if (!mayApply(flags, context)) {
    if (paths.length > 0)
      warn(`An earlier run was cut short, and left ${nameSome(paths)} unfinished. To finish it: ${command}`);
    return false;
  }
  if (paths.length > 0) {
    warn(`This first takes back what an earlier run left unfinished in ${nameSome(paths)}. That run was: ${command}`);
    for (const effect of log.effects.slice(kept))
      if (effect.effect === 'updated-plugin') for (const text of describeTakeBack(effect, transaction)) warn(text);
    if (!(await isApproved('Take it back?', flags, context)))
      throw new StepError('unfinished-run', `Nothing was changed. To finish the earlier run: ${command}`);
  } else if (!isSame && pathsIn(log.effects, transaction).length > 0) {
    warn(`An earlier run was cut short, and what it had finished stays. That run was: ${command}`);
  }
  return withLock(log.store, async () => {
    if (!log.adopt()) return false;
    try {
      const changed = await unbroken(() => takeBack(log, kept, transaction));
      if (changed) warn(`${changed} has changed since that run, so the rest of its work stays as it is.`);
      log.keepFirst(0);
    } catch (error) {
      log.abandon();
      const message = `The work of an earlier run cannot be taken back. ${errorMessage(error)}`;
      if (isSame) throw new StepError('unfinished-run', message);
      warn(message);
      return false;
    }
    if (!isSame) log.close();
    return isSame;
  });
}
