import path from 'node:path';
import { STANDARD_HOOKS_FILE } from '../../../claude/plugins/runtime.js';
import { asArray } from '../../../system/json.js';
import { atJson } from '../parsed-plugin.js';
import type { CuratorRule } from '../rule.js';

export const hooksDeclaredTwice: CuratorRule = {
  id: 'hooks-declared-twice',
  group: 'plugin',
  severity: 'low',
  summary: 'The manifest names hooks/hooks.json',
  why: 'That file loads by itself. This Claude Code does not mind, and runs its hooks once.',
  fix: 'Take it out of "hooks" in plugin.json.',
  inPlugin: ({ manifest, manifestFile }) =>
    asArray(manifest.hooks)
      .filter((name) => typeof name === 'string' && path.normalize(name) === STANDARD_HOOKS_FILE)
      .map((name) => ({
        ...atJson(manifestFile, name),
        message: 'hooks/hooks.json loads by itself, and need not be named.',
      })),
};
