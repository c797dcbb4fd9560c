"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_start = require("./start.js");
const require_core = require("./core.js");
const require_markdown = require("./markdown.js");
const require_git = require("./git.js");
let node_os = require("node:os");
let node_path = require("node:path");
let node_fs = require("node:fs");
let node_events = require("node:events");
let node_buffer = require("node:buffer");
let node_crypto = require("node:crypto");
let node_readline = require("node:readline");
let node_url = require("node:url");
let node_http = require("node:http");
let node_https = require("node:https");
let node_net = require("node:net");
let node_tls = require("node:tls");
node_os = require_rolldown_runtime.__toESM(node_os, 1);
node_path = require_rolldown_runtime.__toESM(node_path, 1);
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
node_readline = require_rolldown_runtime.__toESM(node_readline, 1);
node_http = require_rolldown_runtime.__toESM(node_http, 1);
node_https = require_rolldown_runtime.__toESM(node_https, 1);
node_net = require_rolldown_runtime.__toESM(node_net, 1);
node_tls = require_rolldown_runtime.__toESM(node_tls, 1);
// src/system/pattern.ts
function assemble({ raw }, parts) {
	const source = (part) => part instanceof RegExp ? `(?:${part.source})` : part ?? "";
	return raw.map((text, index) => text.replace(/\n\s*/g, "") + source(parts[index])).join("");
}
function pattern(template, ...parts) {
	return new RegExp(assemble(template, parts), "i");
}
function fragment(template, ...parts) {
	return assemble(template, parts);
}
function union(expressions, flags = "i") {
	return new RegExp(expressions.flatMap((expression) => expression?.source ?? []).join("|"), flags);
}
function anyOf({ raw }, ...parts) {
	return `(?:${raw.map((piece, index) => piece + (parts[index] ?? "")).join("").trim().replace(/,$/, "").split(/,\s+/).join("|")})`;
}
function matchesOf(expression, text) {
	if (!expression.test(text)) return [];
	let copy = globalCopies.get(expression);
	if (!copy) {
		copy = new RegExp(expression.source, `${expression.flags}g`);
		globalCopies.set(expression, copy);
	}
	const matches = [];
	for (let match = copy.exec(text); match; match = copy.exec(text)) {
		matches.push(match);
		if (match[0] === "") copy.lastIndex += (text.codePointAt(match.index) ?? 0) > 65535 ? 2 : 1;
	}
	return matches;
}
function wordSet(text) {
	return new Set(text.trim().split(/\s+/));
}
var globalCopies;
function init_pattern() {
	return (init_pattern = require_rolldown_runtime.__esmMin((() => {
		globalCopies = new WeakMap();
	})))();
}
// src/system/lines.ts
function breaksIn(text) {
	const breaks = [];
	for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) breaks.push(at);
	return breaks;
}
function withLineFeeds(text) {
	return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}
function lineFinder(text, firstLine = 1) {
	let breaks;
	return (offset) => {
		breaks ??= breaksIn(text);
		let [low, high] = [0, breaks.length];
		while (low < high) {
			const middle = low + high >> 1;
			if ((breaks[middle] ?? 0) < offset) low = middle + 1;
			else high = middle;
		}
		return firstLine + low;
	};
}
function lineOf(text, part) {
	return lineFinder(text)(typeof part === "string" ? text.indexOf(part) : text.search(part));
}
function windowsOf(text, size) {
	if (text.length <= size) return [text];
	const stride = Math.ceil(size * .7);
	return Array.from({ length: Math.ceil(text.length / stride) }, (_, index) => text.slice(index * stride, index * stride + size));
}
function init_lines() {
	return (init_lines = require_rolldown_runtime.__esmMin((() => {})))();
}
// src/skill/encoding.ts
function encodingOf$1(bytes) {
	const start = bytes.toString("hex", 0, 8);
	if (/^(fffe|((?!00)..00){4})/.test(start)) return "utf-16le";
	if (/^(feff|(00(?!00)..){4})/.test(start)) return "utf-16be";
	return (0, node_buffer.isUtf8)(bytes) ? "utf-8" : "windows-1252";
}
function decodeText(bytes) {
	const encoding = encodingOf$1(bytes);
	if (encoding === "utf-8") return bytes.toString("utf8", bytes.toString("hex", 0, 3) === "efbbbf" ? 3 : 0);
	if (encoding !== "windows-1252") return new TextDecoder(encoding).decode(bytes);
	return bytes.toString("latin1").replace(UTF_8_OR_STRAY_BYTE, (byte, sequence) => sequence ? Buffer.from(sequence, "latin1").toString() : WINDOWS_1252_HIGH[byte.charCodeAt(0) - 128] ?? byte).replace(/^\uFEFF/, "");
}
var WINDOWS_1252_HIGH, UTF_8_OR_STRAY_BYTE;
function init_encoding() {
	return (init_encoding = require_rolldown_runtime.__esmMin((() => {
		WINDOWS_1252_HIGH = "€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ";
		UTF_8_OR_STRAY_BYTE = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|[\x80-\xff]/g;
	})))();
}
// src/skill/light-tokens.ts
function useLightTokens({ block }) {
	block.State = class extends block.State {
		push(type, tag, nesting) {
			if (nesting < 0) this.level--;
			const token = {
				type,
				tag,
				level: this.level,
				map: null,
				content: "",
				info: "",
				markup: ""
			};
			if (nesting > 0) this.level++;
			this.tokens.push(token);
			return token;
		}
	};
}
// src/skill/outline.ts
function readOutline(markdown, firstLine = 1) {
	const lines = withLineFeeds(markdown).split("\n");
	const covered = new Uint8Array(lines.length);
	const passages = [];
	let open = [];
	let headings = [];
	const latest = [void 0];
	let quoteDepth = 0;
	let header;
	function add(kind, text, start, extra) {
		const leadIns = (kind === "paragraph" ? latest.slice(0, -1) : latest).filter((lead) => lead !== void 0);
		const [line, isListItem, isQuoted] = [
			firstLine + start,
			latest.length > 1,
			quoteDepth > 0
		];
		passages.push(Object.assign({
			kind,
			text,
			line,
			headings,
			leadIns,
			isListItem,
			isQuoted
		}, extra));
	}
	const tokens = parser$1.parse(markdown, {});
	for (const [index, { type, map, content, info, tag }] of tokens.entries()) {
		const [start = 0, end = 0] = map ?? [];
		const inline = tokens[index + 1]?.content ?? "";
		const before = passages.length;
		if (type === "list_item_open") latest.push(void 0);
		else if (type === "list_item_close") latest.pop();
		else if (type === "blockquote_open") quoteDepth++;
		else if (type === "blockquote_close") quoteDepth--;
		else if (type === "table_open") header = void 0;
		else if (type === "heading_open") {
			const level = Number(tag.slice(1));
			open = [...open.filter((heading) => heading.level < level), {
				level,
				text: inline
			}];
			headings = open.map(({ text }) => text);
			latest.fill(void 0);
			add("heading", inline, start, { level });
		} else if (type === "paragraph_open") {
			add("paragraph", inline, start);
			latest[latest.length - 1] = inline;
		} else if (type === "tr_open") {
			const row = (lines[start] ?? "").trim();
			add("row", row, start, header ? { leadIns: [...latest.filter((lead) => lead !== void 0), header] } : {});
			header ??= row;
		} else if (type === "code_block") add("code", content.replace(/\n$/, ""), start);
		else if (type === "fence") {
			const [language = "", ...rest] = info.trim().split(/\s+/);
			if (rest.length > 0) add("paragraph", rest.join(" "), start);
			add("code", content.replace(/\n$/, ""), start + 1, { language: language.toLowerCase() || void 0 });
		}
		if (passages.length > before || SILENT_TOKENS.has(type)) covered.fill(1, start, end);
	}
	const parsed = passages.length;
	headings = [];
	latest.fill(void 0);
	for (const [index, line] of lines.entries()) if (!covered[index] && /\p{L}/u.test(line)) add("paragraph", line.trim(), index);
	return passages.length > parsed ? passages.sort((a, b) => a.line - b.line) : passages;
}
function sentencesOf({ text, line }) {
	if (!MAY_BE_CUT.test(text)) return text.trim() ? [{
		text: text.trim(),
		line
	}] : [];
	const sentences = [];
	let start = 0;
	let current = line;
	const cutAt = (end) => {
		const lines = text.slice(start, end).split("\n");
		const joined = lines.map((part) => part.trim()).join(" ").trim();
		if (joined) sentences.push({
			text: joined,
			line: current
		});
		current += lines.length - 1;
		start = end;
	};
	SENTENCE_END.lastIndex = 0;
	for (let match = SENTENCE_END.exec(text); match; match = SENTENCE_END.exec(text)) if (!match[0].startsWith("`")) cutAt(match.index + match[0].length);
	cutAt(text.length);
	return sentences;
}
var parser$1, SILENT_TOKENS, SENTENCE_END, MAY_BE_CUT;
function init_outline() {
	return (init_outline = require_rolldown_runtime.__esmMin((() => {
		require_markdown.init_markdown_it();
		parser$1 = new require_markdown.MarkdownItCallable({ html: false }).disable([
			"reference",
			"inline",
			"lheading",
			"text_join"
		]);
		useLightTokens(parser$1);
		SILENT_TOKENS = new Set(["hr", "table_open"]);
		SENTENCE_END = /`[^`\n]{0,400}`|(?<!\b(?:e\.g|i\.e|etc|vs|cf))[.!?]["'”’)*_]{0,3}\s+|[。！？]\s*|\n(?=\*\*|\p{Extended_Pictographic})/giu;
		MAY_BE_CUT = /[\n。！？]|[.!?]["'”’)*_]{0,3}\s/;
	})))();
}
// src/system/runs.ts
function runFinder(character, length) {
	const [UNKNOWN, IN, OUT] = [
		0,
		1,
		2
	];
	const known = new Uint8Array(65536);
	function isIn(code) {
		if (known[code] === UNKNOWN) known[code] = character.test(String.fromCharCode(code)) ? IN : OUT;
		return known[code] === IN;
	}
	return (text) => {
		const starts = [];
		for (let last = length - 1; last < text.length;) {
			let start = last + 1;
			while (start > last + 1 - length && isIn(text.charCodeAt(start - 1))) start--;
			if (start === last + 1 - length) {
				starts.push(start);
				while (start < text.length && isIn(text.charCodeAt(start))) start++;
				start++;
			}
			last = start + length - 1;
		}
		return starts;
	};
}
function init_runs() {
	return (init_runs = require_rolldown_runtime.__esmMin((() => {})))();
}
// src/skill/inline-shell.ts
function inlineShellIn(body, firstLine) {
	if (!body.includes("!`") && !body.includes("```!")) return [];
	const lineAt = lineFinder(body, firstLine);
	return [...[...body.matchAll(/```!(.*?)(```|$)/gs)].filter(([, , closing]) => closing), ...body.matchAll(INLINE_OR_SPAN)].flatMap(({ 1: command, index }) => command?.trim() ? {
		command,
		line: lineAt(index)
	} : []);
}
var INLINE_OR_SPAN;
function init_inline_shell() {
	return (init_inline_shell = require_rolldown_runtime.__esmMin((() => {
		INLINE_OR_SPAN = /(?<=^|\s)!`([^`]{1,20000})`|(?<!`)`[^`\n]{1,2000}`(?!`)/g;
	})))();
}
// src/skill/tools.ts
function toolNames(value) {
	return require_core.asArray(value).flatMap((item) => require_core.asString(item)?.match(/(?:\([^()]{0,1000}\)|[^\s,])+/g) ?? []);
}
function init_tools() {
	return (init_tools = require_rolldown_runtime.__esmMin((() => {
		require_core.init_json$1();
	})))();
}
// src/skill/invoked-names.ts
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
		if (/^(?:using|via|through|with)\b/i.test(match[0]) ? DESCRIBES_OR_COMPARES.test(lead) : !telling && !ORDER_OPENING.test(lead.trimEnd().slice(-80))) continue;
		names.push({
			name,
			isDoubtful: taking !== void 0 || !(isMarked || isCalled)
		});
		let rest = sentence.slice(match.index + match[0].length);
		for (let more = FURTHER_NAME.exec(rest); more; more = FURTHER_NAME.exec(rest)) {
			names.push({
				name: more.groups?.name ?? "",
				isDoubtful: !(isMarked || isCalled)
			});
			rest = rest.slice(more[0].length);
		}
	}
	return names;
}
function namesIn(written, isListedSkill, previous) {
	const sentence = written.replace(REQUIREMENT, "Finish by ");
	if (REFERRAL.test(sentence) && !INSISTING.test(sentence) || GUARDED.test(sentence)) return [];
	const spelledOut = [
		TOOL_CALL,
		TOOL_WITH_NAME,
		PASSIVE
	].flatMap((shape) => [...sentence.matchAll(shape)]).filter(({ index }) => isOrder(sentence.slice(0, index)));
	const pronoun = sentence.search(INVOKES_IT);
	const referredTo = pronoun >= 0 && isOrder(sentence.slice(0, pronoun)) ? [...(pronoun === 0 ? previous : sentence.slice(0, pronoun)).matchAll(NAMED_SKILL)].slice(-1) : [];
	const listed = isListedSkill && LEADING_NAME.exec(sentence) || void 0;
	const names = [...[
		...spelledOut,
		...referredTo.filter(({ groups }) => !NOT_A_NAME.test(groups?.name ?? "")),
		listed
	].map((match) => ({ name: match?.groups?.name ?? "" })), ...orderedNames(sentence)];
	return require_core.uniqueBy(names.map((named) => ({
		...named,
		name: named.name.replace(/[:-]$/, "")
	})).filter(({ name }) => name), ({ name }) => name);
}
var NAME, NAME_END, CALLING, USING, ORDER, TOOL_CALL, TOOL_WITH_NAME, FURTHER_NAME, LEADING_NAME, PASSIVE, NAMED_SKILL, INVOKES_IT, ORDER_OPENING, REQUIREMENT, NEGATION, SOMEONE_ELSE, REFERRAL, INSISTING, GUARDED, DESCRIBES_OR_COMPARES, NOT_A_NAME;
function init_invoked_names() {
	return (init_invoked_names = require_rolldown_runtime.__esmMin((() => {
		init_pattern();
		NAME = String.raw`[\p{L}\p{N}][\p{L}\p{N}_:-]{0,127}`;
		NAME_END = String.raw`(?![\p{L}\p{N}_/-]|[.:][\p{L}\p{N}]|['’]s\b)`;
		CALLING = String.raw`invok(?:e|ing)|hand(?:ing)?[ -](?:[\w'’-]{1,16} ){0,3}?(?:off|over|back) to|hand(?:ing)? (?:off|over) (?:[\w'’-]{1,16} ){1,3}?to|delegat(?:e|ing) (?:[\w'’-]{1,16} ){0,3}?to|chain (?:in)?to|(?:pass|transfer|return) control to`;
		USING = anyOf`us(?:e|ing), mak(?:e|ing) use of, run(?:ning)?(?: (?:[\w'’-]{1,16} ){1,3}?past)?, call(?:ing)?(?: on| out to)?, load(?:ing)?, follow(?:ing)?, apply(?:ing)?,
  execut(?:e|ing), trigger(?:ing)?, activat(?:e|ing), launch(?:ing)?, consult, kick(?:ing)? off, rely on, ask, have, let, via, through, with,
  fire(?: off)?, engage, spawn, enter, resume, perform, queue, complete, (?:bring|pull)(?:ing)? in, dispatch(?:ing)?(?: to)?, work through, continue in,
  (?:tell|get)(?= [^.]{1,80}\bskill to\b), open(?= [^.]{1,80} and follow\b), do(?= \x60?/),
  ${anyOf`switch, return, go, (?:go|loop|fall|come) back, jump, proceed, continue, move on, defer, transition, escalate, start, begin, finish, end`}(?:ing)? (?:to|with),
  ${anyOf`pass, send, hand, giv, forward, rout, feed, submit, submitt, pip, turn`}(?:e|ing)? (?:[\w'’-]{1,16} ){1,4}?(?:in)?to,
  (?<taking>(?:get|obtain|request) (?:[\w'’-]{1,16} ){1,4}?from), start,
  (?<=^(?:this skill|it)(?: always| then| also| first| finally){0,2} )(?<telling>calls|invokes|runs|triggers|delegates to|hands (?:off|over) to)`;
		ORDER = new RegExp(String.raw`\b(?:re-?)?(?:(?<calling>${CALLING})|${USING}):? (?:the |our |your |a )?(?<before>(?:sub-?)?skill:? )?(?<mark>[\x60"']?/?)(?<name>${NAME})${NAME_END}(?<after>(?: [^\x60]{0,80}\x60|[\x60"'])? \(?(?:sub-?)?skill\b(?! tool))?`, "giu");
		TOOL_CALL = new RegExp(String.raw`\bSkill(?:\( ?(?:\{ ?)?(?:(?:skill|name|command) ?[:=] ?)?|\x60? tool\b[^.\x60"]{0,40}?(?:\x60?(?:skill|name|command) ?[:=] ?|(?=[\x60"])))[\x60"']?/?(?!(?:skill|name|command) ?[:=])(?<name>${NAME})${NAME_END}`, "gu");
		TOOL_WITH_NAME = new RegExp(String.raw`\bSkill\x60? tool (?:with|on|to (?:run|invoke|call|load)) (?:the )?(?=\w+[:-]\w)(?<name>${NAME})${NAME_END}`, "gu");
		FURTHER_NAME = new RegExp(String.raw`^\x60?(?: skill)?(?:,|,? and|,? then|,? and then|,? followed by) (?:the )?(?:\x60/?|/)(?<name>${NAME})${NAME_END}`, "u");
		LEADING_NAME = new RegExp(String.raw`^(?:\x60/?|/)(?<name>${NAME})${NAME_END}`, "u");
		PASSIVE = new RegExp(String.raw`(?<name>${NAME})\x60? skill (?:(?:must|has to|needs to) (?:always |first )?(?:be (?:invoked|run|used|loaded|called)|run)\b|(?:should be|(?<=sure (?:that )?the \S+ skill )is) (?:invoked|run|called)(?= ?(?:[.,]|next|afterwards|at the end|$)))`, "giu");
		NAMED_SKILL = new RegExp(String.raw`(?<name>${NAME})\x60? skill\b`, "gu");
		INVOKES_IT = /(?:^|[:;,] (?:so |and )?|\b(?:then|always) )invoke it\b/i;
		ORDER_OPENING = /(?:^|[,;:(—–→>|\]-]|\b(?:and|then|first|always|now|next|finally|also|please|immediately|just|simply|must|by|sure you|claude should|you should|you need to|you have to|sure to|remember to|tool to|forget to|afterwards?|(?:next|then|now) you|step is(?: always)?(?: to)?)|^(?:once|when|after)\b[^,]{0,60}\b(?:pass(?:es)?|finished|done|complete|ready))$/i;
		REQUIREMENT = /\b(?:do not|don['’]t|never) (?:finish|end|stop|continue|proceed|return|go on|commit|merge)\b[^,;]{0,40}? (?:without|(?:until|before) you(?: have|['’]ve)?) /i;
		NEGATION = /\b(?:not|never|don['’]t|avoid|without|instead of|rather than|no need|cannot|can['’]t)\b(?! forget)(?:, (?:under|in|for) [^,]{1,40},)?[^,;:—]{0,80}$/i;
		SOMEONE_ELSE = /\b(?:tell|ask|advise|remind|suggest|recommend|offer|point|direct|prompt|instruct)\b[^;]{0,120}$|\b(?:users?|they|people|humans?|callers?) (?:can|may|should|must|will|could|might)\b|\b(?:you (?:can|may|could|might)|consider|optionally|for example|e\.g\.|(?:called|invoked|used|triggered|run|loaded) (?:by|via|through))/i;
		REFERRAL = /^(?:[^:]{1,24}: )?(?:(?:not )?for (?!each|every|all)[^:;]{1,160}|if (?:you|the user) (?:needs?|wants?) [^,:]{1,120})[,:] (?:use|see|try)\b|\binstead\b(?! of (?!this))|\bfor (?:that|those|these|this)\W{0,3}$/i;
		INSISTING = /\b(?:invoke|must|first|always)\b/i;
		GUARDED = /\bif [^,]{0,40}(?:not|n['’]t) already (?:following|in|inside|running|using)\b/i;
		DESCRIBES_OR_COMPARES = /\b(?:I['’]m|am|is|are|was|when|while|before|after|pairs?|works?|compare|confuse|combined?|together|along|consistent|sync|line|compatible|overlaps?|conflicts?|invoked|called|used|users?|this skill)\b/i;
		NOT_A_NAME = /^(?:a|an|the|this|that|these|those|it|its|them|any|each|every|another|other|same|one|no|next|right|relevant|appropriate|matching|corresponding|following|sub-?agents?|skills?)$/i;
	})))();
}
// src/skill/invocations.ts
function plain(text) {
	return text.replace(/\*+|__/g, "").replace(/\s+/g, " ");
}
function inCode({ text, line }, leadIn) {
	const isOrdered = /\b(?:invoke|then run|now run|first run|call)\b[^.]{0,60}:$/i.test(leadIn) && isOrder(leadIn) && !/\b(?:this|with)\b/i.test(leadIn);
	return text.split("\n").flatMap((source, offset) => {
		const quote = source.trim().slice(0, MAX_SENTENCE_LENGTH);
		const name = (quote.startsWith("Skill(") ? [...quote.matchAll(TOOL_CALL)][0] : isOrdered && quote.startsWith("/") ? LEADING_NAME.exec(quote) : void 0)?.groups?.name;
		return name ? [{
			name,
			line: line + offset,
			quote,
			isConditional: CONDITION.test(leadIn)
		}] : [];
	});
}
function ordersIn(passages) {
	return passages.flatMap((passage) => {
		if (passage.text.startsWith("<!--") || passage.kind === "row" && !/\| ?invoke /i.test(passage.text)) return [];
		if (!MAY_NAME.test(passage.text)) return [];
		const leadIn = plain(passage.leadIns.at(-1)?.slice(-200) ?? "");
		const heading = passage.headings.at(-1)?.slice(0, 200) ?? "";
		if (!(passage.headings.length === 1 && passages[0]?.level === 1 && passages[0].text === passage.headings[0]) && ASIDE.test(heading) || leadIn.endsWith(":") && ASIDE.test(leadIn.slice(-60))) return [];
		if (passage.kind === "code") return inCode(passage, leadIn);
		let isSpoken = false;
		return sentencesOf(passage).flatMap(({ text: quote, line }, index, sentences) => {
			const startsInQuotes = isSpoken;
			isSpoken = isSpoken !== leavesQuoteOpen(quote);
			if (startsInQuotes || quote.length > MAX_SENTENCE_LENGTH) return [];
			const sentence = plain(quote);
			if (/^\W{0,4}(?:[❌✅]|(?:usage|example|good|bad|see also|related|tip)\b[^:]{0,12}:)/iu.test(sentence)) return [];
			const isConditional = CONDITION.test(sentence) || leadIn.endsWith(":") && CONDITION.test(leadIn);
			const mayBePointer = /\b(?:next|chaining|follow-?ups?)\b/i.test(heading) && /^\*\*[^*]{1,60}\*\* [—–-] /.test(quote) || POINTER.test(sentence) && !INSISTING.test(sentence) && !/required/i.test(sentence);
			return namesIn(sentence, index === 0 && LISTS_SKILLS.test(leadIn), plain(sentences[index - 1]?.text.slice(-200) ?? "")).map(({ name, isDoubtful }) => ({
				name,
				line,
				quote,
				isConditional,
				...(mayBePointer || isDoubtful) && { mayBePointer: true }
			}));
		});
	});
}
function showsOwnUsage({ name, quote }, ownNames) {
	return ownNames.includes(name.slice(name.lastIndexOf(":") + 1)) && quote.includes(`/${name}`) && !RUNS_AGAIN.test(quote);
}
function invocationsIn(passages, ownNames = []) {
	return ordersIn(passages).filter((invocation) => !showsOwnUsage(invocation, ownNames));
}
var MAX_SENTENCE_LENGTH, POINTER, CONDITION, ASIDE, LISTS_SKILLS, MAY_NAME, RUNS_AGAIN;
function init_invocations() {
	return (init_invocations = require_rolldown_runtime.__esmMin((() => {
		init_invoked_names();
		init_outline();
		MAX_SENTENCE_LENGTH = 1e3;
		POINTER = /(?:(?:^|[:→] )use|\bconsult) [^,;]{1,160} for (?!the |each |every |all |this |that )|→ use /i;
		CONDITION = /\b(?:if|when|whenever|unless|otherwise|in case|as needed)\b/i;
		ASIDE = /\b(?:see also|references$|resources$|further reading|related|usage|examples?|when (?:not )?to use|how to (?:use|invoke|run)|called by|used by|pairs? (?:well )?with|do not|don['’]t|never|anti-?patterns?|bad|wrong|(?:tell|show|ask) the user|suggest|triggers?|invocation|for the user)\b|❌/i;
		LISTS_SKILLS = /\b(?:invoke|run|use|call|load)\b[^.]{0,40}\bskills\b[^.]{0,40}:$/i;
		MAY_NAME = /[`"'/:-]|skill/i;
		RUNS_AGAIN = /\b(?:again|re-?(?:run|invoke)|repeat|loop|recursively|restart|start over|for each|finally|when (?:done|finished))\b|^(?:then )?invoke \W?\/[\w:-]+\W{0,2}$/i;
	})))();
}
// src/claude/transcript.ts
function transcriptsOf({ config, cwd }) {
	const projects = node_path.default.join(config, "projects");
	const slug = cwd.replace(/[^a-zA-Z0-9]/g, "-");
	const isOurs = (name) => name === slug || slug.length > MAX_SLUG_LENGTH && name.startsWith(`${slug.slice(0, MAX_SLUG_LENGTH)}-`);
	return require_start.entriesOf(projects).filter(({ name }) => isOurs(name)).map(({ name }) => node_path.default.join(projects, name)).flatMap((folder) => require_start.entriesOf(folder).map(({ name }) => node_path.default.join(folder, name))).filter((file) => file.endsWith(".jsonl") && require_start.isFile(file)).map((file) => ({
		file,
		time: require_start.modifiedAt(file) ?? 0
	})).sort((a, b) => b.time - a.time).map(({ file }) => file);
}
function objectIn(json) {
	try {
		return require_core.asObject(JSON.parse(json ?? ""));
	} catch {
		return {};
	}
}
function texts(value) {
	return require_core.asArray(value).flatMap((item) => require_core.asString(item) || []);
}
function splitListing({ content, names }) {
	const longestFirst = texts(names).sort((a, b) => b.length - a.length);
	const entries = [];
	for (const line of require_core.asString(content)?.split("\n") ?? []) {
		const isNamed = (name) => line.startsWith(name, 2) && /^(: | \(|$)/.test(line.slice(2 + name.length));
		const id = line.startsWith("- ") && (longestFirst.find(isNamed) ?? /^- (.+?)(?: \(\S+\))?(?:: |$)/.exec(line)?.[1]);
		const last = entries.at(-1);
		if (id) entries.push({
			id,
			entry: line
		});
		else if (last) last.entry += `\n${line}`;
	}
	return entries;
}
function hookOutputsIn(attachments) {
	const atStart = attachments.filter(({ hookEvent }) => hookEvent === "SessionStart");
	const runs = atStart.filter(({ type }) => type === "hook_success");
	const added = atStart.flatMap(({ type, content }) => type === "hook_additional_context" ? texts(content) : []);
	const adders = runs.filter(({ stdout }) => require_core.asObject(objectIn(require_core.asString(stdout)).hookSpecificOutput).additionalContext);
	return [...runs.flatMap(({ command, content }) => texts(content).map((text) => ({
		command: require_core.asString(command),
		text
	}))), ...added.map((text, index) => ({
		command: adders.length === added.length ? require_core.asString(adders[index]?.command) : void 0,
		text
	}))];
}
async function readStart(file, cwd) {
	const input = node_fs.default.createReadStream(file);
	const attachments = [];
	try {
		for await (const line of node_readline.default.createInterface({
			input,
			crlfDelay: Number.POSITIVE_INFINITY
		})) {
			const record = WANTED_RECORD.test(line) ? objectIn(line) : {};
			if (record.type !== "attachment" || record.isSidechain) continue;
			const attachment = require_core.asObject(record.attachment);
			attachments.push(attachment);
			if (attachment.type !== "skill_listing" || attachment.isInitial === false) continue;
			if ((require_core.asString(record.cwd) ?? cwd) !== cwd) return void 0;
			return {
				path: file,
				startedAt: Date.parse(require_core.asString(record.timestamp) ?? "") || void 0,
				release: require_core.asString(record.version),
				listing: splitListing(attachment),
				hookOutputs: hookOutputsIn(attachments)
			};
		}
	} catch (error) {
		if (require_start.errorCode(error) === void 0) throw error;
	} finally {
		input.destroy();
	}
}
async function readNewestSession(locations) {
	for (const file of transcriptsOf(locations).slice(0, MAX_TRANSCRIPTS_TRIED)) {
		const session = await readStart(file, locations.cwd);
		if (session) return session;
	}
}
var MAX_SLUG_LENGTH, MAX_TRANSCRIPTS_TRIED, WANTED_RECORD;
function init_transcript() {
	return (init_transcript = require_rolldown_runtime.__esmMin((() => {
		require_start.init_errors$1();
		require_start.init_files();
		require_core.init_json$1();
		MAX_SLUG_LENGTH = 200;
		MAX_TRANSCRIPTS_TRIED = 20;
		WANTED_RECORD = /"type":\s*"(skill_listing|hook_success|hook_additional_context)"/;
	})))();
}
// src/claude/agents.ts
function fieldsOf(file) {
	const text = require_start.readText(file, require_core.MAX_COMMAND_OR_PLUGIN_BYTES);
	return text === void 0 ? void 0 : require_core.parseFrontmatter(text).fields;
}
function entryFor(id, description, { tools, disallowedTools }) {
	const [allowed, denied] = [toolNames(tools), toolNames(disallowedTools)];
	const allButDenied = denied.length > 0 ? `All tools except ${denied.join(", ")}` : "All tools";
	const only = allowed.filter((tool) => !denied.includes(tool)).join(", ") || "None";
	return `- ${id}: ${description} (Tools: ${allowed.length === 0 || allowed.includes("*") ? allButDenied : only})`;
}
function pluginAgents({ root, prefix, manifest, entry }) {
	if (!root) return [];
	const folder = node_path.default.join(root, "agents");
	const standard = (manifest?.agents === void 0 ? require_core.findMarkdownFiles(folder, /\.md$/i) : []).map((file) => ({
		file,
		groups: node_path.default.relative(folder, file).split(node_path.default.sep).slice(0, -1)
	}));
	const declared = [manifest?.agents, entry?.agents].flatMap((paths) => require_core.declaredPaths(root, paths)).filter(require_start.isFile);
	const others = [...new Set(declared)].filter((file) => !standard.some((known) => known.file === file));
	return [...standard, ...others.map((file) => ({
		file,
		groups: []
	}))].flatMap(({ file, groups }) => {
		const fields = fieldsOf(file);
		if (!fields) return [];
		const id = [
			prefix,
			...groups,
			require_core.descriptionText(fields.name) ?? node_path.default.basename(file, ".md")
		].join(":");
		return {
			id,
			path: file,
			fields,
			entry: entryFor(id, (require_core.descriptionText(fields.description) ?? require_core.descriptionText(fields.when_to_use ?? fields["when-to-use"]))?.replace(ESCAPED_BRACKET, "&lt;") ?? `Agent from ${prefix} plugin`, fields)
		};
	});
}
function ownAgents(folder) {
	return require_core.findMarkdownFiles(folder, /\.md$/).flatMap((file) => {
		const fields = fieldsOf(file);
		const [id, description] = [require_core.asString(fields?.name), require_core.asString(fields?.description)];
		return fields && id && description ? {
			id,
			path: file,
			fields,
			entry: entryFor(id, description.replaceAll("\\n", "\n"), fields)
		} : [];
	});
}
function readAgents({ setup, plugins }) {
	if (require_core.disablingMode(setup)) return [];
	const { locations } = setup;
	const folders = [
		node_path.default.join(locations.config, "agents"),
		...require_start.projectFolders(locations, "agents").reverse(),
		node_path.default.join(locations.managed, ".claude", "agents")
	];
	const weakestFirst = [...plugins.filter(({ verdict }) => !verdict).flatMap(pluginAgents), ...folders.flatMap(ownAgents)];
	return [...new Map(weakestFirst.map((agent) => [agent.id, agent])).values()].sort((a, b) => require_core.compareNames(a.id, b.id));
}
var ESCAPED_BRACKET;
function init_agents() {
	return (init_agents = require_rolldown_runtime.__esmMin((() => {
		require_core.init_fields();
		require_core.init_frontmatter();
		init_tools();
		require_start.init_files();
		require_core.init_json$1();
		require_core.init_text$1();
		require_core.init_search();
		require_start.init_locations();
		require_core.init_containment();
		require_core.init_release();
		require_core.init_setup();
		ESCAPED_BRACKET = /<(?!\/?(example|commentary)>|\d)/g;
	})))();
}
// node_modules/.pnpm/picomatch@4.0.7/node_modules/picomatch/lib/constants.js
var require_constants = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const WIN_SLASH = "\\\\/";
	const WIN_NO_SLASH = `[^${WIN_SLASH}]`;
	const DEFAULT_MAX_EXTGLOB_RECURSION = 0;
	const DOT_LITERAL = "\\.";
	const PLUS_LITERAL = "\\+";
	const QMARK_LITERAL = "\\?";
	const SLASH_LITERAL = "\\/";
	const ONE_CHAR = "(?=.)";
	const QMARK = "[^/]";
	const END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
	const START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
	const DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
	const POSIX_CHARS = {
		DOT_LITERAL,
		PLUS_LITERAL,
		QMARK_LITERAL,
		SLASH_LITERAL,
		ONE_CHAR,
		QMARK,
		END_ANCHOR,
		DOTS_SLASH,
		NO_DOT: `(?!${DOT_LITERAL})`,
		NO_DOTS: `(?!${START_ANCHOR}${DOTS_SLASH})`,
		NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`,
		NO_DOTS_SLASH: `(?!${DOTS_SLASH})`,
		QMARK_NO_DOT: `[^.${SLASH_LITERAL}]`,
		STAR: `${QMARK}*?`,
		START_ANCHOR,
		SEP: "/"
	};
	const WINDOWS_CHARS = {
		...POSIX_CHARS,
		SLASH_LITERAL: `[${WIN_SLASH}]`,
		QMARK: WIN_NO_SLASH,
		STAR: `${WIN_NO_SLASH}*?`,
		DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
		NO_DOT: `(?!${DOT_LITERAL})`,
		NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
		NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
		NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
		QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
		START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
		END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
		SEP: "\\"
	};
	module.exports = {
		DEFAULT_MAX_EXTGLOB_RECURSION,
		MAX_LENGTH: 65536,
		POSIX_REGEX_SOURCE: {
			__proto__: null,
			alnum: "a-zA-Z0-9",
			alpha: "a-zA-Z",
			ascii: "\\x00-\\x7F",
			blank: " \\t",
			cntrl: "\\x00-\\x1F\\x7F",
			digit: "0-9",
			graph: "\\x21-\\x7E",
			lower: "a-z",
			print: "\\x20-\\x7E ",
			punct: "\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
			space: " \\t\\r\\n\\v\\f",
			upper: "A-Z",
			word: "A-Za-z0-9_",
			xdigit: "A-Fa-f0-9"
		},
		REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
		REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
		REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
		REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
		REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
		REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,
		REPLACEMENTS: {
			__proto__: null,
			"***": "*",
			"**/**": "**",
			"**/**/**": "**"
		},
		CHAR_0: 48,
		CHAR_9: 57,
		CHAR_UPPERCASE_A: 65,
		CHAR_LOWERCASE_A: 97,
		CHAR_UPPERCASE_Z: 90,
		CHAR_LOWERCASE_Z: 122,
		CHAR_LEFT_PARENTHESES: 40,
		CHAR_RIGHT_PARENTHESES: 41,
		CHAR_ASTERISK: 42,
		CHAR_AMPERSAND: 38,
		CHAR_AT: 64,
		CHAR_BACKWARD_SLASH: 92,
		CHAR_CARRIAGE_RETURN: 13,
		CHAR_CIRCUMFLEX_ACCENT: 94,
		CHAR_COLON: 58,
		CHAR_COMMA: 44,
		CHAR_DOT: 46,
		CHAR_DOUBLE_QUOTE: 34,
		CHAR_EQUAL: 61,
		CHAR_EXCLAMATION_MARK: 33,
		CHAR_FORM_FEED: 12,
		CHAR_FORWARD_SLASH: 47,
		CHAR_GRAVE_ACCENT: 96,
		CHAR_HASH: 35,
		CHAR_HYPHEN_MINUS: 45,
		CHAR_LEFT_ANGLE_BRACKET: 60,
		CHAR_LEFT_CURLY_BRACE: 123,
		CHAR_LEFT_SQUARE_BRACKET: 91,
		CHAR_LINE_FEED: 10,
		CHAR_NO_BREAK_SPACE: 160,
		CHAR_PERCENT: 37,
		CHAR_PLUS: 43,
		CHAR_QUESTION_MARK: 63,
		CHAR_RIGHT_ANGLE_BRACKET: 62,
		CHAR_RIGHT_CURLY_BRACE: 125,
		CHAR_RIGHT_SQUARE_BRACKET: 93,
		CHAR_SEMICOLON: 59,
		CHAR_SINGLE_QUOTE: 39,
		CHAR_SPACE: 32,
		CHAR_TAB: 9,
		CHAR_UNDERSCORE: 95,
		CHAR_VERTICAL_LINE: 124,
		CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279,
		extglobChars(chars) {
			return {
				"!": {
					type: "negate",
					open: "(?:(?!(?:",
					close: `))${chars.STAR})`
				},
				"?": {
					type: "qmark",
					open: "(?:",
					close: ")?"
				},
				"+": {
					type: "plus",
					open: "(?:",
					close: ")+"
				},
				"*": {
					type: "star",
					open: "(?:",
					close: ")*"
				},
				"@": {
					type: "at",
					open: "(?:",
					close: ")"
				}
			};
		},
		globChars(win32) {
			return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
		}
	};
}));
// node_modules/.pnpm/picomatch@4.0.7/node_modules/picomatch/lib/utils.js
var require_utils = require_rolldown_runtime.__commonJSMin(((exports) => {
	const { REGEX_BACKSLASH, REGEX_REMOVE_BACKSLASH, REGEX_SPECIAL_CHARS, REGEX_SPECIAL_CHARS_GLOBAL } = require_constants();
	exports.isObject = (val) => val !== null && typeof val === "object" && !Array.isArray(val);
	exports.hasRegexChars = (str) => REGEX_SPECIAL_CHARS.test(str);
	exports.isRegexChar = (str) => str.length === 1 && exports.hasRegexChars(str);
	exports.escapeRegex = (str) => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, "\\$1");
	exports.toPosixSlashes = (str) => str.replace(REGEX_BACKSLASH, "/");
	exports.isWindows = () => {
		if (typeof navigator !== "undefined" && navigator.platform) {
			const platform = navigator.platform.toLowerCase();
			return platform === "win32" || platform === "windows";
		}
		if (typeof process !== "undefined" && process.platform) return process.platform === "win32";
		return false;
	};
	exports.removeBackslashes = (str) => {
		return str.replace(REGEX_REMOVE_BACKSLASH, (match) => {
			return match === "\\" ? "" : match;
		});
	};
	exports.escapeLast = (input, char, lastIdx) => {
		const idx = input.lastIndexOf(char, lastIdx);
		if (idx === -1) return input;
		if (input[idx - 1] === "\\") return exports.escapeLast(input, char, idx - 1);
		return `${input.slice(0, idx)}\\${input.slice(idx)}`;
	};
	exports.removePrefix = (input, state = {}) => {
		let output = input;
		if (output.startsWith("./")) {
			output = output.slice(2);
			state.prefix = "./";
		}
		return output;
	};
	exports.wrapOutput = (input, state = {}, options = {}) => {
		let output = `${options.contains ? "" : "^"}(?:${input})${options.contains ? "" : "$"}`;
		if (state.negated === true) output = `(?:^(?!${output}).*$)`;
		return output;
	};
	exports.basename = (path, { windows } = {}) => {
		const segs = path.split(windows ? /[\\/]/ : "/");
		const last = segs[segs.length - 1];
		if (last === "") return segs[segs.length - 2];
		return last;
	};
}));
// node_modules/.pnpm/picomatch@4.0.7/node_modules/picomatch/lib/scan.js
var require_scan = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const utils = require_utils();
	const { CHAR_ASTERISK, CHAR_AT, CHAR_BACKWARD_SLASH, CHAR_COMMA, CHAR_DOT, CHAR_EXCLAMATION_MARK, CHAR_FORWARD_SLASH, CHAR_LEFT_CURLY_BRACE, CHAR_LEFT_PARENTHESES, CHAR_LEFT_SQUARE_BRACKET, CHAR_PLUS, CHAR_QUESTION_MARK, CHAR_RIGHT_CURLY_BRACE, CHAR_RIGHT_PARENTHESES, CHAR_RIGHT_SQUARE_BRACKET } = require_constants();
	const isPathSeparator = (code) => {
		return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
	};
	const depth = (token) => {
		if (token.isPrefix !== true) token.depth = token.isGlobstar ? 1e400 : 1;
	};
	const scan = (input, options) => {
		const opts = options || {};
		const length = input.length - 1;
		const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
		const slashes = [];
		const tokens = [];
		const parts = [];
		let str = input;
		let index = -1;
		let start = 0;
		let lastIndex = 0;
		let isBrace = false;
		let isBracket = false;
		let isGlob = false;
		let isExtglob = false;
		let isGlobstar = false;
		let braceEscaped = false;
		let backslashes = false;
		let negated = false;
		let negatedExtglob = false;
		let finished = false;
		let braces = 0;
		let prev;
		let code;
		let token = {
			value: "",
			depth: 0,
			isGlob: false
		};
		const eos = () => index >= length;
		const peek = () => str.charCodeAt(index + 1);
		const advance = () => {
			prev = code;
			return str.charCodeAt(++index);
		};
		while (index < length) {
			code = advance();
			let next;
			if (code === CHAR_BACKWARD_SLASH) {
				backslashes = token.backslashes = true;
				code = advance();
				if (code === CHAR_LEFT_CURLY_BRACE) braceEscaped = true;
				continue;
			}
			if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
				braces++;
				while (eos() !== true && (code = advance())) {
					if (code === CHAR_BACKWARD_SLASH) {
						backslashes = token.backslashes = true;
						advance();
						continue;
					}
					if (code === CHAR_LEFT_CURLY_BRACE) {
						braces++;
						continue;
					}
					if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
						isBrace = token.isBrace = true;
						isGlob = token.isGlob = true;
						finished = true;
						if (scanToEnd === true) continue;
						break;
					}
					if (braceEscaped !== true && code === CHAR_COMMA) {
						isBrace = token.isBrace = true;
						isGlob = token.isGlob = true;
						finished = true;
						if (scanToEnd === true) continue;
						break;
					}
					if (code === CHAR_RIGHT_CURLY_BRACE) {
						braces--;
						if (braces === 0) {
							braceEscaped = false;
							isBrace = token.isBrace = true;
							finished = true;
							break;
						}
					}
				}
				if (scanToEnd === true) continue;
				break;
			}
			if (code === CHAR_FORWARD_SLASH) {
				slashes.push(index);
				tokens.push(token);
				token = {
					value: "",
					depth: 0,
					isGlob: false
				};
				if (finished === true) continue;
				if (prev === CHAR_DOT && index === start + 1) {
					start += 2;
					continue;
				}
				lastIndex = index + 1;
				continue;
			}
			if (opts.noext !== true) {
				if ((code === CHAR_PLUS || code === CHAR_AT || code === CHAR_ASTERISK || code === CHAR_QUESTION_MARK || code === CHAR_EXCLAMATION_MARK) === true && peek() === CHAR_LEFT_PARENTHESES) {
					isGlob = token.isGlob = true;
					isExtglob = token.isExtglob = true;
					finished = true;
					if (code === CHAR_EXCLAMATION_MARK && index === start) negatedExtglob = true;
					if (scanToEnd === true) {
						let parens = 0;
						while (eos() !== true && (code = advance())) {
							if (code === CHAR_BACKWARD_SLASH) {
								backslashes = token.backslashes = true;
								advance();
								continue;
							}
							if (code === CHAR_LEFT_PARENTHESES) {
								parens++;
								continue;
							}
							if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
								finished = true;
								break;
							}
						}
						continue;
					}
					break;
				}
			}
			if (code === CHAR_ASTERISK) {
				if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
				isGlob = token.isGlob = true;
				finished = true;
				if (scanToEnd === true) continue;
				break;
			}
			if (code === CHAR_QUESTION_MARK) {
				isGlob = token.isGlob = true;
				finished = true;
				if (scanToEnd === true) continue;
				break;
			}
			if (code === CHAR_LEFT_SQUARE_BRACKET) {
				while (eos() !== true && (next = advance())) {
					if (next === CHAR_BACKWARD_SLASH) {
						backslashes = token.backslashes = true;
						advance();
						continue;
					}
					if (next === CHAR_RIGHT_SQUARE_BRACKET) {
						isBracket = token.isBracket = true;
						isGlob = token.isGlob = true;
						finished = true;
						break;
					}
				}
				if (scanToEnd === true) continue;
				break;
			}
			if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
				negated = token.negated = true;
				start++;
				continue;
			}
			if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
				isGlob = token.isGlob = true;
				if (scanToEnd === true) {
					let parens = 1;
					while (eos() !== true && (code = advance())) {
						if (code === CHAR_BACKWARD_SLASH) {
							backslashes = token.backslashes = true;
							advance();
							continue;
						}
						if (code === CHAR_LEFT_PARENTHESES) {
							parens++;
							continue;
						}
						if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
							finished = true;
							break;
						}
					}
					continue;
				}
				break;
			}
			if (isGlob === true) {
				finished = true;
				if (scanToEnd === true) continue;
				break;
			}
		}
		if (opts.noext === true) {
			isExtglob = false;
			isGlob = false;
		}
		let base = str;
		let prefix = "";
		let glob = "";
		if (start > 0) {
			prefix = str.slice(0, start);
			str = str.slice(start);
			lastIndex -= start;
		}
		if (base && isGlob === true && lastIndex > 0) {
			base = str.slice(0, lastIndex);
			glob = str.slice(lastIndex);
		} else if (isGlob === true) {
			base = "";
			glob = str;
		} else base = str;
		if (base && base !== "" && base !== "/" && base !== str) {
			if (isPathSeparator(base.charCodeAt(base.length - 1))) base = base.slice(0, -1);
		}
		if (opts.unescape === true) {
			if (glob) glob = utils.removeBackslashes(glob);
			if (base && backslashes === true) base = utils.removeBackslashes(base);
		}
		const state = {
			prefix,
			input,
			start,
			base,
			glob,
			isBrace,
			isBracket,
			isGlob,
			isExtglob,
			isGlobstar,
			negated,
			negatedExtglob
		};
		if (opts.tokens === true) {
			state.maxDepth = 0;
			if (!isPathSeparator(code)) tokens.push(token);
			state.tokens = tokens;
		}
		if (opts.parts === true || opts.tokens === true) {
			let prevIndex;
			for (let idx = 0; idx < slashes.length; idx++) {
				const n = prevIndex !== void 0 ? prevIndex + 1 : start;
				const i = slashes[idx];
				const value = input.slice(n, i);
				if (opts.tokens) {
					if (idx === 0 && start !== 0) {
						tokens[idx].isPrefix = true;
						tokens[idx].value = prefix;
					} else tokens[idx].value = value;
					depth(tokens[idx]);
					state.maxDepth += tokens[idx].depth;
				}
				if (i >= start) {
					parts.push(value);
					prevIndex = i;
				}
			}
			const n = prevIndex !== void 0 ? prevIndex + 1 : start;
			const value = input.slice(n);
			parts.push(value);
			if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
				tokens[tokens.length - 1].value = value;
				depth(tokens[tokens.length - 1]);
				state.maxDepth += tokens[tokens.length - 1].depth;
			}
			state.slashes = slashes;
			state.parts = parts;
		}
		return state;
	};
	module.exports = scan;
}));
// node_modules/.pnpm/picomatch@4.0.7/node_modules/picomatch/lib/parse.js
var require_parse$1 = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const constants = require_constants();
	const utils = require_utils();
	const { MAX_LENGTH, POSIX_REGEX_SOURCE, REGEX_NON_SPECIAL_CHARS, REGEX_SPECIAL_CHARS_BACKREF, REPLACEMENTS } = constants;
	const expandRange = (args, options) => {
		if (typeof options.expandRange === "function") return options.expandRange(...args, options);
		args.sort();
		const value = `[${args.join("-")}]`;
		try {
			new RegExp(value);
		} catch (ex) {
			return args.map((v) => utils.escapeRegex(v)).join("..");
		}
		return value;
	};
	const syntaxError = (type, char) => {
		return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
	};
	const splitTopLevel = (input) => {
		const parts = [];
		let bracket = 0;
		let paren = 0;
		let quote = 0;
		let value = "";
		let escaped = false;
		for (const ch of input) {
			if (escaped === true) {
				value += ch;
				escaped = false;
				continue;
			}
			if (ch === "\\") {
				value += ch;
				escaped = true;
				continue;
			}
			if (ch === "\"") {
				quote = quote === 1 ? 0 : 1;
				value += ch;
				continue;
			}
			if (quote === 0) {
				if (ch === "[") bracket++;
				else if (ch === "]" && bracket > 0) bracket--;
				else if (bracket === 0) {
					if (ch === "(") paren++;
					else if (ch === ")" && paren > 0) paren--;
					else if (ch === "|" && paren === 0) {
						parts.push(value);
						value = "";
						continue;
					}
				}
			}
			value += ch;
		}
		parts.push(value);
		return parts;
	};
	const isPlainBranch = (branch) => {
		let escaped = false;
		for (const ch of branch) {
			if (escaped === true) {
				escaped = false;
				continue;
			}
			if (ch === "\\") {
				escaped = true;
				continue;
			}
			if (/[?*+@!()[\]{}]/.test(ch)) return false;
		}
		return true;
	};
	const normalizeSimpleBranch = (branch) => {
		let value = branch.trim();
		let changed = true;
		while (changed === true) {
			changed = false;
			if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
				value = value.slice(2, -1);
				changed = true;
			}
		}
		if (!isPlainBranch(value)) return;
		return value.replace(/\\(.)/g, "$1");
	};
	const hasRepeatedCharPrefixOverlap = (branches) => {
		const values = branches.map(normalizeSimpleBranch).filter(Boolean);
		for (let i = 0; i < values.length; i++) for (let j = i + 1; j < values.length; j++) {
			const a = values[i];
			const b = values[j];
			const char = a[0];
			if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) continue;
			if (a === b || a.startsWith(b) || b.startsWith(a)) return true;
		}
		return false;
	};
	const parseRepeatedExtglob = (pattern, requireEnd = true) => {
		if (pattern[0] !== "+" && pattern[0] !== "*" || pattern[1] !== "(") return;
		let bracket = 0;
		let paren = 0;
		let quote = 0;
		let escaped = false;
		for (let i = 1; i < pattern.length; i++) {
			const ch = pattern[i];
			if (escaped === true) {
				escaped = false;
				continue;
			}
			if (ch === "\\") {
				escaped = true;
				continue;
			}
			if (ch === "\"") {
				quote = quote === 1 ? 0 : 1;
				continue;
			}
			if (quote === 1) continue;
			if (ch === "[") {
				bracket++;
				continue;
			}
			if (ch === "]" && bracket > 0) {
				bracket--;
				continue;
			}
			if (bracket > 0) continue;
			if (ch === "(") {
				paren++;
				continue;
			}
			if (ch === ")") {
				paren--;
				if (paren === 0) {
					if (requireEnd === true && i !== pattern.length - 1) return;
					return {
						type: pattern[0],
						body: pattern.slice(2, i),
						end: i
					};
				}
			}
		}
	};
	const buildCharClassStar = (chars) => {
		return `${chars.length === 1 ? utils.escapeRegex(chars[0]) : `[${chars.map((ch) => utils.escapeRegex(ch)).join("")}]`}*`;
	};
	const getStarExtglobSequenceChars = (pattern) => {
		let index = 0;
		const chars = [];
		while (index < pattern.length) {
			const match = parseRepeatedExtglob(pattern.slice(index), false);
			if (!match || match.type !== "*") return;
			const branches = splitTopLevel(match.body).map((branch) => branch.trim());
			if (branches.length !== 1) return;
			const branch = normalizeSimpleBranch(branches[0]);
			if (!branch || branch.length !== 1) return;
			chars.push(branch);
			index += match.end + 1;
		}
		if (chars.length < 1) return;
		return chars;
	};
	const repeatedExtglobRecursion = (pattern) => {
		let depth = 0;
		let value = pattern.trim();
		let match = parseRepeatedExtglob(value);
		while (match) {
			depth++;
			value = match.body.trim();
			match = parseRepeatedExtglob(value);
		}
		return depth;
	};
	const analyzeRepeatedExtglob = (body, options) => {
		if (options.maxExtglobRecursion === false) return { risky: false };
		const max = typeof options.maxExtglobRecursion === "number" ? options.maxExtglobRecursion : constants.DEFAULT_MAX_EXTGLOB_RECURSION;
		const branches = splitTopLevel(body).map((branch) => branch.trim());
		if (branches.length > 1) {
			if (branches.some((branch) => branch === "") || branches.some((branch) => /^[*?]+$/.test(branch)) || hasRepeatedCharPrefixOverlap(branches)) return { risky: true };
		}
		const safeChars = [];
		let sawStarSequence = false;
		let combinable = true;
		for (const branch of branches) {
			const chars = getStarExtglobSequenceChars(branch);
			if (chars) {
				sawStarSequence = true;
				safeChars.push(...chars);
				continue;
			}
			const literal = normalizeSimpleBranch(branch);
			if (literal && literal.length === 1) {
				safeChars.push(literal);
				continue;
			}
			combinable = false;
			if (repeatedExtglobRecursion(branch) > max) return { risky: true };
		}
		if (sawStarSequence) return combinable ? {
			risky: true,
			safeOutput: buildCharClassStar([...new Set(safeChars)])
		} : { risky: true };
		return { risky: false };
	};
	const parse = (input, options) => {
		if (typeof input !== "string") throw new TypeError("Expected a string");
		input = REPLACEMENTS[input] || input;
		const opts = { ...options };
		const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
		let len = input.length;
		if (len > max) throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
		const bos = {
			type: "bos",
			value: "",
			output: opts.prepend || ""
		};
		const tokens = [bos];
		const capture = opts.capture ? "" : "?:";
		const PLATFORM_CHARS = constants.globChars(opts.windows);
		const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);
		const { DOT_LITERAL, PLUS_LITERAL, SLASH_LITERAL, ONE_CHAR, DOTS_SLASH, NO_DOT, NO_DOT_SLASH, NO_DOTS_SLASH, QMARK, QMARK_NO_DOT, STAR, START_ANCHOR } = PLATFORM_CHARS;
		const globstar = (opts) => {
			return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
		};
		const nodot = opts.dot ? "" : NO_DOT;
		const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
		let star = opts.bash === true ? globstar(opts) : STAR;
		if (opts.capture) star = `(${star})`;
		if (typeof opts.noext === "boolean") opts.noextglob = opts.noext;
		const state = {
			input,
			index: -1,
			start: 0,
			dot: opts.dot === true,
			consumed: "",
			output: "",
			prefix: "",
			backtrack: false,
			negated: false,
			brackets: 0,
			braces: 0,
			parens: 0,
			quotes: 0,
			globstar: false,
			tokens
		};
		input = utils.removePrefix(input, state);
		len = input.length;
		const extglobs = [];
		const braces = [];
		const stack = [];
		let prev = bos;
		let value;
		const eos = () => state.index === len - 1;
		const peek = state.peek = (n = 1) => input[state.index + n];
		const advance = state.advance = () => input[++state.index] || "";
		const remaining = () => input.slice(state.index + 1);
		const consume = (value = "", num = 0) => {
			state.consumed += value;
			state.index += num;
		};
		const append = (token) => {
			state.output += token.output != null ? token.output : token.value;
			consume(token.value);
		};
		const negate = () => {
			let count = 1;
			while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
				advance();
				state.start++;
				count++;
			}
			if (count % 2 === 0) return false;
			state.negated = true;
			state.start++;
			return true;
		};
		const increment = (type) => {
			state[type]++;
			stack.push(type);
		};
		const decrement = (type) => {
			state[type]--;
			stack.pop();
		};
		const push = (tok) => {
			if (prev.type === "globstar") {
				const isBrace = state.braces > 0 && (tok.type === "comma" || tok.type === "brace");
				const isExtglob = tok.extglob === true || extglobs.length && (tok.type === "pipe" || tok.type === "paren");
				if (tok.type !== "slash" && tok.type !== "paren" && !isBrace && !isExtglob) {
					state.output = state.output.slice(0, -prev.output.length);
					prev.type = "star";
					prev.value = "*";
					prev.output = star;
					state.output += prev.output;
				}
			}
			if (extglobs.length && tok.type !== "paren") extglobs[extglobs.length - 1].inner += tok.value;
			if (tok.value || tok.output) append(tok);
			if (prev && prev.type === "text" && tok.type === "text") {
				prev.output = (prev.output || prev.value) + tok.value;
				prev.value += tok.value;
				return;
			}
			tok.prev = prev;
			tokens.push(tok);
			prev = tok;
		};
		const extglobOpen = (type, value) => {
			const token = {
				...EXTGLOB_CHARS[value],
				conditions: 1,
				inner: ""
			};
			token.prev = prev;
			token.parens = state.parens;
			token.output = state.output;
			token.startIndex = state.index;
			token.tokensIndex = tokens.length;
			const output = (opts.capture ? "(" : "") + token.open;
			increment("parens");
			push({
				type,
				value,
				output: state.output ? "" : ONE_CHAR
			});
			push({
				type: "paren",
				extglob: true,
				value: advance(),
				output
			});
			extglobs.push(token);
		};
		const extglobClose = (token) => {
			const literal = input.slice(token.startIndex, state.index + 1);
			const body = input.slice(token.startIndex + 2, state.index);
			const analysis = analyzeRepeatedExtglob(body, opts);
			if ((token.type === "plus" || token.type === "star") && analysis.risky) {
				const safeOutput = analysis.safeOutput ? (token.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0;
				const open = tokens[token.tokensIndex];
				open.type = "text";
				open.value = literal;
				open.output = safeOutput || utils.escapeRegex(literal);
				for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
					tokens[i].value = "";
					tokens[i].output = "";
					delete tokens[i].suffix;
				}
				state.output = token.output + open.output;
				state.backtrack = true;
				push({
					type: "paren",
					extglob: true,
					value,
					output: ""
				});
				decrement("parens");
				return;
			}
			let output = token.close + (opts.capture ? ")" : "");
			let rest;
			if (token.type === "negate") {
				let extglobStar = star;
				if (token.inner && token.inner.length > 1 && token.inner.includes("/")) extglobStar = globstar(opts);
				if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) output = token.close = `)$))${extglobStar}`;
				if (token.inner.includes("*") && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) output = token.close = `)${parse(rest, {
					...options,
					fastpaths: false
				}).output})${extglobStar})`;
				if (token.prev.type === "bos") state.negatedExtglob = true;
			}
			push({
				type: "paren",
				extglob: true,
				value,
				output
			});
			decrement("parens");
		};
		if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
			let backslashes = false;
			let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
				if (first === "\\") {
					backslashes = true;
					return m;
				}
				if (first === "?") {
					if (esc) return esc + first + (rest ? QMARK.repeat(rest.length) : "");
					if (index === 0) return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : "");
					return QMARK.repeat(chars.length);
				}
				if (first === ".") return DOT_LITERAL.repeat(chars.length);
				if (first === "*") {
					if (esc) return esc + first + (rest ? star : "");
					return star;
				}
				return esc ? m : `\\${m}`;
			});
			if (backslashes === true) {
				if (opts.unescape === true) output = output.replace(/\\/g, "");
				else output = output.replace(/\\+/g, (m) => {
					return m.length % 2 === 0 ? "\\\\" : m ? "\\" : "";
				});
			}
			if (output === input && opts.contains === true) {
				state.output = input;
				return state;
			}
			state.output = utils.wrapOutput(output, state, options);
			return state;
		}
		while (!eos()) {
			value = advance();
			if (value === "\0") continue;
			if (value === "\\") {
				const next = peek();
				if (next === "/" && opts.bash !== true) continue;
				if (next === "." || next === ";") continue;
				if (!next) {
					value += "\\";
					push({
						type: "text",
						value
					});
					continue;
				}
				const match = /^\\+/.exec(remaining());
				let slashes = 0;
				if (match && match[0].length > 2) {
					slashes = match[0].length;
					state.index += slashes;
					if (slashes % 2 !== 0) value += "\\";
				}
				if (opts.unescape === true) value = advance();
				else value += advance();
				if (state.brackets === 0) {
					push({
						type: "text",
						value
					});
					continue;
				}
			}
			if (state.brackets > 0 && (value !== "]" || prev.value === "[" || prev.value === "[^")) {
				if (opts.posix !== false && value === ":") {
					const inner = prev.value.slice(1);
					if (inner.includes("[")) {
						prev.posix = true;
						if (inner.includes(":")) {
							const idx = prev.value.lastIndexOf("[");
							const pre = prev.value.slice(0, idx);
							const rest = prev.value.slice(idx + 2);
							const posix = POSIX_REGEX_SOURCE[rest];
							if (posix) {
								prev.value = pre + posix;
								state.backtrack = true;
								advance();
								if (!bos.output && tokens.indexOf(prev) === 1) bos.output = ONE_CHAR;
								continue;
							}
						}
					}
				}
				if (value === "[" && peek() !== ":" || value === "-" && peek() === "]") value = `\\${value}`;
				if (value === "]" && (prev.value === "[" || prev.value === "[^")) value = `\\${value}`;
				if (opts.posix === true && value === "!" && prev.value === "[") value = "^";
				prev.value += value;
				append({ value });
				continue;
			}
			if (state.quotes === 1 && value !== "\"") {
				value = utils.escapeRegex(value);
				prev.value += value;
				append({ value });
				continue;
			}
			if (value === "\"") {
				state.quotes = state.quotes === 1 ? 0 : 1;
				if (opts.keepQuotes === true) push({
					type: "text",
					value
				});
				continue;
			}
			if (value === "(") {
				increment("parens");
				push({
					type: "paren",
					value
				});
				continue;
			}
			if (value === ")") {
				if (state.parens === 0 && opts.strictBrackets === true) throw new SyntaxError(syntaxError("opening", "("));
				const extglob = extglobs[extglobs.length - 1];
				if (extglob && state.parens === extglob.parens + 1) {
					extglobClose(extglobs.pop());
					continue;
				}
				push({
					type: "paren",
					value,
					output: state.parens ? ")" : "\\)"
				});
				decrement("parens");
				continue;
			}
			if (value === "[") {
				if (opts.nobracket === true || !remaining().includes("]")) {
					if (opts.nobracket !== true && opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
					value = `\\${value}`;
				} else increment("brackets");
				push({
					type: "bracket",
					value
				});
				continue;
			}
			if (value === "]") {
				if (opts.nobracket === true || prev && prev.type === "bracket" && prev.value.length === 1) {
					push({
						type: "text",
						value,
						output: `\\${value}`
					});
					continue;
				}
				if (state.brackets === 0) {
					if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("opening", "["));
					push({
						type: "text",
						value,
						output: `\\${value}`
					});
					continue;
				}
				decrement("brackets");
				const prevValue = prev.value.slice(1);
				if (prev.posix !== true && prevValue[0] === "^" && !prevValue.includes("/")) value = `/${value}`;
				prev.value += value;
				append({ value });
				if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) continue;
				const escaped = utils.escapeRegex(prev.value);
				state.output = state.output.slice(0, -prev.value.length);
				if (opts.literalBrackets === true) {
					state.output += escaped;
					prev.value = escaped;
					continue;
				}
				prev.value = `(${capture}${escaped}|${prev.value})`;
				state.output += prev.value;
				continue;
			}
			if (value === "{" && opts.nobrace !== true) {
				increment("braces");
				const open = {
					type: "brace",
					value,
					output: "(",
					outputIndex: state.output.length,
					tokensIndex: state.tokens.length
				};
				braces.push(open);
				push(open);
				continue;
			}
			if (value === "}") {
				const brace = braces[braces.length - 1];
				if (opts.nobrace === true || !brace) {
					push({
						type: "text",
						value,
						output: value
					});
					continue;
				}
				let output = ")";
				if (brace.dots === true) {
					const arr = tokens.slice();
					const range = [];
					for (let i = arr.length - 1; i >= 0; i--) {
						tokens.pop();
						if (arr[i].type === "brace") break;
						if (arr[i].type !== "dots") range.unshift(arr[i].value);
					}
					output = expandRange(range, opts);
					state.backtrack = true;
				}
				if (brace.comma !== true && brace.dots !== true) {
					const out = state.output.slice(0, brace.outputIndex);
					const toks = state.tokens.slice(brace.tokensIndex);
					brace.value = brace.output = "\\{";
					value = output = "\\}";
					state.output = out;
					for (const t of toks) state.output += t.output || t.value;
				}
				push({
					type: "brace",
					value,
					output
				});
				decrement("braces");
				braces.pop();
				continue;
			}
			if (value === "|") {
				if (extglobs.length > 0) extglobs[extglobs.length - 1].conditions++;
				push({
					type: "text",
					value
				});
				continue;
			}
			if (value === ",") {
				let output = value;
				const brace = braces[braces.length - 1];
				if (brace && stack[stack.length - 1] === "braces") {
					brace.comma = true;
					output = "|";
				}
				push({
					type: "comma",
					value,
					output
				});
				continue;
			}
			if (value === "/") {
				if (prev.type === "dot" && state.index === state.start + 1) {
					state.start = state.index + 1;
					state.consumed = "";
					state.output = "";
					tokens.pop();
					prev = bos;
					continue;
				}
				push({
					type: "slash",
					value,
					output: SLASH_LITERAL
				});
				continue;
			}
			if (value === ".") {
				if (state.braces > 0 && prev.type === "dot") {
					if (prev.value === ".") prev.output = DOT_LITERAL;
					const brace = braces[braces.length - 1];
					prev.type = "dots";
					prev.output += value;
					prev.value += value;
					brace.dots = true;
					continue;
				}
				if (state.braces + state.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
					push({
						type: "text",
						value,
						output: DOT_LITERAL
					});
					continue;
				}
				push({
					type: "dot",
					value,
					output: DOT_LITERAL
				});
				continue;
			}
			if (value === "?") {
				if (!(prev && prev.value === "(") && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
					extglobOpen("qmark", value);
					continue;
				}
				if (prev && prev.type === "paren") {
					const next = peek();
					let output = value;
					if (prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) output = `\\${value}`;
					push({
						type: "text",
						value,
						output
					});
					continue;
				}
				if (opts.dot !== true && (prev.type === "slash" || prev.type === "bos")) {
					push({
						type: "qmark",
						value,
						output: QMARK_NO_DOT
					});
					continue;
				}
				push({
					type: "qmark",
					value,
					output: QMARK
				});
				continue;
			}
			if (value === "!") {
				if (opts.noextglob !== true && peek() === "(") {
					if (peek(2) !== "?" || !/[!=<:]/.test(peek(3))) {
						extglobOpen("negate", value);
						continue;
					}
				}
				if (opts.nonegate !== true && state.index === 0) {
					negate();
					continue;
				}
			}
			if (value === "+") {
				if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
					extglobOpen("plus", value);
					continue;
				}
				if (prev && prev.value === "(" || opts.regex === false) {
					push({
						type: "plus",
						value,
						output: PLUS_LITERAL
					});
					continue;
				}
				if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state.parens > 0) {
					push({
						type: "plus",
						value
					});
					continue;
				}
				push({
					type: "plus",
					value: PLUS_LITERAL
				});
				continue;
			}
			if (value === "@") {
				if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
					push({
						type: "at",
						extglob: true,
						value,
						output: ""
					});
					continue;
				}
				push({
					type: "text",
					value
				});
				continue;
			}
			if (value !== "*") {
				if (value === "$" || value === "^") value = `\\${value}`;
				const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
				if (match) {
					value += match[0];
					state.index += match[0].length;
				}
				push({
					type: "text",
					value
				});
				continue;
			}
			if (prev && (prev.type === "globstar" || prev.star === true)) {
				prev.type = "star";
				prev.star = true;
				prev.value += value;
				prev.output = star;
				state.backtrack = true;
				state.globstar = true;
				consume(value);
				continue;
			}
			let rest = remaining();
			if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
				extglobOpen("star", value);
				continue;
			}
			if (prev.type === "star") {
				if (opts.noglobstar === true) {
					consume(value);
					continue;
				}
				const prior = prev.prev;
				const before = prior.prev;
				const isStart = prior.type === "slash" || prior.type === "bos";
				const afterStar = before && (before.type === "star" || before.type === "globstar");
				if (opts.bash === true && (!isStart || rest[0] && rest[0] !== "/")) {
					push({
						type: "star",
						value,
						output: ""
					});
					continue;
				}
				const isBrace = state.braces > 0 && (prior.type === "comma" || prior.type === "brace");
				const isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
				if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
					push({
						type: "star",
						value,
						output: ""
					});
					continue;
				}
				while (rest.slice(0, 3) === "/**") {
					const after = input[state.index + 4];
					if (after && after !== "/") break;
					rest = rest.slice(3);
					consume("/**", 3);
				}
				const isEnd = eos() || state.parens > 0 && rest === ")".repeat(state.parens) && !extglobs.some((extglob) => extglob.type === "negate");
				if (prior.type === "bos" && eos()) {
					prev.type = "globstar";
					prev.value += value;
					prev.output = globstar(opts);
					state.output = prev.output;
					state.globstar = true;
					consume(value);
					continue;
				}
				if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && isEnd) {
					state.output = state.output.slice(0, -(prior.output + prev.output).length);
					prior.output = `(?:${prior.output}`;
					prev.type = "globstar";
					prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)");
					prev.value += value;
					state.globstar = true;
					state.output += prior.output + prev.output;
					consume(value);
					continue;
				}
				if (prior.type === "slash" && prior.prev.type !== "bos" && rest[0] === "/") {
					const end = rest[1] !== void 0 ? "|$" : "";
					state.output = state.output.slice(0, -(prior.output + prev.output).length);
					prior.output = `(?:${prior.output}`;
					prev.type = "globstar";
					prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
					prev.value += value;
					state.output += prior.output + prev.output;
					state.globstar = true;
					consume(value + advance());
					push({
						type: "slash",
						value: "/",
						output: ""
					});
					continue;
				}
				if (prior.type === "bos" && rest[0] === "/") {
					prev.type = "globstar";
					prev.value += value;
					prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
					state.output = prev.output;
					state.globstar = true;
					consume(value + advance());
					push({
						type: "slash",
						value: "/",
						output: ""
					});
					continue;
				}
				state.output = state.output.slice(0, -prev.output.length);
				prev.type = "globstar";
				prev.output = globstar(opts);
				prev.value += value;
				state.output += prev.output;
				state.globstar = true;
				consume(value);
				continue;
			}
			const token = {
				type: "star",
				value,
				output: star
			};
			if (opts.bash === true) {
				token.output = ".*?";
				if (prev.type === "bos" || prev.type === "slash") token.output = nodot + token.output;
				push(token);
				continue;
			}
			if (prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === true) {
				token.output = value;
				push(token);
				continue;
			}
			if (state.index === state.start || prev.type === "slash" || prev.type === "dot") {
				if (prev.type === "dot") {
					state.output += NO_DOT_SLASH;
					prev.output += NO_DOT_SLASH;
				} else if (opts.dot === true) {
					state.output += NO_DOTS_SLASH;
					prev.output += NO_DOTS_SLASH;
				} else {
					state.output += nodot;
					prev.output += nodot;
				}
				if (peek() !== "*") {
					state.output += ONE_CHAR;
					prev.output += ONE_CHAR;
				}
			}
			push(token);
		}
		while (state.brackets > 0) {
			if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
			state.output = utils.escapeLast(state.output, "[");
			decrement("brackets");
		}
		while (state.parens > 0) {
			if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", ")"));
			state.output = utils.escapeLast(state.output, "(");
			decrement("parens");
		}
		while (state.braces > 0) {
			if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "}"));
			state.output = utils.escapeLast(state.output, "{");
			decrement("braces");
		}
		if (opts.strictSlashes !== true && (prev.type === "star" || prev.type === "bracket")) push({
			type: "maybe_slash",
			value: "",
			output: `${SLASH_LITERAL}?`
		});
		if (state.backtrack === true) {
			state.output = "";
			for (const token of state.tokens) {
				state.output += token.output != null ? token.output : token.value;
				if (token.suffix) state.output += token.suffix;
			}
		}
		return state;
	};
	parse.fastpaths = (input, options) => {
		const opts = { ...options };
		const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
		const len = input.length;
		if (len > max) throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
		input = REPLACEMENTS[input] || input;
		const { DOT_LITERAL, SLASH_LITERAL, ONE_CHAR, DOTS_SLASH, NO_DOT, NO_DOTS, NO_DOTS_SLASH, STAR, START_ANCHOR } = constants.globChars(opts.windows);
		const nodot = opts.dot ? NO_DOTS : NO_DOT;
		const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
		const capture = opts.capture ? "" : "?:";
		const state = {
			negated: false,
			prefix: ""
		};
		let star = opts.bash === true ? ".*?" : STAR;
		if (opts.capture) star = `(${star})`;
		const globstar = (opts) => {
			if (opts.noglobstar === true) return star;
			return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
		};
		const create = (str) => {
			switch (str) {
				case "*": return `${nodot}${ONE_CHAR}${star}`;
				case ".*": return `${DOT_LITERAL}${ONE_CHAR}${star}`;
				case "*.*": return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
				case "*/*": return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;
				case "**": return nodot + globstar(opts);
				case "**/*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;
				case "**/*.*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
				case "**/.*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;
				default: {
					const match = /^(.*?)\.(\w+)$/.exec(str);
					if (!match) return;
					const source = create(match[1]);
					if (!source) return;
					return source + DOT_LITERAL + match[2];
				}
			}
		};
		let source = create(utils.removePrefix(input, state));
		if (source && opts.strictSlashes !== true) source += `${SLASH_LITERAL}?`;
		return source;
	};
	module.exports = parse;
}));
// node_modules/.pnpm/picomatch@4.0.7/node_modules/picomatch/lib/picomatch.js
var require_picomatch$1 = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const scan = require_scan();
	const parse = require_parse$1();
	const utils = require_utils();
	const constants = require_constants();
	const isObject = (val) => val && typeof val === "object" && !Array.isArray(val);
	const picomatch = (glob, options, returnState = false) => {
		if (Array.isArray(glob)) {
			const fns = glob.map((input) => picomatch(input, options, returnState));
			const arrayMatcher = (str) => {
				for (const isMatch of fns) {
					const state = isMatch(str);
					if (state) return state;
				}
				return false;
			};
			return arrayMatcher;
		}
		const isState = isObject(glob) && glob.tokens && glob.input;
		if (glob === "" || typeof glob !== "string" && !isState) throw new TypeError("Expected pattern to be a non-empty string");
		const opts = options || {};
		const posix = opts.windows;
		const regex = isState ? picomatch.compileRe(glob, options) : picomatch.makeRe(glob, options, false, true);
		const state = regex.state;
		delete regex.state;
		let isIgnored = () => false;
		if (opts.ignore) {
			const ignoreOpts = {
				...options,
				ignore: null,
				onMatch: null,
				onResult: null
			};
			isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
		}
		const matcher = (input, returnObject = false) => {
			const { isMatch, match, output } = picomatch.test(input, regex, options, {
				glob,
				posix
			});
			const result = {
				glob,
				state,
				regex,
				posix,
				input,
				output,
				match,
				isMatch
			};
			if (typeof opts.onResult === "function") opts.onResult(result);
			if (isMatch === false) {
				result.isMatch = false;
				return returnObject ? result : false;
			}
			if (isIgnored(input)) {
				if (typeof opts.onIgnore === "function") opts.onIgnore(result);
				result.isMatch = false;
				return returnObject ? result : false;
			}
			if (typeof opts.onMatch === "function") opts.onMatch(result);
			return returnObject ? result : true;
		};
		if (returnState) matcher.state = state;
		return matcher;
	};
	picomatch.test = (input, regex, options, { glob, posix } = {}) => {
		if (typeof input !== "string") throw new TypeError("Expected input to be a string");
		if (input === "") return {
			isMatch: false,
			output: ""
		};
		const opts = options || {};
		const format = opts.format || (posix ? utils.toPosixSlashes : null);
		let match = input === glob;
		let output = match && format ? format(input) : input;
		if (match === false) {
			output = format ? format(input) : input;
			match = output === glob;
		}
		if (match === false || opts.capture === true) {
			if (opts.matchBase === true || opts.basename === true) match = picomatch.matchBase(input, regex, options, posix);
			else match = regex.exec(output);
		}
		return {
			isMatch: Boolean(match),
			match,
			output
		};
	};
	picomatch.matchBase = (input, glob, options, posix = options && options.windows) => {
		return (glob instanceof RegExp ? glob : picomatch.makeRe(glob, options)).test(utils.basename(input, { windows: posix }));
	};
	picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);
	picomatch.parse = (pattern, options) => {
		if (Array.isArray(pattern)) return pattern.map((p) => picomatch.parse(p, options));
		return parse(pattern, {
			...options,
			fastpaths: false
		});
	};
	picomatch.scan = (input, options) => scan(input, options);
	picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
		if (returnOutput === true) return state.output;
		const opts = options || {};
		const prepend = opts.contains ? "" : "^";
		const append = opts.contains ? "" : "$";
		let source = `${prepend}(?:${state.output})${append}`;
		if (state && state.negated === true) source = `^(?!${source}).*$`;
		const regex = picomatch.toRegex(source, options);
		if (returnState === true) regex.state = state;
		return regex;
	};
	picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
		if (!input || typeof input !== "string") throw new TypeError("Expected a non-empty string");
		let parsed = {
			negated: false,
			fastpaths: true
		};
		if (options.fastpaths !== false && (input[0] === "." || input[0] === "*")) parsed.output = parse.fastpaths(input, options);
		if (!parsed.output) parsed = parse(input, options);
		return picomatch.compileRe(parsed, options, returnOutput, returnState);
	};
	picomatch.toRegex = (source, options) => {
		try {
			const opts = options || {};
			return new RegExp(source, opts.flags || (opts.nocase ? "i" : ""));
		} catch (err) {
			if (options && options.debug === true) throw err;
			return /$^/;
		}
	};
	picomatch.constants = constants;
	module.exports = picomatch;
}));
// node_modules/.pnpm/picomatch@4.0.7/node_modules/picomatch/index.js
var require_picomatch = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const pico = require_picomatch$1();
	const utils = require_utils();
	function picomatch(glob, options, returnState = false) {
		if (options && (options.windows === null || options.windows === void 0)) options = {
			...options,
			windows: utils.isWindows()
		};
		return pico(glob, options, returnState);
	}
	Object.assign(picomatch, pico);
	module.exports = picomatch;
}));
// src/skill/markdown.ts
function withoutBlockComments(markdown) {
	if (!markdown.includes("<!--")) return markdown;
	const lines = markdown.split(/\r\n?|\n/);
	for (const { type, map, level, content } of parser.parse(markdown, {})) {
		if (type !== "html_block" || !map || level > 0 || !content.trimStart().startsWith("<!--")) continue;
		const kept = lines.slice(...map).join("\n").replace(/<!--.*?(-->|$)/gs, (comment, end) => end ? comment.replace(/[^\n]/g, "") : comment);
		for (const [index, line] of kept.split("\n").entries()) lines[map[0] + index] = line;
	}
	return lines.join("\n");
}
function importsIn(markdown) {
	if (!markdown.includes("@")) return [];
	return parser.parse(markdown, {}).flatMap(({ children }) => children ?? []).filter(({ type }) => type === "text").flatMap(({ content }) => [...content.matchAll(/(?<!\S)@((?:\\ |[^\s#\\])+)/g)].map(([, target = ""]) => target.replaceAll("\\ ", " ")));
}
var parser;
function init_markdown() {
	return (init_markdown = require_rolldown_runtime.__esmMin((() => {
		require_markdown.init_markdown_it();
		parser = new require_markdown.MarkdownItCallable({ html: true });
	})))();
}
// src/claude/instructions.ts
function candidates({ managed, config, cwd }) {
	const rulesIn = (folder, scope) => require_core.findMarkdownFiles(node_path.default.join(folder, "rules"), /\.md$/).map((file) => ({
		path: file,
		scope,
		isRule: true
	}));
	const inBoth = (folder, name) => [folder, node_path.default.join(folder, ".claude")].map((place) => ({
		path: node_path.default.join(place, name),
		scope: "project"
	}));
	const folders = require_start.ancestry(cwd).reverse();
	const localIn = (folder) => ({
		path: node_path.default.join(folder, "CLAUDE.local.md"),
		scope: "local"
	});
	const userFile = node_path.default.join(config, "CLAUDE.md");
	const hasClaudeFile = folders.flatMap((folder) => [...inBoth(folder, "CLAUDE.md"), localIn(folder)]).some((file) => require_start.isFile(file.path) && require_start.realPath(file.path) !== require_start.realPath(userFile));
	const alongPath = folders.flatMap((folder) => [
		...inBoth(folder, "CLAUDE.md"),
		...rulesIn(node_path.default.join(folder, ".claude"), "project"),
		...hasClaudeFile ? [localIn(folder)] : inBoth(folder, "AGENTS.md")
	]);
	return [
		{
			path: node_path.default.join(managed, "CLAUDE.md"),
			scope: "managed"
		},
		...rulesIn(node_path.default.join(managed, ".claude"), "managed"),
		{
			path: userFile,
			scope: "user"
		},
		...rulesIn(config, "user"),
		...alongPath.filter((file) => file.path !== node_path.default.join(config, "AGENTS.md"))
	];
}
function readInstructions(setup) {
	if (require_core.disablingMode(setup)) return [];
	const { locations, settings } = setup;
	const isExcluded = (0, import_picomatch.default)(settings.layers.flatMap(({ values }) => values.claudeMdExcludes ?? []).filter(Boolean), { dot: true });
	const seen = new Set();
	function read({ path: file, scope, isRule }, hops) {
		const identity = require_start.realPath(file);
		if (seen.has(identity) || scope !== "managed" && isExcluded(file)) return [];
		const whole = require_start.readText(file, MAX_INSTRUCTION_BYTES);
		if (whole === void 0) return [];
		const { fields, body } = require_core.parseFrontmatter(whole);
		if (isRule && require_core.readPaths(fields.paths).length > 0) return [];
		seen.add(identity);
		const text = whole.slice(0, whole.length - body.length).replace(/[^\n]/g, "") + withoutBlockComments(body);
		const imported = (hops < 4 ? importsIn(text) : []).map((target) => node_path.default.resolve(node_path.default.dirname(identity), require_start.expandHome(target, locations.home))).filter((target) => scope === "user" || scope === "managed" || require_start.isInside(require_start.realPath(target), locations.cwd));
		return [...text.trim() ? [{
			path: file,
			scope,
			text
		}] : [], ...imported.flatMap((target) => read({
			path: target,
			scope
		}, hops + 1))];
	}
	return candidates(locations).flatMap((candidate) => read(candidate, 0));
}
function namesSkill(line, name) {
	if (!line.includes(name)) return false;
	const words = line.split(/[^\p{L}\p{N}_:/`-]+/u).map((word) => word.replace(/:$/, ""));
	const isDistinct = /[-_:]/.test(name) || /skill/i.test(line);
	return words.some((word) => word.replaceAll("`", "") === `/${name}` || word === `\`${name}\`` || isDistinct && word === name);
}
var import_picomatch, MAX_INSTRUCTION_BYTES;
function init_instructions() {
	return (init_instructions = require_rolldown_runtime.__esmMin((() => {
		import_picomatch = require_rolldown_runtime.__toESM(require_picomatch(), 1);
		require_core.init_fields();
		require_core.init_frontmatter();
		init_markdown();
		require_start.init_files();
		require_core.init_search();
		require_start.init_locations();
		require_core.init_release();
		require_core.init_setup();
		MAX_INSTRUCTION_BYTES = 4194304;
	})))();
}
// src/claude/token-family.ts
function tokenFamilyOf(modelId) {
	return require_core.OLDER_MODELS.test(modelId.toLowerCase()) ? "claude-3" : "claude-4.7";
}
function init_token_family() {
	return (init_token_family = require_rolldown_runtime.__esmMin((() => {
		require_core.init_release();
	})))();
}
// src/skill/tokens/chunks.ts
function isBoundary(previous, code) {
	if (isLetter(previous)) return code < DELETE && !isLetter(code);
	return code === SPACE ? isVisible(previous) : previous === NEWLINE && isVisible(code);
}
function countingByChunks(countTokens) {
	const slots = new Int32Array(SLOT_SIZE << SLOT_BITS);
	function countChunk(text, start, end) {
		if (end - start > MAX_LENGTH) return countTokens(text.slice(start, end));
		let a = 0;
		let b = 0;
		let c = 0;
		let d = 0;
		for (let at = start; at < end; at++) {
			const code = text.charCodeAt(at);
			if (code === 0 || code > DELETE) return countTokens(text.slice(start, end));
			d = d << 8 | c >>> 24;
			c = c << 8 | b >>> 24;
			b = b << 8 | a >>> 24;
			a = a << 8 | code;
		}
		const slot = (Math.imul(a ^ Math.imul(b ^ Math.imul(c ^ Math.imul(d, 668265263), 0xc2b2ae35), 0x85ebca6b), 0x9e3779b1) >>> 15) * SLOT_SIZE;
		if (slots[slot] !== a || slots[slot + 1] !== b || slots[slot + 2] !== c || slots[slot + 3] !== d) slots.set([
			a,
			b,
			c,
			d,
			countTokens(text.slice(start, end))
		], slot);
		return slots[slot + 4] ?? 0;
	}
	return (text) => {
		let total = 0;
		let start = 0;
		let previous = 0;
		for (let at = 0; at < text.length; at++) {
			const code = text.charCodeAt(at);
			if (isBoundary(previous, code)) {
				total += countChunk(text, start, at);
				start = at;
			}
			previous = code;
		}
		return start < text.length ? total + countChunk(text, start, text.length) : total;
	};
}
var SLOT_BITS, MAX_LENGTH, SLOT_SIZE, NEWLINE, SPACE, DELETE, isLetter, isVisible;
function init_chunks() {
	return (init_chunks = require_rolldown_runtime.__esmMin((() => {
		SLOT_BITS = 17;
		MAX_LENGTH = 16;
		SLOT_SIZE = 5;
		[NEWLINE, SPACE, DELETE] = [
			10,
			32,
			127
		];
		isLetter = (code) => (code | 32) >= 97 && (code | 32) <= 122;
		isVisible = (code) => code > SPACE && code < DELETE;
	})))();
}
// src/skill/tokens/encoder.ts
async function loadEncoder() {
	const { countTokens } = await Promise.resolve().then(() => require("./tokenizer.js"));
	const options = { disallowedSpecial: new Set() };
	return countingByChunks((text) => countTokens(` ${text}`.slice(1), options));
}
function init_encoder() {
	return (init_encoder = require_rolldown_runtime.__esmMin((() => {
		init_chunks();
	})))();
}
// src/skill/tokens/features.ts
function breakLongRuns(text) {
	if (RUN_FINDERS.every((find) => find(text).length === 0)) return [text];
	const ends = [...text.matchAll(LONG_RUN)].map((run) => run.index + run[0].length);
	return [0, ...ends].map((start, index) => text.slice(start, ends[index]));
}
function occurrences(text, pattern) {
	return text.match(pattern)?.length ?? 0;
}
function classify(code) {
	const character = String.fromCodePoint(code);
	const classes = CLASSES.reduce((all, [bit, pattern]) => pattern.test(character) ? all | bit : all, KNOWN);
	classesByCode[code] = classes;
	return classes;
}
function countCharacters(text) {
	const counts = {
		words: 0,
		letters: 0,
		longWords: 0,
		capitals: 0,
		capitalsInRuns: 0,
		punctuation: 0,
		digits: 0,
		accentedLetters: 0
	};
	let wordLength = 0;
	let previous = 0;
	for (let at = 0; at < text.length;) {
		const code = text.codePointAt(at) ?? 0;
		const classes = classesByCode[code] || classify(code);
		const units = code > 65535 ? 2 : 1;
		if (classes & LETTER) {
			if (wordLength === 0) counts.words++;
			if (wordLength < LONG_WORD && wordLength + units >= LONG_WORD) counts.longWords++;
			if (code > 127) counts.accentedLetters++;
			if (classes & CAPITAL) counts.capitals++;
			if (classes & previous & CAPITAL) counts.capitalsInRuns++;
			counts.letters += units;
			wordLength += units;
		} else {
			if (classes & PUNCTUATION) counts.punctuation++;
			if (classes & DIGIT) counts.digits++;
			wordLength = 0;
		}
		previous = classes;
		at += units;
	}
	return counts;
}
function measureText(text, countTokens) {
	const beyondAscii = text.match(/[^\0-\x7f]+/g)?.join(" ") ?? "";
	const composed = beyondAscii ? breakLongRuns(text).map((piece) => piece.normalize("NFC")).join("") : text;
	const hasOther = (composed === text ? beyondAscii : composed).search(OTHER_SCRIPT) >= 0;
	const latin = hasOther ? composed.replace(OTHER_SCRIPT, "") : composed;
	const other = hasOther ? composed.match(OTHER_SCRIPT)?.join("") ?? "" : "";
	const tokensIn = (part) => breakLongRuns(part).reduce((sum, piece) => sum + countTokens(piece), 0);
	return {
		tokens: tokensIn(latin),
		...countCharacters(latin),
		otherScriptTokens: tokensIn(other),
		otherScriptLetters: occurrences(other, /\S/gu),
		cyrillicLetters: occurrences(other, /\p{Script=Cyrillic}/gu),
		denseLetters: occurrences(other, /[\p{Script=Han}\p{Script=Hangul}]/gu),
		hangulLetters: occurrences(other, /\p{Script=Hangul}/gu)
	};
}
function weigh(features, weights) {
	const sum = FEATURES.reduce((total, name) => total + features[name] * weights[name], 0);
	return Math.round(Math.max(sum, (features.tokens + features.otherScriptTokens) / 5));
}
var FEATURES, OTHER_SCRIPT, LONG_RUN, RUN_FINDERS, LONG_WORD, LETTER, CAPITAL, PUNCTUATION, DIGIT, KNOWN, CLASSES, classesByCode;
function init_features() {
	return (init_features = require_rolldown_runtime.__esmMin((() => {
		FEATURES = [
			"tokens",
			"words",
			"letters",
			"longWords",
			"capitals",
			"capitalsInRuns",
			"punctuation",
			"digits",
			"accentedLetters",
			"otherScriptTokens",
			"otherScriptLetters",
			"cyrillicLetters",
			"denseLetters",
			"hangulLetters"
		];
		OTHER_SCRIPT = / ?[[\p{L}\p{M}]--[\p{Script=Latin}\p{Script=Common}\p{Script=Inherited}]]+/gv;
		LONG_RUN = /\S{200}|\s{200}/gu;
		RUN_FINDERS = [runFinder(/\S/, 200), runFinder(/\s/, 200)];
		LONG_WORD = 8;
		[LETTER, CAPITAL, PUNCTUATION, DIGIT, KNOWN] = [
			1,
			2,
			4,
			8,
			16
		];
		CLASSES = [
			[LETTER, /\p{L}/u],
			[CAPITAL, /\p{Lu}/u],
			[PUNCTUATION, /[!-/:-@[-`{-~]/],
			[DIGIT, /\d/]
		];
		classesByCode = new Uint8Array(1114112);
	})))();
}
// src/skill/tokens/weights.json
var weights_default;
function init_weights() {
	return (init_weights = require_rolldown_runtime.__esmMin((() => {
		weights_default = {
			"claude-3": {
				"entry": {
					"tokens": 1.1472,
					"words": -.0769,
					"letters": -.0014,
					"longWords": .0039,
					"capitals": .2595,
					"capitalsInRuns": -.18,
					"punctuation": -.0842,
					"digits": .0951,
					"accentedLetters": -.1602,
					"otherScriptTokens": .1689,
					"otherScriptLetters": .6485,
					"cyrillicLetters": -.3199,
					"denseLetters": .2502,
					"hangulLetters": .245
				},
				"body": {
					"tokens": 1.1969,
					"words": -.4526,
					"letters": .0753,
					"longWords": -.3769,
					"capitals": .0026,
					"capitalsInRuns": .0835,
					"punctuation": .0366,
					"digits": .0174,
					"accentedLetters": -.1756,
					"otherScriptTokens": .1658,
					"otherScriptLetters": .6491,
					"cyrillicLetters": -.3223,
					"denseLetters": .2487,
					"hangulLetters": .2436
				}
			},
			"claude-4.7": {
				"entry": {
					"tokens": 1.208,
					"words": -.3399,
					"letters": .1394,
					"longWords": .2027,
					"capitals": .7816,
					"capitalsInRuns": -.7109,
					"punctuation": -.0345,
					"digits": .5339,
					"accentedLetters": -.3862,
					"otherScriptTokens": .1705,
					"otherScriptLetters": .645,
					"cyrillicLetters": -.3185,
					"denseLetters": .2468,
					"hangulLetters": .246
				},
				"body": {
					"tokens": 1.2389,
					"words": -.8331,
					"letters": .2325,
					"longWords": -.0635,
					"capitals": .4027,
					"capitalsInRuns": .0422,
					"punctuation": .1512,
					"digits": .015,
					"accentedLetters": -.2936,
					"otherScriptTokens": .1673,
					"otherScriptLetters": .6453,
					"cyrillicLetters": -.3219,
					"denseLetters": .2461,
					"hangulLetters": .242
				}
			}
		};
	})))();
}
// src/skill/tokens.ts
async function loadTokenCounter(family) {
	const countTokens = await loadEncoder();
	const { entry, body } = weights_default[family];
	return {
		entry: (text) => weigh(measureText(text, countTokens), entry),
		body: (text) => weigh(measureText(text, countTokens), body)
	};
}
function init_tokens() {
	return (init_tokens = require_rolldown_runtime.__esmMin((() => {
		init_encoder();
		init_features();
		init_weights();
	})))();
}
// src/cli/progress.ts
function progressIn({ stderr, env, now }) {
	const isShown = stderr.isTTY === true && env.TERM !== "dumb";
	let nextAt = now() + QUIET_MS;
	let isDirty = false;
	return {
		show(text, isSlow = false) {
			if (!isShown || !isSlow && now() < nextAt) return;
			stderr.write(CLEAR_LINE + require_core.printable(text).slice(0, (stderr.columns || 80) - 1));
			nextAt = now() + REDRAW_MS;
			isDirty = true;
		},
		clear() {
			if (isDirty) stderr.write(CLEAR_LINE);
			isDirty = false;
		}
	};
}
var QUIET_MS, REDRAW_MS, CLEAR_LINE;
function init_progress() {
	return (init_progress = require_rolldown_runtime.__esmMin((() => {
		require_core.init_terminal();
		QUIET_MS = 500;
		REDRAW_MS = 100;
		CLEAR_LINE = "\r\x1B[K";
	})))();
}
// src/system/tree.ts
function listingOf({ files, emptyFolders, folders }) {
	return {
		files,
		emptyFolders,
		folders
	};
}
function sha256(content) {
	return (0, node_crypto.createHash)("sha256").update(content).digest("hex");
}
function unreadable(target, detail) {
	return new require_start.InputError("unreadable", `${target} ${detail}.`);
}
function bytesOf(file) {
	const bytes = require_start.readBytes(file, MAX_FILE_BYTES);
	if (bytes.ok) return bytes.value;
	throw unreadable(file, bytes.detail);
}
function readTree(root, { skips, link } = {}) {
	const files = [];
	const emptyFolders = [];
	const folders = [];
	const sources = new Map();
	const pending = [{
		at: root,
		name: ""
	}];
	function enter(folder, name) {
		const listed = require_start.listFolder(folder);
		if (!listed.ok) throw unreadable(folder, listed.detail);
		folders.push({
			path: name,
			mode: node_fs.default.statSync(folder).mode & 4095
		});
		if (listed.value.length === 0 && name) emptyFolders.push(name);
		for (const entry of listed.value) {
			const inner = name ? `${name}/${entry.name}` : entry.name;
			if (!skips?.(inner)) pending.push({
				at: node_path.default.join(folder, entry.name),
				name: inner
			});
		}
	}
	function visit(at, name) {
		const stats = name ? node_fs.default.lstatSync(at) : void 0;
		if (!stats || stats.isDirectory()) enter(at, name);
		else if (stats.isFile()) {
			files.push({
				path: name,
				sha256: sha256(bytesOf(at)),
				mode: stats.mode & 511
			});
			sources.set(name, at);
		} else if (stats.isSymbolicLink()) {
			const [fate, target] = [link?.(at, name) ?? "keep", node_fs.default.readlinkSync(at)];
			if (fate === "keep") files.push({
				path: name,
				sha256: sha256(target),
				mode: 511,
				link: target
			});
			else if (fate !== "drop") pending.push({
				at: fate.from,
				name
			});
		}
	}
	for (let next = pending.pop(), seen = 0; next; next = pending.pop(), seen++) {
		if (seen > MAX_FILES) throw unreadable(root, `has over ${require_core.count(MAX_FILES, "file")}`);
		try {
			visit(next.at, next.name);
		} catch (error) {
			if (error instanceof require_start.InputError || !require_start.errorCode(error)) throw error;
			if (next.name.includes("�")) throw unreadable(next.at, "has a name that is not UTF-8. Rename it");
			throw unreadable(next.at, `cannot be read: ${require_start.errorCode(error)}`);
		}
	}
	for (const list of [files, folders]) list.sort((a, b) => a.path < b.path ? -1 : 1);
	return {
		files,
		emptyFolders: emptyFolders.sort(),
		folders,
		content: (file) => bytesOf(sources.get(file.path) ?? "")
	};
}
function fingerprint({ sha256: hash, mode, link, linked }) {
	return `${link === void 0 ? mode & 64 ? "x" : "f" : "l"}${hash}${linked?.sha256 ?? ""}`;
}
function digestOf(files) {
	return sha256(files.map((file) => `${file.path}\0${fingerprint(file)}\n`).sort().join(""));
}
function changesBetween(before, after) {
	const [old, now] = [before, after].map((files) => new Map(files.map((file) => [file.path, fingerprint(file)])));
	return [...new Set([...before, ...after].map((file) => file.path))].sort().flatMap((name) => {
		const [was, is] = [old?.get(name), now?.get(name)];
		return was === is ? [] : [{
			path: name,
			change: !was ? "added" : is ? "changed" : "removed"
		}];
	});
}
function exactChanges(before, after) {
	const modesOf = ({ files, folders = [] }) => new Map([...files.map(({ path: name, mode, linked }) => [name, linked?.mode ?? mode]), ...folders.map(({ path: name, mode }) => [`${name || "."}/`, mode])]);
	const [changes, old] = [changesBetween(before.files, after.files), modesOf(before)];
	const changed = new Set(changes.map(({ path: name }) => name));
	const remoded = [...modesOf(after)].filter(([name, mode]) => !changed.has(name) && (old.get(name) ?? mode) !== mode);
	return [...changes, ...remoded.map(([name]) => ({
		path: name,
		change: "changed"
	}))];
}
function placeIn(root, name) {
	const parts = name.split(node_path.default.sep === "/" ? "/" : /[\\/]/);
	if (parts.every((part) => ![
		"",
		".",
		".."
	].includes(part))) return node_path.default.join(root, ...parts);
	throw new require_start.InputError("snapshot-damaged", `The stored name ${name} leads out of its folder.`);
}
function writeTree({ files, emptyFolders, folders: modes = [], content }, root) {
	require_start.changing(root, () => {
		node_fs.default.mkdirSync(root, {
			recursive: true,
			mode: modes.length > 0 ? 448 : void 0
		});
		const folders = [...[...emptyFolders, ...modes.flatMap(({ path: name }) => name || [])].map((name) => placeIn(root, name)), ...files.map((file) => node_path.default.dirname(placeIn(root, file.path)))];
		for (const folder of new Set(folders)) node_fs.default.mkdirSync(folder, { recursive: true });
		for (const file of files.filter(({ link }) => link === void 0)) {
			const [target, mode] = [placeIn(root, file.path), file.mode & 511];
			node_fs.default.writeFileSync(target, content(file), {
				flag: "wx",
				mode
			});
			require_core.ifPermitted(() => node_fs.default.chmodSync(target, mode));
		}
		for (const { path: name, link } of files) if (link !== void 0) node_fs.default.symlinkSync(link, placeIn(root, name));
		for (const { path: name, mode } of modes.toReversed()) require_core.ifPermitted(() => node_fs.default.chmodSync(name ? placeIn(root, name) : root, mode));
	});
}
function sizeOf(target) {
	let bytes = 0;
	const pending = [target];
	for (let at = pending.pop(); at !== void 0; at = pending.pop()) {
		const stats = node_fs.default.lstatSync(at, { throwIfNoEntry: false });
		const listed = stats?.isDirectory() ? require_start.listFolder(at) : void 0;
		if (listed?.ok) for (const { name } of listed.value) pending.push(node_path.default.join(at, name));
		else bytes += stats?.size ?? 0;
	}
	return bytes;
}
function makeFoldersWritable(folder) {
	node_fs.default.chmodSync(folder, 448);
	for (const entry of require_start.entriesOf(folder)) if (entry.isDirectory()) makeFoldersWritable(node_path.default.join(folder, entry.name));
}
function removeTree(target) {
	require_start.changing(target, () => {
		try {
			node_fs.default.rmSync(target, {
				recursive: true,
				force: true
			});
		} catch (error) {
			if (require_start.errorCode(error) === "ENOTDIR") return;
			if (require_start.errorCode(error) !== "EACCES" || !node_fs.default.lstatSync(target).isDirectory()) throw error;
			makeFoldersWritable(target);
			node_fs.default.rmSync(target, { recursive: true });
		}
	});
}
var MAX_FILE_BYTES, MAX_FILES, NO_FILES;
function init_tree() {
	return (init_tree = require_rolldown_runtime.__esmMin((() => {
		require_start.init_changing();
		require_start.init_errors$1();
		require_start.init_files();
		require_core.init_text$1();
		require_core.init_write();
		MAX_FILE_BYTES = 268435456;
		MAX_FILES = 1e5;
		NO_FILES = {
			files: [],
			emptyFolders: [],
			content: () => Buffer.alloc(0)
		};
	})))();
}
// src/claude/plugins/cache.ts
function isBookkeeping(name) {
	return name === ".orphaned_at" || name === USE_MARKS || node_path.default.posix.basename(name) === ".git";
}
function installedTree(folder) {
	return readTree(folder, { skips: isBookkeeping });
}
function authoredFiles({ files }) {
	const has = (name) => files.some((file) => file.path === name);
	return has("package.json") && LOCKFILES.some(has) ? files.filter((file) => !file.path.startsWith("node_modules/")) : files;
}
function authored(tree) {
	return {
		...tree,
		files: authoredFiles(tree)
	};
}
function treeToInstall({ folder, within, lacksSubmodules }) {
	const root = require_start.realPath(folder);
	const borrowed = new Map();
	const isSubmodule = (name) => require_start.entryExists(node_path.default.join(root, name, ".git"));
	return {
		tree: readTree(root, {
			skips: (name) => isBookkeeping(name) || lacksSubmodules === true && isSubmodule(name),
			link(at, name) {
				const home = [...borrowed].findLast(([place]) => name.startsWith(`${place}/`))?.[1] ?? root;
				const target = require_start.exists(at) ? require_start.realPath(at) : node_path.default.resolve(node_path.default.dirname(at), node_fs.default.readlinkSync(at));
				if (require_start.isInside(target, home)) return "keep";
				const leadsBack = [root, ...[...borrowed].flatMap(([place, from]) => name.startsWith(`${place}/`) ? from : [])];
				if (!(within && require_start.exists(at) && require_start.isInside(target, within) && !leadsBack.some((other) => require_start.isInside(other, target)))) return "drop";
				borrowed.set(name, target);
				return { from: target };
			}
		}),
		borrowed: [...new Set(borrowed.values())]
	};
}
function isInUse(folder) {
	return require_start.entriesOf(node_path.default.join(folder, USE_MARKS)).some(({ name }) => require_core.isRunning(Number.parseInt(name, 10)));
}
function hasUseMarks(folder) {
	return require_start.entriesOf(node_path.default.join(folder, USE_MARKS)).length > 0;
}
function orphanedAt(folder) {
	return Number(require_start.readText(node_path.default.join(folder, ".orphaned_at"), 64)) || void 0;
}
function isTemporaryName(name) {
	return /^temp_[a-z]+_\d+|\.tmp[~.-]\w|\.\.~\w+$|^\.upskill-draft-/.test(name);
}
var ORPHAN_MARK, USE_MARKS, LOCKFILES;
function init_cache() {
	return (init_cache = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		require_core.init_processes();
		init_tree();
		ORPHAN_MARK = ".orphaned_at";
		USE_MARKS = ".in_use";
		LOCKFILES = [
			"package-lock.json",
			"npm-shrinkwrap.json",
			"bun.lock",
			"bun.lockb"
		];
	})))();
}
// src/claude/plugins/registry-checks.ts
function formatOf(pluginsRoot) {
	const json = require_core.readJson(require_core.registryPath(pluginsRoot), { marks: "none" });
	return json.ok ? require_core.asObject(json.value).version : void 0;
}
function requireRegistry(pluginsRoot) {
	const registry = require_core.readRegistry(pluginsRoot);
	if (registry.ok) return registry.value;
	const [file, format] = [require_core.registryPath(pluginsRoot), formatOf(pluginsRoot)];
	if (typeof format === "number" && format > WRITABLE_FORMAT) throw new require_start.InputError("registry-unknown", `${file} has format ${format}, which this upskill does not know. It was left alone. Update upskill.`);
	throw new require_start.InputError("registry-unreadable", `${file} ${registry.detail}. Claude Code cannot read it either. It was left alone: correct it, or put back a copy.`);
}
function requireWritableRegistry(pluginsRoot) {
	requireRegistry(pluginsRoot);
	if (formatOf(pluginsRoot) !== 1) return;
	throw new require_start.InputError("registry-unknown", `${require_core.registryPath(pluginsRoot)} has an old format, and was left alone. To have Claude Code convert it, run: claude plugin list`);
}
var WRITABLE_FORMAT;
function init_registry_checks() {
	return (init_registry_checks = require_rolldown_runtime.__esmMin((() => {
		require_start.init_errors$1();
		require_core.init_json$1();
		require_core.init_registry();
		WRITABLE_FORMAT = 2;
	})))();
}
// src/claude/plugins/installs.ts
function readInstalls({ pluginsRoot }) {
	return [...requireRegistry(pluginsRoot)].sort(([a], [b]) => require_core.compareNames(a, b)).flatMap(([id, records]) => records.map((record) => ({
		id,
		record,
		version: record.version ?? "unknown",
		folder: require_core.relocate(record.installPath, pluginsRoot)
	})));
}
function isSameInstall(a, b) {
	return a.scope === b.scope && a.projectPath === b.projectPath;
}
function installUpdatedInstead(install, installs) {
	const checkoutOf = ({ record }) => record.projectPath && require_start.findMainCheckout(record.projectPath);
	const own = checkoutOf(install);
	if (!own) return void 0;
	const first = installs.find((other) => other.id === install.id && other.record.scope === install.record.scope && checkoutOf(other) === own);
	return first && !isSameInstall(first.record, install.record) ? first : void 0;
}
function installKey({ id, record }) {
	return [
		id,
		record.scope,
		record.projectPath ?? ""
	].join(" ").trimEnd();
}
function reread({ id, record }, folders) {
	return readInstalls(folders).find((other) => other.id === id && isSameInstall(other.record, record));
}
function isNamed({ id }, name) {
	return [id, require_core.splitPluginId(id).name].some((known) => known.toLowerCase() === name.toLowerCase());
}
function isReadInPlace(id, setup) {
	const { name, marketplace: marketplaceName } = require_core.splitPluginId(id);
	const { marketplace } = require_core.marketplaceFinder({
		...setup,
		problems: []
	})(marketplaceName);
	if (!marketplace?.isReadInPlace || !marketplace.catalogue.ok) return false;
	return typeof marketplace.catalogue.value.entries.get(name)?.source === "string";
}
function isTaken(folder, installs) {
	return isInUse(folder) || installs.some((install) => require_start.realPath(install.folder) === require_start.realPath(folder));
}
function init_installs() {
	return (init_installs = require_rolldown_runtime.__esmMin((() => {
		require_start.init_roots();
		require_start.init_files();
		require_core.init_text$1();
		init_cache();
		require_core.init_marketplaces();
		require_core.init_registry();
		init_registry_checks();
	})))();
}
// src/system/scratch.ts
var Scratch;
function init_scratch() {
	return (init_scratch = require_rolldown_runtime.__esmMin((() => {
		require_start.init_abort();
		require_start.init_changing();
		require_start.init_files();
		Scratch = class {
			parent;
			root;
			withdraw;
			constructor({ env }) {
				this.parent = env.TMPDIR || node_os.default.tmpdir();
			}
			folder() {
				return require_start.changing(this.parent, () => {
					this.root ??= require_start.realPath(node_fs.default.mkdtempSync(node_path.default.join(this.parent, "upskill-")));
					this.withdraw ??= require_start.onAbort(() => this.remove());
					return node_fs.default.mkdtempSync(node_path.default.join(this.root, "x"));
				});
			}
			remove() {
				const { root, withdraw } = this;
				[this.root, this.withdraw] = [void 0, void 0];
				withdraw?.();
				if (root) require_start.changing(root, () => node_fs.default.rmSync(root, {
					recursive: true,
					force: true,
					maxRetries: 3
				}));
			}
		};
	})))();
}
// src/system/json-edit.ts
function styleOf(text) {
	return {
		newline: text.includes("\r\n") ? "\r\n" : "\n",
		indent: /\n([ \t]+)"/.exec(text)?.[1] ?? "  "
	};
}
function splice(text, start, end, inserted = "") {
	return text.slice(0, start) + inserted + text.slice(end);
}
function propertyOf(object, name) {
	return object.children?.findLast(({ children }) => children?.[0]?.value === name);
}
function descend(object, key) {
	const inner = propertyOf(object, key[0])?.children?.[1];
	return key.length > 1 && inner?.type === "object" ? descend(inner, key.slice(1)) : [object, key];
}
function nested(key, value) {
	return key.reduceRight((inner, name) => ({ [name]: inner }), value);
}
function spaceBefore(text, offset) {
	return text.slice(text.slice(0, offset).trimEnd().length, offset);
}
function addProperty(text, object, name, value) {
	const { newline, indent } = styleOf(text);
	const written = (lead) => {
		const json = lead.includes("\n") ? JSON.stringify(value, null, indent).replaceAll("\n", newline + lead.slice(lead.lastIndexOf("\n") + 1)) : JSON.stringify(value);
		return `${lead}${JSON.stringify(name)}: ${json}`;
	};
	const last = object.children?.at(-1);
	if (last) return splice(text, endOf(last), endOf(last), `,${written(spaceBefore(text, last.offset))}`);
	const lineStart = text.lastIndexOf("\n", object.offset) + 1;
	const margin = newline + (/^[ \t]*/.exec(text.slice(lineStart))?.[0] ?? "");
	return splice(text, object.offset + 1, endOf(object) - 1, written(margin + indent) + margin);
}
function removeProperty(text, object, property) {
	const siblings = object.children ?? [];
	const index = siblings.indexOf(property);
	const [previous, next] = [siblings[index - 1], siblings[index + 1]];
	if (previous) return splice(text, endOf(previous), endOf(property));
	return next ? splice(text, property.offset, next.offset) : splice(text, object.offset + 1, endOf(object) - 1);
}
function withJsonValue(text, key, value) {
	const root = require_core.loadJsoncParser().parseTree(text);
	if (!root) return withJsonValue(`{}${styleOf(text).newline}`, key, value);
	const [object, [name = "", ...below]] = descend(root, key);
	const property = propertyOf(object, name);
	if (value === void 0) return property && below.length === 0 ? removeProperty(text, object, property) : text;
	const old = property?.children?.[1];
	return old ? splice(text, old.offset, endOf(old), JSON.stringify(nested(below, value))) : addProperty(text, object, name, nested(below, value));
}
var endOf;
function init_json_edit() {
	return (init_json_edit = require_rolldown_runtime.__esmMin((() => {
		require_core.init_lazy_packages();
		endOf = ({ offset, length }) => offset + length;
	})))();
}
// src/claude/settings/edit.ts
function refusal(file, detail, cure) {
	return new require_start.InputError("settings-unusable", `${file} ${detail}. Nothing was changed. ${cure}`);
}
function encodingOf(bytes) {
	return bytes[0] === 255 && bytes[1] === 254 ? "utf16le" : "utf8";
}
function openSettings(file) {
	const refuse = (failure) => refusal(file, failure.detail, require_core.cureFor(failure));
	const bytes = require_start.readBytes(file, MAX_EDITED_BYTES);
	if (!bytes.ok && bytes.code === "missing") return {
		path: file,
		content: {}
	};
	if (!bytes.ok) throw refuse(bytes);
	const json = require_core.readJson(file, {
		marks: "utf8-or-utf16",
		emptyIsObject: true
	});
	if (!json.ok) throw refuse(json);
	const checked = require_core.conform(require_core.settingsSchema, json.value);
	if (!checked.ok) throw refuse(checked);
	if (encodingOf(bytes.value) === "utf8" && !(0, node_buffer.isUtf8)(bytes.value)) throw refusal(file, "is not valid UTF-8, so writing it would damage its text", "Save it as UTF-8.");
	return {
		path: file,
		bytes: bytes.value,
		content: json.value
	};
}
function valueAt(content, key) {
	return key.reduce((outer, name) => require_core.own(require_core.asObject(outer), name), content);
}
function editSettings(file, edits) {
	const { path, bytes = Buffer.alloc(0) } = file;
	const encoding = encodingOf(bytes);
	const whole = bytes.toString(encoding);
	const mark = whole.startsWith("﻿") ? "﻿" : "";
	const text = edits.reduce((edited, { key, value }) => withJsonValue(edited, key, value), whole.slice(mark.length));
	const content = JSON.parse(text.trim() || "{}");
	const checked = require_core.conform(require_core.settingsSchema, content);
	if (!checked.ok) throw refusal(path, `would be void, since it then ${checked.detail}`, "Edit it by hand.");
	return {
		path,
		bytes: Buffer.from(mark + text, encoding),
		content
	};
}
var MAX_EDITED_BYTES;
function init_edit() {
	return (init_edit = require_rolldown_runtime.__esmMin((() => {
		require_start.init_errors$1();
		require_start.init_files();
		require_core.init_json$1();
		init_json_edit();
		require_core.init_schema$1();
		require_core.init_problems();
		require_core.init_schema();
		MAX_EDITED_BYTES = 16777216;
	})))();
}
// node_modules/.pnpm/isexe@2.0.0/node_modules/isexe/windows.js
var require_windows = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	module.exports = isexe;
	isexe.sync = sync;
	var fs = require("fs");
	function checkPathExt(path, options) {
		var pathext = options.pathExt !== void 0 ? options.pathExt : process.env.PATHEXT;
		if (!pathext) return true;
		pathext = pathext.split(";");
		if (pathext.indexOf("") !== -1) return true;
		for (var i = 0; i < pathext.length; i++) {
			var p = pathext[i].toLowerCase();
			if (p && path.substr(-p.length).toLowerCase() === p) return true;
		}
		return false;
	}
	function checkStat(stat, path, options) {
		if (!stat.isSymbolicLink() && !stat.isFile()) return false;
		return checkPathExt(path, options);
	}
	function isexe(path, options, cb) {
		fs.stat(path, function(er, stat) {
			cb(er, er ? false : checkStat(stat, path, options));
		});
	}
	function sync(path, options) {
		return checkStat(fs.statSync(path), path, options);
	}
}));
// node_modules/.pnpm/isexe@2.0.0/node_modules/isexe/mode.js
var require_mode = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	module.exports = isexe;
	isexe.sync = sync;
	var fs = require("fs");
	function isexe(path, options, cb) {
		fs.stat(path, function(er, stat) {
			cb(er, er ? false : checkStat(stat, options));
		});
	}
	function sync(path, options) {
		return checkStat(fs.statSync(path), options);
	}
	function checkStat(stat, options) {
		return stat.isFile() && checkMode(stat, options);
	}
	function checkMode(stat, options) {
		var mod = stat.mode;
		var uid = stat.uid;
		var gid = stat.gid;
		var myUid = options.uid !== void 0 ? options.uid : process.getuid && process.getuid();
		var myGid = options.gid !== void 0 ? options.gid : process.getgid && process.getgid();
		var u = parseInt("100", 8);
		var g = parseInt("010", 8);
		return mod & parseInt("001", 8) || mod & g && gid === myGid || mod & u && uid === myUid || mod & 72 && myUid === 0;
	}
}));
// node_modules/.pnpm/isexe@2.0.0/node_modules/isexe/index.js
var require_isexe = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	require("fs");
	var core;
	if (process.platform === "win32" || global.TESTING_WINDOWS) core = require_windows();
	else core = require_mode();
	module.exports = isexe;
	isexe.sync = sync;
	function isexe(path, options, cb) {
		if (typeof options === "function") {
			cb = options;
			options = {};
		}
		if (!cb) {
			if (typeof Promise !== "function") throw new TypeError("callback not provided");
			return new Promise(function(resolve, reject) {
				isexe(path, options || {}, function(er, is) {
					if (er) reject(er);
					else resolve(is);
				});
			});
		}
		core(path, options || {}, function(er, is) {
			if (er) {
				if (er.code === "EACCES" || options && options.ignoreErrors) {
					er = null;
					is = false;
				}
			}
			cb(er, is);
		});
	}
	function sync(path, options) {
		try {
			return core.sync(path, options || {});
		} catch (er) {
			if (options && options.ignoreErrors || er.code === "EACCES") return false;
			else throw er;
		}
	}
}));
// node_modules/.pnpm/which@2.0.2/node_modules/which/which.js
var require_which = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const isWindows = process.platform === "win32" || process.env.OSTYPE === "cygwin" || process.env.OSTYPE === "msys";
	const path = require("path");
	const COLON = isWindows ? ";" : ":";
	const isexe = require_isexe();
	const getNotFoundError = (cmd) => Object.assign(new Error(`not found: ${cmd}`), { code: "ENOENT" });
	const getPathInfo = (cmd, opt) => {
		const colon = opt.colon || COLON;
		const pathEnv = cmd.match(/\//) || isWindows && cmd.match(/\\/) ? [""] : [...isWindows ? [process.cwd()] : [], ...(opt.path || process.env.PATH || "").split(colon)];
		const pathExtExe = isWindows ? opt.pathExt || process.env.PATHEXT || ".EXE;.CMD;.BAT;.COM" : "";
		const pathExt = isWindows ? pathExtExe.split(colon) : [""];
		if (isWindows) {
			if (cmd.indexOf(".") !== -1 && pathExt[0] !== "") pathExt.unshift("");
		}
		return {
			pathEnv,
			pathExt,
			pathExtExe
		};
	};
	const which = (cmd, opt, cb) => {
		if (typeof opt === "function") {
			cb = opt;
			opt = {};
		}
		if (!opt) opt = {};
		const { pathEnv, pathExt, pathExtExe } = getPathInfo(cmd, opt);
		const found = [];
		const step = (i) => new Promise((resolve, reject) => {
			if (i === pathEnv.length) return opt.all && found.length ? resolve(found) : reject(getNotFoundError(cmd));
			const ppRaw = pathEnv[i];
			const pathPart = /^".*"$/.test(ppRaw) ? ppRaw.slice(1, -1) : ppRaw;
			const pCmd = path.join(pathPart, cmd);
			const p = !pathPart && /^\.[\\\/]/.test(cmd) ? cmd.slice(0, 2) + pCmd : pCmd;
			resolve(subStep(p, i, 0));
		});
		const subStep = (p, i, ii) => new Promise((resolve, reject) => {
			if (ii === pathExt.length) return resolve(step(i + 1));
			const ext = pathExt[ii];
			isexe(p + ext, { pathExt: pathExtExe }, (er, is) => {
				if (!er && is) {
					if (opt.all) found.push(p + ext);
					else return resolve(p + ext);
				}
				return resolve(subStep(p, i, ii + 1));
			});
		});
		return cb ? step(0).then((res) => cb(null, res), cb) : step(0);
	};
	const whichSync = (cmd, opt) => {
		opt = opt || {};
		const { pathEnv, pathExt, pathExtExe } = getPathInfo(cmd, opt);
		const found = [];
		for (let i = 0; i < pathEnv.length; i++) {
			const ppRaw = pathEnv[i];
			const pathPart = /^".*"$/.test(ppRaw) ? ppRaw.slice(1, -1) : ppRaw;
			const pCmd = path.join(pathPart, cmd);
			const p = !pathPart && /^\.[\\\/]/.test(cmd) ? cmd.slice(0, 2) + pCmd : pCmd;
			for (let j = 0; j < pathExt.length; j++) {
				const cur = p + pathExt[j];
				try {
					if (isexe.sync(cur, { pathExt: pathExtExe })) {
						if (opt.all) found.push(cur);
						else return cur;
					}
				} catch (ex) {}
			}
		}
		if (opt.all && found.length) return found;
		if (opt.nothrow) return null;
		throw getNotFoundError(cmd);
	};
	module.exports = which;
	which.sync = whichSync;
}));
// node_modules/.pnpm/path-key@3.1.1/node_modules/path-key/index.js
var require_path_key = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const pathKey = (options = {}) => {
		const environment = options.env || process.env;
		if ((options.platform || process.platform) !== "win32") return "PATH";
		return Object.keys(environment).reverse().find((key) => key.toUpperCase() === "PATH") || "Path";
	};
	module.exports = pathKey;
	module.exports.default = pathKey;
}));
// node_modules/.pnpm/cross-spawn@7.0.6/node_modules/cross-spawn/lib/util/resolveCommand.js
var require_resolveCommand = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const path = require("path");
	const which = require_which();
	const getPathKey = require_path_key();
	function resolveCommandAttempt(parsed, withoutPathExt) {
		const env = parsed.options.env || process.env;
		const cwd = process.cwd();
		const hasCustomCwd = parsed.options.cwd != null;
		const shouldSwitchCwd = hasCustomCwd && process.chdir !== void 0 && !process.chdir.disabled;
		if (shouldSwitchCwd) try {
			process.chdir(parsed.options.cwd);
		} catch (err) {}
		let resolved;
		try {
			resolved = which.sync(parsed.command, {
				path: env[getPathKey({ env })],
				pathExt: withoutPathExt ? path.delimiter : void 0
			});
		} catch (e) {} finally {
			if (shouldSwitchCwd) process.chdir(cwd);
		}
		if (resolved) resolved = path.resolve(hasCustomCwd ? parsed.options.cwd : "", resolved);
		return resolved;
	}
	function resolveCommand(parsed) {
		return resolveCommandAttempt(parsed) || resolveCommandAttempt(parsed, true);
	}
	module.exports = resolveCommand;
}));
// node_modules/.pnpm/cross-spawn@7.0.6/node_modules/cross-spawn/lib/util/escape.js
var require_escape = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const metaCharsRegExp = /([()\][%!^"`<>&|;, *?])/g;
	function escapeCommand(arg) {
		arg = arg.replace(metaCharsRegExp, "^$1");
		return arg;
	}
	function escapeArgument(arg, doubleEscapeMetaChars) {
		arg = `${arg}`;
		arg = arg.replace(/(?=(\\+?)?)\1"/g, "$1$1\\\"");
		arg = arg.replace(/(?=(\\+?)?)\1$/, "$1$1");
		arg = `"${arg}"`;
		arg = arg.replace(metaCharsRegExp, "^$1");
		if (doubleEscapeMetaChars) arg = arg.replace(metaCharsRegExp, "^$1");
		return arg;
	}
	module.exports.command = escapeCommand;
	module.exports.argument = escapeArgument;
}));
// node_modules/.pnpm/shebang-regex@3.0.0/node_modules/shebang-regex/index.js
var require_shebang_regex = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	module.exports = /^#!(.*)/;
}));
// node_modules/.pnpm/shebang-command@2.0.0/node_modules/shebang-command/index.js
var require_shebang_command = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const shebangRegex = require_shebang_regex();
	module.exports = (string = "") => {
		const match = string.match(shebangRegex);
		if (!match) return null;
		const [path, argument] = match[0].replace(/#! ?/, "").split(" ");
		const binary = path.split("/").pop();
		if (binary === "env") return argument;
		return argument ? `${binary} ${argument}` : binary;
	};
}));
// node_modules/.pnpm/cross-spawn@7.0.6/node_modules/cross-spawn/lib/util/readShebang.js
var require_readShebang = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const fs = require("fs");
	const shebangCommand = require_shebang_command();
	function readShebang(command) {
		const size = 150;
		const buffer = Buffer.alloc(size);
		let fd;
		try {
			fd = fs.openSync(command, "r");
			fs.readSync(fd, buffer, 0, size, 0);
			fs.closeSync(fd);
		} catch (e) {}
		return shebangCommand(buffer.toString());
	}
	module.exports = readShebang;
}));
// node_modules/.pnpm/cross-spawn@7.0.6/node_modules/cross-spawn/lib/parse.js
var require_parse = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const path = require("path");
	const resolveCommand = require_resolveCommand();
	const escape = require_escape();
	const readShebang = require_readShebang();
	const isWin = process.platform === "win32";
	const isExecutableRegExp = /\.(?:com|exe)$/i;
	const isCmdShimRegExp = /node_modules[\\/].bin[\\/][^\\/]+\.cmd$/i;
	function detectShebang(parsed) {
		parsed.file = resolveCommand(parsed);
		const shebang = parsed.file && readShebang(parsed.file);
		if (shebang) {
			parsed.args.unshift(parsed.file);
			parsed.command = shebang;
			return resolveCommand(parsed);
		}
		return parsed.file;
	}
	function parseNonShell(parsed) {
		if (!isWin) return parsed;
		const commandFile = detectShebang(parsed);
		const needsShell = !isExecutableRegExp.test(commandFile);
		if (parsed.options.forceShell || needsShell) {
			const needsDoubleEscapeMetaChars = isCmdShimRegExp.test(commandFile);
			parsed.command = path.normalize(parsed.command);
			parsed.command = escape.command(parsed.command);
			parsed.args = parsed.args.map((arg) => escape.argument(arg, needsDoubleEscapeMetaChars));
			parsed.args = [
				"/d",
				"/s",
				"/c",
				`"${[parsed.command].concat(parsed.args).join(" ")}"`
			];
			parsed.command = process.env.comspec || "cmd.exe";
			parsed.options.windowsVerbatimArguments = true;
		}
		return parsed;
	}
	function parse(command, args, options) {
		if (args && !Array.isArray(args)) {
			options = args;
			args = null;
		}
		args = args ? args.slice(0) : [];
		options = Object.assign({}, options);
		const parsed = {
			command,
			args,
			options,
			file: void 0,
			original: {
				command,
				args
			}
		};
		return options.shell ? parsed : parseNonShell(parsed);
	}
	module.exports = parse;
}));
// node_modules/.pnpm/cross-spawn@7.0.6/node_modules/cross-spawn/lib/enoent.js
var require_enoent = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const isWin = process.platform === "win32";
	function notFoundError(original, syscall) {
		return Object.assign(new Error(`${syscall} ${original.command} ENOENT`), {
			code: "ENOENT",
			errno: "ENOENT",
			syscall: `${syscall} ${original.command}`,
			path: original.command,
			spawnargs: original.args
		});
	}
	function hookChildProcess(cp, parsed) {
		if (!isWin) return;
		const originalEmit = cp.emit;
		cp.emit = function(name, arg1) {
			if (name === "exit") {
				const err = verifyENOENT(arg1, parsed);
				if (err) return originalEmit.call(cp, "error", err);
			}
			return originalEmit.apply(cp, arguments);
		};
	}
	function verifyENOENT(status, parsed) {
		if (isWin && status === 1 && !parsed.file) return notFoundError(parsed.original, "spawn");
		return null;
	}
	function verifyENOENTSync(status, parsed) {
		if (isWin && status === 1 && !parsed.file) return notFoundError(parsed.original, "spawnSync");
		return null;
	}
	module.exports = {
		hookChildProcess,
		verifyENOENT,
		verifyENOENTSync,
		notFoundError
	};
}));
// node_modules/.pnpm/cross-spawn@7.0.6/node_modules/cross-spawn/index.js
var require_cross_spawn = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const cp = require("child_process");
	const parse = require_parse();
	const enoent = require_enoent();
	function spawn(command, args, options) {
		const parsed = parse(command, args, options);
		const spawned = cp.spawn(parsed.command, parsed.args, parsed.options);
		enoent.hookChildProcess(spawned, parsed);
		return spawned;
	}
	function spawnSync(command, args, options) {
		const parsed = parse(command, args, options);
		const result = cp.spawnSync(parsed.command, parsed.args, parsed.options);
		result.error = result.error || enoent.verifyENOENTSync(result.status, parsed);
		return result;
	}
	module.exports = spawn;
	module.exports.spawn = spawn;
	module.exports.sync = spawnSync;
	module.exports._parse = parse;
	module.exports._enoent = enoent;
}));
// src/claude/run.ts
function findClaude({ env, home, platform }) {
	const running = env.CLAUDE_CODE_EXECPATH ?? "";
	const isProgram = node_path.default.isAbsolute(running) && !/^(node|bun)(\.exe)?$/i.test(node_path.default.basename(running));
	const names = platform === "win32" ? ["claude.exe", "claude.cmd"] : ["claude"];
	const installed = [
		...(env.PATH ?? env.Path ?? "").split(node_path.default.delimiter).filter((folder) => node_path.default.isAbsolute(folder)),
		node_path.default.join(home, ".local", "bin"),
		node_path.default.join(home, ".claude", "local")
	].flatMap((folder) => names.map((name) => node_path.default.join(folder, name)));
	return [...isProgram ? [running] : [], ...installed].find(require_start.isFile);
}
function requireClaude(context) {
	const program = findClaude(context);
	if (program) return program;
	throw new require_start.InputError("claude-missing", "This needs Claude Code, and there is no claude on the PATH. Install it, or set CLAUDE_CODE_EXECPATH to it.");
}
function parsedObject(text) {
	try {
		const value = JSON.parse(text);
		return require_core.isObject(value) ? value : void 0;
	} catch {
		return;
	}
}
function resultOf(code, stdout, stderr, mishap) {
	const json = parsedObject(stdout) ?? parsedObject(stdout.trimEnd().split("\n").at(-1) ?? "");
	const said = typeof json?.message === "string" ? json.message : stderr.trim().split("\n")[0];
	return {
		code,
		stdout,
		stderr,
		json,
		complaint: code === 0 ? void 0 : require_git.withoutLogin(mishap ?? (said || `claude exited with ${code}`))
	};
}
function runClaude(args, { cwd, env, timeoutMs = DEFAULT_TIMEOUT_MS }, context) {
	const child = (0, import_cross_spawn.default)(requireClaude(context), args, {
		cwd,
		env: {
			...context.env,
			GIT_TERMINAL_PROMPT: "0",
			GCM_INTERACTIVE: "never",
			...env
		},
		stdio: [
			"ignore",
			"pipe",
			"pipe"
		],
		windowsHide: true
	});
	require_start.killOnAbort(child);
	const written = {
		stdout: "",
		stderr: ""
	};
	for (const stream of ["stdout", "stderr"]) child[stream]?.setEncoding("utf8").on("data", (text) => {
		if (written[stream].length < MAX_OUTPUT_LENGTH) written[stream] += text;
	});
	return new Promise((resolve) => {
		const timer = setTimeout(() => child.kill("SIGKILL"), timeoutMs);
		const finish = (code, mishap) => {
			clearTimeout(timer);
			for (const pipe of [child.stdout, child.stderr]) pipe?.destroy();
			resolve(resultOf(code, written.stdout, written.stderr, mishap));
		};
		child.on("error", (error) => finish(null, `claude cannot be started: ${error.message}`));
		child.on("exit", (_, signal) => signal && finish(null, child.killed ? "claude took too long" : "claude was stopped"));
		child.on("close", (code) => finish(code));
	});
}
var import_cross_spawn, DEFAULT_TIMEOUT_MS, MAX_OUTPUT_LENGTH;
function init_run() {
	return (init_run = require_rolldown_runtime.__esmMin((() => {
		import_cross_spawn = require_rolldown_runtime.__toESM(require_cross_spawn(), 1);
		require_git.init_run();
		require_start.init_abort();
		require_start.init_errors$1();
		require_start.init_files();
		require_core.init_json$1();
		DEFAULT_TIMEOUT_MS = 3e5;
		MAX_OUTPUT_LENGTH = 33554432;
	})))();
}
// src/cli/warning.ts
function warn(text, context) {
	if (text) context.stderr.write(require_core.page(require_core.say(text, require_core.screenFor(context, context.stderr), "upskill: ")));
}
function init_warning() {
	return (init_warning = require_rolldown_runtime.__esmMin((() => {
		require_core.init_layout();
		require_core.init_terminal();
	})))();
}
// src/claude/plugins/misplaced.ts
function misplacedParts({ root, manifest, entry }) {
	if (!root) return [];
	const named = [manifest, entry].flatMap((declared) => [
		declared?.skills,
		declared?.commands,
		declared?.agents,
		declared?.hooks,
		declared?.mcpServers
	].flatMap((paths) => require_core.asArray(paths)));
	const declared = require_core.declaredPaths(root, named.flatMap((name) => require_core.asString(name) ?? []));
	return PLACES.map(([found, wanted]) => ({
		from: node_path.default.join(root, found),
		to: node_path.default.join(root, wanted)
	})).filter(({ from, to }) => require_start.entryExists(from) && !declared.some((target) => require_start.isInside(target, from)) && !([root, node_path.default.dirname(to)].includes(node_path.default.dirname(from)) && require_start.exists(to)));
}
var PLACES;
function init_misplaced() {
	return (init_misplaced = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		require_core.init_json$1();
		require_core.init_containment();
		PLACES = [
			...[
				"skills",
				"commands",
				"agents",
				"hooks",
				".mcp.json"
			].map((name) => [`.claude-plugin/${name}`, name]),
			[".claude-plugin/hooks.json", "hooks/hooks.json"],
			["hooks.json", "hooks/hooks.json"],
			["hooks/hook.json", "hooks/hooks.json"],
			["plugin.json", ".claude-plugin/plugin.json"]
		];
	})))();
}
// src/claude/plugins/names.ts
function pluginNameFault(name) {
	if (/\s/.test(name) || name === "") return refused("A plugin's name may not be empty or have a space.");
	if (/^(claude|anthropics?)(-|$)|^cc-plugin-/i.test(name) || POSES_AS_OFFICIAL.test(name)) return refused("This name is kept for Anthropic's own plugins, so claude plugin validate fails on it.");
	return KEBAB_CASE.test(name) ? void 0 : warned("The name is not kebab-case, which claude.ai requires.");
}
function marketplaceNameFault(name) {
	if (/\s/.test(name) || name === "") return refused("A marketplace's name may not be empty or have a space.");
	if (require_core.OFFICIAL_MARKETPLACES.includes(name)) return warned("Claude Code adds a marketplace of this name only from Anthropic's own repositories.");
	if (/^(inline|builtin|skills-dir|synced)$/i.test(name) || POSES_AS_OFFICIAL.test(name)) return refused("Claude Code reserves this name, so nobody can add the marketplace.");
	return /^(org|org-provisioned|unknown)$/i.test(name) ? warned("Claude Desktop reserves this name.") : void 0;
}
function readsAsAnthropics(name) {
	return /(^|-)(claude|anthropics?)(-|$)/i.test(name);
}
var KEBAB_CASE, POSES_AS_OFFICIAL, refused, warned;
function init_names() {
	return (init_names = require_rolldown_runtime.__esmMin((() => {
		require_core.init_release();
		KEBAB_CASE = /^[a-z\d]+(-[a-z\d]+)*$/;
		POSES_AS_OFFICIAL = /official[^a-z\d]*(claude|anthropic)|(claude|anthropics?)[^a-z\d]*official/i;
		refused = (message) => ({
			message,
			isRefused: true
		});
		warned = (message) => ({
			message,
			isRefused: false
		});
	})))();
}
// src/claude/plugins/sources.ts
function gitUrl(address) {
	return GITHUB_SHORTHAND.test(address) ? `https://github.com/${address.replace(/\.git$/, "")}.git` : address;
}
function remoteOfSource(source) {
	const { source: kind, repo, url, ref, sha, path: subfolder } = require_core.asObject(source);
	const address = require_core.asString(kind === "github" ? repo : kind === "url" || kind === "git-subdir" ? url : void 0);
	if (!address) return void 0;
	const folder = kind === "git-subdir" ? require_core.asString(subfolder)?.replace(/^\.\/|\/$/g, "") : void 0;
	return {
		url: gitUrl(address),
		ref: require_core.asString(sha) ?? require_core.asString(ref),
		subfolder: folder === "." ? void 0 : folder || void 0
	};
}
var GITHUB_SHORTHAND;
function init_sources() {
	return (init_sources = require_rolldown_runtime.__esmMin((() => {
		require_core.init_json$1();
		GITHUB_SHORTHAND = /^\w[\w-]{0,38}\/[\w.-]{1,100}$/;
	})))();
}
// src/system/unpack.ts
function isSpecialOnWindows(name) {
	return /^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)|[<>:"|?*]|[. ]$/i.test(name);
}
var CLASHES, Unpacker;
function init_unpack() {
	return (init_unpack = require_rolldown_runtime.__esmMin((() => {
		require_start.init_changing();
		require_start.init_errors$1();
		CLASHES = [
			"EEXIST",
			"ENOTDIR",
			"EISDIR"
		];
		Unpacker = class {
			root;
			refuse;
			links = [];
			constructor(root, refuse) {
				this.root = root;
				this.refuse = refuse;
			}
			create(name, write) {
				const parts = name.split(/[\\/]/).filter((part) => part !== "." && part !== "");
				if (/^([\\/]|[a-z]:)/i.test(name) || name.includes("\0") || parts.includes("..") || parts.length === 0) throw this.refuse(`its entry ${name} leads out of its folder`);
				if (node_path.default.sep !== "/" && parts.some(isSpecialOnWindows)) throw this.refuse(`Windows cannot hold its entry ${name}`);
				const target = node_path.default.join(this.root, ...parts);
				require_start.changing(target, () => {
					try {
						node_fs.default.mkdirSync(node_path.default.dirname(target), { recursive: true });
						write(target);
					} catch (error) {
						if (CLASHES.includes(require_start.errorCode(error) ?? "")) throw this.refuse(`it has two entries for ${name}`);
						throw require_start.errorCode(error) === "ENAMETOOLONG" ? this.refuse("the name of an entry is too long") : error;
					}
				});
			}
			add(file) {
				const write = (target) => node_fs.default.writeFileSync(target, file.content, {
					flag: "wx",
					mode: file.isExecutable ? 448 : 384
				});
				this.create(file.name, write);
				if (file.isLink) this.links.push(file);
			}
			finish() {
				for (const { name, content } of this.links) {
					const leadsTo = content.toString();
					if (leadsTo === "" || leadsTo.includes("\0")) throw this.refuse(`its link ${name} has no usable target`);
					this.create(name, (target) => {
						node_fs.default.rmSync(target);
						try {
							node_fs.default.symlinkSync(leadsTo, target);
						} catch (error) {
							if (node_path.default.sep === "/" || require_start.errorCode(error) !== "EPERM") throw error;
							node_fs.default.writeFileSync(target, content, { flag: "wx" });
						}
					});
				}
			}
		};
	})))();
}
// src/views/doctor/words.ts
function gradeName(grade) {
	return grade.toUpperCase().replace("-", " ");
}
function gradeColor(grade, { colors }) {
	if (grade === "red-flag" || grade === "critical") return (text) => colors.bold(colors.red(text));
	if (grade === "green" || grade === "healthy") return colors.green;
	return grade === "low" ? colors.dim : colors.yellow;
}
function painted(grade, screen) {
	return gradeColor(grade, screen)(gradeName(grade));
}
function gradesOf({ verdict, health }) {
	return WORST_FIRST.filter((grade) => grade === verdict || grade === health);
}
function worstFirst(a, b) {
	const place = (report) => Math.min(WORST_FIRST.indexOf(gradesOf(report)[0] ?? "healthy"), WORST_FIRST.indexOf("green"));
	return place(a) - place(b);
}
function isClean(report) {
	return gradesOf(report).every((grade) => grade === "green" || grade === "healthy");
}
function tally(grades, order, screen) {
	return order.map((grade) => ({
		grade,
		amount: grades.filter((other) => other === grade).length
	})).filter(({ amount }) => amount > 0).map(({ grade, amount }) => `${amount.toLocaleString("en")} ${painted(grade, screen)}`).join(", ");
}
var WORST_FIRST;
function init_words() {
	return (init_words = require_rolldown_runtime.__esmMin((() => {
		WORST_FIRST = [
			"red-flag",
			"critical",
			"suspicious",
			"needs-attention",
			"green",
			"healthy"
		];
	})))();
}
// src/cli/network.ts
function networkContext(context, { userState, settings }) {
	return {
		...context,
		env: require_core.networkEnvironment(context.env, userState.env, settings)
	};
}
function init_network() {
	return (init_network = require_rolldown_runtime.__esmMin((() => {
		require_core.init_environment();
	})))();
}
// src/claude/plugins/paperwork.ts
function isPaperwork(name) {
	return PAPERWORK.some((shape) => shape.test(name));
}
var PAPERWORK;
function init_paperwork() {
	return (init_paperwork = require_rolldown_runtime.__esmMin((() => {
		PAPERWORK = [
			/^(readme|changelog|release[-_]?notes|licen[cs]e|copying|contributing|code_of_conduct)(([._-][\w-]+)?\.(md|txt|rst))?$/i,
			/^(CHANGES|HISTORY|SECURITY)\.md$/,
			/^\.(gitignore|gitattributes|gitlab-ci\.yml|editorconfig)$/,
			/^\.(github|changeset|vscode|claude)\/|^\.claude-plugin\/marketplace\.json$/
		];
	})))();
}
// src/claude/plugins/submodules.ts
function textOf(root, name) {
	return require_start.readText(node_path.default.join(root, name), MAX_SEARCHED_BYTES)?.toLowerCase() ?? "";
}
function componentsAtRoot(root, entries) {
	const declared = [...[...DECLARATIONS.map((name) => require_start.readText(node_path.default.join(root, name), MAX_SEARCHED_BYTES)), JSON.stringify(entries)].join("\n").matchAll(DECLARED_FOLDER)];
	return [...COMPONENTS, ...declared.map(([, name = ""]) => name.toLowerCase())];
}
function neededSubmodules(marketplace, root, tree) {
	const submodules = tree.filter(require_git.isSubmodule);
	if (submodules.length === 0 || !marketplace.catalogue.ok) return submodules;
	const entries = [...marketplace.catalogue.value.entries.values()];
	const folderOf = ({ source }) => require_core.folderInMarketplace(marketplace, source);
	const atRoot = entries.filter((entry) => folderOf(entry) === root);
	const components = atRoot.length > 0 ? componentsAtRoot(root, atRoot) : [];
	const isComponent = ({ name }) => components.includes(name.toLowerCase().split("/")[0] ?? "");
	const linkTargets = tree.filter(require_git.isLink).map(({ name }) => node_path.default.join(root, name)).filter((link) => node_fs.default.lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink()).map((link) => node_path.default.resolve(node_path.default.dirname(link), node_fs.default.readlinkSync(link)));
	const used = [...entries.flatMap((entry) => folderOf(entry) ?? []).filter((folder) => folder !== root), ...linkTargets];
	const needed = submodules.filter((submodule) => {
		const folder = node_path.default.join(root, submodule.name);
		return isComponent(submodule) || used.some((other) => require_start.isInside(folder, other) || require_start.isInside(other, folder));
	});
	if (atRoot.length === 0) return needed;
	const spellings = submodules.flatMap(({ name }) => [
		"/",
		"\\",
		"\\\\"
	].map((separator) => name.toLowerCase().replaceAll("/", separator)));
	const namesOne = (text) => spellings.some((spelling) => text.includes(spelling));
	return needed.length > 0 || tree.some(({ name }) => name === "SKILL.md") || tree.some((entry) => isComponent(entry) && !require_git.isLink(entry) && namesOne(textOf(root, entry.name))) ? submodules : [];
}
var MAX_SEARCHED_BYTES, DECLARATIONS, COMPONENTS, DECLARED_FOLDER;
function init_submodules() {
	return (init_submodules = require_rolldown_runtime.__esmMin((() => {
		require_git.init_objects();
		require_start.init_files();
		require_core.init_marketplace();
		MAX_SEARCHED_BYTES = 8388608;
		DECLARATIONS = [
			".claude-plugin/plugin.json",
			".mcp.json",
			".lsp.json",
			"hooks/hooks.json",
			"monitors/monitors.json"
		];
		COMPONENTS = `.claude-plugin plugin.json .mcp.json .lsp.json hooks monitors commands skills agents themes
  output-styles workflows bin hljs`.split(/\s+/);
		DECLARED_FOLDER = /(?:"\.|CLAUDE_PLUGIN_ROOT\}?(?:\\")?)\/([^/"'\\\s]+)/g;
	})))();
}
// src/system/web-request.ts
var web_request_exports = require_rolldown_runtime.__exportAll({ webRequest: () => webRequest }, 1);
function proxyFor(url, env) {
	const variable = (name) => env[name] || env[name.toUpperCase()] || "";
	const hosts = [url.hostname, `${url.hostname}:${portOf(url)}`];
	const isExempt = (name) => name === "*" || hosts.some((host) => `.${host}`.endsWith(`.${name.replace(/^\*?\./, "")}`));
	const exemptions = variable("no_proxy").toLowerCase().match(/[^\s,]+/g) ?? [];
	const address = variable(url.protocol.replace(":", "_proxy")) || variable("all_proxy");
	if (!address || exemptions.some(isExempt)) return void 0;
	const proxy = new URL(address.includes("://") ? address : `http://${address}`);
	return /^https?:$/.test(proxy.protocol) ? proxy : void 0;
}
async function webRequest(url, headers, signal, env) {
	const extra = env.NODE_EXTRA_CA_CERTS && require_start.readText(env.NODE_EXTRA_CA_CERTS, MAX_CERTIFICATES_BYTES);
	const ca = extra ? [...node_tls.default.rootCertificates, extra] : void 0;
	const send = async (to, options, event = "response") => (await (0, node_events.once)(moduleFor(to).request(to, {
		signal,
		ca,
		...options
	}).end(), event))[0];
	const proxy = proxyFor(url, env);
	if (!proxy) return send(url, {
		headers,
		agent: false
	});
	const [{ auth: proxyLogin }, { auth, hostname }] = [(0, node_url.urlToHttpOptions)(proxy), (0, node_url.urlToHttpOptions)(url)];
	const login = proxyLogin ? { "proxy-authorization": `Basic ${Buffer.from(proxyLogin).toString("base64")}` } : {};
	const viaProxy = (options, event) => send(new URL(proxy.origin), {
		agent: false,
		...options
	}, event);
	if (url.protocol === "http:") return viaProxy({
		path: url.origin + url.pathname + url.search,
		auth,
		headers: {
			...headers,
			...login,
			host: url.host
		}
	});
	const target = `${url.hostname}:${portOf(url)}`;
	const { statusCode, socket } = await viaProxy({
		method: "CONNECT",
		path: target,
		headers: {
			...login,
			host: target
		}
	}, "connect");
	if (statusCode !== 200) {
		socket.destroy();
		throw new Error(`the proxy answered ${statusCode}`);
	}
	const host = hostname ?? "";
	const createConnection = () => node_tls.default.connect({
		socket,
		host,
		servername: node_net.default.isIP(host) ? void 0 : host,
		ca
	});
	return send(url, {
		headers: {
			...headers,
			host: url.host
		},
		createConnection
	});
}
var MAX_CERTIFICATES_BYTES, portOf, moduleFor;
function init_web_request() {
	return (init_web_request = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		MAX_CERTIFICATES_BYTES = 8388608;
		portOf = ({ port, protocol }) => port || (protocol === "https:" ? "443" : "80");
		moduleFor = ({ protocol }) => protocol === "https:" ? node_https.default : node_http.default;
	})))();
}
Object.defineProperty(exports, "GITHUB_SHORTHAND", {
	enumerable: true,
	get: function() {
		return GITHUB_SHORTHAND;
	}
});
Object.defineProperty(exports, "MAX_FILE_BYTES", {
	enumerable: true,
	get: function() {
		return MAX_FILE_BYTES;
	}
});
Object.defineProperty(exports, "NO_FILES", {
	enumerable: true,
	get: function() {
		return NO_FILES;
	}
});
Object.defineProperty(exports, "ORPHAN_MARK", {
	enumerable: true,
	get: function() {
		return ORPHAN_MARK;
	}
});
Object.defineProperty(exports, "Scratch", {
	enumerable: true,
	get: function() {
		return Scratch;
	}
});
Object.defineProperty(exports, "Unpacker", {
	enumerable: true,
	get: function() {
		return Unpacker;
	}
});
Object.defineProperty(exports, "anyOf", {
	enumerable: true,
	get: function() {
		return anyOf;
	}
});
Object.defineProperty(exports, "authored", {
	enumerable: true,
	get: function() {
		return authored;
	}
});
Object.defineProperty(exports, "authoredFiles", {
	enumerable: true,
	get: function() {
		return authoredFiles;
	}
});
Object.defineProperty(exports, "bytesOf", {
	enumerable: true,
	get: function() {
		return bytesOf;
	}
});
Object.defineProperty(exports, "changesBetween", {
	enumerable: true,
	get: function() {
		return changesBetween;
	}
});
Object.defineProperty(exports, "decodeText", {
	enumerable: true,
	get: function() {
		return decodeText;
	}
});
Object.defineProperty(exports, "digestOf", {
	enumerable: true,
	get: function() {
		return digestOf;
	}
});
Object.defineProperty(exports, "editSettings", {
	enumerable: true,
	get: function() {
		return editSettings;
	}
});
Object.defineProperty(exports, "encodingOf", {
	enumerable: true,
	get: function() {
		return encodingOf$1;
	}
});
Object.defineProperty(exports, "exactChanges", {
	enumerable: true,
	get: function() {
		return exactChanges;
	}
});
Object.defineProperty(exports, "fragment", {
	enumerable: true,
	get: function() {
		return fragment;
	}
});
Object.defineProperty(exports, "gitUrl", {
	enumerable: true,
	get: function() {
		return gitUrl;
	}
});
Object.defineProperty(exports, "gradeColor", {
	enumerable: true,
	get: function() {
		return gradeColor;
	}
});
Object.defineProperty(exports, "gradeName", {
	enumerable: true,
	get: function() {
		return gradeName;
	}
});
Object.defineProperty(exports, "gradesOf", {
	enumerable: true,
	get: function() {
		return gradesOf;
	}
});
Object.defineProperty(exports, "hasUseMarks", {
	enumerable: true,
	get: function() {
		return hasUseMarks;
	}
});
Object.defineProperty(exports, "init_agents", {
	enumerable: true,
	get: function() {
		return init_agents;
	}
});
Object.defineProperty(exports, "init_cache", {
	enumerable: true,
	get: function() {
		return init_cache;
	}
});
Object.defineProperty(exports, "init_edit", {
	enumerable: true,
	get: function() {
		return init_edit;
	}
});
Object.defineProperty(exports, "init_encoding", {
	enumerable: true,
	get: function() {
		return init_encoding;
	}
});
Object.defineProperty(exports, "init_inline_shell", {
	enumerable: true,
	get: function() {
		return init_inline_shell;
	}
});
Object.defineProperty(exports, "init_installs", {
	enumerable: true,
	get: function() {
		return init_installs;
	}
});
Object.defineProperty(exports, "init_instructions", {
	enumerable: true,
	get: function() {
		return init_instructions;
	}
});
Object.defineProperty(exports, "init_invocations", {
	enumerable: true,
	get: function() {
		return init_invocations;
	}
});
Object.defineProperty(exports, "init_json_edit", {
	enumerable: true,
	get: function() {
		return init_json_edit;
	}
});
Object.defineProperty(exports, "init_lines", {
	enumerable: true,
	get: function() {
		return init_lines;
	}
});
Object.defineProperty(exports, "init_misplaced", {
	enumerable: true,
	get: function() {
		return init_misplaced;
	}
});
Object.defineProperty(exports, "init_names", {
	enumerable: true,
	get: function() {
		return init_names;
	}
});
Object.defineProperty(exports, "init_network", {
	enumerable: true,
	get: function() {
		return init_network;
	}
});
Object.defineProperty(exports, "init_outline", {
	enumerable: true,
	get: function() {
		return init_outline;
	}
});
Object.defineProperty(exports, "init_paperwork", {
	enumerable: true,
	get: function() {
		return init_paperwork;
	}
});
Object.defineProperty(exports, "init_pattern", {
	enumerable: true,
	get: function() {
		return init_pattern;
	}
});
Object.defineProperty(exports, "init_progress", {
	enumerable: true,
	get: function() {
		return init_progress;
	}
});
Object.defineProperty(exports, "init_registry_checks", {
	enumerable: true,
	get: function() {
		return init_registry_checks;
	}
});
Object.defineProperty(exports, "init_run", {
	enumerable: true,
	get: function() {
		return init_run;
	}
});
Object.defineProperty(exports, "init_runs", {
	enumerable: true,
	get: function() {
		return init_runs;
	}
});
Object.defineProperty(exports, "init_scratch", {
	enumerable: true,
	get: function() {
		return init_scratch;
	}
});
Object.defineProperty(exports, "init_sources", {
	enumerable: true,
	get: function() {
		return init_sources;
	}
});
Object.defineProperty(exports, "init_submodules", {
	enumerable: true,
	get: function() {
		return init_submodules;
	}
});
Object.defineProperty(exports, "init_token_family", {
	enumerable: true,
	get: function() {
		return init_token_family;
	}
});
Object.defineProperty(exports, "init_tokens", {
	enumerable: true,
	get: function() {
		return init_tokens;
	}
});
Object.defineProperty(exports, "init_tools", {
	enumerable: true,
	get: function() {
		return init_tools;
	}
});
Object.defineProperty(exports, "init_transcript", {
	enumerable: true,
	get: function() {
		return init_transcript;
	}
});
Object.defineProperty(exports, "init_tree", {
	enumerable: true,
	get: function() {
		return init_tree;
	}
});
Object.defineProperty(exports, "init_unpack", {
	enumerable: true,
	get: function() {
		return init_unpack;
	}
});
Object.defineProperty(exports, "init_warning", {
	enumerable: true,
	get: function() {
		return init_warning;
	}
});
Object.defineProperty(exports, "init_web_request", {
	enumerable: true,
	get: function() {
		return init_web_request;
	}
});
Object.defineProperty(exports, "init_words", {
	enumerable: true,
	get: function() {
		return init_words;
	}
});
Object.defineProperty(exports, "inlineShellIn", {
	enumerable: true,
	get: function() {
		return inlineShellIn;
	}
});
Object.defineProperty(exports, "installKey", {
	enumerable: true,
	get: function() {
		return installKey;
	}
});
Object.defineProperty(exports, "installUpdatedInstead", {
	enumerable: true,
	get: function() {
		return installUpdatedInstead;
	}
});
Object.defineProperty(exports, "installedTree", {
	enumerable: true,
	get: function() {
		return installedTree;
	}
});
Object.defineProperty(exports, "invocationsIn", {
	enumerable: true,
	get: function() {
		return invocationsIn;
	}
});
Object.defineProperty(exports, "isClean", {
	enumerable: true,
	get: function() {
		return isClean;
	}
});
Object.defineProperty(exports, "isInUse", {
	enumerable: true,
	get: function() {
		return isInUse;
	}
});
Object.defineProperty(exports, "isNamed", {
	enumerable: true,
	get: function() {
		return isNamed;
	}
});
Object.defineProperty(exports, "isPaperwork", {
	enumerable: true,
	get: function() {
		return isPaperwork;
	}
});
Object.defineProperty(exports, "isReadInPlace", {
	enumerable: true,
	get: function() {
		return isReadInPlace;
	}
});
Object.defineProperty(exports, "isSameInstall", {
	enumerable: true,
	get: function() {
		return isSameInstall;
	}
});
Object.defineProperty(exports, "isTaken", {
	enumerable: true,
	get: function() {
		return isTaken;
	}
});
Object.defineProperty(exports, "isTemporaryName", {
	enumerable: true,
	get: function() {
		return isTemporaryName;
	}
});
Object.defineProperty(exports, "lineFinder", {
	enumerable: true,
	get: function() {
		return lineFinder;
	}
});
Object.defineProperty(exports, "lineOf", {
	enumerable: true,
	get: function() {
		return lineOf;
	}
});
Object.defineProperty(exports, "listingOf", {
	enumerable: true,
	get: function() {
		return listingOf;
	}
});
Object.defineProperty(exports, "loadTokenCounter", {
	enumerable: true,
	get: function() {
		return loadTokenCounter;
	}
});
Object.defineProperty(exports, "marketplaceNameFault", {
	enumerable: true,
	get: function() {
		return marketplaceNameFault;
	}
});
Object.defineProperty(exports, "matchesOf", {
	enumerable: true,
	get: function() {
		return matchesOf;
	}
});
Object.defineProperty(exports, "misplacedParts", {
	enumerable: true,
	get: function() {
		return misplacedParts;
	}
});
Object.defineProperty(exports, "namesSkill", {
	enumerable: true,
	get: function() {
		return namesSkill;
	}
});
Object.defineProperty(exports, "neededSubmodules", {
	enumerable: true,
	get: function() {
		return neededSubmodules;
	}
});
Object.defineProperty(exports, "networkContext", {
	enumerable: true,
	get: function() {
		return networkContext;
	}
});
Object.defineProperty(exports, "openSettings", {
	enumerable: true,
	get: function() {
		return openSettings;
	}
});
Object.defineProperty(exports, "orphanedAt", {
	enumerable: true,
	get: function() {
		return orphanedAt;
	}
});
Object.defineProperty(exports, "painted", {
	enumerable: true,
	get: function() {
		return painted;
	}
});
Object.defineProperty(exports, "pattern", {
	enumerable: true,
	get: function() {
		return pattern;
	}
});
Object.defineProperty(exports, "placeIn", {
	enumerable: true,
	get: function() {
		return placeIn;
	}
});
Object.defineProperty(exports, "pluginAgents", {
	enumerable: true,
	get: function() {
		return pluginAgents;
	}
});
Object.defineProperty(exports, "pluginNameFault", {
	enumerable: true,
	get: function() {
		return pluginNameFault;
	}
});
Object.defineProperty(exports, "progressIn", {
	enumerable: true,
	get: function() {
		return progressIn;
	}
});
Object.defineProperty(exports, "readAgents", {
	enumerable: true,
	get: function() {
		return readAgents;
	}
});
Object.defineProperty(exports, "readInstalls", {
	enumerable: true,
	get: function() {
		return readInstalls;
	}
});
Object.defineProperty(exports, "readInstructions", {
	enumerable: true,
	get: function() {
		return readInstructions;
	}
});
Object.defineProperty(exports, "readNewestSession", {
	enumerable: true,
	get: function() {
		return readNewestSession;
	}
});
Object.defineProperty(exports, "readOutline", {
	enumerable: true,
	get: function() {
		return readOutline;
	}
});
Object.defineProperty(exports, "readTree", {
	enumerable: true,
	get: function() {
		return readTree;
	}
});
Object.defineProperty(exports, "readsAsAnthropics", {
	enumerable: true,
	get: function() {
		return readsAsAnthropics;
	}
});
Object.defineProperty(exports, "remoteOfSource", {
	enumerable: true,
	get: function() {
		return remoteOfSource;
	}
});
Object.defineProperty(exports, "removeTree", {
	enumerable: true,
	get: function() {
		return removeTree;
	}
});
Object.defineProperty(exports, "requireClaude", {
	enumerable: true,
	get: function() {
		return requireClaude;
	}
});
Object.defineProperty(exports, "requireWritableRegistry", {
	enumerable: true,
	get: function() {
		return requireWritableRegistry;
	}
});
Object.defineProperty(exports, "require_cross_spawn", {
	enumerable: true,
	get: function() {
		return require_cross_spawn;
	}
});
Object.defineProperty(exports, "require_picomatch", {
	enumerable: true,
	get: function() {
		return require_picomatch;
	}
});
Object.defineProperty(exports, "reread", {
	enumerable: true,
	get: function() {
		return reread;
	}
});
Object.defineProperty(exports, "runClaude", {
	enumerable: true,
	get: function() {
		return runClaude;
	}
});
Object.defineProperty(exports, "runFinder", {
	enumerable: true,
	get: function() {
		return runFinder;
	}
});
Object.defineProperty(exports, "sentencesOf", {
	enumerable: true,
	get: function() {
		return sentencesOf;
	}
});
Object.defineProperty(exports, "sha256", {
	enumerable: true,
	get: function() {
		return sha256;
	}
});
Object.defineProperty(exports, "sizeOf", {
	enumerable: true,
	get: function() {
		return sizeOf;
	}
});
Object.defineProperty(exports, "tally", {
	enumerable: true,
	get: function() {
		return tally;
	}
});
Object.defineProperty(exports, "tokenFamilyOf", {
	enumerable: true,
	get: function() {
		return tokenFamilyOf;
	}
});
Object.defineProperty(exports, "toolNames", {
	enumerable: true,
	get: function() {
		return toolNames;
	}
});
Object.defineProperty(exports, "treeToInstall", {
	enumerable: true,
	get: function() {
		return treeToInstall;
	}
});
Object.defineProperty(exports, "union", {
	enumerable: true,
	get: function() {
		return union;
	}
});
Object.defineProperty(exports, "valueAt", {
	enumerable: true,
	get: function() {
		return valueAt;
	}
});
Object.defineProperty(exports, "warn", {
	enumerable: true,
	get: function() {
		return warn;
	}
});
Object.defineProperty(exports, "web_request_exports", {
	enumerable: true,
	get: function() {
		return web_request_exports;
	}
});
Object.defineProperty(exports, "windowsOf", {
	enumerable: true,
	get: function() {
		return windowsOf;
	}
});
Object.defineProperty(exports, "withJsonValue", {
	enumerable: true,
	get: function() {
		return withJsonValue;
	}
});
Object.defineProperty(exports, "withLineFeeds", {
	enumerable: true,
	get: function() {
		return withLineFeeds;
	}
});
Object.defineProperty(exports, "wordSet", {
	enumerable: true,
	get: function() {
		return wordSet;
	}
});
Object.defineProperty(exports, "worstFirst", {
	enumerable: true,
	get: function() {
		return worstFirst;
	}
});
Object.defineProperty(exports, "writeTree", {
	enumerable: true,
	get: function() {
		return writeTree;
	}
});
