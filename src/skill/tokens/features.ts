// What is counted in a text. The estimate is a weighted sum of these counts.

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

function breakLongRuns(text: string): string[] {
  const ends = [...text.matchAll(LONG_RUN)].map((run) => run.index + run[0].length);
  return [0, ...ends].map((start, index) => text.slice(start, ends[index]));
}

function occurrences(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

export function measureText(text: string, countTokens: (text: string) => number): Features {
  const composed = breakLongRuns(text)
    .map((piece) => piece.normalize('NFC'))
    .join('');
  const latin = composed.replace(OTHER_SCRIPT, '');
  const other = composed.match(OTHER_SCRIPT)?.join('') ?? '';
  const tokensIn = (part: string) => breakLongRuns(part).reduce((sum, piece) => sum + countTokens(piece), 0);
  const words = latin.match(/\p{L}+/gu) ?? [];
  return {
    tokens: tokensIn(latin),
    words: words.length,
    letters: words.reduce((sum, word) => sum + word.length, 0),
    longWords: words.filter((word) => word.length >= 8).length,
    capitals: occurrences(latin, /\p{Lu}/gu),
    capitalsInRuns: occurrences(latin, /(?<=\p{Lu})\p{Lu}/gu),
    punctuation: occurrences(latin, /[!-/:-@[-`{-~]/g),
    digits: occurrences(latin, /\d/g),
    accentedLetters: occurrences(latin, /[\p{L}--[a-zA-Z]]/gv),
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
