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
  audit: () => import_chunk_4QVFFHHW.audit,
  runAudit: () => import_chunk_4QVFFHHW.runAudit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_4QVFFHHW = require("./chunk-4QVFFHHW.js");
var import_chunk_ED5BB5RP = require("./chunk-ED5BB5RP.js");
var import_chunk_YVVRMMCF = require("./chunk-YVVRMMCF.js");
var import_chunk_RGIVNA5B = require("./chunk-RGIVNA5B.js");
var import_chunk_Q64STEET = require("./chunk-Q64STEET.js");
var import_chunk_IQ56DIAR = require("./chunk-IQ56DIAR.js");
var import_chunk_JIFHG3IP = require("./chunk-JIFHG3IP.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_2SO24EQR = require("./chunk-2SO24EQR.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_QT4JYCVM = require("./chunk-QT4JYCVM.js");
var import_chunk_D5QUIONC = require("./chunk-D5QUIONC.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_SQQNO45D = require("./chunk-SQQNO45D.js");
var import_chunk_NBSYMFQJ = require("./chunk-NBSYMFQJ.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
