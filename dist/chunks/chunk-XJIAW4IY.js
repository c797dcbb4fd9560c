import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  facts,
  page,
  wrap
} from "./chunk-4OAJDZHZ.js";
import {
  padEnd,
  printable,
  prose
} from "./chunk-JJ6WXTKI.js";
import {
  commandFor
} from "./chunk-XZBMLAFI.js";
import {
  isInside
} from "./chunk-VAZ7VPTL.js";

// src/report/publish/plan.ts
import path from "node:path";
var MAX_REASONS = 8;
var VERBS = {
  "create-repository": "create",
  "add-remote": "remote",
  "create-release": "release",
  "open-pull-request": "propose"
};
function stepLines({ action, target, detail }, root, screen) {
  const { dim, cyan, red } = screen.colors;
  const isPath = path.isAbsolute(target) && target !== root && isInside(target, root);
  const name = action === "commit" || action === "open-pull-request" ? `"${target}"` : isPath ? path.relative(root, target) : target;
  const verb = (action === "remove" ? red : cyan)(padEnd(VERBS[action] ?? action, 8));
  return wrap(prose(name, screen) + (detail ? ` ${dim(`(${prose(detail, screen)})`)}` : ""), screen, `  ${verb}`);
}
function warningLines({ warnings }, screen) {
  return warnings.flatMap(({ message }) => wrap(prose(message, screen), screen, screen.colors.yellow("Warning: ")));
}
function renderPlan(plan, screen) {
  const { title, root, steps, reasons = [], notes } = plan;
  const warnings = warningLines(plan, screen);
  if (steps.length === 0) return warnings.length > 0 ? `${page(warnings)}
` : "";
  const rest = reasons.length - MAX_REASONS;
  const why = [...reasons.slice(0, MAX_REASONS), ...rest > 0 ? [`and ${rest} more`] : []];
  const margin = `  ${screen.colors.dim("|")} `;
  return `${page(
    [
      ...wrap(screen.colors.bold(prose(title, screen)), screen),
      ...why.flatMap((line) => wrap(printable(line), screen, "  - "))
    ],
    notes?.split("\n").flatMap((line) => wrap(printable(line.replaceAll("	", "  ")), screen, margin).map((part) => part.trimEnd())) ?? [],
    steps.flatMap((step) => stepLines(step, root, screen)),
    warnings
  )}
`;
}
function renderOutcome(lines, screen) {
  return page(
    lines.flatMap((line) => /^(Next: |https?:)/.test(line) ? printable(line) : wrap(prose(line, screen), screen))
  );
}
function planJson({ fields, steps, warnings, notes }) {
  return {
    ...fields,
    ...notes !== void 0 && { notes },
    steps: steps.map(({ action, target, detail = null }) => ({ action, target, detail })),
    warnings
  };
}
function renderTrial({ plugins, configFolder, args }, screen, showsCommand) {
  const command = args.reduce((line, arg) => commandFor(line, arg).replace(`${line} -- `, () => `${line} `), "claude");
  return page(
    facts(
      [
        ["Plugin", plugins.map((plugin) => prose(plugin, screen))],
        ["Config", [`${prose(configFolder, screen)} (--clean empties it)`]],
        ["Command", [showsCommand && printable(command)]]
      ],
      screen
    )
  );
}

export {
  renderPlan,
  renderOutcome,
  planJson,
  renderTrial
};
