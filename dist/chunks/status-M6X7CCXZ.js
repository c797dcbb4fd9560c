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
  printRows: () => import_chunk_VWI4LYEJ.printRows,
  rowsFor: () => import_chunk_VWI4LYEJ.rowsFor,
  rowsIn: () => import_chunk_VWI4LYEJ.rowsIn,
  status: () => import_chunk_VWI4LYEJ.status
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VWI4LYEJ = require("./chunk-VWI4LYEJ.js");
var import_chunk_WRJL2EVJ = require("./chunk-WRJL2EVJ.js");
var import_chunk_PVQGA2GB = require("./chunk-PVQGA2GB.js");
var import_chunk_PD6LMGOJ = require("./chunk-PD6LMGOJ.js");
var import_chunk_WBW2DRDF = require("./chunk-WBW2DRDF.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_G72VMK4I = require("./chunk-G72VMK4I.js");
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_XSAAJVYB = require("./chunk-XSAAJVYB.js");
var import_chunk_KIXRXSQ6 = require("./chunk-KIXRXSQ6.js");
var import_chunk_W7JU7GGX = require("./chunk-W7JU7GGX.js");
var import_chunk_W4JE5UDF = require("./chunk-W4JE5UDF.js");
var import_chunk_TTHNLH3T = require("./chunk-TTHNLH3T.js");
var import_chunk_S5JGYLM7 = require("./chunk-S5JGYLM7.js");
var import_chunk_QIFMZI5W = require("./chunk-QIFMZI5W.js");
var import_chunk_RO3WBNEO = require("./chunk-RO3WBNEO.js");
var import_chunk_XPWX5RX3 = require("./chunk-XPWX5RX3.js");
var import_chunk_EKVH55VE = require("./chunk-EKVH55VE.js");
var import_chunk_WLB7TDVV = require("./chunk-WLB7TDVV.js");
var import_chunk_OA5PPXL7 = require("./chunk-OA5PPXL7.js");
var import_chunk_SX3HQCIA = require("./chunk-SX3HQCIA.js");
var import_chunk_2TVU6L6B = require("./chunk-2TVU6L6B.js");
var import_chunk_MZB7UMRG = require("./chunk-MZB7UMRG.js");
var import_chunk_XCFDLAOS = require("./chunk-XCFDLAOS.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_NINLXZZB = require("./chunk-NINLXZZB.js");
var import_chunk_ORCQ7OLQ = require("./chunk-ORCQ7OLQ.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
