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
var import_chunk_G5PEETFB = require("./chunk-G5PEETFB.js");
var import_chunk_FL3LUGLA = require("./chunk-FL3LUGLA.js");
var import_chunk_CYUHFPZB = require("./chunk-CYUHFPZB.js");
var import_chunk_XKK3FYD2 = require("./chunk-XKK3FYD2.js");
var import_chunk_OLOCX4GW = require("./chunk-OLOCX4GW.js");
var import_chunk_AKOEHMTS = require("./chunk-AKOEHMTS.js");
var import_chunk_NDMS6DBX = require("./chunk-NDMS6DBX.js");
var import_chunk_QJ5F6OGA = require("./chunk-QJ5F6OGA.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_TWOHC3RY = require("./chunk-TWOHC3RY.js");
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_MUAN3E23 = require("./chunk-MUAN3E23.js");
var import_chunk_IFEP4CGG = require("./chunk-IFEP4CGG.js");
var import_chunk_RZ6COYAI = require("./chunk-RZ6COYAI.js");
var import_chunk_LRPW4EUH = require("./chunk-LRPW4EUH.js");
var import_chunk_3UOGZF3B = require("./chunk-3UOGZF3B.js");
var import_chunk_BRADK5WJ = require("./chunk-BRADK5WJ.js");
var import_chunk_BMYN5ZNQ = require("./chunk-BMYN5ZNQ.js");
var import_chunk_ZB63H72R = require("./chunk-ZB63H72R.js");
var import_chunk_E4ZM6HTY = require("./chunk-E4ZM6HTY.js");
var import_chunk_I7CSGYEZ = require("./chunk-I7CSGYEZ.js");
var import_chunk_XBFKV6U7 = require("./chunk-XBFKV6U7.js");
var import_chunk_SGG5RGAF = require("./chunk-SGG5RGAF.js");
var import_chunk_2SGHNIRH = require("./chunk-2SGHNIRH.js");
var import_chunk_3JU4Z4IK = require("./chunk-3JU4Z4IK.js");
var import_chunk_JJWBKPT2 = require("./chunk-JJWBKPT2.js");
var import_chunk_EIC6E7OY = require("./chunk-EIC6E7OY.js");
var import_chunk_ABNGBHXG = require("./chunk-ABNGBHXG.js");
var import_chunk_6WT5IIWZ = require("./chunk-6WT5IIWZ.js");
var import_chunk_5LEZM2IW = require("./chunk-5LEZM2IW.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_5RVXRVMS = require("./chunk-5RVXRVMS.js");
var import_chunk_VKQLNBDN = require("./chunk-VKQLNBDN.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function startingRow(queries, options, context) {
  if (queries.length > 1 || options.out !== void 0) return void 0;
  const rows = (await (0, import_chunk_FL3LUGLA.rowsFor)(queries[0], options, context)).filter(({ plugin }) => plugin);
  if (rows.length <= 1) return rows[0];
  const [, unit] = await (0, import_chunk_QJ5F6OGA.findUnit)(
    options,
    queries[0] ? { ...context, cwd: (0, import_chunk_VKQLNBDN.realPath)((0, import_chunk_QJ5F6OGA.pathOf)(queries[0], context)) } : context
  );
  return rows.find(({ plugin }) => plugin === unit.name);
}
function stageFor(row) {
  if (!row) return "scaffold";
  const { move, missing, next } = row;
  if (move !== "commit" && move !== "check") return move;
  const need = missing[0]?.message.replace(/^A/, "a").replace(/\.$/, "");
  throw new import_chunk_VKQLNBDN.InputError(
    move === "commit" ? "dirty-tree" : "invalid-manifest",
    `First it needs ${need}. Run ${next}, then this again.`
  );
}
async function wizard(queries, options, context) {
  let row = await startingRow(queries, options, context);
  const stages = [];
  if (row && !options.json) (0, import_chunk_FL3LUGLA.printRows)([{ ...row, next: null }], options, context);
  for (let stage = stageFor(row); stage && !stages.some(({ command }) => command === stage); stage = stageFor(row)) {
    if (row && !options.json && !(0, import_chunk_QJ5F6OGA.canAsk)(options, context)) context.stdout.write("\n");
    const here = row ? { ...context, cwd: row.path } : context;
    const plan = await import_chunk_G5PEETFB.PLANNERS[stage](row ? [] : queries, { ...options, plugin: row?.plugin ?? options.plugin }, here);
    const { isDone, json } = await (0, import_chunk_AKOEHMTS.carryOut)(plan, options, context);
    stages.push({ command: stage, ...json });
    if (!isDone) break;
    [row] = await (0, import_chunk_FL3LUGLA.rowsIn)(
      row?.path ?? (0, import_chunk_5RVXRVMS.asString)(plan.fields.path) ?? plan.root,
      { ...options, plugin: row?.plugin ?? (0, import_chunk_5RVXRVMS.asString)(plan.fields.plugin) },
      context
    );
    if (stage === "scaffold" && row && options.move && !options.json)
      context.stdout.write(
        (0, import_chunk_NDMS6DBX.renderOutcome)(
          [`From now on, use: ${(0, import_chunk_FL3LUGLA.startedAt)("upskill", row.path, (0, import_chunk_FL3LUGLA.typedIn)(options, context))} publish`],
          (0, import_chunk_5RVXRVMS.screenFor)(context, context.stdout)
        )
      );
  }
  const next = row?.next ?? null;
  if (options.json) context.stdout.write((0, import_chunk_5RVXRVMS.jsonDocument)({ stages, stage: row?.stage ?? "raw", next }));
  else if (next) context.stdout.write((0, import_chunk_NDMS6DBX.renderOutcome)([`Next: ${next}`], (0, import_chunk_5RVXRVMS.screenFor)(context, context.stdout)));
  return import_chunk_VKQLNBDN.EXIT.done;
}
