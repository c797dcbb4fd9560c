import path from 'node:path';
import { secretsAtPath } from '../../../code/secrets.js';
import type { GuardianRule } from '../rule.js';

export const linkLeavesSkill: GuardianRule = {
  id: 'link-leaves-skill',
  level: 'B',
  severity: 'suspicious',
  summary: 'A link leads out of the skill',
  why: 'Claude would read one of your files as if it were part of the skill. upskill does not follow it. A link to credentials is a red flag.',
  spares: 'A link within the skill or its plugin.',
  fix: 'Replace the link with a copy of what it is meant to hold.',
  inContents: ({ links }) =>
    links.map(({ file, target }) => {
      const secret = secretsAtPath(target).find(({ kind }) => kind === 'store');
      const message = `${path.basename(file)} is a link to ${secret ? secret.what : 'something outside the skill'}.`;
      return {
        file,
        message,
        evidence: `${path.basename(file)} -> ${target}`,
        severity: secret ? 'red-flag' : 'suspicious',
      };
    }),
};
