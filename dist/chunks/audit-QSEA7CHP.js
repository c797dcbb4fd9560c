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
  audit: () => import_chunk_7BKFCSCO.audit,
  runAudit: () => import_chunk_7BKFCSCO.runAudit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_7BKFCSCO = require("./chunk-7BKFCSCO.js");
var import_chunk_E557YZFA = require("./chunk-E557YZFA.js");
var import_chunk_35DZ6QBD = require("./chunk-35DZ6QBD.js");
var import_chunk_GNR6RQQ5 = require("./chunk-GNR6RQQ5.js");
var import_chunk_47FDEJCV = require("./chunk-47FDEJCV.js");
var import_chunk_QCCVW3HM = require("./chunk-QCCVW3HM.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_D4SYQJHT = require("./chunk-D4SYQJHT.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_ZNUDO5QB = require("./chunk-ZNUDO5QB.js");
var import_chunk_XHSF5OGP = require("./chunk-XHSF5OGP.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_BXUVTD3N = require("./chunk-BXUVTD3N.js");
var import_chunk_DBTADEZL = require("./chunk-DBTADEZL.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
