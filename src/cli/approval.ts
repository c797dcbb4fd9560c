import type { Context } from '../system/context.js';
import { InputError } from '../system/errors.js';
import { heedSignals } from './interrupt.js';
import type { ApprovalFlags } from './options.js';

/** Whether to apply a plan that has been shown. With nobody to ask and no `--yes`, it refuses. */
export async function isApproved(
  question: string,
  { yes, dryRun }: ApprovalFlags,
  { confirm }: Context,
  details: Record<string, unknown> = {},
): Promise<boolean> {
  if (dryRun) return false;
  // Ctrl-C while the plan was worked out takes back a `--yes`.
  await heedSignals();
  if (yes) return true;
  if (confirm) return confirm(question);
  const message = 'Nothing was changed: there is no terminal to ask in. To approve, run it again with --yes.';
  throw new InputError('needs-approval', message, details);
}
