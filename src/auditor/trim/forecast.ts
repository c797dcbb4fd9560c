// A quick answer to "what if", for weighing options. A chosen plan is then read through the whole loader.
import { listingBudget } from '../../claude/listing/budget.js';
import { type Claim, fitToBudget, usageScore } from '../../claude/listing/fit.js';
import { bundledEntries, descriptionCap, nameOf } from '../../claude/listing/listing.js';
import { listingWidth } from '../../claude/listing/width.js';
import type { Plugin } from '../../claude/plugins/plugin.js';
import type { Setup } from '../../claude/setup.js';
import type { Skill } from '../../claude/skill.js';
import { sumOf } from '../../system/collections.js';
import { hasLostDescription, type Session, tokensPerSession } from '../session.js';
import { BUDGET_VARIABLE, type Cut, type Raise } from './cuts.js';

/** A skill's claim on the budget, with the two entries that it can be given. */
interface Place extends Claim {
  skill: Skill;
  full: string;
  short: string;
}

function placeOf(skill: Skill, isNameOnly: boolean, now: number): Place {
  const short = isNameOnly ? `- ${skill.id}` : nameOf(skill);
  const full = isNameOnly ? short : (skill.fullEntry ?? short);
  return {
    skill,
    full,
    short,
    fullWidth: listingWidth(full),
    shortWidth: listingWidth(short),
    score: usageScore(skill.usage, now),
  };
}

const knownPlaces = new WeakMap<Session, Place[]>();

/** An audit weighs dozens of cuts, and the entries are the same for all of them. */
function placesIn(session: Session): Place[] {
  const places =
    knownPlaces.get(session) ??
    session.skills
      .filter(({ status }) => status === 'listed' || status === 'name-only')
      .map((skill) => placeOf(skill, skill.status === 'name-only' && !hasLostDescription(skill), session.now));
  knownPlaces.set(session, places);
  return places;
}

function withRaise(setup: Setup, raise: Raise | undefined): Setup {
  if (!raise) return setup;
  if ('characters' in raise) return { ...setup, env: { ...setup.env, [BUDGET_VARIABLE]: String(raise.characters) } };
  const layer = { scope: 'local' as const, file: '', values: { skillListingBudgetFraction: raise.fraction } };
  return { ...setup, settings: { ...setup.settings, layers: [...setup.settings.layers, layer] } };
}

function refit(session: Session, cuts: Cut[], raise: Raise | undefined) {
  const disabled = new Set<Plugin | undefined>(cuts.flatMap((cut) => ('plugin' in cut ? cut.plugin : [])));
  const overrides = new Map(cuts.flatMap((cut) => ('skill' in cut ? [[cut.skill, cut.override] as const] : [])));
  const places: Place[] = [];
  const gone: Skill[] = [];
  for (const place of placesIn(session)) {
    const override = overrides.get(place.skill);
    if (override === 'name-only') places.push(placeOf(place.skill, true, session.now));
    else if (override || disabled.has(place.skill.plugin)) gone.push(place.skill);
    else places.push(place);
  }
  const setup = withRaise(session.library.setup, raise);
  const takenIds = new Set(places.map(({ skill }) => skill.id));
  const bundled = bundledEntries(setup, takenIds, descriptionCap(setup), session.now);
  const { shortened } = fitToBudget<Claim>([...places, ...bundled], listingBudget(setup).limit);
  return { places, shortened, gone, disabled };
}

/** The skills that would still be without their description. */
export function forecastLost(session: Session, cuts: Cut[], raise?: Raise): Skill[] {
  const { places, shortened } = refit(session, cuts, raise);
  return places.filter((place) => shortened.has(place)).map(({ skill }) => skill);
}

export interface Effect {
  /** Tokens a session. It is negative where the freed room, or a larger budget, goes to descriptions. */
  saves: number;
  /** The skills that get their description back. */
  restored: string[];
}

export function forecastEffect(session: Session, cuts: Cut[], raise?: Raise): Effect {
  const { places, shortened, gone, disabled } = refit(session, cuts, raise);
  const { entry: tokensOf } = session.counter;
  const before = (skill: Pick<Skill, 'entry'>): number => tokensOf(skill.entry ?? '');
  const effect: Effect = {
    saves: sumOf([...gone, ...session.agents.filter(({ plugin }) => disabled.has(plugin))], before),
    restored: [],
  };
  for (const place of places) {
    const { skill, full, short } = place;
    const entry = shortened.has(place) ? short : full;
    if (entry === skill.entry) continue;
    effect.saves += before(skill) - tokensOf(entry);
    if (hasLostDescription(skill) && full !== short) effect.restored.push(skill.id);
  }
  return effect;
}

/** Between two sessions that were each read in full. */
export function effectOf(before: Session, after: Session): Effect {
  const wereCut = new Set(before.skills.filter(hasLostDescription).map(({ id }) => id));
  return {
    saves: tokensPerSession(before) - tokensPerSession(after),
    restored: after.skills.filter(({ id, status }) => status === 'listed' && wereCut.has(id)).map(({ id }) => id),
  };
}
