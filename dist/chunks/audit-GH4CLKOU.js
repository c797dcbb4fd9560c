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
  audit: () => import_chunk_SFW6CVZR.audit,
  runAudit: () => import_chunk_SFW6CVZR.runAudit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_SFW6CVZR = require("./chunk-SFW6CVZR.js");
var import_chunk_ABNGBHXG = require("./chunk-ABNGBHXG.js");
var import_chunk_7GG65435 = require("./chunk-7GG65435.js");
var import_chunk_LYQZCULE = require("./chunk-LYQZCULE.js");
var import_chunk_PF65EZSC = require("./chunk-PF65EZSC.js");
var import_chunk_QVIKBA2R = require("./chunk-QVIKBA2R.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_5LEZM2IW = require("./chunk-5LEZM2IW.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_ZNUDO5QB = require("./chunk-ZNUDO5QB.js");
var import_chunk_ZDALYUW4 = require("./chunk-ZDALYUW4.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_5RVXRVMS = require("./chunk-5RVXRVMS.js");
var import_chunk_VKQLNBDN = require("./chunk-VKQLNBDN.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
