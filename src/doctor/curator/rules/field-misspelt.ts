import { lossHits, repairOr } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

export const fieldMisspelt: CuratorRule = {
  id: 'field-misspelt',
  group: 'loading',
  severity: 'critical',
  summary: 'A field is spelt in a way that Claude Code ignores',
  why: 'Keys are case-sensitive, and each has one spelling: `allowed-tools` but `when_to_use`. It is CRITICAL for the description, and otherwise HIGH.',
  fix: 'Spell the field as Claude Code does.',
  inSkill: (parsed) =>
    lossHits(parsed, 'field-misspelt').map((hit) => ({
      ...hit,
      fix: repairOr(parsed, hit.fix ?? ''),
      severity: hit.fix === 'Spell it description.' ? 'critical' : 'high',
    })),
};
