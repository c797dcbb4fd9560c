// Runs the cross-skill checks on a session, and words their results as findings.
import type { Skill } from '../claude/skill.js';
import { groupBy, uniqueBy } from '../system/collections.js';
import { excerpt } from '../system/text.js';
import { type Conflict, findConflicts } from './conflicts/conflicts.js';
import { fileTextOf } from './cost/inventory.js';
import { findCycles } from './cycles.js';
import { findDuplicates } from './duplicates.js';
import { type Evidence, type Finding, type FindingKind, INSTRUCTIONS_ID, ruleOf } from './finding.js';
import { findOverlaps } from './overlap/overlap.js';
import { hasLostDescription, type Session } from './session.js';
import type { Subject } from './subject.js';

const MAX_DESCRIPTION_QUOTED = 600;

/** Two descriptions that may compete. It takes a reader to tell, so it does not bear on the health. */
export interface Borderline {
  between: string[];
  request: string;
  evidence: Evidence[];
}

function subjectOf(skill: Skill): Subject {
  const { id, alias, path, plugin, file, status } = skill;
  return {
    id,
    alias,
    path,
    plugin: plugin?.id,
    text: fileTextOf(skill),
    description: [file?.description ?? file?.firstBodyLine, file?.whenToUse].filter(Boolean).join(' - '),
    modelInvocable: status !== 'manual' && file?.modelInvocable === true,
  };
}

function descriptionOf({ id, path, text, description }: Subject): Evidence {
  const index = text.split('\n').findIndex((line) => line.startsWith('description:'));
  return { id, file: path, line: index < 0 ? null : index + 1, quote: excerpt(description, MAX_DESCRIPTION_QUOTED) };
}

function finding(kind: FindingKind, between: string[], message: string, sides: Evidence[]): Finding {
  const evidence = sides.map(({ id, file, line, quote }) => ({ id, file, line, quote }));
  return {
    kind,
    severity: 'needs-attention',
    between,
    message,
    evidence: uniqueBy(evidence, (side) => JSON.stringify(side)),
  };
}

function criticalFinding({ message, sides }: Conflict): Finding {
  return { ...finding('conflict', [INSTRUCTIONS_ID, sides[1].id], message, sides), severity: 'critical' };
}

/** Each broken rule once, and then the repeats, so that a short list shows as many rules as it can. */
function rulesFirst(findings: Finding[]): Finding[] {
  const byRule = [...groupBy(findings, ruleOf).values()];
  return [...byRule.map(([first]) => first), ...byRule.flatMap(([, ...repeats]) => repeats)];
}

/** Within a kind, findings about skills that have been used come first. */
export function findCollisions(session: Session): { findings: Finding[]; borderline: Borderline[] } {
  const subjects = session.skills.map(subjectOf);
  // A description that an override hides competes with nothing. One lost to the budget can come back any day.
  const described = session.skills.flatMap((skill, index) =>
    skill.status !== 'name-only' || hasLostDescription(skill) ? (subjects[index] ?? []) : [],
  );
  const used = new Set(session.skills.flatMap(({ id, usage }) => (usage ? id : [])));
  const isUsed = ({ between }: Pick<Finding, 'between'>): number => Number(between.some((id) => used.has(id)));
  const usedFirst = <T extends Pick<Finding, 'between'>>(items: T[]): T[] =>
    items.sort((a, b) => isUsed(b) - isUsed(a));
  const descriptionsOf = (ids: string[]): Evidence[] =>
    ids.flatMap((id) => described.filter((subject) => subject.id === id && subject.modelInvocable).map(descriptionOf));

  const conflicts = findConflicts(
    subjects,
    session.instructions.map(({ path, text }) => ({ id: INSTRUCTIONS_ID, path, text })),
  );
  const duplicates = findDuplicates(subjects);
  const overlaps = findOverlaps(described, duplicates);
  const amongSkills = [
    conflicts.amongSkills.map(({ ids, message, pairs }) =>
      finding(
        'conflict',
        ids,
        message,
        pairs.flatMap(({ sides }) => sides),
      ),
    ),
    findCycles(subjects).map(({ ids, message, steps }) => finding('cycle', ids, message, steps)),
    duplicates.map(({ ids, paths, message }) =>
      finding(
        'duplicate',
        ids,
        message,
        ids.map((id, index) => ({ id, file: paths[index] ?? '', line: null, quote: '' })),
      ),
    ),
    overlaps.groups.map(({ ids, message }) => finding('overlap', ids, message, descriptionsOf(ids))),
  ];
  return {
    findings: [
      ...rulesFirst(usedFirst(conflicts.withInstructions.map(criticalFinding))),
      ...amongSkills.flatMap(usedFirst),
    ],
    borderline: usedFirst(
      overlaps.borderline.map(({ ids, request }) => ({ between: ids, request, evidence: descriptionsOf(ids) })),
    ),
  };
}
