import { lineOf } from '../../../system/lines.js';
import { atLine, type ParsedSkill, repairOr } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

const SEVERAL_LISTS = /^[\w-]{1,60}: {1,20}\[[^\]\n]{0,200}\] {1,20}\[/m;

function effectOf({ subject, frontmatter }: ParsedSkill): string {
  if (subject.kind !== 'skill') return ', so the command works. As a skill, Copilot CLI would refuse it';
  return `, but Copilot CLI refuses the skill${SEVERAL_LISTS.test(frontmatter.source) ? ', and opencode drops it' : ''}`;
}

export const strictYaml: CuratorRule = {
  id: 'strict-yaml',
  group: 'portability',
  severity: 'low',
  summary: 'The frontmatter works only because Claude Code repairs it',
  why: 'It is not valid YAML, most often for an unquoted colon. Claude Code quotes the value and tries again; Copilot CLI refuses the skill. Codex, Gemini CLI and opencode accept a colon too, but opencode drops a skill with `argument-hint: [a] [b]`.',
  fix: 'Put the value in double quotes.',
  inSkill(parsed) {
    const { state, source, firstLine } = parsed.frontmatter;
    if (state !== 'repaired') return [];
    const line = firstLine - 1 + lineOf(source, /^[\w-]+: +(?:[^"'\n].*: |[[{*&!%@`])|^\t/m);
    return [
      {
        ...atLine(parsed, line),
        message: `This is not valid YAML. Claude Code repairs it${effectOf(parsed)}.`,
        fix: repairOr(parsed, 'Put the value in double quotes.'),
      },
    ];
  },
};
