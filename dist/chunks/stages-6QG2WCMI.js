'use strict';
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  PLANNERS: () => import_chunk_6GGSBKYT.PLANNERS,
  bump: () => import_chunk_6GGSBKYT.bump,
  github: () => import_chunk_6GGSBKYT.github,
  init: () => import_chunk_6GGSBKYT.init,
  release: () => import_chunk_6GGSBKYT.release,
  scaffold: () => import_chunk_6GGSBKYT.scaffold
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_6GGSBKYT = require("./chunk-6GGSBKYT.js");
var import_chunk_YZ3ECDSD = require("./chunk-YZ3ECDSD.js");
var import_chunk_SQ55PLGQ = require("./chunk-SQ55PLGQ.js");
var import_chunk_SGH6AXRG = require("./chunk-SGH6AXRG.js");
var import_chunk_W7CJD257 = require("./chunk-W7CJD257.js");
var import_chunk_SGRN7WDL = require("./chunk-SGRN7WDL.js");
var import_chunk_VHHCG57M = require("./chunk-VHHCG57M.js");
var import_chunk_6TCEHYBH = require("./chunk-6TCEHYBH.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_K7PRO3WF = require("./chunk-K7PRO3WF.js");
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_4S6G66RQ = require("./chunk-4S6G66RQ.js");
var import_chunk_FFD3CMKT = require("./chunk-FFD3CMKT.js");
var import_chunk_LYWE7YYR = require("./chunk-LYWE7YYR.js");
var import_chunk_7BJPGZSM = require("./chunk-7BJPGZSM.js");
var import_chunk_3TX3GPLR = require("./chunk-3TX3GPLR.js");
var import_chunk_MTRAYGCJ = require("./chunk-MTRAYGCJ.js");
var import_chunk_LPBTOFT6 = require("./chunk-LPBTOFT6.js");
var import_chunk_W4Y7TK6Y = require("./chunk-W4Y7TK6Y.js");
var import_chunk_7M5RJNRD = require("./chunk-7M5RJNRD.js");
var import_chunk_ZUSUFZXN = require("./chunk-ZUSUFZXN.js");
var import_chunk_7VTY2ZNS = require("./chunk-7VTY2ZNS.js");
var import_chunk_P7USZ4K3 = require("./chunk-P7USZ4K3.js");
var import_chunk_JFEMSBI5 = require("./chunk-JFEMSBI5.js");
var import_chunk_QHV7AJ4T = require("./chunk-QHV7AJ4T.js");
var import_chunk_G3TACRZP = require("./chunk-G3TACRZP.js");
var import_chunk_E3UA3NPP = require("./chunk-E3UA3NPP.js");
var import_chunk_JPXLH7SO = require("./chunk-JPXLH7SO.js");
var import_chunk_PWUUO4XL = require("./chunk-PWUUO4XL.js");
var import_chunk_SCPIYB5R = require("./chunk-SCPIYB5R.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_GS5XFENW = require("./chunk-GS5XFENW.js");
var import_chunk_6ESACSHP = require("./chunk-6ESACSHP.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
