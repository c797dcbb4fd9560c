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
  MAX_ARCHIVE_BYTES: () => MAX_ARCHIVE_BYTES,
  MAX_ARCHIVE_ENTRIES: () => MAX_ARCHIVE_ENTRIES,
  MAX_BYTES_A_REPORT: () => MAX_BYTES_A_REPORT,
  MAX_DEPTH: () => MAX_DEPTH,
  MAX_FILES_A_REPORT: () => MAX_FILES_A_REPORT,
  MAX_FILE_BYTES: () => MAX_FILE_BYTES,
  MAX_FOLDERS_A_TARGET: () => MAX_FOLDERS_A_TARGET,
  MAX_PIECES_A_FILE: () => MAX_PIECES_A_FILE,
  MAX_PIECES_A_REPORT: () => MAX_PIECES_A_REPORT
});
module.exports = __toCommonJS(stdin_exports);
var MEGABYTE = 1024 * 1024;
var MAX_FILE_BYTES = 4 * MEGABYTE;
var MAX_BYTES_A_REPORT = 16 * MEGABYTE;
var MAX_PIECES_A_FILE = 2e5;
var MAX_PIECES_A_REPORT = 1e6;
var MAX_FILES_A_REPORT = 1e4;
var MAX_DEPTH = 32;
var MAX_FOLDERS_A_TARGET = 1e5;
var MAX_ARCHIVE_BYTES = 256 * MEGABYTE;
var MAX_ARCHIVE_ENTRIES = 2e4;
