// The side that a document takes on each known topic.
import { contentOf, isContent, type Position } from './position.js';
import type { Stance } from './reading/clauses.js';
import { type Found, isNumber, phraseFinder, phraseTest } from './reading/phrases.js';
import type { Reading } from './reading/reading.js';
import { isTemplate, type Statement } from './reading/statements.js';
import type { Directive } from './reading/terms.js';
import { senseOf, statesPurpose } from './reading/verbs.js';
import { stemOf, type Word, wordsOf } from './reading/words.js';
import { type Dimension, scopeOf, scopeWordsIn, USUAL_DIMENSIONS } from './scope.js';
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
  /** `names`: it only mentions the option. */
  stance: Stance | 'names';
  /** See `Topic.forcedBy`. */
  isForced: boolean;
}

interface Sense {
  topic: Topic;
  /** None: the phrase is an exception. */
  option?: string;
}

const TOPICS = [...TOOL_TOPICS, ...GIT_TOPICS, ...CODE_TOPICS, ...WRITING_TOPICS];
const PROSE_TOPICS = new Set([...CODE_TOPICS, ...WRITING_TOPICS]);
const SHORT_PASSAGE = 120;
const MAX_LABEL_LENGTH = 10;
const NUMBER_WORDS: Record<string, string> = { two: '2', four: '4', eight: '8' };
const NARROWING =
  /^(to|on|in|for|that|from|against|with|inside|within|of|about|into|as|at|explaining|describing|restating)$/;
const UNIVERSAL = /^(any|all|every|even|anywhere|like|such|including)$/;

const findSenses = phraseFinder<Sense>(
  TOPICS.flatMap((topic) => [
    ...Object.entries(topic.options).map(([option, phrases]) => [{ topic, option }, phrases] as const),
    ...(topic.except ? [[{ topic }, topic.except] as const] : []),
  ]),
);
const aboutTests = new Map(TOPICS.map((topic) => [topic, topic.about ? phraseTest(topic.about) : undefined]));
const forceTests = new Map(TOPICS.map((topic) => [topic, topic.forcedBy ? phraseTest(topic.forcedBy) : undefined]));
const vocabularies = new Map(
  TOPICS.map((topic) => {
    const words =
      [topic.name, ...Object.values(topic.options), topic.about]
        .join(' ')
        .toLowerCase()
        .match(/[a-z]+/g) ?? [];
    return [topic, new Set(words.map(stemOf))];
  }),
);

export function dimensionsOf(topic: Topic): Dimension[] {
  return [...USUAL_DIMENSIONS, ...(topic.varies ?? [])];
}

/** Of one topic's phrases, exceptions win, and then the longest. */
function optionsIn(words: Word[]): Found<Sense>[] {
  const found = findSenses(words);
  return found.filter(
    (match, index) =>
      match.meaning.option !== undefined &&
      !found.some((other, otherIndex) => {
        if (other.meaning.topic !== match.meaning.topic || otherIndex === index) return false;
        if (other.meaning.option === undefined) return other.start < match.end && match.start < other.end;
        return otherIndex < index && other.end >= match.end;
      }),
  );
}

function stanceOn(
  { words, verb, stance, mood, sentence, passage }: Directive,
  { start, end }: Found<Sense>,
): Claim['stance'] {
  const isBareName = mood === 'command' && words.length === 1 && passage.kind !== 'code';
  if (mood === 'remark' || isBareName || (mood === 'label' && !verb && sentence.length > MAX_LABEL_LENGTH))
    return 'names';
  const verbAt = verb ? words.indexOf(verb) : -1;
  if (verbAt >= start && verbAt < end) return stance;
  const between = words.slice(verbAt + 1, start + 1).map(({ text }) => text);
  const isLeftOut = verb?.stem === 'leav' && words[verbAt + 1]?.text === 'out';
  const sense = isLeftOut ? 'removes' : senseOf(verb);
  if (verb && /^(tell|ask|suggest|recommend|warn|explain|consid)$/.test(verb.stem) && stance === 'do') return 'names';
  if (verb && /^(replac|convert|migrat|port|swap|switch|move|rewrit|chang)$/.test(verb.stem)) {
    const pivot = words.findIndex(({ text }) => /^(with|to|into)$/.test(text));
    if (pivot >= 0 && stance === 'do') return start >= pivot ? 'do' : sense === 'removes' ? 'dont' : 'names';
  }
  // "Check the types with mypy" uses mypy, whatever the verb.
  if (
    between.some((text) => /^(with|using|via)$/.test(text)) &&
    (stance === 'dont' || sense !== 'removes' || words[start]?.isCode)
  )
    return stance;
  if (sense === 'observes') return words[start]?.isCode && end < words.length ? stance : 'names';
  if (sense !== 'removes' || verbAt > start) return stance;
  const isObject = between.slice(0, -1).every((text) => /^(the|all|any|every|a|an|out|trailing)$/.test(text));
  if (!isObject) return 'names';
  return stance === 'do' ? 'dont' : stance === 'dont' ? 'do' : 'names';
}

function limitsOf({ words, verb, sentence }: Directive, { start, end, meaning: { topic } }: Found<Sense>): string[] {
  let first = start;
  while (
    first > 0 &&
    words[first - 1] !== verb &&
    isContent(words[first - 1] as Word) &&
    !words[first]?.gap.includes(',')
  )
    first--;
  const tailAt = words.findIndex((word, at) => at > start && !word.isCode && NARROWING.test(word.text));
  const tail = tailAt < 0 ? [] : words.slice(tailAt);
  // In "never mock the database" the phrase is the verb, and its object narrows it.
  const object =
    words[end - 1] === verb && !/^(or|and)$/.test(words[end]?.text ?? '') && !words[end]?.gap.includes(',')
      ? words.slice(end, tailAt < end ? undefined : tailAt)
      : [];
  const isUniversal =
    statesPurpose(tail) ||
    tail.some(({ text }) => UNIVERSAL.test(text)) ||
    sentence.some(({ text }) => text === 'anywhere');
  const narrowing = [
    ...words.slice(first, start).filter(({ isCode }) => !isCode),
    ...object,
    ...(isUniversal ? [] : tail),
  ];
  const scoping = scopeWordsIn(narrowing, dimensionsOf(topic));
  const vocabulary = vocabularies.get(topic);
  return contentOf(
    narrowing.filter(
      (word) => !scoping.has(word) && !vocabulary?.has(word.stem) && !/^(git|messag|branch)$/.test(word.stem),
    ),
  );
}

function claimsIn(statement: Statement, { source, termsOf }: Reading): Claim[] {
  const hasTopic = [statement.words, ...statement.conditions].some((words) => findSenses(words).length > 0);
  if (!hasTopic) return [];
  const directive = termsOf(statement);
  const { words, sentence, frames, passage } = directive;
  return optionsIn(words).flatMap((match): Claim[] => {
    const { topic, option: label = '' } = match.meaning;
    if (directive.mood === 'command' && PROSE_TOPICS.has(topic) && !isTemplate(directive.passage)) return [];
    const isAbout = aboutTests.get(topic);
    if (
      isAbout &&
      ![sentence, ...frames.slice(0, 2), source.purpose].some(isAbout) &&
      !(passage.text.length < SHORT_PASSAGE && isAbout(wordsOf(passage.text)))
    )
      return [];
    const matched = words.slice(match.start, match.end);
    const number = matched.find((word) => isNumber(word) || Object.hasOwn(NUMBER_WORDS, word.text))?.text ?? '';
    const option = label.replace('#', NUMBER_WORDS[number] ?? number);
    const stance = stanceOn(directive, match);
    const isOwnWord = (word: Word): boolean =>
      matched.includes(word) &&
      (word === matched.at(-1) ? !topic.varies?.includes('medium') : topic.varies === undefined);
    const scope = scopeOf(
      directive,
      words.filter((word) => !isOwnWord(word)),
      source.scope,
    );
    if (topic.usualMedia) scope.medium ??= new Set(topic.usualMedia);
    return [
      {
        topic,
        option,
        matched,
        stance,
        isForced: forceTests.get(topic)?.(sentence) ?? false,
        source,
        directive,
        scope,
        limits: stance === 'dont' ? limitsOf(directive, match) : [],
      },
    ];
  });
}

export function claimsOf(reading: Reading): Claim[] {
  return reading.statements.flatMap((statement) => claimsIn(statement, reading));
}
