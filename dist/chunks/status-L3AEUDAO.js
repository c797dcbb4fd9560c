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
  printRows: () => import_chunk_FL3LUGLA.printRows,
  rowsFor: () => import_chunk_FL3LUGLA.rowsFor,
  rowsIn: () => import_chunk_FL3LUGLA.rowsIn,
  status: () => import_chunk_FL3LUGLA.status
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_FL3LUGLA = require("./chunk-FL3LUGLA.js");
var import_chunk_CYUHFPZB = require("./chunk-CYUHFPZB.js");
var import_chunk_XKK3FYD2 = require("./chunk-XKK3FYD2.js");
var import_chunk_OLOCX4GW = require("./chunk-OLOCX4GW.js");
var import_chunk_QJ5F6OGA = require("./chunk-QJ5F6OGA.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_TWOHC3RY = require("./chunk-TWOHC3RY.js");
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_MUAN3E23 = require("./chunk-MUAN3E23.js");
var import_chunk_IFEP4CGG = require("./chunk-IFEP4CGG.js");
var import_chunk_RZ6COYAI = require("./chunk-RZ6COYAI.js");
var import_chunk_LRPW4EUH = require("./chunk-LRPW4EUH.js");
var import_chunk_3UOGZF3B = require("./chunk-3UOGZF3B.js");
var import_chunk_BRADK5WJ = require("./chunk-BRADK5WJ.js");
var import_chunk_BMYN5ZNQ = require("./chunk-BMYN5ZNQ.js");
var import_chunk_ZB63H72R = require("./chunk-ZB63H72R.js");
var import_chunk_E4ZM6HTY = require("./chunk-E4ZM6HTY.js");
var import_chunk_I7CSGYEZ = require("./chunk-I7CSGYEZ.js");
var import_chunk_XBFKV6U7 = require("./chunk-XBFKV6U7.js");
var import_chunk_SGG5RGAF = require("./chunk-SGG5RGAF.js");
var import_chunk_2SGHNIRH = require("./chunk-2SGHNIRH.js");
var import_chunk_3JU4Z4IK = require("./chunk-3JU4Z4IK.js");
var import_chunk_JJWBKPT2 = require("./chunk-JJWBKPT2.js");
var import_chunk_EIC6E7OY = require("./chunk-EIC6E7OY.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_5RVXRVMS = require("./chunk-5RVXRVMS.js");
var import_chunk_VKQLNBDN = require("./chunk-VKQLNBDN.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
