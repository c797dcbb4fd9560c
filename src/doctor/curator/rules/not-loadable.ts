import path from 'node:path';
import { cureFor } from '../../../claude/problems.js';
import { mainFileLeaves } from '../../contents/main-file.js';
import type { CuratorRule } from '../rule.js';

const REFUSALS = ['name-refused', 'shadowed'];
const NEVER_READ = ['archive', 'link-in-plugin', 'link-leaves-plugin'];

export const notLoadable: CuratorRule = {
  id: 'not-loadable',
  group: 'loading',
  severity: 'critical',
  summary: 'Claude Code refuses the file or its name',
  why: 'The file is too large, cannot be read, or has a name that Claude Code drops. Or another skill has its name and comes first, which is HIGH.',
  fix: 'Follow the cause in the message.',
  inPlace({ subject, failure }) {
    const { verdict, path: file } = subject;
    const evidence = path.basename(file);
    if (verdict && REFUSALS.includes(verdict.code))
      return [
        {
          message: verdict.message,
          evidence,
          fix: verdict.fix,
          severity: verdict.code === 'shadowed' ? 'high' : 'critical',
        },
      ];
    // The place of these is their fault, and `wrong-place` reports it.
    if (!failure || NEVER_READ.includes(verdict?.code ?? '')) return [];
    // Claude Code follows a link that the doctor does not.
    const severity = mainFileLeaves(subject) ? 'medium' : 'critical';
    return [{ message: `${evidence} ${failure.detail}.`, evidence, fix: cureFor(failure), severity }];
  },
};
