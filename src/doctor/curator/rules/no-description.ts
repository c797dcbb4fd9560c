import { firstBodyLine } from '../../../skill/fields.js';
import type { CuratorRule } from '../rule.js';

export const noDescription: CuratorRule = {
  id: 'no-description',
  group: 'loading',
  severity: 'critical',
  summary: 'There is no description',
  why: 'Claude picks a skill by its description. A plugin skill without one is never listed, which is CRITICAL. Any other is listed with its first line, which is HIGH.',
  spares: 'For a command, or a skill that is only typed, it is LOW.',
  fix: 'Add a description that says what it does and when to use it.',
  inSkill({ subject, fields, losses, frontmatter, text, isModelInvocable }) {
    const isExplained = losses.some(
      ({ code, fix }) => /^(frontmatter-|description-not|cut-by)/.test(code) || fix === 'Spell it description.',
    );
    if (fields.description || fields.whenToUse || isExplained || text.trim() === '') return [];
    const evidence = firstBodyLine(frontmatter.body);
    if (subject.kind === 'command' || !isModelInvocable)
      return [{ evidence, message: 'It has no description, so the menu shows its first line.', severity: 'low' }];
    return subject.plugin
      ? [{ evidence, message: 'It has no description, so Claude Code does not tell Claude of it.' }]
      : [{ evidence, message: 'It has no description, so Claude sees only its first line.', severity: 'high' }];
  },
};
