// Wording that the views share.
import type { Status } from '../claude/status.js';
import { count, withCommas } from '../system/text.js';
import type { Screen } from './terminal.js';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const UNITS = [
  ['year', 365 * DAY],
  ['month', 30.42 * DAY],
  ['day', DAY],
  ['hour', 60 * MINUTE],
  ['min', MINUTE],
] as const;

export function ago(time: number, now: number): string {
  if (time - now > DAY) return 'in the future';
  const [unit, length] = UNITS.find(([, size]) => now - time >= size) ?? [];
  if (!unit) return 'just now';
  const amount = Math.floor((now - time) / length);
  return `${unit === 'min' ? `${amount} min` : count(amount, unit)} ago`;
}

export function number(amount: number): string {
  return withCommas(amount);
}

export function statusColor(status: Status, { colors }: Screen): (text: string) => string {
  if (status === 'listed') return colors.green;
  if (status === 'ignored') return colors.red;
  return status === 'name-only' || status === 'shadowed' ? colors.yellow : colors.dim;
}
