import { distance } from 'fastest-levenshtein';

const MIN_LENGTH = 4;

const sorted = (text: string): string => [...text].sort().join('');

function isSlip(written: string, known: string): boolean {
  if (known.length < MIN_LENGTH || written[0] !== known[0] || Math.abs(written.length - known.length) > 1) return false;
  const edits = distance(written, known);
  return edits === 1 || (edits === 2 && sorted(written) === sorted(known));
}

/** The known name that differs only in case, by one letter, or by two letters that have changed places. */
export function nearMiss(written: string, known: readonly string[]): string | undefined {
  if (known.includes(written)) return undefined;
  const lower = written.toLowerCase();
  return known.find((name) => name.toLowerCase() === lower) ?? known.find((name) => isSlip(lower, name.toLowerCase()));
}
