// Finds the fewest cuts, and failing that the smallest budget, that bring the wanted descriptions back.
import { listingWidth } from '../../claude/listing/width.js';
import type { Plugin } from '../../claude/plugins/plugin.js';
import type { Skill } from '../../claude/skill.js';
import { sumOf } from '../../system/collections.js';
import { hasLostDescription, type Session } from '../session.js';
import { type Cut, editForCut, editForRaise, type Raise } from './cuts.js';
import { forecastLost } from './forecast.js';
import { hasUsageRecords, type OtherUse, otherUseOf, skillsInUse } from './use.js';

const FRACTION_STEPS = 1000;
const CHARACTERS_A_STEP = 100;

export interface TrimRequest {
  /** Describe every skill that stays, and not only those in use. */
  all?: boolean;
  /** Describe every skill, and switch nothing off. */
  raiseBudget?: boolean;
  /** Counted as in use. */
  keep?: Skill[];
  /** The user's own choice of cuts. */
  drop?: Cut[];
}

export interface Choice {
  /** Whose descriptions it is to bring back. */
  goal: 'used' | 'all' | 'none';
  cuts: Cut[];
  raise?: Raise;
  /** Plugins with no skill in use that stay on. */
  spared: { id: string; reason: OtherUse }[];
}

/** The least of `low` to `high` that passes a test which, once passed, stays passed. `high` if none does. */
function leastThat(low: number, high: number, passes: (value: number) => boolean): number {
  if (low >= high) return high;
  const middle = Math.floor((low + high) / 2);
  return passes(middle) ? leastThat(low, middle, passes) : leastThat(middle + 1, high, passes);
}

/** The largest first, but for the last, which is the smallest that does the job. All, if they are not enough. */
function fewest(largestFirst: Cut[], isEnough: (cuts: Cut[]) => boolean): Cut[] {
  const needed = leastThat(1, largestFirst.length, (size) => isEnough(largestFirst.slice(0, size)));
  const certain = largestFirst.slice(0, Math.max(needed - 1, 0));
  const smallestFirst = largestFirst.slice(certain.length).reverse();
  const withLast = (index: number): Cut[] => [...certain, ...smallestFirst.slice(index, index + 1)];
  return withLast(leastThat(0, smallestFirst.length - 1, (index) => isEnough(withLast(index))));
}

function smallestRaise({ library }: Session, isEnough: (raise: Raise) => boolean): Raise | undefined {
  const { wholeWindow, wanted } = library.listing;
  // A fraction above 1 would void the settings file.
  const steps = wholeWindow === undefined ? Math.ceil(wanted / CHARACTERS_A_STEP) : FRACTION_STEPS;
  const raiseAt = (step: number): Raise =>
    wholeWindow === undefined ? { characters: step * CHARACTERS_A_STEP } : { fraction: step / FRACTION_STEPS };
  const raise = raiseAt(leastThat(1, steps, (step) => isEnough(raiseAt(step))));
  return isEnough(raise) && editForRaise(raise, library.setup) ? raise : undefined;
}

/** A skill that only Claude can run keeps its name in the listing, or nobody could run it. */
function gentlestCut(skill: Skill): Cut {
  return { skill, override: skill.invocable ? 'user-invocable-only' : 'name-only' };
}

/** A description that nobody uses gives way to a used one anyway, so for that goal only names count. */
function widthFreed(cut: Cut, listed: Skill[], namesOnly: boolean): number {
  const members = 'skill' in cut ? [cut.skill] : listed.filter(({ plugin }) => plugin === cut.plugin);
  return sumOf(members, (skill) => {
    const name = listingWidth(`- ${skill.id}${skill.alias ? ` (${skill.alias})` : ''}`) + 1;
    const isDescribed = !namesOnly && (skill.status === 'listed' || hasLostDescription(skill));
    const whole = isDescribed ? listingWidth(skill.fullEntry ?? '') + 1 : name;
    return 'skill' in cut && cut.override === 'name-only' ? whole - name : whole;
  });
}

function unusedParts(session: Session, inUse: Set<Skill>, dropped: Cut[], namesOnly: boolean) {
  const { setup } = session.library;
  const listed = session.skills.filter(({ entry }) => entry !== null);
  const settled = new Set<Skill | Plugin>([
    ...[...inUse].map((skill) => skill.plugin ?? skill),
    ...dropped.map((cut) => ('skill' in cut ? cut.skill : cut.plugin)),
  ]);
  const plugins = session.plugins
    .filter((plugin) => !settled.has(plugin) && listed.some((skill) => skill.plugin === plugin))
    .map((plugin) => ({ plugin, reason: editForCut({ plugin }, setup) ? otherUseOf(plugin, session) : 'managed' }));
  const cuts: Cut[] = [
    ...listed.filter((skill) => !skill.plugin && !settled.has(skill)).map(gentlestCut),
    ...plugins.flatMap(({ plugin, reason }) => (reason ? [] : { plugin })),
  ];
  return {
    largestFirst: cuts
      .map((cut) => ({ cut, width: widthFreed(cut, listed, namesOnly) }))
      .filter(({ cut, width }) => width > 0 && editForCut(cut, setup))
      .sort((a, b) => b.width - a.width)
      .map(({ cut }) => cut),
    spared: plugins.flatMap(({ plugin, reason }) => (reason ? { id: plugin.id, reason } : [])),
  };
}

export function chooseTrim(session: Session, { all, raiseBudget, keep = [], drop = [] }: TrimRequest): Choice {
  if (drop.length > 0 && !all && !raiseBudget) return { goal: 'none', cuts: drop, spared: [] };
  // With no record at all, every skill looks unused. Only --all or --keep lets that switch things off.
  const mayCut = !raiseBudget && (all || keep.length > 0 || hasUsageRecords(session));
  const goal = all || !mayCut ? 'all' : 'used';
  const inUse = new Set([...skillsInUse(session), ...keep]);
  const usedIds = new Set([...inUse].map(({ id }) => id));
  const isMet = (cuts: Cut[], raise?: Raise): boolean =>
    !forecastLost(session, [...drop, ...cuts], raise).some(({ id }) => goal === 'all' || usedIds.has(id));
  if (isMet([])) return { goal, cuts: drop, spared: [] };

  const namesOnly = goal === 'used' && [...inUse].every((skill) => skill.usage || skill.entry === null);
  const { largestFirst = [], spared = [] } = mayCut ? unusedParts(session, inUse, drop, namesOnly) : {};
  const cuts = fewest(largestFirst, isMet);
  if (isMet(cuts)) return { goal, cuts: [...drop, ...cuts], spared: [] };

  // The budget must rise anyway, and alone that is the smaller change. --all asks for the cuts too.
  const allowed = all ? largestFirst : [];
  const raise = smallestRaise(session, (candidate) => isMet(allowed, candidate));
  // A budget rises in steps, and the room to spare may make some cuts needless.
  const needed = isMet([], raise) ? [] : fewest(allowed, (some) => isMet(some, raise));
  return { goal, cuts: [...drop, ...needed], raise, spared };
}
