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
  printRows: () => import_chunk_PDGRQ6VT.printRows,
  rowsFor: () => import_chunk_PDGRQ6VT.rowsFor,
  rowsIn: () => import_chunk_PDGRQ6VT.rowsIn,
  status: () => import_chunk_PDGRQ6VT.status
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_PDGRQ6VT = require("./chunk-PDGRQ6VT.js");
var import_chunk_K2BOJBMW = require("./chunk-K2BOJBMW.js");
var import_chunk_7IKAMCKH = require("./chunk-7IKAMCKH.js");
var import_chunk_SAJS7JCF = require("./chunk-SAJS7JCF.js");
var import_chunk_6JI2V4BT = require("./chunk-6JI2V4BT.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_GV3LMOB5 = require("./chunk-GV3LMOB5.js");
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_BZIVPTWP = require("./chunk-BZIVPTWP.js");
var import_chunk_Y34TMVTF = require("./chunk-Y34TMVTF.js");
var import_chunk_WFPOQUUY = require("./chunk-WFPOQUUY.js");
var import_chunk_NUKGTNUX = require("./chunk-NUKGTNUX.js");
var import_chunk_JH255I7V = require("./chunk-JH255I7V.js");
var import_chunk_KQAZDA6T = require("./chunk-KQAZDA6T.js");
var import_chunk_IQTRYQY2 = require("./chunk-IQTRYQY2.js");
var import_chunk_RQPLRVOC = require("./chunk-RQPLRVOC.js");
var import_chunk_LOSPOUIW = require("./chunk-LOSPOUIW.js");
var import_chunk_ZBOR2RRQ = require("./chunk-ZBOR2RRQ.js");
var import_chunk_HMGTEDGR = require("./chunk-HMGTEDGR.js");
var import_chunk_DGJ2J6AW = require("./chunk-DGJ2J6AW.js");
var import_chunk_SOX2I6W5 = require("./chunk-SOX2I6W5.js");
var import_chunk_SPCRRJSC = require("./chunk-SPCRRJSC.js");
var import_chunk_DI3Q7J5Q = require("./chunk-DI3Q7J5Q.js");
var import_chunk_IUCIYGL4 = require("./chunk-IUCIYGL4.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_G6AQYHBE = require("./chunk-G6AQYHBE.js");
var import_chunk_657ZTTER = require("./chunk-657ZTTER.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
