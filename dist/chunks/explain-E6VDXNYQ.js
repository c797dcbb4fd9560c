import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  explain,
  knownRule
} from "./chunk-3QTM5BO5.js";
import "./chunk-YGY7MPTP.js";
import "./chunk-TOZ47FMY.js";
import "./chunk-66BTUCDO.js";
import "./chunk-ET746F4W.js";
import "./chunk-NYNZ3J5E.js";
import "./chunk-NSG6EQR5.js";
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
  explain,
  knownRule
};
