import path from 'node:path';
import { pluginServers } from '../../../claude/plugins/runtime.js';
import type { Problem } from '../../../claude/status.js';
import type { CuratorRule } from '../rule.js';

export const serversUnreadable: CuratorRule = {
  id: 'servers-unreadable',
  group: 'plugin',
  severity: 'critical',
  summary: 'A file of MCP or LSP servers is not valid JSON',
  why: 'The plugin loads, and none of the servers in that file start.',
  fix: 'Correct the file.',
  inPlugin({ subject }) {
    const problems: Problem[] = [];
    pluginServers(subject.plugin, problems);
    return problems.map(({ path: file, message }) => ({
      file,
      line: Number(/on line (\d+)/.exec(message)?.[1] ?? 1),
      message: message.replace(file, () => path.basename(file)),
    }));
  },
};
