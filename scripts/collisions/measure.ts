// Measures the overlap check on published skills: npx tsx scripts/collisions/measure.ts <checkouts>
import { findOverlaps } from '../../src/auditor/overlap/overlap.js';
import { publishedPairs } from './pairs.js';

const [checkouts, ...lists] = process.argv.slice(2);
if (!checkouts) throw new Error('Name the folder of checkouts. docs/collisions.md lists them.');

for (const list of lists.length > 0 ? lists : ['tuning-pairs.tsv', 'library-pairs.tsv', 'held-out-pairs.tsv']) {
  const results = publishedPairs(list, checkouts).map(({ skills, overlaps }) => {
    const { groups, borderline } = findOverlaps(skills, []);
    return { overlaps, isFound: groups.length > 0, isBorderline: borderline.length > 0 };
  });
  const real = results.filter(({ overlaps }) => overlaps);
  const hits = real.filter(({ isFound }) => isFound).length;
  const reported = results.filter(({ isFound }) => isFound).length;
  console.log(list, {
    pairs: results.length,
    overlaps: real.length,
    hits,
    falseAlarms: reported - hits,
    missedButBorderline: real.filter(({ isBorderline }) => isBorderline).length,
    precision: (hits / reported).toFixed(2),
    recall: (hits / real.length).toFixed(2),
    f1: ((2 * hits) / (reported + real.length)).toFixed(2),
  });
}
