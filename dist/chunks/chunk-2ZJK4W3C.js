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
  ignoreListPath: () => ignoreListPath,
  ignoreTest: () => ignoreTest,
  readIgnoreList: () => readIgnoreList
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_path = __toESM(require("node:path"));
var import_picomatch = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_G2DXMCPT.require_picomatch)(), 1);
var FORMAT_VERSION = 1;
var text = (0, import_chunk_S2DFL2IU.optional)((0, import_chunk_S2DFL2IU.pipe)((0, import_chunk_S2DFL2IU.string)(), (0, import_chunk_S2DFL2IU.nonEmpty)("some text")));
var entrySchema = (0, import_chunk_S2DFL2IU.strictObject)(
  { rule: (0, import_chunk_S2DFL2IU.string)(), skill: text, file: text, evidence: text, reason: text },
  "left out"
);
var listSchema = (0, import_chunk_S2DFL2IU.objectWith)({ version: (0, import_chunk_S2DFL2IU.literal)(FORMAT_VERSION), ignore: (0, import_chunk_S2DFL2IU.array)(entrySchema) });
function ignoreListPath(configFolder) {
  return import_node_path.default.join(configFolder, "upskill", "ignore.json");
}
function readIgnoreList(file, isRequired) {
  const json = (0, import_chunk_S2DFL2IU.readJson)(file, { marks: "utf8-or-utf16", refusesStrayBytes: true });
  if (!json.ok && json.code === "missing" && !isRequired) return [];
  const read = json.ok ? (0, import_chunk_S2DFL2IU.conform)(listSchema, json.value) : json;
  if (read.ok) return read.value.ignore;
  const isNewer = json.ok && Number((0, import_chunk_S2DFL2IU.scalarText)((0, import_chunk_S2DFL2IU.asObject)(json.value).version)) > FORMAT_VERSION;
  const next = `It must read { "version": ${FORMAT_VERSION}, "ignore": [{ "rule": "\u2026", "skill": "\u2026" }] }.`;
  throw new import_chunk_EMXUAEY6.InputError(
    "bad-ignore-list",
    isNewer ? `${file} is for a newer upskill. Update upskill.` : `${file} ${read.detail}. ${next}`
  );
}
function ignoreTest(list) {
  const glob = (shape) => {
    if (!shape) return () => true;
    const matches = (0, import_picomatch.default)(shape.normalize(), { dot: true });
    return (name) => matches(name.normalize());
  };
  const tests = list.map(({ rule, skill, file, evidence = "" }) => {
    const [isSkill, isFile] = [glob(skill), glob(file && `**/${file.replace(/^\.?\//, "")}`)];
    return (id, finding) => finding.rule === rule && (id === skill || isSkill(id)) && isFile(finding.file.replaceAll(import_node_path.default.sep, "/").replace(/^\/+/, "")) && finding.evidence.includes(evidence);
  });
  return (id, finding) => tests.some((test) => test(id, finding));
}
