import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  pluginCheckJson,
  remember,
  renderOutdated,
  runChecks,
  skillCheckJson,
  withRemotes
} from "./chunk-BUTWXRUV.js";
import "./chunk-VZD6VFVW.js";
import "./chunk-66VLB63C.js";
import "./chunk-KCM6N6ZH.js";
import {
  openManaged
} from "./chunk-FIKXNO3F.js";
import "./chunk-77XVGQHV.js";
import "./chunk-UA37YA3L.js";
import {
  isPinned
} from "./chunk-CLL6QUUV.js";
import {
  readState
} from "./chunk-PFGMJLM7.js";
import "./chunk-RFGOKIHS.js";
import "./chunk-YF36WVIO.js";
import "./chunk-RY7Y2O7C.js";
import "./chunk-NHWU2VTO.js";
import "./chunk-JRNVDJDK.js";
import "./chunk-NDTHFLBU.js";
import "./chunk-AO5SJSGI.js";
import "./chunk-ZEYRKJDP.js";
import "./chunk-SCNHZIKQ.js";
import "./chunk-T7I2NVRB.js";
import "./chunk-WUESQAXZ.js";
import "./chunk-6ESNX2LE.js";
import "./chunk-OJNXVQY6.js";
import "./chunk-4OAJDZHZ.js";
import {
  EXIT
} from "./chunk-OW3VCNUS.js";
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
import "./chunk-R3EWG3YX.js";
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
import "./chunk-VAZ7VPTL.js";
import "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";

// src/cli/outdated.ts
async function outdated(names, options, context) {
  const managed = openManaged(context);
  const checks = await withRemotes(options, context, (remotes) => runChecks(names, options, managed, remotes));
  remember(checks, managed, context);
  const { state } = readState(managed.folders.config);
  const { plugins, skills, problems } = checks;
  const view = {
    ...checks,
    showsAll: options.all === true || names.length > 0,
    isPinned: (id) => isPinned(state, id)
  };
  context.stdout.write(
    options.json ? jsonDocument({
      plugins: plugins.map((check) => pluginCheckJson(check, view.isPinned(check.install.id))),
      skills: skills.map(skillCheckJson),
      problems
    }) : renderOutdated(view, screenFor(context, context.stdout))
  );
  const counted = [...plugins.filter(({ install }) => !view.isPinned(install.id)), ...skills];
  return counted.some((check) => options.failOn?.includes(check.state)) ? EXIT.failed : EXIT.done;
}
export {
  outdated
};
