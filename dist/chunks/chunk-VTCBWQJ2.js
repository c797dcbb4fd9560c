import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  array,
  boolean,
  conform,
  declarationKeys,
  lazy,
  objectWith,
  optional,
  optionalKeys,
  pipe,
  pluginName,
  recordOf,
  string,
  unknown,
  url
} from "./chunk-VHA6SCDL.js";
import {
  asObject,
  asString,
  isObject,
  readJson
} from "./chunk-R3EWG3YX.js";
import {
  isFile
} from "./chunk-VAZ7VPTL.js";

// src/claude/plugins/marketplace.ts
import path from "node:path";
var catalogueSchema = objectWith({
  name: pluginName,
  owner: objectWith({ name: string() }),
  plugins: array(unknown()),
  ...optionalKeys("description version", string()),
  metadata: optional(objectWith({ pluginRoot: optional(string()) })),
  renames: optional(unknown())
});
var entrySchema = objectWith({
  ...declarationKeys,
  ...optionalKeys("description category displayName license repository", string()),
  ...optionalKeys("tags keywords", array(string())),
  ...optionalKeys("homepage", pipe(string(), url("a URL"))),
  ...optionalKeys("author", objectWith({ name: string() })),
  hooks: optional(lazy((hooks) => isObject(hooks) ? recordOf(array(unknown())) : declarationKeys.hooks)),
  strict: optional(boolean()),
  source: optional(unknown())
});
function readCatalogue(file) {
  const json = readJson(file);
  const read = json.ok ? conform(catalogueSchema, json.value) : json;
  if (!read.ok) return read;
  const named = read.value.plugins.map(asObject).map((entry) => [asString(entry.name) ?? "", entry]);
  const entries = new Map(named.reverse());
  return {
    ok: true,
    value: {
      name: read.value.name,
      entries,
      pluginRoot: read.value.metadata?.pluginRoot,
      renames: asObject(read.value.renames)
    }
  };
}
function openMarketplace(source, location) {
  const sourceFile = source.source === "file" ? asString(source.path) : void 0;
  const catalogueFile = sourceFile ?? (isFile(location) ? location : path.join(location, ".claude-plugin", "marketplace.json"));
  const isReadInPlace = source.source === "directory" || source.source === "file";
  return { source, location, isReadInPlace, catalogueFile, catalogue: readCatalogue(catalogueFile) };
}
function checkEntry(entry) {
  return conform(entrySchema, entry);
}
function folderInMarketplace({ location, catalogue }, source) {
  if (typeof source !== "string" || source.split(/[\\/]/).includes("..")) return void 0;
  if (source === "." || source.startsWith("./")) return path.resolve(location, source);
  const pluginRoot = catalogue.ok ? catalogue.value.pluginRoot : void 0;
  return pluginRoot && !/[\\/]/.test(source) ? path.resolve(location, pluginRoot, source) : void 0;
}
function isSameSource(a, b) {
  return ["source", "repo", "url", "ref", "path"].every((key) => a[key] === b[key]);
}

export {
  openMarketplace,
  checkEntry,
  folderInMarketplace,
  isSameSource
};
