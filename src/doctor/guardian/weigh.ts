import { toFinding } from '../collect.js';
import type { Finding, Lead, Severity } from '../finding.js';
import { type Purpose, SECURITY_WORK } from './purpose.js';
import { isLookedUp, type Spot } from './reading.js';
import type { Alarm, GuardianRule } from './rule.js';

const IN_DOUBT = 'Read it in its place, and install it only if it is harmless there.';

export function countsSuspicion({ exposure }: Spot): boolean {
  return exposure !== 'unused';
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

export function weigh(rule: GuardianRule, alarm: Alarm, spot: Spot, purpose: Purpose): Finding | Lead | undefined {
  if (!alarm) return undefined;
  const { file, line, source: evidence, context } = spot;
  const {
    message,
    severity: raised = rule.severity,
    pattern,
    trace = [],
  } = typeof alarm === 'string' ? { message: alarm } : alarm;
  if (raised === 'lead')
    return countsSuspicion(spot)
      ? { rule: rule.id, pattern: pattern ?? null, file, line, message, evidence, context }
      : undefined;
  const [severity, note] = (rule.inHidden ? [raised] : adjusted(raised, spot, purpose)) ?? [];
  if (!severity) return undefined;
  return toFinding(rule, file, {
    line,
    evidence,
    message: note ? `${message} ${note}` : message,
    severity,
    pattern,
    trace: trace.map((step) => ({ file, ...step })),
    fix: severity === 'suspicious' && rule.level === 'A' ? IN_DOUBT : undefined,
  });
}
