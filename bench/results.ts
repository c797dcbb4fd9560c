// The measurements as Markdown tables, each beside its target.
import { groupBy } from '../src/system/collections.js';
import type { Timing } from './measure.js';

/** The size of library at which the ratios must hold. */
export const TARGET_SIZE = 1000;
const MAX_MB = 500;
/** Ten times the skills may take twelve times as long. */
const MAX_GROWTH_A_SKILL = 1.2;

export interface Result {
  label: string;
  /** Absent for a command that reads no skills. */
  size?: number;
  timing: Timing;
  bare: Timing;
  peer?: Timing & { label: string };
  target: number;
}

const whole = (value: number): string => Math.round(value).toLocaleString('en');
const times = (ratio: number): string => `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;
const verdict = (value: number, limit: number): string => (value <= limit ? 'met' : 'MISSED');

function table(header: string[], rows: string[][]): string {
  const widths = header.map((title, column) => Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)));
  return [header, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${widths.map((width, column) => (row[column] ?? '').padEnd(width)).join(' | ')} |`)
    .join('\n');
}

function comparison({ label, size, timing: { medianMs, runs, peakMb = 0 }, bare, peer, target }: Result): string[] {
  const own = [
    label,
    size === undefined ? '' : whole(size),
    String(runs),
    whole(medianMs),
    times(medianMs / bare.medianMs),
    `${whole(peakMb)}${peakMb < MAX_MB ? '' : ' MISSED'}`,
  ];
  if (!peer) return own;
  const ratio = medianMs / peer.medianMs;
  const outcome = (size ?? TARGET_SIZE) === TARGET_SIZE ? `${target}× ${verdict(ratio, target)}` : '';
  return [...own, peer.label, whole(peer.medianMs), times(ratio), outcome];
}

function growth(results: Result[]): string[][] {
  return results.flatMap(({ label, size, timing }, index) => {
    const smaller = results[index - 1];
    if (!size || !smaller?.size) return [];
    const [ratio, limit] = [timing.medianMs / smaller.timing.medianMs, (size / smaller.size) * MAX_GROWTH_A_SKILL];
    return [
      [label, `${whole(smaller.size)} to ${whole(size)}`, times(ratio), `${times(limit)} ${verdict(ratio, limit)}`],
    ];
  });
}

export function renderResults(results: Result[]): string {
  const byCommand = [...groupBy(results, ({ label }) => label).values()];
  const header = ['Command', 'Skills', 'Runs', 'Median ms', 'Of Node', 'Peak MB', 'Peer', 'Peer ms', 'Ratio', 'Target'];
  const scaling = byCommand.flatMap(growth);
  return [
    table(header, byCommand.flat().map(comparison)),
    ...(scaling.length > 0 ? [table(['Command', 'Skills', 'Time grows', 'Target'], scaling)] : []),
  ].join('\n\n');
}
