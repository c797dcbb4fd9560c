import { lossHits, repairOr, severityOfLostDescription } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

/** A lost `license` or `version` changes nothing that Claude Code does. */
const LOSES_A_SETTING = /Lost: .{0,400}(?:tools|invoca|model|hooks|context|paths|when_to_use)/;

export const descriptionCut: CuratorRule = {
  id: 'description-cut',
  group: 'loading',
  severity: 'critical',
  summary: 'Part of the description never reaches Claude',
  why: '` #` starts a YAML comment, a leading `&` or `!` is swallowed, and `---` ends the frontmatter even inside quotes. It is CRITICAL when a skill loses its whole description or a later setting, and otherwise HIGH.',
  fix: 'Put the value in double quotes, and take out any ---.',
  inSkill: (parsed) =>
    lossHits(parsed, 'cut-by-comment', 'prefix-swallowed', 'description-not-text', 'frontmatter-cut').map((hit) => ({
      ...hit,
      fix: repairOr(parsed, hit.fix ?? ''),
      severity:
        parsed.fields.description === undefined || LOSES_A_SETTING.test(hit.message)
          ? severityOfLostDescription(parsed)
          : 'high',
    })),
};
