import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  blockedByPolicy,
  onlyScopes,
  setting
} from "./chunk-NB7MTP3R.js";
import {
  isSameSource
} from "./chunk-VTCBWQJ2.js";
import {
  asArray,
  asString
} from "./chunk-R3EWG3YX.js";

// src/claude/settings/policy.ts
function pluginOnlyPolicy(settings) {
  const lock = setting(onlyScopes(settings, "managed"), (values) => values.strictPluginOnlyCustomization);
  const locksSkills = lock && (lock.value === true || asArray(lock.value).includes("skills"));
  return locksSkills ? blockedByPolicy("strictPluginOnlyCustomization", lock.file) : void 0;
}
function isPattern(rule) {
  return rule.source === "hostPattern" || rule.source === "pathPattern" || asString(rule.repo)?.endsWith("/*") === true;
}
function marketplacePolicy(settings, source) {
  const managed = onlyScopes(settings, "managed");
  const blocked = setting(managed, (values) => values.blockedMarketplaces);
  if (blocked?.value.some((rule) => !isPattern(rule) && isSameSource({ ...source, ...rule }, source))) {
    return blockedByPolicy("blockedMarketplaces", blocked.file);
  }
  const allowed = setting(managed, (values) => values.strictKnownMarketplaces);
  const isAllowed = !allowed || allowed.value.some((rule) => isPattern(rule) || isSameSource(rule, source));
  return isAllowed ? void 0 : blockedByPolicy("strictKnownMarketplaces", allowed.file);
}

export {
  pluginOnlyPolicy,
  marketplacePolicy
};
