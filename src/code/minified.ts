// A minifier gives thousands of variables the same few names, so there a name holds its value only within a function.
import type { Flow } from './flow.js';

const MIN_LENGTH = 50_000;
const MIN_MEAN_LINE_LENGTH = 200;
const SHORT_NAME = /(?<![\w$§])[a-z_$][\w$]{0,2}(?![\w$])/gi;

export function isMinified(text: string): boolean {
  const mostLines = Math.floor(text.length / MIN_MEAN_LINE_LENGTH);
  return text.length > MIN_LENGTH && text.split('\n', mostLines).length < mostLines;
}

/** Call the result with each statement, before it is followed. A function's start ends what was known. */
export function forgettingShortNames(values: Flow['values']): (code: string) => void {
  let names: string[] = [];
  return (code) => {
    if (/\bfunction\b|=> ?$|^[\w$ *]{1,60}\([\w$, ]{0,80}\)$/.test(code)) {
      for (const name of names) for (const key of [name, `function ${name}`]) values.delete(key);
      names = [];
    }
    names.push(...(code.match(SHORT_NAME) ?? []));
  };
}
