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
  audit: () => import_chunk_MLYIXDQI.audit,
  runAudit: () => import_chunk_MLYIXDQI.runAudit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_MLYIXDQI = require("./chunk-MLYIXDQI.js");
var import_chunk_BRZWZFLJ = require("./chunk-BRZWZFLJ.js");
var import_chunk_IIGATEOB = require("./chunk-IIGATEOB.js");
var import_chunk_7NNC53DF = require("./chunk-7NNC53DF.js");
var import_chunk_4AAUHZKN = require("./chunk-4AAUHZKN.js");
var import_chunk_CKPHXPST = require("./chunk-CKPHXPST.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_P5VDSOCD = require("./chunk-P5VDSOCD.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_ZNUDO5QB = require("./chunk-ZNUDO5QB.js");
var import_chunk_4NRGP22G = require("./chunk-4NRGP22G.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_NQNAUEYA = require("./chunk-NQNAUEYA.js");
var import_chunk_JT2CHCWP = require("./chunk-JT2CHCWP.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
