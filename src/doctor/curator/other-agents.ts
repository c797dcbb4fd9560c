// Signs that a plugin's files serve another coding agent, or an installer, and not only Claude Code.
import path from 'node:path';
import type { Plugin } from '../../claude/plugins/plugin.js';
import { STANDARD_HOOKS_FILE } from '../../claude/plugins/runtime.js';
import { entriesOf, exists, readText } from '../../system/files.js';
import { MAX_FILE_BYTES } from '../limits.js';

/** Such as `.codex-plugin`, `gemini-extension.json` and `openclaw.plugin.json`. */
const OTHER_MANIFEST = /^\.(?!claude-)\w{1,20}-plugin$|^\w{1,20}(?:-extension|\.plugin)\.json$/;

export function isListed({ id }: Plugin): boolean {
  return id.includes('@');
}

/** The name of another agent's manifest in a plugin's root. */
export function otherManifestIn(root: string): string | undefined {
  return entriesOf(root).find(({ name }) => OTHER_MANIFEST.test(name))?.name;
}

/** A folder with `hooks/hooks.json` would load as a plugin, but an installer may as well copy it into the settings. */
export function isMeantAsPlugin(plugin: Plugin): boolean {
  const { root } = plugin;
  if (!root || isListed(plugin) || exists(path.join(root, '.claude-plugin'))) return true;
  const hooks = readText(path.join(root, STANDARD_HOOKS_FILE), MAX_FILE_BYTES) ?? '';
  return hooks.includes('CLAUDE_PLUGIN_ROOT') && otherManifestIn(root) === undefined;
}
