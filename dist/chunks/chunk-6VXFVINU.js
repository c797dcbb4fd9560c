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
  lineFinder: () => lineFinder,
  lineOf: () => lineOf,
  windowsOf: () => windowsOf,
  withLineFeeds: () => withLineFeeds
});
module.exports = __toCommonJS(stdin_exports);
function breaksIn(text) {
  const breaks = [];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) breaks.push(at);
  return breaks;
}
function withLineFeeds(text) {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}
function lineFinder(text, firstLine = 1) {
  let breaks;
  return (offset) => {
    breaks ??= breaksIn(text);
    let [low, high] = [0, breaks.length];
    while (low < high) {
      const middle = low + high >> 1;
      if ((breaks[middle] ?? 0) < offset) low = middle + 1;
      else high = middle;
    }
    return firstLine + low;
  };
}
function lineOf(text, part) {
  return lineFinder(text)(typeof part === "string" ? text.indexOf(part) : text.search(part));
}
function windowsOf(text, size) {
  if (text.length <= size) return [text];
  const stride = Math.ceil(size * 0.7);
  return Array.from(
    { length: Math.ceil(text.length / stride) },
    (_, index) => text.slice(index * stride, index * stride + size)
  );
}
