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
  audit: () => import_chunk_FVGGBXCG.audit,
  runAudit: () => import_chunk_FVGGBXCG.runAudit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_FVGGBXCG = require("./chunk-FVGGBXCG.js");
var import_chunk_4KZRZP4N = require("./chunk-4KZRZP4N.js");
var import_chunk_EEE37JTK = require("./chunk-EEE37JTK.js");
var import_chunk_MJRDVRYP = require("./chunk-MJRDVRYP.js");
var import_chunk_Q64STEET = require("./chunk-Q64STEET.js");
var import_chunk_2PCZUQJN = require("./chunk-2PCZUQJN.js");
var import_chunk_Z6HGOYIN = require("./chunk-Z6HGOYIN.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_NKYHMLZ4 = require("./chunk-NKYHMLZ4.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_QQ2DCBXM = require("./chunk-QQ2DCBXM.js");
var import_chunk_D5QUIONC = require("./chunk-D5QUIONC.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_BNAKASA5 = require("./chunk-BNAKASA5.js");
var import_chunk_TB4SZHLY = require("./chunk-TB4SZHLY.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
