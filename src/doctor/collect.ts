// From what rules report to the findings of a report.
import { groupBy, uniqueBy } from '../system/collections.js';
import { excerpt } from '../system/text.js';
import { examinerOf, type Finding, type Hit, type Lead, type RuleInfo, rank } from './finding.js';
import { withoutSecrets } from './secret-values.js';

const MAX_EVIDENCE = 240;
const MAX_MESSAGE = 600;
const MAX_ALIKE = 3;

// For these rules one message in one file is one cause: an installer shown with three sets of flags, say.
const REPEATING_RULES = new Set([
  'fetched-code',
  'background-process',
  'capture-endpoint',
  'persistence',
  'weakened-tls',
  'secret-access',
  'weakened-permissions',
]);

/** One line of someone's text, short, and with any key in it cut off. */
export function quotable(text: string, maxLength = MAX_EVIDENCE): string {
  const line = text
    .trim()
    .replace(/[ \t\n]+/g, ' ')
    .slice(0, maxLength * 4);
  return excerpt(withoutSecrets(line), maxLength);
}

export function toFinding({ id, severity, fix }: RuleInfo, file: string, hit: Hit): Finding {
  return {
    rule: id,
    severity: hit.severity ?? severity,
    file: hit.file ?? file,
    line: hit.line ?? 1,
    message: hit.message,
    evidence: hit.evidence ?? '',
    fix: hit.fix ?? fix,
    basis: 'fact',
    pattern: hit.pattern ?? null,
    trace: (hit.trace ?? []).map((step) => ({ ...step, evidence: quotable(step.evidence) })),
    ...(hit.cause && { cause: hit.cause }),
    ...(hit.against && { against: { ...hit.against, evidence: quotable(hit.against.evidence) } }),
  };
}

/** Gravest first, one a rule and line, and no more than a few of one rule in one file. */
export function inReadingOrder(findings: Finding[]): Finding[] {
  const flagged = new Set(
    findings.filter(({ severity }) => severity === 'red-flag').map(({ file, evidence }) => file + evidence),
  );
  // Beside a red flag, a suspicion of the same words adds nothing.
  const sorted = findings
    .filter(({ severity, file, evidence }) => severity !== 'suspicious' || !flagged.has(file + evidence))
    .sort((a, b) => rank(a.severity) - rank(b.severity));
  const distinct = uniqueBy(sorted, ({ rule, file, line, message, severity }) =>
    [rule, file, line, examinerOf(severity) === 'guardian' ? '' : message].join('\0'),
  );
  const kindOf = ({ rule, file, severity, message }: Finding): string =>
    [rule, file, severity, REPEATING_RULES.has(rule) ? message : ''].join('\0');
  return [...groupBy(distinct, kindOf).values()].flatMap((alike) => {
    const most = REPEATING_RULES.has(alike[0].rule) ? 1 : MAX_ALIKE;
    return alike.slice(0, most).map((finding, index) => ({
      ...finding,
      message: quotable(finding.message, MAX_MESSAGE),
      evidence: quotable(finding.evidence),
      ...(index === most - 1 && alike.length > most && { repeats: alike.length - most }),
    }));
  });
}

/** One a line, and none where a finding stands already. */
export function distinctLeads(leads: Lead[], findings: Finding[]): Lead[] {
  const place = ({ file, line }: Lead | Finding): string => `${line} ${file}`;
  const taken = new Set(findings.filter(({ severity }) => examinerOf(severity) === 'guardian').map(place));
  const open = uniqueBy(leads, place).filter((lead) => !taken.has(place(lead)));
  return uniqueBy(open, ({ rule, message, evidence }) => rule + (REPEATING_RULES.has(rule) ? message : evidence)).map(
    (lead) => ({
      ...lead,
      evidence: quotable(lead.evidence),
      context: quotable(lead.context, MAX_MESSAGE),
    }),
  );
}
