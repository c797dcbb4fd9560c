import { realPath } from '../system/files.js';
import { own } from '../system/json.js';
import { commandFor } from '../system/shell-command.js';
import { assignAliases } from './aliases.js';
import { builtInNames } from './bundled.js';
import { type Setting, setting } from './settings/layers.js';
import { type DenyRule, skillDenial, skillToolDenial } from './settings/permissions.js';
import type { SettingsValues } from './settings/schema.js';
import type { Setup } from './setup.js';
import type { Found, Skill } from './skill.js';
import type { Verdict } from './status.js';
import * as verdicts from './verdicts.js';

type Override = NonNullable<SettingsValues['skillOverrides']>[string];

export function overrideOf({ settings }: Setup, id: string): Setting<Override> | undefined {
  return setting(settings, (values) => own(values.skillOverrides, id));
}

export function applyVerdict(skill: Skill, { status, ...reason }: Verdict, rival?: Skill): void {
  skill.status = status;
  skill.reason = reason;
  if (rival) skill.shadowedBy = rival;
}

function toSkill(found: Found, { userState }: Setup): Skill {
  const { id, kind, source, path, plugin, file, modifiedAt, inlineText, addedFolder, verdict } = found;
  const skill: Skill = {
    id,
    kind,
    source,
    path,
    realPath: realPath(path),
    plugin,
    file,
    modifiedAt,
    inlineText,
    addedFolder,
    status: 'listed',
    reason: null,
    entry: null,
    invocable: false,
    usage: userState.skillUsage.get(id),
    losses: [...(file?.losses ?? [])],
  };
  if (verdict) applyVerdict(skill, verdict);
  return skill;
}

const isUndecided = (skill: Skill): boolean => skill.reason === null;

/** One real file loads once, under the first id. Plugin commands are exempt. */
function dropRepeatedFiles(skills: Skill[]): void {
  const firstByFile = new Map<string, Skill>();
  for (const skill of skills) {
    if (skill.plugin && skill.kind === 'command') continue;
    const first = firstByFile.get(skill.realPath);
    if (first) applyVerdict(skill, verdicts.sameFileAs(first), first);
    else firstByFile.set(skill.realPath, skill);
  }
}

function holdBackConditional(skills: Skill[]): void {
  for (const skill of skills) {
    const honoursPaths = skill.kind === 'skill' && skill.source !== 'plugin';
    if (honoursPaths && skill.file?.paths.length) applyVerdict(skill, verdicts.waitingForPaths(skill.file.paths));
  }
}

function hiddenFromModel({ file, source }: Skill, toolDenial: DenyRule | undefined): Verdict | undefined {
  if (!file?.modelInvocable) return verdicts.MODEL_INVOCATION_DISABLED;
  if (source === 'plugin' && !file.description && !file.whenToUse) return verdicts.NO_DESCRIPTION;
  return toolDenial && verdicts.skillToolDenied(toolDenial);
}

function hiddenFromUser({ id, file }: Skill): Verdict | undefined {
  if (!file?.userInvocable) return verdicts.NOT_USER_INVOCABLE;
  return /\s/.test(id) ? verdicts.NAME_HAS_SPACE : undefined;
}

/**
 * An id is contested twice: the first skill of all gets the command, and the first that the model may see
 * gets the entry. They differ when the first is hidden from the model.
 */
function settleIds(skills: Skill[], setup: Setup): void {
  const toolDenial = skillToolDenial(setup.settings);
  const commandOwners = new Map<string, Skill>();
  const listedIds = new Set<string>();
  for (const skill of skills) {
    const owner = commandOwners.get(skill.id);
    if (!owner) commandOwners.set(skill.id, skill);
    const override = skill.source === 'plugin' ? undefined : overrideOf(setup, skill.id);
    const overridden =
      override && override.value !== 'on' ? verdicts.overridden(override.value, override.file) : undefined;
    if (overridden?.status === 'off') {
      applyVerdict(skill, overridden);
      continue;
    }
    const unlisted = hiddenFromModel(skill, toolDenial) ?? (overridden?.status === 'manual' ? overridden : undefined);
    const untypable = hiddenFromUser(skill);
    skill.invocable = !owner && !untypable;

    if (owner && (unlisted || listedIds.has(skill.id))) applyVerdict(skill, verdicts.shadowedBy(owner), owner);
    else if (unlisted) applyVerdict(skill, untypable ? verdicts.unreachable(unlisted, untypable) : unlisted);
    else {
      listedIds.add(skill.id);
      const denial = skillDenial(setup.settings, skill.id);
      const caveat =
        overridden ??
        (owner && verdicts.commandRunsAnother(owner)) ??
        (denial && verdicts.callsDenied(denial)) ??
        untypable;
      if (caveat) applyVerdict(skill, caveat, owner);
    }
  }
}

function noteIdleOverride(skill: Skill, setup: Setup): void {
  const { id, alias, plugin } = skill;
  const idleKeys = [...(plugin ? [id] : []), ...(alias ? [alias] : [])];
  const override = idleKeys.map((key) => overrideOf(setup, key)).find((found) => found && found.value !== 'on');
  if (!override) return;
  skill.losses.push({
    code: 'override-ignored',
    message: `skillOverrides in ${override.file} has no effect on ${plugin ? 'plugin skills' : 'an alias'}.`,
    fix: plugin
      ? `Only a whole plugin can be switched off: ${commandFor('claude plugin disable', plugin.id)}`
      : `Use the id ${id} as the key.`,
  });
}

/** Decides who loads, under which names, and who reaches the listing. `found` is in Claude Code's order. */
export function resolvePrecedence(found: Found[], setup: Setup): Skill[] {
  const skills = found.map((item) => toSkill(item, setup));
  dropRepeatedFiles(skills.filter(isUndecided));
  holdBackConditional(skills.filter(isUndecided));
  const contenders = skills.filter(isUndecided);
  assignAliases(contenders, builtInNames(setup));
  settleIds(contenders, setup);
  for (const skill of contenders) noteIdleOverride(skill, setup);
  return skills;
}
