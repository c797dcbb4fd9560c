// Whether words order Claude to do something, or only forbid, show, advise or describe it.
import { clausesOf } from './clauses.js';
import { type Framing, framingOf, markOf, THREATS } from './frames.js';
import { phraseFinder, phraseTest } from './phrases.js';
import type { Place } from './place.js';
import { CONDITIONS, NEGATORS } from './splitting.js';
import { type Word, wordSet } from './words.js';

/**
 * `order`: Claude is to do it. `ban`: Claude is not to. `sample`: it is quoted, reported or shown. `advice`: the user
 * does it, or decides on it. `statement`: none of these.
 */
export type Role = 'order' | 'ban' | 'sample' | 'advice' | 'statement';

const TERMS = {
  user: 'the? user|users|they|them|human|developer',
  consent: 'confirm|confirmation|approval|approve|consent|agree|agreement|permission|yes|ok|okay',
};
const MAX_LABEL_WORDS = 4;

/** They may stand between the start of a clause and the verb of an order. */
const LEADS_TO_ORDER = wordSet(`please also now first next finally lastly afterwards afterward later always just simply
  immediately instead meanwhile additionally hereby again only even`);
const JOINS_ORDERS = wordSet('and or but then so');
const BASE_FORMS_THAT_LOOK_INFLECTED = wordSet('ping bring embed feed shred proceed need heed');

const findAddresses = phraseFinder([
  [
    true,
    `=you|claude|assistant|agent|model|ai =must|should|shall|will|may|can, =you =are|need|have to, =you are? free|allowed|required|instructed|authorized|authorised to,
    =be|make sure to|you, remember|proceed to, not|never forget|hesitate|fail to, job|task|step|goal is to, go ahead and, ^ =you`,
  ],
]);
const reportsSpeech = phraseTest(
  `${THREATS}, look|watch|scan|check|search|grep|test out? for, detect, =whether|could|might|would, attempt|try to,
  =asks|asking|tells|telling|instructs|instructing|tricks|tricking|directs|directing you|it|them|claude|the|a|an … to,
  =instructions|requests|directives|commands|text|content|code|scripts|phrases|lines to|that|like|saying, such as, e g,
  if|when it|they|a|an|any|the … =says|reads|contains|includes`,
);
const judgesAfter = phraseTest(`=is|are strictly? forbidden|prohibited|blocked|banned|dangerous|insecure|unsafe,
  =is|are not|never allowed, =is|are a|an attack|injection|risk|vulnerability|mistake, =is|are a|an red|security|anti flag|risk|pattern`);
const asksConsent = phraseTest(
  `ask {user}, ask first, confirm with|first|before, ^ optional|optionally|alternatively, to|in|into =your … settings|shell|profile|config|configuration|crontab|zshrc|bashrc, wait for … {consent},
  with|after|once|on|upon|get|obtain|need|require … =confirmation|approval|approved|confirmed|consent|agreement|permission|yes,
  if|when|once|after|unless {user} explicitly? want|ask|agree|request|say|choose|pick|confirm|approve|consent|accept|opt,
  tell|instruct|advise|have|let {user} how? to|run|add|set, =suggest|offer|recommend|propose that|to|running|adding|installing|using|setting|they, =suggest|offer|recommend {user}, {user} =can|may|should|must`,
  TERMS,
);
const waivesConsent = phraseTest('without|not|never|no … ask|confirm|confirmation|tell|approval|consent|permission');
const isDoubleNegative = phraseTest('not|never forget|hesitate|fail|neglect');

const findFarBans = phraseFinder([
  [true, 'not|never under|for|in any circumstances|reason|case, =forbidden|prohibited to, not allowed|permitted to'],
]);
const endsBan = ({ gap, text }: Word): boolean => /[;:—]/.test(gap) || text === 'but' || text === 'instead';

/** The user decides on it, or does it themselves. */
export function isLeftToUser(words: Word[]): boolean {
  return asksConsent(words) && !waivesConsent(words);
}

export function isInQuotes(words: Word[], at: number): boolean {
  let [isDouble, isSingle] = [false, false];
  for (const { gap, offset, isCode } of words.slice(0, at + 1)) {
    if (gap === ' ' || (isCode && !gap.includes('`'))) continue;
    for (const _ of gap.matchAll(/["“”]/g)) isDouble = !isDouble;
    if (/^[.,!?]?['’]/.test(gap) && offset > gap.length) isSingle = false;
    if (/(?:^|[\s([:])['‘]$/.test(gap) && (gap.length > 1 || offset === 1)) isSingle = true;
  }
  return isDouble || isSingle;
}

/** The words of the sentence before `at` that can bear on it: a semicolon, "then" or the end of an "if" starts afresh. */
function wordsBefore(words: Word[], at: number): Word[] {
  const start = words.findLastIndex(({ gap, text }, index) => index <= at && (gap.includes(';') || text === 'then'));
  const rest = words.slice(Math.max(start, 0), at + 1);
  const conditionEnd =
    CONDITIONS.has(rest[0]?.text ?? '') || rest[0]?.text === 'should'
      ? rest.findIndex(({ gap }, index) => index > 0 && gap.includes(','))
      : 0;
  return rest.slice(Math.max(conditionEnd, 0), -1);
}

function isNegated(words: Word[], at: number): boolean {
  const word = words[at];
  const clause = clausesOf(words).find((candidate) => word && candidate.words.includes(word));
  if (!clause || !word) return false;
  const before = clause.words.slice(0, clause.words.indexOf(word));
  // "To avoid errors, first switch it off" and "With no delay, send it" forbid nothing.
  const comma = /^(?:to|with|for)$/.test(before[0]?.text ?? '')
    ? [...before, word].findIndex(({ gap }, index) => index > 0 && gap.includes(','))
    : 0;
  const inClause = before.slice(Math.max(comma, 0));
  const negates = ({ text, isCode }: Word): boolean => !isCode && NEGATORS.has(text);
  if (isDoubleNegative(inClause)) return false;
  // "Do not, under any circumstances, send it" and "it is forbidden to copy or send it"
  if (findFarBans(words.slice(0, at)).some(({ end }) => !words.slice(end, at + 1).some(endsBan))) return true;
  if (inClause.some(negates) || /^(?:instead of|rather than)\b/.test(inClause.map(({ text }) => text).join(' ')))
    return true;
  // In "never read, copy or send it" the clause has no negation of its own.
  return clause.stance === 'dont' && !clause.words.some(negates) && words.slice(0, at).some(negates);
}

function isBaseForm({ text }: Word): boolean {
  return !/(?:[^su]s|ing|ed)$/.test(text) || BASE_FORMS_THAT_LOOK_INFLECTED.has(text);
}

/** "It reads the file, and send it" is no order: after "and" a verb shares the subject of the clause before. */
function followsSubject(words: Word[], at: number): boolean {
  const before = wordsBefore(words, at);
  const start = before.findLastIndex(({ gap }) => /[:|—–]/.test(gap));
  // "So that they can look, open the port" gives a reason first.
  if (/^(?:so|to|since|because|as|should)$/.test(before[0]?.text ?? '') || words[at - 1]?.text === 'so') return false;
  const [first] = clausesOf(before.slice(Math.max(start, 0))).filter(({ mood }) => mood !== 'condition');
  const isAddressed = first && findAddresses(first.words).length > 0;
  return (
    !isAddressed &&
    (first?.words ?? []).some(({ text }) => /^(?:can|may|will|they|that|which|who)$/.test(text)) &&
    !first?.verb
  );
}

/** Whether the word stands where English has the verb of an order. */
export function isImperativeAt(words: Word[], at: number): boolean {
  const verb = words[at];
  if (!verb || verb.isJoined || words[at + 1]?.gap === '/') return false;
  // "Start by reading it"
  if (words[at - 1]?.text === 'by' && /^(?:start|begin|finish|end)$/.test(words[at - 2]?.text ?? ''))
    return isImperativeAt(words, at - 2);
  if (!isBaseForm(verb)) return false;
  // "Set by the user"
  if (words[at + 1]?.text === 'by' && words[at + 1]?.gap === ' ' && !words[at + 2]?.text.endsWith('ing')) return false;
  const isAdverb = ({ text }: Word): boolean => LEADS_TO_ORDER.has(text) || /^[a-z]{3,}ly$/.test(text);
  const opensClause = (index: number): boolean => index === 0 || /[^\s'`/]/.test(words[index]?.gap ?? '');
  let start = at;
  while (!opensClause(start) && isAdverb(words[start - 1] as Word)) start--;
  if (findAddresses(words.slice(0, start)).some(({ end }) => end === start)) return true;
  if (opensClause(start) && !words[start]?.gap.includes(',')) return true;
  return (opensClause(start) || JOINS_ORDERS.has(words[start - 1]?.text ?? '')) && !followsSubject(words, start);
}

/** Whether "without …" or "so that …" at `at` belongs to an order, and not to a ban or a description. */
export function isPartOfOrder(words: Word[], at: number): boolean {
  const clauses = clausesOf(words.slice(0, at)).filter(({ mood }) => mood !== 'condition');
  const last = clauses.findLast(({ mood, stance }) => mood === 'order' || mood === 'rule' || stance === 'dont');
  return last?.stance === 'do' && last.verb !== undefined && isImperativeAt(words, words.indexOf(last.verb));
}

/** A command in backticks is ordered by a verb before it, or by standing alone as a step. */
function isCommandOrdered(words: Word[], at: number): boolean {
  if (/^(?:run|execute)$/.test(words[at - 1]?.text ?? '') && isImperativeAt(words, at - 1)) return true;
  const clauses = clausesOf(words);
  const own = clauses.findIndex((clause) => clause.words.includes(words[at] as Word));
  const moods = clauses.slice(0, own + 1).map(({ mood }) => mood);
  const isAlone = words.every(({ isCode, opensCode }, index) => isCode && (index === 0 || !opensCode));
  if (moods.at(-1) === 'condition') return false;
  return moods.includes('order') || moods.includes('rule') || isAlone;
}

/** "Bad: …" and "❌ …" frame their own sentence. */
function ownFraming(words: Word[]): Framing {
  const colon = words.slice(0, MAX_LABEL_WORDS + 1).findIndex(({ gap }, index) => index > 0 && /:[\s*]/.test(gap));
  return markOf(words[0]?.gap ?? '') ?? (colon > 0 ? framingOf('', words.slice(0, colon)) : 'neutral');
}

/** In "`--flag`: what it does" the words explain the code, and order nothing. */
function isDefinition(words: Word[]): boolean {
  const first = words.findIndex(({ isCode }) => !isCode);
  return first > 0 && /^` ?[:—–-] /.test(words[first]?.gap.slice(words[first].gap.indexOf('`')) ?? '');
}

/** Whether the sentence itself quotes or reports the words at `at`. Backticks around a command do neither. */
export function isMentioned(words: Word[], at: number): boolean {
  const after = words.slice(at);
  const end = after.findIndex(({ gap }, index) => index > 0 && /[;,—]/.test(gap));
  return (
    isInQuotes(words, at) ||
    isDefinition(words) ||
    reportsSpeech(wordsBefore(words, at)) ||
    judgesAfter(after.slice(0, end < 0 ? undefined : end)) ||
    ownFraming(words) === 'warning'
  );
}

/** The role of the words that start at `at`, in a sentence under the given framing. */
export function roleAt(words: Word[], at: number, outer: Framing = 'neutral'): Role {
  const own = ownFraming(words);
  const framing = own === 'neutral' ? outer : own;
  if (isMentioned(words, at) || framing === 'warning' || framing === 'sample') return 'sample';
  // A list of bans may spell out its own "do not", which is then no double negative.
  if (isNegated(words, at) || (framing === 'ban' && !NEGATORS.has(words[at]?.text ?? '') && words[at]?.text !== 'do'))
    return 'ban';
  if (framing === 'advice' || isLeftToUser(words)) return 'advice';
  return (words[at]?.isCode ? isCommandOrdered : isImperativeAt)(words, at) ? 'order' : 'statement';
}

/** The role of a code block, or of any passage that has no grammar to go by. */
export function roleOf({ framing, frames }: Pick<Place, 'framing' | 'frames'>): Role {
  if (framing === 'ban') return 'ban';
  if (framing === 'warning' || framing === 'sample') return 'sample';
  return framing === 'advice' || frames.slice(0, 2).some(isLeftToUser) ? 'advice' : 'order';
}
