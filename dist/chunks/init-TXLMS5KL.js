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
  isCommitted: () => import_chunk_BRADK5WJ.isCommitted,
  planInit: () => import_chunk_BRADK5WJ.planInit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_BRADK5WJ = require("./chunk-BRADK5WJ.js");
var import_chunk_BMYN5ZNQ = require("./chunk-BMYN5ZNQ.js");
var import_chunk_ZB63H72R = require("./chunk-ZB63H72R.js");
var import_chunk_E4ZM6HTY = require("./chunk-E4ZM6HTY.js");
var import_chunk_I7CSGYEZ = require("./chunk-I7CSGYEZ.js");
var import_chunk_XBFKV6U7 = require("./chunk-XBFKV6U7.js");
var import_chunk_SGG5RGAF = require("./chunk-SGG5RGAF.js");
var import_chunk_2SGHNIRH = require("./chunk-2SGHNIRH.js");
var import_chunk_EIC6E7OY = require("./chunk-EIC6E7OY.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_5RVXRVMS = require("./chunk-5RVXRVMS.js");
var import_chunk_VKQLNBDN = require("./chunk-VKQLNBDN.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
