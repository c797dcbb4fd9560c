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
  examinersFor: () => import_chunk_7SYQ4A6V.examinersFor,
  secretScanner: () => import_chunk_7SYQ4A6V.secretScanner,
  specChecker: () => import_chunk_7SYQ4A6V.specChecker
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_7SYQ4A6V = require("./chunk-7SYQ4A6V.js");
var import_chunk_ZOBZ4I7H = require("./chunk-ZOBZ4I7H.js");
var import_chunk_NZQTJLKN = require("./chunk-NZQTJLKN.js");
var import_chunk_3JL6X5FV = require("./chunk-3JL6X5FV.js");
var import_chunk_MZFJCWJL = require("./chunk-MZFJCWJL.js");
var import_chunk_24HF2ZDL = require("./chunk-24HF2ZDL.js");
var import_chunk_EBLQ63N3 = require("./chunk-EBLQ63N3.js");
var import_chunk_SPCRRJSC = require("./chunk-SPCRRJSC.js");
var import_chunk_DI3Q7J5Q = require("./chunk-DI3Q7J5Q.js");
var import_chunk_DSDPUBKM = require("./chunk-DSDPUBKM.js");
var import_chunk_AKG7VHRP = require("./chunk-AKG7VHRP.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_JN3S4EMJ = require("./chunk-JN3S4EMJ.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_2QT3AJ36 = require("./chunk-2QT3AJ36.js");
var import_chunk_IOPXSEZG = require("./chunk-IOPXSEZG.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_V3MVL7GA = require("./chunk-V3MVL7GA.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_XFVVSHFW = require("./chunk-XFVVSHFW.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_G6AQYHBE = require("./chunk-G6AQYHBE.js");
var import_chunk_657ZTTER = require("./chunk-657ZTTER.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
