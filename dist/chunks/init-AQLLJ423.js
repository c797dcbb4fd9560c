import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  isCommitted,
  planInit
} from "./chunk-YYIAP7A2.js";
import "./chunk-GMMU3CL6.js";
import "./chunk-3HRV3NF4.js";
import "./chunk-OGSFCFFK.js";
import "./chunk-KFMHKIDM.js";
import "./chunk-NCZD4K7Y.js";
import "./chunk-RY7Y2O7C.js";
import "./chunk-MTYJRTUM.js";
import "./chunk-NDTHFLBU.js";
import "./chunk-5C5JMLRE.js";
import "./chunk-A2BUAC3G.js";
import "./chunk-WUESQAXZ.js";
import "./chunk-6ESNX2LE.js";
import "./chunk-PS4NGPFR.js";
import "./chunk-DHVF66TW.js";
import "./chunk-WRR6CPFJ.js";
import "./chunk-VTCBWQJ2.js";
import "./chunk-LUCWZTMP.js";
import "./chunk-NDNJ5UXY.js";
import "./chunk-VHA6SCDL.js";
import "./chunk-W6BW6BZ3.js";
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
export {
  isCommitted,
  planInit
};
