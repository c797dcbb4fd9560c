import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  UPDATE_STATES
} from "./chunk-AO5SJSGI.js";
import {
  asObject,
  asString,
  own
} from "./chunk-R3EWG3YX.js";

// src/manager/known-updates.ts
function stateKey(id) {
  const [name, marketplace] = id.split("@");
  return `${marketplace}/${name}`;
}
function isPinned(state, id) {
  return Object.hasOwn(state.pinnedPlugins, stateKey(id));
}
function asState(value) {
  return UPDATE_STATES.find((state) => state === value);
}
function knownUpdate(state, key, version) {
  const { installedVersion, latestKnownVersion, lastChecked, results } = own(state.installedPlugins, key) ?? {};
  const latest = asString(latestKnownVersion) ?? null;
  const result = asObject(own(asObject(results), version));
  const isPlain = results === void 0 && installedVersion === version && latest !== null;
  const found = isPlain ? latest === version ? "current" : "outdated" : asState(result.state);
  const pinned = Object.hasOwn(state.pinnedPlugins, key);
  return found && {
    state: found,
    latest,
    downgrade: result.downgrade === true,
    pinned,
    checkedAt: asString(lastChecked) ?? null
  };
}
function knownSkillUpdate(state, folder, stampOf) {
  const { state: found, latestKnownVersion, lastChecked, stampFile, stamp } = own(state.installedSkills, folder) ?? {};
  const known = asState(found);
  if (!known || typeof stampFile !== "string" || (stampOf(stampFile) ?? null) !== stamp) return void 0;
  const [latest = null, checkedAt = null] = [latestKnownVersion, lastChecked].map(asString);
  return { state: known, latest, downgrade: false, pinned: false, checkedAt };
}

export {
  stateKey,
  isPinned,
  knownUpdate,
  knownSkillUpdate
};
