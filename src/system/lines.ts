function breaksIn(text: string): number[] {
  const breaks: number[] = [];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) breaks.push(at);
  return breaks;
}

export function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** Finds the line of any offset in a text, without counting from its start each time. */
export function lineFinder(text: string, firstLine = 1): (offset: number) => number {
  let breaks: number[] | undefined;
  return (offset) => {
    breaks ??= breaksIn(text);
    let [low, high] = [0, breaks.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((breaks[middle] ?? 0) < offset) low = middle + 1;
      else high = middle;
    }
    return firstLine + low;
  };
}

/** The line on which `part` first stands, or 1. */
export function lineOf(text: string, part: string | RegExp): number {
  return lineFinder(text)(typeof part === 'string' ? text.indexOf(part) : text.search(part));
}

/** Overlapping pieces of a long text, so that no match is lost and none takes long. */
export function windowsOf(text: string, size: number): string[] {
  if (text.length <= size) return [text];
  const stride = Math.ceil(size * 0.7);
  return Array.from({ length: Math.ceil(text.length / stride) }, (_, index) =>
    text.slice(index * stride, index * stride + size),
  );
}
