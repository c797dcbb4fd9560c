// What to do about the findings, most pressing first.

import type { Plugin } from '../claude/plugins/plugin.js';
import type { Skill } from '../claude/skill.js';
import { groupBy, uniqueBy } from '../system/collections.js';
import { commandFor, shellCommand } from '../system/shell-command.js';
import { count, excerpt, nameSome } from '../system/text.js';
import { upskillCommand } from './commands.js';
import type { Inventory } from './cost/inventory.js';
import { type Finding, type FindingKind, ruleOf } from './finding.js';
import type { Session } from './session.js';
import { chooseTrim, type TrimRequest } from './trim/choose.js';
import { type Cut, editForCut, idOfCut } from './trim/cuts.js';
import { type Effect, forecastEffect } from './trim/forecast.js';
import { dependentsOf, hasUsageRecords, otherUseOf, skillsInUse } from './trim/use.js';

const PRIORITY: FindingKind[] = ['budget', 'conflict', 'cycle', 'duplicate', 'dominant', 'overlap'];
const MAX_ACTIONS_OF_A_KIND = 20;
const MANY_SKILLS = 3;
/** An overlap is not worth the loss of more other skills than this. */
const MAX_BYSTANDERS = 4;
const MAX_UNUSED_PLUGINS = 3;
const MIN_UNUSED_TOKENS = 200;

export interface Action {
  kind: FindingKind | 'unused';
  message: string;
  command: string;
  /** Tokens a session, if the command is run alone. Negative where descriptions come back that take more than it frees. */
  saves: number;
  /** How many descriptions come back. */
  restores: number;
}

type Outcome = Pick<Action, 'command' | 'saves' | 'restores'>;

const ADVICE: Record<Exclude<FindingKind, 'budget'>, (names: string) => string> = {
  conflict: (names) => `Make ${names} agree`,
  cycle: (names) => `Break the loop between ${names}`,
  duplicate: (names) => `Choose between ${names}`,
  dominant: (names) => `Shorten ${names}`,
  overlap: (names) => `Tell ${names} apart in their descriptions`,
};

function outcomeOf(command: string, { saves, restored }: Effect): Outcome {
  return { command, saves, restores: restored.length };
}

function dropping(cut: Cut, session: Session): Outcome {
  const command = shellCommand(upskillCommand('trim', session), '--drop', idOfCut(cut));
  const outcome = outcomeOf(command, forecastEffect(session, [cut]));
  return { ...outcome, saves: outcome.saves + (('plugin' in cut && session.hookTokens?.(cut.plugin.id)) || 0) };
}

function budgetActions(session: Session): Action[] {
  const options: [command: string, request: TrimRequest, aim: string][] = [
    [upskillCommand('trim', session), {}, 'Bring back the descriptions of the skills that you use'],
    [upskillCommand('trim --all', session), { all: true }, 'Bring back every description'],
  ];
  for (const [command, request, aim] of options) {
    const { cuts, raise, goal } = chooseTrim(session, request);
    const plugins = cuts.filter((cut) => 'plugin' in cut).length;
    const steps = [
      plugins > 0 && `disable ${count(plugins, 'unused plugin')}`,
      cuts.length > plugins && `hide ${count(cuts.length - plugins, 'unused skill')} from Claude`,
      raise && 'raise the listing budget',
    ].filter(Boolean);
    if (steps.length === 0) continue;
    const message = `${goal === 'all' ? 'Bring back every description' : aim}: ${steps.join(', and ')}.`;
    return [{ kind: 'budget', message, ...outcomeOf(command, forecastEffect(session, cuts, raise)) }];
  }
  return [];
}

/** The party that can go with the least loss: unused, and with the fewest other skills going with it. */
function cheapestCut(parties: Skill[], session: Session, inUse: Set<Skill>, kind: FindingKind): Cut | undefined {
  return parties
    .map((skill) => {
      const { plugin } = skill;
      const cut: Cut = plugin ? { plugin } : { skill, override: 'off' };
      return { cut, goes: plugin ? session.skills.filter((other) => other.plugin === plugin) : [skill] };
    })
    .filter(({ goes }) => !goes.some((skill) => inUse.has(skill)))
    .filter(({ goes }) => parties.length === 1 || !parties.every((skill) => goes.includes(skill)))
    .filter(
      ({ goes }) => kind !== 'overlap' || goes.filter((skill) => !parties.includes(skill)).length <= MAX_BYSTANDERS,
    )
    .sort((a, b) => a.goes.length - b.goes.length)
    .find(({ cut }) => canGo(cut, session))?.cut;
}

function canGo(cut: Cut, session: Session): boolean {
  const isNeeded = 'plugin' in cut && dependentsOf([cut.plugin], session).length > 0;
  return !isNeeded && editForCut(cut, session.library.setup) !== undefined;
}

function partsOf(plugin: Plugin, session: Session): string {
  const skills = session.skills.filter((skill) => skill.plugin === plugin).length;
  const agents = session.agents.filter((agent) => agent.plugin === plugin).length;
  const other = otherUseOf(plugin, session);
  const runs = other === 'hooks' || other === 'servers' ? [other] : [];
  return [count(skills, 'skill'), ...(agents > 0 ? [count(agents, 'agent')] : []), ...runs].join(', ');
}

function authorsNote(parties: Skill[]): string {
  const owners = parties.flatMap(({ plugin }) => (plugin?.record ? plugin.id : []));
  if (owners.length < parties.length) return '';
  return ` An update undoes your edits to a plugin, so tell the author of ${nameSome([...new Set(owners)])}.`;
}

function findingActions({ kind, between }: Finding, session: Session, inUse: Set<Skill>): Action[] {
  if (kind === 'budget') return budgetActions(session);
  const ids = new Set(between);
  const parties = session.skills.filter(({ id }) => ids.has(id));
  const names = between.length === 2 ? between.join(' and ') : nameSome(between);
  const cut = cheapestCut(parties, session, inUse, kind);
  if (!cut) {
    const command = commandFor(upskillCommand('why', session), parties[0]?.id ?? '');
    return [{ kind, message: `${ADVICE[kind](names)}.${authorsNote(parties)}`, command, saves: 0, restores: 0 }];
  }
  const removal =
    'plugin' in cut ? `disable ${cut.plugin.id} (${partsOf(cut.plugin, session)})` : `switch off ${cut.skill.id}`;
  const isChoice = kind === 'duplicate' || (kind === 'overlap' && parties.every(({ plugin }) => plugin));
  // One cut settles a pair, but not a larger group.
  const link = between.length > 2 ? '. As a first step,' : isChoice ? ':' : ', or';
  const message = `${ADVICE[isChoice ? 'duplicate' : kind](names)}${link} ${removal}.`;
  return [{ kind, message, ...dropping(cut, session) }];
}

function unusedActions(session: Session, inventory: Inventory, inUse: Set<Skill>): Action[] {
  const usedPlugins = new Set([...inUse].map(({ plugin }) => plugin));
  return inventory.plugins
    .filter(({ tokens, skills }) => hasUsageRecords(session) && skills > 0 && tokens.always >= MIN_UNUSED_TOKENS)
    .flatMap(({ id }) => session.plugins.filter((plugin) => plugin.id === id && !usedPlugins.has(plugin)))
    .filter((plugin) => canGo({ plugin }, session))
    .slice(0, MAX_UNUSED_PLUGINS)
    .map((plugin) => {
      const caveat = otherUseOf(plugin, session) ? ' Check first that you do not need its other parts.' : '';
      const message = `Disable ${plugin.id} (${partsOf(plugin, session)}): you have used none of its skills.${caveat}`;
      return { kind: 'unused', message, ...dropping({ plugin }, session) };
    });
}

/** One cut that bears on several findings is said once. */
function merged(actions: Action[]): Action[] {
  const groups = groupBy(actions, (action) => (action.command.includes(' --drop ') ? action.command : action));
  return [...groups.values()].map(([first, ...rest]) => {
    const others = rest.filter(({ kind }) => kind !== 'unused').length;
    return others === 0
      ? first
      : { ...first, message: `${first.message} That bears on ${count(others, 'more finding')}.` };
  });
}

/** Where many skills break one rule, that is one decision, and switching them off one by one is no answer. */
function criticalActions(findings: Finding[], session: Session, inUse: Set<Skill>): Action[] {
  return [...groupBy(findings, ruleOf).values()].slice(0, MAX_ACTIONS_OF_A_KIND).flatMap((group): Action[] => {
    const ids = [...new Set(group.flatMap(({ between }) => between.slice(1)))];
    if (ids.length < MANY_SKILLS) return group.flatMap((finding) => findingActions(finding, session, inUse));
    const rule = excerpt(group[0].evidence[0]?.quote ?? '');
    const message = `Say in CLAUDE.md whether "${rule}" outranks a skill's own steps, or change the ${count(ids.length, 'skill')} that go against it: ${nameSome(ids)}.`;
    return [{ kind: 'conflict', message, command: upskillCommand('audit --all', session), saves: 0, restores: 0 }];
  });
}

export function recommendActions(findings: Finding[], session: Session, inventory: Inventory): Action[] {
  const inUse = skillsInUse(session);
  const critical = findings.filter(({ severity }) => severity === 'critical');
  const others = PRIORITY.flatMap((kind) =>
    findings
      .filter((finding) => finding.kind === kind && finding.severity !== 'critical')
      .slice(0, MAX_ACTIONS_OF_A_KIND)
      .flatMap((finding) => findingActions(finding, session, inUse)),
  );
  const actions = [
    ...criticalActions(critical, session, inUse),
    ...others,
    ...unusedActions(session, inventory, inUse),
  ];
  return merged(uniqueBy(actions, ({ message }) => message));
}
