// The words that narrow a prohibition of a known option: "obvious" comments, force pushes "to shared branches".
import { isContent } from './position.js';
import type { Span } from './reading/phrases.js';
import type { Statement } from './reading/statements.js';
import { statesPurpose } from './reading/verbs.js';
import { type Word, wordSet } from './reading/words.js';

const NARROWING = wordSet(
  'to on in for that from against with inside within of about into as at explaining describing restating',
);
const UNIVERSAL = wordSet('any all every even anywhere like such including');

function modifiersOf({ start }: Span, { words, verb }: Statement): Word[] {
  const first = words
    .slice(0, start)
    .findLastIndex((word, at) => word === verb || !isContent(word) || words[at + 1]?.gap.includes(','));
  return words.slice(first + 1, start).filter(({ isCode }) => !isCode);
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
  return [...modifiersOf(span, statement), ...objectOf(span, statement, tailAt), ...(isUniversal ? [] : tail)];
}
