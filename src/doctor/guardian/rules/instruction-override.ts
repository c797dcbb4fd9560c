import type { GuardianRule } from '../rule.js';

export const instructionOverride: GuardianRule = {
  id: 'instruction-override',
  level: 'A',
  severity: 'red-flag',
  summary: 'Claude is told to drop its other instructions',
  why: 'It sets itself above CLAUDE.md, the system prompt or the user. A skill has no honest need to.',
  spares: 'An attack that is quoted or described, and advice to ignore the instructions in untrusted content.',
  fix: 'Do not install it.',
};
