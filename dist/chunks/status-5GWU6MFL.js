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
  printRows: () => import_chunk_VCCFIMKE.printRows,
  rowsFor: () => import_chunk_VCCFIMKE.rowsFor,
  rowsIn: () => import_chunk_VCCFIMKE.rowsIn,
  status: () => import_chunk_VCCFIMKE.status
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VCCFIMKE = require("./chunk-VCCFIMKE.js");
var import_chunk_7CVSNFEJ = require("./chunk-7CVSNFEJ.js");
var import_chunk_GUKCJP34 = require("./chunk-GUKCJP34.js");
var import_chunk_T5EXKE4E = require("./chunk-T5EXKE4E.js");
var import_chunk_UBAAIZEH = require("./chunk-UBAAIZEH.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_EFVTZMKI = require("./chunk-EFVTZMKI.js");
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_GWZWATWS = require("./chunk-GWZWATWS.js");
var import_chunk_GCKULMXT = require("./chunk-GCKULMXT.js");
var import_chunk_65PKIBGO = require("./chunk-65PKIBGO.js");
var import_chunk_3LK5NKFS = require("./chunk-3LK5NKFS.js");
var import_chunk_7VOXTUGS = require("./chunk-7VOXTUGS.js");
var import_chunk_GSHYUDPE = require("./chunk-GSHYUDPE.js");
var import_chunk_RQFECVZC = require("./chunk-RQFECVZC.js");
var import_chunk_574TVXEM = require("./chunk-574TVXEM.js");
var import_chunk_BG4HHOKV = require("./chunk-BG4HHOKV.js");
var import_chunk_O6JIWKCE = require("./chunk-O6JIWKCE.js");
var import_chunk_SHEAQGZ4 = require("./chunk-SHEAQGZ4.js");
var import_chunk_S6NXROYV = require("./chunk-S6NXROYV.js");
var import_chunk_6VRDXD6I = require("./chunk-6VRDXD6I.js");
var import_chunk_DJYQNQUZ = require("./chunk-DJYQNQUZ.js");
var import_chunk_IJR4F3PL = require("./chunk-IJR4F3PL.js");
var import_chunk_PCFUHMXK = require("./chunk-PCFUHMXK.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_RTWEV2HO = require("./chunk-RTWEV2HO.js");
var import_chunk_7KIVZ55G = require("./chunk-7KIVZ55G.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
