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
  examinersFor: () => import_chunk_DMHBIZEP.examinersFor,
  secretScanner: () => import_chunk_DMHBIZEP.secretScanner,
  specChecker: () => import_chunk_DMHBIZEP.specChecker
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_DMHBIZEP = require("./chunk-DMHBIZEP.js");
var import_chunk_CR66WD3X = require("./chunk-CR66WD3X.js");
var import_chunk_W3ZERQFX = require("./chunk-W3ZERQFX.js");
var import_chunk_4JK2EURE = require("./chunk-4JK2EURE.js");
var import_chunk_MZFJCWJL = require("./chunk-MZFJCWJL.js");
var import_chunk_AASQXKNU = require("./chunk-AASQXKNU.js");
var import_chunk_T2UMGVWE = require("./chunk-T2UMGVWE.js");
var import_chunk_DGHKGXYU = require("./chunk-DGHKGXYU.js");
var import_chunk_SUAIUBTR = require("./chunk-SUAIUBTR.js");
var import_chunk_223GM66C = require("./chunk-223GM66C.js");
var import_chunk_4TE54XBZ = require("./chunk-4TE54XBZ.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_LZ25G7GI = require("./chunk-LZ25G7GI.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_53NCBCK4 = require("./chunk-53NCBCK4.js");
var import_chunk_WKQ4J5BC = require("./chunk-WKQ4J5BC.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_TV6VQF4Y = require("./chunk-TV6VQF4Y.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_XFVVSHFW = require("./chunk-XFVVSHFW.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_FAV5MW26 = require("./chunk-FAV5MW26.js");
var import_chunk_UNNHQ764 = require("./chunk-UNNHQ764.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
