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
  DEFAULT_EXAMINERS: () => import_chunk_ER5LHVAD.DEFAULT_EXAMINERS,
  examine: () => import_chunk_ER5LHVAD.examine,
  hasSomethingToSay: () => import_chunk_ER5LHVAD.hasSomethingToSay,
  relabelled: () => import_chunk_ER5LHVAD.relabelled
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ER5LHVAD = require("./chunk-ER5LHVAD.js");
var import_chunk_IFUTNX5J = require("./chunk-IFUTNX5J.js");
var import_chunk_NRYL7QCM = require("./chunk-NRYL7QCM.js");
var import_chunk_4FWKMD6B = require("./chunk-4FWKMD6B.js");
var import_chunk_TXMN6IQ7 = require("./chunk-TXMN6IQ7.js");
var import_chunk_Q64STEET = require("./chunk-Q64STEET.js");
var import_chunk_B2F6RQTP = require("./chunk-B2F6RQTP.js");
var import_chunk_JBG3AB4F = require("./chunk-JBG3AB4F.js");
var import_chunk_Y4AD2ATH = require("./chunk-Y4AD2ATH.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_QI66QCHM = require("./chunk-QI66QCHM.js");
var import_chunk_NOQ7S7CF = require("./chunk-NOQ7S7CF.js");
var import_chunk_WK6YGN7I = require("./chunk-WK6YGN7I.js");
var import_chunk_QT4JYCVM = require("./chunk-QT4JYCVM.js");
var import_chunk_D5QUIONC = require("./chunk-D5QUIONC.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_SQQNO45D = require("./chunk-SQQNO45D.js");
var import_chunk_NBSYMFQJ = require("./chunk-NBSYMFQJ.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
