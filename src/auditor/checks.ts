// Runs the cross-skill checks, and words their results as findings.
import { groupBy, uniqueBy } from '../system/collections.js';
import { excerpt } from '../system/text.js';
import { type Conflict, findConflicts } from './conflicts/conflicts.js';
import { findCycles } from './cycles.js';
import { findDuplicates } from './duplicates.js';
import type { Borderline } from './finding.js';
import { type Evidence, type Finding, type FindingKind, INSTRUCTIONS_ID } from './finding.js';
import { findOverlaps } from './overlap/overlap.js';
import type { OnProgress } from './session.js';
import type { Document, Subject } from './subject.js';

const MAX_DESCRIPTION_QUOTED = 600;

export interface Checked {
  withInstructions: Finding[];
  /** One list a kind. */
  amongSkills: Finding[][];
  borderline: Borderline[];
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

/** `described` are the subjects whose descriptions can compete. */
export function runChecks(
  subjects: Subject[],
  described: Subject[],
  instructions: Document[],
  onProgress?: OnProgress,
): Checked {
  const offered = groupBy(
    described.filter(({ modelInvocable }) => modelInvocable),
    ({ id }) => id,
  );
  const descriptionsOf = (ids: string[]): Evidence[] => ids.flatMap((id) => offered.get(id)?.map(descriptionOf) ?? []);
  const conflicts = findConflicts(subjects, instructions, (done) =>
    onProgress?.('Looking for conflicts', done, subjects.length),
  );
  onProgress?.('Looking for overlaps and cycles', subjects.length, subjects.length);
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
    withInstructions: conflicts.withInstructions.map(criticalFinding),
    amongSkills,
    borderline: overlaps.borderline.map(({ ids, request }) => ({
      between: ids,
      request,
      evidence: descriptionsOf(ids),
    })),
  };
}
