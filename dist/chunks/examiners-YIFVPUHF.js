import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  examinersFor,
  secretScanner,
  specChecker
} from "./chunk-BQ7MJWYE.js";
import "./chunk-Q65KY3AY.js";
import "./chunk-DTRJVMNI.js";
import "./chunk-YVS7UC4G.js";
import "./chunk-PJVP632G.js";
import "./chunk-W2MXJLXI.js";
import "./chunk-PUXZ2S3F.js";
import "./chunk-TOGLSKQO.js";
import "./chunk-NHWU2VTO.js";
import "./chunk-MTYJRTUM.js";
import "./chunk-VMOVJXM4.js";
import "./chunk-5C5JMLRE.js";
import "./chunk-DZB6L5IK.js";
import "./chunk-66BTUCDO.js";
import "./chunk-ET746F4W.js";
import "./chunk-OJNXVQY6.js";
import "./chunk-B5GX4AZA.js";
import "./chunk-IC7QGKAO.js";
import "./chunk-4OAJDZHZ.js";
import "./chunk-OW3VCNUS.js";
import "./chunk-CTRT6OSS.js";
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
  examinersFor,
  secretScanner,
  specChecker
};
