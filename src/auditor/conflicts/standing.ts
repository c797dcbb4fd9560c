// Which of a skill's claims reach beyond its own job. Most are advice on some library, and bind nobody.

import { wordSet } from '../words/words.js';
import { type Claim, isOwnSubject, otherWordsOf } from './claims.js';
import type { Directive } from './reading/terms.js';
import { CODE_TOPICS } from './topics/code.js';
import { GIT_TOPICS } from './topics/git.js';
import { TOOL_TOPICS } from './topics/tools.js';

const STYLE_TOPICS = new Set([...CODE_TOPICS, ...GIT_TOPICS]);
const ABSOLUTES = wordSet('always never must only every all exclusively');
const MAX_SWEEPING_LENGTH = 14;
const MAX_OTHER_WORDS = { rule: 2, step: 4 };

function isOwnProse({ passage }: Directive): boolean {
  return passage.kind === 'paragraph' && !passage.isQuoted && !passage.text.startsWith('[ ]');
}

/** Short, and on no condition. */
export function isSweeping(directive: Directive): boolean {
  const { words, conditions, consent, isListedAsBanned } = directive;
  const isFree = (conditions.length === 0 || consent !== undefined) && !words.some(({ text }) => text === 'like');
  return isOwnProse(directive) && isFree && !isListedAsBanned && words.length <= MAX_SWEEPING_LENGTH;
}

/** A skill about Jest uses Jest for its own job. */
function isOwnTool(claim: Claim): boolean {
  return claim.stance === 'do' && TOOL_TOPICS.includes(claim.topic) && isOwnSubject(claim);
}

export function isStandingRule(claim: Claim): boolean {
  const { directive, stance, topic, limits } = claim;
  const { mood, words, sentence, verb } = directive;
  if (mood === 'command' || mood === 'label' || limits.length > 0 || !isSweeping(directive)) return false;
  if (otherWordsOf(claim).filter(({ isCode }) => !isCode).length > MAX_OTHER_WORDS.rule || isOwnTool(claim))
    return false;
  if (words[0]?.isCode || (topic.varies?.includes('named') && !claim.scope.named)) return false;
  if (stance === 'dont') return /^(never|do)$/.test(words[0]?.text ?? '');
  if (words.some(({ text }) => ABSOLUTES.has(text)) && (verb !== undefined || sentence.length <= 4)) return true;
  // Two tools can serve two jobs, but one file has one style.
  return STYLE_TOPICS.has(topic) && Object.keys(topic.options).length > 1 && verb !== undefined;
}

export function isPlainStep(claim: Claim): boolean {
  const { directive, limits } = claim;
  if (directive.mood === 'label' || limits.length > 0 || isOwnTool(claim)) return false;
  if (directive.mood === 'command') return directive.passage.kind !== 'row';
  if (directive.stance === 'do' && directive.mood === 'order' && !directive.verb) return false;
  const others = otherWordsOf(claim).filter(({ isCode }) => !isCode);
  return isOwnProse(directive) && !directive.isListedAsBanned && others.length <= MAX_OTHER_WORDS.step;
}
