import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  RULES,
  ruleNamed
} from "./chunk-W2MXJLXI.js";
import "./chunk-PUXZ2S3F.js";
import "./chunk-TOGLSKQO.js";
import "./chunk-NHWU2VTO.js";
import "./chunk-MTYJRTUM.js";
import "./chunk-VMOVJXM4.js";
import "./chunk-5C5JMLRE.js";
import "./chunk-DZB6L5IK.js";
import "./chunk-66BTUCDO.js";
import "./chunk-ET746F4W.js";
import "./chunk-B5GX4AZA.js";
import "./chunk-CTRT6OSS.js";
import "./chunk-AE7DAGBN.js";
import "./chunk-TGESBHEZ.js";
import "./chunk-NICX5GFM.js";
import "./chunk-WRR6CPFJ.js";
import "./chunk-VTCBWQJ2.js";
import "./chunk-M27XTRBH.js";
import "./chunk-Q2HKCPL2.js";
import "./chunk-NDNJ5UXY.js";
import "./chunk-VHA6SCDL.js";
import "./chunk-W6BW6BZ3.js";
import "./chunk-PG7KKXOM.js";
import "./chunk-R3EWG3YX.js";
import "./chunk-4U2GZ5TU.js";
import "./chunk-7PLEZ5S6.js";
import "./chunk-XZBMLAFI.js";
import "./chunk-VAZ7VPTL.js";
import "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";
export {
  RULES,
  ruleNamed
};
