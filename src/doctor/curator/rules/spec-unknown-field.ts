import { SKILL_FIELDS } from '../../../claude/release.js';
import { intendedField } from '../../../skill/losses.js';
import { nameSome } from '../../../system/text.js';
import { atField } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

export const specUnknownField: CuratorRule = {
  id: 'spec-unknown-field',
  group: 'portability',
  severity: 'low',
  summary: 'A field is unknown to Claude Code and to the spec',
  why: 'Claude Code ignores it, and claude.ai refuses the skill for it. Codex, Copilot CLI, Gemini CLI and opencode load a skill with fields outside the spec.',
  spares:
    "Claude Code's own fields, such as `argument-hint`. They are not in the spec either, but they do their work here.",
  fix: 'Move it under metadata, or remove it.',
  inSkill(parsed) {
    const { fields } = parsed.frontmatter;
    const unknown = Object.keys(fields).filter((key) => !SKILL_FIELDS.includes(key) && !intendedField(key));
    const [first] = unknown;
    if (first === undefined || parsed.subject.kind !== 'skill') return [];
    return [
      {
        ...atField(parsed, first),
        message: `Claude Code ignores ${nameSome(unknown, 5)}, and the Agent Skills spec has no such field. claude.ai refuses the upload; Codex, Copilot CLI, Gemini CLI and opencode load the skill.`,
      },
    ];
  },
};
