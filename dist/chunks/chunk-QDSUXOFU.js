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
var import_chunk_T6JHBZCK = require("./chunk-T6JHBZCK.js");
var import_chunk_4CZ7RTMU = require("./chunk-4CZ7RTMU.js");
var import_chunk_PGD5BLWC = require("./chunk-PGD5BLWC.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
function subjectsOfPlugin(root, owner, listing, fallbackName) {
  const checked = listing && (0, import_chunk_S2DFL2IU.checkEntry)(listing.entry);
  const entry = checked?.ok ? checked.value : {};
  const listedName = (0, import_chunk_S2DFL2IU.asString)(listing?.entry.name);
  const name = listedName ?? fallbackName ?? import_node_path.default.basename(root ?? "");
  const { manifest, fault } = (0, import_chunk_S2DFL2IU.openManifest)(name, { root }, entry);
  const prefix = manifest?.name ?? name;
  const catalogue = listing?.marketplace.catalogue;
  const isInMarketplace = root !== void 0 && listing !== void 0 && (0, import_chunk_EMXUAEY6.isInside)(root, listing.marketplace.location);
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
  const skills = [...(0, import_chunk_S2DFL2IU.pluginCommands)(plugin, []), ...(0, import_chunk_S2DFL2IU.pluginSkills)(plugin, [])].filter(import_chunk_PGD5BLWC.hasOwnFile).map((found) => (0, import_chunk_PGD5BLWC.skillSubject)(found, owner));
  return [...skills, (0, import_chunk_PGD5BLWC.pluginSubject)(plugin, skills, owner, listing)];
}
function elsewhere({ name, source }, file) {
  const remote = (0, import_chunk_T6JHBZCK.remoteOfSource)(source);
  const { source: kind, package: npmName, url } = (0, import_chunk_S2DFL2IU.asObject)(source);
  const place = (0, import_chunk_4CZ7RTMU.withoutLogin)(remote?.url ?? (0, import_chunk_S2DFL2IU.asString)(npmName ?? url) ?? `a source of the kind "${(0, import_chunk_S2DFL2IU.asString)(kind)}"`);
  return { file, reason: `takes ${(0, import_chunk_S2DFL2IU.asString)(name)} from ${place}`, canRun: true };
}
function ownFolderOf(marketplace, source) {
  const folder = (0, import_chunk_S2DFL2IU.folderInMarketplace)(marketplace, source);
  return folder && (0, import_chunk_EMXUAEY6.isFolder)(folder) && (0, import_chunk_EMXUAEY6.isInside)((0, import_chunk_EMXUAEY6.realPath)(folder), (0, import_chunk_EMXUAEY6.realPath)(marketplace.location)) ? folder : void 0;
}
function subjectsOfMarketplace(folder, owner) {
  const marketplace = (0, import_chunk_S2DFL2IU.openMarketplace)({ source: "directory" }, folder);
  const { catalogue, catalogueFile } = marketplace;
  const entries = catalogue.ok ? [...catalogue.value.entries.values()].reverse() : [];
  const plugins = entries.filter(({ source }) => !(0, import_chunk_S2DFL2IU.isObject)(source)).flatMap((entry) => subjectsOfPlugin(ownFolderOf(marketplace, entry.source), owner, { entry, marketplace }));
  const id = catalogue.ok ? catalogue.value.name : import_node_path.default.basename(folder);
  const absent = entries.filter(({ source }) => (0, import_chunk_S2DFL2IU.isObject)(source)).map((entry) => elsewhere(entry, catalogueFile));
  return [...plugins, { kind: "marketplace", id, path: folder, owner, marketplace, absent }];
}
