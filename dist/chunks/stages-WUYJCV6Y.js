import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  PLANNERS,
  bump,
  github,
  init,
  release,
  scaffold
} from "./chunk-WTBQWY2K.js";
import "./chunk-N4RMMXOK.js";
import "./chunk-XJIAW4IY.js";
import "./chunk-HRZQJXPY.js";
import "./chunk-2UCMWXAN.js";
import "./chunk-CWRSU5HP.js";
import "./chunk-FDQD4U2U.js";
import "./chunk-HRI6NY2B.js";
import "./chunk-FHMXWELA.js";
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
  PLANNERS,
  bump,
  github,
  init,
  release,
  scaffold
};
