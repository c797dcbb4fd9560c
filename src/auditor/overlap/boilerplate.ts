// Stock sentences that two descriptions share, and that say nothing about either job.
import { type Subject, shortName } from '../subject.js';
import { MAX_DESCRIPTION_LENGTH } from './profile.js';

const RUN_LENGTH = 7;
/** With less than this left, the shared text is the description, not its wrapping. */
const MIN_OWN_WORDS = 2;

function runsOf(words: string[]): string[] {
  return words.slice(RUN_LENGTH - 1).map((_, at) =>
    words
      .slice(at, at + RUN_LENGTH)
      .join(' ')
      .toLowerCase(),
  );
}

function ownWords(words: string[], others: string[]): string[] {
  const shared = new Set(runsOf(others));
  const isShared = new Uint8Array(words.length);
  for (const [at, run] of runsOf(words).entries()) if (shared.has(run)) isShared.fill(1, at, at + RUN_LENGTH);
  return words.filter((_, at) => !isShared[at]);
}

/** The two skills without the long runs of words that both have, if there are any. */
export function withoutBoilerplate(a: Subject, b: Subject): [Subject, Subject] | undefined {
  if (shortName(a.id) === shortName(b.id)) return undefined;
  const [first = [], second = []] = [a, b].map(({ description }) =>
    description.slice(0, MAX_DESCRIPTION_LENGTH).split(/\s+/),
  );
  const [ownFirst, ownSecond] = [ownWords(first, second), ownWords(second, first)];
  if (ownFirst.length === first.length || Math.min(ownFirst.length, ownSecond.length) < MIN_OWN_WORDS) return undefined;
  return [
    { ...a, description: ownFirst.join(' ') },
    { ...b, description: ownSecond.join(' ') },
  ];
}
