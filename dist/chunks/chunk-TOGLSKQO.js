import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  OFFICIAL_MARKETPLACES
} from "./chunk-4U2GZ5TU.js";

// src/claude/plugins/names.ts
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
  if (OFFICIAL_MARKETPLACES.includes(name))
    return warned("Claude Code adds a marketplace of this name only from Anthropic's own repositories.");
  if (/^(inline|builtin|skills-dir|synced)$/i.test(name) || POSES_AS_OFFICIAL.test(name))
    return refused("Claude Code reserves this name, so nobody can add the marketplace.");
  return /^(org|org-provisioned|unknown)$/i.test(name) ? warned("Claude Desktop reserves this name.") : void 0;
}

export {
  pluginNameFault,
  marketplaceNameFault
};
