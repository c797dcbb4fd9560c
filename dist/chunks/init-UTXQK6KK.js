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
  isCommitted: () => import_chunk_S5JGYLM7.isCommitted,
  planInit: () => import_chunk_S5JGYLM7.planInit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_S5JGYLM7 = require("./chunk-S5JGYLM7.js");
var import_chunk_QIFMZI5W = require("./chunk-QIFMZI5W.js");
var import_chunk_RO3WBNEO = require("./chunk-RO3WBNEO.js");
var import_chunk_XPWX5RX3 = require("./chunk-XPWX5RX3.js");
var import_chunk_EKVH55VE = require("./chunk-EKVH55VE.js");
var import_chunk_WLB7TDVV = require("./chunk-WLB7TDVV.js");
var import_chunk_OA5PPXL7 = require("./chunk-OA5PPXL7.js");
var import_chunk_SX3HQCIA = require("./chunk-SX3HQCIA.js");
var import_chunk_XCFDLAOS = require("./chunk-XCFDLAOS.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_NINLXZZB = require("./chunk-NINLXZZB.js");
var import_chunk_ORCQ7OLQ = require("./chunk-ORCQ7OLQ.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
