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
  anyOf: () => anyOf,
  fragment: () => fragment,
  matchesOf: () => matchesOf,
  pattern: () => pattern,
  union: () => union,
  wordSet: () => wordSet
});
module.exports = __toCommonJS(stdin_exports);
function assemble({ raw }, parts) {
  const source = (part) => part instanceof RegExp ? `(?:${part.source})` : part ?? "";
  return raw.map((text, index) => text.replace(/\n\s*/g, "") + source(parts[index])).join("");
}
function pattern(template, ...parts) {
  return new RegExp(assemble(template, parts), "i");
}
function fragment(template, ...parts) {
  return assemble(template, parts);
}
function union(expressions, flags = "i") {
  return new RegExp(expressions.flatMap((expression) => expression?.source ?? []).join("|"), flags);
}
function anyOf({ raw }, ...parts) {
  const text = raw.map((piece, index) => piece + (parts[index] ?? "")).join("");
  return `(?:${text.trim().replace(/,$/, "").split(/,\s+/).join("|")})`;
}
var globalCopies = /* @__PURE__ */ new WeakMap();
function matchesOf(expression, text) {
  if (!expression.test(text)) return [];
  let copy = globalCopies.get(expression);
  if (!copy) {
    copy = new RegExp(expression.source, `${expression.flags}g`);
    globalCopies.set(expression, copy);
  }
  const matches = [];
  for (let match = copy.exec(text); match; match = copy.exec(text)) {
    matches.push(match);
    if (match[0] === "") copy.lastIndex += (text.codePointAt(match.index) ?? 0) > 65535 ? 2 : 1;
  }
  return matches;
}
function wordSet(text) {
  return new Set(text.trim().split(/\s+/));
}
