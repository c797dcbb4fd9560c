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
  audit: () => import_chunk_RQ4OC37Z.audit,
  runAudit: () => import_chunk_RQ4OC37Z.runAudit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_RQ4OC37Z = require("./chunk-RQ4OC37Z.js");
var import_chunk_NWBAV6ME = require("./chunk-NWBAV6ME.js");
var import_chunk_V422PSHI = require("./chunk-V422PSHI.js");
var import_chunk_VQBMJJZL = require("./chunk-VQBMJJZL.js");
var import_chunk_EYQGUUL6 = require("./chunk-EYQGUUL6.js");
var import_chunk_D2N6FOWL = require("./chunk-D2N6FOWL.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_SOH6V55D = require("./chunk-SOH6V55D.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_ZNUDO5QB = require("./chunk-ZNUDO5QB.js");
var import_chunk_VBNVS655 = require("./chunk-VBNVS655.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_MVV5KARQ = require("./chunk-MVV5KARQ.js");
var import_chunk_QTTRDUU2 = require("./chunk-QTTRDUU2.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
