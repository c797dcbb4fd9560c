import type { CuratorRule } from '../rule.js';

export const contradictsInstructions: CuratorRule = {
  id: 'contradicts-instructions',
  group: 'quality',
  severity: 'critical',
  summary: 'The skill contradicts CLAUDE.md',
  why: 'Claude gets both, and follows one of them unpredictably. The skill is compared with the CLAUDE.md files, rules and imports of a session in this folder.',
  fix: 'Change one side, or have the skill defer to the project.',
  inSkill: ({ subject: { id, path: file }, text, surroundings }) =>
    surroundings
      .contradictionsIn({ id, path: file, text })
      .map(({ message, sides: [against, own] }) => ({ ...own, message, against })),
};
