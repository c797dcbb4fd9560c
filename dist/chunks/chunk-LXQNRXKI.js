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
  marketplaceNameFault: () => marketplaceNameFault,
  pluginNameFault: () => pluginNameFault,
  readsAsAnthropics: () => readsAsAnthropics
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var KEBAB_CASE = /^[a-z\d]+(-[a-z\d]+)*$/;
var POSES_AS_OFFICIAL = /official[^a-z\d]*(claude|anthropic)|(claude|anthropics?)[^a-z\d]*official/i;
var refused = (message) => ({ message, isRefused: true });
var warned = (message) => ({ message, isRefused: false });
function pluginNameFault(name) {
  if (/\s/.test(name) || name === "") return refused("A plugin's name may not be empty or have a space.");
  if (/^(claude|anthropics?)(-|$)|^cc-plugin-/i.test(name) || POSES_AS_OFFICIAL.test(name))
    return refused("This name is kept for Anthropic's own plugins, so claude plugin validate fails on it.");
  return KEBAB_CASE.test(name) ? void 0 : warned("The name is not kebab-case, which claude.ai requires.");
}
function marketplaceNameFault(name) {
  if (/\s/.test(name) || name === "") return refused("A marketplace's name may not be empty or have a space.");
  if (import_chunk_S2DFL2IU.OFFICIAL_MARKETPLACES.includes(name))
    return warned("Claude Code adds a marketplace of this name only from Anthropic's own repositories.");
  if (/^(inline|builtin|skills-dir|synced)$/i.test(name) || POSES_AS_OFFICIAL.test(name))
    return refused("Claude Code reserves this name, so nobody can add the marketplace.");
  return /^(org|org-provisioned|unknown)$/i.test(name) ? warned("Claude Desktop reserves this name.") : void 0;
}
function readsAsAnthropics(name) {
  return /(^|-)(claude|anthropics?)(-|$)/i.test(name);
}
