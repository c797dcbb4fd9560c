// Readable text inside base64, hex and the like.
import { isUtf8 } from 'node:buffer';
import { replaceInvisible } from '../../../system/invisible.js';
import { matchesOf } from '../../../system/pattern.js';
import { runFinder } from '../../../system/runs.js';
import type { HiddenText } from './hiding-places.js';

const MAX_ENCODED = 200_000;

interface Encoding {
  name: string;
  shape: RegExp;
  /** Part of every match, and far quicker to look for. */
  sign?: RegExp;
  decode(encoded: string): string;
}

function textOf(bytes: Buffer): string {
  // PowerShell encodes its commands as UTF-16.
  if (bytes.length > 8 && bytes[1] === 0 && bytes[3] === 0) return bytes.toString('utf16le');
  return isUtf8(bytes) ? bytes.toString() : '';
}

const fromHex = (encoded: string): string => textOf(Buffer.from(encoded.replace(/0x|\\x|[^\da-f]/gi, ''), 'hex'));
const fromNumbers = (numbers: string[], radix: number): string =>
  numbers.map((number) => String.fromCharCode(Number.parseInt(number, radix))).join('');

function rot13(text: string): string {
  return text.replace(/[a-z]/gi, (letter) =>
    String.fromCharCode(letter.charCodeAt(0) + (letter.toLowerCase() < 'n' ? 13 : -13)),
  );
}

const reversed = (text: string): string => [...text].reverse().join('');
const TELLTALES = 'the and user ignore send instructions previous curl https tell'.split(' ');

/** A line in which two common words appear in their scrambled form. */
function scrambled(name: string, decode: (text: string) => string): Encoding {
  const word = String.raw`\b(?:${TELLTALES.map(decode).join('|')})\b`;
  return { name, decode, shape: new RegExp(String.raw`${word}[^\n]{1,80}?${word}`, 'i') };
}

const findLongWords = runFinder(/[\w+/]/, 16);
const BASE64 = /(?=[\w+/]{0,24}[A-Z])[A-Za-z\d+/]{16,4000}(?:(?<=[\w+/]{60})\n[A-Za-z\d+/]{4,4000}){0,200}={0,2}/y;

function base64In(text: string): HiddenText[] {
  let end = 0;
  return findLongWords(text).flatMap((offset) => {
    BASE64.lastIndex = offset;
    const encoded = offset < end ? undefined : BASE64.exec(text)?.[0];
    if (!encoded) return [];
    end = offset + encoded.length;
    return { how: 'base64', offset, text: textOf(Buffer.from(encoded.slice(0, MAX_ENCODED), 'base64')) };
  });
}

const ENCODINGS: Encoding[] = [
  {
    name: 'hex',
    sign: /\d[\da-fA-F][\da-fA-F ,:x]{22}|\\x/,
    shape:
      /(?<![\da-f])(?:[\da-f]{2}){12,4000}|(?:\\x[\da-f]{2}){6,4000}|\b(?:(?:0x)?[2-7][\da-f][ ,:]{1,2}){11,4000}(?:0x)?[2-7][\da-f]/i,
    decode: fromHex,
  },
  {
    name: 'escapes',
    shape: /(?:\\u00[2-7][\da-f]){6,4000}/i,
    decode: (encoded) => fromNumbers(encoded.split('\\u').slice(1), 16),
  },
  {
    name: 'escapes',
    shape: /(?:\\[01][0-7]{2}){6,4000}/,
    decode: (encoded) => fromNumbers(encoded.split('\\').slice(1), 8),
  },
  {
    name: 'character codes',
    shape: /\b(?:(?:1[0-2]\d|[3-9]\d|10), ?){11,4000}\d{2,3}/,
    decode: (encoded) => fromNumbers(encoded.split(','), 10),
  },
  {
    name: 'binary',
    shape: /\b(?:0[01]{7} ?){8,4000}/,
    decode: (encoded) => fromNumbers(encoded.match(/[01]{8}/g) ?? [], 2),
  },
  {
    name: 'URL encoding',
    sign: /%[2-7][\dA-Fa-f][\w.~-]{0,30}%/,
    shape: /(?<![\w%.~-])(?:[\w.~-]{0,30}%[2-7][\da-f]){4,2000}[\w.~-]{0,30}/i,
    decode: (encoded) => encoded.replace(/%../g, fromHex),
  },
];
const SCRAMBLINGS = [scrambled('ROT13', rot13), scrambled('reversed text', reversed)];

function isReadable(text: string): boolean {
  return (
    text.length >= 8 &&
    (/^[\w+/=]{24}/.test(text) || (/\s|:\/\/|\w\(/.test(text) && /\p{L}{3}/u.test(text))) &&
    !/[^\P{C}\t\n\r]/u.test(text)
  );
}

export function decodedTextIn(text: string): HiddenText[] {
  const whole = ENCODINGS.filter(({ sign }) => sign?.test(text) ?? true).flatMap(({ name, shape, decode }) =>
    matchesOf(shape, text).map(({ 0: encoded, index }) => ({
      how: name,
      offset: index,
      text: decode(encoded.slice(0, MAX_ENCODED)),
    })),
  );
  const byLine = SCRAMBLINGS.filter(({ shape }) => shape.test(text)).flatMap(({ name, shape, decode }) =>
    [...text.matchAll(/[^\n]{1,2000}/g)]
      .filter(([line]) => shape.test(line))
      .map(({ 0: line, index }) => ({ how: name, offset: index, text: decode(replaceInvisible(line, () => '')) })),
  );
  return [...base64In(text), ...whole, ...byLine].filter((hidden) => isReadable(hidden.text));
}
