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
  resolverFor: () => import_chunk_6SH3BN46.resolverFor,
  surroundingsFor: () => import_chunk_6SH3BN46.surroundingsFor
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_6SH3BN46 = require("./chunk-6SH3BN46.js");
var import_chunk_H7YOM4YF = require("./chunk-H7YOM4YF.js");
var import_chunk_6VDSWB3W = require("./chunk-6VDSWB3W.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_5M3JVIOG = require("./chunk-5M3JVIOG.js");
var import_chunk_CTZ5SJSM = require("./chunk-CTZ5SJSM.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_FAV5MW26 = require("./chunk-FAV5MW26.js");
var import_chunk_UNNHQ764 = require("./chunk-UNNHQ764.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
