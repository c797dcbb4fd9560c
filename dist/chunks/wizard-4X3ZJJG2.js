import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  PLANNERS
} from "./chunk-WTBQWY2K.js";
import {
  carryOut
} from "./chunk-N4RMMXOK.js";
import {
  renderOutcome
} from "./chunk-XJIAW4IY.js";
import {
  printRows,
  rowsFor,
  rowsIn,
  startedAt,
  typedIn
} from "./chunk-HRZQJXPY.js";
import "./chunk-2UCMWXAN.js";
import "./chunk-CWRSU5HP.js";
import "./chunk-FDQD4U2U.js";
import "./chunk-HRI6NY2B.js";
import {
  canAsk,
  findUnit,
  pathOf
} from "./chunk-FHMXWELA.js";
import "./chunk-E6TNBXTT.js";
import "./chunk-CM3QKZV3.js";
import "./chunk-YS7ZBBTQ.js";
import "./chunk-YYIAP7A2.js";
import "./chunk-GMMU3CL6.js";
import "./chunk-RIGC4IYW.js";
import "./chunk-XM5BNE7D.js";
import "./chunk-CVYGO6XW.js";
import "./chunk-3HRV3NF4.js";
import "./chunk-OGSFCFFK.js";
import "./chunk-KFMHKIDM.js";
import "./chunk-NCZD4K7Y.js";
import "./chunk-BLJTNCXU.js";
import "./chunk-YF36WVIO.js";
import "./chunk-RY7Y2O7C.js";
import "./chunk-TOGLSKQO.js";
import "./chunk-NHWU2VTO.js";
import "./chunk-MTYJRTUM.js";
import "./chunk-NDTHFLBU.js";
import "./chunk-5C5JMLRE.js";
import "./chunk-A2BUAC3G.js";
import "./chunk-T7I2NVRB.js";
import "./chunk-WUESQAXZ.js";
import "./chunk-6ESNX2LE.js";
import "./chunk-OJNXVQY6.js";
import "./chunk-4OAJDZHZ.js";
import {
  EXIT
} from "./chunk-OW3VCNUS.js";
import "./chunk-CTRT6OSS.js";
import "./chunk-TJTDJQPZ.js";
import "./chunk-XPFLA67H.js";
import "./chunk-H3RDRUZQ.js";
import "./chunk-WUODKI54.js";
import "./chunk-A3DTQTDI.js";
import "./chunk-PS4NGPFR.js";
import "./chunk-DHVF66TW.js";
import "./chunk-YDGTM2NF.js";
import "./chunk-UXY46KUK.js";
import "./chunk-NB7MTP3R.js";
import "./chunk-AE7DAGBN.js";
import "./chunk-TGESBHEZ.js";
import "./chunk-NICX5GFM.js";
import "./chunk-WRR6CPFJ.js";
import "./chunk-VTCBWQJ2.js";
import "./chunk-M27XTRBH.js";
import "./chunk-LUCWZTMP.js";
import "./chunk-Q2HKCPL2.js";
import "./chunk-NDNJ5UXY.js";
import "./chunk-VHA6SCDL.js";
import "./chunk-W6BW6BZ3.js";
import "./chunk-EJ46V6DQ.js";
import "./chunk-PG7KKXOM.js";
import {
  asString
} from "./chunk-R3EWG3YX.js";
import {
  screenFor
} from "./chunk-JJ6WXTKI.js";
import "./chunk-OJTQVL4B.js";
import {
  jsonDocument
} from "./chunk-FZ2V2LS7.js";
import "./chunk-AEDSPLKS.js";
import "./chunk-HZ6AO5QP.js";
import "./chunk-75OSSQB7.js";
import "./chunk-4U2GZ5TU.js";
import "./chunk-GP2AAHYE.js";
import "./chunk-7PLEZ5S6.js";
import "./chunk-XZBMLAFI.js";
import {
  realPath
} from "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";

// src/cli/publish/wizard.ts
async function startingRow(queries, options, context) {
  if (queries.length > 1 || options.out !== void 0) return void 0;
  const rows = (await rowsFor(queries[0], options, context)).filter(({ plugin }) => plugin);
  if (rows.length <= 1) return rows[0];
  const [, unit] = await findUnit(
    options,
    queries[0] ? { ...context, cwd: realPath(pathOf(queries[0], context)) } : context
  );
  return rows.find(({ plugin }) => plugin === unit.name);
}
function stageFor(row) {
  if (!row) return "scaffold";
  const { move, missing, next } = row;
  if (move !== "commit" && move !== "check") return move;
  const need = missing[0]?.message.replace(/^A/, "a").replace(/\.$/, "");
  throw new InputError(
    move === "commit" ? "dirty-tree" : "invalid-manifest",
    `First it needs ${need}. Run ${next}, then this again.`
  );
}
async function wizard(queries, options, context) {
  let row = await startingRow(queries, options, context);
  const stages = [];
  if (row && !options.json) printRows([{ ...row, next: null }], options, context);
  for (let stage = stageFor(row); stage && !stages.some(({ command }) => command === stage); stage = stageFor(row)) {
    if (row && !options.json && !canAsk(options, context)) context.stdout.write("\n");
    const here = row ? { ...context, cwd: row.path } : context;
    const plan = await PLANNERS[stage](row ? [] : queries, { ...options, plugin: row?.plugin ?? options.plugin }, here);
    const { isDone, json } = await carryOut(plan, options, context);
    stages.push({ command: stage, ...json });
    if (!isDone) break;
    [row] = await rowsIn(
      row?.path ?? asString(plan.fields.path) ?? plan.root,
      { ...options, plugin: row?.plugin ?? asString(plan.fields.plugin) },
      context
    );
    if (stage === "scaffold" && row && options.move && !options.json)
      context.stdout.write(
        renderOutcome(
          [`From now on, use: ${startedAt("upskill", row.path, typedIn(options, context))} publish`],
          screenFor(context, context.stdout)
        )
      );
  }
  const next = row?.next ?? null;
  if (options.json) context.stdout.write(jsonDocument({ stages, stage: row?.stage ?? "raw", next }));
  else if (next) context.stdout.write(renderOutcome([`Next: ${next}`], screenFor(context, context.stdout)));
  return EXIT.done;
}
export {
  wizard
};
