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
var import_chunk_TFHZRXUH = require("./chunk-TFHZRXUH.js");
var import_chunk_QSZAS4ZZ = require("./chunk-QSZAS4ZZ.js");
var import_chunk_BBPCULOD = require("./chunk-BBPCULOD.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
async function carryOut(plan, options, context) {
  const hasSteps = plan.steps.length > 0;
  const willAsk = hasSteps && context.confirm && !options.yes && !options.dryRun;
  const output = options.json ? willAsk ? context.stderr : void 0 : context.stdout;
  if (willAsk) context.stderr.write("\n");
  output?.write((0, import_chunk_TFHZRXUH.renderPlan)(plan, (0, import_chunk_S2DFL2IU.screenFor)(context, output)));
  const reachesOut = plan.steps.some(({ action }) => action === "push" || action.startsWith("create-"));
  const applied = hasSteps && await (0, import_chunk_BBPCULOD.isApproved)(reachesOut ? "Publish it?" : "Go ahead?", options, context, (0, import_chunk_TFHZRXUH.planJson)(plan));
  const progress = (0, import_chunk_QSZAS4ZZ.progressIn)(context);
  if (applied && reachesOut) progress.show("Publishing\u2026 ", true);
  const url = (applied ? await plan.apply().finally(progress.clear) : void 0) ?? plan.url;
  const isDone = applied || !hasSteps;
  const outcome = isDone ? [plan.outcome, ...url ? [url] : []] : ["Nothing was changed."];
  if (!options.json) context.stdout.write((0, import_chunk_TFHZRXUH.renderOutcome)(outcome, (0, import_chunk_S2DFL2IU.screenFor)(context, context.stdout)));
  return { isDone, json: { applied, ...(0, import_chunk_TFHZRXUH.planJson)(plan), url: url ?? null } };
}
async function runPlan(plan, options, context, findNext) {
  const { isDone, json } = await carryOut(plan, options, context);
  const next = isDone && await findNext?.() || null;
  if (options.json) context.stdout.write((0, import_chunk_S2DFL2IU.jsonDocument)({ ...json, next }));
  else if (next) context.stdout.write((0, import_chunk_TFHZRXUH.renderOutcome)([`Next: ${next}`], (0, import_chunk_S2DFL2IU.screenFor)(context, context.stdout)));
  return import_chunk_EMXUAEY6.EXIT.done;
}
