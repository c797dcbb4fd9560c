// Whether a statement orders what a ban names.

import { deedOf, senseOf } from '../../text/verbs.js';
import { stemSet, type Word } from '../../text/words.js';
import { type Ban, PREPOSITIONS } from './bans.js';
import { isContent, type Position, termOf } from './position.js';
import type { Source } from './reading/reading.js';
import type { Statement } from './reading/statement.js';
import type { Directive } from './reading/terms.js';
import { scopeOf } from './scope.js';
import { isUninstalled, MEANS } from './stance.js';

const MAX_WORDS_BEFORE_OBJECT = 6;
const ADDING = stemSet('put leave end start begin prefix prepend attach define declare scaffold draft');
const CHANGING = stemSet('add append insert write fix edit change update replace rename set');
const MERGED_IN_GIT = stemSet('pr mr request branch main master trunk develop upstream commit change feature fix');
const COMMITTED_OUTSIDE_GIT = stemSet('transaction memory offset deadline');
/** After these the noun before is still what is meant: "lodash helpers". */
const LIGHT_NOUNS = stemSet('md call statement block section entry helper function library package module suite first');

/** Where the target starts, or -1. Code has to match word for word; prose may have a word or two between. */
function placeOf({ target, isLiteral, label }: Ban, words: Word[]): number {
  // A part of a path is no word of the prose.
  const terms = words.map((word) =>
    !isLiteral && (word.isFolder || (word.isCode && word.isJoined)) ? '' : termOf(word),
  );
  // `.env.example` is another file than `.env`.
  const isSample = (at: number): boolean =>
    words[at]?.gap === '.' && /^(example|sample|template)$/.test(words[at].text);
  // `docker compose` is not `docker-compose`.
  const isSpeltAlike = (at: number): boolean =>
    target.length !== 2 || (words[at + 1]?.gap === '-') === /\w-\w+$/.test(label);
  if (isLiteral)
    return terms.findIndex(
      (_, at) =>
        target.every((term, offset) => terms[at + offset] === term) &&
        !isSample(at + target.length) &&
        isSpeltAlike(at),
    );
  const places = target.map((term) => terms.indexOf(term));
  if (places.includes(-1) || Math.max(...places) - Math.min(...places) > target.length + 1) return -1;
  return Math.min(...places);
}

/** "documentation" names nothing in "the documentation link" or "the documented flags". */
function isModifier(words: Word[], at: number): boolean {
  const next = words[at + 1];
  if (words[at]?.text.endsWith('ed') || (next?.gap === '-' && !next.isCode)) return true;
  if (!next || next.isCode || /[^\s*_`-]/.test(next.gap) || /(ly|ing)$/.test(next.text)) return false;
  return isContent(next) && !LIGHT_NOUNS.has(next.stem);
}

function hasSameNoun({ directive: { words: own } }: Ban, words: Word[], at: number): boolean {
  const next = own[own.findIndex(({ stem }) => stem === words[at]?.stem) + 1];
  return next !== undefined && next.stem === words[at + 1]?.stem;
}

function commandOrders({ deed, target, isLiteral }: Ban, words: Word[], at: number): boolean {
  const standsAlone = (index: number): boolean => !words[index]?.isJoined && !words[index + 1]?.isJoined;
  if (deed === undefined || deed === 'run') {
    if (isLiteral) return !words[at]?.isJoined && (target.length > 1 || standsAlone(at));
    return (
      target.length === 1 &&
      at <= 3 &&
      words.length > 1 &&
      standsAlone(at) &&
      (deed === 'run' || at === 0 || /^(add|install|i)$/.test(words[at - 1]?.text ?? ''))
    );
  }
  const program = words.findIndex(({ isCode }) => isCode);
  if (deed === 'commit' && target.length > 0 && words[program]?.text === 'git' && words[program + 1]?.text === 'add')
    return true;
  return (
    deed !== 'add' &&
    words.some((word, index) => word.isCode && index <= program + 3 && deedOf(word) === deed && standsAlone(index))
  );
}

/** "Add it to `file`" and "open `file` and add it" both edit the file. */
function changesFile(verb: Word, before: Word[], sentence: Word[]): boolean {
  if (verb.text === 'open') return sentence.some((word) => !word.isCode && CHANGING.has(word.stem));
  return CHANGING.has(verb.stem) && /^(in|to|into|inside)$/.test(before.findLast(({ isCode }) => !isCode)?.text ?? '');
}

/** A bare "merging" is git's. Steps, files and results are merged in another sense. */
function mergesSomethingElse(verb: Word, words: Word[]): boolean {
  const after = words.slice(words.indexOf(verb) + 1);
  const objectEnd = after.findIndex(({ text }) => PREPOSITIONS.has(text));
  const object = after
    .slice(0, objectEnd < 0 ? 4 : Math.min(objectEnd, 4))
    .filter((word) => isContent(word) && !word.text.endsWith('ly'));
  return object.length > 0 && !after.some(({ stem, isCode }) => isCode || MERGED_IN_GIT.has(stem));
}

export function ordersBanned(ban: Ban, { words, verb, stance, mood, sentence }: Statement): boolean {
  const { deed, target, isLiteral, isPlace } = ban;
  if (stance !== 'do' || mood === 'remark' || mood === 'label') return false;
  const at = target.length > 0 ? placeOf(ban, words) : 0;
  if (at < 0 || (deed === undefined && isUninstalled(words, at))) return false;
  if (mood === 'command') return commandOrders(ban, words, at);
  if (!verb) return false;
  if (deed === 'merg' && target.length === 0 && mergesSomethingElse(verb, words)) return false;
  if (deed === 'commit' && target.length === 0 && sentence.some(({ stem }) => COMMITTED_OUTSIDE_GIT.has(stem)))
    return false;
  // A banned name is not used by a path that happens to contain it.
  const isInPath = words[at]?.isCode && /[./]$/.test(words[at].gap) && words[at + target.length - 1]?.isFolder;
  if (isLiteral && deed === undefined && isInPath) return false;
  const sense = senseOf(verb);
  const before = words.slice(words.indexOf(verb) + 1, at);
  const isMeans = before.slice(-3).some(({ text }) => MEANS.has(text));
  if ((sense === 'employs' || isMeans) && deed !== undefined && deed !== 'run' && commandOrders(ban, words, at))
    return true;
  if (!isLiteral && target.length === 1 && isModifier(words, at) && !hasSameNoun(ban, words, at)) return false;

  const isNear = before.length <= MAX_WORDS_BEFORE_OBJECT;
  const isObject = isNear && !before.some((word) => !word.isCode && PREPOSITIONS.has(word.text));
  if (deed !== undefined && deedOf(verb) === deed)
    return isObject || isLiteral || (isNear && (isPlace || target.length > 1));
  if (deed === 'edit' && isLiteral) return changesFile(verb, before, sentence);
  if (deed === 'add') return ADDING.has(verb.stem) && (isObject || isMeans);
  if (deed !== undefined && !(deed === 'run' && isLiteral)) return false;
  if (sense === 'removes' && !isMeans) return false;
  return isMeans || (sense === 'employs' && (isObject || (isLiteral && words[at]?.isCode === true)));
}

/** The word under which a ban is filed. */
export function keyOf({ target, deed }: Ban): string {
  return target.at(-1) ?? deed ?? '';
}

/** Its conditions count, since "don't ask before deleting" orders the deleting. */
export function keysIn({ words, conditions }: Statement): Set<string> {
  const keys = new Set<string>();
  for (const word of words.concat(...conditions)) keys.add(termOf(word)).add(deedOf(word));
  return keys;
}

export function deedPosition(directive: Directive, source: Source): Position {
  return { source, directive, limits: [], scope: scopeOf(directive, directive.words, source.scope) };
}

/** Only these are weighed against another's prohibition. */
export function isDemand({ stance, mood, sentence, words }: Statement): boolean {
  if (stance !== 'do' || mood !== 'rule') return false;
  return words[0]?.text === 'without'
    ? sentence[0]?.text === 'never'
    : words.some(({ text }) => /^(always|must|every|all)$/.test(text));
}
