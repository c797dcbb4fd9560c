const MAX_NAME_LENGTH = 300;

// Intl takes 10 ms to set up each of its services, so the usual cases are answered without it.
const SORTS_BY_CODE = /^[-0-9a-z]*$/;
let collator: Intl.Collator | undefined;

export function compareNames(a: string, b: string): number {
  if (SORTS_BY_CODE.test(a) && SORTS_BY_CODE.test(b)) return Number(a > b) - Number(a < b);
  collator ??= new Intl.Collator('en');
  return collator.compare(a, b);
}

export function withCommas(amount: number): string {
  const isCount = Number.isSafeInteger(amount) && (amount > 0 || Object.is(amount, 0));
  return isCount ? String(amount).replace(/\B(?=(\d{3})+$)/g, ',') : amount.toLocaleString('en');
}

export function excerpt(text: string, maxLength = 60): string {
  return text.length > maxLength ? `${text.slice(0, maxLength - 1).toWellFormed()}…` : text;
}

export function count(amount: number, noun: string): string {
  return `${withCommas(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}

/** "a, b, c and 4 more" */
export function nameSome(names: readonly string[], most = 3): string {
  const rest = names.length - most;
  const shown = names
    .slice(0, most)
    .map((name) => excerpt(name, MAX_NAME_LENGTH))
    .join(', ');
  return rest > 0 ? `${shown} and ${withCommas(rest)} more` : shown;
}

export function isoTime(time: number | undefined | null): string | null {
  return typeof time === 'number' ? new Date(time).toISOString() : null;
}
