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
  DEFAULT_EXAMINERS: () => import_chunk_LGUZ6MJA.DEFAULT_EXAMINERS,
  examine: () => import_chunk_LGUZ6MJA.examine,
  hasSomethingToSay: () => import_chunk_LGUZ6MJA.hasSomethingToSay,
  relabelled: () => import_chunk_LGUZ6MJA.relabelled
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LGUZ6MJA = require("./chunk-LGUZ6MJA.js");
var import_chunk_MDZUOICC = require("./chunk-MDZUOICC.js");
var import_chunk_5OLS52W5 = require("./chunk-5OLS52W5.js");
var import_chunk_KRDDEKN4 = require("./chunk-KRDDEKN4.js");
var import_chunk_D5JAEVIG = require("./chunk-D5JAEVIG.js");
var import_chunk_KN6NPNMH = require("./chunk-KN6NPNMH.js");
var import_chunk_RKPBCLVB = require("./chunk-RKPBCLVB.js");
var import_chunk_VHGETPZT = require("./chunk-VHGETPZT.js");
var import_chunk_4IKT5HPT = require("./chunk-4IKT5HPT.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_KBBJ3UBE = require("./chunk-KBBJ3UBE.js");
var import_chunk_V3VBM66Z = require("./chunk-V3VBM66Z.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_PGIG3PVP = require("./chunk-PGIG3PVP.js");
var import_chunk_4VJ3YXLC = require("./chunk-4VJ3YXLC.js");
var import_chunk_D5QUIONC = require("./chunk-D5QUIONC.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_VOJOXUF5 = require("./chunk-VOJOXUF5.js");
var import_chunk_5XTSWG67 = require("./chunk-5XTSWG67.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
