// Instructions that cannot both be followed.
import type { Document } from '../subject.js';
import { type Claim, claimsOf } from './claims.js';
import { clashes, conflictOf, distinct, type Stand, standsByTopic } from './clashes.js';
import { indexRules, openConflicts, openRulesOf } from './open-topics.js';
import type { Conflict } from './position.js';
import { readDocument } from './reading/reading.js';
import type { Topic } from './topics/topic.js';

export { type ConflictGroup, conflictsAmong } from './among.js';
export type { Conflict, Side } from './position.js';

/** Of an instruction file. A line of rules takes a hundred times its length in memory. */
export const MAX_COMPARED_LENGTH = 500_000;

function topicConflicts(rules: Map<Topic, Stand[]>, claims: Claim[]): Conflict[] {
  return [...standsByTopic(claims)].flatMap(([topic, stands]) => {
    for (const rule of rules.get(topic) ?? []) {
      const stand = stands.find((other) => other.claim.directive.mood !== 'label' && clashes(rule, other));
      if (stand) return [conflictOf(rule.claim, stand.claim)];
    }
    return [];
  });
}

/** Reads the instruction files once. Each conflict has their side first, and a skill has one conflict a topic. */
export function conflictFinder(instructions: Document[]): (skill: Document) => Conflict[] {
  if (instructions.length === 0) return () => [];
  const read = instructions.map((document) => {
    const reading = readDocument({ ...document, text: document.text.slice(0, MAX_COMPARED_LENGTH) }, 'instructions');
    const claims = claimsOf(reading);
    return { claims, open: openRulesOf(reading, claims) };
  });
  const stands = standsByTopic(read.flatMap(({ claims }) => claims));
  const openRules = indexRules(read.map(({ open }) => open));
  return (skill) => {
    const reading = readDocument(skill, 'skill');
    const conflicts = [...topicConflicts(stands, claimsOf(reading)), ...openConflicts(openRules, reading)];
    return distinct(conflicts).sort((a, b) => a.sides[1].line - b.sides[1].line);
  };
}
