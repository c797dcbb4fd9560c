import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  readInstalls
} from "./chunk-UA37YA3L.js";
import {
  ignoreListPath,
  ignoreTest,
  readIgnoreList
} from "./chunk-DTRJVMNI.js";
import {
  examine
} from "./chunk-2MR6LMPQ.js";
import "./chunk-PUXZ2S3F.js";
import "./chunk-TOGLSKQO.js";
import "./chunk-NHWU2VTO.js";
import "./chunk-MTYJRTUM.js";
import {
  subjectsOfPlugin
} from "./chunk-USQGBBN7.js";
import "./chunk-JRNVDJDK.js";
import "./chunk-NDTHFLBU.js";
import "./chunk-JEY3KXZG.js";
import "./chunk-BYPYJU35.js";
import "./chunk-VMOVJXM4.js";
import "./chunk-5C5JMLRE.js";
import "./chunk-DZB6L5IK.js";
import "./chunk-ZJYP65KP.js";
import "./chunk-66BTUCDO.js";
import "./chunk-ET746F4W.js";
import "./chunk-SCNHZIKQ.js";
import "./chunk-WUESQAXZ.js";
import "./chunk-6ESNX2LE.js";
import "./chunk-B5GX4AZA.js";
import {
  loadTokenCounter,
  tokenFamilyOf
} from "./chunk-YKXML3OZ.js";
import "./chunk-IC7QGKAO.js";
import "./chunk-CTRT6OSS.js";
import "./chunk-XPFLA67H.js";
import "./chunk-WUODKI54.js";
import "./chunk-A3DTQTDI.js";
import "./chunk-PS4NGPFR.js";
import "./chunk-DHVF66TW.js";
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
import "./chunk-AEDSPLKS.js";
import "./chunk-75OSSQB7.js";
import "./chunk-4U2GZ5TU.js";
import "./chunk-GP2AAHYE.js";
import "./chunk-7PLEZ5S6.js";
import "./chunk-XZBMLAFI.js";
import "./chunk-VAZ7VPTL.js";
import "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";

// src/cli/update-parts.ts
async function reviewerFor({ library, folders }, scratch, now) {
  const isIgnored = ignoreTest(readIgnoreList(ignoreListPath(folders.config), false));
  return {
    counter: await loadTokenCounter(tokenFamilyOf(library.listing.model)),
    setup: library.setup,
    installs: readInstalls(folders),
    scratch,
    now,
    inspect(root, entry, marketplace) {
      const subjects = subjectsOfPlugin(root, "stranger", { entry, marketplace });
      const reports = subjects.map((subject) => examine(subject, ["guardian"], { isIgnored }));
      return {
        plugin: subjects.find(({ kind }) => kind === "plugin").plugin,
        findings: reports.flatMap(({ findings }) => findings),
        capabilities: reports.flatMap(({ capabilities }) => capabilities),
        unread: reports.flatMap(({ unread }) => unread)
      };
    }
  };
}
export {
  reviewerFor
};
