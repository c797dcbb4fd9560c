// The auditor's overlap check on pairs of published skills.
import { findOverlaps } from '../src/auditor/overlap/overlap.js';
import { publishedPairs } from './overlap-pairs.js';
import { printTable } from './table.js';

function figuresOf(list: string, checkouts: string): (string | number)[] {
  const results = publishedPairs(`${list}-pairs.tsv`, checkouts).map(({ skills, overlaps }) => {
    const { groups, borderline } = findOverlaps(skills, []);
    return { overlaps, isFound: groups.length > 0, isBorderline: borderline.length > 0 };
  });
  const real = results.filter(({ overlaps }) => overlaps);
  const hits = real.filter(({ isFound }) => isFound).length;
  const reported = results.filter(({ isFound }) => isFound).length;
  const rates = [hits / reported, hits / real.length, (2 * hits) / (reported + real.length)];
  return [
    list,
    results.length,
    real.length,
    ...rates.map((rate) => rate.toFixed(2)),
    real.filter(({ isBorderline }) => isBorderline).length,
  ];
}

export function measureOverlaps(checkouts: string): void {
  printTable('Overlaps in published pairs', [
    ['Pairs', 'Count', 'Overlaps', 'Precision', 'Recall', 'F1', 'Missed, but borderline'],
    ...['held-out', 'tuning', 'library'].map((list) => figuresOf(list, checkouts)),
  ]);
}
