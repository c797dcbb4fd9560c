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
  PLANNERS: () => import_chunk_QVIEX4LG.PLANNERS,
  bump: () => import_chunk_QVIEX4LG.bump,
  github: () => import_chunk_QVIEX4LG.github,
  init: () => import_chunk_QVIEX4LG.init,
  release: () => import_chunk_QVIEX4LG.release,
  scaffold: () => import_chunk_QVIEX4LG.scaffold
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QVIEX4LG = require("./chunk-QVIEX4LG.js");
var import_chunk_57JMFLVY = require("./chunk-57JMFLVY.js");
var import_chunk_DLV7QZ5E = require("./chunk-DLV7QZ5E.js");
var import_chunk_QMA36ZGJ = require("./chunk-QMA36ZGJ.js");
var import_chunk_MJFR4QQV = require("./chunk-MJFR4QQV.js");
var import_chunk_HIIXL6SZ = require("./chunk-HIIXL6SZ.js");
var import_chunk_CDOOQZKL = require("./chunk-CDOOQZKL.js");
var import_chunk_TC26AMPV = require("./chunk-TC26AMPV.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_LR7N4R4D = require("./chunk-LR7N4R4D.js");
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_FOORBFB3 = require("./chunk-FOORBFB3.js");
var import_chunk_NC6XIYGK = require("./chunk-NC6XIYGK.js");
var import_chunk_HXYV2XV7 = require("./chunk-HXYV2XV7.js");
var import_chunk_ML3JDPDO = require("./chunk-ML3JDPDO.js");
var import_chunk_W37LVNJR = require("./chunk-W37LVNJR.js");
var import_chunk_X5HX23N6 = require("./chunk-X5HX23N6.js");
var import_chunk_CUQXSKIU = require("./chunk-CUQXSKIU.js");
var import_chunk_DAYSWFGV = require("./chunk-DAYSWFGV.js");
var import_chunk_M734E5BA = require("./chunk-M734E5BA.js");
var import_chunk_MNANM4RS = require("./chunk-MNANM4RS.js");
var import_chunk_HSU56CQD = require("./chunk-HSU56CQD.js");
var import_chunk_6KBEPAKA = require("./chunk-6KBEPAKA.js");
var import_chunk_WV4MUT6O = require("./chunk-WV4MUT6O.js");
var import_chunk_5OLS52W5 = require("./chunk-5OLS52W5.js");
var import_chunk_KRDDEKN4 = require("./chunk-KRDDEKN4.js");
var import_chunk_6XOFQVGE = require("./chunk-6XOFQVGE.js");
var import_chunk_FQTCZK3D = require("./chunk-FQTCZK3D.js");
var import_chunk_YF7S3MI2 = require("./chunk-YF7S3MI2.js");
var import_chunk_YKHF63PC = require("./chunk-YKHF63PC.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_VOJOXUF5 = require("./chunk-VOJOXUF5.js");
var import_chunk_5XTSWG67 = require("./chunk-5XTSWG67.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
