import path from 'node:path';
import { misplacementOf } from '../misplacement.js';
import { repairOr } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

export const wrongFileName: CuratorRule = {
  id: 'wrong-file-name',
  group: 'loading',
  severity: 'critical',
  summary: 'The file is not named SKILL.md',
  why: 'Claude Code reads `SKILL.md` in exactly that case, and a command only if it ends in `.md`. Anything else is passed over in silence.',
  spares: 'A page or data file of that name. Outside the folders that Claude Code reads, it is MEDIUM.',
  fix: 'Rename the file.',
  inPlace(parsed) {
    const { verdict, path: file } = parsed.subject;
    return verdict?.code === 'wrong-file-name'
      ? [
          {
            message: verdict.message,
            evidence: path.basename(file),
            fix: repairOr(parsed, verdict.fix),
            ...misplacementOf(parsed.subject),
          },
        ]
      : [];
  },
};
