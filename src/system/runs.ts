/**
 * Finds where each unbroken run of at least `length` such characters starts. It looks at one character in `length`
 * until it meets one, so it is many times quicker than an expression that tries every place.
 */
export function runFinder(character: RegExp, length: number): (text: string) => number[] {
  const [UNKNOWN, IN, OUT] = [0, 1, 2];
  const known = new Uint8Array(0x10000);
  function isIn(code: number): boolean {
    if (known[code] === UNKNOWN) known[code] = character.test(String.fromCharCode(code)) ? IN : OUT;
    return known[code] === IN;
  }
  return (text) => {
    const starts: number[] = [];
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
