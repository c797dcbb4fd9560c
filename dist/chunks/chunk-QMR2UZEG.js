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
  editRegistry: () => editRegistry,
  isNamed: () => isNamed,
  isReadInPlace: () => isReadInPlace,
  isSameInstall: () => isSameInstall,
  readInstalls: () => readInstalls,
  registryBackups: () => registryBackups,
  requireWritableRegistry: () => requireWritableRegistry,
  reread: () => reread
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QOT3TZSO = require("./chunk-QOT3TZSO.js");
var import_chunk_RCKGSLN3 = require("./chunk-RCKGSLN3.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_fs = __toESM(require("node:fs"));
var import_node_path = __toESM(require("node:path"));
var import_promises = require("node:timers/promises");
var WRITABLE_FORMAT = 2;
var KEPT_BACKUPS = 10;
var LOCK_WAIT_MS = 3e3;
function formatOf(pluginsRoot) {
  const json = (0, import_chunk_S2DFL2IU.readJson)((0, import_chunk_S2DFL2IU.registryPath)(pluginsRoot), { marks: "none" });
  return json.ok ? (0, import_chunk_S2DFL2IU.asObject)(json.value).version : void 0;
}
function requireRegistry(pluginsRoot) {
  const registry = (0, import_chunk_S2DFL2IU.readRegistry)(pluginsRoot);
  if (registry.ok) return registry.value;
  const [file, format] = [(0, import_chunk_S2DFL2IU.registryPath)(pluginsRoot), formatOf(pluginsRoot)];
  if (typeof format === "number" && format > WRITABLE_FORMAT)
    throw new import_chunk_EMXUAEY6.InputError(
      "registry-unknown",
      `${file} has format ${format}, which this upskill does not know. It was left alone. Update upskill.`
    );
  throw new import_chunk_EMXUAEY6.InputError(
    "registry-unreadable",
    `${file} ${registry.detail}. Claude Code cannot read it either. It was left alone: correct it, or put back a copy.`
  );
}
function requireWritableRegistry(pluginsRoot) {
  requireRegistry(pluginsRoot);
  if (formatOf(pluginsRoot) !== 1) return;
  throw new import_chunk_EMXUAEY6.InputError(
    "registry-unknown",
    `${(0, import_chunk_S2DFL2IU.registryPath)(pluginsRoot)} has an old format, and was left alone. To have Claude Code convert it, run: claude plugin list`
  );
}
async function takeHostLock(lock) {
  for (const deadline = Date.now() + LOCK_WAIT_MS; Date.now() < deadline; await (0, import_promises.setTimeout)(50)) {
    try {
      import_node_fs.default.mkdirSync(lock);
      return true;
    } catch (error) {
      if ((0, import_chunk_EMXUAEY6.errorCode)(error) !== "EEXIST") return false;
    }
  }
  return false;
}
function registryBackups(configFolder) {
  return import_node_path.default.join(configFolder, "upskill", "backups");
}
function backUp(content, folder) {
  const earlier = (0, import_chunk_EMXUAEY6.entriesOf)(folder).flatMap(({ name }) => /^installed_plugins\.(\d+)\.json$/.exec(name)?.[1] ?? []).map(Number).sort((a, b) => b - a);
  const named = (serial) => import_node_path.default.join(folder, `installed_plugins.${serial}.json`);
  (0, import_chunk_RCKGSLN3.writeAtomically)(named((earlier[0] ?? 0) + 1), content, 384);
  for (const serial of earlier.slice(KEPT_BACKUPS - 1)) (0, import_chunk_QOT3TZSO.removeTree)(named(serial));
}
async function editRegistry({ pluginsRoot, config }, edit) {
  const file = (0, import_chunk_S2DFL2IU.registryPath)(pluginsRoot);
  const isLocked = await takeHostLock(`${file}.lock`);
  try {
    requireWritableRegistry(pluginsRoot);
    const content = (0, import_chunk_EMXUAEY6.changing)(file, () => import_node_fs.default.readFileSync(file));
    const registry = JSON.parse(content.toString());
    edit(registry.plugins);
    backUp(content, registryBackups(config));
    (0, import_chunk_RCKGSLN3.writeAtomically)(file, `${JSON.stringify(registry, null, 2)}
`);
  } finally {
    if (isLocked) (0, import_chunk_QOT3TZSO.removeTree)(`${file}.lock`);
  }
}
function readInstalls({ pluginsRoot }) {
  return [...requireRegistry(pluginsRoot)].sort(([a], [b]) => (0, import_chunk_S2DFL2IU.compareNames)(a, b)).flatMap(
    ([id, records]) => records.map((record) => ({
      id,
      record,
      version: record.version ?? "unknown",
      folder: (0, import_chunk_S2DFL2IU.relocate)(record.installPath, pluginsRoot)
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
  return [id, (0, import_chunk_S2DFL2IU.splitPluginId)(id).name].some((known) => known.toLowerCase() === name.toLowerCase());
}
function isReadInPlace(id, setup) {
  const { name, marketplace: marketplaceName } = (0, import_chunk_S2DFL2IU.splitPluginId)(id);
  const { marketplace } = (0, import_chunk_S2DFL2IU.marketplaceFinder)({ ...setup, problems: [] })(marketplaceName);
  if (!marketplace?.isReadInPlace || !marketplace.catalogue.ok) return false;
  return typeof marketplace.catalogue.value.entries.get(name)?.source === "string";
}
