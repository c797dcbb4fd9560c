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
  resolverFor: () => import_chunk_6USBC24R.resolverFor,
  surroundingsFor: () => import_chunk_6USBC24R.surroundingsFor
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_6USBC24R = require("./chunk-6USBC24R.js");
var import_chunk_F4MCRIKZ = require("./chunk-F4MCRIKZ.js");
var import_chunk_7WKWHXZU = require("./chunk-7WKWHXZU.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_FFPWU3HH = require("./chunk-FFPWU3HH.js");
var import_chunk_I4EXNZZZ = require("./chunk-I4EXNZZZ.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_G6AQYHBE = require("./chunk-G6AQYHBE.js");
var import_chunk_657ZTTER = require("./chunk-657ZTTER.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
