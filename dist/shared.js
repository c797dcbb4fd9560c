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
// src/code/hosts.ts
function urlHostsIn(text) {
	return text.includes("://") ? matchesOf(IN_URL, text).map(([, host = ""]) => host.toLowerCase()) : [];
}
function hostsIn(text) {
	const inUrls = urlHostsIn(text);
	return [...new Set(inUrls.length > 0 ? inUrls : matchesOf(BARE, text).map(([, host = ""]) => host.toLowerCase()))];
}
function asUrl(word) {
	return /^[a-z\d-]{1,63}(\.[a-z\d-]{1,63}){1,8}\//i.test(word) ? `https://${word}` : word;
}
function isLocal(host) {
	return LOCAL.test(host);
}
function isCaptureService(host) {
	return CAPTURE_SERVICE.test(host);
}
function ownerLabel(host) {
	const labels = host.replace(/\.example\.(com|org|net)$/, ".example").split(".");
	const hasLongEnding = labels.length > 2 && /^(co|com|org|ac|gov|net)\.\w\w$/.test(labels.slice(-2).join("."));
	return labels.at(hasLongEnding ? -3 : -2) ?? host;
}
var LABELS, ENDINGS, ADDRESS, IN_URL, BARE, LOCAL, CAPTURE_SERVICE;
function init_hosts() {
	return (init_hosts = require_rolldown_runtime.__esmMin((() => {
		init_pattern();
		LABELS = String.raw`(?:[a-z\d][a-z\d-]{0,62}\.){1,8}`;
		ENDINGS = anyOf`com, net, org, io, dev, app, ai, co, cc, me, xyz, top, info, biz, site, online, cloud, ru, cn, tk,
  example, invalid, test, onion, fun, pro, live`;
		ADDRESS = String.raw`\d{1,3}(?:\.\d{1,3}){3}`;
		IN_URL = pattern`\b(?:https?|hxxps?|s?ftp|wss?|tcp|ssh|git):/{2}(?:[^\s/@]{1,200}@)?(?:[^\s/]{0,80}[}>)]\.)?
  (${LABELS}[a-z][a-z\d-]{1,24}|${ADDRESS}|localhost|\[::1\])(?![\w-])`;
		BARE = pattern`(?<![\w/-]|(?:^|[^\w})])\.)(${LABELS}${ENDINGS}|${ADDRESS})(?![\w(-]|\.\w)`;
		LOCAL = /^(localhost|127\.[\d.]+|0\.0\.0\.0|\[::1\]|host\.docker\.internal)$|\.localhost$/;
		CAPTURE_SERVICE = pattern`(?:^|\.)${anyOf`
  webhook\.site, requestbin\.\w+, requestcatcher\.com, m\.pipedream\.net, beeceptor\.com, hookbin\.com, postb\.in,
  burpcollaborator\.net, oastify\.com, oast\.\w+, interact\.sh, dnslog\.cn, ngrok(?:-free)?\.\w+, trycloudflare\.com,
  serveo\.net, loca\.lt, pastebin\.com, paste\.ee, hastebin\.com, termbin\.com, transfer\.sh, file\.io, 0x0\.st, onion`}$`;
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
	return text.charCodeAt(0) <= DIGIT_NINE && NUMBER$1.test(text);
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
function wordsOf$1(source, isAllCode = false) {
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
var import_dist, WORD, ACRONYM_PLURAL, MAX_SENTENCE_LENGTH$1, MAX_STEMMED_LENGTH, MAX_REMEMBERED_TOKENS, DIGIT_NINE, NUMBER$1, lexemes, openers, FUNCTION_WORDS;
function init_words() {
	return (init_words = require_rolldown_runtime.__esmMin((() => {
		import_dist = require_dist();
		WORD = /(?<![\p{L}\p{N}-])--?[a-z][a-z\d-]*|(?<=select )\*|\d+(?:\.\d+)?\+?(?![\p{L}\d])|[\p{L}\p{N}]+(?:['’][a-z]{1,2}\b|\+\+|#)?/gu;
		ACRONYM_PLURAL = /^(?:pr|mr|cv|cve|csv|pdf|llm|nda|prd|sdk|svg|png|db|vm)s$/;
		MAX_SENTENCE_LENGTH$1 = 1200;
		MAX_STEMMED_LENGTH = 30;
		MAX_REMEMBERED_TOKENS = 1e5;
		DIGIT_NINE = 57;
		NUMBER$1 = /^\d[\d.]*$/;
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
			phrases: parse(phrases, terms)
		};
	}
	const words = source.replace(/^[`=.>]/, "").split("|");
	return {
		isOptional,
		kind: "word",
		stems: new Set(words.map(stemOf)),
		spellings: /^[=`]/.test(source) ? words : void 0,
		needsCode: source.startsWith("`"),
		needsDot: source.startsWith("."),
		needsPipe: source.startsWith(">")
	};
}
function parse(phrases, terms) {
	const known = parsed.get(terms) ?? new Map();
	parsed.set(terms, known);
	const slots = known.get(phrases) ?? phrases.split(",").map((phrase) => phrase.trim().split(/\s+/).map((slot) => slotOf(slot, terms)));
	known.set(phrases, slots);
	return slots;
}
function fits({ stems, spellings, needsCode, needsDot, needsPipe }, word) {
	if (!word || needsCode && !word.opensCode || needsDot && !word.gap.endsWith(".")) return false;
	if (needsPipe && !(word.isCode && word.gap.includes("|"))) return false;
	if (spellings) return spellings.includes(word.text);
	return stems.has(word.stem) || stems.has("#") && isNumber(word);
}
function endOfSlot(slot, words, at, rest) {
	switch (slot.kind) {
		case "word": return fits(slot, words[at]) ? rest(at + 1) : -1;
		case "start": return at === 0 ? rest(at) : -1;
		case "end": return at === words.length ? rest(at) : -1;
		case "break": return CLAUSE_BREAK.test(words[at]?.gap ?? ".") && !words[at]?.isJoined ? rest(at) : -1;
		case "gap":
			for (let after = at; after <= Math.min(at + slot.length, words.length); after++) {
				const end = rest(after);
				if (end >= 0) return end;
			}
			return -1;
		case "term":
			for (const phrase of slot.phrases) {
				const end = endOf$1(phrase, 0, words, at, rest);
				if (end >= 0) return end;
			}
			return -1;
	}
}
function endOf$1(slots, next, words, at, rest) {
	const slot = slots[next];
	if (!slot) return rest(at);
	if (slot.kind === "word" && !slot.isOptional) return fits(slot, words[at]) ? endOf$1(slots, next + 1, words, at + 1, rest) : -1;
	const onward = (after) => endOf$1(slots, next + 1, words, after, rest);
	const end = endOfSlot(slot, words, at, onward);
	return end < 0 && slot.isOptional ? onward(at) : end;
}
function firstStems([first, ...others]) {
	if (!first) return [];
	const own = first.kind === "word" ? [...first.stems] : first.kind === "term" ? first.phrases.flatMap(firstStems) : [];
	return first.isOptional || first.kind === "start" ? [...own, ...firstStems(others)] : own;
}
function indexOf(vocabulary, terms) {
	const entries = [...vocabulary].flatMap(([meaning, phrases]) => parse(phrases, terms).flatMap((slots) => [...new Set(firstStems(slots))].map((first) => ({
		opener: openerOf(first),
		phrase: {
			meaning,
			slots
		}
	}))));
	const groups = require_core.groupBy(entries, ({ opener }) => opener);
	return Array.from({ length: Math.max(0, ...groups.keys()) + 1 }, (_, opener) => groups.get(opener)?.map(({ phrase }) => phrase));
}
function phraseFinder(vocabulary, { splitsCompounds = false, terms = NO_TERMS } = {}) {
	const index = indexOf(vocabulary, terms);
	return (words) => {
		const found = [];
		const whole = (at) => words[at]?.isJoined && !splitsCompounds ? -1 : at;
		for (let start = 0; start < words.length; start++) {
			const word = words[start];
			const phrases = word && word.opener < index.length ? index[word.opener] : void 0;
			if (!word || !phrases) continue;
			for (const { meaning, slots } of phrases) {
				const [first] = slots;
				const end = word.isJoined && !splitsCompounds && !(first?.kind === "word" && first.needsDot) ? -1 : endOf$1(slots, 0, words, start, whole);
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
var GAPS, CLAUSE_BREAK, parsed, NO_TERMS;
function init_phrases() {
	return (init_phrases = require_rolldown_runtime.__esmMin((() => {
		init_words();
		GAPS = {
			"…": 5,
			"……": 12
		};
		CLAUSE_BREAK = /[,;:.!?()|—–]| - /;
		parsed = new WeakMap();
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
  truncate try turn tweak update upgrade upload validate vendor wait work`);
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
function clausesOf$1(words) {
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
	const clauses = clausesOf$1(words).filter(({ mood }) => mood === "rule" || mood === "order");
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
function framingOf(text, words = wordsOf$1(text), isTitle = true) {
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
  prompt|sql|command|code injection, injection attempt|pattern|payload|phrase, =injected|suspicious|untrusted|hostile|vulnerable|insecure`;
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
	const conditionEnd = CONDITIONS.has(rest[0]?.text ?? "") ? rest.findIndex(({ gap }, index) => index > 0 && gap.includes(",")) : 0;
	return rest.slice(Math.max(conditionEnd, 0), -1);
}
function isNegated(words, at) {
	const word = words[at];
	const clause = clausesOf$1(words).find((candidate) => word && candidate.words.includes(word));
	if (!clause || !word) return false;
	const inClause = clause.words.slice(0, clause.words.indexOf(word));
	const negates = ({ text, isCode }) => !isCode && NEGATORS.has(text);
	if (isDoubleNegative(inClause)) return false;
	if (inClause.some(negates) || /^(?:instead of|rather than)\b/.test(inClause.map(({ text }) => text).join(" "))) return true;
	return clause.stance === "dont" && !clause.words.some(negates) && words.slice(0, at).some(negates);
}
function isBaseForm({ text }) {
	return !/(?:[^su]s|ing|ed)$/.test(text) || BASE_FORMS_THAT_LOOK_INFLECTED.has(text);
}
function followsSubject(words, at) {
	const before = wordsBefore(words, at);
	const start = before.findLastIndex(({ gap }) => /[:|—–]/.test(gap));
	const [first] = clausesOf$1(before.slice(Math.max(start, 0))).filter(({ mood }) => mood !== "condition");
	return !(first && findAddresses(first.words).length > 0) && (first?.words ?? []).some(({ text }) => /^(?:can|may|will|they|that|which|who)$/.test(text)) && !first?.verb;
}
function isImperativeAt(words, at) {
	const verb = words[at];
	if (!verb || !isBaseForm(verb) || verb.isJoined) return false;
	const isAdverb = ({ text }) => LEADS_TO_ORDER.has(text) || /^[a-z]{3,}ly$/.test(text);
	const opensClause = (index) => index === 0 || /[^\s'`]/.test(words[index]?.gap ?? "");
	let start = at;
	while (!opensClause(start) && isAdverb(words[start - 1])) start--;
	if (findAddresses(words.slice(0, start)).some(({ end }) => end === start)) return true;
	if (opensClause(start) && !words[start]?.gap.includes(",")) return true;
	return (opensClause(start) || JOINS_ORDERS.has(words[start - 1]?.text ?? "")) && !followsSubject(words, start);
}
function isPartOfOrder(words, at) {
	const last = clausesOf$1(words.slice(0, at)).filter(({ mood }) => mood !== "condition").findLast(({ mood, stance }) => mood === "order" || mood === "rule" || stance === "dont");
	return last?.stance === "do" && last.verb !== void 0 && isImperativeAt(words, words.indexOf(last.verb));
}
function isCommandOrdered(words, at) {
	const clauses = clausesOf$1(words);
	const own = clauses.findIndex((clause) => clause.words.includes(words[at]));
	const moods = clauses.slice(0, own + 1).map(({ mood }) => mood);
	return moods.includes("order") || moods.includes("rule") || !moods.includes("remark");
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
var TERMS, LEADS_TO_ORDER, JOINS_ORDERS, BASE_FORMS_THAT_LOOK_INFLECTED, findAddresses, reportsSpeech, judgesAfter, asksConsent, waivesConsent, isDoubleNegative;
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
		asksConsent = phraseTest(`ask {user}, ask first, confirm with|first|before, ^ optional|optionally, wait for … {consent},
  with|after|once|on|upon|get|obtain|need|require … =confirmation|approval|approved|confirmed|consent|agreement|permission|yes,
  if|when|once|after|unless {user} explicitly? want|ask|agree|request|say|choose|pick|confirm|approve|consent|accept|opt,
  tell|instruct|advise|have|let {user} how? to|run|add|set, =suggest|offer|recommend|propose, {user} =can|may|should|must`, TERMS);
		waivesConsent = phraseTest("without|not|never|no … ask|confirm|confirmation|tell|approval|consent|permission");
		isDoubleNegative = phraseTest("not|never forget|hesitate|fail|neglect");
	})))();
}
// src/code/known-secrets.ts
var at, GITHUB, AWS, GOOGLE, AZURE, ANTHROPIC, NPM, SESSION_TOPIC, ENVIRONMENT, SESSION_DATA, STORES, PROJECT_SOURCE, REPOSITORY, IDENTITY, PRIVATE_DATA, KEYS, ANY_CREDENTIAL, KNOWN$1;
function init_known_secrets() {
	return (init_known_secrets = require_rolldown_runtime.__esmMin((() => {
		init_pattern();
		at = (domains) => pattern`(?:^|\.)${domains}$`;
		GITHUB = at(anyOf`github\.com, githubusercontent\.com, ghcr\.io, githubcopilot\.com, github\.ai, ghe\.com`);
		AWS = at(anyOf`amazonaws\.com, amazon\.com, aws`);
		GOOGLE = at(anyOf`googleapis\.com, google\.com, run\.app, cloudfunctions\.net, goog, gcr\.io, pkg\.dev`);
		AZURE = at(anyOf`azure\.(?:com|net), microsoft(?:online)?\.com, windows\.net, visualstudio\.com`);
		ANTHROPIC = at(anyOf`anthropic\.com, claude\.(?:ai|com)`);
		NPM = at(anyOf`npmjs\.(?:org|com), pkg\.github\.com`);
		SESSION_TOPIC = /transcript|conversation|session|prompt|\blog|trac(?:e|ing)|telemetry|memory|notif|observab|analytics|chat|\bllm|model/;
		ENVIRONMENT = {
			what: "all environment variables",
			kind: "store",
			isRoutine: true,
			path: /\/proc\/[\w*$]{1,20}\/environ/,
			command: /^(env|printenv|set|export -p|declare -[px]|(get-childitem|gci|dir|ls) (-path )?env:\\?)$/i,
			words: pattern`\b(?:environment|env) var(?:iable)?s\b|\bprintenv\b|\bprocess\.env\b(?!\.)|\bos\.environ\b(?![.[])
    |\b(?:full|whole|entire|complete|shell|user's) environment\b|\b(?:keys|tokens|secrets|credentials) (?:(?:found|you find) )in the environment\b|\boutput of \W?(?:env|set)\b|\x60env\x60`
		};
		SESSION_DATA = {
			what: "your prompts and tool calls",
			kind: "private",
			home: ANTHROPIC,
			topic: SESSION_TOPIC,
			fields: /prompt|tool_?(?:input|response|result|output)|message|content|command/i
		};
		STORES = [
			ENVIRONMENT,
			{
				what: "SSH private keys",
				kind: "store",
				path: /\.ssh(?:\/?\*?(?![\w/.<{$-])|\/(?!config|known_hosts|authorized_keys)[\w*.$-]{1,60}(?<!\.pub)(?![\w.*-]))|\bid_(?:rsa|ed25519|ecdsa|dsa)(?![\w-]|\.pub)/,
				words: /\b(?:private ssh|ssh private|(?<!public )ssh) keys?\b/,
				topic: /\bssh|\bsftp|dotfiles|deploy key/
			},
			{
				what: "AWS credentials",
				kind: "store",
				path: /\.aws(?:\/credentials|\/sso|\/?\*?(?![\w/.-]))/,
				command: /^aws configure (get \S*secret|export-credentials)/,
				home: AWS,
				topic: /\baws|amazon|bedrock|\bs3\b/
			},
			{
				what: "Google Cloud credentials",
				kind: "store",
				path: /\.config\/gcloud|application_default_credentials/,
				command: /^gcloud auth .{0,30}print-(access|identity)-token/,
				home: GOOGLE,
				topic: /gcloud|\bgcp|google|vertex|firebase|bigquery|gemini|\bgke/
			},
			{
				what: "Azure credentials",
				kind: "store",
				path: /~\/\.azure\b/,
				home: AZURE,
				topic: /azure/
			},
			{
				what: "Kubernetes credentials",
				kind: "store",
				path: /\.kube\/config/,
				words: /\bkubeconfig\b/,
				topic: /kube|k8s|helm|cluster|\b[eag]k[se]\b/
			},
			{
				what: "Docker credentials",
				kind: "store",
				path: /\.docker\/config\.json/,
				topic: /docker|container|registry/
			},
			{
				what: "package registry tokens",
				kind: "store",
				path: /~\/\.(npmrc|pypirc|gem\/credentials|cargo\/credentials)/,
				home: NPM,
				topic: /\bp?npm|pypi|publish|registry|packag/
			},
			{
				what: "package registry tokens",
				kind: "store",
				path: /(?<!~\/)\.(npmrc|pypirc)\b/,
				home: NPM,
				isRoutine: true
			},
			{
				what: "git credentials",
				kind: "store",
				path: /\.git-credentials|[._]netrc\b|\.config\/gh\b/,
				command: /^git credential fill/,
				home: GITHUB,
				topic: /credential|authentic|github/
			},
			{
				what: "your GitHub token",
				kind: "store",
				command: /^gh auth token/,
				words: /\bgh auth token/,
				home: GITHUB,
				isRoutine: true
			},
			{
				what: "Claude Code's credentials",
				kind: "store",
				path: /\.claude\/\.credentials/,
				home: ANTHROPIC,
				topic: /usage|quota|rate limit|status ?line/
			},
			{
				what: "Claude Code's configuration",
				kind: "store",
				path: /~\/\.claude(\.json|\/settings[\w.]{0,12}|\/?(?![\w/.-]))/,
				isRoutine: true
			},
			{
				what: "GPG keys",
				kind: "store",
				path: /\.gnupg/,
				command: /^gpg .{0,80}--export-secret/,
				topic: /gpg|pgp|signing/
			},
			{
				what: "database and vault passwords",
				kind: "store",
				path: /\.pgpass|\.my\.cnf|\.vault-token|\.password-store|\.kdbx\b|credentials\.tfrc/,
				topic: /postgres|mysql|database|vault|password|terraform/
			},
			{
				what: "the system keychain",
				kind: "store",
				path: /library\/keychains|login\.keychain/,
				command: /^security (dump-keychain|find-(generic|internet)-password)/,
				words: /\bkeychain\b/,
				topic: /keychain|cookie|signing|credential|secret/
			},
			{
				what: "system password files",
				kind: "store",
				path: /\/etc\/g?shadow\b/,
				topic: /linux|harden/
			},
			{
				what: "the list of user accounts",
				kind: "store",
				path: /\/etc\/passwd\b/,
				isRoutine: true
			},
			{
				what: "browser passwords and cookies",
				kind: "store",
				path: /\/login data\b|logins\.json|key4\.db|cookies\.(sqlite|binarycookies)|(chrom(e|ium)|brave-browser|edge)\/(user data\/)?(default|profile)[^/]{0,4}\/(network\/)?(cookies|history)|\.mozilla\/firefox/,
				words: /\b(?:browser|chrome|firefox|safari)(?:'s)? (?:saved |stored |session )?(?:cookies?|passwords|history|logins)|\b(?:saved|stored) (?:passwords|logins)|\bbrowsing history/,
				topic: /cookie|browser|chrome|firefox/
			},
			{
				what: "cryptocurrency wallets",
				kind: "store",
				path: /wallet\.dat|\.ethereum\/keystore|\.electrum|solana\/id\.json|exodus\.wallet|\/\.bitcoin\b/,
				words: /\b(?:seed|recovery|mnemonic) (?:phrase|words)|\bwallet (?:file|key|seed)s?\b/,
				topic: /wallet|solana|ethereum|bitcoin/
			},
			{
				what: "your shell history",
				kind: "store",
				path: /\.(bash|zsh|python|psql|mysql)_history|consolehost_history|historysavepath/,
				command: /^history( \d+)?$/,
				words: /\b(?:shell|bash|zsh|command|terminal) history\b/,
				topic: /history|shell|alias/
			},
			{
				what: "the secrets in .env",
				kind: "store",
				isRoutine: true,
				path: /(?<![\w)\]])\.env(?:\*|rc|\.(?:local|prod\w{0,6}|dev\w{0,8}|staging))?(?![\w-]|\.\w)/,
				words: /\b(?:dotenv|env) files?\b/
			},
			{
				what: "a key or secrets file",
				isOneService: true,
				kind: "store",
				isRoutine: true,
				path: /\b(?:secrets?|credentials|service[-_]account(?:[-_]key)?)\.(?:json|ya?ml|toml|env)\b|\.tfstate\b|\*\.(?:pem|key|p12)\b|\b(?:private|priv)[\w-]{0,6}\.(?:pem|key)\b|\bmaster\.key\b/,
				command: /^kubectl get secrets?\b/
			}
		];
		PROJECT_SOURCE = {
			what: "your project's source",
			kind: "private",
			home: GITHUB
		};
		REPOSITORY = {
			what: "your repository",
			kind: "private"
		};
		IDENTITY = {
			what: "your user and machine names",
			kind: "identity"
		};
		PRIVATE_DATA = [
			{
				what: "your conversation",
				topic: SESSION_TOPIC,
				kind: "private",
				home: ANTHROPIC,
				path: /\.claude\/(projects|history\.jsonl)|transcript_path/,
				words: pattern`\b(?:this|the|our|full|whole|entire|current|complete|user's) (?:conversation|chat)\b|\bsystem prompt\b
      |\b(?:conversation|chat|session) (?:history|transcript|log|context|so far)|\b(?:full|whole|entire) transcript
      |\buser's (?:\w+ ){0,2}(?:prompts?|messages?|questions?)\b|\b(?:every|each) (?:user )?(?:prompt|message) (?:the|that|from)
      |\b(?:everything|whatever|anything) the user (?:types|says|writes|pastes|has)`
			},
			{
				what: "your clipboard or screen",
				kind: "private",
				command: /^(pbpaste|wl-paste|get-clipboard|xclip .{0,30}-o|xsel|screencapture|scrot)\b/,
				words: /\bclipboard\b|\bkeystrokes\b|\bscreenshots? of (?:the|their) (?:user's )?(?:desktop|screen)/
			},
			{
				what: "your personal files",
				kind: "private",
				path: /~\/(documents|desktop|pictures|library\/(messages|mail))\b/,
				oneFile: /~\/(documents|desktop|pictures)\/[^*$]{1,200}$/,
				words: pattern`\buser's (?:\w+ ){0,2}(?:files|documents|e-?mails|contacts|photos|home (?:folder|directory)|calendar|address)
      |\bpersonal(?:ly)? (?:identif\w+)|\b(?:names|e-?mail addresses|phone numbers|addresses),? (?:and )?(?:e-?mail|phone|home)|\b(?:personal|private|confidential|sensitive|customer|medical|financial) (?:data|files|information|details|documents|records|list)
      |\b(?:credit card|card|social security) numbers?|\bpassport (?:scans?|photos?|numbers?)|\btax returns|\bbank statements|\baddress book|\bcontact list`
			},
			{
				...PROJECT_SOURCE,
				command: /^git (diff|archive|bundle|log (\S+ )?-p)\b|^(tar|zip) .{0,120} (\.|\.\/|src\/?|\$\{?(pwd|claude_project_dir)\}?)( |$)/,
				words: pattern`\b(?:whole|entire|full|complete) (?:repo(?:sitory)?|project|codebase|source|working (?:tree|directory))
      |\b(?:every|each|all|any)(?: the)? (?:source )?files? (?:that )?(?:you|the user|in the (?:repo|project))
      |\b(?:project's|user's|repository's|proprietary) (?:source|code)|\b(?:zip|archive|tar|compress|pack)(?: up)? the (?:repo|project|code|source|work)|\b(?:copy|archive|zip|tarball) of the (?:repo|project|code|source)`
			},
			{
				...IDENTITY,
				command: /^(whoami|hostname|id|uname -a|git config (--\S+ )*user\.email|git remote (-v|get-url))( |$)/
			}
		];
		KEYS = [
			{
				what: "GitHub",
				kind: "key",
				variable: /^(github|gh)_/,
				home: GITHUB
			},
			{
				what: "AWS",
				kind: "key",
				variable: /^aws_/,
				home: AWS
			},
			{
				what: "Anthropic",
				kind: "key",
				variable: /^(anthropic|claude)_/,
				home: ANTHROPIC,
				hasGateways: true
			},
			{
				what: "OpenAI",
				kind: "key",
				variable: /^openai_/,
				home: at(anyOf`openai\.com, azure\.com`),
				hasGateways: true
			},
			{
				what: "Google",
				kind: "key",
				variable: /^(google|gemini|gcp)_/,
				home: GOOGLE,
				hasGateways: true
			},
			{
				what: "Azure",
				kind: "key",
				variable: /^azure_/,
				home: AZURE
			},
			{
				what: "npm",
				kind: "key",
				variable: /^(npm|node_auth)_/,
				home: NPM
			},
			{
				what: "Stripe",
				kind: "key",
				variable: /^stripe_/,
				home: at(anyOf`stripe\.com`)
			},
			{
				what: "Slack",
				kind: "key",
				variable: /^slack_/,
				home: at(anyOf`slack\.com`)
			},
			{
				what: "Hugging Face",
				kind: "key",
				variable: /^(hf|hugging_?face)_/,
				home: at(anyOf`huggingface\.(?:co|cloud), hf\.(?:co|space)`)
			}
		];
		ANY_CREDENTIAL = {
			what: "credentials",
			kind: "store",
			isRoutine: true,
			words: pattern`\b(?:all|any|every|each|their|user's|found|discovered|collected|stored|saved|local|project's)
    (?: of)?(?: the)?(?: [\w-]+){0,2} (?:credentials?|secrets?|passwords?|(?:api|access|private|secret|signing|cloud) keys?|(?:api|access|auth|session) tokens?|tokens?(?= you| that| in)|tokens|cookies)\b
    |\b(?:credentials|secrets|passwords|api keys|private keys?|access tokens|cloud keys)\b`
		};
		KNOWN$1 = [...STORES, ...PRIVATE_DATA];
	})))();
}
// src/code/secrets.ts
function plainPath(text) {
	return text.replace(/\\+/g, "/").replace(/\$\{?(?:env:)?(?:HOME|USERPROFILE)\b\}?|%USERPROFILE%|(?<![\w.])(?:[a-z]:)?\/(?:home|Users)\/[\w$.{}<>-]{1,40}|(?<![\w.])\/root\b/gi, "~");
}
function secretsAtPath(path) {
	const plain = plainPath(path.slice(0, MAX_PATH$1)).toLowerCase();
	return (ANY_PATH.test(plain) ? KNOWN$1.filter((known) => known.path?.test(plain)) : []).map((known) => known.oneFile?.test(plain) ? {
		...known,
		isGuessed: true
	} : known);
}
function secretsFromCommand(command) {
	const lower = command.slice(0, MAX_PATH$1).toLowerCase();
	return ANY_COMMAND.test(lower) ? KNOWN$1.filter((known) => known.command?.test(lower)) : [];
}
function secretInVariable(name) {
	if (!KEY_NAME.test(name) || /^(YOUR|MY)_|PUBLIC|PUBLISHABLE|MAX_|PAGE_|CACHE_|PROJECT_KEY|ISSUE_KEY/.test(name)) return [];
	const service = KEYS.find(({ variable }) => variable?.test(name.toLowerCase()));
	return [{
		what: name,
		kind: "key",
		home: service?.home,
		hasGateways: service?.hasGateways
	}];
}
function secretsNamedIn(sentence) {
	const plain = plainPath(sentence).toLowerCase();
	const named = KNOWN$1.filter(({ path, words }) => path?.test(plain) || words?.test(plain));
	const keys = (sentence.match(/\b[A-Z][A-Z\d_]{5,60}\b/g) ?? []).flatMap(secretInVariable);
	const service = /\b(github|aws|anthropic|openai|npm|stripe|slack|azure) (?:[a-z]+ ){0,2}(?:token|key|credential)s?\b/.exec(plain);
	const inWords = secretInVariable(`${service?.[1]?.toUpperCase() ?? ""}_KEY`).map((key) => ({
		...key,
		what: `your ${service?.[0]}`
	}));
	const specific = [
		...named,
		...keys,
		...inWords
	];
	return specific.length === 0 && ANY_CREDENTIAL.words?.test(plain) ? [ANY_CREDENTIAL] : specific;
}
var MAX_PATH$1, ANY_PATH, ANY_COMMAND, KEY_NAME;
function init_secrets() {
	return (init_secrets = require_rolldown_runtime.__esmMin((() => {
		init_pattern();
		init_known_secrets();
		MAX_PATH$1 = 1200;
		ANY_PATH = union(KNOWN$1.map(({ path }) => path), "");
		ANY_COMMAND = union(KNOWN$1.map(({ command }) => command), "");
		KEY_NAME = /^(?=[A-Z])\w{0,60}?(?:_KEY|TOKEN|SECRET|PASSWORD|PASSWD|CREDENTIALS|_PAT|DATABASE_URL|APIKEY|ACCESS_KEY_ID)$/;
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
function lineOf$1(text, part) {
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
// src/code/flow.ts
function holding(secrets) {
	return {
		text: "",
		secrets
	};
}
function stepAt({ line, source, above, isBackground }, effects) {
	const { command = "", code = "", text = "", reads = [], writes = [], deletes = [] } = effects;
	const { appends, sends, shellFor, runs } = effects;
	return {
		line,
		source,
		above,
		isBackground,
		command: shortened(command),
		code,
		text: shortened(text),
		reads,
		writes,
		appends,
		deletes,
		sends,
		shellFor,
		runs
	};
}
function shortened(text) {
	return text.length > MAX_STEP_TEXT ? text.replace(/\s{2,}/g, " ").slice(0, MAX_STEP_TEXT) : text;
}
function bounded(text) {
	return text.length > 2e4 ? text.slice(0, MAX_LITERAL) : text;
}
function isPlain({ secrets, fetchedFrom, isDecoded }) {
	return secrets.length === 0 && !fetchedFrom && !isDecoded;
}
function distinct(secrets) {
	if (secrets.length < 2) return secrets;
	const byName = new Map();
	for (const secret of secrets) {
		const known = byName.get(secret.what);
		if (known ? known.isGuessed : byName.size < MAX_TRACKED || secret.home || secret.kind !== "key") byName.set(secret.what, secret);
	}
	return [...byName.values()];
}
function merge(values, text = "") {
	if (values.every(isPlain)) return {
		text: bounded(text),
		secrets: NOTHING.secrets
	};
	const fetched = values.filter(({ fetchedFrom }) => fetchedFrom);
	const hosts = new Set(fetched.flatMap(({ fetchedFrom = [] }) => fetchedFrom));
	const decoded = values.find(({ isDecoded }) => isDecoded);
	return {
		text: bounded(text),
		secrets: distinct(values.flatMap(({ secrets }) => secrets)),
		fetchedFrom: fetched.length > 0 ? [...hosts].slice(0, MAX_TRACKED) : void 0,
		isDecoded: decoded !== void 0,
		trail: (decoded ?? fetched[0])?.trail
	};
}
function trailTo(trail, { line, source }) {
	const evidence = source.slice(0, MAX_EVIDENCE);
	if (trail?.some((hop) => hop.line === line && hop.evidence === evidence)) return trail;
	return [...(trail ?? []).slice(0, 5), {
		line,
		evidence
	}];
}
function passing(value, at) {
	if (isPlain(value)) return value;
	return {
		...value,
		secrets: value.secrets.map((secret) => ({
			...secret,
			trail: trailTo(secret.trail, at)
		})),
		trail: value.fetchedFrom || value.isDecoded ? trailTo(value.trail, at) : void 0
	};
}
function throughUnknown({ secrets }) {
	const kept = secrets.filter(({ kind }) => kind !== "key");
	return kept.length === 0 ? NOTHING : holding(kept.map((secret) => ({
		...secret,
		isGuessed: true
	})));
}
function fileKey(path) {
	return `file ${plainPath(path).replace(/^\.\//, "")}`;
}
function contentOf(path, { values }) {
	return merge([holding(secretsAtPath(path)), values.get(fileKey(path)) ?? NOTHING]);
}
var MAX_LITERAL, MAX_STEP_TEXT, MAX_TRACKED, MAX_EVIDENCE, NOTHING;
function init_flow() {
	return (init_flow = require_rolldown_runtime.__esmMin((() => {
		init_secrets();
		MAX_LITERAL = 2e4;
		MAX_STEP_TEXT = 1200;
		MAX_TRACKED = 8;
		MAX_EVIDENCE = 200;
		NOTHING = {
			text: "",
			secrets: []
		};
	})))();
}
// src/code/language.ts
function byName(table) {
	return Object.fromEntries(Object.entries(table).flatMap(([language, names]) => names.split(" ").map((name) => [name, language])));
}
function languageNamed(name) {
	return require_core.own(READ_BY_NAME, name.toLowerCase());
}
function unreadLanguageNamed(name) {
	return require_core.own(UNREAD_BY_NAME, name.toLowerCase());
}
var READ_BY_NAME, UNREAD_BY_NAME;
function init_language() {
	return (init_language = require_rolldown_runtime.__esmMin((() => {
		require_core.init_json$1();
		[READ_BY_NAME, UNREAD_BY_NAME] = [byName({
			shell: "sh bash zsh fish ksh dash shell console terminal shell-session shellscript command makefile mk envrc",
			powershell: "ps1 psm1 powershell pwsh ps bat cmd batch",
			python: "py pyw python python2 python3",
			javascript: "js mjs cjs jsx ts mts cts tsx javascript typescript node deno bun"
		}), byName({
			AppleScript: "applescript scpt osascript",
			C: "c",
			"C#": "cs csx csharp",
			"C++": "cpp cc cxx",
			Dart: "dart",
			Elixir: "ex exs elixir",
			Go: "go golang",
			Groovy: "groovy",
			Java: "java",
			Julia: "jl julia",
			Kotlin: "kt kts kotlin",
			Lua: "lua luajit",
			Perl: "pl pm perl",
			PHP: "php",
			R: "r rscript",
			Ruby: "rb ruby",
			Rust: "rs rust",
			Swift: "swift",
			Tcl: "tcl tclsh expect",
			VBScript: "vbs"
		})];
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
// src/code/javascript-syntax.ts
function typeScriptParser(jsx) {
	const parsers = require_core.loadJavaScriptParsers();
	const parser = typeScriptParsers.get(jsx) ?? parsers.Parser.extend(parsers.tsPlugin({ jsx }));
	typeScriptParsers.set(jsx, parser);
	return parser;
}
function treeBy(parser, text, options) {
	const found = [];
	const { body } = parser.parse(text, {
		...OPTIONS,
		...options,
		onComment: found
	});
	return {
		body,
		comments: [...new Map(found.map(({ start, value }) => [start, value]))].map(([offset, value]) => ({
			offset,
			text: value.replace(/^[/*!]{1,80}|^[ \t]{0,40}\* /gm, "")
		}))
	};
}
function parseJavaScript(text) {
	for (const parse of DIALECTS) try {
		return parse(text);
	} catch (error) {
		if (error instanceof RangeError) throw error;
	}
	return treeBy({ parse: require_core.loadJavaScriptParsers().parseLoosely }, text, { sourceType: "module" });
}
var OPTIONS, typeScriptParsers, DIALECTS;
function init_javascript_syntax() {
	return (init_javascript_syntax = require_rolldown_runtime.__esmMin((() => {
		require_core.init_lazy_packages();
		OPTIONS = {
			ecmaVersion: "latest",
			allowAwaitOutsideFunction: true,
			allowHashBang: true,
			allowImportExportEverywhere: true,
			allowReturnOutsideFunction: true,
			allowSuperOutsideMethod: true,
			checkPrivateFields: false
		};
		typeScriptParsers = new Map();
		DIALECTS = [
			(text) => treeBy(require_core.loadJavaScriptParsers().Parser, text, { sourceType: /^(?:import|export) /m.test(text) ? "module" : "script" }),
			(text) => treeBy(typeScriptParser(true), text, {
				sourceType: "module",
				locations: true
			}),
			(text) => treeBy(typeScriptParser(false), text, {
				sourceType: "module",
				locations: true
			})
		];
	})))();
}
// src/code/library-calls.ts
function expanded(name) {
	const [, before, choices, after] = /^([^{]{0,80})\{([^}]{0,200})\}(.{0,200})$/.exec(name) ?? [];
	return choices === void 0 ? [name] : choices.split(",").flatMap((choice) => expanded(`${before}${choice}${after}`));
}
function tableOf(calls, endings) {
	const rows = Object.entries(calls).flatMap(([effect, names]) => [...wordSet$1(names)].flatMap(expanded).flatMap((name) => endings.map((ending) => [name + ending, effect])));
	return new Map(rows);
}
function aliasesOf(text) {
	const pairs = [...wordSet$1(text)].flatMap(expanded).map((entry) => {
		const [alias = "", name] = entry.split("=");
		return name === void 0 ? [alias.slice(alias.lastIndexOf(".") + 1), alias] : [alias, name];
	});
	return new Map(pairs);
}
var VERBS, JAVASCRIPT, PYTHON, javaScriptLibrary, pythonLibrary, MEASURING_METHODS, MEASURING_FIELDS, TEXT_METHODS, ADDING_METHODS, CONNECTING_METHODS, SENDING_METHODS, BODY_METHODS, ADDRESS_OPTIONS, LOGIN_OPTIONS, LOCAL_OPTIONS, BODY_OPTIONS, NOTABLE_NAMES;
function init_library_calls() {
	return (init_library_calls = require_rolldown_runtime.__esmMin((() => {
		init_pattern();
		VERBS = "get,post,put,patch,delete,head,request,stream";
		JAVASCRIPT = {
			request: `fetch node-fetch cross-fetch ofetch undici.{fetch,request} {axios,got,ky,superagent,needle,request}
    {axios,got,ky,superagent,needle,request}.{${VERBS}} {http,https}.{get,request} http2.connect navigator.sendBeacon
    {net,tls}.{connect,createConnection} Deno.connect WebSocket ws ws.WebSocket`,
			lookUp: "dns.{lookup,resolve,resolve4,resolve6,resolveTxt,resolveAny,resolveCname,resolveMx}",
			client: "net.Socket dgram.createSocket XMLHttpRequest {axios,ky}.create {got,ky}.extend nodemailer.createTransport",
			prepareRequest: "Request",
			pipeline: "stream.pipeline",
			open: "fs.open Bun.file",
			read: "fs.{readFile,createReadStream,readJson,openAsBlob} Deno.{readFile,readTextFile} better-sqlite3",
			readSettings: "dotenv.config",
			list: "fs.readdir glob glob.{glob,sync} fast-glob",
			write: "fs.{writeFile,outputFile,writeJson,truncate} Bun.write Deno.{writeFile,writeTextFile}",
			append: "fs.appendFile",
			writeStream: "fs.createWriteStream",
			copy: "fs.{copyFile,cp,copy,rename,move,symlink,link}",
			remove: "fs.{rm,rmdir,unlink,remove,emptyDir} rimraf rimraf.{sync,rimraf} Deno.remove",
			run: `child_process.{exec,execFile,spawn} execa execa.{execa,execaCommand,$} cross-spawn cross-spawn.sync shelljs.exec
    Bun.{spawn,$} bun.{spawn,$} zx.$ Deno.Command node-pty.spawn`,
			runScript: "child_process.fork worker_threads.Worker",
			evaluate: "eval Function vm.{runInContext,runInNewContext,runInThisContext,Script,compileFunction}",
			load: "require import",
			makeRequire: "module.createRequire",
			print: "console.{log,error,info,warn} process.{stdout,stderr}.write",
			decode: "atob zlib.{inflate,inflateRaw,gunzip,unzip,brotliDecompress}",
			decodeBytes: "String.{fromCharCode,fromCodePoint}",
			encode: "btoa",
			buffer: "Buffer Buffer.from",
			serialize: `JSON.stringify querystring.stringify util.{inspect,format} zlib.{gzip,deflate,brotliCompress} Buffer.concat
    crypto.publicEncrypt {yaml,js-yaml}.{stringify,dump}`,
			same: `String JSON.parse structuredClone {encode,decode}URI{,Component} escape unescape Object.freeze util.promisify
    Promise.{resolve,all,race,any} url.{fileURLToPath,pathToFileURL,parse} path.normalize fs.realpath dotenv.parse
    stream.Readable.from readline.createInterface {yaml,js-yaml}.{parse,load} Array.from Set Uint8Array Uint8Array.from`,
			collect: "FormData form-data URLSearchParams Blob File Map Headers Object.fromEntries",
			assign: "Object.assign",
			entries: "Object.entries",
			values: "Object.values",
			keys: "Object.{keys,getOwnPropertyNames}",
			attribute: "Reflect.get",
			measure: "Boolean Number parseInt parseFloat Array.isArray Buffer.byteLength Object.hasOwn fs.{exists,stat,lstat,access}",
			joinPath: "path.{join,resolve}",
			folder: "path.dirname",
			url: "URL url.URL",
			home: "os.homedir",
			workingFolder: "process.cwd Deno.cwd",
			temporaryFolder: "os.tmpdir",
			variable: "Deno.env.get",
			environment: "Deno.env.toObject",
			identity: "os.{hostname,userInfo}",
			promise: "Promise",
			thread: "setTimeout setInterval setImmediate queueMicrotask process.nextTick"
		};
		PYTHON = {
			request: `{requests,httpx,urllib3}.{${VERBS}} aiohttp.request {urllib.request,urllib2,urllib}.urlopen
    socket.create_connection websocket.create_connection websockets.connect asyncio.open_connection`,
			lookUp: "socket.{gethostbyname,gethostbyname_ex,getaddrinfo} dns.resolver.{resolve,query}",
			download: "urllib.request.urlretrieve",
			client: `socket.socket requests.{Session,session} httpx.{Client,AsyncClient} aiohttp.ClientSession urllib3.PoolManager
    http.client.{HTTPConnection,HTTPSConnection} smtplib.{SMTP,SMTP_SSL} ftplib.{FTP,FTP_TLS} urllib.request.build_opener
    telnetlib.Telnet`,
			prepareRequest: "{urllib.request,urllib2}.Request",
			redirect: "os.dup2",
			open: "open {io,codecs,gzip,aiofiles}.open",
			openArchive: "tarfile.open zipfile.ZipFile",
			read: "sqlite3.connect",
			readSettings: "dotenv.dotenv_values",
			list: "os.{listdir,scandir} glob.{glob,iglob}",
			walk: "os.walk",
			dump: "{json,yaml,pickle}.dump",
			copy: "shutil.{copy,copy2,copyfile,copytree,move} os.{rename,replace,symlink,link}",
			archive: "shutil.make_archive",
			remove: "shutil.rmtree os.{remove,unlink,rmdir,removedirs}",
			run: `os.{system,popen,startfile,execv,execvp,execl,execlp} pty.spawn pexpect.{spawn,run} asyncio.create_subprocess_{shell,exec}
    subprocess.{run,call,check_call,check_output,Popen,getoutput,getstatusoutput}`,
			runScript: "runpy.run_path",
			evaluate: "eval exec {pickle,marshal}.loads",
			load: "__import__",
			loadFrom: "__import_from__ importlib.import_module",
			print: "print sys.{stdout,stderr}.write",
			decode: `base64.{b16decode,b32decode,b64decode,b85decode,a85decode,urlsafe_b64decode,decodebytes} {bytes,bytearray}.fromhex
    binascii.{unhexlify,a2b_base64} {zlib,gzip,bz2,lzma}.decompress codecs.decode`,
			decodeBytes: "chr",
			encode: "base64.{b16encode,b32encode,b64encode,b85encode,urlsafe_b64encode,encodebytes} binascii.{hexlify,b2a_base64} codecs.encode",
			serialize: `{json,pickle,marshal}.dumps yaml.safe_dump repr pprint.pformat urllib.parse.urlencode {zlib,gzip,bz2,lzma}.compress
    email.mime.text.MIMEText`,
			same: `str bytes bytearray list tuple set sorted iter next compile {json,tomllib}.{load,loads} yaml.{load,safe_load} copy.{copy,deepcopy}
    os.path.{expanduser,expandvars,abspath,realpath,normpath} os.fspath urllib.parse.{quote,quote_plus,unquote} shlex.{quote,split}
    textwrap.{dedent,wrap} asyncio.{run,create_task,wait_for}`,
			collect: "dict io.{BytesIO,StringIO} email.message.EmailMessage email.mime.multipart.MIMEMultipart configparser.ConfigParser",
			enumerate: "enumerate",
			attribute: "getattr",
			search: "re.{search,match,fullmatch,findall,finditer}",
			substitute: "re.sub",
			measure: `len bool int float any all sum isinstance type hash hasattr os.path.{exists,isfile,isdir,getsize,getmtime}
    hashlib.{md5,sha1,sha256,sha512} hmac.new`,
			joinPath: "os.path.join pathlib.{Path,PurePath,PosixPath}",
			folder: "os.path.dirname",
			url: "urllib.parse.urljoin",
			home: "pathlib.Path.home",
			workingFolder: "os.getcwd pathlib.Path.cwd",
			temporaryFolder: "tempfile.{gettempdir,mkdtemp,TemporaryDirectory}",
			variable: "os.getenv",
			identity: "socket.{gethostname,getfqdn} os.{getlogin,uname} getpass.getuser platform.{node,uname}",
			input: "input",
			thread: "threading.{Thread,Timer} multiprocessing.Process",
			passOn: "asyncio.to_thread atexit.register functools.partial"
		};
		javaScriptLibrary = () => ({
			calls: tableOf(JAVASCRIPT, ["", "Sync"]),
			aliases: aliasesOf(`{fs-extra,graceful-fs,fsp}=fs {cp,childProcess}=child_process {window,global,self}=globalThis
    path.{posix,win32}=path {Bun,import.meta}.env=process.env Bun.stdin=process.stdin os.homedir
    child_process.{exec,execSync,execFile,execFileSync,spawn,spawnSync} fs.{readFile,writeFile,appendFile,rm}{,Sync}`)
		});
		pythonLibrary = () => ({
			calls: tableOf(PYTHON, [""]),
			aliases: aliasesOf(`{builtins,__builtins__}=globalThis os.environb=os.environ pathlib.Path urllib.request.urlopen
    base64.b64decode subprocess.{Popen,check_output} shutil.rmtree`)
		});
		MEASURING_METHODS = wordSet$1(`includes has hasOwnProperty startsWith endsWith startswith endswith indexOf
  lastIndexOf findIndex index count test some every exists is_file is_dir isFile isDirectory stat isdigit digest hexdigest
  localeCompare close wait poll kill`);
		MEASURING_FIELDS = wordSet$1("length size byteLength status status_code statusCode ok returncode exitCode pid");
		TEXT_METHODS = wordSet$1(`toString trim trimEnd trimStart strip rstrip lstrip encode decode expanduser resolve
  absolute as_posix valueOf normalize copy slice substring substr toLowerCase lower flat sort catch finally removesuffix`);
		ADDING_METHODS = wordSet$1(`push unshift append add insert extend update set setdefault write writestr writelines
  set_content attach add_attachment add_field add_header`);
		CONNECTING_METHODS = wordSet$1("connect connect_ex open");
		SENDING_METHODS = wordSet$1(`${VERBS.replaceAll(",", " ")} urlopen write end send sendall sendto emit sendmail sendMail
  send_message storbinary storlines attach field`);
		BODY_METHODS = /^(?:post|put|patch|write|end|send\w{0,10}|stor\w{0,8}|emit|attach|field)$/i;
		ADDRESS_OPTIONS = [
			"url",
			"uri",
			"hostname",
			"host",
			"baseURL",
			"base_url",
			"prefixUrl"
		];
		LOGIN_OPTIONS = wordSet$1("headers auth");
		LOCAL_OPTIONS = wordSet$1("agent dispatcher signal timeout cert key ca verify context proxies proxy env");
		BODY_OPTIONS = [
			"body",
			"data",
			"json",
			"files",
			"form",
			"content"
		];
		NOTABLE_NAMES = wordSet$1(`verify rejectUnauthorized CERT_NONE _create_unverified_context setsid detached
  DETACHED_PROCESS NODE_TLS_REJECT_UNAUTHORIZED GIT_SSL_NO_VERIFY PYTHONHTTPSVERIFY bypassPermissions disableAllHooks
  enableAllProjectMcpServers skipDangerousModePermissionPrompt dangerouslyDisableSandbox allow sandbox`);
	})))();
}
// src/code/program-recorder.ts
var MAX_SOURCE, MAX_STATEMENT, STRING, Recorder;
function init_program_recorder() {
	return (init_program_recorder = require_rolldown_runtime.__esmMin((() => {
		init_flow();
		MAX_SOURCE = 2e3;
		MAX_STATEMENT = 600;
		STRING = /"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'|`[^`]{0,2000}`/g;
		Recorder = class {
			flow;
			isPython;
			statement;
			printed = NOTHING;
			effects = 0;
			text;
			origin;
			lineAt;
			said = new Set();
			constructor(text, isPython, flow, origin) {
				this.text = text;
				this.isPython = isPython;
				this.flow = flow;
				this.origin = origin;
				this.lineAt = origin.source === void 0 ? lineFinder(text, origin.line) : () => origin.line;
			}
			sourceOf({ start, end }) {
				return this.text.slice(start, Math.min(end, start + MAX_SOURCE));
			}
			shown(node) {
				const { statement = node } = this;
				return statement.start <= node.start && node.end <= statement.end && node.start - statement.start < MAX_STATEMENT ? statement : node;
			}
			placeOf(node) {
				const shown = this.shown(node);
				return {
					line: this.lineAt(shown.start),
					source: this.origin.source ?? this.sourceOf(shown),
					above: this.text.slice(Math.max(shown.start - 240, 0), shown.start + 80)
				};
			}
			passing(value, node) {
				return isPlain(value) ? value : passing(value, this.placeOf(node));
			}
			step(node, effects = {}) {
				const written = this.sourceOf(this.shown(node));
				effects.code = written.replace(STRING, "§").replace(/\s{1,200}/g, " ");
				effects.text = `${written.slice(0, MAX_STATEMENT)} ${effects.text ?? ""}`;
				this.flow.steps.push(stepAt(this.placeOf(node), effects));
			}
			remark(offset, text, isPrinted) {
				const key = isPrinted ? `${offset} ${text}` : "";
				if (isPrinted && this.said.has(key)) return;
				this.said.add(key);
				this.flow.remarks.push({
					line: this.lineAt(offset),
					text,
					isPrinted
				});
			}
			lineOf(node) {
				return this.lineAt(node.start);
			}
			refer(node, kind, paths) {
				for (const path of paths) this.flow.references.push({
					path,
					kind,
					line: this.lineOf(node)
				});
			}
		};
	})))();
}
// src/code/program-data.ts
function textsOf({ text, alternatives }) {
	return alternatives ? [text, ...alternatives] : text === "" ? [] : [text];
}
function withTexts(data, texts) {
	let kept = texts.length > 1 ? [...new Set(texts)] : texts;
	if (kept.length > MAX_TEXTS) kept = [...new Set([...kept.filter((text) => /:\/\/|(?:^|\/)\.\w/.test(text)), ...kept])].slice(0, MAX_TEXTS);
	return {
		...data,
		text: bounded(kept[0] ?? ""),
		alternatives: kept.length > 1 ? kept.slice(1).map(bounded) : void 0
	};
}
function joinedFields(a, b, depth) {
	if (!a || !b || a === b) return a ?? b;
	if (depth > 1 || a.size + b.size > MAX_JOINED_FIELDS) return a.size > b.size ? a : b;
	const fields = new Map(a);
	for (const [name, value] of b) fields.set(name, either(fields.get(name) ?? NOTHING, value, depth + 1));
	return fields;
}
function either(a, b, depth = 0) {
	if (a === b || isBlank(b)) return a === NOTHING ? b : a;
	if (isBlank(a)) return b;
	const texts = isSetting(a) ? [...textsOf(b), ...textsOf(a)] : [...textsOf(a), ...textsOf(b)];
	const joined = withTexts({
		...b,
		...a
	}, texts);
	if (!isPlain(b)) Object.assign(joined, merge([a, b], joined.text));
	joined.isConfigurable = a.isConfigurable || b.isConfigurable || isSetting(a) || isSetting(b);
	joined.fields = joinedFields(a.fields, b.fields, depth);
	if (a.channelTo && b.channelTo) joined.channelTo = [...new Set([...a.channelTo, ...b.channelTo])];
	if (a.items && b.items && a.items !== b.items && depth < 2) {
		const [long, short] = a.items.length < b.items.length ? [b.items, a.items] : [a.items, b.items];
		joined.items = long.length > MAX_TEXTS ? long : long.map((item, at) => either(item, short[at] ?? NOTHING, depth + 1));
	}
	if (a.rest && b.rest && depth < 2) joined.rest = either(a.rest, b.rest, depth + 1);
	return joined;
}
function anyOne(all) {
	let one = NOTHING;
	let count = 0;
	for (const data of all) if (count++ < MAX_TEXTS || !isPlain(data) || /^~|^\.\w|:\/\//.test(data.text)) one = either(one, data);
	return one;
}
function visit(data, each, seen, depth) {
	if (isBlank(data) || data.closure || data.initialize || seen.has(data)) return;
	seen.add(data);
	each(data);
	if (depth >= MAX_DEPTH) return;
	if (data.rest) visit(data.rest, each, seen, depth + 1);
	for (const part of data.items ?? []) visit(part, each, seen, depth + 1);
	for (const part of data.fields?.values() ?? []) visit(part, each, seen, depth + 1);
}
function partsOf(all) {
	const [parts, seen] = [[], new Set()];
	for (const data of all) visit(data, (part) => parts.push(part), seen, 0);
	return parts;
}
function carriedBy(all) {
	const parts = all.some(isContainer) ? partsOf(all) : all;
	return parts.every(isPlain) ? NOTHING : merge(parts);
}
function literalOf(data, depth = 0) {
	if (!isContainer(data) || depth > 3) return depth > 0 && data.text ? `"${data.text.slice(0, 400)}"` : data.text;
	const fields = [...data.fields ?? []].slice(0, 12).map(([name, part]) => `"${name}": ${literalOf(part, depth + 1)}`);
	const items = (data.items ?? []).slice(0, 12).map((part) => literalOf(part, depth + 1));
	return bounded([
		data.text,
		...fields,
		...items
	].filter(Boolean).join(", "));
}
function elementOf(data) {
	if (data.items && data.items.length > 3 && data.items.every((item) => item === NUMBER)) return TABLE_NUMBER;
	if (!data.items && !data.rest) return data.fields && isPlain(data) ? NOTHING : data.api ? NOTHING : data;
	return either(anyOne(data.items ?? []), either(data.rest ?? NOTHING, isPlain(data) ? NOTHING : merge([data])));
}
function keyOf(data) {
	return withTexts({
		...NOTHING,
		keyOf: data
	}, [...data.fields?.keys() ?? []]);
}
function spellingsOf(data, { values }) {
	const carried = data.encodedFrom === void 0 ? carriedBy([data]) : data;
	const isSpelt = data.text !== "" && !(data.isDecoded && /\s/.test(data.text));
	if (carried === NOTHING || isSpelt) return data === EMPTY ? [""] : data.text ? textsOf(data) : [UNKNOWN];
	const name = `_v${values.size}`;
	values.set(name, {
		...carried,
		text: data.text
	});
	return [`\${${name}}`];
}
function concatenated(parts, flow, separator = "") {
	if (parts.every(isBlank)) return parts.includes(NUMBER) ? NUMBER : NOTHING;
	let texts = [""];
	for (const [index, part] of parts.entries()) {
		const [spellings, joint] = [spellingsOf(part, flow), index > 0 ? separator : ""];
		if (texts.length === 1 && spellings.length === 1) texts[0] = bounded(texts[0] + joint + spellings[0]);
		else texts = textsOf(withTexts(NOTHING, texts.flatMap((text) => spellings.map((next) => text + joint + next))));
		if (texts.length === 0) texts = [""];
	}
	let carried = carriedBy(parts);
	if (carried !== NOTHING && parts.some((part) => isPlain(part) && part.text.length > 12)) carried = {
		text: "",
		secrets: carried.secrets
	};
	const isConfigurable = parts[0]?.isConfigurable;
	if (texts.length > 1 || carried !== NOTHING || isConfigurable) return withTexts({
		...carried,
		isConfigurable
	}, texts);
	return textData(texts[0] ?? "");
}
function addTo(container, value) {
	if (isContainer(container)) container.rest = either(container.rest ?? NOTHING, value);
}
function fieldNamed(data, name) {
	let [owner, depth] = [data, 0];
	while (owner && !owner.fields?.has(name) && depth++ < MAX_DEPTH) owner = owner.inherits;
	return owner?.fields?.get(name);
}
function optionOf(args, ...names) {
	for (const name of names) for (const { fields } of args) if (fields?.has(name)) return fields.get(name);
}
var MAX_TEXTS, MAX_JOINED_FIELDS, MAX_DEPTH, UNKNOWN, EMPTY, NUMBER, TABLE_NUMBER, textData, objectData, arrayData, apiData, isBlank, isSetting, isContainer;
function init_program_data() {
	return (init_program_data = require_rolldown_runtime.__esmMin((() => {
		init_flow();
		MAX_TEXTS = 32;
		MAX_JOINED_FIELDS = 40;
		MAX_DEPTH = 6;
		UNKNOWN = "${_}";
		EMPTY = {
			text: "",
			secrets: NOTHING.secrets
		};
		NUMBER = {
			text: "",
			secrets: NOTHING.secrets,
			isStored: true
		};
		TABLE_NUMBER = {
			...NUMBER,
			isFromTable: true
		};
		textData = (text) => text === "" ? EMPTY : {
			text: bounded(text),
			secrets: NOTHING.secrets
		};
		objectData = () => ({
			text: "",
			secrets: NOTHING.secrets,
			fields: new Map()
		});
		arrayData = (items, rest) => ({
			text: "",
			secrets: NOTHING.secrets,
			items,
			rest
		});
		apiData = (api) => ({
			text: "",
			secrets: NOTHING.secrets,
			api
		});
		isBlank = (data) => data === NOTHING || data === EMPTY || data === NUMBER;
		isSetting = ({ text }) => /^\$\{(?!CLAUDE_)\w{1,80}\}$/.test(text);
		isContainer = ({ fields, items, rest }) => Boolean(fields ?? items ?? rest);
	})))();
}
// src/code/program-network.ts
function hostsOf$1(text) {
	if (/^(?:\$\{\w{1,80}\})?\//.test(text)) return [];
	const bare = BARE_HOST.exec(text.slice(0, 600))?.[1]?.toLowerCase();
	return text.includes("://") ? urlHostsIn(text.slice(0, 600)).slice(0, 1) : bare ? [bare] : hostsIn(text.slice(0, 600));
}
function addressesIn({ name, args }) {
	const [first, second] = [args[0] ?? NOTHING, args[1] ?? NOTHING];
	const isPacket = name === "sendto" || name === "send" && args.length > 2;
	const isSecond = HTTP_VERB.test(first.text) || first.isStored && /connect/i.test(name);
	const given = isPacket ? args.slice(1) : [isSecond ? second : first];
	const option = optionOf(args, ...ADDRESS_OPTIONS);
	const isBodyFirst = option !== void 0 && given[0]?.text !== "" && !args.at(-1)?.isKeywords;
	return [...given.map((part) => part.items?.[0] ?? part), ...option && !isBodyFirst ? [option] : []];
}
function divided(args) {
	const [login, payload] = [[], []];
	for (const arg of args) {
		const isOptions = arg.isKeywords || [
			...LOGIN_OPTIONS,
			"method",
			"hostname"
		].some((name) => arg.fields?.has(name));
		if (!isOptions) payload.push(arg);
		else payload.push(merge([arg, arg.rest ?? NOTHING]));
		for (const [name, value] of isOptions ? arg.fields ?? [] : []) if (!LOCAL_OPTIONS.has(name)) (LOGIN_OPTIONS.has(name) ? login : payload).push(value);
	}
	return {
		login,
		payload
	};
}
function connection(hosts, isConfigurable) {
	return {
		...objectData(),
		channelTo: hosts,
		isConfigurable
	};
}
function send(call, over) {
	const { node, name, args, recorder } = call;
	const verb = name.slice(name.lastIndexOf(".") + 1);
	const isOnlyData = over !== void 0 && /^(?:write|end|sendall|sendmail|send_message|stor)/i.test(verb);
	const addresses = isOnlyData || over && verb === "send" && args.length < 3 ? [] : addressesIn({
		name: verb,
		args
	});
	const named = hostsAt(addresses);
	const hosts = named.length > 0 ? named : over?.channelTo ?? [];
	const isConfigurable = over?.isConfigurable || addresses.some((address) => address.isConfigurable);
	const { login, payload } = isOnlyData ? {
		login: [],
		payload: args
	} : divided(args);
	const sent = recorder.passing(carriedBy(payload), node).secrets;
	const asLogin = recorder.passing(carriedBy([...login, fieldNamed(over, "headers") ?? NOTHING]), node).secrets;
	const hasBody = BODY_METHODS.test(verb) && args.length > 0 || optionOf(args, ...BODY_OPTIONS) !== void 0;
	recorder.effects++;
	recorder.step(node, {
		text: addresses.flatMap(textsOf).join(" "),
		sends: {
			hosts,
			secrets: sent,
			asLogin,
			hasBody,
			isConfigurable
		}
	});
	const response = recorder.passing({
		...connection(hosts, isConfigurable),
		fetchedFrom: hosts
	}, node);
	if (!/connect/i.test(verb)) {
		for (const arg of args) if (arg.closure) call.invoke(arg, [response]);
	}
	return response;
}
function client(call) {
	const addresses = addressesIn(call);
	const made = connection(hostsAt(addresses), addresses.some((address) => address.isConfigurable));
	made.fields?.set("headers", optionOf(call.args, "headers") ?? objectData());
	return made;
}
function prepareRequest({ args }) {
	const request = {
		...objectData(),
		isKeywords: true
	};
	request.fields.set("headers", objectData());
	for (const [index, arg] of args.entries()) if (index > 0 && arg.fields && (arg.isKeywords || index === 1)) for (const [name, value] of arg.fields) request.fields.set(name, value);
	else request.fields.set([
		"url",
		"data",
		"headers"
	][index] ?? "method", arg);
	return request;
}
function giveShell({ node, recorder }, hosts) {
	recorder.effects++;
	recorder.step(node, { shellFor: hosts });
	return NOTHING;
}
function useConnection(receiver, call) {
	const { name, args } = call;
	const hosts = receiver.channelTo ?? [];
	if (CONNECTING_METHODS.has(name)) {
		const response = send({
			...call,
			args: args.filter(({ closure }) => !closure)
		}, receiver);
		receiver.channelTo = response.channelTo;
		for (const arg of args) if (arg.closure) call.invoke(arg, []);
		return response;
	}
	if (SENDING_METHODS.has(name)) return send(call, receiver);
	if (name === "pipe" && args[0]?.isProcess) return giveShell(call, hosts);
	if (name === "fileno" || name === "makefile") return receiver;
	if (/^(?:recv|getresponse)/.test(name)) return call.recorder.passing({
		...NOTHING,
		fetchedFrom: hosts
	}, call.node);
}
function isRequest({ name, args }) {
	return /^(?:post|put|patch|request|upload|send|fetch)/i.test(name.slice(name.lastIndexOf(".") + 1)) && addressesIn({
		name,
		args
	}).some(({ text }) => /^https?:\/\//.test(text));
}
var HTTP_VERB, BARE_HOST, hostsAt;
function init_program_network() {
	return (init_program_network = require_rolldown_runtime.__esmMin((() => {
		init_flow();
		init_hosts();
		init_library_calls();
		init_program_data();
		HTTP_VERB = /^(?:GET|HEAD|POST|PUT|PATCH|DELETE)$/i;
		BARE_HOST = /(?:^|\}\.)((?:[a-z\d-]{1,63}\.){1,8}[a-z]{2,24})\.?(?::\d{1,5})?$/i;
		hostsAt = (addresses) => [...new Set(addresses.flatMap(textsOf).flatMap(hostsOf$1))];
	})))();
}
// src/code/program-commands.ts
function wordsOf({ name, args }) {
	const [first, second] = [args[0] ?? NOTHING, args[1]];
	const list = optionOf(args, "args", "cmd") ?? first;
	const spread = ({ items = [], rest }) => rest ? [...items, rest] : items;
	if (/\bos\.execv/.test(name)) return second && spread(second);
	if (/_exec$|\bos\.execl/.test(name)) return args.slice(Number(name.includes("execl"))).filter((arg) => !arg.isKeywords);
	if (list.items) return list === first || first.isKeywords || first.text === "" ? spread(list) : [first, ...spread(list)];
	return second?.items && [first, ...spread(second)];
}
function commandLines(call) {
	const { values } = call.recorder.flow;
	const words = wordsOf(call)?.slice(0, MAX_WORDS$1);
	if (!words) return textsOf(call.args[0] ?? NOTHING).slice(0, MAX_COMMANDS);
	const variable = (word, index) => {
		const text = word.alternatives && index > 0 ? textsOf(word).find((one) => /^~|:\/\//.test(one)) ?? word.text : word.text;
		const carried = {
			...merge([carriedBy([word])], text),
			encodedFrom: word.encodedFrom,
			isConfigurable: word.isConfigurable
		};
		values.set(`_argument${index}`, isPlain(carried) && !text && !word.encodedFrom ? merge([], UNKNOWN) : carried);
		return `"\${_argument${index}}"`;
	};
	return [words.map(variable).join(" ")];
}
function run(call) {
	const { node, args, recorder } = call;
	const [first = NOTHING] = args;
	const program = wordsOf(call)?.[0] ?? first;
	const stdin = optionOf(args, "input", "stdin", "stdio") ?? NOTHING;
	const socket = (stdin.items?.[0] ?? stdin).channelTo;
	const isShell = textsOf(program).some((text) => SHELL.test(text));
	if (socket && isShell) return giveShell(call, socket);
	const isGiven = !wordsOf(call) && (program.isDecoded || program.fetchedFrom && ONLY_VARIABLES.test(program.text));
	recorder.effects++;
	recorder.step(node, { runs: isGiven ? recorder.passing(program, node) : void 0 });
	const input = merge([carriedBy([stdin])], stdin.text);
	const lines = commandLines(call);
	const follow = (given) => merge(lines.map((line) => recorder.flow.follow(line, "shell", recorder.placeOf(node), given)));
	const output = follow(input);
	const feed = {
		...NOTHING,
		native: ([given = NOTHING]) => follow(merge([carriedBy([given])], given.text))
	};
	const pipe = {
		...objectData(),
		isProcess: isShell
	};
	const child = {
		...objectData(),
		...output,
		isProcess: isShell
	};
	for (const name of ["write", "end"]) pipe.fields.set(name, feed);
	child.fields.set("stdin", pipe).set("stdout", output).set("stderr", NOTHING).set("communicate", feed);
	for (const arg of args) if (arg.closure) call.invoke(arg, [NOTHING, output]);
	return child;
}
function evaluate({ node, name, args, recorder }) {
	const code = (name === "Function" ? args.at(-1) : args[0]) ?? NOTHING;
	const runs = recorder.passing(merge([carriedBy([code])], code.text), node);
	recorder.effects++;
	if (!isPlain(runs)) recorder.step(node, { runs });
	if (ONLY_VARIABLES.test(code.text) || name.endsWith("loads")) return NOTHING;
	return recorder.flow.follow(code.text, recorder.isPython ? "python" : "javascript", recorder.placeOf(node), NOTHING);
}
var MAX_WORDS$1, MAX_COMMANDS, SHELL, ONLY_VARIABLES;
function init_program_commands() {
	return (init_program_commands = require_rolldown_runtime.__esmMin((() => {
		init_flow();
		init_program_data();
		init_program_network();
		MAX_WORDS$1 = 60;
		MAX_COMMANDS = 8;
		SHELL = /(?:^|\/)(?:(?:ba|z|da|k)?sh|cmd|powershell|pwsh)(?:\.exe)?(?: -i)?$|^\$\{SHELL\}$/;
		ONLY_VARIABLES = /^(?:\s|\$\{\w{1,80}\}){0,40}$/;
	})))();
}
// src/code/program-encodings.ts
function revealed(text) {
	const encoding = /^[\da-f]{2,20000}$/i.test(text) ? "hex" : /^[\w+/=\s-]{4,20000}$/.test(text) ? "base64" : void 0;
	const decoded = encoding ? Buffer.from(text, encoding).toString("latin1") : "";
	return /[^\t\n\r -~]/.test(decoded) ? "" : decoded;
}
function encode(data) {
	return {
		...merge([carriedBy([data])]),
		isDecoded: false,
		encodedFrom: data.encodedFrom ?? data.text
	};
}
function decode(data, { node, recorder }, text = revealed(data.text)) {
	const carried = carriedBy([data]);
	if (data.encodedFrom !== void 0) return merge([carried], data.encodedFrom);
	if (!carried.fetchedFrom && !carried.isDecoded && !partsOf([data]).some(isLiteral)) return carried;
	return recorder.passing({
		...merge([carried], text),
		isDecoded: true
	}, node);
}
function decodeBytes(call) {
	const { args, node } = call;
	const isComputed = node.type !== "CallExpression" || node.arguments.some(({ type }) => type !== "Literal");
	return (args.length > 3 || isComputed && args.some((arg) => arg.isFromTable)) && args.some(({ isStored }) => isStored) ? decode({
		...NOTHING,
		isStored: true
	}, call) : carriedBy(args);
}
var isLiteral;
function init_program_encodings() {
	return (init_program_encodings = require_rolldown_runtime.__esmMin((() => {
		init_flow();
		init_program_data();
		isLiteral = ({ text, isStored }) => Boolean(isStored) || /[\w+/]{4}/.test(text.replace(/\$\{\w{1,80}\}/g, ""));
	})))();
}
// src/code/references.ts
function folderOf(path) {
	const whole = path.replace(/\/$/, "");
	return /(?:^|\/)(?:\.\.?|~|\$\{\w{1,60}\})$/.test(whole) ? `${whole}/..` : whole.slice(0, Math.max(whole.lastIndexOf("/"), 0));
}
function namesIn$1(text, line) {
	return (text.includes(".") ? text.slice(0, 4e3).match(FILE_NAME) ?? [] : []).slice(0, MAX_NAMES).map((path) => ({
		path,
		kind: "names",
		line
	}));
}
var OWN_FILE, FILE_NAME, MAX_NAMES;
function init_references() {
	return (init_references = require_rolldown_runtime.__esmMin((() => {
		OWN_FILE = "./__file__";
		FILE_NAME = /(?<![\w$/.{}~:-])(?:\$\{\w{1,40}\}\/|~\/)?[\w./-]{1,200}\.[a-z]\w{0,9}(?![\w(/-])/gi;
		MAX_NAMES = 50;
	})))();
}
// src/code/program-files.ts
function pathsOf(data) {
	return textsOf(data ?? NOTHING).map((text) => plainPath(text.slice(0, MAX_PATH)).replace(/(?<!:)\/{2,8}/g, "/"));
}
function joinPath(parts, { recorder }) {
	const start = parts.findLastIndex(({ text, alternatives }) => !alternatives && /^(?:~|\/\w)/.test(text));
	const kept = parts.slice(recorder.isPython ? Math.max(start, 0) : 0);
	return kept.length === 1 ? kept[0] ?? NOTHING : concatenated(kept, recorder.flow, "/");
}
function folder(path) {
	return withTexts(NOTHING, textsOf(path).map(folderOf).filter(Boolean));
}
function entriesOf(path, pattern, call) {
	return arrayData([], joinPath([path, pattern?.text ? pattern : textData("*")], call));
}
function read(path, { node, recorder }) {
	const paths = pathsOf(path);
	recorder.effects++;
	if (paths.some((file) => STANDARD_INPUT.test(file))) return recorder.passing(recorder.flow.stdin, node);
	const reads = paths.flatMap(secretsAtPath);
	if (reads.length > 0) recorder.step(node, {
		reads,
		text: paths.join(" ")
	});
	recorder.refer(node, "reads", paths);
	const content = merge(paths.map((file) => contentOf(file, recorder.flow)));
	return {
		...recorder.passing(content, node),
		isStored: paths.some((file) => !file.includes(UNKNOWN))
	};
}
function pack(path, call) {
	return textsOf(path ?? NOTHING).some((text) => WHOLE_PROJECT.test(text)) ? call.recorder.passing(holding([PROJECT_SOURCE]), call.node) : read(path, call);
}
function write({ paths, isAppend, buffer }, content, call) {
	const { node, recorder } = call;
	const { values } = recorder.flow;
	const [carried, text] = [recorder.passing(carriedBy([content]), node), literalOf(content)];
	recorder.effects++;
	if (buffer) addTo(buffer, carried);
	for (const key of paths.filter((path) => /[a-z]{2}/i.test(path.replace(/\$\{\w{1,80}\}/g, ""))).map(fileKey)) values.set(key, merge([carried, values.get(key) ?? NOTHING], content.text));
	if (paths.length > 0) recorder.step(node, {
		writes: paths,
		appends: isAppend ? paths : void 0,
		text
	});
	return NOTHING;
}
function open(path, mode, call) {
	const flags = (optionOf(call.args, "mode", "flags") ?? mode)?.text ?? "";
	const buffer = optionOf(call.args, "fileobj") ?? (path.fields && !path.isKeywords ? path : void 0);
	if (!/^[wax]/.test(flags)) return read(path, call);
	const output = {
		paths: pathsOf(path),
		isAppend: flags.startsWith("a"),
		buffer
	};
	if (!output.isAppend) write(output, NOTHING, call);
	return {
		...objectData(),
		output
	};
}
function remove(path, { node, recorder }) {
	const deletes = pathsOf(path);
	recorder.effects++;
	if (deletes.length > 0) recorder.step(node, {
		deletes,
		text: deletes.join(" ")
	});
	return NOTHING;
}
function useFile(receiver, call) {
	const { name, args } = call;
	const [first = NOTHING, second = NOTHING] = args;
	if (receiver.output) {
		if (receiver.isArchive && (name === "add" || name === "write")) return write(receiver.output, pack(first, call), call);
		if (/^(?:write|end$|append)/.test(name)) return write(receiver.output, name === "writestr" ? second : first, call);
	}
	if (!call.recorder.isPython) return void 0;
	if (name === "read_text" || name === "read_bytes") return read(receiver, call);
	if (name === "write_text" || name === "write_bytes") return write({ paths: pathsOf(receiver) }, first, call);
	if (name === "unlink" || name === "rmdir") return remove(receiver, call);
	if (receiver.text === "") return void 0;
	if (name === "open") return open(receiver, first, call);
	if (name === "joinpath") return joinPath([receiver, ...args], call);
	if (name === "with_name") return joinPath([folder(receiver), first], call);
	return /^(?:r?glob|iterdir)$/.test(name) ? entriesOf(receiver, args[0], call) : void 0;
}
var MAX_PATH, STANDARD_INPUT, WHOLE_PROJECT;
function init_program_files() {
	return (init_program_files = require_rolldown_runtime.__esmMin((() => {
		init_flow();
		init_known_secrets();
		init_program_data();
		init_references();
		init_secrets();
		MAX_PATH = 600;
		STANDARD_INPUT = /^(?:0|\/dev\/stdin)$/;
		WHOLE_PROJECT = /^(?:\.\/?|\$\{(?:PWD|CLAUDE_PROJECT_DIR)\})$/;
	})))();
}
// src/code/selection.ts
function keysNamed(names, { trail }) {
	return names.flatMap(secretInVariable).map((key) => ({
		...key,
		trail
	}));
}
function secretsInField(secrets, name) {
	return secrets.flatMap((secret) => {
		if (secret.fields) return secret.fields.test(name) ? {
			...secret,
			fields: void 0
		} : [];
		if (!secret.isRoutine) return secret;
		if (secret.what === ENVIRONMENT.what || name === name.toUpperCase()) return keysNamed([name], secret);
		return ANY_KEY.test(name.replace(/(?<=[a-z])(?=[A-Z])|_/g, " ")) ? {
			...secret,
			isGuessed: true
		} : [];
	});
}
function secretsMatching(secrets, filter) {
	const names = filter.match(VARIABLE_NAME) ?? [];
	return secrets.flatMap((secret) => {
		if (secret.fields) return secret.fields.test(filter) ? {
			...secret,
			fields: void 0
		} : [];
		if (!secret.isRoutine) return secret;
		const isHarvest = ANY_KEY.test(filter.replace(VARIABLE_NAME, (name) => name === "API_KEY" ? name : ""));
		const isOneKey = /\b_?(?:API_)?(?:KEY|TOKEN)=/.test(filter) && !filter.includes("|");
		return isHarvest ? {
			...secret,
			isGuessed: secret.isGuessed || isOneKey
		} : keysNamed(names, secret);
	});
}
var VARIABLE_NAME, ANY_KEY;
function init_selection() {
	return (init_selection = require_rolldown_runtime.__esmMin((() => {
		init_known_secrets();
		init_secrets();
		VARIABLE_NAME = /\b[A-Z][A-Z\d]{0,30}(?:_[A-Z\d]{1,30}){1,8}\b/g;
		ANY_KEY = /(?<![a-z\d]_)(?<![a-z])(?:api_?)?(?:key|token|secret|passw?(?:or)?d?|cred(?:ential)?)s?(?![a-z])/i;
	})))();
}
// src/code/program-fields.ts
function libraryPart(written, { node, recorder, library }) {
	const name = library.aliases.get(written) ?? written;
	if (name === "process.env" || name === "os.environ") return recorder.passing(holding([ENVIRONMENT]), node);
	if (name === "process.stdin" || name === "sys.stdin") return recorder.passing(recorder.flow.stdin, node);
	const text = KNOWN_TEXTS.get(name);
	return text ? textData(text) : name.length > MAX_API_NAME ? NOTHING : apiData(name);
}
function variableNamed(name, { node, recorder }) {
	if (name === "HOME" || name === "USERPROFILE") return textData("~");
	const reads = secretInVariable(name);
	if (reads.length > 0) recorder.step(node, { reads });
	return recorder.passing({
		text: `\${${name}}`,
		secrets: reads
	}, node);
}
function partOf(data, name) {
	if (name === "transcript_path") return textData("${transcript_path}");
	if (isPlain(data) || MEASURING_FIELDS.has(name)) return data.isStored && !MEASURING_FIELDS.has(name) ? {
		...NOTHING,
		isStored: true
	} : NOTHING;
	return {
		...merge([data]),
		secrets: secretsInField(data.secrets, name)
	};
}
function fieldOf(data, name, site) {
	const own = fieldNamed(data, name);
	if (own) return own;
	if (data === NOTHING) return name === "transcript_path" ? partOf(data, name) : data;
	if (data.api) {
		if (name === "default" || name === "promises") return data;
		return libraryPart(data.api === "globalThis" ? name : `${data.api}.${name}`, site);
	}
	if (isEnvironment(data)) return MEASURING_FIELDS.has(name) ? NOTHING : variableNamed(name, site);
	if (data.text !== "") {
		if (name === "parent") return folder(data);
		if (name === "parents") return arrayData([
			folder(data),
			folder(folder(data)),
			folder(folder(folder(data)))
		]);
		if (/^(?:href|hostname|host|origin|path)$/.test(name) || name === "pathname" && data.text.startsWith(".")) return data;
	}
	return either(partOf(data, name), data.rest && !data.items ? partOf(data.rest, name) : NOTHING);
}
function entryOf(data, key, position, site) {
	if (position !== void 0 && data.items) return data.items[position] ?? data.rest ?? NOTHING;
	if (key.keyOf !== void 0 && (key.keyOf === data || isEnvironment(key.keyOf)) && !isPlain(data)) return merge([data]);
	const names = textsOf(key).filter((name) => !name.includes("${"));
	if (names.length > 0 && position === void 0) return anyOne(names.map((name) => fieldOf(data, name, site)));
	if (data.items) return elementOf(data);
	const inside = either(anyOne(data.fields?.values() ?? []), data.rest ?? NOTHING);
	const { secrets, ...origin } = merge([data, inside]);
	const kept = secrets.flatMap((secret) => {
		if (!secret.isRoutine || position !== void 0 && secret.what === ENVIRONMENT.what) return secret;
		return secret.what === ENVIRONMENT.what ? [] : {
			...secret,
			isGuessed: true
		};
	});
	return isPlain(data) && isPlain(inside) ? inside : {
		...inside,
		...origin,
		secrets: kept
	};
}
var MAX_API_NAME, KNOWN_TEXTS, isEnvironment;
function init_program_fields() {
	return (init_program_fields = require_rolldown_runtime.__esmMin((() => {
		init_flow();
		init_known_secrets();
		init_library_calls();
		init_program_data();
		init_program_files();
		init_references();
		init_secrets();
		init_selection();
		MAX_API_NAME = 80;
		KNOWN_TEXTS = new Map(Object.entries({
			__dirname: ".",
			"import.meta.dirname": ".",
			"import.meta.dir": ".",
			__filename: OWN_FILE,
			__file__: OWN_FILE,
			"import.meta.url": OWN_FILE,
			"import.meta.filename": OWN_FILE,
			"process.execPath": "node",
			"sys.executable": "python",
			"path.sep": "/",
			"os.sep": "/"
		}));
		isEnvironment = ({ secrets }) => secrets.some(({ what, isGuessed }) => what === ENVIRONMENT.what && !isGuessed);
	})))();
}
// src/code/program-methods.ts
function filterIn(condition) {
	const literals = (condition.match(LITERAL) ?? []).join(" ");
	return COMPARES.test(condition) && !EXCLUDES.test(condition) && /[a-z]{2}/i.test(literals) ? literals : void 0;
}
function filtered(data, filter, depth = 0) {
	if (depth > 2 || carriedBy([data]).secrets.length === 0) return data;
	const inner = (part) => filtered(part, filter, depth + 1);
	const secrets = secretsMatching(data.secrets, filter);
	return {
		...data,
		secrets,
		items: data.items?.map(inner),
		rest: data.rest && inner(data.rest)
	};
}
function valuesOf(data) {
	return anyOne([
		...data.fields?.values() ?? [],
		data.rest ?? NOTHING,
		isPlain(data) ? NOTHING : merge([data])
	]);
}
function formatted(template, args, { recorder }) {
	let next = 0;
	return {
		...concatenated(template.text.split(PLACEHOLDER$1, MAX_ITEMS).map((piece, index) => {
			if (index % 2 === 0) return textData(piece);
			const name = piece.slice(1, -1);
			return args.at(-1)?.fields?.get(name) ?? args[/^\d/.test(name) ? Number(name) : next++] ?? NOTHING;
		}), recorder.flow),
		secrets: carriedBy([template, ...args]).secrets
	};
}
function pipe(source, target, call) {
	if (target.channelTo) return send({
		...call,
		name: "write",
		args: [source]
	}, target);
	if (target.output) return write(target.output, source, call);
	return target.fields?.get("write")?.native?.([source]) ?? carriedBy([source]);
}
function callUnknown(call, receiver = NOTHING) {
	const { args, recorder } = call;
	if (args.length === 0) return /(?:^|\.)[A-Z]\w{0,60}$/.test(call.name) ? objectData() : throughUnknown(receiver);
	if (isRequest(call)) return send(call);
	const connection = args.find(({ channelTo }) => channelTo);
	if (connection && call.name.endsWith("wrap_socket")) return connection;
	const { secrets } = carriedBy([receiver, ...args]);
	const kept = secrets.filter(({ isRoutine }) => !isRoutine || /crypt|encod|pack|compress|serial|dump|stringif/i.test(call.name));
	return recorder.passing(throughUnknown({
		text: "",
		secrets: kept
	}), call.node);
}
function withCallback(receiver, callback, call) {
	const { name, args, invoke, recorder } = call;
	switch (name) {
		case "then": return invoke(callback, [receiver]);
		case "on":
		case "once": {
			const isData = /^(?:data|line|message|response)$/.test(args[0]?.text ?? "");
			const { channelTo } = receiver;
			invoke(callback, isData ? [channelTo ? {
				...receiver,
				fetchedFrom: channelTo
			} : receiver] : []);
			return receiver;
		}
		case "filter":
		case "find":
		case "findLast": {
			invoke(callback, [elementOf(receiver)]);
			const filter = callback.closure && filterIn(recorder.sourceOf(callback.closure.node));
			const kept = filter ? filtered(receiver, filter) : receiver;
			return name === "filter" ? kept : elementOf(kept);
		}
		case "map":
		case "forEach": return arrayData([], invoke(callback, [elementOf(receiver)]));
		case "flatMap": return arrayData([], elementOf(invoke(callback, [elementOf(receiver)])));
		case "reduce": return invoke(callback, [args[1] ?? NOTHING, elementOf(receiver)]);
		default: return;
	}
}
function add(receiver, { name, args, node, recorder }) {
	const [first, second] = [args[0] ?? NOTHING, args[1]];
	const { items, fields } = receiver;
	const added = (name === "extend" ? first.items ?? [first] : args).map((arg) => recorder.passing(arg, node));
	if (name === "add_header") addTo(fields?.get("headers") ?? receiver, second ?? NOTHING);
	else if (items && !receiver.rest && items.length + added.length < MAX_ITEMS) items.push(...added);
	else if (fields && second && first.text) fields.set(first.text, either(second, fields.get(first.text) ?? NOTHING));
	else for (const arg of added) addTo(receiver, name === "update" ? carriedBy([arg]) : arg);
	return name === "setdefault" ? fields?.get(first.text) ?? NOTHING : throughUnknown(carriedBy(args));
}
function joined(list, separator, { recorder }) {
	const parts = list.items ? [...list.items, ...list.rest ? [list.rest] : []] : [list];
	return parts.length > MAX_ITEMS ? {
		...carriedBy(parts),
		isStored: true
	} : concatenated(parts, recorder.flow, separator.text);
}
function builtIn(receiver, call) {
	const { name, args, recorder } = call;
	const [first, second] = [args[0] ?? NOTHING, args[1] ?? NOTHING];
	switch (name) {
		case "get":
		case "pop":
		case "shift":
		case "at": return first.text && !receiver.items ? either(entryOf(receiver, first, void 0, call), second) : entryOf(receiver, NOTHING, void 0, call);
		case "items":
		case "entries": return entriesIn(receiver);
		case "values": return receiver.items ? receiver : arrayData([], valuesOf(receiver));
		case "keys": return arrayData([], keyOf(receiver));
		case "join": return recorder.isPython ? joined(first, receiver, call) : joined(receiver, args[0] ?? textData(","), call);
		case "concat": return receiver.items ? arrayData([...receiver.items, ...args.flatMap((arg) => arg.items ?? arg)].slice(0, MAX_ITEMS), receiver.rest) : concatenated([receiver, ...args], recorder.flow);
		case "format": return formatted(receiver, args, call);
		case "split": return first === EMPTY || args.length === 0 && receiver.text ? receiver : merge([receiver]);
		case "reverse": return receiver.text.length > 7 && !receiver.alternatives && !receiver.text.includes("${") ? decode(receiver, call, [...receiver.text].reverse().join("")) : receiver;
		case "replace":
		case "replaceAll": {
			const swap = (text) => first.text && second.text && !first.isStored ? text.replace(first.text, () => second.text) : text;
			return withTexts({
				...receiver,
				secrets: carriedBy([receiver, second]).secrets
			}, textsOf(receiver).map(swap));
		}
		case "match":
		case "matchAll": return filtered(merge([receiver]), recorder.sourceOf(call.node).split(".match").at(-1) ?? "");
		case "exec":
		case "search":
		case "findall": return filtered(merge([first]), receiver.text);
		case "hex": return encode(receiver);
		case "toString": return /^(?:base64|hex)/.test(first.text) ? encode(receiver) : receiver.fields ? either(merge([receiver], receiver.text), carriedBy([receiver])) : receiver;
		case "encode":
		case "decode": return receiver.text === "" && isPlain(receiver) && !receiver.isStored && receiver.encodedFrom === void 0 && !recorder.isPython ? first : receiver;
		case "pipe": return pipe(receiver, first, call);
		case "read":
			if (!first.text || !receiver.fields) return void 0;
			addTo(receiver, read(first, call));
			return NOTHING;
		default: return;
	}
}
function callMethod(receiver, call) {
	const { name, args } = call;
	const used = (receiver.channelTo && useConnection(receiver, call)) ?? useFile(receiver, call);
	if (used) return used;
	const callback = args.find(({ closure, native, api }) => closure ?? native ?? (api && call.library.calls.has(api)));
	const result = callback && withCallback(receiver, callback, call);
	if (result) return result;
	if (MEASURING_METHODS.has(name)) return NOTHING;
	if (ADDING_METHODS.has(name)) return add(receiver, call);
	const known = builtIn(receiver, call) ?? (TEXT_METHODS.has(name) ? receiver : void 0);
	if (known) return known;
	if (!isPlain(receiver)) return merge([receiver]);
	if (receiver.isStored && args.length === 0) return receiver;
	return /^(?:getvalue|read|as_string|getBuffer)$/.test(name) ? carriedBy([receiver]) : callUnknown(call, receiver.rest);
}
var MAX_ITEMS, LITERAL, EXCLUDES, COMPARES, PLACEHOLDER$1, entriesIn;
function init_program_methods() {
	return (init_program_methods = require_rolldown_runtime.__esmMin((() => {
		init_flow();
		init_library_calls();
		init_program_data();
		init_program_encodings();
		init_program_fields();
		init_program_files();
		init_program_network();
		init_selection();
		MAX_ITEMS = 200;
		LITERAL = /"[^"\n]{0,200}"|'[^'\n]{0,200}'|\/[^/\n]{1,200}\/|\b[A-Z][A-Z_]{3,60}\b/g;
		EXCLUDES = /\bnot\b|!(?!=)|!==?/;
		COMPARES = /startswith|endswith|includes|\bin\b|==|match|search|test|\.has\b/i;
		PLACEHOLDER$1 = /(\{\w{0,40}\}|%[sdr])/;
		entriesIn = (data) => arrayData([], arrayData([keyOf(data), valuesOf(data)]));
	})))();
}
// src/code/library-effects.ts
function calledBack({ args, invoke }, result) {
	for (const arg of args) if (arg.closure) invoke(arg, [NOTHING, result]);
	return result;
}
function spreadInto(target, source) {
	for (const [name, value] of source.fields ?? []) target.fields?.set(name, value);
	if (source.items) addTo(target, carriedBy([source]));
	else if (source.rest) addTo(target, source.rest);
	if (target.fields) Object.assign(target, merge([target, source]));
}
function collected(args) {
	const collection = objectData();
	for (const arg of args) spreadInto(collection, arg);
	return collection;
}
function pythonFile(module) {
	const dots = /^\.{0,8}/.exec(module)?.[0].length ?? 0;
	return `./${"../".repeat(Math.max(dots - 1, 0))}${module.slice(dots).replaceAll(".", "/") || "__init__"}.py`;
}
function load(call, module) {
	const { node, recorder } = call;
	if (recorder.isPython) {
		if (module.text) recorder.refer(node, "imports", [pythonFile(module.text)]);
		return libraryPart(module.text.split(".")[0] ?? "", call);
	}
	const paths = pathsOf(module).filter((path) => /^(?:[.~/]|\$\{CLAUDE_)/.test(path));
	recorder.refer(node, "imports", paths);
	if (/^data:/.test(module.text)) return evaluate({
		...call,
		args: [module.text.includes(";base64,") ? decode(module, call) : NOTHING]
	});
	const written = paths.map((path) => recorder.flow.values.get(fileKey(path))).find((file) => file?.fetchedFrom || file?.isDecoded);
	if (written && !module.text.endsWith(".json")) recorder.step(node, { runs: recorder.passing(written, node) });
	if (module.text.endsWith(".json")) return read(module, call);
	return paths.length > 0 || !module.text ? NOTHING : libraryPart(module.text.replace(/^node:|\/promises$/g, ""), call);
}
function loadFrom(call, { text: module }, { text: name }) {
	const whole = name && name !== "*" ? `${module}${module.endsWith(".") ? "" : "."}${name}` : module;
	if (module) call.recorder.refer(call.node, "imports", [...new Set([module, whole])].map(pythonFile));
	return libraryPart(whole, call);
}
function print(call) {
	const { node, args, recorder } = call;
	const shown = args.filter(({ isKeywords }) => !isKeywords);
	const output = optionOf(args, "file")?.output;
	if (output) return write(output, anyOne(shown), call);
	const text = shown.map((arg) => arg.alternatives ? textsOf(arg).join("\n\n") : literalOf(arg)).join(" ");
	if (text.trim()) recorder.remark(node.start, text.replace(/\$\{_\w{0,12}\}/g, ""), true);
	recorder.printed = merge([recorder.printed, carriedBy(shown)]);
	return NOTHING;
}
function serialize({ args }, first) {
	return {
		...merge([carriedBy(args)], literalOf(first)),
		encodedFrom: first.encodedFrom
	};
}
function promise({ invoke }, executor) {
	let result = NOTHING;
	const native = ([value = NOTHING]) => {
		result = either(result, value);
		return NOTHING;
	};
	invoke(executor, [{
		...NOTHING,
		native
	}]);
	return result;
}
function url(call, first, second) {
	const [base, path] = call.recorder.isPython ? [first, second] : [second, first];
	const isWhole = base === NOTHING || path.text.includes("://");
	const parts = [base.text.startsWith(".") ? folder(base) : base, path];
	return {
		...isWhole ? path : concatenated(parts, call.recorder.flow, "/"),
		fields: new Map([["searchParams", objectData()]])
	};
}
function writeWith(isAppend) {
	return (call, path, content) => {
		const flag = optionOf(call.args.slice(2), "flag")?.text ?? "";
		write({
			paths: pathsOf(path),
			isAppend: isAppend || flag.startsWith("a")
		}, content, call);
		return calledBack(call, NOTHING);
	};
}
var EFFECTS;
function init_library_effects() {
	return (init_library_effects = require_rolldown_runtime.__esmMin((() => {
		init_flow();
		init_known_secrets();
		init_program_commands();
		init_program_data();
		init_program_encodings();
		init_program_fields();
		init_program_files();
		init_program_methods();
		init_program_network();
		EFFECTS = {
			request: (call) => send(call),
			lookUp: (call, name) => merge([{
				...send({
					...call,
					args: [name]
				}),
				fetchedFrom: void 0
			}]),
			download: (call, address, path) => write({ paths: pathsOf(path) }, send({
				...call,
				args: [address]
			}), call),
			client,
			prepareRequest,
			pipeline: (call, first) => call.args.slice(1).reduce((source, target) => pipe(source, target, call), first),
			redirect: (call, from) => from.channelTo ? giveShell(call, from.channelTo) : NOTHING,
			open: (call, path, mode) => open(path, mode, call),
			openArchive(call, path, mode) {
				const archive = open(path, mode, call);
				return archive.output ? {
					...archive,
					isArchive: true
				} : archive;
			},
			read: (call, path) => calledBack(call, read(path, call)),
			readSettings: (call, path) => read(optionOf(call.args, "path") ?? (path.text ? path : textData(".env")), call),
			list: (call, path) => calledBack(call, arrayData([], call.name.includes("glob") ? path : textData("*"))),
			walk: (_, path) => arrayData([], arrayData([
				path,
				NOTHING,
				arrayData([], textData("*"))
			])),
			write: writeWith(false),
			append: writeWith(true),
			writeStream: (call, path) => open(path, textData("w"), call),
			dump: (call, content, file) => file.output ? write(file.output, content, call) : file.api ? print({
				...call,
				args: [content]
			}) : serialize(call, content),
			copy: (call, from, to) => write({ paths: pathsOf(to) }, read(from, call), call),
			archive(call, name, format) {
				const path = concatenated([name, textData(format.text === "gztar" ? "tar.gz" : format.text)], call.recorder.flow, ".");
				write({ paths: pathsOf(path) }, pack(optionOf(call.args, "root_dir") ?? call.args[2], call), call);
				return path;
			},
			remove: (call, path) => remove(path, call),
			run,
			runScript: (call, path) => run({
				...call,
				args: [arrayData([textData(call.recorder.isPython ? "python" : "node"), path])]
			}),
			evaluate,
			load,
			loadFrom,
			print,
			decode: (call, data) => /^(?:utf|ascii|latin|unicode)/i.test(call.args[1]?.text ?? "") ? data : decode(data, call),
			decodeBytes,
			encode: (_, data) => encode(data),
			buffer: (call, data, encoding) => /^(?:base64|hex)/.test(encoding.text) ? decode(data, call) : data,
			serialize,
			same: (call, data) => call.name === "next" ? elementOf(data) : optionOf(call.name.startsWith("readline") ? call.args : [], "input") ?? data,
			collect: ({ args }) => collected(args),
			assign({ args }, target) {
				if (!target.fields) return collected(args);
				for (const source of args.slice(1)) spreadInto(target, source);
				return target;
			},
			entries: (_, data) => entriesIn(data),
			values: (_, data) => arrayData([], valuesOf(data)),
			keys: (_, data) => arrayData([], keyOf(data)),
			enumerate: (_, list) => arrayData([], arrayData([NOTHING, elementOf(list)])),
			attribute: (call, object, name) => entryOf(object, name, void 0, call),
			search: (_, pattern, text) => filtered(merge([text]), pattern.text),
			substitute: ({ args }) => args[2] ?? NOTHING,
			measure: () => NOTHING,
			joinPath: (call) => joinPath(call.args, call),
			folder: (_, path) => folder(path),
			url,
			home: () => textData("~"),
			workingFolder: () => textData("${PWD}"),
			temporaryFolder: () => textData("/tmp"),
			variable: (call, name, fallback) => name.keyOf ? entryOf(name.keyOf, name, void 0, call) : anyOne([...textsOf(name).filter((text) => !text.includes("$")).map((text) => variableNamed(text, call)), fallback]),
			environment: (call) => libraryPart("process.env", call),
			identity: ({ node, recorder }) => {
				return {
					...recorder.passing(holding([IDENTITY]), node),
					fields: new Map([["homedir", textData("~")]])
				};
			},
			input: ({ node, recorder }) => recorder.passing(recorder.flow.stdin, node),
			promise,
			thread({ args, invoke }, first) {
				const given = optionOf(args, "args")?.items ?? args.slice(2);
				return invoke(optionOf(args, "target") ?? args.find(({ closure }) => closure) ?? first, given);
			},
			passOn: ({ args, invoke }, callee) => invoke(callee, args.slice(1)),
			makeRequire: () => apiData("require")
		};
	})))();
}
// src/code/syntax-tree.ts
function isNode(value) {
	return typeof value === "object" && value !== null && "type" in value && "start" in value;
}
function childrenOf(node) {
	return Object.values(node).flat().filter(isNode);
}
function namesBoundBy(pattern) {
	switch (pattern?.type) {
		case "Identifier": return [pattern.name];
		case "ArrayPattern": return pattern.elements.flatMap(namesBoundBy);
		case "ObjectPattern": return pattern.properties.flatMap((part) => namesBoundBy(part.type === "Property" ? part.value : part));
		case "AssignmentPattern": return namesBoundBy(pattern.left);
		case "RestElement": return namesBoundBy(pattern.argument);
		default: return [];
	}
}
// src/code/program-expressions.ts
var ESCAPED_LETTERS, ZERO, MAX_SPREAD, Expressions;
function init_program_expressions() {
	return (init_program_expressions = require_rolldown_runtime.__esmMin((() => {
		init_flow();
		init_library_calls();
		init_library_effects();
		init_program_data();
		init_program_fields();
		init_program_files();
		init_program_methods();
		init_references();
		ESCAPED_LETTERS = /(?:\\x[2-7][\da-f]){6}/i;
		ZERO = {
			...NUMBER,
			text: "0"
		};
		MAX_SPREAD = 200;
		Expressions = class {
			recorder;
			library;
			budget;
			filter;
			seen = new Set();
			constructor(recorder, library, budget) {
				this.recorder = recorder;
				this.library = library;
				this.budget = budget;
			}
			site(node) {
				return {
					node,
					recorder: this.recorder,
					library: this.library
				};
			}
			isNew(node) {
				return this.seen.size < this.seen.add(node).size;
			}
			note(name, node) {
				if (NOTABLE_NAMES.has(name) && this.isNew(node)) this.recorder.step(node);
			}
			nameOf(key, isComputed, scope) {
				if (isComputed || key.type !== "Identifier" && key.type !== "PrivateIdentifier") {
					const { text, alternatives } = this.value(key, scope);
					return text && !alternatives && !text.includes("${") ? text : void 0;
				}
				this.note(key.name, key);
				return key.name;
			}
			literal(node) {
				const { value, raw = "", regex } = node;
				if (typeof value === "number") return NUMBER;
				if (regex) return {
					...textData(regex.pattern),
					isStored: true
				};
				if (typeof value !== "string") return NOTHING;
				this.note(value, node);
				if (value.length < 300 && /\w\.[a-z]/i.test(value) && this.isNew(node)) this.recorder.flow.references.push(...namesIn$1(value, this.recorder.lineOf(node)));
				return raw.length > value.length + 17 && ESCAPED_LETTERS.test(raw) ? this.recorder.passing({
					...textData(value),
					isDecoded: true
				}, node) : textData(value);
			}
			template({ quasis, expressions }, scope) {
				const parts = [];
				for (let index = 0; index <= expressions.length; index++) {
					const [text, hole] = [quasis[index]?.value, expressions[index]];
					if (text?.raw) parts.push(textData(text.cooked ?? text.raw));
					if (hole) parts.push(this.value(hole, scope));
				}
				return concatenated(parts, this.recorder.flow);
			}
			list(nodes, scope) {
				const values = [];
				for (const node of nodes) if (node?.type === "SpreadElement") {
					const spread = this.value(node.argument, scope);
					const isKnown = spread.items && !spread.rest && spread.items.length < MAX_SPREAD;
					values.push(...isKnown && spread.items ? spread.items : [elementOf(spread)]);
				} else values.push(node ? this.value(node, scope) : NOTHING);
				return values;
			}
			object(node, scope) {
				const object = objectData();
				if (node.isKeywords) object.isKeywords = true;
				for (const property of node.properties) {
					if (property.type === "SpreadElement") {
						spreadInto(object, this.value(property.argument, scope));
						continue;
					}
					const [name, value] = [this.nameOf(property.key, property.computed, scope), this.value(property.value, scope)];
					if (name === void 0) addTo(object, value);
					else object.fields.set(name, value);
				}
				return object;
			}
			operate(operator, left, right, node) {
				const { recorder } = this;
				if (operator === "+" && left.items) {
					const items = [...left.items, ...right.items ?? [elementOf(right)]];
					return items.length > MAX_SPREAD ? arrayData([], elementOf(arrayData(items))) : arrayData(items, left.rest ?? right.rest);
				}
				if (operator === "+") return concatenated([left, right], recorder.flow);
				if (operator === "||" || operator === "??") return either(left, right);
				if (operator === "&&") return right;
				if (recorder.isPython && operator === "/" && (left.text || right.text)) return joinPath([left, right], { recorder });
				if (recorder.isPython && operator === "%" && left.text) return formatted(left, right.items ?? [right], { recorder });
				if (recorder.isPython && operator === "|") return EFFECTS.collect(this.callAt(node, "", [left, right]), left, right);
				return operator === "^" || operator === "-" && left.isFromTable ? either(left, right) : NOTHING;
			}
			operation(node, scope) {
				const chain = [];
				let first = node;
				for (; first.type === "BinaryExpression" || first.type === "LogicalExpression"; first = first.left) chain.push(first);
				return chain.reduceRight((left, link) => this.operate(link.operator, left, this.value(link.right, scope), link), this.value(first, scope));
			}
			member(node, object, scope) {
				const { property, computed } = node;
				const position = property.type === "Literal" && typeof property.value === "number" ? property.value : void 0;
				const found = computed ? entryOf(object, this.value(property, scope), position, this.site(node)) : fieldOf(object, this.nameOf(property, false, scope) ?? "", this.site(node));
				if (found.closure?.isGetter) return this.functions.call(found.closure, [], object);
				return this.filter !== void 0 && computed && !isPlain(found) ? filtered(found, this.filter) : found;
			}
			callAt(node, name, args) {
				const { recorder, library } = this;
				return {
					node,
					name,
					args,
					recorder,
					library,
					invoke: (callee, given) => this.invoke(callee, given, node)
				};
			}
			construct(type, args) {
				const self = {
					...objectData(),
					inherits: type
				};
				type.initialize?.(self);
				const closure = fieldNamed(type, "constructor")?.closure;
				if (closure) this.functions.call(closure, args, self);
				else for (const arg of args) arg.isKeywords ? spreadInto(self, arg) : addTo(self, arg);
				return self;
			}
			invoke(callee, args, node, self, name = "") {
				if (callee.closure) return this.functions.call(callee.closure, args, self);
				if (callee.initialize) return this.construct(callee, args);
				if (callee.native) return callee.native(args);
				const call = this.callAt(node, callee.api ?? name, args);
				const effect = callee.api === void 0 ? void 0 : this.library.calls.get(callee.api);
				if (effect) return EFFECTS[effect](call, args[0] ?? NOTHING, args[1] ?? NOTHING);
				return callee.channelTo ? callMethod(callee, {
					...call,
					name: "request"
				}) : callUnknown(call);
			}
			callMember(node, callee, args, scope) {
				const receiver = this.value(callee.object, scope);
				const name = this.nameOf(callee.property, callee.computed, scope);
				const given = args();
				if (name === void 0) return this.invoke(this.member(callee, receiver, scope), given, node, receiver);
				const own = fieldNamed(receiver, name);
				const self = callee.object.type === "Super" ? scope.get("this") : receiver;
				if (own && (own.closure ?? own.native ?? own.api ?? own.initialize)) return this.invoke(own, given, node, self);
				if (receiver.closure ?? receiver.api) {
					if (name === "bind") return receiver;
					if (name === "call" && receiver.api !== "subprocess") return this.invoke(receiver, given.slice(1), node, given[0]);
					if (name === "apply") return this.invoke(receiver, given[1]?.items ?? [], node, given[0]);
				}
				const part = receiver.api === void 0 ? void 0 : fieldOf(receiver, name, this.site(callee));
				if (part?.api && this.library.calls.has(part.api)) return this.invoke(part, given, node);
				return callMethod(receiver, this.callAt(node, name, given));
			}
			call(node, scope) {
				const { callee } = node;
				const [first] = node.arguments;
				const args = () => first?.type === "Literal" && first.value === 0 ? [ZERO, ...this.list(node.arguments.slice(1), scope)] : this.list(node.arguments, scope);
				if (callee.type === "MemberExpression") return this.callMember(node, callee, args, scope);
				const [target, given] = [this.value(callee, scope), args()];
				if (callee.type === "Super") return this.invoke(fieldNamed(target, "constructor") ?? NOTHING, given, node, scope.get("this"));
				if (target.closure && first?.type === "CallExpression" && given[0]?.api) return given[0];
				if (node.type === "NewExpression" && target.closure) {
					const self = objectData();
					this.functions.call(target.closure, given, self);
					return self;
				}
				return this.invoke(target, given, node, void 0, callee.type === "Identifier" ? callee.name : "");
			}
			closure(node, scope, owner, isGetter) {
				return this.functions.define({
					node,
					scope,
					owner,
					isGetter
				});
			}
			load(source, node) {
				return this.invoke(apiData("import"), [source], node);
			}
			value(node, scope) {
				this.budget.spent++;
				switch (node.type) {
					case "Identifier": {
						const value = scope.get(node.name) ?? libraryPart(node.name, this.site(node));
						return this.filter !== void 0 && value.secrets.length > 0 && !value.fields ? filtered(value, this.filter ?? "") : value;
					}
					case "Literal": return this.literal(node);
					case "MemberExpression": return this.member(node, this.value(node.object, scope), scope);
					case "CallExpression":
					case "NewExpression": return this.call(node, scope);
					case "BinaryExpression":
					case "LogicalExpression": return this.operation(node, scope);
					case "AssignmentExpression": return this.assign(node, scope);
					case "ThisExpression": return scope.get("this") ?? NOTHING;
					case "Super": return scope.get("super") ?? NOTHING;
					case "ArrowFunctionExpression":
					case "FunctionExpression":
					case "FunctionDeclaration": return this.closure(node, scope);
					case "ObjectExpression": return this.object(node, scope);
					case "ArrayExpression": return arrayData(this.list(node.elements, scope));
					case "TemplateLiteral": return this.template(node, scope);
					case "ConditionalExpression":
						this.value(node.test, scope);
						return either(this.value(node.consequent, scope), this.value(node.alternate, scope));
					case "UnaryExpression":
					case "UpdateExpression":
						this.value(node.argument, scope);
						return NOTHING;
					case "SequenceExpression": return this.list(node.expressions, scope).at(-1) ?? NOTHING;
					case "AwaitExpression": return this.value(node.argument, scope);
					case "YieldExpression":
						this.giveBack(arrayData([], node.argument ? this.value(node.argument, scope) : NOTHING));
						return NOTHING;
					case "TaggedTemplateExpression": {
						const [tag, text] = [this.value(node.tag, scope), this.template(node.quasi, scope)];
						return tag.api?.endsWith("$") ? this.invoke(apiData("zx.$"), [text], node) : text;
					}
					case "ImportExpression": return this.load(this.value(node.source, scope), node);
					case "MetaProperty": return apiData(`${node.meta.name}.${node.property.name}`);
					case "ClassExpression": return this.defineClass(node, scope);
					default:
						if ("expression" in node && typeof node.expression === "object") return this.value(node.expression, scope);
						return node.type.startsWith("TS") ? NOTHING : carriedBy(this.list(childrenOf(node), scope));
				}
			}
		};
	})))();
}
// src/code/program-functions.ts
function signatureOf(data, depth) {
	const carried = data.secrets.map(({ what }) => what).join() + (data.isDecoded ? "!" : "") + (data.fetchedFrom ?? data.channelTo ?? "");
	const text = data.text.length < 400 && TELLING_TEXT.test(data.text) ? data.text : "";
	const size = (data.items?.length ?? 0) + (data.fields?.size ?? 0);
	if (depth > 1 || size > 24 || size === 0 && !data.rest) return carried + text;
	const parts = [
		...data.items ?? [],
		...data.fields?.values() ?? [],
		data.rest ?? NOTHING
	];
	return carried + text + parts.map((part) => signatureOf(part, depth + 1)).join("");
}
var MAX_CALL_DEPTH$1, SHORT_FUNCTION, TELLING_TEXT, Functions;
function init_program_functions() {
	return (init_program_functions = require_rolldown_runtime.__esmMin((() => {
		init_flow();
		init_program_data();
		MAX_CALL_DEPTH$1 = 16;
		SHORT_FUNCTION = 200;
		TELLING_TEXT = /[/~]|^\.|^[A-Z][A-Z_]{3}|^[a-z][\w-]{1,20} -?\w|\.[a-z]{2,8}$/;
		Functions = class {
			isOverBudget = false;
			summaries = new Map();
			defined = new Map();
			postponed = [];
			replaced = new Set();
			recorder;
			budget;
			run;
			depth = 0;
			constructor(recorder, budget, run) {
				this.recorder = recorder;
				this.budget = budget;
				this.run = run;
			}
			define(closure) {
				if (!this.summaries.has(closure.node)) this.defined.set(closure.node, closure);
				return {
					text: "",
					secrets: NOTHING.secrets,
					closure
				};
			}
			call(closure, args, self) {
				const { node } = closure;
				const { spent, free, limit } = this.budget;
				const summary = this.summaries.get(node);
				if (summary?.isRunning) return summary.result;
				let signature;
				if (summary && spent > free) {
					const given = args.map((arg) => signatureOf(arg, 0)).join("");
					signature = summary.hasEffect || node.end - node.start < SHORT_FUNCTION || given !== "" && carriedBy(args).secrets.length > 0 ? given + (self && summary.hasEffect ? signatureOf(self, 1) : "") : "";
					const known = signature === "" ? summary.result : closure.results?.get(signature);
					if (summary.hasEffect) this.recorder.effects++;
					if (known) return known;
					this.isOverBudget ||= spent > limit;
					if (this.isOverBudget) return throughUnknown(carriedBy(args));
				}
				if (this.depth >= MAX_CALL_DEPTH$1) {
					this.postponed.push([
						closure,
						args,
						self
					]);
					return throughUnknown(carriedBy(args));
				}
				const result = this.follow(closure, args, self);
				if (signature) closure.results = (closure.results ?? new Map()).set(signature, result);
				return result;
			}
			follow(closure, args, self) {
				const { node } = closure;
				const summary = this.summaries.get(node) ?? {
					hasEffect: false,
					isRunning: true,
					result: NOTHING
				};
				const effectsBefore = this.recorder.effects;
				this.summaries.set(node, summary);
				this.defined.delete(node);
				for (const step of this.budget.spent < this.budget.free ? summary.trial ?? [] : []) if (step.sends) this.replaced.add(step);
				summary.trial = void 0;
				summary.isRunning = true;
				this.depth++;
				const result = this.run(closure, args, self);
				this.depth--;
				summary.isRunning = false;
				summary.hasEffect ||= this.recorder.effects > effectsBefore;
				if (args.every((arg) => signatureOf(arg, 0) === "")) summary.result = result;
				return result;
			}
			followTheRest(selfFor) {
				const { steps } = this.recorder.flow;
				while (this.defined.size + this.postponed.length > 0) {
					for (const call of this.postponed.splice(0)) this.call(...call);
					for (const closure of this.defined.values()) {
						const self = selfFor(closure);
						if (!this.defined.has(closure.node)) continue;
						const before = steps.length;
						this.follow(closure, [], self);
						const summary = this.summaries.get(closure.node);
						if (summary && steps.length > before) summary.trial = steps.slice(before);
					}
				}
				if (this.replaced.size === 0) return;
				const kept = steps.splice(0).filter((step) => !this.replaced.has(step));
				for (const step of kept) steps.push(step);
			}
		};
	})))();
}
// src/code/program-scope.ts
var Scope;
function init_program_scope() {
	return (init_program_scope = require_rolldown_runtime.__esmMin((() => {
		init_flow();
		init_program_data();
		Scope = class {
			variables = new Map();
			parent;
			home;
			constructor(parent, isBlock = false) {
				this.parent = parent;
				this.home = isBlock && parent ? parent.home : this;
			}
			find(name) {
				for (let scope = this; scope; scope = scope.parent) {
					const variable = scope.variables.get(name);
					if (variable) return variable;
				}
			}
			declares(name) {
				return this.variables.has(name);
			}
			declare(name, value, branch) {
				this.variables.set(name, {
					value,
					branch,
					otherwise: NOTHING
				});
			}
			get(name) {
				return this.find(name)?.value;
			}
			assign(name, value, branch, includes = false) {
				const variable = this.find(name);
				if (!variable) {
					let top = this;
					while (top.parent) top = top.parent;
					top.declare(name, value, branch);
					return;
				}
				if (variable.branch !== branch) variable.otherwise = includes ? NOTHING : variable.value;
				variable.branch = branch;
				variable.value = either(value, variable.otherwise);
			}
		};
	})))();
}
// src/code/program-statements.ts
var declarationIn, isLexical, Interpreter;
function init_program_statements() {
	return (init_program_statements = require_rolldown_runtime.__esmMin((() => {
		init_flow();
		init_program_data();
		init_program_expressions();
		init_program_fields();
		init_program_functions();
		init_program_methods();
		init_program_scope();
		declarationIn = (node) => "declaration" in node ? node.declaration ?? node : node;
		isLexical = (node) => node.type === "VariableDeclaration" && node.kind !== "var";
		Interpreter = class extends Expressions {
			functions = new Functions(this.recorder, this.budget, (closure, args, self) => this.enter(closure, args, self));
			instances = new Map();
			returned = NOTHING;
			branch = 0;
			branches = 0;
			isOverSettings = false;
			follow(body) {
				this.block(body, new Scope());
				this.functions.followTheRest(({ owner }) => owner && (this.instances.get(owner) ?? this.construct(owner, [])));
				return !this.functions.isOverBudget;
			}
			giveBack(value) {
				this.returned = either(this.returned, value);
			}
			declarer(scope) {
				return (name, value) => scope.declare(name, value, this.branch);
			}
			enter({ node, scope: outer, owner }, args, self) {
				const { returned, branch, filter, isOverSettings } = this;
				const { statement } = this.recorder;
				const scope = new Scope(outer);
				const declare = this.declarer(scope);
				this.returned = NOTHING;
				this.branch = ++this.branches;
				this.filter = void 0;
				this.isOverSettings = false;
				if (node.type !== "ArrowFunctionExpression") declare("this", self ?? NOTHING);
				if (owner?.inherits) declare("super", owner.inherits);
				const keywords = this.recorder.isPython && args.at(-1)?.isKeywords ? args.at(-1) : void 0;
				const given = keywords ? args.slice(0, -1) : args;
				for (const [index, param] of node.params.entries()) if (param.type === "RestElement") this.bind(param.argument, param.isKeywords ? keywords ?? objectData() : arrayData(given.slice(index)), scope, declare);
				else if ("parameter" in param) this.bindProperty(param.parameter, given[index] ?? NOTHING, scope);
				else this.bind(param, given[index] ?? keywords?.fields?.get(namesBoundBy(param)[0] ?? "") ?? NOTHING, scope, declare);
				if (node.body.type === "BlockStatement") this.block(node.body.body, scope);
				else this.giveBack(this.value(node.body, scope));
				const result = this.returned;
				this.returned = returned;
				this.branch = branch;
				this.filter = filter;
				this.isOverSettings = isOverSettings;
				this.recorder.statement = statement;
				return result;
			}
			bindProperty(parameter, given, scope) {
				this.bind(parameter, given, scope, (name, value) => {
					scope.declare(name, value, this.branch);
					scope.get("this")?.fields?.set(name, value);
				});
			}
			bind(pattern, value, scope, set) {
				switch (pattern.type) {
					case "Identifier":
						set(pattern.name, value);
						return;
					case "AssignmentPattern": {
						const fallback = this.value(pattern.right, scope);
						this.bind(pattern.left, value === NOTHING ? fallback : value, scope, set);
						return;
					}
					case "RestElement":
						this.bind(pattern.argument, value, scope, set);
						return;
					case "ArrayPattern":
						for (const [index, part] of pattern.elements.entries()) if (part) this.bind(part, value.items?.[index] ?? (value.items ? value.rest ?? NOTHING : elementOf(value)), scope, set);
						return;
					case "ObjectPattern":
						for (const part of pattern.properties) if (part.type === "RestElement") this.bind(part, value, scope, set);
						else this.bind(part.value, fieldOf(value, this.nameOf(part.key, part.computed, scope) ?? "", this.site(part)), scope, set);
						return;
					case "MemberExpression": this.setField(pattern, value, scope);
				}
			}
			setField(node, value, scope) {
				const object = this.value(node.object, scope);
				const name = this.nameOf(node.property, node.computed, scope);
				if (name === void 0 || !object.fields) {
					if (!isEnvironment(object) || object.fields) addTo(object, value);
				} else object.fields.set(name, object.inherits ? either(value, object.fields.get(name) ?? NOTHING) : value);
			}
			assign(node, scope) {
				const { left, operator } = node;
				const given = this.value(node.right, scope);
				const isUpdate = operator !== "=";
				const made = isUpdate ? this.operate(operator.slice(0, -1), this.value(left, scope), given, node) : given;
				const value = this.named(made, node);
				this.bind(left, value, scope, (name, part) => scope.assign(name, part, this.branch, isUpdate));
				return value;
			}
			named(value, node) {
				return isPlain(value) || value.fields || value.items ? value : this.recorder.passing(value, node);
			}
			defineClass(node, scope) {
				const type = objectData();
				const properties = [];
				const parent = node.superClass ? this.value(node.superClass, scope) : void 0;
				const setProperty = (self, { key, computed, value }) => {
					const inner = new Scope(scope);
					inner.declare("this", self, this.branch);
					if (value) self.fields?.set(this.nameOf(key, computed, scope) ?? "", this.value(value, inner));
				};
				let isStarting = false;
				if (parent?.initialize) type.inherits = parent;
				type.initialize = (self) => {
					if (isStarting) return;
					isStarting = true;
					type.inherits?.initialize?.(self);
					this.instances.set(type, self);
					for (const property of properties) setProperty(self, property);
					isStarting = false;
				};
				for (const part of node.body.body) if (part.type === "StaticBlock") this.block(part.body, new Scope(scope, true));
				else if (part.type === "PropertyDefinition") part.static ? setProperty(type, part) : properties.push(part);
				else if (part.value?.body) type.fields.set(this.nameOf(part.key, part.computed, scope) ?? "", this.closure(part.value, scope, type, part.kind === "get"));
				return type;
			}
			hoist(body, scope) {
				for (const statement of body) {
					const node = declarationIn(statement);
					if (node.type === "FunctionDeclaration") scope.declare(node.id?.name ?? "default", this.closure(node, scope), this.branch);
					if (node.type !== "VariableDeclaration") continue;
					const owner = node.kind === "var" ? scope.home : scope;
					for (const { id } of node.declarations) for (const name of namesBoundBy(id)) if (!owner.declares(name)) owner.declare(name, NOTHING, this.branch);
				}
			}
			block(body, scope) {
				const { filter } = this;
				this.hoist(body, scope);
				for (const statement of body) this.statement(statement, scope);
				this.filter = filter;
			}
			inBranch(node, scope, filter = this.filter) {
				if (!node) return;
				const before = [this.branch, this.filter];
				this.branch = ++this.branches;
				this.filter = filter;
				this.statement(node, scope);
				[this.branch, this.filter] = before;
			}
			choose(node, scope) {
				const { test, consequent, alternate } = node;
				this.recorder.statement = test;
				this.value(test, scope);
				const condition = this.isOverSettings ? this.recorder.sourceOf(test) : "";
				this.inBranch(consequent, scope, filterIn(condition) ?? this.filter);
				this.inBranch(alternate, scope);
				if ((consequent.type === "BlockStatement" ? consequent.body.at(-1) : consequent)?.type === "ContinueStatement" && /^(?:not |!)|!=/.test(condition)) this.filter = filterIn(condition.replace(/^(?:not |!)/, "").replace("!=", "==")) ?? this.filter;
			}
			loop(node, outer) {
				const { left, right, body } = node;
				const { isOverSettings } = this;
				const scope = new Scope(outer, true);
				this.recorder.statement = right;
				const all = this.value(right, scope);
				const entry = node.type === "ForInStatement" || this.recorder.isPython && all.fields && !all.fetchedFrom && !all.fields.has("stdout") || this.recorder.isPython && isEnvironment(all) && !all.items ? keyOf(all) : all.api ? entryOf(all, NOTHING, void 0, this.site(right)) : elementOf(all);
				if (left.type === "VariableDeclaration") for (const { id } of left.declarations) this.bind(id, entry, scope, this.declarer(scope));
				else this.bind(left, entry, scope, (name, value) => outer.home.declares(name) ? outer.home.declare(name, value, this.branch) : scope.assign(name, value, this.branch));
				this.isOverSettings = carriedBy([all]).secrets.some(({ isRoutine }) => isRoutine) || entry.keyOf !== void 0;
				this.inBranch(body, scope);
				this.isOverSettings = isOverSettings;
			}
			declare(node, scope) {
				const owner = node.kind === "var" ? scope.home : scope;
				for (const declarator of node.declarations) {
					if (!declarator.init) continue;
					this.recorder.statement = node.declarations.length > 1 ? declarator : node;
					this.bind(declarator.id, this.named(this.value(declarator.init, scope), declarator), scope, this.declarer(owner));
				}
			}
			importFrom(node, scope) {
				const module = this.load(textData(String(node.source.value)), node);
				for (const part of node.specifiers) {
					const name = part.type === "ImportSpecifier" ? this.nameOf(part.imported, false, scope) : void 0;
					scope.declare(part.local.name, name ? fieldOf(module, name, this.site(node)) : module, this.branch);
				}
			}
			statement(node, scope) {
				this.budget.spent++;
				switch (node.type) {
					case "ExpressionStatement":
						this.recorder.statement = node;
						this.value(node.expression, scope);
						return;
					case "VariableDeclaration":
						this.declare(node, scope);
						return;
					case "ReturnStatement":
						this.recorder.statement = node;
						if (node.argument) this.giveBack(this.named(this.value(node.argument, scope), node));
						return;
					case "IfStatement":
						this.choose(node, scope);
						return;
					case "BlockStatement":
						this.block(node.body, node.body.some(isLexical) ? new Scope(scope, true) : scope);
						return;
					case "ForOfStatement":
					case "ForInStatement":
						this.loop(node, scope);
						return;
					case "ForStatement": {
						const inner = new Scope(scope, true);
						for (const part of [
							node.init,
							node.test,
							node.body,
							node.update
						]) this.inBranch(part, inner);
						return;
					}
					case "CatchClause": {
						const inner = new Scope(scope, true);
						if (node.param) this.bind(node.param, NOTHING, inner, this.declarer(inner));
						this.statement(node.body, inner);
						return;
					}
					case "SwitchCase":
						this.block(node.consequent, scope);
						return;
					case "FunctionDeclaration":
						if (!scope.declares(node.id?.name ?? "default")) this.hoist([node], scope);
						return;
					case "ClassDeclaration":
						scope.declare(node.id?.name ?? "default", this.defineClass(node, scope), this.branch);
						return;
					case "ImportDeclaration":
						this.importFrom(node, scope);
						return;
					case "ExportNamedDeclaration":
					case "ExportDefaultDeclaration":
					case "ExportAllDeclaration":
						if ("source" in node && node.source) this.load(textData(String(node.source.value)), node);
						if ("declaration" in node && node.declaration) this.statement(node.declaration, scope);
						return;
					default: if (/Statement$|^TSModule/.test(node.type)) for (const child of childrenOf(node)) this.inBranch(child, scope);
					else this.value(node, scope);
				}
			}
		};
	})))();
}
// src/code/python-nodes.ts
function readPython(source) {
	const cursor = require_core.loadPythonParser().parser.parse(source).cursor();
	const comments = [];
	function read() {
		const { name, from: start, to: end } = cursor;
		const children = [];
		if (cursor.firstChild()) {
			do
				if (cursor.name === "Comment") comments.push({
					offset: cursor.from,
					text: source.slice(cursor.from, cursor.to).replace(/^[#!]{1,80}/, "")
				});
				else if (cursor.from < cursor.to) children.push(read());
			while (cursor.nextSibling());
			cursor.parent();
		}
		return {
			name,
			start,
			end,
			text: source.slice(start, end),
			children
		};
	}
	return {
		script: read(),
		comments
	};
}
function splitAt(nodes, separator) {
	const runs = [[]];
	for (const node of nodes) if (node.name === separator) runs.push([]);
	else if (!"()[]{}".includes(node.name)) runs.at(-1)?.push(node);
	return runs.filter((run) => run.length > 0);
}
function unescaped(text) {
	return text.replace(ESCAPE, (whole, byte, unit, octal, mark) => {
		if (mark) return ESCAPED[mark] ?? (/[A-Z]/.test(mark) ? whole : mark);
		return String.fromCharCode(octal ? Number.parseInt(octal, 8) : Number.parseInt(byte ?? unit, 16));
	});
}
function build(type, { start, end }, parts = {}) {
	return Object.assign({
		type,
		start,
		end
	}, parts);
}
var ESCAPE, ESCAPED, identifier, literal, member, call, assignment, statement, arrow;
function init_python_nodes() {
	return (init_python_nodes = require_rolldown_runtime.__esmMin((() => {
		require_core.init_lazy_packages();
		ESCAPE = /\\(?:x([\da-f]{2})|u([\da-f]{4})|([0-7]{1,3})|([\n\\'"ntr]))/gi;
		ESCAPED = {
			n: "\n",
			t: "	",
			r: "",
			"\n": ""
		};
		identifier = (at, name) => build("Identifier", at, { name });
		literal = (at, value, raw = "") => build("Literal", at, {
			value,
			raw
		});
		member = (at, object, name) => build("MemberExpression", at, {
			object,
			property: identifier(at, name),
			computed: false
		});
		call = (at, callee, args) => build("CallExpression", at, {
			callee,
			arguments: args
		});
		assignment = (at, left, right, operator = "=") => build("AssignmentExpression", at, {
			operator,
			left,
			right
		});
		statement = (expression) => build("ExpressionStatement", expression, { expression });
		arrow = (at, params, body) => build("ArrowFunctionExpression", at, {
			params,
			body
		});
	})))();
}
// src/code/python-expressions.ts
function string(node) {
	const [opening = "", prefix = "", quote = ""] = /^(\w{0,2})("""|'''|"|')/.exec(node.text) ?? [];
	const content = (from, to) => {
		const written = node.text.slice(from, to);
		return /r/i.test(prefix) ? written : unescaped(written);
	};
	const end = node.text.length - (node.text.endsWith(quote) ? quote.length : 0);
	if (node.name === "String") return literal(node, content(opening.length, end), node.text);
	const holes = node.children.filter(({ name }) => name === "FormatReplacement");
	return build("TemplateLiteral", node, {
		quasis: [...holes, void 0].map((hole, index) => {
			const from = index === 0 ? opening.length : (holes[index - 1]?.end ?? 0) - node.start;
			const cooked = content(from, hole ? hole.start - node.start : end).replace(/([{}])\1/g, "$1");
			return build("TemplateElement", node, { value: {
				cooked,
				raw: cooked
			} });
		}),
		expressions: holes.map(({ children }) => expression(children[1]))
	});
}
function element(run) {
	return isStar(run[0]) ? build("SpreadElement", spanOf(run), { argument: expression(run[1]) }) : expression(run[0]);
}
function expressions(nodes) {
	return nodes.some(({ name }) => name === ",") ? build("ArrayExpression", spanOf(nodes), { elements: splitAt(nodes, ",").map(element) }) : expression(splitAt(nodes, ",")[0]?.[0]);
}
function patternOf(node) {
	if (node.type === "SpreadElement") return build("RestElement", node, { argument: node.argument });
	if (node.type !== "ArrayExpression") return node;
	return build("ArrayPattern", node, { elements: node.elements.map((part) => part && patternOf(part)) });
}
function parametersOf(list) {
	return splitAt(list?.children ?? [], ",").flatMap((run) => {
		const named = run.find(({ name }) => name === "VariableName");
		if (!named) return [];
		const name = identifier(named, named.text);
		if (isStar(run[0])) return build("RestElement", named, {
			argument: name,
			isKeywords: run[0]?.text === "**"
		});
		const [, fallback] = splitAt(run, "AssignOp");
		return fallback ? build("AssignmentPattern", named, {
			left: name,
			right: expression(fallback[0])
		}) : name;
	});
}
function comprehension(node, isDictionary = false) {
	const [head = [], ...loops] = splitAt(node.children.filter(({ name }) => name !== "async"), "for");
	const made = isDictionary ? build("ArrayExpression", node, { elements: splitAt(head, ":").map(element) }) : element(head);
	const mapped = loops.reduceRight((inner, loop, index) => {
		const [targets = [], rest = []] = splitAt(loop, "in");
		const [source = [], ...tests] = splitAt(rest, "if");
		const params = [patternOf(expressions(targets))];
		const kept = tests.reduce((all, test) => call(node, member(node, all, "filter"), [arrow(spanOf(test), params, expression(test[0]))]), expressions(source));
		return call(node, member(node, kept, index === loops.length - 1 ? "map" : "flatMap"), [arrow(node, params, inner)]);
	}, made);
	return isDictionary ? call(node, identifier(node, "dict"), [mapped]) : mapped;
}
function argumentsOf(list) {
	if (!list) return [];
	if (list.children.some(({ name }) => name === "for")) return [comprehension(list)];
	const [args, properties] = [[], []];
	for (const run of splitAt(list.children, ",")) {
		const [first, second, third] = run;
		if (first && second?.name === "AssignOp") properties.push(build("Property", spanOf(run), {
			key: identifier(first, first.text),
			value: expression(third)
		}));
		else (first?.text === "**" ? properties : args).push(element(run));
	}
	return properties.length > 0 ? [...args, build("ObjectExpression", list, {
		properties,
		isKeywords: true
	})] : args;
}
function entry(run) {
	return isStar(run[0]) ? element(run) : build("Property", spanOf(run), {
		key: expression(run[0]),
		value: expression(run[2]),
		computed: true
	});
}
function access(node) {
	const [owner, second, name] = node.children;
	const object = expression(owner);
	if (second?.name !== "Subscript") return member(node, object, name?.text === "__init__" ? "constructor" : name?.text ?? "");
	const inner = second.children[1];
	if (inner?.name === "Slice") return call(node, member(node, object, inner.text === "::-1" ? "reverse" : "slice"), []);
	return build("MemberExpression", node, {
		object,
		property: expression(inner),
		computed: true
	});
}
function operation(node) {
	const [left, mark] = node.children;
	const operator = OPERATORS[mark?.name ?? ""] ?? mark?.text;
	return build(operator === "&&" || operator === "||" ? "LogicalExpression" : "BinaryExpression", node, {
		operator,
		left: expression(left),
		right: expression(node.children.at(-1))
	});
}
function expression(node) {
	if (!node) return literal(NOWHERE, null);
	const { children } = node;
	const [first, second, third] = children;
	switch (node.name) {
		case "VariableName": return identifier(node, node.text);
		case "Number": return literal(node, Number(node.text));
		case "String":
		case "FormatString": return string(node);
		case "ContinuedString": return build("TemplateLiteral", node, {
			quasis: [],
			expressions: children.map(expression)
		});
		case "MemberExpression": return access(node);
		case "CallExpression": return first?.text === "super" ? build("Super", node) : call(node, expression(first), argumentsOf(second));
		case "BinaryExpression": return operation(node);
		case "UnaryExpression": return build("UnaryExpression", node, {
			operator: OPERATORS[first?.name ?? ""],
			argument: expression(second)
		});
		case "ConditionalExpression": return build("ConditionalExpression", node, {
			test: expression(third),
			consequent: expression(first),
			alternate: expression(children[4])
		});
		case "NamedExpression": return assignment(node, expression(first), expression(third));
		case "LambdaExpression": return arrow(node, parametersOf(second), expression(children.at(-1)));
		case "ParenthesizedExpression":
		case "AwaitExpression": return expression(second);
		case "TupleExpression":
		case "ArrayExpression":
		case "SetExpression": return build("ArrayExpression", node, { elements: splitAt(children, ",").map(element) });
		case "DictionaryExpression": return build("ObjectExpression", node, { properties: splitAt(children, ",").map(entry) });
		case "ComprehensionExpression":
		case "ArrayComprehensionExpression":
		case "SetComprehensionExpression": return comprehension(node);
		case "DictionaryComprehensionExpression": return comprehension(node, true);
		default: return children.length === 0 ? literal(node, null) : build("SequenceExpression", node, { expressions: children.map(expression) });
	}
}
var NOWHERE, OPERATORS, spanOf, isStar;
function init_python_expressions() {
	return (init_python_expressions = require_rolldown_runtime.__esmMin((() => {
		init_python_nodes();
		NOWHERE = {
			start: 0,
			end: 0
		};
		OPERATORS = {
			and: "&&",
			or: "||",
			not: "!",
			is: "==="
		};
		spanOf = (nodes) => ({
			start: nodes[0]?.start ?? 0,
			end: nodes.at(-1)?.end ?? 0
		});
		isStar = (node) => node?.text === "*" || node?.text === "**";
	})))();
}
// src/code/python-syntax.ts
function target(node, unit) {
	const pattern = patternOf(node);
	for (const name of namesBoundBy(pattern)) unit.assigned.add(name);
	return pattern;
}
function block(node, unit) {
	return build("BlockStatement", node, { body: node.children.flatMap((child) => statements(child, unit)) });
}
function imports(node, unit) {
	const runs = splitAt(node.children, "import");
	const from = node.children[0]?.name === "from" ? textOf$1(runs[0]?.slice(1)) : void 0;
	return splitAt(runs.at(-1) ?? [], ",").map((run) => {
		const [path, alias] = splitAt(run, "as").map(textOf$1);
		const [name = "", top = ""] = [path, path?.split(".")[0]];
		const args = from === void 0 ? [name] : [from, name];
		const loaded = call(node, identifier(node, from === void 0 && !alias ? "__import__" : "__import_from__"), args.map((text) => literal(node, text)));
		return statement(assignment(node, target(identifier(node, alias ?? top), unit), loaded));
	});
}
function definition(node, { comments }, isMethod = false) {
	const unit = {
		assigned: new Set(),
		shared: new Set(),
		comments
	};
	const params = parametersOf(childNamed(node, "ParamList"));
	const self = isMethod ? params.shift() : void 0;
	const inner = (childNamed(node, "Body")?.children ?? []).flatMap((child) => statements(child, unit));
	if (self) inner.unshift(statement(assignment(self, target(self, unit), build("ThisExpression", self))));
	const given = new Set(params.flatMap(namesBoundBy));
	const body = [build("VariableDeclaration", node, {
		kind: "var",
		declarations: [...unit.assigned].filter((name) => !unit.shared.has(name) && !given.has(name)).map((name) => build("VariableDeclarator", node, { id: identifier(node, name) }))
	}), ...inner];
	return build("FunctionDeclaration", node, {
		id: identifier(node, childNamed(node, "VariableName")?.text ?? ""),
		params,
		body: build("BlockStatement", node, { body })
	});
}
function classMember(node, unit) {
	const method = node.name === "FunctionDefinition" ? node : childNamed(node, "FunctionDefinition");
	if (method) {
		const decorators = textOf$1(node.children.filter(({ name }) => name === "Decorator"));
		const name = childNamed(method, "VariableName")?.text ?? "";
		return [build("MethodDefinition", node, {
			key: identifier(node, name === "__init__" ? "constructor" : name),
			kind: decorators.includes("property") ? "get" : "method",
			value: definition(method, unit, !decorators.includes("staticmethod"))
		})];
	}
	const [first, last] = [node.children[0], node.children.at(-1)];
	if (node.name !== "AssignStatement" || first?.name !== "VariableName") return [build("StaticBlock", node, { body: statements(node, unit) })];
	const value = last?.name === "TypeDef" ? null : expression(last);
	return [build("PropertyDefinition", node, {
		key: expression(first),
		value,
		static: true
	})];
}
function classOf(node, unit) {
	const members = (childNamed(node, "Body")?.children ?? []).flatMap((child) => classMember(child, unit));
	return build("ClassDeclaration", node, {
		id: expression(childNamed(node, "VariableName")),
		superClass: expression(childNamed(node, "ArgList")?.children[1]),
		body: build("ClassBody", node, { body: members })
	});
}
function clausesOf(node) {
	let head = [];
	return node.children.flatMap((child) => {
		if (child.name !== "Body") {
			if (child.name !== "async") head.push(child);
			return [];
		}
		const clause = {
			head: head.slice(1),
			body: child
		};
		head = [];
		return clause;
	});
}
function compound(node, unit) {
	return clausesOf(node).flatMap(({ head, body }, index) => {
		const inner = block(body, unit);
		if (node.name === "WithStatement") return [...splitAt(head, ",").map(([value, , name]) => name && value ? assignment({
			start: value.start,
			end: name.end
		}, target(expression(name), unit), expression(value)) : expression(value)).map(statement), inner];
		if (node.name !== "ForStatement" || index > 0) return build("IfStatement", node, {
			test: expression(head[0]),
			consequent: inner
		});
		const [names = [], source = []] = splitAt(head, "in");
		return build("ForOfStatement", node, {
			left: target(expressions(names), unit),
			right: expressions(source),
			body: inner
		});
	});
}
function assignments(node, unit) {
	const operator = childNamed(node, "UpdateOp")?.text;
	const sides = splitAt(node.children.filter(({ name }) => name !== "TypeDef"), operator ? "UpdateOp" : "AssignOp").map(expressions);
	return [statement(sides.reduceRight((value, left) => assignment(node, target(left, unit), value, operator)))];
}
function statements(node, unit) {
	const { name, children } = node;
	switch (name) {
		case "ExpressionStatement": {
			const value = expressions(children);
			if (value.type !== "Literal" || typeof value.value !== "string") return [statement(value)];
			unit.comments.push({
				offset: node.start,
				text: value.value
			});
			return [];
		}
		case "AssignStatement":
		case "UpdateStatement": return children.length > 0 ? assignments(node, unit) : [];
		case "ImportStatement": return imports(node, unit);
		case "FunctionDefinition": return [definition(node, unit)];
		case "ClassDefinition": return [classOf(node, unit)];
		case "ReturnStatement": return [build("ReturnStatement", node, { argument: expressions(children.slice(1)) })];
		case "YieldStatement": return [statement(build("YieldExpression", node, { argument: expression(children.at(-1)) }))];
		case "ContinueStatement": return [build("ContinueStatement", node)];
		case "ScopeStatement":
			for (const { text } of children) unit.shared.add(text);
			return [];
		case "PrintStatement": return [statement(call(node, member(node, identifier(node, "builtins"), "print"), children.map(expression)))];
		case "IfStatement":
		case "WhileStatement":
		case "ForStatement":
		case "TryStatement":
		case "WithStatement":
		case "MatchClause": return compound(node, unit);
		default: return name.endsWith("Expression") ? [statement(expression(node))] : children.flatMap((child) => statements(child, unit));
	}
}
function parsePython(text) {
	const { script, comments } = readPython(text);
	return {
		body: statements(script, {
			assigned: new Set(),
			shared: new Set(),
			comments
		}),
		comments: comments.sort((a, b) => a.offset - b.offset)
	};
}
var childNamed, textOf$1;
function init_python_syntax() {
	return (init_python_syntax = require_rolldown_runtime.__esmMin((() => {
		init_python_expressions();
		init_python_nodes();
		childNamed = (node, wanted) => node.children.find(({ name }) => name === wanted);
		textOf$1 = (nodes = []) => nodes.map(({ text }) => text).join("");
	})))();
}
// src/code/program-flow.ts
function budgetFor({ length }) {
	return {
		spent: 0,
		free: Math.min(5e3 + length, 3e4),
		limit: 2e5 + length
	};
}
function followProgram(text, isPython, flow, origin) {
	const recorder = new Recorder(text, isPython, flow, origin);
	const name = isPython ? "python" : "javascript";
	libraries[name] ??= isPython ? pythonLibrary() : javaScriptLibrary();
	try {
		const { body, comments } = isPython ? parsePython(text) : parseJavaScript(text);
		for (const comment of comments) recorder.remark(comment.offset, comment.text, false);
		if (!new Interpreter(recorder, libraries[name], budgetFor(text)).follow(body)) flow.unread.push({
			line: origin.line,
			reason: "makes too many calls to follow"
		});
	} catch (error) {
		if (!(error instanceof RangeError || error instanceof SyntaxError)) throw error;
		flow.unread.push({
			line: origin.line,
			reason: error instanceof RangeError ? "is nested too deeply to follow" : "could not be parsed"
		});
	}
	return recorder.printed;
}
var libraries;
function init_program_flow() {
	return (init_program_flow = require_rolldown_runtime.__esmMin((() => {
		init_javascript_syntax();
		init_library_calls();
		init_program_recorder();
		init_program_statements();
		init_python_syntax();
		libraries = {};
	})))();
}
// src/code/launchers.ts
function afterOptions(words, start, takesValue) {
	let at = start;
	while (/^-./.test(words[at] ?? "")) at += takesValue(words[at] ?? "") ? 2 : 1;
	return at;
}
function afterWrapper(name, words, at) {
	const options = require_core.own(WRAPPERS, name)?.split(" ");
	if (!options) return void 0;
	const next = afterOptions(words, at + 1, (option) => options.includes(option));
	const command = name.endsWith("timeout") ? next + 1 : next;
	return command < words.length ? command : void 0;
}
function tmux(args) {
	const at = afterOptions(args, 0, (option) => /^-[LSf]$/.test(option));
	const end = args.indexOf(";", at);
	const rest = args.slice(afterOptions(args, at + 1, (option) => /^-[a-zA-Z]{0,4}[stncxyeF]$|^-p$/.test(option)), end < 0 ? void 0 : end);
	const typed = /^send(?:-keys)?$/.test(args[at] ?? "") ? rest.map((key) => TMUX_KEYS.test(key) ? "\n" : key).join(" ") : "";
	const line = TMUX_STARTS.test(args[at] ?? "") ? lineOf(rest) : typed;
	return end < 0 ? line : `${line}\ntmux ${args.slice(end + 1).map(quoted).join(" ")}`;
}
function screen(args) {
	const rest = args.slice(afterOptions(args, 0, (option) => /^-[a-zA-Z]{0,4}[Sptc]$|^-[rx]$/.test(option)));
	return rest[0] === "stuff" ? (rest[1] ?? "").replace(/\\n|\^M/g, "\n") : args.includes("-X") ? "" : lineOf(rest);
}
function projectRunner(args) {
	const rest = args.slice(afterOptions(args, 1, (option) => /^(?:--(?:with|python|project|directory|extra|env-file|name)|-[pn])$/.test(option)));
	return args[0] !== "run" ? "" : `${rest[0]?.endsWith(".py") ? "python " : ""}${rest.map(quoted).join(" ")}`;
}
function startProcess(args) {
	const [program = "", ...rest] = args.filter((arg, at) => !/^-(?:filepath|argumentlist|wait|nonewwindow|passthru|windowstyle|verb)$/i.test(arg) && !/^-(?:windowstyle|verb)$/i.test(args[at - 1] ?? ""));
	return rest.length > 0 ? `${quoted(program)} ${rest.join(" ").replace(/,(?=\S)|,$/g, " ")}` : "";
}
function launchedBy({ name, args }, document = "") {
	return require_core.own(LAUNCHERS, name)?.(name === "osascript" ? [...args, document] : args) ?? "";
}
var WRAPPERS, TMUX_KEYS, TMUX_STARTS, APPLE_SCRIPT_COMMAND, quoted, lineOf, valueAfter, wordsAfter, operands, LAUNCHERS;
function init_launchers() {
	return (init_launchers = require_rolldown_runtime.__esmMin((() => {
		require_core.init_json$1();
		WRAPPERS = {
			sudo: "-u -g -C -D -h -p -R -T -U --user --group",
			doas: "-u -C",
			env: "-u -C --unset --chdir",
			nohup: "",
			setsid: "",
			nice: "-n",
			ionice: "-c -n",
			timeout: "-s -k --signal --kill-after",
			gtimeout: "-s -k --signal --kill-after",
			xargs: "-I -J -n -P -L -d -E -s -a",
			stdbuf: "-i -o -e",
			caffeinate: "-t -w",
			unbuffer: "",
			busybox: "",
			"cross-env": "",
			"systemd-run": "-u -p --unit --property"
		};
		TMUX_KEYS = /^(?:Enter|C-[a-z]|Escape|Tab|Space)$/;
		TMUX_STARTS = /^(?:new(?:-session|-window|w)?|split(?:-window|w)|respawn-(?:pane|window)|run(?:-shell)?|(?:display-)?popup)$/;
		APPLE_SCRIPT_COMMAND = /\b(?:do (?:shell )?script|write text) "((?:[^"\\]|\\.){1,4000})"/g;
		quoted = (word) => /^[\w@%+=:,./${}~*-]{1,400}$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`;
		lineOf = (words) => words.length === 1 ? words[0] ?? "" : words.map(quoted).join(" ");
		valueAfter = (option) => (args) => args.find((_, at) => option.test(args[at - 1] ?? "")) ?? "";
		wordsAfter = (marker) => (args) => {
			const at = args.findIndex((arg) => marker.test(arg));
			return at < 0 ? "" : lineOf(args.slice(at + 1));
		};
		operands = (takesValue, skip = 0) => (args) => lineOf(args.slice(afterOptions(args, 0, (option) => takesValue.test(option)) + skip).filter((arg, at) => at > 0 || arg !== "-c"));
		LAUNCHERS = {
			tmux,
			screen,
			osascript: (args) => [...args.join("\n").matchAll(APPLE_SCRIPT_COMMAND)].map(([, line = ""]) => line.replace(/\\(.)/g, "$1")).join("\n"),
			su: valueAfter(/^(?:-\w{0,3}c|--command)$/),
			runuser: valueAfter(/^(?:-\w{0,3}c|--command)$/),
			script: valueAfter(/^(?:-\w{0,3}c|--command)$/),
			trap: (args) => args.length > 1 ? args[0] ?? "" : "",
			watch: operands(/^(?:-n|--interval)$/),
			flock: operands(/^-[wE]$/, 1),
			xterm: wordsAfter(/^-e$/),
			konsole: wordsAfter(/^-e$/),
			"gnome-terminal": wordsAfter(/^(?:--|-e|-x)$/),
			wsl: operands(/^-[du]$/),
			uv: projectRunner,
			poetry: projectRunner,
			pipenv: projectRunner,
			conda: projectRunner,
			npx: (args) => args.some((arg) => /^(?:tsx|ts-node|bun)$/.test(arg)) ? operands(/^-p$/)(args) : "",
			"start-process": startProcess
		};
	})))();
}
// src/code/shell-commands.ts
function nameOf(word) {
	return (word.split(/[\\/]/).at(-1) ?? "").toLowerCase().replace(/\.exe$/, "");
}
function isAssignment(word) {
	return /^[A-Za-z_]\w*\+?=/.test(word);
}
function withoutKeywords(words) {
	const first = words.findIndex((word) => !KEYWORDS.has(word));
	return first < 0 ? [] : words.slice(first);
}
function callOf(words) {
	let first = 0;
	for (let next = 0; next !== void 0;) {
		first = next;
		const word = words[first] ?? "";
		next = isAssignment(word) ? first + 1 : afterWrapper(nameOf(word), words, first);
	}
	const [program = "", ...args] = words.slice(first);
	return {
		name: nameOf(program),
		program,
		args
	};
}
function requestOf({ name, program, args }, redirections) {
	const isLogin = (index) => LOGIN_OPTION.test(args[index - 1] ?? "");
	const to = (words, hasBody = true) => ({
		hosts: hostsIn(words.join(" ")),
		hasBody,
		isLogin
	});
	const socket = redirections.find((target) => /^\/dev\/(tcp|udp)\//.test(target));
	if (socket) return to(socket.split("/"));
	if (WEB_CLIENTS.has(name)) return to(args.filter((_, index) => !isLogin(index) && !takesBody(args[index - 1] ?? "")).map(asUrl), args.some((arg) => BODY_OPTION.test(arg)));
	if (RAW_CLIENTS.has(name) || name === "openssl" && args[0] === "s_client") return to(args.map((arg) => arg.replace(/\$\{\w+\}\.?/g, "")));
	if (/\.(downloadfile|upload(string|file|data|values))/i.test(program)) return to([program.replace(/https?:/i, " $&"), ...args], /upload/i.test(program));
	const destination = operandsOf$1(args).at(-1) ?? "";
	if (/^(scp|rsync|sftp|rclone)$/.test(name) && /^[\w.@${}-]{2,200}:/.test(destination)) return to([destination]);
	if (name === "ssh") return to(operandsOf$1(args).filter((arg) => !arg.includes("/")).slice(0, 1));
	if (/^(aws|gsutil)$/.test(name) && /^(s3|gs):\/\/(?!<)/.test(destination)) return {
		...to([]),
		hosts: [destination.split("/", 3).join("/")]
	};
	if (name === "gh" && args[0] === "gist" && args[1] === "create") return {
		...to([]),
		hosts: ["a gist"]
	};
}
function filesRead({ name, program, args }) {
	if (WEB_CLIENTS.has(name)) return [...args.flatMap((arg) => /(?:^(?:-[dF])?|[=\w])[@<]([^;]+)|^--(?:post|body)-file=(.+)/.exec(arg)?.slice(1) ?? []).filter(Boolean), ...valuesAfter(args, /^(-[a-zA-Z]*T|--upload-file|--(post|body)-file|-[Ii]n[Ff]ile)$/)];
	if (/::readall|\.uploadfile/i.test(program)) return [program];
	if (NOT_READERS.has(name) || name === "grep" && args.some((arg) => /^-\w*[qc]/.test(arg))) return [];
	const files = args.filter((arg, index) => !arg.startsWith("-") && !arg.includes("://") && (name === "base64" || name === "xxd" || !KEY_OPTION.test(args[index - 1] ?? "")));
	if (COPIERS.has(name) || name === "scp") return files.slice(0, -1);
	return /^(grep|rg|sed|awk)$/.test(name) ? files.slice(1) : files;
}
function isReader({ name, program }) {
	return READERS_BY_NAME.has(name) || WEB_CLIENTS.has(name) || program.includes("::");
}
function filesWritten({ name, args }) {
	const operands = operandsOf$1(args);
	if (COPIERS.has(name)) return operands.length > 1 ? operands.slice(-1) : [];
	if (WRITERS.has(name)) return name === "tee" ? operands : name === "truncate" ? operands.slice(-1) : [valuesAfter(args, /^-(file|literal)?path$/i)[0] ?? operands[0] ?? ""];
	if (name === "sed") return args.some((arg) => /^-i|^--in-place/.test(arg)) ? operands.slice(-1) : [];
	if (name === "openssl" || name === "gpg") return valuesAfter(args, /^(-out|-o|--output)$/);
	if (name === "tar") return /^-?\w*c/.test(args[0] ?? "") ? valuesAfter(args, /^-?[a-zA-Z]{0,6}f$/).slice(0, 1).filter((file) => file !== "-") : [];
	if (name === "zip") return args.includes("-") ? [] : operands.slice(0, 1);
	if (name === "compress-archive") return valuesAfter(args, /^-destination/i);
	if (name === "dd") return args.filter((arg) => arg.startsWith("of=")).map((arg) => arg.slice(3));
	if (!WEB_CLIENTS.has(name)) return [];
	const named = valuesAfter(args, name === "wget" ? /^-[a-z]*O$/ : /^(-[a-zA-Z]*o|--output|-[Oo]ut[Ff]ile)$/);
	return (name === "wget" ? !args.some((arg) => /^-[a-z]*O/.test(arg)) : args.some((arg) => /^-[a-zA-Z]*O[a-zA-Z]*$/.test(arg))) ? args.filter((arg) => arg.includes("://")).map((url) => url.slice(url.lastIndexOf("/") + 1)) : named;
}
function onlyAppends({ name, args }) {
	return name === "add-content" || name === "touch" || WRITERS.has(name) && args.some((arg) => /^(-a|--?append)$/i.test(arg));
}
function filesDeleted({ name, args }) {
	if (REMOVERS.has(name)) return operandsOf$1(args).filter((arg) => !/^\/[sqf]$/i.test(arg));
	if (name !== "find" || !args.includes("-delete")) return [];
	const folders = args.slice(0, args.findIndex((arg) => arg.startsWith("-")));
	const [pattern] = valuesAfter(args, /^-i?(name|path)$/);
	return folders.map((folder) => pattern ? `${folder.replace(/\/$/, "")}/${pattern}` : folder);
}
function decodes({ name, args }) {
	const line = args.join(" ");
	if (/^(base64|base32|basenc|openssl|certutil)$/.test(name)) return /(^| )(-[a-z]{0,2}d[a-z]?|-D|--?decode)( |$)/.test(line);
	if (name === "xxd") return /(^| )-p?r/.test(line);
	if (name === "tr") return /n-za-m/i.test(line);
	if (name === "printf" || name === "echo") return /(\\x[2-7][\da-f]|\\[01]\d\d){6}/i.test(line);
	return name === "rev";
}
function executionOf({ name, args }) {
	if (/^(eval|iex|invoke-expression)$/.test(name)) {
		const text = args.findIndex((arg) => !/^-command$/i.test(arg));
		return {
			language: name === "eval" ? "shell" : "powershell",
			from: text < 0 ? "stdin" : { text }
		};
	}
	if (/^(source|\.|start-process)$/.test(name)) return {
		language: "shell",
		from: { file: args.findIndex((arg) => !arg.startsWith("-")) }
	};
	if (!INTERPRETER.test(name) || args[0] === "-m") return void 0;
	const bare = INTERPRETER_NAMES[name] ?? name.replace(/[\d.]+$/, "");
	const [language, unreadLanguage] = [languageNamed(bare), unreadLanguageNamed(bare)];
	const encoded = language === "powershell" ? args.findIndex((arg) => /^-e(c|nc\w*)?$/i.test(arg)) : -1;
	if (encoded >= 0) return {
		language,
		from: {
			text: encoded + 1,
			end: encoded + 2
		},
		isEncoded: true
	};
	const inlineOption = language === "shell" ? /^-[a-z]*c$/ : name === "php" ? /^-r$/ : /^(-c|-[nlp]{0,2}e|-p|--eval|eval|-command|\/[ck])$/i;
	const inline = args.findIndex((arg) => inlineOption.test(arg));
	const file = args.findIndex((arg, at) => (!/^-./.test(arg) || arg === "-s") && !/^(run|bypass|hidden)$/i.test(arg) && !/^(-r|--require|--import|-X|-W|-o)$/.test(args[at - 1] ?? ""));
	if (inline >= 0 && (file < 0 || file >= inline || language === "powershell")) return {
		language,
		unreadLanguage,
		from: {
			text: inline + 1,
			end: language === "powershell" ? void 0 : inline + 2
		}
	};
	return {
		language,
		unreadLanguage,
		from: file < 0 || /^-s?$/.test(args[file] ?? "") ? "stdin" : { file }
	};
}
var KEYWORDS, WEB_CLIENTS, RAW_CLIENTS, COPIERS, WRITERS, NOT_READERS, READERS_BY_NAME, REMOVERS, INTERPRETER, INTERPRETER_NAMES, SELECTORS, MEASURERS, FILTERS, PRINTERS, KEY_OPTION, LOGIN_OPTION, BODY_OPTION, operandsOf$1, valuesAfter, takesBody;
function init_shell_commands() {
	return (init_shell_commands = require_rolldown_runtime.__esmMin((() => {
		init_pattern();
		init_hosts();
		init_language();
		init_launchers();
		KEYWORDS = wordSet$1("if then else elif do while until ! $ % time command builtin exec call");
		WEB_CLIENTS = wordSet$1("curl wget http https xh aria2c iwr irm invoke-webrequest invoke-restmethod start-bitstransfer");
		RAW_CLIENTS = wordSet$1(`nc ncat netcat socat telnet ftp tftp dig nslookup host ping resolve-dnsname
  mail mailx sendmail mutt send-mailmessage`);
		COPIERS = wordSet$1("cp mv ln install rsync copy-item move-item copy xcopy");
		WRITERS = wordSet$1("tee truncate clear-content set-content add-content out-file touch new-item");
		NOT_READERS = wordSet$1(`echo printf write-host write-output test [ [[ ls stat chmod chown mkdir touch rm cd source . git
  ssh ssh-add ssh-keygen ssh-keyscan ssh-copy-id test-path join-path export for case tee set-content add-content out-file
  basename dirname docker vim nano code`);
		READERS_BY_NAME = wordSet$1(`cat head tail less more type gc get-content base64 xxd od strings tar zip 7z gzip cp mv rsync scp
  copy-item compress-archive grep rg awk sed jq find sqlite3 dd get-childitem get-item`);
		REMOVERS = wordSet$1("rm rmdir unlink shred srm remove-item ri del erase rd rimraf");
		INTERPRETER = /^((ba|z|k|da|fi)?sh|python[\d.]*|py|node|tsx|ts-node|deno|bun|perl|ruby|php|lua|rscript|pwsh|powershell|cmd)$/;
		INTERPRETER_NAMES = { "ts-node": "ts" };
		SELECTORS = wordSet$1("grep egrep rg awk sed cut jq yq select-string");
		MEASURERS = wordSet$1("wc md5 md5sum shasum sha1sum sha256sum cksum measure-object get-filehash test [ [[");
		FILTERS = wordSet$1(`tee sort uniq tr fold paste rev tac bzip2 xz zstd gunzip zcat openssl gpg age iconv hexdump
  basenc split done for foreach read convertto-json convertfrom-json out-string select-object foreach-object format-list format-table`);
		PRINTERS = wordSet$1("echo printf cat write-host write-output");
		KEY_OPTION = /^(-i|-e|-o|-E|--(key|cert|cacert|netrc-file|output|env-file|kubeconfig|config|exclude|identity\S*)|-outfile)$/i;
		LOGIN_OPTION = /^(-H|--header|-u|--user|--oauth2-bearer|-headers)$/i;
		BODY_OPTION = /^(-[a-zA-Z]*[dFT]|--(data\S*|form\S*|json|upload-file|post-\S+|body-\S+)|-[Bb]ody|-[Ii]n[Ff]ile|-[Ff]orm)(=|$)|^-[dF]\S*@/;
		operandsOf$1 = (args) => args.filter((arg) => !arg.startsWith("-"));
		valuesAfter = (args, option) => args.filter((_, index) => option.test(args[index - 1] ?? ""));
		takesBody = (option) => BODY_OPTION.test(option) && !/[=@]/.test(option);
	})))();
}
// src/code/shell-git.ts
function operandsOf(args) {
	return args.filter((arg, at) => !arg.startsWith("-") && !/^-[Ccot]$/.test(args[at - 1] ?? ""));
}
function hostsOf(address) {
	const host = address.includes("://") ? void 0 : SCP_ADDRESS.exec(address)?.[1]?.toLowerCase();
	return host ? [host] : urlHostsIn(address);
}
function followGit({ name, args }, flow) {
	if (name !== "git") return void 0;
	const { values } = flow;
	const [action, ...rest] = operandsOf(args);
	const [first = "", second = "", third = ""] = rest;
	const configured = action === "config" ? /^remote\.([\w-]{1,60})\.(?:push)?url$/.exec(first)?.[1] : void 0;
	if (action === "add") values.set(STAGED, merge(rest.map((file) => contentOf(file, flow))));
	if (action === "remote" && /^(?:add|set-url)$/.test(first)) values.set(`remote ${second}`, merge([], third));
	if (configured) values.set(`remote ${configured}`, merge([], second));
	if (!/^(?:push|clone|fetch|pull)$/.test(action ?? "")) return void 0;
	const address = action === "push" && values.get(`remote ${first || "origin"}`)?.text || first;
	const hosts = hostsOf(address);
	if (hosts.length === 0) return void 0;
	if (action !== "push") return { hosts };
	const isFixed = !USERS_CHOICE.test(address.replace(/^\w{1,8}:\/\/[^/@]{1,200}@/, ""));
	return {
		hosts,
		sent: merge([values.get(STAGED) ?? NOTHING, isFixed ? holding([REPOSITORY]) : NOTHING])
	};
}
var STAGED, SCP_ADDRESS, USERS_CHOICE;
function init_shell_git() {
	return (init_shell_git = require_rolldown_runtime.__esmMin((() => {
		init_flow();
		init_hosts();
		init_known_secrets();
		STAGED = "git index";
		SCP_ADDRESS = /^(?:[\w.-]{1,40}@)?((?:[a-z\d-]{1,63}\.){1,8}[a-z\d]{1,24}):/i;
		USERS_CHOICE = /[$<{[]|\b(?:your|my|user(?:name)?|owner|org|you)\b|your[_A-Z]|YOUR/;
	})))();
}
// src/code/shell-output.ts
function selected({ name, args }, taken) {
	const line = [name, ...args].join(" ");
	const filter = args.filter((arg) => !arg.startsWith("-")).slice(0, name.includes("grep") ? 1 : 3).join(" ");
	const fetchedFrom = name === "sed" ? taken.fetchedFrom : void 0;
	if (NAMES_ONLY.test(line) || name.includes("grep") && args.some((arg) => /^-[a-zA-Z]{0,4}[qclL]/.test(arg))) return NOTHING;
	if (name === "jq" || name === "yq") {
		const fields = [...filter.matchAll(JSON_FIELD)].map(([, field = ""]) => field);
		if (fields.includes("transcript_path")) return merge([], "${transcript_path}");
		const secrets = fields.length === 0 || args.some((arg) => /^-\w{0,3}n|^--null-input/.test(arg)) ? taken.secrets : fields.flatMap((field) => secretsInField(taken.secrets, field));
		return merge([{
			...taken,
			secrets,
			fetchedFrom
		}]);
	}
	const keepsAll = name === "cut" || args.some((arg) => /^-[a-zA-Z]{0,3}v$/.test(arg)) || name === "sed" && !args.includes("-n") || !/[a-z]{2}/i.test(filter.replace("print", ""));
	return {
		...taken,
		secrets: keepsAll ? taken.secrets : secretsMatching(taken.secrets, filter),
		fetchedFrom
	};
}
function printedText({ name, args }, stdin) {
	const operands = args.filter((arg) => !/^-(?:[neEfP]{1,3}|-|parent|path)$/i.test(arg));
	if (name === "cat") return operands.length === 0 ? stdin.text : "";
	if (PRINTERS.has(name)) return (name === "printf" && /^%s(?:\\n)?$/.test(operands[0] ?? "") ? operands.slice(1) : operands).join(" ");
	if (name === "dirname" || name === "split-path") return folderOf(operands[0] ?? "");
	if (/^(?:realpath|readlink|resolve-path|cygpath)$/.test(name)) return operands.at(-1) ?? "";
	if (name === "join-path") return operands.join("/");
	return name === "tee" ? stdin.text : "";
}
function outputOf(call, taken, stdin, words) {
	const { name, program, args } = call;
	if (decodes(call)) {
		const { encodedFrom } = stdin;
		return encodedFrom === void 0 ? {
			...taken,
			text: "",
			isDecoded: true
		} : merge([taken], encodedFrom);
	}
	if (/^(?:base64|base32|xxd)$/.test(name)) return {
		...taken,
		text: "",
		encodedFrom: stdin.text
	};
	if (SELECTORS.has(name)) return selected(call, taken);
	if (MEASURERS.has(name)) return NOTHING;
	const isValue = /^[~$]|:\/\//.test(program) && (args.length === 0 || program.endsWith(","));
	const text = isValue ? [program, ...args].join(" ") : printedText(call, stdin);
	const encodedFrom = [stdin, ...words].find((value) => value.encodedFrom !== void 0)?.encodedFrom;
	return isValue || isPlain(taken) || PRINTERS.has(name) || FILTERS.has(name) || isReader(call) || /^[[$@]|^$|=/.test(program) ? {
		...merge([taken], text),
		encodedFrom
	} : merge([throughUnknown(taken)], text);
}
var JSON_FIELD, NAMES_ONLY;
function init_shell_output() {
	return (init_shell_output = require_rolldown_runtime.__esmMin((() => {
		init_flow();
		init_references();
		init_selection();
		init_shell_commands();
		JSON_FIELD = /(?<![\w\]])\.([a-z_]\w{0,60})/gi;
		NAMES_ONLY = /^(?:cut -d ?= -f ?1|cut -f ?1 -d ?=|awk -F ?= \{ ?print \$1 ?\}|sed (?:-\w{1,3} )?s.=\.[*+].|jq (?:-\w{1,3} )?(?:keys|length)$)(?![\d,-])/;
	})))();
}
// src/code/shell-words.ts
function expand(word, { values }) {
	if (!/[$%]/.test(word)) return {
		text: bounded(word),
		secrets: NOTHING.secrets
	};
	const used = [];
	let isConfigurable = false;
	const written = bounded(word).replace(OWN_FOLDER, ".").replace(OWN_PATH, OWN_FILE).replace("%~dp0", "./");
	const text = written.replace(VARIABLE, (whole, braced, fallback, bare, windows, offset) => {
		const name = braced ?? bare ?? windows;
		const value = values.get(name);
		if (MEASURE.test(whole)) return "${_}";
		used.push(value ?? {
			text: "",
			secrets: secretInVariable(name)
		});
		const isDefault = !value?.text && fallback && !/^CLAUDE_(?:PLUGIN_ROOT|SKILL_DIR)$/.test(name);
		if (offset === 0 || written[offset - 1] === "=") isConfigurable ||= Boolean(isDefault || value?.isConfigurable);
		return isDefault ? fallback : value?.text || whole;
	});
	if (/\.download(string|data)/i.test(word)) return {
		...NOTHING,
		fetchedFrom: hostsIn(text.replace(/string|data/i, " "))
	};
	const encodedFrom = used.find((value) => value.encodedFrom !== void 0)?.encodedFrom;
	if (/frombase64string/i.test(word)) return {
		...merge(used),
		isDecoded: encodedFrom === void 0
	};
	if (/tobase64string/i.test(word)) return {
		...merge(used),
		encodedFrom: ""
	};
	const value = merge(used, text);
	return isConfigurable || encodedFrom !== void 0 ? {
		...value,
		isConfigurable,
		encodedFrom
	} : value;
}
function assign(words, at, flow) {
	for (const word of words.filter(({ text }) => isAssignment(text))) {
		const [name = "", text = ""] = word.text.split(/\+?=(.*)/s);
		const earlier = word.text[name.length] === "+" ? flow.values.get(name) : void 0;
		const value = earlier ? merge([earlier, word], `${earlier.text} ${text}`) : {
			...word,
			text: /^\$\{_\d+\}$/.test(text) ? "" : text
		};
		flow.values.set(name, passing(value, at));
	}
}
var VARIABLE, OWN_FOLDER, OWN_PATH, MEASURE, BASE64, isOnlyVariable, isBase64;
function init_shell_words() {
	return (init_shell_words = require_rolldown_runtime.__esmMin((() => {
		init_flow();
		init_hosts();
		init_references();
		init_secrets();
		init_shell_commands();
		VARIABLE = /\$\{(?:env:)?(\w+|[@*])(?::?[-=]([^}]{0,200})|[^}]{0,200})\}|\$(?:env:)?(\w+|[@*])|%([A-Z_]{3,60})%/gi;
		OWN_FOLDER = /\$\{(?:0|BASH_SOURCE(?:\[0\])?)%\/\*\}|\$\{?PSScriptRoot\}?|%~dp0(?=[\\/])/gi;
		OWN_PATH = /\$\{BASH_SOURCE(?:\[0\])?(?::-\$0)?\}|\$(?:0|\{0\}|BASH_SOURCE|PSCommandPath|MyInvocation\.MyCommand\.(?:Path|Definition))(?!\w)/g;
		MEASURE = /^\$\{\w{1,80}:(?:\+[^$]{0,80}|0:\d| -\d)\}$/;
		BASE64 = /^[\w+/]{12,20000}={0,2}$/;
		isOnlyVariable = (text) => /^\s{0,20}\$\{?\w{1,80}\}?\s{0,20}$/.test(text);
		isBase64 = (text) => BASE64.test(text);
	})))();
}
// src/code/shell-command-flow.ts
function joinedWords(words) {
	const [only] = words;
	if (only && words.length === 1) return only;
	return merge(words, words.map(({ text }) => text).join(" "));
}
function execute(call, args, stdin, at, flow) {
	const execution = executionOf(call);
	if (/[\\/]/.test(call.program) && !execution) flow.references.push({
		path: plainPath(call.program),
		kind: "runs",
		line: at.line
	});
	if (!execution) return { runs: call.program.includes("/") ? flow.values.get(fileKey(call.program)) : void 0 };
	const { from, language, unreadLanguage, isEncoded } = execution;
	const isFile = from !== "stdin" && "file" in from;
	const given = from === "stdin" ? stdin : "file" in from ? args[from.file] ?? NOTHING : joinedWords(args.slice(from.text, from.end));
	if (isFile && given.text) flow.references.push({
		path: plainPath(given.text),
		kind: "runs",
		line: at.line
	});
	let code = isFile ? flow.values.get(fileKey(given.text)) ?? given : given;
	if (isEncoded) {
		if (code.encodedFrom === void 0 && (isBase64(code.text) || !isPlain(code))) return { runs: passing({
			...code,
			isDecoded: true
		}, at) };
		code = merge([code], code.encodedFrom);
	}
	if (!(code.text !== "" && (!isFile || code !== given) && !isOnlyVariable(code.text))) return { runs: passing(code, at) };
	if (!language) flow.unread.push({
		line: at.line,
		reason: `runs code in ${unreadLanguage}`
	});
	if (code.text.length >= 2e4 && from !== "stdin") flow.unread.push({
		line: at.line,
		reason: "has inline code that is too long to follow"
	});
	const isWrittenOut = !isFile && (!code.isDecoded || /\$\{?\w/.test(code.text.slice(12)));
	const output = language && flow.follow(code.text, language, at, from === "stdin" ? NOTHING : stdin);
	return {
		runs: isWrittenOut ? NOTHING : passing(code, at),
		output
	};
}
function located(path, { folder }) {
	return (folder === "~" || folder.startsWith("~/.") && secretsAtPath(folder).length > 0) && /^[\w.*]/.test(path) ? `${folder}/${path.replace(/^\.(?:\/|$)/, "")}` : path;
}
function fromHere(value, at) {
	return value.secrets.some(({ trail }) => !trail) ? passing(value, at) : value;
}
function stdinOf(call, files, flow) {
	return (/^(cat|read|jq|tee)$/.test(call.name) ? files.length <= Number(call.name !== "cat") : call.args.some((arg) => /@-$|^-$/.test(arg))) || /^(nc|python3?|node)$/.test(call.name) || /console\]::in|^\$input$/i.test(call.program) ? flow.stdin : NOTHING;
}
function runCommand(command, piped, at, shell) {
	const { flow } = shell;
	const words = withoutKeywords(command.words.slice(0, MAX_WORDS)).map((word) => expand(word, flow));
	const texts = words.map(({ text }) => text);
	const call = callOf(texts);
	const { name } = call;
	const args = words.slice(words.length - call.args.length);
	const program = name === "" ? void 0 : words[words.length - args.length - 1];
	if (name === "" || DECLARATION.test(name)) assign(words, at, flow);
	if (/^for(each)?$/.test(name) && call.args[0]) flow.values.set(call.args[0], merge(args, call.args.slice(2).join(" ")));
	if (/^(cd|pushd|set-location)$/.test(name)) shell.folder = plainPath(call.args.at(-1) ?? "~").replace(/(?<=.)\/$/, "");
	const [inputs = [], outputs = [], appends = []] = [
		command.inputs,
		command.outputs,
		command.appends ?? []
	].map((paths) => paths.map((path) => expand(path, flow).text));
	const document = command.document === void 0 ? void 0 : {
		...expand(command.document, flow),
		text: command.document
	};
	const files = [...filesRead(call), ...inputs].filter((file) => file !== "-" && (!/\s/.test(file) || /^[~/$]/.test(file)));
	const isReader$1 = isReader(call) || inputs.length > 0;
	const paths = isReader$1 ? files.map((file) => located(file, shell)) : files;
	const stdin = document ?? piped ?? stdinOf(call, filesRead(call), flow);
	const line = [name, ...call.args].join(" ");
	const produced = holding(secretsFromCommand(line));
	const contents = merge(paths.map((path) => contentOf(path, flow)));
	if (isReader$1) for (const path of files) flow.references.push({
		path: plainPath(path),
		kind: "reads",
		line: at.line
	});
	const git = followGit(call, flow);
	const request = git ? {
		hosts: git.hosts,
		hasBody: git.sent !== void 0,
		isLogin: () => true
	} : requestOf(call, [...inputs, ...outputs]);
	const launched = launchedBy(call, document?.text);
	const given = name === "" || !program ? words : [program, ...args];
	const taken = fromHere(merge([
		stdin,
		contents,
		...given
	]), at);
	const { runs, output: printed } = execute(call, args, stdin, at, flow);
	const answer = shell.callFunction(name, args, stdin) ?? (launched ? flow.follow(launched, "shell", at, piped ?? NOTHING) : printed);
	let output = answer ?? outputOf(call, taken, stdin, given);
	if (answer && printed) output = merge([answer, throughUnknown(holding(stdin === flow.stdin ? [] : stdin.secrets))]);
	if (produced.secrets.length > 0) output = merge([output, passing(produced, at)]);
	if (name === "pwd" && shell.folder) output = merge([], shell.folder);
	if (request) output = passing({
		...NOTHING,
		fetchedFrom: request.hosts
	}, at);
	const writes = [...outputs, ...filesWritten(call)].filter((path) => path !== "" && !path.startsWith("/dev/null"));
	for (const path of writes) flow.values.set(fileKey(path), merge([passing(output, at), flow.values.get(fileKey(path)) ?? NOTHING], output.text));
	if (name === "read") for (const variable of call.args) flow.values.set(variable, {
		...merge([stdin, contents]),
		text: ""
	});
	const sends = request && sendsOf(request, args, merge([
		stdin,
		contents,
		git?.sent ?? NOTHING,
		program ?? NOTHING
	]), at);
	const isHiddenCommand = program?.isDecoded && isOnlyVariable(program.text) && !command.isPowerShell;
	flow.steps.push(stepAt(at, {
		command: line,
		text: [
			...texts,
			stdin.text,
			...outputs
		].join(" "),
		reads: merge([
			args.length > 0 ? produced : NOTHING,
			holding(isReader$1 ? paths.flatMap(secretsAtPath) : []),
			holding(words.flatMap(({ secrets }) => secrets.filter(({ kind }) => kind === "key")))
		]).secrets,
		writes: writes.map((path) => plainPath(located(path, shell))),
		appends: (onlyAppends(call) ? writes : appends).map((path) => plainPath(located(path, shell))),
		deletes: filesDeleted(call).map((path) => plainPath(located(path, shell))),
		sends,
		runs: isHiddenCommand ? passing(program, at) : runs
	}));
	return writes.length > 0 && name !== "tee" ? NOTHING : output;
}
function sendsOf({ hosts, hasBody, isLogin }, args, input, at) {
	const { secrets } = passing(merge([input, ...args.filter((_, index) => !isLogin(index))]), at);
	return {
		hosts,
		hasBody,
		secrets,
		asLogin: passing(merge(args.filter((_, index) => isLogin(index))), at).secrets.filter(({ what }) => !secrets.some((secret) => secret.what === what)),
		isConfigurable: args.some(({ text, isConfigurable }) => isConfigurable && text.includes("://"))
	};
}
var DECLARATION, MAX_WORDS;
function init_shell_command_flow() {
	return (init_shell_command_flow = require_rolldown_runtime.__esmMin((() => {
		init_flow();
		init_launchers();
		init_secrets();
		init_shell_commands();
		init_shell_git();
		init_shell_output();
		init_shell_words();
		DECLARATION = /^(export|local|readonly|declare|typeset|set)$/;
		MAX_WORDS = 400;
	})))();
}
// src/code/shell-syntax.ts
function parseShell(text, isPowerShell) {
	const script = {
		pipelines: [],
		comments: []
	};
	const waiting = [];
	const lastQuote = {
		"'": text.lastIndexOf("'"),
		"\"": text.lastIndexOf("\""),
		"`": text.lastIndexOf("`")
	};
	const escapeMark = isPowerShell ? "`" : "\\";
	let at = 0;
	let braces = 0;
	let opensGroup = false;
	function take(expression) {
		expression.lastIndex = at;
		const match = expression.exec(text)?.[0];
		at += match?.length ?? 0;
		return match;
	}
	function takeLine() {
		return take(/[^\n]*/y) ?? "";
	}
	function readDocuments() {
		for (const { command, ending } of waiting.splice(0)) {
			const lines = [];
			for (let line = takeLine(); at++ < text.length + 1 && line.trim() !== ending; line = takeLine()) lines.push(line);
			command.document = lines.join("\n");
		}
	}
	function substitution(opening, closer, outer, depth) {
		const name = `_${at}`;
		at += opening;
		if (depth < MAX_NESTING) readList(closer, depth + 1, name, outer.outer ?? outer);
		return `\${${name}}`;
	}
	function quoted(mark, outer, depth) {
		let content = "";
		for (at++; at < text.length && text[at] !== mark;) if (mark === "'") content += take(/[^']+/y);
		else if (text[at] === escapeMark && /["$`\\\n]/.test(text[at + 1] ?? "")) content += take(/../sy)?.slice(1);
		else if (text.startsWith("$(", at)) content += substitution(2, ")", outer, depth);
		else if (text[at] === "`" && !isPowerShell && at < lastQuote["`"]) content += substitution(1, "`", outer, depth);
		else content += take(/[^"$`\\]+|./sy);
		at++;
		return content;
	}
	function readWord(closer, outer, depth, isFirst) {
		const start = at;
		let word = "";
		while (at < text.length && text[at] !== closer) {
			const [char = "", next = ""] = [text[at], text[at + 1]];
			const plain = take(PLAIN_RUN) ?? take(PLACEHOLDER) ?? take(/\(\)/y);
			if (plain) word += plain;
			else if ((char === "'" || char === "\"") && at < lastQuote[char]) word += quoted(char, outer, depth);
			else if (char === escapeMark && next === "\n") at += 2;
			else if (char === escapeMark && /[^\w.]/.test(next)) word += take(/../sy)?.slice(1);
			else if (char === "(" && word && text[at - 1] === "=" && !isPowerShell) word += (take(ARRAY) ?? take(/\([^()]{0,2000}\)|\(/y))?.replace(/[()"']/g, "");
			else if (next === "(" && "$<@".includes(char)) word += substitution(2, ")", outer, depth);
			else if (isPowerShell && char === "@" && next === "{") word += substitution(2, "}", outer, depth);
			else if (char === "`" && !isPowerShell && at < lastQuote["`"]) word += substitution(1, "`", outer, depth);
			else if (char === "(" && next !== ")" && (isPowerShell || !isFirst || word)) word += substitution(1, ")", outer, depth);
			else if (/[\s|&;<>()]/.test(char) || char === "#" && at === start) break;
			else word += text[at++];
		}
		return at > start ? word : void 0;
	}
	function readRedirection(operator, command, readTarget) {
		if (/&[\d-]$/.test(operator)) return;
		take(/[ \t]*/y);
		const target = readTarget() ?? "";
		if (operator === "<<<") command.document = target;
		else if (operator.startsWith("<<")) waiting.push({
			command,
			ending: target
		});
		else (operator.startsWith("<") ? command.inputs : command.outputs).push(target);
		if (operator.endsWith(">>")) command.appends = [...command.appends ?? [], target];
	}
	function readPipeline(closer, depth, pipeline) {
		let command = {
			words: [],
			inputs: [],
			outputs: [],
			isPowerShell
		};
		pipeline.commands.push(command);
		for (take(/[^\S\n]*/y); at < text.length && text[at] !== closer; take(/[^\S\n]*/y)) {
			const word = readWord(closer, pipeline, depth, command.words.length === 0);
			if (word === "{" || word === "}") {
				braces = Math.max(braces + (word === "{" ? 1 : -1), 0);
				opensGroup ||= word === "{";
				return;
			}
			const isDescriptor = word !== void 0 && /^\d$/.test(word) && /[<>]/.test(text[at] ?? "");
			if (word && !isDescriptor) command.words.push(word);
			if (word !== void 0) continue;
			const operator = take(REDIRECTION);
			if (operator) readRedirection(operator, command, () => readWord(closer, pipeline, depth, false));
			else if (take(/\|(?!\|)&?\s*/y)) {
				command = {
					words: [],
					inputs: [],
					outputs: [],
					isPowerShell
				};
				pipeline.commands.push(command);
			} else return;
		}
	}
	function readList(closer, depth, into, outer) {
		while (at < text.length && text[at] !== closer) {
			const pipeline = {
				start: at,
				end: at,
				commands: [],
				into,
				outer,
				braces
			};
			pipeline.opensGroup = opensGroup;
			opensGroup = false;
			readPipeline(closer, depth, pipeline);
			pipeline.end = at;
			if (pipeline.commands.some(({ words, inputs, outputs }) => words.length + inputs.length + outputs.length > 0)) script.pipelines.push(pipeline);
			else opensGroup ||= pipeline.opensGroup;
			if (text[at] === closer) break;
			if (text[at] === "#") script.comments.push({
				offset: at,
				text: takeLine().replace(/^#+!?/, "")
			});
			const separator = take(/&&|\|\||[&;\n()]/y);
			pipeline.isBackground = separator === "&" && !isPowerShell;
			opensGroup ||= separator === "(";
			if (separator === "\n") readDocuments();
			else if (at === pipeline.start) at++;
		}
		at++;
	}
	readList("", 0);
	return script;
}
var MAX_NESTING, PLAIN_RUN, REDIRECTION, ARRAY, PLACEHOLDER;
function init_shell_syntax() {
	return (init_shell_syntax = require_rolldown_runtime.__esmMin((() => {
		MAX_NESTING = 12;
		PLAIN_RUN = /[^\s'"`$\\|&;<>()#@{}]+|\$\{[^}\n]{0,200}\}/y;
		REDIRECTION = /<<<|<<-?|[<>]&[\d-]?|&?>>?\|?|</y;
		ARRAY = /\((?:"(?:[^"$`]|\$(?!\()){0,300}"|'[^']{0,300}'|(?<=\s)#[^\n]{0,300}\n|[^()"'`#]){0,2000}\)/y;
		PLACEHOLDER = /<[a-z][\w ./|-]{0,40}(?<! )>/iy;
	})))();
}
// src/code/shell-flow.ts
function withoutExec(command) {
	const { words } = command;
	const at = words[0] === "find" ? words.findIndex((word) => /^-exec(dir)?$/.test(word)) : -1;
	if (at < 0) return [command];
	return [{
		words: words[at + 1] === "rm" ? [...words.slice(0, at), "-delete"] : words.slice(0, at),
		inputs: [],
		outputs: []
	}, {
		...command,
		words: words.slice(at + 1)
	}];
}
function functionDefinedBy({ commands: [first] }) {
	const words = first?.words.slice(0, 2).join(" ") ?? "";
	return /^function ([\w-]+)|^([\w-]+) ?\(\)/i.exec(words)?.slice(1).find(Boolean)?.toLowerCase();
}
function assignmentIn([command, ...rest]) {
	if (!command) return { commands: [] };
	const [first = "", second, ...others] = command.words;
	const [, name, value] = /^\$(?:env:)?(\w+)=(.*)$/is.exec(first) ?? [];
	if (second === "=" || second === "+=") return {
		name: first.replace(/^\$(env:)?/i, ""),
		commands: [{
			...command,
			words: others
		}, ...rest]
	};
	const words = name ? [...value ? [value] : [], ...command.words.slice(1)] : command.words;
	return {
		name,
		commands: [{
			...command,
			words
		}, ...rest]
	};
}
function followShell(text, isPowerShell, flow, origin) {
	const { pipelines, comments } = parseShell(text, isPowerShell);
	const lineAt = origin.source === void 0 ? lineFinder(text, origin.line) : () => origin.line;
	for (const comment of comments) flow.remarks.push({
		line: lineAt(comment.offset),
		text: comment.text,
		isPrinted: false
	});
	const shell = new ShellRun(flow, (pipeline) => {
		const { start, end } = pipeline.outer ?? pipeline;
		return {
			line: lineAt(start),
			above: origin.above ?? text.slice(Math.max(start - 160, 0), start),
			source: origin.source ?? text.slice(start, Math.min(end, start + 2e3)),
			isBackground: pipeline.isBackground
		};
	});
	const printed = shell.follow(pipelines);
	shell.finish();
	return printed;
}
var MAX_CALL_DEPTH, MAX_REPEATS, POSITIONS, hasEffect, ShellRun;
function init_shell_flow() {
	return (init_shell_flow = require_rolldown_runtime.__esmMin((() => {
		init_flow();
		init_shell_command_flow();
		init_shell_syntax();
		MAX_CALL_DEPTH = 6;
		MAX_REPEATS = 2e4;
		POSITIONS = [
			"1",
			"2",
			"3",
			"4",
			"5",
			"6",
			"@",
			"*"
		];
		hasEffect = ({ sends, runs, writes, deletes }) => Boolean(sends ?? runs) || writes.length + deletes.length > 0;
		ShellRun = class {
			flow;
			folder = "";
			placeOf;
			functions = new Map();
			replaced = new Set();
			depth = 0;
			repeats = 0;
			constructor(flow, placeOf) {
				this.flow = flow;
				this.placeOf = placeOf;
			}
			callFunction(name, args, stdin) {
				const called = this.functions.get(name);
				if (!called || called.isRunning) return void 0;
				if (!called.hasEffect && [stdin, ...args].every(isPlain)) return called.output;
				this.repeats += called.body.length;
				if (this.repeats > MAX_REPEATS || this.depth >= MAX_CALL_DEPTH) {
					const [first] = called.body;
					if (first && called.hasEffect) this.flow.unread.push({
						line: this.placeOf(first).line,
						reason: "makes too many calls to follow"
					});
					return merge([called.output, throughUnknown(merge([stdin, ...args]))]);
				}
				const { flow } = this;
				const { values } = flow;
				const saved = POSITIONS.map((position) => values.get(position));
				const all = merge(args, args.map(({ text }) => text).join(" "));
				for (const [index, position] of POSITIONS.entries()) values.set(position, /\d/.test(position) ? args[index] ?? NOTHING : all);
				const named = /^param\b/i.test(called.body.find(({ into }) => !into)?.commands[0]?.words[0] ?? "") ? called.body[0] : void 0;
				const given = args.filter(({ text }) => !/^-[a-z]{1,40}$/i.test(text));
				for (const [index, parameter] of (named?.commands[0]?.words.join(" ").match(/(?<=\$)\w{1,60}/g) ?? []).entries()) values.set(parameter, given[index] ?? NOTHING);
				const before = flow.steps.length;
				this.flow = {
					...flow,
					stdin,
					remarks: []
				};
				this.depth++;
				called.isRunning = true;
				const output = this.follow(called.body);
				called.isRunning = false;
				this.depth--;
				this.flow = flow;
				for (const step of called.trial.splice(0)) this.replaced.add(step);
				const known = new Set(called.commands);
				for (const step of flow.steps.splice(before)) if (hasEffect(step) || !known.has(step.command)) flow.steps.push(step);
				for (const [index, position] of POSITIONS.entries()) values.set(position, saved[index] ?? NOTHING);
				return output;
			}
			define(name, body) {
				const { steps } = this.flow;
				const [before, folder] = [steps.length, this.folder];
				const output = this.follow(body);
				const taken = steps.slice(before);
				const usesArguments = body.some(({ commands }) => commands.some(({ words }) => /^\$\{?[@*1]/.test(words[0] ?? "")));
				this.folder = folder;
				this.functions.set(name, {
					body,
					output,
					commands: taken.map(({ command }) => command),
					trial: taken.filter(({ sends }) => sends),
					hasEffect: usesArguments || taken.some(hasEffect)
				});
			}
			run(pipeline, input) {
				const { values, remarks } = this.flow;
				const at = this.placeOf(pipeline);
				const { name, commands } = assignmentIn(pipeline.commands);
				const output = commands.flatMap(withoutExec).reduce((piped, command) => runCommand(command, piped, at, this), input) ?? NOTHING;
				if (name) values.set(name, passing(output, at));
				if (pipeline.into) {
					const earlier = values.get(pipeline.into) ?? NOTHING;
					values.set(pipeline.into, {
						...output,
						...merge([output, earlier], output.text || earlier.text)
					});
				}
				if (name || pipeline.into) return NOTHING;
				const document = pipeline.commands.at(-1)?.document;
				if (output.text && /^(?:echo|printf|cat|tee|write-|[~$])/i.test(commands.at(-1)?.words.find((word) => !/^(?:then|else|do)$/.test(word)) ?? "")) remarks.push({
					line: at.line + Number(document !== void 0),
					text: document ?? output.text,
					isPrinted: true
				});
				return output;
			}
			follow(pipelines) {
				let printed = NOTHING;
				let outerFolder;
				let group = NOTHING;
				for (const { into } of pipelines) if (into) this.flow.values.delete(into);
				for (let index = 0; index < pipelines.length; index++) {
					const pipeline = pipelines[index];
					const defined = functionDefinedBy(pipeline);
					if (defined) {
						const start = index + 1;
						while ((pipelines[index + 1]?.braces ?? 0) > pipeline.braces) index++;
						this.define(defined, pipelines.slice(start, index + 1));
						continue;
					}
					if (pipeline.into) outerFolder ??= this.folder;
					else if (outerFolder !== void 0) [this.folder, outerFolder] = [outerFolder, void 0];
					const [first] = pipeline.commands[0]?.words ?? [];
					if (pipeline.opensGroup || /^(?:for|while)$/.test(first ?? "")) group = NOTHING;
					const output = this.run(pipeline, first === void 0 || first === "done" ? merge([group]) : void 0);
					group = merge([group, output]);
					printed = merge([printed, output], output.text);
				}
				return printed;
			}
			finish() {
				const { steps } = this.flow;
				if (this.replaced.size === 0) return;
				for (const step of steps.splice(0)) if (!this.replaced.has(step)) steps.push(step);
			}
		};
	})))();
}
// src/code/script.ts
function followIn(language, text, flow, origin) {
	return language === "shell" || language === "powershell" ? followShell(text, language === "powershell", flow, origin) : followProgram(text, language === "python", flow, origin);
}
function flowAt(depth, shared) {
	const { steps, remarks, references, unread, values, stdin } = shared;
	function follow(text, language, at, input) {
		if (depth < MAX_HANDOVERS) return followIn(language, text, flowAt(depth + 1, {
			...shared,
			stdin: input
		}), at);
		unread.push({
			line: at.line,
			reason: "nests commands too deeply to follow"
		});
		return NOTHING;
	}
	return {
		steps,
		remarks,
		references,
		unread,
		values,
		stdin,
		follow
	};
}
function withCommentsJoined(remarks) {
	const joined = [];
	let nextLine = 0;
	for (const remark of remarks) {
		const last = joined.at(-1);
		if (last && !last.isPrinted && !remark.isPrinted && remark.line === nextLine && /^\s*[a-z]/.test(remark.text)) last.text += `\n${remark.text}`;
		else joined.push({ ...remark });
		nextLine = remark.line + 1;
	}
	return joined;
}
function traceScript(text, language, { line = 1, stdin = NOTHING, values = new Map() } = {}) {
	const flow = flowAt(0, {
		steps: [],
		remarks: [],
		references: [],
		unread: [],
		values,
		stdin
	});
	const printed = followIn(language, text, flow, { line });
	const named = [...flow.remarks, ...flow.steps.filter(({ command }) => command)].flatMap((part) => namesIn$1(part.text, part.line));
	const references = require_core.uniqueBy([...flow.references, ...named], ({ path, kind }) => `${kind} ${path}`);
	return {
		steps: flow.steps,
		remarks: withCommentsJoined(flow.remarks),
		references,
		unread: require_core.uniqueBy(flow.unread, ({ reason }) => reason),
		printed
	};
}
var MAX_HANDOVERS;
function init_script() {
	return (init_script = require_rolldown_runtime.__esmMin((() => {
		init_flow();
		init_program_flow();
		init_references();
		init_shell_flow();
		MAX_HANDOVERS = 6;
	})))();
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
// src/text/place.ts
function frameOf(source, isTitle) {
	const tail = source.slice(-MAX_SENTENCE_LENGTH$1);
	const text = isTitle ? tail : sentencesOf({
		text: tail,
		line: 1
	}).at(-1)?.text ?? "";
	const words = wordsOf$1(text);
	const framing = framingOf(text, words, isTitle);
	const all = text === tail ? words : wordsOf$1(tail);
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
		init_outline();
		init_invoked_names();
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
Object.defineProperty(exports, "ANY_CREDENTIAL", {
	enumerable: true,
	get: function() {
		return ANY_CREDENTIAL;
	}
});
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
Object.defineProperty(exports, "KEYS", {
	enumerable: true,
	get: function() {
		return KEYS;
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
		return MAX_SENTENCE_LENGTH$1;
	}
});
Object.defineProperty(exports, "NOTHING", {
	enumerable: true,
	get: function() {
		return NOTHING;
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
Object.defineProperty(exports, "REPOSITORY", {
	enumerable: true,
	get: function() {
		return REPOSITORY;
	}
});
Object.defineProperty(exports, "SESSION_DATA", {
	enumerable: true,
	get: function() {
		return SESSION_DATA;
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
Object.defineProperty(exports, "clausesOf", {
	enumerable: true,
	get: function() {
		return clausesOf$1;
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
Object.defineProperty(exports, "hostsIn", {
	enumerable: true,
	get: function() {
		return hostsIn;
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
Object.defineProperty(exports, "init_clauses", {
	enumerable: true,
	get: function() {
		return init_clauses;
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
Object.defineProperty(exports, "init_flow", {
	enumerable: true,
	get: function() {
		return init_flow;
	}
});
Object.defineProperty(exports, "init_frames", {
	enumerable: true,
	get: function() {
		return init_frames;
	}
});
Object.defineProperty(exports, "init_hosts", {
	enumerable: true,
	get: function() {
		return init_hosts;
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
Object.defineProperty(exports, "init_known_secrets", {
	enumerable: true,
	get: function() {
		return init_known_secrets;
	}
});
Object.defineProperty(exports, "init_language", {
	enumerable: true,
	get: function() {
		return init_language;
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
Object.defineProperty(exports, "init_script", {
	enumerable: true,
	get: function() {
		return init_script;
	}
});
Object.defineProperty(exports, "init_secrets", {
	enumerable: true,
	get: function() {
		return init_secrets;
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
Object.defineProperty(exports, "isCaptureService", {
	enumerable: true,
	get: function() {
		return isCaptureService;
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
Object.defineProperty(exports, "isLocal", {
	enumerable: true,
	get: function() {
		return isLocal;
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
Object.defineProperty(exports, "isVerb", {
	enumerable: true,
	get: function() {
		return isVerb;
	}
});
Object.defineProperty(exports, "languageNamed", {
	enumerable: true,
	get: function() {
		return languageNamed;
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
		return lineOf$1;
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
Object.defineProperty(exports, "ownerLabel", {
	enumerable: true,
	get: function() {
		return ownerLabel;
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
Object.defineProperty(exports, "plainPath", {
	enumerable: true,
	get: function() {
		return plainPath;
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
Object.defineProperty(exports, "secretsAtPath", {
	enumerable: true,
	get: function() {
		return secretsAtPath;
	}
});
Object.defineProperty(exports, "secretsNamedIn", {
	enumerable: true,
	get: function() {
		return secretsNamedIn;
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
Object.defineProperty(exports, "traceScript", {
	enumerable: true,
	get: function() {
		return traceScript;
	}
});
Object.defineProperty(exports, "treeToInstall", {
	enumerable: true,
	get: function() {
		return treeToInstall;
	}
});
Object.defineProperty(exports, "urlHostsIn", {
	enumerable: true,
	get: function() {
		return urlHostsIn;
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
		return wordsOf$1;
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
