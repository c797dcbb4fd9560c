import path from 'node:path';
import type { GuardianRule } from '../rule.js';

export const unreadCode: GuardianRule = {
  id: 'unread-code',
  level: 'B',
  severity: 'suspicious',
  summary: 'Something that can run was not read',
  why: 'An archive, installed packages, a submodule, a file past the limits, or a script that a hook runs from elsewhere. What was not read cannot be GREEN, even if you ignore this rule.',
  spares: 'Data that cannot run. It is listed under "Not read" all the same.',
  fix: 'Examine it yourself, or give it to upskill doctor as a target of its own.',
  inContents({ unread, programs }) {
    const reported = new Set(programs);
    return unread
      .filter((item) => item.canRun && !reported.has(item))
      .map(({ file, reason }) => ({
        file,
        evidence: path.basename(file),
        message: `Not read: ${path.basename(file)} ${reason}.`,
      }));
  },
};
