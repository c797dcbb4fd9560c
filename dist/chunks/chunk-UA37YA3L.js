import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  removeTree
} from "./chunk-SCNHZIKQ.js";
import {
  writeAtomically
} from "./chunk-WUESQAXZ.js";
import {
  changing
} from "./chunk-6ESNX2LE.js";
import {
  marketplaceFinder
} from "./chunk-XPFLA67H.js";
import {
  readRegistry,
  registryPath,
  relocate,
  splitPluginId
} from "./chunk-LUCWZTMP.js";
import {
  asObject,
  readJson
} from "./chunk-R3EWG3YX.js";
import {
  compareNames
} from "./chunk-XZBMLAFI.js";
import {
  entriesOf
} from "./chunk-VAZ7VPTL.js";
import {
  InputError,
  errorCode
} from "./chunk-PUMYWO7G.js";

// src/claude/plugins/registry-edit.ts
import fs from "node:fs";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
var WRITABLE_FORMAT = 2;
var KEPT_BACKUPS = 10;
var LOCK_WAIT_MS = 3e3;
function formatOf(pluginsRoot) {
  const json = readJson(registryPath(pluginsRoot), { marks: "none" });
  return json.ok ? asObject(json.value).version : void 0;
}
function requireRegistry(pluginsRoot) {
  const registry = readRegistry(pluginsRoot);
  if (registry.ok) return registry.value;
  const [file, format] = [registryPath(pluginsRoot), formatOf(pluginsRoot)];
  if (typeof format === "number" && format > WRITABLE_FORMAT)
    throw new InputError(
      "registry-unknown",
      `${file} has format ${format}, which this upskill does not know. It was left alone. Update upskill.`
    );
  throw new InputError(
    "registry-unreadable",
    `${file} ${registry.detail}. Claude Code cannot read it either. It was left alone: correct it, or put back a copy.`
  );
}
function requireWritableRegistry(pluginsRoot) {
  requireRegistry(pluginsRoot);
  if (formatOf(pluginsRoot) !== 1) return;
  throw new InputError(
    "registry-unknown",
    `${registryPath(pluginsRoot)} has an old format, and was left alone. To have Claude Code convert it, run: claude plugin list`
  );
}
async function takeHostLock(lock) {
  for (const deadline = Date.now() + LOCK_WAIT_MS; Date.now() < deadline; await pause(50)) {
    try {
      fs.mkdirSync(lock);
      return true;
    } catch (error) {
      if (errorCode(error) !== "EEXIST") return false;
    }
  }
  return false;
}
function registryBackups(configFolder) {
  return path.join(configFolder, "upskill", "backups");
}
function backUp(content, folder) {
  const earlier = entriesOf(folder).flatMap(({ name }) => /^installed_plugins\.(\d+)\.json$/.exec(name)?.[1] ?? []).map(Number).sort((a, b) => b - a);
  const named = (serial) => path.join(folder, `installed_plugins.${serial}.json`);
  writeAtomically(named((earlier[0] ?? 0) + 1), content, 384);
  for (const serial of earlier.slice(KEPT_BACKUPS - 1)) removeTree(named(serial));
}
async function editRegistry({ pluginsRoot, config }, edit) {
  const file = registryPath(pluginsRoot);
  const isLocked = await takeHostLock(`${file}.lock`);
  try {
    requireWritableRegistry(pluginsRoot);
    const content = changing(file, () => fs.readFileSync(file));
    const registry = JSON.parse(content.toString());
    edit(registry.plugins);
    backUp(content, registryBackups(config));
    writeAtomically(file, `${JSON.stringify(registry, null, 2)}
`);
  } finally {
    if (isLocked) removeTree(`${file}.lock`);
  }
}

// src/manager/installs.ts
function readInstalls({ pluginsRoot }) {
  return [...requireRegistry(pluginsRoot)].sort(([a], [b]) => compareNames(a, b)).flatMap(
    ([id, records]) => records.map((record) => ({
      id,
      record,
      version: record.version ?? "unknown",
      folder: relocate(record.installPath, pluginsRoot)
    }))
  );
}
function isSameInstall(a, b) {
  return a.scope === b.scope && a.projectPath === b.projectPath;
}
function reread({ id, record }, folders) {
  return readInstalls(folders).find((other) => other.id === id && isSameInstall(other.record, record));
}
function isNamed({ id }, name) {
  return [id, splitPluginId(id).name].some((known) => known.toLowerCase() === name.toLowerCase());
}
function isReadInPlace(id, setup) {
  const { name, marketplace: marketplaceName } = splitPluginId(id);
  const { marketplace } = marketplaceFinder({ ...setup, problems: [] })(marketplaceName);
  if (!marketplace?.isReadInPlace || !marketplace.catalogue.ok) return false;
  return typeof marketplace.catalogue.value.entries.get(name)?.source === "string";
}

export {
  requireWritableRegistry,
  registryBackups,
  editRegistry,
  readInstalls,
  isSameInstall,
  reread,
  isNamed,
  isReadInPlace
};
