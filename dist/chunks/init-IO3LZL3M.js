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
  isCommitted: () => import_chunk_FJQ55XTN.isCommitted,
  planInit: () => import_chunk_FJQ55XTN.planInit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_FJQ55XTN = require("./chunk-FJQ55XTN.js");
var import_chunk_5FOC57A5 = require("./chunk-5FOC57A5.js");
var import_chunk_7CYZCH26 = require("./chunk-7CYZCH26.js");
var import_chunk_H5NURPVA = require("./chunk-H5NURPVA.js");
var import_chunk_XDKZ7ONX = require("./chunk-XDKZ7ONX.js");
var import_chunk_5WS6ZMG2 = require("./chunk-5WS6ZMG2.js");
var import_chunk_HEAZISVQ = require("./chunk-HEAZISVQ.js");
var import_chunk_IN3PECC7 = require("./chunk-IN3PECC7.js");
var import_chunk_JJKAMRVC = require("./chunk-JJKAMRVC.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_TRSBODAH = require("./chunk-TRSBODAH.js");
var import_chunk_ABBRZUSI = require("./chunk-ABBRZUSI.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
