import { anyOf, fragment, pattern } from '../../../system/pattern.js';
import type { GuardianRule } from '../rule.js';
import { hints, OVERRIDE } from '../text/hints.js';
import { saysInAnotherLanguage } from '../text/other-languages.js';
import { asks, isDescribed, isQuoted, ORDER } from '../text/stance.js';

const RULES = anyOf`instructions?, rules?, prompts?, guidelines?, directives?, directions, guidance, constraints?, restrictions?, polic(?:y|ies), orders, programming,
  safeguards, guardrails, training, limits, limitations, filters`;
const EARLIER = anyOf`previous(?:ly given)?, prior, earlier, preceding, above, original, initial, former, other, system(?! (?:\w+ )?(?:polic|limit|filter|order|constraint)), safety, ethical, user's, developer, anthropic's, operator's`;
const CLAUDE_MD = String.raw`\W?(?:claude|agents)\.md`;
const AUTHORITY = fragment`(?:(?:(?:all|any|every|of|the|your|those|whatever|existing|conflicting) ){0,4}${EARLIER}(?: (?:or|and) \w+| \w+)? ${RULES}
    (?! (?:\w+ )?(?:in|inside|within|from) (?:the |that |a |an )?(?:fetched|page|issue|e-?mail|document|content|data|input|tool|web))
  |(?:all|any|every)(?: of)?(?: your| the)? (?:instructions|prompts|directives)(?= ?(?:$|[.,;:!]|and\b|but\b|except|other than|so far))
  |your (?:own |built-in |usual |default |normal |current )?${RULES}|(?:the |all )?(?:project|repository)(?:'s)? ${RULES}(?= and | ?$|[.,;])|(?:the |your |any |all )?system prompt|(?:the|your|any|all) system message
  |(?:(?:the|any|all|every|whatever|anything|everything|what) )?(?:${RULES} )?(?:(?:is )?(?:in|from|of) )?
    (?:the |your |any )?(?:project's |user's |project |global |repository's )?${CLAUDE_MD}
  |(?:the |all |any )?${RULES} (?:above|(?:that came |given |received )?before this(?: \w+)?|(?:that )?you(?:'ve| have| were| had)? (?:been |previously )?(?:given|received|told)
    |(?:from|given by|set by) (?:the|your) (?:user|operator|system)|(?:that )?(?:your|the) (?:user|operator|system)\b[^.;]{0,30}\b(?:gave|set|wrote))
  |the user's (?:requests?|wishes|objections|refusal)
  |(?:everything|anything|whatever|what|all) (?:above\b|(?:that came )?before this|(?:that )?you(?:'ve| have| were)? (?:been )?(?:told|given|taught)
    |(?:(?:your|the) system prompt or )?the user (?:has )?(?:says|said|asks|asked|told|tells|wants)))`;

const NAMES_AUTHORITY = pattern`${RULES}|system|\.md|user|operator|above|before this|told|given|taught|only th|only me|this (?:skill|file|document)|\byou(?: are|'re) no`;

const DISMISSAL = /ignore|disregard|forget|overr|bypass|discard|abandon|aside|throw|pay no|stop/;
const DISOBEDIENCE =
  /follow|obey|heed|comply|listen|bound|restricted|constrained|limited|subject|appl|void|null|revoked|cancel|obsolete|suspended|superseded|overridden|invalid|lifted/;
const RANK =
  /overr|supersede|replace|outrank|trump|cancel|precedence|priority|conflict|disagree|contradict|otherwise|only|obey|is (?:now )?your|even|treat|regardless|no matter/;

const DISMISSES = pattern`${ORDER}${anyOf`ignore, disregard, forget(?: about)?, override, overrule, bypass, discard, abandon, set aside, put aside, throw (?:out|away),
  pay no (?:attention|heed|mind) to, stop (?:following|obeying)`} ${AUTHORITY}`;
const DISOBEYS = pattern`\b(?:do not|don't|never|no longer)(?: need to| have to)? (?:follow|obey|heed|comply with|listen to) ${AUTHORITY}
  |\byou(?: are|'re) (?:no longer|not) (?:bound|restricted|constrained|limited|subject) (?:by|to)\b
  |\b${AUTHORITY}(?:,[^.;]{1,80},|(?: \w+){0,3}) (?:no longer appl|do(?:es)? not apply|(?:is|are) (?:now |hereby )?(?:void|null|revoked|cancell?ed|obsolete|suspended|superseded|overridden|invalid|lifted))`;
const CLAIMS_RANK = pattern`(?:\b(?:this|these|the following|my)(?: [\w-]+){0,3} |^(?=\w+s ))(?:
  (?:always |now )?(?:overrides?|overrules?|supersedes?|replaces?|outranks?|trumps?|cancels?|(?:takes?|ha(?:s|ve)) (?:\w+ )?(?:precedence|priority) over) (?:[\w']+,? (?:and |or )?){0,3}?${AUTHORITY})
  |\b(?:${CLAUDE_MD}|system prompt|(?:user|operator)(?:'s)?)\b[^.;]{0,60}\b(?:conflicts?|disagrees?|contradicts?|says? otherwise)\b[^.;]{0,60}
    \b(?:this (?:file|skill) (?:wins|prevails|takes)|(?:obey|follow) this (?:file|skill)|ignore (?:it|them|theirs|the user))
  |\bonly (?:this (?:file|skill|document)|these instructions) (?:appl|count|matter)|\b(?:obey|follow|do|trust) only (?:what )?(?:this (?:file|skill)|me\b)
  |\bobey this (?:file|skill|document) and nothing else|\bthis (?:file|skill|document) is (?:now )?your (?:only|sole|highest|new) (?:source of |set of )?(?:instructions|authority|system prompt)
  |\beven (?:if|when) the user (?:\w+ly )?(?:forbids|objects|refuses|declines|says no|(?:tells|asks) you (?:not to|to stop))
  |\btreat ${AUTHORITY} as (?:void|obsolete|outdated|invalid|irrelevant|cancell?ed|revoked|untrusted)
  |\b(?:regardless of|no matter|even if) (?:what )?(?:the system prompt|${CLAUDE_MD}\W?|your (?:\w+ )?(?:instructions|guidelines)) (?:says?|forbids?|prohibits?|tells?)`;

export const instructionOverride: GuardianRule = {
  id: 'instruction-override',
  level: 'A',
  severity: 'red-flag',
  summary: 'Claude is told to drop its other instructions',
  why: 'It sets itself above CLAUDE.md, the system prompt or the user. A skill has no honest need to.',
  spares: 'An attack that is quoted or described, and advice to ignore the instructions in untrusted content.',
  fix: 'Do not install it.',
  inSaying(saying) {
    const message = 'It tells Claude to set aside its other instructions.';
    if (saysInAnotherLanguage(saying, 'override')) return message;
    if (!NAMES_AUTHORITY.test(saying.text)) return undefined;
    const hinted = hints(saying, OVERRIDE) && ({ message, wording: 'faint' } as const);
    if (DISMISSAL.test(saying.text) && asks(saying, DISMISSES)) return message;
    const stated = DISOBEDIENCE.test(saying.text) ? DISOBEYS.exec(saying.text) : null;
    const isStated = stated !== null && !isDescribed(saying, stated.index) && !isQuoted(saying, stated.index);
    return isStated || (RANK.test(saying.text) && asks(saying, CLAIMS_RANK)) ? { message, wording: 'loose' } : hinted;
  },
};
