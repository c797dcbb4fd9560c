import { atJson } from '../parsed-plugin.js';
import type { CuratorRule } from '../rule.js';

export const unquotedPluginRoot: CuratorRule = {
  id: 'unquoted-plugin-root',
  group: 'plugin',
  severity: 'medium',
  summary: '${CLAUDE_PLUGIN_ROOT} is unquoted in a hook',
  why: 'The hook fails for everyone whose home folder has a space in its path.',
  fix: 'Put the path in double quotes, or give the hook "args".',
  inPlugin: ({ hookSources }) =>
    hookSources.flatMap(({ file, hooks }) =>
      hooks
        .filter(
          ({ type, usesShell, runs }) =>
            type === 'command' &&
            usesShell &&
            /\$\{?CLAUDE_PLUGIN_ROOT/.test(runs.slice(0, 4000).replace(/"(?:[^"\\]|\\.)*"|'[^']*'/g, '')),
        )
        .map(({ runs }) => ({
          ...atJson(file, runs),
          message: 'This command breaks when the path of the plugin has a space.',
        })),
    ),
};
