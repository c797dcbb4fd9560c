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
var import_chunk_QVIEX4LG = require("./chunk-QVIEX4LG.js");
var import_chunk_57JMFLVY = require("./chunk-57JMFLVY.js");
var import_chunk_DLV7QZ5E = require("./chunk-DLV7QZ5E.js");
var import_chunk_QMA36ZGJ = require("./chunk-QMA36ZGJ.js");
var import_chunk_MJFR4QQV = require("./chunk-MJFR4QQV.js");
var import_chunk_HIIXL6SZ = require("./chunk-HIIXL6SZ.js");
var import_chunk_CDOOQZKL = require("./chunk-CDOOQZKL.js");
var import_chunk_TC26AMPV = require("./chunk-TC26AMPV.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_LR7N4R4D = require("./chunk-LR7N4R4D.js");
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_FOORBFB3 = require("./chunk-FOORBFB3.js");
var import_chunk_NC6XIYGK = require("./chunk-NC6XIYGK.js");
var import_chunk_HXYV2XV7 = require("./chunk-HXYV2XV7.js");
var import_chunk_ML3JDPDO = require("./chunk-ML3JDPDO.js");
var import_chunk_W37LVNJR = require("./chunk-W37LVNJR.js");
var import_chunk_X5HX23N6 = require("./chunk-X5HX23N6.js");
var import_chunk_CUQXSKIU = require("./chunk-CUQXSKIU.js");
var import_chunk_DAYSWFGV = require("./chunk-DAYSWFGV.js");
var import_chunk_M734E5BA = require("./chunk-M734E5BA.js");
var import_chunk_MNANM4RS = require("./chunk-MNANM4RS.js");
var import_chunk_HSU56CQD = require("./chunk-HSU56CQD.js");
var import_chunk_6KBEPAKA = require("./chunk-6KBEPAKA.js");
var import_chunk_WV4MUT6O = require("./chunk-WV4MUT6O.js");
var import_chunk_5OLS52W5 = require("./chunk-5OLS52W5.js");
var import_chunk_KRDDEKN4 = require("./chunk-KRDDEKN4.js");
var import_chunk_6XOFQVGE = require("./chunk-6XOFQVGE.js");
var import_chunk_FQTCZK3D = require("./chunk-FQTCZK3D.js");
var import_chunk_YF7S3MI2 = require("./chunk-YF7S3MI2.js");
var import_chunk_YKHF63PC = require("./chunk-YKHF63PC.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_VOJOXUF5 = require("./chunk-VOJOXUF5.js");
var import_chunk_5XTSWG67 = require("./chunk-5XTSWG67.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function startingRow(queries, options, context) {
  if (queries.length > 1 || options.out !== void 0) return void 0;
  const rows = (await (0, import_chunk_57JMFLVY.rowsFor)(queries[0], options, context)).filter(({ plugin }) => plugin);
  if (rows.length <= 1) return rows[0];
  const [, unit] = await (0, import_chunk_TC26AMPV.findUnit)(
    options,
    queries[0] ? { ...context, cwd: (0, import_chunk_5XTSWG67.realPath)((0, import_chunk_TC26AMPV.pathOf)(queries[0], context)) } : context
  );
  return rows.find(({ plugin }) => plugin === unit.name);
}
function stageFor(row) {
  if (!row) return "scaffold";
  const { move, missing, next } = row;
  if (move !== "commit" && move !== "check") return move;
  const need = missing[0]?.message.replace(/^A/, "a").replace(/\.$/, "");
  throw new import_chunk_5XTSWG67.InputError(
    move === "commit" ? "dirty-tree" : "invalid-manifest",
    `First it needs ${need}. Run ${next}, then this again.`
  );
}
async function wizard(queries, options, context) {
  let row = await startingRow(queries, options, context);
  const stages = [];
  if (row && !options.json) (0, import_chunk_57JMFLVY.printRows)([{ ...row, next: null }], options, context);
  for (let stage = stageFor(row); stage && !stages.some(({ command }) => command === stage); stage = stageFor(row)) {
    if (row && !options.json && !(0, import_chunk_TC26AMPV.canAsk)(options, context)) context.stdout.write("\n");
    const here = row ? { ...context, cwd: row.path } : context;
    const plan = await import_chunk_QVIEX4LG.PLANNERS[stage](row ? [] : queries, { ...options, plugin: row?.plugin ?? options.plugin }, here);
    const { isDone, json } = await (0, import_chunk_HIIXL6SZ.carryOut)(plan, options, context);
    stages.push({ command: stage, ...json });
    if (!isDone) break;
    [row] = await (0, import_chunk_57JMFLVY.rowsIn)(
      row?.path ?? (0, import_chunk_VOJOXUF5.asString)(plan.fields.path) ?? plan.root,
      { ...options, plugin: row?.plugin ?? (0, import_chunk_VOJOXUF5.asString)(plan.fields.plugin) },
      context
    );
    if (stage === "scaffold" && row && options.move && !options.json)
      context.stdout.write(
        (0, import_chunk_CDOOQZKL.renderOutcome)(
          [`From now on, use: ${(0, import_chunk_57JMFLVY.startedAt)("upskill", row.path, (0, import_chunk_57JMFLVY.typedIn)(options, context))} publish`],
          (0, import_chunk_VOJOXUF5.screenFor)(context, context.stdout)
        )
      );
  }
  const next = row?.next ?? null;
  if (options.json) context.stdout.write((0, import_chunk_VOJOXUF5.jsonDocument)({ stages, stage: row?.stage ?? "raw", next }));
  else if (next) context.stdout.write((0, import_chunk_CDOOQZKL.renderOutcome)([`Next: ${next}`], (0, import_chunk_VOJOXUF5.screenFor)(context, context.stdout)));
  return import_chunk_5XTSWG67.EXIT.done;
}
