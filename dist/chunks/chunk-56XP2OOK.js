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
var import_chunk_BX52GNWD = require("./chunk-BX52GNWD.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
function renderRule({ id, group, severity, summary, why, spares, fix }, screen) {
  return (0, import_chunk_S2DFL2IU.page)(
    (0, import_chunk_S2DFL2IU.wrap)(`${screen.colors.bold(id)}: ${summary}.`, screen),
    (0, import_chunk_S2DFL2IU.facts)(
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
  const groups = [...(0, import_chunk_S2DFL2IU.groupBy)(rules, ({ group }) => group)].map(([group, members]) => [
    ...(0, import_chunk_S2DFL2IU.wrap)(screen.colors.bold(group), screen),
    ...members.flatMap(({ id, summary }) => (0, import_chunk_S2DFL2IU.wrap)(summary, screen, `  ${(0, import_chunk_S2DFL2IU.padEnd)(`${id} `, width)}`))
  ]);
  return (0, import_chunk_S2DFL2IU.page)(...groups, ["Next: upskill explain <rule>"]);
}
function knownRule(id) {
  const rule = (0, import_chunk_BX52GNWD.ruleNamed)(id);
  if (rule) return rule;
  throw (0, import_chunk_EMXUAEY6.notFound)(
    "rule",
    id,
    (0, import_chunk_S2DFL2IU.nearNames)(
      id,
      import_chunk_BX52GNWD.RULES.map((known) => ({ label: known.id, names: [known.id] }))
    ),
    "upskill explain"
  );
}
async function explain(id, { json }, context) {
  const rule = id === void 0 ? void 0 : knownRule(id.toLowerCase());
  const screen = (0, import_chunk_S2DFL2IU.screenFor)(context, context.stdout);
  context.stdout.write(
    json ? (0, import_chunk_S2DFL2IU.jsonDocument)({ rules: rule ? [rule] : import_chunk_BX52GNWD.RULES }) : rule ? renderRule(rule, screen) : renderRules(import_chunk_BX52GNWD.RULES, screen)
  );
}
