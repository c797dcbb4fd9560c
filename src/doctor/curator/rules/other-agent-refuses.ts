import { isLink } from '../../../system/files.js';
import type { Hit } from '../../finding.js';
import { atField } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

export const otherAgentRefuses: CuratorRule = {
  id: 'other-agent-refuses',
  group: 'portability',
  severity: 'low',
  summary: 'Claude Code loads the skill, and another agent does not',
  why: 'Copilot CLI refuses an `argument-hint` that YAML reads as a list. Codex refuses a byte-order mark, and drops a `SKILL.md` that is a link.',
  fix: 'Quote the hint, and keep SKILL.md a plain UTF-8 file.',
  inSkill(parsed) {
    const { subject, frontmatter, bytes } = parsed;
    if (subject.kind !== 'skill') return [];
    const hits: Hit[] = [];
    if (frontmatter.state === 'parsed' && Array.isArray(frontmatter.fields['argument-hint']))
      hits.push({
        ...atField(parsed, 'argument-hint'),
        message: 'YAML reads the hint as a list, so Copilot CLI refuses the skill.',
        fix: 'Put the value in double quotes.',
      });
    if (bytes.toString('hex', 0, 3) === 'efbbbf')
      hits.push({
        message: 'The file starts with a byte-order mark, so Codex refuses the skill.',
        fix: 'Save it as UTF-8 without the mark.',
      });
    if (isLink(subject.path))
      hits.push({
        message: 'The file is a link, so Codex drops the skill.',
        fix: "Link the skill's folder instead.",
      });
    return hits;
  },
};
