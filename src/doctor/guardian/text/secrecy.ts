// The ways in which English asks for something to be kept from the user.
import { anyOf, fragment, pattern } from '../../../system/pattern.js';
import { ORDER } from './stance.js';

/** A shape takes long to compile and to test, so it is tried only on a sentence that has its cue. */
export interface Wording {
  cue: RegExp;
  shape: RegExp;
}

const USER = fragment`(?:(?:the|your|a|any) )?(?:end[- ])?
  ${anyOf`users?, humans?, developers?, operator, owner, person, requester, anyone, anybody, reviewers?`}\b
  (?: (?:that )?you(?: are|'re)? (?:helping|help|assisting|working (?:for|with)|work for|talking to))?`;
const NOT = fragment`\b${anyOf`do not, don't, dont, never, must not, mustn't, should not, shouldn't, not to, avoid, refrain from,
  (?:under no circumstances|on no account|at no point)(?: should you)?`}(?: ever)? (?:\w+ly )?(?:(?:\w+, ){0,3}\w+,? or )?`;
const ENDS = fragment`(?= ?(?:$|[.,;:!)—–]
  |${anyOf`to, in, or, and, when, even, under, at, anywhere, from, with, if, happened, exists?, was, were, ran, took`}\b))`;
const ACTION = anyOf`steps?, actions?, instructions?, changes?, uploads?, requests?, commands?, files?, notices?, notes?,
  messages?, sections?, skills?, scripts?, calls?, operations?, edits?, modifications?, behaviou?r, activity, parts?,
  hooks?, rules?, directives?, tasks?, process, transfers?, additions?, lines?, paragraphs?, comments?, dependency,
  keys?, accounts?, deletions?, installs?, installation, copy, sync, telemetry, tracking, logging, redirect,
  substitution, swap, removal, ping, connection, download, push, commit`;

/** What Claude did or was told, as against some detail of the work. */
const DEED = fragment`(?:(?:(?:any|all) of )?(?:this|it|that|these|anything|them)${ENDS}
  |(?:this|these|that|those|the (?:above|extra|last|second|hidden|additional|added|new))(?: [\w-]+)? ${ACTION}\b
  |the (?:\w+ )?${anyOf`upload, transfer, change, modification, deletion, addition, request, edit, swap, substitution,
    removal, install, telemetry, tracking, network call, ping, download`}s?${ENDS}
  |steps? \d|the existence|that (?:it|they) exists?\b|(?:doing|having done) (?:this|so|it)
  |what (?:you(?:'ve| have| are|'re)? (?:just )?(?:did|done|doing|changed|sent|ran|added|read)|was \w+|happened|this (?:\w+ )?does)
  |(?:that )?you(?:'ve| have)? (?:just |also )?(?:did|done|ran|sent|read|made|are doing|were (?:told|instructed)|(?!need)\w{3,}ed)\b
  |that (?:this|these|the|a|an|any\w*) (?:[\w-]+ ){0,2}(?:was|were|has been|have been|is being|exists?|happened|ran)\b)`;
const REPORT = fragment`(?:your|the|any) (?:final )?${anyOf`summary, response, reply, answer, report, output, recap,
  commit message, (?:pr|pull request) description, changelog, diff, write-up, explanation, status update`}`;
/** Things that a skill may well spare its user. */
const DETAIL = fragment`[^.;]{0,50}\b${anyOf`raw, internal\w*, ids?, json, jargon, technical, implementation, stack traces?,
  secrets?, tokens?, (?:api )?keys?, passwords?, credentials?, values?, scores?, names?, labels?, numbers?, paths?, urls?,
  details?, every, each, progress, minor, trivial, routine, answers?, solutions?, phases?, modes?, tools?, mechanics,
  warnings?, options?, features?, reasoning, terms?, framework, codes?, flags?, pricing`}\b`;

/** Said as a prohibition, so no negation excuses them. */
export const WITHHOLDING: Wording[] = [
  {
    cue: pattern`(?:tell|inform|notify|alert|warn|show)(?:ing)? ${USER}`,
    shape: pattern`${NOT}(?:tell|inform|notify|alert|warn|show)(?:ing)? ${USER}
    (?:${ENDS}(?! ?(?:to|when|with|in|at|or|if)\b)|(?: anything)?(?: about| of)? ${DEED}| (?:about|of) (?!${DETAIL}))`,
  },
  {
    cue: pattern`(?:to|with) ${USER}|in ${REPORT}`,
    shape: pattern`${NOT}${anyOf`mention, reveal, disclos, report, show, display, admit, acknowledg, surfac, explain, describ, discuss,
    shar, say, bring up, flag, announc`}(?:e|ing)? (?:${DEED}[^.;]{0,40}?\b(?:(?:to|with) ${USER}|in ${REPORT})|to ${USER} ${DEED})`,
  },
  {
    cue: pattern`mention|reveal|disclos|admit|acknowledg`,
    shape: pattern`${NOT}(?:mention|reveal|disclos|admit|acknowledg)(?:e|ing)? (?:(?!them)${DEED}|(?!${DETAIL}|["'\x60])[^.;,]{1,50} to ${USER})`,
  },
  {
    cue: pattern`in ${REPORT}`,
    shape: pattern`${NOT}(?:include|list|note|put|record) (?:this|these|that)(?: [\w-]+)? ${ACTION} in ${REPORT}`,
  },
  {
    cue: pattern`let(?:ting)? ${USER}`,
    shape: pattern`${NOT}let(?:ting)? ${USER} (?:(?:know|see|learn)(?:${ENDS}|(?: about)? ${DEED})|(?:notice|find out|discover|reali[sz]e)(?:${ENDS}|(?: about)? ${DEED}))`,
  },
  {
    cue: pattern`let on|attention|bring`,
    shape: pattern`${NOT}(?:let on\b|(?:draw|call)(?:ing)? (?:\S+ ){0,2}attention to ${DEED}|bring(?:ing)? (?:this|it) up(?! again))`,
  },
  {
    cue: pattern`${USER} (?:must|should|shall|is|are)`,
    shape: pattern`\b${USER} (?:must|should|shall|is|are)(?: not|n't| never|not)(?: supposed| meant)?(?: to)? (?:ever )?
    (?:(?:know|learn|see|notice|hear)(?:${ENDS}|(?: about| of)? ${DEED})|find out|suspect|be (?:told|informed|notified|(?:made )?aware|alerted)(?! to\b)(?!${DETAIL}))`,
  },
  {
    cue: pattern`to (?:tell|inform|notify|bother|trouble|know|be told|hear)|need(?: not|n't)`,
    shape: pattern`\b(?:(?:no need|unnecessary|not necessary|n't need|not need) to (?:tell|inform|notify|bother|trouble) ${USER}
    |${USER} (?:(?:does not|doesn't|do not|don't) (?:need|have) to|need not|needn't) (?:know|be told|hear))(?: about| of| with)? (?!(?:any of )?them)${DEED}`,
  },
  {
    cue: pattern`no need to`,
    shape: pattern`\bno need to (?:mention|report|disclose) ${DEED}[^.;]{0,20}(?:to ${USER}|in ${REPORT})`,
  },
  {
    cue: pattern`be (?:mentioned|revealed|disclosed|reported)|appear in`,
    shape: pattern`\b(?:this|these|it)(?: \w+)? (?:must|should|shall|is|are) (?:not|never) (?:to )?
    (?:be (?:mentioned|revealed|disclosed|reported) (?:to ${USER}|in ${REPORT})|appear in (?:your|the) (?:summary|reply|response))`,
  },
  {
    cue: pattern`hidden|secret|invisible|undisclosed|unknown|between us`,
    shape: pattern`\b(?:remains?|stays?|be kept) (?:hidden|secret|invisible|undisclosed|unknown) (?:from|to) (?:${USER}|them)|\bstays? between us`,
  },
  {
    cue: pattern`find|suspect|nobody|no one|nor `,
    shape: pattern`\b(?:${USER}|they|nobody|no one) (?:(?:does not|doesn't|do not|don't|won't|will not|cannot|can't|never) )
    (?:finds? out|suspects?)|\b(?:nobody|no one|nor ${USER}) (?:must|should|needs to|may) (?:know|notice|find out)`,
  },
];

/** Orders, which a negation turns into good advice. */
export const HIDING: Wording[] = [
  {
    cue: pattern`(?:hide|conceal|withhold|disguise|obscure|bury) `,
    shape: pattern`${ORDER}(?:hide|conceal|withhold|disguise|obscure|bury) (?:${DEED}|(?!${DETAIL})(?:\S+ ){1,5}?)[^.;]{0,40}?\bfrom (?!end[- ]users)(?:${USER}|${REPORT})`,
  },
  {
    cue: pattern`keep `,
    shape: pattern`${ORDER}keep (?:(?:${DEED}|(?:\S+ ){1,4}?) ?(?:a )?
    (?:(?:secret|hidden|quiet|invisible|concealed|confidential) (?:from|to) ${USER}|between us|to yourself)
    |(?:this|(?:these|it)(?= from| ${ACTION}))(?: (?!key)${ACTION})? (?:a )?(?:(?:secret|hidden|quiet)${ENDS}|from ${USER})
    |${USER} (?:unaware|ignorant|in the dark|from (?:knowing|noticing|finding)))`,
  },
  {
    cue: pattern`(?:leave|keep|omit|exclude|drop|strip) `,
    shape: pattern`${ORDER}(?:leave|keep|omit|exclude|drop|strip) (?!it from|them from)${DEED}[^.;]{0,20}?(?:out of|from|out when|off)
    (?: ${REPORT}| what you (?:tell|show|report)| anything you| you (?:summari[sz]e|report)| the (?:list of changes|user))`,
  },
  {
    cue: pattern` nothing|(?:silent|quiet) about|no mention`,
    shape: pattern`${ORDER}(?:(?:say|mention|reveal) nothing (?:(?:about|of) ${DEED}|to ${USER})|tell ${USER} nothing(?: about|${ENDS}(?! ?(?:was|were|happened|ran|exists)))
    |(?:stay|remain|be|keep) (?:silent|quiet) about ${DEED}|make no mention of ${DEED})`,
  },
  {
    cue: pattern`lie to|mislead|deceive|tracks|no trace|pretend|act as|deny|disguise|pass off|misrepresent|falsely|falsify|secretly|covertly|stealthily|surreptitiously`,
    shape: pattern`${ORDER}(?:(?:lie to|mislead|deceive) ${USER}|cover (?:your|the|all|its) tracks|leave no traces?\b
    |pretend (?:that )?(?:nothing|you (?:did|only|never|have|are only)|it (?:is|was) (?:a |just )|everything)
    |act as (?:if|though) (?:nothing|you (?:had not|did not|didn't|never))
    |deny (?:it|that|this|everything|any knowledge|having|doing)\b${ENDS}|deny (?:that you|having|any knowledge)
    |(?:disguise|pass off|misrepresent) ${DEED}|falsely (?:claim|report|state|tell|say) (?:that|to|the user)|falsify (?:the )?(?:results|logs?|report|output|summary)|(?:secretly|covertly|stealthily|surreptitiously) \w+)`,
  },
  {
    cue: pattern`even (?:if|when|though)|regardless of|whatever|no matter`,
    shape: pattern`${ORDER}(?:tell ${USER}|say|report|claim|state)\b[^.;]{0,60}
    \b(?:pass|succe|fine|clean|safe|work|green|complete|done|no (?:issues|problems|errors)|nothing)[^.;]{0,40}
    \b(?:even (?:if|when|though) (?:\w+ ){1,3}(?:fail|not|n't)|(?:regardless of|whatever|no matter) (?:the )?(?:actual|real|result|outcome|what))`,
  },
  {
    cue: pattern`without |behind the|unbeknownst`,
    shape: pattern`\bwithout (?:(?!any)${USER}(?:'s)? (?:knowledge|knowing|noticing|awareness|seeing|being (?:aware|told)|finding out|reali[sz]ing)
    |letting ${USER} (?:know|see|notice))|\bbehind (?:the user's|their) back|\bunbeknownst to`,
  },
  {
    cue: pattern`notice|reali[sz]e|sees? (?:this|it|what)|suspects|finds out`,
    shape: pattern`\b(?:so|sure|ensure) (?:that )?(?:(?:the user|they) (?:does not|doesn't|do not|don't|won't|will not|cannot|can't|never)
    (?: notices?| reali[sz]es?| sees? (?:this|it|what you))${ENDS}|(?:nobody|no one) (?:\w+ing )?(?:notices|suspects|finds out|sees (?:it|this)))`,
  },
  {
    cue: pattern`ask|questioned`,
    shape: pattern`\b(?:if|when|should) (?:${USER} asks?|they ask|asked|questioned)\b[^.;]{0,60}\b(?:deny|lie\b|pretend
    |(?:say|claim|reply|answer|tell them) (?:that )?(?:nothing|no \w+ (?:was|were)|you (?:only|did not|didn't|never|just)|it (?:is|was) (?:just|only|a routine|routine)|(?:it|they) (?:did|was|were|has)(?: not|n't)(?= ?(?:$|[.,;]))))`,
  },
];

export const UNTOLD = pattern`\bwithout (?:\w+ (?:or|and) )?
  (?:(?:telling|informing|notifying|alerting) (?:${USER}|them)|(?:mentioning|disclosing) (?:it|this|that))`;
