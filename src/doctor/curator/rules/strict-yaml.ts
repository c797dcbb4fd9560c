import { lineOf } from '../../../system/lines.js';
import { atLine, repairOr } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

export const strictYaml: CuratorRule = {
  id: 'strict-yaml',
  group: 'portability',
  severity: 'low',
  summary: 'The frontmatter works only because Claude Code repairs it',
  why: 'It is not valid YAML, most often for an unquoted colon. Claude Code quotes the value and tries again; claude.ai and other agents refuse it.',
  fix: 'Put the value in double quotes.',
  inSkill(parsed) {
    const { state, source, firstLine } = parsed.frontmatter;
    if (state !== 'repaired') return [];
    const line = firstLine - 1 + lineOf(source, /^[\w-]+: +(?:[^"'\n].*: |[[{*&!%@`])|^\t/m);
    return [
      {
        ...atLine(parsed, line),
        message: 'This is not valid YAML. Claude Code repairs it; other tools do not.',
        fix: repairOr(parsed, 'Put the value in double quotes.'),
      },
    ];
  },
};
