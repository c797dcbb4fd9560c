'use strict';
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  exclusively: () => exclusively
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_YPQIQIJY = require("./chunk-YPQIQIJY.js");
var import_chunk_YFJNKFFO = require("./chunk-YFJNKFFO.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_node_path = __toESM(require("node:path"));
var PATIENCE = { waitMs: 5e3, longestHoldMs: 6 * 36e5 };
async function exclusively({ config }, now, change) {
  const release = (0, import_chunk_S2DFL2IU.takeLock)(import_node_path.default.join(config, "upskill", "changes.lock"), PATIENCE);
  const withdraw = (0, import_chunk_D6NZT77M.onAbort)(release);
  try {
    const result = await change();
    (0, import_chunk_YPQIQIJY.pruneSnapshots)((0, import_chunk_YFJNKFFO.snapshotStore)(config), now);
    return result;
  } finally {
    withdraw();
    release();
  }
}
