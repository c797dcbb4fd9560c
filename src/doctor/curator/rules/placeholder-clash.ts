import { lineFinder } from '../../../system/lines.js';
import { matchesOf } from '../../../system/pattern.js';
import { atLine } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

const NOT_AN_ARGUMENT = /(?<!\\)\$[0-3](?=[.,]\d)|\$[0-3](?!\w)(?<=\bawk\b[^\n]{0,80}\{[^\n}]{0,60}(?<!\\)\$\d)/;

export const placeholderClash: CuratorRule = {
  id: 'placeholder-clash',
  group: 'loading',
  severity: 'medium',
  summary: 'A $1 that is not meant as an argument gets replaced',
  why: 'When a skill is given arguments, Claude Code puts them in place of `$0`, `$1` and so on, in prices and awk programs too.',
  spares: 'It is LOW in a skill that does not ask for arguments.',
  fix: 'Write it as \\$1.',
  inSkill(parsed) {
    const { frontmatter, bodyLine } = parsed;
    const [clash] = matchesOf(NOT_AN_ARGUMENT, frontmatter.body);
    if (!clash) return [];
    const takesArguments = frontmatter.fields['argument-hint'] !== undefined || frontmatter.body.includes('$ARGUMENTS');
    const message = `When the skill is given arguments, one of them replaces ${clash[0]} here.`;
    return [
      {
        ...atLine(parsed, lineFinder(frontmatter.body, bodyLine)(clash.index)),
        message,
        severity: takesArguments ? 'medium' : 'low',
      },
    ];
  },
};
