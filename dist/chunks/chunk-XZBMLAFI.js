import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);

// src/system/text.ts
var MAX_NAME_LENGTH = 300;
var collator = new Intl.Collator("en");
function compareNames(a, b) {
  return collator.compare(a, b);
}
function excerpt(text, maxLength = 60) {
  return text.length > maxLength ? `${text.slice(0, maxLength - 1).toWellFormed()}\u2026` : text;
}
function count(amount, noun) {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}
function nameSome(names, most = 3) {
  const rest = names.length - most;
  const shown = names.slice(0, most).map((name) => excerpt(name, MAX_NAME_LENGTH)).join(", ");
  return rest > 0 ? `${shown} and ${rest.toLocaleString("en")} more` : shown;
}
function commandFor(command, name) {
  const quoted = /^[\p{L}\p{N}_@+:,./-]+$/u.test(name) ? name : `'${name.replaceAll("'", "'\\''")}'`;
  return `${command} ${name.startsWith("-") ? "-- " : ""}${quoted}`;
}
function isoTime(time) {
  return typeof time === "number" ? new Date(time).toISOString() : null;
}

export {
  compareNames,
  excerpt,
  count,
  nameSome,
  commandFor,
  isoTime
};
