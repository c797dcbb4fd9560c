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
  audit: () => import_chunk_PHY6YIQR.audit,
  runAudit: () => import_chunk_PHY6YIQR.runAudit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_PHY6YIQR = require("./chunk-PHY6YIQR.js");
var import_chunk_JPXLH7SO = require("./chunk-JPXLH7SO.js");
var import_chunk_NSAJ2Y76 = require("./chunk-NSAJ2Y76.js");
var import_chunk_UKT2APKO = require("./chunk-UKT2APKO.js");
var import_chunk_CD3PIYCJ = require("./chunk-CD3PIYCJ.js");
var import_chunk_6YJ5X56W = require("./chunk-6YJ5X56W.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_SCPIYB5R = require("./chunk-SCPIYB5R.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_ZNUDO5QB = require("./chunk-ZNUDO5QB.js");
var import_chunk_JC7J6VBM = require("./chunk-JC7J6VBM.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_GS5XFENW = require("./chunk-GS5XFENW.js");
var import_chunk_6ESACSHP = require("./chunk-6ESACSHP.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
