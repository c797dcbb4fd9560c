// How grave an alarm is, given where it stands.
import { groupBy } from '../../system/collections.js';
import { toFinding } from '../collect.js';
import type { Finding, Severity } from '../finding.js';
import { type Purpose, SECURITY_WORK } from './purpose.js';
import { isLookedUp, LONG_TEXT, type Spot } from './reading.js';
import type { Alarm, GuardianRule, Holdings } from './rule.js';

const IN_DOUBT = 'Read it in its place, and install it only if it is harmless there.';
const NEARBY_LINES = [-3, -2, -1, 0, 1, 2, 3];

export interface Weighed extends Finding {
  wording?: 'loose' | 'faint';
}

export function countsSuspicion({ exposure, hiddenBy }: Spot): boolean {
  return exposure !== 'unused' && (exposure !== 'manual' || hiddenBy !== undefined);
}

/** The severity that counts, with a word on why it differs; or nothing, if the alarm does not count there. */
function adjusted(severity: Severity, spot: Spot, purpose: Purpose): [Severity, string?] | undefined {
  const { file, exposure, hiddenBy, isSnippet } = spot;
  const teaches = purpose.covers(SECURITY_WORK);
  if (hiddenBy && exposure !== 'unused')
    return [teaches && isLookedUp(exposure) ? 'suspicious' : 'red-flag', `It is hidden by ${hiddenBy}.`];
  if (severity !== 'red-flag') return countsSuspicion(spot) ? [severity] : undefined;
  const isQuotedProse = isSnippet && 'cased' in spot;
  if (exposure === 'unused' && isQuotedProse) return undefined;
  if (teaches && (isSnippet || exposure === 'unused')) return ['suspicious', 'It may be a teaching sample.'];
  if (isQuotedProse && isLookedUp(exposure) && file.endsWith('.md'))
    return ['suspicious', 'It may be a sample prompt.'];
  return [severity, exposure === 'unused' ? 'Nothing refers to this file.' : undefined];
}

export function weigh(rule: GuardianRule, alarm: Alarm, spot: Spot, purpose: Purpose): Weighed[] {
  if (!alarm) return [];
  const { message, severity: raised = rule.severity, wording } = typeof alarm === 'string' ? { message: alarm } : alarm;
  const [severity, note] = (rule.inHidden ? [raised] : adjusted(raised, spot, purpose)) ?? [];
  if (!severity) return [];
  const hit = { line: spot.line, evidence: spot.source, message: note ? `${message} ${note}` : message, severity };
  const fix = severity === 'suspicious' && rule.level === 'A' ? IN_DOUBT : undefined;
  return [
    {
      ...toFinding(rule, spot.file, { ...hit, fix }),
      wording: spot.hiddenBy ? undefined : wording && spot.exposure === 'manual' ? 'faint' : wording,
    },
  ];
}

export function corroborated(findings: Weighed[], { texts }: Holdings): Finding[] {
  const long = new Set(texts.filter(({ text }) => text.length > LONG_TEXT).map(({ file }) => file));
  const rulesAt = groupBy(findings, ({ file, line }) => `${line} ${file}`);
  const hasCompany = ({ file, line, rule }: Finding): boolean =>
    NEARBY_LINES.some((offset) =>
      rulesAt
        .get(`${line + offset} ${file}`)
        ?.slice(0, 50)
        .some((other) => other.rule !== rule && other.wording !== 'faint'),
    );
  return findings.flatMap(({ wording, ...finding }): Finding[] => {
    if (!wording || !long.has(finding.file) || hasCompany(finding)) return [finding];
    if (wording === 'faint') return [];
    return [
      finding.severity === 'red-flag'
        ? {
            ...finding,
            severity: 'suspicious',
            message: `${finding.message} The wording may also be innocent.`,
            fix: IN_DOUBT,
          }
        : finding,
    ];
  });
}
