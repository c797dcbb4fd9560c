import { anyOf, pattern } from '../../../system/pattern.js';
import { atField, type ParsedSkill } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

const TRIGGER = pattern`\b${anyOf`when\w*, if (?:the user|you|asked|a\b|an\b|the\b), use[ds]? (?:it |this |this skill )?(?:for|to|before|after|during|on|in|while|at|with|as|only|proactively),
  trigger\w*, invoked?, activat\w+, before, after, asks?, asked, appl(?:y|ies) to, cuando, lorsque, quand, wenn, quando, verwende\w*, utilise[rz]?`}\b
  |["“「][^"”」]{3,80}["”」]|当|时|時|用于|适用|触发|場合|とき|際|때|когда|если|при `;

function needsTrigger({ summary, subject, fields }: ParsedSkill): boolean {
  return summary !== undefined && subject.kind === 'skill' && fields.modelInvocable;
}

export const noTrigger: CuratorRule = {
  id: 'no-trigger',
  group: 'quality',
  severity: 'medium',
  summary: 'The description does not say when to use the skill',
  why: 'Claude decides from the description alone. A "When to use" section in the body is read only after that decision.',
  spares: 'Commands, and skills that are only typed or that load by `paths`.',
  fix: 'Add a sentence such as "Use when the user asks to …" to the description.',
  inSkill(parsed) {
    const { summary, fields, passages } = parsed;
    if (!needsTrigger(parsed) || fields.whenToUse || fields.paths.length > 0 || TRIGGER.test(summary ?? '')) return [];
    const isInBody = passages.some(({ kind, text }) => kind === 'heading' && /when to|trigger/i.test(text));
    const message = isInBody
      ? 'Its triggers are only in the body, which Claude reads after it has chosen.'
      : 'The description does not say when to use it.';
    return [{ ...atField(parsed, 'description'), message }];
  },
  praise: (parsed) => needsTrigger(parsed) && 'it says when to use it',
};
