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
  subjectOfFile: () => import_chunk_SIGRTB3L.subjectOfFile,
  subjectsInFolder: () => import_chunk_SIGRTB3L.subjectsInFolder
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_SIGRTB3L = require("./chunk-SIGRTB3L.js");
var import_chunk_F5CUDNU4 = require("./chunk-F5CUDNU4.js");
var import_chunk_5ESUQGD5 = require("./chunk-5ESUQGD5.js");
var import_chunk_5E5YAA7M = require("./chunk-5E5YAA7M.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_XYFZ4RSI = require("./chunk-XYFZ4RSI.js");
var import_chunk_WK6YGN7I = require("./chunk-WK6YGN7I.js");
var import_chunk_MVV5KARQ = require("./chunk-MVV5KARQ.js");
var import_chunk_QTTRDUU2 = require("./chunk-QTTRDUU2.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
