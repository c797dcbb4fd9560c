// The skills that a body tells Claude to invoke.

import { type Passage, sentencesOf } from '../text/outline.js';
import { INSISTING, isOrder, LEADING_NAME, leavesQuoteOpen, namesIn, TOOL_CALL } from './invoked-names.js';

export interface Invocation {
  /** As written, without a slash. It may carry a plugin's prefix, and need not be a skill that exists. */
  name: string;
  line: number;
  quote: string;
  /** It hangs on an "if" or the like. */
  isConditional: boolean;
  /** It may only point the way, as "use /x for Y" often does, or mean a program of that name. */
  mayBePointer?: true;
}

const MAX_SENTENCE_LENGTH = 1000;
const POINTER = /(?:(?:^|[:→] )use|\bconsult) [^,;]{1,160} for (?!the |each |every |all |this |that )|→ use /i;
const CONDITION = /\b(?:if|when|whenever|unless|otherwise|in case|as needed)\b/i;
const ASIDE =
  /\b(?:see also|references$|resources$|further reading|related|usage|examples?|when (?:not )?to use|how to (?:use|invoke|run)|called by|used by|pairs? (?:well )?with|do not|don['’]t|never|anti-?patterns?|bad|wrong|(?:tell|show|ask) the user|suggest|triggers?|invocation|for the user)\b|❌/i;
const LISTS_SKILLS = /\b(?:invoke|run|use|call|load)\b[^.]{0,40}\bskills\b[^.]{0,40}:$/i;
function plain(text: string): string {
  return text.replace(/\*+|__/g, '').replace(/\s+/g, ' ');
}

function inCode({ text, line }: Passage, leadIn: string): Invocation[] {
  const isOrdered =
    /\b(?:invoke|then run|now run|first run|call)\b[^.]{0,60}:$/i.test(leadIn) &&
    isOrder(leadIn) &&
    !/\b(?:this|with)\b/i.test(leadIn);
  return text.split('\n').flatMap((source, offset) => {
    const quote = source.trim().slice(0, MAX_SENTENCE_LENGTH);
    const match = quote.startsWith('Skill(')
      ? [...quote.matchAll(TOOL_CALL)][0]
      : isOrdered && quote.startsWith('/')
        ? LEADING_NAME.exec(quote)
        : undefined;
    const name = match?.groups?.name;
    return name ? [{ name, line: line + offset, quote, isConditional: CONDITION.test(leadIn) }] : [];
  });
}

/** Every name that counts is marked as one: by a sign, a hyphen or the word "skill". */
const MAY_NAME = /[`"'/:-]|skill/i;

function ordersIn(passages: Passage[]): Invocation[] {
  return passages.flatMap((passage) => {
    // A table mostly tells which skill is for what, so only "invoke" makes a row an order.
    if (passage.text.startsWith('<!--') || (passage.kind === 'row' && !/\| ?invoke /i.test(passage.text))) return [];
    if (!MAY_NAME.test(passage.text)) return [];
    const leadIn = plain(passage.leadIns.at(-1)?.slice(-200) ?? '');
    const heading = passage.headings.at(-1)?.slice(0, 200) ?? '';
    const isUnderTitle =
      passage.headings.length === 1 && passages[0]?.level === 1 && passages[0].text === passage.headings[0];
    if ((!isUnderTitle && ASIDE.test(heading)) || (leadIn.endsWith(':') && ASIDE.test(leadIn.slice(-60)))) return [];
    if (passage.kind === 'code') return inCode(passage, leadIn);
    let isSpoken = false;
    return sentencesOf(passage).flatMap(({ text: quote, line }, index, sentences) => {
      const startsInQuotes = isSpoken;
      isSpoken = isSpoken !== leavesQuoteOpen(quote);
      if (startsInQuotes || quote.length > MAX_SENTENCE_LENGTH) return [];
      const sentence = plain(quote);
      if (/^\W{0,4}(?:[❌✅]|(?:usage|example|good|bad|see also|related|tip)\b[^:]{0,12}:)/iu.test(sentence)) return [];
      const isConditional = CONDITION.test(sentence) || (leadIn.endsWith(':') && CONDITION.test(leadIn));
      const isOffered = /\b(?:next|chaining|follow-?ups?)\b/i.test(heading) && /^\*\*[^*]{1,60}\*\* [—–-] /.test(quote);
      const mayBePointer =
        isOffered || (POINTER.test(sentence) && !INSISTING.test(sentence) && !/required/i.test(sentence));
      return namesIn(
        sentence,
        index === 0 && LISTS_SKILLS.test(leadIn),
        plain(sentences[index - 1]?.text.slice(-200) ?? ''),
      ).map(({ name, isDoubtful }) => ({
        name,
        line,
        quote,
        isConditional,
        ...((mayBePointer || isDoubtful) && { mayBePointer: true as const }),
      }));
    });
  });
}

const RUNS_AGAIN =
  /\b(?:again|re-?(?:run|invoke)|repeat|loop|recursively|restart|start over|for each|finally|when (?:done|finished))\b|^(?:then )?invoke \W?\/[\w:-]+\W{0,2}$/i;

/** A skill that shows its own slash command is teaching the user, unless it says to go round again. */
function showsOwnUsage({ name, quote }: Invocation, ownNames: string[]): boolean {
  return (
    ownNames.includes(name.slice(name.lastIndexOf(':') + 1)) && quote.includes(`/${name}`) && !RUNS_AGAIN.test(quote)
  );
}

/**
 * A mention, a prohibition, a usage example and advice to the user are none.
 * `ownNames` are those of the skill itself, without a plugin's prefix.
 */
export function invocationsIn(passages: Passage[], ownNames: string[] = []): Invocation[] {
  return ordersIn(passages).filter((invocation) => !showsOwnUsage(invocation, ownNames));
}
