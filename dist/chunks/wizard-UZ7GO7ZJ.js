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
var import_chunk_HIHWOXCK = require("./chunk-HIHWOXCK.js");
var import_chunk_5VPFSC3D = require("./chunk-5VPFSC3D.js");
var import_chunk_WW4NROX2 = require("./chunk-WW4NROX2.js");
var import_chunk_SXOPNFR6 = require("./chunk-SXOPNFR6.js");
var import_chunk_GAGAVIUH = require("./chunk-GAGAVIUH.js");
var import_chunk_WAVGYX5C = require("./chunk-WAVGYX5C.js");
var import_chunk_S3O5N4Z6 = require("./chunk-S3O5N4Z6.js");
var import_chunk_AT6D4E57 = require("./chunk-AT6D4E57.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_UGW26625 = require("./chunk-UGW26625.js");
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_HYDK6UQX = require("./chunk-HYDK6UQX.js");
var import_chunk_FMGQ24ZI = require("./chunk-FMGQ24ZI.js");
var import_chunk_RRPXFKUR = require("./chunk-RRPXFKUR.js");
var import_chunk_CL6GD4BW = require("./chunk-CL6GD4BW.js");
var import_chunk_E2DUAXHF = require("./chunk-E2DUAXHF.js");
var import_chunk_M22RF52C = require("./chunk-M22RF52C.js");
var import_chunk_5VEUFRR6 = require("./chunk-5VEUFRR6.js");
var import_chunk_SAFVGB5C = require("./chunk-SAFVGB5C.js");
var import_chunk_PJ4BVK3B = require("./chunk-PJ4BVK3B.js");
var import_chunk_O6TXTFYX = require("./chunk-O6TXTFYX.js");
var import_chunk_3G2XZ2WO = require("./chunk-3G2XZ2WO.js");
var import_chunk_MZ3RN6GA = require("./chunk-MZ3RN6GA.js");
var import_chunk_CPTMM4XC = require("./chunk-CPTMM4XC.js");
var import_chunk_DGHKGXYU = require("./chunk-DGHKGXYU.js");
var import_chunk_SUAIUBTR = require("./chunk-SUAIUBTR.js");
var import_chunk_EGDK2MXR = require("./chunk-EGDK2MXR.js");
var import_chunk_5DUZOQ3D = require("./chunk-5DUZOQ3D.js");
var import_chunk_IUTNCQ4O = require("./chunk-IUTNCQ4O.js");
var import_chunk_LZ25G7GI = require("./chunk-LZ25G7GI.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_FAV5MW26 = require("./chunk-FAV5MW26.js");
var import_chunk_UNNHQ764 = require("./chunk-UNNHQ764.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function startingRow(queries, options, context) {
  if (queries.length > 1 || options.out !== void 0) return void 0;
  const rows = (await (0, import_chunk_5VPFSC3D.rowsFor)(queries[0], options, context)).filter(({ plugin }) => plugin);
  if (rows.length <= 1) return rows[0];
  const [, unit] = await (0, import_chunk_AT6D4E57.findUnit)(
    options,
    queries[0] ? { ...context, cwd: (0, import_chunk_UNNHQ764.realPath)((0, import_chunk_AT6D4E57.pathOf)(queries[0], context)) } : context
  );
  return rows.find(({ plugin }) => plugin === unit.name);
}
function stageFor(row) {
  if (!row) return "scaffold";
  const { move, missing, next } = row;
  if (move !== "commit" && move !== "check") return move;
  const need = missing[0]?.message.replace(/^A/, "a").replace(/\.$/, "");
  throw new import_chunk_UNNHQ764.InputError(
    move === "commit" ? "dirty-tree" : "invalid-manifest",
    `First it needs ${need}. Run ${next}, then this again.`
  );
}
async function wizard(queries, options, context) {
  let row = await startingRow(queries, options, context);
  const stages = [];
  if (row && !options.json) (0, import_chunk_5VPFSC3D.printRows)([{ ...row, next: null }], options, context);
  for (let stage = stageFor(row); stage && !stages.some(({ command }) => command === stage); stage = stageFor(row)) {
    if (row && !options.json && !(0, import_chunk_AT6D4E57.canAsk)(options, context)) context.stdout.write("\n");
    const here = row ? { ...context, cwd: row.path } : context;
    const plan = await import_chunk_HIHWOXCK.PLANNERS[stage](row ? [] : queries, { ...options, plugin: row?.plugin ?? options.plugin }, here);
    const { isDone, json } = await (0, import_chunk_WAVGYX5C.carryOut)(plan, options, context);
    stages.push({ command: stage, ...json });
    if (!isDone) break;
    [row] = await (0, import_chunk_5VPFSC3D.rowsIn)(
      row?.path ?? (0, import_chunk_FAV5MW26.asString)(plan.fields.path) ?? plan.root,
      { ...options, plugin: row?.plugin ?? (0, import_chunk_FAV5MW26.asString)(plan.fields.plugin) },
      context
    );
    if (stage === "scaffold" && row && options.move && !options.json)
      context.stdout.write(
        (0, import_chunk_S3O5N4Z6.renderOutcome)(
          [`From now on, use: ${(0, import_chunk_5VPFSC3D.startedAt)("upskill", row.path, (0, import_chunk_5VPFSC3D.typedIn)(options, context))} publish`],
          (0, import_chunk_FAV5MW26.screenFor)(context, context.stdout)
        )
      );
  }
  const next = row?.next ?? null;
  if (options.json) context.stdout.write((0, import_chunk_FAV5MW26.jsonDocument)({ stages, stage: row?.stage ?? "raw", next }));
  else if (next) context.stdout.write((0, import_chunk_S3O5N4Z6.renderOutcome)([`Next: ${next}`], (0, import_chunk_FAV5MW26.screenFor)(context, context.stdout)));
  return import_chunk_UNNHQ764.EXIT.done;
}
