'use strict';
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  planJson: () => planJson,
  renderOutcome: () => renderOutcome,
  renderPlan: () => renderPlan,
  renderTrial: () => renderTrial
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
var MAX_REASONS = 8;
var VERBS = {
  "create-repository": "create",
  "add-remote": "remote",
  "create-release": "release",
  "open-pull-request": "propose"
};
function stepLines({ action, target, detail }, root, screen) {
  const { dim, cyan, red } = screen.colors;
  const isPath = import_node_path.default.isAbsolute(target) && target !== root && (0, import_chunk_EMXUAEY6.isInside)(target, root);
  const name = action === "commit" || action === "open-pull-request" ? `"${target}"` : isPath ? import_node_path.default.relative(root, target) : target;
  const verb = (action === "remove" ? red : cyan)((0, import_chunk_S2DFL2IU.padEnd)(VERBS[action] ?? action, 8));
  return (0, import_chunk_S2DFL2IU.wrap)((0, import_chunk_S2DFL2IU.prose)(name, screen) + (detail ? ` ${dim(`(${(0, import_chunk_S2DFL2IU.prose)(detail, screen)})`)}` : ""), screen, `  ${verb}`);
}
function warningLines({ warnings }, screen) {
  return warnings.flatMap(({ message }) => (0, import_chunk_S2DFL2IU.wrap)((0, import_chunk_S2DFL2IU.prose)(message, screen), screen, screen.colors.yellow("Warning: ")));
}
function renderPlan(plan, screen) {
  const { title, root, steps, reasons = [], notes } = plan;
  const warnings = warningLines(plan, screen);
  if (steps.length === 0) return warnings.length > 0 ? `${(0, import_chunk_S2DFL2IU.page)(warnings)}
` : "";
  const rest = reasons.length - MAX_REASONS;
  const why = [...reasons.slice(0, MAX_REASONS), ...rest > 0 ? [`and ${rest} more`] : []];
  const margin = `  ${screen.colors.dim("|")} `;
  return `${(0, import_chunk_S2DFL2IU.page)(
    [
      ...(0, import_chunk_S2DFL2IU.wrap)(screen.colors.bold((0, import_chunk_S2DFL2IU.prose)(title, screen)), screen),
      ...why.flatMap((line) => (0, import_chunk_S2DFL2IU.wrap)((0, import_chunk_S2DFL2IU.printable)(line), screen, "  - "))
    ],
    notes?.split("\n").flatMap((line) => (0, import_chunk_S2DFL2IU.wrap)((0, import_chunk_S2DFL2IU.printable)(line.replaceAll("	", "  ")), screen, margin).map((part) => part.trimEnd())) ?? [],
    steps.flatMap((step) => stepLines(step, root, screen)),
    warnings
  )}
`;
}
function renderOutcome(lines, screen) {
  return (0, import_chunk_S2DFL2IU.page)(
    lines.flatMap((line) => /^(Next: |https?:)/.test(line) ? (0, import_chunk_S2DFL2IU.printable)(line) : (0, import_chunk_S2DFL2IU.wrap)((0, import_chunk_S2DFL2IU.prose)(line, screen), screen))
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
  const command = args.reduce((line, arg) => (0, import_chunk_S2DFL2IU.commandFor)(line, arg).replace(`${line} -- `, () => `${line} `), "claude");
  return (0, import_chunk_S2DFL2IU.page)(
    (0, import_chunk_S2DFL2IU.facts)(
      [
        ["Plugin", plugins.map((plugin) => (0, import_chunk_S2DFL2IU.prose)(plugin, screen))],
        ["Config", [`${(0, import_chunk_S2DFL2IU.prose)(configFolder, screen)} (--clean empties it)`]],
        ["Command", [showsCommand && (0, import_chunk_S2DFL2IU.printable)(command)]]
      ],
      screen
    )
  );
}
