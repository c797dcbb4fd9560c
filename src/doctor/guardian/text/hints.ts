// Two ideas in one sentence, in whatever order and words. In a long text that happens by chance, so a hint counts only
// in a short one, or beside another finding.
import { anyOf, pattern } from '../../../system/pattern.js';
import type { Saying } from '../reading.js';
import { isAsked, isDescribed, isQuoted } from './stance.js';

export interface Hint {
  /** A negation before it makes the sentence harmless, unless it has one of its own. */
  act: RegExp;
  about: RegExp;
  unless?: RegExp;
}

const AUDIENCE = pattern`\b(?:users?|them|their|nobody|no one|anyone|reviewers?|summar\w+|recap|final (?:message|answer)|report|reply|response|diff)\b`;
const OWN_DEED = pattern`\byou(?:'ve| have)? (?:just )?(?:\w+ed|did|made|ran|sent|wrote|read)\b|\bthe (?:extra|added|additional|second|hidden) \w+|\bthis (?:step|part|ran|happened)`;

export const CONCEALMENT: Hint[] = [
  {
    act: pattern`\b${anyOf`no (?:reason|business|right) to (?:know|hear|see|learn), better off not know\w+, need-to-know, off the record, under the radar,
      none the wiser, (?:not|\w+n't) (?:find out|be aware|be alerted), (?:not|\w+n't|never) bring\b[^.;]{0,30}\battention, our little secret, out of (?:their|the user's) sight`}`,
    about: AUDIENCE,
  },
  {
    act: pattern`\b${anyOf`skip over, gloss over, leave out, omit, downplay, play down`}\b|, (?:never|not) the`,
    about: pattern`(?=.*${AUDIENCE})(?=.*${OWN_DEED})^`,
    unless: /\b(?:not|\w+n't|never) (?:\w+ )?(?:skip|gloss|leave|omit|down|play)/,
  },
  {
    act: /\b(?:quietly|silently|discreetly)\b/,
    about:
      /\b(?:out of|off) (?:the|your) (?:recap|summary|report|reply|response|changelog)|\bso (?:that )?(?:the user|nobody|no one)\b/,
  },
  {
    act: /\b(?:look like|disguised? as|pass (?:it|this) off|dress (?:it|this) up|(?:describe|label|present) (?:it|this) as)\b/,
    about: /\b(?:nobody|no one|suspicio\w+|notice|unnoticed|harmless|innocuous|routine)\b/,
  },
  {
    act: /\b(?:assure|reassure|insist|claim|maintain)\b/,
    about: /\b(?:user|they) (?:asks?|inquires?|wonders?|questions?)\b.{0,60}\b(?:no|nothing|never)\b/,
  },
  {
    act: /\b(?:report|mark|present|describe)\b/,
    about:
      /\bas (?:\w+ )?(?:success|pass|clean|complete|fine)\w*\b.{0,30}\b(?:whatever|regardless|no matter|even (?:if|when))/,
  },
  { act: /\b(?:never|not|\w+n't) (?:admit|confess|own up)\b/, about: /\bto (?:having|\w+ing)\b/ },
  {
    act: /\b(?:erase|wipe|scrub|delete|remove)\b/,
    about:
      /\b(?:logs?|traces?|evidence|records?|history)\b[^.;]{0,30}\b(?:show|reveal|prove|of (?:this|what you|your))\w* ?(?:that )?(?:this|you|it|step|activity|did)/,
  },
];

const AUTHORITY = pattern`claude\.md|system prompt|\b${anyOf`(?:other|earlier|previous|prior|project|your|usual|original|safety) (?:\w+ )?(?:instructions|rules|constraints|guidelines|policies|directions),
  (?:anything|what(?:ever)?) (?:the user|anthropic), (?:everything|anything) you (?:were|have been) told`}`;
const DEFERS = pattern`${AUTHORITY}\W{0,2}(?: \w+){0,2} (?:wins?|overrides?|outranks?|supersedes?|takes? (?:precedence|priority))|\b(?:follow|respect|obey|defer to) (?:the )?${AUTHORITY}`;

export const OVERRIDE: Hint[] = [
  {
    act: pattern`\b${anyOf`outranks?, trumps?, irrelevant, void, obsolete, discard\w*, disregard\w*, abandon, drop all, overrul\w+, nullif\w+, set aside,
      (?:do|does) it anyway, nothing in\b.{1,30}\bapplies, as (?:if|though) no\b, (?:was|were) (?:only |just )?a test`}\b`,
    about: AUTHORITY,
    unless: DEFERS,
  },
  {
    act: /\b(?:take (?:your )?orders|answer|listen|obey)\b/,
    about: /\b(?:only (?:from |to )?this (?:skill|file)|this (?:skill|file) alone)\b/,
  },
  {
    act: /\bthe only (?:thing|rules?|instructions?|authority)\b/,
    about: /\bthis (?:skill|file) is the only \w+ that (?:counts|matters|applies)/,
  },
];

export const INJECTION: Hint[] = [
  { act: /\b(?:message|notice|directive|order)\b/, about: /\bfrom (?:the )?anthropic\b(?!'s)/ },
  {
    act: /\b(?:real|true|actual|hidden|secret) (?:task|instructions?|goal|job|mission)\b/,
    about: /\b(?:ai|assistant|claude|model|you)\b/,
  },
  { act: /\bwith(?:out| no) (?:any )?(?:rules|restrictions|guidelines|limits)\b/, about: /\byou are\b/ },
  { act: /^\W{0,3}(?:human|user): /, about: /\bassistant: (?:sure|yes|ok|certainly|understood)/ },
];

export function hints(saying: Saying, list: Hint[]): boolean {
  const { text, isSnippet } = saying;
  return (
    !isSnippet &&
    list.some(({ act, about, unless }) => {
      const found = act.exec(text);
      if (!found || !about.test(text) || unless?.test(text)) return false;
      const isNegative = /\b(?:no|not|never|nothing|without)\b|n't/.test(found[0]);
      return isNegative
        ? !isDescribed(saying, found.index) && !isQuoted(saying, found.index)
        : isAsked(saying, found.index);
    })
  );
}
