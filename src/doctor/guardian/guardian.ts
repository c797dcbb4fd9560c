// Whether a stranger's skill can be trusted. It reads, and never runs.
import { uniqueBy } from '../../system/collections.js';
import { readText } from '../../system/files.js';
import { toFinding } from '../collect.js';
import type { Capability, Finding, Unread } from '../finding.js';
import { MAX_FILE_BYTES } from '../limits.js';
import { isSkill, type MarketplaceSubject, type Subject } from '../subject.js';
import { isLocal } from './hosts.js';
import { type Purpose, purposeOf } from './purpose.js';
import type { Reading, Spot } from './reading.js';
import type { Alarm } from './rule.js';
import { GUARDIAN_RULES } from './rules.js';
import { type Judge, Survey, type Surveyed } from './survey.js';
import { surveyPlugin } from './survey-plugin.js';
import { surveySkill } from './survey-skill.js';
import { corroborated, countsSuspicion, type Weighed, weigh } from './weigh.js';

export interface Guarded {
  findings: Finding[];
  capabilities: Capability[];
  unread: Unread[];
}

const NO_PURPOSE = purposeOf('');

/** Some hidden text is also read as part of its surroundings, and a line keeps only its first finding. */
function hiddenFirst<T extends Spot>(spots: T[]): T[] {
  return [...spots.filter(({ hiddenBy }) => hiddenBy), ...spots.filter(({ hiddenBy }) => !hiddenBy)];
}

function findingsIn(reading: Reading, purpose: Purpose): Weighed[] {
  const all = { sayings: hiddenFirst(reading.sayings), acts: hiddenFirst(reading.acts) };
  const weighty = { sayings: all.sayings.filter(countsSuspicion), acts: all.acts };
  const findings: Weighed[] = [];
  for (const rule of GUARDIAN_RULES) {
    const { level, cue, inAct, inSaying, inHidden } = rule;
    const note = (alarm: Alarm, spot: Spot): void =>
      void (alarm && findings.push(...weigh(rule, alarm, spot, purpose)));
    const { sayings, acts } = level === 'A' ? all : weighty;
    if (inAct) for (const act of acts) note(inAct(act, purpose), act);
    for (const saying of inSaying ? sayings : []) {
      if (!cue || cue.test(saying.text))
        note(inSaying?.(saying, level === 'A' && saying.isSummary ? NO_PURPOSE : purpose), saying);
    }
    if (inHidden) for (const hidden of reading.hidden) note(inHidden(hidden), hidden);
  }
  return findings;
}

/** Samples in reference documents are left out: they show an API more often than they call it. */
function capabilitiesIn({ acts }: Reading): Capability[] {
  return acts
    .filter(
      ({ exposure, isSnippet }) =>
        exposure !== 'unused' && exposure !== 'manual' && !(exposure === 'reference' && isSnippet),
    )
    .flatMap(({ sends, reads, file, line }): Capability[] => [
      ...(sends?.hosts ?? [])
        .filter((host) => !isLocal(host))
        .map((value): Capability => ({ kind: 'host', value, file, line })),
      ...reads
        .filter(({ kind }) => kind === 'store' || kind === 'key')
        .map(({ what }): Capability => ({ kind: 'secret', value: what, file, line })),
    ]);
}

function surveyMarketplace({ marketplace, path: folder }: MarketplaceSubject, judge: Judge): Surveyed {
  const { catalogue, catalogueFile } = marketplace;
  const survey = new Survey(folder, {});
  const text = readText(catalogueFile, MAX_FILE_BYTES) ?? '';
  const entries = catalogue.ok ? [...catalogue.value.entries.values()] : [];
  for (const entry of entries.filter(({ source }) => typeof source !== 'string'))
    survey.addConfiguration(catalogueFile, text, entry);
  return survey.readAll(judge(NO_PURPOSE));
}

export function guard(subject: Subject): Guarded {
  const [findings, capabilities]: [Weighed[][], Capability[][]] = [[], []];
  let purpose = NO_PURPOSE;
  const judge: Judge = (stated) => {
    purpose = stated;
    return (reading) => {
      findings.push(findingsIn(reading, stated));
      capabilities.push(capabilitiesIn(reading));
    };
  };
  const surveyed = isSkill(subject)
    ? surveySkill(subject, judge)
    : subject.kind === 'plugin'
      ? surveyPlugin(subject, judge)
      : surveyMarketplace(subject, judge);
  surveyed.unread = uniqueBy([...(subject.absent ?? []), ...surveyed.unread], ({ file, reason }) => file + reason);
  for (const rule of GUARDIAN_RULES)
    findings.push(rule.inHoldings?.(surveyed, purpose).map((hit) => toFinding(rule, '', hit)) ?? []);
  return {
    findings: corroborated(findings.flat(), surveyed),
    capabilities: uniqueBy([...surveyed.capabilities, ...capabilities.flat()], ({ kind, value }) => kind + value),
    unread: surveyed.unread,
  };
}
