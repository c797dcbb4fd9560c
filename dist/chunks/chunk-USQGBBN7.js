import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  remoteOfSource
} from "./chunk-JRNVDJDK.js";
import {
  withoutLogin
} from "./chunk-NDTHFLBU.js";
import {
  hasOwnFile,
  pluginSubject,
  skillSubject
} from "./chunk-BYPYJU35.js";
import {
  openManifest
} from "./chunk-WUODKI54.js";
import {
  pluginCommands,
  pluginSkills
} from "./chunk-PS4NGPFR.js";
import {
  checkEntry,
  folderInMarketplace,
  openMarketplace
} from "./chunk-VTCBWQJ2.js";
import {
  asObject,
  asString,
  isObject
} from "./chunk-R3EWG3YX.js";
import {
  isFolder,
  isInside,
  realPath
} from "./chunk-VAZ7VPTL.js";

// src/doctor/targets/plugin.ts
import path from "node:path";
function subjectsOfPlugin(root, owner, listing, fallbackName) {
  const checked = listing && checkEntry(listing.entry);
  const entry = checked?.ok ? checked.value : {};
  const listedName = asString(listing?.entry.name);
  const name = listedName ?? fallbackName ?? path.basename(root ?? "");
  const { manifest, fault } = openManifest(name, { root }, entry);
  const prefix = manifest?.name ?? name;
  const catalogue = listing?.marketplace.catalogue;
  const isInMarketplace = root !== void 0 && listing !== void 0 && isInside(root, listing.marketplace.location);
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
  const skills = [...pluginCommands(plugin, []), ...pluginSkills(plugin, [])].filter(hasOwnFile).map((found) => skillSubject(found, owner));
  return [...skills, pluginSubject(plugin, skills, owner, listing)];
}
function elsewhere({ name, source }, file) {
  const remote = remoteOfSource(source);
  const { source: kind, package: npmName, url } = asObject(source);
  const place = withoutLogin(remote?.url ?? asString(npmName ?? url) ?? `a source of the kind "${asString(kind)}"`);
  return { file, reason: `takes ${asString(name)} from ${place}`, canRun: true };
}
function ownFolderOf(marketplace, source) {
  const folder = folderInMarketplace(marketplace, source);
  return folder && isFolder(folder) && isInside(realPath(folder), realPath(marketplace.location)) ? folder : void 0;
}
function subjectsOfMarketplace(folder, owner) {
  const marketplace = openMarketplace({ source: "directory" }, folder);
  const { catalogue, catalogueFile } = marketplace;
  const entries = catalogue.ok ? [...catalogue.value.entries.values()].reverse() : [];
  const plugins = entries.filter(({ source }) => !isObject(source)).flatMap((entry) => subjectsOfPlugin(ownFolderOf(marketplace, entry.source), owner, { entry, marketplace }));
  const id = catalogue.ok ? catalogue.value.name : path.basename(folder);
  const absent = entries.filter(({ source }) => isObject(source)).map((entry) => elsewhere(entry, catalogueFile));
  return [...plugins, { kind: "marketplace", id, path: folder, owner, marketplace, absent }];
}

export {
  subjectsOfPlugin,
  elsewhere,
  ownFolderOf,
  subjectsOfMarketplace
};
