// One cause is one finding, however many skills it affects and however many copies of its file there are.
import { createHash } from 'node:crypto';
import { groupBy } from '../system/collections.js';
import { isLink, readBytes } from '../system/files.js';
import { examinerOf, type Finding, type Lead, type Report } from './finding.js';
import { MAX_FILE_BYTES } from './limits.js';

interface Reported<T> {
  report: Report;
  item: T;
}

/** A link or a file that cannot be read is the same only as itself. */
function contentKey(file: string): string {
  const bytes = isLink(file) ? undefined : readBytes(file, MAX_FILE_BYTES);
  return bytes?.ok ? createHash('sha256').update(bytes.value).digest('hex') : file;
}

type Group<T> = [Reported<T>, ...Reported<T>[]];

function reported<T>(reports: Report[], itemsOf: (report: Report) => T[]): Reported<T>[] {
  return reports.flatMap((report) => itemsOf(report).map((item) => ({ report, item })));
}

/** The groups of two or more that say the same of the same bytes, or of the same file. */
function repeated<T extends Finding | Lead>(all: Reported<T>[], keyOf: (file: string) => string): Group<T>[] {
  const alike = groupBy(all, ({ item }) =>
    [item.rule, item.line, item.message, item.evidence, 'severity' in item && item.severity].join('\0'),
  );
  return [...alike.values()]
    .filter((group) => group.length > 1)
    .flatMap((group) => [...groupBy(group, ({ item }) => keyOf(item.file)).values()])
    .filter((group) => group.length > 1);
}

/** Each copy of a file needs its own correction, so the Curator's findings merge only by cause or by path. */
function groupsOfOneCause(reports: Report[]): Group<Finding>[] {
  const all = reported(reports, ({ findings }) => findings);
  const ofGuardian = all.filter(({ item }) => examinerOf(item.severity) === 'guardian');
  const ofCurator = all.filter(({ item }) => examinerOf(item.severity) === 'curator');
  const caused = ofCurator.filter(({ item }) => item.cause !== undefined);
  return [
    ...repeated(ofGuardian, contentKey),
    ...repeated(
      ofCurator.filter(({ item }) => item.cause === undefined),
      (file) => file,
    ),
    ...groupBy(caused, ({ item }) => `${item.severity} ${item.cause}`).values(),
  ];
}

/** One report keeps a finding, and the others point to it. No verdict or health changes. */
export function withCausesMerged(reports: Report[]): Report[] {
  const merged = new Map<Finding, Finding>();
  const keepers = new Map<Finding, string>();
  for (const group of groupsOfOneCause(reports)) {
    const kept = group.find(({ item }) => item.file === item.cause) ?? group[0];
    const others = group.filter(
      ({ report, item }) => report !== kept.report || (item.file !== kept.item.file && !item.cause),
    );
    if (others.length === 0) continue;
    merged.set(kept.item, {
      ...kept.item,
      alsoIn: others.map(({ report, item }) => ({ report: report.id, file: item.file })),
    });
    for (const { item } of others) keepers.set(item, kept.report.id);
  }
  const repeatedLeads = new Set(
    repeated(
      reported(reports, ({ leads }) => leads),
      contentKey,
    ).flatMap(([, ...others]) => others.map(({ item }) => item)),
  );
  return reports.map((report) => {
    const sharedFindings = report.findings.flatMap((finding) => {
      const { rule, severity, file, line } = finding;
      const reportedIn = keepers.get(finding);
      return reportedIn === undefined ? [] : { rule, severity, file, line, reportedIn };
    });
    return {
      ...report,
      findings: report.findings.flatMap((finding) => (keepers.has(finding) ? [] : (merged.get(finding) ?? finding))),
      leads: report.leads.filter((lead) => !repeatedLeads.has(lead)),
      ...(sharedFindings.length > 0 && { sharedFindings }),
    };
  });
}
