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
  subjectOfFile: () => import_chunk_EVBFF5A7.subjectOfFile,
  subjectsInFolder: () => import_chunk_EVBFF5A7.subjectsInFolder
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_EVBFF5A7 = require("./chunk-EVBFF5A7.js");
var import_chunk_WZH5HEKZ = require("./chunk-WZH5HEKZ.js");
var import_chunk_U4PPF5GU = require("./chunk-U4PPF5GU.js");
var import_chunk_IN3PECC7 = require("./chunk-IN3PECC7.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_FMSCVCDB = require("./chunk-FMSCVCDB.js");
var import_chunk_WK6YGN7I = require("./chunk-WK6YGN7I.js");
var import_chunk_TRSBODAH = require("./chunk-TRSBODAH.js");
var import_chunk_ABBRZUSI = require("./chunk-ABBRZUSI.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
