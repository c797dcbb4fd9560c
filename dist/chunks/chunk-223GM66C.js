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
  misplacedParts: () => misplacedParts
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_FAV5MW26 = require("./chunk-FAV5MW26.js");
var import_chunk_UNNHQ764 = require("./chunk-UNNHQ764.js");
var import_node_path = __toESM(require("node:path"));
var PLACES = [
  ...["skills", "commands", "agents", "hooks", ".mcp.json"].map((name) => [
    `.claude-plugin/${name}`,
    name
  ]),
  [".claude-plugin/hooks.json", "hooks/hooks.json"],
  ["hooks.json", "hooks/hooks.json"],
  ["plugin.json", ".claude-plugin/plugin.json"]
];
function misplacedParts({ root, manifest, entry }) {
  if (!root) return [];
  const named = [manifest, entry].flatMap(
    (declared2) => [declared2?.skills, declared2?.commands, declared2?.agents, declared2?.hooks, declared2?.mcpServers].flatMap(
      (paths) => (0, import_chunk_FAV5MW26.asArray)(paths)
    )
  );
  const declared = (0, import_chunk_FAV5MW26.declaredPaths)(
    root,
    named.flatMap((name) => (0, import_chunk_FAV5MW26.asString)(name) ?? [])
  );
  return PLACES.map(([found, wanted]) => ({ from: import_node_path.default.join(root, found), to: import_node_path.default.join(root, wanted) })).filter(
    // A twin at the root is most often another agent's copy.
    ({ from, to }) => (0, import_chunk_UNNHQ764.entryExists)(from) && !declared.some((target) => (0, import_chunk_UNNHQ764.isInside)(target, from)) && !(import_node_path.default.dirname(from) === root && (0, import_chunk_UNNHQ764.exists)(to))
  );
}
