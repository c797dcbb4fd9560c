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
  isCommitted: () => import_chunk_X5HX23N6.isCommitted,
  planInit: () => import_chunk_X5HX23N6.planInit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_X5HX23N6 = require("./chunk-X5HX23N6.js");
var import_chunk_CUQXSKIU = require("./chunk-CUQXSKIU.js");
var import_chunk_DAYSWFGV = require("./chunk-DAYSWFGV.js");
var import_chunk_M734E5BA = require("./chunk-M734E5BA.js");
var import_chunk_MNANM4RS = require("./chunk-MNANM4RS.js");
var import_chunk_HSU56CQD = require("./chunk-HSU56CQD.js");
var import_chunk_6KBEPAKA = require("./chunk-6KBEPAKA.js");
var import_chunk_WV4MUT6O = require("./chunk-WV4MUT6O.js");
var import_chunk_6XOFQVGE = require("./chunk-6XOFQVGE.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_VOJOXUF5 = require("./chunk-VOJOXUF5.js");
var import_chunk_5XTSWG67 = require("./chunk-5XTSWG67.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
