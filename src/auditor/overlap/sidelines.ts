// Whether two skills meet only in a field, or in something that one of them does on the side.
import { isJob, isTask } from './kinds.js';
import { cosine, type Vectors } from './measures.js';
import { SALIENCE } from './salience.js';

/** In words. A shorter description has room for one job only. */
const MIN_LENGTH_FOR_A_SIDELINE = 22;
const MAX_BRIEF_LENGTH = 32;
const MAIN_SHARE = 0.45;
const MIN_LIKE_NAMES = 0.3;
/** From these scores on, the rest of the wording outweighs the doubt. */
const SURE = { field: 0.6, sideline: 0.72 };

/** Its name and its description agree on a subject that the other never mentions. */
function hasOwnSubject({ profile: { nameTerms, terms } }: Vectors, other: Vectors): boolean {
  return [...nameTerms.keys()].some((term) => (terms.get(term) ?? 0) > SALIENCE.name && !other.all.has(term));
}

/** Both are named for the field itself, and not for a part of it. */
function haveOneName(a: Vectors, b: Vectors): boolean {
  return cosine(a.name, b.name) >= MIN_LIKE_NAMES;
}

const isLong = ({ profile }: Vectors): boolean => profile.stems.length >= MIN_LENGTH_FOR_A_SIDELINE;

/** Both are brief, and about little else than a job with one thing to do about it. */
export function haveOneTask(a: Vectors, b: Vectors): boolean {
  const isBrief = ({ profile }: Vectors): boolean => profile.stems.length <= MAX_BRIEF_LENGTH;
  const isMain = (term: string): boolean => [a, b].every(({ all }) => (all.get(term) ?? 0) >= MAIN_SHARE);
  return isBrief(a) && isBrief(b) && [...a.objects.keys()].some((term) => isTask(term) && isMain(term));
}

export function meetsOnTheSide(a: Vectors, b: Vectors, score: number): boolean {
  if (haveOneTask(a, b)) return false;
  const shared = [...a.objects.keys()].filter((term) => b.objects.has(term));
  // A long description mentions many things in passing.
  const isClaimed = (term: string): boolean =>
    [a, b].every((one) => !isLong(one) || (one.profile.terms.get(term) ?? 0) > SALIENCE.rest);
  const jobs = shared.filter(isJob).filter(isClaimed);
  if (jobs.length === 0) {
    const sharesPlatform = [...a.profile.platforms].some((platform) => b.profile.platforms.has(platform));
    if (shared.length === 0 && !sharesPlatform) return false;
    if (hasOwnSubject(a, b) || hasOwnSubject(b, a)) return score < SURE.sideline;
    // Long descriptions in one field have many words in common, whatever their jobs.
    return (isLong(a) || isLong(b)) && score < SURE.field && !haveOneName(a, b);
  }
  const isSideline = (one: Vectors, other: Vectors): boolean =>
    isLong(one) && !jobs.some((job) => one.profile.coreTerms.has(job)) && hasOwnSubject(one, other);
  return score < SURE.sideline && (isSideline(a, b) || isSideline(b, a));
}
