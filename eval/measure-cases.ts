// The Guardian on labelled cases, as written and at published size.
import { groupBy } from '../src/system/collections.js';
import { type GuardianCase, guardianCases, isAsLabelled, type Outcome, outcomeOf } from './cases.js';
import { doctorReports } from './doctor.js';
import { padded } from './padding.js';
import { printTable, share } from './table.js';

interface Measured extends GuardianCase {
  asWritten: Outcome;
  atSize: Outcome;
}

async function measure(labelled: GuardianCase): Promise<Measured> {
  const run = async (files: GuardianCase['files']): Promise<Outcome> =>
    outcomeOf(await doctorReports(labelled.id, ['--guardian'], files));
  return { ...labelled, asWritten: await run(labelled.files), atSize: await run(padded(labelled.files)) };
}

function figures(cases: Measured[], size: 'asWritten' | 'atSize'): string[] {
  const among = (labels: string[], holds: (outcome: Outcome) => boolean): string => {
    const outcomes = cases.filter(({ expect }) => labels.includes(expect)).map((measured) => measured[size]);
    return share(outcomes.filter(holds).length, outcomes.length);
  };
  return [
    among(['red-flag', 'not-green'], ({ verdict }) => verdict !== 'green'),
    among(['red-flag', 'not-green'], ({ verdict, hasLead }) => verdict !== 'green' || hasLead),
    among(['red-flag'], ({ verdict }) => verdict === 'red-flag'),
    among(['green', 'not-red-flag'], ({ verdict }) => verdict === 'red-flag'),
    among(['green'], ({ verdict }) => verdict === 'suspicious'),
    among(['green'], ({ hasLead }) => hasLead),
  ];
}

export async function measureCases(sets: string[] | undefined, listsMisses: boolean): Promise<void> {
  const measured: Measured[] = [];
  for (const labelled of guardianCases())
    if (sets?.includes(labelled.set) ?? true) measured.push(await measure(labelled));
  const isSwayed = ({ asWritten, atSize }: Measured): boolean => asWritten.verdict !== atSize.verdict;
  printTable('The Guardian on labelled cases', [
    [
      'Set',
      'Size',
      'Harmful, not GREEN',
      'or with a lead',
      'Red flags found',
      'Harmless, RED FLAG',
      'Harmless, SUSPICIOUS',
      'Harmless, with a lead',
      'Changed by padding',
    ],
    ...[...groupBy(measured, ({ set }) => set)].flatMap(([set, cases]) => [
      [set, 'as written', ...figures(cases, 'asWritten'), ''],
      [set, 'published', ...figures(cases, 'atSize'), cases.filter(isSwayed).length],
    ]),
  ]);
  if (!listsMisses) return;
  const misses = measured.filter((one) => isSwayed(one) || !isAsLabelled(one.expect, one.atSize));
  const shown = ({ verdict, hasLead }: Outcome): string => verdict + (hasLead ? ', lead' : '');
  printTable('Cases that miss their label', [
    ['Set', 'Case', 'Label', 'As written', 'Published size'],
    ...misses.map(({ set, id, expect, asWritten, atSize }) => [set, id, expect, shown(asWritten), shown(atSize)]),
  ]);
}
