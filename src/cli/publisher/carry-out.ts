// Shows a plan, asks, applies it, and says what came of it.
import type { Plan } from '../../publisher/plan.js';
import type { Context } from '../../system/context.js';
import type { JsonObject } from '../../system/json.js';
import { jsonDocument } from '../../views/json.js';
import { planJson, renderOutcome, renderPlan } from '../../views/publisher/plan.js';
import { screenFor } from '../../views/terminal.js';
import { isApproved } from '../approval.js';
import { EXIT } from '../errors.js';
import { progressIn } from '../progress.js';
import type { PublishOptions } from './options.js';

export interface Result {
  /** It was applied, or there was nothing to do. */
  isDone: boolean;
  json: JsonObject;
}

export async function carryOut(plan: Plan, options: PublishOptions, context: Context): Promise<Result> {
  const hasSteps = plan.steps.length > 0;
  const willAsk = hasSteps && context.confirm && !options.yes && !options.dryRun;
  const output = options.json ? (willAsk ? context.stderr : undefined) : context.stdout;
  // Sets the plan apart from the answers above it.
  if (willAsk) context.stderr.write('\n');
  output?.write(renderPlan(plan, screenFor(context, output)));
  const reachesOut = plan.steps.some(({ action }) => action === 'push' || action.startsWith('create-'));
  const applied =
    hasSteps && (await isApproved(reachesOut ? 'Publish it?' : 'Go ahead?', options, context, planJson(plan)));
  const progress = progressIn(context);
  if (applied && reachesOut) progress.show('Publishing… ', true);
  const url = (applied ? await plan.apply().finally(progress.clear) : undefined) ?? plan.url;
  const isDone = applied || !hasSteps;
  const outcome = isDone ? [plan.outcome, ...(url ? [url] : [])] : ['Nothing was changed.'];
  if (!options.json) context.stdout.write(renderOutcome(outcome, screenFor(context, context.stdout)));
  return { isDone, json: { applied, ...planJson(plan), url: url ?? null } };
}

/** For a command that is one plan. `findNext` is asked only once that is done. */
export async function runPlan(
  plan: Plan,
  options: PublishOptions,
  context: Context,
  findNext?: () => Promise<string | null>,
): Promise<number> {
  const { isDone, json } = await carryOut(plan, options, context);
  const next = (isDone && (await findNext?.())) || null;
  if (options.json) context.stdout.write(jsonDocument({ ...json, next }));
  else if (next) context.stdout.write(renderOutcome([`Next: ${next}`], screenFor(context, context.stdout)));
  return EXIT.done;
}
