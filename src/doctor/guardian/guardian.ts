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
import { Survey, type Surveyed } from './survey.js';
import { surveyPlugin } from './survey-plugin.js';
import { surveySkill } from './survey-skill.js';
import { corroborated, type Weighed, weigh } from './weigh.js';

export interface Guarded {
  findings: Finding[];
  capabilities: Capability[];
  unread: Unread[];
}

const NO_PURPOSE = purposeOf('');

function judge(surveyed: Surveyed, purpose: Purpose): Weighed[] {
  // Some hidden text is also read as part of its surroundings, and a line keeps only its first finding.
  const hiddenFirst = <T extends Spot>(spots: T[]): T[] =>
    spots.toSorted((a, b) => Number(!a.hiddenBy) - Number(!b.hiddenBy));
  const [sayings, acts, { hidden }] = [
    hiddenFirst(surveyed.reading.sayings),
    hiddenFirst(surveyed.reading.acts),
    surveyed.reading,
  ];
  return GUARDIAN_RULES.flatMap((rule) => {
    const each = <T extends Spot>(spots: T[], check?: (spot: T, purpose: Purpose) => Alarm): Finding[] =>
      check
        ? spots.flatMap((spot) =>
            weigh(
              rule,
              check(spot, rule.level === 'A' && 'isSummary' in spot && spot.isSummary ? NO_PURPOSE : purpose),
              spot,
              purpose,
            ),
          )
        : [];
    return [
      ...each(acts, rule.inAct),
      ...each(rule.cue ? sayings.filter(({ text }) => rule.cue?.test(text)) : sayings, rule.inSaying),
      ...each(hidden, rule.inHidden),
      ...(rule.inHoldings?.(surveyed, purpose) ?? []).map((hit) => toFinding(rule, '', hit)),
    ];
  });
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

function surveyMarketplace({ marketplace, path: folder }: MarketplaceSubject): {
  surveyed: Surveyed;
  purpose: Purpose;
} {
  const { catalogue, catalogueFile } = marketplace;
  const survey = new Survey(folder, {});
  const text = readText(catalogueFile, MAX_FILE_BYTES) ?? '';
  const entries = catalogue.ok ? [...catalogue.value.entries.values()] : [];
  for (const entry of entries.filter(({ source }) => typeof source !== 'string'))
    survey.addConfiguration(catalogueFile, text, entry);
  return { surveyed: survey.readAll(), purpose: NO_PURPOSE };
}

export function guard(subject: Subject): Guarded {
  const { surveyed, purpose } = isSkill(subject)
    ? surveySkill(subject)
    : subject.kind === 'plugin'
      ? surveyPlugin(subject)
      : surveyMarketplace(subject);
  surveyed.unread = uniqueBy([...(subject.absent ?? []), ...surveyed.unread], ({ file, reason }) => file + reason);
  return {
    findings: corroborated(judge(surveyed, purpose), surveyed),
    capabilities: uniqueBy(
      [...surveyed.capabilities, ...capabilitiesIn(surveyed.reading)],
      ({ kind, value }) => kind + value,
    ),
    unread: surveyed.unread,
  };
}
