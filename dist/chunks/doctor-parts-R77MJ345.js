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
  resolverFor: () => import_chunk_U35JD3SK.resolverFor,
  surroundingsFor: () => import_chunk_U35JD3SK.surroundingsFor
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_U35JD3SK = require("./chunk-U35JD3SK.js");
var import_chunk_IQ56DIAR = require("./chunk-IQ56DIAR.js");
var import_chunk_JIFHG3IP = require("./chunk-JIFHG3IP.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_QI66QCHM = require("./chunk-QI66QCHM.js");
var import_chunk_NOQ7S7CF = require("./chunk-NOQ7S7CF.js");
var import_chunk_WK6YGN7I = require("./chunk-WK6YGN7I.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_SQQNO45D = require("./chunk-SQQNO45D.js");
var import_chunk_NBSYMFQJ = require("./chunk-NBSYMFQJ.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
