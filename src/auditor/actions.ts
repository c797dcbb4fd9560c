// What to do about the findings, most pressing first.
import type { Plugin } from '../claude/plugins/plugin.js';
import type { Skill } from '../claude/skill.js';
import { groupBy, uniqueBy } from '../system/collections.js';
import { commandFor, count, excerpt, nameSome } from '../system/text.js';
import type { Inventory } from './cost/inventory.js';
import { type Finding, type FindingKind, ruleOf } from './finding.js';
import type { Session } from './session.js';
import { chooseTrim, type TrimRequest } from './trim/choose.js';
import { type Cut, editForCut, idOfCut } from './trim/cuts.js';
import { effectOf, forecast } from './trim/forecast.js';
import { dependentsOf, hasUsageRecords, otherUseOf, skillsInUse } from './trim/use.js';

const PRIORITY: FindingKind[] = ['budget', 'conflict', 'cycle', 'duplicate', 'dominant', 'overlap'];
const DROP = 'upskill trim --drop';
const MAX_ACTIONS_OF_A_KIND = 20;
const MANY_SKILLS = 3;
const MAX_UNUSED_PLUGINS = 3;
const MIN_UNUSED_TOKENS = 200;

export interface Action {
  kind: FindingKind | 'unused';
  message: string;
  command: string;
  /** Tokens a session, if the command is run alone. Negative where it costs more. */
  saves: number;
  /** How many descriptions come back. */
  restores: number;
}

type Outcome = Pick<Action, 'command' | 'saves' | 'restores'>;

const ADVICE: Record<Exclude<FindingKind, 'budget'>, (names: string) => string> = {
  conflict: (names) => `Make ${names} agree`,
  cycle: (names) => `Break the loop between ${names}`,
  duplicate: (names) => `Keep one of ${names}`,
  dominant: (names) => `Shorten ${names}`,
  overlap: (names) => `Tell ${names} apart in their descriptions`,
};

function outcomeOf(command: string, session: Session, after: Session): Outcome {
  const { saves, restored } = effectOf(session, after);
  return { command, saves, restores: restored.length };
}

function dropping(cut: Cut, session: Session): Outcome {
  // An option's value may start with a dash, and needs no "--".
  const command = commandFor(DROP, idOfCut(cut)).replace(`${DROP} -- `, `${DROP} `);
  return outcomeOf(command, session, forecast(session, [cut]));
}

function budgetActions(session: Session): Action[] {
  const options: [command: string, request: TrimRequest, aim: string][] = [
    ['upskill trim', {}, 'Bring back the descriptions of the skills that you use'],
    ['upskill trim --all', { all: true }, 'Bring back every description'],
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
    return [{ kind: 'budget', message, ...outcomeOf(command, session, forecast(session, cuts, raise)) }];
  }
  return [];
}

/** The party that can go with the least loss: unused, and with the fewest other skills going with it. */
function cheapestCut(parties: Skill[], session: Session, inUse: Set<Skill>): { cut: Cut; goes: Skill[] } | undefined {
  return parties
    .map((skill) => {
      const { plugin } = skill;
      const cut: Cut = plugin ? { plugin } : { skill, override: 'off' };
      return { cut, goes: plugin ? session.skills.filter((other) => other.plugin === plugin) : [skill] };
    })
    .filter(({ goes }) => !goes.some((skill) => inUse.has(skill)))
    .filter(({ goes }) => parties.length === 1 || !parties.every((skill) => goes.includes(skill)))
    .sort((a, b) => a.goes.length - b.goes.length)
    .find(({ cut }) => canGo(cut, session));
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

function findingActions({ kind, between }: Finding, session: Session, inUse: Set<Skill>): Action[] {
  const parties = session.skills.filter(({ id }) => between.includes(id));
  const [first] = parties;
  if (kind === 'budget' || !first) return kind === 'budget' ? budgetActions(session) : [];
  const advice = ADVICE[kind](between.length === 2 ? between.join(' and ') : nameSome(between));
  const { cut } = cheapestCut(parties, session, inUse) ?? {};
  if (!cut)
    return [{ kind, message: `${advice}.`, command: commandFor('upskill why', first.id), saves: 0, restores: 0 }];
  const removal =
    'plugin' in cut ? `disable ${cut.plugin.id} (${partsOf(cut.plugin, session)})` : `switch off ${cut.skill.id}`;
  return [{ kind, message: `${advice}${kind === 'duplicate' ? ':' : ', or'} ${removal}.`, ...dropping(cut, session) }];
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
  const groups = groupBy(actions, (action) => (action.command.startsWith(DROP) ? action.command : action));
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
    return [{ kind: 'conflict', message, command: 'upskill audit --all', saves: 0, restores: 0 }];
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
