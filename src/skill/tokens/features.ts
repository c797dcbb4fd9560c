// What is counted in a text. The estimate is a weighted sum of these counts.
import { runFinder } from '../../system/runs.js';

export const FEATURES = [
  'tokens',
  'words',
  'letters',
  'longWords',
  'capitals',
  'capitalsInRuns',
  'punctuation',
  'digits',
  'accentedLetters',
  'otherScriptTokens',
  'otherScriptLetters',
  'cyrillicLetters',
  'denseLetters',
  'hangulLetters',
] as const;

export type Features = Record<(typeof FEATURES)[number], number>;

// Claude needs more tokens than cl100k_base for Latin text and fewer for other scripts, so they are counted apart.
const OTHER_SCRIPT = / ?[[\p{L}\p{M}]--[\p{Script=Latin}\p{Script=Common}\p{Script=Inherited}]]+/gv;
// Byte-pair encoding takes quadratic time in the length of an unbroken run.
const LONG_RUN = /\S{200}|\s{200}/gu;
const RUN_FINDERS = [runFinder(/\S/, 200), runFinder(/\s/, 200)];

const LONG_WORD = 8;

function breakLongRuns(text: string): string[] {
  if (RUN_FINDERS.every((find) => find(text).length === 0)) return [text];
  const ends = [...text.matchAll(LONG_RUN)].map((run) => run.index + run[0].length);
  return [0, ...ends].map((start, index) => text.slice(start, ends[index]));
}

function occurrences(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

const [LETTER, CAPITAL, PUNCTUATION, DIGIT, KNOWN] = [1, 2, 4, 8, 16];
const CLASSES: [number, RegExp][] = [
  [LETTER, /\p{L}/u],
  [CAPITAL, /\p{Lu}/u],
  [PUNCTUATION, /[!-/:-@[-`{-~]/],
  [DIGIT, /\d/],
];
const classesByCode = new Uint8Array(0x110000);

function classify(code: number): number {
  const character = String.fromCodePoint(code);
  const classes = CLASSES.reduce((all, [bit, pattern]) => (pattern.test(character) ? all | bit : all), KNOWN);
  classesByCode[code] = classes;
  return classes;
}

/** All in one pass, since a library is megabytes of text. */
function countCharacters(text: string) {
  const counts = {
    words: 0,
    letters: 0,
    longWords: 0,
    capitals: 0,
    capitalsInRuns: 0,
    punctuation: 0,
    digits: 0,
    accentedLetters: 0,
  };
  let wordLength = 0;
  let previous = 0;
  for (let at = 0; at < text.length; ) {
    const code = text.codePointAt(at) ?? 0;
    const classes = classesByCode[code] || classify(code);
    const units = code > 0xffff ? 2 : 1;
    if (classes & LETTER) {
      if (wordLength === 0) counts.words++;
      if (wordLength < LONG_WORD && wordLength + units >= LONG_WORD) counts.longWords++;
      if (code > 0x7f) counts.accentedLetters++;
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

export function measureText(text: string, countTokens: (text: string) => number): Features {
  const beyondAscii = text.match(/[^\0-\x7f]+/g)?.join(' ') ?? '';
  const composed = beyondAscii
    ? breakLongRuns(text)
        .map((piece) => piece.normalize('NFC'))
        .join('')
    : text;
  const hasOther = (composed === text ? beyondAscii : composed).search(OTHER_SCRIPT) >= 0;
  const latin = hasOther ? composed.replace(OTHER_SCRIPT, '') : composed;
  const other = hasOther ? (composed.match(OTHER_SCRIPT)?.join('') ?? '') : '';
  const tokensIn = (part: string) => breakLongRuns(part).reduce((sum, piece) => sum + countTokens(piece), 0);
  return {
    tokens: tokensIn(latin),
    ...countCharacters(latin),
    otherScriptTokens: tokensIn(other),
    otherScriptLetters: occurrences(other, /\S/gu),
    cyrillicLetters: occurrences(other, /\p{Script=Cyrillic}/gu),
    denseLetters: occurrences(other, /[\p{Script=Han}\p{Script=Hangul}]/gu),
    hangulLetters: occurrences(other, /\p{Script=Hangul}/gu),
  };
}

export function weigh(features: Features, weights: Features): number {
  const sum = FEATURES.reduce((total, name) => total + features[name] * weights[name], 0);
  // Some weights are negative, and text unlike any that was fitted must not come out free.
  return Math.round(Math.max(sum, (features.tokens + features.otherScriptTokens) / 5));
}
