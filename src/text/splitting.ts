// Where one clause of a sentence ends and the next begins.

import { isImperative } from './verbs.js';
import { type Word, wordSet } from './words.js';

export const CONDITIONS = wordSet('if when whenever unless until once after before while except where otherwise');
export const REASONS = wordSet('because since which');
export const NEGATORS = wordSet('never not no avoid without refrain nor neither zero nothing');
export const MODALS = wordSet('must should shall always never');
export const COPULAS = wordSet('is are was were has have had can could may might will would does did means');
const LINKS = wordSet('and but then so or just');
const PREFERRING = wordSet('prefer prefers preferred favor favour choose use pick');

function opensClause(words: Word[], at: number): boolean {
  const word = words[LINKS.has(words[at]?.text ?? '') ? at + 1 : at];
  if (!word || word.isCode) return false;
  return (
    isImperative(word) || NEGATORS.has(word.text) || MODALS.has(word.text) || /^(we|you|i|it|they)$/.test(word.text)
  );
}

function startsClause(words: Word[], at: number, start: number): boolean {
  const first = words[start];
  const previous = words[at - 1];
  const word = words[at];
  const next = words[at + 1];
  if (!first || !previous || !word || word.isJoined) return false;
  const outsideCode = word.gap === ' ' ? '' : (word.gap.split('`')[previous.isCode ? 1 : 0] ?? '');
  if (outsideCode && /[;()|—–→]|:[\s*]|\s-{1,2}>?\s/.test(outsideCode)) return true;
  if (word.isCode) return false;
  const { text } = word;
  if (CONDITIONS.has(text) || REASONS.has(text)) return !next?.isJoined;
  if (text === 'without' || text === 'but' || (text === 'so' && /^(the|that|a)$/.test(next?.text ?? ''))) return true;
  if ((text === 'instead' && next?.text === 'of') || (text === 'rather' && next?.text === 'than')) return true;
  if (text === 'no' && previous.text === 'with' && at - start > 1) return true;
  if (text === 'over') return words.slice(start, at).some((earlier) => PREFERRING.has(earlier.text));
  if (text === 'no' || text === 'not' || text === 'zero') {
    if (isImperative(first) && first.text !== 'do' && at - start > 1 && !COPULAS.has(previous.text)) return true;
  }
  if (text === 'to' && first.text === 'prefer' && at - start > 1 && !isImperative(next)) return true;
  if (outsideCode.includes(',') && COPULAS.has(next?.text ?? '') && at - start > 2) return true;
  if (outsideCode.includes(',')) return CONDITIONS.has(first.text) || first.text === 'for' || opensClause(words, at);
  // "Never catch and ignore errors" orders no ignoring.
  if (text === 'and' && isImperative(previous) && NEGATORS.has(words[at - 2]?.text ?? '')) return false;
  return LINKS.has(text) && text !== 'or' && at - start > 1 && opensClause(words, at);
}

export function splitClauses(words: Word[]): Word[][] {
  const parts: Word[][] = [];
  let start = 0;
  for (let at = 1; at <= words.length; at++) {
    if (at < words.length && !startsClause(words, at, start)) continue;
    parts.push(words.slice(start, at));
    start = at;
  }
  return parts;
}
