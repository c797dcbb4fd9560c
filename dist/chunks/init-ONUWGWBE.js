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
  isCommitted: () => import_chunk_MTRAYGCJ.isCommitted,
  planInit: () => import_chunk_MTRAYGCJ.planInit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_MTRAYGCJ = require("./chunk-MTRAYGCJ.js");
var import_chunk_LPBTOFT6 = require("./chunk-LPBTOFT6.js");
var import_chunk_W4Y7TK6Y = require("./chunk-W4Y7TK6Y.js");
var import_chunk_7M5RJNRD = require("./chunk-7M5RJNRD.js");
var import_chunk_ZUSUFZXN = require("./chunk-ZUSUFZXN.js");
var import_chunk_7VTY2ZNS = require("./chunk-7VTY2ZNS.js");
var import_chunk_P7USZ4K3 = require("./chunk-P7USZ4K3.js");
var import_chunk_JFEMSBI5 = require("./chunk-JFEMSBI5.js");
var import_chunk_E3UA3NPP = require("./chunk-E3UA3NPP.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_GS5XFENW = require("./chunk-GS5XFENW.js");
var import_chunk_6ESACSHP = require("./chunk-6ESACSHP.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
