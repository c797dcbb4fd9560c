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
  DEFAULT_EXAMINERS: () => DEFAULT_EXAMINERS,
  examine: () => examine,
  hasSomethingToSay: () => hasSomethingToSay,
  relabelled: () => relabelled
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_AAE6IHLQ = require("./chunk-AAE6IHLQ.js");
var import_chunk_4FOQLJXY = require("./chunk-4FOQLJXY.js");
var import_chunk_EJ4S237J = require("./chunk-EJ4S237J.js");
var import_chunk_PGD5BLWC = require("./chunk-PGD5BLWC.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
function findWith(file, isStrict, check) {
  return import_chunk_AAE6IHLQ.CURATOR_RULES.flatMap(
    (rule) => (check(rule) ?? []).map(
      (hit) => (0, import_chunk_4FOQLJXY.toFinding)(rule, file, isStrict && rule.group === "portability" ? { ...hit, severity: "high" } : hit)
    )
  );
}
function curateSkill(subject, surroundings, isStrict) {
  const bytes = (0, import_chunk_EJ4S237J.readMainFile)(subject, (0, import_chunk_S2DFL2IU.maxBytesOf)(subject));
  const parsed = bytes.ok ? (0, import_chunk_S2DFL2IU.parseSkillFile)(bytes.value) : bytes;
  const placed = findWith(
    subject.path,
    isStrict,
    (rule) => rule.inPlace?.({ subject, surroundings, failure: parsed.ok ? void 0 : parsed })
  );
  if (!bytes.ok || !parsed.ok) return { findings: placed, strengths: [] };
  const patient = (0, import_chunk_AAE6IHLQ.readPatient)(subject, bytes.value, surroundings);
  const findings = [...placed, ...findWith(subject.path, isStrict, (rule) => rule.inSkill?.(patient))];
  const faulted = new Set(findings.map(({ rule }) => rule));
  const loadsWell = !import_chunk_AAE6IHLQ.CURATOR_RULES.some(({ id, group }) => group === "loading" && faulted.has(id));
  const praise = import_chunk_AAE6IHLQ.CURATOR_RULES.flatMap((rule) => !faulted.has(rule.id) && rule.praise?.(patient) || []);
  return { findings, strengths: [...loadsWell ? ["Claude Code reads it as written"] : [], ...praise] };
}
function curate(subject, surroundings, isStrict) {
  if ((0, import_chunk_PGD5BLWC.isSkill)(subject)) return curateSkill(subject, surroundings, isStrict);
  if (subject.kind === "marketplace") {
    return {
      findings: findWith(subject.marketplace.catalogueFile, isStrict, (rule) => rule.inMarketplace?.(subject)),
      strengths: []
    };
  }
  const patient = (0, import_chunk_AAE6IHLQ.readPluginPatient)(subject);
  const findings = findWith(patient.manifestFile, isStrict, (rule) => rule.inPlugin?.(patient));
  const isSound = patient.root !== void 0 && findings.every(({ severity }) => severity === "low");
  const hasHooks = patient.hookSources.some(({ hooks }) => hooks.length > 0);
  return {
    findings,
    strengths: isSound ? ["its layout and manifest are sound", ...hasHooks ? ["its hooks are well formed"] : []] : []
  };
}
var DEFAULT_EXAMINERS = {
  user: ["curator"],
  stranger: ["guardian"],
  unknown: ["curator", "guardian"]
};
function examine(subject, examiners, { surroundings, isStrict = false, isIgnored = () => false, guarded: known } = {}) {
  const { id, kind } = subject;
  const curated = surroundings && examiners.includes("curator") ? curate(subject, surroundings, isStrict) : void 0;
  const guarded = examiners.includes("guardian") ? known ?? (0, import_chunk_4FOQLJXY.guard)(subject) : void 0;
  const all = [...curated?.findings ?? [], ...guarded?.findings ?? []];
  const findings = (0, import_chunk_4FOQLJXY.inReadingOrder)(all.filter((finding) => !isIgnored(id, finding)));
  const unread = guarded?.unread ?? [];
  return structuredClone({
    id,
    kind,
    path: subject.path,
    plugin: kind !== "marketplace" && subject.plugin?.id || null,
    health: curated && (0, import_chunk_EMXUAEY6.healthOf2)(findings),
    verdict: guarded && (0, import_chunk_EMXUAEY6.verdictOf)(findings, unread),
    findings,
    ignored: (0, import_chunk_4FOQLJXY.inReadingOrder)(all.filter((finding) => isIgnored(id, finding))),
    strengths: curated?.strengths ?? [],
    capabilities: (guarded?.capabilities ?? []).map((capability) => ({
      ...capability,
      value: (0, import_chunk_4FOQLJXY.quotable)(capability.value)
    })),
    unread
  });
}
function hasSomethingToSay({ kind, findings, ignored, unread }) {
  return kind !== "marketplace" || findings.length + ignored.length + unread.length > 0;
}
function relabelled(report, copies) {
  const relabel = (text) => copies.reduce(
    (named, { folder, label }) => named.replaceAll(folder + import_node_path.default.sep, () => `${label}/`).replaceAll(folder, () => label),
    text
  );
  return copies.length === 0 ? report : JSON.parse(JSON.stringify(report), (_, value) => typeof value === "string" ? relabel(value) : value);
}
