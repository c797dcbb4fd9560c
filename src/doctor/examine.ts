// One report for one subject.
import path from 'node:path';
import { distinctLeads, inReadingOrder, quotable } from './collect.js';
import { curate } from './curator/curator.js';
import type { Surroundings } from './curator/parsed-skill.js';
import { type Examiner, healthOf, type Report, verdictOf } from './finding.js';
import { type Guarded, guard } from './guardian/guardian.js';
import type { Ignorable } from './ignore.js';
import type { Owner, Subject } from './subject.js';
import type { Copy } from './targets/resolve.js';

export interface Examination {
  /** Needed when the Curator runs. */
  surroundings?: Surroundings;
  isStrict?: boolean;
  /** What the Guardian has found already, elsewhere. */
  guarded?: Guarded;
  isIgnored?(id: string, finding: Ignorable): boolean;
}

export const DEFAULT_EXAMINERS: Record<Owner, Examiner[]> = {
  user: ['curator'],
  stranger: ['guardian'],
  unknown: ['curator', 'guardian'],
};

export function examine(
  subject: Subject,
  examiners: Examiner[],
  { surroundings, isStrict = false, isIgnored = () => false, guarded: known }: Examination = {},
): Report {
  const { id, kind } = subject;
  const curated = surroundings && examiners.includes('curator') ? curate(subject, surroundings, isStrict) : undefined;
  const guarded = examiners.includes('guardian') ? (known ?? guard(subject)) : undefined;
  const all = [...(curated?.findings ?? []), ...(guarded?.findings ?? [])];
  const findings = inReadingOrder(all.filter((finding) => !isIgnored(id, finding)));
  const unread = guarded?.unread ?? [];
  // V8 keeps a whole text alive for as long as any slice of it, so a copy lets go of every file that is quoted.
  return structuredClone({
    id,
    kind,
    path: subject.path,
    plugin: (kind !== 'marketplace' && subject.plugin?.id) || null,
    health: curated && healthOf(findings),
    verdict: guarded && verdictOf(findings, unread),
    findings,
    leads: distinctLeads(guarded?.leads ?? [], all).filter((lead) => !isIgnored(id, lead)),
    ignored: inReadingOrder(all.filter((finding) => isIgnored(id, finding))),
    strengths: curated?.strengths ?? [],
    capabilities: (guarded?.capabilities ?? []).map((capability) => ({
      ...capability,
      value: quotable(capability.value),
    })),
    unread,
  });
}

/** A marketplace is worth a report only for what none of its plugins' reports can hold. */
export function hasSomethingToSay({ kind, findings, leads, ignored, unread }: Report): boolean {
  return kind !== 'marketplace' || findings.length + leads.length + ignored.length + unread.length > 0;
}

/** Names each temporary copy as the user named it, wherever a report has its path. */
export function relabelled(report: Report, copies: Copy[]): Report {
  const relabel = (text: string): string =>
    copies.reduce(
      (named, { folder, label }) =>
        named.replaceAll(folder + path.sep, () => `${label}/`).replaceAll(folder, () => label),
      text,
    );
  return copies.length === 0
    ? report
    : JSON.parse(JSON.stringify(report), (_, value) => (typeof value === 'string' ? relabel(value) : value));
}
