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
  PLANNERS: () => import_chunk_3SKNHHTX.PLANNERS,
  bump: () => import_chunk_3SKNHHTX.bump,
  github: () => import_chunk_3SKNHHTX.github,
  init: () => import_chunk_3SKNHHTX.init,
  release: () => import_chunk_3SKNHHTX.release,
  scaffold: () => import_chunk_3SKNHHTX.scaffold
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_3SKNHHTX = require("./chunk-3SKNHHTX.js");
var import_chunk_TIVSUC4W = require("./chunk-TIVSUC4W.js");
var import_chunk_GEKXTPUI = require("./chunk-GEKXTPUI.js");
var import_chunk_AVQRCQZS = require("./chunk-AVQRCQZS.js");
var import_chunk_MD6QNMBB = require("./chunk-MD6QNMBB.js");
var import_chunk_ZMOGY3QJ = require("./chunk-ZMOGY3QJ.js");
var import_chunk_GA5ADNKW = require("./chunk-GA5ADNKW.js");
var import_chunk_VLUWDCA4 = require("./chunk-VLUWDCA4.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_5YE5RKK2 = require("./chunk-5YE5RKK2.js");
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_P3XVE4IF = require("./chunk-P3XVE4IF.js");
var import_chunk_QTV2QPQM = require("./chunk-QTV2QPQM.js");
var import_chunk_3T4YRGGL = require("./chunk-3T4YRGGL.js");
var import_chunk_DLGOJWH4 = require("./chunk-DLGOJWH4.js");
var import_chunk_QC2RATII = require("./chunk-QC2RATII.js");
var import_chunk_74SPDPUM = require("./chunk-74SPDPUM.js");
var import_chunk_NHZFTG5Z = require("./chunk-NHZFTG5Z.js");
var import_chunk_O5KH6BWT = require("./chunk-O5KH6BWT.js");
var import_chunk_6VS4XOLZ = require("./chunk-6VS4XOLZ.js");
var import_chunk_RCODFXSR = require("./chunk-RCODFXSR.js");
var import_chunk_7ADN6GF6 = require("./chunk-7ADN6GF6.js");
var import_chunk_DBU2FJXX = require("./chunk-DBU2FJXX.js");
var import_chunk_Z5TFW77E = require("./chunk-Z5TFW77E.js");
var import_chunk_ABQFQZJ6 = require("./chunk-ABQFQZJ6.js");
var import_chunk_L67ERGJT = require("./chunk-L67ERGJT.js");
var import_chunk_KJKQRJOF = require("./chunk-KJKQRJOF.js");
var import_chunk_QPV7QPME = require("./chunk-QPV7QPME.js");
var import_chunk_FGKDWGTX = require("./chunk-FGKDWGTX.js");
var import_chunk_U5NPUJM7 = require("./chunk-U5NPUJM7.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_IXMATSFF = require("./chunk-IXMATSFF.js");
var import_chunk_H7EDMKE7 = require("./chunk-H7EDMKE7.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
