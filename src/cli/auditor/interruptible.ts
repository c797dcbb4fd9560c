// An audit's checks are a few long calls with no place to pause, so Ctrl-C cuts them off from outside.
import { runInThisContext } from 'node:vm';
import { heedSignals } from '../../system/abort.js';
import { errorCode } from '../../system/errors.js';
import { cancelled } from '../errors.js';
import { releaseOtherSignals } from '../interrupt.js';

/** The work must change nothing, and leave nothing to clean up. Node drops a Ctrl-C that is pending on entry. */
export async function interruptible<T>(work: () => T): Promise<T> {
  await heedSignals();
  const restore = releaseOtherSignals();
  const key = Symbol.for('upskill.work');
  Reflect.set(globalThis, key, work);
  try {
    return runInThisContext("globalThis[Symbol.for('upskill.work')]()", { breakOnSigint: true, displayErrors: false });
  } catch (error) {
    throw errorCode(error) === 'ERR_SCRIPT_EXECUTION_INTERRUPTED' ? cancelled() : error;
  } finally {
    Reflect.deleteProperty(globalThis, key);
    restore();
    await heedSignals();
  }
}
