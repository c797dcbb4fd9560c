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
  isCommitted: () => import_chunk_KAUDYRKP.isCommitted,
  planInit: () => import_chunk_KAUDYRKP.planInit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_KAUDYRKP = require("./chunk-KAUDYRKP.js");
var import_chunk_SF5SOBCE = require("./chunk-SF5SOBCE.js");
var import_chunk_3YBZSUXQ = require("./chunk-3YBZSUXQ.js");
var import_chunk_KTXFIJEM = require("./chunk-KTXFIJEM.js");
var import_chunk_4LOCDF3R = require("./chunk-4LOCDF3R.js");
var import_chunk_L4ZDZ2S7 = require("./chunk-L4ZDZ2S7.js");
var import_chunk_EZQPGWIP = require("./chunk-EZQPGWIP.js");
var import_chunk_TECTVRSR = require("./chunk-TECTVRSR.js");
var import_chunk_BFS7ZUYY = require("./chunk-BFS7ZUYY.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_BXUVTD3N = require("./chunk-BXUVTD3N.js");
var import_chunk_DBTADEZL = require("./chunk-DBTADEZL.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
