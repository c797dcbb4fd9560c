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
  LISTING_LIMIT: () => LISTING_LIMIT,
  MAX_REMOTE_BYTES: () => MAX_REMOTE_BYTES,
  MAX_REMOTE_FILES: () => MAX_REMOTE_FILES,
  TOO_MANY_BYTES: () => TOO_MANY_BYTES,
  TOO_MANY_FILES: () => TOO_MANY_FILES
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var MAX_REMOTE_FILES = 2e5;
var MAX_REMOTE_BYTES = 1024 * 1024 * 1024;
var TOO_MANY_FILES = `it has over ${(0, import_chunk_S2DFL2IU.count)(MAX_REMOTE_FILES, "file")}`;
var TOO_MANY_BYTES = "its files come to over 1 GB";
var LISTING_LIMIT = { bytes: MAX_REMOTE_FILES * 500, records: MAX_REMOTE_FILES, complaint: TOO_MANY_FILES };
