// A description as the request that it claims: an action, its objects, and the platforms it is limited to.

import { type Found, phraseFinder } from '../../text/phrases.js';
import { type Word, wordsOf } from '../../text/words.js';
import { type Subject, shortName } from '../subject.js';
import { ACTIONS, isOwnVerb } from './actions.js';
import { impliedJobs } from './cues.js';
import { isJob } from './kinds.js';
import { NARROW_JOBS } from './narrow-jobs.js';
import { OBJECTS } from './objects.js';
import { PLATFORMS } from './platforms.js';
import { COMPOUND, claimedAndExcluded, referralsIn } from './referrals.js';
import { isFiller, SALIENCE, saliencesOf } from './salience.js';
import { SAME_WORD } from './synonyms.js';

/** Claude Code lists no more of a description. */
export const MAX_DESCRIPTION_LENGTH = 1536;
const OPENING_VERB_BONUS = 1.5;
const MAX_SALIENCE = 3;

const findActions = phraseFinder(Object.entries(ACTIONS), { splitsCompounds: true });
const findObjects = phraseFinder(Object.entries({ ...OBJECTS, ...NARROW_JOBS }), { splitsCompounds: true });
const findPlatforms = phraseFinder(
  Object.entries(PLATFORMS).flatMap(([family, members]) =>
    Object.entries(members).map(([member, phrases]) => [{ family, member }, phrases] as const),
  ),
  { splitsCompounds: true },
);

export type Weights = Map<string, number>;

export interface Profile {
  skill: Subject;
  /** By salience. A known object is filed under `#` and its label, any other word under its stem. */
  terms: Weights;
  /** Those of the name and the opening words. */
  headTerms: Weights;
  nameTerms: Weights;
  /** Those of the name, the opening verb and its object. */
  coreTerms: Set<string>;
  actions: Weights;
  /** The first action of its description, or else of its name. */
  leadAction?: string;
  /** By family, the platforms in its name or opening. */
  limitedTo: Map<string, Set<string>>;
  platforms: Set<string>;
  /** The stems of what it claims, in order. */
  stems: string[];
  spellings: Map<string, string>;
  /** What may be the names of other skills that it points to. */
  referrals: Set<string>;
  /** Every hyphenated word, any of which may be the name of a skill. */
  compounds: Set<string>;
  /** The terms of what it says it is not for. */
  excluded: Weights;
}

function addTo(weights: Weights, key: string, amount: number): void {
  weights.set(key, Math.min(MAX_SALIENCE, (weights.get(key) ?? 0) + amount));
}

function covers(matches: Found<unknown>[], at: number): boolean {
  return matches.some(({ start, end }) => at === start || (at > start && at < end && end - start <= 3));
}

/** Each term of the words, with the position at which it starts. */
function termsIn(words: Word[], spellings: Map<string, string>): [string, number][] {
  // A pre-commit hook makes no commit, receiving a review is not giving one, and a Helm chart plots nothing.
  const named = findObjects(words).filter(({ start }) => !/^(pre|receiving|helm)$/.test(words[start - 1]?.text ?? ''));
  // A press release is no release, and a broken link no bug.
  const narrow = named.filter(({ meaning, start, end }) => Object.hasOwn(NARROW_JOBS, meaning) && end - start === 2);
  const objects = named.filter(
    (match) =>
      match.end - match.start > 1 || !narrow.some(({ start, end }) => match.start >= start && match.start < end),
  );
  const actions = findActions(words).filter(({ start, end }) => end - start <= 2);
  const known = new Map(
    objects.map(({ meaning, start }) => [`${meaning}\n${start}`, [`#${meaning}`, start] as [string, number]]),
  );
  const others = words.flatMap((word, at): [string, number][] => {
    const isEmpty = isFiller(word) || /^[\d.]+$|^.$/.test(word.text);
    if (isEmpty || covers(objects, at) || covers(actions, at)) return [];
    const term = SAME_WORD.get(word.stem) ?? word.stem;
    if (!spellings.has(term)) spellings.set(term, word.text);
    return [[term, at]];
  });
  return [...known.values(), ...others];
}

export function profileOf(skill: Subject): Profile {
  const description = skill.description.slice(0, MAX_DESCRIPTION_LENGTH);
  const { claimed, excluded } = claimedAndExcluded(description);
  const name = shortName(skill.id).slice(0, MAX_DESCRIPTION_LENGTH).toLowerCase();
  const profile: Profile = {
    skill,
    terms: new Map(),
    headTerms: new Map(),
    nameTerms: new Map(),
    coreTerms: new Set(),
    actions: new Map(),
    limitedTo: new Map(),
    platforms: new Set(),
    stems: [],
    spellings: new Map(),
    compounds: new Set(description.match(COMPOUND)),
    referrals: referralsIn(description, excluded.join(' ')),
    excluded: new Map(termsIn(wordsOf(excluded.join(' ')), new Map()).map(([term]) => [term, 1])),
  };

  /** A description leads with its verb, which may be one that no list has: "Rotate…", "Sign…". */
  function readOwnVerb(words: Word[]): void {
    const [verb, next] = words;
    if (!verb || !next || next.isJoined || !isOwnVerb(verb) || findActions(words)[0]?.start === 0) return;
    profile.leadAction = verb.stem;
    addTo(profile.actions, verb.stem, OPENING_VERB_BONUS);
  }

  function read(words: Word[], salienceAt: (at: number) => number): void {
    for (const [term, at] of termsIn(words, profile.spellings)) {
      // A word of the name that the description does not bear out is a brand or a pun.
      const isFanciful = salienceAt(at) === SALIENCE.name && !term.startsWith('#') && !profile.terms.has(term);
      const salience = isFanciful ? SALIENCE.rest : salienceAt(at);
      addTo(profile.terms, term, salience);
      if (salience >= SALIENCE.head) addTo(profile.headTerms, term, salience);
      if (salience >= SALIENCE.core) profile.coreTerms.add(term);
      if (salience === SALIENCE.name) profile.nameTerms.set(term, 1);
    }
    for (const { meaning, start } of findActions(words)) {
      profile.leadAction ??= salienceAt(start) >= SALIENCE.head ? meaning : undefined;
      // Names are often playful: `ship-less-js` deploys nothing.
      const isFanciful =
        salienceAt(start) === SALIENCE.name && profile.leadAction !== meaning && !profile.actions.has(meaning);
      addTo(
        profile.actions,
        meaning,
        isFanciful ? SALIENCE.aside : salienceAt(start) * (start === 0 ? OPENING_VERB_BONUS : 1),
      );
    }
    for (const {
      meaning: { family, member },
      start,
    } of findPlatforms(words)) {
      profile.platforms.add(member);
      if (salienceAt(start) >= SALIENCE.head)
        profile.limitedTo.set(family, (profile.limitedTo.get(family) ?? new Set<string>()).add(member));
    }
  }

  for (const [index, sentence] of claimed.entries()) {
    const words = wordsOf(sentence);
    const saliences = saliencesOf(words, index === 0);
    if (index === 0) readOwnVerb(words);
    read(words, (at) => saliences[at] ?? 0);
    profile.stems.push(...words.map(({ stem }) => stem));
  }
  const namesJob = [...profile.headTerms.keys()].some(isJob);
  for (const term of impliedJobs([...profile.stems, ...wordsOf(name).map(({ stem }) => stem)], namesJob)) {
    addTo(profile.terms, term, SALIENCE.core);
    addTo(profile.headTerms, term, SALIENCE.core);
  }
  read(wordsOf(name), () => SALIENCE.name);
  return profile;
}
