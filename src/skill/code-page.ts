// Whether a file that is not UTF-8 is Windows-1252 beyond doubt. Nothing in a file names its code page: the byte of
// è is č in Czech, и in Russian and half a character in Chinese.
import { wordSet } from '../system/pattern.js';
import { decodeText, UTF_8_OR_STRAY_BYTE } from './encoding.js';

/** These have the same bytes in the Central European, Turkish and Baltic code pages. */
const SHARED_LETTERS = 'äéóöüß';
const MIN_COMMON_WORDS = 3;

/** Any other letter needs the words of a language that has it, on the lines where such letters are. */
const LANGUAGES = [
  { letters: 'àâçèéêëîïôùûüœ«»', words: 'les des une est pour dans avec quand sur qui pas vous du aux et' },
  { letters: 'áéíñóúü¿¡«»', words: 'el los las una para cuando con del por que usuario como' },
  { letters: 'áàâãçéêíóôõúºª', words: 'uma para quando com não que dos das por em ao você' },
  { letters: 'àèéìòù«»', words: 'il che per una della quando con non gli di del questo' },
  { letters: 'äöüßé„«»', words: 'der die das und wenn für mit nicht ein eine ist den' },
  { letters: 'åäöæøé', words: 'och og att når när för til till som det ikke inte på' },
  { letters: 'éèëï', words: 'het een van voor wanneer niet met deze zijn wordt' },
].map(({ letters, words }) => ({ letters, words: wordSet(words) }));

/** Where each mark stands in Western text. In Shift-JIS, GBK and Mac Roman, the same bytes stand elsewhere. */
const MARKS_IN_PLACE = [
  /(?<![\p{L}\d])“[^“”\n]{1,400}”(?!\p{L})/uy,
  /(?<=“[^“”\n]{1,400})”(?!\p{L})/uy,
  /(?<=„[^“”\n]{1,400})“(?!\p{L})/uy,
  /(?<![\p{L}\d])‘[^‘\n]{1,400}’/uy,
  /(?<=[a-zA-Z\d.])’(?:(?:s|t|d|m|ll|re|ve)?(?!\p{L})|(?<=\b(?:[cdjlmnst]|qu)’))/iuy,
  /(?<=^|[ \t])[–—•·×©](?=[ \t])/my,
  /(?<=[a-z]{2})—(?=[a-z]{2})/y,
  /(?<=\d)[–×](?=\d)|(?<=\d ?)[€°](?![a-z])|(?<= )€(?=\d)/y,
  /(?<=[a-zA-Z]{2}|\d)[…®™](?=[\s.,)]|$)/y,
  /(?<=[!-~])\u00a0(?=[!-~])(?![a-zA-Z](?![a-zA-Z]))/y,
];
const NEXT_TO_TWO_LETTERS = /(?<=[a-z]{2}[^\0-\x7f]?).|(?<=[a-z]).(?=[a-z])|.(?=[^\0-\x7f]?[a-z]{2})/iy;
/** A second byte of Big5 or GBK is as often a capital or a sign as a small letter. */
const ODD_WORD = /\p{Ll}\p{Lu}|[^\0-\x7f]{3}/u;

function matchesAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(text);
}

/** Where the stray bytes are in the decoded text. Undefined if what passes for UTF-8 may be two stray bytes. */
function strayPlaces(bytes: Buffer): number[] | undefined {
  const places: number[] = [];
  let saved = 0;
  for (const { 1: sequence, index } of bytes.toString('latin1').matchAll(UTF_8_OR_STRAY_BYTE)) {
    if (sequence === undefined) places.push(index - saved);
    // Latin-1's own letters, punctuation and emoji.
    else if (!/^[\xc2\xc3\xe2\xf0]|^\xef[\xb8\xbb]/.test(sequence)) return undefined;
    else saved += sequence.length - (index === 0 && sequence === '\xef\xbb\xbf' ? 0 : sequence.length === 4 ? 2 : 1);
  }
  return places;
}

function isInOddWord(text: string, index: number): boolean {
  const near = text.slice(Math.max(index - 1, 0), index + 2);
  return ODD_WORD.test(near.replace(/\P{L}/gu, ' '));
}

export function isSurelyWindows1252(bytes: Buffer): boolean {
  const text = decodeText(bytes);
  const places = strayPlaces(bytes)?.filter((index) => !MARKS_IN_PLACE.some((mark) => matchesAt(mark, text, index)));
  if (!places || places.some((index) => isInOddWord(text, index))) return false;
  const areAllIn = (letters: string): boolean =>
    places.every((index) => letters.includes(text.charAt(index).toLowerCase()));
  const inWords = places.filter((index) => matchesAt(NEXT_TO_TWO_LETTERS, text, index));
  if (areAllIn(SHARED_LETTERS) && inWords.length === places.length) return true;
  const accented = text.split('\n').filter((line) => /[^\0-\x7f]/.test(line));
  const used = new Set(accented.join(' ').toLowerCase().split(/\P{L}/u));
  return (
    inWords.length * 2 >= places.length &&
    LANGUAGES.some(
      ({ letters, words }) =>
        areAllIn(letters) && [...words].filter((word) => used.has(word)).length >= MIN_COMMON_WORDS,
    )
  );
}
