import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  conflictFinder,
  conflictsAmong
} from "./chunk-WOSHLH6P.js";
import "./chunk-ET746F4W.js";
import "./chunk-CTRT6OSS.js";
import "./chunk-PG7KKXOM.js";
import "./chunk-R3EWG3YX.js";
import "./chunk-7PLEZ5S6.js";
import "./chunk-XZBMLAFI.js";
import "./chunk-VAZ7VPTL.js";
import "./chunk-PUMYWO7G.js";
import "./chunk-UDFUGCBQ.js";
export {
  conflictFinder,
  conflictsAmong
};
