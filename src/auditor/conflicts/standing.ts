// Which of a skill's claims reach beyond its own job. Most are advice on some library, and bind nobody.

import { phraseTest } from '../../text/phrases.js';
import { stemSet, wordSet } from '../../text/words.js';
import { type Claim, isOwnSubject, otherWordsOf } from './claims.js';
import type { Directive } from './reading/terms.js';
import { CODE_TOPICS } from './topics/code.js';
import { GIT_TOPICS } from './topics/git.js';
import { TOOL_TOPICS } from './topics/tools.js';
import { WRITING_TOPICS } from './topics/writing.js';

const STYLE_TOPICS = new Set([...CODE_TOPICS, ...GIT_TOPICS]);
const ABSOLUTES = wordSet('always never must only every all exclusively');
const OPENING_LENGTH = 16;
const GIT_JOBS = stemSet('commit merge rebase push pr');
const namesGit = phraseTest('git|commit|branch|rebase|merge|pr, pull request');
const namesWriting = phraseTest('voice|tone|prose, writing|house style');
const namesCodeStyle = phraseTest(
  'convention|lint|linter|formatter|simplify|simplifier|tooling|idiomatic, code|coding|house style|standard|quality, package manager|management, modern javascript|typescript|python',
);
const isTheOnly = phraseTest('=is the only');
const MAX_SWEEPING_LENGTH = 14;
const MAX_OTHER_WORDS = { rule: 2, step: 4, code: 6 };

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

/** Whether a skill's name or opening words are about the field that the topic lies in. */
function isOnItsField({ topic, source }: Claim): boolean {
  const opening = source.purpose.slice(0, OPENING_LENGTH);
  if (GIT_TOPICS.includes(topic)) return namesGit(opening);
  return WRITING_TOPICS.includes(topic) ? namesWriting(opening) : namesCodeStyle(opening);
}

/**
 * A long skill is a procedure or a manual, and its rules guard its own job. They meet another skill's only where both
 * are about that field. A skill's way of using git is its own unless the two do the same thing with it.
 */
export function reachesSkillOf(rule: Claim, other: Claim): boolean {
  if (!rule.source.isLong) return !(other.source.isLong && other.stance === 'dont') || isOnItsField(other);
  if (!isOnItsField(other)) return false;
  if (!GIT_TOPICS.includes(rule.topic)) return true;
  const [own, theirs] = [rule, other].map(({ source }) =>
    source.purpose.slice(0, OPENING_LENGTH).map(({ stem }) => stem),
  );
  return [...GIT_JOBS].some((job) => own?.includes(job) && theirs?.includes(job));
}

/** A short skill that picks a library or a format may mean the whole project. */
export function mayReachOut({ topic, source }: Claim): boolean {
  return !topic.isLocal || (!source.isLong && !topic.coexists && Object.keys(topic.options).length > 1);
}

export function isStandingRule(claim: Claim): boolean {
  if (claim.source.isLong && !isOnItsField(claim)) return false;
  const { directive, stance, topic, limits } = claim;
  const { mood, words, sentence, verb } = directive;
  if (mood === 'command' || mood === 'label' || limits.length > 0 || !isSweeping(directive)) return false;
  if (otherWordsOf(claim).filter(({ isCode }) => !isCode).length > MAX_OTHER_WORDS.rule || isOwnTool(claim))
    return false;
  if (otherWordsOf(claim).length > MAX_OTHER_WORDS.code || (stance === 'do' && topic.isDrastic)) return false;
  if (words[0]?.isCode || (topic.varies?.includes('named') && !claim.scope.named)) return false;
  if (stance === 'dont') return /^(never|do)$/.test(words[0]?.text ?? '');
  if (words.some(({ text }) => ABSOLUTES.has(text)) && (verb !== undefined || sentence.length <= 5 || isTheOnly(words)))
    return true;
  // Two tools can serve two jobs, but one file has one style.
  return (
    STYLE_TOPICS.has(topic) &&
    !topic.isLocal &&
    !topic.coexists &&
    Object.keys(topic.options).length > 1 &&
    verb !== undefined
  );
}

export function isPlainStep(claim: Claim): boolean {
  const { directive, limits } = claim;
  if (directive.mood === 'label' || limits.length > 0 || isOwnTool(claim)) return false;
  if (directive.mood === 'command') return directive.passage.kind !== 'row';
  if (directive.stance === 'do' && directive.mood === 'order' && !directive.verb) return false;
  if (claim.source.isLong && directive.stance === 'do' && directive.sentence.length > MAX_SWEEPING_LENGTH) return false;
  const others = otherWordsOf(claim).filter(({ isCode }) => !isCode);
  return isOwnProse(directive) && !directive.isListedAsBanned && others.length <= MAX_OTHER_WORDS.step;
}
