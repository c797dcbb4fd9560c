import { lineFinder } from '../../../system/lines.js';
import { atLine } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

const GUARD =
  /^[^\S\n]{0,20}["']?disabled?[-_ \u2010-\u2015]?model[-_ \u2010-\u2015]?invo\w{3,8}["']?[^\S\n]{0,4}[:=][^\S\n]{0,4}["'“]?(?:tr?ue?|ture|y(?:es)?|on|1|enabled)\b/im;

export const invocationGuardLost: CuratorRule = {
  id: 'invocation-guard-lost',
  group: 'loading',
  severity: 'critical',
  summary: 'disable-model-invocation is written and does not count',
  why: 'Its author meant the skill to run only when typed. Since the field is lost, misspelt, nested or misread, Claude can run it unasked.',
  fix: 'Make "disable-model-invocation: true" a top-level line of a frontmatter that parses.',
  inSkill(parsed) {
    const { text, frontmatter, losses, isModelInvocable } = parsed;
    const isBroken = losses.some(({ code }) => code.startsWith('frontmatter-'));
    // Copied from a chat, with the fence that it was shown in.
    const fenced = /^\s{0,8}```\w{0,10}\n---\n[\s\S]{4,8000}?\n---/.exec(text)?.[0];
    const own = isBroken
      ? (/^[\s\S]{4,8000}?\n(?:---|#)/.exec(text)?.[0] ?? text.slice(0, 8000))
      : text.slice(0, text.length - frontmatter.body.length);
    const written = isModelInvocable ? GUARD.exec(fenced ?? own) : null;
    if (!written) return [];
    return [
      {
        ...atLine(parsed, lineFinder(text)(written.index)),
        message: 'This line has no effect, so Claude can run the skill without being asked.',
      },
    ];
  },
  praise: ({ isModelInvocable }) => !isModelInvocable && 'it runs only when typed',
};
