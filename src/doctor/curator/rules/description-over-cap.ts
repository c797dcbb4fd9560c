import { cleanDescription } from '../../../claude/listing/text.js';
import { count } from '../../../system/text.js';
import { atField } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

export const descriptionOverCap: CuratorRule = {
  id: 'description-over-cap',
  group: 'loading',
  severity: 'high',
  summary: 'The description is longer than the listing allows',
  why: 'Claude Code cuts the description and `when_to_use` together at 1,536 characters, or at your `skillListingMaxDescChars`. Triggers in the rest are never seen.',
  fix: 'Shorten it, and put the triggers first.',
  inSkill(parsed) {
    const [sent, cap] = [cleanDescription(parsed.summary ?? ''), parsed.surroundings.descriptionCap];
    if (sent.length <= cap || !parsed.isModelInvocable) return [];
    const message = `It is cut at ${count(cap, 'character')}, so Claude never sees the last ${count(sent.length - cap + 1, 'character')}.`;
    return [{ line: atField(parsed, 'description').line, message, evidence: `…${sent.slice(cap - 1)}` }];
  },
};
