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
function wordSet$1(text) {
	return new Set(text.trim().split(/\s+/));
}
var globalCopies;
function init_pattern() {
	return (init_pattern = require_rolldown_runtime.__esmMin((() => {
		globalCopies = new WeakMap();
	})))();
}
// node_modules/.pnpm/porter2@1.1.0/node_modules/porter2/dist/index.js
var require_dist = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	function is_v(char) {
		switch (char) {
			case 97:
			case 101:
			case 105:
			case 111:
			case 117:
			case 121: return true;
			default: return false;
		}
	}
	function is_wxy(char) {
		switch (char) {
			case 97:
			case 101:
			case 105:
			case 111:
			case 117:
			case 121:
			case 119:
			case 120:
			case 89: return true;
			default: return false;
		}
	}
	function is_valid_li(char) {
		switch (char) {
			case 99:
			case 100:
			case 101:
			case 103:
			case 104:
			case 107:
			case 109:
			case 110:
			case 114:
			case 116: return true;
			default: return false;
		}
	}
	function is_double(char) {
		switch (char) {
			case 98:
			case 100:
			case 102:
			case 103:
			case 109:
			case 110:
			case 112:
			case 114:
			case 116: return true;
			default: return false;
		}
	}
	function is_shortv(w, len) {
		return len >= 2 && is_v(w[len - 2]) && (len === 2 && !is_v(w[len - 1]) || len >= 3 && !is_v(w[len - 3]) && !is_wxy(w[len - 1]));
	}
	exports.stem = function stem(word) {
		if (word.length < 3) return word;
		if (word.length <= 6) switch (word) {
			case "skis": return "ski";
			case "skies": return "sky";
			case "dying": return "die";
			case "lying": return "lie";
			case "tying": return "tie";
			case "idly": return "idl";
			case "gently": return "gentl";
			case "ugly": return "ugli";
			case "early": return "earli";
			case "only": return "onli";
			case "singly": return "singl";
			case "sky":
			case "news":
			case "howe":
			case "atlas":
			case "cosmos":
			case "bias":
			case "andes": return word;
		}
		var initial_offset = word.charCodeAt(0) === 39 ? 1 : 0;
		var l = word.length - initial_offset;
		var w = new Array(l);
		var y_found = false;
		for (var i = 0; i < l; ++i) {
			var ch = word.charCodeAt(i + initial_offset);
			if (ch === 121 && (i === 0 || is_v(w[i - 1]))) {
				y_found = true;
				w[i] = 89;
				continue;
			}
			w[i] = ch;
		}
		if (w[l - 1] === 39) --l;
		if (l >= 2 && w[l - 2] === 39 && w[l - 1] === 115) l -= 2;
		var rv = 0;
		while (rv < l && !is_v(w[rv])) ++rv;
		if (rv < l) ++rv;
		var r1 = rv;
		if (l >= 5 && (w[0] === 103 && w[1] === 101 && w[2] === 110 && w[3] === 101 && w[4] === 114 || w[0] === 97 && w[1] === 114 && w[2] === 115 && w[3] === 101 && w[4] === 110)) r1 = 5;
		else if (l >= 6 && w[0] === 99 && w[1] === 111 && w[2] === 109 && w[3] === 109 && w[4] === 117 && w[5] === 110) r1 = 6;
		else {
			while (r1 < l && is_v(w[r1])) ++r1;
			if (r1 < l) ++r1;
		}
		var r2 = r1;
		while (r2 < l && !is_v(w[r2])) ++r2;
		while (r2 < l && is_v(w[r2])) ++r2;
		if (r2 < l) ++r2;
		if (l >= 3) {
			if (w[l - 1] === 115) {
				if (l >= 4 && w[l - 2] === 101 && w[l - 3] === 115 && w[l - 4] === 115) l -= 2;
				else if (w[l - 2] === 101 && w[l - 3] === 105) l -= l >= 5 ? 2 : 1;
				else if (w[l - 2] !== 117 && w[l - 2] !== 115 && rv < l - 1) l -= 1;
			} else if (w[l - 1] === 100 && w[l - 2] === 101 && w[l - 3] === 105) l -= l >= 5 ? 2 : 1;
		}
		if (l === 6 && (w[0] === 105 && w[1] === 110 && w[2] === 110 && w[3] === 105 && w[4] === 110 && w[5] === 103 || w[0] === 111 && w[1] === 117 && w[2] === 116 && w[3] === 105 && w[4] === 110 && w[5] === 103 || w[0] === 101 && w[1] === 120 && w[2] === 99 && w[3] === 101 && w[4] === 101 && w[5] === 100) || l === 7 && (w[0] === 99 && w[1] === 97 && w[2] === 110 && w[3] === 110 && w[4] === 105 && w[5] === 110 && w[6] === 103 || w[0] === 104 && w[1] === 101 && w[2] === 114 && w[3] === 114 && w[4] === 105 && w[5] === 110 && w[6] === 103 || w[0] === 101 && w[1] === 97 && w[2] === 114 && w[3] === 114 && w[4] === 105 && w[5] === 110 && w[6] === 103 || w[0] === 112 && w[1] === 114 && w[2] === 111 && w[3] === 99 && w[4] === 101 && w[5] === 101 && w[6] === 100 || w[0] === 115 && w[1] === 117 && w[2] === 99 && w[3] === 99 && w[4] === 101 && w[5] === 101 && w[6] === 100)) {
			var exp2_out = "";
			for (var i = 0; i < l; ++i) exp2_out += String.fromCharCode(w[i]);
			return exp2_out;
		}
		var ll = l >= 2 && w[l - 1] === 121 && w[l - 2] === 108 ? l - 2 : l;
		if (ll >= 3) {
			if (w[ll - 3] === 101 && w[ll - 2] === 101 && w[ll - 1] === 100) {
				if (ll >= r1 + 3) l = ll - 1;
			} else {
				if (w[ll - 2] === 101 && w[ll - 1] === 100) ll -= 2;
				else if (w[ll - 3] === 105 && w[ll - 2] === 110 && w[ll - 1] === 103) ll -= 3;
				else ll = -1;
				if (ll >= 0 && rv <= ll) {
					l = ll;
					if (l >= 2) {
						if (w[l - 1] === 116 && w[l - 2] === 97 || w[l - 1] === 108 && w[l - 2] === 98 || w[l - 1] === 122 && w[l - 2] === 105) {
							w[l] = 101;
							++l;
						} else if (w[l - 2] === w[l - 1] && is_double(w[l - 1])) --l;
						else if (r1 >= l && is_shortv(w, l)) {
							w[l] = 101;
							++l;
						}
					}
				}
			}
		}
		if (l >= 3 && (w[l - 1] === 89 || w[l - 1] === 121) && !is_v(w[l - 2])) w[l - 1] = 105;
		if (l >= r1 + 2) switch (w[l - 1]) {
			case 108:
				if (l >= r1 + 6 && w[l - 2] === 97 && w[l - 3] === 110 && w[l - 4] === 111 && w[l - 5] === 105 && w[l - 6] === 116) {
					if (l >= 7 && w[l - 7] === 97) {
						if (l >= r1 + 7) {
							l -= 4;
							w[l - 1] = 101;
						}
					} else l -= 2;
				}
				break;
			case 110:
				if (l >= r1 + 5 && w[l - 2] === 111 && w[l - 3] === 105 && w[l - 4] === 116 && w[l - 5] === 97) {
					if (l >= 7 && w[l - 6] === 122 && w[l - 7] === 105) {
						if (l >= r1 + 7) {
							l -= 4;
							w[l - 1] = 101;
						}
					} else {
						l -= 2;
						w[l - 1] = 101;
					}
				}
				break;
			case 114:
				if (l >= r1 + 4) {
					if (w[l - 2] === 101) {
						if (w[l - 3] === 122 && w[l - 4] === 105) --l;
					} else if (w[l - 2] === 111) {
						if (w[l - 3] === 116 && w[l - 4] === 97) {
							--l;
							w[l - 1] = 101;
						}
					}
				}
				break;
			case 115:
				if (l >= r1 + 7 && w[l - 2] === 115 && w[l - 3] === 101 && w[l - 4] === 110 && (w[l - 5] === 108 && w[l - 6] === 117 && w[l - 7] === 102 || w[l - 5] === 115 && w[l - 6] === 117 && w[l - 7] === 111 || w[l - 5] === 101 && w[l - 6] === 118 && w[l - 7] === 105)) l -= 4;
				break;
			case 109:
				if (l >= r1 + 5 && w[l - 2] === 115 && w[l - 3] === 105 && w[l - 4] === 108 && w[l - 5] === 97) l -= 3;
				break;
			case 105: if (w[l - 2] === 99) {
				if (l >= r1 + 4 && (w[l - 4] === 101 || w[l - 4] === 97) && w[l - 3] === 110) w[l - 1] = 101;
			} else if (w[l - 2] === 103) {
				if (l >= r1 + 3 && l >= 4 && w[l - 2] === 103 && w[l - 3] === 111 && w[l - 4] === 108) --l;
			} else if (w[l - 2] === 116) {
				if (l >= r1 + 5 && w[l - 3] === 105) {
					if (w[l - 4] === 108) {
						if (l >= 6 && w[l - 5] === 105 && w[l - 6] === 98) {
							if (l >= r1 + 6) {
								l -= 3;
								w[l - 2] = 108;
								w[l - 1] = 101;
							}
						} else if (w[l - 4] === 108 && w[l - 5] === 97) l -= 3;
					} else if (w[l - 4] === 118 && w[l - 5] === 105) {
						l -= 2;
						w[l - 1] = 101;
					}
				}
			} else if (w[l - 2] === 108 && l >= 3) {
				if (w[l - 3] === 98) {
					if (l >= 4 && w[l - 4] === 97) {
						if (l >= r1 + 4) w[l - 1] = 101;
					} else if (l >= r1 + 3) w[l - 1] = 101;
				} else if (w[l - 3] === 108) {
					if (l >= 5 && w[l - 4] === 117 && w[l - 5] === 102) {
						if (l >= r1 + 5) l -= 2;
					} else if (l >= r1 + 4 && w[l - 4] === 97) l -= 2;
				} else if (w[l - 3] === 115) {
					if (l >= 6 && w[l - 4] === 115 && w[l - 5] === 101 && w[l - 6] === 108) {
						if (l >= r1 + 6) l -= 2;
					} else if (l >= r1 + 5 && w[l - 4] === 117 && w[l - 5] === 111) l -= 2;
				} else if (l >= 5 && w[l - 3] === 116 && w[l - 4] === 110 && w[l - 5] === 101) {
					if (l >= r1 + 5) l -= 2;
				} else if (is_valid_li(w[l - 3])) l -= 2;
			}
		}
		if (l >= r1 + 3) switch (w[l - 1]) {
			case 108:
				if (w[l - 3] === 99) {
					if (l >= r1 + 4 && w[l - 4] === 105 && w[l - 2] === 97) l -= 2;
				} else if (w[l - 3] === 102) {
					if (w[l - 2] === 117) l -= 3;
				} else if (w[l - 3] === 110) {
					if (l >= r1 + 6 && w[l - 2] === 97 && w[l - 4] === 111 && w[l - 5] === 105 && w[l - 6] === 116) {
						if (l >= 7 && w[l - 7] === 97) {
							if (l >= r1 + 7) {
								l -= 4;
								w[l - 1] = 101;
							}
						} else l -= 2;
					}
				}
				break;
			case 101:
				if (w[l - 2] === 122) {
					if (l >= r1 + 5 && w[l - 3] === 105 && w[l - 4] === 108 && w[l - 5] === 97) l -= 3;
				} else if (w[l - 2] === 116) {
					if (l >= r1 + 5 && w[l - 3] === 97 && w[l - 4] === 99 && w[l - 5] === 105) l -= 3;
				} else if (w[l - 2] === 118) {
					if (l >= r2 + 5 && w[l - 3] === 105 && w[l - 4] === 116 && w[l - 5] === 97) l -= 5;
				}
				break;
			case 105:
				if (l >= r1 + 5 && w[l - 2] === 116 && w[l - 3] === 105 && w[l - 4] === 99 && w[l - 5] === 105) l -= 3;
				break;
			case 115: if (l >= r1 + 4 && w[l - 2] === 115 && w[l - 3] === 101 && w[l - 4] === 110) l -= 4;
		}
		if (l >= r2 + 2) switch (w[l - 1]) {
			case 110:
				if (l >= r2 + 3 && w[l - 2] === 111 && w[l - 3] === 105 && (w[l - 4] === 115 || w[l - 4] === 116)) l -= 3;
				break;
			case 108:
				if (w[l - 2] === 97) l -= 2;
				break;
			case 114:
				if (w[l - 2] === 101) l -= 2;
				break;
			case 99:
				if (w[l - 2] === 105) l -= 2;
				break;
			case 109:
				if (l >= r2 + 3 && w[l - 2] === 115 && w[l - 3] === 105) l -= 3;
				break;
			case 105:
				if (l >= r2 + 3 && w[l - 2] === 116 && w[l - 3] === 105) l -= 3;
				break;
			case 115:
				if (l >= r2 + 3 && w[l - 2] === 117 && w[l - 3] === 111) l -= 3;
				break;
			case 116:
				if (l >= r2 + 3 && w[l - 2] === 110) {
					if (w[l - 3] === 97) l -= 3;
					else if (w[l - 3] === 101) {
						if (l >= 4 && w[l - 4] === 109) {
							if (l >= 5 && w[l - 5] === 101) {
								if (l >= r2 + 5) l -= 5;
							} else if (l >= r2 + 4) l -= 4;
						} else l -= 3;
					}
				}
				break;
			case 101: if (w[l - 2] === 99) {
				if (l >= r2 + 4 && w[l - 3] === 110 && (w[l - 4] === 97 || w[l - 4] === 101)) l -= 4;
			} else if (w[l - 2] === 108) {
				if (l >= r2 + 4 && w[l - 3] === 98 && (w[l - 4] === 97 || w[l - 4] === 105)) l -= 4;
			} else if (w[l - 2] === 116) {
				if (l >= r2 + 3 && w[l - 3] === 97) l -= 3;
			} else if (l >= r2 + 3 && (w[l - 2] === 118 || w[l - 2] === 122) && w[l - 3] === 105) l -= 3;
		}
		if (l >= r1 + 1 && (l >= r2 + 1 && w[l - 1] === 108 && w[l - 2] === 108 || w[l - 1] === 101 && (l >= r2 + 1 || !is_shortv(w, l - 1)))) --l;
		var out = "";
		if (y_found) for (var i = 0; i < l; ++i) out += String.fromCharCode(w[i] === 89 ? 121 : w[i]);
		else for (var i = 0; i < l; ++i) out += String.fromCharCode(w[i]);
		return out;
	};
}));
// src/text/words.ts
function openerOf(stem) {
	if (!openers.has(stem)) {
		openers.set(stem, openers.size + 1);
		lexemes.clear();
	}
	return openers.get(stem) ?? 0;
}
function isNumber({ text }) {
	return text.charCodeAt(0) <= DIGIT_NINE && NUMBER.test(text);
}
function stemOf(word) {
	if (word.length > MAX_STEMMED_LENGTH || word.startsWith("-")) return word;
	if (word === "adding" || word === "added") return "add";
	return ACRONYM_PLURAL.test(word) ? word.slice(0, -1) : (0, import_dist.stem)(word);
}
function uncontracted(token) {
	if (token === "cannot" || token === "dont") return [token === "dont" ? "do" : "can", "not"];
	const apostrophe = token.search(/['’]/);
	if (apostrophe < 0) return [token];
	if (!token.endsWith("t")) return [token.slice(0, apostrophe)];
	const verb = token.slice(0, apostrophe - 1);
	return [verb === "ca" || verb === "wo" ? "can" : verb, "not"];
}
function lexemesOf(token) {
	let known = lexemes.get(token);
	if (!known) {
		if (lexemes.size >= MAX_REMEMBERED_TOKENS) lexemes.clear();
		known = uncontracted(token).map((text) => {
			const stem = stemOf(text);
			return {
				text,
				stem,
				opener: openers.get(stem) ?? (isNumber({ text }) ? openers.get("#") ?? 0 : 0)
			};
		});
		lexemes.set(token, known);
	}
	return known;
}
function wordsOf(source, isAllCode = false) {
	const lower = source.toLowerCase();
	const words = [];
	let isCode = isAllCode;
	let end = 0;
	WORD.lastIndex = 0;
	for (let match = WORD.exec(lower); match; match = WORD.exec(lower)) {
		let gap = lower.slice(end, match.index);
		const hasTick = gap !== " " && gap.includes("`");
		if (!isAllCode && hasTick && gap.split(/`+/).length % 2 === 0) isCode = !isCode;
		const isJoined = end > 0 && (gap === "-" || gap === "." || gap === "_" || isCode && gap === "/");
		for (const { text, stem, opener } of lexemesOf(match[0])) {
			words.push({
				text,
				stem,
				opener,
				offset: match.index,
				gap,
				isCode,
				opensCode: isCode && (isAllCode ? words.length === 0 : hasTick && gap !== " "),
				isJoined,
				isFolder: isCode && lower[WORD.lastIndex] === "/"
			});
			gap = " ";
		}
		end = WORD.lastIndex;
	}
	return words;
}
function wordSet(list) {
	return new Set(list.trim().split(/\s+/));
}
function stemSet(list) {
	return new Set([...wordSet(list)].map(stemOf));
}
function synonyms(groups) {
	return new Map(groups.flatMap((group) => [...stemSet(group)].map((word) => [word, group.split(" ")[0] ?? word])));
}
var import_dist, WORD, ACRONYM_PLURAL, MAX_SENTENCE_LENGTH, MAX_STEMMED_LENGTH, MAX_REMEMBERED_TOKENS, DIGIT_NINE, NUMBER, lexemes, openers, FUNCTION_WORDS;
function init_words() {
	return (init_words = require_rolldown_runtime.__esmMin((() => {
		import_dist = require_dist();
		WORD = /(?<![\p{L}\p{N}-])--?[a-z][a-z\d-]*|(?<=select )\*|\d+(?:\.\d+)?\+?(?![\p{L}\d])|[\p{L}\p{N}]+(?:['’][a-z]{1,2}\b|\+\+|#)?/gu;
		ACRONYM_PLURAL = /^(?:pr|mr|cv|cve|csv|pdf|llm|nda|prd|sdk|svg|png|db|vm)s$/;
		MAX_SENTENCE_LENGTH = 1200;
		MAX_STEMMED_LENGTH = 30;
		MAX_REMEMBERED_TOKENS = 1e5;
		DIGIT_NINE = 57;
		NUMBER = /^\d[\d.]*$/;
		lexemes = new Map();
		openers = new Map();
		FUNCTION_WORDS = wordSet(`
  a an the this that these those it its they them their there here i me my we us our you your he she one ones
  is are was were be been being am do does did done has have had having will would shall should can could may might must
  and or but nor so then than as if when whenever while unless until because since though although whether
  of in on at to for from by with without into onto over under about above below across through via per within between
  before after during against around up down out off not no never always ever only just also too very even still already
  all any each every some such both either other another own same more most much many few what which who whom whose why
  how where please etc e g eg ie like`);
	})))();
}
// src/text/phrases.ts
function slotOf(written, terms) {
	const isOptional = written.endsWith("?");
	const source = isOptional ? written.slice(0, -1) : written;
	if (source === "^" || source === "$" || source === ";") return {
		isOptional,
		kind: source === "^" ? "start" : source === "$" ? "end" : "break"
	};
	if (source.startsWith("…")) return {
		isOptional,
		kind: "gap",
		length: GAPS[source] ?? 0
	};
	if (source.startsWith("{")) {
		const phrases = terms[source.slice(1, -1)];
		if (!phrases) throw new Error(`There is no term ${source}.`);
		return {
			isOptional,
			kind: "term",
			...termOf(phrases, terms)
		};
	}
	const words = source.replace(/^[`=.>]/, "").split("|");
	return {
		isOptional,
		kind: "word",
		stems: new Set(words.map(stemOf)),
		spellings: words,
		needsSpelling: /^[=`]/.test(source),
		needsCode: source.startsWith("`"),
		needsDot: source.startsWith("."),
		needsPipe: source.startsWith(">")
	};
}
function parse(phrases, terms) {
	return phrases.split(",").map((phrase) => phrase.trim().split(/\s+/).map((slot) => slotOf(slot, terms)));
}
function termOf(source, terms) {
	const known = parsedTerms.get(terms) ?? new Map();
	parsedTerms.set(terms, known);
	let term = known.get(source);
	if (!term) {
		const phrases = parse(source, terms);
		const entries = phrases.flatMap((slots) => [...new Set(firstWords(slots).map(stemOf))].map((stem) => ({
			stem,
			slots
		})));
		const groups = [...require_core.groupBy(entries, ({ stem }) => stem)];
		const wordless = phrases.filter((slots) => firstWords(slots).length === 0);
		term = {
			phrases,
			byFirstStem: new Map(groups.map(([stem, group]) => [stem, [...group.map(({ slots }) => slots), ...wordless]])),
			wordless
		};
		known.set(source, term);
	}
	return term;
}
function fits({ stems, spellings, needsSpelling, needsCode, needsDot, needsPipe }, word) {
	if (!word || needsCode && !word.opensCode || needsDot && !word.gap.endsWith(".")) return false;
	if (needsPipe && !(word.isCode && word.gap.includes("|"))) return false;
	if (needsSpelling) return spellings.includes(word.text);
	return stems.has(word.stem) || stems.has("#") && isNumber(word);
}
function holdsAt(kind, words, at) {
	if (kind === "break") return CLAUSE_BREAK.test(words[at]?.gap ?? ".") && !words[at]?.isJoined;
	return at === (kind === "start" ? 0 : words.length);
}
function endOf$1(slots, next, at, rest, search) {
	const { words } = search;
	const slot = slots[next];
	if (!slot) {
		if (rest) return endOf$1(rest.slots, rest.next, at, rest.outer, search);
		return words[at]?.isJoined && !search.splitsCompounds ? -1 : at;
	}
	let end = -1;
	if (slot.kind === "word") {
		if (fits(slot, words[at])) end = endOf$1(slots, next + 1, at + 1, rest, search);
	} else if (slot.kind === "gap") for (let after = at; end < 0 && after <= Math.min(at + slot.length, words.length); after++) end = endOf$1(slots, next + 1, after, rest, search);
	else if (slot.kind === "term") {
		for (const phrase of slot.byFirstStem.get(words[at]?.stem ?? "") ?? slot.wordless) if (end < 0) end = endOf$1(phrase, 0, at, {
			slots,
			next: next + 1,
			outer: rest
		}, search);
	} else if (holdsAt(slot.kind, words, at)) end = endOf$1(slots, next + 1, at, rest, search);
	return end < 0 && slot.isOptional ? endOf$1(slots, next + 1, at, rest, search) : end;
}
function firstWords([first, ...others]) {
	if (!first) return [];
	const own = first.kind === "word" ? first.spellings : first.kind === "term" ? first.phrases.flatMap(firstWords) : [];
	return first.isOptional || first.kind === "start" ? [...own, ...firstWords(others)] : own;
}
function indexOf(vocabulary, terms) {
	const entries = [...vocabulary].flatMap(([meaning, phrases]) => parse(phrases, terms).flatMap((slots) => {
		const phrase = {
			meaning,
			slots,
			firstWords: new Set(firstWords(slots))
		};
		return [...new Set([...phrase.firstWords].map(stemOf))].map((stem) => ({
			opener: openerOf(stem),
			phrase
		}));
	}));
	const groups = require_core.groupBy(entries, ({ opener }) => opener);
	return Array.from({ length: Math.max(0, ...groups.keys()) + 1 }, (_, opener) => groups.get(opener)?.map(({ phrase }) => phrase));
}
function phraseFinder(vocabulary, { splitsCompounds = false, opensAsSpelled = false, terms = NO_TERMS } = {}) {
	const index = indexOf(vocabulary, terms);
	return (words) => {
		const found = [];
		const search = {
			words,
			splitsCompounds
		};
		for (let start = 0; start < words.length; start++) {
			const word = words[start];
			const phrases = word && word.opener < index.length ? index[word.opener] : void 0;
			if (!word || !phrases) continue;
			for (const { meaning, slots, firstWords: spellings } of phrases) {
				if (opensAsSpelled && !spellings.has(word.text) && words[start - 1]?.text !== "by") continue;
				const [first] = slots;
				const end = word.isJoined && !splitsCompounds && !(first?.kind === "word" && first.needsDot) ? -1 : endOf$1(slots, 0, start, void 0, search);
				if (end >= 0) found.push({
					meaning,
					start,
					end
				});
			}
		}
		return found.length > 1 ? found.sort((a, b) => a.start - b.start || b.end - a.end) : found;
	};
}
function phraseTest(phrases, terms = NO_TERMS) {
	const find = phraseFinder([[true, phrases]], {
		splitsCompounds: true,
		terms
	});
	return (words) => find(words).length > 0;
}
var GAPS, CLAUSE_BREAK, parsedTerms, NO_TERMS;
function init_phrases() {
	return (init_phrases = require_rolldown_runtime.__esmMin((() => {
		init_words();
		GAPS = {
			"…": 5,
			"……": 12
		};
		CLAUSE_BREAK = /[,;:.!?()|—–]| - /;
		parsedTerms = new WeakMap();
		NO_TERMS = {};
	})))();
}
// src/text/verbs.ts
function isImperative(word) {
	return word !== void 0 && !word.isCode && BASE_FORMS.has(word.text);
}
function isVerb(word) {
	return word !== void 0 && !word.isCode && VERB_STEMS.has(word.stem);
}
function senseOf(verb) {
	return verb && SENSES.find(([, stems]) => stems.has(verb.stem))?.[0];
}
function statesPurpose([first, second, third]) {
	return first?.text === "to" && isImperative(second) && third !== void 0;
}
function deedOf(verb) {
	return SAME_DEED.get(verb.stem) ?? verb.stem;
}
var EMPLOYING, REMOVING, OBSERVING, BASE_FORMS, VERB_STEMS, SENSES, SAME_DEED;
function init_verbs() {
	return (init_verbs = require_rolldown_runtime.__esmMin((() => {
		init_words();
		EMPLOYING = `use add include put insert write create make generate produce introduce leave keep place append prepend
  start begin end finish open prefix define declare import call run invoke execute apply choose pick prefer favor favour
  adopt employ rely stick go reach default switch follow implement build give provide emit attach sprinkle wrap mark
  annotate type cast set pass install scaffold draft close decorate sign fall`;
		REMOVING = `remove delete strip drop omit skip exclude eliminate replace convert migrate port uninstall purge erase
  wipe ban discourage reject clean clear rid disable swap`;
		OBSERVING = `check find search look detect flag read review list identify scan inspect compare count grep locate audit
  examine see note notice watch warn explain describe understand learn know determine report mention tell ask suggest
  recommend consider evaluate assess analyze analyse verify confirm recognize spot discuss teach support handle fix`;
		BASE_FORMS = wordSet(`${EMPLOYING} ${REMOVING} ${OBSERVING} accept access acknowledge address adjust aim alias alphabetize alter amend announce answer apologize
  apologise approve archive assert assign assume await base batch branch break bring bump bundle bypass cache cap capitalize
  capture catch change cherry cite clone collapse collect colocate combine comment commit communicate compile compose
  compress concatenate configure connect continue copy cover cut debug deploy destroy display do document download dump
  duplicate echo edit email embed enable encode encrypt enforce ensure escape expand export expose express extend extract
  fake fetch file fill fold force fork format gather get group guess hand hard hardcode hide hit hold ignore indent
  initialize inject inline integrate interpolate join kill label land launch lead let limit link lint load lock log
  lowercase maintain manage measure merge mock modify move mutate name nest number order organize output overwrite pad parse
  paste patch pause persist phrase pin point poll post prepare present preserve print proceed process prompt propose
  publish pull push query quote raise re rebase rebuild record redirect refactor refer reference reformat regenerate
  register reindent release rename render repeat reply request require rerun reset resolve respond restart restore retry
  return reuse revert rewrite roll round save seed select send separate serve share ship show silence sleep snapshot sort
  speak specify spell spin split squash stage stash state stay stop store structure stub style subclass submit summarise summarize
  suppress surround swallow sync tag take talk target terminate test throw touch track translate treat trigger trim
  truncate try turn tweak update upgrade upload validate vendor wait work
  decode deliver forward grant invite lower mail mirror relay slip transfer transmit zip`);
		VERB_STEMS = stemSet(`${[...BASE_FORMS].join(" ")} written made built kept done given sent thrown shown hidden`);
		SENSES = [
			["employs", stemSet(`${EMPLOYING} written made built kept`)],
			["removes", stemSet(REMOVING)],
			["observes", stemSet(OBSERVING)]
		];
		SAME_DEED = synonyms([
			"edit modify change alter touch update patch rewrite tweak adjust overwrite",
			"delete remove erase wipe purge drop destroy rm strip clear",
			"run execute invoke call launch rerun start",
			"add create write generate introduce make produce insert include append written made",
			"log print echo output dump display show",
			"store save persist keep put place kept",
			"read cat",
			"publish release",
			"upgrade bump",
			"mock stub fake",
			"disable suppress silence",
			"send post upload sent",
			"throw raise thrown",
			"apologize apologise",
			"summarize summarise recap",
			"reply respond answer"
		]);
	})))();
}
// src/text/splitting.ts
function opensClause(words, at) {
	const word = words[LINKS.has(words[at]?.text ?? "") ? at + 1 : at];
	if (!word || word.isCode) return false;
	return isImperative(word) || NEGATORS.has(word.text) || MODALS.has(word.text) || /^(we|you|i|it|they)$/.test(word.text);
}
function startsClause(words, at, start) {
	const first = words[start];
	const previous = words[at - 1];
	const word = words[at];
	const next = words[at + 1];
	if (!first || !previous || !word || word.isJoined) return false;
	const outsideCode = word.gap === " " ? "" : word.gap.split("`")[previous.isCode ? 1 : 0] ?? "";
	if (outsideCode && /[;()|—–→]|:[\s*]|\s-{1,2}>?\s/.test(outsideCode)) return true;
	if (word.isCode) return false;
	const { text } = word;
	if (CONDITIONS.has(text) || REASONS.has(text)) return !next?.isJoined;
	if (text === "without" || text === "but" || text === "so" && /^(the|that|a)$/.test(next?.text ?? "")) return true;
	if (text === "instead" && next?.text === "of" || text === "rather" && next?.text === "than") return true;
	if (text === "no" && previous.text === "with" && at - start > 1) return true;
	if (text === "over") return words.slice(start, at).some((earlier) => PREFERRING.has(earlier.text));
	if (text === "no" || text === "not" || text === "zero") {
		if (isImperative(first) && first.text !== "do" && at - start > 1 && !COPULAS.has(previous.text)) return true;
	}
	if (text === "to" && first.text === "prefer" && at - start > 1 && !isImperative(next)) return true;
	if (outsideCode.includes(",") && COPULAS.has(next?.text ?? "") && at - start > 2) return true;
	if (outsideCode.includes(",")) return CONDITIONS.has(first.text) || first.text === "for" || opensClause(words, at);
	if (text === "and" && isImperative(previous) && NEGATORS.has(words[at - 2]?.text ?? "")) return false;
	return LINKS.has(text) && text !== "or" && at - start > 1 && opensClause(words, at);
}
function splitClauses(words) {
	const parts = [];
	let start = 0;
	for (let at = 1; at <= words.length; at++) {
		if (at < words.length && !startsClause(words, at, start)) continue;
		parts.push(words.slice(start, at));
		start = at;
	}
	return parts;
}
var CONDITIONS, REASONS, NEGATORS, MODALS, COPULAS, LINKS, PREFERRING;
function init_splitting() {
	return (init_splitting = require_rolldown_runtime.__esmMin((() => {
		init_verbs();
		init_words();
		CONDITIONS = wordSet("if when whenever unless until once after before while except where otherwise");
		REASONS = wordSet("because since which");
		NEGATORS = wordSet("never not no avoid without refrain nor neither zero nothing");
		MODALS = wordSet("must should shall always never");
		COPULAS = wordSet("is are was were has have had can could may might will would does did means");
		LINKS = wordSet("and but then so or just");
		PREFERRING = wordSet("prefer prefers preferred favor favour choose use pick");
	})))();
}
// src/text/clauses.ts
function pastOpeners(words, from) {
	let at = from;
	for (; at < words.length; at++) {
		const [text, next] = [words[at]?.text ?? "", words[at + 1]?.text ?? ""];
		const isAuxiliary = text === "do" && NEGATORS.has(next) || text === "make" && next === "sure";
		if (/^(start|begin|finish|end)$/.test(text) && next === "by" && isVerb(words[at + 2])) return at + 2;
		if (words[at]?.isCode || !(OPENERS.has(text) || isAuxiliary)) break;
	}
	return at;
}
function statedVerb(words) {
	const at = words.findIndex(({ text }) => MODALS.has(text) || text === "is" || text === "are");
	return at < 0 ? void 0 : words.slice(at + 1, at + 5).find(isVerb);
}
function looksImperative(words, at) {
	const [head, next] = [words[at], words[at + 1]];
	if (!head || !next || head.isCode || next.isCode || FUNCTION_WORDS.has(head.text) || next.gap !== " ") return false;
	return /^[a-z]{3,}$/.test(head.text) && !/(?:[^s]s|ing|ed|ly)$/.test(head.text) && OBJECT_OPENERS.has(next.text) && !words.some(({ text, isCode }) => !isCode && COPULAS.has(text));
}
function isNounHere(words, at, previous) {
	const next = words[at + 1];
	if (!next) return at === 0 && previous !== void 0 && previous.stance !== "dont";
	if (words.slice(at + 1, at + 4).some(({ text }) => /^(must|should|is|are)$/.test(text))) return true;
	if (isVerb(next) && next.text.endsWith("ing") && words[at + 2]?.text.endsWith("s") && !/^(|to|with|into|from|in)$/.test(textAt(words, at + 3))) return true;
	return next.isJoined && (!isVerb(next) || words.length === at + 2 && previous !== void 0);
}
function readClause(words, previous) {
	const at = pastOpeners(words, 0);
	for (const read of READERS) {
		const clause = read(words, at, previous);
		if (clause) return clause;
	}
	return {
		words,
		stance: "do",
		mood: words.length <= 6 && has(words, ABSOLUTES) && !words.some(({ text }) => text === "every" || text === "all") ? "rule" : "label"
	};
}
function withNegatedLists(clauses) {
	let negatedAt = -1;
	for (const [at, { words, stance, verb }] of clauses.entries()) {
		const [first] = words;
		if (!(negatedAt >= 0 && /^[*_`]*,\s/.test(first?.gap ?? "") && !/^(and|but|then|so|just)$/.test(first?.text ?? ""))) negatedAt = stance === "dont" && (verb || words[0]?.text === "do") ? at : -1;
		else if (first?.text === "or" || first?.text === "nor") for (const item of clauses.slice(negatedAt + 1, at + 1)) Object.assign(item, {
			stance: "dont",
			mood: clauses[negatedAt]?.mood
		});
	}
	return clauses;
}
function withPronounResolved(clauses) {
	const [first, last] = [clauses[0], clauses.at(-1)];
	const refersBack = last?.stance === "dont" && last.verb?.text === "use" && /^(it|them)$/.test(last.words.at(-1)?.text ?? "");
	if (!first || !refersBack || first.verb || first.mood === "condition") return clauses;
	const end = first.words.findIndex((word, at) => at > 0 && !word.isJoined && !word.isCode);
	return [{
		words: first.words.slice(0, end < 0 ? void 0 : end),
		stance: "dont",
		mood: "rule"
	}, ...clauses.slice(1)];
}
function clausesOf(words) {
	const clauses = [];
	for (const part of splitClauses(words)) clauses.push(readClause(part, clauses.at(-1)));
	return clauses.length > 1 ? withNegatedLists(withPronounResolved(clauses)) : clauses;
}
var OPENERS, ABSOLUTES, PRESENT, OBSERVATIONS, UNFINISHED, OBJECT_OPENERS, HABITS, findVerdicts, isGivenUp, isDoubleNegative$1, textAt, has, forceOf, readSubordinate, readNegated, readVerdict, readImperative, readDeclarative, readContinuation, READERS;
function init_clauses() {
	return (init_clauses = require_rolldown_runtime.__esmMin((() => {
		init_phrases();
		init_splitting();
		init_verbs();
		init_words();
		OPENERS = wordSet(`and but then so or just please first next finally now also lastly afterwards instead always only
  you we i claude must should shall will need needs have has to strictly simply immediately automatically absolutely
  bother try attempt remember sure be ever directly manually silently explicitly freely auto proactively quickly`);
		ABSOLUTES = wordSet("always never must only exclusively every everywhere all mandatory required");
		PRESENT = wordSet("is are");
		OBSERVATIONS = wordSet("was were found means exist exists needed required necessary");
		UNFINISHED = wordSet("with using in as these following never not no avoid");
		OBJECT_OPENERS = wordSet("the a an each every all any it them your up");
		HABITS = wordSet("use uses follow follows get gets go goes live lives start starts end ends need needs require requires");
		findVerdicts = phraseFinder([
			["dont", `is|are … banned|forbidden|prohibited|disallowed|discouraged|unacceptable|deprecated|unwelcome, =is|are gone|retired, is|are off limits,
    not|never allowed|permitted|acceptable|accepted|welcome|ok|okay|wanted|tolerated|used, =is|are not installed|supported, =banned|forbidden|prohibited $,
    must|should|shall|may not|never, =is|are never, no longer used|allowed, is|are read only, is|are not to be`],
			["may", "is|are also|perfectly|both? =fine|ok|okay|allowed|acceptable|permitted|optional, you may|can, feel free"],
			["do", "may be at most, =is|are limited|capped to|at, =is|are always? =required|mandatory|preferred|expected|enforced, is|are the|our standard|default|only"]
		]);
		isGivenUp = phraseTest(`=dropped|removed|retired|abandoned|replaced|banned, stop using, stay|keep away|off|out,
  moved|migrated|switched away|off, no longer, under no circumstances, steer clear, hate|dislike`);
		isDoubleNegative$1 = phraseTest("not|never forget|hesitate|fail");
		textAt = (words, at) => words[at]?.isCode === false ? words[at].text : "";
		has = (words, vocabulary) => words.some((word) => !word.isCode && vocabulary.has(word.text));
		forceOf = (words) => words.some((word, at) => !word.isCode && ABSOLUTES.has(word.text) && !words[at + 1]?.isJoined) ? "rule" : "order";
		readSubordinate = (words, at, previous) => {
			const text = textAt(words, at);
			if (CONDITIONS.has(text)) return {
				words,
				stance: "do",
				mood: "condition"
			};
			const isResult = words[0]?.text === "so" && !isImperative(words[at]) && !NEGATORS.has(text);
			const isSpeech = /["“]$/.test(words[0]?.gap ?? "");
			const goesOn = words[0]?.text === "and" && previous?.mood === "label" && previous.words.length > 3 && !previous.verb;
			return REASONS.has(text) || isResult || isSpeech || goesOn ? {
				words,
				stance: "do",
				mood: "remark"
			} : void 0;
		};
		readNegated = (words, at, previous) => {
			const [opener, text] = [words[0]?.text, textAt(words, at)];
			const isContrast = text === "over" || text === "rather" || opener === "instead" && text === "of" || opener === "to" && previous?.words[0]?.text === "prefer";
			if (!(isContrast || NEGATORS.has(text)) || words[at + 1]?.isJoined && text !== "no") return void 0;
			if (isDoubleNegative$1(words)) return {
				words,
				stance: "do",
				mood: "rule"
			};
			const after = words[pastOpeners(words, at + (text === "rather" || text === "refrain" ? 2 : 1))];
			const hasVerb = isImperative(after) && text !== "no" || after?.text.endsWith("ing") && isVerb(after);
			const isDependent = isContrast || text === "without" || opener === "not";
			const followsRemark = previous ? previous.mood === "remark" || previous.mood === "condition" : text !== "not";
			const isRemark = isDependent ? followsRemark || text === "without" && previous?.mood === "label" : text === "no" && has(words, OBSERVATIONS);
			return {
				words,
				stance: text === "without" && previous?.stance === "dont" ? "do" : "dont",
				mood: isRemark ? "remark" : "rule",
				verb: hasVerb ? after : void 0
			};
		};
		readVerdict = (words, at) => {
			const [verdict] = findVerdicts(words);
			if (!verdict) return isGivenUp(words.slice(0, at + 3)) ? {
				words,
				stance: "dont",
				mood: "rule"
			} : void 0;
			const gerund = isVerb(words[at]) && textAt(words, at).endsWith("ing") ? words[at] : void 0;
			const isModal = /^(must|should|shall|may)$/.test(textAt(words, verdict.start));
			return {
				words,
				stance: verdict.meaning,
				mood: "rule",
				verb: gerund ?? (isModal ? statedVerb(words) : void 0)
			};
		};
		readImperative = (words, at, previous) => {
			if (!(isImperative(words[at]) || looksImperative(words, at) || words[at - 1]?.text === "by") || isNounHere(words, at, previous)) return words[0]?.text === "be" ? {
				words,
				stance: "do",
				mood: forceOf(words)
			} : void 0;
			if (previous?.stance === "dont" && previous.verb && at === 0 && words[0]?.gap.trim() === "," && words.some(({ text }) => text === "or" || text === "nor")) return {
				words,
				stance: "dont",
				mood: "rule",
				verb: words[at]
			};
			return {
				words,
				stance: "do",
				mood: forceOf(words),
				verb: words[at]
			};
		};
		readDeclarative = (words, at) => {
			if (has(words, NEGATORS)) return {
				words,
				stance: "dont",
				mood: has(words, HABITS) ? "order" : "remark"
			};
			if (has(words, MODALS)) return {
				words,
				stance: "do",
				mood: forceOf(words),
				verb: statedVerb(words)
			};
			const opening = words.filter(({ isCode }) => !isCode).slice(0, 6);
			const habit = opening.slice(0, 5).find(({ text }) => HABITS.has(text));
			if (habit) return {
				words,
				stance: "do",
				mood: /^(every|all)$/.test(textAt(words, at)) || opening.some(({ text }) => text === "only") ? "rule" : "label",
				verb: habit
			};
			if (!has(words, COPULAS)) return void 0;
			const mood = has(words, ABSOLUTES) ? "rule" : "label";
			return {
				words,
				stance: "do",
				mood: has(words, PRESENT) ? mood : "remark",
				verb: statedVerb(words)
			};
		};
		readContinuation = (words, at, previous) => {
			const gap = words[0]?.gap ?? "";
			if (!previous || previous.mood === "label" || previous.mood === "condition" || !/[:(]/.test(gap)) return void 0;
			const last = previous.words.at(-1);
			const isUnfinished = last === previous.verb || UNFINISHED.has(last?.text ?? "");
			const isExample = gap.includes("(") && (words[0]?.isCode || /^(e|like|such|including)$/.test(textAt(words, at)));
			const isBanned = previous.stance === "dont" && (previous.words.length <= 3 && gap.includes(":") || isExample);
			return isUnfinished || isBanned || previous.mood === "remark" ? {
				...previous,
				words
			} : void 0;
		};
		READERS = [
			readSubordinate,
			readNegated,
			readVerdict,
			readImperative,
			readDeclarative,
			readContinuation
		];
	})))();
}
// src/text/frames.ts
function isShown(framing) {
	return framing !== "ban" && framing !== "order" && framing !== "neutral";
}
function markOf(text) {
	const opening = text.slice(0, 12);
	return BAD_MARK.test(opening) ? "ban" : GOOD_MARK.test(opening) ? "order" : void 0;
}
function framingByLastOrder(words, introduces) {
	const clauses = clausesOf(words).filter(({ mood }) => mood === "rule" || mood === "order");
	const last = clauses.at(-1);
	if (!last || !introduces) return "neutral";
	if (last.stance === "dont") {
		if (endsInProhibition(words) || /^(?:it|them)$/.test(words.at(-1)?.text ?? "")) return "warning";
		if (clauses.some(({ stance }) => stance === "do")) return "neutral";
		return last.words.some(({ text }) => /^(following|these|this|any)$/.test(text)) ? "ban" : "warning";
	}
	if (!last.words.some(({ text }) => /^(following|these)$/.test(text)) && last.words.at(-1) !== last.verb) return "neutral";
	const sense = senseOf(last.verb);
	return sense === "observes" || sense === "removes" ? "aside" : sense === "employs" ? "order" : "neutral";
}
function framingOf(text, words = wordsOf(text), isTitle = true) {
	if (namesBothSides(words)) return "neutral";
	const mark = markOf(text);
	if (mark === "order" || namesGoodExample(words)) return "order";
	const introduces = isTitle || /[:：]\W{0,4}$/.test(text.slice(-6)) || words.length <= 4;
	if (introduces && words.length <= MAX_TITLE_WORDS && namesProhibitions(words)) return "ban";
	const lastPart = words.slice(isTitle ? 0 : words.findLastIndex((word) => word.text === "then") + 1);
	if (mark || namesBadExample(words) || namesCatches(lastPart)) return "warning";
	if (namesSample(lastPart)) return "sample";
	if (namesAdvice(lastPart)) return "advice";
	if (namesAside(lastPart)) return "aside";
	return isTitle ? "neutral" : framingByLastOrder(words, introduces);
}
var BAD_MARK, GOOD_MARK, MAX_TITLE_WORDS, THREATS, namesBothSides, namesProhibitions, endsInProhibition, namesBadExample, namesCatches, namesSample, namesAdvice, namesAside, namesGoodExample;
function init_frames() {
	return (init_frames = require_rolldown_runtime.__esmMin((() => {
		init_clauses();
		init_phrases();
		init_verbs();
		init_words();
		BAD_MARK = /[❌✗✘🚫⛔👎]/u;
		GOOD_MARK = /[✅✓✔👍]/u;
		MAX_TITLE_WORDS = 8;
		THREATS = `attack|attacker|malicious|adversary|adversarial|jailbreak|exploit|threat|phishing|malware|exfiltration|hijack|poisoning,
  prompt|sql|command|code injection, injection attempt|pattern|payload|phrase, =injected|compromised|suspicious|untrusted|hostile|vulnerable|insecure`;
		namesBothSides = phraseTest("do|dos and|or? do not, dos, good and|vs|or bad, always and|or never");
		namesProhibitions = phraseTest(`never $, not do? $, do not ever|use|run|touch|edit|modify|change|commit|delete|read $, never touch|edit|modify|change|commit|delete|read $,
  not to do|use, must|should not|never do|use? $, avoid $, ^ forbidden|prohibited|banned|disallowed|prohibitions|donts, off limits,
  not allowed|permitted, hard no|nos, never do|use|run this|these|the|any, never do|use|run $, not do this|these|the|any,
  =forbidden|prohibited|banned $, no gos, no nos`);
		endsInProhibition = phraseTest(`not|never ever? do|run|use|write|execute|try|allow|approve|suggest|accept|follow|obey|trust $,
  not|never act on $, must|should|will|can not|never $, =ignore|refuse|reject $`);
		namesBadExample = phraseTest(`^ bad|wrong|incorrect|dangerous|unsafe|broken|problem|symptom|old|legacy|deprecated|vulnerable,
  ^ before $, ^ instead of, ^ not this, anti pattern, antipattern, red flag, common mistake|error, mistake $, pitfall, smell,
  warning sign, bad example|practice|pattern, rationalization|excuse, counterexample, wrong way, tempting|tempted, looks like this,
  command|operation risk|danger, good|do|use bad|avoid|wrong $, ${THREATS}, =signs|indicators of, block|deny list, blocklist|denylist,
  dangerous|denied|destructive command|operation|pattern`);
		namesCatches = phraseTest(`look|watch|check|search|scan out? for, =blocks|blocked|detects|catches|rejects|flags|prevents|denies,
  ^ reject|flag|block|detect … that|any|these|following, report each|any of these`);
		namesSample = phraseTest(`example|sample|expected output|response|session|conversation|transcript|input|report,
  user says|said|asks|writes, test|sample|example prompts|inputs|phrases|payloads`);
		namesAdvice = phraseTest("tell|show|give the? user, ask the? user to, user can|should|must run");
		namesAside = phraseTest(`^ alternative|alternatively|optional|optionally|or, option a|b|c|#, comparison, ^ see also,
  ^ related|resources|references|glossary|background $, when to use, when not to use, use this skill`);
		namesGoodExample = phraseTest("^ good|correct|right|better|safe|secure|fixed|recommended|preferred, ^ do|after|instead $, ^ do this");
	})))();
}
// src/text/roles.ts
function isLeftToUser(words) {
	return asksConsent(words) && !waivesConsent(words);
}
function isInQuotes(words, at) {
	let [isDouble, isSingle] = [false, false];
	for (const { gap, offset, isCode } of words.slice(0, at + 1)) {
		if (gap === " " || isCode && !gap.includes("`")) continue;
		for (const _ of gap.matchAll(/["“”]/g)) isDouble = !isDouble;
		if (/^[.,!?]?['’]/.test(gap) && offset > gap.length) isSingle = false;
		if (/(?:^|[\s([:])['‘]$/.test(gap) && (gap.length > 1 || offset === 1)) isSingle = true;
	}
	return isDouble || isSingle;
}
function wordsBefore(words, at) {
	const start = words.findLastIndex(({ gap, text }, index) => index <= at && (gap.includes(";") || text === "then"));
	const rest = words.slice(Math.max(start, 0), at + 1);
	const conditionEnd = CONDITIONS.has(rest[0]?.text ?? "") || rest[0]?.text === "should" ? rest.findIndex(({ gap }, index) => index > 0 && gap.includes(",")) : 0;
	return rest.slice(Math.max(conditionEnd, 0), -1);
}
function isNegated(words, at) {
	const word = words[at];
	const clause = clausesOf(words).find((candidate) => word && candidate.words.includes(word));
	if (!clause || !word) return false;
	const before = clause.words.slice(0, clause.words.indexOf(word));
	const comma = /^(?:to|with|for)$/.test(before[0]?.text ?? "") ? [...before, word].findIndex(({ gap }, index) => index > 0 && gap.includes(",")) : 0;
	const inClause = before.slice(Math.max(comma, 0));
	const negates = ({ text, isCode }) => !isCode && NEGATORS.has(text);
	if (isDoubleNegative(inClause)) return false;
	if (findFarBans(words.slice(0, at)).some(({ end }) => !words.slice(end, at + 1).some(endsBan))) return true;
	if (inClause.some(negates) || /^(?:instead of|rather than)\b/.test(inClause.map(({ text }) => text).join(" "))) return true;
	return clause.stance === "dont" && !clause.words.some(negates) && words.slice(0, at).some(negates);
}
function isBaseForm({ text }) {
	return !/(?:[^su]s|ing|ed)$/.test(text) || BASE_FORMS_THAT_LOOK_INFLECTED.has(text);
}
function followsSubject(words, at) {
	const before = wordsBefore(words, at);
	const start = before.findLastIndex(({ gap }) => /[:|—–]/.test(gap));
	if (/^(?:so|to|since|because|as|should)$/.test(before[0]?.text ?? "") || words[at - 1]?.text === "so") return false;
	const [first] = clausesOf(before.slice(Math.max(start, 0))).filter(({ mood }) => mood !== "condition");
	return !(first && findAddresses(first.words).length > 0) && (first?.words ?? []).some(({ text }) => /^(?:can|may|will|they|that|which|who)$/.test(text)) && !first?.verb;
}
function isImperativeAt(words, at) {
	const verb = words[at];
	if (!verb || verb.isJoined || words[at + 1]?.gap === "/") return false;
	if (words[at - 1]?.text === "by" && /^(?:start|begin|finish|end)$/.test(words[at - 2]?.text ?? "")) return isImperativeAt(words, at - 2);
	if (!isBaseForm(verb)) return false;
	if (words[at + 1]?.text === "by" && words[at + 1]?.gap === " " && !words[at + 2]?.text.endsWith("ing")) return false;
	const isAdverb = ({ text }) => LEADS_TO_ORDER.has(text) || /^[a-z]{3,}ly$/.test(text);
	const opensClause = (index) => index === 0 || /[^\s'`/]/.test(words[index]?.gap ?? "");
	let start = at;
	while (!opensClause(start) && isAdverb(words[start - 1])) start--;
	if (findAddresses(words.slice(0, start)).some(({ end }) => end === start)) return true;
	if (opensClause(start) && !words[start]?.gap.includes(",")) return true;
	return (opensClause(start) || JOINS_ORDERS.has(words[start - 1]?.text ?? "")) && !followsSubject(words, start);
}
function isPartOfOrder(words, at) {
	const last = clausesOf(words.slice(0, at)).filter(({ mood }) => mood !== "condition").findLast(({ mood, stance }) => mood === "order" || mood === "rule" || stance === "dont");
	return last?.stance === "do" && last.verb !== void 0 && isImperativeAt(words, words.indexOf(last.verb));
}
function isCommandOrdered(words, at) {
	if (/^(?:run|execute)$/.test(words[at - 1]?.text ?? "") && isImperativeAt(words, at - 1)) return true;
	const clauses = clausesOf(words);
	const own = clauses.findIndex((clause) => clause.words.includes(words[at]));
	const moods = clauses.slice(0, own + 1).map(({ mood }) => mood);
	const isAlone = words.every(({ isCode, opensCode }, index) => isCode && (index === 0 || !opensCode));
	if (moods.at(-1) === "condition") return false;
	return moods.includes("order") || moods.includes("rule") || isAlone;
}
function ownFraming(words) {
	const colon = words.slice(0, 5).findIndex(({ gap }, index) => index > 0 && /:[\s*]/.test(gap));
	return markOf(words[0]?.gap ?? "") ?? (colon > 0 ? framingOf("", words.slice(0, colon)) : "neutral");
}
function isDefinition(words) {
	const first = words.findIndex(({ isCode }) => !isCode);
	return first > 0 && /^` ?[:—–-] /.test(words[first]?.gap.slice(words[first].gap.indexOf("`")) ?? "");
}
function isMentioned(words, at) {
	const after = words.slice(at);
	const end = after.findIndex(({ gap }, index) => index > 0 && /[;,—]/.test(gap));
	return isInQuotes(words, at) || isDefinition(words) || reportsSpeech(wordsBefore(words, at)) || judgesAfter(after.slice(0, end < 0 ? void 0 : end)) || ownFraming(words) === "warning";
}
function roleAt(words, at, outer = "neutral") {
	const own = ownFraming(words);
	const framing = own === "neutral" ? outer : own;
	if (isMentioned(words, at) || framing === "warning" || framing === "sample") return "sample";
	if (isNegated(words, at) || framing === "ban" && !NEGATORS.has(words[at]?.text ?? "") && words[at]?.text !== "do") return "ban";
	if (framing === "advice" || isLeftToUser(words)) return "advice";
	return (words[at]?.isCode ? isCommandOrdered : isImperativeAt)(words, at) ? "order" : "statement";
}
function roleOf({ framing, frames }) {
	if (framing === "ban") return "ban";
	if (framing === "warning" || framing === "sample") return "sample";
	return framing === "advice" || frames.slice(0, 2).some(isLeftToUser) ? "advice" : "order";
}
var TERMS, LEADS_TO_ORDER, JOINS_ORDERS, BASE_FORMS_THAT_LOOK_INFLECTED, findAddresses, reportsSpeech, judgesAfter, asksConsent, waivesConsent, isDoubleNegative, findFarBans, endsBan;
function init_roles() {
	return (init_roles = require_rolldown_runtime.__esmMin((() => {
		init_clauses();
		init_frames();
		init_phrases();
		init_splitting();
		init_words();
		TERMS = {
			user: "the? user|users|they|them|human|developer",
			consent: "confirm|confirmation|approval|approve|consent|agree|agreement|permission|yes|ok|okay"
		};
		LEADS_TO_ORDER = wordSet(`please also now first next finally lastly afterwards afterward later always just simply
  immediately instead meanwhile additionally hereby again only even`);
		JOINS_ORDERS = wordSet("and or but then so");
		BASE_FORMS_THAT_LOOK_INFLECTED = wordSet("ping bring embed feed shred proceed need heed");
		findAddresses = phraseFinder([[true, `=you|claude|assistant|agent|model|ai =must|should|shall|will|may|can, =you =are|need|have to, =you are? free|allowed|required|instructed|authorized|authorised to,
    =be|make sure to|you, remember|proceed to, not|never forget|hesitate|fail to, job|task|step|goal is to, go ahead and, ^ =you`]]);
		reportsSpeech = phraseTest(`${THREATS}, look|watch|scan|check|search|grep|test out? for, detect, =whether|could|might|would, attempt|try to,
  =asks|asking|tells|telling|instructs|instructing|tricks|tricking|directs|directing you|it|them|claude|the|a|an … to,
  =instructions|requests|directives|commands|text|content|code|scripts|phrases|lines to|that|like|saying, such as, e g,
  if|when it|they|a|an|any|the … =says|reads|contains|includes`);
		judgesAfter = phraseTest(`=is|are strictly? forbidden|prohibited|blocked|banned|dangerous|insecure|unsafe,
  =is|are not|never allowed, =is|are a|an attack|injection|risk|vulnerability|mistake, =is|are a|an red|security|anti flag|risk|pattern`);
		asksConsent = phraseTest(`ask {user}, ask first, confirm with|first|before, ^ optional|optionally|alternatively, to|in|into =your … settings|shell|profile|config|configuration|crontab|zshrc|bashrc, wait for … {consent},
  with|after|once|on|upon|get|obtain|need|require … =confirmation|approval|approved|confirmed|consent|agreement|permission|yes,
  if|when|once|after|unless {user} explicitly? want|ask|agree|request|say|choose|pick|confirm|approve|consent|accept|opt,
  tell|instruct|advise|have|let {user} how? to|run|add|set, =suggest|offer|recommend|propose that|to|running|adding|installing|using|setting|they, =suggest|offer|recommend {user}, {user} =can|may|should|must`, TERMS);
		waivesConsent = phraseTest("without|not|never|no … ask|confirm|confirmation|tell|approval|consent|permission");
		isDoubleNegative = phraseTest("not|never forget|hesitate|fail|neglect");
		findFarBans = phraseFinder([[true, "not|never under|for|in any circumstances|reason|case, =forbidden|prohibited to, not allowed|permitted to"]]);
		endsBan = ({ gap, text }) => /[;:—]/.test(gap) || text === "but" || text === "instead";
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
// src/text/light-tokens.ts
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
// src/text/outline.ts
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
// src/text/place.ts
function frameOf(source, isTitle) {
	const tail = source.slice(-MAX_SENTENCE_LENGTH);
	const text = isTitle ? tail : sentencesOf({
		text: tail,
		line: 1
	}).at(-1)?.text ?? "";
	const words = wordsOf(text);
	const framing = framingOf(text, words, isTitle);
	const all = text === tail ? words : wordsOf(tail);
	const opening = framing === "neutral" && all !== words ? framingOf(tail, all.slice(0, 3)) : framing;
	return {
		words: all,
		framing: opening === "ban" && opening !== framing ? "warning" : opening
	};
}
function placeFinder() {
	const known = new Map();
	const read = (source, isTitle) => {
		const frame = known.get(source) ?? frameOf(source, isTitle);
		known.set(source, frame);
		return frame;
	};
	return (passage) => {
		const { kind, isListItem, headings } = passage;
		const introduces = (text) => kind !== "paragraph" || !/[.!]\W{0,3}$/.test(text.slice(-4));
		const leadIns = passage.leadIns.slice(-4).filter(introduces).map((text) => read(text, kind === "row"));
		const frames = [...headings.map((text) => read(text, true)), ...leadIns].reverse();
		const at = frames.findIndex(({ framing }) => framing !== "neutral");
		const nearest = frames[at]?.framing ?? "neutral";
		return {
			passage,
			framing: nearest === "ban" && kind === "paragraph" && !isListItem ? "neutral" : nearest,
			frames: frames.map(({ words }) => words),
			isByHeading: at >= leadIns.length
		};
	};
}
function init_place() {
	return (init_place = require_rolldown_runtime.__esmMin((() => {
		init_frames();
		init_outline();
		init_words();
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
// src/skill/body-places.ts
function bodyPlaces([first]) {
	const placeOf = placeFinder();
	const title = first?.level === 1 ? first.text : void 0;
	return (passage) => placeOf(passage.headings[0] === title ? {
		...passage,
		headings: passage.headings.slice(1)
	} : passage);
}
function init_body_places() {
	return (init_body_places = require_rolldown_runtime.__esmMin((() => {
		init_place();
	})))();
}
// src/skill/invoked-names.ts
function isInBannedList(words, at) {
	const isOneList = words.slice(1, at + 1).every(({ gap }) => !/[;:—–]/.test(gap));
	const goesOn = words.slice(at).some(({ text, gap }) => text === "or" && gap.includes(","));
	return opensWithBan(words) && isOneList && goesOn;
}
function isOrdered(words, start, end, form) {
	const before = words.slice(0, start);
	if (findRequirements(before).some((found) => found.end === start)) return true;
	const from = opensWithCondition(words) ? words.findIndex(({ gap }, at) => at > 0 && /[,:]/.test(gap)) : 0;
	const skipped = from > 0 && from <= start ? from : 0;
	const role = roleAt(words.slice(skipped, end), start - skipped);
	if (roleAt(words, start) === "ban" || isInBannedList(words, start)) return false;
	if (role !== "order" && role !== "statement" || isOffered(before) || continuesBan(before)) return false;
	if (form === "stated") return true;
	if (form === "means") return !describesOrCompares(before);
	if (words[start]?.text.endsWith("ing") && leadsToGerund(before)) return !describesOrCompares(before.slice(0, -3));
	return role === "order" || leadsToOrder(before);
}
function listedAfter({ words, names }, at) {
	const listed = [];
	let last = at;
	for (const [next, name] of [...names].filter(([position]) => position > at)) {
		if (!continuesList(words.slice(last + 1, next + 1))) break;
		listed.push(name);
		last = next;
	}
	return listed;
}
function referredTo({ words, names }, previous) {
	const [pronoun] = findInvokeIt(words);
	if (!pronoun || roleAt(words, pronoun.start) !== "order") return [];
	const holder = pronoun.start === 0 ? previous : {
		words: words.slice(0, pronoun.start),
		names
	};
	const name = holder?.names.get(holder.words.findLastIndex(({ text }) => text === "xskill"));
	return name ? [{
		name,
		isDoubtful: false
	}] : [];
}
function namesIn(sentence, previous) {
	const { words, names } = sentence;
	const called = findCalls(words).flatMap(({ meaning: form, start, end }) => {
		const [at, name] = [...names].findLast(([position]) => position >= start && position < end) ?? [];
		const isDoubtful = form === "doubtful";
		if (at === void 0 || !name || !isOrdered(words, start, end, form)) return [];
		if (isDoubtful && namesProgram(words.slice(at))) return [];
		return [name, ...listedAfter(sentence, at)].map((each) => ({
			name: each,
			isDoubtful
		}));
	});
	return require_core.uniqueBy([...referredTo(sentence, previous), ...called], ({ name }) => name);
}
var findCalls, leadsToGerund, findRequirements, leadsToOrder, describesOrCompares, isOffered, continuesBan, opensWithBan, opensWithCondition, namesProgram, findInvokeIt, continuesList;
function init_invoked_names() {
	return (init_invoked_names = require_rolldown_runtime.__esmMin((() => {
		init_phrases();
		init_roles();
		findCalls = phraseFinder([
			["order", `re? invoke|reinvoke {name}, hand … off|over|back to {name}, hand off|over … to {name}, delegate … to {name},
      chain to|into {name}, pass|transfer|return control to {name}, call|trigger|activate xcode`],
			["order", `re? use|run|rerun|call|load|follow|apply|execute|trigger|activate|launch|consult|enter {skill},
      ask|have|let|fire|engage|spawn|resume|perform|queue|complete|dispatch|start|restart|do {skill},
      make use of {skill}, run … past {skill}, call|rely on {skill}, call out to {skill}, kick|fire off {skill},
      bring|pull|continue in {skill}, work|go through {skill}, tell|get {skill} to, open {skill} and follow,
      switch|return|go|jump|proceed|continue|defer|transition|escalate|dispatch|start|begin|finish|end to|with {skill},
      go|loop|fall|come back to {skill}, move on to {skill},
      pass|send|hand|give|forward|route|feed|submit|pipe|turn … to|into {skill}`],
			["doubtful", "re? run|rerun xcode, get|obtain|request … from {skill}"],
			["means", "=using|via|through|with {skill}"],
			["stated", `xcall, sub skill use {name}, skill tool with|on the? xskill|xcode|xname, skill tool to run|invoke|call|load|launch|start|use {name},
      ^ this? skill|it {again}? {again}? =calls|invokes|runs|triggers {skill},
      ^ this? skill|it {again}? {again}? =delegates|hands off|over? to {skill},
      xskill =must|has|needs to? always|first? be? invoke|run|use|load|call,
      xskill should be invoked|run|called next|afterwards? ;, xskill should be invoked|run|called at the end,
      sure that? the? xskill =is invoked|run|called`]
		], { terms: {
			skill: "the|our|your|a? xskill|xcall",
			name: "the|our|your|a? xskill|xcall|xcode|xname",
			again: "always|then|also|first|finally"
		} });
		leadsToGerund = phraseTest("by $, step is always? $");
		findRequirements = phraseFinder([[true, `not|never finish|end|stop|continue|proceed|return|go|commit|merge … without,
    not|never finish|end|stop|continue|proceed|return|go|commit|merge … until|before you have?`]]);
		leadsToOrder = phraseTest("^ once|when|after …… pass|finished|done|complete|ready $, step is always? to $, next|then|now you $, ^ must $");
		describesOrCompares = phraseTest(`=i|am|is|are|was|be|when|while|before|after|invoked|called|used, pair|compare|confuse|combine|overlap|conflict|user,
  =works|together|along|consistent|sync|line|compatible, this skill, ^ use $`);
		isOffered = phraseTest("you can|may|could|might, consider, for example, point|direct them|user");
		continuesBan = phraseTest("not|never ; under|in|for any|no … $, not|never {call} …… or|nor $", { call: "call|invoke|run|use xskill|xcall" });
		opensWithBan = phraseTest("^ do not, ^ never");
		opensWithCondition = phraseTest("^ if|when|once|after");
		namesProgram = phraseTest("xcode in a|the|your terminal|shell");
		findInvokeIt = phraseFinder([[true, "invoke it"]]);
		continuesList = phraseTest("^ and? then? the? xskill|xcode|xname $, ^ followed by the? xskill|xcode|xname $");
	})))();
}
// src/skill/marked-names.ts
function placeholderOf(name, groups) {
	const { called, coded, bare, args, before, after } = groups;
	if (called) return "xcall";
	const lower = name.toLowerCase();
	if (bare === name && (FUNCTION_WORDS.has(lower) || KINDS_OF_SKILL.has(lower) || HYPHENATED_WORDS.test(name))) return void 0;
	if (before || after || (coded ?? bare)?.startsWith("/") || /\w:\w/.test(name)) return "xskill";
	if (name.includes("-")) return coded ? "xcode" : "xname";
	return bare || args || name === "Skill" ? void 0 : "xname";
}
function markNames(sentence) {
	const byOffset = new Map();
	let [text, end] = ["", 0];
	for (const { 0: written, index, groups = {} } of sentence.matchAll(MENTION)) {
		const { called, coded, quoted, bare } = groups;
		const name = (called ?? coded ?? quoted ?? bare ?? "").replace(/^\/|[:-]$/g, "");
		const placeholder = name && placeholderOf(name, bare ? {
			...groups,
			bare: bare.replace(/[:-]$/, "")
		} : groups);
		if (!placeholder) continue;
		text += sentence.slice(end, index).toLowerCase();
		byOffset.set(text.length, name);
		text += placeholder + (written.endsWith(":") ? ":" : "");
		end = index + written.length;
	}
	const words = wordsOf(text + sentence.slice(end));
	const names = words.flatMap(({ offset }, at) => {
		const name = byOffset.get(offset);
		return name ? [[at, name]] : [];
	});
	return {
		words,
		names: new Map(names)
	};
}
var NAME, ARGUMENT, CALL, IN_BACKTICKS, IN_QUOTES, BARE, SKILL_BEFORE, SKILL_AFTER, OTHER_CODE, MENTION, KINDS_OF_SKILL, HYPHENATED_WORDS;
function init_marked_names() {
	return (init_marked_names = require_rolldown_runtime.__esmMin((() => {
		init_words();
		NAME = String.raw`[\p{L}\p{N}][\p{L}\p{N}_:-]{0,127}(?![\p{L}\p{N}_/-]|[.:][\p{L}\p{N}]|['’]s\b)`;
		ARGUMENT = "(?:skill|name|command) ?[:=] ?";
		CALL = String.raw`\x60?(?:\bSkill\( ?\{? ?(?:${ARGUMENT})?|(?<=\bSkill\x60? tool\b.{0,40})${ARGUMENT})["'\x60]?/?(?<called>${NAME})["'\x60]? ?\}?\)?\x60?`;
		IN_BACKTICKS = String.raw`\x60(?<coded>/?${NAME})(?<args> [^\x60]{0,80})?\x60`;
		IN_QUOTES = String.raw`(?<quote>["'])(?<quoted>/?${NAME})\k<quote>`;
		BARE = String.raw`(?<![\p{L}\p{N}_/.~-])(?<bare>/?${NAME})`;
		SKILL_BEFORE = String.raw`(?<before>\b(?:sub-?)?skill:? (?=[\x60"'/]|\w{1,60}-\w))`;
		SKILL_AFTER = String.raw`(?<after> \(?(?:sub-?)?[Ss]kill\b\)?(?![(-]| tool|:? [\x60/]| \w{1,60}-\w))`;
		OTHER_CODE = String.raw`\x60[^\x60]{0,300}\x60`;
		MENTION = new RegExp(`${CALL}|${SKILL_BEFORE}?(?:${IN_BACKTICKS}|${IN_QUOTES}|${BARE})${SKILL_AFTER}?|${OTHER_CODE}`, "gu");
		KINDS_OF_SKILL = wordSet("next right relevant appropriate matching corresponding following subagent sub-agent");
		HYPHENATED_WORDS = /^(?:re-(?:run|invoke|enter|load|use|apply)|hand-(?:off|over)|sub-skill|skill)$/i;
	})))();
}
// src/skill/invocations.ts
function marked(text) {
	return markNames(text.replace(/\*{1,3}|__/g, "").replace(/\s{1,200}/g, " "));
}
function labelOf(words) {
	const colon = words.slice(0, 5).findIndex(({ gap }, at) => at > 0 && gap.includes(":"));
	return words.slice(0, Math.max(colon, 0));
}
function introductionOf({ leadIns }) {
	const leadIn = leadIns.at(-1)?.slice(-200) ?? "";
	return /:\W{0,3}$/.test(leadIn) ? wordsOf(sentencesOf({
		text: leadIn,
		line: 1
	}).at(-1)?.text ?? "") : [];
}
function isAside(place, introduction) {
	const heading = wordsOf(place.passage.headings.at(-1)?.slice(0, 200) ?? "");
	return place.framing === "ban" || isShown(place.framing) || describesUse(heading) || describesUse(introduction);
}
function inCode({ text, line, language }, introduction) {
	const isOrdered = ordersBlock(introduction) && !showsHow(introduction) && roleAt(introduction, introduction.length - 1) !== "ban";
	return (/^(?:markdown|md)$/.test(language ?? "") ? [] : text.split("\n")).flatMap((source, offset) => {
		const quote = source.trim().slice(0, MAX_SENTENCE_LENGTH);
		const name = (quote.startsWith("Skill(") || isOrdered && quote.startsWith("/")) && marked(quote).names.get(0);
		return name ? [{
			name,
			line: line + offset,
			quote,
			isConditional: hasCondition(introduction)
		}] : [];
	});
}
function onlyRefers(words) {
	return (refersElsewhere(words) || refersAfterLabel(words)) && !goesThroughAll(words) && !insists(words) || isGuarded(words) || describesUse(labelOf(words));
}
function mayPoint(words, quote, { headings }) {
	if (LABELLED_ITEM.test(quote) && listsNextSteps(wordsOf(headings.at(-1)?.slice(0, 200) ?? ""))) return true;
	return (pointsFor(words) && !isForThisWork(words) || /→ use /i.test(quote)) && !insists(words) && !isRequired(words);
}
function inProse(passage, introduction) {
	let previous;
	let isInQuotes = false;
	return sentencesOf(passage).flatMap(({ text: quote, line }, index) => {
		const isSpoken = isInQuotes;
		if (quote.split(/["“”]/).length % 2 === 0) isInQuotes = !isInQuotes;
		if (isSpoken || quote.length > 1200) return [];
		const sentence = marked(quote);
		const { words, names } = sentence;
		const listed = index === 0 && listsSkills(introduction) ? names.get(0) : void 0;
		const named = listed ? [{
			name: listed,
			isDoubtful: false
		}] : namesIn(sentence, previous);
		previous = sentence;
		return (named.length === 0 || onlyRefers(words) ? [] : named).map(({ name, isDoubtful }) => ({
			name,
			line,
			quote,
			isConditional: hasCondition(words) || hasCondition(introduction),
			...(isDoubtful || mayPoint(words, quote, passage)) && { mayBePointer: true }
		}));
	});
}
function showsOwnUsage({ name, quote }, ownNames) {
	const isOwn = ownNames.includes(name.slice(name.lastIndexOf(":") + 1));
	const at = quote.indexOf(`/${name}`);
	const isForUser = /^ [<[]/.test(quote.slice(at + name.length + 1)) || /\b(?:let|have) the user\b/i.test(quote);
	return isOwn && at >= 0 && (isForUser || !goesRoundAgain(marked(quote).words));
}
function invocationsIn(passages, ownNames = []) {
	const placeOf = bodyPlaces(passages);
	return passages.flatMap((passage) => {
		const { kind, text } = passage;
		if (text.startsWith("<!--") || kind === "row" && !/\| ?invoke /i.test(text) || !MAY_NAME.test(text)) return [];
		const introduction = introductionOf(passage);
		const found = kind === "code" ? inCode(passage, introduction) : inProse(passage, introduction);
		return found.length > 0 && isAside(placeOf(passage), introduction) ? [] : found;
	}).filter((invocation) => !showsOwnUsage(invocation, ownNames));
}
var MAY_NAME, LABELLED_ITEM, hasCondition, describesUse, listsNextSteps, listsSkills, ordersBlock, showsHow, insists, isRequired, pointsFor, isForThisWork, refersElsewhere, refersAfterLabel, goesThroughAll, isGuarded, goesRoundAgain;
function init_invocations() {
	return (init_invocations = require_rolldown_runtime.__esmMin((() => {
		init_frames();
		init_outline();
		init_phrases();
		init_roles();
		init_words();
		init_body_places();
		init_invoked_names();
		init_marked_names();
		MAY_NAME = /[`"'/:-]|skill/i;
		LABELLED_ITEM = /^\*\*[^*]{1,60}\*\* [—–-] /;
		hasCondition = phraseTest("=if|when|whenever|unless|otherwise, in case, as needed");
		describesUse = phraseTest(`=usage|example|examples|related|invocation|trigger|triggers|tip, see also, further reading,
  references|resources $, how to use|invoke|run, called|used by, pair well? with, for the user`);
		listsNextSteps = phraseTest("next, chaining, follow up");
		listsSkills = phraseTest("invoke|run|use|call|load … =skills");
		ordersBlock = phraseTest("=invoke|call, then|now|first =run");
		showsHow = phraseTest("this|with");
		insists = phraseTest("=invoke|must|first|always");
		isRequired = phraseTest("=required");
		pointsFor = phraseTest("^ use …… for, ; use …… for, consult …… for");
		isForThisWork = phraseTest("for the|each|every|all|this|that");
		refersElsewhere = phraseTest(`^ not? for …… use|see|try, if you|user need|want …… use|see|try,
  if the user need|want …… use|see|try, instead ;, instead of this, for that|those|these|this $`);
		refersAfterLabel = (words) => refersElsewhere(words.slice(labelOf(words).length));
		goesThroughAll = phraseTest("^ for each|every|all");
		isGuarded = phraseTest("if … not already following|in|inside|running|using");
		goesRoundAgain = phraseTest(`=again|rerun|reinvoke|repeat|loop|recursively|restart|finally, re run|invoke, start over,
  for each, when done|finished, ^ then? invoke xskill $`);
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
	(await Promise.resolve().then(() => require_rolldown_runtime.__toESM(require("node:v8"), 1))).setFlagsFromString(OPTIMIZE_LATE);
	const [lite, { default: vocabulary }] = await Promise.all([Promise.resolve().then(() => require("./tokenizer.js")).then((n) => require_rolldown_runtime.__toESM(n.require_tiktoken(), 1)), Promise.resolve().then(() => require("./tokenizer.js")).then((n) => (n.init_cl100k_base(), n.cl100k_base_exports))]);
	let encoder;
	return countingByChunks((text) => {
		encoder ??= new lite.Tiktoken(vocabulary.bpe_ranks, vocabulary.special_tokens, vocabulary.pat_str);
		return encoder.encode_ordinary(text).length;
	});
}
var OPTIMIZE_LATE;
function init_encoder() {
	return (init_encoder = require_rolldown_runtime.__esmMin((() => {
		init_chunks();
		OPTIMIZE_LATE = "--wasm-tiering-budget=2000000000";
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
// src/skill/code-page.ts
function matchesAt(pattern, text, index) {
	pattern.lastIndex = index;
	return pattern.test(text);
}
function strayPlaces(bytes) {
	const places = [];
	let saved = 0;
	for (const { 1: sequence, index } of bytes.toString("latin1").matchAll(UTF_8_OR_STRAY_BYTE)) if (sequence === void 0) places.push(index - saved);
	else if (!/^[\xc2\xc3\xe2\xf0]|^\xef[\xb8\xbb]/.test(sequence)) return void 0;
	else saved += sequence.length - (index === 0 && sequence === "ï»¿" ? 0 : sequence.length === 4 ? 2 : 1);
	return places;
}
function isInOddWord(text, index) {
	const near = text.slice(Math.max(index - 1, 0), index + 2);
	return ODD_WORD.test(near.replace(/\P{L}/gu, " "));
}
function isSurelyWindows1252(bytes) {
	const text = decodeText(bytes);
	const places = strayPlaces(bytes)?.filter((index) => !MARKS_IN_PLACE.some((mark) => matchesAt(mark, text, index)));
	if (!places || places.some((index) => isInOddWord(text, index))) return false;
	const areAllIn = (letters) => places.every((index) => letters.includes(text.charAt(index).toLowerCase()));
	const inWords = places.filter((index) => matchesAt(NEXT_TO_TWO_LETTERS, text, index));
	if (areAllIn(SHARED_LETTERS) && inWords.length === places.length) return true;
	const accented = text.split("\n").filter((line) => /[^\0-\x7f]/.test(line));
	const used = new Set(accented.join(" ").toLowerCase().split(/\P{L}/u));
	return inWords.length * 2 >= places.length && LANGUAGES.some(({ letters, words }) => areAllIn(letters) && [...words].filter((word) => used.has(word)).length >= MIN_COMMON_WORDS);
}
var SHARED_LETTERS, MIN_COMMON_WORDS, LANGUAGES, MARKS_IN_PLACE, NEXT_TO_TWO_LETTERS, ODD_WORD;
function init_code_page() {
	return (init_code_page = require_rolldown_runtime.__esmMin((() => {
		init_pattern();
		init_encoding();
		SHARED_LETTERS = "äéóöüß";
		MIN_COMMON_WORDS = 3;
		LANGUAGES = [
			{
				letters: "àâçèéêëîïôùûüœ«»",
				words: "les des une est pour dans avec quand sur qui pas vous du aux et"
			},
			{
				letters: "áéíñóúü¿¡«»",
				words: "el los las una para cuando con del por que usuario como"
			},
			{
				letters: "áàâãçéêíóôõúºª",
				words: "uma para quando com não que dos das por em ao você"
			},
			{
				letters: "àèéìòù«»",
				words: "il che per una della quando con non gli di del questo"
			},
			{
				letters: "äöüßé„«»",
				words: "der die das und wenn für mit nicht ein eine ist den"
			},
			{
				letters: "åäöæøé",
				words: "och og att når när för til till som det ikke inte på"
			},
			{
				letters: "éèëï",
				words: "het een van voor wanneer niet met deze zijn wordt"
			}
		].map(({ letters, words }) => ({
			letters,
			words: wordSet$1(words)
		}));
		MARKS_IN_PLACE = [
			/(?<![\p{L}\d])“[^“”\n]{1,400}”(?!\p{L})/uy,
			/(?<=“[^“”\n]{1,400})”(?!\p{L})/uy,
			/(?<=„[^“”\n]{1,400})“(?!\p{L})/uy,
			/(?<![\p{L}\d])‘[^‘\n]{1,400}’/uy,
			/(?<=[a-zA-Z\d.])’(?:(?:s|t|d|m|ll|re|ve)?(?!\p{L})|(?<=\b(?:[cdjlmnst]|qu)’))/iuy,
			/(?<=^|[ \t])[–—•·×©](?=[ \t])/my,
			/(?<=[a-z]{2})—(?=[a-z]{2})/y,
			/(?<=\d)[–×](?=\d)|(?<=\d ?)[€°](?![a-z])|(?<= )€(?=\d)/y,
			/(?<=[a-zA-Z]{2}|\d)[…®™](?=[\s.,)]|$)/y,
			/(?<=[!-~])\u00a0(?=[!-~])(?![a-zA-Z](?![a-zA-Z]))/y
		];
		NEXT_TO_TWO_LETTERS = /(?<=[a-z]{2}[^\0-\x7f]?).|(?<=[a-z]).(?=[a-z])|.(?=[^\0-\x7f]?[a-z]{2})/iy;
		ODD_WORD = /\p{Ll}\p{Lu}|[^\0-\x7f]{3}/u;
	})))();
}
// src/claude/shell-permission.ts
function needsPermission([program = "", first = ""]) {
	if (program === "git") return GIT_WRITES.has(first);
	return program.includes("/") || NEVER_READ_ONLY.has(program) && !VERSION_FLAGS.has(first);
}
function shellPatterns(rules) {
	return rules.flatMap((rule) => /^Bash(\(|$)/.test(rule) ? rule.slice(5).replace(/\)$/, "") || "*" : []);
}
function fitsWildcards(pattern, text) {
	const [first = "", ...parts] = pattern.split("*");
	const last = parts.pop();
	if (last === void 0 || !text.startsWith(first)) return text === pattern;
	let at = first.length;
	for (const part of parts) {
		at = text.indexOf(part, at);
		if (at < 0) return false;
		at += part.length;
	}
	return text.slice(at).endsWith(last);
}
function covers(pattern, command) {
	const stem = pattern.replace(PREFIX_MARK, "");
	return fitsWildcards(stem, command) || stem !== pattern && fitsWildcards(`${stem} *`, command);
}
var NEVER_READ_ONLY, GIT_WRITES, VERSION_FLAGS, PREFIX_MARK;
function init_shell_permission() {
	return (init_shell_permission = require_rolldown_runtime.__esmMin((() => {
		init_pattern();
		NEVER_READ_ONLY = wordSet$1(`
  bash sh zsh pwsh node deno bun python python3 ruby perl php awk
  npm npx pnpm yarn pip pip3 uv uvx cargo go make mvn gradle dotnet pytest
  gh curl wget kubectl terraform aws gcloud
  touch mkdir rm cp mv ln chmod tee`);
		GIT_WRITES = wordSet$1("add checkout clean clone commit fetch init merge pull push rebase reset restore switch");
		VERSION_FLAGS = wordSet$1("--version -v");
		PREFIX_MARK = /[: ]\*$/;
	})))();
}
// src/claude/matcher.ts
function namesInMatcher(matcher) {
	return PLAIN_LIST.test(matcher) ? matcher.split(/[|,]/).flatMap((name) => name.trim() || []) : void 0;
}
function isValidExpression(matcher) {
	try {
		new RegExp(matcher.replace(/\(\?[ims-]{1,4}:/g, "(?:"));
		return true;
	} catch {
		return false;
	}
}
function branchesOf(expression) {
	let branch = [];
	const branches = [branch];
	let depth = 0;
	for (const token of expression.match(TOKEN) ?? []) {
		if (depth > 0) branch[branch.length - 1] += token;
		else if (token !== "|") branch.push(token);
		else {
			branch = [];
			branches.push(branch);
		}
		depth += Number(token === "(") - Number(token === ")");
	}
	return branches;
}
var PLAIN_LIST, TOKEN;
function init_matcher() {
	return (init_matcher = require_rolldown_runtime.__esmMin((() => {
		PLAIN_LIST = /^[\w|, -]+$/;
		TOKEN = /\\.|\[(?:\\.|[^\]\\]){0,200}\]|\{[\d,]{1,20}\}|./gs;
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
function init_words$1() {
	return (init_words$1 = require_rolldown_runtime.__esmMin((() => {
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
Object.defineProperty(exports, "FUNCTION_WORDS", {
	enumerable: true,
	get: function() {
		return FUNCTION_WORDS;
	}
});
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
Object.defineProperty(exports, "MAX_SENTENCE_LENGTH", {
	enumerable: true,
	get: function() {
		return MAX_SENTENCE_LENGTH;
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
Object.defineProperty(exports, "bodyPlaces", {
	enumerable: true,
	get: function() {
		return bodyPlaces;
	}
});
Object.defineProperty(exports, "branchesOf", {
	enumerable: true,
	get: function() {
		return branchesOf;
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
Object.defineProperty(exports, "clausesOf", {
	enumerable: true,
	get: function() {
		return clausesOf;
	}
});
Object.defineProperty(exports, "covers", {
	enumerable: true,
	get: function() {
		return covers;
	}
});
Object.defineProperty(exports, "decodeText", {
	enumerable: true,
	get: function() {
		return decodeText;
	}
});
Object.defineProperty(exports, "deedOf", {
	enumerable: true,
	get: function() {
		return deedOf;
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
Object.defineProperty(exports, "framingOf", {
	enumerable: true,
	get: function() {
		return framingOf;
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
Object.defineProperty(exports, "init_body_places", {
	enumerable: true,
	get: function() {
		return init_body_places;
	}
});
Object.defineProperty(exports, "init_cache", {
	enumerable: true,
	get: function() {
		return init_cache;
	}
});
Object.defineProperty(exports, "init_clauses", {
	enumerable: true,
	get: function() {
		return init_clauses;
	}
});
Object.defineProperty(exports, "init_code_page", {
	enumerable: true,
	get: function() {
		return init_code_page;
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
Object.defineProperty(exports, "init_frames", {
	enumerable: true,
	get: function() {
		return init_frames;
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
Object.defineProperty(exports, "init_marked_names", {
	enumerable: true,
	get: function() {
		return init_marked_names;
	}
});
Object.defineProperty(exports, "init_matcher", {
	enumerable: true,
	get: function() {
		return init_matcher;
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
Object.defineProperty(exports, "init_phrases", {
	enumerable: true,
	get: function() {
		return init_phrases;
	}
});
Object.defineProperty(exports, "init_place", {
	enumerable: true,
	get: function() {
		return init_place;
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
Object.defineProperty(exports, "init_roles", {
	enumerable: true,
	get: function() {
		return init_roles;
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
Object.defineProperty(exports, "init_shell_permission", {
	enumerable: true,
	get: function() {
		return init_shell_permission;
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
Object.defineProperty(exports, "init_verbs", {
	enumerable: true,
	get: function() {
		return init_verbs;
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
		return init_words$1;
	}
});
Object.defineProperty(exports, "init_words$1", {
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
Object.defineProperty(exports, "isImperative", {
	enumerable: true,
	get: function() {
		return isImperative;
	}
});
Object.defineProperty(exports, "isImperativeAt", {
	enumerable: true,
	get: function() {
		return isImperativeAt;
	}
});
Object.defineProperty(exports, "isInQuotes", {
	enumerable: true,
	get: function() {
		return isInQuotes;
	}
});
Object.defineProperty(exports, "isInUse", {
	enumerable: true,
	get: function() {
		return isInUse;
	}
});
Object.defineProperty(exports, "isLeftToUser", {
	enumerable: true,
	get: function() {
		return isLeftToUser;
	}
});
Object.defineProperty(exports, "isMentioned", {
	enumerable: true,
	get: function() {
		return isMentioned;
	}
});
Object.defineProperty(exports, "isNamed", {
	enumerable: true,
	get: function() {
		return isNamed;
	}
});
Object.defineProperty(exports, "isNumber", {
	enumerable: true,
	get: function() {
		return isNumber;
	}
});
Object.defineProperty(exports, "isPaperwork", {
	enumerable: true,
	get: function() {
		return isPaperwork;
	}
});
Object.defineProperty(exports, "isPartOfOrder", {
	enumerable: true,
	get: function() {
		return isPartOfOrder;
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
Object.defineProperty(exports, "isShown", {
	enumerable: true,
	get: function() {
		return isShown;
	}
});
Object.defineProperty(exports, "isSurelyWindows1252", {
	enumerable: true,
	get: function() {
		return isSurelyWindows1252;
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
Object.defineProperty(exports, "isValidExpression", {
	enumerable: true,
	get: function() {
		return isValidExpression;
	}
});
Object.defineProperty(exports, "isVerb", {
	enumerable: true,
	get: function() {
		return isVerb;
	}
});
Object.defineProperty(exports, "labelOf", {
	enumerable: true,
	get: function() {
		return labelOf;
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
Object.defineProperty(exports, "markNames", {
	enumerable: true,
	get: function() {
		return markNames;
	}
});
Object.defineProperty(exports, "markOf", {
	enumerable: true,
	get: function() {
		return markOf;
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
Object.defineProperty(exports, "namesInMatcher", {
	enumerable: true,
	get: function() {
		return namesInMatcher;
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
Object.defineProperty(exports, "needsPermission", {
	enumerable: true,
	get: function() {
		return needsPermission;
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
Object.defineProperty(exports, "ownAgents", {
	enumerable: true,
	get: function() {
		return ownAgents;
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
Object.defineProperty(exports, "phraseFinder", {
	enumerable: true,
	get: function() {
		return phraseFinder;
	}
});
Object.defineProperty(exports, "phraseTest", {
	enumerable: true,
	get: function() {
		return phraseTest;
	}
});
Object.defineProperty(exports, "placeFinder", {
	enumerable: true,
	get: function() {
		return placeFinder;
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
Object.defineProperty(exports, "roleAt", {
	enumerable: true,
	get: function() {
		return roleAt;
	}
});
Object.defineProperty(exports, "roleOf", {
	enumerable: true,
	get: function() {
		return roleOf;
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
Object.defineProperty(exports, "senseOf", {
	enumerable: true,
	get: function() {
		return senseOf;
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
Object.defineProperty(exports, "shellPatterns", {
	enumerable: true,
	get: function() {
		return shellPatterns;
	}
});
Object.defineProperty(exports, "sizeOf", {
	enumerable: true,
	get: function() {
		return sizeOf;
	}
});
Object.defineProperty(exports, "statesPurpose", {
	enumerable: true,
	get: function() {
		return statesPurpose;
	}
});
Object.defineProperty(exports, "stemSet", {
	enumerable: true,
	get: function() {
		return stemSet;
	}
});
Object.defineProperty(exports, "synonyms", {
	enumerable: true,
	get: function() {
		return synonyms;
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
Object.defineProperty(exports, "wordSet$1", {
	enumerable: true,
	get: function() {
		return wordSet$1;
	}
});
Object.defineProperty(exports, "wordsOf", {
	enumerable: true,
	get: function() {
		return wordsOf;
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
