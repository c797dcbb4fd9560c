import path from 'node:path';
import type { Locations } from '../locations.js';
import type { Found } from '../skill.js';

/**
 * Rewords a near miss inside a plugin. A plugin can declare a nested folder, and an installed copy is
 * replaced by the next update, so that only its author can mend it.
 */
export function adviseOnPluginFault(found: Found, { config }: Locations): Found {
  const { verdict, plugin } = found;
  if (!verdict || !plugin) return found;
  if (verdict.code !== 'category-folder') {
    const fix = `Tell the author of ${plugin.id}, since an update undoes your edits. In the plugin's source: ${verdict.fix.replace(`${plugin.root}${path.sep}`, '')}`;
    return plugin.record ? { ...found, verdict: { ...verdict, fix } } : found;
  }
  const message = `It is in a nested folder, which the plugin ${plugin.id} does not declare.`;
  const fix = plugin.record
    ? `Its author may have left it out on purpose. To use it, copy its folder into ${path.join(config, 'skills')}.`
    : 'Add its folder to "skills" in plugin.json.';
  return { ...found, verdict: { ...verdict, message, fix } };
}
