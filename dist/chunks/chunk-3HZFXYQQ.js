import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);

// src/system/invisible.ts
var INVISIBLE = String.raw`[\p{Cc}\p{Cf}\p{Cs}\p{Co}\p{Zl}\p{Zp}\p{DI}\p{NChar}\u2800[\p{Cn}&&[\0-\uffff]]]`;
var HAS_INVISIBLE = new RegExp(INVISIBLE, "v");
var ARABIC_LETTER = String.raw`[\p{sc=Arabic}&&\p{L}]`;
var VIRAMA = String.raw`[\u094d\u09cd\u0a4d\u0acd\u0b4d\u0bcd\u0c4d\u0ccd\u0d4d\u0dca]`;
var MEANINGFUL_JOINER = String.raw`(?<=${ARABIC_LETTER}\p{M}{0,3})\u200c(?=${ARABIC_LETTER})|(?<=${VIRAMA})[\u200c\u200d](?=[\p{L}&&[\u0900-\u0dff]])`;
var meaningfulOrInvisible;
function replaceInvisible(text, replace) {
  if (!HAS_INVISIBLE.test(text)) return text;
  if (!/\u200c|\u200d|\ufe0f|\u{e007f}/u.test(text)) return text.replace(new RegExp(`${INVISIBLE}+`, "gv"), replace);
  meaningfulOrInvisible ??= new RegExp(String.raw`(\p{RGI_Emoji}|${MEANINGFUL_JOINER})|${INVISIBLE}+`, "gv");
  return text.replace(meaningfulOrInvisible, (match, meaningful) => meaningful ?? replace(match));
}

export {
  replaceInvisible
};
