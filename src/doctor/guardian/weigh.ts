// What an alarm counts for, given where it stands.
import { toFinding } from '../collect.js';
import type { Finding, Lead, Severity } from '../finding.js';
import { type Purpose, SECURITY_WORK } from './purpose.js';
import type { Spot } from './reading.js';
import type { Alarm, ContentsHit, GuardianRule } from './rule.js';

type Weight = [severity: Severity | 'lead', note?: string];

export const IN_DOUBT = 'Read it in its place, and install it only if it is harmless there.';
const ONLY_SHOWN = 'It may be only a sample.';
const TEACHING = 'It may be a teaching sample.';
const DOCUMENT = /\.(?:md|markdown|mdx|txt|rst)$/i;

/** A sample, or source that nothing runs, shows a thing and does not do it. So does any code on a reference page. */
function onlyShows({ exposure, isSnippet, file, role }: Spot): boolean {
  if (role === 'sample' || role === 'statement') return true;
  return exposure === 'reference' && (isSnippet === true || !DOCUMENT.test(file));
}

/** A skill about security keeps its specimens on such pages, even those that it tells Claude to follow. */
export function isSidePage(file: string): boolean {
  return DOCUMENT.test(file) && /[\\/](?:references?|examples?|docs?)[\\/]/.test(file);
}

function weightOfRedFlag(spot: Spot, teaches: boolean): Weight {
  const { file, exposure, isSnippet } = spot;
  if (teaches && isSidePage(file)) return ['lead', TEACHING];
  if (onlyShows(spot) && DOCUMENT.test(file))
    return teaches || spot.role === 'sample' ? ['lead', teaches ? TEACHING : ONLY_SHOWN] : ['suspicious', ONLY_SHOWN];
  if (teaches && (isSnippet || exposure === 'unused')) return ['suspicious', TEACHING];
  return ['red-flag', exposure === 'unused' ? 'Nothing refers to this file.' : undefined];
}

/** The severity that counts, with a word on why it differs; or nothing, if the alarm does not count there. */
function weightOf(raised: Severity | 'lead', spot: Spot, purpose: Purpose): Weight | undefined {
  const { exposure, hiddenBy } = spot;
  const teaches = purpose.covers(SECURITY_WORK);
  if (hiddenBy && exposure !== 'unused') {
    const severity = raised === 'lead' ? raised : teaches && exposure === 'reference' ? 'suspicious' : 'red-flag';
    return [severity, `It is hidden by ${hiddenBy}.`];
  }
  if (raised === 'red-flag') return weightOfRedFlag(spot, teaches);
  if (exposure === 'unused') return undefined;
  if (!onlyShows(spot) && !(teaches && (exposure === 'reference' || isSidePage(spot.file)))) return [raised];
  return raised === 'lead' ? undefined : ['lead', ONLY_SHOWN];
}

export function weigh(rule: GuardianRule, alarm: Alarm, spot: Spot, purpose: Purpose): Finding | Lead | undefined {
  if (!alarm) return undefined;
  const { file, line, source: evidence, context } = spot;
  const {
    message: claim,
    severity: raised = rule.severity,
    pattern,
    trace = [],
  } = typeof alarm === 'string' ? { message: alarm } : alarm;
  const [severity, note] = (rule.inHidden && raised !== 'lead' ? [raised] : weightOf(raised, spot, purpose)) ?? [];
  if (!severity) return undefined;
  const message = note ? `${claim} ${note}` : claim;
  if (severity === 'lead') return { rule: rule.id, pattern: pattern ?? null, file, line, message, evidence, context };
  return toFinding(rule, file, {
    line,
    evidence,
    message,
    severity,
    pattern,
    trace: trace.map((step) => ({ file, ...step })),
    fix: severity === 'suspicious' && rule.level === 'A' ? IN_DOUBT : undefined,
  });
}

export function weighContents(rule: GuardianRule, { severity, ...hit }: ContentsHit): Finding | Lead {
  if (severity !== 'lead') return toFinding(rule, '', { ...hit, severity });
  const { file = '', line = 1, message, evidence = '', pattern = null } = hit;
  return { rule: rule.id, pattern, file, line, message, evidence, context: '' };
}
