// Whether two claims on one topic can both be followed.
import { groupBy, uniqueBy } from '../../system/collections.js';
import { type Claim, dimensionsOf } from './claims.js';
import { type Conflict, circumstancesOf, forbids, isExcepted, mostlyWithin, sideOf } from './position.js';
import { reaches } from './scope.js';
import type { Topic } from './topics/topic.js';

/** Bounds the work on a document that says the same thing thousands of times. */
const MAX_CLAIMS_ON_A_TOPIC = 60;

/** A claim, beside all that its author says on the topic. */
export interface Stand {
  claim: Claim;
  beside: Claim[];
}

export function standsByTopic(claims: Claim[]): Map<Topic, Stand[]> {
  const stands = new Map<Topic, Stand[]>();
  for (const [topic, all] of groupBy(claims, (claim) => claim.topic)) {
    const beside = all.slice(0, MAX_CLAIMS_ON_A_TOPIC);
    const firm = beside.filter(({ stance }) => stance === 'do' || stance === 'dont');
    stands.set(
      topic,
      firm.map((claim) => ({ claim, beside })),
    );
  }
  return stands;
}

/** "spaces" agrees with "2 spaces", and "Python 3.12" with "Python 3.12.1". */
function isSameOption(a: string, b: string): boolean {
  return a === b || a.endsWith(` ${b}`) || b.endsWith(` ${a}`) || a.startsWith(`${b}.`) || b.startsWith(`${a}.`);
}

function isNear(a: Claim, b: Claim): boolean {
  return a.directive.passage.headings === b.directive.passage.headings;
}

function breaksBan({ claim: ban, beside: banning }: Stand, { claim: deed, beside: doing }: Stand): boolean {
  if (!isSameOption(ban.option, deed.option) || !forbids(ban, deed, dimensionsOf(ban.topic), ban.topic.isDrastic))
    return false;
  const isGranted = banning.some(
    (other) =>
      (other.stance === 'may' || (other.stance === 'do' && other.directive.passage === ban.directive.passage)) &&
      other.option === ban.option &&
      other.directive.mood !== 'label' &&
      reaches(other.scope, deed.scope, dimensionsOf(ban.topic)) &&
      ban.limits.length === 0,
  );
  // A list of one command for each tool leaves the choice open.
  const isOffered =
    deed.directive.mood !== 'rule' &&
    doing.some(
      (other) =>
        other.stance === 'do' &&
        !isSameOption(other.option, deed.option) &&
        isNear(other, deed) &&
        (other.directive.mood === deed.directive.mood || other.directive.sentence === deed.directive.sentence) &&
        !banning.some((rule) => rule.stance === 'dont' && rule.option === other.option),
    );
  return !isGranted && !isOffered;
}

function accepts({ beside }: Stand, rival: Claim, isMentionEnough: boolean): boolean {
  return beside.some(
    ({ option, stance, scope }) =>
      isSameOption(option, rival.option) &&
      (stance === 'do' || stance === 'may' || (stance === 'names' && isMentionEnough)) &&
      reaches(scope, rival.scope, dimensionsOf(rival.topic)),
  );
}

function choosesRival(first: Stand, second: Stand): boolean {
  const [rule, other] = [first.claim, second.claim];
  const { topic, directive } = rule;
  if (isSameOption(rule.option, other.option) || directive.isHedged || other.directive.isHedged) return false;
  if (
    second.beside.some(
      (claim) =>
        claim.option === rule.option &&
        claim.stance !== 'dont' &&
        claim.directive.sentence === other.directive.sentence,
    )
  )
    return false;
  if (directive.mood === 'command' && other.directive.mood !== 'rule') return false;
  if (
    topic.coexists &&
    !(directive.mood === 'rule' && other.directive.mood !== 'command') &&
    !(other.directive.mood === 'rule' && directive.mood !== 'command')
  )
    return false;
  if (!reaches(rule.scope, other.scope, dimensionsOf(topic)) || !mostlyWithin(circumstancesOf(rule), other))
    return false;
  return (
    !isExcepted(rule, other) &&
    !accepts(first, other, false) &&
    !accepts(second, rule, other.directive.mood !== 'rule' && other.directive.mood !== 'order')
  );
}

/** `first` is the standing rule, whose scope has to reach the other. */
export function clashes(first: Stand, second: Stand): boolean {
  const [a, b] = [first.claim, second.claim];
  if (a.isForced !== b.isForced) return false;
  if (a.stance === 'dont') return b.stance === 'do' && breaksBan(first, second);
  if (b.stance === 'do') return choosesRival(first, second);
  const isInForce = reaches(a.scope, b.scope, dimensionsOf(a.topic)) && mostlyWithin(circumstancesOf(a), b);
  // A skill that leaves a step out contradicts only a rule that demands it.
  const isDemanded =
    a.directive.mood === 'rule' || !(a.topic.isLocal || a.topic.isDrastic || a.directive.mood === 'command');
  return isInForce && isDemanded && breaksBan({ ...second, claim: { ...b, scope: {} } }, first);
}

export function positionWords({ stance, option, directive }: Pick<Claim, 'stance' | 'option' | 'directive'>): string {
  if (stance === 'dont') return directive.consent === 'needed' ? `wants consent for ${option}` : `rules out ${option}`;
  return directive.consent === 'waived' ? `calls for ${option} without asking` : `calls for ${option}`;
}

export function conflictOf(first: Claim, second: Claim): Conflict {
  const message = `${first.source.id} ${positionWords(first)}, but ${second.source.id} ${positionWords(second)}.`;
  return { topic: first.topic.name, message, sides: [sideOf(first), sideOf(second)] };
}

/** Two topics can see one disagreement. */
export function distinct<T extends Conflict>(conflicts: T[]): T[] {
  return uniqueBy(conflicts, ({ sides }) => sides.map(({ file, id, line }) => `${file}:${id}:${line}`).join('\n'));
}
