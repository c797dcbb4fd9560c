'use strict';
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  followingPlaces: () => followingPlaces,
  sharesRoot: () => sharesRoot,
  versionPlaces: () => versionPlaces
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_4CIELPUT = require("./chunk-4CIELPUT.js");
var import_chunk_XFVWG23Z = require("./chunk-XFVWG23Z.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
var MAX_BYTES = 64 * 1024 * 1024;
var PLACEHOLDER_VERSION = /^0\.0\.0(-|$)/;
function placeAt(file, parent = []) {
  return { file, parent, version: (0, import_chunk_4CIELPUT.textAt)((0, import_chunk_EMXUAEY6.readText)(file, MAX_BYTES) ?? "", [...parent, "version"]) };
}
function sharesRoot({ units }, unit) {
  return units.some((other) => other.name !== unit.name && other.root === unit.root);
}
function versionPlaces(project, unit) {
  const { root, manifest, entryIndex } = unit;
  const entry = entryIndex === void 0 ? void 0 : placeAt((0, import_chunk_XFVWG23Z.cataloguePath)(project.root), ["plugins", entryIndex]);
  const first = manifest || !entry ? placeAt((0, import_chunk_S2DFL2IU.manifestPath)(root)) : entry;
  const others = [entry, sharesRoot(project, unit) ? void 0 : placeAt(import_node_path.default.join(root, "package.json"))];
  const stated = others.flatMap(
    (place) => place?.version && place !== first && (place === entry || !PLACEHOLDER_VERSION.test(place.version)) ? place : []
  );
  return [first, ...stated];
}
function followingPlaces(project, unit) {
  if (sharesRoot(project, unit)) return [];
  const inRoot = (...names) => import_node_path.default.join(unit.root, ...names);
  const agents = (0, import_chunk_EMXUAEY6.entriesOf)(unit.root).filter(({ name }) => /^\.(?!claude-)[\w-]+-plugin$/.test(name));
  const catalogue = (0, import_chunk_XFVWG23Z.cataloguePath)(project.root);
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
