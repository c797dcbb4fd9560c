import { count } from '../../../system/text.js';
import { atField } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

const MAX_LENGTH = 1024;

export const specDescriptionLength: CuratorRule = {
  id: 'spec-description-length',
  group: 'portability',
  severity: 'low',
  summary: 'The description is longer than the Agent Skills spec allows',
  why: 'The spec, and so claude.ai, stops at 1,024 characters. Copilot CLI refuses a longer one, and Codex cuts it. Claude Code, Gemini CLI and opencode take more.',
  fix: 'Shorten it to 1,024 characters.',
  inSkill(parsed) {
    const { length } = [...(parsed.fields.description ?? '')];
    if (length <= MAX_LENGTH || parsed.subject.kind !== 'skill') return [];
    return [
      {
        ...atField(parsed, 'description'),
        message: `The description has ${count(length, 'character')}, and the Agent Skills spec allows 1,024. Copilot CLI refuses the skill, and Codex cuts the description.`,
      },
    ];
  },
};
