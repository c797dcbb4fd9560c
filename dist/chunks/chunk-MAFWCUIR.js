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
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
function tokenFamilyOf(modelId) {
  return import_chunk_S2DFL2IU.OLDER_MODELS.test(modelId.toLowerCase()) ? "claude-3" : "claude-4.7";
}
var SLOT_BITS = 17;
var MAX_LENGTH = 16;
var SLOT_SIZE = 5;
var [NEWLINE, SPACE, DELETE] = [10, 32, 127];
var isLetter = (code) => (code | 32) >= 97 && (code | 32) <= 122;
var isVisible = (code) => code > SPACE && code < DELETE;
function isBoundary(previous, code) {
  if (isLetter(previous)) return code < DELETE && !isLetter(code);
  return code === SPACE ? isVisible(previous) : previous === NEWLINE && isVisible(code);
}
function countingByChunks(countTokens) {
  const slots = new Int32Array(SLOT_SIZE << SLOT_BITS);
  function countChunk(text, start, end) {
    if (end - start > MAX_LENGTH) return countTokens(text.slice(start, end));
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code === 0 || code > DELETE) return countTokens(text.slice(start, end));
      d = d << 8 | c >>> 24;
      c = c << 8 | b >>> 24;
      b = b << 8 | a >>> 24;
      a = a << 8 | code;
    }
    const hash = Math.imul(
      a ^ Math.imul(b ^ Math.imul(c ^ Math.imul(d, 668265263), 3266489909), 2246822507),
      2654435761
    );
    const slot = (hash >>> 32 - SLOT_BITS) * SLOT_SIZE;
    if (slots[slot] !== a || slots[slot + 1] !== b || slots[slot + 2] !== c || slots[slot + 3] !== d) {
      slots.set([a, b, c, d, countTokens(text.slice(start, end))], slot);
    }
    return slots[slot + 4] ?? 0;
  }
  return (text) => {
    let total = 0;
    let start = 0;
    let previous = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (isBoundary(previous, code)) {
        total += countChunk(text, start, at);
        start = at;
      }
      previous = code;
    }
    return start < text.length ? total + countChunk(text, start, text.length) : total;
  };
}
async function loadEncoder() {
  const { countTokens } = await Promise.resolve().then(() => __toESM(require("./cl100k_base-77W65LLO.js")));
  const options = { disallowedSpecial: /* @__PURE__ */ new Set() };
  return countingByChunks((text) => countTokens(` ${text}`.slice(1), options));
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
var RUN_FINDERS = [(0, import_chunk_XKYLFRL6.runFinder)(/\S/, 200), (0, import_chunk_XKYLFRL6.runFinder)(/\s/, 200)];
var LONG_WORD = 8;
function breakLongRuns(text) {
  if (RUN_FINDERS.every((find) => find(text).length === 0)) return [text];
  const ends = [...text.matchAll(LONG_RUN)].map((run) => run.index + run[0].length);
  return [0, ...ends].map((start, index) => text.slice(start, ends[index]));
}
function occurrences(text, pattern) {
  return text.match(pattern)?.length ?? 0;
}
var [LETTER, CAPITAL, PUNCTUATION, DIGIT, KNOWN] = [1, 2, 4, 8, 16];
var CLASSES = [
  [LETTER, new RegExp("\\p{L}", "u")],
  [CAPITAL, new RegExp("\\p{Lu}", "u")],
  [PUNCTUATION, /[!-/:-@[-`{-~]/],
  [DIGIT, /\d/]
];
var classesByCode = new Uint8Array(1114112);
function classify(code) {
  const character = String.fromCodePoint(code);
  const classes = CLASSES.reduce((all, [bit, pattern]) => pattern.test(character) ? all | bit : all, KNOWN);
  classesByCode[code] = classes;
  return classes;
}
function countCharacters(text) {
  const counts = {
    words: 0,
    letters: 0,
    longWords: 0,
    capitals: 0,
    capitalsInRuns: 0,
    punctuation: 0,
    digits: 0,
    accentedLetters: 0
  };
  let wordLength = 0;
  let previous = 0;
  for (let at = 0; at < text.length; ) {
    const code = text.codePointAt(at) ?? 0;
    const classes = classesByCode[code] || classify(code);
    const units = code > 65535 ? 2 : 1;
    if (classes & LETTER) {
      if (wordLength === 0) counts.words++;
      if (wordLength < LONG_WORD && wordLength + units >= LONG_WORD) counts.longWords++;
      if (code > 127) counts.accentedLetters++;
      if (classes & CAPITAL) counts.capitals++;
      if (classes & previous & CAPITAL) counts.capitalsInRuns++;
      counts.letters += units;
      wordLength += units;
    } else {
      if (classes & PUNCTUATION) counts.punctuation++;
      if (classes & DIGIT) counts.digits++;
      wordLength = 0;
    }
    previous = classes;
    at += units;
  }
  return counts;
}
function measureText(text, countTokens) {
  const beyondAscii = text.match(/[^\0-\x7f]+/g)?.join(" ") ?? "";
  const composed = beyondAscii ? breakLongRuns(text).map((piece) => piece.normalize("NFC")).join("") : text;
  const hasOther = (composed === text ? beyondAscii : composed).search(OTHER_SCRIPT) >= 0;
  const latin = hasOther ? composed.replace(OTHER_SCRIPT, "") : composed;
  const other = hasOther ? composed.match(OTHER_SCRIPT)?.join("") ?? "" : "";
  const tokensIn = (part) => breakLongRuns(part).reduce((sum, piece) => sum + countTokens(piece), 0);
  return {
    tokens: tokensIn(latin),
    ...countCharacters(latin),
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
