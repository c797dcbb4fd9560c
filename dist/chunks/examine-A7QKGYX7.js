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
  DEFAULT_EXAMINERS: () => import_chunk_YLJBIDRP.DEFAULT_EXAMINERS,
  examine: () => import_chunk_YLJBIDRP.examine,
  hasSomethingToSay: () => import_chunk_YLJBIDRP.hasSomethingToSay,
  relabelled: () => import_chunk_YLJBIDRP.relabelled
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_YLJBIDRP = require("./chunk-YLJBIDRP.js");
var import_chunk_KC2F4UXS = require("./chunk-KC2F4UXS.js");
var import_chunk_VK6DPZKM = require("./chunk-VK6DPZKM.js");
var import_chunk_DPICSN64 = require("./chunk-DPICSN64.js");
var import_chunk_2DZZ5YDO = require("./chunk-2DZZ5YDO.js");
var import_chunk_Q64STEET = require("./chunk-Q64STEET.js");
var import_chunk_XHVKFQG4 = require("./chunk-XHVKFQG4.js");
var import_chunk_KIGHC7LS = require("./chunk-KIGHC7LS.js");
var import_chunk_OUQLU7RX = require("./chunk-OUQLU7RX.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_GOQDKGPX = require("./chunk-GOQDKGPX.js");
var import_chunk_7DWRS5U5 = require("./chunk-7DWRS5U5.js");
var import_chunk_WK6YGN7I = require("./chunk-WK6YGN7I.js");
var import_chunk_QQ2DCBXM = require("./chunk-QQ2DCBXM.js");
var import_chunk_D5QUIONC = require("./chunk-D5QUIONC.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_BNAKASA5 = require("./chunk-BNAKASA5.js");
var import_chunk_TB4SZHLY = require("./chunk-TB4SZHLY.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
