// What an outright prohibition forbids, whatever its subject: a deed and its target.

import { phraseTest } from '../../text/phrases.js';
import { deedOf, isImperative, statesPurpose } from '../../text/verbs.js';
import { FUNCTION_WORDS, stemSet, type Word, wordSet, wordsOf } from '../../text/words.js';
import { contentOf, isContent, type Position, termOf } from './position.js';
import type { Source } from './reading/reading.js';
import type { Directive } from './reading/terms.js';
import { type Dimension, scopeIn, scopeOf, scopeWordsIn, USUAL_DIMENSIONS } from './scope.js';

export const BAN_DIMENSIONS: Dimension[] = [...USUAL_DIMENSIONS, 'medium', 'testLevel'];
export const PREPOSITIONS = wordSet(`to on in into onto for from at with under inside within of about against by that as
  beyond outside during across through like such than`);

const MAX_TARGETS = 8;
const MAX_BARE_BAN_LENGTH = 7;
const PREDICATES = wordSet('must should shall may is are');
const USING = stemSet('use call include rely leave import pass');
/** Too common to identify a deed on their own. */
const VAGUE =
  stemSet(`change step issue problem error result output text content detail information context data example
  question answer option section item list name value note one task process approach pattern solution feature action
  assumption response message summary tool skill agent number word plan fix check path token key id block setup server md`);
/** These mean something with no object. */
const WHOLE_DEEDS = wordSet('commit push deploy publish apologize rebas refactor reformat');
const isVerdict = phraseTest(
  'is|are … banned|forbidden|prohibited|disallowed, is|are off limits, is|are read only, not|never allowed|permitted',
);
const isUntouchable = phraseTest('is|are off limits, is|are read only');
const [EDIT] = wordsOf('edit');

export interface Ban extends Position {
  /** None: any way of bringing the target about. */
  deed?: string;
  target: string[];
  /** The target is written as code. */
  isLiteral: boolean;
  /** The target is where the deed happens: "never deploy to production". */
  isPlace: boolean;
  /** The deed and its target, as written. */
  label: string;
}

function isSkipping({ stance, verb }: Directive): boolean {
  return stance === 'do' && (verb?.text === 'skip' || verb?.text === 'omit');
}

/** The second half of "Do it with X, not Y". */
function isContrast({ words, sentence, verb }: Directive): boolean {
  const lead = sentence.slice(0, sentence.indexOf(words[0] as Word));
  const isOrdered = lead.slice(0, 2).some(isImperative) || lead.at(-1)?.text === 'only';
  const prose = words.filter(({ isCode }) => !isCode);
  const isName = prose.length < words.length || !prose.some(({ text }) => /^(a|an|the)$/.test(text));
  return (
    !verb &&
    isOrdered &&
    isName &&
    prose.length <= 5 &&
    /^(not|never|no|instead|rather|over)$/.test(words[0]?.text ?? '')
  );
}

/** A name is banned outright, and an ordinary word only where the order before it applies. */
function contrastBans(directive: Directive, source: Source): Ban[] {
  const { words, sentence, quote } = directive;
  const lead = sentence.slice(0, sentence.indexOf(words[0] as Word));
  const leadVerb = lead.slice(0, 2).find(isImperative);
  const object = words.slice(1).filter(({ isCode, text }) => isCode || !/^(of|than)$/.test(text));
  const spans = codeSpansIn(object);
  const isPlaced = spans.length === 0 && PREPOSITIONS.has(object[0]?.text ?? '');
  const isCapitalised = ({ text }: Word): boolean => !quote.includes(text);
  const scope = scopeOf(directive, [], source.scope);
  return (spans.length > 0 ? spans : listed(object)).flatMap((item) => {
    const target = targetOf(isPlaced ? leadVerb : undefined, item, false);
    const isName = spans.length > 0 || item.some(isCapitalised) || /^(use|prefer)$/.test(leadVerb?.text ?? '');
    const limits = isName ? [] : contentOf(lead).slice(0, 2);
    return target
      ? [{ ...target, source, directive, limits, scope: { ...scope, medium: undefined, testLevel: undefined } }]
      : [];
  });
}

/** Prose is full of "not", "no" and "without" that forbid nothing, and here no topic tells which do. */
function isOutright(directive: Directive): boolean {
  const { words, sentence, verb, mood, stance, consent } = directive;
  if (isSkipping(directive)) return mood === 'order' || mood === 'rule';
  if (stance !== 'dont' || mood !== 'rule') return false;
  const opener = words[0]?.text ?? '';
  if (opener === 'without') return false;
  if (isContrast(directive)) return true;
  if (/^(not|instead|rather|over)$/.test(opener)) return false;
  // "No exceptions" and "no other labels" only round off the rule before them.
  if (opener === 'no' && /^(other|more|further)$|^exceptions$/.test(words[1]?.text ?? '') && words.length <= 3)
    return false;
  // "No build step" describes.
  if (opener === 'no' && words.at(-1)?.text === 'step') return false;
  if (opener === 'no')
    return (
      words[0] === sentence[0] && words.length <= MAX_BARE_BAN_LENGTH && !words.some(({ text }) => PREDICATES.has(text))
    );
  if (verb) return consent !== undefined || !verb.text.endsWith('s') || isImperative(verb);
  // "…and never blocks" describes.
  if (opener === 'never') return words[1]?.isCode === true;
  return (
    opener === 'avoid' || isVerdict(words) || words.every(({ isCode }) => isCode) || directive.isListedAsBanned === true
  );
}

function listed(words: Word[]): Word[][] {
  const items: Word[][] = [[]];
  for (const word of words) {
    const isLink = !word.isCode && /^(or|nor|and)$/.test(word.text);
    if (isLink || /,\s|`\s?\/\s?`/.test(word.gap)) items.push([]);
    if (!isLink) items.at(-1)?.push(word);
  }
  return items.filter((item) => item.length > 0).slice(0, MAX_TARGETS);
}

function codeSpansIn(words: Word[]): Word[][] {
  const spans: Word[][] = [];
  for (const word of words.filter(({ isCode }) => isCode)) {
    if (word.gap.includes('`') || spans.length === 0) spans.push([]);
    spans.at(-1)?.push(word);
  }
  return spans.slice(0, MAX_TARGETS);
}

/** What follows the verb, or in a passive sentence what precedes it. */
function objectOf({ words, verb }: Directive): Word[] {
  const predicateAt = words.findIndex((word) => !word.isCode && PREDICATES.has(word.text));
  const verbAt = verb ? words.indexOf(verb) : -1;
  const after = words.slice(verbAt + 1);
  if (predicateAt <= 0) return after;
  if (verbAt < predicateAt) return isVerdict(words) ? words.slice(verbAt + 1, predicateAt) : after;
  const isPassive = words.slice(predicateAt, verbAt).some(({ text }) => /^(be|is|are)$/.test(text));
  return isPassive ? [...words.slice(0, predicateAt), ...after] : after;
}

/** "Never edit or delete migrations or seeds" forbids two deeds on two targets. */
function deedsAndTargets(firstVerb: Word | undefined, head: Word[]): { verb?: Word; item: Word[] }[] {
  let verbs = [firstVerb];
  let rest = head;
  while (firstVerb && verbs.length < MAX_TARGETS) {
    const skipped = /^(or|nor)$/.test(rest[0]?.text ?? '') ? 1 : 0;
    if (!(skipped || rest[0]?.gap.includes(',')) || !isImperative(rest[skipped])) break;
    verbs.push(rest[skipped]);
    rest = rest.slice(skipped + 1);
  }
  const items = rest.length > 0 ? listed(rest) : [[]];
  // "No broken links or references" allows references.
  const modifiers =
    items[0]
      ?.filter(isContent)
      .slice(0, -1)
      .filter(({ text }) => /(?:ed|en)$/.test(text)) ?? [];
  return items.flatMap((own, index) => {
    const item = index > 0 && own.length === 1 ? [...modifiers, ...own] : own;
    const hasOwnVerb = firstVerb && index > 0 && item.length > 1 && isImperative(item[0]);
    if (hasOwnVerb) verbs = [item[0]];
    return verbs.map((verb) => ({ verb, item: item.slice(hasOwnVerb ? 1 : 0) }));
  });
}

function targetOf(
  verb: Word | undefined,
  item: Word[],
  needsConsent: boolean,
  isLimited = false,
): Omit<Ban, keyof Position> | undefined {
  const content = item.filter((word) => isContent(word) || (needsConsent && word.stem === 'file'));
  const code = content.filter(({ isCode }) => isCode);
  const isLiteral = code.length > 0 && content.length - code.length <= 1;
  // An order to go ahead unasked is telling enough to match on the last noun alone.
  const words = isLiteral ? code : needsConsent ? content.slice(-1) : content;
  const deed = verb && !USING.has(verb.stem) ? deedOf(verb) : undefined;
  const [first] = words;
  if (!first) {
    const isWhole =
      WHOLE_DEEDS.has(deed ?? '') &&
      item.every(({ text }) => FUNCTION_WORDS.has(text) || /^(anything|code)$/.test(text));
    if (!deed || !(isWhole || (needsConsent && /^(delete|edit|instal|merg|send)$/.test(deed)))) return undefined;
  } else if (!((needsConsent || isLimited) && deed) && words.every(({ stem }) => VAGUE.has(stem))) return undefined;
  const written = [...(deed && verb ? [verb] : []), ...words].map(
    ({ text, gap, isJoined }) => (isJoined ? gap : ' ') + text,
  );
  const isPlace = first !== undefined && item.slice(0, item.indexOf(first)).some(({ text }) => PREPOSITIONS.has(text));
  return { deed, target: words.map(termOf), isLiteral, isPlace, label: written.join('').trim() };
}

/** It may stand in the heading, as in "Do not touch", or be implied, as in "is read-only". */
function bannedVerbOf(directive: Directive): Word | undefined {
  const { verb, words, frames, isListedAsBanned } = directive;
  if (verb) return isSkipping(directive) ? undefined : verb;
  if (words[0]?.isCode && isUntouchable(words)) return EDIT;
  const last = isListedAsBanned ? frames[0]?.at(-1) : undefined;
  return isImperative(last) && last?.text !== 'do' ? last : undefined;
}

export function bansIn(directive: Directive, source: Source): Ban[] {
  if (!isOutright(directive)) return [];
  if (isContrast(directive)) return contrastBans(directive, source);
  const object = objectOf(directive).filter(({ isCode, text }) => isCode || !/^(instead|rather|over)$/.test(text));
  const start = /^(of|than)$/.test(object[0]?.text ?? '') ? 1 : 0;
  const firstContent = object.findIndex(isContent);
  const tailAt = object.findIndex((word, at) => at > firstContent && !word.isCode && PREPOSITIONS.has(word.text));
  const [head, tail] = [object.slice(start, tailAt < 0 ? undefined : tailAt), tailAt < 0 ? [] : object.slice(tailAt)];
  const scoping = scopeWordsIn(tail, BAN_DIMENSIONS);
  const isOpenEnded = statesPurpose(tail) || tail.some(({ text }) => /^(like|such|any)$/.test(text));
  const limits = isOpenEnded ? [] : contentOf(tail.filter((word) => !scoping.has(word)));
  const { medium, testLevel } = scopeIn(tail.filter(({ text }) => text !== 'code'));
  const scope = { ...scopeOf(directive, tail, source.scope), medium, testLevel };
  const verb = bannedVerbOf(directive);
  const needsConsent = directive.consent === 'needed';

  const bans = deedsAndTargets(verb, head).flatMap(({ verb: own, item }) => {
    const target = targetOf(own, item, needsConsent, tail.some(isContent));
    return target ? [{ ...target, source, directive, limits, scope }] : [];
  });
  // "Never edit generated files under `gen/`" covers whatever is in that folder.
  const namesPlaces =
    /^(like|such)$/.test(tail[0]?.text ?? '') ||
    (verb && /^(edit|delete|read)$/.test(deedOf(verb)) && /^(in|under|inside)$/.test(tail[0]?.text ?? ''));
  const places = (namesPlaces ? codeSpansIn(tail) : []).flatMap((item) => {
    const target = targetOf(verb, item, needsConsent);
    return target ? [{ ...target, source, directive, limits: [], scope: {} }] : [];
  });
  const means = codeSpansIn(tail).filter(([first]) =>
    /^(with|using|via)$/.test(tail[tail.indexOf(first as Word) - 1]?.text ?? ''),
  );
  const commands = means.flatMap((item) => (item.length > 1 ? (targetOf(undefined, item, needsConsent) ?? []) : []));
  return [...bans, ...places, ...commands.map((target) => ({ ...target, source, directive, limits: [], scope }))];
}
