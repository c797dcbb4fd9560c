import path from 'node:path';
import { cureFor } from '../../../claude/problems.js';
import type { CuratorRule } from '../rule.js';

const REFUSALS = ['name-refused', 'shadowed'];

export const notLoadable: CuratorRule = {
  id: 'not-loadable',
  group: 'loading',
  severity: 'critical',
  summary: 'Claude Code refuses the file or its name',
  why: 'The file is too large, cannot be read, or has a name that Claude Code drops. Or another skill has its name and comes first, which is HIGH.',
  fix: 'Follow the cause in the message.',
  inPlace({ subject: { verdict, path: file }, failure }) {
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
    return failure ? [{ message: `${evidence} ${failure.detail}.`, evidence, fix: cureFor(failure) }] : [];
  },
};
