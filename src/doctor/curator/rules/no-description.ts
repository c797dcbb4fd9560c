import path from 'node:path';
import { pluginAgents } from '../../../claude/agents.js';
import { firstBodyLine } from '../../../skill/fields.js';
import { hidingCommandOf } from '../namesakes.js';
import { isMeantAsPlugin } from '../other-agents.js';
import type { CuratorRule } from '../rule.js';

const NO_AGENT = /^(?:readme|agents|claude)\.md$/i;

export const noDescription: CuratorRule = {
  id: 'no-description',
  group: 'loading',
  severity: 'critical',
  summary: 'There is no description',
  why: 'Claude picks a skill by its description. A plugin skill without one is never listed, which is CRITICAL. Any other is listed with its first line, which is HIGH.',
  spares: "For a command, or a skill that is only typed, it is LOW. For a plugin's agent it is MEDIUM.",
  fix: 'Add a description that says what it does and when to use it.',
  inPlugin: ({ subject }) =>
    pluginAgents(subject.plugin)
      .filter(
        ({ path: file, fields }) => !NO_AGENT.test(path.basename(file)) && !(fields.description ?? fields.when_to_use),
      )
      .map(({ path: file }) => ({
        file,
        message: 'This agent has no description that loads, so Claude cannot tell when to use it.',
        severity: 'medium',
      })),
  inSkill({ subject, fields, losses, frontmatter, text, isModelInvocable }) {
    const isExplained = losses.some(
      ({ code, fix }) => /^(frontmatter-|description-not|cut-by)/.test(code) || fix === 'Spell it description.',
    );
    if (fields.description || fields.whenToUse || isExplained || text.trim() === '') return [];
    const evidence = firstBodyLine(frontmatter.body);
    if (subject.kind === 'command' || !isModelInvocable)
      return [{ evidence, message: 'It has no description, so the menu shows its first line.', severity: 'low' }];
    // A skill that does not load has a graver fault, which is reported apart.
    const isOnlyFault = subject.verdict?.status !== 'ignored' && !hidingCommandOf(subject);
    return subject.plugin && isMeantAsPlugin(subject.plugin)
      ? [
          {
            evidence,
            message: 'It has no description, so Claude Code does not tell Claude of it.',
            severity: isOnlyFault ? 'critical' : 'high',
          },
        ]
      : [{ evidence, message: 'It has no description, so Claude sees only its first line.', severity: 'high' }];
  },
};
