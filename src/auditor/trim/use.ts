// Who is in use, as far as Claude Code's records can tell.
import path from 'node:path';
import { namesSkill } from '../../claude/instructions.js';
import { enforceDependencies } from '../../claude/plugins/dependencies.js';
import type { Plugin } from '../../claude/plugins/plugin.js';
import { pluginHooks, pluginServers } from '../../claude/plugins/runtime.js';
import type { Skill } from '../../claude/skill.js';
import { isFolder } from '../../system/files.js';
import { asObject } from '../../system/json.js';
import type { Session } from '../session.js';

/** Why a plugin may be in use though none of its skills is. */
export type OtherUse = 'hooks' | 'servers' | 'agents' | 'other-parts' | 'dependency' | 'recorded-use' | 'managed';

/** Skills that were typed or invoked in any project, and those that the instructions name. */
export function skillsInUse({ skills, instructions }: Session): Set<Skill> {
  const lines = instructions.flatMap(({ text }) => text.split('\n'));
  const isNamed = (name: string | undefined): boolean =>
    name !== undefined && lines.some((line) => namesSkill(line, name));
  return new Set(skills.filter(({ usage, id, alias }) => usage || isNamed(id) || isNamed(alias)));
}

export function hasUsageRecords({ library }: Session): boolean {
  return library.setup.userState.skillUsage.size > 0;
}

/** The other plugins that would stop loading without these. */
export function dependentsOf(removed: Plugin[], { plugins }: Session): Plugin[] {
  const rest = plugins.filter((plugin) => !removed.includes(plugin)).map((plugin) => ({ ...plugin }));
  enforceDependencies(rest);
  return rest.filter(({ verdict }) => verdict);
}

function hasOtherParts({ root = '', manifest, entry }: Plugin): boolean {
  const declarations = [manifest, entry, asObject(manifest).experimental].map(asObject);
  return (
    ['bin', 'output-styles', 'monitors', 'themes'].some((name) => isFolder(path.join(root, name))) ||
    declarations.some(({ outputStyles, monitors, themes }) => outputStyles ?? monitors ?? themes)
  );
}

export function otherUseOf(plugin: Plugin, session: Session): OtherUse | undefined {
  if (pluginHooks(plugin, []).length > 0) return 'hooks';
  if (pluginServers(plugin, []).length > 0) return 'servers';
  if (session.agents.some((agent) => agent.plugin === plugin)) return 'agents';
  if (hasOtherParts(plugin)) return 'other-parts';
  if (dependentsOf([plugin], session).length > 0) return 'dependency';
  return session.library.setup.userState.pluginUsage.has(plugin.id) ? 'recorded-use' : undefined;
}
