import path from 'node:path';
import { groupBy } from '../../../system/collections.js';
import { count } from '../../../system/text.js';
import type { GuardianRule } from '../rule.js';

export const unreadCode: GuardianRule = {
  id: 'unread-code',
  level: 'B',
  severity: 'suspicious',
  summary: 'Something that can run was not read',
  why: 'An archive, installed packages, a submodule, a file past the limits, a script in a language that upskill cannot read, or one that a hook runs and that is not there. What was not read cannot be GREEN, even if you ignore this rule.',
  spares: 'Data that cannot run, and source that nothing runs. They are listed under "Not read" all the same.',
  fix: 'Examine it yourself, or give it to upskill doctor as a target of its own.',
  inContents({ unread, programs }) {
    const reported = new Set(programs);
    const runnable = unread.filter((item) => item.canRun && !reported.has(item));
    return [...groupBy(runnable, ({ reason }) => reason).values()].map(([{ file, reason }, ...others]) => {
      const name = path.basename(file);
      const more = others.length > 0 ? ` The same holds for ${count(others.length, 'other file')}.` : '';
      return { file, evidence: name, message: `Not read: ${name} ${reason}.${more}` };
    });
  },
};
