import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  planJson,
  renderOutcome,
  renderPlan
} from "./chunk-XJIAW4IY.js";
import {
  progressIn
} from "./chunk-YF36WVIO.js";
import {
  isApproved
} from "./chunk-T7I2NVRB.js";
import {
  EXIT
} from "./chunk-OW3VCNUS.js";
import {
  screenFor
} from "./chunk-JJ6WXTKI.js";
import {
  jsonDocument
} from "./chunk-FZ2V2LS7.js";

// src/cli/publish/carry-out.ts
async function carryOut(plan, options, context) {
  const hasSteps = plan.steps.length > 0;
  const willAsk = hasSteps && context.confirm && !options.yes && !options.dryRun;
  const output = options.json ? willAsk ? context.stderr : void 0 : context.stdout;
  if (willAsk) context.stderr.write("\n");
  output?.write(renderPlan(plan, screenFor(context, output)));
  const reachesOut = plan.steps.some(({ action }) => action === "push" || action.startsWith("create-"));
  const applied = hasSteps && await isApproved(reachesOut ? "Publish it?" : "Go ahead?", options, context, planJson(plan));
  const progress = progressIn(context);
  if (applied && reachesOut) progress.show("Publishing\u2026 ", true);
  const url = (applied ? await plan.apply().finally(progress.clear) : void 0) ?? plan.url;
  const isDone = applied || !hasSteps;
  const outcome = isDone ? [plan.outcome, ...url ? [url] : []] : ["Nothing was changed."];
  if (!options.json) context.stdout.write(renderOutcome(outcome, screenFor(context, context.stdout)));
  return { isDone, json: { applied, ...planJson(plan), url: url ?? null } };
}
async function runPlan(plan, options, context, findNext) {
  const { isDone, json } = await carryOut(plan, options, context);
  const next = isDone && await findNext?.() || null;
  if (options.json) context.stdout.write(jsonDocument({ ...json, next }));
  else if (next) context.stdout.write(renderOutcome([`Next: ${next}`], screenFor(context, context.stdout)));
  return EXIT.done;
}

export {
  carryOut,
  runPlan
};
