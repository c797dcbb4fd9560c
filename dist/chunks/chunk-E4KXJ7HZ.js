import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  wrap
} from "./chunk-NSG6EQR5.js";
import {
  printable,
  prose
} from "./chunk-AT5IOVC2.js";
import {
  count,
  groupBy,
  nameSome
} from "./chunk-MFOROIMQ.js";

// src/report/causes.ts
var MAX_CAUSES = 20;
function groupCauses(pairs) {
  const groups = groupBy(pairs, ([, { message, fix }]) => message + fix);
  return [...groups.values()].map((group) => ({ ...group[0][1], ids: group.map(([id]) => id) }));
}
function untold(problems, shown) {
  return problems.filter(({ message }) => !shown.some((cause) => cause?.message.includes(message)));
}
function causeSection(title, causes, screen, seeAll) {
  if (causes.length === 0) return [];
  const { bold, cyan } = screen.colors;
  const shown = seeAll ? causes.slice(0, MAX_CAUSES) : causes;
  const lines = shown.flatMap(({ ids, message, fix }) => [
    ...ids ? wrap(bold(printable(nameSome(ids))), screen, "  ") : [],
    ...wrap(prose(message, screen), screen, ids ? "    " : "  "),
    ...wrap(
      prose(fix.replace(/^Run: /, ""), screen),
      screen,
      `    ${cyan(fix.startsWith("Run: ") ? "Run:" : "Fix:")} `
    )
  ]);
  const rest = causes.length - shown.length;
  return [
    bold(title),
    ...lines,
    ...rest > 0 ? wrap(`${count(rest, "more cause")}. See all: ${seeAll}`, screen, "  ") : []
  ];
}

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
  MAX_CAUSES,
  groupCauses,
  untold,
  causeSection,
  ago,
  number,
  statusColor
};
