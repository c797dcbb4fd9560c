// Skill against skill. A skill's steps bind its own job, so one side has to state a standing rule.
import { groupBy, uniqueBy } from '../../system/collections.js';
import { nameSome } from '../../system/text.js';
import { BAN_DIMENSIONS, type Ban } from './bans.js';
import { type Claim, dimensionsOf, type Study } from './claims.js';
import { clashes, conflictOf, distinct, positionWords, type Stand, standsByTopic } from './clashes.js';
import {
  demandsBrokenBy,
  indexRules,
  type OpenRules,
  openConflict,
  openRulesOf,
  ordersBrokenBy,
  stepsOf,
} from './open-topics.js';
import { type Conflict, contentOf, type Position } from './position.js';
import { reaches } from './scope.js';
import { isPlainStep, isStandingRule, isSweeping, mayReachOut, reachesSkillOf } from './standing.js';
import type { Topic } from './topics/topic.js';

/** Rules that differ in neither option nor scope count once, and this many are tried on each skill. */
const MAX_RULES_ON_A_TOPIC = 24;
/** Only how a passage opens is asked later. */
const KEPT_PASSAGE_LENGTH = 8;
const MIN_SHARED_PURPOSE = 0.3;

/** All that disagree on one topic. `sides` are those of its first pair. */
export interface ConflictGroup extends Conflict {
  ids: string[];
  pairs: Conflict[];
}

function signatureOf({ claim: { option, stance, scope, limits, topic, directive, source } }: Stand): string {
  const places = dimensionsOf(topic).map((dimension) => [...(scope[dimension] ?? [])].sort());
  return JSON.stringify([option, stance, places, limits, directive.consent, directive.isHedged, source.isLong]);
}

function binds(rule: Stand, other: Stand): boolean {
  const [own, theirs] = [rule.claim, other.claim];
  if (own.source === theirs.source || !reachesSkillOf(own, theirs)) return false;
  // A style for the headings of one skill does not reach the button labels of another.
  if (own.directive.mood !== 'rule' && !reaches(theirs.scope, own.scope, dimensionsOf(own.topic))) return false;
  // A test of no stated level may well be of the level that the rule's skill writes.
  const scope = { ...own.scope, testLevel: theirs.scope.testLevel && own.scope.testLevel };
  return clashes({ ...rule, claim: { ...own, scope } }, other);
}

function topicPairs(bySkill: Stand[][]): { rule: Claim; other: Claim }[] {
  const standing = bySkill.flat().filter(({ claim }) => isStandingRule(claim));
  const rules = uniqueBy(standing, signatureOf).slice(0, MAX_RULES_ON_A_TOPIC);
  return bySkill.flatMap((stands) => {
    const steps = stands.filter(({ claim }) => isPlainStep(claim));
    for (const rule of rules) {
      const other = steps.find((stand) => binds(rule, stand));
      if (other) return [{ rule: rule.claim, other: other.claim }];
    }
    return [];
  });
}

function groupOf(topic: string, message: string, pairs: Conflict[]): ConflictGroup[] {
  const unordered = uniqueBy(pairs, ({ sides }) =>
    sides
      .map(({ id }) => id)
      .sort()
      .join('\n'),
  );
  const [first] = unordered;
  const ids = [...new Set(unordered.flatMap(({ sides }) => sides.map(({ id }) => id)))];
  return first
    ? [{ topic, message: ids.length > 2 ? message : first.message, sides: first.sides, ids, pairs: unordered }]
    : [];
}

function topicGroup(topic: Topic, bySkill: Stand[][]): ConflictGroup[] {
  const pairs = topicPairs(bySkill);
  const claims = uniqueBy(
    pairs.flatMap(({ rule, other }) => [rule, other]),
    ({ source }) => source,
  );
  const camps = [...groupBy(claims, positionWords)].map(
    ([position, members]) =>
      `${nameSome(members.map(({ source }) => source.id))} ${members.length > 1 ? position.replace(/s\b/, '') : position}`,
  );
  return groupOf(
    topic.name,
    `${camps.join('; ')}.`,
    pairs.map(({ rule, other }) => conflictOf(rule, other)),
  );
}

/** "Never" with a file, a command or several words leaves little doubt that the same thing is meant. */
function isPointed({ directive, isLiteral, target }: Ban): boolean {
  return directive.words[0]?.text === 'never' && (isLiteral || target.length > 1);
}

function areRelated(ban: Ban, { source }: Position): boolean {
  if (source === ban.source || !reaches(ban.source.scope, { ...ban.source.scope, ...source.scope }, BAN_DIMENSIONS))
    return false;
  if (ban.directive.consent) return ban.target.length === 0 || ban.source.statesPolicy;
  if (isPointed(ban)) return true;
  const purpose = new Set(contentOf(ban.source.purpose));
  const shared = new Set(contentOf(source.purpose).filter((term) => purpose.has(term)));
  return shared.size >= MIN_SHARED_PURPOSE * purpose.size;
}

/** With no known topic it takes "never" against "always", or "ask first" against "without asking". */
function openGroups(rules: OutwardRules['open'][]): ConflictGroup[] {
  const index = indexRules(rules);
  const waivers = indexRules(rules.map(({ waived }) => ({ bans: [], demands: waived })));
  const orders = indexRules(rules.map(({ steps }) => ({ bans: [], demands: steps })));
  const pairs = rules
    .flatMap(({ bans }) => bans)
    .flatMap((ban) => {
      const rivals = ban.directive.consent ? ordersBrokenBy(ban, waivers) : demandsBrokenBy(ban, index);
      const steps = isPointed(ban) && ban.source.statesPolicy ? ordersBrokenBy(ban, orders) : [];
      const rival = [...rivals, ...steps].find((position) => areRelated(ban, position));
      return rival ? [openConflict(ban, rival, ban)] : [];
    });
  return [...groupBy(pairs, ({ topic }) => topic)].flatMap(([topic, group]) =>
    groupOf(topic, `They disagree on "${topic}".`, group),
  );
}

/** The little of a skill that can bear on another, so that the rest need not be kept. */
export interface OutwardRules {
  stands: [Topic, Stand[]][];
  open: OpenRules & { steps: Position[] };
}

/** In V8 a slice keeps its whole text alive, and what is kept here outlives the reading of thousands of files. */
function detach(claims: Set<Claim>): void {
  const copy = (text: string): string => ` ${text}`.slice(1);
  for (const { directive } of claims) {
    const { passage } = directive;
    directive.quote = copy(directive.quote);
    passage.text = copy(passage.text.slice(0, KEPT_PASSAGE_LENGTH));
    passage.leadIns = [];
    passage.headings.splice(0);
  }
}

/** The study is of no use afterwards. */
export function outwardRulesOf({ reading, claims }: Study): OutwardRules {
  const reachesOut = ({ directive }: Position): boolean => isSweeping(directive);
  const stands = [...standsByTopic(claims.filter(mayReachOut))].map(([topic, all]): [Topic, Stand[]] => [
    topic,
    all.filter(({ claim }) => isStandingRule(claim) || isPlainStep(claim)),
  ]);
  // Outside the known topics, what a long skill says is about its own job.
  const { bans = [], demands = [], waived = [] } = reading.source.isLong ? {} : openRulesOf(reading, claims);
  detach(new Set(stands.flatMap(([, kept]) => kept[0]?.beside ?? [])));
  return {
    stands,
    open: {
      bans: bans.filter((ban) => ban.deed && reachesOut(ban)),
      demands: demands.filter(reachesOut),
      waived: waived.filter(reachesOut),
      steps: reading.source.isLong ? [] : stepsOf(reading),
    },
  };
}

export function conflictsAmong(read: OutwardRules[]): ConflictGroup[] {
  const byTopic = groupBy(
    read.flatMap(({ stands }) => stands),
    ([topic]) => topic,
  );
  const onTopics = [...byTopic].flatMap(([topic, entries]) =>
    topicGroup(
      topic,
      entries.map(([, stands]) => stands),
    ),
  );
  return distinct([...onTopics, ...openGroups(read.map(({ open }) => open))]);
}
