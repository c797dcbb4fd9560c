import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  marketplaceNameFault,
  pluginNameFault
} from "./chunk-TOGLSKQO.js";

// src/publisher/scaffold/names.ts
var MAX_LENGTH = 64;
function isKebabCase(name) {
  return /^[a-z\d]+(-[a-z\d]+)*$/.test(name);
}
function kebabCase(text) {
  const words = text.normalize("NFKD").replace(new RegExp("\\p{M}", "gu"), "").toLowerCase().match(/[a-z\d]+/g);
  return words?.join("-") ?? "";
}
function whyNotName(name) {
  const fault = pluginNameFault(name)?.message;
  const tidy = kebabCase(name);
  if (fault) return tidy && !pluginNameFault(tidy) ? `${fault} Try ${tidy}.` : fault;
  return name.length > MAX_LENGTH ? `A name may have ${MAX_LENGTH} characters at most.` : void 0;
}
function marketplaceNameFor(pluginName) {
  return marketplaceNameFault(pluginName) ? `${pluginName}-marketplace` : pluginName;
}

export {
  isKebabCase,
  kebabCase,
  whyNotName,
  marketplaceNameFor
};
