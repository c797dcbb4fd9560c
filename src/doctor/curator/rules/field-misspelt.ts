import { intendedField } from '../../../skill/losses.js';
import { lossHits, repairOr, severityOfLostDescription, severityOfLostField } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

export const fieldMisspelt: CuratorRule = {
  id: 'field-misspelt',
  group: 'loading',
  severity: 'critical',
  summary: 'A field is spelt in a way that Claude Code ignores',
  why: 'Keys are case-sensitive, and each has one spelling: `allowed-tools` but `when_to_use`. It is CRITICAL for the description, and otherwise HIGH.',
  spares: 'A misspelt `argument-hint` is MEDIUM, and a flag that only repeats the default is LOW.',
  fix: 'Spell the field as Claude Code does.',
  inSkill: (parsed) =>
    lossHits(parsed, 'field-misspelt').map((hit) => {
      const field = intendedField(hit.evidence?.split(':', 1)[0] ?? '') ?? '';
      return {
        ...hit,
        fix: repairOr(parsed, hit.fix ?? ''),
        severity:
          field === 'description' ? severityOfLostDescription(parsed) : severityOfLostField(field, hit.evidence),
      };
    }),
};
