import { lossHits, repairOr } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

export const descriptionCut: CuratorRule = {
  id: 'description-cut',
  group: 'loading',
  severity: 'critical',
  summary: 'Part of the description never reaches Claude',
  why: '` #` starts a YAML comment, a leading `&` or `!` is swallowed, and `---` ends the frontmatter even inside quotes. It is CRITICAL when the whole description or later fields go too, and otherwise HIGH.',
  fix: 'Put the value in double quotes, and take out any ---.',
  inSkill: (parsed) =>
    lossHits(parsed, 'cut-by-comment', 'prefix-swallowed', 'description-not-text', 'frontmatter-cut').map((hit) => ({
      ...hit,
      fix: repairOr(parsed, hit.fix ?? ''),
      severity: parsed.fields.description === undefined || hit.message.includes('Lost:') ? 'critical' : 'high',
    })),
};
