// Descriptions that compete for one request.
import { groupBy } from '../../system/collections.js';
import { nameSome } from '../../system/text.js';
import { type Duplicate, findDuplicates } from '../duplicates.js';
import { linkedGroups } from '../linked.js';
import type { Subject } from '../subject.js';
import { withoutBoilerplate } from './boilerplate.js';
import { candidatePairs } from './candidates.js';
import { distinctionOf } from './distinctions.js';
import { measuresOf, scoreOf, type Vectors, vectorsOf } from './measures.js';
import { profileOf } from './profile.js';
import { mainTermOf, requestOf, termsOf } from './request.js';
import { haveOneTask, meetsOnTheSide } from './sidelines.js';

const OVERLAP_SCORE = 0.42;
const BORDERLINE_SCORE = 0.3;
/** The skills of one plugin were written to go together, and cannot be switched off apart. */
const SIBLING_OVERLAP_SCORE = 0.85;
const MAX_BORDERLINE_PAIRS = 20;

export interface OverlapPair {
  ids: [string, string];
  /** From 0 to 1. */
  score: number;
}

export interface OverlapGroup {
  ids: string[];
  /** Such as "review requests about security". */
  request: string;
  message: string;
  /** The highest score first. */
  pairs: OverlapPair[];
}

export interface Overlaps {
  groups: OverlapGroup[];
  /** The likeliest of the pairs that the wording leaves open. */
  borderline: (OverlapPair & { request: string })[];
}

interface Scored {
  skills: [Vectors, Vectors];
  score: number;
}

const idOf = ({ profile }: Vectors): string => profile.skill.id;

function judge(a: Vectors, b: Vectors): number {
  const score = Math.max(scoreOf(measuresOf(a, b)), haveOneTask(a, b) ? OVERLAP_SCORE : 0);
  if (score < BORDERLINE_SCORE) return score;
  if (distinctionOf(a.profile, b.profile)) return 0;
  const [ownA, ownB] =
    withoutBoilerplate(a.profile.skill, b.profile.skill)?.map((skill) => vectorsOf(profileOf(skill))) ?? [];
  return ownA && ownB ? Math.min(score, scoreOf(measuresOf(ownA, ownB))) : score;
}

function pairOf({ skills, score }: Scored): OverlapPair {
  return { ids: [idOf(skills[0]), idOf(skills[1])], score: Math.round(score * 100) / 100 };
}

function isOverlap({ skills: [a, b], score }: Scored): boolean {
  const { plugin } = a.profile.skill;
  if (meetsOnTheSide(a, b, score)) return false;
  return score >= (plugin !== undefined && plugin === b.profile.skill.plugin ? SIBLING_OVERLAP_SCORE : OVERLAP_SCORE);
}

function membersOf(pairs: Scored[]): Vectors[] {
  return [...new Set(pairs.flatMap(({ skills }) => skills))];
}

/** Sorts pairs into those that hang together. */
function chains(pairs: Scored[]): Scored[][] {
  const groups = linkedGroups(
    membersOf(pairs),
    pairs.map(({ skills }) => skills),
  );
  const groupOf = new Map(groups.flatMap((group) => group.map((skill) => [skill, group] as const)));
  return [...groupBy(pairs, ({ skills }) => groupOf.get(skills[0])).values()];
}

/** A chain of pairs can drift from one request to another. */
function byRequest(chain: Scored[]): Scored[][] {
  const { length } = membersOf(chain);
  if (chain.length === (length * (length - 1)) / 2) return [chain];
  return [...groupBy(chain, ({ skills }) => mainTermOf(skills)).values()].flatMap(chains);
}

/** Two chains can come to one request, and a small group can lie wholly inside a larger one. */
function withoutRepeats(groups: Scored[][]): Scored[][] {
  const byWording = groupBy(groups, (pairs) => termsOf(membersOf(pairs)).toSorted().join());
  const merged = [...byWording.values()].flatMap((alike) => chains(alike.flat().sort((a, b) => b.score - a.score)));
  const sets = merged.map((pairs) => new Set(membersOf(pairs)));
  const places = groupBy(
    sets.flatMap((set) => [...set].map((skill) => ({ skill, set }))),
    ({ skill }) => skill,
  );
  return merged.filter((pairs) => {
    const members = membersOf(pairs);
    const around = members.slice(0, 1).flatMap((first) => places.get(first) ?? []);
    return !around.some(({ set }) => set.size > members.length && members.every((skill) => set.has(skill)));
  });
}

function groupOf(pairs: Scored[]): OverlapGroup {
  const members = membersOf(pairs);
  const [ids, request] = [members.map(idOf), requestOf(members)];
  const names = ids.length === 2 ? ids.map((id) => nameSome([id])).join(' and ') : nameSome(ids, 4);
  return { ids, request, message: `${names} compete for ${request}.`, pairs: pairs.map(pairOf) };
}

/** Only skills that Claude may invoke compete. Of the copies of one skill, the first stands for all. */
export function findOverlaps(skills: Subject[], duplicates: Duplicate[] = findDuplicates(skills)): Overlaps {
  const offered = new Set(skills.filter(({ modelInvocable }) => modelInvocable).map(({ id }) => id));
  const copies = new Set(duplicates.flatMap(({ ids }) => ids.filter((id) => offered.has(id)).slice(1)));
  const vectors = skills
    .filter(({ id }) => offered.has(id) && !copies.has(id))
    .map((skill) => vectorsOf(profileOf(skill)));
  const scored: Scored[] = [];
  for (const [a, b] of candidatePairs(vectors)) {
    const score = judge(a, b);
    if (score >= BORDERLINE_SCORE) scored.push({ skills: [a, b], score });
  }
  scored.sort((a, b) => b.score - a.score);
  return {
    groups: withoutRepeats(chains(scored.filter(isOverlap)).flatMap(byRequest)).map(groupOf),
    borderline: scored
      .filter((pair) => !isOverlap(pair))
      .slice(0, MAX_BORDERLINE_PAIRS)
      .map((pair) => ({ ...pairOf(pair), request: requestOf(pair.skills) })),
  };
}
