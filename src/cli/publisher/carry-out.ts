// Proposes one stage's plan, and says what came of it.
import type { Run } from '../../changes/run.js';
import { Publisher } from '../../publisher/actions.js';
import type { StagePlan } from '../../publisher/plan.js';
import { InputError } from '../../system/errors.js';
import type { JsonObject } from '../../system/json.js';
import { planJson, renderOutcome, renderPlan } from '../../views/publisher/plan.js';
import { screenFor } from '../../views/terminal.js';
import { EXIT } from '../errors.js';
import { progressIn } from '../progress.js';
import { NOTHING_CHANGED, printJson } from '../proposal.js';
import { canAsk } from './questions.js';

export interface Result {
  /** It was applied, or there was nothing to do. */
  isDone: boolean;
  json: JsonObject;
}

export async function carryOut(plan: StagePlan, run: Run): Promise<Result> {
  const { flags, context } = run;
  const [hasSteps, screen] = [plan.steps.length > 0, screenFor(context, context.stdout)];
  // Sets the plan apart from the answers above it.
  if (hasSteps && canAsk(flags, context) && !flags.dryRun) context.stderr.write('\n');
  const reachesOut = plan.steps.some(({ action }) => action === 'push' || action.startsWith('create-'));
  const [publisher, progress] = [new Publisher(context), progressIn(context)];
  const isApproved = await run
    .propose({
      text: renderPlan(plan, screen),
      question: hasSteps ? (reachesOut ? 'Publish it?' : 'Go ahead?') : undefined,
      plan: plan.changes,
      details: planJson(plan),
      perform(action) {
        if (reachesOut) progress.show('Publishing… ', true);
        return publisher.perform(action);
      },
      staleError: (message) => new InputError('changed-meanwhile', message),
    })
    .finally(progress.clear);
  const [applied, url] = [hasSteps && isApproved, publisher.url ?? plan.url];
  const isDone = applied || !hasSteps;
  const outcome = isDone ? [plan.outcome, ...(url ? [url] : [])] : [NOTHING_CHANGED];
  if (!flags.json) context.stdout.write(renderOutcome(outcome, screen));
  return { isDone, json: { applied, ...planJson(plan), url: url ?? null } };
}

/** For a command that is one plan. `findNext` is asked only once that is done. */
export async function runPlan(plan: StagePlan, run: Run, findNext?: () => Promise<string | null>): Promise<number> {
  const { flags, context } = run;
  const { isDone, json } = await carryOut(plan, run);
  const next = (isDone && (await findNext?.())) || null;
  if (flags.json) printJson(run, { ...json, next });
  else if (next) context.stdout.write(renderOutcome([`Next: ${next}`], screenFor(context, context.stdout)));
  return EXIT.done;
}
