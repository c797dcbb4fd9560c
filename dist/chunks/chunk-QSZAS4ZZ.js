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
  progressIn: () => progressIn
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var QUIET_MS = 500;
var REDRAW_MS = 100;
var CLEAR_LINE = "\r\x1B[K";
function progressIn({ stderr, env, now }) {
  const isShown = stderr.isTTY === true && env.TERM !== "dumb";
  let nextAt = now() + QUIET_MS;
  let isDirty = false;
  return {
    show(text, isSlow = false) {
      if (!isShown || !isSlow && now() < nextAt) return;
      stderr.write(CLEAR_LINE + (0, import_chunk_S2DFL2IU.printable)(text).slice(0, (stderr.columns || 80) - 1));
      nextAt = now() + REDRAW_MS;
      isDirty = true;
    },
    clear() {
      if (isDirty) stderr.write(CLEAR_LINE);
      isDirty = false;
    }
  };
}
