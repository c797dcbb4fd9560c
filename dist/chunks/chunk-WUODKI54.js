import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  onlyScopes,
  setting
} from "./chunk-NB7MTP3R.js";
import {
  hooksVerdict
} from "./chunk-TGESBHEZ.js";
import {
  conflictingManifests,
  delisted,
  disabled,
  enabledAtRepositoryRoot,
  enabledInVoidedFile,
  invalidManifest,
  missingSource,
  notEnabled,
  notInstalled,
  otherProject,
  staleInstallPath
} from "./chunk-NICX5GFM.js";
import {
  checkEntry,
  folderInMarketplace
} from "./chunk-VTCBWQJ2.js";
import {
  cachePath,
  registryPath,
  relocate,
  splitPluginId
} from "./chunk-LUCWZTMP.js";
import {
  manifestPath,
  readManifest
} from "./chunk-VHA6SCDL.js";
import {
  isThisProject
} from "./chunk-EJ46V6DQ.js";
import {
  asObject,
  asString,
  isObject,
  own
} from "./chunk-R3EWG3YX.js";
import {
  isFolder
} from "./chunk-VAZ7VPTL.js";

// src/claude/plugins/switches.ts
function pluginSwitch(settings, id) {
  return setting(settings, (values) => own(values.enabledPlugins, id));
}
function switchedIds({ layers }) {
  return [...new Set(layers.flatMap(({ values }) => Object.keys(values.enabledPlugins ?? {})))];
}
function lostWithVoidedFile({ voided }, id, records) {
  const file = voided.find(
    ({ content, scope }) => content ? own(asObject(content.enabledPlugins), id) !== void 0 : records.some((record) => record.scope === scope)
  );
  return file && enabledInVoidedFile(id, file.problem);
}

// src/claude/plugins/copy.ts
function recordsForHere({ records }, { locations }) {
  return records.filter(
    ({ scope, projectPath }) => scope === "user" || scope === "managed" || projectPath !== void 0 && isThisProject(projectPath, locations)
  );
}
function upstreamFolder({ marketplace, listed }) {
  const folder = marketplace && folderInMarketplace(marketplace, listed?.source);
  return folder && isFolder(folder) ? folder : void 0;
}
function offeredVersion(facts) {
  const upstream = upstreamFolder(facts);
  const manifest = upstream ? readManifest(upstream) : void 0;
  return (manifest?.ok ? manifest.value?.version : void 0) ?? asString(facts.listed?.version);
}
function copyInMarketplace(facts, { catalogueFile, location }) {
  const root = upstreamFolder(facts);
  if (!root) return { fault: missingSource(facts.id, catalogueFile), faultPath: catalogueFile };
  const entry = checkEntry(facts.listed);
  if (entry.ok) return { root, linkBoundary: location };
  return { root, fault: invalidManifest(facts.id, catalogueFile, entry), faultPath: catalogueFile };
}
function unrecordedCopy(facts, { settings, locations }) {
  const root = cachePath(locations.pluginsRoot, facts.id, offeredVersion(facts) ?? "unknown");
  const isAdopted = isFolder(root) && pluginSwitch(onlyScopes(settings, "user", "managed"), facts.id)?.value === true;
  return isAdopted ? { root } : { root: upstreamFolder(facts), fault: notInstalled(facts.id) };
}
function copyInCache(facts, setup) {
  const { id, records } = facts;
  if (records.length === 0) return unrecordedCopy(facts, setup);
  const firstOnDisk = (candidates) => candidates.map((record2) => ({ record: record2, root: relocate(record2.installPath, setup.locations.pluginsRoot) })).find(({ root }) => isFolder(root));
  const fitting = recordsForHere(facts, setup);
  const [record] = fitting;
  if (!record)
    return { root: upstreamFolder(facts), ...firstOnDisk(records), fault: otherProject(id, records) };
  const installed = firstOnDisk(fitting);
  if (installed) return installed;
  return {
    root: upstreamFolder(facts),
    record,
    fault: staleInstallPath(id, record),
    faultPath: record.installPath
  };
}
function findCopy(facts, setup) {
  const { marketplace, listed, registryFault } = facts;
  if (marketplace?.isReadInPlace && typeof listed?.source === "string") return copyInMarketplace(facts, marketplace);
  const copy = copyInCache(facts, setup);
  return { ...copy, fault: registryFault ?? copy.fault };
}

// src/claude/plugins/resolve.ts
var COMPONENT_KEYS = ["commands", "agents", "skills", "hooks", "outputStyles", "themes"];
function switchVerdict(facts, setup) {
  const { id, switchKey, records } = facts;
  const switched = pluginSwitch(setup.settings, switchKey);
  if (switched) return switched.value === true ? void 0 : disabled(id, switched.file, switched.scope);
  const fitting = recordsForHere(facts, setup);
  const lost = lostWithVoidedFile(setup.settings, switchKey, fitting);
  if (lost) return lost;
  if (fitting.length === 0) return otherProject(id, records);
  const shared = fitting.find(({ scope, projectPath }) => scope === "project" && projectPath !== setup.locations.cwd);
  return shared?.projectPath ? enabledAtRepositoryRoot(id, shared.projectPath) : notEnabled(id);
}
function entryInForce({ listed }, { record }) {
  const recorded = record?.entryDeclarations;
  const entry = checkEntry(isObject(recorded) ? { ...recorded, source: recorded.relativeSource } : listed);
  return entry.ok ? entry.value : {};
}
function openManifest(id, { root }, entry) {
  if (!root) return {};
  const read = readManifest(root);
  const faultPath = manifestPath(root);
  if (!read.ok) return { fault: invalidManifest(id, faultPath, read), faultPath };
  const manifest = read.value;
  const conflicts = manifest && entry.strict === false && COMPONENT_KEYS.some((key) => entry[key] !== void 0);
  if (conflicts) return { manifest, fault: conflictingManifests(id), faultPath };
  return { manifest, ...hooksVerdict(id, { root, manifest }) };
}
function versionOf({ record, fault }, manifest, offered) {
  if (!record) return manifest?.version || offered;
  const recorded = record.version === "unknown" ? void 0 : record.version;
  return (fault ? recorded : manifest?.version) || recorded || void 0;
}
function resolvePlugin(facts, setup) {
  const { id, switchKey, records, listed, marketplaceFault } = facts;
  const copy = findCopy(facts, setup);
  const entry = entryInForce(facts, copy);
  const { manifest, ...opened } = openManifest(id, copy, entry);
  const fault = marketplaceFault ?? (listed ? void 0 : delisted(id)) ?? copy.fault ?? opened.fault;
  const switchedIn = pluginSwitch(setup.settings, switchKey)?.file;
  const offered = offeredVersion(facts);
  return {
    id,
    prefix: manifest?.name ?? splitPluginId(id).name,
    root: copy.root,
    linkBoundary: copy.linkBoundary,
    path: copy.faultPath ?? opened.faultPath ?? copy.root ?? switchedIn ?? registryPath(setup.locations.pluginsRoot),
    manifest,
    entry,
    version: versionOf(copy, manifest, offered),
    offeredVersion: offered,
    record: copy.record,
    records,
    switchedIn,
    switchKey,
    fault,
    verdict: switchVerdict(facts, setup) ?? fault
  };
}

export {
  pluginSwitch,
  switchedIds,
  openManifest,
  resolvePlugin
};
