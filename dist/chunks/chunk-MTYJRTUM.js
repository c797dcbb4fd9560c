import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);

// src/system/lines.ts
function lineFinder(text, firstLine = 1) {
  let breaks;
  return (offset) => {
    breaks ??= Array.from(text.matchAll(/\n/g), ({ index }) => index);
    let [low, high] = [0, breaks.length];
    while (low < high) {
      const middle = low + high >> 1;
      if ((breaks[middle] ?? 0) < offset) low = middle + 1;
      else high = middle;
    }
    return firstLine + low;
  };
}
function lineOf(text, part) {
  return lineFinder(text)(typeof part === "string" ? text.indexOf(part) : text.search(part));
}
function windowsOf(text, size) {
  if (text.length <= size) return [text];
  const stride = Math.ceil(size * 0.7);
  return Array.from(
    { length: Math.ceil(text.length / stride) },
    (_, index) => text.slice(index * stride, index * stride + size)
  );
}

export {
  lineFinder,
  lineOf,
  windowsOf
};
