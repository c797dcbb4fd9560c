import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  wrap
} from "./chunk-4OAJDZHZ.js";
import {
  printable,
  prose
} from "./chunk-JJ6WXTKI.js";
import {
  groupBy
} from "./chunk-7PLEZ5S6.js";
import {
  count,
  nameSome
} from "./chunk-XZBMLAFI.js";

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

export {
  MAX_CAUSES,
  groupCauses,
  untold,
  causeSection
};
