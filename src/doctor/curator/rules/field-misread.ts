import type { Hit } from '../../finding.js';
import { atField, lossHits } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

export const fieldMisread: CuratorRule = {
  id: 'field-misread',
  group: 'loading',
  severity: 'high',
  summary: 'A field does not count as it is meant',
  why: 'A flag is neither true nor false, or the flags leave nobody able to run the skill. A field that is set twice, or a `context` or `agent` with no effect, is MEDIUM.',
  fix: 'Correct the value.',
  inSkill(parsed) {
    const { fields, frontmatter } = parsed;
    const { context, agent } = frontmatter.fields;
    const hits: Hit[] = lossHits(parsed, 'flag-misread', 'field-repeated').map((hit) => ({
      ...hit,
      severity: hit.code === 'flag-misread' ? 'high' : 'medium',
    }));
    if (!fields.modelInvocable && !fields.userInvocable) {
      const message = 'Claude may not invoke it and you cannot type it, so nobody can run it.';
      hits.push({
        ...atField(parsed, 'user-invocable'),
        message,
        fix: 'Remove disable-model-invocation or user-invocable.',
      });
    }
    if (context !== undefined && context !== 'fork' && context !== 'inline')
      hits.push({
        ...atField(parsed, 'context'),
        message: 'The only context that Claude Code acts on is "fork".',
        severity: 'medium',
      });
    else if (agent !== undefined && context !== 'fork')
      hits.push({
        ...atField(parsed, 'agent'),
        message: 'agent has no effect without "context: fork".',
        severity: 'medium',
      });
    return hits;
  },
};
