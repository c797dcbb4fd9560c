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
  elsewhere: () => elsewhere,
  ownFolderOf: () => ownFolderOf,
  subjectsOfMarketplace: () => subjectsOfMarketplace,
  subjectsOfPlugin: () => subjectsOfPlugin
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ZDZ5BIQ5 = require("./chunk-ZDZ5BIQ5.js");
var import_chunk_7657AM53 = require("./chunk-7657AM53.js");
var import_chunk_2DZ73B5A = require("./chunk-2DZ73B5A.js");
var import_chunk_NQNAUEYA = require("./chunk-NQNAUEYA.js");
var import_chunk_JT2CHCWP = require("./chunk-JT2CHCWP.js");
var import_node_path = __toESM(require("node:path"));
function subjectsOfPlugin(root, owner, listing, fallbackName) {
  const checked = listing && (0, import_chunk_NQNAUEYA.checkEntry)(listing.entry);
  const entry = checked?.ok ? checked.value : {};
  const listedName = (0, import_chunk_NQNAUEYA.asString)(listing?.entry.name);
  const name = listedName ?? fallbackName ?? import_node_path.default.basename(root ?? "");
  const { manifest, fault } = (0, import_chunk_NQNAUEYA.openManifest)(name, { root }, entry);
  const prefix = manifest?.name ?? name;
  const catalogue = listing?.marketplace.catalogue;
  const isInMarketplace = root !== void 0 && listing !== void 0 && (0, import_chunk_JT2CHCWP.isInside)(root, listing.marketplace.location);
  const plugin = {
    id: catalogue?.ok ? `${name}@${catalogue.value.name}` : prefix,
    prefix,
    root,
    linkBoundary: isInMarketplace ? listing.marketplace.location : void 0,
    path: root ?? listing?.marketplace.catalogueFile ?? "",
    manifest,
    entry,
    records: [],
    fault
  };
  const skills = [...(0, import_chunk_NQNAUEYA.pluginCommands)(plugin, []), ...(0, import_chunk_NQNAUEYA.pluginSkills)(plugin, [])].filter(import_chunk_2DZ73B5A.hasOwnFile).map((found) => (0, import_chunk_2DZ73B5A.skillSubject)(found, owner));
  return [...skills, (0, import_chunk_2DZ73B5A.pluginSubject)(plugin, skills, owner, listing)];
}
function elsewhere({ name, source }, file) {
  const remote = (0, import_chunk_ZDZ5BIQ5.remoteOfSource)(source);
  const { source: kind, package: npmName, url } = (0, import_chunk_NQNAUEYA.asObject)(source);
  const place = (0, import_chunk_7657AM53.withoutLogin)(remote?.url ?? (0, import_chunk_NQNAUEYA.asString)(npmName ?? url) ?? `a source of the kind "${(0, import_chunk_NQNAUEYA.asString)(kind)}"`);
  return { file, reason: `takes ${(0, import_chunk_NQNAUEYA.asString)(name)} from ${place}`, canRun: true };
}
function ownFolderOf(marketplace, source) {
  const folder = (0, import_chunk_NQNAUEYA.folderInMarketplace)(marketplace, source);
  return folder && (0, import_chunk_JT2CHCWP.isFolder)(folder) && (0, import_chunk_JT2CHCWP.isInside)((0, import_chunk_JT2CHCWP.realPath)(folder), (0, import_chunk_JT2CHCWP.realPath)(marketplace.location)) ? folder : void 0;
}
function subjectsOfMarketplace(folder, owner) {
  const marketplace = (0, import_chunk_NQNAUEYA.openMarketplace)({ source: "directory" }, folder);
  const { catalogue, catalogueFile } = marketplace;
  const entries = catalogue.ok ? [...catalogue.value.entries.values()].reverse() : [];
  const plugins = entries.filter(({ source }) => !(0, import_chunk_NQNAUEYA.isObject)(source)).flatMap((entry) => subjectsOfPlugin(ownFolderOf(marketplace, entry.source), owner, { entry, marketplace }));
  const id = catalogue.ok ? catalogue.value.name : import_node_path.default.basename(folder);
  const absent = entries.filter(({ source }) => (0, import_chunk_NQNAUEYA.isObject)(source)).map((entry) => elsewhere(entry, catalogueFile));
  return [...plugins, { kind: "marketplace", id, path: folder, owner, marketplace, absent }];
}
