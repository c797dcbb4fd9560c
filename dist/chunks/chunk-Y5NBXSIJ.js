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
  namesSkill: () => namesSkill,
  readInstructions: () => readInstructions
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_path = __toESM(require("node:path"));
var import_picomatch = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_G2DXMCPT.require_picomatch)(), 1);
var parser = new import_chunk_UCOK2ECW.MarkdownItCallable({ html: true });
function withoutBlockComments(markdown) {
  if (!markdown.includes("<!--")) return markdown;
  const lines = markdown.split(/\r\n?|\n/);
  for (const { type, map, level, content } of parser.parse(markdown, {})) {
    if (type !== "html_block" || !map || level > 0 || !content.trimStart().startsWith("<!--")) continue;
    const kept = lines.slice(...map).join("\n").replace(/<!--.*?(-->|$)/gs, (comment, end) => end ? comment.replace(/[^\n]/g, "") : comment);
    for (const [index, line] of kept.split("\n").entries()) lines[map[0] + index] = line;
  }
  return lines.join("\n");
}
function importsIn(markdown) {
  if (!markdown.includes("@")) return [];
  const prose = parser.parse(markdown, {}).flatMap(({ children }) => children ?? []).filter(({ type }) => type === "text");
  return prose.flatMap(
    ({ content }) => [...content.matchAll(/(?<!\S)@((?:\\ |[^\s#\\])+)/g)].map(([, target = ""]) => target.replaceAll("\\ ", " "))
  );
}
var MAX_INSTRUCTION_BYTES = 4 * 1024 * 1024;
function candidates({ managed, config, cwd }) {
  const rulesIn = (folder, scope) => (0, import_chunk_S2DFL2IU.findMarkdownFiles)(import_node_path.default.join(folder, "rules"), /\.md$/).map((file) => ({ path: file, scope, isRule: true }));
  const inBoth = (folder, name) => [folder, import_node_path.default.join(folder, ".claude")].map((place) => ({ path: import_node_path.default.join(place, name), scope: "project" }));
  const folders = (0, import_chunk_EMXUAEY6.ancestry)(cwd).reverse();
  const localIn = (folder) => ({ path: import_node_path.default.join(folder, "CLAUDE.local.md"), scope: "local" });
  const userFile = import_node_path.default.join(config, "CLAUDE.md");
  const hasClaudeFile = folders.flatMap((folder) => [...inBoth(folder, "CLAUDE.md"), localIn(folder)]).some((file) => (0, import_chunk_EMXUAEY6.isFile)(file.path) && (0, import_chunk_EMXUAEY6.realPath)(file.path) !== (0, import_chunk_EMXUAEY6.realPath)(userFile));
  const alongPath = folders.flatMap((folder) => [
    ...inBoth(folder, "CLAUDE.md"),
    ...rulesIn(import_node_path.default.join(folder, ".claude"), "project"),
    ...hasClaudeFile ? [localIn(folder)] : inBoth(folder, "AGENTS.md")
  ]);
  return [
    { path: import_node_path.default.join(managed, "CLAUDE.md"), scope: "managed" },
    ...rulesIn(import_node_path.default.join(managed, ".claude"), "managed"),
    { path: userFile, scope: "user" },
    ...rulesIn(config, "user"),
    ...alongPath.filter((file) => file.path !== import_node_path.default.join(config, "AGENTS.md"))
  ];
}
function readInstructions(setup) {
  if ((0, import_chunk_S2DFL2IU.disablingMode)(setup)) return [];
  const { locations, settings } = setup;
  const isExcluded = (0, import_picomatch.default)(settings.layers.flatMap(({ values }) => values.claudeMdExcludes ?? []).filter(Boolean), {
    dot: true
  });
  const seen = /* @__PURE__ */ new Set();
  function read({ path: file, scope, isRule }, hops) {
    const identity = (0, import_chunk_EMXUAEY6.realPath)(file);
    if (seen.has(identity) || scope !== "managed" && isExcluded(file)) return [];
    const whole = (0, import_chunk_EMXUAEY6.readText)(file, MAX_INSTRUCTION_BYTES);
    if (whole === void 0) return [];
    const { fields, body } = (0, import_chunk_S2DFL2IU.parseFrontmatter)(whole);
    if (isRule && (0, import_chunk_S2DFL2IU.readPaths)(fields.paths).length > 0) return [];
    seen.add(identity);
    const text = whole.slice(0, whole.length - body.length).replace(/[^\n]/g, "") + withoutBlockComments(body);
    const imported = (hops < import_chunk_S2DFL2IU.MAX_IMPORT_HOPS ? importsIn(text) : []).map((target) => import_node_path.default.resolve(import_node_path.default.dirname(identity), (0, import_chunk_EMXUAEY6.expandHome)(target, locations.home))).filter((target) => scope === "user" || scope === "managed" || (0, import_chunk_EMXUAEY6.isInside)((0, import_chunk_EMXUAEY6.realPath)(target), locations.cwd));
    return [
      ...text.trim() ? [{ path: file, scope, text }] : [],
      ...imported.flatMap((target) => read({ path: target, scope }, hops + 1))
    ];
  }
  return candidates(locations).flatMap((candidate) => read(candidate, 0));
}
function namesSkill(line, name) {
  if (!line.includes(name)) return false;
  const words = line.split(/[^\p{L}\p{N}_:/`-]+/u).map((word) => word.replace(/:$/, ""));
  const isDistinct = /[-_:]/.test(name) || /skill/i.test(line);
  return words.some(
    (word) => word.replaceAll("`", "") === `/${name}` || word === `\`${name}\`` || isDistinct && word === name
  );
}
