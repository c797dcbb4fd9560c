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
  explain: () => import_chunk_JG37EZZG.explain,
  knownRule: () => import_chunk_JG37EZZG.knownRule
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_JG37EZZG = require("./chunk-JG37EZZG.js");
var import_chunk_MZFJCWJL = require("./chunk-MZFJCWJL.js");
var import_chunk_27EFZZWK = require("./chunk-27EFZZWK.js");
var import_chunk_M2XEXGRK = require("./chunk-M2XEXGRK.js");
var import_chunk_2TVU6L6B = require("./chunk-2TVU6L6B.js");
var import_chunk_MZB7UMRG = require("./chunk-MZB7UMRG.js");
var import_chunk_Y6IMTYTL = require("./chunk-Y6IMTYTL.js");
var import_chunk_QNJRZBJE = require("./chunk-QNJRZBJE.js");
var import_chunk_3EVA2IEQ = require("./chunk-3EVA2IEQ.js");
var import_chunk_EIWQSNU4 = require("./chunk-EIWQSNU4.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_PGIG3PVP = require("./chunk-PGIG3PVP.js");
var import_chunk_BDVDS3LK = require("./chunk-BDVDS3LK.js");
var import_chunk_D5QUIONC = require("./chunk-D5QUIONC.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_NINLXZZB = require("./chunk-NINLXZZB.js");
var import_chunk_ORCQ7OLQ = require("./chunk-ORCQ7OLQ.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
