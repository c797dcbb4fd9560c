// What only managed settings can forbid. This follows Claude Code's docs; the tests do not measure it.
import { asArray, asString, type JsonObject } from '../../system/json.js';
import { isSameSource } from '../plugins/marketplace.js';
import type { Verdict } from '../status.js';
import { blockedByPolicy } from '../verdicts.js';
import { onlyScopes, type Settings, setting } from './layers.js';

export function pluginOnlyPolicy(settings: Settings): Verdict | undefined {
  const lock = setting(onlyScopes(settings, 'managed'), (values) => values.strictPluginOnlyCustomization);
  const locksSkills = lock && (lock.value === true || asArray(lock.value).includes('skills'));
  return locksSkills ? blockedByPolicy('strictPluginOnlyCustomization', lock.file) : undefined;
}

/** Patterns are not evaluated, so a rule with one is taken to allow the source and never to block it. */
function isPattern(rule: JsonObject): boolean {
  return rule.source === 'hostPattern' || rule.source === 'pathPattern' || asString(rule.repo)?.endsWith('/*') === true;
}

export function marketplacePolicy(settings: Settings, source: JsonObject): Verdict | undefined {
  const managed = onlyScopes(settings, 'managed');
  const blocked = setting(managed, (values) => values.blockedMarketplaces);
  if (blocked?.value.some((rule) => !isPattern(rule) && isSameSource({ ...source, ...rule }, source))) {
    return blockedByPolicy('blockedMarketplaces', blocked.file);
  }
  const allowed = setting(managed, (values) => values.strictKnownMarketplaces);
  const isAllowed = !allowed || allowed.value.some((rule) => isPattern(rule) || isSameSource(rule, source));
  return isAllowed ? undefined : blockedByPolicy('strictKnownMarketplaces', allowed.file);
}
