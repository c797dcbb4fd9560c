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
var import_chunk_GA5ADNKW = require("./chunk-GA5ADNKW.js");
var import_chunk_QPV7QPME = require("./chunk-QPV7QPME.js");
var import_chunk_FGKDWGTX = require("./chunk-FGKDWGTX.js");
var import_chunk_IXMATSFF = require("./chunk-IXMATSFF.js");
var import_chunk_H7EDMKE7 = require("./chunk-H7EDMKE7.js");
async function carryOut(plan, options, context) {
  const hasSteps = plan.steps.length > 0;
  const willAsk = hasSteps && context.confirm && !options.yes && !options.dryRun;
  const output = options.json ? willAsk ? context.stderr : void 0 : context.stdout;
  if (willAsk) context.stderr.write("\n");
  output?.write((0, import_chunk_GA5ADNKW.renderPlan)(plan, (0, import_chunk_IXMATSFF.screenFor)(context, output)));
  const reachesOut = plan.steps.some(({ action }) => action === "push" || action.startsWith("create-"));
  const applied = hasSteps && await (0, import_chunk_FGKDWGTX.isApproved)(reachesOut ? "Publish it?" : "Go ahead?", options, context, (0, import_chunk_GA5ADNKW.planJson)(plan));
  const progress = (0, import_chunk_QPV7QPME.progressIn)(context);
  if (applied && reachesOut) progress.show("Publishing\u2026 ", true);
  const url = (applied ? await plan.apply().finally(progress.clear) : void 0) ?? plan.url;
  const isDone = applied || !hasSteps;
  const outcome = isDone ? [plan.outcome, ...url ? [url] : []] : ["Nothing was changed."];
  if (!options.json) context.stdout.write((0, import_chunk_GA5ADNKW.renderOutcome)(outcome, (0, import_chunk_IXMATSFF.screenFor)(context, context.stdout)));
  return { isDone, json: { applied, ...(0, import_chunk_GA5ADNKW.planJson)(plan), url: url ?? null } };
}
async function runPlan(plan, options, context, findNext) {
  const { isDone, json } = await carryOut(plan, options, context);
  const next = isDone && await findNext?.() || null;
  if (options.json) context.stdout.write((0, import_chunk_IXMATSFF.jsonDocument)({ ...json, next }));
  else if (next) context.stdout.write((0, import_chunk_GA5ADNKW.renderOutcome)([`Next: ${next}`], (0, import_chunk_IXMATSFF.screenFor)(context, context.stdout)));
  return import_chunk_H7EDMKE7.EXIT.done;
}
