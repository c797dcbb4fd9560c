import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  audit,
  runAudit
} from "./chunk-D6Q2LH45.js";
import "./chunk-66BTUCDO.js";
import "./chunk-GEMYJPQV.js";
import "./chunk-VU4M76DI.js";
import "./chunk-ET746F4W.js";
import "./chunk-NXZHLKC6.js";
import "./chunk-OZODRDY3.js";
import "./chunk-PK527NAT.js";
import "./chunk-NYNZ3J5E.js";
import "./chunk-B2KHPWGO.js";
import "./chunk-E4KXJ7HZ.js";
import "./chunk-YE4QFUBK.js";
import "./chunk-NSG6EQR5.js";
import "./chunk-NG6ACDRP.js";
import "./chunk-ZDRO23OJ.js";
import "./chunk-CTRT6OSS.js";
import "./chunk-B4XDZTD3.js";
import "./chunk-AT5IOVC2.js";
import "./chunk-HPT3OC6K.js";
import "./chunk-C2NXLBKZ.js";
import "./chunk-MFOROIMQ.js";
import "./chunk-NO2VF5RI.js";
import "./chunk-RJIC6IVF.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";
export {
  audit,
  runAudit
};
