'use strict';
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  explain: () => explain,
  knownRule: () => knownRule
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_MZFJCWJL = require("./chunk-MZFJCWJL.js");
var import_chunk_J6LMLC37 = require("./chunk-J6LMLC37.js");
var import_chunk_NQNAUEYA = require("./chunk-NQNAUEYA.js");
var import_chunk_JT2CHCWP = require("./chunk-JT2CHCWP.js");
function renderRule({ id, group, severity, summary, why, spares, fix }, screen) {
  return (0, import_chunk_NQNAUEYA.page)(
    (0, import_chunk_NQNAUEYA.wrap)(`${screen.colors.bold(id)}: ${summary}.`, screen),
    (0, import_chunk_NQNAUEYA.facts)(
      [
        ["Group", [group]],
        ["At worst", [(0, import_chunk_MZFJCWJL.painted)(severity, screen)]],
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
  const groups = [...(0, import_chunk_NQNAUEYA.groupBy)(rules, ({ group }) => group)].map(([group, members]) => [
    ...(0, import_chunk_NQNAUEYA.wrap)(screen.colors.bold(group), screen),
    ...members.flatMap(({ id, summary }) => (0, import_chunk_NQNAUEYA.wrap)(summary, screen, `  ${(0, import_chunk_NQNAUEYA.padEnd)(`${id} `, width)}`))
  ]);
  return (0, import_chunk_NQNAUEYA.page)(...groups, ["Next: upskill explain <rule>"]);
}
function knownRule(id) {
  const rule = (0, import_chunk_J6LMLC37.ruleNamed)(id);
  if (rule) return rule;
  throw (0, import_chunk_JT2CHCWP.notFound)(
    "rule",
    id,
    (0, import_chunk_NQNAUEYA.nearNames)(
      id,
      import_chunk_J6LMLC37.RULES.map((known) => ({ label: known.id, names: [known.id] }))
    ),
    "upskill explain"
  );
}
async function explain(id, { json }, context) {
  const rule = id === void 0 ? void 0 : knownRule(id.toLowerCase());
  const screen = (0, import_chunk_NQNAUEYA.screenFor)(context, context.stdout);
  context.stdout.write(
    json ? (0, import_chunk_NQNAUEYA.jsonDocument)({ rules: rule ? [rule] : import_chunk_J6LMLC37.RULES }) : rule ? renderRule(rule, screen) : renderRules(import_chunk_J6LMLC37.RULES, screen)
  );
}
