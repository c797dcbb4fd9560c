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
  explain: () => import_chunk_46U7QYAY.explain,
  knownRule: () => import_chunk_46U7QYAY.knownRule
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_46U7QYAY = require("./chunk-46U7QYAY.js");
var import_chunk_MZFJCWJL = require("./chunk-MZFJCWJL.js");
var import_chunk_SYM3UQG5 = require("./chunk-SYM3UQG5.js");
var import_chunk_SJLO3YIS = require("./chunk-SJLO3YIS.js");
var import_chunk_NSVPXNFD = require("./chunk-NSVPXNFD.js");
var import_chunk_QRQGK7XY = require("./chunk-QRQGK7XY.js");
var import_chunk_5FSKJ5AM = require("./chunk-5FSKJ5AM.js");
var import_chunk_ACDKFWZK = require("./chunk-ACDKFWZK.js");
var import_chunk_TM2KNCBK = require("./chunk-TM2KNCBK.js");
var import_chunk_YZZMU52W = require("./chunk-YZZMU52W.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_WK6YGN7I = require("./chunk-WK6YGN7I.js");
var import_chunk_X5HD3ZWZ = require("./chunk-X5HD3ZWZ.js");
var import_chunk_D5QUIONC = require("./chunk-D5QUIONC.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_TRSBODAH = require("./chunk-TRSBODAH.js");
var import_chunk_ABBRZUSI = require("./chunk-ABBRZUSI.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
