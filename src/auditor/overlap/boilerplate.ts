// Stock sentences that two descriptions share, and that say nothing about either job.
import { type Subject, shortName } from '../subject.js';
import { MAX_DESCRIPTION_LENGTH } from './profile.js';
import { outsideSharedRuns } from './runs.js';

const RUN_LENGTH = 7;
/** With less than this left, the shared text is the description, not its wrapping. */
const MIN_OWN_WORDS = 2;

/** The two skills without the long runs of words that both have, if there are any. */
export function withoutBoilerplate(a: Subject, b: Subject): [Subject, Subject] | undefined {
  if (shortName(a.id) === shortName(b.id)) return undefined;
  const [first = [], second = []] = [a, b].map(({ description }) =>
    description.slice(0, MAX_DESCRIPTION_LENGTH).split(/\s+/),
  );
  const [ownFirst, ownSecond] = [
    outsideSharedRuns(first, second, RUN_LENGTH),
    outsideSharedRuns(second, first, RUN_LENGTH),
  ];
  if (ownFirst.length === first.length || Math.min(ownFirst.length, ownSecond.length) < MIN_OWN_WORDS) return undefined;
  return [
    { ...a, description: ownFirst.join(' ') },
    { ...b, description: ownSecond.join(' ') },
  ];
}
