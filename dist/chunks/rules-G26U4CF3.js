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
  RULES: () => import_chunk_EZUWXHEH.RULES,
  ruleNamed: () => import_chunk_EZUWXHEH.ruleNamed
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_EZUWXHEH = require("./chunk-EZUWXHEH.js");
var import_chunk_WKOXVXSU = require("./chunk-WKOXVXSU.js");
var import_chunk_QHV7AJ4T = require("./chunk-QHV7AJ4T.js");
var import_chunk_G3TACRZP = require("./chunk-G3TACRZP.js");
var import_chunk_6OV7WP5S = require("./chunk-6OV7WP5S.js");
var import_chunk_FG5GCYZT = require("./chunk-FG5GCYZT.js");
var import_chunk_47GD7UBM = require("./chunk-47GD7UBM.js");
var import_chunk_SXJADGLF = require("./chunk-SXJADGLF.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_JC7J6VBM = require("./chunk-JC7J6VBM.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_XFVVSHFW = require("./chunk-XFVVSHFW.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_GS5XFENW = require("./chunk-GS5XFENW.js");
var import_chunk_6ESACSHP = require("./chunk-6ESACSHP.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
