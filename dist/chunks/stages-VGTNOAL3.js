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
  PLANNERS: () => import_chunk_XWTKUZHU.PLANNERS,
  bump: () => import_chunk_XWTKUZHU.bump,
  github: () => import_chunk_XWTKUZHU.github,
  init: () => import_chunk_XWTKUZHU.init,
  release: () => import_chunk_XWTKUZHU.release,
  scaffold: () => import_chunk_XWTKUZHU.scaffold
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_XWTKUZHU = require("./chunk-XWTKUZHU.js");
var import_chunk_HVLFLVUD = require("./chunk-HVLFLVUD.js");
var import_chunk_ASEEUT3W = require("./chunk-ASEEUT3W.js");
var import_chunk_B7JM22NA = require("./chunk-B7JM22NA.js");
var import_chunk_73CG7CPT = require("./chunk-73CG7CPT.js");
var import_chunk_IRD2TF3A = require("./chunk-IRD2TF3A.js");
var import_chunk_TFHZRXUH = require("./chunk-TFHZRXUH.js");
var import_chunk_IIMLTE7G = require("./chunk-IIMLTE7G.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_GF4IW6MM = require("./chunk-GF4IW6MM.js");
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_YEA4ZS3K = require("./chunk-YEA4ZS3K.js");
var import_chunk_ZQNZWZ5M = require("./chunk-ZQNZWZ5M.js");
var import_chunk_3QRMIFDT = require("./chunk-3QRMIFDT.js");
var import_chunk_WA33EORQ = require("./chunk-WA33EORQ.js");
var import_chunk_UDUHJ6OS = require("./chunk-UDUHJ6OS.js");
var import_chunk_NSPZWASQ = require("./chunk-NSPZWASQ.js");
var import_chunk_CBHHOT2U = require("./chunk-CBHHOT2U.js");
var import_chunk_4TJZGPC5 = require("./chunk-4TJZGPC5.js");
var import_chunk_GHAUBBLW = require("./chunk-GHAUBBLW.js");
var import_chunk_XQEFNRWW = require("./chunk-XQEFNRWW.js");
var import_chunk_4CIELPUT = require("./chunk-4CIELPUT.js");
var import_chunk_XFVWG23Z = require("./chunk-XFVWG23Z.js");
var import_chunk_PFHWHIR5 = require("./chunk-PFHWHIR5.js");
var import_chunk_4CZ7RTMU = require("./chunk-4CZ7RTMU.js");
var import_chunk_LXQNRXKI = require("./chunk-LXQNRXKI.js");
var import_chunk_PPDPBASI = require("./chunk-PPDPBASI.js");
var import_chunk_OUI52JEB = require("./chunk-OUI52JEB.js");
var import_chunk_QSZAS4ZZ = require("./chunk-QSZAS4ZZ.js");
var import_chunk_BBPCULOD = require("./chunk-BBPCULOD.js");
var import_chunk_HRORCLLU = require("./chunk-HRORCLLU.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
