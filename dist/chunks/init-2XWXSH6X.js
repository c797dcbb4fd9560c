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
  isCommitted: () => import_chunk_O3JDJYUB.isCommitted,
  planInit: () => import_chunk_O3JDJYUB.planInit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_O3JDJYUB = require("./chunk-O3JDJYUB.js");
var import_chunk_PCNBEEUV = require("./chunk-PCNBEEUV.js");
var import_chunk_RNOFYMDT = require("./chunk-RNOFYMDT.js");
var import_chunk_QNSHQAN2 = require("./chunk-QNSHQAN2.js");
var import_chunk_NNHDG2FJ = require("./chunk-NNHDG2FJ.js");
var import_chunk_X6ERCF4I = require("./chunk-X6ERCF4I.js");
var import_chunk_SFK7532E = require("./chunk-SFK7532E.js");
var import_chunk_5E5YAA7M = require("./chunk-5E5YAA7M.js");
var import_chunk_QYYCVHXG = require("./chunk-QYYCVHXG.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_MVV5KARQ = require("./chunk-MVV5KARQ.js");
var import_chunk_QTTRDUU2 = require("./chunk-QTTRDUU2.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
