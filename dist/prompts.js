"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
require("node:path");
require("node:fs");
let node_util = require("node:util");
let node_process = require("node:process");
let node_readline = require("node:readline");
const require_start = require("./start.js");
node_process = require_rolldown_runtime.__toESM(node_process, 1);
node_readline = require_rolldown_runtime.__toESM(node_readline, 1);
// node_modules/.pnpm/fast-string-truncated-width@3.0.3/node_modules/fast-string-truncated-width/dist/utils.js
var getCodePointsLength, isFullWidth, isWideNotCJKTNotEmoji;
function init_utils() {
	return (init_utils = require_rolldown_runtime.__esmMin((() => {
		getCodePointsLength = (() => {
			const SURROGATE_PAIR_RE = /[\uD800-\uDBFF][\uDC00-\uDFFF]/g;
			return (input) => {
				let surrogatePairsNr = 0;
				SURROGATE_PAIR_RE.lastIndex = 0;
				while (SURROGATE_PAIR_RE.test(input)) surrogatePairsNr += 1;
				return input.length - surrogatePairsNr;
			};
		})();
		isFullWidth = (x) => {
			return x === 12288 || x >= 65281 && x <= 65376 || x >= 65504 && x <= 65510;
		};
		isWideNotCJKTNotEmoji = (x) => {
			return x === 8987 || x === 9001 || x >= 12272 && x <= 12287 || x >= 12289 && x <= 12350 || x >= 12441 && x <= 12543 || x >= 12549 && x <= 12591 || x >= 12593 && x <= 12686 || x >= 12688 && x <= 12771 || x >= 12783 && x <= 12830 || x >= 12832 && x <= 12871 || x >= 12880 && x <= 19903 || x >= 65040 && x <= 65049 || x >= 65072 && x <= 65106 || x >= 65108 && x <= 65126 || x >= 65128 && x <= 65131 || x >= 127488 && x <= 127490 || x >= 127504 && x <= 127547 || x >= 127552 && x <= 127560 || x >= 131072 && x <= 196605 || x >= 196608 && x <= 262141;
		};
	})))();
}
// node_modules/.pnpm/fast-string-truncated-width@3.0.3/node_modules/fast-string-truncated-width/dist/index.js
var ANSI_RE, CONTROL_RE, CJKT_WIDE_RE, TAB_RE, EMOJI_RE, LATIN_RE, MODIFIER_RE, NO_TRUNCATION$1, getStringTruncatedWidth;
function init_dist() {
	return (init_dist = require_rolldown_runtime.__esmMin((() => {
		init_utils();
		ANSI_RE = /[\u001b\u009b][[()#;?]*(?:[0-9]{1,4}(?:;[0-9]{0,4})*)?[0-9A-ORZcf-nqry=><]|\u001b\]8;[^;]*;.*?(?:\u0007|\u001b\u005c)/y;
		CONTROL_RE = /[\x00-\x08\x0A-\x1F\x7F-\x9F]{1,1000}/y;
		CJKT_WIDE_RE = /(?:(?![\uFF61-\uFF9F\uFF00-\uFFEF])[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Script=Tangut}]){1,1000}/uy;
		TAB_RE = /\t{1,1000}/y;
		EMOJI_RE = /[\u{1F1E6}-\u{1F1FF}]{2}|\u{1F3F4}[\u{E0061}-\u{E007A}]{2}[\u{E0030}-\u{E0039}\u{E0061}-\u{E007A}]{1,3}\u{E007F}|(?:\p{Emoji}\uFE0F\u20E3?|\p{Emoji_Modifier_Base}\p{Emoji_Modifier}?|\p{Emoji_Presentation})(?:\u200D(?:\p{Emoji_Modifier_Base}\p{Emoji_Modifier}?|\p{Emoji_Presentation}|\p{Emoji}\uFE0F\u20E3?))*/uy;
		LATIN_RE = /(?:[\x20-\x7E\xA0-\xFF](?!\uFE0F)){1,1000}/y;
		MODIFIER_RE = /\p{M}+/gu;
		NO_TRUNCATION$1 = {
			limit: 1e400,
			ellipsis: ""
		};
		getStringTruncatedWidth = (input, truncationOptions = {}, widthOptions = {}) => {
			const LIMIT = truncationOptions.limit ?? 1e400;
			const ELLIPSIS = truncationOptions.ellipsis ?? "";
			const ELLIPSIS_WIDTH = truncationOptions?.ellipsisWidth ?? (ELLIPSIS ? getStringTruncatedWidth(ELLIPSIS, NO_TRUNCATION$1, widthOptions).width : 0);
			const ANSI_WIDTH = 0;
			const CONTROL_WIDTH = widthOptions.controlWidth ?? 0;
			const TAB_WIDTH = widthOptions.tabWidth ?? 8;
			const EMOJI_WIDTH = widthOptions.emojiWidth ?? 2;
			const FULL_WIDTH_WIDTH = 2;
			const REGULAR_WIDTH = widthOptions.regularWidth ?? 1;
			const WIDE_WIDTH = widthOptions.wideWidth ?? FULL_WIDTH_WIDTH;
			const PARSE_BLOCKS = [
				[LATIN_RE, REGULAR_WIDTH],
				[ANSI_RE, ANSI_WIDTH],
				[CONTROL_RE, CONTROL_WIDTH],
				[TAB_RE, TAB_WIDTH],
				[EMOJI_RE, EMOJI_WIDTH],
				[CJKT_WIDE_RE, WIDE_WIDTH]
			];
			let indexPrev = 0;
			let index = 0;
			let length = input.length;
			let lengthExtra = 0;
			let truncationEnabled = false;
			let truncationIndex = length;
			let truncationLimit = Math.max(0, LIMIT - ELLIPSIS_WIDTH);
			let unmatchedStart = 0;
			let unmatchedEnd = 0;
			let width = 0;
			let widthExtra = 0;
			outer: while (true) {
				if (unmatchedEnd > unmatchedStart || index >= length && index > indexPrev) {
					const unmatched = input.slice(unmatchedStart, unmatchedEnd) || input.slice(indexPrev, index);
					lengthExtra = 0;
					for (const char of unmatched.replaceAll(MODIFIER_RE, "")) {
						const codePoint = char.codePointAt(0) || 0;
						if (isFullWidth(codePoint)) widthExtra = FULL_WIDTH_WIDTH;
						else if (isWideNotCJKTNotEmoji(codePoint)) widthExtra = WIDE_WIDTH;
						else widthExtra = REGULAR_WIDTH;
						if (width + widthExtra > truncationLimit) truncationIndex = Math.min(truncationIndex, Math.max(unmatchedStart, indexPrev) + lengthExtra);
						if (width + widthExtra > LIMIT) {
							truncationEnabled = true;
							break outer;
						}
						lengthExtra += char.length;
						width += widthExtra;
					}
					unmatchedStart = unmatchedEnd = 0;
				}
				if (index >= length) break outer;
				for (let i = 0, l = PARSE_BLOCKS.length; i < l; i++) {
					const [BLOCK_RE, BLOCK_WIDTH] = PARSE_BLOCKS[i];
					BLOCK_RE.lastIndex = index;
					if (BLOCK_RE.test(input)) {
						lengthExtra = BLOCK_RE === CJKT_WIDE_RE ? getCodePointsLength(input.slice(index, BLOCK_RE.lastIndex)) : BLOCK_RE === EMOJI_RE ? 1 : BLOCK_RE.lastIndex - index;
						widthExtra = lengthExtra * BLOCK_WIDTH;
						if (width + widthExtra > truncationLimit) truncationIndex = Math.min(truncationIndex, index + Math.floor((truncationLimit - width) / BLOCK_WIDTH));
						if (width + widthExtra > LIMIT) {
							truncationEnabled = true;
							break outer;
						}
						width += widthExtra;
						unmatchedStart = indexPrev;
						unmatchedEnd = index;
						index = indexPrev = BLOCK_RE.lastIndex;
						continue outer;
					}
				}
				index += 1;
			}
			return {
				width: truncationEnabled ? truncationLimit : width,
				index: truncationEnabled ? truncationIndex : length,
				truncated: truncationEnabled,
				ellipsed: truncationEnabled && LIMIT >= ELLIPSIS_WIDTH
			};
		};
	})))();
}
// node_modules/.pnpm/fast-string-width@3.0.2/node_modules/fast-string-width/dist/index.js
var NO_TRUNCATION, fastStringWidth;
function init_dist$1() {
	return (init_dist$1 = require_rolldown_runtime.__esmMin((() => {
		init_dist();
		NO_TRUNCATION = {
			limit: 1e400,
			ellipsis: "",
			ellipsisWidth: 0
		};
		fastStringWidth = (input, options = {}) => {
			return getStringTruncatedWidth(input, NO_TRUNCATION, options).width;
		};
	})))();
}
// node_modules/.pnpm/fast-wrap-ansi@0.2.4/node_modules/fast-wrap-ansi/lib/main.js
function wrapAnsi(string, columns, options) {
	return String(string).normalize().split(CRLF_OR_LF).map((line) => exec(line, columns, options)).join("\n");
}
var ESC$1, CSI$1, END_CODE, ANSI_ESCAPE_BELL, ANSI_CSI, ANSI_OSC, ANSI_SGR_TERMINATOR, ANSI_ESCAPE_LINK, GROUP_REGEX, ESC_REGEX, getClosingCode, wrapAnsiCode, wrapAnsiHyperlink, segmenter, NON_ASCII_REGEX, wrapWord, NON_PRINTABLE_ASCII_REGEX, stringVisibleTrimSpacesRight, exec, CRLF_OR_LF;
function init_main() {
	return (init_main = require_rolldown_runtime.__esmMin((() => {
		init_dist$1();
		ESC$1 = "\x1B";
		CSI$1 = "";
		END_CODE = 39;
		ANSI_ESCAPE_BELL = "\x07";
		ANSI_CSI = "[";
		ANSI_OSC = "]";
		ANSI_SGR_TERMINATOR = "m";
		ANSI_ESCAPE_LINK = `${ANSI_OSC}8;;`;
		GROUP_REGEX = new RegExp(`(?:\\${ANSI_CSI}(?<code>\\d+)m|\\${ANSI_ESCAPE_LINK}(?<uri>[^${ANSI_ESCAPE_BELL}]*)${ANSI_ESCAPE_BELL})`, "y");
		ESC_REGEX = new RegExp(`[${ESC$1}${CSI$1}\n]`, "g");
		getClosingCode = (openingCode) => {
			if (openingCode >= 30 && openingCode <= 37) return 39;
			if (openingCode >= 90 && openingCode <= 97) return 39;
			if (openingCode >= 40 && openingCode <= 47) return 49;
			if (openingCode >= 100 && openingCode <= 107) return 49;
			if (openingCode === 1 || openingCode === 2) return 22;
			if (openingCode === 3) return 23;
			if (openingCode === 4) return 24;
			if (openingCode === 7) return 27;
			if (openingCode === 8) return 28;
			if (openingCode === 9) return 29;
			if (openingCode === 0) return 0;
		};
		wrapAnsiCode = (code) => `${ESC$1}${ANSI_CSI}${code}${ANSI_SGR_TERMINATOR}`;
		wrapAnsiHyperlink = (url) => `${ESC$1}${ANSI_ESCAPE_LINK}${url}${ANSI_ESCAPE_BELL}`;
		segmenter = typeof Intl !== "undefined" && typeof Intl.Segmenter === "function" ? new Intl.Segmenter() : void 0;
		NON_ASCII_REGEX = /\P{ASCII}/u;
		wrapWord = (rows, word, columns) => {
			const characters = (segmenter && NON_ASCII_REGEX.test(word) ? Array.from(segmenter.segment(word), (segment) => segment.segment) : word)[Symbol.iterator]();
			let isInsideEscape = false;
			let isInsideLinkEscape = false;
			let lastRow = rows.at(-1);
			let visible = lastRow === void 0 ? 0 : fastStringWidth(lastRow);
			let currentCharacter = characters.next();
			let nextCharacter = characters.next();
			let rawCharacterIndex = 0;
			while (!currentCharacter.done) {
				const character = currentCharacter.value;
				const characterLength = fastStringWidth(character);
				if (visible + characterLength <= columns) rows[rows.length - 1] += character;
				else {
					rows.push(character);
					visible = 0;
				}
				if (character === ESC$1 || character === CSI$1) {
					isInsideEscape = true;
					isInsideLinkEscape = word.startsWith(ANSI_ESCAPE_LINK, rawCharacterIndex + 1);
				}
				if (isInsideEscape) {
					if (isInsideLinkEscape) {
						if (character === ANSI_ESCAPE_BELL) {
							isInsideEscape = false;
							isInsideLinkEscape = false;
						}
					} else if (character[0] === ANSI_SGR_TERMINATOR) isInsideEscape = false;
				} else {
					visible += characterLength;
					if (visible === columns && !nextCharacter.done) {
						rows.push("");
						visible = 0;
					}
				}
				currentCharacter = nextCharacter;
				nextCharacter = characters.next();
				rawCharacterIndex += character.length;
			}
			lastRow = rows.at(-1);
			if (!visible && lastRow !== void 0 && lastRow.length && rows.length > 1) rows[rows.length - 2] += rows.pop();
		};
		NON_PRINTABLE_ASCII_REGEX = /[^\x20-\x7E]/;
		stringVisibleTrimSpacesRight = (string) => {
			if (!NON_PRINTABLE_ASCII_REGEX.test(string)) {
				let end = string.length;
				while (end && string.charCodeAt(end - 1) === 32) end--;
				return end === string.length ? string : string.slice(0, end);
			}
			const words = string.split(" ");
			let last = words.length;
			while (last) {
				if (fastStringWidth(words[last - 1])) break;
				last--;
			}
			if (last === words.length) return string;
			return words.slice(0, last).join(" ") + words.slice(last).join("");
		};
		exec = (string, columns, options = {}) => {
			if (options.trim !== false && string.trim() === "") return "";
			let returnValue = "";
			let escapeCode;
			let escapeUrl;
			const words = string.split(" ");
			let rows = [""];
			let rowLength = 0;
			for (let index = 0; index < words.length; index++) {
				const word = words[index];
				if (options.trim !== false) {
					const row = rows.at(-1) ?? "";
					const trimmed = row.trimStart();
					if (row.length !== trimmed.length) {
						rows[rows.length - 1] = trimmed;
						rowLength = fastStringWidth(trimmed);
					}
				}
				if (index !== 0) {
					if (rowLength >= columns && (options.wordWrap === false || options.trim === false)) {
						rows.push("");
						rowLength = 0;
					}
					if (rowLength || options.trim === false) {
						rows[rows.length - 1] += " ";
						rowLength++;
					}
				}
				const wordLength = fastStringWidth(word);
				if (options.hard && wordLength > columns) {
					const remainingColumns = columns - rowLength;
					const breaksStartingThisLine = 1 + Math.floor((wordLength - remainingColumns - 1) / columns);
					if (Math.floor((wordLength - 1) / columns) < breaksStartingThisLine) rows.push("");
					wrapWord(rows, word, columns);
					rowLength = fastStringWidth(rows.at(-1) ?? "");
					continue;
				}
				if (rowLength + wordLength > columns && rowLength && wordLength) {
					if (options.wordWrap === false && rowLength < columns) {
						wrapWord(rows, word, columns);
						rowLength = fastStringWidth(rows.at(-1) ?? "");
						continue;
					}
					rows.push("");
					rowLength = 0;
				}
				if (rowLength + wordLength > columns && options.wordWrap === false) {
					wrapWord(rows, word, columns);
					rowLength = fastStringWidth(rows.at(-1) ?? "");
					continue;
				}
				rows[rows.length - 1] += word;
				rowLength += wordLength;
			}
			if (options.trim !== false) rows = rows.map((row) => stringVisibleTrimSpacesRight(row));
			const preString = rows.join("\n");
			const length = preString.length;
			const close = () => {
				if (escapeUrl) returnValue += wrapAnsiHyperlink("");
				const closingCode = escapeCode ? getClosingCode(escapeCode) : void 0;
				if (escapeCode && closingCode) returnValue += wrapAnsiCode(closingCode);
			};
			const reopen = () => {
				if (escapeCode && getClosingCode(escapeCode)) returnValue += wrapAnsiCode(escapeCode);
				if (escapeUrl) returnValue += wrapAnsiHyperlink(escapeUrl);
			};
			let i = 0;
			while (i < length) {
				ESC_REGEX.lastIndex = i;
				const special = ESC_REGEX.exec(preString);
				if (special === null) {
					returnValue += preString.slice(i);
					break;
				}
				const index = special.index;
				if (index > i) {
					returnValue += preString.slice(i, index);
					if (preString[index] === "\n") close();
				}
				const character = preString[index];
				returnValue += character;
				if (character === "\n") {
					if (preString[index + 1] === "\n") close();
					else reopen();
					i = index + 1;
					continue;
				}
				let end = index;
				GROUP_REGEX.lastIndex = index + 1;
				const groupsResult = GROUP_REGEX.exec(preString);
				if (groupsResult) {
					const groups = groupsResult.groups;
					if (groups?.code !== void 0) {
						const code = Number.parseFloat(groups.code);
						escapeCode = code === END_CODE ? void 0 : code;
					} else if (groups?.uri !== void 0) escapeUrl = groups.uri.length === 0 ? void 0 : groups.uri;
					returnValue += groupsResult[0];
					end += groupsResult[0].length;
				}
				if (preString[end + 1] === "\n") close();
				i = end + 1;
			}
			return returnValue;
		};
		CRLF_OR_LF = /\r?\n/;
	})))();
}
// node_modules/.pnpm/sisteransi@2.0.1/node_modules/sisteransi/dist/index.js
var ESC, CSI, cursor, erase;
function init_dist$2() {
	return (init_dist$2 = require_rolldown_runtime.__esmMin((() => {
		ESC = "\x1B";
		CSI = `${ESC}[`;
		cursor = {
			to(x, y) {
				if (y === void 0) return `${CSI}${x + 1}G`;
				return `${CSI}${y + 1};${x + 1}H`;
			},
			move(x, y) {
				let ret = "";
				if (x < 0) ret += `${CSI}${-x}D`;
				else if (x > 0) ret += `${CSI}${x}C`;
				if (y < 0) ret += `${CSI}${-y}A`;
				else if (y > 0) ret += `${CSI}${y}B`;
				return ret;
			},
			up: (count = 1) => count === 0 ? "" : `${CSI}${count}A`,
			down: (count = 1) => count === 0 ? "" : `${CSI}${count}B`,
			forward: (count = 1) => count === 0 ? "" : `${CSI}${count}C`,
			backward: (count = 1) => count === 0 ? "" : `${CSI}${count}D`,
			nextLine: (count = 1) => `${CSI}E`.repeat(count),
			prevLine: (count = 1) => `${CSI}F`.repeat(count),
			left: `${CSI}G`,
			hide: `${CSI}?25l`,
			show: `${CSI}?25h`,
			save: `${ESC}7`,
			restore: `${ESC}8`
		};
		erase = {
			screen: `${CSI}2J`,
			up: (count = 1) => `${CSI}1J`.repeat(count),
			down: (count = 1) => `${CSI}J`.repeat(count),
			line: `${CSI}2K`,
			lineEnd: `${CSI}K`,
			lineStart: `${CSI}1K`,
			lines(count) {
				let clear = "";
				for (let i = 0; i < count; i++) clear += this.line + (i < count - 1 ? cursor.up() : "");
				if (count) clear += cursor.left;
				return clear;
			}
		};
	})))();
}
// node_modules/.pnpm/@clack+core@1.6.0/node_modules/@clack/core/dist/index.mjs
function findCursor(o, s, l) {
	if (!l.some((r) => !r.disabled)) return o;
	const t = o + s, n = Math.max(l.length - 1, 0), e = t < 0 ? n : t > n ? 0 : t;
	return l[e]?.disabled ? findCursor(e, s < 0 ? -1 : 1, l) : e;
}
function isAccessible(n) {
	if (n !== void 0) return n;
	if (settings.accessible !== void 0) return settings.accessible;
	const e = process.env.ACCESSIBLE;
	return e !== void 0 && e !== "" && e !== "0" && e !== "false";
}
function isActionKey(n, e) {
	if (typeof n == "string") return settings.aliases.get(n) === e;
	for (const s of n) if (s !== void 0 && isActionKey(s, e)) return true;
	return false;
}
function diffLines(i, s) {
	if (i === s) return;
	const e = i.split(`
`), t = s.split(`
`), r = Math.max(e.length, t.length), f = [];
	for (let n = 0; n < r; n++) e[n] !== t[n] && f.push(n);
	return {
		lines: f,
		numLinesBefore: e.length,
		numLinesAfter: t.length,
		numLines: r
	};
}
function isCancel(e) {
	return e === CANCEL_SYMBOL;
}
function setRawMode(e, r) {
	const o = e;
	o.isTTY && o.setRawMode(r);
}
function wrapTextWithPrefix(e, r, o, n = o, s = o, t) {
	return wrapAnsi(r, getColumns(e ?? node_process.stdout) - fastStringWidth(o), {
		hard: true,
		trim: false
	}).split(`
`).map((c, a, g) => {
		const m = t ? t(c, a) : c;
		return a === 0 ? `${n}${m}` : a === g.length - 1 ? `${s}${m}` : `${o}${m}`;
	}).join(`
`);
}
function runValidation(e, a) {
	if ("~standard" in e) {
		const n = e["~standard"].validate(a);
		return n instanceof Promise ? n.then((r) => r.issues?.at(0)?.message) : n.issues?.at(0)?.message;
	}
	return e(a);
}
var settings, CANCEL_SYMBOL, getColumns, getRows, C$1, r, n$1, n;
function init_dist$3() {
	return (init_dist$3 = require_rolldown_runtime.__esmMin((() => {
		init_main();
		init_dist$2();
		init_dist$1();
		settings = {
			actions: new Set([
				"up",
				"down",
				"left",
				"right",
				"space",
				"enter",
				"cancel"
			]),
			aliases: new Map([
				["k", "up"],
				["j", "down"],
				["h", "left"],
				["l", "right"],
				["", "cancel"],
				["escape", "cancel"]
			]),
			messages: {
				cancel: "Canceled",
				error: "Something went wrong"
			},
			withGuide: true,
			accessible: void 0,
			date: {
				monthNames: [...[
					"January",
					"February",
					"March",
					"April",
					"May",
					"June",
					"July",
					"August",
					"September",
					"October",
					"November",
					"December"
				]],
				messages: {
					required: "Please enter a valid date",
					invalidMonth: "There are only 12 months in a year",
					invalidDay: (n, e) => `There are only ${n} days in ${e}`,
					afterMin: (n) => `Date must be on or after ${n.toISOString().slice(0, 10)}`,
					beforeMax: (n) => `Date must be on or before ${n.toISOString().slice(0, 10)}`
				}
			}
		};
		globalThis.process.platform.startsWith("win");
		CANCEL_SYMBOL = Symbol("clack:cancel");
		getColumns = (e) => "columns" in e && typeof e.columns == "number" ? e.columns : 80;
		getRows = (e) => "rows" in e && typeof e.rows == "number" ? e.rows : 20;
		C$1 = class C {
			input;
			output;
			_abortSignal;
			rl;
			opts;
			_render;
			_track = false;
			_prevFrame = "";
			_subscribers = new Map();
			_cursor = 0;
			state = "initial";
			error = "";
			value;
			userInput = "";
			get accessible() {
				return isAccessible(this.opts.accessible);
			}
			constructor(t, e = true) {
				const { input: i = node_process.stdin, output: s = node_process.stdout, render: r, signal: n, ...o } = t;
				this.opts = o, this.onKeypress = this.onKeypress.bind(this), this.close = this.close.bind(this), this.render = this.render.bind(this), this._render = r.bind(this), this._track = e, this._abortSignal = n, this.input = i, this.output = s;
			}
			unsubscribe() {
				this._subscribers.clear();
			}
			setSubscriber(t, e) {
				const i = this._subscribers.get(t) ?? [];
				i.push(e), this._subscribers.set(t, i);
			}
			on(t, e) {
				this.setSubscriber(t, { cb: e });
			}
			once(t, e) {
				this.setSubscriber(t, {
					cb: e,
					once: true
				});
			}
			emit(t, ...e) {
				const i = this._subscribers.get(t) ?? [], s = [];
				for (const r of i) r.cb(...e), r.once && s.push(() => i.splice(i.indexOf(r), 1));
				for (const r of s) r();
			}
			prompt() {
				return new Promise((t) => {
					if (this._abortSignal) {
						if (this._abortSignal.aborted) return this.state = "cancel", this.close(), t(CANCEL_SYMBOL);
						this._abortSignal.addEventListener("abort", () => {
							this.state = "cancel", this.close();
						}, { once: true });
					}
					this.rl = node_readline.default.createInterface({
						input: this.input,
						tabSize: 2,
						prompt: "",
						escapeCodeTimeout: 50,
						terminal: true
					}), this.rl.prompt(), this.opts.initialUserInput !== void 0 && this._setUserInput(this.opts.initialUserInput, true), this.input.on("keypress", this.onKeypress), setRawMode(this.input, true), this.output.on("resize", this.render), this.render(), this.once("submit", () => {
						this.output.write(cursor.show), this.output.off("resize", this.render), setRawMode(this.input, false), t(this.value);
					}), this.once("cancel", () => {
						this.output.write(cursor.show), this.output.off("resize", this.render), setRawMode(this.input, false), t(CANCEL_SYMBOL);
					});
				});
			}
			_isActionKey(t, e) {
				return t === "	";
			}
			_shouldSubmit(t, e) {
				return true;
			}
			_setValue(t) {
				this.value = t, this.emit("value", this.value);
			}
			_setUserInput(t, e) {
				this.userInput = t ?? "", this.emit("userInput", this.userInput), e && this._track && this.rl && (this.rl.write(this.userInput), this._cursor = this.rl.cursor);
			}
			_clearUserInput() {
				this.rl?.write(null, {
					ctrl: true,
					name: "u"
				}), this._setUserInput("");
			}
			async onKeypress(t, e) {
				if (this.state !== "validating") {
					if (this._track && e.name !== "return" && (e.name && this._isActionKey(t, e) && this.rl?.write(null, {
						ctrl: true,
						name: "h"
					}), this._cursor = this.rl?.cursor ?? 0, this._setUserInput(this.rl?.line)), this.state === "error" && (this.state = "active"), e?.name && (!this._track && settings.aliases.has(e.name) && this.emit("cursor", settings.aliases.get(e.name)), settings.actions.has(e.name) && this.emit("cursor", e.name)), t && (t.toLowerCase() === "y" || t.toLowerCase() === "n") && this.emit("confirm", t.toLowerCase() === "y"), this.emit("key", t, e), e?.name === "return" && this._shouldSubmit(t, e)) {
						if (this.opts.validate) {
							const i = runValidation(this.opts.validate, this.value);
							let s;
							i instanceof Promise ? (this.state = "validating", this.render(), s = await i) : s = i, s && (this.error = s instanceof Error ? s.message : s, this.state = "error", this.rl?.write(this.userInput));
						}
						this.state !== "error" && (this.state = "submit");
					}
					isActionKey([
						t,
						e?.name,
						e?.sequence
					], "cancel") && (this.state = "cancel"), (this.state === "submit" || this.state === "cancel") && this.emit("finalize"), this.render(), (this.state === "submit" || this.state === "cancel") && this.close();
				}
			}
			close() {
				this.input.unpipe(), this.input.removeListener("keypress", this.onKeypress), this.output.write(`
`), setRawMode(this.input, false), this.rl?.close(), this.rl = void 0, this.emit(`${this.state}`, this.value), this.unsubscribe();
			}
			restoreCursor() {
				const t = wrapAnsi(this._prevFrame, getColumns(this.output), {
					hard: true,
					trim: false
				}).split(`
`).length - 1;
				this.output.write(cursor.move(-999, t * -1));
			}
			render() {
				const t = wrapAnsi(this._render(this) ?? "", getColumns(this.output), {
					hard: true,
					trim: false
				});
				if (t !== this._prevFrame) {
					if (this.state === "initial") this.output.write(cursor.hide);
					else {
						const e = diffLines(this._prevFrame, t), i = getRows(this.output);
						if (this.restoreCursor(), e) {
							const s = Math.max(0, e.numLinesAfter - i), r = Math.max(0, e.numLinesBefore - i);
							let n = e.lines.find((o) => o >= s);
							if (n === void 0) {
								this._prevFrame = t;
								return;
							}
							if (e.lines.length === 1) {
								this.output.write(cursor.move(0, n - r)), this.output.write(erase.lines(1));
								const o = t.split(`
`);
								this.output.write(o[n]), this._prevFrame = t, this.output.write(cursor.move(0, o.length - n - 1));
								return;
							} else if (e.lines.length > 1) {
								if (s < r) n = s;
								else {
									const h = n - r;
									h > 0 && this.output.write(cursor.move(0, h));
								}
								this.output.write(erase.down());
								const m = t.split(`
`).slice(n);
								this.output.write(m.join(`
`)), this._prevFrame = t;
								return;
							}
						}
						this.output.write(erase.down());
					}
					this.output.write(t), this.state === "initial" && (this.state = "active"), this._prevFrame = t;
				}
			}
		};
		r = class extends C$1 {
			get cursor() {
				return this.value ? 0 : 1;
			}
			get _value() {
				return this.cursor === 0;
			}
			constructor(t) {
				super(t, false), this.value = !!t.initialValue, this.on("userInput", () => {
					this.value = this._value;
				}), this.on("confirm", (i) => {
					this.output.write(cursor.move(0, -1)), this.value = i, this.state = "submit", this.close();
				}), this.on("cursor", () => {
					this.value = !this.value;
				});
			}
		};
		n$1 = class n extends C$1 {
			options;
			cursor = 0;
			get _selectedValue() {
				return this.options[this.cursor];
			}
			changeValue() {
				const e = this._selectedValue;
				this.value = e === void 0 ? void 0 : e.value;
			}
			constructor(e) {
				super(e, false), this.options = e.options;
				const o = this.options.findIndex(({ value: s }) => s === e.initialValue), t = o === -1 ? 0 : o;
				this.cursor = this.options[t]?.disabled ? findCursor(t, 1, this.options) : t, this.changeValue(), this.on("cursor", (s) => {
					switch (s) {
						case "left":
						case "up":
							this.cursor = findCursor(this.cursor, -1, this.options);
							break;
						case "down":
						case "right": this.cursor = findCursor(this.cursor, 1, this.options);
					}
					this.changeValue();
				});
			}
		};
		n = class extends C$1 {
			get userInputWithCursor() {
				if (this.state === "submit") return this.userInput;
				const t = this.userInput;
				if (this.cursor >= t.length) return `${this.userInput}\u2588`;
				const r = t.slice(0, this.cursor), s = t.slice(this.cursor, this.cursor + 1), e = t.slice(this.cursor + 1);
				return `${r}${(0, node_util.styleText)("inverse", s)}${e}`;
			}
			get cursor() {
				return this._cursor;
			}
			constructor(t) {
				super({
					...t,
					initialUserInput: t.initialUserInput ?? t.initialValue
				}), this.on("userInput", (r) => {
					this._setValue(r);
				}), this.on("finalize", () => {
					this.value || (this.value = t.defaultValue), this.value === void 0 && (this.value = "");
				});
			}
		};
	})))();
}
// node_modules/.pnpm/@clack+prompts@1.9.0/node_modules/@clack/prompts/dist/index.mjs
function isUnicodeSupported() {
	if (node_process.default.platform !== "win32") return node_process.default.env.TERM !== "linux";
	return Boolean(node_process.default.env.CI) || Boolean(node_process.default.env.WT_SESSION) || Boolean(node_process.default.env.TERMINUS_SUBLIME) || node_process.default.env.ConEmuTask === "{cmd::Cmder}" || node_process.default.env.TERM_PROGRAM === "Terminus-Sublime" || node_process.default.env.TERM_PROGRAM === "vscode" || node_process.default.env.TERM === "xterm-256color" || node_process.default.env.TERM === "alacritty" || node_process.default.env.TERMINAL_EMULATOR === "JetBrains-JediTerm";
}
function formatInstructionFooter(e, o, r) {
	const s = r ? `${(0, node_util.styleText)("cyan", S_BAR)}  ` : "", n = wrapTextWithPrefix(e, o.join(" • "), s).split(`
`);
	return r && n.push((0, node_util.styleText)("cyan", S_BAR_END)), n;
}
var unicode, unicodeOr, S_STEP_ACTIVE, S_STEP_CANCEL, S_STEP_ERROR, S_STEP_SUBMIT, S_BAR, S_BAR_END, S_RADIO_ACTIVE, S_RADIO_INACTIVE, symbol, symbolBar, E$1, limitOptions, confirm, SELECT_INSTRUCTIONS, c, select, text;
function init_dist$4() {
	return (init_dist$4 = require_rolldown_runtime.__esmMin((() => {
		init_dist$3();
		init_main();
		unicode = isUnicodeSupported();
		unicodeOr = (e, o) => unicode ? e : o;
		S_STEP_ACTIVE = unicodeOr("◆", "*");
		S_STEP_CANCEL = unicodeOr("■", "x");
		S_STEP_ERROR = unicodeOr("▲", "x");
		S_STEP_SUBMIT = unicodeOr("◇", "o");
		unicodeOr("┌", "T");
		S_BAR = unicodeOr("│", "|");
		S_BAR_END = unicodeOr("└", "—");
		unicodeOr("┐", "T");
		unicodeOr("┘", "—");
		S_RADIO_ACTIVE = unicodeOr("●", ">");
		S_RADIO_INACTIVE = unicodeOr("○", " ");
		unicodeOr("◻", "[•]");
		unicodeOr("◼", "[+]");
		unicodeOr("◻", "[ ]");
		unicodeOr("▪", "•");
		unicodeOr("─", "-");
		unicodeOr("╮", "+");
		unicodeOr("├", "+");
		unicodeOr("╯", "+");
		unicodeOr("╰", "+");
		unicodeOr("╭", "+");
		unicodeOr("●", "•");
		unicodeOr("◆", "*");
		unicodeOr("▲", "!");
		unicodeOr("■", "x");
		symbol = (e) => {
			switch (e) {
				case "initial":
				case "active": return (0, node_util.styleText)("cyan", S_STEP_ACTIVE);
				case "cancel": return (0, node_util.styleText)("red", S_STEP_CANCEL);
				case "error": return (0, node_util.styleText)("yellow", S_STEP_ERROR);
				case "submit": return (0, node_util.styleText)("green", S_STEP_SUBMIT);
				case "validating": return (0, node_util.styleText)("dim", S_STEP_ACTIVE);
			}
		};
		symbolBar = (e) => {
			switch (e) {
				case "initial":
				case "active": return (0, node_util.styleText)("cyan", S_BAR);
				case "cancel": return (0, node_util.styleText)("red", S_BAR);
				case "error": return (0, node_util.styleText)("yellow", S_BAR);
				case "submit": return (0, node_util.styleText)("green", S_BAR);
			}
		};
		E$1 = (l, e, w, p, b, C = false) => {
			let r = e, O = 0;
			if (C) for (let i = p - 1; i >= w; i--) {
				const m = l[i];
				if (m && (r -= m.length), O++, r <= b) break;
			}
			else for (let i = w; i < p; i++) {
				const m = l[i];
				if (m && (r -= m.length), O++, r <= b) break;
			}
			return {
				lineCount: r,
				removals: O
			};
		};
		limitOptions = ({ cursor: l, options: e, style: w, output: p = process.stdout, maxItems: b = Number.POSITIVE_INFINITY, columnPadding: C = 0, rowPadding: r = 4 }) => {
			const i = getColumns(p) - C, m = getRows(p), M = (0, node_util.styleText)("dim", "..."), v = Math.max(m - r, 0), a = Math.max(Math.min(b, v), 5);
			let f = 0;
			l >= a - 3 && (f = Math.max(Math.min(l - a + 3, e.length - a), 0));
			let d = a < e.length && f > 0, c = a < e.length && f + a < e.length;
			const I = Math.min(f + a, e.length), s = [];
			let g = 0;
			d && g++, c && g++;
			const T = f + (d ? 1 : 0), W = I - (c ? 1 : 0);
			for (let t = T; t < W; t++) {
				const n = e[t], h = wrapAnsi(n !== void 0 ? w(n, t === l) : "", i, {
					hard: true,
					trim: false
				}).split(`
`);
				s.push(h), g += h.length;
			}
			if (g > v) {
				let t = 0, n = 0, o = g;
				const h = l - T;
				let u = v;
				const L = () => E$1(s, o, 0, h, u), y = () => E$1(s, o, h + 1, s.length, u, true);
				d ? ({lineCount: o, removals: t} = L(), o > u && (c || (u -= 1), {lineCount: o, removals: n} = y())) : (c || (u -= 1), {lineCount: o, removals: n} = y(), o > u && (u -= 1, {lineCount: o, removals: t} = L())), t > 0 && (d = true, s.splice(0, t)), n > 0 && (c = true, s.splice(s.length - n, n));
			}
			const x = [];
			d && x.push(M);
			for (const t of s) for (const n of t) x.push(n);
			return c && x.push(M), x;
		};
		confirm = (e) => {
			const a = e.active ?? "Yes", o = e.inactive ?? "No";
			return new r({
				active: a,
				inactive: o,
				signal: e.signal,
				input: e.input,
				output: e.output,
				initialValue: e.initialValue ?? true,
				render() {
					const i = e.withGuide ?? settings.withGuide, u = `${symbol(this.state)}  `, l = i ? `${(0, node_util.styleText)("gray", S_BAR)}  ` : "", f = wrapTextWithPrefix(e.output, e.message, l, u), s = `${i ? `${(0, node_util.styleText)("gray", S_BAR)}
` : ""}${f}
`, c = this.value ? a : o;
					switch (this.state) {
						case "submit": return `${s}${i ? `${(0, node_util.styleText)("gray", S_BAR)}  ` : ""}${(0, node_util.styleText)("dim", c)}`;
						case "cancel": return `${s}${i ? `${(0, node_util.styleText)("gray", S_BAR)}  ` : ""}${(0, node_util.styleText)(["strikethrough", "dim"], c)}${i ? `
${(0, node_util.styleText)("gray", S_BAR)}` : ""}`;
						default: {
							const r = i ? `${(0, node_util.styleText)("cyan", S_BAR)}  ` : "", g = i ? (0, node_util.styleText)("cyan", S_BAR_END) : "";
							return `${s}${r}${this.value ? `${(0, node_util.styleText)("green", S_RADIO_ACTIVE)} ${a}` : `${(0, node_util.styleText)("dim", S_RADIO_INACTIVE)} ${(0, node_util.styleText)("dim", a)}`}${e.vertical ? i ? `
${(0, node_util.styleText)("cyan", S_BAR)}  ` : `
` : ` ${(0, node_util.styleText)("dim", "/")} `}${this.value ? `${(0, node_util.styleText)("dim", S_RADIO_INACTIVE)} ${(0, node_util.styleText)("dim", o)}` : `${(0, node_util.styleText)("green", S_RADIO_ACTIVE)} ${o}`}
${g}
`;
						}
					}
				}
			}).prompt();
		};
		`${(0, node_util.styleText)("dim", "↑/↓")}`, `${(0, node_util.styleText)("dim", "Space:")}`, `${(0, node_util.styleText)("dim", "Enter:")}`;
		unicodeOr("─", "-"), unicodeOr("━", "="), unicodeOr("█", "#");
		SELECT_INSTRUCTIONS = [`${(0, node_util.styleText)("dim", "↑/↓")} to navigate`, `${(0, node_util.styleText)("dim", "Enter:")} confirm`];
		c = (t, o) => t.includes(`
`) ? t.split(`
`).map((d) => o(d)).join(`
`) : o(t);
		select = (t) => {
			const o = (n, m) => {
				if (n === void 0) return "";
				const s = n.label ?? String(n.value);
				switch (m) {
					case "disabled": return `${(0, node_util.styleText)("gray", S_RADIO_INACTIVE)} ${c(s, (i) => (0, node_util.styleText)("gray", i))}${n.hint ? ` ${(0, node_util.styleText)("dim", `(${n.hint ?? "disabled"})`)}` : ""}`;
					case "selected": return `${c(s, (i) => (0, node_util.styleText)("dim", i))}`;
					case "active": return `${(0, node_util.styleText)("green", S_RADIO_ACTIVE)} ${s}${n.hint ? ` ${(0, node_util.styleText)("dim", `(${n.hint})`)}` : ""}`;
					case "cancelled": return `${c(s, (i) => (0, node_util.styleText)(["strikethrough", "dim"], i))}`;
					default: return `${(0, node_util.styleText)("dim", S_RADIO_INACTIVE)} ${c(s, (i) => (0, node_util.styleText)("dim", i))}`;
				}
			}, d = t.showInstructions ?? true;
			return new n$1({
				options: t.options,
				signal: t.signal,
				input: t.input,
				output: t.output,
				initialValue: t.initialValue,
				render() {
					const n = t.withGuide ?? settings.withGuide, m = `${symbol(this.state)}  `, s = `${symbolBar(this.state)}  `, i = wrapTextWithPrefix(t.output, t.message, s, m), u = `${n ? `${(0, node_util.styleText)("gray", S_BAR)}
` : ""}${i}
`;
					switch (this.state) {
						case "submit": {
							const r = n ? `${(0, node_util.styleText)("gray", S_BAR)}  ` : "";
							return `${u}${wrapTextWithPrefix(t.output, o(this.options[this.cursor], "selected"), r)}`;
						}
						case "cancel": {
							const r = n ? `${(0, node_util.styleText)("gray", S_BAR)}  ` : "";
							return `${u}${wrapTextWithPrefix(t.output, o(this.options[this.cursor], "cancelled"), r)}${n ? `
${(0, node_util.styleText)("gray", S_BAR)}` : ""}`;
						}
						default: {
							const r = n ? `${(0, node_util.styleText)("cyan", S_BAR)}  ` : "", a = u.split(`
`).length, p = d ? formatInstructionFooter(t.output, SELECT_INSTRUCTIONS, n) : n ? [(0, node_util.styleText)("cyan", S_BAR_END)] : [], f = p.join(`
`), b = p.length + 1;
							return `${u}${r}${limitOptions({
								output: t.output,
								cursor: this.cursor,
								options: this.options,
								maxItems: t.maxItems,
								columnPadding: r.length,
								rowPadding: a + b,
								style: (g, x) => o(g, g.disabled ? "disabled" : x ? "active" : "inactive")
							}).join(`
${r}`)}
${f}
`;
						}
					}
				}
			}).prompt();
		};
		`${(0, node_util.styleText)("gray", S_BAR)}`;
		text = (t) => new n({
			validate: t.validate,
			placeholder: t.placeholder,
			defaultValue: t.defaultValue,
			initialValue: t.initialValue,
			output: t.output,
			signal: t.signal,
			input: t.input,
			render() {
				const r = t?.withGuide ?? settings.withGuide, l = `${`${r ? `${(0, node_util.styleText)("gray", S_BAR)}
` : ""}${symbol(this.state)}  `}${t.message}
`, d = t.placeholder && t.placeholder.length > 0 ? (0, node_util.styleText)("inverse", t.placeholder[0]) + (0, node_util.styleText)("dim", t.placeholder.slice(1)) : (0, node_util.styleText)(["inverse", "hidden"], "_"), o = this.userInput ? this.userInputWithCursor : d, s = this.value ?? "";
				switch (this.state) {
					case "validating": {
						const n = r ? `${(0, node_util.styleText)("cyan", S_BAR)}  ` : "", i = r ? (0, node_util.styleText)("cyan", S_BAR_END) : "";
						return `${l}${n}${(0, node_util.styleText)("dim", o)}
${i}  ${(0, node_util.styleText)("dim", "Validating...")}
`;
					}
					case "error": {
						const n = this.error ? `  ${(0, node_util.styleText)("yellow", this.error)}` : "", i = r ? `${(0, node_util.styleText)("yellow", S_BAR)}  ` : "", c = r ? (0, node_util.styleText)("yellow", S_BAR_END) : "";
						return `${l.trim()}
${i}${o}
${c}${n}
`;
					}
					case "submit": {
						const n = s ? `${r ? "  " : ""}${(0, node_util.styleText)("dim", s)}` : "";
						return `${l}${r ? (0, node_util.styleText)("gray", S_BAR) : ""}${n}`;
					}
					case "cancel": {
						const n = s ? `  ${(0, node_util.styleText)(["strikethrough", "dim"], s)}` : "", i = r ? (0, node_util.styleText)("gray", S_BAR) : "";
						return `${l}${i}${n}${s.trim() ? `
${i}` : ""}`;
					}
					default: return `${l}${r ? `${(0, node_util.styleText)("cyan", S_BAR)}  ` : ""}${o}
${r ? (0, node_util.styleText)("cyan", S_BAR_END) : ""}
`;
				}
			}
		}).prompt();
	})))();
}
// src/cli/prompt.ts
var prompt_exports = require_rolldown_runtime.__exportAll({ askInTerminal: () => askInTerminal }, 1);
async function askInTerminal(message) {
	const answer = await confirm({
		message,
		initialValue: false,
		output: process.stderr
	});
	if (isCancel(answer)) throw require_start.cancelled();
	return answer;
}
function init_prompt() {
	return (init_prompt = require_rolldown_runtime.__esmMin((() => {
		init_dist$4();
		require_start.init_errors();
	})))();
}
Object.defineProperty(exports, "init_dist", {
	enumerable: true,
	get: function() {
		return init_dist$4;
	}
});
Object.defineProperty(exports, "init_dist$1", {
	enumerable: true,
	get: function() {
		return init_dist$3;
	}
});
Object.defineProperty(exports, "init_prompt", {
	enumerable: true,
	get: function() {
		return init_prompt;
	}
});
Object.defineProperty(exports, "isCancel", {
	enumerable: true,
	get: function() {
		return isCancel;
	}
});
Object.defineProperty(exports, "prompt_exports", {
	enumerable: true,
	get: function() {
		return prompt_exports;
	}
});
Object.defineProperty(exports, "select", {
	enumerable: true,
	get: function() {
		return select;
	}
});
Object.defineProperty(exports, "text", {
	enumerable: true,
	get: function() {
		return text;
	}
});
