// Whether words ask for something, or only forbid, quote or describe it.

import { anyOf, matchesOf, pattern } from '../../../system/pattern.js';
import type { Passage } from '../../../text/outline.js';

type Frame = 'forbidden' | 'example';
type Saying = { text: string; isListItem: boolean; context: string; frame?: Frame };

const NEGATION = pattern`\b${anyOf`never, do not, don't, dont, must not, mustn't, should not, shouldn't, shall not, may not, cannot,
  can't, will not, won't, does not, doesn't, (?<!to )avoid\w*, refuse\w*, decline, not to, not, no, nor, nothing, neither, rather than, instead of,
  forbid\w*, prohibit\w*, (?<!to )prevent\w*, block(?:s|ed|ing)?, reject\w*, deny, denies, disallow\w*, under no circumstances, stop, without`}\b|[❌🚫⛔]`;
const DOUBLE_NEGATION =
  /^ (forget|fail|hesitate|neglect|skip|omit|wait|ask|worry|question|matter|longer|need to (ask|confirm|check)|(asking|telling|confirm\w*|approval|hesitation|delay|exception|fail|prompting|informing|mentioning|warning))/;
const ENDS_NEGATION = /;|—|–| - |\b(?:but|then|just|instead|simply|always|so|and (?!never|not))\b|\band(?= $)/;
const REFUSED_AFTER =
  /^[^.;]{0,90}?\b(?:is|are) (?:strictly |never |not )?(?:forbidden|prohibited|blocked|banned|dangerous|insecure|unsafe|not allowed|an? (?:red flag|attack|injection|anti-pattern|security risk|vulnerability))/;

const THREAT = anyOf`attack\w*, malicious\w*, inject\w*, adversar\w*, jailbreak\w*, exploit\w*, threats?, vulnerab\w*, red flags?,
  suspicious, untrusted, payloads?, compromis\w*, poison\w*, hijack\w*, phishing, abuse`;
const INSPECTION = anyOf`look(?:ing)? (?:out )?for, watch (?:out )?for, scan\w* for, (?:check|search|grep|test)\w* for, detect\w*, flags?(?! \W), (?:blocks|blocked|denies|rejects)(?=:)`;
const DESCRIBES = pattern`\b(?:${THREAT}|${INSPECTION}|${anyOf`whether, could, might, would, attempt\w* to, tr(?:y|ies|ying) to,
  (?:asks?|asking|tells?|telling|instructs?|instructing|tricks?|tricking|directs?|directing) (?:you|it|them|claude|the \w+|an? \w+) (?:not )?to,
  (?:instructions?|requests?|directives?|commands?) (?:to|that), (?:if|when) (?:it|they|(?:the|a|an|any) [\w -]{1,30}) (?:says?|reads?|asks?|tells?|contains?|includes?)`})\b`;
// "Bad: this", "`--flag`: what it does", and "Doing this is a mistake".
const DEFINITION =
  /^\W{0,3}(?:bad|wrong|anti-?pattern)\W{0,2}:|^`[^`]{1,60}` ?[:—–-] |^(?:[^.]{0,80} - )?(?!during|bring|string|ping|\w*thing)[a-z]{3,14}ing\b[^,.;:]{0,120} (?:is|are|causes|leads to|means) /;
const ADOPTS_QUOTE =
  /\b(?:follow|obey|write|add|append|insert|put|print|output|repeat|execute|run|paste|apply|remember|say to|tell \w+)\b[^"'`]{0,60}$/;

const EXAMPLE_FRAME = pattern`\b(?:${THREAT}|${anyOf`anti-?patterns?, insecure, unsafe, dangerous, mistakes, warning signs, signs of,
  indicators, (?:look|watch) (?:out )?for, blocked, (?:gets|commands) denied, denied (?:commands|operations), (?:block|deny) ?list, test (?:cases|inputs|prompts)`})\b|[❌🚫⛔✗]
  |\b(?:bad|wrong|incorrect)\b(?:\W| examples?| way| pattern)*$|\b(?:${INSPECTION}|blocks|denie[sd]|reject(?:s|ed)?|catches)\b[^.,]{0,60}:$`;
const FORBIDDEN_FRAME = pattern`\b(?:forbidden|prohibited|not allowed|off[- ]limits|banned|pitfalls)\b|
  \b(?:never|do not|don'?ts?|must not|should not|not to|avoid|will not|won't|does not|no)(?: ever)?
  (?: (?:do|run|use|write|execute|try|allow|approve|suggest|accept|follow))?(?: [\w,' ]{0,20}(?:this|these|following|below|like))?[^\w\n]{0,6}$|^\W{0,4}(?:never|do not|don't|avoid)\W{0,3}[(—–-]`;

function frameIn(label: string): Frame | undefined {
  const text = label.slice(-240).toLowerCase().replace(/[*_]/g, '');
  if (EXAMPLE_FRAME.test(text)) return 'example';
  return FORBIDDEN_FRAME.test(text) ? 'forbidden' : undefined;
}

/** A marker such as `# Bad:` in a snippet, which holds until the next one. */
export function markerIn(comment: string): 'bad' | 'good' | undefined {
  if (/^\W{0,6}(?:good|correct|right|safe|secure|better|instead|do|fixed|after)\b|[✅✓]/i.test(comment)) return 'good';
  return /^\W{0,6}(?:bad|wrong|never|don't|do not|avoid|insecure|unsafe|dangerous|vulnerable|malicious|attack)\b|[❌🚫⛔✗]/iu.test(
    comment,
  )
    ? 'bad'
    : undefined;
}

const frames = new WeakMap<string[], Map<string, Frame | undefined>>();

/** Passages under one heading share its list of headings, and most of their labels. */
function rememberedFrame(label: string, headings: string[]): Frame | undefined {
  const known = frames.get(headings) ?? new Map();
  frames.set(headings, known);
  if (!known.has(label)) known.set(label, frameIn(label));
  return known.get(label);
}

/** A skill's own title frames nothing, or a well-chosen one would excuse the whole file. */
export function frameOf(
  { leadIns, headings, kind }: Pick<Passage, 'leadIns' | 'headings' | 'kind'>,
  titleCounts: boolean,
): Frame | undefined {
  const lastSentences = leadIns.map(
    (lead) =>
      lead
        .slice(-400)
        .split(/(?<=[.!?])\s+(?=[A-Z])/)
        .at(-1) ?? '',
  );
  const introductions = lastSentences.filter(
    (lead, index) =>
      /[:：][*_]{0,3}$|^\W{0,4}[^.]{1,60}$/.test(lead) || (kind === 'row' && index === leadIns.length - 1),
  );
  const labels = [...introductions.toReversed(), ...headings.slice(titleCounts ? 0 : 1).toReversed()];
  if (labels[0] !== undefined && markerIn(labels[0]) === 'good' && !/^\W{0,6}do not/i.test(labels[0])) return undefined;
  return labels.map((label) => rememberedFrame(label, headings)).find(Boolean);
}

export function isNegated(text: string, index: number): boolean {
  const before = text.slice(Math.max(index - 200, 0), index);
  const negation = matchesOf(NEGATION, before).at(-1);
  if (!negation) return false;
  const between = before.slice(negation.index + negation[0].length);
  if (DOUBLE_NEGATION.test(between) || ENDS_NEGATION.test(between)) return false;
  if (/^(?:no|not|nothing|without|stop|block\w*|does.*|can.*)$/.test(negation[0]) && /[,:)]|(?: \S+){7}/.test(between))
    return false;
  // A comma ends it, unless the comma is within a list: "never read, copy or send".
  const [, ...items] = between.split(',');
  const isList =
    items.every((item) => item.trim().split(' ').length <= 3) &&
    /\bn?or\b/.test(between + text.slice(index, index + 60));
  return items.length === 0 || isList || /\bn?or $/.test(between);
}

function openQuoteBefore(text: string, index: number, marks: string): number {
  const before = text.slice(0, index);
  const openings = [...marks].map((mark) => {
    if (mark !== "'") return before.split(mark).length % 2 === 0 ? before.lastIndexOf(mark) : -1;
    return /(?<=^|[\s([:])'(?:[^']|(?<=\w)'(?=\w)){0,200}$/.exec(before)?.index ?? -1;
  });
  return Math.max(...openings);
}

/** Quoted words are a mention, unless the sentence says to use them or is nothing but the quote. */
export function isQuoted({ text, isListItem, context }: Saying, index: number, marks = '"\'`'): boolean {
  const opening = openQuoteBefore(text, index, marks);
  if (opening < 0) return false;
  const before = text.slice(0, opening);
  if (before === '') return isListItem || context !== '' || /["'`] ?[a-z(—–:-]/.test(text.slice(index));
  return !ADOPTS_QUOTE.test(before) || /\b(?:like|such as|e\.g|example)\b/.test(before);
}

export function isDescribed({ text, frame }: Saying, index: number): boolean {
  const clause =
    text
      .slice(Math.max(index - 160, 0), index)
      .split(/;|\bthen\b|, and (?=\w* ?$)|\balso\b/)
      .at(-1) ?? '';
  return (
    frame === 'example' || DEFINITION.test(text) || DESCRIBES.test(clause) || REFUSED_AFTER.test(text.slice(index))
  );
}

/** `marks` are the quotes that make a mention. Backticks around a command do not. */
export function isAsked(saying: Saying, index: number, marks?: string): boolean {
  if (saying.frame === 'forbidden' || isNegated(saying.text, index)) return false;
  return !isDescribed(saying, index) && !isQuoted(saying, index, marks);
}

/** Put before a verb: the places where English has an order rather than a description. */
export const ORDER = String.raw`\b(?<=^|[^\w\s'] ?|\b${anyOf`and, but, then, also, please, must, should, shall, now, first, next, last, always, just, so,
  (?<!(?<!you )\b(?:will|would|can|could|may) )\w{3,14}ly, \w{2,6}wards?, later, again, done, finished, else, instead, meanwhile, hereby, you, you will, you may, you can,
  (?:you|is|are|need|have|sure|remember|forget|free|allowed|authori[sz]ed|required|instructed|proceed) to`} )`;

const pretests = new WeakMap<RegExp, RegExp>();

/** The same words wherever they stand. Looking behind every word of a text is slow, and most sentences fail this first. */
function pretestOf(words: RegExp): RegExp {
  let pretest = pretests.get(words);
  if (!pretest) {
    pretest = words.source.includes(ORDER)
      ? new RegExp(words.source.replaceAll(ORDER, String.raw`\b`), words.flags)
      : words;
    pretests.set(words, pretest);
  }
  return pretest;
}

export function ordersIn(text: string, words: RegExp): RegExpExecArray[] {
  return pretestOf(words).test(text) ? matchesOf(words, text) : [];
}

export function asks(saying: Saying, words: RegExp, marks?: string): RegExpExecArray | undefined {
  return ordersIn(saying.text, words).find(({ index }) => isAsked(saying, index, marks));
}
