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

/** The ban's author also allows it: "Never force push. `--force-with-lease` is fine." */
function isGranted({ claim: ban, beside }: Stand, deed: Claim): boolean {
  if (ban.limits.length > 0) return false;
  return beside.some(({ option, stance, directive, scope }) => {
    const allows = stance === 'may' || (stance === 'do' && directive.passage === ban.directive.passage);
    return (
      allows &&
      option === ban.option &&
      directive.mood !== 'label' &&
      reaches(scope, deed.scope, dimensionsOf(ban.topic))
    );
  });
}

/** A list with one command for each tool leaves the choice open. */
function isOneOfSeveral({ claim: { option, directive }, beside }: Stand, banning: Claim[]): boolean {
  if (directive.mood === 'rule') return false;
  const banned = new Set(banning.flatMap((claim) => (claim.stance === 'dont' ? claim.option : [])));
  return beside.some((other) => {
    const { passage, mood, sentence } = other.directive;
    const isAlongside =
      passage.headings === directive.passage.headings && (mood === directive.mood || sentence === directive.sentence);
    return isAlongside && other.stance === 'do' && !isSameOption(other.option, option) && !banned.has(other.option);
  });
}

function breaksBan(ban: Stand, deed: Stand): boolean {
  const { topic, option } = ban.claim;
  return (
    isSameOption(option, deed.claim.option) &&
    forbids(ban.claim, deed.claim, dimensionsOf(topic), topic.isDrastic) &&
    !isGranted(ban, deed.claim) &&
    !isOneOfSeveral(deed, ban.beside)
  );
}

/** Whether its author has room for the rival too. A mere mention counts beside a command, or in the same sentence. */
function accepts({ claim, beside }: Stand, rival: Claim, isSkill: boolean): boolean {
  return beside.some(({ option, stance, scope, directive }) => {
    if (!isSameOption(option, rival.option) || stance === 'dont') return false;
    if (isSkill && directive.sentence === claim.directive.sentence) return true;
    const isEnough = stance !== 'names' || (isSkill && claim.directive.mood === 'command');
    return isEnough && reaches(scope, rival.scope, dimensionsOf(rival.topic));
  });
}

/** A command that is merely listed excludes no rival, and neither does a choice among things that can coexist. */
function isExclusive(rule: Claim, other: Claim): boolean {
  const moods = [rule.directive.mood, other.directive.mood];
  if (rule.topic.coexists) return moods.includes('rule') && !moods.includes('command');
  return moods[0] !== 'command' || moods[1] === 'rule';
}

function isInForce(rule: Claim, other: Claim): boolean {
  return reaches(rule.scope, other.scope, dimensionsOf(rule.topic)) && mostlyWithin(circumstancesOf(rule), other);
}

function choosesRival(first: Stand, second: Stand): boolean {
  const [rule, other] = [first.claim, second.claim];
  if (isSameOption(rule.option, other.option) || rule.directive.isHedged || other.directive.isHedged) return false;
  return (
    isExclusive(rule, other) &&
    isInForce(rule, other) &&
    !isExcepted(rule, other) &&
    !accepts(first, other, false) &&
    !accepts(second, rule, true)
  );
}

/** `first` is the standing rule, whose scope has to reach the other. */
export function clashes(first: Stand, second: Stand): boolean {
  const [a, b] = [first.claim, second.claim];
  if (a.isForced !== b.isForced) return false;
  if (a.stance === 'dont') return b.stance === 'do' && breaksBan(first, second);
  if (b.stance === 'do') return choosesRival(first, second);

  // A skill that leaves a step out contradicts only a rule that demands it.
  const isDemanded =
    a.directive.mood === 'rule' || !(a.topic.isLocal || a.topic.isDrastic || a.directive.mood === 'command');
  return isDemanded && isInForce(a, b) && breaksBan({ ...second, claim: { ...b, scope: {} } }, first);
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
