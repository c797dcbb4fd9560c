// Instructions that cannot both be followed.
import { MAX_COMPARED_LENGTH } from '../limits.js';
import type { Document } from '../subject.js';
import { type ConflictGroup, conflictsAmong, outwardRulesOf } from './among.js';
import { type Claim, type Study, studyOf } from './claims.js';
import { clashes, conflictOf, distinct, type Stand, standsByTopic } from './clashes.js';
import { houseRulesAmong, isHouseRule } from './house-rules.js';
import { indexRules, openConflicts, openRulesOf } from './open-topics.js';
import type { Conflict } from './position.js';
import type { Topic } from './topics/topic.js';

export type { ConflictGroup } from './among.js';
export type { Conflict, Side } from './position.js';

function topicConflicts(rules: Map<Topic, Stand[]>, claims: Claim[]): Conflict[] {
  return [...standsByTopic(claims)].flatMap(([topic, stands]) => {
    for (const rule of rules.get(topic) ?? []) {
      const stand = stands.find((other) => other.claim.directive.mood !== 'label' && clashes(rule, other));
      if (stand) return [conflictOf(rule.claim, stand.claim)];
    }
    return [];
  });
}

function ruleBook(instructions: Document[]): (skill: Study) => Conflict[] {
  const read = instructions.map((document) => {
    const { reading, claims } = studyOf(
      { ...document, text: document.text.slice(0, MAX_COMPARED_LENGTH) },
      'instructions',
    );
    return { claims, open: houseRulesAmong(openRulesOf(reading, claims)) };
  });
  const said = standsByTopic(read.flatMap(({ claims }) => claims));
  const stands = new Map([...said].map(([topic, all]) => [topic, all.filter(isHouseRule)]));
  const openRules = indexRules(read.map(({ open }) => open));
  return ({ reading, claims }) => {
    const conflicts = [...topicConflicts(stands, claims), ...openConflicts(openRules, reading)];
    return distinct(conflicts).sort((a, b) => a.sides[1].line - b.sides[1].line);
  };
}

/** Reads the instruction files once. Each conflict has their side first, and a skill has one conflict a topic. */
export function conflictFinder(instructions: Document[]): (skill: Document) => Conflict[] {
  if (instructions.length === 0) return () => [];
  const conflictsOf = ruleBook(instructions);
  return (skill) => conflictsOf(studyOf(skill, 'skill'));
}

/** Both checks, from one reading of each skill. */
export function findConflicts(
  skills: Document[],
  instructions: Document[],
  onSkill?: (index: number) => void,
): { withInstructions: Conflict[]; amongSkills: ConflictGroup[] } {
  const conflictsOf = ruleBook(instructions);
  const withInstructions: Conflict[] = [];
  const outward = skills.map((skill, index) => {
    onSkill?.(index);
    const study = studyOf(skill, 'skill');
    if (instructions.length > 0) withInstructions.push(...conflictsOf(study));
    return outwardRulesOf(study);
  });
  return { withInstructions, amongSkills: conflictsAmong(outward) };
}
