import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  count
} from "./chunk-XZBMLAFI.js";

// src/report/words.ts
var MINUTE = 6e4;
var DAY = 24 * 60 * MINUTE;
var UNITS = [
  ["year", 365 * DAY],
  ["month", 30.42 * DAY],
  ["day", DAY],
  ["hour", 60 * MINUTE],
  ["min", MINUTE]
];
function ago(time, now) {
  if (time - now > DAY) return "in the future";
  const [unit, length] = UNITS.find(([, size]) => now - time >= size) ?? [];
  if (!unit) return "just now";
  const amount = Math.floor((now - time) / length);
  return `${unit === "min" ? `${amount} min` : count(amount, unit)} ago`;
}
function number(amount) {
  return amount.toLocaleString("en");
}
function statusColor(status, { colors }) {
  if (status === "listed") return colors.green;
  if (status === "ignored") return colors.red;
  return status === "name-only" || status === "shadowed" ? colors.yellow : colors.dim;
}

export {
  ago,
  number,
  statusColor
};
