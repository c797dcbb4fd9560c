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
  PLANNERS: () => import_chunk_QFFJ25C6.PLANNERS,
  bump: () => import_chunk_QFFJ25C6.bump,
  github: () => import_chunk_QFFJ25C6.github,
  init: () => import_chunk_QFFJ25C6.init,
  release: () => import_chunk_QFFJ25C6.release,
  scaffold: () => import_chunk_QFFJ25C6.scaffold
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QFFJ25C6 = require("./chunk-QFFJ25C6.js");
var import_chunk_A26VBWWF = require("./chunk-A26VBWWF.js");
var import_chunk_HCR6XWTM = require("./chunk-HCR6XWTM.js");
var import_chunk_IXEYJN2Z = require("./chunk-IXEYJN2Z.js");
var import_chunk_A2CBH43D = require("./chunk-A2CBH43D.js");
var import_chunk_3WHVMVRY = require("./chunk-3WHVMVRY.js");
var import_chunk_IGDEFL7S = require("./chunk-IGDEFL7S.js");
var import_chunk_WZRRI72O = require("./chunk-WZRRI72O.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_KDWOLWHL = require("./chunk-KDWOLWHL.js");
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_CGMKWIJB = require("./chunk-CGMKWIJB.js");
var import_chunk_EWU6437P = require("./chunk-EWU6437P.js");
var import_chunk_T73H6SKC = require("./chunk-T73H6SKC.js");
var import_chunk_N3HR3MZA = require("./chunk-N3HR3MZA.js");
var import_chunk_FSW3J7SV = require("./chunk-FSW3J7SV.js");
var import_chunk_FJQ55XTN = require("./chunk-FJQ55XTN.js");
var import_chunk_5FOC57A5 = require("./chunk-5FOC57A5.js");
var import_chunk_7CYZCH26 = require("./chunk-7CYZCH26.js");
var import_chunk_H5NURPVA = require("./chunk-H5NURPVA.js");
var import_chunk_XDKZ7ONX = require("./chunk-XDKZ7ONX.js");
var import_chunk_5WS6ZMG2 = require("./chunk-5WS6ZMG2.js");
var import_chunk_HEAZISVQ = require("./chunk-HEAZISVQ.js");
var import_chunk_IN3PECC7 = require("./chunk-IN3PECC7.js");
var import_chunk_NSVPXNFD = require("./chunk-NSVPXNFD.js");
var import_chunk_QRQGK7XY = require("./chunk-QRQGK7XY.js");
var import_chunk_JJKAMRVC = require("./chunk-JJKAMRVC.js");
var import_chunk_R7IRXGVW = require("./chunk-R7IRXGVW.js");
var import_chunk_RCD2O327 = require("./chunk-RCD2O327.js");
var import_chunk_GSC66NQG = require("./chunk-GSC66NQG.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_TRSBODAH = require("./chunk-TRSBODAH.js");
var import_chunk_ABBRZUSI = require("./chunk-ABBRZUSI.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
