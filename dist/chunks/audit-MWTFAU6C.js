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
  audit: () => import_chunk_VSLNA37V.audit,
  runAudit: () => import_chunk_VSLNA37V.runAudit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VSLNA37V = require("./chunk-VSLNA37V.js");
var import_chunk_YVXJBYBH = require("./chunk-YVXJBYBH.js");
var import_chunk_URCWK4X4 = require("./chunk-URCWK4X4.js");
var import_chunk_GOFUSHMX = require("./chunk-GOFUSHMX.js");
var import_chunk_PKKE42MH = require("./chunk-PKKE42MH.js");
var import_chunk_6QE2I64R = require("./chunk-6QE2I64R.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_YG3DCWDR = require("./chunk-YG3DCWDR.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_ZNUDO5QB = require("./chunk-ZNUDO5QB.js");
var import_chunk_BDVDS3LK = require("./chunk-BDVDS3LK.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_NINLXZZB = require("./chunk-NINLXZZB.js");
var import_chunk_ORCQ7OLQ = require("./chunk-ORCQ7OLQ.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
