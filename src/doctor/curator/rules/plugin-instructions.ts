import path from 'node:path';
import { isFile } from '../../../system/files.js';
import type { CuratorRule } from '../rule.js';

export const pluginInstructions: CuratorRule = {
  id: 'plugin-instructions',
  group: 'plugin',
  severity: 'low',
  summary: "A plugin's CLAUDE.md never reaches its users",
  why: 'Claude Code loads no CLAUDE.md from an installed plugin.',
  fix: 'If it is meant for users, move its text into a skill.',
  inPlugin({ root }) {
    const file = root && path.join(root, 'CLAUDE.md');
    return file && isFile(file)
      ? [{ file, evidence: 'CLAUDE.md', message: 'People who install the plugin do not get this file loaded.' }]
      : [];
  },
};
