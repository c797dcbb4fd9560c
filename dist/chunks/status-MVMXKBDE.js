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
  printRows: () => import_chunk_QTQXXFQO.printRows,
  rowsFor: () => import_chunk_QTQXXFQO.rowsFor,
  rowsIn: () => import_chunk_QTQXXFQO.rowsIn,
  status: () => import_chunk_QTQXXFQO.status
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QTQXXFQO = require("./chunk-QTQXXFQO.js");
var import_chunk_GWA7ZXDB = require("./chunk-GWA7ZXDB.js");
var import_chunk_NOVEI4WA = require("./chunk-NOVEI4WA.js");
var import_chunk_KWW553PT = require("./chunk-KWW553PT.js");
var import_chunk_H4NVKX47 = require("./chunk-H4NVKX47.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_7LHIJ4AT = require("./chunk-7LHIJ4AT.js");
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_L6VKBGZG = require("./chunk-L6VKBGZG.js");
var import_chunk_YRFGKDYG = require("./chunk-YRFGKDYG.js");
var import_chunk_GI6BZ53G = require("./chunk-GI6BZ53G.js");
var import_chunk_WA33EORQ = require("./chunk-WA33EORQ.js");
var import_chunk_ETG5RE7A = require("./chunk-ETG5RE7A.js");
var import_chunk_LXB2567T = require("./chunk-LXB2567T.js");
var import_chunk_TX42D4EI = require("./chunk-TX42D4EI.js");
var import_chunk_IEV4VOYI = require("./chunk-IEV4VOYI.js");
var import_chunk_4Y3FCKP7 = require("./chunk-4Y3FCKP7.js");
var import_chunk_4MLWNUHN = require("./chunk-4MLWNUHN.js");
var import_chunk_U52PRHGX = require("./chunk-U52PRHGX.js");
var import_chunk_ZIIJPOFT = require("./chunk-ZIIJPOFT.js");
var import_chunk_S77LVBGP = require("./chunk-S77LVBGP.js");
var import_chunk_7657AM53 = require("./chunk-7657AM53.js");
var import_chunk_STMZ5ESK = require("./chunk-STMZ5ESK.js");
var import_chunk_CIV2P3GJ = require("./chunk-CIV2P3GJ.js");
var import_chunk_T477W2SE = require("./chunk-T477W2SE.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_NQNAUEYA = require("./chunk-NQNAUEYA.js");
var import_chunk_JT2CHCWP = require("./chunk-JT2CHCWP.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
