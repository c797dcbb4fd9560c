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
  isCommitted: () => import_chunk_FRM4LUG3.isCommitted,
  planInit: () => import_chunk_FRM4LUG3.planInit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_FRM4LUG3 = require("./chunk-FRM4LUG3.js");
var import_chunk_RKYPLRDX = require("./chunk-RKYPLRDX.js");
var import_chunk_CXKZHOOB = require("./chunk-CXKZHOOB.js");
var import_chunk_H2G6GFXU = require("./chunk-H2G6GFXU.js");
var import_chunk_F3OUYO55 = require("./chunk-F3OUYO55.js");
var import_chunk_ZXVMFLXF = require("./chunk-ZXVMFLXF.js");
var import_chunk_6EF3ITI3 = require("./chunk-6EF3ITI3.js");
var import_chunk_OW6RBHSF = require("./chunk-OW6RBHSF.js");
var import_chunk_IPCYIMGM = require("./chunk-IPCYIMGM.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_BNAKASA5 = require("./chunk-BNAKASA5.js");
var import_chunk_TB4SZHLY = require("./chunk-TB4SZHLY.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
