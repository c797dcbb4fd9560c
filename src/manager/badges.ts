// The last known result of the update check, for each row of `list`.
import type { Plugin } from '../claude/plugins/plugin.js';
import type { Skill } from '../claude/skill.js';
import { modifiedAt } from '../system/files.js';
import type { State } from '../system/state.js';
import { skillFolder } from './inventory.js';
import { type KnownUpdate, knownSkillUpdate, knownUpdate, stateKey } from './known-updates.js';

export interface Badges {
  ofPlugin(plugin: Plugin): KnownUpdate | undefined;
  ofSkill(skill: Skill): KnownUpdate | undefined;
}

export function badgesFrom(state: State): Badges {
  const hasSkills = Object.keys(state.installedSkills).length > 0;
  const ofPlugin = ({ id, record }: Plugin): KnownUpdate | undefined =>
    record && knownUpdate(state, stateKey(id), record.version ?? 'unknown');
  return {
    ofPlugin,
    ofSkill(skill) {
      if (skill.plugin?.record) return ofPlugin(skill.plugin);
      return hasSkills ? knownSkillUpdate(state, skillFolder(skill), modifiedAt) : undefined;
    },
  };
}
