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
  loadTokenCounter: () => loadTokenCounter,
  tokenFamilyOf: () => tokenFamilyOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_HDCC4PQI = require("./chunk-HDCC4PQI.js");
function tokenFamilyOf(modelId) {
  return import_chunk_HDCC4PQI.OLDER_MODELS.test(modelId.toLowerCase()) ? "claude-3" : "claude-4.7";
}
async function loadEncoder() {
  const { countTokens } = await Promise.resolve().then(() => __toESM(require("./cl100k_base-5FOQY5Y7.js")));
  return (text) => countTokens(text, { disallowedSpecial: /* @__PURE__ */ new Set() });
}
var FEATURES = [
  "tokens",
  "words",
  "letters",
  "longWords",
  "capitals",
  "capitalsInRuns",
  "punctuation",
  "digits",
  "accentedLetters",
  "otherScriptTokens",
  "otherScriptLetters",
  "cyrillicLetters",
  "denseLetters",
  "hangulLetters"
];
var OTHER_SCRIPT = new RegExp(" ?[[\\p{L}\\p{M}]--[\\p{Script=Latin}\\p{Script=Common}\\p{Script=Inherited}]]+", "gv");
var LONG_RUN = /\S{200}|\s{200}/gu;
function breakLongRuns(text) {
  const ends = [...text.matchAll(LONG_RUN)].map((run) => run.index + run[0].length);
  return [0, ...ends].map((start, index) => text.slice(start, ends[index]));
}
function occurrences(text, pattern) {
  return text.match(pattern)?.length ?? 0;
}
function measureText(text, countTokens) {
  const composed = breakLongRuns(text).map((piece) => piece.normalize("NFC")).join("");
  const latin = composed.replace(OTHER_SCRIPT, "");
  const other = composed.match(OTHER_SCRIPT)?.join("") ?? "";
  const tokensIn = (part) => breakLongRuns(part).reduce((sum, piece) => sum + countTokens(piece), 0);
  const words = latin.match(new RegExp("\\p{L}+", "gu")) ?? [];
  return {
    tokens: tokensIn(latin),
    words: words.length,
    letters: words.reduce((sum, word) => sum + word.length, 0),
    longWords: words.filter((word) => word.length >= 8).length,
    capitals: occurrences(latin, new RegExp("\\p{Lu}", "gu")),
    capitalsInRuns: occurrences(latin, new RegExp("(?<=\\p{Lu})\\p{Lu}", "gu")),
    punctuation: occurrences(latin, /[!-/:-@[-`{-~]/g),
    digits: occurrences(latin, /\d/g),
    accentedLetters: occurrences(latin, new RegExp("[\\p{L}--[a-zA-Z]]", "gv")),
    otherScriptTokens: tokensIn(other),
    otherScriptLetters: occurrences(other, /\S/gu),
    cyrillicLetters: occurrences(other, new RegExp("\\p{Script=Cyrillic}", "gu")),
    denseLetters: occurrences(other, /[\p{Script=Han}\p{Script=Hangul}]/gu),
    hangulLetters: occurrences(other, new RegExp("\\p{Script=Hangul}", "gu"))
  };
}
function weigh(features, weights) {
  const sum = FEATURES.reduce((total, name) => total + features[name] * weights[name], 0);
  return Math.round(Math.max(sum, (features.tokens + features.otherScriptTokens) / 5));
}
var weights_default = {
  "claude-3": {
    entry: {
      tokens: 1.1472,
      words: -0.0769,
      letters: -14e-4,
      longWords: 39e-4,
      capitals: 0.2595,
      capitalsInRuns: -0.18,
      punctuation: -0.0842,
      digits: 0.0951,
      accentedLetters: -0.1602,
      otherScriptTokens: 0.1689,
      otherScriptLetters: 0.6485,
      cyrillicLetters: -0.3199,
      denseLetters: 0.2502,
      hangulLetters: 0.245
    },
    body: {
      tokens: 1.1969,
      words: -0.4526,
      letters: 0.0753,
      longWords: -0.3769,
      capitals: 26e-4,
      capitalsInRuns: 0.0835,
      punctuation: 0.0366,
      digits: 0.0174,
      accentedLetters: -0.1756,
      otherScriptTokens: 0.1658,
      otherScriptLetters: 0.6491,
      cyrillicLetters: -0.3223,
      denseLetters: 0.2487,
      hangulLetters: 0.2436
    }
  },
  "claude-4.7": {
    entry: {
      tokens: 1.208,
      words: -0.3399,
      letters: 0.1394,
      longWords: 0.2027,
      capitals: 0.7816,
      capitalsInRuns: -0.7109,
      punctuation: -0.0345,
      digits: 0.5339,
      accentedLetters: -0.3862,
      otherScriptTokens: 0.1705,
      otherScriptLetters: 0.645,
      cyrillicLetters: -0.3185,
      denseLetters: 0.2468,
      hangulLetters: 0.246
    },
    body: {
      tokens: 1.2389,
      words: -0.8331,
      letters: 0.2325,
      longWords: -0.0635,
      capitals: 0.4027,
      capitalsInRuns: 0.0422,
      punctuation: 0.1512,
      digits: 0.015,
      accentedLetters: -0.2936,
      otherScriptTokens: 0.1673,
      otherScriptLetters: 0.6453,
      cyrillicLetters: -0.3219,
      denseLetters: 0.2461,
      hangulLetters: 0.242
    }
  }
};
async function loadTokenCounter(family) {
  const countTokens = await loadEncoder();
  const { entry, body } = weights_default[family];
  return {
    entry: (text) => weigh(measureText(text, countTokens), entry),
    body: (text) => weigh(measureText(text, countTokens), body)
  };
}
