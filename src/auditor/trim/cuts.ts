// What trim can change, as keys of settings files.
import type { Plugin } from '../../claude/plugins/plugin.js';
import { pluginSwitch } from '../../claude/plugins/switches.js';
import { overrideOf } from '../../claude/precedence.js';
import { type Scope, setting, settingsFiles } from '../../claude/settings/layers.js';
import type { Setup } from '../../claude/setup.js';
import type { Skill } from '../../claude/skill.js';
import { isInside } from '../../system/files.js';
import { own } from '../../system/json.js';

export const BUDGET_VARIABLE = 'SLASH_COMMAND_TOOL_CHAR_BUDGET';

/** `skillOverrides` has no effect on a plugin's skills, so a plugin goes whole. */
export type Cut = { skill: Skill; override: 'user-invocable-only' | 'name-only' | 'off' } | { plugin: Plugin };

/** A larger budget: a share of the window, or characters where the variable already sets it. */
export type Raise = { fraction: number } | { characters: number };

export interface Edit {
  file: string;
  key: string[];
  value: string | number | boolean;
}

/** The personal file that outranks a scope. The team's settings.json is never written, and nothing outranks managed. */
function fileAbove(scope: Scope | undefined, { locations }: Setup): string | undefined {
  if (scope === 'managed') return undefined;
  const wanted = scope === 'project' || scope === 'local' ? 'local' : 'user';
  return settingsFiles(locations, []).findLast((candidate) => candidate.scope === wanted)?.file;
}

function editAbove(scope: Scope | undefined, setup: Setup, key: string[], value: Edit['value']): Edit | undefined {
  const file = fileAbove(scope, setup);
  return file === undefined ? undefined : { file, key, value };
}

/** Absent when managed settings hold the key. */
export function editForCut(cut: Cut, setup: Setup): Edit | undefined {
  if ('plugin' in cut) {
    const { id, switchKey = id, root = '' } = cut.plugin;
    const home = isInside(root, setup.locations.config) ? 'user' : 'project';
    const scope = pluginSwitch(setup.settings, switchKey)?.scope ?? home;
    return editAbove(scope, setup, ['enabledPlugins', switchKey], false);
  }
  const { id, source } = cut.skill;
  const setIn = overrideOf(setup, id)?.scope;
  const scope = source === 'managed' ? source : source === 'project' && setIn !== 'managed' ? source : setIn;
  return editAbove(scope, setup, ['skillOverrides', id], cut.override);
}

/** Absent when managed settings hold the key. A variable under `env` beats the shell's. */
export function editForRaise(raise: Raise, setup: Setup): Edit | undefined {
  if ('fraction' in raise) {
    const scope = setting(setup.settings, (values) => values.skillListingBudgetFraction)?.scope;
    return editAbove(scope, setup, ['skillListingBudgetFraction'], raise.fraction);
  }
  const scope = setting(setup.settings, (values) => own(values.env, BUDGET_VARIABLE))?.scope;
  return editAbove(scope, setup, ['env', BUDGET_VARIABLE], String(raise.characters));
}

export function idOfCut(cut: Cut): string {
  return 'plugin' in cut ? cut.plugin.id : cut.skill.id;
}
