// Parts of a plugin that lie where Claude Code does not look for them.
import path from 'node:path';
import { entryExists, exists, isInside } from '../../system/files.js';
import { asArray, asString } from '../../system/json.js';
import { declaredPaths } from './containment.js';
import type { Plugin } from './plugin.js';

const PLACES: [found: string, wanted: string][] = [
  ...['skills', 'commands', 'agents', 'hooks', '.mcp.json'].map((name): [string, string] => [
    `.claude-plugin/${name}`,
    name,
  ]),
  ['.claude-plugin/hooks.json', 'hooks/hooks.json'],
  ['hooks.json', 'hooks/hooks.json'],
  ['hooks/hook.json', 'hooks/hooks.json'],
  ['plugin.json', '.claude-plugin/plugin.json'],
];

export function misplacedParts({ root, manifest, entry }: Plugin): { from: string; to: string }[] {
  if (!root) return [];
  const named = [manifest, entry].flatMap((declared) =>
    [declared?.skills, declared?.commands, declared?.agents, declared?.hooks, declared?.mcpServers].flatMap((paths) =>
      asArray<unknown>(paths),
    ),
  );
  const declared = declaredPaths(
    root,
    named.flatMap((name) => asString(name) ?? []),
  );
  return PLACES.map(([found, wanted]) => ({ from: path.join(root, found), to: path.join(root, wanted) })).filter(
    // A twin at the root is most often another agent's copy.
    ({ from, to }) =>
      entryExists(from) &&
      !declared.some((target) => isInside(target, from)) &&
      !([root, path.dirname(to)].includes(path.dirname(from)) && exists(to)),
  );
}
