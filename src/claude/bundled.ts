import { own } from '../system/json.js';
import {
  AUTHORING_SKILL,
  BUILT_IN_COMMANDS,
  BUNDLED_SKILLS,
  type BundledSkill,
  REMOVABLE_NAMES,
  WORKFLOW_NAMES,
} from './release.js';
import { setting } from './settings/layers.js';
import { isSwitchedOn, type Setup } from './setup.js';

function bundledAreDisabled(setup: Setup): boolean {
  return (
    isSwitchedOn(setup, 'CLAUDE_CODE_DISABLE_BUNDLED_SKILLS') ||
    setting(setup.settings, (values) => values.disableBundledSkills)?.value === true
  );
}

/** The names of Claude Code's own skills and commands in this session. No alias can take one. */
export function builtInNames(setup: Setup): Set<string> {
  const { settings } = setup;
  const workflowsAreOff =
    isSwitchedOn(setup, 'CLAUDE_CODE_DISABLE_WORKFLOWS') ||
    setting(settings, (values) => values.disableWorkflows)?.value === true ||
    setting(settings, (values) => values.enableWorkflows)?.value === false;
  const removed = [
    ...(bundledAreDisabled(setup) ? REMOVABLE_NAMES : []),
    ...(workflowsAreOff ? WORKFLOW_NAMES : []),
    ...(isSwitchedOn(setup, 'CLAUDE_CODE_DISABLE_CRON') ? ['loop'] : []),
    ...(setting(settings, (values) => own(values.enabledPlugins, AUTHORING_SKILL.plugin))?.value === false
      ? [AUTHORING_SKILL.id]
      : []),
  ];
  return new Set(
    [...BUILT_IN_COMMANDS, ...REMOVABLE_NAMES, AUTHORING_SKILL.id].filter((name) => !removed.includes(name)),
  );
}

/** The bundled skills that reach the listing, unless an override or someone's own skill removes them. */
export function listableBundledSkills(setup: Setup): BundledSkill[] {
  const names = builtInNames(setup);
  const hidesCommands = bundledAreDisabled(setup);
  return BUNDLED_SKILLS.filter(({ id, competes }) => names.has(id) && !(competes && hidesCommands));
}

export function cappedWidth({ id, width, lineBreaks = [] }: BundledSkill, cap: number): number {
  const prefix = `- ${id}: `.length;
  if (width - prefix + lineBreaks.length <= cap) return width;
  return prefix + cap - lineBreaks.filter((offset) => offset < cap - 1).length;
}
