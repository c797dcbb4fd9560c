import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  audit,
  runAudit
} from "./chunk-MFT6RIQ2.js";
import "./chunk-GEMYJPQV.js";
import "./chunk-J3CDUMG3.js";
import "./chunk-XWJFEHSR.js";
import "./chunk-JFBOUU56.js";
import "./chunk-NOQMV5TI.js";
import "./chunk-KMMOHKBC.js";
import "./chunk-KCKNGAXT.js";
import "./chunk-3ZWAEGGH.js";
import "./chunk-MNM4LTVA.js";
import "./chunk-KL5DLUPZ.js";
import "./chunk-CHQ6LX4R.js";
import "./chunk-N6A6RNOO.js";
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
  audit,
  runAudit
};
