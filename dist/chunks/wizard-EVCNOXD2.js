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
var import_chunk_GBJPRSLG = require("./chunk-GBJPRSLG.js");
var import_chunk_BU5WPCOJ = require("./chunk-BU5WPCOJ.js");
var import_chunk_YM6LHYE5 = require("./chunk-YM6LHYE5.js");
var import_chunk_LXXSY5JZ = require("./chunk-LXXSY5JZ.js");
var import_chunk_5RNLGIGC = require("./chunk-5RNLGIGC.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_TASL7NYB = require("./chunk-TASL7NYB.js");
var import_chunk_YJ22DSL4 = require("./chunk-YJ22DSL4.js");
var import_chunk_M6ZMT4EH = require("./chunk-M6ZMT4EH.js");
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_46IW27KC = require("./chunk-46IW27KC.js");
var import_chunk_WXOMVRWF = require("./chunk-WXOMVRWF.js");
var import_chunk_VAUV6UJU = require("./chunk-VAUV6UJU.js");
var import_chunk_6E5HYWMG = require("./chunk-6E5HYWMG.js");
var import_chunk_OCZZ5V5Q = require("./chunk-OCZZ5V5Q.js");
var import_chunk_PYZKHCYH = require("./chunk-PYZKHCYH.js");
var import_chunk_SJUQX6ZS = require("./chunk-SJUQX6ZS.js");
var import_chunk_FQN3S2BM = require("./chunk-FQN3S2BM.js");
var import_chunk_42IN6VFN = require("./chunk-42IN6VFN.js");
var import_chunk_KYFXTIM5 = require("./chunk-KYFXTIM5.js");
var import_chunk_CZSK4XW2 = require("./chunk-CZSK4XW2.js");
var import_chunk_RX7N2LRC = require("./chunk-RX7N2LRC.js");
var import_chunk_ROEKTKVX = require("./chunk-ROEKTKVX.js");
var import_chunk_JD5MTZJW = require("./chunk-JD5MTZJW.js");
var import_chunk_C6P2PB7S = require("./chunk-C6P2PB7S.js");
var import_chunk_GPCM5VED = require("./chunk-GPCM5VED.js");
var import_chunk_J6JGP5GM = require("./chunk-J6JGP5GM.js");
var import_chunk_NRYL7QCM = require("./chunk-NRYL7QCM.js");
var import_chunk_4FWKMD6B = require("./chunk-4FWKMD6B.js");
var import_chunk_2SO24EQR = require("./chunk-2SO24EQR.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_SQQNO45D = require("./chunk-SQQNO45D.js");
var import_chunk_NBSYMFQJ = require("./chunk-NBSYMFQJ.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function startingRow(queries, options, context) {
  if (queries.length > 1 || options.out !== void 0) return void 0;
  const rows = (await (0, import_chunk_BU5WPCOJ.rowsFor)(queries[0], options, context)).filter(({ plugin }) => plugin);
  if (rows.length <= 1) return rows[0];
  const [, unit] = await (0, import_chunk_5RNLGIGC.findUnit)(
    options,
    queries[0] ? { ...context, cwd: (0, import_chunk_NBSYMFQJ.realPath)((0, import_chunk_5RNLGIGC.pathOf)(queries[0], context)) } : context
  );
  return rows.find(({ plugin }) => plugin === unit.name);
}
function stageFor(row) {
  if (!row) return "scaffold";
  const { move, missing, next } = row;
  if (move !== "commit" && move !== "check") return move;
  const need = missing[0]?.message.replace(/^A/, "a").replace(/\.$/, "");
  throw new import_chunk_NBSYMFQJ.InputError(
    move === "commit" ? "dirty-tree" : "invalid-manifest",
    `First it needs ${need}. Run ${next}, then this again.`
  );
}
async function wizard(queries, options, context) {
  let row = await startingRow(queries, options, context);
  const stages = [];
  if (row && !options.json) (0, import_chunk_BU5WPCOJ.printRows)([{ ...row, next: null }], options, context);
  for (let stage = stageFor(row); stage && !stages.some(({ command }) => command === stage); stage = stageFor(row)) {
    if (row && !options.json && !(0, import_chunk_5RNLGIGC.canAsk)(options, context)) context.stdout.write("\n");
    const here = row ? { ...context, cwd: row.path } : context;
    const plan = await import_chunk_GBJPRSLG.PLANNERS[stage](row ? [] : queries, { ...options, plugin: row?.plugin ?? options.plugin }, here);
    const { isDone, json } = await (0, import_chunk_LXXSY5JZ.carryOut)(plan, options, context);
    stages.push({ command: stage, ...json });
    if (!isDone) break;
    [row] = await (0, import_chunk_BU5WPCOJ.rowsIn)(
      row?.path ?? (0, import_chunk_SQQNO45D.asString)(plan.fields.path) ?? plan.root,
      { ...options, plugin: row?.plugin ?? (0, import_chunk_SQQNO45D.asString)(plan.fields.plugin) },
      context
    );
    if (stage === "scaffold" && row && options.move && !options.json)
      context.stdout.write(
        (0, import_chunk_YJ22DSL4.renderOutcome)(
          [`From now on, use: ${(0, import_chunk_BU5WPCOJ.startedAt)("upskill", row.path, (0, import_chunk_BU5WPCOJ.typedIn)(options, context))} publish`],
          (0, import_chunk_SQQNO45D.screenFor)(context, context.stdout)
        )
      );
  }
  const next = row?.next ?? null;
  if (options.json) context.stdout.write((0, import_chunk_SQQNO45D.jsonDocument)({ stages, stage: row?.stage ?? "raw", next }));
  else if (next) context.stdout.write((0, import_chunk_YJ22DSL4.renderOutcome)([`Next: ${next}`], (0, import_chunk_SQQNO45D.screenFor)(context, context.stdout)));
  return import_chunk_NBSYMFQJ.EXIT.done;
}
