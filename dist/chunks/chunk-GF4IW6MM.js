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
  isKebabCase: () => isKebabCase,
  kebabCase: () => kebabCase,
  marketplaceNameFor: () => marketplaceNameFor,
  whyNotName: () => whyNotName
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LXQNRXKI = require("./chunk-LXQNRXKI.js");
var MAX_LENGTH = 64;
function isKebabCase(name) {
  return /^[a-z\d]+(-[a-z\d]+)*$/.test(name);
}
function kebabCase(text) {
  const words = text.normalize("NFKD").replace(new RegExp("\\p{M}", "gu"), "").toLowerCase().match(/[a-z\d]+/g);
  return words?.join("-") ?? "";
}
function whyNotName(name) {
  const fault = (0, import_chunk_LXQNRXKI.pluginNameFault)(name)?.message;
  const tidy = kebabCase(name);
  if (fault) return tidy && !(0, import_chunk_LXQNRXKI.pluginNameFault)(tidy) ? `${fault} Try ${tidy}.` : fault;
  return name.length > MAX_LENGTH ? `A name may have ${MAX_LENGTH} characters at most.` : void 0;
}
function marketplaceNameFor(pluginName) {
  return (0, import_chunk_LXQNRXKI.marketplaceNameFault)(pluginName) ? `${pluginName}-marketplace` : pluginName;
}
