import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  textAt
} from "./chunk-KFMHKIDM.js";
import {
  cataloguePath
} from "./chunk-NCZD4K7Y.js";
import {
  manifestPath
} from "./chunk-VHA6SCDL.js";
import {
  entriesOf,
  readText
} from "./chunk-VAZ7VPTL.js";

// src/publisher/versions/places.ts
import path from "node:path";
var MAX_BYTES = 64 * 1024 * 1024;
var PLACEHOLDER_VERSION = /^0\.0\.0(-|$)/;
function placeAt(file, parent = []) {
  return { file, parent, version: textAt(readText(file, MAX_BYTES) ?? "", [...parent, "version"]) };
}
function sharesRoot({ units }, unit) {
  return units.some((other) => other.name !== unit.name && other.root === unit.root);
}
function versionPlaces(project, unit) {
  const { root, manifest, entryIndex } = unit;
  const entry = entryIndex === void 0 ? void 0 : placeAt(cataloguePath(project.root), ["plugins", entryIndex]);
  const first = manifest || !entry ? placeAt(manifestPath(root)) : entry;
  const others = [entry, sharesRoot(project, unit) ? void 0 : placeAt(path.join(root, "package.json"))];
  const stated = others.flatMap(
    (place) => place?.version && place !== first && (place === entry || !PLACEHOLDER_VERSION.test(place.version)) ? place : []
  );
  return [first, ...stated];
}
function followingPlaces(project, unit) {
  if (sharesRoot(project, unit)) return [];
  const inRoot = (...names) => path.join(unit.root, ...names);
  const agents = entriesOf(unit.root).filter(({ name }) => /^\.(?!claude-)[\w-]+-plugin$/.test(name));
  const catalogue = cataloguePath(project.root);
  const places = [
    ...["package-lock.json", "npm-shrinkwrap.json"].flatMap((name) => [
      placeAt(inRoot(name)),
      placeAt(inRoot(name), ["packages", ""])
    ]),
    ...agents.map(({ name }) => name).sort().map((name) => placeAt(inRoot(name, "plugin.json"))),
    ...["plugin.json", "gemini-extension.json"].map((name) => placeAt(inRoot(name))),
    ...project.units.length === 1 ? [placeAt(catalogue), placeAt(catalogue, ["metadata"])] : []
  ];
  const inStep = versionPlaces(project, unit).map(({ version }) => version);
  return places.filter(({ version }) => version !== void 0 && inStep.includes(version));
}

export {
  sharesRoot,
  versionPlaces,
  followingPlaces
};
