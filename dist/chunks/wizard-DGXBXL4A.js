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
var import_chunk_GGPNPE5J = require("./chunk-GGPNPE5J.js");
var import_chunk_5D2DS6RG = require("./chunk-5D2DS6RG.js");
var import_chunk_6ANCGCQ7 = require("./chunk-6ANCGCQ7.js");
var import_chunk_CUKZYTAB = require("./chunk-CUKZYTAB.js");
var import_chunk_CCR2GXLS = require("./chunk-CCR2GXLS.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_DJT3BVRF = require("./chunk-DJT3BVRF.js");
var import_chunk_FWHJNVQW = require("./chunk-FWHJNVQW.js");
var import_chunk_Y7ZZ3WIF = require("./chunk-Y7ZZ3WIF.js");
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_DHJ6EOGS = require("./chunk-DHJ6EOGS.js");
var import_chunk_3P52XGJB = require("./chunk-3P52XGJB.js");
var import_chunk_GNMR3TUF = require("./chunk-GNMR3TUF.js");
var import_chunk_VX7ZGAR3 = require("./chunk-VX7ZGAR3.js");
var import_chunk_OBI36VUE = require("./chunk-OBI36VUE.js");
var import_chunk_7ZKQHIDK = require("./chunk-7ZKQHIDK.js");
var import_chunk_FRM4LUG3 = require("./chunk-FRM4LUG3.js");
var import_chunk_RKYPLRDX = require("./chunk-RKYPLRDX.js");
var import_chunk_CXKZHOOB = require("./chunk-CXKZHOOB.js");
var import_chunk_H2G6GFXU = require("./chunk-H2G6GFXU.js");
var import_chunk_F3OUYO55 = require("./chunk-F3OUYO55.js");
var import_chunk_ZXVMFLXF = require("./chunk-ZXVMFLXF.js");
var import_chunk_6EF3ITI3 = require("./chunk-6EF3ITI3.js");
var import_chunk_XAKPUFWF = require("./chunk-XAKPUFWF.js");
var import_chunk_OURE2DLO = require("./chunk-OURE2DLO.js");
var import_chunk_OW6RBHSF = require("./chunk-OW6RBHSF.js");
var import_chunk_IPCYIMGM = require("./chunk-IPCYIMGM.js");
var import_chunk_VK6DPZKM = require("./chunk-VK6DPZKM.js");
var import_chunk_DPICSN64 = require("./chunk-DPICSN64.js");
var import_chunk_NKYHMLZ4 = require("./chunk-NKYHMLZ4.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_BNAKASA5 = require("./chunk-BNAKASA5.js");
var import_chunk_TB4SZHLY = require("./chunk-TB4SZHLY.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function startingRow(queries, options, context) {
  if (queries.length > 1 || options.out !== void 0) return void 0;
  const rows = (await (0, import_chunk_5D2DS6RG.rowsFor)(queries[0], options, context)).filter(({ plugin }) => plugin);
  if (rows.length <= 1) return rows[0];
  const [, unit] = await (0, import_chunk_CCR2GXLS.findUnit)(
    options,
    queries[0] ? { ...context, cwd: (0, import_chunk_TB4SZHLY.realPath)((0, import_chunk_CCR2GXLS.pathOf)(queries[0], context)) } : context
  );
  return rows.find(({ plugin }) => plugin === unit.name);
}
function stageFor(row) {
  if (!row) return "scaffold";
  const { move, missing, next } = row;
  if (move !== "commit" && move !== "check") return move;
  const need = missing[0]?.message.replace(/^A/, "a").replace(/\.$/, "");
  throw new import_chunk_TB4SZHLY.InputError(
    move === "commit" ? "dirty-tree" : "invalid-manifest",
    `First it needs ${need}. Run ${next}, then this again.`
  );
}
async function wizard(queries, options, context) {
  let row = await startingRow(queries, options, context);
  const stages = [];
  if (row && !options.json) (0, import_chunk_5D2DS6RG.printRows)([{ ...row, next: null }], options, context);
  for (let stage = stageFor(row); stage && !stages.some(({ command }) => command === stage); stage = stageFor(row)) {
    if (row && !options.json && !(0, import_chunk_CCR2GXLS.canAsk)(options, context)) context.stdout.write("\n");
    const here = row ? { ...context, cwd: row.path } : context;
    const plan = await import_chunk_GGPNPE5J.PLANNERS[stage](row ? [] : queries, { ...options, plugin: row?.plugin ?? options.plugin }, here);
    const { isDone, json } = await (0, import_chunk_CUKZYTAB.carryOut)(plan, options, context);
    stages.push({ command: stage, ...json });
    if (!isDone) break;
    [row] = await (0, import_chunk_5D2DS6RG.rowsIn)(
      row?.path ?? (0, import_chunk_BNAKASA5.asString)(plan.fields.path) ?? plan.root,
      { ...options, plugin: row?.plugin ?? (0, import_chunk_BNAKASA5.asString)(plan.fields.plugin) },
      context
    );
    if (stage === "scaffold" && row && options.move && !options.json)
      context.stdout.write(
        (0, import_chunk_FWHJNVQW.renderOutcome)(
          [`From now on, use: ${(0, import_chunk_5D2DS6RG.startedAt)("upskill", row.path, (0, import_chunk_5D2DS6RG.typedIn)(options, context))} publish`],
          (0, import_chunk_BNAKASA5.screenFor)(context, context.stdout)
        )
      );
  }
  const next = row?.next ?? null;
  if (options.json) context.stdout.write((0, import_chunk_BNAKASA5.jsonDocument)({ stages, stage: row?.stage ?? "raw", next }));
  else if (next) context.stdout.write((0, import_chunk_FWHJNVQW.renderOutcome)([`Next: ${next}`], (0, import_chunk_BNAKASA5.screenFor)(context, context.stdout)));
  return import_chunk_TB4SZHLY.EXIT.done;
}
