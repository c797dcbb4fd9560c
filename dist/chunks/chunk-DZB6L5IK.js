import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);

// src/doctor/limits.ts
var MEGABYTE = 1024 * 1024;
var MAX_FILE_BYTES = 4 * MEGABYTE;
var MAX_BYTES_A_REPORT = 32 * MEGABYTE;
var MAX_FILES_A_REPORT = 1e4;
var MAX_DEPTH = 32;
var MAX_FOLDERS_A_TARGET = 1e5;
var MAX_ARCHIVE_BYTES = 256 * MEGABYTE;
var MAX_ARCHIVE_ENTRIES = 2e4;

export {
  MAX_FILE_BYTES,
  MAX_BYTES_A_REPORT,
  MAX_FILES_A_REPORT,
  MAX_DEPTH,
  MAX_FOLDERS_A_TARGET,
  MAX_ARCHIVE_BYTES,
  MAX_ARCHIVE_ENTRIES
};
