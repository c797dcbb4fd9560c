import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  audit,
  runAudit
} from "./chunk-5YFAMBAZ.js";
import "./chunk-66BTUCDO.js";
import "./chunk-GEMYJPQV.js";
import "./chunk-WOSHLH6P.js";
import "./chunk-ET746F4W.js";
import "./chunk-5ADNS4R4.js";
import "./chunk-CRF54WPI.js";
import "./chunk-2UGJUJ4I.js";
import "./chunk-BEYJAMPZ.js";
import "./chunk-B5GX4AZA.js";
import "./chunk-YKXML3OZ.js";
import "./chunk-5QBYHHHP.js";
import "./chunk-IC7QGKAO.js";
import "./chunk-4OAJDZHZ.js";
import "./chunk-2BETQPYH.js";
import "./chunk-OW3VCNUS.js";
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
import "./chunk-R3EWG3YX.js";
import "./chunk-JJ6WXTKI.js";
import "./chunk-OJTQVL4B.js";
import "./chunk-FZ2V2LS7.js";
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
export {
  audit,
  runAudit
};
