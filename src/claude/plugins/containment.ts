// A plugin reaches only its own files.
import path from 'node:path';
import { isInside, realPath } from '../../system/files.js';
import { asArray } from '../../system/json.js';
import { misplaced } from '../discovery/layout.js';
import type { Verdict } from '../types.js';
import type { Plugin } from './plugin.js';

const LEAVES_PLUGIN = misplaced(
  'link-leaves-plugin',
  'It is reached through a link that leaves the plugin, and Claude Code does not follow those.',
  'Its author must replace the link with a copy.',
);

export function leavesPlugin(target: string, { root, linkBoundary = root }: Plugin): Verdict | undefined {
  return linkBoundary && isInside(realPath(target), realPath(linkBoundary)) ? undefined : LEAVES_PLUGIN;
}

/** Resolves the paths in a manifest or entry. Those that climb out of the plugin are skipped. */
export function declaredPaths(root: string, declared: string | string[] | undefined): string[] {
  return asArray(declared)
    .map((relative) => path.resolve(root, relative))
    .filter((target) => isInside(target, root));
}
