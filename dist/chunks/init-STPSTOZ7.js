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
  isCommitted: () => import_chunk_74SPDPUM.isCommitted,
  planInit: () => import_chunk_74SPDPUM.planInit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_74SPDPUM = require("./chunk-74SPDPUM.js");
var import_chunk_NHZFTG5Z = require("./chunk-NHZFTG5Z.js");
var import_chunk_O5KH6BWT = require("./chunk-O5KH6BWT.js");
var import_chunk_6VS4XOLZ = require("./chunk-6VS4XOLZ.js");
var import_chunk_RCODFXSR = require("./chunk-RCODFXSR.js");
var import_chunk_7ADN6GF6 = require("./chunk-7ADN6GF6.js");
var import_chunk_DBU2FJXX = require("./chunk-DBU2FJXX.js");
var import_chunk_Z5TFW77E = require("./chunk-Z5TFW77E.js");
var import_chunk_KJKQRJOF = require("./chunk-KJKQRJOF.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_IXMATSFF = require("./chunk-IXMATSFF.js");
var import_chunk_H7EDMKE7 = require("./chunk-H7EDMKE7.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
