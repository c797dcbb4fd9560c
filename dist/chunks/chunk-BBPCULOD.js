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
  isApproved: () => isApproved
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_HRORCLLU = require("./chunk-HRORCLLU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
async function isApproved(question, { yes, dryRun }, { confirm }, details = {}) {
  if (dryRun) return false;
  await (0, import_chunk_HRORCLLU.heedSignals)();
  if (yes) return true;
  if (confirm) return confirm(question);
  const message = "Nothing was changed: there is no terminal to ask in. To approve, run it again with --yes.";
  throw new import_chunk_EMXUAEY6.InputError("needs-approval", message, details);
}
