import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  resolverFor,
  surroundingsFor
} from "./chunk-Q7B2LTZU.js";
import "./chunk-JEY3KXZG.js";
import "./chunk-BYPYJU35.js";
import "./chunk-DZB6L5IK.js";
import "./chunk-OJNXVQY6.js";
import "./chunk-YKXML3OZ.js";
import "./chunk-5QBYHHHP.js";
import "./chunk-IC7QGKAO.js";
import "./chunk-OW3VCNUS.js";
import "./chunk-CTRT6OSS.js";
import "./chunk-YDGTM2NF.js";
import "./chunk-UXY46KUK.js";
import "./chunk-NB7MTP3R.js";
import "./chunk-M27XTRBH.js";
import "./chunk-LUCWZTMP.js";
import "./chunk-Q2HKCPL2.js";
import "./chunk-NDNJ5UXY.js";
import "./chunk-VHA6SCDL.js";
import "./chunk-EJ46V6DQ.js";
import "./chunk-PG7KKXOM.js";
import "./chunk-R3EWG3YX.js";
import "./chunk-OJTQVL4B.js";
import "./chunk-HZ6AO5QP.js";
import "./chunk-75OSSQB7.js";
import "./chunk-4U2GZ5TU.js";
import "./chunk-GP2AAHYE.js";
import "./chunk-XZBMLAFI.js";
import "./chunk-VAZ7VPTL.js";
import "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";
export {
  resolverFor,
  surroundingsFor
};
