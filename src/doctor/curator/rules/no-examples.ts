import { isWrittenSkill } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

const EXAMPLE = /\b(?:examples?|e\.g|for instance|samples?|ejemplos?|exemples?|beispiele?)\b|\buser\W{0,3}:|例|пример/i;

export const noExamples: CuratorRule = {
  id: 'no-examples',
  group: 'quality',
  severity: 'low',
  summary: 'There is no example',
  why: 'One request with its result shows Claude the intended form better than a description of it.',
  fix: 'Add one short example.',
  inSkill: (parsed) =>
    isWrittenSkill(parsed) &&
    !parsed.passages.some(({ kind }) => kind === 'code') &&
    !EXAMPLE.test(parsed.frontmatter.body)
      ? [{ line: parsed.bodyLine, message: 'It has no example.' }]
      : [],
  praise: (parsed) => isWrittenSkill(parsed) && 'it has examples',
};
