// The names that one sentence tells Claude to invoke.
import { uniqueBy } from '../system/collections.js';
import { anyOf } from '../system/pattern.js';

const NAME = String.raw`[\p{L}\p{N}][\p{L}\p{N}_:-]{0,127}`;
const NAME_END = String.raw`(?![\p{L}\p{N}_/-]|[.:][\p{L}\p{N}]|['’]s\b)`;

/** These take a skill whatever its name looks like. */
const CALLING = String.raw`invok(?:e|ing)|hand(?:ing)?[ -](?:[\w'’-]{1,16} ){0,3}?(?:off|over|back) to|hand(?:ing)? (?:off|over) (?:[\w'’-]{1,16} ){1,3}?to|delegat(?:e|ing) (?:[\w'’-]{1,16} ){0,3}?to|chain (?:in)?to|(?:pass|transfer|return) control to`;
/** These take commands and files too, so the name has to be marked as a skill's. */
const USING = anyOf`us(?:e|ing), mak(?:e|ing) use of, run(?:ning)?(?: (?:[\w'’-]{1,16} ){1,3}?past)?, call(?:ing)?(?: on| out to)?, load(?:ing)?, follow(?:ing)?, apply(?:ing)?,
  execut(?:e|ing), trigger(?:ing)?, activat(?:e|ing), launch(?:ing)?, consult, kick(?:ing)? off, rely on, ask, have, let, via, through, with,
  fire(?: off)?, engage, spawn, enter, resume, perform, queue, complete, (?:bring|pull)(?:ing)? in, dispatch(?:ing)?(?: to)?, work through, continue in,
  (?:tell|get)(?= [^.]{1,80}\bskill to\b), open(?= [^.]{1,80} and follow\b), do(?= \x60?/),
  ${anyOf`switch, return, go, (?:go|loop|fall|come) back, jump, proceed, continue, move on, defer, transition, escalate, start, begin, finish, end`}(?:ing)? (?:to|with),
  ${anyOf`pass, send, hand, giv, forward, rout, feed, submit, submitt, pip, turn`}(?:e|ing)? (?:[\w'’-]{1,16} ){1,4}?(?:in)?to,
  (?<taking>(?:get|obtain|request) (?:[\w'’-]{1,16} ){1,4}?from), start,
  (?<=^(?:this skill|it)(?: always| then| also| first| finally){0,2} )(?<telling>calls|invokes|runs|triggers|delegates to|hands (?:off|over) to)`;
const ORDER = new RegExp(
  String.raw`\b(?:re-?)?(?:(?<calling>${CALLING})|${USING}):? (?:the |our |your |a )?(?<before>(?:sub-?)?skill:? )?(?<mark>[\x60"']?/?)(?<name>${NAME})${NAME_END}(?<after>(?: [^\x60]{0,80}\x60|[\x60"'])? \(?(?:sub-?)?skill\b(?! tool))?`,
  'giu',
);
export const TOOL_CALL = new RegExp(
  String.raw`\bSkill(?:\( ?(?:\{ ?)?(?:(?:skill|name|command) ?[:=] ?)?|\x60? tool\b[^.\x60"]{0,40}?(?:\x60?(?:skill|name|command) ?[:=] ?|(?=[\x60"])))[\x60"']?/?(?!(?:skill|name|command) ?[:=])(?<name>${NAME})${NAME_END}`,
  'gu',
);
const TOOL_WITH_NAME = new RegExp(
  String.raw`\bSkill\x60? tool (?:with|on|to (?:run|invoke|call|load)) (?:the )?(?=\w+[:-]\w)(?<name>${NAME})${NAME_END}`,
  'gu',
);
const FURTHER_NAME = new RegExp(
  String.raw`^\x60?(?: skill)?(?:,|,? and|,? then|,? and then|,? followed by) (?:the )?(?:\x60/?|/)(?<name>${NAME})${NAME_END}`,
  'u',
);
export const LEADING_NAME = new RegExp(String.raw`^(?:\x60/?|/)(?<name>${NAME})${NAME_END}`, 'u');
const PASSIVE = new RegExp(
  String.raw`(?<name>${NAME})\x60? skill (?:(?:must|has to|needs to) (?:always |first )?(?:be (?:invoked|run|used|loaded|called)|run)\b|(?:should be|(?<=sure (?:that )?the \S+ skill )is) (?:invoked|run|called)(?= ?(?:[.,]|next|afterwards|at the end|$)))`,
  'giu',
);

const NAMED_SKILL = new RegExp(String.raw`(?<name>${NAME})\x60? skill\b`, 'gu');
const INVOKES_IT = /(?:^|[:;,] (?:so |and )?|\b(?:then|always) )invoke it\b/i;

/** What may stand between the start of a clause and its verb, if the clause is an order to Claude. */
const ORDER_OPENING =
  /(?:^|[,;:(—–→>|\]-]|\b(?:and|then|first|always|now|next|finally|also|please|immediately|just|simply|must|by|sure you|claude should|you should|you need to|you have to|sure to|remember to|tool to|forget to|afterwards?|(?:next|then|now) you|step is(?: always)?(?: to)?)|^(?:once|when|after)\b[^,]{0,60}\b(?:pass(?:es)?|finished|done|complete|ready))$/i;
/** "Do not finish without running X" is an order to run it. */
const REQUIREMENT =
  /\b(?:do not|don['’]t|never) (?:finish|end|stop|continue|proceed|return|go on|commit|merge)\b[^,;]{0,40}? (?:without|(?:until|before) you(?: have|['’]ve)?) /i;
const NEGATION =
  /\b(?:not|never|don['’]t|avoid|without|instead of|rather than|no need|cannot|can['’]t)\b(?! forget)(?:, (?:under|in|for) [^,]{1,40},)?[^,;:—]{0,80}$/i;
const SOMEONE_ELSE =
  /\b(?:tell|ask|advise|remind|suggest|recommend|offer|point|direct|prompt|instruct)\b[^;]{0,120}$|\b(?:users?|they|people|humans?|callers?) (?:can|may|should|must|will|could|might)\b|\b(?:you (?:can|may|could|might)|consider|optionally|for example|e\.g\.|(?:called|invoked|used|triggered|run|loaded) (?:by|via|through))/i;

const REFERRAL =
  /^(?:[^:]{1,24}: )?(?:(?:not )?for (?!each|every|all)[^:;]{1,160}|if (?:you|the user) (?:needs?|wants?) [^,:]{1,120})[,:] (?:use|see|try)\b|\binstead\b(?! of (?!this))|\bfor (?:that|those|these|this)\W{0,3}$/i;
export const INSISTING = /\b(?:invoke|must|first|always)\b/i;
/** "If you are not already following X, invoke it" cannot lead back to where it came from. */
const GUARDED = /\bif [^,]{0,40}(?:not|n['’]t) already (?:following|in|inside|running|using)\b/i;
/** In "validate it with X" the skill does the work. In "compare it with X" or "it pairs with X" it does none. */
const DESCRIBES_OR_COMPARES =
  /\b(?:I['’]m|am|is|are|was|when|while|before|after|pairs?|works?|compare|confuse|combined?|together|along|consistent|sync|line|compatible|overlaps?|conflicts?|invoked|called|used|users?|this skill)\b/i;
const NOT_A_NAME =
  /^(?:a|an|the|this|that|these|those|it|its|them|any|each|every|another|other|same|one|no|next|right|relevant|appropriate|matching|corresponding|following|sub-?agents?|skills?)$/i;

export function leavesQuoteOpen(text: string): boolean {
  return (text.match(/["“”]/g)?.length ?? 0) % 2 === 1;
}

export function isOrder(before: string): boolean {
  const lead = before.trimEnd();
  return !leavesQuoteOpen(lead) && !NEGATION.test(lead) && !SOMEONE_ELSE.test(lead);
}

interface Named {
  name: string;
  isDoubtful?: boolean;
}

function orderedNames(sentence: string): Named[] {
  const names: Named[] = [];
  for (const match of sentence.matchAll(ORDER)) {
    const { calling, taking, telling, before, mark = '', name = '', after } = match.groups ?? {};
    const lead = sentence.slice(0, match.index);
    const isSetOff = mark !== '' || name.includes('-');
    const isMarked =
      (before && isSetOff) || after || mark.includes('/') || /\w:\w/.test(name) || /sub-?skill/i.test(lead);
    const isCalled = calling
      ? isSetOff
      : /^(?:call|trigger|activate)\b/i.test(match[0]) && mark !== '' && name.includes('-');
    // It may as well be a program of that name.
    const isRun =
      /^(?:re-?)?run `\w+(?:-\w+)+$/i.test(match[0]) &&
      /^`(?! in (?:a|the|your) (?:terminal|shell))/.test(sentence.slice(match.index + match[0].length));
    if (!(isMarked || isCalled || isRun) || (!mark && NOT_A_NAME.test(name)) || !isOrder(lead)) continue;
    const isMeans = /^(?:using|via|through|with)\b/i.test(match[0]);
    if (isMeans ? DESCRIBES_OR_COMPARES.test(lead) : !telling && !ORDER_OPENING.test(lead.trimEnd().slice(-80)))
      continue;
    names.push({ name, isDoubtful: taking !== undefined || !(isMarked || isCalled) });
    let rest = sentence.slice(match.index + match[0].length);
    for (let more = FURTHER_NAME.exec(rest); more; more = FURTHER_NAME.exec(rest)) {
      names.push({ name: more.groups?.name ?? '', isDoubtful: !(isMarked || isCalled) });
      rest = rest.slice(more[0].length);
    }
  }
  return names;
}

export function namesIn(written: string, isListedSkill: boolean, previous: string): Named[] {
  const sentence = written.replace(REQUIREMENT, 'Finish by ');
  if ((REFERRAL.test(sentence) && !INSISTING.test(sentence)) || GUARDED.test(sentence)) return [];
  const spelledOut = [TOOL_CALL, TOOL_WITH_NAME, PASSIVE]
    .flatMap((shape) => [...sentence.matchAll(shape)])
    .filter(({ index }) => isOrder(sentence.slice(0, index)));
  const pronoun = sentence.search(INVOKES_IT);
  const referredTo =
    pronoun >= 0 && isOrder(sentence.slice(0, pronoun))
      ? [...(pronoun === 0 ? previous : sentence.slice(0, pronoun)).matchAll(NAMED_SKILL)].slice(-1)
      : [];
  const listed = (isListedSkill && LEADING_NAME.exec(sentence)) || undefined;
  const names: Named[] = [
    ...[...spelledOut, ...referredTo.filter(({ groups }) => !NOT_A_NAME.test(groups?.name ?? '')), listed].map(
      (match) => ({ name: match?.groups?.name ?? '' }),
    ),
    ...orderedNames(sentence),
  ];
  return uniqueBy(
    names.map((named) => ({ ...named, name: named.name.replace(/[:-]$/, '') })).filter(({ name }) => name),
    ({ name }) => name,
  );
}
