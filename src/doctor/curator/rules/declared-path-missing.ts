import { declaredPaths } from '../../../claude/plugins/containment.js';
import { exists } from '../../../system/files.js';
import { asArray, asString } from '../../../system/json.js';
import { excerpt } from '../../../system/text.js';
import { atJson } from '../parsed-plugin.js';
import type { CuratorRule } from '../rule.js';

const PATH_KEYS = ['skills', 'commands', 'agents', 'hooks', 'mcpServers', 'lspServers', 'outputStyles'];

export const declaredPathMissing: CuratorRule = {
  id: 'declared-path-missing',
  group: 'plugin',
  severity: 'high',
  summary: 'The manifest names a file that is not there',
  why: 'Claude Code skips it and loads the rest.',
  fix: 'Add the file, or correct the path.',
  inPlugin: ({ root, manifest, manifestFile }) =>
    PATH_KEYS.flatMap((key) => asArray(manifest[key]))
      .flatMap((value) => asString(value) ?? [])
      .filter((name) => root && name.startsWith('./') && !declaredPaths(root, name).some(exists))
      .map((name) => ({ ...atJson(manifestFile, name), message: `${excerpt(name, 100)} is not in the plugin.` })),
};
