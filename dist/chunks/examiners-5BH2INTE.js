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
  examinersFor: () => import_chunk_AW6DK5X7.examinersFor,
  secretScanner: () => import_chunk_AW6DK5X7.secretScanner,
  specChecker: () => import_chunk_AW6DK5X7.specChecker
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_AW6DK5X7 = require("./chunk-AW6DK5X7.js");
var import_chunk_L5A2ILFZ = require("./chunk-L5A2ILFZ.js");
var import_chunk_M2CSD2CW = require("./chunk-M2CSD2CW.js");
var import_chunk_S7XOAXZK = require("./chunk-S7XOAXZK.js");
var import_chunk_MZFJCWJL = require("./chunk-MZFJCWJL.js");
var import_chunk_OWKAUNWH = require("./chunk-OWKAUNWH.js");
var import_chunk_ECWTJU76 = require("./chunk-ECWTJU76.js");
var import_chunk_ABQFQZJ6 = require("./chunk-ABQFQZJ6.js");
var import_chunk_L67ERGJT = require("./chunk-L67ERGJT.js");
var import_chunk_Z7SFOROQ = require("./chunk-Z7SFOROQ.js");
var import_chunk_WVCHLD2C = require("./chunk-WVCHLD2C.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_U5NPUJM7 = require("./chunk-U5NPUJM7.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_ZIVXS6CG = require("./chunk-ZIVXS6CG.js");
var import_chunk_LJQPT67C = require("./chunk-LJQPT67C.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_UNSMKCJY = require("./chunk-UNSMKCJY.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_NW75GTQ6 = require("./chunk-NW75GTQ6.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_IXMATSFF = require("./chunk-IXMATSFF.js");
var import_chunk_H7EDMKE7 = require("./chunk-H7EDMKE7.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
