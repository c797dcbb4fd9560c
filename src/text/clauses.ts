// One sentence as clauses, each of which orders, forbids or allows one thing.
import { phraseFinder, phraseTest } from './phrases.js';
import { CONDITIONS, COPULAS, MODALS, NEGATORS, REASONS, splitClauses } from './splitting.js';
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

const OPENERS =
  wordSet(`and but then so or just please first next finally now also lastly afterwards instead always only
  you we i claude must should shall will need needs have has to strictly simply immediately automatically absolutely
  bother try attempt remember sure be ever directly manually silently explicitly freely auto proactively quickly`);
const ABSOLUTES = wordSet('always never must only exclusively every everywhere all mandatory required');
const PRESENT = wordSet('is are');
/** "No tests were found" and "no install needed" forbid nothing. */
const OBSERVATIONS = wordSet('was were found means exist exists needed required necessary');
const UNFINISHED = wordSet('with using in as these following never not no avoid');
const OBJECT_OPENERS = wordSet('the a an each every all any it them your up');
/** "Tests use Jest" states a convention, as an order would. */
const HABITS = wordSet(
  'use uses follow follows get gets go goes live lives start starts end ends need needs require requires',
);

const findVerdicts = phraseFinder<Stance>([
  [
    'dont',
    `is|are … banned|forbidden|prohibited|disallowed|discouraged|unacceptable|deprecated|unwelcome, =is|are gone|retired, is|are off limits,
    not|never allowed|permitted|acceptable|accepted|welcome|ok|okay|wanted|tolerated|used, =is|are not installed|supported, =banned|forbidden|prohibited $,
    must|should|shall|may not|never, =is|are never, no longer used|allowed, is|are read only, is|are not to be`,
  ],
  ['may', 'is|are also|perfectly|both? =fine|ok|okay|allowed|acceptable|permitted|optional, you may|can, feel free'],
  [
    'do',
    'may be at most, =is|are limited|capped to|at, =is|are always? =required|mandatory|preferred|expected|enforced, is|are the|our standard|default|only',
  ],
]);
const isGivenUp = phraseTest(`=dropped|removed|retired|abandoned|replaced|banned, stop using, stay|keep away|off|out,
  moved|migrated|switched away|off, no longer, under no circumstances, steer clear, hate|dislike`);
const isDoubleNegative = phraseTest('not|never forget|hesitate|fail');

function pastOpeners(words: Word[], from: number): number {
  let at = from;
  for (; at < words.length; at++) {
    const [text, next] = [words[at]?.text ?? '', words[at + 1]?.text ?? ''];
    const isAuxiliary = (text === 'do' && NEGATORS.has(next)) || (text === 'make' && next === 'sure');
    if (/^(start|begin|finish|end)$/.test(text) && next === 'by' && isVerb(words[at + 2])) return at + 2;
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

/** `at` is the position of the first word past "please", "always" and the like. */
type Reader = (words: Word[], at: number, previous: Clause | undefined) => Clause | undefined;

const textAt = (words: Word[], at: number): string => (words[at]?.isCode === false ? words[at].text : '');
const has = (words: Word[], vocabulary: Set<string>): boolean =>
  words.some((word) => !word.isCode && vocabulary.has(word.text));
const forceOf = (words: Word[]): Clause['mood'] =>
  // The "all" of "all-in-one" demands nothing.
  words.some((word, at) => !word.isCode && ABSOLUTES.has(word.text) && !words[at + 1]?.isJoined) ? 'rule' : 'order';

const readSubordinate: Reader = (words, at, previous) => {
  const text = textAt(words, at);
  if (CONDITIONS.has(text)) return { words, stance: 'do', mood: 'condition' };
  const isResult = words[0]?.text === 'so' && !isImperative(words[at]) && !NEGATORS.has(text);
  const isSpeech = /["“]$/.test(words[0]?.gap ?? '');
  // "It runs on every PR and push to main" goes on describing.
  const goesOn = words[0]?.text === 'and' && previous?.mood === 'label' && previous.words.length > 3 && !previous.verb;
  return REASONS.has(text) || isResult || isSpeech || goesOn ? { words, stance: 'do', mood: 'remark' } : undefined;
};

const readNegated: Reader = (words, at, previous) => {
  const [opener, text] = [words[0]?.text, textAt(words, at)];
  const isContrast =
    text === 'over' ||
    text === 'rather' ||
    (opener === 'instead' && text === 'of') ||
    (opener === 'to' && previous?.words[0]?.text === 'prefer');
  if (!(isContrast || NEGATORS.has(text)) || (words[at + 1]?.isJoined && text !== 'no')) return undefined;
  if (isDoubleNegative(words)) return { words, stance: 'do', mood: 'rule' };
  const after = words[pastOpeners(words, at + (text === 'rather' || text === 'refrain' ? 2 : 1))];
  const hasVerb = (isImperative(after) && text !== 'no') || (after?.text.endsWith('ing') && isVerb(after));
  const isDependent = isContrast || text === 'without' || opener === 'not';
  const followsRemark = previous ? previous.mood === 'remark' || previous.mood === 'condition' : text !== 'not';
  const isRemark = isDependent
    ? followsRemark || (text === 'without' && previous?.mood === 'label')
    : text === 'no' && has(words, OBSERVATIONS);
  // "Never commit without running the tests" orders the tests.
  const stance = text === 'without' && previous?.stance === 'dont' ? 'do' : 'dont';
  return { words, stance, mood: isRemark ? 'remark' : 'rule', verb: hasVerb ? after : undefined };
};

/** "Force pushing is forbidden", "we dropped Black". */
const readVerdict: Reader = (words, at) => {
  const [verdict] = findVerdicts(words);
  if (!verdict) return isGivenUp(words.slice(0, at + 3)) ? { words, stance: 'dont', mood: 'rule' } : undefined;
  const gerund = isVerb(words[at]) && textAt(words, at).endsWith('ing') ? words[at] : undefined;
  const isModal = /^(must|should|shall|may)$/.test(textAt(words, verdict.start));
  return { words, stance: verdict.meaning, mood: 'rule', verb: gerund ?? (isModal ? statedVerb(words) : undefined) };
};

/** Many verbs are nouns too: before "must", alone in a list, at the start of a compound, or in "force pushing hurts". */
function isNounHere(words: Word[], at: number, previous: Clause | undefined): boolean {
  const next = words[at + 1];
  if (!next) return at === 0 && previous !== undefined && previous.stance !== 'dont';
  if (words.slice(at + 1, at + 4).some(({ text }) => /^(must|should|is|are)$/.test(text))) return true;
  if (
    isVerb(next) &&
    next.text.endsWith('ing') &&
    words[at + 2]?.text.endsWith('s') &&
    !/^(|to|with|into|from|in)$/.test(textAt(words, at + 3))
  )
    return true;
  return next.isJoined && (!isVerb(next) || (words.length === at + 2 && previous !== undefined));
}

const readImperative: Reader = (words, at, previous) => {
  const isOrder = isImperative(words[at]) || looksImperative(words, at) || words[at - 1]?.text === 'by';
  if (!isOrder || isNounHere(words, at, previous)) {
    return words[0]?.text === 'be' ? { words, stance: 'do', mood: forceOf(words) } : undefined;
  }
  // "Never stage, commit or push": the negation reaches along the list.
  const isListed = previous?.stance === 'dont' && previous.verb && at === 0 && words[0]?.gap.trim() === ',';
  if (isListed && words.some(({ text }) => text === 'or' || text === 'nor'))
    return { words, stance: 'dont', mood: 'rule', verb: words[at] };
  return { words, stance: 'do', mood: forceOf(words), verb: words[at] };
};

/** "Commits must be signed", "tests use Jest", "files are kebab-case". */
const readDeclarative: Reader = (words, at) => {
  if (has(words, NEGATORS)) return { words, stance: 'dont', mood: has(words, HABITS) ? 'order' : 'remark' };
  if (has(words, MODALS)) return { words, stance: 'do', mood: forceOf(words), verb: statedVerb(words) };
  const opening = words.filter(({ isCode }) => !isCode).slice(0, 6);
  const habit = opening.slice(0, 5).find(({ text }) => HABITS.has(text));
  if (habit) {
    const isRule = /^(every|all)$/.test(textAt(words, at)) || opening.some(({ text }) => text === 'only');
    return { words, stance: 'do', mood: isRule ? 'rule' : 'label', verb: habit };
  }
  if (!has(words, COPULAS)) return undefined;
  const mood = has(words, ABSOLUTES) ? 'rule' : 'label';
  return { words, stance: 'do', mood: has(words, PRESENT) ? mood : 'remark', verb: statedVerb(words) };
};

/** What follows a colon or stands in brackets may spell out the clause before it. */
const readContinuation: Reader = (words, at, previous) => {
  const gap = words[0]?.gap ?? '';
  if (!previous || previous.mood === 'label' || previous.mood === 'condition' || !/[:(]/.test(gap)) return undefined;
  const last = previous.words.at(-1);
  const isUnfinished = last === previous.verb || UNFINISHED.has(last?.text ?? '');
  const isExample = gap.includes('(') && (words[0]?.isCode || /^(e|like|such|including)$/.test(textAt(words, at)));
  const isBanned = previous.stance === 'dont' && ((previous.words.length <= 3 && gap.includes(':')) || isExample);
  return isUnfinished || isBanned || previous.mood === 'remark' ? { ...previous, words } : undefined;
};

const READERS = [readSubordinate, readNegated, readVerdict, readImperative, readDeclarative, readContinuation];

function readClause(words: Word[], previous: Clause | undefined): Clause {
  const at = pastOpeners(words, 0);
  for (const read of READERS) {
    const clause = read(words, at, previous);
    if (clause) return clause;
  }
  // "Named exports only"
  const isRule =
    words.length <= 6 && has(words, ABSOLUTES) && !words.some(({ text }) => text === 'every' || text === 'all');
  return { words, stance: 'do', mood: isRule ? 'rule' : 'label' };
}

/** In "do not skip, reorder, or merge steps" the negation reaches every item, up to the one after "or". */
function withNegatedLists(clauses: Clause[]): Clause[] {
  let negatedAt = -1;
  for (const [at, { words, stance, verb }] of clauses.entries()) {
    const [first] = words;
    const isItem =
      negatedAt >= 0 && /^[*_`]*,\s/.test(first?.gap ?? '') && !/^(and|but|then|so|just)$/.test(first?.text ?? '');
    if (!isItem) negatedAt = stance === 'dont' && (verb || words[0]?.text === 'do') ? at : -1;
    else if (first?.text === 'or' || first?.text === 'nor') {
      for (const item of clauses.slice(negatedAt + 1, at + 1))
        Object.assign(item, { stance: 'dont', mood: clauses[negatedAt]?.mood });
    }
  }
  return clauses;
}

/** "pip breaks the build, so never use it" forbids what the sentence opens with. */
function withPronounResolved(clauses: Clause[]): Clause[] {
  const [first, last] = [clauses[0], clauses.at(-1)];
  const refersBack =
    last?.stance === 'dont' && last.verb?.text === 'use' && /^(it|them)$/.test(last.words.at(-1)?.text ?? '');
  if (!first || !refersBack || first.verb || first.mood === 'condition') return clauses;
  const end = first.words.findIndex((word, at) => at > 0 && !word.isJoined && !word.isCode);
  return [
    { words: first.words.slice(0, end < 0 ? undefined : end), stance: 'dont', mood: 'rule' },
    ...clauses.slice(1),
  ];
}

export function clausesOf(words: Word[]): Clause[] {
  const clauses: Clause[] = [];
  for (const part of splitClauses(words)) clauses.push(readClause(part, clauses.at(-1)));
  return clauses.length > 1 ? withNegatedLists(withPronounResolved(clauses)) : clauses;
}
