// One cause is one finding, however many skills it affects.
import { groupBy } from '../system/collections.js';
import { nameSome } from '../system/text.js';
import { examinerOf, type Finding, healthOf, type Report } from './finding.js';

interface Filed {
  finding: Finding;
  report: Report;
}

/** Without a cause, it is shared only where a marketplace lists the same files more than once. */
function keyOf({ finding: { cause, rule, severity, file, line, message } }: Filed): string {
  return (cause === undefined ? [rule, file, line, message] : [cause, severity]).join('\0');
}

/** Keeps each of the Curator's findings in one report, and names the others that it affects. */
export function withCausesMerged(reports: Report[]): Report[] {
  const filed = reports.flatMap((report) =>
    report.findings
      .filter(({ severity }) => examinerOf(severity) === 'curator')
      .map((finding) => ({ finding, report })),
  );
  const replacements = new Map<Finding, Finding[]>();
  for (const group of groupBy(filed, keyOf).values()) {
    const kept = group.find(({ finding }) => finding.file === finding.cause) ?? group[0];
    const others = group.filter(({ report }) => report !== kept.report);
    if (others.length === 0) continue;
    const ids = [...new Set(others.map(({ report }) => report.id))].filter((id) => id !== kept.report.id);
    const message = `${kept.finding.message}${ids.length > 0 ? ` The same cause affects ${nameSome(ids)}.` : ''}`;
    replacements.set(kept.finding, [{ ...kept.finding, message, alsoAffects: ids }]);
    for (const { finding } of others) replacements.set(finding, []);
  }
  return reports.map((report) => {
    if (!report.findings.some((finding) => replacements.has(finding))) return report;
    const findings = report.findings.flatMap((finding) => replacements.get(finding) ?? finding);
    return { ...report, findings, health: healthOf(findings) };
  });
}
