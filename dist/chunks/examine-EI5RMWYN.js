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
  DEFAULT_EXAMINERS: () => import_chunk_BKL4SNXP.DEFAULT_EXAMINERS,
  examine: () => import_chunk_BKL4SNXP.examine,
  hasSomethingToSay: () => import_chunk_BKL4SNXP.hasSomethingToSay,
  relabelled: () => import_chunk_BKL4SNXP.relabelled
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_BKL4SNXP = require("./chunk-BKL4SNXP.js");
var import_chunk_ND47BSOU = require("./chunk-ND47BSOU.js");
var import_chunk_DJYQNQUZ = require("./chunk-DJYQNQUZ.js");
var import_chunk_IJR4F3PL = require("./chunk-IJR4F3PL.js");
var import_chunk_TKV62C2M = require("./chunk-TKV62C2M.js");
var import_chunk_4BTZ2U3Q = require("./chunk-4BTZ2U3Q.js");
var import_chunk_HHX3JQ7E = require("./chunk-HHX3JQ7E.js");
var import_chunk_AM6E473U = require("./chunk-AM6E473U.js");
var import_chunk_H2K5G777 = require("./chunk-H2K5G777.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_4GFLN73T = require("./chunk-4GFLN73T.js");
var import_chunk_G26PPEMH = require("./chunk-G26PPEMH.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_PFXZ5FGZ = require("./chunk-PFXZ5FGZ.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_XFVVSHFW = require("./chunk-XFVVSHFW.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_RTWEV2HO = require("./chunk-RTWEV2HO.js");
var import_chunk_7KIVZ55G = require("./chunk-7KIVZ55G.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
