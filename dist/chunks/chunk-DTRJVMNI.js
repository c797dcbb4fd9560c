import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  require_picomatch
} from "./chunk-IC7QGKAO.js";
import {
  array,
  conform,
  literal,
  nonEmpty,
  objectWith,
  optional,
  pipe,
  strictObject,
  string
} from "./chunk-VHA6SCDL.js";
import {
  asObject,
  readJson
} from "./chunk-R3EWG3YX.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";
import {
  __toESM
} from "./chunk-UDFUGCBQ.js";

// src/doctor/ignore.ts
var import_picomatch = __toESM(require_picomatch(), 1);
import path from "node:path";
var FORMAT_VERSION = 1;
var text = optional(pipe(string(), nonEmpty("some text")));
var entrySchema = strictObject(
  { rule: string(), skill: text, file: text, evidence: text, reason: text },
  "left out"
);
var listSchema = objectWith({ version: literal(FORMAT_VERSION), ignore: array(entrySchema) });
function ignoreListPath(configFolder) {
  return path.join(configFolder, "upskill", "ignore.json");
}
function readIgnoreList(file, isRequired) {
  const json = readJson(file, { marks: "utf8-or-utf16" });
  if (!json.ok && json.code === "missing" && !isRequired) return [];
  const read = json.ok ? conform(listSchema, json.value) : json;
  if (read.ok) return read.value.ignore;
  const isNewer = json.ok && Number(asObject(json.value).version) > FORMAT_VERSION;
  const next = `It must read { "version": ${FORMAT_VERSION}, "ignore": [{ "rule": "\u2026", "skill": "\u2026" }] }.`;
  throw new InputError(
    "bad-ignore-list",
    isNewer ? `${file} is for a newer upskill. Update upskill.` : `${file} ${read.detail}. ${next}`
  );
}
function ignoreTest(list) {
  const glob = (shape) => shape ? (0, import_picomatch.default)(shape, { dot: true }) : () => true;
  const tests = list.map(({ rule, skill, file, evidence = "" }) => {
    const [isSkill, isFile] = [glob(skill), glob(file && `**/${file.replace(/^\.?\//, "")}`)];
    return (id, finding) => finding.rule === rule && (id === skill || isSkill(id)) && isFile(finding.file.replaceAll(path.sep, "/").replace(/^\/+/, "")) && finding.evidence.includes(evidence);
  });
  return (id, finding) => tests.some((test) => test(id, finding));
}

export {
  ignoreListPath,
  readIgnoreList,
  ignoreTest
};
