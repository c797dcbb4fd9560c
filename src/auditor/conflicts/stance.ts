// What a clause does with the option that it names: "remove the comments" is against comments.

import type { Stance } from '../../text/clauses.js';
import type { Span } from '../../text/phrases.js';
import { senseOf } from '../../text/verbs.js';
import { stemSet, type Word, wordSet } from '../../text/words.js';
import type { Statement } from './reading/statement.js';

/** A longer text with no verb is a description, whatever it names. */
const MAX_LABEL_LENGTH = 10;
const SPEAKING = stemSet('tell ask suggest recommend warn explain consider');
const EXCHANGING = stemSet('replace convert migrate port swap switch move rewrite change');
const SEEKING = stemSet('search grep find locate');
const TOWARDS = wordSet('with to into as');
const BEFORE_AN_OBJECT = wordSet('the all any every a an out trailing');
const ASIDE = wordSet('for on about from');
export const MEANS = wordSet('with using via');

/** `names`: it only mentions the option. */
export type Attitude = Stance | 'names';

const OPPOSITES: Record<Stance, Attitude> = { do: 'dont', dont: 'do', may: 'names' };

function onlyMentions({ mood, words, verb, sentence, passage }: Statement): boolean {
  if (mood === 'command') return words.length === 1 && passage.kind !== 'code';
  return mood === 'remark' || (mood === 'label' && !verb && sentence.length > MAX_LABEL_LENGTH);
}

/** "Create the tag on the merge commit" orders a tag. "Rely on Jest" has no other object. */
function isBeside(between: Word[]): boolean {
  const last = between.filter(({ text }) => !BEFORE_AN_OBJECT.has(text));
  return last.length > 1 && ASIDE.has(last.at(-1)?.text ?? '');
}

/** `npm uninstall moment` makes no use of it. */
export function isUninstalled(words: Word[], at: number): boolean {
  const before = words[at - 1];
  return before?.isCode === true && (before.text === 'uninstall' || before.text === 'remove');
}

export function attitudeTo({ start, end }: Span, statement: Statement): Attitude {
  const { words, verb, stance } = statement;
  if (onlyMentions(statement)) return 'names';
  if (isUninstalled(words, start)) return 'names';
  const verbAt = verb ? words.indexOf(verb) : -1;
  if (!verb || (verbAt >= start && verbAt < end)) return stance;
  const isLeftOut = verb.stem === 'leav' && words.slice(verbAt).some(({ text }) => text === 'out' || text === 'off');
  const isLookedAt = verb.text === 'open' && words[verbAt + 1]?.text === 'the';
  const sense = isLeftOut ? 'removes' : isLookedAt ? 'observes' : senseOf(verb);
  if (stance === 'do' && (SPEAKING.has(verb.stem) || isBeside(words.slice(verbAt + 1, start)))) return 'names';

  const pivot = stance === 'do' && EXCHANGING.has(verb.stem) ? words.findIndex(({ text }) => TOWARDS.has(text)) : -1;
  if (pivot >= 0) {
    if (start >= pivot) return 'do';
    return sense === 'removes' ? 'dont' : 'names';
  }
  // "Check the types with mypy" uses mypy, whatever the verb.
  const isCode = words[start]?.isCode === true;
  const isMeans = words.slice(verbAt + 1, start + 1).some(({ text }) => MEANS.has(text));
  if (isMeans && (stance === 'dont' || sense !== 'removes' || isCode)) return stance;
  if (sense === 'observes') return isCode && words[end]?.isCode && !SEEKING.has(verb.stem) ? stance : 'names';
  if (sense !== 'removes' || verbAt > start) return stance;
  return words.slice(verbAt + 1, start).every(({ text }) => BEFORE_AN_OBJECT.has(text)) ? OPPOSITES[stance] : 'names';
}
