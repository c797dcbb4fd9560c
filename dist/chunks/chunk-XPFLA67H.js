import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  marketplacePolicy
} from "./chunk-A3DTQTDI.js";
import {
  onlyScopes,
  setting
} from "./chunk-NB7MTP3R.js";
import {
  causedBy,
  declaredDifferently,
  unknownMarketplace,
  unreadableCatalogue
} from "./chunk-NICX5GFM.js";
import {
  isSameSource,
  openMarketplace
} from "./chunk-VTCBWQJ2.js";
import {
  relocate
} from "./chunk-LUCWZTMP.js";
import {
  fileProblem
} from "./chunk-VHA6SCDL.js";
import {
  expandHome
} from "./chunk-EJ46V6DQ.js";
import {
  asObject,
  asString,
  isObject,
  own,
  readJson
} from "./chunk-R3EWG3YX.js";

// src/claude/plugins/marketplaces.ts
import path from "node:path";
function marketplaceFinder({ locations, settings, problems }) {
  const file = path.join(locations.pluginsRoot, "known_marketplaces.json");
  const known = readJson(file, { marks: "none" });
  const damage = known.ok || known.code === "missing" ? void 0 : fileProblem("marketplaces-unreadable", file, known, "No plugin from a marketplace loads.");
  if (damage) problems.push(damage);
  function open(name) {
    if (damage) return { verdict: causedBy(damage) };
    const record = asObject(own(asObject(known.ok ? known.value : void 0), name));
    const declared = setting(onlyScopes(settings, "user", "managed"), (values) => {
      const { source: source2 } = asObject(own(asObject(values.extraKnownMarketplaces), name));
      return isObject(source2) ? source2 : void 0;
    });
    const recordedAt = asString(record.installLocation);
    const declaredAt = declared?.value.source === "directory" ? asString(declared.value.path) : void 0;
    const location = recordedAt ? relocate(recordedAt, locations.pluginsRoot) : declaredAt && path.resolve(locations.cwd, expandHome(declaredAt, locations.home));
    if (!location) return { verdict: unknownMarketplace(name) };
    const marketplace = openMarketplace(recordedAt ? asObject(record.source) : asObject(declared?.value), location);
    const { catalogue, catalogueFile, source, isReadInPlace } = marketplace;
    if (!catalogue.ok) {
      const problem = unreadableCatalogue(name, catalogueFile, catalogue);
      problems.push(problem);
      return { marketplace, verdict: causedBy(problem) };
    }
    if (declared && !isReadInPlace && !isSameSource(declared.value, source)) {
      return { marketplace, verdict: declaredDifferently(name, declared.file) };
    }
    return { marketplace, verdict: marketplacePolicy(settings, source) };
  }
  const opened = /* @__PURE__ */ new Map();
  return (name) => {
    const lookup = opened.get(name) ?? open(name);
    opened.set(name, lookup);
    return lookup;
  };
}

export {
  marketplaceFinder
};
