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
  examinersFor: () => examinersFor,
  secretScanner: () => secretScanner,
  specChecker: () => specChecker
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_EQGBMTEN = require("./chunk-EQGBMTEN.js");
var import_chunk_2ZJK4W3C = require("./chunk-2ZJK4W3C.js");
var import_chunk_HRORCLLU = require("./chunk-HRORCLLU.js");
var import_chunk_5XAMUFG4 = require("./chunk-5XAMUFG4.js");
function secretScanner(options, context) {
  const isIgnored = (0, import_chunk_2ZJK4W3C.ignoreTest)((0, import_chunk_EQGBMTEN.ignoreList)(options, context));
  const finding = { rule: "secret-in-file", severity: "critical", line: 1, message: "", fix: "" };
  const ignores = (file, evidence = "") => isIgnored("", { ...finding, file, evidence });
  return {
    keysIn: (file, text) => (0, import_chunk_5XAMUFG4.secretValuesIn)(text).filter(({ value }) => !ignores(file, `${value.slice(0, 4)}\u2026`)),
    ignores
  };
}
async function findingsIn(options, context, isStrict = false) {
  const [{ examine }, { surroundingsFor }, { readLibrary }] = await Promise.all([
    Promise.resolve().then(() => __toESM(require("./examine-XFOTHGKH.js"))),
    Promise.resolve().then(() => __toESM(require("./doctor-parts-CWKZCB32.js"))),
    Promise.resolve().then(() => __toESM(require("./library-VSVP3K2P.js")))
  ]);
  const examination = {
    // What is published is for other people, whatever the author's own CLAUDE.md says.
    surroundings: { ...await surroundingsFor(readLibrary(context)), contradictionsIn: () => [] },
    isIgnored: (0, import_chunk_2ZJK4W3C.ignoreTest)((0, import_chunk_EQGBMTEN.ignoreList)(options, context)),
    isStrict
  };
  return (subject) => examine(subject, isStrict ? ["curator"] : ["curator", "guardian"], examination).findings;
}
function examinersFor(options, context) {
  return {
    scanner: secretScanner(options, context),
    async examine(project, units) {
      const [{ subjectsInFolder }, findingsOf] = await Promise.all([
        Promise.resolve().then(() => __toESM(require("./folder-ZSHTH2W2.js"))),
        findingsIn(options, context)
      ]);
      return (0, import_chunk_HRORCLLU.interruptible)(
        () => subjectsInFolder({ folder: project.root, owner: "user" }).flatMap((subject) => {
          const plugin = subject.kind === "marketplace" ? void 0 : subject.plugin;
          const unit = units.find(
            ({ root, name }) => root === plugin?.root && (plugin.id === name || plugin.id.startsWith(`${name}@`))
          );
          const isOfMarketplace = subject.kind === "marketplace" ? subject.path === project.root : plugin && !plugin.root;
          if (!unit && !isOfMarketplace) return [];
          return findingsOf(subject).filter(({ severity }) => severity === "critical" || severity === "red-flag").map(
            ({ rule, severity, file, line, message, fix }) => ({
              code: rule,
              severity: "error",
              plugin: unit?.name,
              file,
              line,
              message: `${severity === "critical" ? "CRITICAL" : "RED FLAG"}: ${message}`,
              fix
            })
          );
        })
      );
    }
  };
}
async function specChecker(options, context) {
  const [{ subjectOfFile }, findingsOf] = await Promise.all([
    Promise.resolve().then(() => __toESM(require("./folder-ZSHTH2W2.js"))),
    findingsIn(options, context, true)
  ]);
  return ({ name, file }) => findingsOf(subjectOfFile(file, "user")).filter(
    ({ rule }) => /^(spec-name|spec-description-length|strict-yaml|no-description|wrong-encoding)$/.test(rule)
  ).map(({ rule, message }) => ({ code: rule, message: `claude.ai may refuse ${name}. ${message}` }));
}
