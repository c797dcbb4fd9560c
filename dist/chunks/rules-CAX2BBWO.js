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
  RULES: () => import_chunk_3HH436TO.RULES,
  ruleNamed: () => import_chunk_3HH436TO.ruleNamed
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_3HH436TO = require("./chunk-3HH436TO.js");
var import_chunk_VQGGYYES = require("./chunk-VQGGYYES.js");
var import_chunk_YR5KLDCP = require("./chunk-YR5KLDCP.js");
var import_chunk_I6S3KECK = require("./chunk-I6S3KECK.js");
var import_chunk_RVKMEGIT = require("./chunk-RVKMEGIT.js");
var import_chunk_VJFMTJJH = require("./chunk-VJFMTJJH.js");
var import_chunk_DIKGBGEU = require("./chunk-DIKGBGEU.js");
var import_chunk_R7NCXAIP = require("./chunk-R7NCXAIP.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_XHSF5OGP = require("./chunk-XHSF5OGP.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_NW75GTQ6 = require("./chunk-NW75GTQ6.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_BXUVTD3N = require("./chunk-BXUVTD3N.js");
var import_chunk_DBTADEZL = require("./chunk-DBTADEZL.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
