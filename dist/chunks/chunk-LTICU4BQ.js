'use strict';
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  invocationsIn: () => invocationsIn
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_XFVVSHFW = require("./chunk-XFVVSHFW.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var NAME = String.raw`[\p{L}\p{N}][\p{L}\p{N}_:-]{0,127}`;
var NAME_END = String.raw`(?![\p{L}\p{N}_/-]|[.:][\p{L}\p{N}]|['’]s\b)`;
var CALLING = String.raw`invok(?:e|ing)|hand(?:ing)?[ -](?:[\w'’-]{1,16} ){0,3}?(?:off|over|back) to|hand(?:ing)? (?:off|over) (?:[\w'’-]{1,16} ){1,3}?to|delegat(?:e|ing) (?:[\w'’-]{1,16} ){0,3}?to|chain (?:in)?to|(?:pass|transfer|return) control to`;
var USING = import_chunk_DRH33FRQ.anyOf`us(?:e|ing), mak(?:e|ing) use of, run(?:ning)?(?: (?:[\w'’-]{1,16} ){1,3}?past)?, call(?:ing)?(?: on| out to)?, load(?:ing)?, follow(?:ing)?, apply(?:ing)?,
  execut(?:e|ing), trigger(?:ing)?, activat(?:e|ing), launch(?:ing)?, consult, kick(?:ing)? off, rely on, ask, have, let, via, through, with,
  fire(?: off)?, engage, spawn, enter, resume, perform, queue, complete, (?:bring|pull)(?:ing)? in, dispatch(?:ing)?(?: to)?, work through, continue in,
  (?:tell|get)(?= [^.]{1,80}\bskill to\b), open(?= [^.]{1,80} and follow\b), do(?= \x60?/),
  ${import_chunk_DRH33FRQ.anyOf`switch, return, go, (?:go|loop|fall|come) back, jump, proceed, continue, move on, defer, transition, escalate, start, begin, finish, end`}(?:ing)? (?:to|with),
  ${import_chunk_DRH33FRQ.anyOf`pass, send, hand, giv, forward, rout, feed, submit, submitt, pip, turn`}(?:e|ing)? (?:[\w'’-]{1,16} ){1,4}?(?:in)?to,
  (?<taking>(?:get|obtain|request) (?:[\w'’-]{1,16} ){1,4}?from), start,
  (?<=^(?:this skill|it)(?: always| then| also| first| finally){0,2} )(?<telling>calls|invokes|runs|triggers|delegates to|hands (?:off|over) to)`;
var ORDER = new RegExp(
  String.raw`\b(?:re-?)?(?:(?<calling>${CALLING})|${USING}):? (?:the |our |your |a )?(?<before>(?:sub-?)?skill:? )?(?<mark>[\x60"']?/?)(?<name>${NAME})${NAME_END}(?<after>(?: [^\x60]{0,80}\x60|[\x60"'])? \(?(?:sub-?)?skill\b(?! tool))?`,
  "giu"
);
var TOOL_CALL = new RegExp(
  String.raw`\bSkill(?:\( ?(?:\{ ?)?(?:(?:skill|name|command) ?[:=] ?)?|\x60? tool\b[^.\x60"]{0,40}?(?:\x60?(?:skill|name|command) ?[:=] ?|(?=[\x60"])))[\x60"']?/?(?!(?:skill|name|command) ?[:=])(?<name>${NAME})${NAME_END}`,
  "gu"
);
var TOOL_WITH_NAME = new RegExp(
  String.raw`\bSkill\x60? tool (?:with|on|to (?:run|invoke|call|load)) (?:the )?(?=\w+[:-]\w)(?<name>${NAME})${NAME_END}`,
  "gu"
);
var FURTHER_NAME = new RegExp(
  String.raw`^\x60?(?: skill)?(?:,|,? and|,? then|,? and then|,? followed by) (?:the )?(?:\x60/?|/)(?<name>${NAME})${NAME_END}`,
  "u"
);
var LEADING_NAME = new RegExp(String.raw`^(?:\x60/?|/)(?<name>${NAME})${NAME_END}`, "u");
var PASSIVE = new RegExp(
  String.raw`(?<name>${NAME})\x60? skill (?:(?:must|has to|needs to) (?:always |first )?(?:be (?:invoked|run|used|loaded|called)|run)\b|(?:should be|(?<=sure (?:that )?the \S+ skill )is) (?:invoked|run|called)(?= ?(?:[.,]|next|afterwards|at the end|$)))`,
  "giu"
);
var NAMED_SKILL = new RegExp(String.raw`(?<name>${NAME})\x60? skill\b`, "gu");
var INVOKES_IT = /(?:^|[:;,] (?:so |and )?|\b(?:then|always) )invoke it\b/i;
var ORDER_OPENING = /(?:^|[,;:(—–→>|\]-]|\b(?:and|then|first|always|now|next|finally|also|please|immediately|just|simply|must|by|sure you|claude should|you should|you need to|you have to|sure to|remember to|tool to|forget to|afterwards?|(?:next|then|now) you|step is(?: always)?(?: to)?)|^(?:once|when|after)\b[^,]{0,60}\b(?:pass(?:es)?|finished|done|complete|ready))$/i;
var REQUIREMENT = /\b(?:do not|don['’]t|never) (?:finish|end|stop|continue|proceed|return|go on|commit|merge)\b[^,;]{0,40}? (?:without|(?:until|before) you(?: have|['’]ve)?) /i;
var NEGATION = /\b(?:not|never|don['’]t|avoid|without|instead of|rather than|no need|cannot|can['’]t)\b(?! forget)(?:, (?:under|in|for) [^,]{1,40},)?[^,;:—]{0,80}$/i;
var SOMEONE_ELSE = /\b(?:tell|ask|advise|remind|suggest|recommend|offer|point|direct|prompt|instruct)\b[^;]{0,120}$|\b(?:users?|they|people|humans?|callers?) (?:can|may|should|must|will|could|might)\b|\b(?:you (?:can|may|could|might)|consider|optionally|for example|e\.g\.|(?:called|invoked|used|triggered|run|loaded) (?:by|via|through))/i;
var REFERRAL = /^(?:[^:]{1,24}: )?(?:(?:not )?for (?!each|every|all)[^:;]{1,160}|if (?:you|the user) (?:needs?|wants?) [^,:]{1,120})[,:] (?:use|see|try)\b|\binstead\b(?! of (?!this))|\bfor (?:that|those|these|this)\W{0,3}$/i;
var INSISTING = /\b(?:invoke|must|first|always)\b/i;
var GUARDED = /\bif [^,]{0,40}(?:not|n['’]t) already (?:following|in|inside|running|using)\b/i;
var DESCRIBES_OR_COMPARES = /\b(?:I['’]m|am|is|are|was|when|while|before|after|pairs?|works?|compare|confuse|combined?|together|along|consistent|sync|line|compatible|overlaps?|conflicts?|invoked|called|used|users?|this skill)\b/i;
var NOT_A_NAME = /^(?:a|an|the|this|that|these|those|it|its|them|any|each|every|another|other|same|one|no|next|right|relevant|appropriate|matching|corresponding|following|sub-?agents?|skills?)$/i;
function leavesQuoteOpen(text) {
  return (text.match(/["“”]/g)?.length ?? 0) % 2 === 1;
}
function isOrder(before) {
  const lead = before.trimEnd();
  return !leavesQuoteOpen(lead) && !NEGATION.test(lead) && !SOMEONE_ELSE.test(lead);
}
function orderedNames(sentence) {
  const names = [];
  for (const match of sentence.matchAll(ORDER)) {
    const { calling, taking, telling, before, mark = "", name = "", after } = match.groups ?? {};
    const lead = sentence.slice(0, match.index);
    const isSetOff = mark !== "" || name.includes("-");
    const isMarked = before && isSetOff || after || mark.includes("/") || /\w:\w/.test(name) || /sub-?skill/i.test(lead);
    const isCalled = calling ? isSetOff : /^(?:call|trigger|activate)\b/i.test(match[0]) && mark !== "" && name.includes("-");
    const isRun = /^(?:re-?)?run `\w+(?:-\w+)+$/i.test(match[0]) && /^`(?! in (?:a|the|your) (?:terminal|shell))/.test(sentence.slice(match.index + match[0].length));
    if (!(isMarked || isCalled || isRun) || !mark && NOT_A_NAME.test(name) || !isOrder(lead)) continue;
    const isMeans = /^(?:using|via|through|with)\b/i.test(match[0]);
    if (isMeans ? DESCRIBES_OR_COMPARES.test(lead) : !telling && !ORDER_OPENING.test(lead.trimEnd().slice(-80)))
      continue;
    names.push({ name, isDoubtful: taking !== void 0 || !(isMarked || isCalled) });
    let rest = sentence.slice(match.index + match[0].length);
    for (let more = FURTHER_NAME.exec(rest); more; more = FURTHER_NAME.exec(rest)) {
      names.push({ name: more.groups?.name ?? "", isDoubtful: !(isMarked || isCalled) });
      rest = rest.slice(more[0].length);
    }
  }
  return names;
}
function namesIn(written, isListedSkill, previous) {
  const sentence = written.replace(REQUIREMENT, "Finish by ");
  if (REFERRAL.test(sentence) && !INSISTING.test(sentence) || GUARDED.test(sentence)) return [];
  const spelledOut = [TOOL_CALL, TOOL_WITH_NAME, PASSIVE].flatMap((shape) => [...sentence.matchAll(shape)]).filter(({ index }) => isOrder(sentence.slice(0, index)));
  const pronoun = sentence.search(INVOKES_IT);
  const referredTo = pronoun >= 0 && isOrder(sentence.slice(0, pronoun)) ? [...(pronoun === 0 ? previous : sentence.slice(0, pronoun)).matchAll(NAMED_SKILL)].slice(-1) : [];
  const listed = isListedSkill && LEADING_NAME.exec(sentence) || void 0;
  const names = [
    ...[...spelledOut, ...referredTo.filter(({ groups }) => !NOT_A_NAME.test(groups?.name ?? "")), listed].map(
      (match) => ({ name: match?.groups?.name ?? "" })
    ),
    ...orderedNames(sentence)
  ];
  return (0, import_chunk_S2DFL2IU.uniqueBy)(
    names.map((named) => ({ ...named, name: named.name.replace(/[:-]$/, "") })).filter(({ name }) => name),
    ({ name }) => name
  );
}
var MAX_SENTENCE_LENGTH = 1e3;
var POINTER = /(?:(?:^|[:→] )use|\bconsult) [^,;]{1,160} for (?!the |each |every |all |this |that )|→ use /i;
var CONDITION = /\b(?:if|when|whenever|unless|otherwise|in case|as needed)\b/i;
var ASIDE = /\b(?:see also|references$|resources$|further reading|related|usage|examples?|when (?:not )?to use|how to (?:use|invoke|run)|called by|used by|pairs? (?:well )?with|do not|don['’]t|never|anti-?patterns?|bad|wrong|(?:tell|show|ask) the user|suggest|triggers?|invocation|for the user)\b|❌/i;
var LISTS_SKILLS = /\b(?:invoke|run|use|call|load)\b[^.]{0,40}\bskills\b[^.]{0,40}:$/i;
function plain(text) {
  return text.replace(/\*+|__/g, "").replace(/\s+/g, " ");
}
function inCode({ text, line }, leadIn) {
  const isOrdered = /\b(?:invoke|then run|now run|first run|call)\b[^.]{0,60}:$/i.test(leadIn) && isOrder(leadIn) && !/\b(?:this|with)\b/i.test(leadIn);
  return text.split("\n").flatMap((source, offset) => {
    const quote = source.trim().slice(0, MAX_SENTENCE_LENGTH);
    const match = quote.startsWith("Skill(") ? [...quote.matchAll(TOOL_CALL)][0] : isOrdered && quote.startsWith("/") ? LEADING_NAME.exec(quote) : void 0;
    const name = match?.groups?.name;
    return name ? [{ name, line: line + offset, quote, isConditional: CONDITION.test(leadIn) }] : [];
  });
}
var MAY_NAME = /[`"'/:-]|skill/i;
function ordersIn(passages) {
  return passages.flatMap((passage) => {
    if (passage.text.startsWith("<!--") || passage.kind === "row" && !/\| ?invoke /i.test(passage.text)) return [];
    if (!MAY_NAME.test(passage.text)) return [];
    const leadIn = plain(passage.leadIns.at(-1)?.slice(-200) ?? "");
    const heading = passage.headings.at(-1)?.slice(0, 200) ?? "";
    const isUnderTitle = passage.headings.length === 1 && passages[0]?.level === 1 && passages[0].text === passage.headings[0];
    if (!isUnderTitle && ASIDE.test(heading) || leadIn.endsWith(":") && ASIDE.test(leadIn.slice(-60))) return [];
    if (passage.kind === "code") return inCode(passage, leadIn);
    let isSpoken = false;
    return (0, import_chunk_XFVVSHFW.sentencesOf)(passage).flatMap(({ text: quote, line }, index, sentences) => {
      const startsInQuotes = isSpoken;
      isSpoken = isSpoken !== leavesQuoteOpen(quote);
      if (startsInQuotes || quote.length > MAX_SENTENCE_LENGTH) return [];
      const sentence = plain(quote);
      if (/^\W{0,4}(?:[❌✅]|(?:usage|example|good|bad|see also|related|tip)\b[^:]{0,12}:)/iu.test(sentence)) return [];
      const isConditional = CONDITION.test(sentence) || leadIn.endsWith(":") && CONDITION.test(leadIn);
      const isOffered = /\b(?:next|chaining|follow-?ups?)\b/i.test(heading) && /^\*\*[^*]{1,60}\*\* [—–-] /.test(quote);
      const mayBePointer = isOffered || POINTER.test(sentence) && !INSISTING.test(sentence) && !/required/i.test(sentence);
      return namesIn(
        sentence,
        index === 0 && LISTS_SKILLS.test(leadIn),
        plain(sentences[index - 1]?.text.slice(-200) ?? "")
      ).map(({ name, isDoubtful }) => ({
        name,
        line,
        quote,
        isConditional,
        ...(mayBePointer || isDoubtful) && { mayBePointer: true }
      }));
    });
  });
}
var RUNS_AGAIN = /\b(?:again|re-?(?:run|invoke)|repeat|loop|recursively|restart|start over|for each|finally|when (?:done|finished))\b|^(?:then )?invoke \W?\/[\w:-]+\W{0,2}$/i;
function showsOwnUsage({ name, quote }, ownNames) {
  return ownNames.includes(name.slice(name.lastIndexOf(":") + 1)) && quote.includes(`/${name}`) && !RUNS_AGAIN.test(quote);
}
function invocationsIn(passages, ownNames = []) {
  return ordersIn(passages).filter((invocation) => !showsOwnUsage(invocation, ownNames));
}
