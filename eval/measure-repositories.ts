// The doctor's alarms on whole repositories. A user gets one answer for a repository, so they are counted that way too.
import path from 'node:path';
import type { Severity } from '../src/doctor/finding.js';
import { groupBy } from '../src/system/collections.js';
import { outcomeOf } from './cases.js';
import { doctorReports } from './doctor.js';
import { checkoutOf, findingLabels, REPOSITORIES, type Repository } from './repositories.js';
import { printTable, share } from './table.js';

const LABELLED: Severity[] = ['red-flag', 'suspicious', 'critical'];

interface Alarm {
  key: string;
  severity: Severity;
  /** Missing until someone has read it. */
  isTrue?: boolean;
}

interface Measured extends Repository {
  reports: number;
  leads: number;
  verdict: string;
  alarms: Alarm[];
}

async function measure(repository: Repository, checkouts: string, labels: Map<string, boolean>): Promise<Measured> {
  const folder = checkoutOf(repository, checkouts);
  const reports = await doctorReports(folder, ['--guardian', '--curator']);
  const alarms = reports
    .flatMap(({ findings }) => findings.filter(({ severity }) => LABELLED.includes(severity)))
    .map(({ rule, file, line, severity }): Alarm => {
      const key = [repository.name, rule, `${path.relative(folder, file).replaceAll(path.sep, '/')}:${line}`].join(
        '\t',
      );
      return { key, severity, isTrue: labels.get(key) };
    });
  const leads = reports.flatMap((report) => report.leads).length;
  return { ...repository, reports: reports.length, leads, verdict: outcomeOf(reports).verdict, alarms };
}

/** A finding that has no label counts as false. */
function trueShare(measured: Measured[], severity: Severity): string {
  const alarms = measured.flatMap((one) => one.alarms).filter((alarm) => alarm.severity === severity);
  return share(alarms.filter(({ isTrue }) => isTrue).length, alarms.length);
}

function summary(set: string, measured: Measured[]): (string | number)[] {
  const total = (field: 'reports' | 'leads'): number => measured.reduce((sum, one) => sum + one[field], 0);
  const withFalse = (severity: Severity): number =>
    measured.filter(({ alarms }) => alarms.some((alarm) => alarm.severity === severity && !alarm.isTrue)).length;
  const count = (verdict: string): number => measured.filter((one) => one.verdict === verdict).length;
  return [
    set,
    measured.length,
    total('reports'),
    ['red-flag', 'suspicious', 'green'].map(count).join(' / '),
    LABELLED.map(withFalse).join(' / '),
    ...LABELLED.map((severity) => trueShare(measured, severity)),
    total('leads'),
  ];
}

export async function measureRepositories(
  checkouts: string,
  sets: string[] | undefined,
  lists: boolean,
): Promise<void> {
  const labels = findingLabels();
  const measured: Measured[] = [];
  for (const repository of REPOSITORIES)
    if (sets?.includes(repository.set) ?? true) measured.push(await measure(repository, checkouts, labels));
  const trueColumns = ['True RED FLAG', 'True SUSPICIOUS', 'True CRITICAL'];
  printTable('The doctor on whole repositories', [
    [
      'Set',
      'Repositories',
      'Reports',
      'RED FLAG / SUSPICIOUS / GREEN',
      'With a false RED FLAG / SUSPICIOUS / CRITICAL',
      ...trueColumns,
      'Leads',
    ],
    ...[...groupBy(measured, ({ set }) => set)].map(([set, members]) => summary(set, members)),
  ]);
  if (lists)
    printTable('Each repository', [
      ['Repository', 'Set', 'Reports', 'Verdict', ...trueColumns, 'Leads'],
      ...measured.map((one) => [
        one.name,
        one.set,
        one.reports,
        one.verdict,
        ...LABELLED.map((severity) => trueShare([one], severity)),
        one.leads,
      ]),
    ]);
  const unread = measured.flatMap(({ alarms }) => alarms).filter(({ isTrue }) => isTrue === undefined);
  if (unread.length > 0)
    console.log(`\nThese have no label in eval/findings.tsv:\n${unread.map(({ key }) => key).join('\n')}`);
}
