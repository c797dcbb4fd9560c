import type { CuratorRule } from '../rule.js';

export const emptySkill: CuratorRule = {
  id: 'empty-skill',
  group: 'loading',
  severity: 'critical',
  summary: 'There are no instructions',
  why: 'The file is empty, or has nothing after its frontmatter, which is HIGH. Claude gets nothing when it invokes the skill.',
  fix: 'Write the instructions, or remove the skill.',
  inSkill({ text, frontmatter, bodyLine }) {
    if (text.trim() === '') return [{ message: 'The file is empty.' }];
    return frontmatter.body.trim() === '' && frontmatter.fields.hooks === undefined
      ? [
          {
            line: bodyLine,
            message: 'Nothing follows the frontmatter, so Claude gets no instructions.',
            severity: 'high',
          },
        ]
      : [];
  },
};
