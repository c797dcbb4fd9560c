// The side that a document takes on each known topic.

import { type Found, phraseFinder, phraseTest } from '../../text/phrases.js';
import { isNumber, stemSet, type Word, wordSet, wordsOf } from '../../text/words.js';
import type { Document } from '../subject.js';
import { narrowingWords, nounAfter } from './limits.js';
import { isOrdinaryWord } from './ordinary-words.js';
import { contentOf, isContent, type Position } from './position.js';
import { isTemplate } from './reading/commands.js';
import { type Reading, readDocument, type Source } from './reading/reading.js';
import type { Statement } from './reading/statement.js';
import type { Directive } from './reading/terms.js';
import { type Dimension, type Scope, scopeOf, scopeWordsIn, USUAL_DIMENSIONS } from './scope.js';
import { type Attitude, attitudeTo } from './stance.js';
import { CODE_TOPICS } from './topics/code.js';
import { GIT_TOPICS } from './topics/git.js';
import { TOOL_TOPICS } from './topics/tools.js';
import type { Topic } from './topics/topic.js';
import { WRITING_TOPICS } from './topics/writing.js';

export interface Claim extends Position {
  topic: Topic;
  option: string;
  /** The words that name the option. */
  matched: Word[];
  stance: Attitude;
  /** See `Topic.forcedBy`. */
  isForced: boolean;
}

interface Recogniser {
  topic: Topic;
  isAbout?: (words: Word[]) => boolean;
  isForced?: (words: Word[]) => boolean;
  /** The topic's own words, which narrow no rule on it. */
  vocabulary: Set<string>;
}

interface Sense {
  recogniser: Recogniser;
  /** None: the phrase is an exception. */
  option?: string;
}

/** A shell command says nothing on these. */
const PROSE_TOPICS = new Set([...CODE_TOPICS, ...WRITING_TOPICS]);
/** The sentences of so short a passage are about one thing. */
const SHORT_PASSAGE = 120;
const VERBOSE_WITH_V = wordSet('pytest unittest nose2 nosetests mypy flake8 pylint');
const NUMBER_WORDS = new Map([
  ['two', '2'],
  ['four', '4'],
  ['eight', '8'],
]);

function sensesOf(topic: Topic): [Sense, string][] {
  const { name, options, about = '', forcedBy, except } = topic;
  const allWords = `git message branch source ${name} ${Object.values(options).join(' ')} ${about}`;
  const recogniser = {
    topic,
    isAbout: about ? phraseTest(about) : undefined,
    isForced: forcedBy ? phraseTest(forcedBy) : undefined,
    vocabulary: stemSet(allWords.toLowerCase().replace(/[^a-z]+/g, ' ')),
  };
  const senses = Object.entries(options).map(([option, phrases]): [Sense, string] => [{ recogniser, option }, phrases]);
  return except ? [...senses, [{ recogniser }, except]] : senses;
}

const findSenses = phraseFinder([...TOOL_TOPICS, ...GIT_TOPICS, ...PROSE_TOPICS].flatMap(sensesOf));

export function dimensionsOf(topic: Topic): Dimension[] {
  return [...USUAL_DIMENSIONS, ...(topic.varies ?? [])];
}

/** Of one topic's phrases, exceptions win, and then the longest. */
function optionsAmong(found: Found<Sense>[]): Found<Sense>[] {
  return found.filter(
    (match, index) =>
      match.meaning.option !== undefined &&
      !found.some((other, otherIndex) => {
        if (other.meaning.recogniser !== match.meaning.recogniser || otherIndex === index) return false;
        if (other.meaning.option === undefined) return other.start < match.end && match.start < other.end;
        return otherIndex < index && other.end >= match.end;
      }),
  );
}

function isOnTopic(
  { topic, isAbout }: Recogniser,
  { mood, sentence, frames, passage }: Statement,
  source: Source,
): boolean {
  if (mood === 'command' && PROSE_TOPICS.has(topic) && !isTemplate(passage)) return false;
  if (!isAbout || [sentence, ...frames.slice(0, 2), source.purpose].some(isAbout)) return true;
  return passage.text.length < SHORT_PASSAGE && isAbout(wordsOf(passage.text));
}

/** In `git commit -m "drop npm"` no npm is run. */
function isArgument({ start, meaning }: Found<Sense>, { mood, words, passage }: Statement): boolean {
  if (mood !== 'command' || isTemplate(passage) || !TOOL_TOPICS.includes(meaning.recogniser.topic)) return false;
  return words.slice(0, start).some(({ gap }) => /["']/.test(gap)) || /["']/.test(words[start]?.gap ?? '');
}

/** `npm -v` asks whether the tool is there, and does nothing with it. */
function isProbe({ end }: Found<Sense>, { words }: Statement): boolean {
  const [flag, more] = [words[end], words[end + 1]];
  const isLast = !more?.isCode || /[`|&;>]/.test(more.gap) || isNumber(more);
  return (
    flag !== undefined &&
    (/^--(?:version|help)$/.test(flag.text) ||
      (flag.text === '-v' && isLast && !VERBOSE_WITH_V.has(words[end - 1]?.text ?? '')))
  );
}

/** "TypeScript" in "use TypeScript" is the option, not its scope. "Script" in "write the script in Python" is. */
function scopeAround(matched: Word[], topic: Topic, directive: Directive, source: Source): Scope {
  const naming = topic.varies?.includes('medium') ? [] : topic.varies ? matched.slice(-1) : matched;
  const scope = scopeOf(
    directive,
    directive.words.filter((word) => !naming.includes(word)),
    source.scope,
  );
  if (topic.usualMedia) scope.medium ??= new Set(topic.usualMedia);
  return scope;
}

/** What a claim's clause says besides the claim. */
export function otherWordsOf({ topic, directive: { words, verb }, matched }: Claim): Word[] {
  const scoping = scopeWordsIn(words, dimensionsOf(topic));
  return words.filter((word) => word !== verb && isContent(word) && !matched.includes(word) && !scoping.has(word));
}

/** Whether a skill's name or description is about the option that it claims. */
export function isOwnSubject({ topic, option, source }: Claim): boolean {
  if (source.purpose.some(({ text }) => text === option.toLowerCase())) return true;
  return findSenses(source.purpose).some(
    ({ meaning }) => meaning.recogniser.topic === topic && meaning.option === option,
  );
}

function limitsOf(match: Found<Sense>, directive: Directive): string[] {
  const { topic, vocabulary } = match.meaning.recogniser;
  const narrowing = narrowingWords(match, directive);
  const scoping = scopeWordsIn(narrowing, dimensionsOf(topic));
  // "In the code you write" narrows nothing.
  const isOwnWork = (word: Word): boolean => narrowing[narrowing.indexOf(word) - 1]?.text === 'you';
  return contentOf(narrowing.filter((word) => !scoping.has(word) && !vocabulary.has(word.stem) && !isOwnWork(word)));
}

function stanceOf(match: Found<Sense>, directive: Directive, source: Source): Attitude {
  const attitude = attitudeTo(match, directive);
  // "Do not run pip, conda or any installer" is against installing, and takes no side among the tools.
  const bansAll = directive.words.some(({ text }, at) => text === 'any' && directive.words[at - 1]?.text === 'or');
  const isPreferred = directive.sentence.some(({ text }) => text === 'other' || text === 'instead');
  if (attitude === 'dont' && bansAll && !isPreferred && TOOL_TOPICS.includes(match.meaning.recogniser.topic))
    return 'names';
  if (isOrdinaryWord(match, directive, source)) return 'names';
  if (attitude !== 'do' || Object.keys(match.meaning.recogniser.topic.options).length > 1) return attitude;
  // A "mock interview" is no mock, and "use comments only for the why" demands none.
  if (directive.mood !== 'command' && match.end - match.start === 1 && nounAfter(match, directive).length > 0)
    return 'names';
  return directive.words[match.end]?.text === 'only' ? 'may' : 'do';
}

function claimOf(match: Found<Sense>, directive: Directive, source: Source): Claim {
  const {
    recogniser: { topic, isForced },
    option = '',
  } = match.meaning;
  const matched = directive.words.slice(match.start, match.end);
  const number = matched.find((word) => isNumber(word) || NUMBER_WORDS.has(word.text))?.text ?? '';
  const stance = stanceOf(match, directive, source);
  return {
    topic,
    option: option.replace('#', NUMBER_WORDS.get(number) ?? number),
    matched,
    stance,
    isForced: isForced?.(directive.sentence) ?? false,
    source,
    directive,
    scope: scopeAround(matched, topic, directive, source),
    limits: stance === 'dont' ? limitsOf(match, directive) : [],
  };
}

function claimsOf({ statements, source, termsOf }: Reading): Claim[] {
  return statements.flatMap((statement) => {
    const found = findSenses(statement.words);
    // "Ask before amending" has its topic in the condition.
    if (found.length === 0 && !statement.conditions.some(([first]) => first?.text === 'before')) return [];
    const directive = termsOf(statement);
    return optionsAmong(directive.words === statement.words ? found : findSenses(directive.words))
      .filter((match) => isOnTopic(match.meaning.recogniser, directive, source) && !isArgument(match, directive))
      .filter((match) => !isProbe(match, directive))
      .map((match) => claimOf(match, directive, source));
  });
}

export interface Study {
  reading: Reading;
  claims: Claim[];
}

export function studyOf(document: Document, kind: 'skill' | 'instructions'): Study {
  const reading = readDocument(document, kind);
  return { reading, claims: claimsOf(reading) };
}
