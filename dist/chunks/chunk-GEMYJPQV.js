import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);

// src/auditor/finding.ts
var FINDING_KINDS = ["conflict", "overlap", "duplicate", "cycle", "budget", "dominant"];
var HEALTH_LEVELS = ["healthy", "needs-attention", "critical"];
var INSTRUCTIONS_ID = "CLAUDE.md";
function healthOf(findings) {
  return HEALTH_LEVELS.findLast((level) => findings.some(({ severity }) => severity === level)) ?? "healthy";
}
function ruleOf({ evidence: [side] }) {
  return `${side?.file}:${side?.line}`;
}

export {
  FINDING_KINDS,
  HEALTH_LEVELS,
  INSTRUCTIONS_ID,
  healthOf,
  ruleOf
};
