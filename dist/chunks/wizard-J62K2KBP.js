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
  wizard: () => wizard
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_O5CAKUMX = require("./chunk-O5CAKUMX.js");
var import_chunk_QNZQOURX = require("./chunk-QNZQOURX.js");
var import_chunk_2KSVJC3G = require("./chunk-2KSVJC3G.js");
var import_chunk_4V6IATZ6 = require("./chunk-4V6IATZ6.js");
var import_chunk_OULWED5M = require("./chunk-OULWED5M.js");
var import_chunk_FLONV4G6 = require("./chunk-FLONV4G6.js");
var import_chunk_GBDPZ5ZN = require("./chunk-GBDPZ5ZN.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_W5JYGTVP = require("./chunk-W5JYGTVP.js");
var import_chunk_G4T7YGDZ = require("./chunk-G4T7YGDZ.js");
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_XDR6L36L = require("./chunk-XDR6L36L.js");
var import_chunk_M7TQ62SN = require("./chunk-M7TQ62SN.js");
var import_chunk_HHTMFGVD = require("./chunk-HHTMFGVD.js");
var import_chunk_OLBLIPQ4 = require("./chunk-OLBLIPQ4.js");
var import_chunk_J3AWME3Z = require("./chunk-J3AWME3Z.js");
var import_chunk_NZNL6Z2Z = require("./chunk-NZNL6Z2Z.js");
var import_chunk_2XJNE2UB = require("./chunk-2XJNE2UB.js");
var import_chunk_PB26DTJP = require("./chunk-PB26DTJP.js");
var import_chunk_42MAXYDB = require("./chunk-42MAXYDB.js");
var import_chunk_CQ5BYAK6 = require("./chunk-CQ5BYAK6.js");
var import_chunk_PBB3EYTW = require("./chunk-PBB3EYTW.js");
var import_chunk_WM54VZSB = require("./chunk-WM54VZSB.js");
var import_chunk_LYBHYJ4Q = require("./chunk-LYBHYJ4Q.js");
var import_chunk_6HREPOYO = require("./chunk-6HREPOYO.js");
var import_chunk_PREV6LXL = require("./chunk-PREV6LXL.js");
var import_chunk_KDRWQJHG = require("./chunk-KDRWQJHG.js");
var import_chunk_W7UUYHCZ = require("./chunk-W7UUYHCZ.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_KHZAVGL3 = require("./chunk-KHZAVGL3.js");
var import_chunk_5KFOGV4A = require("./chunk-5KFOGV4A.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_HDCC4PQI = require("./chunk-HDCC4PQI.js");
var import_chunk_DECI4LYU = require("./chunk-DECI4LYU.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function startingRow(queries, options, context) {
  if (queries.length > 1 || options.out !== void 0) return void 0;
  const rows = (await (0, import_chunk_QNZQOURX.rowsFor)(queries[0], options, context)).filter(({ plugin }) => plugin);
  if (rows.length <= 1) return rows[0];
  const [, unit] = await (0, import_chunk_GBDPZ5ZN.findUnit)(
    options,
    queries[0] ? { ...context, cwd: (0, import_chunk_DECI4LYU.realPath)((0, import_chunk_GBDPZ5ZN.pathOf)(queries[0], context)) } : context
  );
  return rows.find(({ plugin }) => plugin === unit.name);
}
function stageFor(row) {
  if (!row) return "scaffold";
  const { move, missing, next } = row;
  if (move !== "commit" && move !== "check") return move;
  const need = missing[0]?.message.replace(/^A/, "a").replace(/\.$/, "");
  throw new import_chunk_DECI4LYU.InputError(
    move === "commit" ? "dirty-tree" : "invalid-manifest",
    `First it needs ${need}. Run ${next}, then this again.`
  );
}
async function wizard(queries, options, context) {
  let row = await startingRow(queries, options, context);
  const stages = [];
  if (row && !options.json) (0, import_chunk_QNZQOURX.printRows)([{ ...row, next: null }], options, context);
  for (let stage = stageFor(row); stage && !stages.some(({ command }) => command === stage); stage = stageFor(row)) {
    if (row && !options.json && !(0, import_chunk_GBDPZ5ZN.canAsk)(options, context)) context.stdout.write("\n");
    const here = row ? { ...context, cwd: row.path } : context;
    const plan = await import_chunk_O5CAKUMX.PLANNERS[stage](row ? [] : queries, { ...options, plugin: row?.plugin ?? options.plugin }, here);
    const { isDone, json } = await (0, import_chunk_2KSVJC3G.carryOut)(plan, options, context);
    stages.push({ command: stage, ...json });
    if (!isDone) break;
    [row] = await (0, import_chunk_QNZQOURX.rowsIn)(
      row?.path ?? (0, import_chunk_HDCC4PQI.asString)(plan.fields.path) ?? plan.root,
      { ...options, plugin: row?.plugin ?? (0, import_chunk_HDCC4PQI.asString)(plan.fields.plugin) },
      context
    );
    if (stage === "scaffold" && row && options.move && !options.json)
      context.stdout.write(
        (0, import_chunk_4V6IATZ6.renderOutcome)(
          [`From now on, use: ${(0, import_chunk_QNZQOURX.startedAt)("upskill", row.path, (0, import_chunk_QNZQOURX.typedIn)(options, context))} publish`],
          (0, import_chunk_HDCC4PQI.screenFor)(context, context.stdout)
        )
      );
  }
  const next = row?.next ?? null;
  if (options.json) context.stdout.write((0, import_chunk_HDCC4PQI.jsonDocument)({ stages, stage: row?.stage ?? "raw", next }));
  else if (next) context.stdout.write((0, import_chunk_4V6IATZ6.renderOutcome)([`Next: ${next}`], (0, import_chunk_HDCC4PQI.screenFor)(context, context.stdout)));
  return import_chunk_DECI4LYU.EXIT.done;
}
