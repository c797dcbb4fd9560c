// The words that narrow a prohibition of a known option: "obvious" comments, force pushes "to shared branches".

import type { Span } from '../../text/phrases.js';
import { statesPurpose } from '../../text/verbs.js';
import { stemSet, type Word, wordSet } from '../../text/words.js';
import { isContent } from './position.js';
import type { Statement } from './reading/statement.js';
import { MEANS } from './stance.js';

const NARROWING = wordSet(
  'to on in for that from against with inside within of about into as at explaining describing restating',
);
const UNIVERSAL = wordSet('any all every even anywhere like such including');

const LIGHT_NOUNS =
  stemSet(`call statement trailer footer tag install command test type syntax flag option character symbol
  library package module class comment annotation usage keyword import prefix header attribution directive query inline dependency error warning block line`);

function modifiersOf({ start }: Span, { words, verb }: Statement): Word[] {
  const first = words
    .slice(0, start)
    .findLastIndex((word, at) => word === verb || !isContent(word) || words[at + 1]?.gap.includes(','));
  return words.slice(first + 1, start).filter(({ isCode }) => !isCode);
}

/** "Don't use sudo with npm" forbids npm only together with sudo, and "no slang in comments" allows comments. */
function ownObjectOf({ start }: Span, { words, verb }: Statement): Word[] {
  if (!verb) return [];
  const between = words.slice(words.indexOf(verb) + 1, start);
  const placeAt = between.findIndex(({ text, isCode }) => !isCode && text === 'in');
  const object = MEANS.has(words[start - 1]?.text ?? '') ? between : between.slice(0, Math.max(placeAt, 0));
  return object.filter(({ stem }) => !LIGHT_NOUNS.has(stem));
}

/** "Do not run `npm i puppeteer`" forbids one package. */
function argumentsOf({ end }: Span, { words }: Statement): Word[] {
  const rest = words[end - 1]?.isCode ? words.slice(end) : [];
  const spanEnd = rest.findIndex(({ isCode, gap }) => !isCode || /[`<[{$]/.test(gap));
  const [subcommand, ...named] = rest.slice(0, spanEnd < 0 ? undefined : spanEnd);
  if (subcommand?.gap === '@') return [subcommand];
  return /^(?:i|install|add|run)$/.test(subcommand?.text ?? '')
    ? named.filter(({ text }) => !text.startsWith('-'))
    : [];
}

/** "No black frames" forbids frames. "No console.log calls" forbids `console.log` itself. */
export function nounAfter({ end }: Span, { words, verb }: Statement): Word[] {
  const next = words[end];
  const isNoun =
    next && !next.isCode && isContent(next) && /^[\s`*_]*$/.test(next.gap) && !/(ly|ed|ing)$/.test(next.text);
  return isNoun && words[end - 1] !== verb && !LIGHT_NOUNS.has(next.stem) ? [next] : [];
}

/** In "never mock the database" the option is the verb, and has an object. */
function objectOf({ end }: Span, { words, verb }: Statement, tailAt: number): Word[] {
  const next = words[end];
  const isListed = !next || next.text === 'or' || next.text === 'and' || next.gap.includes(',');
  return words[end - 1] === verb && !isListed ? words.slice(end, tailAt < end ? undefined : tailAt) : [];
}

export function narrowingWords(span: Span, statement: Statement): Word[] {
  const { words, sentence } = statement;
  const tailAt = words.findIndex((word, at) => at > span.start && !word.isCode && NARROWING.has(word.text));
  const tail = tailAt < 0 ? [] : words.slice(tailAt);
  const isUniversal =
    statesPurpose(tail) ||
    tail.some(({ text }) => UNIVERSAL.has(text)) ||
    sentence.some(({ text }) => text === 'anywhere');
  return [
    ...ownObjectOf(span, statement),
    ...argumentsOf(span, statement),
    ...modifiersOf(span, statement),
    ...nounAfter(span, statement),
    ...objectOf(span, statement, tailAt),
    ...(isUniversal ? [] : tail),
  ];
}
