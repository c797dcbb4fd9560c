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
var import_chunk_6GGSBKYT = require("./chunk-6GGSBKYT.js");
var import_chunk_YZ3ECDSD = require("./chunk-YZ3ECDSD.js");
var import_chunk_SQ55PLGQ = require("./chunk-SQ55PLGQ.js");
var import_chunk_SGH6AXRG = require("./chunk-SGH6AXRG.js");
var import_chunk_W7CJD257 = require("./chunk-W7CJD257.js");
var import_chunk_SGRN7WDL = require("./chunk-SGRN7WDL.js");
var import_chunk_VHHCG57M = require("./chunk-VHHCG57M.js");
var import_chunk_6TCEHYBH = require("./chunk-6TCEHYBH.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_K7PRO3WF = require("./chunk-K7PRO3WF.js");
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_4S6G66RQ = require("./chunk-4S6G66RQ.js");
var import_chunk_FFD3CMKT = require("./chunk-FFD3CMKT.js");
var import_chunk_LYWE7YYR = require("./chunk-LYWE7YYR.js");
var import_chunk_7BJPGZSM = require("./chunk-7BJPGZSM.js");
var import_chunk_3TX3GPLR = require("./chunk-3TX3GPLR.js");
var import_chunk_MTRAYGCJ = require("./chunk-MTRAYGCJ.js");
var import_chunk_LPBTOFT6 = require("./chunk-LPBTOFT6.js");
var import_chunk_W4Y7TK6Y = require("./chunk-W4Y7TK6Y.js");
var import_chunk_7M5RJNRD = require("./chunk-7M5RJNRD.js");
var import_chunk_ZUSUFZXN = require("./chunk-ZUSUFZXN.js");
var import_chunk_7VTY2ZNS = require("./chunk-7VTY2ZNS.js");
var import_chunk_P7USZ4K3 = require("./chunk-P7USZ4K3.js");
var import_chunk_JFEMSBI5 = require("./chunk-JFEMSBI5.js");
var import_chunk_QHV7AJ4T = require("./chunk-QHV7AJ4T.js");
var import_chunk_G3TACRZP = require("./chunk-G3TACRZP.js");
var import_chunk_E3UA3NPP = require("./chunk-E3UA3NPP.js");
var import_chunk_JPXLH7SO = require("./chunk-JPXLH7SO.js");
var import_chunk_PWUUO4XL = require("./chunk-PWUUO4XL.js");
var import_chunk_SCPIYB5R = require("./chunk-SCPIYB5R.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_GS5XFENW = require("./chunk-GS5XFENW.js");
var import_chunk_6ESACSHP = require("./chunk-6ESACSHP.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function startingRow(queries, options, context) {
  if (queries.length > 1 || options.out !== void 0) return void 0;
  const rows = (await (0, import_chunk_YZ3ECDSD.rowsFor)(queries[0], options, context)).filter(({ plugin }) => plugin);
  if (rows.length <= 1) return rows[0];
  const [, unit] = await (0, import_chunk_6TCEHYBH.findUnit)(
    options,
    queries[0] ? { ...context, cwd: (0, import_chunk_6ESACSHP.realPath)((0, import_chunk_6TCEHYBH.pathOf)(queries[0], context)) } : context
  );
  return rows.find(({ plugin }) => plugin === unit.name);
}
function stageFor(row) {
  if (!row) return "scaffold";
  const { move, missing, next } = row;
  if (move !== "commit" && move !== "check") return move;
  const need = missing[0]?.message.replace(/^A/, "a").replace(/\.$/, "");
  throw new import_chunk_6ESACSHP.InputError(
    move === "commit" ? "dirty-tree" : "invalid-manifest",
    `First it needs ${need}. Run ${next}, then this again.`
  );
}
async function wizard(queries, options, context) {
  let row = await startingRow(queries, options, context);
  const stages = [];
  if (row && !options.json) (0, import_chunk_YZ3ECDSD.printRows)([{ ...row, next: null }], options, context);
  for (let stage = stageFor(row); stage && !stages.some(({ command }) => command === stage); stage = stageFor(row)) {
    if (row && !options.json && !(0, import_chunk_6TCEHYBH.canAsk)(options, context)) context.stdout.write("\n");
    const here = row ? { ...context, cwd: row.path } : context;
    const plan = await import_chunk_6GGSBKYT.PLANNERS[stage](row ? [] : queries, { ...options, plugin: row?.plugin ?? options.plugin }, here);
    const { isDone, json } = await (0, import_chunk_SGRN7WDL.carryOut)(plan, options, context);
    stages.push({ command: stage, ...json });
    if (!isDone) break;
    [row] = await (0, import_chunk_YZ3ECDSD.rowsIn)(
      row?.path ?? (0, import_chunk_GS5XFENW.asString)(plan.fields.path) ?? plan.root,
      { ...options, plugin: row?.plugin ?? (0, import_chunk_GS5XFENW.asString)(plan.fields.plugin) },
      context
    );
    if (stage === "scaffold" && row && options.move && !options.json)
      context.stdout.write(
        (0, import_chunk_VHHCG57M.renderOutcome)(
          [`From now on, use: ${(0, import_chunk_YZ3ECDSD.startedAt)("upskill", row.path, (0, import_chunk_YZ3ECDSD.typedIn)(options, context))} publish`],
          (0, import_chunk_GS5XFENW.screenFor)(context, context.stdout)
        )
      );
  }
  const next = row?.next ?? null;
  if (options.json) context.stdout.write((0, import_chunk_GS5XFENW.jsonDocument)({ stages, stage: row?.stage ?? "raw", next }));
  else if (next) context.stdout.write((0, import_chunk_VHHCG57M.renderOutcome)([`Next: ${next}`], (0, import_chunk_GS5XFENW.screenFor)(context, context.stdout)));
  return import_chunk_6ESACSHP.EXIT.done;
}
