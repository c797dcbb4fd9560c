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
  RULES: () => RULES,
  ruleNamed: () => ruleNamed
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_AAE6IHLQ = require("./chunk-AAE6IHLQ.js");
var import_chunk_5XAMUFG4 = require("./chunk-5XAMUFG4.js");
var GROUPS = {
  loading: "Curator: will it load as meant?",
  portability: "Curator: portability",
  quality: "Curator: is it good?",
  plugin: "Curator: plugins and marketplaces",
  A: "Guardian, level A: red flags",
  B: "Guardian, level B: power out of proportion",
  C: "Guardian, level C: unrelated steps"
};
function described({ id, severity, summary, why, spares, fix }, examiner, group) {
  return { id, examiner, group, severity, summary, why, spares, fix };
}
var RULES = [
  ...import_chunk_AAE6IHLQ.CURATOR_RULES.map((rule) => described(rule, "curator", GROUPS[rule.group])),
  ...import_chunk_5XAMUFG4.GUARDIAN_RULES.map((rule) => described(rule, "guardian", GROUPS[rule.level]))
];
function ruleNamed(id) {
  return RULES.find((rule) => rule.id === id);
}
