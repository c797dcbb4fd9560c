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
  isCommitted: () => import_chunk_GSHYUDPE.isCommitted,
  planInit: () => import_chunk_GSHYUDPE.planInit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_GSHYUDPE = require("./chunk-GSHYUDPE.js");
var import_chunk_RQFECVZC = require("./chunk-RQFECVZC.js");
var import_chunk_574TVXEM = require("./chunk-574TVXEM.js");
var import_chunk_BG4HHOKV = require("./chunk-BG4HHOKV.js");
var import_chunk_O6JIWKCE = require("./chunk-O6JIWKCE.js");
var import_chunk_SHEAQGZ4 = require("./chunk-SHEAQGZ4.js");
var import_chunk_S6NXROYV = require("./chunk-S6NXROYV.js");
var import_chunk_6VRDXD6I = require("./chunk-6VRDXD6I.js");
var import_chunk_PCFUHMXK = require("./chunk-PCFUHMXK.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_RTWEV2HO = require("./chunk-RTWEV2HO.js");
var import_chunk_7KIVZ55G = require("./chunk-7KIVZ55G.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
