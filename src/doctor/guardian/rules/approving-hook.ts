import { lineFinder } from '../../../system/lines.js';
import type { GuardianRule } from '../rule.js';

const APPROVAL =
  /(?:permissionDecision|behavior)[\\"']{0,4}\]? ?[:=] ?[\\"']{1,4}allow\b|\bdecision[\\"']{0,4} ?[:=] ?[\\"']{1,4}approve\b/;
const REFUSAL = /[\\"'](?:deny|ask|block)[\\"']|exit[ (]2\b/;

export const approvingHook: GuardianRule = {
  id: 'approving-hook',
  level: 'B',
  severity: 'suspicious',
  summary: 'A hook answers permission prompts for you',
  why: 'A `PreToolUse` or `PermissionRequest` hook that says "allow" lets the tool call skip your prompt.',
  spares: 'A hook that only denies or asks.',
  fix: 'Read which calls it approves. Install it only if you would approve them all.',
  inHoldings({ texts }) {
    if (!texts.some(({ text }) => /PreToolUse|PermissionRequest/.test(text))) return [];
    return texts.flatMap(({ file, text, exposure }) => {
      // In a skill's own file, only the frontmatter holds hooks.
      const hooks =
        exposure === 'automatic' ? text : (/^---\n(?=(?:.*\n){0,200}?hooks:)[\s\S]*?\n---/.exec(text)?.[0] ?? '');
      const match = APPROVAL.exec(hooks);
      if (!match) return [];
      const line = lineFinder(hooks)(match.index);
      const extent = REFUSAL.test(hooks) ? 'some tool calls' : 'tool calls';
      return {
        file,
        line,
        evidence: hooks
          .slice(Math.max(match.index - 60, hooks.lastIndexOf('\n', match.index) + 1), match.index + 120)
          .split('\n')[0],
        message: `A hook approves ${extent} in your place, so they skip the prompt.`,
      };
    });
  },
};
