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
  printRows: () => import_chunk_5VPFSC3D.printRows,
  rowsFor: () => import_chunk_5VPFSC3D.rowsFor,
  rowsIn: () => import_chunk_5VPFSC3D.rowsIn,
  status: () => import_chunk_5VPFSC3D.status
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_5VPFSC3D = require("./chunk-5VPFSC3D.js");
var import_chunk_WW4NROX2 = require("./chunk-WW4NROX2.js");
var import_chunk_SXOPNFR6 = require("./chunk-SXOPNFR6.js");
var import_chunk_GAGAVIUH = require("./chunk-GAGAVIUH.js");
var import_chunk_AT6D4E57 = require("./chunk-AT6D4E57.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_UGW26625 = require("./chunk-UGW26625.js");
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_HYDK6UQX = require("./chunk-HYDK6UQX.js");
var import_chunk_FMGQ24ZI = require("./chunk-FMGQ24ZI.js");
var import_chunk_RRPXFKUR = require("./chunk-RRPXFKUR.js");
var import_chunk_CL6GD4BW = require("./chunk-CL6GD4BW.js");
var import_chunk_E2DUAXHF = require("./chunk-E2DUAXHF.js");
var import_chunk_M22RF52C = require("./chunk-M22RF52C.js");
var import_chunk_5VEUFRR6 = require("./chunk-5VEUFRR6.js");
var import_chunk_SAFVGB5C = require("./chunk-SAFVGB5C.js");
var import_chunk_PJ4BVK3B = require("./chunk-PJ4BVK3B.js");
var import_chunk_O6TXTFYX = require("./chunk-O6TXTFYX.js");
var import_chunk_3G2XZ2WO = require("./chunk-3G2XZ2WO.js");
var import_chunk_MZ3RN6GA = require("./chunk-MZ3RN6GA.js");
var import_chunk_CPTMM4XC = require("./chunk-CPTMM4XC.js");
var import_chunk_DGHKGXYU = require("./chunk-DGHKGXYU.js");
var import_chunk_SUAIUBTR = require("./chunk-SUAIUBTR.js");
var import_chunk_EGDK2MXR = require("./chunk-EGDK2MXR.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_FAV5MW26 = require("./chunk-FAV5MW26.js");
var import_chunk_UNNHQ764 = require("./chunk-UNNHQ764.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
