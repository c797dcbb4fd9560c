import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  CURATOR_RULES,
  GUARDIAN_RULES
} from "./chunk-PUXZ2S3F.js";

// src/doctor/rules.ts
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
  ...CURATOR_RULES.map((rule) => described(rule, "curator", GROUPS[rule.group])),
  ...GUARDIAN_RULES.map((rule) => described(rule, "guardian", GROUPS[rule.level]))
];
function ruleNamed(id) {
  return RULES.find((rule) => rule.id === id);
}

export {
  RULES,
  ruleNamed
};
