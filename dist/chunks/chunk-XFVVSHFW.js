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
  readOutline: () => readOutline,
  sentencesOf: () => sentencesOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
function useLightTokens({ block }) {
  block.State = class extends block.State {
    push(type, tag, nesting) {
      if (nesting < 0) this.level--;
      const token = { type, tag, level: this.level, map: null, content: "", info: "", markup: "" };
      if (nesting > 0) this.level++;
      this.tokens.push(token);
      return token;
    }
  };
}
var parser = new import_chunk_UCOK2ECW.MarkdownItCallable({ html: false }).disable(["reference", "inline", "lheading", "text_join"]);
useLightTokens(parser);
var SILENT_TOKENS = /* @__PURE__ */ new Set(["hr", "table_open"]);
function readOutline(markdown, firstLine = 1) {
  const lines = (0, import_chunk_6VXFVINU.withLineFeeds)(markdown).split("\n");
  const covered = new Uint8Array(lines.length);
  const passages = [];
  let open = [];
  let headings = [];
  const latest = [void 0];
  let quoteDepth = 0;
  let header;
  function add(kind, text, start, extra) {
    const leadIns = (kind === "paragraph" ? latest.slice(0, -1) : latest).filter((lead) => lead !== void 0);
    const [line, isListItem, isQuoted] = [firstLine + start, latest.length > 1, quoteDepth > 0];
    passages.push(Object.assign({ kind, text, line, headings, leadIns, isListItem, isQuoted }, extra));
  }
  const tokens = parser.parse(markdown, {});
  for (const [index, { type, map, content, info, tag }] of tokens.entries()) {
    const [start = 0, end = 0] = map ?? [];
    const inline = tokens[index + 1]?.content ?? "";
    const before = passages.length;
    if (type === "list_item_open") latest.push(void 0);
    else if (type === "list_item_close") latest.pop();
    else if (type === "blockquote_open") quoteDepth++;
    else if (type === "blockquote_close") quoteDepth--;
    else if (type === "table_open") header = void 0;
    else if (type === "heading_open") {
      const level = Number(tag.slice(1));
      open = [...open.filter((heading) => heading.level < level), { level, text: inline }];
      headings = open.map(({ text }) => text);
      latest.fill(void 0);
      add("heading", inline, start, { level });
    } else if (type === "paragraph_open") {
      add("paragraph", inline, start);
      latest[latest.length - 1] = inline;
    } else if (type === "tr_open") {
      const row = (lines[start] ?? "").trim();
      add("row", row, start, header ? { leadIns: [...latest.filter((lead) => lead !== void 0), header] } : {});
      header ??= row;
    } else if (type === "code_block") add("code", content.replace(/\n$/, ""), start);
    else if (type === "fence") {
      const [language = "", ...rest] = info.trim().split(/\s+/);
      if (rest.length > 0) add("paragraph", rest.join(" "), start);
      add("code", content.replace(/\n$/, ""), start + 1, { language: language.toLowerCase() || void 0 });
    }
    if (passages.length > before || SILENT_TOKENS.has(type)) covered.fill(1, start, end);
  }
  const parsed = passages.length;
  headings = [];
  latest.fill(void 0);
  for (const [index, line] of lines.entries()) {
    if (!covered[index] && new RegExp("\\p{L}", "u").test(line)) add("paragraph", line.trim(), index);
  }
  return passages.length > parsed ? passages.sort((a, b) => a.line - b.line) : passages;
}
var SENTENCE_END = new RegExp("`[^`\\n]{0,400}`|(?<!\\b(?:e\\.g|i\\.e|etc|vs|cf))[.!?][\"'\u201D\u2019)*_]{0,3}\\s+|[\u3002\uFF01\uFF1F]\\s*|\\n(?=\\*\\*|\\p{Extended_Pictographic})", "giu");
var MAY_BE_CUT = /[\n。！？]|[.!?]["'”’)*_]{0,3}\s/;
function sentencesOf({ text, line }) {
  if (!MAY_BE_CUT.test(text)) return text.trim() ? [{ text: text.trim(), line }] : [];
  const sentences = [];
  let start = 0;
  let current = line;
  const cutAt = (end) => {
    const lines = text.slice(start, end).split("\n");
    const joined = lines.map((part) => part.trim()).join(" ").trim();
    if (joined) sentences.push({ text: joined, line: current });
    current += lines.length - 1;
    start = end;
  };
  SENTENCE_END.lastIndex = 0;
  for (let match = SENTENCE_END.exec(text); match; match = SENTENCE_END.exec(text)) {
    if (!match[0].startsWith("`")) cutAt(match.index + match[0].length);
  }
  cutAt(text.length);
  return sentences;
}
