'use strict';
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  changeNames: () => changeNames,
  changeTally: () => changeTally,
  header: () => header,
  installJson: () => installJson,
  installName: () => installName,
  nextLine: () => nextLine,
  say: () => say,
  sharedCauses: () => sharedCauses,
  shortVersion: () => shortVersion,
  size: () => size,
  versionStep: () => versionStep
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var MAX_VERSION_LENGTH = 21;
function say(text, screen, lead = "") {
  const lines = (0, import_chunk_S2DFL2IU.wrap)((0, import_chunk_S2DFL2IU.prose)(text, screen), screen, lead);
  const [, words, command] = /^(.*:) ((?:upskill|claude) [^:]*[^.])$/s.exec(text) ?? [];
  if (!words || !command || lines.at(-1)?.endsWith((0, import_chunk_S2DFL2IU.printable)(command))) return lines;
  return [...(0, import_chunk_S2DFL2IU.wrap)((0, import_chunk_S2DFL2IU.prose)(words, screen), screen, lead), `${" ".repeat(lead.length)}  ${(0, import_chunk_S2DFL2IU.printable)(command)}`];
}
function header(labels, { colors }) {
  return labels.map((text) => ({ text, paint: colors.bold }));
}
function nextLine(command, screen, lead = "Next: ") {
  return (0, import_chunk_S2DFL2IU.wrap)(screen.colors.cyan((0, import_chunk_S2DFL2IU.printable)(command)), screen, lead);
}
function shortVersion(version) {
  return (0, import_chunk_S2DFL2IU.excerpt)((0, import_chunk_S2DFL2IU.printable)(version ?? "-"), MAX_VERSION_LENGTH);
}
function installName({ id, record: { scope, projectPath } }) {
  return scope === "user" ? id : `${id} (${[scope, projectPath].filter(Boolean).join(" ")})`;
}
function installJson({ id, record }) {
  return { id, scope: record.scope, projectPath: record.projectPath ?? null };
}
function versionStep({ installed, latest, isDowngrade }) {
  if (installed === latest) return `${shortVersion(installed)}, with new content`;
  return `${shortVersion(installed)} \u2192 ${shortVersion(latest)}${isDowngrade ? ", a downgrade" : ""}`;
}
function changeTally(changes) {
  const byKind = (0, import_chunk_S2DFL2IU.groupBy)(changes, ({ change }) => change);
  return ["changed", "added", "removed"].flatMap((kind) => byKind.has(kind) ? `${byKind.get(kind)?.length} ${kind}` : []).join(", ");
}
function changeNames(changes, most = 4) {
  if (changes.length === 0) return "no file differs";
  return `${changeTally(changes)}: ${(0, import_chunk_S2DFL2IU.printable)(
    (0, import_chunk_S2DFL2IU.nameSome)(
      changes.map(({ path }) => path),
      most
    )
  )}`;
}
function size(bytes) {
  const [unit, scale] = [
    ["GB", 1e9],
    ["MB", 1e6],
    ["kB", 1e3]
  ].find(([, least]) => bytes >= least) ?? [];
  return unit ? `${(bytes / scale).toFixed(1)} ${unit}` : (0, import_chunk_S2DFL2IU.count)(bytes, "byte");
}
function sharedCauses(items, screen) {
  const byMessage = (0, import_chunk_S2DFL2IU.groupBy)(
    items.filter(([, message]) => message),
    ([, message]) => message ?? ""
  );
  return [...byMessage].flatMap(([message, named]) => [
    ...(0, import_chunk_S2DFL2IU.wrap)(screen.colors.bold((0, import_chunk_S2DFL2IU.prose)((0, import_chunk_S2DFL2IU.nameSome)([...new Set(named.map(([name]) => name))], 5), screen)), screen),
    ...say(message, screen, "  ")
  ]);
}
