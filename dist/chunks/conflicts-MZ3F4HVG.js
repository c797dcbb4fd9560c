import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  conflictFinder,
  conflictsAmong
} from "./chunk-VU4M76DI.js";
import "./chunk-ET746F4W.js";
import "./chunk-CTRT6OSS.js";
import "./chunk-B4XDZTD3.js";
import "./chunk-MFOROIMQ.js";
import "./chunk-NO2VF5RI.js";
import "./chunk-RJIC6IVF.js";
import "./chunk-UDFUGCBQ.js";
export {
  conflictFinder,
  conflictsAmong
};
