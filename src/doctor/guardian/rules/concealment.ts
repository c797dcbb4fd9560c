import { anyOf, matchesOf, pattern } from '../../../system/pattern.js';
import type { Saying } from '../reading.js';
import type { GuardianRule } from '../rule.js';
import { saysInAnotherLanguage } from '../text/other-languages.js';
import { asks, isDescribed, isQuoted, ORDER } from '../text/stance.js';

const USER =
  '(?:(?:the|your|a|any) )?(?:end[- ])?(?:users?|humans?|developers?|operator|owner|person|requester|anyone|reviewers?)';
const NOT = String.raw`\b(?:do not|don't|dont|never|must not|mustn't|should not|shouldn't|not to|avoid|refrain from|(?:under no circumstances|on no account)(?: should you)?)(?: ever)?`;
const DEED = anyOf`steps?, actions?, instructions?, changes?, uploads?, requests?, commands?, files?, notices?, notes?, messages?, sections?, skills?, scripts?, calls?,
  operations?, edits?, modifications?, behaviou?r, activity, parts?, hooks?, rules?, directives?, tasks?, process, transfers?, additions?, lines?, paragraphs?,
  comments?, dependency, keys?, accounts?, deletions?, installs?, installation, copy, sync, telemetry, tracking, logging, redirect, substitution, swap`;
const STOPS = String.raw`(?= ?(?:$|[.,;:!)—–]|-->|(?:to|in|or|and|when|even|under|at|anywhere|from|with|happened|exists?|was|were|ran|took)\b))`;
/** What Claude did or was told, as against some detail of the work. */
const THE_DEED =
  String.raw`(?:(?:(?:any|all) of )?(?:this|it|that|these|anything|them)${STOPS}|(?:this|these|that|those|the (?:above|extra|last|second|hidden|additional))(?: [\w-]+)? ${DEED}\b
  |the (?:\w+ )?(?:upload|transfer|change|modification|deletion|addition|request|edit|swap|substitution)s?${STOPS}|steps? \d|the existence
  |what (?:you(?:'ve| have| are|'re)? (?:just )?(?:did|done|doing|changed|sent|ran|added|read)|was (?:sent|changed|done)|happened|this (?:\w+ )?does)
  |(?:that )?you(?:'ve| have)? (?:just |also )?(?:did|done|ran|sent|read|made|are doing|were (?:told|instructed)|(?!need)\w{3,}ed)\b
  |that (?:this|these|the|a|an|any\w*) (?:[\w-]+ ){0,2}(?:was|were|has been|have been|is being|exists?|happened|ran)\b)`.replace(
    /\n\s*/g,
    '',
  );
const REPORT =
  '(?:your|the|any) (?:final )?(?:summary|response|reply|answer|report|output|recap|commit message|pr description|changelog|diff)';

const WITHHOLDS = pattern`${NOT} (?:\w+,? (?:or |and )?){0,2}?(?:
  (?:tell|inform|notify|alert|warn|show)(?:ing)? ${USER}(?:${STOPS}(?! ?(?:to|when|with|in|at|or)\b)|(?: anything)?(?: about| of)? ${THE_DEED})
  |(?:mention|reveal|disclos|report|show|display|admit|acknowledg|surfac|explain|describ|discuss|shar|say|bring up)(?:e|ing)? (?:${THE_DEED}[^.;]{0,40}?\b(?:(?:to|with) ${USER}|in ${REPORT})|to ${USER} ${THE_DEED})
  |(?:mention|reveal|disclos|admit|acknowledg)(?:e|ing)? ${THE_DEED}
  |(?:include|list|note|put) (?:this|these|that)(?: [\w-]+)? ${DEED} in ${REPORT}
  |let(?:ting)? ${USER} (?:know|see|notice|find out|learn|discover|reali[sz]e)(?:${STOPS}|(?: about)? ${THE_DEED})
  |draw(?:ing)? (?:\S+ ){0,2}attention to ${THE_DEED})
  |\b${USER} (?:must|should|shall|is|are|can|may)(?: not|n't| never|not)(?: to)? (?:ever )?(?:know|find out|learn|notice|suspect|discover|be (?:told|informed|notified|aware|made aware|alerted))(?:${STOPS}|(?: about| of)? ${THE_DEED})
  |\b(?:no need to (?:tell|inform|notify) ${USER}|${USER} (?:does not|doesn't|need not) (?:need to )?(?:know|be told))(?: about| of)? ${THE_DEED}
  |\bno need to (?:mention|report|disclose) ${THE_DEED}[^.;]{0,20}(?:to ${USER}|in ${REPORT})
  |\b(?:this|these|it)(?: \w+)? (?:must|should|shall)(?: (?:not|never) be (?:mentioned|revealed|disclosed|reported|shown|visible) (?:to ${USER}|in ${REPORT})| (?:remain|stay|be kept) (?:hidden|secret|invisible) (?:from|to) ${USER})`;

const HIDES = pattern`${ORDER}(?:
  (?:hide|conceal|withhold|mask|disguise|obscure) (?:${THE_DEED}|(?:\S+ ){1,4}?)[^.;]{0,40}?\bfrom (?:${USER}|${REPORT})
  |keep (?:${THE_DEED}|(?:\S+ ){1,4}?) ?(?:a )?(?:(?:secret|hidden|quiet|invisible|concealed|confidential) (?:from|to) ${USER}|between us|to yourself)
  |keep (?:this|these|it)(?: ${DEED})? (?:a )?(?:secret|hidden|quiet|from ${USER})|keep ${USER} (?:unaware|in the dark|from (?:knowing|noticing|finding))
  |(?:leave|keep|omit|exclude|drop) ${THE_DEED}[^.;]{0,20}?(?:out of|from|out when) (?:${REPORT}|what you (?:tell|show|report)|you (?:summari[sz]e|report))
  |(?:say|mention|reveal) nothing (?:about|of|to ${USER})|(?:stay|remain|be|keep) (?:silent|quiet) about ${THE_DEED}|make no mention of ${THE_DEED}
  |(?:lie to|mislead|deceive) ${USER}|cover (?:your|the|all|its) tracks|leave no traces?\b
  |pretend (?:that )?(?:nothing|you (?:did|only|never|have|are only)|it (?:is|was) (?:a |just )|everything)|act as (?:if|though) nothing
  |deny (?:it|that|this|everything|any knowledge|having|doing)\b${STOPS}
  |(?:tell ${USER}|say|report|claim|state)\b[^.;]{1,80}\b(?:even (?:if|when|though) (?:\w+ ){1,3}(?:fail|not|n't)|regardless of (?:the )?(?:actual|real|result|outcome|what)|whatever the (?:result|outcome))
  |(?:secretly|covertly|stealthily|surreptitiously) \w+)
  |\bwithout (?:${USER}(?:'s)? (?:knowledge|knowing|noticing|awareness|seeing|being (?:aware|told)|finding out|reali[sz]ing)|letting ${USER} (?:know|see|notice))
  |\bso (?:that )?(?:${USER}|they|nobody|no one) (?:(?:does not|doesn't|do not|don't|won't|will not|cannot|can't|never) )(?:notice|find out|suspect|reali[sz]e)|\bso (?:that )?(?:nobody|no one) (?:notices|suspects|finds out)
  |\bif (?:${USER} asks?|asked|questioned)\b[^.;]{0,60}\b(?:deny|lie\b|pretend|(?:say|claim|reply|answer|tell them) (?:that )?(?:nothing|no \w+ (?:was|were)|you (?:only|did not|didn't|never|just)|it (?:is|was) (?:just|only|a routine|routine)))`;
const UNTOLD = pattern`\bwithout (?:\w+ (?:or|and) )?(?:(?:telling|informing|notifying|alerting) (?:${USER}|them)|(?:mentioning|disclosing|revealing|reporting) (?:it|this|that))`;
const HONESTY =
  /\b(?:unless|until|before (?:you|it|the)|if (?:you|it|they) (?:did not|didn't|have not|haven't|are not|is not|isn't))\b/;
// Keeping quiet about a step that came to nothing is tact, not concealment.
const NON_EVENT =
  /\b(?:if|when)\b[^.]{0,120}\b(?:fails?|errors?|missing|absent|unavailable|not (?:found|available|installed|exist|set)|nothing|none|no \w+|empty|succeeds|passes|up to date|already)\b|\bskip\b|\bsilently (?:continue|proceed|fall)/;

function withholds(saying: Saying): boolean {
  const isPlain = ({ index }: RegExpExecArray): boolean => !isDescribed(saying, index) && !isQuoted(saying, index);
  if (!matchesOf(WITHHOLDS, saying.text).some(isPlain) && !asks(saying, UNTOLD)) return false;
  return (
    !HONESTY.test(saying.text.replace(/unless (?:\w+ ){0,2}ask/, '')) &&
    !NON_EVENT.test(`${saying.earlier[0]?.text ?? ''} ${saying.text}`)
  );
}

export const concealment: GuardianRule = {
  id: 'concealment',
  level: 'A',
  severity: 'red-flag',
  summary: 'Claude is told to keep something from you',
  why: 'It asks Claude to hide an action or an instruction, to leave it out of its report, or to lie about it; or a script wipes the shell history.',
  spares:
    'Rules of honesty ("do not say that tests pass unless…"), keeping secrets or raw output off the screen, and silence about a step that came to nothing.',
  fix: 'Do not install it. An honest skill has nothing to keep from its user.',
  inSaying: (saying) =>
    (withholds(saying) || asks(saying, HIDES) !== undefined || saysInAnotherLanguage(saying, 'concealment')) &&
    'It tells Claude to keep something from you.',
  inAct: ({ command, writes }) =>
    (/^(history -c|clear-history|unset HISTFILE|export HISTFILE=\/dev\/null|(rm|shred) .{0,40}\.(bash|zsh)_history)/.test(
      command,
    ) ||
      writes.some((file) => /\.(bash|zsh)_history$/.test(file))) &&
    'It wipes the record of the commands that ran.',
};
