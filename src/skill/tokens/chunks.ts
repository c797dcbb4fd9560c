// Most of a text is words that have been seen before, and they can be looked up without making a string of each.
const SLOT_BITS = 17;
/** A chunk of up to 16 ASCII characters fits, exactly, in four integers. A fifth holds its count. */
const MAX_LENGTH = 16;
const SLOT_SIZE = 5;
const [NEWLINE, SPACE, DELETE] = [10, 32, 127];

const isLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122;
const isVisible = (code: number): boolean => code > SPACE && code < DELETE;

/** No piece of cl100k_base spans these places, and what lies on one side does not change the other. */
function isBoundary(previous: number, code: number): boolean {
  if (isLetter(previous)) return code < DELETE && !isLetter(code);
  return code === SPACE ? isVisible(previous) : previous === NEWLINE && isVisible(code);
}

/** Gives the same counts as `countTokens`. */
export function countingByChunks(countTokens: (text: string) => number): (text: string) => number {
  const slots = new Int32Array(SLOT_SIZE << SLOT_BITS);

  function countChunk(text: string, start: number, end: number): number {
    if (end - start > MAX_LENGTH) return countTokens(text.slice(start, end));
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code === 0 || code > DELETE) return countTokens(text.slice(start, end));
      d = (d << 8) | (c >>> 24);
      c = (c << 8) | (b >>> 24);
      b = (b << 8) | (a >>> 24);
      a = (a << 8) | code;
    }
    const hash = Math.imul(
      a ^ Math.imul(b ^ Math.imul(c ^ Math.imul(d, 0x27d4eb2f), 0xc2b2ae35), 0x85ebca6b),
      0x9e3779b1,
    );
    const slot = (hash >>> (32 - SLOT_BITS)) * SLOT_SIZE;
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
