// Showing a plan, and asking whether to apply it.
import { heedSignals } from '../system/abort.js';
import type { Context } from '../system/context.js';
import { InputError } from '../system/errors.js';
import type { JsonObject } from '../system/json.js';

export interface ApprovalFlags {
  yes?: boolean;
  dryRun?: boolean;
  json?: boolean;
}

/** Whether this run could change anything at all. */
export function mayApply({ yes, dryRun }: ApprovalFlags, { confirm }: Context): boolean {
  return !dryRun && (yes === true || confirm !== undefined);
}

/** With `--json`, a plan is shown only to someone who is about to be asked. */
export function showPlan(text: string, flags: ApprovalFlags, context: Context): void {
  if (!flags.json) context.stdout.write(text);
  else if (mayApply(flags, context) && !flags.yes) context.stderr.write(text);
}

/** With nobody to ask and no `--yes`, it refuses, and `details` go into the error. */
export async function isApproved(
  question: string,
  { yes, dryRun }: ApprovalFlags,
  { confirm }: Context,
  details: JsonObject = {},
): Promise<boolean> {
  if (dryRun) return false;
  // Ctrl-C while the plan was worked out takes back a `--yes`.
  await heedSignals();
  if (yes) return true;
  if (confirm) return confirm(question);
  const message = 'Nothing was changed: there is no terminal to ask in. To approve, run it again with --yes.';
  throw new InputError('needs-approval', message, details);
}
