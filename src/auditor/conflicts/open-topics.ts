// "Never X" against "do X", where no known topic covers X.
import { groupBy } from '../../system/collections.js';
import { deedOf, isImperative } from '../../text/verbs.js';
import type { Word } from '../../text/words.js';
import { BAN_DIMENSIONS, type Ban, bansIn } from './bans.js';
import type { Claim } from './claims.js';
import { positionWords } from './clashes.js';
import { deedPosition, isDemand, keyOf, keysIn, ordersBanned } from './deeds.js';
import { type Conflict, circumstancesOf, forbids, mostlyWithin, type Position, sideOf, termOf } from './position.js';
import type { Reading } from './reading/reading.js';
import type { Statement } from './reading/statement.js';
import { type Directive, waivesConsent } from './reading/terms.js';

/** Bounds the work when thousands of rules share a word. */
const MAX_RULES_ON_A_WORD = 40;

export interface OpenRules {
  bans: Ban[];
  demands: Position[];
  /** Orders to go ahead without asking. */
  waived: Position[];
}

export interface RuleIndex {
  bans: Map<string, Ban[]>;
  demands: Map<string, Position[]>;
}

function mayBeRule({ mood, verb, conditions }: Statement): boolean {
  if (mood === 'order' || mood === 'label')
    return conditions.length > 0 || /^(skip|omit|need|requir)$/.test(verb?.stem ?? '');
  return mood === 'rule';
}

/** A known topic has its own judgement, which knows the other senses of its words. */
export function openRulesOf({ statements, termsOf, source }: Reading, claims: Claim[]): OpenRules {
  const claimsOn = groupBy(claims, ({ directive }) => directive.words);
  const isClaimed = ({ directive, target }: Ban): boolean =>
    (claimsOn.get(directive.words) ?? []).some(({ matched, topic }) =>
      target.length === 0 ? !topic.isLocal : target.every((term) => matched.some((word) => termOf(word) === term)),
    );
  const directives = statements.filter(mayBeRule).map(termsOf);
  const demands = directives.filter(
    (directive) => isDemand(directive) && !claimsOn.get(directive.words)?.some(({ topic }) => !topic.isLocal),
  );
  return {
    bans: directives.flatMap((directive) => bansIn(directive, source)).filter((ban) => !isClaimed(ban)),
    demands: demands.map((directive) => deedPosition(directive, source)),
    waived: statements
      .filter(({ stance, sentence }) => stance === 'do' && waivesConsent(sentence))
      .map((statement) => deedPosition(termsOf(statement), source)),
  };
}

function indexBy<Rule>(rules: Rule[], keysOf: (rule: Rule) => Iterable<string>): Map<string, Rule[]> {
  const entries = rules.flatMap((rule) => [...keysOf(rule)].map((key) => ({ key, rule })));
  const groups = [...groupBy(entries, ({ key }) => key)];
  return new Map(groups.map(([key, group]) => [key, group.slice(0, MAX_RULES_ON_A_WORD).map(({ rule }) => rule)]));
}

export function indexRules(rules: Pick<OpenRules, 'bans' | 'demands'>[]): RuleIndex {
  return {
    bans: indexBy(
      rules.flatMap(({ bans }) => bans),
      (ban) => [keyOf(ban)],
    ),
    demands: indexBy(
      rules.flatMap(({ demands }) => demands),
      ({ directive }) => keysIn(directive),
    ),
  };
}

export function openConflict(first: Position, second: Position, ban: Ban): Conflict {
  const says = ({ source, directive }: Position): string =>
    `${source.id} ${positionWords({ stance: directive === ban.directive ? 'dont' : 'do', option: `"${ban.label}"`, directive })}`;
  return { topic: ban.label, message: `${says(first)}, but ${says(second)}.`, sides: [sideOf(first), sideOf(second)] };
}

/** The demands that a ban stands in the way of. */
export function demandsBrokenBy(ban: Ban, { demands }: RuleIndex): Position[] {
  const { consent, verb, words } = ban.directive;
  const isPlain = verb !== undefined && isImperative(verb) && !words.some(({ text }) => text === 'it');
  if (consent || ban.target.length === 0 || !(isPlain || (ban.isLiteral && ban.target.length > 1))) return [];
  return (demands.get(keyOf(ban)) ?? []).filter(
    (demand) =>
      (ban.deed === undefined || (demand.directive.verb && ban.deed === deedOf(demand.directive.verb))) &&
      ordersBanned(ban, demand.directive) &&
      forbids(ban, demand, []) &&
      mostlyWithin(circumstancesOf(demand), ban),
  );
}

export function stepsOf({ statements, termsOf, source }: Reading): Position[] {
  return statements
    .filter(({ stance, mood, verb }) => stance === 'do' && (mood === 'command' || isImperative(verb)))
    .map((statement) => deedPosition(termsOf(statement), source));
}

export function ordersBrokenBy(ban: Ban, { demands }: RuleIndex): Position[] {
  return (demands.get(keyOf(ban)) ?? []).filter(
    (order) => ordersBanned(ban, order.directive) && forbids(ban, order, []),
  );
}

/** Few statements do, and asking this first spares the rest a set of all their words. */
function namesKeyOf({ words, conditions }: Statement, index: Map<string, unknown>): boolean {
  const isKey = (word: Word): boolean => index.has(termOf(word)) || index.has(deedOf(word));
  return index.size > 0 && (words.some(isKey) || conditions.some((condition) => condition.some(isKey)));
}

function bansNamedIn(statement: Statement, { bans }: RuleIndex): Ban[] {
  return namesKeyOf(statement, bans) ? [...keysIn(statement)].flatMap((key) => bans.get(key) ?? []) : [];
}

export function openConflicts(rules: RuleIndex, { statements, termsOf, source }: Reading): Conflict[] {
  const found = new Map<Directive, Conflict>();
  for (const statement of statements) {
    if (statement.mood === 'remark' || statement.mood === 'label') continue;
    for (const ban of bansNamedIn(statement, rules)) {
      if (found.has(ban.directive)) continue;
      const directive = termsOf(statement);
      if (!ordersBanned(ban, directive)) continue;
      const deed = deedPosition(directive, source);
      if (forbids(ban, deed, BAN_DIMENSIONS)) found.set(ban.directive, openConflict(ban, deed, ban));
    }
    if (!mayBeRule(statement) || !namesKeyOf(statement, rules.demands)) continue;
    for (const ban of bansIn(termsOf(statement), source)) {
      for (const demand of demandsBrokenBy(ban, rules)) {
        if (!found.has(demand.directive)) found.set(demand.directive, openConflict(demand, ban, ban));
      }
    }
  }
  return [...found.values()];
}
