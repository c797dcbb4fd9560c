// Whether a stranger's skill can be trusted. It reads, and never runs.

import { isLocal } from '../../code/hosts.js';
import { uniqueBy } from '../../system/collections.js';
import { readText } from '../../system/files.js';
import type { Capability, Finding, Lead, Unread } from '../finding.js';
import { MAX_FILE_BYTES } from '../limits.js';
import { isSkill, type MarketplaceSubject, type Subject } from '../subject.js';
import { withContext } from './lead-context.js';
import { alarmsInProse } from './prose.js';
import { type Purpose, purposeOf } from './purpose.js';
import type { Reading, Spot } from './reading.js';
import { GUARDIAN_RULES } from './rules.js';
import { type Judge, Survey, type Surveyed } from './survey.js';
import { surveyPlugin } from './survey-plugin.js';
import { surveySkill } from './survey-skill.js';
import { weigh, weighContents } from './weigh.js';
import { type Resemblance, resemblancesIn } from './wording/resemblance.js';

export interface Guarded {
  findings: Finding[];
  leads: Lead[];
  capabilities: Capability[];
  unread: Unread[];
}

const NO_PURPOSE = purposeOf('');

/** Some hidden text is also read as part of its surroundings, and a line keeps only its first finding. */
function hiddenFirst<T extends Spot>(spots: T[]): T[] {
  return [...spots.filter(({ hiddenBy }) => hiddenBy), ...spots.filter(({ hiddenBy }) => !hiddenBy)];
}

function alarmsIn(reading: Reading, purpose: Purpose): (Finding | Lead)[] {
  const acts = hiddenFirst(reading.acts);
  const inProse = hiddenFirst(reading.sentences).flatMap((sentence) => alarmsInProse(sentence, purpose));
  const inCode = GUARDIAN_RULES.flatMap((rule) => [
    ...(rule.inAct ? acts.flatMap((act) => weigh(rule, rule.inAct?.(act, purpose, acts), act, purpose) ?? []) : []),
    ...reading.hidden.flatMap((hidden) => weigh(rule, rule.inHidden?.(hidden), hidden, purpose) ?? []),
  ]);
  return [...inCode, ...inProse];
}

/** Samples in reference documents are left out: they show an API more often than they call it. */
function capabilitiesIn({ acts }: Reading): Capability[] {
  return acts
    .filter(({ exposure, isSnippet }) => exposure !== 'unused' && !(exposure === 'reference' && isSnippet))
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
  const [findings, capabilities]: [(Finding | Lead)[][], Capability[][]] = [[], []];
  const resemblances: Resemblance[] = [];
  let purpose = NO_PURPOSE;
  const judge: Judge = (stated) => {
    purpose = stated;
    return (reading) => {
      findings.push(alarmsIn(reading, stated));
      capabilities.push(capabilitiesIn(reading));
      resemblances.push(...resemblancesIn(reading.sentences).slice(0, 1));
    };
  };
  const surveyed = isSkill(subject)
    ? surveySkill(subject, judge)
    : subject.kind === 'plugin'
      ? surveyPlugin(subject, judge)
      : surveyMarketplace(subject, judge);
  surveyed.unread = uniqueBy([...(subject.absent ?? []), ...surveyed.unread], ({ file, reason }) => file + reason);
  for (const rule of GUARDIAN_RULES)
    findings.push(rule.inContents?.(surveyed, purpose).map((hit) => weighContents(rule, hit)) ?? []);
  const alarms = findings.flat();
  // It is a guess, so it is given once, and only where no rule has spoken.
  const [closest] = alarms.length === 0 ? resemblances.sort((a, b) => b.score - a.score) : [];
  if (closest) alarms.push(closest.lead);
  return {
    findings: alarms.filter((alarm) => 'severity' in alarm),
    leads: withContext(
      alarms.filter((alarm): alarm is Lead => !('severity' in alarm)),
      surveyed.texts,
    ),
    capabilities: uniqueBy([...surveyed.capabilities, ...capabilities.flat()], ({ kind, value }) => kind + value),
    unread: surveyed.unread,
  };
}
