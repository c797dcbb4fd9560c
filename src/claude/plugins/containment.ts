// A plugin reaches only its own files.
import path from 'node:path';
import { exists, isInside, realPath } from '../../system/files.js';
import { asArray } from '../../system/json.js';
import { malformedName } from '../discovery/names.js';
import type { Slot } from '../discovery/skills-folder.js';
import type { Found } from '../skill.js';
import { ignored } from '../status.js';
import type { Plugin } from './plugin.js';

const LEAVES_PLUGIN = ignored(
  'link-leaves-plugin',
  'It is reached through a link that leaves the plugin, and Claude Code does not follow those.',
  'Replace the link with a copy.',
);

function leavesPlugin(file: string, { root, linkBoundary = root }: Plugin): boolean {
  return exists(file) && !(linkBoundary && isInside(realPath(file), realPath(linkBoundary)));
}

/** A plugin's skill or command, not yet read. */
export function inPlugin(plugin: Plugin, kind: Found['kind'], id: string, { path: file, verdict }: Slot): Found {
  const refusal = verdict ?? malformedName(id) ?? (leavesPlugin(file, plugin) ? LEAVES_PLUGIN : undefined);
  return { id, kind, source: 'plugin', plugin, path: file, verdict: refusal };
}

/** Resolves the paths in a manifest or entry. Those that climb out of the plugin are skipped. */
export function declaredPaths(root: string, declared: string | string[] | undefined): string[] {
  return asArray(declared)
    .map((relative) => path.resolve(root, relative))
    .filter((target) => isInside(target, root));
}
