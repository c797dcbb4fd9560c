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
  audit: () => import_chunk_J4JVO3WW.audit,
  runAudit: () => import_chunk_J4JVO3WW.runAudit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_J4JVO3WW = require("./chunk-J4JVO3WW.js");
var import_chunk_WGDER37J = require("./chunk-WGDER37J.js");
var import_chunk_KHWJLHED = require("./chunk-KHWJLHED.js");
var import_chunk_SAFYNPY3 = require("./chunk-SAFYNPY3.js");
var import_chunk_3UZLMR6O = require("./chunk-3UZLMR6O.js");
var import_chunk_3Y67TPLX = require("./chunk-3Y67TPLX.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_MCB452QG = require("./chunk-MCB452QG.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_ZNUDO5QB = require("./chunk-ZNUDO5QB.js");
var import_chunk_PFXZ5FGZ = require("./chunk-PFXZ5FGZ.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_RTWEV2HO = require("./chunk-RTWEV2HO.js");
var import_chunk_7KIVZ55G = require("./chunk-7KIVZ55G.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
