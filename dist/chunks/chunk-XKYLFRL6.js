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
  runFinder: () => runFinder
});
module.exports = __toCommonJS(stdin_exports);
function runFinder(character, length) {
  const [UNKNOWN, IN, OUT] = [0, 1, 2];
  const known = new Uint8Array(65536);
  function isIn(code) {
    if (known[code] === UNKNOWN) known[code] = character.test(String.fromCharCode(code)) ? IN : OUT;
    return known[code] === IN;
  }
  return (text) => {
    const starts = [];
    for (let last = length - 1; last < text.length; ) {
      let start = last + 1;
      while (start > last + 1 - length && isIn(text.charCodeAt(start - 1))) start--;
      if (start === last + 1 - length) {
        starts.push(start);
        while (start < text.length && isIn(text.charCodeAt(start))) start++;
        start++;
      }
      last = start + length - 1;
    }
    return starts;
  };
}
