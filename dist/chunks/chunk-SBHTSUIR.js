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
  isTaken: () => isTaken,
  reviewUpdate: () => reviewUpdate
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_KCGMNUO5 = require("./chunk-KCGMNUO5.js");
var import_chunk_XJ4LZD37 = require("./chunk-XJ4LZD37.js");
var import_chunk_QOT3TZSO = require("./chunk-QOT3TZSO.js");
var import_chunk_HTNL7UHA = require("./chunk-HTNL7UHA.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
var import_node_path2 = __toESM(require("node:path"));
var NAME = /^(docs\/)?(release[-_]?notes|releases|change[-_]?log|changes|history|news)(\.(md|markdown|txt|rst))?$/i;
var MAX_BYTES = 4 * 1024 * 1024;
var VERSION = /(?<![\d.])v?(\d{1,6}\.\d{1,6}(?:\.\d{1,6})?(?:-[a-z][\w.]{0,30})?)/i;
function linesOf(bytes) {
  return (0, import_chunk_T3OJJSGS.decodeText)(bytes.subarray(0, MAX_BYTES)).split(/\r\n?|\n/);
}
function sectionsBetween(lines, from, to) {
  let open;
  let isInFence = false;
  return lines.filter((line, index) => {
    if (/^\s*(```|~~~)/.test(line)) isInFence = !isInFence;
    const underline = /^(=|-)\1{2,}\s*$/.exec(lines[index + 1] ?? "")?.[1];
    const level = isInFence ? void 0 : /^(#{1,6})\s/.exec(line)?.[1]?.length ?? (underline && line.trim() ? "=-".indexOf(underline) + 1 : void 0);
    const version = level ? VERSION.exec(line)?.[1] : void 0;
    const isRelease = version && (!open || (level ?? 0) <= open.level || /^#*\s*\[?v?\d/i.test(line));
    if (level && version && isRelease) open = { level, isWanted: (0, import_chunk_KCGMNUO5.isLower)(from, version) && !(0, import_chunk_KCGMNUO5.isLower)(to, version) };
    else if (level && open && level < open.level && /^#{1,2}\s/.test(line)) open = void 0;
    return open?.isWanted;
  });
}
function addedLines(before, after) {
  const old = new Set(before.map((line) => line.trim()));
  const isNew = (line) => !old.has(line.trim());
  const first = after.findIndex(isNew);
  return first < 0 ? [] : after.slice(first, after.findLastIndex(isNew) + 1);
}
function releaseNotes(installed, from, { tree, repository, version, isDeclared }) {
  const found = (file, lines) => {
    const text = lines.join("\n").trim();
    return text ? [{ file, text }] : [];
  };
  const between = (lines) => isDeclared ? sectionsBetween(lines, from, version) : [];
  const own = tree.files.filter((file) => NAME.test(file.path) && file.link === void 0);
  const inPlugin = own.flatMap((file) => {
    const lines = linesOf(tree.content(file));
    const old = installed.files.find((other) => other.path === file.path && other.link === void 0);
    const sections = between(lines);
    return found(
      file.path,
      sections.length > 0 ? sections : addedLines(old ? linesOf(installed.content(old)) : [], lines)
    );
  });
  const atRoot = (own.length === 0 && repository ? (0, import_chunk_EMXUAEY6.entriesOf)(repository) : []).flatMap((entry) => {
    const bytes = entry.isFile() && NAME.test(entry.name) ? (0, import_chunk_EMXUAEY6.readBytes)(import_node_path2.default.join(repository ?? "", entry.name), MAX_BYTES) : void 0;
    return bytes?.ok ? found(`${entry.name} of its repository`, between(linesOf(bytes.value))) : [];
  });
  return [...inPlugin, ...atRoot][0] ?? null;
}
function sessionShare(plugin, { setup, counter, now }) {
  const found = [...(0, import_chunk_S2DFL2IU.pluginCommands)(plugin, []), ...(0, import_chunk_S2DFL2IU.pluginSkills)(plugin, [])];
  const skills = (0, import_chunk_S2DFL2IU.resolvePrecedence)(found, setup).filter(({ status }) => status !== "ignored" && status !== "shadowed");
  (0, import_chunk_S2DFL2IU.writeListing)(skills, setup, now);
  const entries = [
    ...skills.flatMap(({ fullEntry }) => fullEntry ?? []),
    ...(0, import_chunk_HTNL7UHA.pluginAgents)(plugin).map(({ entry }) => entry)
  ];
  return { ids: skills.map(({ id }) => id), tokens: Math.round((0, import_chunk_S2DFL2IU.sumOf)(entries, counter.entry)) };
}
function inspectCopy(folder, entry, { marketplace }, reviewer, lead = "") {
  const root = (0, import_chunk_EMXUAEY6.realPath)(folder);
  const { plugin, findings, capabilities, unread } = reviewer.inspect(root, entry, marketplace);
  const relative = (item) => ({
    ...item,
    file: lead + ((0, import_chunk_EMXUAEY6.isInside)(item.file, root) ? import_node_path.default.relative(root, item.file).split(import_node_path.default.sep).join("/") || "." : "marketplace.json")
  });
  return {
    plugin,
    findings: findings.map(relative),
    capabilities: capabilities.map(relative),
    unread: unread.map(relative)
  };
}
function added(before, after, keyOf) {
  const known = new Set(before.map(keyOf));
  return (0, import_chunk_S2DFL2IU.uniqueBy)(after, keyOf).filter((item) => !known.has(keyOf(item)));
}
function newFindings(before, after) {
  const kindOf = ({ rule, severity, file }) => [rule, severity, file].join("\0");
  const amountOf = (alike = []) => (0, import_chunk_S2DFL2IU.sumOf)(alike, ({ repeats = 0 }) => 1 + repeats);
  const old = (0, import_chunk_S2DFL2IU.groupBy)(before, kindOf);
  return [...(0, import_chunk_S2DFL2IU.groupBy)(after, kindOf)].flatMap(([kind, alike]) => {
    const fresh = added(old.get(kind) ?? [], alike, ({ evidence }) => evidence);
    return fresh.length === 0 && amountOf(alike) > amountOf(old.get(kind)) ? alike.slice(-1) : fresh;
  });
}
function isTaken(folder, installs) {
  return (0, import_chunk_XJ4LZD37.isInUse)(folder) || installs.some((install) => (0, import_chunk_EMXUAEY6.realPath)(install.folder) === (0, import_chunk_EMXUAEY6.realPath)(folder));
}
function reusedCopy({ id }, { version, tree }, { setup, installs }) {
  const folder = (0, import_chunk_S2DFL2IU.cachePath)(setup.locations.pluginsRoot, id, version);
  if (version === "unknown" || !(0, import_chunk_EMXUAEY6.isFolder)(folder) || !isTaken(folder, installs)) return void 0;
  return (0, import_chunk_QOT3TZSO.digestOf)((0, import_chunk_XJ4LZD37.authoredFiles)((0, import_chunk_XJ4LZD37.installedTree)(folder))) === (0, import_chunk_QOT3TZSO.digestOf)((0, import_chunk_XJ4LZD37.authoredFiles)(tree)) ? void 0 : folder;
}
function inspectOffer(tree, offer, reviewer, lead = "") {
  const staged = reviewer.scratch.folder();
  (0, import_chunk_QOT3TZSO.writeTree)(tree, staged);
  return inspectCopy(staged, offer.entry, offer, reviewer, lead);
}
function reviewUpdate(install, offer, needed, reviewer) {
  const reused = reusedCopy(install, offer, reviewer);
  const [before, after] = [(0, import_chunk_XJ4LZD37.installedTree)(install.folder), reused ? (0, import_chunk_XJ4LZD37.installedTree)(reused) : offer.tree];
  const { name, description, source } = offer.entry;
  const oldEntry = { name, description, source, ...(0, import_chunk_S2DFL2IU.asObject)(install.record.entryDeclarations) };
  const old = inspectCopy(install.folder, oldEntry, offer, reviewer);
  const own = inspectOffer(after, offer, reviewer);
  const fresh = [
    own,
    ...needed.flatMap(
      (other) => other.offer ? inspectOffer(other.offer.tree, other.offer, reviewer, `${other.id}/`) : []
    )
  ];
  const oldShare = sessionShare(old.plugin, reviewer);
  const shares = fresh.map(({ plugin }) => sessionShare(plugin, reviewer));
  const ids = shares.flatMap((share) => share.ids);
  const all = (key) => fresh.flatMap((inspection) => inspection[key]);
  return {
    notes: releaseNotes(before, install.version, offer),
    skills: { added: added(oldShare.ids, ids, String), removed: added(ids, oldShare.ids, String) },
    dependencies: needed.map(({ id, offer: theirs, obstacle = null }) => ({
      id,
      version: theirs?.version ?? null,
      sha256: theirs ? (0, import_chunk_QOT3TZSO.digestOf)((0, import_chunk_XJ4LZD37.authoredFiles)(theirs.tree)) : null,
      obstacle
    })),
    tokens: { before: oldShare.tokens, after: (0, import_chunk_S2DFL2IU.sumOf)(shares, ({ tokens }) => tokens) },
    capabilities: added(old.capabilities, all("capabilities"), ({ kind, value }) => `${kind} ${value}`),
    findings: newFindings(old.findings, all("findings")),
    unread: added(old.unread, all("unread"), ({ file, reason }) => file + reason).filter(({ canRun }) => canRun),
    files: (0, import_chunk_QOT3TZSO.changesBetween)((0, import_chunk_XJ4LZD37.authoredFiles)(before), (0, import_chunk_XJ4LZD37.authoredFiles)(after)),
    fault: own.plugin.fault?.message.replaceAll(`${own.plugin.root}${import_node_path.default.sep}`, "") ?? null,
    reusedCopy: reused ?? null,
    before,
    after
  };
}
