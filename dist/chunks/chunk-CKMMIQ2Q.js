'use strict';
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  carryOut: () => carryOut,
  runPlan: () => runPlan
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_CX4EBXL7 = require("./chunk-CX4EBXL7.js");
var import_chunk_BRZWZFLJ = require("./chunk-BRZWZFLJ.js");
var import_chunk_TAPYXORZ = require("./chunk-TAPYXORZ.js");
var import_chunk_NQNAUEYA = require("./chunk-NQNAUEYA.js");
var import_chunk_JT2CHCWP = require("./chunk-JT2CHCWP.js");
async function carryOut(plan, options, context) {
  const hasSteps = plan.steps.length > 0;
  const willAsk = hasSteps && context.confirm && !options.yes && !options.dryRun;
  const output = options.json ? willAsk ? context.stderr : void 0 : context.stdout;
  if (willAsk) context.stderr.write("\n");
  output?.write((0, import_chunk_CX4EBXL7.renderPlan)(plan, (0, import_chunk_NQNAUEYA.screenFor)(context, output)));
  const reachesOut = plan.steps.some(({ action }) => action === "push" || action.startsWith("create-"));
  const applied = hasSteps && await (0, import_chunk_TAPYXORZ.isApproved)(reachesOut ? "Publish it?" : "Go ahead?", options, context, (0, import_chunk_CX4EBXL7.planJson)(plan));
  const progress = (0, import_chunk_BRZWZFLJ.progressIn)(context);
  if (applied && reachesOut) progress.show("Publishing\u2026 ", true);
  const url = (applied ? await plan.apply().finally(progress.clear) : void 0) ?? plan.url;
  const isDone = applied || !hasSteps;
  const outcome = isDone ? [plan.outcome, ...url ? [url] : []] : ["Nothing was changed."];
  if (!options.json) context.stdout.write((0, import_chunk_CX4EBXL7.renderOutcome)(outcome, (0, import_chunk_NQNAUEYA.screenFor)(context, context.stdout)));
  return { isDone, json: { applied, ...(0, import_chunk_CX4EBXL7.planJson)(plan), url: url ?? null } };
}
async function runPlan(plan, options, context, findNext) {
  const { isDone, json } = await carryOut(plan, options, context);
  const next = isDone && await findNext?.() || null;
  if (options.json) context.stdout.write((0, import_chunk_NQNAUEYA.jsonDocument)({ ...json, next }));
  else if (next) context.stdout.write((0, import_chunk_CX4EBXL7.renderOutcome)([`Next: ${next}`], (0, import_chunk_NQNAUEYA.screenFor)(context, context.stdout)));
  return import_chunk_JT2CHCWP.EXIT.done;
}
