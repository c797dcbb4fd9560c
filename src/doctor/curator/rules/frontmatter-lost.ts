import { lossHits, repairOr, severityOfLostDescription } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

export const frontmatterLost: CuratorRule = {
  id: 'frontmatter-lost',
  group: 'loading',
  severity: 'critical',
  summary: 'Claude Code drops the whole frontmatter',
  why: 'When the frontmatter is misplaced, unclosed or beyond repair, the skill still loads, with no description and none of its fields. For a command, which is typed, that is HIGH.',
  spares: 'YAML that Claude Code repairs by itself, such as an unquoted colon. That is only `strict-yaml`.',
  fix: 'Correct the frontmatter.',
  inSkill: (parsed) =>
    lossHits(parsed, 'frontmatter-misplaced', 'frontmatter-unclosed', 'frontmatter-invalid').map((hit) => ({
      ...hit,
      fix: repairOr(parsed, hit.fix ?? ''),
      severity: severityOfLostDescription(parsed),
    })),
};
