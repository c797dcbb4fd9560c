// One cause is one finding, however many skills it affects and however many copies of its file there are.
import { createHash } from 'node:crypto';
import { groupBy, uniqueBy } from '../system/collections.js';
import { isLink, readBytes } from '../system/files.js';
import { examinerOf, type Finding, type Report } from './finding.js';
import { MAX_FILE_BYTES } from './limits.js';

// An author who writes this grant once writes it in every skill.
const HABIT = 'self-approved-shell';

interface Reported {
  report: Report;
  item: Finding;
}

/** A link or a file that cannot be read is the same only as itself. */
function contentKey(file: string): string {
  const bytes = isLink(file) ? undefined : readBytes(file, MAX_FILE_BYTES);
  return bytes?.ok ? createHash('sha256').update(bytes.value).digest('hex') : file;
}

type Group = [Reported, ...Reported[]];

/** The groups of two or more that say the same of the same bytes, or of the same file. */
function repeated(all: Reported[], keyOf: (file: string) => string): Group[] {
  const alike = groupBy(all, ({ item }) =>
    [item.rule, item.line, item.message, item.evidence, item.severity].join('\0'),
  );
  return [...alike.values()]
    .filter((group) => group.length > 1)
    .flatMap((group) => [...groupBy(group, ({ item }) => keyOf(item.file)).values()])
    .filter((group) => group.length > 1);
}

/** Each copy of a file needs its own correction, so the Curator's findings merge only by cause or by path. */
function groupsOfOneCause(reports: Report[]): Group[] {
  const all = reports.flatMap((report) => report.findings.map((item) => ({ report, item })));
  const [habits, others] = [
    all.filter(({ item }) => item.rule === HABIT),
    all.filter(({ item }) => item.rule !== HABIT),
  ];
  const ofGuardian = others.filter(({ item }) => examinerOf(item.severity) === 'guardian');
  const ofCurator = all.filter(({ item }) => examinerOf(item.severity) === 'curator');
  const caused = ofCurator.filter(({ item }) => item.cause !== undefined);
  return [
    ...repeated(ofGuardian, contentKey),
    ...groupBy(habits, ({ item }) => item.message + item.evidence).values(),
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
  // The same words need weighing once.
  const leads = reports.flatMap((report) => report.leads);
  const distinctLeads = new Set(uniqueBy(leads, ({ rule, message, evidence }) => rule + message + evidence));
  return reports.map((report) => {
    const sharedFindings = report.findings.flatMap((finding) => {
      const { rule, severity, file, line } = finding;
      const reportedIn = keepers.get(finding);
      return reportedIn === undefined ? [] : { rule, severity, file, line, reportedIn };
    });
    return {
      ...report,
      findings: report.findings.flatMap((finding) => (keepers.has(finding) ? [] : (merged.get(finding) ?? finding))),
      leads: report.leads.filter((lead) => distinctLeads.has(lead)),
      ...(sharedFindings.length > 0 && { sharedFindings }),
    };
  });
}
