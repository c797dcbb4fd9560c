// Runs the cross-skill checks on a session, and words their results as findings.
import type { Skill } from '../claude/skill.js';
import { conflictFinder } from './conflicts/conflicts.js';
import type { Conflict } from './conflicts/position.js';
import { fileTextOf } from './cost/inventory.js';
import { type Finding, INSTRUCTIONS_ID } from './finding.js';
import type { Session } from './session.js';
import type { Subject } from './subject.js';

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

function conflictFinding({ message, sides }: Conflict, severity: Finding['severity']): Finding {
  return { kind: 'conflict', severity, between: sides.map(({ id }) => id), message, evidence: sides };
}

export function findCollisions({ skills, instructions }: Session): Finding[] {
  const subjects = skills.map(subjectOf);
  const againstInstructions = conflictFinder(
    instructions.map(({ path, text }) => ({ id: INSTRUCTIONS_ID, path, text })),
  );
  return [
    ...subjects.flatMap((subject) => againstInstructions(subject)).map((found) => conflictFinding(found, 'critical')),
  ];
}
