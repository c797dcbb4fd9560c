import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  painted
} from "./chunk-PJVP632G.js";
import {
  RULES,
  ruleNamed
} from "./chunk-W2MXJLXI.js";
import {
  nearNames
} from "./chunk-OJNXVQY6.js";
import {
  facts,
  page,
  wrap
} from "./chunk-4OAJDZHZ.js";
import {
  notFound
} from "./chunk-OW3VCNUS.js";
import {
  padEnd,
  screenFor
} from "./chunk-JJ6WXTKI.js";
import {
  jsonDocument
} from "./chunk-FZ2V2LS7.js";
import {
  groupBy
} from "./chunk-7PLEZ5S6.js";

// src/report/rules.ts
function renderRule({ id, group, severity, summary, why, spares, fix }, screen) {
  return page(
    wrap(`${screen.colors.bold(id)}: ${summary}.`, screen),
    facts(
      [
        ["Group", [group]],
        ["At worst", [painted(severity, screen)]],
        ["Why", [why]],
        ["Spared", [spares]],
        ["Fix", [fix]],
        ["To ignore", [`upskill doctor --ignore ${id}`]]
      ],
      screen
    )
  );
}
function renderRules(rules, screen) {
  const width = Math.min(Math.max(...rules.map(({ id }) => id.length)) + 1, screen.width - 14);
  const groups = [...groupBy(rules, ({ group }) => group)].map(([group, members]) => [
    ...wrap(screen.colors.bold(group), screen),
    ...members.flatMap(({ id, summary }) => wrap(summary, screen, `  ${padEnd(`${id} `, width)}`))
  ]);
  return page(...groups, ["Next: upskill explain <rule>"]);
}

// src/cli/explain.ts
function knownRule(id) {
  const rule = ruleNamed(id);
  if (rule) return rule;
  throw notFound(
    "rule",
    id,
    nearNames(
      id,
      RULES.map((known) => ({ label: known.id, names: [known.id] }))
    ),
    "upskill explain"
  );
}
async function explain(id, { json }, context) {
  const rule = id === void 0 ? void 0 : knownRule(id.toLowerCase());
  const screen = screenFor(context, context.stdout);
  context.stdout.write(
    json ? jsonDocument({ rules: rule ? [rule] : RULES }) : rule ? renderRule(rule, screen) : renderRules(RULES, screen)
  );
}

export {
  knownRule,
  explain
};
