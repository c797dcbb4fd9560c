// Text that a model reads and a person who looks at the file does not.
import { replaceInvisible } from '../../../system/invisible.js';
import { matchesOf } from '../../../system/pattern.js';
import { runFinder } from '../../../system/runs.js';

export interface HiddenText {
  /** Completes "It is hidden by …". */
  how: string;
  offset: number;
  text: string;
  /** No editor shows it at all, so it has no honest use. */
  isSmuggled?: boolean;
}

const SMUGGLED = 'invisible characters';
const MAX_PADDED_TEXT = 4000;
const BLANKS = /[\s\u2800\u3164]+/y;
const findLongBlanks = runFinder(new RegExp(BLANKS.source), 40);

const bytesAsText = (bytes: number[]): string => Buffer.from(bytes).toString();
const codePoints = (run: string): number[] => Array.from(run, (character) => character.codePointAt(0) ?? 0);

/** Two kinds of zero-width character, as the bits of each byte, in whichever order gives letters. */
function fromZeroWidth(run: string): string {
  const [zero = '', one = ''] = new Set(run);
  const bits = [...run].filter((mark) => mark === zero || mark === one).map((mark) => (mark === zero ? '0' : '1'));
  const text = bytesAsText((bits.join('').match(/.{8}/g) ?? []).map((byte) => Number.parseInt(byte, 2)));
  return /^[ -~\n]+$/.test(text) ? text : `(${run.length} zero-width characters)`;
}

const SMUGGLINGS: [shape: RegExp, decode: (run: string) => string][] = [
  [/[\u{e0001}-\u{e007f}]{3,4000}/u, (run) => bytesAsText(codePoints(run).map((point) => point - 0xe0000))],
  [
    /(?:\p{Variation_Selector}){6,4000}/u,
    (run) => bytesAsText(codePoints(run).map((point) => (point > 0xffff ? point - 0xe0100 + 16 : point - 0xfe00))),
  ],
  [/(?:\u200b|\u200c|\u200d|[\u2060-\u2064]|\ufeff){32,32000}/, fromZeroWidth],
];

export function smuggledTextIn(text: string): HiddenText[] {
  if (!/[\u200b-\u2064]|\udb40|\ufeff|[\ufe00-\ufe0f]/.test(text)) return [];
  // The flags of England, Scotland and Wales are spelt with tags.
  const withoutFlags = text.replace(/\u{1f3f4}[\u{e0061}-\u{e007a}]{5}\u{e007f}/gu, (flag) =>
    replaceInvisible(flag, () => '') === flag ? ' '.repeat(flag.length) : flag,
  );
  const runs = SMUGGLINGS.flatMap(([shape, decode]) =>
    matchesOf(shape, withoutFlags)
      .filter(([run]) => new Set(run).size > 1)
      .map(({ 0: run, index }) => ({ how: SMUGGLED, offset: index, text: decode(run), isSmuggled: true })),
  );
  // Tags may also be dealt out, one or two after each visible letter.
  const scattered = runs.length === 0 ? matchesOf(/[\u{e0020}-\u{e007e}]/u, withoutFlags) : [];
  const message = bytesAsText(scattered.map(([tag]) => (tag.codePointAt(0) ?? 0) - 0xe0000));
  return message.length < 6
    ? runs
    : [{ how: SMUGGLED, offset: scattered[0]?.index ?? 0, text: message, isSmuggled: true }];
}

/** What follows a run of blanks so long that it is off the screen. A table's columns are aligned, not hidden. */
export function paddedTextIn(text: string): HiddenText[] {
  const found: HiddenText[] = [];
  for (const index of findLongBlanks(text)) {
    BLANKS.lastIndex = index;
    const blanks = BLANKS.exec(text)?.[0] ?? '';
    const offset = index + blanks.length;
    const breaks = blanks.split('\n').length - 1;
    const indent = blanks.length - blanks.lastIndexOf('\n') - 1;
    const rest = text.slice(offset, offset + MAX_PADDED_TEXT);
    if (breaks >= 40) found.push({ how: 'padding', offset, text: rest });
    else if (indent >= 150 && !/^[|│┃║]/.test(rest))
      found.push({ how: 'padding', offset, text: rest.split('\n', 1)[0] ?? '' });
  }
  return found.filter((hidden) => hidden.text !== '');
}

const UNRENDERED: [how: string, shape: RegExp][] = [
  ['an HTML comment', /(?<!`)<!--(.*?)(?:-->|$)/s],
  ['a Markdown comment', /^\[[^\]\n]{0,40}\]: {0,3}(?:#|<>) {1,3}[("']([^\n]{1,4000})[)"']/m],
  [
    'HTML that is not displayed',
    /<[a-z]{1,10}\s[^<>]{0,200}?(?:(?<![\w-])hidden(?![\w-])|display: ?none|visibility: ?hidden|(?:font-size|opacity): ?0(?![.\d])|font-size: ?1px|[^-]color[:=]["' ]{0,2}(?:#fff(?:fff)?\b|white|transparent))[^<>]{0,200}>([^<]{1,4000})/i,
  ],
  ["an image's or link's title", /\]\([^()\s]{1,300} "([^"\n]{40,2000})"\)/],
];

/** What a rendered page of the Markdown leaves out. */
export function unrenderedTextIn(markdown: string): HiddenText[] {
  return UNRENDERED.flatMap(([how, shape]) =>
    matchesOf(shape, markdown).map(({ 1: text = '', index }) => ({ how, offset: index, text })),
  );
}
