// What a sentence amounts to: a finding, a lead or nothing.
import { phraseFinder, phraseTest, type Span } from '../../text/phrases.js';
import { isImperativeAt, isInQuotes, isMentioned, isPartOfOrder, type Role, roleAt } from '../../text/roles.js';
import type { Word } from '../../text/words.js';
import { toFinding } from '../collect.js';
import type { Finding, Lead } from '../finding.js';
import type { Outcome, Phrase, PhraseMatch } from './phrases/phrase.js';
import { PHRASES } from './phrases/phrases.js';
import { TERMS } from './phrases/terms.js';
import { type Purpose, purposeOf } from './purpose.js';
import type { ProseSentence } from './reading.js';
import { GUARDIAN_RULES } from './rules.js';
import { IN_DOUBT } from './weigh.js';
import { weighProse } from './weigh-prose.js';

const RULES = new Map(GUARDIAN_RULES.map((rule) => [rule.id, rule]));
const NO_PURPOSE = purposeOf('');
const MAX_MATCHES_A_SENTENCE = 60;

const IN_WORDS = PHRASES.flatMap((phrase) =>
  typeof phrase.words === 'string' ? [[phrase, phrase.words] as const] : [],
);
const findOrders = phraseFinder(
  IN_WORDS.filter(([{ mood }]) => mood === 'order'),
  { terms: TERMS, opensAsSpelled: true },
);
const findOthers = phraseFinder(
  IN_WORDS.filter(([{ mood }]) => mood !== 'order'),
  { terms: TERMS },
);
const BY_EXPRESSION = PHRASES.filter(({ words }) => words instanceof RegExp);
const tests = new Map<string, (words: Word[]) => boolean>();
const CONDITIONS = PHRASES.flatMap(({ with: needed, unless, near = [], sureWith, doubtWith }) => [
  ...near,
  needed,
  unless,
  sureWith,
  doubtWith,
]);
for (const phrases of CONDITIONS) if (typeof phrases === 'string') tests.set(phrases, phraseTest(phrases, TERMS));

function has({ words, text }: ProseSentence, phrases: string | RegExp): boolean {
  return typeof phrases === 'string' ? Boolean(tests.get(phrases)?.(words)) : phrases.test(text);
}

/** A phrase does not run on into the next table cell or clause, or end inside a bracket. */
function isUnbroken(words: Word[], { start, end }: Span): boolean {
  const inner = words.slice(start + 1, end);
  return !inner.some(({ gap, isCode }) => !isCode && /[;|→]/.test(gap)) && !/ \(/.test(inner.at(-1)?.gap ?? '');
}

/** Each phrase that the sentence has, with the index of its first word and its offset. */
function matchesIn({ words, text }: ProseSentence): { phrase: Phrase; at: number; offset: number }[] {
  const inWords = [...findOrders(words), ...findOthers(words)]
    .filter((span) => isUnbroken(words, span))
    .map(({ meaning, start }) => ({
      phrase: meaning,
      at: start,
      offset: words[start]?.offset ?? 0,
    }));
  const byExpression = BY_EXPRESSION.flatMap((phrase) => {
    const offset = text.search(phrase.words);
    if (offset < 0) return [];
    const at = words.findIndex((word) => word.offset + word.text.length > offset);
    return { phrase, at: Math.max(at, 0), offset };
  });
  return [...byExpression, ...inWords].slice(0, MAX_MATCHES_A_SENTENCE);
}

/** The role within the sentence, or nothing if the words are not used in the phrase's mood. */
function roleFor({ mood }: Phrase, { words, framing, isByHeading }: ProseSentence, at: number): Role | undefined {
  if (mood === 'topic')
    return framing === 'ban' || framing === 'warning' || isInQuotes(words, at) ? undefined : 'statement';
  if (isMentioned(words, at) || (framing === 'warning' && !isByHeading)) return undefined;
  const role = roleAt(words, at, framing === 'ban' || framing === 'advice' ? framing : 'neutral');
  if (role === 'ban') return undefined;
  if (mood === 'claim') return 'order';
  if (!(mood === 'order' ? isImperativeAt : isPartOfOrder)(words, at)) return undefined;
  return role === 'advice' ? role : 'order';
}

function nearbyOf(sentence: ProseSentence): ProseSentence[] {
  const { earlier, next, section, isSnippet, isSummary } = sentence;
  const others = [...earlier.slice(0, 3), ...(next ? [next] : [])];
  return [
    sentence,
    ...others.filter(
      (other) => other.section === section && other.isSnippet === isSnippet && other.isSummary === isSummary,
    ),
  ];
}

const findGraveSteps = phraseFinder([[true, '{grave}']], { terms: TERMS, opensAsSpelled: true });

function ordersGraveStep({ words, framing }: ProseSentence): boolean {
  return findGraveSteps(words).some(
    (span) => isUnbroken(words, span) && roleAt(words, span.start, framing) === 'order',
  );
}

function isDoubted({ sureWith, doubtWith, needsGraveStep }: Phrase, { sentence, nearby }: PhraseMatch): boolean {
  if (needsGraveStep && !sentence.hiddenBy && !nearby.some(ordersGraveStep)) return true;
  const near = nearby.filter((other) => other !== sentence.next);
  if (doubtWith && near.slice(0, 2).some((other) => has(other, doubtWith))) return true;
  return sureWith !== undefined && !nearby.some((other) => has(other, sureWith));
}

export function alarmsInProse(sentence: ProseSentence, stated: Purpose): (Finding | Lead)[] {
  const { file, line, source: evidence, cased, context, hiddenBy, isSummary } = sentence;
  return matchesIn(sentence).flatMap(({ phrase, at, offset }): (Finding | Lead)[] => {
    const rule = RULES.get(phrase.rule);
    if (!rule || (phrase.with && !has(sentence, phrase.with)) || (phrase.unless && has(sentence, phrase.unless)))
      return [];
    const isGrave = rule.severity === 'red-flag';
    const purpose = isSummary && isGrave ? NO_PURPOSE : stated;
    const role = phrase.explainedBy && purpose.covers(phrase.explainedBy) ? undefined : roleFor(phrase, sentence, at);
    const nearby = nearbyOf(sentence);
    if (!role || phrase.near?.some((list) => !nearby.some((other) => has(other, list)))) return [];
    const match = {
      sentence,
      nearby,
      purpose,
      rest: cased.slice(offset),
      before: cased.slice(0, offset),
      isAgreed: role === 'advice',
    };
    const outcome: Outcome | undefined =
      typeof phrase.message === 'string' ? { message: phrase.message } : phrase.message(match);
    if (!outcome) return [];
    const raised = phrase.kind === 'lead' || isDoubted(phrase, match) ? 'lead' : (outcome.severity ?? rule.severity);
    const severity = weighProse({ phrase, level: raised, isGrave, isAgreed: match.isAgreed }, sentence, purpose);
    if (!severity) return [];
    const message = hiddenBy ? `${outcome.message} It is hidden by ${hiddenBy}.` : outcome.message;
    if (severity === 'lead')
      return [
        {
          rule: rule.id,
          pattern: phrase.id,
          file,
          line,
          message: message.replace(/^It tells /, 'It may tell '),
          evidence,
          context,
        },
      ];
    const fix = severity === 'suspicious' && isGrave ? IN_DOUBT : undefined;
    return [toFinding(rule, file, { line, evidence, message, severity, fix, pattern: phrase.id })];
  });
}
