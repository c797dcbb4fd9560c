import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  array,
  conform,
  literal,
  objectWith,
  optional,
  optionalKeys,
  picklist,
  recordOf,
  string,
  unknown
} from "./chunk-VHA6SCDL.js";
import {
  asObject,
  readJson
} from "./chunk-R3EWG3YX.js";
import {
  exists
} from "./chunk-VAZ7VPTL.js";

// src/claude/plugins/registry.ts
import path from "node:path";
var recordSchema = objectWith({
  scope: picklist(["user", "project", "local", "managed"]),
  installPath: string(),
  projectPath: optional(string()),
  version: optional(string()),
  resolvedVersion: optional(string()),
  installedAt: optional(string()),
  lastUpdated: optional(string()),
  gitCommitSha: optional(string()),
  ...optionalKeys("entryDeclarations", unknown())
});
var registrySchema = objectWith({ version: literal(2), plugins: recordOf(array(recordSchema)) });
var firstFormatSchema = objectWith({ plugins: recordOf(objectWith({ version: string() })) });
function splitPluginId(id) {
  const [name = "", marketplace = ""] = id.split("@");
  return { name, marketplace };
}
function registryPath(pluginsRoot) {
  return path.join(pluginsRoot, "installed_plugins.json");
}
function cachePath(pluginsRoot, id, version) {
  const { name, marketplace } = splitPluginId(id);
  const safe = (part) => part.replace(/[^\w-]/g, "-");
  return path.join(pluginsRoot, "cache", safe(marketplace), safe(name), version.replace(/[^\w.-]|^\.+$/g, "-"));
}
function relocate(recorded, pluginsRoot) {
  if (exists(recorded) || !path.win32.isAbsolute(recorded)) return recorded;
  const tail = /[\\/]plugins[\\/]((?:cache|marketplaces)[\\/].+)$/.exec(recorded)?.[1];
  const moved = tail && path.join(pluginsRoot, ...tail.split(/[\\/]/));
  return moved && exists(moved) ? moved : recorded;
}
function readRegistry(pluginsRoot) {
  const json = readJson(registryPath(pluginsRoot), { marks: "none" });
  if (!json.ok) return json.code === "missing" ? { ok: true, value: /* @__PURE__ */ new Map() } : json;
  if (asObject(json.value).version !== 1) {
    const read2 = conform(registrySchema, json.value);
    return read2.ok ? { ok: true, value: new Map(Object.entries(read2.value.plugins)) } : read2;
  }
  const read = conform(firstFormatSchema, json.value);
  if (!read.ok) return read;
  const migrated = Object.entries(read.value.plugins).map(([id, record]) => {
    const upgraded = conform(recordSchema, {
      ...record,
      scope: "user",
      installPath: cachePath(pluginsRoot, id, record.version)
    });
    return [id, upgraded.ok ? [upgraded.value] : []];
  });
  return { ok: true, value: new Map(migrated) };
}

export {
  splitPluginId,
  registryPath,
  cachePath,
  relocate,
  readRegistry
};
