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
  examinersFor: () => import_chunk_26OHT52X.examinersFor,
  secretScanner: () => import_chunk_26OHT52X.secretScanner,
  specChecker: () => import_chunk_26OHT52X.specChecker
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_26OHT52X = require("./chunk-26OHT52X.js");
var import_chunk_Z4F54PC3 = require("./chunk-Z4F54PC3.js");
var import_chunk_VWNRIO6M = require("./chunk-VWNRIO6M.js");
var import_chunk_TDW74TBX = require("./chunk-TDW74TBX.js");
var import_chunk_MZFJCWJL = require("./chunk-MZFJCWJL.js");
var import_chunk_PF37RYOT = require("./chunk-PF37RYOT.js");
var import_chunk_NVWUQVKS = require("./chunk-NVWUQVKS.js");
var import_chunk_3JU4Z4IK = require("./chunk-3JU4Z4IK.js");
var import_chunk_JJWBKPT2 = require("./chunk-JJWBKPT2.js");
var import_chunk_H3UNWSF4 = require("./chunk-H3UNWSF4.js");
var import_chunk_74OUFSVL = require("./chunk-74OUFSVL.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_5LEZM2IW = require("./chunk-5LEZM2IW.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_5NIC7C3P = require("./chunk-5NIC7C3P.js");
var import_chunk_I5MWMCGI = require("./chunk-I5MWMCGI.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_ZDALYUW4 = require("./chunk-ZDALYUW4.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_XFVVSHFW = require("./chunk-XFVVSHFW.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_5RVXRVMS = require("./chunk-5RVXRVMS.js");
var import_chunk_VKQLNBDN = require("./chunk-VKQLNBDN.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
