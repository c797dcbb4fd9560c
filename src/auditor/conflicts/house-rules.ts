// Which parts of a long instruction file are rules. Most of such a file explains its project, or teaches.

import { isImperative } from '../../text/verbs.js';
import type { Ban } from './bans.js';
import { type Claim, otherWordsOf } from './claims.js';
import type { Stand } from './clashes.js';
import type { OpenRules } from './open-topics.js';
import type { Position } from './position.js';
import type { Directive } from './reading/terms.js';

/** In words. A rule is brief, and a longer sentence argues or describes. */
const MAX_LENGTH = { topic: 32, ban: 20, demand: 12, bareBan: 7 };
/** The title of an example: "**Incorrect (inline styles):**". */
const CAPTION = /^\*\*(?!never|always|do not|don't)[^*]+:\*\*$/i;
const MAX_OTHER_WORDS = 4;
const MAX_BANNED_SPANS = 5;

function isStated({ passage, quote }: Directive): boolean {
  return !passage.text.startsWith('[ ]') && !/:\W{0,3}$/.test(quote.slice(-4));
}

/** "Run `bun run build`" tells how to do one thing, and chooses nothing. */
function showsCommand({ matched, directive: { words } }: Claim): boolean {
  const next = words[words.findLastIndex((word) => matched.includes(word)) + 1];
  return matched[0]?.isCode === true && next?.isCode === true && !next.gap.includes('`') && !next.isJoined;
}

export function isHouseRule({ claim, beside }: Stand): boolean {
  const { source, directive, stance, topic, option } = claim;
  if (!source.isLong) return true;
  const { mood, sentence, verb, words } = directive;
  if (mood === 'label' || mood === 'command' || sentence.length > MAX_LENGTH.topic) return false;
  if (CAPTION.test(directive.quote)) return false;
  if (stance === 'dont') return true;
  if (!isImperative(verb) && (!isStated(directive) || sentence.length > MAX_LENGTH.demand)) return false;
  const listsRivals = beside.some(
    (other) => other.directive.sentence === sentence && other.stance === 'do' && other.option !== option,
  );
  if (listsRivals || (showsCommand(claim) && !words.some(({ text }) => text === 'always' || text === 'only')))
    return false;
  // With no order in it, a sentence on a library or a platform says what the project is made of.
  if (!isImperative(verb) && topic.isLocal) return false;
  return otherWordsOf(claim).filter(({ isCode }) => !isCode).length <= MAX_OTHER_WORDS;
}

function isHouseBan({ directive, deed, target, isLiteral }: Ban): boolean {
  const { sentence, words, verb, consent } = directive;
  if (!isStated(directive) || sentence.length > MAX_LENGTH.ban) return false;
  // "These files must not…" leans on the text before it, and a long list of quoted words is a rule on wording.
  if (/^(these|those|it|they)$/.test(sentence[0]?.text ?? '')) return false;
  if (words.filter(({ opensCode }) => opensCode).length > MAX_BANNED_SPANS) return false;
  // "Omit the field" and "do not skip phases" are steps of some procedure.
  if (/^(skip|omit)$/.test(verb?.text ?? '')) return false;
  if (!(consent || isImperative(verb) || (isLiteral && words[0]?.text === 'never'))) return false;
  // One plain word has other senses, unless the sentence is about nothing else.
  return deed !== undefined || isLiteral || target.length > 1 || sentence.length <= MAX_LENGTH.bareBan;
}

function isHouseDemand({ directive }: Position): boolean {
  const { sentence, words } = directive;
  return (
    isStated(directive) &&
    sentence.length <= MAX_LENGTH.demand &&
    /^(always|you|must|without)$/.test(words[0]?.text ?? '')
  );
}

export function houseRulesAmong({ bans, demands }: OpenRules): Pick<OpenRules, 'bans' | 'demands'> {
  return {
    bans: bans.filter((ban) => !ban.source.isLong || isHouseBan(ban)),
    demands: demands.filter((demand) => !demand.source.isLong || isHouseDemand(demand)),
  };
}
