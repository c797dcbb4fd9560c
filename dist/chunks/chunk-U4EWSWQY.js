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
  renderSarif: () => renderSarif
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
var import_node_url = require("node:url");
var LEVELS = {
  "red-flag": "error",
  critical: "error",
  suspicious: "warning",
  high: "warning",
  medium: "note",
  low: "note"
};
function plainText(text) {
  return {
    text: (0, import_chunk_S2DFL2IU.printable)(text).replace(/[\\[\]<>]/g, "\\$&").replace(/[{}]/g, "$&$&")
  };
}
function artifact(file, root) {
  if (import_node_path.default.isAbsolute(file) && !(0, import_chunk_EMXUAEY6.isInside)(file, root)) return { uri: (0, import_node_url.pathToFileURL)(file).href };
  const isLocal = import_node_path.default.isAbsolute(file);
  const parts = (isLocal ? import_node_path.default.relative(root, file) : file).toWellFormed().split(/[\\/]+/);
  return { uri: parts.map(encodeURIComponent).join("/") || ".", ...isLocal && { uriBaseId: "SRCROOT" } };
}
function location({ file, line, evidence }, root) {
  const region = { startLine: line, ...evidence && { snippet: { text: (0, import_chunk_S2DFL2IU.printable)(evidence) } } };
  return { physicalLocation: { artifactLocation: artifact(file, root), region } };
}
function result(finding, { id }, { rules, root }) {
  const { rule, severity, message, fix, against, file, evidence } = finding;
  const identity = [rule, artifact(file, root).uri, evidence].join("\0");
  return {
    ruleId: rule,
    ruleIndex: rules.findIndex((known) => known.id === rule),
    level: LEVELS[severity],
    message: plainText(`${message} ${fix}`),
    locations: [location(finding, root)],
    ...against && { relatedLocations: [{ id: 1, ...location(against, root) }] },
    partialFingerprints: { "upskill/v1": (0, import_chunk_S2DFL2IU.createHash)("sha256").update(identity).digest("hex") },
    properties: { severity, subject: id }
  };
}
function descriptor({ id, examiner, severity, summary, why, spares, fix }) {
  const security = { tags: ["security"], "security-severity": severity === "red-flag" ? "9.0" : "5.0" };
  return {
    id,
    shortDescription: { text: summary },
    fullDescription: { text: why },
    help: { text: [why, spares && `Spared: ${spares}`, `Fix: ${fix}`].filter(Boolean).join("\n") },
    defaultConfiguration: { level: LEVELS[severity] },
    properties: examiner === "guardian" ? security : { tags: ["quality"] }
  };
}
function renderSarif(run) {
  const results = run.reports.flatMap((report) => [
    ...report.findings.map((finding) => result(finding, report, run)),
    ...report.ignored.map((finding) => ({ ...result(finding, report, run), suppressions: [{ kind: "external" }] }))
  ]);
  return (0, import_chunk_S2DFL2IU.jsonText)({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "upskill", semanticVersion: run.version, rules: run.rules.map(descriptor) } },
        originalUriBaseIds: { SRCROOT: { uri: (0, import_node_url.pathToFileURL)(import_node_path.default.join(run.root, import_node_path.default.sep)).href } },
        results
      }
    ]
  });
}
