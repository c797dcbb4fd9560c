// A plugin's command and skill of one name. Claude Code gives the name to the command, unless Claude may not invoke it.
import path from 'node:path';
import { pluginCommands } from '../../claude/plugins/commands.js';
import { pluginSkills } from '../../claude/plugins/skills.js';
import type { Found } from '../../claude/skill.js';
import type { SkillSubject } from '../subject.js';

const loadsAs = (id: string) => (found: Found) => found.id === id && !found.verdict;

/** The command that Claude gets when it asks for this skill. */
export function hidingCommandOf({ id, plugin }: SkillSubject): Found | undefined {
  const command = plugin && pluginCommands(plugin, []).find(loadsAs(id));
  return command?.file?.modelInvocable ? command : undefined;
}

/** The file of the skill whose name this command has taken, from the plugin's root. */
export function skillHiddenBy({ id, kind, plugin }: SkillSubject): string | undefined {
  const skill = kind === 'command' && plugin ? pluginSkills(plugin, []).find(loadsAs(id)) : undefined;
  return skill && path.relative(plugin?.root ?? '', skill.path).replaceAll(path.sep, '/');
}
