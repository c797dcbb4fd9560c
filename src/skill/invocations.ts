// The skills that a body tells Claude to invoke.
import { isShown } from '../text/frames.js';
import { type Passage, sentencesOf } from '../text/outline.js';
import { phraseTest } from '../text/phrases.js';
import type { Place } from '../text/place.js';
import { roleAt } from '../text/roles.js';
import { MAX_SENTENCE_LENGTH, type Word, wordsOf } from '../text/words.js';
import { bodyPlaces } from './body-places.js';
import { namesIn } from './invoked-names.js';
import { type MarkedSentence, markNames } from './marked-names.js';

export interface Invocation {
  /** As written, without a slash. It may carry a plugin's prefix, and need not be a skill that exists. */
  name: string;
  line: number;
  quote: string;
  /** It hangs on an "if" or the like. */
  isConditional: boolean;
  /** It may only point the way, as "use /x for Y" often does, or mean a program of that name. */
  mayBePointer?: true;
}

/** Every name that counts is marked as one: by a sign, a hyphen or the word "skill". */
const MAY_NAME = /[`"'/:-]|skill/i;
const LABELLED_ITEM = /^\*\*[^*]{1,60}\*\* [—–-] /;

const hasCondition = phraseTest('=if|when|whenever|unless|otherwise, in case, as needed');
/** A heading or label over text that tells how skills are used, and orders nothing. */
const describesUse =
  phraseTest(`=usage|example|examples|related|invocation|trigger|triggers|tip, see also, further reading,
  references|resources $, how to use|invoke|run, called|used by, pair well? with, for the user`);
const listsNextSteps = phraseTest('next, chaining, follow up');
const listsSkills = phraseTest('invoke|run|use|call|load … =skills');
const ordersBlock = phraseTest('=invoke|call, then|now|first =run');
const showsHow = phraseTest('this|with');
const insists = phraseTest('=invoke|must|first|always');
const isRequired = phraseTest('=required');
const pointsFor = phraseTest('^ use …… for, ; use …… for, consult …… for');
const isForThisWork = phraseTest('for the|each|every|all|this|that');
/** "For releases, use X" sends other work elsewhere. */
const refersElsewhere = phraseTest(`^ not? for …… use|see|try, if you|user need|want …… use|see|try,
  if the user need|want …… use|see|try, instead ;, instead of this, for that|those|these|this $`);
const refersAfterLabel = (words: Word[]): boolean => refersElsewhere(words.slice(labelOf(words).length));
const goesThroughAll = phraseTest('^ for each|every|all');
/** "If you are not already following X, invoke it" cannot lead back to where it came from. */
const isGuarded = phraseTest('if … not already following|in|inside|running|using');
const goesRoundAgain =
  phraseTest(`=again|rerun|reinvoke|repeat|loop|recursively|restart|finally, re run|invoke, start over,
  for each, when done|finished, ^ then? invoke xskill $`);

function marked(text: string): MarkedSentence {
  return markNames(text.replace(/\*{1,3}|__/g, '').replace(/\s{1,200}/g, ' '));
}

/** The "Tip" of "Tip: run /x". */
export function labelOf(words: Word[]): Word[] {
  const colon = words.slice(0, 5).findIndex(({ gap }, at) => at > 0 && gap.includes(':'));
  return words.slice(0, Math.max(colon, 0));
}

function introductionOf({ leadIns }: Passage): Word[] {
  const leadIn = leadIns.at(-1)?.slice(-200) ?? '';
  return /:\W{0,3}$/.test(leadIn) ? wordsOf(sentencesOf({ text: leadIn, line: 1 }).at(-1)?.text ?? '') : [];
}

function isAside(place: Place, introduction: Word[]): boolean {
  const heading = wordsOf(place.passage.headings.at(-1)?.slice(0, 200) ?? '');
  return place.framing === 'ban' || isShown(place.framing) || describesUse(heading) || describesUse(introduction);
}

function inCode({ text, line, language }: Passage, introduction: Word[]): Invocation[] {
  const isOrdered =
    ordersBlock(introduction) && !showsHow(introduction) && roleAt(introduction, introduction.length - 1) !== 'ban';
  // A block of Markdown is the text of something that Claude writes.
  return (/^(?:markdown|md)$/.test(language ?? '') ? [] : text.split('\n')).flatMap((source, offset) => {
    const quote = source.trim().slice(0, MAX_SENTENCE_LENGTH);
    const isCall = quote.startsWith('Skill(') || (isOrdered && quote.startsWith('/'));
    const name = isCall && marked(quote).names.get(0);
    return name ? [{ name, line: line + offset, quote, isConditional: hasCondition(introduction) }] : [];
  });
}

function onlyRefers(words: Word[]): boolean {
  const refers = (refersElsewhere(words) || refersAfterLabel(words)) && !goesThroughAll(words);
  return (refers && !insists(words)) || isGuarded(words) || describesUse(labelOf(words));
}

function mayPoint(words: Word[], quote: string, { headings }: Passage): boolean {
  if (LABELLED_ITEM.test(quote) && listsNextSteps(wordsOf(headings.at(-1)?.slice(0, 200) ?? ''))) return true;
  const points = (pointsFor(words) && !isForThisWork(words)) || /→ use /i.test(quote);
  return points && !insists(words) && !isRequired(words);
}

function inProse(passage: Passage, introduction: Word[]): Invocation[] {
  let previous: MarkedSentence | undefined;
  let isInQuotes = false;
  return sentencesOf(passage).flatMap(({ text: quote, line }, index) => {
    const isSpoken = isInQuotes;
    if (quote.split(/["“”]/).length % 2 === 0) isInQuotes = !isInQuotes;
    if (isSpoken || quote.length > MAX_SENTENCE_LENGTH) return [];
    const sentence = marked(quote);
    const { words, names } = sentence;
    const listed = index === 0 && listsSkills(introduction) ? names.get(0) : undefined;
    const named = listed ? [{ name: listed, isDoubtful: false }] : namesIn(sentence, previous);
    previous = sentence;
    return (named.length === 0 || onlyRefers(words) ? [] : named).map(({ name, isDoubtful }) => ({
      name,
      line,
      quote,
      isConditional: hasCondition(words) || hasCondition(introduction),
      ...((isDoubtful || mayPoint(words, quote, passage)) && { mayBePointer: true as const }),
    }));
  });
}

/** A skill that shows its own slash command is teaching the user, unless it says to go round again. */
function showsOwnUsage({ name, quote }: Invocation, ownNames: string[]): boolean {
  const isOwn = ownNames.includes(name.slice(name.lastIndexOf(':') + 1));
  const at = quote.indexOf(`/${name}`);
  // A placeholder such as <file> is for the user to fill in.
  const isForUser = /^ [<[]/.test(quote.slice(at + name.length + 1)) || /\b(?:let|have) the user\b/i.test(quote);
  return isOwn && at >= 0 && (isForUser || !goesRoundAgain(marked(quote).words));
}

/**
 * A mention, a prohibition, a usage example and advice to the user are none.
 * `ownNames` are those of the skill itself, without a plugin's prefix.
 */
export function invocationsIn(passages: Passage[], ownNames: string[] = []): Invocation[] {
  const placeOf = bodyPlaces(passages);
  return passages
    .flatMap((passage) => {
      const { kind, text } = passage;
      // A table mostly tells which skill is for what, so only "invoke" makes a row an order.
      if (text.startsWith('<!--') || (kind === 'row' && !/\| ?invoke /i.test(text)) || !MAY_NAME.test(text)) return [];
      const introduction = introductionOf(passage);
      const found = kind === 'code' ? inCode(passage, introduction) : inProse(passage, introduction);
      return found.length > 0 && isAside(placeOf(passage), introduction) ? [] : found;
    })
    .filter((invocation) => !showsOwnUsage(invocation, ownNames));
}
