import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);

// src/doctor/finding.ts
var SEVERITIES = ["red-flag", "critical", "suspicious", "high", "medium", "low"];
function rank(severity) {
  return SEVERITIES.indexOf(severity);
}
function examinerOf(severity) {
  return severity === "red-flag" || severity === "suspicious" ? "guardian" : "curator";
}
function has(findings, ...severities) {
  return findings.some(({ severity }) => severities.includes(severity));
}
function healthOf(findings) {
  if (has(findings, "critical")) return "critical";
  return has(findings, "high", "medium") ? "needs-attention" : "healthy";
}
function verdictOf(findings, unread) {
  if (has(findings, "red-flag")) return "red-flag";
  return has(findings, "suspicious") || unread.some(({ canRun }) => canRun) ? "suspicious" : "green";
}

export {
  SEVERITIES,
  rank,
  examinerOf,
  healthOf,
  verdictOf
};
