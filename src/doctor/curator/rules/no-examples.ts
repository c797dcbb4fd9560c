import { isWrittenSkill } from '../patient.js';
import type { CuratorRule } from '../rule.js';

const EXAMPLE = /\b(?:examples?|e\.g|for instance|samples?|ejemplos?|exemples?|beispiele?)\b|\buser\W{0,3}:|例|пример/i;

export const noExamples: CuratorRule = {
  id: 'no-examples',
  group: 'quality',
  severity: 'low',
  summary: 'There is no example',
  why: 'One request with its result shows Claude the intended form better than a description of it.',
  fix: 'Add one short example.',
  inSkill: (patient) =>
    isWrittenSkill(patient) &&
    !patient.passages.some(({ kind }) => kind === 'code') &&
    !EXAMPLE.test(patient.frontmatter.body)
      ? [{ line: patient.bodyLine, message: 'It has no example.' }]
      : [],
  praise: (patient) => isWrittenSkill(patient) && 'it has examples',
};
