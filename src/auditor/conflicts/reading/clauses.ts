// One sentence as clauses, each of which orders, forbids or allows one thing.
import { phraseFinder, phraseTest } from './phrases.js';
import { isImperative, isVerb } from './verbs.js';
import { FUNCTION_WORDS, type Word, wordSet } from './words.js';

export type Stance = 'do' | 'dont' | 'may';

export interface Clause {
  words: Word[];
  stance: Stance;
  /** `rule`: it says always, never, must or only. `label`: no verb. `remark`: it describes. */
  mood: 'rule' | 'order' | 'label' | 'remark' | 'condition';
  verb?: Word;
}

const CONDITIONS = wordSet('if when whenever unless until once after before while except where otherwise');
const REASONS = wordSet('because since which');
const LINKS = wordSet('and but then so or just');
const OPENERS =
  wordSet(`and but then so or just please first next finally now also lastly afterwards instead always only
  you we i claude must should shall will need needs have has to strictly simply immediately automatically absolutely
  bother try attempt remember sure be ever directly manually silently explicitly freely auto proactively quickly`);
const NEGATORS = wordSet('never not no avoid without refrain nor neither zero nothing');
const MODALS = wordSet('must should shall always never');
const COPULAS = wordSet('is are was were has have had can could may might will would does did means');
const ABSOLUTES = wordSet('always never must only exclusively every everywhere all mandatory required');
const OBJECT_OPENERS = wordSet('the a an each every all any it them your up');
const PREFERRING = wordSet('prefer prefers preferred favor favour choose use pick');
/** "Tests use Jest" states a convention, as an order would. */
const HABITS = wordSet(
  'use uses follow follows get gets go goes live lives start starts end ends need needs require requires',
);

const findVerdicts = phraseFinder<Stance>([
  [
    'dont',
    `is|are … banned|forbidden|prohibited|disallowed|discouraged|unacceptable|deprecated|unwelcome, is|are off limits,
    not|never allowed|permitted|acceptable|accepted|welcome|ok|okay|wanted|tolerated|used|installed|supported, =banned|forbidden|prohibited $,
    must|should|shall|may not|never, =is|are never, no longer used|allowed, is|are read only, is|are not to be`,
  ],
  ['may', 'is|are also|perfectly|both? =fine|ok|okay|allowed|acceptable|permitted|optional, you may|can, feel free'],
  ['do', '=is|are always? =required|mandatory|preferred|expected|enforced, is|are the|our standard|default|only'],
]);
const isGivenUp = phraseTest(`=dropped|removed|retired|abandoned|replaced|banned, stop using, stay|keep away|off|out,
  moved|migrated|switched away|off, no longer, under no circumstances, steer clear, hate|dislike`);
const isDoubleNegative = phraseTest('not|never forget|hesitate|fail');

function opensClause(words: Word[], at: number): boolean {
  const word = words[LINKS.has(words[at]?.text ?? '') ? at + 1 : at];
  if (!word || word.isCode) return false;
  return (
    isImperative(word) || NEGATORS.has(word.text) || MODALS.has(word.text) || /^(we|you|i|it|they)$/.test(word.text)
  );
}

function startsClause(words: Word[], at: number, start: number): boolean {
  const [first, previous, word, next] = [words[start], words[at - 1], words[at], words[at + 1]];
  if (!first || !previous || !word || word.isJoined) return false;
  const outsideCode = previous.isCode ? (word.gap.split('`')[1] ?? '') : (word.gap.split('`')[0] ?? '');
  if (/[;()|—–→]|:[\s*]|\s-{1,2}>?\s/.test(outsideCode)) return true;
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
  return LINKS.has(text) && text !== 'or' && at - start > 1 && opensClause(words, at);
}

function split(words: Word[]): Word[][] {
  const parts: Word[][] = [];
  let start = 0;
  for (let at = 1; at <= words.length; at++) {
    if (at < words.length && !startsClause(words, at, start)) continue;
    parts.push(words.slice(start, at));
    start = at;
  }
  return parts;
}

function pastOpeners(words: Word[], from: number): number {
  let at = from;
  for (; at < words.length; at++) {
    const [text, next] = [words[at]?.text ?? '', words[at + 1]?.text ?? ''];
    const isAuxiliary = (text === 'do' && NEGATORS.has(next)) || (text === 'make' && next === 'sure');
    if (words[at]?.isCode || !(OPENERS.has(text) || isAuxiliary)) break;
  }
  return at;
}

/** After a subject: "Commits must be signed", "Tests are written in Jest". */
function statedVerb(words: Word[]): Word | undefined {
  const at = words.findIndex(({ text }) => MODALS.has(text) || text === 'is' || text === 'are');
  return at < 0 ? undefined : words.slice(at + 1, at + 5).find(isVerb);
}

/** No list has every verb, but a bare word before "the" or "each" is nearly always one. */
function looksImperative(words: Word[], at: number): boolean {
  const [head, next] = [words[at], words[at + 1]];
  if (!head || !next || head.isCode || next.isCode || FUNCTION_WORDS.has(head.text) || next.gap !== ' ') return false;
  const isBare = /^[a-z]{3,}$/.test(head.text) && !/(?:[^s]s|ing|ed|ly)$/.test(head.text);
  return isBare && OBJECT_OPENERS.has(next.text) && !words.some(({ text, isCode }) => !isCode && COPULAS.has(text));
}

function readClause(words: Word[], previous: Clause | undefined): Clause {
  const at = pastOpeners(words, 0);
  const [head, next] = [words[at], words[at + 1]];
  const text = head && !head.isCode ? head.text : '';
  const force = words.some((word) => !word.isCode && ABSOLUTES.has(word.text)) ? 'rule' : 'order';
  if (CONDITIONS.has(text)) return { words, stance: 'do', mood: 'condition' };
  if (/["“]$/.test(words[0]?.gap ?? '')) return { words, stance: 'do', mood: 'remark' };
  if (REASONS.has(text) || (words[0]?.text === 'so' && !isImperative(head) && !NEGATORS.has(text))) {
    return { words, stance: 'do', mood: 'remark' };
  }

  const isContrast =
    text === 'over' ||
    (words[0]?.text === 'to' && previous?.words[0]?.text === 'prefer') ||
    text === 'rather' ||
    (text === 'of' && words[0]?.text === 'instead');
  if ((isContrast || NEGATORS.has(text)) && !(next?.isJoined && text !== 'no')) {
    const after = words[pastOpeners(words, at + (text === 'rather' || text === 'refrain' ? 2 : 1))];
    const verb =
      isImperative(after) && text !== 'no' ? after : after?.text.endsWith('ing') && isVerb(after) ? after : undefined;
    if (isDoubleNegative(words)) return { words, stance: 'do', mood: 'rule' };
    const isDependent = isContrast || text === 'without' || words[0]?.text === 'not';
    const isRemark = isDependent
      ? previous?.mood === 'remark' || previous?.mood === 'condition' || (!previous && text !== 'not')
      : text === 'no' &&
        words.some((word) => /^(was|were|found|means|exists?|needed|required|necessary)$/.test(word.text));
    // "Never commit without running the tests" orders the tests.
    const stance = text === 'without' && previous?.stance === 'dont' ? 'do' : 'dont';
    return { words, stance, mood: isRemark ? 'remark' : 'rule', verb };
  }

  const [verdict] = findVerdicts(words);
  if (verdict) {
    const isGerund = isVerb(head) && text.endsWith('ing');
    const verb = isGerund
      ? head
      : /^(must|should|shall|may)$/.test(words[verdict.start]?.text ?? '')
        ? statedVerb(words)
        : undefined;
    return { words, stance: verdict.meaning, mood: 'rule', verb };
  }
  if (isGivenUp(words.slice(0, at + 3))) return { words, stance: 'dont', mood: 'rule' };
  const hasSubject = words.slice(at + 1, at + 4).some((word) => /^(must|should|is|are)$/.test(word.text));
  // A lone word in a list, or the start of a compound, is a noun.
  const isCompound = next?.isJoined && words.length === at + 2;
  const isNoun = next
    ? next.isJoined && ((isCompound && previous !== undefined) || !isVerb(next))
    : at === 0 && previous !== undefined && previous.stance !== 'dont';
  const isGerund = next?.text.endsWith('ing') && words[at + 2]?.text.endsWith('s') && words.length > at + 3;
  if ((isImperative(head) || looksImperative(words, at)) && !hasSubject && !isNoun && !isGerund) {
    // "Never stage, commit or push": the negation reaches along the list.
    const isListed = previous?.stance === 'dont' && previous.verb && /^,\s*$/.test(words[0]?.gap ?? '') && at === 0;
    const continues = isListed && words.some((word) => word.text === 'or' || word.text === 'nor');
    return { words, stance: continues ? 'dont' : 'do', mood: continues ? 'rule' : force, verb: head };
  }

  if (words[0]?.text === 'be') return { words, stance: 'do', mood: force };
  const prose = words.filter((word) => !word.isCode);
  if (prose.some((word) => NEGATORS.has(word.text))) {
    const isHabit = prose.some((word) => HABITS.has(word.text));
    return { words, stance: 'dont', mood: isHabit ? 'order' : 'remark' };
  }
  if (prose.some((word) => MODALS.has(word.text))) return { words, stance: 'do', mood: force, verb: statedVerb(words) };
  const habit = prose.slice(0, 5).find((word) => HABITS.has(word.text));
  if (habit)
    return {
      words,
      stance: 'do',
      mood: /^(every|all)$/.test(text) || prose.slice(0, 6).some((word) => word.text === 'only') ? 'rule' : 'label',
      verb: habit,
    };
  if (prose.some((word) => COPULAS.has(word.text))) {
    const verb = statedVerb(words);
    const isPresent = prose.some((word) => word.text === 'is' || word.text === 'are');
    return { words, stance: 'do', mood: !isPresent ? 'remark' : force === 'rule' ? 'rule' : 'label', verb };
  }
  // What follows a colon or stands in brackets spells out the clause before it.
  if (previous && previous.mood !== 'label' && previous.mood !== 'condition' && /[:(]/.test(words[0]?.gap ?? '')) {
    const last = previous.words.at(-1);
    const isUnfinished =
      last === previous.verb || /^(with|using|in|as|these|following|never|not|no|avoid)$/.test(last?.text ?? '');
    const isBannedExample =
      previous.stance === 'dont' &&
      (previous.words.length <= 3 ||
        (words[0]?.gap.includes('(') && /^(e|like|such|including)$/.test(text)) ||
        (words[0]?.gap.includes('(') && words[0].isCode));
    if (isUnfinished || isBannedExample || previous.mood === 'remark') return { ...previous, words };
  }
  const isExclusive =
    force === 'rule' && words.length <= 6 && !prose.some((word) => word.text === 'every' || word.text === 'all');
  return { words, stance: 'do', mood: isExclusive ? 'rule' : 'label' };
}

export function clausesOf(words: Word[]): Clause[] {
  const clauses: Clause[] = [];
  for (const part of split(words)) clauses.push(readClause(part, clauses.at(-1)));
  return clauses;
}
