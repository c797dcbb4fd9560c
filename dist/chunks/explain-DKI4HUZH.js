import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  explain,
  knownRule
} from "./chunk-6IMFTLY6.js";
import "./chunk-ABKMKYSC.js";
import "./chunk-KUZRQNSC.js";
import "./chunk-J4K2FQN4.js";
import "./chunk-ZDRO23OJ.js";
import "./chunk-P34W73BW.js";
import "./chunk-EYKX5T6U.js";
import "./chunk-C2NXLBKZ.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-XWJFEHSR.js";
import "./chunk-TVPY3PS4.js";
import "./chunk-L3CYGGCY.js";
import "./chunk-64MFMSTQ.js";
import "./chunk-NO2VF5RI.js";
import "./chunk-RJIC6IVF.js";
import "./chunk-JAHNCR6F.js";
export {
  explain,
  knownRule
};
