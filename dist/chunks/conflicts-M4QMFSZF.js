import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  conflictFinder,
  conflictsAmong
} from "./chunk-J3CDUMG3.js";
import "./chunk-XWJFEHSR.js";
import "./chunk-TVPY3PS4.js";
import "./chunk-PTWJKR26.js";
import "./chunk-MFOROIMQ.js";
import "./chunk-NO2VF5RI.js";
import "./chunk-RJIC6IVF.js";
import "./chunk-JAHNCR6F.js";
export {
  conflictFinder,
  conflictsAmong
};
