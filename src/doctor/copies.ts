// One cause is one finding, however many reports reach the file and however many copies of it there are.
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

/** The groups of two or more that say the same of the same bytes. */
function repeated<T extends Finding | Lead>(
  reports: Report[],
  itemsOf: (report: Report) => T[],
): [Reported<T>, ...Reported<T>[]][] {
  const all = reports.flatMap((report) => itemsOf(report).map((item) => ({ report, item })));
  const alike = groupBy(all, ({ item }) =>
    [item.rule, item.line, item.message, item.evidence, 'severity' in item && item.severity].join('\0'),
  );
  return [...alike.values()]
    .filter((group) => group.length > 1)
    .flatMap((group) => [...groupBy(group, ({ item }) => contentKey(item.file)).values()])
    .filter((group) => group.length > 1);
}

/** Of the Guardian's findings and leads. The first report keeps a finding, and the others point to it. No verdict changes. */
export function withCopiesMerged(reports: Report[]): Report[] {
  const merged = new Map<Finding, Finding>();
  const keepers = new Map<Finding, string>();
  const ofGuardian = ({ findings }: Report): Finding[] =>
    findings.filter(({ severity }) => examinerOf(severity) === 'guardian');
  for (const [first, ...others] of repeated(reports, ofGuardian)) {
    const copies = others.map(({ report, item }) => ({ report: report.id, file: item.file }));
    merged.set(first.item, { ...first.item, copies });
    for (const { item } of others) keepers.set(item, first.report.id);
  }
  const repeatedLeads = new Set(
    repeated(reports, ({ leads }) => leads).flatMap(([, ...others]) => others.map(({ item }) => item)),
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
