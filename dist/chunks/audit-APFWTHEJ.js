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
  audit: () => import_chunk_OLMGM4KT.audit,
  runAudit: () => import_chunk_OLMGM4KT.runAudit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_OLMGM4KT = require("./chunk-OLMGM4KT.js");
var import_chunk_TUNLINSL = require("./chunk-TUNLINSL.js");
var import_chunk_EQ2IQUFJ = require("./chunk-EQ2IQUFJ.js");
var import_chunk_6DNSJYMU = require("./chunk-6DNSJYMU.js");
var import_chunk_K3EVT3GH = require("./chunk-K3EVT3GH.js");
var import_chunk_OSERAFSY = require("./chunk-OSERAFSY.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_W7UUYHCZ = require("./chunk-W7UUYHCZ.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_Q64STEET = require("./chunk-Q64STEET.js");
var import_chunk_UTDLIESG = require("./chunk-UTDLIESG.js");
var import_chunk_D5QUIONC = require("./chunk-D5QUIONC.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_HDCC4PQI = require("./chunk-HDCC4PQI.js");
var import_chunk_DECI4LYU = require("./chunk-DECI4LYU.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
