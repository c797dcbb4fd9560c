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
var import_chunk_QFFJ25C6 = require("./chunk-QFFJ25C6.js");
var import_chunk_A26VBWWF = require("./chunk-A26VBWWF.js");
var import_chunk_HCR6XWTM = require("./chunk-HCR6XWTM.js");
var import_chunk_IXEYJN2Z = require("./chunk-IXEYJN2Z.js");
var import_chunk_A2CBH43D = require("./chunk-A2CBH43D.js");
var import_chunk_3WHVMVRY = require("./chunk-3WHVMVRY.js");
var import_chunk_IGDEFL7S = require("./chunk-IGDEFL7S.js");
var import_chunk_WZRRI72O = require("./chunk-WZRRI72O.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_KDWOLWHL = require("./chunk-KDWOLWHL.js");
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_CGMKWIJB = require("./chunk-CGMKWIJB.js");
var import_chunk_EWU6437P = require("./chunk-EWU6437P.js");
var import_chunk_T73H6SKC = require("./chunk-T73H6SKC.js");
var import_chunk_N3HR3MZA = require("./chunk-N3HR3MZA.js");
var import_chunk_FSW3J7SV = require("./chunk-FSW3J7SV.js");
var import_chunk_FJQ55XTN = require("./chunk-FJQ55XTN.js");
var import_chunk_5FOC57A5 = require("./chunk-5FOC57A5.js");
var import_chunk_7CYZCH26 = require("./chunk-7CYZCH26.js");
var import_chunk_H5NURPVA = require("./chunk-H5NURPVA.js");
var import_chunk_XDKZ7ONX = require("./chunk-XDKZ7ONX.js");
var import_chunk_5WS6ZMG2 = require("./chunk-5WS6ZMG2.js");
var import_chunk_HEAZISVQ = require("./chunk-HEAZISVQ.js");
var import_chunk_IN3PECC7 = require("./chunk-IN3PECC7.js");
var import_chunk_NSVPXNFD = require("./chunk-NSVPXNFD.js");
var import_chunk_QRQGK7XY = require("./chunk-QRQGK7XY.js");
var import_chunk_JJKAMRVC = require("./chunk-JJKAMRVC.js");
var import_chunk_R7IRXGVW = require("./chunk-R7IRXGVW.js");
var import_chunk_RCD2O327 = require("./chunk-RCD2O327.js");
var import_chunk_GSC66NQG = require("./chunk-GSC66NQG.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_TRSBODAH = require("./chunk-TRSBODAH.js");
var import_chunk_ABBRZUSI = require("./chunk-ABBRZUSI.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function startingRow(queries, options, context) {
  if (queries.length > 1 || options.out !== void 0) return void 0;
  const rows = (await (0, import_chunk_A26VBWWF.rowsFor)(queries[0], options, context)).filter(({ plugin }) => plugin);
  if (rows.length <= 1) return rows[0];
  const [, unit] = await (0, import_chunk_WZRRI72O.findUnit)(
    options,
    queries[0] ? { ...context, cwd: (0, import_chunk_ABBRZUSI.realPath)((0, import_chunk_WZRRI72O.pathOf)(queries[0], context)) } : context
  );
  return rows.find(({ plugin }) => plugin === unit.name);
}
function stageFor(row) {
  if (!row) return "scaffold";
  const { move, missing, next } = row;
  if (move !== "commit" && move !== "check") return move;
  const need = missing[0]?.message.replace(/^A/, "a").replace(/\.$/, "");
  throw new import_chunk_ABBRZUSI.InputError(
    move === "commit" ? "dirty-tree" : "invalid-manifest",
    `First it needs ${need}. Run ${next}, then this again.`
  );
}
async function wizard(queries, options, context) {
  let row = await startingRow(queries, options, context);
  const stages = [];
  if (row && !options.json) (0, import_chunk_A26VBWWF.printRows)([{ ...row, next: null }], options, context);
  for (let stage = stageFor(row); stage && !stages.some(({ command }) => command === stage); stage = stageFor(row)) {
    if (row && !options.json && !(0, import_chunk_WZRRI72O.canAsk)(options, context)) context.stdout.write("\n");
    const here = row ? { ...context, cwd: row.path } : context;
    const plan = await import_chunk_QFFJ25C6.PLANNERS[stage](row ? [] : queries, { ...options, plugin: row?.plugin ?? options.plugin }, here);
    const { isDone, json } = await (0, import_chunk_3WHVMVRY.carryOut)(plan, options, context);
    stages.push({ command: stage, ...json });
    if (!isDone) break;
    [row] = await (0, import_chunk_A26VBWWF.rowsIn)(
      row?.path ?? (0, import_chunk_TRSBODAH.asString)(plan.fields.path) ?? plan.root,
      { ...options, plugin: row?.plugin ?? (0, import_chunk_TRSBODAH.asString)(plan.fields.plugin) },
      context
    );
    if (stage === "scaffold" && row && options.move && !options.json)
      context.stdout.write(
        (0, import_chunk_IGDEFL7S.renderOutcome)(
          [`From now on, use: ${(0, import_chunk_A26VBWWF.startedAt)("upskill", row.path, (0, import_chunk_A26VBWWF.typedIn)(options, context))} publish`],
          (0, import_chunk_TRSBODAH.screenFor)(context, context.stdout)
        )
      );
  }
  const next = row?.next ?? null;
  if (options.json) context.stdout.write((0, import_chunk_TRSBODAH.jsonDocument)({ stages, stage: row?.stage ?? "raw", next }));
  else if (next) context.stdout.write((0, import_chunk_IGDEFL7S.renderOutcome)([`Next: ${next}`], (0, import_chunk_TRSBODAH.screenFor)(context, context.stdout)));
  return import_chunk_ABBRZUSI.EXIT.done;
}
