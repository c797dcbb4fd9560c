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
  withJsonValue: () => withJsonValue
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
function styleOf(text) {
  return { newline: text.includes("\r\n") ? "\r\n" : "\n", indent: /\n([ \t]+)"/.exec(text)?.[1] ?? "  " };
}
var endOf = ({ offset, length }) => offset + length;
function splice(text, start, end, inserted = "") {
  return text.slice(0, start) + inserted + text.slice(end);
}
function propertyOf(object, name) {
  return object.children?.findLast(({ children }) => children?.[0]?.value === name);
}
function descend(object, key) {
  const inner = propertyOf(object, key[0])?.children?.[1];
  return key.length > 1 && inner?.type === "object" ? descend(inner, key.slice(1)) : [object, key];
}
function nested(key, value) {
  return key.reduceRight((inner, name) => ({ [name]: inner }), value);
}
function spaceBefore(text, offset) {
  return text.slice(text.slice(0, offset).trimEnd().length, offset);
}
function addProperty(text, object, name, value) {
  const { newline, indent } = styleOf(text);
  const written = (lead) => {
    const json = lead.includes("\n") ? JSON.stringify(value, null, indent).replaceAll("\n", newline + lead.slice(lead.lastIndexOf("\n") + 1)) : JSON.stringify(value);
    return `${lead}${JSON.stringify(name)}: ${json}`;
  };
  const last = object.children?.at(-1);
  if (last) return splice(text, endOf(last), endOf(last), `,${written(spaceBefore(text, last.offset))}`);
  const lineStart = text.lastIndexOf("\n", object.offset) + 1;
  const margin = newline + (/^[ \t]*/.exec(text.slice(lineStart))?.[0] ?? "");
  return splice(text, object.offset + 1, endOf(object) - 1, written(margin + indent) + margin);
}
function removeProperty(text, object, property) {
  const siblings = object.children ?? [];
  const index = siblings.indexOf(property);
  const [previous, next] = [siblings[index - 1], siblings[index + 1]];
  if (previous) return splice(text, endOf(previous), endOf(property));
  return next ? splice(text, property.offset, next.offset) : splice(text, object.offset + 1, endOf(object) - 1);
}
function withJsonValue(text, key, value) {
  const root = (0, import_chunk_S2DFL2IU.parseTree)(text);
  if (!root) return withJsonValue(`{}${styleOf(text).newline}`, key, value);
  const [object, [name = "", ...below]] = descend(root, key);
  const property = propertyOf(object, name);
  if (value === void 0) return property && below.length === 0 ? removeProperty(text, object, property) : text;
  const old = property?.children?.[1];
  return old ? splice(text, old.offset, endOf(old), JSON.stringify(nested(below, value))) : addProperty(text, object, name, nested(below, value));
}
