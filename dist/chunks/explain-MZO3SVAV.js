import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  explain,
  knownRule
} from "./chunk-XQYXNRSX.js";
import "./chunk-RNGZG6KN.js";
import "./chunk-XWJFEHSR.js";
import "./chunk-ROIZ6BJ7.js";
import "./chunk-KCKNGAXT.js";
import "./chunk-CHQ6LX4R.js";
import "./chunk-ZDRO23OJ.js";
import "./chunk-TVPY3PS4.js";
import "./chunk-PTWJKR26.js";
import "./chunk-P34W73BW.js";
import "./chunk-HPT3OC6K.js";
import "./chunk-C2NXLBKZ.js";
import "./chunk-MFOROIMQ.js";
import "./chunk-NO2VF5RI.js";
import "./chunk-RJIC6IVF.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-JAHNCR6F.js";
export {
  explain,
  knownRule
};
