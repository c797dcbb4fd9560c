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
  audit: () => import_chunk_RFCFGGIG.audit,
  runAudit: () => import_chunk_RFCFGGIG.runAudit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_RFCFGGIG = require("./chunk-RFCFGGIG.js");
var import_chunk_QPV7QPME = require("./chunk-QPV7QPME.js");
var import_chunk_MQKN323X = require("./chunk-MQKN323X.js");
var import_chunk_5ZXCUEPI = require("./chunk-5ZXCUEPI.js");
var import_chunk_ASN7HSKZ = require("./chunk-ASN7HSKZ.js");
var import_chunk_43QVXJHQ = require("./chunk-43QVXJHQ.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_U5NPUJM7 = require("./chunk-U5NPUJM7.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_ZNUDO5QB = require("./chunk-ZNUDO5QB.js");
var import_chunk_UNSMKCJY = require("./chunk-UNSMKCJY.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_IXMATSFF = require("./chunk-IXMATSFF.js");
var import_chunk_H7EDMKE7 = require("./chunk-H7EDMKE7.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
