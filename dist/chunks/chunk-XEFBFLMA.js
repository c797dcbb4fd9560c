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
  EDITS: () => EDITS,
  edited: () => edited,
  misplacedParts: () => misplacedParts
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_buffer = require("node:buffer");
var import_node_path = __toESM(require("node:path"));
var TEXT_KEYS = ["description", "when_to_use"];
var FIELD = /^([\w-]+:[ \t]+)(\S.*?)(?<![ \t])([ \t]*\r?\n?)$/s;
var BLANK_OR_COMMENT = /^(?:#|[ \t]*\r?\n)/;
var NESTED_VALUE = /^([ \t]*(?:- +)?(?:[\w-]+: +)?)(\S.*?)(?<![ \t])([ \t]*\r?)$/;
var STRAY_INDENT = /(?<=^[\w-]{1,60}:[ \t]{1,8}[^\s|>#][^\n]{0,4000}\n)[ \t]{1,8}(?=(?:name|description|when_to_use|argument-hint|paths|user-invocable|(?:dis)?allowed-tools|disable-model-invocation):)/m;
function withoutStrayIndents(source) {
  let text = source;
  for (let round = 0; round < 8; round++) text = text.replace(STRAY_INDENT, "");
  return text;
}
function quoted(value) {
  return JSON.stringify(value).replace(/(?<=-)-(?=-)/g, "\\x2d");
}
function withoutOuterQuotes(text) {
  const [, mark, inner = ""] = /^(["'])(.*)\1$/s.exec(text) ?? [];
  const first = mark ? inner.indexOf(mark) : -1;
  const closesPhrase = first > 0 && /^\S.(?![\p{L}\d])/u.test(inner.slice(first - 1)) && inner[first - 1] !== "\\";
  if (!mark || closesPhrase) return text;
  return mark === '"' ? inner.replaceAll('\\"', '"') : inner.replaceAll("''", "'");
}
function repairNested(line) {
  const untabbed = line.replace(/^\t+/, (tabs) => "  ".repeat(tabs.length));
  const [, lead = "", value = "", end = ""] = NESTED_VALUE.exec(untabbed) ?? [];
  if (lead.trim() === "" || (0, import_chunk_S2DFL2IU.parseYaml)(untabbed.trim()).ok && !value.includes("---")) return untabbed;
  return lead + quoted(withoutOuterQuotes(value)) + end;
}
function repairField(field) {
  if (STRAY_INDENT.test(field)) return field;
  const lines = field.split(/(?<=\n)/);
  const kept = Math.max(
    lines.findLastIndex((line) => !BLANK_OR_COMMENT.test(line)),
    0
  ) + 1;
  const [entry, trailer] = [lines.slice(0, kept).join(""), lines.slice(kept).join("")];
  const key = /^[\w-]+(?=:)/.exec(entry)?.[0] ?? "";
  const parsed = (0, import_chunk_S2DFL2IU.parseYaml)(entry);
  const read = parsed.ok ? (0, import_chunk_S2DFL2IU.asObject)(parsed.value)[key] : void 0;
  const isText = TEXT_KEYS.includes(key);
  const folded = isText && !/^\S+\s+- /.test(entry) ? entry.replace(/^([\w-]+:)[ \t]*\r?\n[ \t]+/, "$1 ") : entry;
  const [, lead, value = "", end = ""] = FIELD.exec(folded) ?? [];
  if (lead === void 0)
    return parsed.ok && !entry.includes("---") ? field : entry.split("\n").map(repairNested).join("\n") + trailer;
  const written = value.replace(/\s+/g, (space) => space.includes("\n") ? " " : space);
  const isDelimited = /^["'|>]/.test(value);
  const isMisread = isText && !isDelimited && (typeof read === "object" || /^[&!#]|\s#/.test(value));
  if (parsed.ok && !isMisread && !value.includes("---")) return field;
  if (!parsed.ok && /^[|>]/.test(value)) return field.replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length));
  return lead + quoted(isDelimited && typeof read === "string" ? read : withoutOuterQuotes(written)) + end + trailer;
}
function withQuoting(text) {
  const [whole, opening = "", source = ""] = /^((?:\uFEFF|\xef\xbb\xbf)?---[ \t]*\r?\n)(.{0,70000}?\n)(?=---[ \t]*(?:\r?\n|$))/s.exec(text) ?? [];
  if (!whole) return text;
  const fields = source.split(/(?<=\n)(?=[\w-]+:)/);
  return opening + fields.map(repairField).join("") + text.slice(whole.length);
}
function onText(change) {
  return (bytes) => {
    const encoding = (0, import_node_buffer.isUtf8)(bytes) ? "utf8" : "latin1";
    return Buffer.from(change(bytes.toString(encoding)), encoding);
  };
}
function onFrontmatter(change) {
  return onText(
    (text) => text.replace(/^(\uFEFF?---[ \t]*\r?\n)(.{0,70000}?)(?=\n---)/s, (_, opening, source) => opening + change(source))
  );
}
function toUtf8(bytes) {
  const text = (0, import_chunk_T3OJJSGS.decodeText)(bytes);
  const isWestern = (0, import_node_buffer.isUtf8)(bytes) || !/[\x80-\xff]{4}|(?:[\x80-\xff][^\s]){4}/.test(
    bytes.toString("latin1").replace(/[\xc2-\xf4][\x80-\xbf]{1,3}/g, "")
  );
  const isLossless = (0, import_chunk_T3OJJSGS.encodingOf)(bytes).startsWith("utf-16") ? !/[\uFFFD\0]/.test(text) : isWestern;
  return isLossless ? Buffer.from(text) : bytes;
}
function withPlainFences(text) {
  return text.replace(/^(\uFEFF?)\s{0,200}[-–—]{1,6}(?:yaml)?[^\S\r\n]*(?=\r?\n)/, "$1---").replace(/^(\uFEFF?---\r?\n(?:(?:\S+:|[ \t]+\S)[^\n]*\n){1,200})-?[–—]-?(?=\r?\n)/, "$1---");
}
function respelt(source) {
  const present = new Set(source.match(/^[\w-]+(?=:)/gm));
  return source.replace(/^[\w\u2010-\u2015-]+(?=:)/gm, (key) => {
    const meant = (0, import_chunk_S2DFL2IU.intendedField)(key);
    if (meant === void 0 || present.has(meant)) return key;
    present.add(meant);
    return meant;
  });
}
var EDITS = [
  { kind: "encoding", summary: "Save it as UTF-8", cures: ["utf-16", "not-utf-8"], edit: toUtf8 },
  {
    kind: "encoding",
    summary: "End its lines with LF",
    cures: ["bare-cr"],
    edit: onText((text) => text.replace(/\r(?!\n)/g, "\n"))
  },
  {
    kind: "frontmatter",
    summary: "Make --- its whole first line",
    cures: ["frontmatter-misplaced"],
    edit: onText(withPlainFences)
  },
  {
    kind: "frontmatter",
    summary: "Close the frontmatter",
    cures: ["frontmatter-unclosed"],
    edit: onText(
      (text) => text.replace(/^\uFEFF?---[ \t]*(\r?\n)(?:(?:[\w-]+:|[ \t]+\S)[^\n]*\n){1,200}(?=\r?\n|#)/, "$&---$1")
    )
  },
  {
    kind: "frontmatter",
    summary: "Make its no-break spaces plain ones",
    cures: ["frontmatter-invalid"],
    edit: onFrontmatter(
      (source) => source.replace(/(?<=^\s{0,40}(?:[\w-]{1,60}:)?)[\u00a0\u2000-\u200a\u202f\u3000]/gm, " ")
    )
  },
  {
    kind: "frontmatter",
    summary: "Move an indented field to the start of its line",
    cures: ["frontmatter-invalid", "repaired"],
    edit: onFrontmatter(withoutStrayIndents)
  },
  {
    kind: "quoting",
    summary: "Quote the values that YAML misreads",
    cures: [
      "frontmatter-invalid",
      "frontmatter-cut",
      "cut-by-comment",
      "prefix-swallowed",
      "description-not-text",
      "repaired"
    ],
    edit: onText(withQuoting)
  },
  {
    kind: "frontmatter",
    summary: "Spell its fields as Claude Code does",
    cures: ["field-misspelt"],
    edit: onFrontmatter(respelt)
  }
];
function stateOf(bytes) {
  const frontmatter = (0, import_chunk_S2DFL2IU.parseFrontmatter)(bytes.toString("utf8"));
  const faults = (0, import_chunk_S2DFL2IU.findLosses)(bytes, frontmatter).map(({ code }) => code);
  return {
    faults: frontmatter.state === "repaired" ? [...faults, "repaired"] : faults,
    keys: Object.keys(frontmatter.fields)
  };
}
function edited({ cures, edit }, bytes) {
  const before = stateOf(bytes);
  if (!before.faults.some((fault) => cures.includes(fault))) return void 0;
  const result = edit(bytes);
  const after = stateOf(result);
  const isCured = !after.faults.some((fault) => cures.includes(fault));
  const keepsFields = before.keys.every(
    (key) => after.keys.includes(key) || after.keys.includes((0, import_chunk_S2DFL2IU.intendedField)(key) ?? key)
  );
  return isCured && keepsFields ? result : void 0;
}
var PLACES = [
  ...["skills", "commands", "agents", "hooks", ".mcp.json"].map((name) => [
    `.claude-plugin/${name}`,
    name
  ]),
  [".claude-plugin/hooks.json", "hooks/hooks.json"],
  ["hooks.json", "hooks/hooks.json"],
  ["hooks/hook.json", "hooks/hooks.json"],
  ["plugin.json", ".claude-plugin/plugin.json"]
];
function misplacedParts({ root, manifest, entry }) {
  if (!root) return [];
  const named = [manifest, entry].flatMap(
    (declared2) => [declared2?.skills, declared2?.commands, declared2?.agents, declared2?.hooks, declared2?.mcpServers].flatMap(
      (paths) => (0, import_chunk_S2DFL2IU.asArray)(paths)
    )
  );
  const declared = (0, import_chunk_S2DFL2IU.declaredPaths)(
    root,
    named.flatMap((name) => (0, import_chunk_S2DFL2IU.asString)(name) ?? [])
  );
  return PLACES.map(([found, wanted]) => ({ from: import_node_path.default.join(root, found), to: import_node_path.default.join(root, wanted) })).filter(
    // A twin at the root is most often another agent's copy.
    ({ from, to }) => (0, import_chunk_EMXUAEY6.entryExists)(from) && !declared.some((target) => (0, import_chunk_EMXUAEY6.isInside)(target, from)) && !([root, import_node_path.default.dirname(to)].includes(import_node_path.default.dirname(from)) && (0, import_chunk_EMXUAEY6.exists)(to))
  );
}
