// How alike two profiles are, as the numbers that the fitted model weighs.

import { shortName } from '../subject.js';
import { neighboursOf } from './actions.js';
import fitted from './fitted.json' with { type: 'json' };
import { isJob, isTask } from './kinds.js';
import type { Profile, Weights } from './profile.js';

export function raritiesFrom(tiers: Record<string, string>): Weights {
  return new Map(
    Object.entries(tiers).flatMap(([rarity, terms]) => terms.split(',').map((term) => [term, Number(rarity)] as const)),
  );
}

/** Rarity is that among published skills, so that a pair's score does not depend on what else is installed. */
const RARITIES = raritiesFrom(fitted.termsByRarity);
export const UNSEEN_RARITY = 6;
/** A known object is a surer sign of a shared request than a word of the same rarity. */
const OBJECT_BONUS = 1.5;
/** In terms. */
const LONG_DESCRIPTION = 20;
const NEIGHBOUR_SHARE = 0.3;

function unit(weights: Weights, scaleOf: (key: string) => number): Weights {
  const scaled = [...weights].map(([key, weight]) => [key, weight * scaleOf(key)] as const);
  const length = Math.hypot(...scaled.map(([, weight]) => weight));
  return new Map(scaled.map(([key, weight]) => [key, weight / length]));
}

function withNeighbours(actions: Weights): Weights {
  const spread = new Map(actions);
  for (const [action, weight] of actions) {
    for (const other of neighboursOf(action))
      spread.set(other, Math.max(spread.get(other) ?? 0, weight * NEIGHBOUR_SHARE));
  }
  return spread;
}

/** A profile with its weights scaled to length 1. */
export interface Vectors {
  profile: Profile;
  all: Weights;
  head: Weights;
  name: Weights;
  objects: Weights;
  actions: Weights;
  rarityOf: (term: string) => number;
}

export function vectorsOf(profile: Profile, rarities = RARITIES): Vectors {
  const rarityOf = (term: string): number => (rarities.get(term) ?? UNSEEN_RARITY) * (isJob(term) ? OBJECT_BONUS : 1);
  return {
    profile,
    rarityOf,
    all: unit(profile.terms, rarityOf),
    head: unit(profile.headTerms, rarityOf),
    name: unit(profile.nameTerms, rarityOf),
    objects: unit(new Map([...profile.terms].filter(([term]) => term.startsWith('#'))), rarityOf),
    actions: unit(withNeighbours(profile.actions), () => 1),
  };
}

export function cosine(a: Weights, b: Weights): number {
  let sum = 0;
  for (const [key, weight] of a) sum += weight * (b.get(key) ?? 0);
  return sum;
}

/** How much of `part` the other claims too, in full if it does so prominently. */
function coverage(part: Weights, { terms }: Profile): number {
  let sum = 0;
  for (const [term, weight] of part) sum += weight ** 2 * Math.min(1, 1.5 * (terms.get(term) ?? 0));
  return sum;
}

/** 1 if the other never offers what this one leads with. */
function leadsApart({ profile: { leadAction } }: Vectors, other: Vectors): number {
  const { actions } = other.profile;
  if (!leadAction || !other.profile.leadAction) return 0;
  const isNear = neighboursOf(leadAction).includes(other.profile.leadAction);
  return 1 - Math.min(1, Math.max(2 * (actions.get(leadAction) ?? 0), isNear ? 0.5 : 0));
}

/** The most weight that both put on one term of a kind. */
function sharedFocus(a: Vectors, b: Vectors, isOfKind: (term: string) => boolean): number {
  let most = 0;
  for (const term of a.objects.keys()) {
    if (isOfKind(term)) most = Math.max(most, Math.min(a.all.get(term) ?? 0, b.all.get(term) ?? 0));
  }
  return most;
}

/** How much of its name the other never mentions. */
function namedApart({ name }: Vectors, other: Vectors): number {
  return Math.hypot(...[...name].map(([term, weight]) => (other.all.has(term) ? 0 : weight)));
}

/** Long descriptions can share much and still have a small cosine. */
function sharedRarity(a: Vectors, b: Vectors): number {
  let sum = 0;
  for (const term of a.all.keys()) if (b.all.has(term)) sum += a.rarityOf(term);
  return sum;
}

function isLimitedBeyond({ limitedTo }: Profile, { platforms }: Profile): boolean {
  return [...limitedTo.values()].some((members) => ![...members].some((member) => platforms.has(member)));
}

export function measuresOf(a: Vectors, b: Vectors) {
  const names = [a, b].map((one) => coverage(one.name.size > 0 ? one.name : one.head, (one === a ? b : a).profile));
  const heads = [coverage(a.head, b.profile), coverage(b.head, a.profile)];
  const task = sharedFocus(a, b, isTask);
  const leads = [leadsApart(a, b), leadsApart(b, a)].map((amount) => amount * (1 - task));
  const hasActions = a.actions.size > 0 && b.actions.size > 0;
  return {
    terms: Math.sqrt(cosine(a.all, b.all)),
    focus: sharedFocus(a, b, isJob),
    task,
    leastName: Math.min(...names),
    sameName: Number(shortName(a.profile.skill.id) === shortName(b.profile.skill.id)),
    /** Broad descriptions list many verbs, and the first of them says little. */
    otherLeadAtLength: Math.max(...leads) * Math.min(1, Math.min(a.all.size, b.all.size) / LONG_DESCRIPTION),
    mostHead: Math.max(...heads),
    sameJob: cosine(a.objects, b.objects) * cosine(a.actions, b.actions),
    /** Short descriptions cannot share much, and are not to be blamed for it. */
    length: Math.log1p(a.all.size * b.all.size) / 8,
    otherAction: hasActions ? 1 - cosine(a.actions, b.actions) : 0.5,
    otherLead: Math.min(...leads),
    oneOtherLead: Math.max(...leads),
    namedApart: Math.min(namedApart(a, b), namedApart(b, a)),
    sharedRarity: Math.log1p(sharedRarity(a, b)) / 4,
    onePlatform: Number(isLimitedBeyond(a.profile, b.profile) || isLimitedBeyond(b.profile, a.profile)),
  };
}

export type Measures = ReturnType<typeof measuresOf>;

/** From 0 to 1. */
export function scoreOf(measures: Measures, weights: Record<string, number> = fitted.weights): number {
  const sum = Object.entries(measures).reduce(
    (total, [name, value]) => total + value * (weights[name] ?? 0),
    weights.bias ?? 0,
  );
  return 1 / (1 + Math.exp(-sum));
}
