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
  isCommitted: () => import_chunk_TX42D4EI.isCommitted,
  planInit: () => import_chunk_TX42D4EI.planInit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TX42D4EI = require("./chunk-TX42D4EI.js");
var import_chunk_IEV4VOYI = require("./chunk-IEV4VOYI.js");
var import_chunk_4Y3FCKP7 = require("./chunk-4Y3FCKP7.js");
var import_chunk_4MLWNUHN = require("./chunk-4MLWNUHN.js");
var import_chunk_U52PRHGX = require("./chunk-U52PRHGX.js");
var import_chunk_ZIIJPOFT = require("./chunk-ZIIJPOFT.js");
var import_chunk_S77LVBGP = require("./chunk-S77LVBGP.js");
var import_chunk_7657AM53 = require("./chunk-7657AM53.js");
var import_chunk_T477W2SE = require("./chunk-T477W2SE.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_NQNAUEYA = require("./chunk-NQNAUEYA.js");
var import_chunk_JT2CHCWP = require("./chunk-JT2CHCWP.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
